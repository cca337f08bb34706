"""The screen of a practice call. It is not red, rings nothing by itself, and sends nothing to a phone."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from gazebrowser.core.scene import TALK
from gazebrowser.core.wording import tr
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.tiles import QuestionScreen
from gazebrowser.screens.view import Action, Button, View

if TYPE_CHECKING:
    from gazebrowser.features.help.alarm import Alarm


class PracticeCallScreen(QuestionScreen):
    """Says that the practice worked, and lets a person who meant the call make a real one."""

    name = "practice_call"
    icon = "bell-check-outline"
    needs = "a call during a lesson"

    def __init__(self, shell: Shell, alarm: Alarm, go_on: Action) -> None:
        super().__init__(shell)
        self._alarm = alarm
        self._go_on = go_on

    def heading(self) -> str:
        return tr("That was a practice call. Nobody needs help.")

    def body(self) -> str:
        return tr("Well done. A real call turns the screen red, and rings loudly until someone comes.")

    def answers(self) -> Sequence[Button]:
        return [
            Button("real_call", tr("I really need help"), "bell-ring-outline", self._call, risky=True),
            Button("continue", tr("Continue"), "arrow-right", self.back, style="primary"),
        ]

    def compose(self) -> View:
        view = super().compose()
        # The eye that called is still on Talk, so that button moves away, as it does in a real call.
        far_slot = self.shell.layout.right_slots[-1]
        view.buttons = [button.at(far_slot) if button.id == TALK else button for button in view.buttons]
        return view

    def back(self) -> None:
        self.close()
        self._go_on()

    def _call(self) -> None:
        self.close()
        self._alarm.practice = None
        self._alarm.call()
