"""Follows the devices' health, for the signals screen and for others who show it."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import ExitStack
from typing import TYPE_CHECKING, Any

from PyQt6.QtCore import QTimer

from gazebrowser.app.signals import Bio, Eeg
from gazebrowser.core.hook import Hook
from gazebrowser.core.samples import GazeSample
from gazebrowser.devices.health import BioHealth, EegHealth, GazeHealth
from gazebrowser.features.signals.overview import SignalsScreen, Watched

if TYPE_CHECKING:
    from gazebrowser.app.application import App
    from gazebrowser.app.gaze import Gaze

_REDRAW_MS = 200


def watch_signals(app: App, undo: ExitStack) -> list[Watched]:
    """Follows the health of each device until `undo` is closed."""
    eeg = app.eeg
    bio = app.bio
    eyes = GazeHealth(app.display.px_per_deg)
    brain = EegHealth(lambda: eeg.bad_electrodes)
    body = BioHealth()

    def take_gaze(samples: Sequence[GazeSample]) -> None:
        if not app.gaze.standing_in:
            eyes.take(samples)

    listeners: list[tuple[Hook[...], Any]] = [
        (app.gaze.in_window, take_gaze),
        (eeg.fresh, lambda chunk: brain.take([chunk])),
        (bio.fresh, lambda chunk: body.take([chunk])),
    ]
    for hook, listener in listeners:
        hook.add(listener)
        undo.callback(hook.remove, listener)
    return [
        Watched(eyes, "devices.gaze", lambda: _fault(app.gaze), lambda: _remark(app.gaze)),
        Watched(brain, eeg.setting, lambda: _fault(eeg), lambda: _remark(eeg)),
        Watched(body, bio.setting, lambda: _fault(bio), lambda: _remark(bio)),
    ]


def signals_screen(app: App) -> SignalsScreen:
    undo = ExitStack()
    screen = SignalsScreen(app.shell, watch_signals(app, undo), undo.close)

    def refresh_if_on_top() -> None:
        if app.screen is screen:
            app.shell.refresh()

    timer = QTimer(app.window)
    timer.timeout.connect(refresh_if_on_top)
    timer.start(_REDRAW_MS)
    undo.callback(timer.deleteLater)
    return screen


def _fault(source: Gaze | Eeg | Bio) -> str:
    return source.feed.device.fault if source.feed else ""


def _remark(source: Gaze | Eeg | Bio) -> str:
    return source.feed.device.remark if source.feed else ""
