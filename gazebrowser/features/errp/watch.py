"""Offers to undo a selection when an error response follows it. Get it with `app.part(ErrorWatch)`."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from gazebrowser.app.models import ModelCache, ModelKey
from gazebrowser.app.undo import UndoHistory
from gazebrowser.core.samples import SignalChunk
from gazebrowser.core.scene import HELP, Gesture, Selection
from gazebrowser.core.wording import translatable
from gazebrowser.decoding.errp.epochs import AFTER_S, Epochs, Floats, cut_epoch
from gazebrowser.decoding.recent import RecentSignal
from gazebrowser.features.errp.rules.steps import meant_odds
from gazebrowser.features.errp.screens import OfferScreen
from gazebrowser.features.help.alarm_screen import AlarmScreen

if TYPE_CHECKING:
    from gazebrowser.app.application import App
    from gazebrowser.decoding.errp.detector import Detector

EpochCallback = Callable[[Floats, tuple[str, ...]], object]
_KEPT_S = 3.0
_MARGIN_S = 0.03


class AwaitedEpochs:
    """Cuts epochs out of the live EEG, each as soon as all of its samples have arrived."""

    def __init__(self) -> None:
        self._recent = RecentSignal(_KEPT_S)
        self._wanted: deque[tuple[float, EpochCallback]] = deque(maxlen=20)

    def want(self, onset: float, take: EpochCallback) -> None:
        """Asks for the epoch at `onset`. `take` gets it with its channels, unless EEG is missing there."""
        self._wanted.append((onset, take))

    def feed(self, chunk: SignalChunk) -> None:
        self._recent.add(chunk)
        while self._wanted and chunk.time > self._wanted[0][0] + AFTER_S + _MARGIN_S:
            onset, take = self._wanted.popleft()
            signal = self._recent.joined() or chunk
            if (epoch := cut_epoch(signal.times, signal.data, signal.rate_hz, onset)) is not None:
                take(epoch, chunk.channels)


class ErrorWatch(ModelCache["Detector"]):
    """Keeps the error detector, and judges the EEG after each selection once it has started."""

    absent = translatable("The computer has not yet learned how your brain responds to a mistake.")
    while_loading = translatable("The detector is loading…")

    def __init__(self, app: App) -> None:
        super().__init__(app)
        self._recent = AwaitedEpochs()
        self._history = UndoHistory(app)
        self._last: Selection | None = None
        self._started = False

    def start(self) -> None:
        if not self._started:
            self._started = True
            self._app.eeg.waves.add(self._feed)
            self._app.chosen.add(self._chosen)
            self.stored()

    def read(self, key: ModelKey) -> Detector | None:
        from gazebrowser.features.errp.stored.models import ErrpStore

        return ErrpStore(self._app.profile.folder, key.simulated).load()

    @property
    def _watches_screen(self) -> bool:
        screen = self._app.screen
        return not (self._app.shell.paused or screen.sets_up or isinstance(screen, AlarmScreen))

    @property
    def allowed(self) -> bool:
        """Whether there is a detector that is accurate enough to save the person time."""
        detector = self.stored()[0]
        return detector is not None and detector.rates.gain

    def learn(self, epochs: Epochs, done: Callable[[Detector | None], object]) -> None:
        """Trains on these and the earlier epochs in the background. `done` gets None if that fails."""
        key = self.key

        def learned(detector: Detector | None, fault: str) -> None:
            if detector is not None or self.stored()[0] is None:
                self.put(key, detector, fault)
            if fault:
                self._app.shell.notices.show_briefly(fault, "alert-outline")
            done(detector)

        self._app.background.train(partial(_learn, self._app.profile.folder, key.simulated, epochs), learned)

    def judge_step(self, take: Callable[[float], object]) -> None:
        """Judges the EEG after the step of the tree that has just been shown, if a detector is in use.

        `take` gets the odds that the step was meant, once that EEG has arrived.
        """

        def judge(epoch: Floats, channels: tuple[str, ...]) -> None:
            detector = self.stored()[0]
            if detector is not None and set(detector.channels) <= set(channels) and self._app.eeg.usable:
                rates = detector.rates
                alarm = bool(detector.scores(epoch[None], channels)[0] > detector.threshold)
                take(meant_odds(alarm, rates.caught / rates.errors, rates.false_alarms / rates.correct))

        if self._app.settings.flag("errp.on") and self.allowed:
            self._recent.want(self._app.clock(), judge)

    def _feed(self, chunk: SignalChunk) -> None:
        detector = self.stored()[0] if self._app.settings.flag("errp.on") else None
        fits = detector is not None and set(detector.channels) <= set(chunk.channels)
        self._app.eeg.rely_on("errp", detector.channels if detector and fits else ())
        self._recent.feed(chunk)

    def _chosen(self, selection: Selection) -> None:
        app = self._app
        target = selection.target
        self._last = selection
        if not app.settings.flag("errp.on") or not self._watches_screen:
            return
        # A carer's click is not the person's mistake, and a secret's letters must not be shown.
        if selection.method == "mouse" or app.events.withheld or target.gesture is not Gesture.PRESS:
            return
        if self.allowed and target.id not in ("pause", HELP):
            self._history.note(selection)
            self._recent.want(app.clock(), partial(self._judge, selection))

    def _judge(self, selection: Selection, epoch: Floats, channels: tuple[str, ...]) -> None:
        app = self._app
        detector = self.stored()[0]
        if detector is None or selection is not self._last or not set(detector.channels) <= set(channels):
            return
        if not self._watches_screen or not app.eeg.usable:
            return
        if detector.scores(epoch[None], channels)[0] > detector.threshold:
            app.events.emit("error_response", None, target=selection.target.id)
            app.shell.open(OfferScreen(app.shell, selection.target.label, partial(self._undo, selection)))

    def _undo(self, selection: Selection) -> None:
        self._app.refresh()  # the offer has closed, and undoing needs the Scene below it
        self._history.undo(selection)


def _learn(folder: Path, simulated: bool, epochs: Epochs) -> Detector:
    from gazebrowser.decoding.errp.detector import train
    from gazebrowser.features.errp.stored.models import ErrpStore

    store = ErrpStore(folder, simulated)
    detector = train(store.add(epochs))
    store.save(detector)
    return detector
