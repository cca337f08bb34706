"""Tells the carer that the person cannot call, in a way that cannot be taken for a call."""

from __future__ import annotations

import logging
from typing import TYPE_CHECKING

from PyQt6.QtCore import QTimer

from gazebrowser.core.wording import tr
from gazebrowser.features.help.alarm import Alarm, Bell
from gazebrowser.features.help.phone import Phone, RepeatedMessage
from gazebrowser.features.help.phone_messages import PhoneMessage

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_CHIME_MS = 20_000
_MESSAGE_PAUSES_MS = (300_000,) * 3 + (1_800_000,)
_log = logging.getLogger(__name__)


class CarerAlert:
    """A chime and a message to the phone, repeated until `end`. Get it with `app.part(CarerAlert)`.

    It is silent during a call for help, and goes on after the call if it has not been ended.
    """

    def __init__(self, app: App) -> None:
        self.chime_ms = _CHIME_MS
        self.message = RepeatedMessage(app.part(Phone), _MESSAGE_PAUSES_MS, app.shell.refresh)
        self.bell = Bell("carer_alert.wav", may_be_hushed=True)
        self._text: str | None = None
        self._alarm = app.part(Alarm)
        self._timer = QTimer()
        self._timer.timeout.connect(self.bell.ring)
        self._alarm.changed.add(self._follow)
        app.closing.add(self.end)

    @property
    def active(self) -> bool:
        """Whether it has been begun and not ended, even while it gives way to a call."""
        return self._text is not None

    def begin(self, message: str) -> None:
        """Begins the alert, unless it runs with this message already. `message` says what is wrong."""
        if message != self._text:
            _log.info("An alert to the carer began")
            self._text = message
            self._fall_silent()
            self._follow()

    def end(self) -> None:
        if self.active:
            _log.info("The alert to the carer ended")
        self._text = None
        self._fall_silent()

    def _follow(self) -> None:
        if self._text is None or self._alarm.ringing:
            self._fall_silent()
        elif not self._timer.isActive():
            remark = tr("Please go and check. This is an automatic notice, not a call for help.")
            self.message.start(PhoneMessage(f"{self._text}\n{remark}", is_call=False))
            self._timer.start(self.chime_ms)
            self.bell.ring()

    def _fall_silent(self) -> None:
        self._timer.stop()
        self.message.stop()
        self.bell.stop()
