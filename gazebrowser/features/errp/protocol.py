"""Runs MAMEM's typing protocol (section 4.2.2), which trains the error detector, and opens its setup screen."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import ExitStack
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from PyQt6.QtCore import QTimer

from gazebrowser.core.samples import SignalChunk
from gazebrowser.core.wording import tr, tr_plural
from gazebrowser.decoding.electrode_guard import CalibrationFaults
from gazebrowser.decoding.errp.epochs import Floats, gathered
from gazebrowser.devices.eeg.simulated import SimulatedEeg
from gazebrowser.features.errp.screens import CopyTypingScreen, DetectorScreen
from gazebrowser.features.errp.watch import AwaitedEpochs, ErrorWatch
from gazebrowser.screens.view import Button
from gazebrowser.selection.copy_typing import SENTENCES, CopyTyping

if TYPE_CHECKING:
    from gazebrowser.app.application import App
    from gazebrowser.decoding.errp.detector import Detector

_WATCH_MS = 50


def typing_run(
    app: App,
    done: Callable[[Detector | None], object],
    sentences: Sequence[str] = SENTENCES,
    rest_s: float = 0.0,
    key_s: float = 0.5,
) -> CopyTypingScreen:
    """Starts the typing protocol, and returns its screen. Closing the screen stops the run.

    `done` is called once with the detector, or with None if the run was left or nothing was learned. `rest_s`
    is the rest before and after the typing, for which MAMEM uses 180 s. The setting `dwell.key_s` starts at
    `key_s`, may be changed during the run, and is restored afterwards.
    """
    return _Protocol(app, done, CopyTyping(sentences, rest_s), key_s).screen


class _Protocol:
    """One run of the protocol. It collects an epoch for each key, and trains the detector at the end."""

    def __init__(
        self, app: App, done: Callable[[Detector | None], object], typing: CopyTyping, key_s: float
    ) -> None:
        self.screen = CopyTypingScreen(app.shell, typing)
        self._app = app
        self._done = done
        self._typing = typing
        self._eeg = app.eeg
        self._awaited = AwaitedEpochs()
        # Each epoch, whether its key was wrong, and the number of its sentence.
        self._epochs: list[tuple[Floats | None, bool, int]] = []
        self._channels: tuple[str, ...] = ()
        self._faults = CalibrationFaults()
        self._cleanup = ExitStack()
        self._ended = False
        timer = QTimer(app.window)
        timer.timeout.connect(self._update)
        timer.start(_WATCH_MS)
        self._cleanup.callback(timer.deleteLater)
        self._cleanup.callback(timer.stop)
        self._cleanup.enter_context(app.settings.pretending())
        self._eeg.waves.add(self._feed)
        self._cleanup.callback(self._eeg.waves.remove, self._feed)
        app.settings.changed.add(self._mark_dwell)
        self._cleanup.callback(app.settings.changed.remove, self._mark_dwell)
        app.settings.set("dwell.key_s", key_s)
        typing.marked.add(app.events.mark)
        typing.judged.add(self._judged)
        self.screen.left.add(self._end)
        app.shell.open(self.screen)
        self._update()

    def _mark_dwell(self, key: str) -> None:
        if key == "dwell.key_s":
            seconds = round(self._app.settings.number(key), 2)
            self._app.events.mark(f"Key-Selection-Duration to {seconds} seconds")

    def _feed(self, chunk: SignalChunk) -> None:
        self._faults.note(self._eeg.bad_electrodes)
        self._awaited.feed(chunk)
        self._update()

    def _update(self) -> None:
        app = self._app
        if app.screen is self.screen and self._typing.advance(app.clock()):
            app.shell.refresh()
        if self._typing.done:
            self._end()

    def _judged(self, wrong: bool, onset: float) -> None:
        self._awaited.want(onset, partial(self._keep, wrong, self._typing.number))
        if wrong and isinstance(self._eeg.device, SimulatedEeg):
            self._eeg.device.respond(onset)

    def _keep(self, wrong: bool, sentence: int, epoch: Floats, channels: tuple[str, ...]) -> None:
        if channels != self._channels:
            self._epochs = []
            self._channels = channels
        self._epochs.append((epoch, wrong, sentence))

    def _end(self) -> None:
        if self._ended:
            return
        self._ended = True
        self._cleanup.close()
        if self._typing.done and self._epochs:
            epochs = gathered(self._epochs, self._channels)
            epochs = replace(epochs, data=self._faults.blanked(epochs.data, epochs.channels))
            self._app.part(ErrorWatch).learn(epochs, self._conclude)
        else:
            self._conclude(None)

    def _conclude(self, detector: Detector | None) -> None:
        self.screen.close()
        self._done(detector)


def open_setup(app: App) -> None:
    app.shell.open(DetectorScreen(app.shell, partial(_status, app), partial(_buttons, app)))


def _status(app: App) -> str:
    if app.eeg.device is None:
        return tr("No EEG headset is chosen. Choose one under Settings, Devices.")
    detector, reason = app.part(ErrorWatch).stored()
    if detector is None:
        how = tr("Copy five sentences. Watch each key as it lights up, and delete a wrong letter at once.")
        return f"{reason} {how}"
    counts = tr_plural(
        "It noticed {caught} of {errors} mistakes, and wrongly doubted {false_alarms} of {correct} right keys.",
        "It noticed {caught} of {errors} mistakes, and wrongly doubted {false_alarms} of {correct} right keys.",
        detector.rates.caught,
        **detector.rates._asdict(),
    )
    verdict = (
        tr("Noticing mistakes will save you time.")
        if detector.rates.gain
        else tr("Noticing mistakes would not save you time, so it stays off.")
    )
    return f"{counts} {verdict}"


def _buttons(app: App) -> list[Button]:
    has_eeg = app.eeg.device is not None
    allowed = has_eeg and app.part(ErrorWatch).allowed
    on = allowed and app.settings.flag("errp.on")
    learn = partial(typing_run, app, lambda _: None)
    toggle = partial(app.settings.set, "errp.on", not on)
    return [
        Button("train", tr("Start training"), "keyboard-outline", learn if has_eeg else None),
        Button(
            "errp_on", tr("Offer to undo"), "undo", toggle if allowed else None, checked=on, is_switch=True
        ),
    ]
