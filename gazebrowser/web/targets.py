"""Joins the reports of a page's frames into one list of targets."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from gazebrowser.core.addresses import shortened, without_secrets
from gazebrowser.core.geometry import Placement, Point, Rect
from gazebrowser.core.languages import word_patterns
from gazebrowser.core.scene import Outline, Target
from gazebrowser.core.wording import tr, translatable
from gazebrowser.web.messages import (
    Box,
    ElementKind,
    FoundFrame,
    FoundTarget,
    FrameReport,
    Gone,
    PointerAction,
    ScrollsBy,
    Way,
)

_MOST_FRAMES = 300
_MAX_DEPTH = 12
_RISKY_KINDS = ("risky_buy", "risky_delete", "risky_sign_out", "risky_unsubscribe")
_UNNAMED: dict[ElementKind, str] = {
    "link": translatable("Link"),
    "button": translatable("Button"),
    "text": translatable("Text field"),
    "select": translatable("List"),
    "toggle": translatable("Tick box"),
    "scroll": translatable("Scrolling box"),
    "media": translatable("Video or sound"),
}
ACTIONS: dict[PointerAction, tuple[str, str]] = {
    "double_click": (translatable("Double click"), "gesture-double-tap"),
    "right_click": (translatable("Right click"), "menu-open"),
    "hover": (translatable("Hover"), "cursor-default-outline"),
    "drag": (translatable("Drag"), "cursor-move"),
    "hold": (translatable("Press and hold"), "gesture-tap-hold"),
    "swipe": (translatable("Swipe"), "gesture-swipe-horizontal"),
}


class Element(NamedTuple):
    """An element of a page: its frame, and its number there."""

    frame: str
    number: int  # 0 is the frame itself


class PageTarget(NamedTuple):
    """A Target with what is needed to act on its element."""

    target: Target
    element: Element
    hosts: tuple[Element, ...]  # the frame elements around it, innermost first
    name: str = ""  # as the page gave it
    href: str = ""
    has_picker: bool = False
    ways: tuple[Way, ...] = ()  # in which a box can scroll
    scrolls_by: ScrollsBy = "script"
    in_popup: bool = False  # of a box that scrolls
    action: PointerAction = "click"
    stepped: bool = False  # a slider or a rating
    wakes: bool = False  # a player that shows its controls to a moving pointer
    guessed: bool = False  # no markup declares it as a control
    is_surface: bool = False  # choosing it starts pointing
    spot: Point | None = None  # of a cell: its middle, in CSS pixels from its element's corner
    on_board: bool = False  # a cell of a game's board


class PlacedSurface(NamedTuple):
    """A surface, and where it lies."""

    element: Element
    hosts: tuple[Element, ...]
    label: str
    rect: Rect  # the part that shows
    placement: Placement  # from CSS pixels that count from its own corner
    pointed: bool  # the place of a click matters even if it shows no grid
    pans: bool


class _FrameView(NamedTuple):
    """Where a frame shows in the view, and what clips and covers it."""

    placement: Placement
    clip: Rect
    covers: tuple[Rect, ...]
    hosts: tuple[Element, ...]

    def visible(self, box: Box) -> Rect | None:
        """Returns the part of a frame's box that shows in the view, or None."""
        rect = self.placement.rect(Rect(*box)).intersection(self.clip)
        for cover in self.covers:
            if rect is not None and cover.contains(rect.centre):
                rect = beside(rect, cover)
        return rect if rect and (not self.hosts or min(rect.width, rect.height) >= 3) else None


