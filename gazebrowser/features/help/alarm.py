"""The call for help: its red screen, its message to a phone, and its sound."""

from __future__ import annotations

import logging
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PyQt6.QtCore import QTimer
from PyQt6.QtWidgets import QApplication

from gazebrowser.core.hook import Hook
from gazebrowser.core.resources import resource
from gazebrowser.core.wording import tr
from gazebrowser.devices.loudspeaker import Sound, loudspeaker
from gazebrowser.features.help.alarm_screen import AlarmScreen
from gazebrowser.features.help.phone import Phone, RepeatedMessage
from gazebrowser.features.help.phone_messages import PhoneMessage

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_RING_MS = 1700
# The pauses grow, since the public ntfy server takes 250 messages a day.
_MESSAGE_PAUSES_MS = (30_000,) * 10 + (120_000,) * 25 + (300_000,)
_BADGE = "alarm"
_log = logging.getLogger(__name__)


class Bell:
    """Plays one of `assets/sounds` whatever the sound setting says. The system's beep stands in if it cannot."""

    def __init__(self, name: str, may_be_hushed: bool = False) -> None:
        self._may_be_hushed = may_be_hushed
        self._path = resource("assets", "sounds", name)
        self._sounds: set[Sound] = set()

    def ring(self) -> None:
        if any(sound.progress == 0 for sound in self._sounds):  # the last ring is still on its way
            return
        sound = (loudspeaker().play if self._may_be_hushed else loudspeaker().play_signal)(self._path)
        self._sounds.add(sound)
        sound.ended.add(lambda played: self._note_end(sound, played))

    def stop(self) -> None:
        while self._sounds:
            self._sounds.pop().stop()

    def _note_end(self, sound: Sound, played: bool) -> None:
        self._sounds.discard(sound)
        if not played:
            QApplication.beep()


class Alarm:
    """Rings until it is answered, whichever screen shows. Get it with `app.part(Alarm)`."""

    def __init__(self, app: App) -> None:
        self.rang: Hook[[]] = Hook()
        self.changed: Hook[[]] = Hook()  # it has begun or ended, or has new words
        self.practice: Callable[[], object] | None = None  # during a lesson, it takes the place of a call
        self.words = ""  # the urgent phrase that called, if one did
        self.message = RepeatedMessage(app.part(Phone), _MESSAGE_PAUSES_MS, app.shell.refresh)
        self.bell = Bell("alarm.wav")
        self._shell = app.shell
        self._timer = QTimer()
        self._timer.timeout.connect(self._ring)
        app.closing.add(self._fall_silent)

    @property
    def ringing(self) -> bool:
        return self._timer.isActive()

    def call(self, words: str = "") -> None:
        """Begins the call, or brings its screen back. New `words` go to the phone at once.

        An urgent phrase and a call during a rest are real, even in a lesson.
        """
        shell = self._shell
        if self.practice is not None and not (words or self.ringing or shell.paused):
            self.practice()
            return
        # A person who called while they rested, or at night, goes back to that when the call has been ended.
        afterwards = partial(shell.pause, shell.rest_screen) if shell.paused else None
        shell.resume()
        for earlier in [screen for screen in shell.stack if isinstance(screen, AlarmScreen)]:
            earlier.close()
        shell.open(AlarmScreen(shell, self, afterwards))
        if self.ringing and words in ("", self.words):
            return
        self.words = words
        text = tr("Help is needed. This is a call from GazeBrowser.")
        self.message.start(PhoneMessage(f"{words}\n{text}".strip()))
        if not self.ringing:
            _log.info("A call for help began")
            shell.notices.show_badge(_BADGE, tr("Calling for help"), "bell-ring")
            shell.notices.alarming = True
            self._timer.start(_RING_MS)
            self._ring()
        self.changed()

    def stop(self) -> None:
        """Ends the call: its sound, its messages and its badge."""
        if self.ringing:
            _log.info("The call for help ended")
        self._fall_silent()
        self.words = ""
        self._shell.notices.clear(_BADGE)
        self._shell.notices.alarming = False
        self._shell.refresh()
        self.changed()

    def _fall_silent(self) -> None:
        self._timer.stop()
        self.message.stop()
        self.bell.stop()

    def _ring(self) -> None:
        self.bell.ring()
        self.rang()
