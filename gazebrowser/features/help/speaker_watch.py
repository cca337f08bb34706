"""Warns of a missing, muted or hung speaker before anyone needs to call. Get it with `app.part(SpeakerWatch)`."""

from __future__ import annotations

import logging
from typing import TYPE_CHECKING

from PyQt6.QtCore import QTimer

from gazebrowser.core.hook import Hook
from gazebrowser.core.notices import Notice
from gazebrowser.core.wording import tr, translatable
from gazebrowser.devices.loudspeaker import loudspeaker
from gazebrowser.features.help.speaker import Fault, speaker_fault

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_FIRST_CHECK_MS = 2000
_PERIOD_MS = 5000
_log = logging.getLogger(__name__)
# For each fault, the words of its badge and of its warning.
_WORDS = {
    "missing": (
        translatable("No speaker"),
        translatable("No speaker was found. A call for help would not be heard."),
    ),
    "muted": (
        translatable("Sound is off"),
        translatable("The sound is off or very low. A call for help would not be heard."),
    ),
    "hung": (
        translatable("No sound"),
        translatable("The sound system is not responding. A call for help would not be heard."),
    ),
}


class SpeakerWatch:
    """Asks the system every few seconds whether sound would be heard."""

    def __init__(self, app: App) -> None:
        self.fault: Fault | None = None  # None until it is known
        self.failed: Hook[[bool]] = Hook()  # with whether it worked earlier in this run
        self._app = app
        self._asking = False
        self._system_fault: Fault | None = None
        self._timer = QTimer(app.window)
        self._timer.timeout.connect(self.check)
        app.settings.changed.add(self._setting_changed)
        loudspeaker().changed.add(self._judge)
        app.closing.add(lambda: loudspeaker().changed.remove(self._judge))

    def start(self) -> None:
        self._timer.start(_FIRST_CHECK_MS)

    def check(self) -> None:
        self._timer.setInterval(_PERIOD_MS)
        loudspeaker().prepare()
        if not self._asking:
            self._asking = True
            self._app.background.run(speaker_fault, self._note_answer, lane="speaker")

    def _setting_changed(self, key: str) -> None:
        if key == "language":
            self._show_fault()

    def _note_answer(self, fault: Fault | None, _reason: str) -> None:
        self._asking = False
        self._system_fault = fault or ""
        self._judge()

    def _judge(self) -> None:
        """Joins what the system says with what the sound process has found."""
        if self._system_fault is None:
            return
        fault = loudspeaker().fault or self._system_fault
        if not fault and loudspeaker().fault is None:
            return
        before = self.fault
        self.fault = fault
        if fault != before:
            _log.info("The speaker is %s", fault or "working")
            self._show_fault()
        if fault and not before:
            self.failed(before is not None)

    def _show_fault(self) -> None:
        shell = self._app.shell
        if self.fault:
            sign, warning = map(tr, _WORDS[self.fault])
            shell.notices.show_badge("speaker", sign, "volume-off")
            shell.notices.warning = Notice(warning, "volume-off", lasting=True)
        else:
            shell.notices.clear("speaker")
            shell.notices.warning = None
        shell.refresh()
