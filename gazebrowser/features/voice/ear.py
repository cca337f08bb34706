"""Listens for the voice switch through a child process, and silences the browser when a tone must be told from it."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import ExitStack
from typing import TYPE_CHECKING

from PyQt6.QtCore import QTimer

from gazebrowser.core.child_process import Ending
from gazebrowser.core.hook import Hook
from gazebrowser.core.wording import tr
from gazebrowser.devices.child_process import JsonChild, Message
from gazebrowser.devices.own_sounds import sound_makers
from gazebrowser.features.help.alarm import Alarm
from gazebrowser.features.switch.measured import Thresholds
from gazebrowser.features.voice.rules.echo import VOICE, EchoGuard
from gazebrowser.features.voice.rules.pitch import STEP_S, Tone
from gazebrowser.selection.slow_switch import Reading

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_START_PATIENCE_S = 20
_PATIENCE_S = 3
_RETRY_MS = 4000
_LINGER_MS = 1000  # a change of the settings lets go of the microphone and takes it again
_BADGE = "microphone"


class Ear:
    """Listens for as long as anything wants its readings. Get it with `app.part(Ear)`."""

    def __init__(self, app: App) -> None:
        self.is_mechanical = False  # the present tone is steadier than any voice
        self.child: JsonChild | None = None
        self._app = app
        self._read: Hook[[Reading]] = Hook()
        self._guard = EchoGuard()
        self._name = ""
        self._has_failed = False
        self._is_hearing = False
        self._is_hushed = False
        self._timer = QTimer(app.window)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._follow_listeners)
        app.closing.add(self._stop)

    @property
    def fault(self) -> str:
        if self._has_failed:
            return tr("The microphone does not answer. Check that it is plugged in, and allowed.")
        return "" if self._is_hearing else tr("The microphone is starting.")

    def listen(self, listener: Callable[[Reading], object]) -> ExitStack:
        """Calls `listener` until what is returned is closed."""
        self._read.add(listener)
        self._follow_listeners()
        listening = ExitStack()
        listening.callback(self._timer.start, _LINGER_MS)
        listening.callback(self._read.remove, listener)
        return listening

    def hear(self, tones: list[Tone]) -> None:
        """Takes the tones up to now."""
        app = self._app
        self._has_failed = False
        self._is_hearing = True
        app.shell.notices.show_badge(_BADGE, tr("Microphone on"), "microphone-outline")
        threshold = app.part(Thresholds).own.get("voice", VOICE.usual_threshold)
        is_playing = self._browser_plays()
        began_at = app.clock() - STEP_S * (len(tones) - 1)
        for at, tone in enumerate(tones):
            self.is_mechanical = tone.is_mechanical if tone.loudness else self.is_mechanical
            self._read(self._guard.read(tone, began_at + STEP_S * at, is_playing, threshold))
        self._hush(self._guard.wants_silence)

    def _follow_listeners(self) -> None:
        name = self._app.settings.text("switch.microphone")
        if not self._read or name != self._name:
            self._stop()
        if self._read and self.child is None:
            self._name = name
            self.child = JsonChild(
                "_hearing", self._note_message, self._note_end, logged=not self._has_failed
            )
            self.child.set_deadline(_START_PATIENCE_S)
            self.child.order(microphone=name)

    def _note_message(self, message: Message) -> None:
        assert self.child is not None
        self.child.set_deadline(_PATIENCE_S)
        self.hear([Tone(*tone) for tone in message["tones"]])

    def _note_end(self, _ending: Ending) -> None:
        self._stop()
        self._has_failed = True
        self._timer.start(_RETRY_MS)

    def _stop(self) -> None:
        if self.child is not None:
            self.child.stop()
            self.child = None
        self._is_hearing = False
        self._guard = EchoGuard()
        self._hush(False)
        self._app.shell.notices.clear(_BADGE)

    def _browser_plays(self) -> bool:
        pages = (tab.live.page for tab in self._app.browser.tabs if tab.live)
        a_page_plays = any(page.recentlyAudible() and not page.isAudioMuted() for page in pages)
        return a_page_plays or any(maker.is_audible for maker in sound_makers)

    def _hush(self, is_hushed: bool) -> None:
        if is_hushed == self._is_hushed:
            return
        self._is_hushed = is_hushed
        for maker in sound_makers:
            maker.hush(is_hushed)
        for tab in self._app.browser.tabs:
            if tab.live:
                tab.live.page.setAudioMuted(is_hushed or self._app.part(Alarm).ringing)
