"""The steps of motor imagery: its runs, its exercises, the alpha frequency, readiness and spelling."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal

from gazebrowser.core.declarations import DEFAULT_METHOD
from gazebrowser.core.resources import resource
from gazebrowser.core.samples import SignalChunk
from gazebrowser.core.wording import tr, translatable
from gazebrowser.decoding.imagery.tasks import REST, TASKS
from gazebrowser.devices.eeg.simulated import SimulatedEeg
from gazebrowser.features.imagery.aids import AidScreen
from gazebrowser.features.imagery.models import ImageryModels
from gazebrowser.features.imagery.rules.aids import AIDS
from gazebrowser.features.imagery.rules.cued_trials import Phase
from gazebrowser.features.imagery.runs import LONGEST_TRY_S, calibration_run, feedback_run, handball_run
from gazebrowser.features.imagery.screens import readiness
from gazebrowser.features.imagery.stored.progress import ImageryProgress
from gazebrowser.features.practice.rules.scenarios import GOOD_ACCURACY
from gazebrowser.features.tree.rules.spelling import ALPHABET, WORDS, TreeSpelling
from gazebrowser.features.tree.spelling import TreeSpellingScreen
from gazebrowser.study.screens import Message, RestScreen
from gazebrowser.study.step import REHEARSAL_S, Step, continue_button
from gazebrowser.study.toml_file import TomlTable

if TYPE_CHECKING:
    from gazebrowser.decoding.imagery.alpha import AlphaPeaks
    from gazebrowser.decoding.imagery.model import ImageryModel

Eyes = Literal["closed", "opening", "open", "done"]

_FEWEST_TO_LEARN = 5
_CHIME = resource("assets", "practice", "sounds", "doorbell.wav")
_OPENING_S = 2.0  # for the eyes to open after the chime


class Imagery(Step):
    """A run of motor imagery: a calibration, or a run with feedback."""

    icon = "head-lightbulb-outline"
    kind_name = translatable("Imagined movement")

    def read(self, table: TomlTable) -> None:
        self._handball = table.flag("handball", False)
        self._feedback = table.flag("feedback", False) or self._handball
        self._trials_per_task = table.count("trials", 10, 1 if self._feedback else _FEWEST_TO_LEARN, 200)
        self._code = table.count("code", 105 if self._feedback else 103, 101, 108)
        self._rests = 0
        self._runs = 1
        if not self._feedback:  # a feedback run has the tasks of its calibration
            self._tasks = list(dict.fromkeys(table.choices("tasks", (*TASKS, REST), ("left", "right"))))
            if len(self._tasks) < 2:
                raise table.fault("tasks", "give two tasks or more")
            if REST in self._tasks:
                self._rests = table.count("rest_trials", self._trials_per_task, _FEWEST_TO_LEARN, 400)
            self._runs = table.count("most_runs", 1, 1, 10)
        elif not self._handball:
            self._longest_s = table.number("longest_seconds", LONGEST_TRY_S, 2, 600)

    def shorten(self) -> None:
        self._trials_per_task = 1 if self._feedback else _FEWEST_TO_LEARN
        self._runs = 1
        self._rests = min(self._rests, _FEWEST_TO_LEARN)

    def show(self) -> None:
        def ended(model: ImageryModel | None = None) -> None:
            if screen is self._screen and screen.course.phase is Phase.DONE:
                self._ended(model)

        app = self.app
        trials_per_task = self._trials_per_task
        code = self._code
        if self._handball:
            screen = handball_run(app, lambda _: ended(), trials_per_task, code)
        elif self._feedback:
            screen = feedback_run(
                app, lambda _: ended(), trials_per_task, code=code, longest_s=self._longest_s
            )
        else:
            screen = calibration_run(app, ended, trials_per_task, self._tasks, code=code, rests=self._rests)
        self._screen = screen

    def status(self) -> str:
        course = self._screen.course
        count = len(course.order)
        return tr("Trial {number} of {count}", number=min(len(course.trials) + 1, count), count=count)

    def _ended(self, model: ImageryModel | None) -> None:
        if model is not None:
            self.emit("calibrated", task="imagery", method=model.method, accuracy=model.score.accuracy)
            if not model.score.usable:  # a study goes on with a poor one too, and says so
                self.app.part(ImageryModels).adopt(model)
                self.app.shell.notices.show_briefly(model.score.verdict(), "alert-outline")
        run = self.memo.setdefault("run", 1)
        if run >= self._runs or (model is not None and model.score.accuracy > GOOD_ACCURACY):
            self.finish()
        elif self.run.step is self:
            self.memo["run"] += 1
            self.run.save()
            self.run.hold(tr("Run {number} of at most {count} comes next.", number=run + 1, count=self._runs))


class TaskAid(Step):
    """One run of the exercise that teaches a mental task."""

    icon = "school-outline"
    kind_name = translatable("Get to know the tasks")

    def read(self, table: TomlTable) -> None:
        self._task = table.choice("task", list(AIDS))
        self._trials = table.count("trials", AIDS[self._task].trials, 1, 200)

    def shorten(self) -> None:
        self._trials = 1

    def show(self) -> None:
        self.app.shell.open(AidScreen(self.app, self._task, self._trials, self.finish))


class AlphaFrequency(Step):
    """Rest with the eyes closed and then open, from which the alpha frequency follows."""

    icon = "sine-wave"
    kind_name = translatable("Alpha frequency")

    def read(self, table: TomlTable) -> None:
        self._length_s = table.number("seconds", 180, REHEARSAL_S, 900)
        self.settings.setdefault("input.method", DEFAULT_METHOD)  # any other would move beside the cross
        self.settings.setdefault("sounds", True)

    def shorten(self) -> None:
        self._length_s = REHEARSAL_S

    def show(self) -> None:
        self._chunks: dict[str, list[SignalChunk]] = {"closed": [], "open": []}
        self.listen(self.app.eeg.fresh, self._keep)
        self.undo.callback(self._simulate, False)
        self._enter("closed", self._length_s)
        body = tr("Keep them closed until you hear a chime. Then look at the cross.")
        self._screen = self.say(lambda: Message("eye-closed", tr("Close your eyes"), body))

    def tick(self, step_s: float) -> None:
        if self._eyes == "done" or self.app.screen is not self._screen:
            return
        self._left_s -= step_s
        if self._left_s > 0:
            return
        if self._eyes == "closed":
            self._enter("opening", _OPENING_S)
            self.app.shell.sound(_CHIME)
            before = self._screen
            self._screen = RestScreen(self.app.shell)
            self.app.shell.open(self._screen)
            before.close()
        elif self._eyes == "opening":
            self._enter("open", self._length_s)
        else:
            self._enter("done", 0)
            chunks = self._chunks
            self.app.background.run(
                lambda: _peaks(chunks["closed"], chunks["open"]),
                lambda peaks, _: self._found(peaks) if chunks is self._chunks else None,
            )

    def status(self) -> str:
        eyes = tr("Eyes closed") if self._eyes == "closed" else tr("Eyes open")
        return f"{eyes}. {tr('{seconds} s are left.', seconds=max(0, round(self._left_s)))}"

    def _enter(self, eyes: Eyes, length_s: float) -> None:
        self._eyes = eyes
        self._left_s = length_s
        self._simulate(eyes == "closed")
        if eyes in self._chunks:
            self.emit("cue", task="alpha", label=f"eyes_{eyes}")

    def _simulate(self, closed: bool) -> None:
        if isinstance(device := self.app.eeg.device, SimulatedEeg):
            device.brain.eyes_closed = closed

    def _keep(self, chunk: SignalChunk) -> None:
        if self._eyes in self._chunks and self.app.screen is self._screen:
            self._chunks[self._eyes].append(chunk)

    def _found(self, peaks: AlphaPeaks | None) -> None:
        if self.run.step is not self or self.run.state != "running":
            return
        alpha_hz = peaks.alpha_hz if peaks else None
        self.emit("alpha", alpha_hz=alpha_hz, **(peaks._asdict() if peaks else {}))
        self.app.settings.set("imagery.alpha_hz", alpha_hz or 0)
        self.app.shell.notices.show_briefly(
            tr("The alpha frequency is {hertz} Hz.", hertz=f"{alpha_hz:g}")
            if alpha_hz
            else tr("No alpha rhythm answered to the eyes. The calibration will estimate it.")
        )
        self.finish()


def _peaks(closed: list[SignalChunk], opened: list[SignalChunk]) -> AlphaPeaks | None:
    from gazebrowser.decoding.imagery.alpha import alpha_peaks  # loads SciPy

    return alpha_peaks(closed, opened)


class Readiness(Step):
    """Decides by Leeb's criterion whether the participant goes on, repeats this phase, or ends the study."""

    icon = "chart-bar"
    kind_name = translatable("Progress")
    measures = False

    def read(self, table: TomlTable) -> None:
        self._most_sessions = table.count("most_sessions", 10, 2, 100)
        self._lenient = False

    def shorten(self) -> None:
        self._lenient = True

    def show(self) -> None:
        progress = ImageryProgress(self.app.profile.documents, self.app.eeg.simulated)
        run = self.run
        sessions = progress.sessions
        self.emit("readiness", ready=progress.ready, youden=[round(one.youden, 4) for one in sessions])
        heading = tr("Progress")
        body = readiness(progress)
        following = run.index + 1
        if not (progress.ready or self._lenient):
            if len(sessions) >= self._most_sessions:
                body = tr("That was the last session of training.")
                following = len(run.steps)
            else:
                heading = tr("That is all for today")
                following = next(at for at, step in enumerate(run.steps) if step.phase == self.phase)
        self.say(lambda: Message(self.icon, heading, body, [continue_button(lambda: run.finish(following))]))


