"""Keeps a Piper voice loaded in a child process, and passes its sound to the loudspeaker as it comes."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterable
from pathlib import Path

from gazebrowser.core.child_process import Ending
from gazebrowser.core.hook import Hook
from gazebrowser.devices.child_process import JsonChild, Message
from gazebrowser.devices.loudspeaker import USUAL_OUTLET, Sound, loudspeaker

_AHEAD_S = 4.0  # of sound that is made before it is needed
_SAMPLE_BYTES = 2
_LOAD_PATIENCE_S = 30
_PATIENCE_S = 5


class PiperProcess:
    """Says one text at a time. Once it has crashed or hung, it is `broken`."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.broken = False
        self.outlet = USUAL_OUTLET
        self.advanced: Hook[[]] = Hook()  # more of the text has been heard
        self.broke: Hook[[]] = Hook()
        self._late = False
        self._rate_hz = 0
        self._open_jobs = 0
        self._asked = False  # the last open job is the first of `_to_synthesise`
        self._to_synthesise: deque[str] = deque()
        self._synthesised: list[
            tuple[str, int]
        ] = []  # each piece, with the byte of the sound at which it ends
        self._synthesised_bytes = 0
        self._words_a_minute = 0.0
        self._ended: Callable[[list[str]], object] | None = None
        self._sound: Sound | None = None
        self.child = JsonChild("_piper", self._hear, self._note_end)
        self.child.set_deadline(_LOAD_PATIENCE_S)
        self.child.order(folder=str(folder))

    @property
    def ready(self) -> bool:
        return self._rate_hz > 0

    @property
    def usable(self) -> bool:
        """Whether it can speak.

        It cannot if it is broken, or has had to give way and has not answered since.
        """
        return not (self.broken or self._late)

    def say(self, pieces: Iterable[str], words_a_minute: float, ended: Callable[[list[str]], object]) -> None:
        """Speaks the pieces in order. `ended` gets those that could not be said, unless it is stopped first."""
        self.stop()
        self._to_synthesise = deque(pieces)
        self._words_a_minute = words_a_minute
        self._ended = ended
        self._advance()

    def give_way(self) -> None:
        """Ends the present text now, since it is taking too long."""
        self._late = not self.ready or self._open_jobs > 0
        self._end(False)

    def stop(self) -> None:
        if self._sound is not None:
            self._sound.stop()
        self._sound = None
        self._ended = None
        self._asked = False
        self._to_synthesise.clear()
        self._synthesised.clear()
        self._synthesised_bytes = 0

    def close(self) -> None:
        self.broken = True
        self.child.stop()
        self._end(False)

    def _hear(self, message: Message) -> None:
        self._late = False
        wanted = self._asked and self._open_jobs == 1
        if "rate_hz" in message:
            self._rate_hz = message["rate_hz"]
        elif "samples" in message and wanted:
            self._play(message["samples"])
        elif "done" in message:
            self._open_jobs -= 1
            if wanted:
                self._synthesised.append((self._to_synthesise.popleft(), self._synthesised_bytes))
                self._asked = False
                if not self._to_synthesise and self._sound is not None:
                    self._sound.finish()
        self.child.set_deadline(_PATIENCE_S if self._open_jobs else None)
        self._advance()

    def _play(self, samples: str) -> None:
        if self._sound is None:
            self._sound = loudspeaker().open_stream(self._rate_hz, self.outlet)
            self._sound.advanced.add(self.advanced)
            self._sound.advanced.add(self._advance)
            self._sound.ended.add(self._end)
        self._sound.add(samples)
        self._synthesised_bytes += len(samples.rstrip("=")) * 3 // 4  # the length once decoded from Base64

    def _advance(self) -> None:
        if self._ended is None or not self.ready or self._asked or self.broken:
            return
        ahead_s = (self._synthesised_bytes - self._played_bytes) / (_SAMPLE_BYTES * self._rate_hz)
        if self._to_synthesise and ahead_s < _AHEAD_S:
            self._asked = True
            self._open_jobs += 1
            self.child.order(text=self._to_synthesise[0], rate=self._words_a_minute)
            if not self.child.has_deadline:  # only an answer wins more time, and a new try does not
                self.child.set_deadline(_PATIENCE_S)
        elif not self._to_synthesise and self._sound is None:  # the text had nothing to pronounce
            self._end(True)

    @property
    def _played_bytes(self) -> int:
        return self._sound.progress if self._sound else 0

    def _end(self, played: bool) -> None:
        ended = self._ended
        unheard = [piece for piece, end in self._synthesised if not played and end > self._played_bytes]
        unsaid = [*unheard, *self._to_synthesise]
        self.stop()
        if ended is not None:
            ended(unsaid)

    def _note_end(self, _ending: Ending) -> None:
        self.broken = True
        if self._sound is None:
            self._end(False)
        elif self._to_synthesise:
            self._sound.finish()  # what was made is still played, and the rest is handed on after it
        self.broke()
