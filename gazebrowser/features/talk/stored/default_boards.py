"""The talk boards that a new profile starts with: (id, words, icon), and for a board its tiles."""

from gazebrowser.core.wording import translatable

URGENT = ("breath", "suction", "strong_pain")
URGENT_COLOUR = "#e5322d"
# A board's tiles have its colour. As in the usual keys of such boards, pink is social and orange is for things.
COLOURS = {
    "phrases": "#e667af",
    "health": "#3d8fe0",
    "needs": "#f29422",
    "rooms": "#9463d6",
    "surroundings": "#3aa85a",
}
BOARDS = (
    (
        "phrases",
        translatable("Phrases"),
        "chat-outline",
        (
            ("dont_know", translatable("I don't know"), "help"),
            ("thanks", translatable("Thank you"), "hand-heart-outline"),
            ("hello", translatable("Hello"), "hand-wave-outline"),
            ("goodbye", translatable("Goodbye"), "exit-run"),
            ("wait", translatable("Please wait, I am writing"), "timer-sand"),
            ("again", translatable("Please say that again"), "repeat"),
            ("not_meant", translatable("That is not what I meant"), "undo"),
            ("how_are_you", translatable("How are you?"), "account-question-outline"),
            ("love", translatable("I love you"), "heart-outline"),
            ("stay", translatable("Please stay with me"), "account-multiple-outline"),
            ("alone", translatable("I would like to be alone"), "account-outline"),
        ),
    ),
    (
        "health",
        translatable("Health and pain"),
        "heart-pulse",
        (
            ("breath", translatable("I cannot breathe well"), "lungs"),
            ("suction", translatable("I need suction"), "water-pump"),
            ("strong_pain", translatable("I have strong pain"), "emoticon-cry-outline"),
            ("fine", translatable("I feel well"), "emoticon-happy-outline"),
            ("pain", translatable("I have a little pain"), "emoticon-sad-outline"),
            ("head", translatable("My head hurts"), "head-flash-outline"),
            ("chest", translatable("My chest hurts"), "heart-flash"),
            ("belly", translatable("My belly hurts"), "stomach"),
            ("back", translatable("My back hurts"), "human-handsdown"),
            ("limbs", translatable("My arms or legs hurt"), "arm-flex-outline"),
            ("sick", translatable("I feel sick"), "emoticon-sick-outline"),
            ("itch", translatable("Something itches"), "hand-back-right-outline"),
            ("hot", translatable("I am hot"), "thermometer-high"),
            ("cold", translatable("I am cold"), "snowflake"),
            ("medicine", translatable("I need my medicine"), "pill"),
            ("doctor", translatable("Please call the doctor"), "doctor"),
        ),
    ),
    (
        "needs",
        translatable("Needs"),
        "cup-water",
        (
            ("turn", translatable("Please turn me"), "rotate-3d-variant"),
            ("sit_up", translatable("I want to sit up"), "seat-recline-normal"),
            ("lie_down", translatable("I want to lie down"), "bed-outline"),
            ("sleep", translatable("I want to sleep"), "sleep"),
            ("drink", translatable("I am thirsty"), "cup-water"),
            ("eat", translatable("I am hungry"), "silverware-fork-knife"),
            ("fruit", translatable("Some fruit, please"), "food-apple-outline"),
            ("cereal", translatable("Some cereal, please"), "bowl-mix-outline"),
            ("milk", translatable("Some milk, please"), "bottle-tonic-outline"),
            ("toilet", translatable("I need the toilet"), "toilet"),
            ("wash_hands", translatable("Please wash my hands"), "hand-wash-outline"),
            ("wash_face", translatable("Please wash my face"), "face-man-shimmer-outline"),
            ("comb", translatable("Please comb my hair"), "hair-dryer-outline"),
            ("teeth", translatable("Please brush my teeth"), "toothbrush"),
            ("dress", translatable("I want to get dressed"), "tshirt-crew-outline"),
        ),
    ),
    (
        "rooms",
        translatable("Go to a room"),
        "wheelchair-accessibility",
        (
            ("bedroom", translatable("To the bedroom"), "bed-outline"),
            ("bathroom", translatable("To the bathroom"), "shower"),
            ("kitchen", translatable("To the kitchen"), "stove"),
            ("living_room", translatable("To the living room"), "sofa-outline"),
            ("carers_room", translatable("To the carer's room"), "account-heart-outline"),
            ("outside", translatable("I want to go outside"), "tree-outline"),
        ),
    ),
    (
        "surroundings",
        translatable("Surroundings"),
        "lightbulb-outline",
        (
            ("light_on", translatable("Light on"), "lightbulb-on-outline"),
            ("light_off", translatable("Light off"), "lightbulb-off-outline"),
            ("blinds_open", translatable("Open the blinds"), "blinds-open"),
            ("blinds_close", translatable("Close the blinds"), "blinds"),
            ("window_open", translatable("Open the window"), "window-open-variant"),
            ("window_close", translatable("Close the window"), "window-closed-variant"),
            ("tv_on", translatable("TV on"), "television"),
            ("tv_off", translatable("TV off"), "television-off"),
            ("door_open", translatable("Open the door"), "door-open"),
        ),
    ),
)
