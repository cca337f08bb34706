"""The first run: a few questions for a carer, one screen each."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, NamedTuple, Protocol

from PyQt6.QtCore import QTimer

from gazebrowser.core.declared_options import DeviceQuestion, DeviceSetting
from gazebrowser.core.geometry import Rect
from gazebrowser.core.languages import language_names
from gazebrowser.core.options import Words
from gazebrowser.core.resources import resource
from gazebrowser.core.scene import TALK, Selection
from gazebrowser.core.wording import tr
from gazebrowser.screens.asking import ask_text
from gazebrowser.screens.pictures import Svg
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.settings import option_button
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.tiles import TileScreen, add_question
from gazebrowser.screens.trial import change_settings
from gazebrowser.screens.view import Action, Button, Text, View

if TYPE_CHECKING:
    from gazebrowser.devices.discovery import Found

_STEPS = 6
_CONFIRM_WITHIN_S = 8.0


def _question_about(shell: Shell, key: str) -> DeviceQuestion:
    option = shell.settings.declared.options[key]
    assert isinstance(option, DeviceSetting) and option.first_run is not None
    return option.first_run


class Guide(Protocol):
    """Holds the answers of the first run. `FirstRun` implements it."""

    shell: Shell
    method: str
    name: str
    found: Callable[[Screen], Sequence[Found] | None]

    def calibrations(self) -> Sequence[Button]: ...
    def extras(self) -> Sequence[Button]: ...
    def finish(self, play: bool = False) -> None: ...


class _Proposal(NamedTuple):
    """A button that a dwell has proposed, and the time until which it can be confirmed."""

    button: Button
    until: float


class _Step(TileScreen):
    """The base of the first run's screens, each of which asks one question."""

    icon = "hand-heart-outline"
    number = 1
    for_carer = True

    def __init__(self, guide: Guide) -> None:
        super().__init__(guide.shell)
        self.guide = guide
        self._proposed: _Proposal | None = None

    def add_panels(
        self, view: View, left: Sequence[Button | None] = (), right: Sequence[Button | None] = ()
    ) -> View:
        """Adds the side panels, and makes each button ask for a confirmation when it is chosen by dwell.

        A resting eye or mouse only proposes a button. A second dwell, on a button that then appears, chooses
        it.
        """
        super().add_panels(view, left, right)
        view.buttons = [
            replace(button, steer=partial(self._propose, button))
            if button.action and button.id != TALK
            else button
            for button in view.buttons
        ]
        if self._proposed and self.shell.clock() < self._proposed.until:
            label = tr("Confirm: {name}", name=self._proposed.button.label)
            confirm = Button("confirm", label, "check", self._confirm, style="primary", risky=True)
            view.place([confirm], self.shell.layout.right_slots[1:2])
        return view

    def _propose(self, button: Button, selection: Selection) -> None:
        self._proposed = _Proposal(button, self.shell.clock() + _CONFIRM_WITHIN_S)
        if selection.method == "dwell":
            QTimer.singleShot(round(1000 * _CONFIRM_WITHIN_S) + 500, self.shell.refresh)
        else:
            self._confirm()

    def _confirm(self) -> None:
        proposed = self._proposed
        self._proposed = None
        if proposed and self.shell.clock() < proposed.until and proposed.button.action:
            proposed.button.action()

    def title(self) -> str:
        return tr("First steps: {number} of {count}", number=self.number, count=_STEPS)

    def question(self) -> str:
        raise NotImplementedError

    def following(self) -> Screen:
        """Returns the screen of the next step."""
        raise NotImplementedError

    def go_on(self) -> None:
        self.shell.open(self.following())

    def then_go_on(self, action: Action) -> Callable[[], None]:
        """Returns an action that runs `action` and then opens the next step."""

        def act() -> None:
            action()
            self.go_on()

        return act

    def actions(self) -> Sequence[Button | None]:
        return [
            Button("continue", tr("Continue"), "arrow-right", self.go_on, style="primary"),
            None,
            Button("skip", tr("Skip all"), "skip-forward-outline", self.guide.finish, risky=True, prior=0.3),
        ]

    def tile_area(self, view: View) -> Rect:
        look = self.shell.layout.look
        area = self.shell.layout.content
        top, area = area.split_top(min(3.2 * look.degree, area.height / 6))
        view.progress = round(100 * self.number / _STEPS)
        view.texts.append(Text(top.inset(0, 0.2 * look.degree), self.question(), 1.7, bold=True))
        if message := self.message():
            words, area = area.split_top(look.text_height(message, area.width, 1.15, most_lines=3))
            view.texts.append(Text(words, message, 1.15, "soft_ink"))
        return area


