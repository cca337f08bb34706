"""Draws a track: its cover, its title and artist, and how far it has played."""

from __future__ import annotations

from dataclasses import dataclass, field

from PyQt6.QtGui import QPainter, QPixmap

from gazebrowser.core.geometry import Rect
from gazebrowser.overlays.look import Align, Look
from gazebrowser.screens.browsing.player import clock_text
from gazebrowser.screens.button_drawing import pastel


@dataclass(frozen=True)
class Cover:
    """Paints the cover, or an icon in its place."""

    rect: Rect
    look: Look
    icon: str
    picture: QPixmap | None = field(compare=False)
    picture_key: int  # stands for the picture in a comparison

    def __call__(self, painter: QPainter) -> None:
        look = self.look
        if self.picture is not None:
            look.picture(painter, self.rect, self.picture, from_top=False)
        else:
            look.card(painter, self.rect, pastel(look, look.colour("plum")), None)
            look.icon(painter, self.rect.inset(0.26 * self.rect.width), self.icon, "plum")


@dataclass(frozen=True)
class Progress:
    """A gauge of the time played. It runs from left to right in every language, as players do."""

    rect: Rect
    look: Look
    position_s: int
    length_s: int  # 0 for a live stream

    def __call__(self, painter: QPainter) -> None:
        look = self.look
        above, times = self.rect.split_top(0.35 * self.rect.height)
        left: Align = "end" if look.right_to_left else "start"
        right: Align = "start" if look.right_to_left else "end"
        look.text(painter, times, clock_text(self.position_s), 1.1, "soft_ink", align=left)
        if not self.length_s:
            return
        look.text(painter, times, clock_text(self.length_s), 1.1, "soft_ink", align=right)
        track = Rect.around(above.centre, above.width, min(above.height, 0.3 * look.degree))
        played = max(track.height, track.width * min(1.0, self.position_s / self.length_s))
        look.card(painter, track, "panel", "line", 1, radius=track.height / 2)
        look.card(painter, track._replace(width=played), "accent", None, radius=track.height / 2)
