"""Copy-spelling on its screen, and the calibration that is built on it: from the notice about flashes to a stored model."""

from __future__ import annotations

import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from PyQt6.QtCore import QTimer

from gazebrowser.core.samples import SignalChunk
from gazebrowser.core.scene import Scene, Target
from gazebrowser.core.wording import tr
from gazebrowser.decoding.electrode_guard import CalibrationFaults
from gazebrowser.decoding.p300.epochs import MeanResponse, Responses, mean_response
from gazebrowser.decoding.p300.examples import Examples, examples_of
from gazebrowser.decoding.p300.model import METHODS, P300Model
from gazebrowser.decoding.recent import RecentSignal
from gazebrowser.devices.health import electrode_verdicts
from gazebrowser.features.p300.models import P300Models
from gazebrowser.features.p300.outside import OutsideDecoder
from gazebrowser.features.p300.presenter import FlashPresenter, pace_of
from gazebrowser.features.p300.rules.spelling import CALIBRATION_WORD, CopySpelling
from gazebrowser.features.p300.rules.trial import Flash
from gazebrowser.features.p300.screens import (
    ElectrodesScreen,
    P300ResultScreen,
    SpellingScreen,
)
from gazebrowser.features.p300.stored.models import keep_calibration, last_used
from gazebrowser.screens.flash_notice import after_flash_notice

if TYPE_CHECKING:
    from gazebrowser.app.application import App

Done = Callable[[SpellingScreen], object]
_PROGRESS_STEPS = 50
_FEWEST_LETTERS = 2
STALE_S = 6 * 3600  # by then the headset has been off and on again
_CHECK_WORD = "OK"
_JUDGED_S = 2.0  # of EEG, from which the electrodes are judged
_LEAST_JUDGED_S = 0.6
_POLL_MS = 250


class _Learned(NamedTuple):
    models: dict[str, P300Model]
    response: MeanResponse
    cued: Examples  # of the adaptive model


def copy_spell(app: App, word: str, done: Done, model: P300Model | None = None) -> None:
    """Lets the person spell a given word, once the notice about flashes is accepted.

    `done` gets the screen, which it must close. With a model, `screen.spelling.spelled` is what the model
    read.
    """
    spelling = CopySpelling(word, pace_of(app.settings), _repetitions(app), model)
    after_flash_notice(app.shell, lambda: _SpellingRun(app, spelling, done))


def check_if_stale(app: App) -> None:
    """Checks a model that has not been used for hours.

    It asks for one letter, or two if the first is misread. If the check fails, a calibration starts.
    """
    models = app.part(P300Models)
    settings = app.settings
    model = models.latest
    fresh = time.time() - last_used(app.profile.folder, models.key.method) < STALE_S
    if model is None or fresh or model.method != "adaptive":
        return
    spelling = CopySpelling(_CHECK_WORD, pace_of(settings), _repetitions(app), model)
    spelling.due = 1

    def judge(screen: SpellingScreen) -> None:
        passed = spelling.sure and spelling.word[spelling.due - 1] == spelling.spelled[-1]
        if not passed and spelling.due < len(spelling.word):
            spelling.sure = True
            screen.add_letter()
            return
        screen.close()
        if not passed:
            app.shell.notices.show_briefly(tr("The check failed. Check the electrodes and calibrate again."))
            calibrate(app)
            return
        app.shell.notices.show_briefly(tr("The check went well."), "check")
        responses = spelling.responses()
        repaired = app.eeg.bad_electrodes.keys() & set(model.channels)
        if (learner := models.learner) and not repaired:
            learner.add_cued(examples_of(model, responses.only(responses.trials == spelling.due - 1)))

    _SpellingRun(app, spelling, judge)


def _repetitions(app: App) -> int:
    return round(app.settings.number("p300.calibration_repetitions"))


class _SpellingRun:
    """Runs a copy-spelling on its screen: it feeds it the EEG, and has its matrix flashed."""

    def __init__(self, app: App, spelling: CopySpelling, done: Done) -> None:
        self._app = app
        self._spelling = spelling
        self._done = done
        self._presenter = app.part(FlashPresenter)
        self._eeg = app.eeg
        self.screen = SpellingScreen(app.shell, spelling)
        self._step = 0
        self.screen.left.add(self._end)
        self.screen.extended.add(self._update)
        spelling.cued.add(self._cue)
        self._eeg.waves.add(self._feed)
        app.part(OutsideDecoder).scored.add(self._judge)
        self._presenter.ticked.add(self._update)
        app.shown.add(self._update)
        app.shell.open(self.screen)

    def _cue(self, target: Target) -> None:
        self._app.events.emit("cue", None, task="p300", target=target.id)

    def _feed(self, chunk: SignalChunk) -> None:
        if self._spelling.done:  # it may yet be asked for another letter
            return
        self._spelling.feed(chunk)
        self._end_if_done()

    def _judge(self, flash: Flash, score: float) -> None:
        if not self._spelling.done:
            self._spelling.judge(flash, score)
            self._end_if_done()

    def _end_if_done(self) -> None:
        if self._spelling.done:
            self._presenter.dismiss(self._spelling)
            self._app.shell.refresh()
            self._done(self.screen)

    def _update(self, _scene: Scene | None = None) -> None:
        app = self._app
        spelling = self._spelling
        wanted = self._spelling.wanted
        covered = app.screen is not self.screen
        if covered or not self._presenter.can_be_heard:
            spelling.interrupt()
        if covered or wanted is None:
            self._presenter.dismiss(spelling)
            return
        letter = spelling.word[len(spelling.spelled)]
        caption = tr("Look at {letter} and count its flashes.", letter=letter)
        if self._eeg.simulated:
            caption = tr("Simulated EEG: keep the pointer on {letter}.", letter=letter)
        self._presenter.present(spelling, app.shell.layout.page, caption, wanted)
        step = round(_PROGRESS_STEPS * spelling.progress)
        if self._step != step:
            self._step = step
            app.shell.refresh()

    def _end(self) -> None:
        self._eeg.waves.remove(self._feed)
        self._app.part(OutsideDecoder).scored.remove(self._judge)
        self._presenter.ticked.remove(self._update)
        self._app.shown.remove(self._update)
        self._presenter.dismiss(self._spelling)


