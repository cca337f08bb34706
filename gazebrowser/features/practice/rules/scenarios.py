"""SLEP's four levels (Alonso-Valerdi et al., section 2.3), on the default talk boards."""

from __future__ import annotations

from typing import NamedTuple

from gazebrowser.core.wording import translatable

GOOD_ACCURACY = 0.7
MOST_RUNS = 4


class Activity(NamedTuple):
    """One step of a scenario: the tile that it asks for."""

    tile: str  # or a board
    event: str = ""  # what calls for it
    sound: str = ""
    visitor: bool = False  # someone stands at the front door meanwhile


class Scenario(NamedTuple):
    """One level: its story and its activities."""

    name: str
    icon: str
    story: str
    activities: tuple[Activity, ...]
    room: str = "living_room"
    cued: bool = True  # each step is shown, and a false one is not carried out
    shown: bool = False  # the tree takes each cued step by itself, and nothing is scored
    adapting: bool = False  # it is repeated until the accuracy is good
    night: bool = False


def _tiles(ids: str) -> tuple[Activity, ...]:
    return tuple(map(Activity, ids.split()))


SCENARIOS = {
    "commands": Scenario(
        translatable("Get to know the commands"),
        "gesture-tap",
        translatable(
            "Follow the marked way through the boards, and see what each choice does. Nothing is scored."
        ),
        _tiles("blinds_open tv_on kitchen drink hello"),
        shown=True,
    ),
    "adapting": Scenario(
        translatable("Adapt"),
        "tune-variant",
        translatable(
            "Follow the marked way. A wrong command does nothing. You move on at 70% right, or after four runs."
        ),
        _tiles("light_on bedroom sit_up thanks blinds_open outside"),
        adapting=True,
    ),
    "morning": Scenario(
        translatable("A sunny morning"),
        "weather-sunset-up",
        translatable("You wake up in bed. Follow the marked way to dress, wash and have breakfast."),
        _tiles(
            "dress bathroom wash_hands wash_face comb toilet kitchen surroundings blinds_open window_open "
            "fruit cereal milk"
        ),
        room="bedroom",
    ),
    "evening": Scenario(
        translatable("Friends for dinner"),
        "weather-night",
        translatable("Answer what happens. No way is marked now, and every command counts."),
        (
            Activity("door_open", translatable("The doorbell rings."), "doorbell", visitor=True),
            Activity("hello", translatable("Your friend says hello."), "greeting", visitor=True),
            Activity("drink", translatable("Someone pours water."), "pour"),
            Activity("wash_hands", translatable("The others wash their hands."), "water"),
            Activity("eat", translatable("Dinner sizzles in the pan."), "sizzle"),
            Activity("goodbye", translatable("Your friend says goodbye."), "greeting", visitor=True),
            Activity("toilet", translatable("Your belly rumbles."), "rumble"),
            Activity("teeth", translatable("Someone is brushing their teeth."), "brush"),
            Activity("sleep", translatable("You yawn."), "yawn"),
        ),
        cued=False,
        night=True,
    ),
}


def moves_on(accuracy: float, run: int) -> bool:
    """Whether adapting is over after this run, counted from 1."""
    return accuracy >= GOOD_ACCURACY or run >= MOST_RUNS
