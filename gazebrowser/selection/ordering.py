"""A Scene's targets in the order that the eye takes them, for the selectors that cannot point."""

from __future__ import annotations

from collections.abc import Iterable

from gazebrowser.core.geometry import Rect
from gazebrowser.core.scene import HELP, Gesture, Scene, Target

# The selectors' own targets. They stand in the strip below the screen.
UNDO = "take_back"
AGAIN = "start_again"
CANCEL = "not_that"
_NOWHERE = Rect(0, 0, 0, 0)
Key = tuple[str, str]


def own_target(target_id: str, label: str, icon: str, prior: float = 1.0) -> Target:
    return Target(target_id, "command", label, _NOWHERE, prior, icon=icon)


def is_own(target: Target) -> bool:
    return target.id in (UNDO, AGAIN, CANCEL) or (target.id == HELP and not target.rect.area)


def key_of(target: Target) -> Key:
    """An element of a page whose words have changed is another target."""
    return target.id, target.meaning if target.on_page else ""


def rows_of(targets: Iterable[Target]) -> list[list[Target]]:
    rows: list[list[Target]] = []
    for target in sorted(targets, key=lambda target: target.rect.centre.y):
        first = rows[-1][0].rect if rows else None
        if first and target.rect.centre.y - first.centre.y < min(first.height, target.rect.height) / 2:
            rows[-1].append(target)
        else:
            rows.append([target])
    return [sorted(row, key=lambda target: target.rect.x) for row in rows]


def zones_of(scene: Scene) -> tuple[list[Target], list[Target], list[Target], list[Target]]:
    """The left panel, the scrolling edges, the middle and the right panel, each in reading order.

    The call for help is in none: each selector has a place of its own for it.
    """
    bounds = scene.bounds
    zones = tuple[list[Target], ...](([], [], [], []))
    panelled = not any(target.kind == "key" for target in scene.targets)
    for target in scene.targets:
        if target.gesture is Gesture.FOLLOW or target == scene.help:
            continue
        at_side = panelled and not target.on_page and target.rect.width < bounds.width / 4
        if target.gesture is Gesture.HOLD:
            zones[1].append(target)
        elif at_side and abs(target.rect.x - bounds.x) < 1:
            zones[0].append(target)
        elif at_side and abs(target.rect.right - bounds.right) < 1:
            zones[3].append(target)
        else:
            zones[2].append(target)
    left, edges, middle, right = ([target for row in rows_of(zone) for target in row] for zone in zones)
    return left, edges, middle, right
