"""The game's pictures, and its levels as places along a path on the island."""

from __future__ import annotations

from dataclasses import dataclass

from PyQt6.QtGui import QPainter, QPixmap

from gazebrowser.core.geometry import Rect
from gazebrowser.overlays.look import ColourRole, Look
from gazebrowser.screens.pictures import Svg, rendered
from training_game import FOLDER


def postcard(name: str) -> QPixmap:
    """Returns a picture of the island with the named artwork on it."""
    card = rendered(FOLDER / "art" / "island.svg", 1600, 1000).copy()
    with QPainter(card) as painter:
        artwork(name, Rect(450, 220, 700, 700))(painter)
    return card


def artwork(name: str, rect: Rect) -> Svg:
    """Returns a painter that draws one of the game's pictures in `rect`."""
    return Svg(FOLDER / "art" / f"{name}.svg", rect)


@dataclass(frozen=True)
class SideBySide:
    """Paints pictures in a row. Each is as large as `rect`, and the row is centred on it."""

    names: tuple[str, ...]
    rect: Rect

    def __call__(self, painter: QPainter) -> None:
        row = Rect.around(self.rect.centre, len(self.names) * self.rect.width, self.rect.height)
        for name, cell in zip(self.names, row.grid(len(self.names), 1), strict=True):
            artwork(name, cell)(painter)


def places_on(chart: Rect) -> list[Rect]:
    """Returns the levels' places in the order of the path in `map.svg`, which winds back along the middle row."""
    cells = chart.grid(3, 3)
    return [*cells[:3], *reversed(cells[3:6]), *cells[6:]]


@dataclass(frozen=True)
class MapPlace:
    """Paints a level's picture over its name plate."""

    rect: Rect
    art: str
    name: str
    detail: str
    icon: str
    is_open: bool
    is_next: bool
    look: Look

    def __call__(self, painter: QPainter) -> None:
        look = self.look
        line = look.line_height()
        room = self.rect.inset(2 * look.gap, look.gap)
        needs_two_lines = look.text_width(self.name, 0.7, bold=True) + 2 * line > room.width
        name_px = (1.9 if needs_two_lines else 1.2) * line
        plate_px = name_px + (0.95 if self.detail else 0.2) * line
        side = min(0.9 * room.height - plate_px, 0.6 * room.width)
        above, plate = Rect.around(room.centre, room.width, side + plate_px).split_top(side)
        painter.setOpacity(1.0 if self.is_open else 0.5)
        artwork(self.art, Rect.around(above.centre, side, side))(painter)
        painter.setOpacity(1.0)

        ground, ink = self._plate_colours()
        words_px = max(look.text_width(self.name, bold=True), look.text_width(self.detail, 0.8))
        plate = Rect.around(plate.centre, min(plate.width, words_px + 2.4 * line), plate.height)
        look.card(painter, plate, ground)
        badge, words = plate.inset(0.3 * line, 0.1 * line).split_left(1.2 * line)
        look.icon(painter, badge, self.icon, ink)
        name, detail = words.split_top(name_px)
        look.text(painter, name, self.name, role=ink, bold=True)
        look.text(painter, detail, self.detail, 0.8, ink)

    def _plate_colours(self) -> tuple[ColourRole, ColourRole]:
        """Returns the colours of the name plate and of its text."""
        if self.is_next:
            return "accent", "on_accent"
        if self.is_open:
            return "card", "ink"
        return "panel", "soft_ink"
