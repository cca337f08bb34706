"""The training menu: from each of its tiles, through a run, to the result."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

from gazebrowser.core.wording import tr, tr_plural
from gazebrowser.features.imagery.aids import AidsScreen
from gazebrowser.features.imagery.models import ImageryModels
from gazebrowser.features.imagery.reliabilities import Reliabilities, forecast
from gazebrowser.features.imagery.rules.cued_trials import TIMINGS
from gazebrowser.features.imagery.rules.handball import Match
from gazebrowser.features.imagery.runs import (
    Quiet,
    calibration_run,
    feedback_run,
    handball_run,
    no_command_run,
)
from gazebrowser.features.imagery.screens import (
    FeaturesScreen,
    ImageryScreen,
    NoteScreen,
    ProgressScreen,
    TasksScreen,
    readiness,
)
from gazebrowser.features.imagery.stored.progress import ImageryProgress, Tally
from gazebrowser.screens.view import Button

if TYPE_CHECKING:
    from gazebrowser.app.application import App
    from gazebrowser.decoding.imagery.model import ImageryModel

_FEW_STRAYS_A_MINUTE = 1.0


class TrainingMenu:
    """Opens imagery's training runs, and shows their results."""

    def __init__(self, app: App) -> None:
        self._app = app
        self._shell = app.shell
        self._eeg = app.eeg
        self._models = app.part(ImageryModels)

    def open(self) -> None:
        self._shell.open(ImageryScreen(self._shell, self._status, self._tiles))

    def _progress(self) -> ImageryProgress:
        return ImageryProgress(self._app.profile.documents, self._eeg.simulated)

    def _status(self) -> str:
        if self._eeg.device is None:
            return tr("No EEG headset is chosen. Choose one under Settings, Devices.")
        if self._eeg.simulated:
            return tr("This EEG is simulated. It follows the cues by itself.")
        return self._models.fitting()[1] or f"{readiness(self._progress())}\n{self._forecast()}"

    def _forecast(self) -> str:
        if self._models.stored()[0] is None:
            return ""
        reliability = self._app.part(Reliabilities).of_imagery()
        return forecast(reliability.accuracy, reliability.command_s)

    def _tiles(self) -> Sequence[Button]:
        shell = self._shell
        model = self._models.fitting()[0] if self._eeg.device else None
        features = (lambda: shell.open(FeaturesScreen(shell, model))) if model else None
        tiles = [
            Button("calibrate", tr("Calibrate"), "head-cog-outline", self._calibrate),
            Button("practise", tr("Practise"), "arrow-left-right-bold", self._practise if model else None),
            Button("handball", tr("Handball"), "handball", self._play if model else None),
            Button("no_command", tr("Give no command"), "meditation", self._keep_quiet if model else None),
            Button("tasks", tr("Mental tasks"), "format-list-checks", lambda: shell.open(TasksScreen(shell))),
            Button("task_aids", tr("Get to know the tasks"), "school-outline", self._show_aids),
            Button("features", tr("Features"), "grid", features),
            Button(
                "progress",
                tr("Progress"),
                "chart-bar",
                lambda: shell.open(ProgressScreen(shell, self._progress(), self._forecast())),
            ),
        ]
        if self._eeg.device is None:
            simulate = partial(shell.settings.set, "devices.eeg", "simulated")
            return [*tiles, Button("simulate", tr("Try simulated EEG"), "flask-outline", simulate)]
        return [*tiles, Button("signals", tr("Signals"), "pulse", shell.addresses["signals"])]

    def _calibrate(self) -> None:
        settings = self._app.settings
        timing = TIMINGS[settings.text("imagery.timing")]
        tasks_with_rest = len(settings.text("imagery.tasks").split(",")) + 1
        trials = settings.number("imagery.trials") * tasks_with_rest
        trial_s = sum((timing.cross_s, timing.cue_s, timing.imagery_s)) + sum(timing.break_s) / 2
        minutes = max(2, round(trials * trial_s / 60))
        how = tr("Imagine each task for as long as its sign shows. Keep your body, jaw and eyes still.")
        duration = tr_plural(
            "It takes about {minutes} minute.", "It takes about {minutes} minutes.", minutes, minutes=minutes
        )
        body = f"{how} {duration}"
        start = partial(calibration_run, self._app, self._calibrated)
        self._shell.open(NoteScreen(self._shell, tr("Calibrate"), body, start))

    def _calibrated(self, model: ImageryModel | None) -> None:
        if model is not None:
            use = None if model.score.usable else partial(self._models.adopt, model)
            self._shell.open(FeaturesScreen(self._shell, model, use))

    def _practise(self) -> None:
        body = tr("Imagine the task that is shown, until the bar reaches its end.")
        start = partial(feedback_run, self._app, self._practised)
        self._shell.open(NoteScreen(self._shell, tr("Practise"), body, start))

    def _practised(self, tally: Tally | None) -> None:
        if tally is not None:
            hits = tally.left_hits + tally.right_hits
            count = tally.lefts + tally.rights
            heading = tr_plural(
                "{hits} hit in {count} trials", "{hits} hits in {count} trials", hits, hits=hits, count=count
            )
            index = tr("Youden index: {index}.", index=f"{tally.youden:.2f}")
            body = f"{index} {readiness(self._progress())}\n{self._forecast()}"
            self._shell.open(NoteScreen(self._shell, heading, body))

    def _play(self) -> None:
        body = tr("Imagine the task that is shown, to drive the ball into the goal on its side.")
        start = partial(handball_run, self._app, self._played)
        self._shell.open(NoteScreen(self._shell, tr("Handball"), body, start))

    def _played(self, match: Match | None) -> None:
        if match is not None:
            heading = tr("Goals: {goals} of {count}", goals=match.goals, count=match.throws)
            self._shell.open(NoteScreen(self._shell, heading, ""))

    def _show_aids(self) -> None:
        self._shell.open(AidsScreen(self._app))

    def _keep_quiet(self) -> None:
        body = tr(
            "To read a page, you must be able to give no command. For one minute, keep the bar away from both ends."
        )
        start = partial(no_command_run, self._app, self._kept_quiet)
        self._shell.open(NoteScreen(self._shell, tr("Give no command"), body, start))

    def _kept_quiet(self, quiet: Quiet | None) -> None:
        if quiet is not None:
            advice = tr("A carer can raise the certainty needed for left and right in the settings.")
            body = (
                advice
                if quiet.a_minute > _FEW_STRAYS_A_MINUTE
                else tr("You gave few enough commands to read in peace.")
            )
            heading = tr("Commands that you did not mean: {count}", count=quiet.commands)
            self._shell.open(NoteScreen(self._shell, heading, body))