class FrameReports:
    """The latest report of each frame."""

    def __init__(self) -> None:
        self._reports: dict[str, FrameReport] = {}
        self.top: FrameReport | None = None

    def take(self, message: FrameReport | Gone) -> None:
        frame = message["frame"]
        self._reports.pop(frame, None)
        if message["type"] == "gone":
            if self.top and self.top["frame"] == frame:
                self.clear()
        elif message["top"]:
            self.top = message
        else:
            self._reports[frame] = message
            if len(self._reports) > _MOST_FRAMES:
                del self._reports[next(iter(self._reports))]

    def clear(self) -> None:
        self._reports.clear()
        self.top = None

    @property
    def complete(self) -> bool:
        """Whether the page has loaded and every visible frame has reported."""

        def whole(report: FrameReport | None, depth: int) -> bool:
            if report is None or not report["loaded"] or depth > _MAX_DEPTH:
                return False
            return all(whole(self._report_in(host), depth + 1) for host in report["frames"])

        return whole(self.top, 0)

    def targets(self, viewport: Rect, zoom: float) -> list[PageTarget]:
        if self.top is None:
            return []
        whole = _FrameView(Placement(viewport.x, viewport.y, zoom), clip=viewport, covers=(), hosts=())
        return list(self._collect(self.top, whole))

    def surfaces(self, viewport: Rect, zoom: float) -> list[PlacedSurface]:
        return [
            PlacedSurface(
                Element(report["frame"], found["id"]),
                window.hosts,
                found["label"],
                rect,
                Placement(*found["origin"]).within(window.placement),
                found["pointed"],
                found["pans"],
            )
            for report, window in self._placed(viewport, zoom)
            for found in report["surfaces"]
            if (rect := window.visible(found["box"]))
        ]

    def rows(self, viewport: Rect, zoom: float) -> list[Rect]:
        """Returns the rows that show their buttons only to a pointer."""
        boxes = (
            window.visible(box) for report, window in self._placed(viewport, zoom) for box in report["rows"]
        )
        return [box for box in boxes if box]

    def hosts_of(self, frame: str) -> tuple[Element, ...]:
        """Returns the frame elements around a frame, innermost first."""
        placed = self._placed(Rect(0, 0, math.inf, math.inf), 1.0)
        return next((window.hosts for report, window in placed if report["frame"] == frame), ())

    def shown(self) -> list[FrameReport]:
        """Returns the reports of the frames that are in view, outermost first."""
        found = [self.top] if self.top else []
        for report in found:
            if len(found) < _MOST_FRAMES:
                found += filter(None, (self._report_in(host) for host in report["frames"]))
        return found

    def popup(self) -> tuple[str, tuple[Element, ...]] | None:
        """Returns the innermost visible frame that has a menu, dialog or list open, and the frame elements
        around it.
        """
        found = None
        waiting = [(self.top, tuple[Element, ...]())]
        for report, hosts in waiting:
            if report is not None and len(hosts) < _MAX_DEPTH and len(waiting) < _MOST_FRAMES:
                if report["popup"]:
                    found = (report["frame"], hosts)
                waiting += [
                    (self._report_in(host), (Element(report["frame"], host["id"]), *hosts))
                    for host in report["frames"]
                ]
        return found

    def popup_boxes(self, viewport: Rect, zoom: float) -> list[Rect]:
        placement = Placement(viewport.x, viewport.y, zoom)
        return [placement.rect(Rect(*box)) for box in self.top["popupBoxes"]] if self.top else []

    def frame_at(self, point: Point, zoom: float) -> tuple[str | None, Placement]:
        """Returns the innermost frame at a point of the view, and where its viewport lies in the view."""
        report = self.top
        placement = Placement(scale=zoom)
        for _ in range(_MAX_DEPTH):
            hosts = (
                [host for host in report["frames"] if host.get("frame") in self._reports] if report else []
            )
            host = next((host for host in hosts if placement.rect(Rect(*host["box"])).contains(point)), None)
            if host is None:
                break
            report = self._reports[host["frame"]]
            placement = Placement(*host["place"]).within(placement)
        return report["frame"] if report else None, placement

    def _report_in(self, host: FoundFrame) -> FrameReport | None:
        return self._reports.get(host.get("frame", ""))

    def _placed(self, viewport: Rect, zoom: float) -> list[tuple[FrameReport, _FrameView]]:
        """Returns each frame that is in view, with its place."""
        whole = _FrameView(Placement(viewport.x, viewport.y, zoom), clip=viewport, covers=(), hosts=())
        found = [(self.top, whole)] if self.top else []
        for report, window in found:
            if len(found) < _MOST_FRAMES:
                found += [(child, inner) for _, child, inner in self._children(report, window)]
        return found

    def _children(
        self, report: FrameReport, window: _FrameView
    ) -> Iterator[tuple[FoundFrame, FrameReport, _FrameView]]:
        for host in report["frames"]:
            child = self._report_in(host)
            clip = window.visible(host["box"])
            if child is None or clip is None or len(window.hosts) >= _MAX_DEPTH:
                continue
            covers = (*window.covers, *(window.placement.rect(Rect(*cover)) for cover in host["covers"]))
            hosts = (Element(report["frame"], host["id"]), *window.hosts)
            yield (
                host,
                child,
                _FrameView(Placement(*host["place"]).within(window.placement), clip, covers, hosts),
            )

    def _collect(self, report: FrameReport, window: _FrameView) -> Iterator[PageTarget]:
        for found in report["targets"]:
            rects = [rect for rect in map(window.visible, found["boxes"]) if rect]
            if rects:
                yield _page_target(found, rects, report["frame"], window.hosts)
        for host, child, inner in self._children(report, window):
            yield from self._collect(child, inner)
            if child["ways"]:
                whole: FoundTarget = {
                    "id": 0,
                    "kind": "scroll",
                    "label": host["label"],
                    "boxes": [],
                    "ways": child["ways"],
                    "by": child["by"],
                }
                yield _page_target(whole, [inner.clip], child["frame"], inner.hosts)


