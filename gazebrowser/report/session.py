"""One recording, with its events sorted out and whose it is."""

from __future__ import annotations

import json
import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from gazebrowser.recording.clocks import on_one_clock
from gazebrowser.recording.streams import Marker, Recording
from gazebrowser.report.page_views import PagePicture, PageView, page_pictures, page_views
from gazebrowser.report.regions import wrong_regions
from gazebrowser.report.signals import Series, body_of, gaze_of

Row = dict[str, Any]
_EVENT = re.compile(r'\{\s*"event":\s*"(\w+)"')
_BOUNDS = (  # the marker that begins a span, the one that ends it, and its name
    (r"Begin_(.+)", r"End_\1", r"\1"),
    (r"page_load__?level_(\w+_\d)_start", "level_complete", r"\1"),
    (r"10([1-8])", r"20\1", r"Imagery_run_\1"),
    (r"32775", "32776", "Baseline"),
)
_PAGE = "Loading URL: "
_UNMEASURED_KINDS = ("instructions", "break", "device_check", "questionnaire", "readiness")


@dataclass(frozen=True)
class Origin:
    """Whose recording it is, and of which step of a study."""

    recording: str
    participant: str
    length_s: float
    step: str = ""  # with what follows, only in a study's recordings
    kind: str = ""
    phase: str = ""
    outcome: str = ""
    group: str = ""
    edition: str = ""
    protocol: str = ""
    site: str = ""
    unix_s: float = 0.0
    session: int = 1
    condition: str = ""
    conditions: tuple[str, ...] = ()  # all of the protocol's, as they are written
    order: tuple[str, ...] = ()  # in which the participant met them
    square_row: int | None = None
    seed: int | None = None
    covariates: tuple[tuple[str, str], ...] = ()

    @property
    def name(self) -> str:
        return self.step or self.recording

    @property
    def plain_name(self) -> str:
        name = self.step.replace("_", " ") or self.recording
        return name if self.condition.casefold() in name.casefold() else f"{name}, {self.condition}"

    def row(self, /, **fields: object) -> Row:
        """Returns a table row of these fields that names the participant, the recording and the step."""
        row = {"participant": self.participant, "recording": self.recording, "step": self.step, **fields}
        return row | ({"session": self.session, "condition": self.condition} if self.step else {})


class Span(NamedTuple):
    """A named stretch of a recording."""

    name: str
    start: float
    end: float


class RecordedSession:
    """A recording as the report's sections read it."""

    def __init__(self, recording: Recording) -> None:
        recording = on_one_clock(recording)
        self.recording = recording
        self.markers: list[Marker] = []  # the plain ones
        self._events: defaultdict[str, list[Marker]] = defaultdict(list)
        for marker in recording.markers:
            match = _EVENT.match(marker.text)
            if match:
                self._events[match[1]].append(marker)
            else:
                self.markers.append(marker)
        times = [marker.time for marker in (*recording.markers[:1], *recording.markers[-1:])]
        times += [
            float(time) for s in recording.streams if len(s.times) for time in (s.times.min(), s.times.max())
        ]
        self.start = min(times, default=0.0)
        self.end = max(times, default=0.0)
        self.origin = self._origin()

    def events(self, kind: str) -> Iterator[tuple[float, Row]]:
        """Yields the time and fields of each event of a kind. They are parsed one by one, to save memory."""
        for marker in self._events.get(kind, ()):
            with suppress(ValueError, RecursionError):
                yield marker.time, json.loads(marker.text)

    @cached_property
    def gaze(self) -> Series | None:
        return gaze_of(self.recording)

    @cached_property
    def body(self) -> dict[str, Series]:
        return body_of(self.recording)

    @cached_property
    def page_views(self) -> list[PageView]:
        return page_views(self.events("page"))

    @cached_property
    def pictures(self) -> list[PagePicture]:
        return page_pictures(self.recording.pictures, self.page_views, self.end)

    @cached_property
    def wrong_regions(self) -> list[float]:
        return wrong_regions(self.events("region"), self.events("judged_region"))

    @property
    def measured_span(self) -> Span | None:
        """The time in which a step's activity ran, or all of a file from no study. It is None between activities."""
        if not self.origin.step:
            return Span(self.origin.name, self.start, self.end)
        return None if self.origin.kind in _UNMEASURED_KINDS else next(iter(self.spans), None)

    @cached_property
    def pages(self) -> list[Span]:
        loads = [marker for marker in self.markers if marker.text.startswith(_PAGE)]
        ends = [*(marker.time for marker in loads[1:]), self.end]
        return [Span(m.text.removeprefix(_PAGE), m.time, end) for m, end in zip(loads, ends, strict=False)]

    @cached_property
    def spans(self) -> list[Span]:
        """The tasks, by MAMEM's markers. One that never ends lasts as long as the recording."""
        spans: list[Span] = []
        waiting: dict[str, int] = {}  # the open spans' indices, by the marker that ends each
        bounds = _BOUNDS[:2] if self.origin.step else _BOUNDS  # a study's step ignores the numeric codes
        for time, text, _ in self.markers:
            closing = "level_complete" if text == "level_failed" else text
            if closing in waiting:
                at = waiting.pop(closing)
                spans[at] = spans[at]._replace(end=time)
            for begin, end, name in bounds:
                if match := re.fullmatch(begin, text):
                    waiting[match.expand(end)] = len(spans)
                    own = self.origin.step if not spans else ""
                    spans.append(Span(own or match.expand(name), time, self.end))
        return spans

    def _origin(self) -> Origin:
        path = self.recording.path
        study: Row = next((event for _, event in self.events("study")), {})
        ends = [event.get("outcome") for _, event in self.events("step") if event.get("state") == "end"]
        texts = {
            key: str(study.get(key, ""))
            for key in ("step", "kind", "phase", "group", "edition", "protocol", "site", "condition")
        }
        unix_s = study.get("unix_s")
        covariates = study["covariates"] if isinstance(study.get("covariates"), dict) else {}
        outcome = ""
        if ends:
            outcome = str(ends[-1])
        elif texts["step"]:
            outcome = "cut short"
        return Origin(
            path.name,
            str(study.get("participant") or re.sub(r" \(\d+\)$", "", path.name.rsplit(".", 1)[0])),
            self.end - self.start,
            outcome=outcome,
            unix_s=unix_s if isinstance(unix_s, float) else 0.0,
            session=_whole(study.get("session")) or 1,
            conditions=_texts(study.get("conditions")),
            order=_texts(study.get("order")),
            square_row=_whole(study.get("square_row")),
            seed=_whole(study.get("seed")),
            covariates=tuple((name, str(value)) for name, value in covariates.items()),
            **texts,
        )


def _whole(value: object) -> int | None:
    return value if isinstance(value, int) and value >= 0 else None


def _texts(values: object) -> tuple[str, ...]:
    return tuple(map(str, values)) if isinstance(values, list) else ()
