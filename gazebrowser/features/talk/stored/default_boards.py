"""The talk boards that a new profile starts with."""

from typing import NamedTuple

from gazebrowser.core.wording import translatable


class Phrase(NamedTuple):
    """One shipped tile."""

    id: str
    text: str
    symbol: str
    icon: str = "chat-outline"  # for where no symbol is drawn, as in the practice flat


class Board(NamedTuple):
    """One shipped board. Its tiles have its colour: as is usual on such boards, pink is social and orange for things."""

    title: Phrase
    colour: str
    phrases: tuple[Phrase, ...]


URGENT = ("breath", "suction", "strong_pain")
URGENT_COLOUR = "#e5322d"
# The boards of versions 1 and 2 of the stored file.
FIRST_BOARDS = (
    Board(
        Phrase("phrases", translatable("Phrases"), "1F4AC", "chat-outline"),
        "#e667af",
        (
            Phrase("dont_know", translatable("I don't know"), "1F937", "help"),
            Phrase("thanks", translatable("Thank you"), "1F64F", "hand-heart-outline"),
            Phrase("hello", translatable("Hello"), "1F44B", "hand-wave-outline"),
            Phrase("goodbye", translatable("Goodbye"), "1F6B6", "exit-run"),
            Phrase("wait", translatable("Please wait, I am writing"), "23F3", "timer-sand"),
            Phrase("again", translatable("Please say that again"), "1F501", "repeat"),
            Phrase("not_meant", translatable("That is not what I meant"), "1F645", "undo"),
            Phrase("how_are_you", translatable("How are you?"), "2753", "account-question-outline"),
            Phrase("love", translatable("I love you"), "2764", "heart-outline"),
            Phrase("stay", translatable("Please stay with me"), "1F91D", "account-multiple-outline"),
            Phrase("alone", translatable("I would like to be alone"), "1F464", "account-outline"),
        ),
    ),
    Board(
        Phrase("health", translatable("Health and pain"), "1FA7A", "heart-pulse"),
        "#3d8fe0",
        (
            Phrase("breath", translatable("I cannot breathe well"), "1FAC1", "lungs"),
            Phrase("suction", translatable("I need suction"), "suction", "water-pump"),
            Phrase("strong_pain", translatable("I have strong pain"), "1F62B", "emoticon-cry-outline"),
            Phrase("fine", translatable("I feel well"), "1F60A", "emoticon-happy-outline"),
            Phrase("pain", translatable("I have a little pain"), "1F615", "emoticon-sad-outline"),
            Phrase("head", translatable("My head hurts"), "E31D", "head-flash-outline"),
            Phrase("chest", translatable("My chest hurts"), "pain_chest", "heart-flash"),
            Phrase("belly", translatable("My belly hurts"), "pain_belly", "stomach"),
            Phrase("back", translatable("My back hurts"), "E321", "human-handsdown"),
            Phrase("limbs", translatable("My arms or legs hurt"), "pain_limbs", "arm-flex-outline"),
            Phrase("sick", translatable("I feel sick"), "1F922", "emoticon-sick-outline"),
            Phrase("itch", translatable("Something itches"), "1F99F", "hand-back-right-outline"),
            Phrase("hot", translatable("I am hot"), "1F975", "thermometer-high"),
            Phrase("cold", translatable("I am cold"), "1F976", "snowflake"),
            Phrase("medicine", translatable("I need my medicine"), "1F48A", "pill"),
            Phrase("doctor", translatable("Please call the doctor"), "E300", "doctor"),
        ),
    ),
    Board(
        Phrase("needs", translatable("Needs"), "1F964", "cup-water"),
        "#f29422",
        (
            Phrase("turn", translatable("Please turn me"), "1F504", "rotate-3d-variant"),
            Phrase("sit_up", translatable("I want to sit up"), "bed_up", "seat-recline-normal"),
            Phrase("lie_down", translatable("I want to lie down"), "1F6CC", "bed-outline"),
            Phrase("sleep", translatable("I want to sleep"), "1F634", "sleep"),
            Phrase("drink", translatable("I am thirsty"), "1F964", "cup-water"),
            Phrase("eat", translatable("I am hungry"), "1F37D", "silverware-fork-knife"),
            Phrase("fruit", translatable("Some fruit, please"), "1F34E", "food-apple-outline"),
            Phrase("cereal", translatable("Some cereal, please"), "1F963", "bowl-mix-outline"),
            Phrase("milk", translatable("Some milk, please"), "1F95B", "bottle-tonic-outline"),
            Phrase("toilet", translatable("I need the toilet"), "1F6BD", "toilet"),
            Phrase("wash_hands", translatable("Please wash my hands"), "E0B2", "hand-wash-outline"),
            Phrase("wash_face", translatable("Please wash my face"), "1F9FD", "face-man-shimmer-outline"),
            Phrase("comb", translatable("Please comb my hair"), "1FAAE", "hair-dryer-outline"),
            Phrase("teeth", translatable("Please brush my teeth"), "1FAA5", "toothbrush"),
            Phrase("dress", translatable("I want to get dressed"), "1F455", "tshirt-crew-outline"),
        ),
    ),
    Board(
        Phrase("rooms", translatable("Go to a room"), "1F9BC", "wheelchair-accessibility"),
        "#9463d6",
        (
            Phrase("bedroom", translatable("To the bedroom"), "1F6CF", "bed-outline"),
            Phrase("bathroom", translatable("To the bathroom"), "1F6C1", "shower"),
            Phrase("kitchen", translatable("To the kitchen"), "1F373", "stove"),
            Phrase("living_room", translatable("To the living room"), "1F6CB", "sofa-outline"),
            Phrase("carers_room", translatable("To the carer's room"), "E302", "account-heart-outline"),
            Phrase("outside", translatable("I want to go outside"), "1F333", "tree-outline"),
        ),
    ),
    Board(
        Phrase("surroundings", translatable("Surroundings"), "1F3E0", "lightbulb-outline"),
        "#3aa85a",
        (
            Phrase("light_on", translatable("Light on"), "1F4A1", "lightbulb-on-outline"),
            Phrase("light_off", translatable("Light off"), "light_off", "lightbulb-off-outline"),
            Phrase("blinds_open", translatable("Open the blinds"), "blinds_open", "blinds-open"),
            Phrase("blinds_close", translatable("Close the blinds"), "blinds_closed", "blinds"),
            Phrase("window_open", translatable("Open the window"), "window_open", "window-open-variant"),
            Phrase("window_close", translatable("Close the window"), "1FA9F", "window-closed-variant"),
            Phrase("tv_on", translatable("TV on"), "1F4FA", "television"),
            Phrase("tv_off", translatable("TV off"), "tv_off", "television-off"),
            Phrase("door_open", translatable("Open the door"), "1F6AA", "door-open"),
        ),
    ),
)
# The boards that a file of those versions gains.
LATER_BOARDS = (
    Board(
        Phrase("breathing", translatable("Mask and ventilator"), "mask", "view-grid-outline"),
        "#2fb3c4",
        (
            Phrase("mask_on", translatable("Please put my mask on"), "mask_on"),
            Phrase("mask_off", translatable("Please take my mask off"), "mask_off"),
            Phrase("mask_leaks", translatable("The mask is leaking"), "mask_leaks"),
            Phrase("mask_presses", translatable("The mask is too tight"), "mask_presses"),
            Phrase("more_air", translatable("I need more air"), "more_air"),
            Phrase("less_air", translatable("The air is too strong"), "less_air"),
            Phrase("ventilator", translatable("Please check the ventilator"), "ventilator"),
            Phrase("cough", translatable("I need help to cough"), "E0AD"),
            Phrase("blocked_nose", translatable("My nose is blocked"), "1F443"),
        ),
    ),
    Board(
        Phrase("mouth", translatable("Mouth and saliva"), "1F444", "view-grid-outline"),
        "#2fb3c4",
        (
            Phrase("wipe_mouth", translatable("Please wipe my mouth"), "wipe_mouth"),
            Phrase("saliva", translatable("I have too much saliva"), "1F924"),
            Phrase("dry_mouth", translatable("My mouth is dry"), "dry_mouth"),
            Phrase("mucus", translatable("The mucus is thick"), "mucus"),
            Phrase("cannot_swallow", translatable("I cannot swallow this"), "cannot_swallow"),
            Phrase("wipe_eyes", translatable("Please wipe my eyes"), "wipe_eyes"),
            Phrase("wipe_nose", translatable("Please wipe my nose"), "1F927"),
        ),
    ),
    Board(
        Phrase("position", translatable("Position"), "bed_up", "view-grid-outline"),
        "#f29422",
        (
            Phrase("bed_up", translatable("Raise the head of the bed"), "bed_up"),
            Phrase("bed_down", translatable("Lower the head of the bed"), "bed_down"),
            Phrase("turn_left", translatable("Turn me to the left"), "turn_left"),
            Phrase("turn_right", translatable("Turn me to the right"), "turn_right"),
            Phrase("legs_up", translatable("Raise my legs"), "legs_up"),
            Phrase("head_straight", translatable("Straighten my head"), "head_straight"),
            Phrase("pillow", translatable("Move my pillow"), "pillow"),
            Phrase("move_arms", translatable("Move my arms"), "move_arms"),
            Phrase("slipping", translatable("I am slipping down"), "slipping"),
            Phrase("move_screen", translatable("Move the screen"), "1F5A5"),
            Phrase("comfortable", translatable("That is comfortable"), "1F60C"),
        ),
    ),
    Board(
        Phrase("where_pain", translatable("Where and how it hurts"), "pain", "view-grid-outline"),
        "#3d8fe0",
        (
            Phrase("pain_mild", translatable("The pain is mild"), "pain_mild"),
            Phrase("pain_moderate", translatable("The pain is moderate"), "pain_moderate"),
            Phrase("pain_severe", translatable("The pain is severe"), "pain_severe"),
            Phrase("pain_unbearable", translatable("The pain is unbearable"), "pain_unbearable"),
            Phrase("neck", translatable("My neck hurts"), "pain_neck"),
            Phrase("shoulder", translatable("My shoulder hurts"), "pain_shoulder"),
            Phrase("hip", translatable("My hip hurts"), "pain_hip"),
            Phrase("feet", translatable("My feet hurt"), "pain_feet"),
            Phrase("cramp", translatable("I have a cramp"), "26A1"),
            Phrase("left_side", translatable("On my left side"), "left_side"),
            Phrase("right_side", translatable("On my right side"), "right_side"),
            Phrase("pain_worse", translatable("It is getting worse"), "pain_worse"),
            Phrase("pain_better", translatable("It is getting better"), "pain_better"),
        ),
    ),
    Board(
        Phrase("feelings", translatable("Feelings"), "1F642", "view-grid-outline"),
        "#e667af",
        (
            Phrase("happy", translatable("I am happy"), "1F604"),
            Phrase("calm", translatable("I feel calm"), "1F60C"),
            Phrase("sad", translatable("I am sad"), "1F622"),
            Phrase("afraid", translatable("I am afraid"), "1F628"),
            Phrase("worried", translatable("I am worried"), "1F61F"),
            Phrase("angry", translatable("I am angry"), "1F620"),
            Phrase("tired", translatable("I am tired"), "1F971"),
            Phrase("bored", translatable("I am bored"), "1F611"),
            Phrase("lonely", translatable("I feel lonely"), "1F614"),
        ),
    ),
    Board(
        Phrase("people", translatable("People"), "1F46A", "view-grid-outline"),
        "#e0b400",
        (
            Phrase("family", translatable("Please call my family"), "1F46A"),
            Phrase("nurse", translatable("Please fetch the nurse"), "E302"),
            Phrase("who_is_there", translatable("Who is there?"), "1F440"),
            Phrase("visitors", translatable("Is anyone coming today?"), "1F4C5"),
            Phrase("talk_to_me", translatable("Talk to me, not about me"), "1F5E3"),
            Phrase("understand", translatable("I understand all that you say"), "1F442"),
            Phrase("hug", translatable("Give me a hug"), "1FAC2"),
        ),
    ),
    Board(
        Phrase("small_talk", translatable("Small talk"), "2615", "view-grid-outline"),
        "#e667af",
        (
            Phrase("morning", translatable("Good morning"), "1F305"),
            Phrase("good_night", translatable("Good night"), "1F319"),
            Phrase("nice_to_see", translatable("It is good to see you"), "1F917"),
            Phrase("whats_new", translatable("What is new?"), "1F4F0"),
            Phrase("your_day", translatable("How was your day?"), "1F307"),
            Phrase("weather", translatable("What is the weather like?"), "26C5"),
            Phrase("funny", translatable("That is funny"), "1F602"),
            Phrase("agree", translatable("I agree"), "1F44C"),
            Phrase("tell_more", translatable("Tell me more"), "1F4AC"),
            Phrase("sorry", translatable("I am sorry"), "1F647"),
        ),
    ),
)
BOARDS = (*FIRST_BOARDS, *LATER_BOARDS)
