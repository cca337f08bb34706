"""Where the gaze lay: fixations and heat on each page and screen, and the looks at each target."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from statistics import fmean
from typing import NamedTuple

import numpy as np

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.core.scene import PAGE_KINDS
from gazebrowser.report import measures
from gazebrowser.report.comparison import Factor
from gazebrowser.report.fixations import SHORTEST_S, Look, find_fixations
from gazebrowser.report.heat_map import GazeMap, Spot, draw_map, pooled_map
from gazebrowser.report.markup import remark, table, tag
from gazebrowser.report.measures import observed
from gazebrowser.report.page_views import PageView
from gazebrowser.report.sections import Part
from gazebrowser.report.session import Origin, RecordedSession, Row
from gazebrowser.report.signals import Series, px_per_deg, screen_px

TITLE = "Gaze maps"
ORDER = 20
_MOST_MAPS = 8
_MOST_POOLED_PAGES = 4
_LISTED_TARGETS = 12
_LONGEST_SAMPLE_S = 0.1
_SAME_SPOT_PX = 8
_SAME_LAYOUT_SHARE = 0.1  # of the targets may differ
_RECENT_LAYOUTS = 20
_SHORTEST_MAP_S = 1.0
_WAITING_SCREENS = ("study_", "p300_notice", "p300_electrodes", "p300_result")


@dataclass
class _Target:
    """The looks at one target."""

    shown_at: float
    gaze_s: float = 0.0
    fixations: set[int] = field(default_factory=set)
    first_look_s: float | None = None


class _Found(NamedTuple):
    maps: list[GazeMap]
    targets: list[Row]
    fixations: list[Row]
    pictures: dict[str, str]
    lengths_s: list[float]  # of the fixations within the step


def measure(session: RecordedSession) -> _Found | None:
    gaze = session.gaze
    if gaze is None or not np.isfinite(gaze.values).all(0).any():
        return None
    survey = _Survey(session, gaze)
    ends = [*(time for time, _ in session.events("scene")), np.inf][1:]
    for (start, scene), end in zip(session.events("scene"), ends, strict=False):
        survey.add_scene(scene, start, end)
    if not ends:
        survey.add_scene({"screen": "All of the recording", "targets": []}, session.start, np.inf)
    for one in survey.maps.values():  # a page that scrolls under a resting eye leaves only glimpses
        one.spots = [spot for spot in one.spots if spot.seconds >= SHORTEST_S]
    maps = sorted((one for one in survey.maps.values() if one.spots), key=_rank)[:_MOST_MAPS]
    pictures = {}
    for picture in sorted(session.pictures, key=lambda one: one.shown_s):
        if (page := survey.maps.get(_page_key(picture.view))) is not None and page in maps:
            page.scrolls.add(picture.view.scroll)
            page.pictures[picture.view.scroll] = picture.key
            pictures[picture.key] = picture.jpeg_base64
    span = session.measured_span
    lengths_s = [
        look.end - look.start for look in survey.looks if span and span.start <= look.start < span.end
    ]
    return _Found(maps, survey.target_rows(), list(survey.fixation_rows.values()), pictures, lengths_s)


def _rank(one: GazeMap) -> tuple[bool, bool, float]:
    """Sorts pages first, and the study's own messages last."""
    return not one.address, one.title.startswith(_WAITING_SCREENS), -one.seconds


def _page_key(view: PageView) -> tuple[object, ...]:
    return view.url, view.rect.width, view.rect.height


