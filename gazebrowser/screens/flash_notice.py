"""The warning that comes before any input method flashes for the first time."""

from __future__ import annotations

from collections.abc import Sequence

from gazebrowser.core.wording import tr
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.tiles import QuestionScreen
from gazebrowser.screens.view import Action, Button

_SETTING = "p300.notice_accepted"


def flashes_are_allowed(shell: Shell) -> bool:
    return shell.settings.flag(_SETTING)


def after_flash_notice(shell: Shell, then: Action) -> None:
    """Runs `then` once the notice has been accepted, which may be at once."""
    if flashes_are_allowed(shell):
        then()
    else:
        shell.open(FlashNoticeScreen(shell, then))


class FlashNoticeScreen(QuestionScreen):
    """Warns of flashing light before the first flash."""

    name = "p300_notice"
    sets_up = "flashes"
    icon = "flash-alert-outline"

    def __init__(self, shell: Shell, then: Action) -> None:
        super().__init__(shell)
        self._then = then

    def heading(self) -> str:
        return tr("P300 uses flashing pictures")

    def body(self) -> str:
        return tr(
            "Flashes can cause seizures in people with photosensitive epilepsy. If you have ever had a "
            "seizure, ask a doctor first. Have someone with you, and stop if you feel unwell."
        )

    def answers(self) -> Sequence[Button]:
        return [
            Button("cancel", tr("Not now"), "close", self.close),
            Button("accept", tr("I understand"), "check", self._accept, risky=True),
        ]

    def _accept(self) -> None:
        self.close()
        self.shell.settings.set(_SETTING, True)
        self._then()
