"""What a screen shows, as data. The Scene, the drawing and the mouse all follow from it."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple, Protocol

from PyQt6.QtGui import QPainter, QPixmap

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.core.scene import Gesture, Role, Scene, Selection, Target, TargetKind
from gazebrowser.overlays.look import Align, ColourRole, HexColour, Hue

Action = Callable[[], object]
Painter = Callable[[QPainter], object]
ButtonStyle = Literal[
    "plain",
    "primary",  # the screen's main action
    "quiet",
    "key",
    "word",
    "large",
    "row",  # the label and a whole sentence of `detail` beside the icon, and the value or the switch at the end
    "symbol",  # its picture is shown whole
    "photo",  # its picture fills it
    "emblem",  # its picture stands in for the icon
    "hidden",
]
# The icons that point the way of reading, and what they become in a language that runs from right to left.
_MIRRORED_ICONS = {
    "arrow-left": "arrow-right",
    "arrow-right": "arrow-left",
    "backspace-outline": "backspace-reverse-outline",
    "undo": "redo",
    "redo": "undo",
}
_IDS_IN_READING_ORDER = ("back", "forward", "next", "next_level", "previous", "continue", "undo", "redo")
_NOWHERE = Rect(0, 0, 0, 0)


@dataclass(frozen=True)
class Button:
    """Something on a screen that can be chosen. With no action it is drawn faint, and is not on offer."""

    id: str
    label: str
    icon: str = ""
    action: Action | None = field(default=None, compare=False)
    rect: Rect = _NOWHERE
    detail: str = ""  # below the label: a few words, or a whole sentence
    value: str = ""  # what a setting is set to
    style: ButtonStyle = "plain"
    kind: TargetKind = "command"
    text: str | None = None
    prior: float = 1.0
    risky: bool = False
    checked: bool | None = None  # None shows no mark at all, and False an empty circle
    is_switch: bool = False  # `checked` is drawn as a switch that is on or off, and not as a tick
    hue: Hue | None = None  # of its icon; a large tile otherwise takes one from the icon's name
    picture: QPixmap | None = field(default=None, compare=False)
    swatch: str = ""  # a colour to show
    tint: tuple[str, str] = ("", "")  # colours of its face, which is only tinged, and of its edge
    gesture: Gesture = Gesture.PRESS
    means: Point | None = None
    repeats: int = 0
    role: Role = Role.ORDINARY
    undone_by: str = ""  # the id of the button that takes it back, if Undo cannot see what it has changed
    # In place of `action`, for one that needs the Selection.
    steer: Callable[[Selection], object] | None = field(default=None, compare=False)

    @property
    def enabled(self) -> bool:
        return self.action is not None or self.steer is not None

    def at(self, rect: Rect) -> Button:
        return replace(self, rect=rect)

    def target(self) -> Target:
        return Target(
            self.id,
            self.kind,
            self.label,
            self.rect,
            prior=self.prior,
            risky=self.risky,
            text=self.text,
            gesture=self.gesture,
            icon=self.icon,
            means=self.means,
            repeats=self.repeats,
            role=self.role,
            undone_by=self.undone_by,
        )


@dataclass(frozen=True)
class Text:
    """Words or an icon that cannot be chosen."""

    rect: Rect
    text: str
    size: float = 1.0
    role: ColourRole | HexColour = "ink"
    bold: bool = False
    align: Align = "centre"
    top: bool = False
    icon: str = ""  # drawn in place of the text


class Gauge(Protocol):
    """A painter of something that changes by itself, such as a clock. Only its own place is then repainted."""

    @property
    def rect(self) -> Rect: ...

    def __call__(self, painter: QPainter) -> object: ...


class Peephole(NamedTuple):
    """Shows a part of the live page on a screen that otherwise covers it."""

    rect: Rect
    page: Rect  # where the whole page lies meanwhile. It keeps its size, so its layout stays.


@dataclass
class View:
    """The buttons, texts and pictures of a screen at one moment."""

    title: str = ""
    icon: str = ""
    subtitle: str = ""
    badge: Text | None = None  # before the title: the sign for secure pages
    progress: int | None = None
    buttons: list[Button] = field(default_factory=list)
    texts: list[Text] = field(default_factory=list)
    painters: list[Painter] = field(default_factory=list)  # drawn first, for anything else
    gauges: list[Gauge] = field(default_factory=list)
    panels: bool = True  # False gives the screen the whole width
    shows_page: bool = False
    resting: bool = False  # as in `Scene`
    for_reading: bool = False
    peephole: Peephole | None = None
    page_targets: list[Target] = field(default_factory=list)
    landmarks: list[Target] = field(default_factory=list)  # only looked at, and told to recordings
    rail: list[Rect] = field(default_factory=list)

    def place(self, buttons: Iterable[Button | None], cells: Iterable[Rect]) -> None:
        """Adds the buttons, each in its cell. None leaves a cell free."""
        self.buttons += [button.at(cell) for button, cell in zip(buttons, cells, strict=False) if button]

    def give_up_places(self) -> None:
        """Takes the buttons off the screen, for an input method that shows them itself. They stay on offer."""
        self.buttons = [button.at(_NOWHERE) for button in self.buttons]

    def mirror_arrows(self) -> None:
        """Turns the arrows that mean earlier and later, for a language that runs from right to left.

        An arrow that means a side of the screen, as for scrolling or steering, stays.
        """
        self.buttons = [
            replace(button, icon=_MIRRORED_ICONS.get(button.icon, button.icon))
            if button.id in _IDS_IN_READING_ORDER or button.role in (Role.BACK, Role.ERASE)
            else button
            for button in self.buttons
        ]

    def scene(self, name: str, bounds: Rect, page: Rect, private: bool) -> Scene:
        """Returns the Scene of the enabled buttons and the page's targets."""
        # A panel that is not drawn may hold a command that the screen also shows as a tile.
        drawn = {button.id for button in self.buttons if button.rect.area}
        buttons = (b for b in self.buttons if b.enabled and (b.rect.area or b.id not in drawn))
        targets = (*(button.target() for button in buttons), *self.page_targets)
        return Scene(
            name,
            targets,
            bounds,
            page=page if self.shows_page else None,
            rail=tuple(self.rail),
            private=private,
            resting=self.resting,
            for_reading=self.for_reading,
        )

    def heading(self) -> object:
        """Returns a value that is equal for two views whose bars are drawn alike."""
        return self.title, self.icon, self.subtitle, self.badge, self.progress

    def appearance(self) -> object:
        """Returns a value that is equal for two views that are drawn alike, apart from the bar and the gauges."""
        buttons = [
            (button, button.enabled, button.picture.cacheKey() if button.picture else 0)
            for button in self.buttons
            if button.style != "hidden"
        ]
        return buttons, self.texts, self.painters, self.panels, self.shows_page
