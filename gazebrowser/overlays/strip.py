"""The strip below the screen: a line of words, the feedback bar, and the selector's own targets."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

from PyQt6.QtGui import QColor, QPainter

from gazebrowser.core.geometry import Rect
from gazebrowser.core.scene import HELP, Target
from gazebrowser.overlays.look import Colour, Look, qrect
from gazebrowser.selection.ordering import UNDO, is_own

# Blue and orange differ for the colour-blind too. They are the same in every theme, as they lie on any page.
SIDE_COLOURS = (QColor("#0b62c4"), QColor("#b84a00"))
SIDE_ICONS = ("arrow-left-bold", "arrow-right-bold")
ON_SIDE = QColor("white")


@dataclass(frozen=True)
class Strip:
    """The strip's place and parts."""

    rect: Rect
    look: Look

    @classmethod
    def below(cls, window: Rect, look: Look) -> Strip:
        return cls(window.split_top(window.height - round(3.0 * look.em))[1], look)

    @property
    def middle(self) -> Rect:
        between = self.rect._replace(width=self.rect.width - self._slot_width)
        return between.inset(self._slot_width + self.look.em / 2, self.look.gap)

    @property
    def _slot_width(self) -> float:
        return min(10 * self.look.em, self.rect.width / 6.5)

    def placed(self, target: Target) -> Target:
        """Returns a selector's own target with its place on the strip, and any other target unchanged."""
        if not is_own(target):
            return target
        slots = 1 if target.id == HELP else 2
        x = self.rect.x if target.id == UNDO else self.rect.right - slots * self._slot_width
        return replace(target, rect=self.rect._replace(x=x, width=self._slot_width))

    def paint(self, painter: QPainter, own: Iterable[Target]) -> None:
        look = self.look
        look.fill(painter, self.rect, "panel")
        look.fill(painter, self.rect._replace(height=1), "line")
        for target in own:
            card = target.rect.inset(look.gap)
            look.card(painter, card)
            icon, words = card.inset(0.6 * look.em, 0).split_left(1.3 * look.em)
            look.icon(painter, icon, target.icon, "danger" if target.id == HELP else "accent")
            look.text(painter, words, target.label, 0.9, bold=True)


def draw_bar(painter: QPainter, area: Rect, look: Look, lean: float, names: tuple[str, str]) -> None:
    """Draws the feedback bar, which fills from the middle.

    `lean` runs from -1 at the left command to 1 at the right.
    """
    end_width = min(9 * look.em, area.width / 4)
    track = area.inset(end_width + 2 * look.gap, 0.18 * area.height)
    for side, end in enumerate((area.split_left(end_width)[0], area.split_left(area.width - end_width)[1])):
        is_night = look.theme == "night"  # two bright blocks would light the room
        ink: Colour = "ink" if is_night else ON_SIDE
        look.card(painter, end, "card" if is_night else SIDE_COLOURS[side], SIDE_COLOURS[side], 2)
        inner = end.inset(0.4 * look.em, 0)
        icon_px = min(1.6 * look.em, end.height)
        first, second = inner.split_left(inner.width - icon_px if side else icon_px)
        look.icon(painter, second if side else first, SIDE_ICONS[side], ink)
        look.text(painter, first if side else second, names[side], 0.9, ink, True)
    look.card(painter, track, "card", "soft_ink")
    width = min(abs(lean), 1.0) * (track.width / 2 - 3)
    if width >= 1:
        x = track.centre.x - (width if lean < 0 else 0)
        colour = SIDE_COLOURS[1] if lean > 0 else SIDE_COLOURS[0]
        painter.fillRect(qrect(Rect(x, track.y + 4, width, track.height - 8)), colour)
    look.fill(painter, Rect(track.centre.x - 1, area.y, 2, area.height), "ink")