def calibrate(app: App, word: str | None = None, adopted: Callable[[P300Model], object] = id) -> None:
    """Starts a calibration.

    A given `word` is spelled to its end, as a study needs. Without one, the adaptive method stops as soon as
    its model is good enough.

    `adopted` is called once a new model is in use. The person may leave before that.
    """
    spell_all = word is not None or app.settings.text("p300.method") == "classic"
    after_flash_notice(
        app.shell, _Calibration(app, word or CALIBRATION_WORD, spell_all, adopted).check_electrodes
    )


def _learn(responses: Responses, folder: Path, name: str, last: bool) -> _Learned | None:
    """Trains a model for each method. Returns None if another letter is needed first."""
    from gazebrowser.decoding.p300.training import good_enough, train
    from gazebrowser.recording.p300_responses import responses_as_arrays

    if not (last or good_enough(responses)):
        return None
    keep_calibration(folder, name, responses_as_arrays(responses))
    models = {method: train(responses, method) for method in METHODS}
    return _Learned(models, mean_response(responses), examples_of(models["adaptive"], responses))


class _Calibration:
    """Leads from the electrode check, through the spelling and the training, to the result."""

    def __init__(self, app: App, word: str, spell_all: bool, adopted: Callable[[P300Model], object]) -> None:
        self._app = app
        self._word = word
        self._spell_all = spell_all
        self._adopted = adopted
        self._eeg = app.eeg
        self._recent = RecentSignal(_JUDGED_S)
        self._faults = CalibrationFaults()

    def check_electrodes(self) -> None:
        def start() -> None:
            screen.close()
            spelling = CopySpelling(self._word, pace_of(self._app.settings), _repetitions(self._app))
            spelling.due = len(self._word) if self._spell_all else _FEWEST_LETTERS
            self._faults = CalibrationFaults()
            self._eeg.waves.add(self._note_faults)
            run = _SpellingRun(self._app, spelling, self._train)
            run.screen.left.add(lambda: self._eeg.waves.remove(self._note_faults))

        screen = ElectrodesScreen(self._app.shell, start, self._advice)
        self._eeg.fresh.add(self._recent.add)
        screen.left.add(lambda: self._eeg.fresh.remove(self._recent.add))
        screen.left.add(self._poll(lambda: self._judge(screen)).deleteLater)
        self._app.shell.open(screen)

    def _note_faults(self, _chunk: SignalChunk) -> None:
        self._faults.note(self._eeg.bad_electrodes)

    def _advice(self) -> str:
        if self._eeg.simulated:
            return tr("This EEG is simulated. It responds to the cell under the mouse pointer.")
        return tr("Letters are marked in turn. Look at each, keep still, and count its flashes.")

    def _poll(self, action: Callable[[], object]) -> QTimer:
        timer = QTimer(self._app.window)
        timer.timeout.connect(action)
        timer.start(_POLL_MS)
        return timer

    def _judge(self, screen: ElectrodesScreen) -> None:
        recent = self._recent.joined()
        verdicts = {}
        if self._eeg.live and recent and recent.time - recent.times[0] >= _LEAST_JUDGED_S:
            verdicts = electrode_verdicts(
                recent.channels, recent.data, recent.rate_hz, self._eeg.bad_electrodes
            )
        if verdicts != screen.verdicts:
            screen.verdicts = verdicts
            self._app.shell.refresh()

    def _train(self, screen: SpellingScreen) -> None:
        app = self._app
        simulated = self._eeg.simulated
        spelling = screen.spelling
        name = "p300-simulated" if simulated else "p300"
        responses = spelling.responses()
        responses = replace(responses, epochs=self._faults.blanked(responses.epochs, responses.channels))
        job = partial(_learn, responses, app.profile.folder, name, spelling.due == len(spelling.word))
        app.background.train(job, partial(self._conclude, screen, simulated))

    def _conclude(
        self, screen: SpellingScreen, simulated: bool, learned: _Learned | None, fault: str
    ) -> None:
        app = self._app
        if learned is None and not fault:
            screen.add_letter()
            return
        screen.close()
        if learned is None:
            app.shell.notices.show_briefly(fault, "alert-outline")
            self.check_electrodes()
            return
        models, response, cued = learned
        model = models[app.part(P300Models).key.method]

        def adopt() -> None:
            app.part(P300Models).adopt_all(models.values(), simulated, cued)
            self._adopted(model)

        app.shell.open(P300ResultScreen(app.shell, model, response, self.check_electrodes, adopt))
        if model.usable:  # a poor one must not replace the one that the person depends on
            adopt()