def beside(rect: Rect, cover: Rect) -> Rect | None:
    """Returns the largest side of `rect` that `cover` leaves free, or None."""
    sides = [
        rect._replace(width=cover.x - rect.x),
        rect._replace(height=cover.y - rect.y),
        Rect(cover.right, rect.y, rect.right - cover.right, rect.height),
        Rect(rect.x, cover.bottom, rect.width, rect.bottom - cover.bottom),
    ]
    free = [side for side in sides if side.width > 0 and side.height > 0]
    return max(free, key=lambda side: side.area, default=None)


def _page_target(found: FoundTarget, rects: list[Rect], frame: str, hosts: tuple[Element, ...]) -> PageTarget:
    kind = found["kind"]
    name = found["label"]
    href = found.get("href", "")
    action = found.get("action", "click")
    unnamed = translatable("Slider") if found.get("stepped") else _UNNAMED[kind]
    label = name or (shortened(without_secrets(href))[:60] if href.startswith("http") else tr(unnamed))
    if context := found.get("context"):
        label = f"{label}: {context}"
    if found.get("second"):
        label = f"{tr(ACTIONS[action][0])}: {label}"
    suffix = ""  # tells several targets of one element apart
    if kind == "scroll":
        suffix = "s"
    elif found.get("further"):
        suffix = f"-{action}"
    risky = kind in ("button", "link") and action == "click" and len(name) <= 30 and _sounds_risky(name)
    leads_away = action == "click" and href.startswith("http") and not href.endswith("#")
    target = Target(
        f"{frame}-{found['id']}{suffix}",
        kind,
        label,
        rects[0],
        prior=_prior(found, rects[0]),
        risky=risky,
        parts=tuple(rects[1:]),
        icon=ACTIONS[action][1] if action in ACTIONS else "",
        address=href if leads_away else "",
        minor=bool(found.get("minor")),
        outline=Outline(frame, *found["outline"]) if "outline" in found else None,
    )
    return PageTarget(
        target,
        Element(frame, found["id"]),
        hosts,
        name=name,
        href=href,
        has_picker=found.get("picker", False),
        ways=tuple(found.get("ways", ())),
        scrolls_by=found.get("by", "script"),
        in_popup=found.get("inPopup", False),
        action=action,
        stepped=found.get("stepped", False),
        wakes=found.get("wakes", False),
        guessed=found.get("guessed", False),
    )


@lru_cache(maxsize=4096)
def _sounds_risky(name: str) -> bool:
    words = "|".join(word_patterns()[kind] for kind in _RISKY_KINDS)
    return bool(re.search(rf"\b({words})\b", name, re.IGNORECASE))


def _prior(found: FoundTarget, rect: Rect) -> float:
    """Returns a target's prior. Large, named and declared controls are wanted more often."""
    prior: float = min(max((rect.area / 2000) ** 0.25, 0.6), 2.0)
    if found["kind"] == "text":
        prior *= 1.5
    if found.get("minor") or found.get("further"):
        prior *= 0.6
    if found.get("guessed") or not found["label"]:
        prior *= 0.7
    return round(prior, 2)
