"""Plays short sounds and speech through a child process, which is replaced when the sound system hangs."""

from __future__ import annotations

import logging
import time
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Literal, NamedTuple

from PyQt6.QtCore import QTimer

from gazebrowser.core.child_process import Ending
from gazebrowser.core.hook import Hook
from gazebrowser.devices.child_process import JsonChild, Message
from gazebrowser.devices.own_sounds import sound_makers

Fault = Literal["", "missing", "hung"]
_START_PATIENCE_S = 20
_PATIENCE_S = 3
_HUNG_PATIENCE_S = 10  # a child that waits for a hung server goes on as soon as the server does
_SHORTEST_RETRY_S = 4.0
_LONGEST_RETRY_S = 30.0
_MOST_EFFECTS = 6  # at a time
_log = logging.getLogger(__name__)


class Outlet(NamedTuple):
    """Where a sound is played, and how loud."""

    device: str = ""  # as the system describes it. The usual one plays if this is empty or not plugged in.
    volume: float = 1.0  # from 0 to 1, as the ear hears it


USUAL_OUTLET = Outlet()


class Sound:
    """One sound that is being played. Its hooks are never called from within the call that made it."""

    def __init__(self, send: Callable[..., object]) -> None:
        self.advanced: Hook[[]] = Hook()  # the sound system has taken more of it
        self.ended: Hook[[bool]] = Hook()  # with whether it was played to its end; not after `stop`
        self.progress = 0  # for a stream, in bytes
        self._send = send

    def add(self, samples: str) -> None:
        """Adds 16-bit samples, in Base64, to a stream."""
        self._send(do="add", samples=samples)

    def finish(self) -> None:
        """Says that a stream has no more samples."""
        self._send(do="finish")

    def stop(self) -> None:
        self._send(do="stop")


class Loudspeaker:
    """The way to the speaker. No call here waits. Get the program's one instance with `loudspeaker()`."""

    def __init__(self) -> None:
        self.fault: Fault | None = None  # None until it is known
        self.changed: Hook[[]] = Hook()  # the fault has changed
        self.child: JsonChild | None = None
        self.devices: list[str] = []  # the outputs that are plugged in
        self._sounds: dict[int, Sound] = {}
        self._effects: set[Sound] = set()
        self._hushable: set[int] = set()
        self._count = 0
        self._started_at = 0.0
        self._fault_since = 0.0
        self._answered = False  # the present child has reached the sound system
        sound_makers.add(self)

    @property
    def is_audible(self) -> bool:
        """Whether speech or a recording plays."""
        return not self._hushable.isdisjoint(self._sounds)

    def hush(self, is_hushed: bool) -> None:
        if self.child is not None:
            self.child.order(sound=0, do="hush", is_hushed=is_hushed)

    def prepare(self) -> None:
        """Starts the child ahead of the first sound. After a fault, it tries again ever more rarely."""
        pause_s = min(max(self._started_at - self._fault_since, _SHORTEST_RETRY_S), _LONGEST_RETRY_S)
        if self.child is None and (not self.fault or time.monotonic() - self._started_at > pause_s):
            self._start()

    def play(self, path: Path, outlet: Outlet = USUAL_OUTLET) -> Sound:
        return self._begin(True, do="play", path=str(path), outlet=outlet)

    def play_signal(self, path: Path) -> Sound:
        """Plays a sound that is never hushed, such as the alarm. It must hold no long note of a voice's pitch."""
        return self._begin(False, do="play", path=str(path), outlet=USUAL_OUTLET)

    def open_stream(self, rate_hz: int, outlet: Outlet = USUAL_OUTLET) -> Sound:
        """Opens a sound of one channel, whose samples are added as they are made."""
        return self._begin(True, do="open", rate_hz=rate_hz, outlet=outlet)

    def play_effect(self, path: Path) -> None:
        """Plays a sound that may be left out, such as a tick."""
        self.prepare()
        if not self.fault and len(self._effects) < _MOST_EFFECTS:
            sound = self.play_signal(path)
            self._effects.add(sound)
            sound.ended.add(lambda _: self._effects.discard(sound))

    def close(self) -> None:
        """Ends the child and every sound. The next sound starts a new child."""
        self._sounds.clear()
        self._effects.clear()
        self._drop_child()
        self.fault = None

    def _begin(self, is_hushable: bool, **order: object) -> Sound:
        self._count += 1
        number = self._count
        sound = Sound(lambda **more: self._send(number, more))
        self._sounds[number] = sound
        if is_hushable:
            self._hushable = (self._hushable & self._sounds.keys()) | {number}
        if self.child is None:
            self._start()
        if self.fault == "hung":
            QTimer.singleShot(0, lambda: self._end(number, False))
        else:
            self._send(number, {**order, "is_hushable": is_hushable})
        return sound

    def _send(self, number: int, order: Message) -> None:
        if number in self._sounds and self.child is not None:
            self.child.order(sound=number, **order)
        if order["do"] == "stop":
            self._sounds.pop(number, None)

    def _start(self) -> None:
        self._started_at = time.monotonic()
        self._answered = False
        # Tries after a fault are not logged, or a computer without a speaker would fill the log.
        self.child = JsonChild("_sound", self._hear, self._note_end, logged=not self.fault)
        self.child.set_deadline(_START_PATIENCE_S)

    def _hear(self, message: Message) -> None:
        assert self.child is not None
        waits_for_server = self.fault == "hung" and "started" in message
        self.child.set_deadline(_HUNG_PATIENCE_S if waits_for_server else _PATIENCE_S)
        if "stalled" in message:
            self.child.end_as_hung()
        elif message.get("speaker"):
            self._answered = True
            self.devices = message.get("devices", [])
            self._set_fault("")
        elif "speaker" in message and self._has_waited_for_hung_server():
            self.child.end_as_hung()
        elif "speaker" in message:
            self._give_up()
        elif "played" in message:
            self._end(message["sound"], message["played"])
        elif sound := self._sounds.get(message.get("sound", 0)):
            sound.progress = message["progress"]
            sound.advanced()

    def _has_waited_for_hung_server(self) -> bool:
        """Whether Qt reports no speaker only because it has given up waiting."""
        return self.fault == "hung" and time.monotonic() - self._started_at > _PATIENCE_S

    def _replace_hung_child(self) -> None:
        # If a new child hangs too, the sound system is at fault, and not the child.
        if not self._answered:
            self._set_fault("hung")
        self._drop_child()
        self._start()
        self._fail_all()

    def _note_end(self, ending: Ending) -> None:
        if ending is Ending.HUNG:
            self._replace_hung_child()
        elif self._answered:
            self._drop_child()
            self._fail_all()
        else:
            self._give_up()

    def _give_up(self) -> None:
        # Only a new process is sure to find a sound server that starts later.
        self._drop_child()
        self._set_fault("missing")
        self._fail_all()

    def _drop_child(self) -> None:
        if self.child is not None:
            self.child.stop()
            self.child = None

    def _fail_all(self) -> None:
        for number in list(self._sounds):
            self._end(number, False)

    def _end(self, number: int, played: bool) -> None:
        if sound := self._sounds.pop(number, None):
            sound.ended(played)

    def _set_fault(self, fault: Fault) -> None:
        if fault != self.fault:
            self.fault = fault
            self._fault_since = time.monotonic()
            _log.log(logging.WARNING if fault else logging.INFO, "The sound output is %s", fault or "working")
            self.changed()


@cache
def loudspeaker() -> Loudspeaker:
    """Returns the loudspeaker that ticks, the alarm and all voices share, so that they need only one child."""
    return Loudspeaker()
