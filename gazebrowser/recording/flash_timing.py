"""Whether flashes kept to the pace that was set. The experimenter's window and the report judge alike."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from statistics import median
from typing import Any, NamedTuple

LATE_MS = 20.0  # over one frame of a 60 Hz display
_MOST_LATE_SHARE = 0.1
_FEWEST_INTERVALS = 5
_LONGEST_UNNUMBERED_MS = 1000.0  # or three periods; anything longer is the pause between two selections


class Interval(NamedTuple):
    """The time from one flash to the next of the same selection."""

    actual_ms: float
    set_ms: float


class FlashTiming(NamedTuple):
    """How a run of flashes kept its pace."""

    intervals: int
    set_ms: float
    median_ms: float
    longest_ms: float
    late: int

    @classmethod
    def of(cls, intervals: Sequence[Interval]) -> FlashTiming | None:
        if not intervals:
            return None
        actual = [one.actual_ms for one in intervals]
        late = sum(one.actual_ms > one.set_ms + LATE_MS for one in intervals)
        return cls(len(intervals), median(one.set_ms for one in intervals), median(actual), max(actual), late)

    @property
    def runs_late(self) -> bool:
        return self.intervals >= _FEWEST_INTERVALS and self.late > _MOST_LATE_SHARE * self.intervals


def intervals_of(
    flashes: Iterable[tuple[float, Mapping[str, Any]]], settings: Mapping[str, Any]
) -> list[Interval]:
    """Returns the intervals between `flash` events, without the pauses between selections.

    The flashes of releases up to 0.2.0 state neither their number nor their period, so `settings` give the pace.
    """
    usual_ms = float(settings.get("p300.on_ms", 0)) + float(settings.get("p300.off_ms", 0))
    intervals = []
    before: tuple[float, Mapping[str, Any]] | None = None
    for time, event in flashes:
        set_ms = float(event.get("period_ms", usual_ms))
        if before is not None and set_ms > 0:
            actual_ms = 1000 * (time - before[0])
            if "number" in event:
                follows = event["number"] - 1 == before[1].get("number") and not event.get("after_pause")
            else:
                follows = actual_ms < max(_LONGEST_UNNUMBERED_MS, 3 * set_ms)
            if follows:
                intervals.append(Interval(actual_ms, set_ms))
        before = time, event
    return intervals
