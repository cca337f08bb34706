"""The first run's steps that try things out: the device, the calibration, the voice and the lessons."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from PyQt6.QtGui import QKeyEvent

from gazebrowser.core.resources import resource
from gazebrowser.core.wording import tr, translatable
from gazebrowser.features.first_run.device_check import Verdict, check_of
from gazebrowser.features.first_run.shown_check import ShownCheck
from gazebrowser.features.first_run.step import Step, question_about
from gazebrowser.features.game.lessons import Lesson
from gazebrowser.features.talk.install import talker_of
from gazebrowser.features.talk.voices import VoicesScreen
from gazebrowser.screens.pictures import Svg
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.view import Button, ButtonStyle, View

if TYPE_CHECKING:
    from gazebrowser.features.first_run.controller import FirstRun

_VERDICTS = {  # the icon and the heading of each state
    "working": ("check-circle-outline", translatable("The device is working")),
    "failing": ("alert-outline", translatable("The device is not working yet")),
    "waiting": ("timer-sand", translatable("Waiting for the device…")),
    "ask": ("cursor-default-outline", translatable("Does the mouse pointer follow the person's eyes?")),
}


class CheckStep(Step):
    """Shows whether the device is really working."""

    name = "setup_check"
    number = 5
    takes_any_key = True

    def __init__(self, guide: FirstRun, key: str, following: Callable[[], Screen]) -> None:
        super().__init__(guide)
        self._following = following
        self._check = ShownCheck(guide.app, self, partial(check_of, guide.app, key))

    @property
    def verdict(self) -> Verdict:
        return self._check.verdict

    def compose(self) -> View:
        check = self._check.start()
        icon, heading = _VERDICTS[self.verdict.state]
        live = check.picture if check.has_picture else None
        return self.explained(icon, tr(heading), self.verdict.advice, live)

    def tiles(self) -> Sequence[Button]:
        remedies = self._check.running.remedies() if self._check.running else []
        style: ButtonStyle = "primary" if self.verdict.state == "failing" and not remedies else "plain"
        return [
            *remedies,
            Button("other_device", tr("Choose another device"), "usb", self.close, style=style),
        ]

    def actions(self) -> Sequence[Button | None]:
        go_on, *others = super().actions()
        if go_on and self.verdict.state in ("failing", "waiting"):
            go_on = replace(go_on, label=tr("Continue anyway"), style="plain")
        return [go_on, *others]

    def following(self) -> Screen:
        return self._following()

    def key_pressed(self, event: QKeyEvent) -> bool:
        return self._check.running is not None and self._check.running.key_pressed(event)

    def closed(self) -> None:
        self._check.stop()


class CalibrationStep(Step):
    """Shows how to place the devices, says what their calibration is, and offers it."""

    name = "setup_calibration"
    number = 6

    def compose(self) -> View:
        declared = self.shell.settings.declared
        method = declared.input_methods[self.guide.method]
        value_of = self.shell.settings.text
        questions = [
            declared.set_up_of(key, value_of(key)) or question_about(self.shell, key)
            for key in method.devices
        ]
        drawing = resource("assets", "pictures", f"{questions[-1].picture}.svg")
        sentences = [
            *dict.fromkeys(question.placing for question in questions),
            *(calibration.explanation for calibration in declared.calibrations_of(method, value_of)),
        ]
        return self.explained(
            partial(Svg, drawing), tr("Put everything in place"), " ".join(map(tr, sentences))
        )

    def tiles(self) -> Sequence[Button]:
        return self.guide.calibrations()

    def following(self) -> Screen:
        step = VoiceStep(self.guide)
        step.speak()
        return step


class VoiceStep(Step):
    """Speaks a sentence, so that the carer can judge the voice and its volume."""

    name = "setup_voice"
    number = 7
    shows_warning = True

    def __init__(self, guide: FirstRun) -> None:
        super().__init__(guide)
        self._talker = guide.app.part(talker_of)

    def speak(self) -> None:
        self._talker.speak(tr("Hello. This is my voice."))

    def compose(self) -> View:
        if self._talker.voiceless:
            advice = tr(
                "Check the speaker, or choose another voice. Until then, the person's words are shown in large letters."
            )
            return self.explained("volume-off", tr("The computer could not speak"), advice)
        advice = tr(
            "Set the volume with the computer's own keys, so that you hear it from the next room. The call for help uses the same volume."
        )
        return self.explained("account-voice", tr("Can you hear the voice?"), advice)

    def tiles(self) -> Sequence[Button]:
        shell = self.shell
        return [
            Button("try_voice", tr("Play it again"), "volume-high", self.speak),
            Button("voice", tr("Voice"), "account-voice", lambda: shell.open(VoicesScreen(self._talker))),
        ]

    def following(self) -> Screen:
        return LessonsStep(self.guide)


class LessonsStep(Step):
    """Hands over to the person, for the three lessons."""

    name = "setup_lessons"
    number = 8

    def compose(self) -> View:
        body = tr(
            "They will open a link, say something and make a practice call. Stay with them. You can help with the mouse."
        )
        return self.explained("school-outline", tr("Now it is the person's turn"), body)

    def tiles(self) -> Sequence[Button]:
        start = partial(self.guide.give_lessons, ReadyStep(self.guide))
        return [Button("start_lessons", tr("Start the practice"), "play", start, style="primary")]

    def actions(self) -> Sequence[Button | None]:
        _, *others = super().actions()
        return [Button("continue", tr("Skip this step"), "arrow-right", self.go_on), *others]

    def following(self) -> Screen:
        return ReadyStep(self.guide)


class ReadyStep(Step):
    """Says what the person has done, offers the phone and the sheet, and ends the first run."""

    name = "setup_ready"
    number = 9
    tile_size = (3.0, 1.0)
    shows_warning = True

    def question(self) -> str:
        return tr("Ready")

    def message(self) -> str:
        if self.guide.lessons.passed == set(Lesson):
            return tr(
                "The person has opened a link, said something and made a practice call. From now on, calls are real."
            )
        return tr(
            "Some of the practice is still to do. Choose “Back” to try it. From now on, calls are real."
        )

    def tiles(self) -> Sequence[Button]:
        guide = self.guide
        detail = tr("The game teaches the browser, a few minutes at a time.")
        play = Button(
            "play", tr("Play the first level"), "lighthouse", partial(guide.finish, play=True), detail=detail
        )
        sheet, phone, *others = guide.extras()
        return [replace(button, style="row") for button in (sheet, phone, play, *others)]

    def actions(self) -> Sequence[Button]:
        return [Button("browse", tr("Start browsing"), "web", self.guide.finish, style="primary")]
