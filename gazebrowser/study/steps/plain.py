"""The steps around the measurements: words, breaks, rest, questionnaires and the device check."""

import math

from gazebrowser.core.declarations import DEFAULT_METHOD
from gazebrowser.core.wording import tr, translatable
from gazebrowser.devices.health import Finding
from gazebrowser.features.signals.watching import watch_signals
from gazebrowser.screens.view import Button
from gazebrowser.study.forms import read_form
from gazebrowser.study.screens import FormScreen, Message, RestScreen
from gazebrowser.study.shipped import find_file
from gazebrowser.study.step import REHEARSAL_S, Step, continue_button
from gazebrowser.study.toml_file import TomlTable

_DEVICES = ("gaze", "eeg", "bio")
_LISTEN_S = 1.0
_EVERY_S = 0.5


class Instructions(Step):
    """Shows a text until the participant continues."""

    kind_name = translatable("Instructions")
    measures = False

    def read(self, table: TomlTable) -> None:
        self._text = table.text("text")
        self.introduction = ""

    def show(self) -> None:
        self.say(
            lambda: Message("information-outline", self.title, self._text, [continue_button(self.finish)])
        )


class Break(Step):
    """A break. It never ends by itself, since the participant may be away."""

    icon = "coffee-outline"
    kind_name = translatable("Break")
    measures = False

    def read(self, table: TomlTable) -> None:
        self._length_s = 60 * table.number("minutes", None, 0.01, 600)
        self._text = self.introduction
        self.introduction = ""

    def shorten(self) -> None:
        self._length_s = min(self._length_s, REHEARSAL_S)

    def show(self) -> None:
        self._left_s = self._length_s
        self.say(self._message)

    def tick(self, step_s: float) -> None:
        before = self.status()
        self._left_s = self._left_s - step_s
        if self.status() != before:
            self.app.shell.refresh()

    def status(self) -> str:
        if self._left_s <= 0:
            return tr("The break is over.")
        return tr("Minutes left: {minutes}", minutes=math.ceil(self._left_s / 60))

    def _message(self) -> Message:
        body = f"{self._text}\n{self.status()}".strip()
        button = continue_button(self.finish, self._left_s > 0)
        return Message("coffee-outline", self.title or tr("Break"), body, [button])


class Rest(Step):
    """Rest with a fixation cross."""

    icon = "plus"
    kind_name = translatable("Looking at a cross")

    def read(self, table: TomlTable) -> None:
        self._length_s = table.number("seconds", None, 0.1, 3600)
        # Any other input method would flash or scan beside the cross.
        self.settings.setdefault("input.method", DEFAULT_METHOD)

    def shorten(self) -> None:
        self._length_s = min(self._length_s, REHEARSAL_S)

    def show(self) -> None:
        self._left_s = self._length_s
        self._screen = RestScreen(self.app.shell)
        self.app.shell.open(self._screen)

    def tick(self, step_s: float) -> None:
        if self.app.screen is self._screen:
            self._left_s -= step_s
        if self._left_s <= 0:
            self.finish()

    def status(self) -> str:
        return tr("{seconds} s are left.", seconds=round(self._left_s))


class Questionnaire(Step):
    """A form, answered with the participant's own input method."""

    icon = "format-list-checks"
    kind_name = translatable("Questionnaire")
    measures = False

    def read(self, table: TomlTable) -> None:
        name = table.text("form")
        path = find_file(
            table.path.parent, name, f"{name}.toml", f"forms/{name}.toml", f"forms/{name.lower()}.toml"
        )
        if path is None:
            raise table.fault("form", f"there is no form {name[:60]!r}. Put its file beside the protocol")
        self._form = read_form(path)
        if self._form.is_template:
            self.remarks.append(
                f"{path.name} is a template. Read its questions aloud, or put in your wording."
            )

    @property
    def plain_name(self) -> str:
        return self.title or f"{tr(self.kind_name)}: {self._form.title}"

    def show(self) -> None:
        answers = self.memo.setdefault("answers", [])
        del answers[len(self._form.items) :]
        self.app.shell.open(FormScreen(self.app.shell, self._form, answers, self.run.save, self.finish))
        self.undo.callback(self._record, answers)

    def _record(self, answers: list[float | None]) -> None:
        """Emits the answers so far.

        It runs however the step is left, so that a tired participant's answers are kept.
        """
        form = self._form
        if answers:
            filled = [*answers, *[None] * (len(form.items) - len(answers))]
            questions = [item.text for item in form.items]
            self.emit(
                "questionnaire",
                form=form.name,
                title=form.title,
                questions=questions,
                answers=filled,
                scores=form.scores(filled),
            )


class DeviceCheck(Step):
    """Shows how each device works, with the ways to the signals and the gaze calibration."""

    icon = "pulse"
    kind_name = translatable("Checking the devices")
    measures = False

    def read(self, table: TomlTable) -> None:
        self._needed = [f"devices.{name}" for name in table.choices("needs", _DEVICES, ())]

    def show(self) -> None:
        self._watched = watch_signals(self.app, self.undo)
        self._waited_s = -_LISTEN_S
        self._found: list[Finding] = []
        self.say(self._message)

    def tick(self, step_s: float) -> None:
        self._waited_s += step_s
        if self._waited_s >= _EVERY_S:
            self._found = self._findings()
            self._waited_s = 0.0
            self.app.shell.refresh()

    def _findings(self) -> list[Finding]:
        found = []
        for one in self._watched:
            spec = self.app.settings.text(one.setting)
            title = tr(one.health.title)
            for good, text in one.health.findings(spec, one.fault(), self.app.clock()):
                if spec != "none" or one.setting in self._needed:
                    found.append(Finding(False if spec == "none" else good, f"{title}: {text}"))
        return found

    @property
    def _faulty(self) -> bool:
        return any(finding.good is False for finding in self._found)

    def _message(self) -> Message:
        if not self._found:
            return Message("pulse", tr("Listening…"))
        addresses = self.app.shell.addresses
        return Message(
            "alert-outline" if self._faulty else "check-circle-outline",
            tr("A device needs attention") if self._faulty else tr("The devices are ready"),
            "\n".join(finding.text for finding in self._found),
            [continue_button(self._accept, risky=self._faulty)],
            [
                Button("signals", tr("Signals"), "pulse", addresses["signals"]),
                Button("calibration", tr("Calibrate"), "target", addresses["calibration"]),
            ],
        )

    def _accept(self) -> None:
        self.emit("devices", good=not self._faulty, findings=[finding.text for finding in self._found])
        self.finish()
