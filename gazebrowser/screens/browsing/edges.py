"""The edges of the page and of its scrolling boxes, as targets."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import partial

from gazebrowser.core.geometry import Rect
from gazebrowser.core.scene import Gesture, Role, Selection
from gazebrowser.core.wording import tr, translatable
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.view import Button
from gazebrowser.web.scrolling import Scrollable
from gazebrowser.web.targets import PageTarget, beside

# For each direction: its sign to the right, its sign downwards, and its label.
_DIRECTIONS = {
    "up": (0, -1, translatable("Scroll up")),
    "down": (0, 1, translatable("Scroll down")),
    "left": (-1, 0, translatable("Scroll left")),
    "right": (1, 0, translatable("Scroll right")),
}
_OPPOSITE_WAYS = {"up": "down", "down": "up", "left": "right", "right": "left"}
_EDGE_DEG = 1.8
_LEAP_SHARE = 0.8  # of the box, for a selector that cannot hold
_READING_DEG_S = 1.6
_STEP_S = 1.5  # between the stops of a snapping page, or the moves of a map, under a resting eye


def scrollable(shell: Shell, box: PageTarget, found: Sequence[PageTarget] = ()) -> Scrollable:
    """Returns a scrolling box in the view's pixels.

    On a map or a carousel, the small targets among `found` become obstacles for a drag.
    """

    def in_view(rect: Rect) -> Rect:
        return rect._replace(x=rect.x - shell.layout.page.x, y=rect.y - shell.layout.page.y)

    area = box.target.rect
    small = (one.target.rect for one in found if one.target.rect.area < area.area / 20)
    obstacles = [in_view(rect) for rect in small if box.scrolls_by in ("map", "carousel")]
    return Scrollable(box.element, in_view(area), box.ways, box.scrolls_by, obstacles)


def main_scrollable(shell: Shell, found: Sequence[PageTarget]) -> Scrollable:
    """Returns what the page's own edges scroll.

    That is the page, or its largest box if the page itself stands still, as in a web app.
    """
    whole = shell.browser.current.content.page_scrollable()
    largest = max((one for one in found if one.ways), key=lambda one: one.target.rect.area, default=None)
    page_stands_still = not whole.ways or whole.by == "notches"
    if largest and page_stands_still and largest.target.rect.area > whole.area.area / 4:
        return scrollable(shell, largest, found)
    return whole


def leap(shell: Shell, box: Scrollable, way: str) -> None:
    """Scrolls a box by most of its size in one step."""
    right, down, _ = _DIRECTIONS[way]
    scroller = shell.browser.current.content.scroller
    scroller.scroll(box, right * _LEAP_SHARE * box.area.width, down * _LEAP_SHARE * box.area.height)


def _cropped_by_popups(popups: Sequence[Rect], edges: Iterable[Button]) -> list[Button]:
    """Crops the edges so that they lie beside the pop-ups.

    Reading a menu must not scroll what lies behind it, since that closes most menus.
    """
    cleared = []
    for edge in edges:
        rect: Rect | None = edge.rect
        for popup in popups:
            if rect is not None and popup.intersection(rect):
                widened = popup.inset(-edge.rect.height / 2, 0)
                across_edge = widened.union(rect._replace(x=popup.x, width=0))
                rect = beside(rect, across_edge)
        cleared.append(edge.at(rect or edge.rect))
    return cleared


class Edges:
    """Makes the buttons of the scrolling edges, and keeps the pace of a hold from one Scene to the next."""

    def __init__(self, shell: Shell) -> None:
        self._shell = shell
        self._stepped_at = float("-inf")

    def buttons(self, found: Sequence[PageTarget]) -> list[Button]:
        layout = self._shell.layout
        main = main_scrollable(self._shell, found)
        whole = layout.bar.union(layout.page)
        content = self._shell.browser.current.content
        popups = content.reports.popup_boxes(layout.page, content.page.zoomFactor())
        edges = (self._edge(f"scroll_{way}", main, whole, way, layout.bar.height) for way in main.ways)
        buttons = _cropped_by_popups(popups, edges)
        for one in sorted((one for one in found if one.ways), key=lambda one: -one.target.rect.area):
            box = scrollable(self._shell, one, found)
            edges = (
                self._edge(f"scroll_{way}:{one.target.id}", box, one.target.rect, way) for way in box.ways
            )
            buttons += _cropped_by_popups([] if one.in_popup or one.hosts else popups, edges)
        if self._shell.settings.flag("scroll.auto") and "down" in main.ways and not main.stepwise:
            zone = layout.page.split_top(0.55 * layout.page.height)[1]
            buttons.append(
                Button(
                    "auto_scroll",
                    tr("Scroll while I read"),
                    rect=zone,
                    style="hidden",
                    gesture=Gesture.FOLLOW,
                    steer=partial(self._follow, main),
                )
            )
        return buttons

    def _edge(self, button_id: str, box: Scrollable, area: Rect, way: str, above: float = 0) -> Button:
        degree = self._shell.layout.look.degree
        height = min(_EDGE_DEG * degree, area.height / 3)
        width = min(_EDGE_DEG * degree, area.width / 3)
        rect = {
            "up": area._replace(height=height + above / 2),
            "down": area.split_top(area.height - height)[1],
            "left": area._replace(width=width).inset(0, height),
            "right": area.split_left(area.width - width)[1].inset(0, height),
        }[way]
        return Button(
            button_id,
            tr(_DIRECTIONS[way][2]),
            f"chevron-{way}",
            rect=rect,
            style="hidden",
            gesture=Gesture.HOLD,
            prior=3.0 if way == "down" and ":" not in button_id else 1.0,
            steer=partial(self._steer, box, way),
            undone_by=button_id.replace(way, _OPPOSITE_WAYS[way], 1),
            role=Role.OCCASIONAL if button_id == "scroll_up" else Role.ORDINARY,
        )

    def _steer(self, box: Scrollable, way: str, selection: Selection) -> None:
        shell = self._shell
        right, down, _ = _DIRECTIONS[way]
        if selection.held_s is None:
            leap(shell, box, way)
        elif not box.stepwise:
            # A small box moves more slowly, or its content would fly past.
            usual_px = shell.settings.number("scroll.speed_deg_s") * shell.layout.look.degree
            step = min(usual_px, box.area.height if down else box.area.width) * selection.held_s
            shell.browser.current.content.scroller.scroll(box, right * step, down * step)
        elif selection.time - self._stepped_at >= _STEP_S:
            self._stepped_at = selection.time
            leap(shell, box, way)

    def _follow(self, box: Scrollable, selection: Selection) -> None:
        step = _READING_DEG_S * self._shell.layout.look.degree * (selection.held_s or 0.0)
        self._shell.browser.current.content.scroller.scroll(box, 0, step)
