"""The mental tasks as people see them, and the screen of a training run."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from PyQt6.QtGui import QPainter

from gazebrowser.core.geometry import Rect
from gazebrowser.core.hook import Hook
from gazebrowser.core.wording import tr, translatable
from gazebrowser.decoding.imagery.tasks import REST
from gazebrowser.features.imagery.rules.cued_trials import CuedTrials, Phase
from gazebrowser.overlays.look import ColourRole, Look
from gazebrowser.overlays.strip import SIDE_ICONS, draw_bar
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.view import Text, View


class TaskCue(NamedTuple):
    """A mental task's name, sign and instruction."""

    name: str
    icon: str
    how: str


CUES = {
    "left": TaskCue(
        translatable("Left hand"), "arrow-left-bold", translatable("Feel your left hand open and close.")
    ),
    "right": TaskCue(
        translatable("Right hand"), "arrow-right-bold", translatable("Feel your right hand open and close.")
    ),
    "feet": TaskCue(
        translatable("Feet"), "arrow-up-bold", translatable("Feel both feet press down and let go.")
    ),
    "navigation": TaskCue(
        translatable("Home", "the mental task of walking through one's home"),
        "home-outline",
        translatable("Go through your home, from room to room."),
    ),
    "music": TaskCue(translatable("Tune"), "music", translatable("Hear a tune that you know well.")),
    "face": TaskCue(
        translatable("Face"), "face-woman-outline", translatable("Picture a face: eyes, nose and mouth.")
    ),
    "rotation": TaskCue(
        translatable("Hourglass"), "timer-sand", translatable("Picture an hourglass that turns over.")
    ),
    "sums": TaskCue(
        translatable("Sums"),
        "calculator-variant-outline",
        translatable("Start at 100, and keep taking away 3."),
    ),
    REST: TaskCue(translatable("Rest"), "square-rounded", translatable("Relax, and stay attentive.")),
}
_BAR_STEPS = 60


def task_names(tasks: tuple[str, str]) -> tuple[str, str]:
    """Returns the translated names of two tasks."""
    return tr(CUES[tasks[0]].name), tr(CUES[tasks[1]].name)


@dataclass(frozen=True)
class FeedbackBar:
    """Paints the bar that leans towards the task that the decoder sees."""

    rect: Rect
    look: Look
    lean: float
    names: tuple[str, str]

    def __call__(self, painter: QPainter) -> None:
        draw_bar(painter, self.rect, self.look, self.lean, self.names)


@dataclass(frozen=True)
class _Pacer:
    """Paints a bar that fills as the trial's time passes. It stands in for the feedback in a calibration."""

    rect: Rect
    look: Look
    share: float
    task: str

    def __call__(self, painter: QPainter) -> None:
        look = self.look
        track = self.rect.inset(0.2 * self.rect.width, 0.25 * self.rect.height)
        look.card(painter, track, "card", "soft_ink")
        half = self.share * (track.width / 2 - look.radius)
        left = 0.0 if self.task == "right" else half
        right = 0.0 if self.task == "left" else half
        look.fill(painter, Rect(track.centre.x - left, track.y + 4, left + right, track.height - 8), "accent")


class RunScreen(Screen):
    """Shows the cross, the cue and the feedback bar of each trial."""

    name = "imagery_run"
    sets_up = "imagery"

    def __init__(self, shell: Shell, title: str, course: CuedTrials, pair: tuple[str, str] | None) -> None:
        """`pair` names the two tasks between which the bar follows the decoder. A calibration has none."""
        super().__init__(shell)
        self.course = course
        self.strays = 0  # commands, where none were wanted
        self.left: Hook[[]] = Hook()
        self._title = title
        self._pair = pair
        self._fault = ""
        self._lean = 0.0
        self._state: object = None

    def closed(self) -> None:
        self.left()

    def follow(self, fault: str, lean: float) -> bool:
        """Takes the present fault and the decoder's lean, and returns whether there is something new to show."""
        course = self.course
        before = self._state
        share = course.share(self.shell.clock()) if course.phase is Phase.IMAGERY else 0.0
        self._fault = fault
        self._lean = round((lean if self._pair else share) * _BAR_STEPS) / _BAR_STEPS
        self._state = (fault, self._lean, course.phase, self.strays, self._progress())
        return self._state != before

    def compose(self) -> View:
        course = self.course
        layout = self.shell.layout
        look = layout.look
        count = len(course.order)
        view = View(self._title, "head-lightbulb-outline", progress=self._progress())
        if count > 1:
            number = min(len(course.trials) + 1, count)
            view.subtitle = tr("Trial {number} of {count}", number=number, count=count)
        area = self._cue_area(view)
        # All of it lies close together, so that the eyes need not move.
        side = min(4 * look.degree, area.height / 3)
        line = look.line_height(1.6)
        block = Rect.around(area.centre, min(area.width, 46 * look.em), side + 2.2 * line + 3 * look.em)
        sign, rest = block.split_top(side)
        heading, rest = rest.split_top(line)
        advice, bar = rest.split_top(1.2 * line)
        icon, role, name, how = self._words()
        if icon:
            view.texts.append(Text(sign, "", role=role, icon=icon))
        view.texts += [Text(heading, name, 1.6, bold=True), Text(advice, how, 1.1, "soft_ink")]
        if course.phase in (Phase.CUE, Phase.IMAGERY):
            view.painters.append(
                FeedbackBar(bar, look, self._lean, task_names(self._pair))
                if self._pair
                else _Pacer(bar, look, self._lean, course.task)
            )
        return self.add_panels(view)

    def _cue_area(self, view: View) -> Rect:
        """Puts what else is shown into `view`, and returns the room that is left."""
        return self.shell.layout.content

    def _progress(self) -> int:
        course = self.course
        if len(course.order) == 1 and course.phase is Phase.IMAGERY:
            return round(100 * course.share(self.shell.clock()))
        return round(100 * len(course.trials) / len(course.order))

    def _words(self) -> tuple[str, ColourRole, str, str]:
        """Returns an icon, its colour, a heading and a line of advice for the present phase."""
        course = self.course
        cue = CUES[course.task]
        if course.phase is Phase.DONE:
            return "timer-sand", "accent", tr("Learning your response…"), ""
        if course.phase is Phase.WAITING:
            return "timer-sand", "soft_ink", "", self._fault
        if course.phase is Phase.BASELINE:
            return "plus", "ink", "", tr("Relax, keep still, and look at the cross.")
        if course.phase is Phase.CROSS:
            return "plus", "ink", "", ""
        if course.phase is not Phase.BREAK:
            strays = tr("Commands so far: {count}", count=self.strays)
            return cue.icon, "accent", tr(cue.name), strays if self.strays else tr(cue.how)
        if self._pair is None or len(course.order) == 1:
            return "", "ink", "", ""
        return self._outcome(self._pair)

    def _outcome(self, pair: tuple[str, str]) -> tuple[str, ColourRole, str, str]:
        last = self.course.trials[-1]
        if last.command is None:
            return "timer-off-outline", "soft_ink", tr("No command"), ""
        icon = SIDE_ICONS[last.command]
        if pair[last.command] == last.task:
            return icon, "good", tr("Hit"), ""
        return icon, "caution", tr("Miss"), ""
