"""Tells the experimenter when the flashes run late."""

from __future__ import annotations

from collections import deque
from collections.abc import Mapping

from gazebrowser.core.wording import tr
from gazebrowser.recording.flash_timing import FlashTiming, intervals_of

_RECENT_FLASHES = 60


class FlashWatch:
    """Judges the pace of the latest flashes."""

    def __init__(self) -> None:
        self._flashes: deque[tuple[float, Mapping[str, object]]] = deque(maxlen=_RECENT_FLASHES)

    def hear(self, event: Mapping[str, object], time: float) -> None:
        if event["event"] == "flash":
            self._flashes.append((time, event))
        elif event["event"] == "step" and event["state"] == "begin":
            self._flashes.clear()

    @property
    def warning(self) -> str:
        """What to tell the experimenter; empty while the flashes are on time."""
        timing = FlashTiming.of(intervals_of(self._flashes, {}))
        if timing is None or not timing.runs_late:
            return ""
        return tr(
            "The flashes run late: {late} of the last {count}. They come every {actual} ms, and {wanted} ms is set. Close other programs.",
            late=timing.late,
            count=timing.intervals,
            actual=round(timing.median_ms),
            wanted=round(timing.set_ms),
        )