class _Survey:
    """Shares a recording's gaze out among its scenes, pages and targets."""

    def __init__(self, session: RecordedSession, gaze: Series) -> None:
        self.maps: dict[object, GazeMap] = {}
        self.fixation_rows: dict[int, Row] = {}
        self._session = session
        self._gaze = gaze
        self._px_per_deg = px_per_deg(session.recording)
        self.looks = find_fixations(gaze, self._px_per_deg)
        self._look_starts = [look.start for look in self.looks]
        self._look_ends = [look.end for look in self.looks]
        self._views = session.page_views
        self._view_starts = [view.start for view in self._views]
        self._loaded_at = [page.start for page in session.pages]
        self._layouts: defaultdict[str, list[frozenset[tuple[float, ...]]]] = defaultdict(list)
        self._targets: dict[tuple[str, str, str], _Target] = {}
        seen = np.isfinite(gaze.values).all(0)
        self._weights = np.diff(gaze.times, append=gaze.times[-1]).clip(0, _LONGEST_SAMPLE_S) * seen

    def add_scene(self, scene: Row, start: float, end: float) -> None:
        is_page = scene["screen"] == "page"
        loaded = bisect_right(self._loaded_at, start) if is_page else 0
        name = self._session.pages[loaded - 1].name if loaded else str(scene["screen"])
        # A page's state is sent just after its Scene.
        if is_page and (known := bisect_right(self._view_starts, min(start + 0.01, end))):
            name = self._views[known - 1].url
        self._count_on_targets(name, scene["targets"], start, end)
        scrolled_at = self._view_starts[
            bisect_right(self._view_starts, start) : bisect_left(self._view_starts, end)
        ]
        for first, last in pairwise([start, *(scrolled_at if is_page else ()), end]):
            known = bisect_right(self._view_starts, first) if is_page else 0
            if looks := list(self._looks_between(first, last)):
                if known:
                    self._add_to_page(self._views[known - 1], scene, looks)
                else:
                    self._add_to_screen(name, scene, looks)

    def target_rows(self) -> list[Row]:
        return [
            self._session.origin.row(
                screen=screen,
                kind=kind,
                target=label,
                gaze_s=one.gaze_s,
                fixations=len(one.fixations),
                first_look_s=one.first_look_s,
            )
            for (screen, kind, label), one in self._targets.items()
            if one.gaze_s
        ]

    def _looks_between(self, start: float, end: float) -> Iterator[tuple[int, Look]]:
        """Yields the number of each fixation in that time, and its part within it."""
        for at in range(bisect_right(self._look_ends, start), bisect_left(self._look_starts, end)):
            look = self.looks[at]
            if start < end:
                yield at, look._replace(start=max(look.start, start), end=min(look.end, end))

    def _count_on_targets(self, screen: str, targets: Sequence[Row], start: float, end: float) -> None:
        stretch = slice(*np.searchsorted(self._gaze.times, (start, end)))
        left, top, width, height = np.array([t["rect"] for t in targets], float).reshape(-1, 4).T[:, :, None]

        def inside(x: np.ndarray, y: np.ndarray) -> np.ndarray:
            return np.asarray((x >= left) & (x < left + width) & (y >= top) & (y < top + height))

        seconds = (inside(*self._gaze.values[:, stretch]) @ self._weights[stretch]).tolist()
        own = []
        for target, gaze_s in zip(targets, seconds, strict=True):
            key = (screen, target["kind"], target["label"])
            own.append(self._targets.get(key) or self._targets.setdefault(key, _Target(start)))
            own[-1].gaze_s += gaze_s
        for number, look in self._looks_between(start, end):
            for at in np.flatnonzero(inside(np.array(look.x), np.array(look.y))):
                own[at].fixations.add(number)
                if own[at].first_look_s is None:
                    own[at].first_look_s = look.start - own[at].shown_at

    def _add_to_page(self, view: PageView, scene: Row, looks: Sequence[tuple[int, Look]]) -> None:
        blank = GazeMap(view.title, (view.rect.width, view.rect.height), self._px_per_deg, view.url)
        one = self.maps.setdefault(_page_key(view), blank)
        one.title = view.title
        one.scrolls.add(view.scroll)
        for target in scene["targets"]:
            if target["kind"] in PAGE_KINDS:
                x, y, width, height = target["rect"]
                one.outline(str(target["label"]), Rect(*view.on_page(x, y), width, height))
        for number, look in looks:
            place = view.on_page(look.x, look.y) if view.rect.contains(Point(look.x, look.y)) else None
            self._note(one, number, look, place)

    def _add_to_screen(self, name: str, scene: Row, looks: Sequence[tuple[int, Look]]) -> None:
        # Suggestions and the rail come and go on what is one and the same screen.
        steady = [target for target in scene["targets"] if target["kind"] not in ("word", "confirm")]
        rects = frozenset(tuple(target["rect"]) for target in steady)
        # So does a key such as Undo.
        known = self._layouts[name][-_RECENT_LAYOUTS:]
        layout = next(
            (one for one in known if len(one ^ rects) <= _SAME_LAYOUT_SHARE * len(one | rects)), rects
        )
        size = screen_px(self._session.recording)
        if (name, layout) not in self.maps:
            self._layouts[name].append(layout)
            self.maps[name, layout] = GazeMap(name, size, self._px_per_deg)
        one = self.maps[name, layout]
        for target in steady:
            one.outline(str(target["label"]), Rect(*target["rect"]))
        for number, look in looks:
            place = Point(look.x, look.y)
            self._note(one, number, look, place if Rect(0, 0, *size).contains(place) else None)

    def _note(self, one: GazeMap, number: int, look: Look, place: Point | None) -> None:
        """Adds a part of a fixation to a map, unless it lies beside the page."""
        is_new = number not in self.fixation_rows
        if is_new:
            whole = self.looks[number]
            self.fixation_rows[number] = self._session.origin.row(
                start_s=whole.start - self._session.start,
                length_ms=1000 * (whole.end - whole.start),
                x=whole.x,
                y=whole.y,
                screen=one.address or one.title,
                page_x=place.x if place and one.address else None,
                page_y=place.y if place and one.address else None,
            )
        if place is None:
            return
        seconds = look.end - look.start
        if not is_new and one.spots and place.distance_to(Point(*one.spots[-1][:2])) < _SAME_SPOT_PX:
            seconds += one.spots.pop().seconds
        one.spots.append(Spot(*place, seconds))


