"""The screen on which a carer tests the call for help, and sets up its message to a phone."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

from gazebrowser.core.wording import tr
from gazebrowser.features.help.alarm import Alarm
from gazebrowser.features.help.pairing import InstallAppScreen, trial_message
from gazebrowser.features.help.phone import Delivery, Phone
from gazebrowser.features.help.phone_address import Topic, set_own_action
from gazebrowser.features.talk.editing import carers_button, home_assistant_button
from gazebrowser.features.talk.install import talker_of
from gazebrowser.screens.asking import ask_text
from gazebrowser.screens.tiles import TileScreen
from gazebrowser.screens.view import Button

if TYPE_CHECKING:
    from gazebrowser.app.application import App


class HelpSetupScreen(TileScreen):
    """Tests the speaker, and sets up and tests the call to a phone."""

    name = "help_setup"
    sets_up = "help"
    icon = "bell-cog-outline"
    shows_warning = True

    def __init__(self, app: App) -> None:
        super().__init__(app.shell)
        self._talker = app.part(talker_of)
        self._alarm = app.part(Alarm)
        self._phone = app.part(Phone)
        self._delivery = ""

    def title(self) -> str:
        return tr("Call for help")

    def message(self) -> str:
        return self._delivery or tr("Test the call every day, from where the carer will be.")

    def tiles(self) -> Sequence[Button]:
        paired = Topic.of_action(self._phone.action) is not None
        has_own_action = bool(self._phone.action) and not paired
        phrases_call = self.shell.settings.flag("help.urgent_phrases")
        return [
            Button("test_call", tr("Test the call"), "bell-check-outline", self._test, risky=True),
            Button(
                "pair_phone",
                tr("Connect a phone"),
                "cellphone-message",
                lambda: self.shell.open(InstallAppScreen(self.shell, self._phone)),
                detail=_state(paired),
                style="plain" if self._phone.action else "primary",
            ),
            Button(
                "urgent_phrases",
                tr("Urgent phrases call for help"),
                "lungs",
                partial(self.shell.settings.set, "help.urgent_phrases", not phrases_call),
                detail=_state(phrases_call),
                checked=phrases_call,
                is_switch=True,
            ),
            carers_button(
                self.shell, "phone", tr("Webhook or service"), "webhook", self._ask, _state(has_own_action)
            ),
            home_assistant_button(self._talker),
        ]

    def _test(self) -> None:
        """Rings once, and sends one message that says that it is a test."""
        if self._phone.action:
            self._delivery = tr("Sending a message to the phone…")
            self._phone.send(trial_message(), self._show_delivery)
        self._alarm.bell.ring()

    def _show_delivery(self, delivery: Delivery) -> None:
        self._delivery = delivery.words
        self.shell.refresh()

    def _ask(self) -> None:
        paired = Topic.of_action(self._phone.action) is not None

        def use(text: str) -> None:
            if text or not paired:  # an empty line does not disconnect a paired phone
                set_own_action(self._talker.home_calls, text)
                self._talker.home_calls.save(self.shell.profile.documents)

        present = "" if paired else self._phone.action
        ask_text(self.shell, tr("Webhook or service"), use, present, "code", secret=True)


def _state(is_on: bool) -> str:
    return tr("On") if is_on else tr("Off")
