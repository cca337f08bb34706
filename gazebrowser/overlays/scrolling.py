"""Small tabs at the edges that scroll, so that the person can see where to look."""

from __future__ import annotations

from typing import NamedTuple

from PyQt6.QtGui import QPainter

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.core.scene import Gesture, Scene
from gazebrowser.overlays.look import Look

_LENGTH_DEG = 1.7
_DEPTH_DEG = 0.5
_OPACITY = 0.8


class ScrollSign(NamedTuple):
    """One arrow at an edge that scrolls."""

    rect: Rect
    icon: str


def scroll_signs(scene: Scene, look: Look) -> frozenset[ScrollSign]:
    """Returns an arrow for each scrolling edge of the scene, leaving out those that would overlap."""
    length = _LENGTH_DEG * look.degree
    depth = _DEPTH_DEG * look.degree
    signs: list[ScrollSign] = []
    for target in scene.targets:
        zone = target.rect.intersection(scene.page) if target.gesture is Gesture.HOLD and scene.page else None
        if zone is None:
            continue
        x, y = zone.centre
        rect = {
            "chevron-up": Rect.around(Point(x, zone.y + depth / 2), length, depth),
            "chevron-down": Rect.around(Point(x, zone.bottom - depth / 2), length, depth),
            "chevron-left": Rect.around(Point(zone.x + depth / 2, y), depth, length),
            "chevron-right": Rect.around(Point(zone.right - depth / 2, y), depth, length),
        }.get(target.icon)
        if rect is not None and not any(rect.intersection(sign.rect) for sign in signs):
            signs.append(ScrollSign(rect, target.icon))
    return frozenset(signs)


def draw_scroll_sign(painter: QPainter, sign: ScrollSign, look: Look) -> None:
    size = 1.3 * min(sign.rect.width, sign.rect.height)
    painter.setOpacity(_OPACITY)
    look.card(painter, sign.rect, "accent", "card", 1)
    painter.setOpacity(1)
    look.icon(painter, Rect.around(sign.rect.centre, size, size), sign.icon, "on_accent")
