"""The kinds of training run. Each returns its screen; closing that stops the run.

`done` is called once, with None if the run was left or nothing could be learned.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from datetime import date
from typing import TYPE_CHECKING, NamedTuple

from PyQt6.QtCore import QTimer

from gazebrowser.core.resources import resource
from gazebrowser.core.samples import SignalChunk
from gazebrowser.core.sides import Side
from gazebrowser.core.wording import tr
from gazebrowser.decoding.electrode_guard import CalibrationFaults
from gazebrowser.decoding.imagery.tasks import CUE_CODES, REST, TRIAL_END_CODE
from gazebrowser.features.imagery.commands import Commands
from gazebrowser.features.imagery.cues import RunScreen
from gazebrowser.features.imagery.handball import HandballScreen
from gazebrowser.features.imagery.models import ImageryModels
from gazebrowser.features.imagery.reliabilities import Reliabilities
from gazebrowser.features.imagery.rules.cued_trials import TIMINGS, CuedTrial, CuedTrials, Phase, Timing
from gazebrowser.features.imagery.rules.handball import Match
from gazebrowser.features.imagery.stored.progress import ImageryProgress, Tally

if TYPE_CHECKING:
    from gazebrowser.app.application import App
    from gazebrowser.decoding.imagery.model import ImageryModel, LiveDecoding

_BEEP = resource("assets", "practice", "sounds", "beep.wav")
_CHEER = resource("assets", "practice", "sounds", "right.wav")
_BASELINE_S = 5.0
LONGEST_TRY_S = 10.0
_WATCH_MS = 250
# MAMEM's codes, from its appendix 9.2.
_CODES = {Phase.BASELINE: ("32775",), Phase.CROSS: ("768", "786"), Phase.IMAGERY: ("781",)}
_BASELINE_END_CODE = "32776"
_RUN_END_OFFSET = 100  # added to the code of a run's start


class Quiet(NamedTuple):
    """The stray commands of a run in which none was wanted."""

    commands: int
    seconds: float

    @property
    def a_minute(self) -> float:
        return 60 * self.commands / self.seconds


def calibration_run(
    app: App,
    done: Callable[[ImageryModel | None], object],
    each: int | None = None,
    tasks: Sequence[str] | None = None,
    timing: Timing | None = None,
    code: int = 103,
    rests: int = 0,
) -> RunScreen:
    """Records cued trials with no feedback, and trains a model on them.

    Each task gets `each` trials, but rest gets `rests` if that is given. `code` is the marker of the run's
    start, and that of its end is 100 more.
    """
    tasks = tasks or [*app.settings.text("imagery.tasks").split(","), REST]
    counts = _counts(app, tasks, each)
    if rests:
        counts[REST] = rests
    run = _Run(app, tr("Calibration"), counts, timing or _timing(app), code, live=False)

    def learned(model: ImageryModel | None) -> None:
        run.screen.close()
        done(model)

    def ended(whole: bool) -> None:
        if whole:
            app.part(ImageryModels).learn(run.fit_chunks(), run.course.trials, learned)
        else:
            learned(None)

    return run.start(ended)


def feedback_run(
    app: App,
    done: Callable[[Tally | None], object],
    each: int | None = None,
    timing: Timing | None = None,
    code: int = 105,
    longest_s: float = LONGEST_TRY_S,
) -> RunScreen:
    """Runs practice with Leeb's feedback, in which evidence fills the bar.

    Without a calibration it waits, and says so.
    """
    tasks = app.part(Commands).tasks
    timing = timing or _timing(app)._replace(imagery_s=longest_s)
    run = _Run(app, tr("Practice"), _counts(app, tasks, each), timing, code, live=True)

    def ended(whole: bool) -> None:
        tally = Tally.of((Side(tasks.index(trial.task)), trial.command) for trial in run.course.trials)
        if whole:
            ImageryProgress(app.profile.documents, app.eeg.simulated).add(date.today(), tally)
            _note_reliability(app, tasks, run.course.trials)
        run.screen.close()
        done(tally if whole else None)

    return run.start(ended)


def handball_run(
    app: App, done: Callable[[Match | None], object], each: int | None = None, code: int = 105
) -> RunScreen:
    """Runs MAMEM's handball game. For 4 s the bar shows the classifier's raw output, which drives a ball."""
    counts = _counts(app, app.part(Commands).tasks, each)
    run = _HandballRun(app, tr("Handball"), counts, TIMINGS["mamem"], code, live=True)

    def ended(whole: bool) -> None:
        run.screen.close()
        done(run.screen.match if whole else None)

    return run.start(ended)


def no_command_run(app: App, done: Callable[[Quiet | None], object], seconds: float = 60.0) -> RunScreen:
    """Runs a trial in which the bar follows the decoder, and the person tries to give no command."""
    timing = Timing(cross_s=0, cue_s=0, imagery_s=seconds, break_s=(0, 0))
    run = _Run(app, tr("Practise giving no command"), {REST: 1}, timing, code=None, live=True)
    run.counts_only = True

    def ended(whole: bool) -> None:
        run.screen.close()
        done(Quiet(run.screen.strays, seconds) if whole else None)

    return run.start(ended)


def _note_reliability(app: App, tasks: Sequence[str], trials: Sequence[CuedTrial]) -> None:
    """Tells the tree how many of the commands were right. A trial with no command costs only time."""
    reliabilities = app.part(Reliabilities)
    reliability = reliabilities.of_imagery()
    given = [(Side(tasks.index(one.task)), one.command) for one in trials if one.command is not None]
    reliability.practise(given)
    for trial in trials:
        reliability.note_time(trial.stop - trial.start + app.settings.number("imagery.between_s"))
    reliabilities.save()


def _timing(app: App) -> Timing:
    return TIMINGS[app.settings.text("imagery.timing")]


def _counts(app: App, tasks: Sequence[str], each: int | None) -> dict[str, int]:
    return dict.fromkeys(tasks, each or round(app.settings.number("imagery.trials")))


class _Run:
    """Leads through the trials, marks their phases, and keeps the EEG of a calibration."""

    screen_kind: type[RunScreen] = RunScreen
    accumulates = True

    def __init__(
        self, app: App, title: str, counts: Mapping[str, int], timing: Timing, code: int | None, live: bool
    ) -> None:
        self.chunks: list[SignalChunk] = []
        self.counts_only = False  # whether a command is only counted, and ends no trial
        self._faults = CalibrationFaults()
        self.course = CuedTrials(counts, timing, _BASELINE_S)
        self._app = app
        self._code = code
        self._live = live
        self._eeg = app.eeg
        self._commands = app.part(Commands)
        self.screen = self.screen_kind(app.shell, title, self.course, self._commands.tasks if live else None)
        self._ended: Callable[[bool], object] | None = None
        self._in_baseline = False
        self._timer = QTimer(app.window)

    def start(self, ended: Callable[[bool], object]) -> RunScreen:
        """Opens the run's screen. `ended` is called once, with whether the run was completed."""
        app = self._app
        self._ended = ended
        self._mark(self._code)
        self.course.entered.add(self._entered)
        self._eeg.rhythms.add(self._feed)
        self._timer.timeout.connect(self._update)
        self._timer.start(_WATCH_MS)
        self.screen.left.add(self._end)
        app.shell.open(self.screen)
        self._commands.steering.divert(
            self.screen, self._command if self._live and self.accumulates else None
        )
        self._update()
        return self.screen

    def fit_chunks(self) -> list[SignalChunk]:
        """Returns the EEG to train on, with the electrodes blanked that were bad for too much of it."""
        return [
            replace(chunk, data=self._faults.blanked(chunk.data, chunk.channels)) for chunk in self.chunks
        ]

    def _mark(self, *codes: object, time: float | None = None) -> None:
        for code in filter(None, codes):
            self._app.events.mark(str(code), time)

    def _feed(self, chunk: SignalChunk) -> None:
        if not self._live and self._app.screen is self.screen:
            self.chunks.append(chunk)
            self._faults.note(self._eeg.bad_electrodes)
        self._update()

    def _update(self) -> None:
        app = self._app
        screen = self.screen
        course = self.course
        if self._live:
            fault = self._commands.fault
        elif self._eeg.live:
            fault = ""
        else:
            fault = tr("Waiting for EEG…")
        if fault or app.screen is not screen:
            course.interrupt()
        else:
            course.advance(app.clock())
        if course.phase is Phase.DONE:
            self._end()
            return
        self._commands.cued = course.task if course.phase in (Phase.CUE, Phase.IMAGERY) else None
        if course.phase is not Phase.IMAGERY and app.screen is screen:
            self._commands.reset(0)
        if screen.follow(fault, self._lean()):
            app.shell.refresh()

    def _lean(self) -> float:
        return self._commands.lean

    def _entered(self, phase: Phase, now: float) -> None:
        course = self.course
        events = self._app.events
        if self._in_baseline:
            self._mark(_BASELINE_END_CODE, time=now)
        self._in_baseline = phase is Phase.BASELINE
        self._mark(*_CODES.get(phase, ()), time=now)
        if phase is Phase.CROSS and course.timing.beeps:
            self._app.shell.sound(_BEEP)
        elif phase is Phase.CUE:
            self.screen.strays = 0
            self._mark(CUE_CODES.get(course.task), time=now)
            events.emit("cue", now, task="imagery", label=course.task)
        elif phase is Phase.BREAK:
            self._mark(TRIAL_END_CODE, time=now)
            if self._live and not self.counts_only:
                self._decided(course.trials[-1], now)

    def _decided(self, trial: CuedTrial, now: float, **more: object) -> None:
        decided = None if trial.command is None else self._commands.tasks[trial.command]
        self._app.events.emit("decision", now, task="imagery", label=trial.task, decided=decided, **more)

    def _command(self, side: Side) -> None:
        if not self.counts_only:
            self.course.decide(side, self._app.clock())
        elif self.course.phase is Phase.IMAGERY and self._commands.tasks[side] != REST:
            self.screen.strays += 1

    def _end(self) -> None:
        ended = self._ended
        self._ended = None
        if ended is None:
            return
        self._timer.stop()
        self._timer.deleteLater()
        self._eeg.rhythms.remove(self._feed)
        self._commands.cued = None
        self._mark(self._code and self._code + _RUN_END_OFFSET)
        self._app.shell.refresh()
        ended(self.course.phase is Phase.DONE)


