"""The gaze of the chosen source, with the pointer standing in while that is silent."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from gazebrowser.app.feed import Feed
from gazebrowser.core.declarations import GAZE
from gazebrowser.core.geometry import Point
from gazebrowser.core.hook import Hook
from gazebrowser.core.samples import GazeSample
from gazebrowser.core.wording import tr, translatable
from gazebrowser.decoding.offsets import OffsetCorrection
from gazebrowser.devices.gaze.eyes import TwoEyed
from gazebrowser.devices.gaze.pointer import PointerGaze

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_SILENCE = translatable("The eye tracker is not responding. The mouse works meanwhile.")
_FAR_AWAY = Point(-5000, -5000)


class Gaze:
    """The one gaze source, with the offset that has been learned for it."""

    def __init__(self, app: App) -> None:
        # As the source gave them, on the source's thread: for streams and recordings.
        self.on_screen: Hook[[Sequence[GazeSample]]] = Hook()
        self.in_window: Hook[[Sequence[GazeSample]]] = Hook()  # fresh ones, for selectors
        self.feed: Feed[GazeSample] | None = None
        self.by_pointer = True
        self.pointer_is_elsewhere: Callable[[], bool] = lambda: False  # in the experimenter's window
        self._app = app
        self._corrections: dict[str, OffsetCorrection] = {}
        self._pointer = PointerGaze(app.window, app.clock)
        self._pointer.start(self._from_pointer)
        self.reopen()

    @property
    def correction(self) -> OffsetCorrection:
        """What has been learned of the present source's offset."""
        setup = self._setup
        if setup not in self._corrections:
            self._corrections[setup] = self._app.profile.gaze_offsets.load(setup)
        return self._corrections[setup]

    @property
    def standing_in(self) -> bool:
        """Whether the pointer is taking the place of a silent tracker."""
        return self.feed is not None and not self.feed.live

    @property
    def exact(self) -> bool:
        """Whether a mouse is the gaze. It is just where it is meant to be, and has no offset to learn."""
        return self.by_pointer and self._pointer.held_by_hand

    @property
    def steered(self) -> bool:
        """Whether a head is the gaze. The person sees its pointer, and moves that to where it should be."""
        return not self.by_pointer and self.feed is not None and self.feed.device.is_steered

    def save_correction(self) -> None:
        self._app.profile.gaze_offsets.save(self._setup, self.correction)

    def replace_correction(self, correction: OffsetCorrection) -> None:
        self._corrections[self._setup] = correction
        self.save_correction()

    def reopen(self) -> None:
        """Closes the tracker, and opens the one that the settings name."""
        app = self._app
        if self.feed is not None:
            self.feed.close()
        tracker = app.declared.open_source(
            GAZE, app.settings.text("devices.gaze"), lambda: app.display.size_px, app.profile.folder
        )
        self.feed = None
        if isinstance(tracker, TwoEyed):
            tracker.eye = app.settings.text("devices.eye")
        if tracker is not None:
            self.feed = Feed(
                tracker,
                tr(tracker.silence or _SILENCE),
                app.shell.notices,
                app.clock,
                tap=self.on_screen,
            )
            self.feed.fresh.add(self._from_tracker)

    def close(self) -> None:
        self._pointer.stop()
        if self.feed is not None:
            self.feed.close(wait=True)

    def take(self, samples: Sequence[GazeSample]) -> None:
        """Converts fresh samples from screen pixels to window coordinates, and passes them on."""
        to_window = self._app.display.to_screen.inverse()
        self.in_window([GazeSample(s.time, *self._seen(to_window.point(Point(s.x, s.y)))) for s in samples])

    def forget_pointer(self) -> None:
        """Takes no gaze from the pointer until it moves again."""
        self._pointer.forget()

    def _seen(self, point: Point) -> Point:
        """Returns the gaze point, or one far away if another window covers it.

        A look at another program's window counts as a look away from the screen, and not as closed eyes.

        A mouse that lies still does not call through the mirrored call for help either.
        """
        cover = self._app.cover
        elsewhere = cover.lies_over(point) if self.exact else cover.hides(point)
        return _FAR_AWAY if elsewhere else point

    @property
    def _setup(self) -> str:
        """The key of a stored offset: the source, the window's size and the pixels per degree."""
        app = self._app
        source = "pointer" if self.by_pointer else app.settings.text("devices.gaze")
        if not self.by_pointer and (eye := app.settings.text("devices.eye")) != "both":
            source = f"{source} {eye}"
        return f"{source} {app.window.width()}x{app.window.height()} {app.display.px_per_deg:.1f}"

    def _from_tracker(self, samples: Sequence[GazeSample]) -> None:
        self.by_pointer = False
        self.take(samples)

    def _from_pointer(self, samples: Sequence[GazeSample]) -> None:
        if self.feed is not None and self.feed.live:
            self._pointer.rest()
            return
        if self.pointer_is_elsewhere():
            samples = [GazeSample(sample.time, math.nan, math.nan) for sample in samples]
        if self.feed is None:
            self.on_screen(samples)
        if samples[-1].valid:
            self.by_pointer = True
        self.take(samples)
