"""The base of the first run's screens."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from PyQt6.QtCore import QTimer

from gazebrowser.core.declared_options import DeviceQuestion, DeviceSetting
from gazebrowser.core.geometry import Rect
from gazebrowser.core.scene import TALK, Selection
from gazebrowser.core.wording import tr
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.tiles import Sign, TileScreen, add_question
from gazebrowser.screens.view import Action, Button, Gauge, Text, View

if TYPE_CHECKING:
    from gazebrowser.features.first_run.controller import FirstRun

STEPS = 9
_CONFIRM_WITHIN_S = 8.0


def question_about(shell: Shell, key: str) -> DeviceQuestion:
    option = shell.settings.declared.options[key]
    assert isinstance(option, DeviceSetting) and option.first_run is not None
    return option.first_run


class _Proposal(NamedTuple):
    """A button that a dwell has proposed, and the time until which it can be confirmed."""

    button: Button
    until: float


class Step(TileScreen):
    """The base of the first run's screens, each of which asks one question."""

    icon = "hand-heart-outline"
    number = 1
    for_carer = True

    def __init__(self, guide: FirstRun) -> None:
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
        return tr("First steps: {number} of {count}", number=self.number, count=STEPS)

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

    def explained(
        self, sign: Sign, heading: str, body: str, live: Callable[[Rect], Gauge] | None = None
    ) -> View:
        """Returns the step as a picture and words above a row of its tiles. A `live` picture replaces the sign."""
        view = View(self.title(), self.icon, progress=round(100 * self.number / STEPS))
        place = add_question(view, self.shell, None if live else sign, heading, body, self.tiles())
        if live:
            view.gauges.append(live(place))
        return self.add_panels(view, right=self.actions())

    def tile_area(self, view: View) -> Rect:
        look = self.shell.layout.look
        area = self.shell.layout.content
        top, area = area.split_top(min(2.4 * look.degree, area.height / 6))
        view.progress = round(100 * self.number / STEPS)
        view.texts.append(Text(top.inset(0, 0.2 * look.degree), self.question(), 1.7, bold=True))
        if message := self.message():
            words, area = area.split_top(look.text_height(message, area.width, 1.15, most_lines=4))
            view.texts.append(Text(words, message, 1.15, "soft_ink"))
            area = area.split_top(0.5 * look.degree)[1]
        return area
