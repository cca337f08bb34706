"""A long blink and an LSL marker, as switches."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from gazebrowser.app.switch_source import SwitchSource
from gazebrowser.core.samples import GazeSample
from gazebrowser.core.wording import tr
from gazebrowser.features.switch.markers import MarkerSample, SwitchMarkers
from gazebrowser.features.switch.rules.blink import LongBlink

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_STALE_S = 1.0
_MOST_WAITING = 100


class BlinkSwitch(SwitchSource):
    """Presses when the eyes open after a long blink."""

    def __init__(self, app: App, switches: Sequence[str], press: Callable[[str], object]) -> None:
        super().__init__(app, switches, press)
        self._blink = LongBlink(app.settings.number("switch.blink_s"))
        app.gaze.in_window.add(self._feed)

    @property
    def fault(self) -> str:
        feed = self.app.gaze.feed
        return "" if feed is not None and feed.live else tr("A blink needs an eye tracker.")

    @property
    def under_way(self) -> bool:
        return self._blink.under_way(self.app.clock())

    def close(self) -> None:
        self.app.gaze.in_window.remove(self._feed)

    def _feed(self, samples: Sequence[GazeSample]) -> None:
        # A pointer that lies still counts as lost, which is no blink.
        if self.app.gaze.by_pointer:
            return
        presses = [self._blink.feed(sample) for sample in samples]  # the detector must see every sample
        if any(presses):
            self.last_press_s = self._blink.lasted_s
            self.press("blink")
            self.last_press_s = 0.0


class MarkerSwitch(SwitchSource):
    """Presses when another program sends the switch's text on an LSL marker stream."""

    def __init__(self, app: App, switches: Sequence[str], press: Callable[[str], object]) -> None:
        super().__init__(app, switches, press)
        self._waiting: deque[MarkerSample] = deque(maxlen=_MOST_WAITING)
        self._markers = SwitchMarkers()
        self._markers.start(self._waiting.extend)

    @property
    def fault(self) -> str:
        return "" if self._markers.connected else tr("No LSL marker stream was found.")

    def poll(self) -> None:
        while self._waiting:
            marker = self._waiting.popleft()
            if self.app.clock() - marker.time < _STALE_S:
                self.press(f"marker:{marker.text}")

    def close(self) -> None:
        self._markers.stop()
