"""Tells the person's voice from the browser's own sound, which the microphone hears too.

While the browser plays, a held tone proves nothing. So the browser falls silent for a moment, and only a tone that
goes on is the person's. A tone that died away was its own, and for a while one must be louder to silence it again.
"""

from __future__ import annotations

import math

from gazebrowser.features.switch.rules.tries import Trait
from gazebrowser.features.voice.rules.pitch import STEADY_S, Tone
from gazebrowser.selection.slow_switch import Reading

VOICE = Trait(usual_threshold=0.003, lowest_threshold=0.001, least_s=0.6 - STEADY_S, share_of_try=0.3)
_ASK_AFTER_S = 0.5
_ECHO_S = 0.45  # for so long a sound may still be in the speaker's buffer, and in the room
_LOUDER = 1.5
_FIRST_PAUSE_S = 10.0
_LONGEST_PAUSE_S = 40.0
_LONGEST_HUSH_S = 12.0


class EchoGuard:
    """Turns tones into readings of the voice switch. It takes time as an argument."""

    def __init__(self) -> None:
        self._hushed_at: float | None = None
        self._played_at = -math.inf
        self._asked_loudness = 0.0
        self._own_loudness = 0.0  # of the tones that proved to be the browser's
        self._own_until = -math.inf
        self._pause_s = _FIRST_PAUSE_S

    @property
    def wants_silence(self) -> bool:
        return self._hushed_at is not None

    def read(self, tone: Tone, now: float, is_playing: bool, threshold: float) -> Reading:
        loudness = tone.loudness
        if self._hushed_at is not None:
            self._asked_loudness = max(self._asked_loudness, loudness)
            if loudness < threshold / 2 or now - self._hushed_at > _LONGEST_HUSH_S:
                self._end_hush(now - self._hushed_at, now)
        if is_playing and self._hushed_at is None:
            self._played_at = now
            if now < self._own_until and loudness < _LOUDER * self._own_loudness:
                loudness = 0.0
            elif loudness >= threshold and tone.held_s >= _ASK_AFTER_S:
                self._hushed_at = now
                self._asked_loudness = loudness
            elif now > self._own_until + _FIRST_PAUSE_S:
                self._pause_s = _FIRST_PAUSE_S
        return Reading(now, loudness, is_clear=now - self._played_at > _ECHO_S)

    def _end_hush(self, lasted_s: float, now: float) -> None:
        self._hushed_at = None
        if _ECHO_S + VOICE.least_s < lasted_s < _LONGEST_HUSH_S:
            return  # it was the person
        is_repeat = now < self._own_until
        self._own_loudness = max(self._asked_loudness, self._own_loudness if is_repeat else 0.0)
        self._own_until = now + self._pause_s
        self._pause_s = min(2 * self._pause_s, _LONGEST_PAUSE_S)
