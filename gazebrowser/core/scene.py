"""What can be chosen, and the result of choosing. Coordinates are the window's logical pixels."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from enum import Enum
from typing import Literal, NamedTuple, Protocol, TypeVar

from gazebrowser.core.geometry import Placement, Point, Rect

TargetKind = Literal[
    # elements of a web page
    "link",
    "button",
    "text",
    "select",
    "toggle",
    "scroll",
    "media",
    # the browser's own
    "command",
    "key",
    "word",
    "confirm",  # stands for another target
    "mark",  # is only looked at, as the cross of a calibration is
]
PAGE_KINDS = frozenset({"link", "button", "text", "select", "toggle", "scroll", "media"})
# The ids of the two targets that must never be out of reach.
TALK = "talk"
HELP = "help"
_Input = TypeVar("_Input", contravariant=True)
_NUMBER = re.compile(r"\d+")
_WORD = re.compile(r"[^\W\d]{2}")


def meaning_of(label: str) -> str:
    """Returns the label with its numbers masked, so that a ticking score or clock does not change it.

    A label that is only a number, such as a day, stays as it is.
    """
    return _NUMBER.sub("#", label) if _WORD.search(label) else label


class Gesture(Enum):
    """How a pointing selector treats a target. Any other selector may simply choose it."""

    PRESS = "press"
    HOLD = "hold"  # acts for as long as it is looked at: a scrolling edge
    FOLLOW = "follow"  # acts while the person reads inside it: auto-scroll. Other selectors leave it out.
    AIM = "aim"  # a cell of a surface on which the exact point matters: the magnifier


class Role(Enum):
    """What a target is for, where selectors treat that specially. It spares them any screen's ids."""

    ORDINARY = "ordinary"
    BACK = "back"
    REST = "rest"
    RESUME = "resume"
    ERASE = "erase"  # deletes the last letter
    KEY_GROUP = "key group"  # opens a few keys, and is as quick as a key
    KEYBOARD_MODE = "keyboard mode"  # such as Shift, or the way to the numbers
    OCCASIONAL = "occasional"  # it comes and goes, as Forward does, so it must not move the others


class Outline(NamedTuple):
    """Where an element stands in its page's own structure."""

    frame: str
    order: int  # among the frame's targets
    shared_groups: int  # how many nested groups, such as a column, a list and a row, hold the one before too


@dataclass(frozen=True)
class Target:
    """One thing that can be chosen."""

    id: str
    kind: TargetKind
    label: str
    rect: Rect
    prior: float = 1.0  # a weight against the other targets of the Scene; 1 is ordinary
    risky: bool = False  # choosing it by mistake would do harm
    text: str | None = None  # what a key or a suggested word types
    stands_for: str | None = None  # for a `confirm` button: the id of its target
    parts: tuple[Rect, ...] = ()  # further places that mean it: a link's other lines, a check box's label
    gesture: Gesture = Gesture.PRESS
    icon: str = ""
    means: Point | None = None  # for an action at a magnified point: that point, where it lies unmagnified
    address: str = ""  # where a link leads: links to one address are twins
    repeats: int = 0  # how many more times it may fire under an eye that stays on it
    minor: bool = False  # a footnote's mark, which gives way to other targets
    is_cell: bool = False  # of a grid, so a mark beside it would seem to be its neighbour's
    role: Role = Role.ORDINARY
    undone_by: str = ""  # the id of the target whose choice takes this one back
    outline: Outline | None = field(default=None, compare=False)

    @property
    def on_page(self) -> bool:
        return self.kind in PAGE_KINDS

    @property
    def meaning(self) -> str:
        """What the label says, apart from ticking numbers.

        While this and the id stay the same, it is the target that the person saw.
        """
        return self.label if self.risky else meaning_of(self.label)

    def to_json(self, placement: Placement | None = None) -> dict[str, object]:
        """Returns the target as events describe it, with its place mapped by `placement`."""
        rect = placement.rect(self.rect) if placement else self.rect
        fields: dict[str, object] = {"id": self.id, "kind": self.kind, "label": self.label}
        fields["rect"] = [round(value, 1) for value in rect]
        if self.text is not None:
            fields["text"] = self.text
        if self.stands_for is not None:
            fields["stands_for"] = self.stands_for
        return fields


@dataclass(frozen=True)
class Scene:
    """The targets on offer now. It is all that a selector knows of a screen."""

    screen: str
    targets: tuple[Target, ...]
    bounds: Rect
    page: Rect | None = None  # where the web page shows
    rail: tuple[Rect, ...] = ()  # places that the screen keeps free for the selector's own buttons
    private: bool = False  # a secret is being typed
    help: Target | None = None  # the call for help. Where no button shows it, a selector gives it a place.
    resting: bool = False  # the person rests, so a choice must be hard to make by chance
    for_reading: bool = False  # it is a page that may just be read, and should stay clean meanwhile

    def find(self, target_id: str) -> Target | None:
        return next((target for target in self.targets if target.id == target_id), None)

    def offered(self, target_id: str) -> Target | None:
        """Returns the target with that id as `find` does, but knows the call for help too."""
        return self.help if self.help and target_id == HELP else self.find(target_id)


@dataclass(frozen=True)
class Selection:
    """A chosen target, with the method that chose it and when."""

    target: Target
    method: str  # the name of an input method, which features declare, or "mouse"
    time: float
    point: Point | None = None  # for AIM, if the selector can point
    held_s: float | None = None  # for HOLD and FOLLOW: this step's share of time, weighted by intent
    continued: bool = False  # a later step of one hold
    through: Target | None = None  # the `confirm` button that stood for the target


class Selector(Protocol[_Input]):
    """Turns samples and a Scene into Selections. It knows no screen, and takes time as an argument."""

    def offer(self, scene: Scene, now: float) -> object:
        """Takes the new Scene, whenever it has changed."""

    def feed(self, sample: _Input) -> Selection | None:
        """Takes one sample of its device, and returns what that chose."""
