"""A Scene's targets in the order that the eye takes them, for the selectors that cannot point."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from gazebrowser.core.geometry import Rect
from gazebrowser.core.scene import HELP, Gesture, Scene, Target

# The selectors' own targets. They stand in the strip below the screen.
UNDO = "take_back"
AGAIN = "start_again"
CANCEL = "not_that"
_NOWHERE = Rect(0, 0, 0, 0)
Key = tuple[str, str]


class Zones(NamedTuple):
    """A scene's targets by where they stand, each zone in reading order."""

    left: list[Target]
    edges: list[Target]  # the scrolling edges
    middle: list[Target]
    right: list[Target]


def own_target(target_id: str, label: str, icon: str, prior: float = 1.0) -> Target:
    """Returns a target that belongs to a selector, and has no place in the scene."""
    return Target(target_id, "command", label, _NOWHERE, prior, icon=icon)


def is_own(target: Target) -> bool:
    """Whether the target belongs to a selector, and not to the scene."""
    return target.id in (UNDO, AGAIN, CANCEL) or (target.id == HELP and not target.rect.area)


def key_of(target: Target) -> Key:
    """Returns what identifies a target across scenes.

    A page's element whose words have changed is another target.
    """
    return target.id, target.meaning if target.on_page else ""


def rows_of(targets: Iterable[Target]) -> list[list[Target]]:
    """Groups targets into rows from top to bottom, each from left to right."""
    rows: list[list[Target]] = []
    for target in sorted(targets, key=lambda target: target.rect.centre.y):
        first = rows[-1][0].rect if rows else None
        if first and target.rect.centre.y - first.centre.y < min(first.height, target.rect.height) / 2:
            rows[-1].append(target)
        else:
            rows.append([target])
    return [sorted(row, key=lambda target: target.rect.x) for row in rows]


def zones_of(scene: Scene) -> Zones:
    """Sorts a scene's targets into zones.

    The call for help is in none, since each selector has its own place for it.
    """
    bounds = scene.bounds
    left: list[Target] = []
    edges: list[Target] = []
    middle: list[Target] = []
    right: list[Target] = []
    panelled = not any(target.kind == "key" for target in scene.targets)
    for target in scene.targets:
        if target.gesture is Gesture.FOLLOW or target == scene.help:
            continue
        at_side = panelled and not target.on_page and target.rect.width < bounds.width / 4
        if target.gesture is Gesture.HOLD:
            edges.append(target)
        elif at_side and abs(target.rect.x - bounds.x) < 1:
            left.append(target)
        elif at_side and abs(target.rect.right - bounds.right) < 1:
            right.append(target)
        else:
            middle.append(target)
    return Zones(_in_order(left), _in_order(edges), _in_order(middle), _in_order(right))


def _in_order(targets: Iterable[Target]) -> list[Target]:
    return [target for row in rows_of(targets) for target in row]
