"""A long blink as a switch."""

from gazebrowser.core.samples import GazeSample

_LONGEST_EXTRA_S = 2.0  # longer is rest, or a tracker that has lost the eyes
_OPEN_S = 0.15  # the eyes must have been seen for this long, or a flickering tracker would press


class LongBlink:
    """Detects a long blink. It presses as the eyes open, since only then is it known to be a blink."""

    def __init__(self, least_s: float) -> None:
        self.least_s = least_s
        self.lasted_s = 0.0  # of the last long blink
        self._open_since: float | None = None
        self._closed_at: float | None = None

    def under_way(self, now: float) -> bool:
        return self._closed_at is not None and now - self._closed_at < self.least_s + _LONGEST_EXTRA_S

    def feed(self, sample: GazeSample) -> bool:
        """Takes a gaze sample, and returns whether it ends a long blink."""
        now = sample.time
        if not sample.valid:
            if self._open_since is not None and now - self._open_since >= _OPEN_S:
                self._closed_at = now
            self._open_since = None
            return False
        pressed = (
            self._closed_at is not None and self.under_way(now) and now - self._closed_at >= self.least_s
        )
        if pressed and self._closed_at is not None:
            self.lasted_s = now - self._closed_at
        self._closed_at = None
        if self._open_since is None:
            self._open_since = now
        return pressed