def present(found: Sequence[tuple[Origin, _Found]]) -> Part:
    maps = sorted(
        ((origin, one) for origin, own in found for one in own.maps), key=lambda pair: _rank(pair[1])
    )
    maps = [pair for pair in maps if _is_telling(pair[1])] or maps
    figures = [
        draw_map(one, f"{origin.plain_name} · {_short(one.title)} · {one.seconds:.1f} s", with_fixations=True)
        for origin, one in maps[:_MOST_MAPS]
    ]
    targets = [row for _, own in found for row in own.targets]
    on_pages = [row for row in targets if row["kind"] in PAGE_KINDS] or targets
    longest = sorted(on_pages, key=lambda row: -row["gaze_s"])[:_LISTED_TARGETS]
    words = (
        "Circles are fixations in their order, and grow with their length. The gaze is as the tracker gave it, before "
        "our correction. The first look counts from when the target first showed."
    )
    listed = table(
        [{**row, "screen": _short(row["screen"]), "dwell_s": row["gaze_s"]} for row in longest],
        "kind",
        "gaze_s",
        "condition",
    )
    part = Part(
        [tag("div", *figures, class_="maps"), listed, remark(words)],
        {"gaze_on_targets": targets, "fixations": [row for _, own in found for row in own.fixations]},
    )
    for origin, own in found:
        part.pictures |= own.pictures
        if own.lengths_s:
            values = {measures.FIXATION_LENGTH: 1000 * fmean(own.lengths_s)}
            part.observations += observed(origin, values, len(own.lengths_s))
    return part


def overall(found: Sequence[tuple[Origin, _Found]], factor: Factor) -> Part:
    """Pools everyone's gaze on the pages that most people saw, for each condition."""
    pages: defaultdict[str, defaultdict[tuple[int, object], list[tuple[str, GazeMap]]]] = defaultdict(
        lambda: defaultdict(list)
    )
    for origin, own in found:
        for one in own.maps:
            if one.address and (level := factor.level_of(origin)):
                # A page is laid out anew for another width, so only those of one size can be laid over each other.
                pages[one.address][factor.levels.index(level), one.size].append((origin.participant, one))
    figures = []
    for versions in sorted(pages.values(), key=lambda one: -sum(map(len, one.values())))[:_MOST_POOLED_PAGES]:
        for (level_at, _), some in sorted(versions.items(), key=lambda pair: pair[0][0]):
            if (people := len({who for who, _ in some})) > 1:
                whole = pooled_map([one for _, one in some])
                caption = f"{factor.levels[level_at]} · {_short(whole.title)} · {people} participants"
                figures.append(draw_map(whole, caption, with_fixations=False))
    words = "The time of all fixations on each page, as far as it was scrolled. Each map has its own scale of heat."
    return Part([tag("div", *figures, class_="maps"), remark(words)] if figures else [])


def _is_telling(one: GazeMap) -> bool:
    return one.seconds >= _SHORTEST_MAP_S and not one.title.startswith(_WAITING_SCREENS)


def _short(title: str) -> str:
    return (title.rpartition("/")[2] if title.startswith("file:") else title)[:80]