class TreeSpellingStep(Step):
    """Words to copy with BrainTree's alphabet."""

    icon = "spellcheck"
    kind_name = translatable("Copy the word")

    def read(self, table: TomlTable) -> None:
        self._words = [word.lower() for word in table.texts("words", WORDS)]
        for word in self._words:
            if not 0 < len(word) <= 40 or set(word) - set(ALPHABET):
                raise table.fault(
                    "words", f"{word[:60]!r} cannot be spelled. Use up to 40 of a to z and spaces"
                )
        self.settings.setdefault("input.method", "imagery")

    def shorten(self) -> None:
        self._words = [self._words[0][:2].strip()]

    def show(self) -> None:
        if not (left := self._words[self.memo.setdefault("spelled", 0) :]):
            self.finish()
            return
        self._spelling = TreeSpelling(left[0])
        self._seconds = 0.0
        self._screen = TreeSpellingScreen(self.app.shell, self._spelling, self._spelled)
        self.undo.callback(self._record, self._spelling)
        self.emit("cue", task="tree_spelling", label=left[0])
        self.app.shell.open(self._screen)

    def tick(self, step_s: float) -> None:
        if self.app.screen is self._screen:
            self._seconds += step_s

    def status(self) -> str:
        return f"{self._spelling.word}\n{self._spelling.typed}"

    def _spelled(self) -> None:
        before = self._screen
        self.undo.close()
        self.memo["spelled"] += 1
        self.run.save()
        self.show()
        before.close()

    def _record(self, spelling: TreeSpelling) -> None:
        """Emits the word's result. It runs however the word is left, so that an abandoned one counts too."""
        if spelling.characters:
            self.emit(
                "tree_spelled",
                word=spelling.word,
                typed=spelling.typed,
                correct=spelling.correct,
                characters=spelling.characters,
                performance=spelling.performance,
                seconds=round(self._seconds, 3),
            )
