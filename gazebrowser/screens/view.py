"""What a screen shows, as data. The Scene, the drawing and the mouse all follow from it."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

from PyQt6.QtGui import QPainter, QPixmap

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.core.scene import Gesture, Role, Scene, Selection, Target, TargetKind
from gazebrowser.overlays.look import Align, ColourRole, HexColour

Action = Callable[[], object]
Painter = Callable[[QPainter], object]
ButtonStyle = Literal["plain", "primary", "quiet", "key", "word", "large", "symbol", "hidden"]
_NOWHERE = Rect(0, 0, 0, 0)


@dataclass(frozen=True)
class Button:
    """Something on a screen that can be chosen. With no action it is drawn faint, and is not on offer."""

    id: str
    label: str
    icon: str = ""
    action: Action | None = field(default=None, compare=False)
    rect: Rect = _NOWHERE
    detail: str = ""
    style: ButtonStyle = "plain"
    kind: TargetKind = "command"
    text: str | None = None
    prior: float = 1.0
    risky: bool = False
    checked: bool | None = None  # None shows no mark at all, and False an empty circle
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
        """Returns a value that is equal for two views that are drawn alike, apart from the bar."""
        buttons = [
            (button, button.enabled, button.picture.cacheKey() if button.picture else 0)
            for button in self.buttons
            if button.style != "hidden"
        ]
        return buttons, self.texts, self.painters, self.panels, self.shows_page