class _HandballRun(_Run):
    """A run of handball. It decodes for itself, since no evidence is accumulated and no trial ends early."""

    screen_kind = HandballScreen
    accumulates = False
    screen: HandballScreen
    _decoding: LiveDecoding | None = None

    def _feed(self, chunk: SignalChunk) -> None:
        model = self._app.part(ImageryModels).fitting()[0]
        if model is not None:
            from gazebrowser.decoding.imagery.model import LiveDecoding

            if self._decoding is None or self._decoding.model is not model:
                self._decoding = LiveDecoding(model, raw=True)
            for _, (left, right) in self._decoding.feed(chunk):
                if self.course.phase is Phase.IMAGERY:
                    self.screen.match.push(right - left)
        self._update()

    def _lean(self) -> float:
        return self.screen.match.output

    def _entered(self, phase: Phase, now: float) -> None:
        if phase is Phase.CROSS:
            self.screen.match.throw_in()
        super()._entered(phase, now)

    def _decided(self, trial: CuedTrial, now: float, **more: object) -> None:
        match = self.screen.match
        goal = match.blow_whistle(Side(self._commands.tasks.index(trial.task)))
        if goal:
            self._app.shell.sound(_CHEER)
        super()._decided(trial._replace(command=match.side), now, goal=goal)