class LanguageStep(_Step):
    """Asks for the language."""

    name = "setup_language"

    def question(self) -> str:
        return tr("Welcome. Which language?")

    def message(self) -> str:
        return tr("A helper answers a few questions with the mouse. All can be changed later.")

    def tiles(self) -> Sequence[Button]:
        settings = self.shell.settings
        return [
            Button(
                f"choice:{code}",
                label,
                "",
                self.then_go_on(partial(settings.set, "language", code)),
                style="large",
                checked=settings.text("language") == code or None,
            )
            for code, label in language_names().items()
        ]

    def following(self) -> Screen:
        return PersonStep(self.guide)

    def back(self) -> None:
        self.guide.finish()


class PersonStep(_Step):
    """Asks for the person's name, text size and theme."""

    name = "setup_person"
    number = 2

    def question(self) -> str:
        return tr("Who will use it?")

    def message(self) -> str:
        return tr("The name stays on this computer. More people can be added in the settings.")

    def tiles(self) -> Sequence[Button]:
        guide = self.guide
        rename = partial(
            ask_text, self.shell, tr("Name"), partial(setattr, guide, "name"), guide.name, "code"
        )
        return [
            Button("name", guide.name or tr("Enter a name"), "account-edit-outline", rename),
            *(
                option_button(self.shell, self.shell.settings.declared.options[key])
                for key in ("look.text_percent", "look.theme")
            ),
        ]

    def following(self) -> Screen:
        return AbilityStep(self.guide)


class AbilityStep(_Step):
    """Asks what the person can move, which decides the input method."""

    name = "setup_ability"
    number = 3
    tile_size = (2.0, 1.3)

    def question(self) -> str:
        return tr("What can they move?")

    def tiles(self) -> Sequence[Button]:
        guide = self.guide
        return [
            Button(
                f"choice:{method}",
                tr(spec.ability),
                spec.icon,
                self.then_go_on(partial(setattr, guide, "method", method)),
                detail=tr(spec.detail),
                checked=guide.method == method or None,
            )
            for method, spec in self.shell.settings.declared.input_methods.items()
        ]

    def following(self) -> Screen:
        return DeviceStep(self.guide, self.shell.settings.declared.input_methods[self.guide.method].devices)


class DeviceStep(_Step):
    """Asks for each device that the input method needs."""

    name = "setup_device"
    number = 4
    tile_size = (1.6, 1.1)

    def __init__(self, guide: Guide, keys: Sequence[str]) -> None:
        super().__init__(guide)
        self._key, *self._later_keys = keys
        self._about = _question_about(self.shell, self._key)

    def question(self) -> str:
        return tr(self._about.question)

    def message(self) -> str:
        return tr(self._about.advice)

    def tiles(self) -> Sequence[Button]:
        option = self.shell.settings.declared.options[self._key]
        settings = self.shell.settings
        assert isinstance(option, Words)
        # A device that has shown itself comes last, so that no tile moves under the mouse.
        offers = {spec: (tr(label), "") for spec, label in option.presets.items() if spec != "none"}
        for one in self.guide.found(self) or ():
            if one.setting == self._key:
                offers[one.spec] = (one.name, f"{tr('Found')}: {one.detail}")
        return [
            Button(
                f"choice:device:{spec}",
                label,
                "check-network-outline" if detail else self._about.icon,
                self.then_go_on(partial(change_settings, self.shell, {self._key: spec}, under=self)),
                detail=detail,
                checked=settings.text(self._key) == spec or None,
            )
            for spec, (label, detail) in offers.items()
        ]

    def following(self) -> Screen:
        return DeviceStep(self.guide, self._later_keys) if self._later_keys else CalibrationStep(self.guide)


class CalibrationStep(_Step):
    """Shows how to place the devices, and offers their calibrations."""

    name = "setup_calibration"
    number = 5

    def compose(self) -> View:
        devices = self.shell.settings.declared.input_methods[self.guide.method].devices
        view = View(self.title(), self.icon, progress=round(100 * self.number / _STEPS))
        drawing = resource("assets", "pictures", f"{_question_about(self.shell, devices[-1]).picture}.svg")
        advice = " ".join(tr(_question_about(self.shell, key).placing) for key in devices)
        add_question(
            view,
            self.shell,
            partial(Svg, drawing),
            tr("Fit it to the person"),
            advice,
            self.guide.calibrations(),
        )
        return self.add_panels(view, right=self.actions())

    def following(self) -> Screen:
        return ReadyStep(self.guide)


class ReadyStep(_Step):
    """Ends the first run, in the game or in the browser."""

    name = "setup_ready"
    number = 6
    tile_size = (2.2, 1.2)
    shows_warning = True

    def question(self) -> str:
        return tr("Ready")

    def message(self) -> str:
        return tr("The game teaches the browser, a few minutes at a time.")

    def tiles(self) -> Sequence[Button]:
        guide = self.guide
        play = partial(guide.finish, play=True)
        return [
            Button("play", tr("Play the first level"), "lighthouse", play, style="primary"),
            Button("browse", tr("Start browsing"), "web", guide.finish),
            *guide.extras(),
        ]

    def actions(self) -> Sequence[Button]:
        return ()
