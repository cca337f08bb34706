"""Finds a held voice in sound: a pitch that stays, as that of a hum or a long vowel does and that of speech does not."""

from __future__ import annotations

import math
from collections import deque
from statistics import median, pstdev
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

STEP_S = 0.02
STEADY_S = 0.2  # for so long a pitch must have stayed before it is told of
_FRAME_S = 0.04
_PITCH_HZ = (70, 620)
_BAND_HZ = (60, 2500)  # rumble lies below it, and most of a breathy voice's noise above
_LEAST_PERIODICITY = 0.65
_FIRST_PEAK_SHARE = 0.88
_TOLERATED_SEMITONES = 0.9
_SURE_S = 0.6  # after this, the voice may waver and break
_MOST_MISSES = 2  # frames in a row
_MOST_MISSES_WHEN_SURE = 8
_OVER_BACKGROUND = 2.5
_BACKGROUND_S = 12.0
_MACHINE_SEMITONES = 0.04


class Tone(NamedTuple):
    """One step of sound. Nothing that was said can be told from it."""

    loudness: float  # of the held pitch, as a share of full scale; 0 if there is none
    held_s: float
    is_mechanical: bool  # it is steadier than any voice


class ToneFinder:
    """Takes samples of one channel, and gives a `Tone` for each step."""

    def __init__(self, rate_hz: int) -> None:
        self._rate_hz = rate_hz
        self._frame = round(_FRAME_S * rate_hz)
        self._step = round(STEP_S * rate_hz)
        self._size = 2 ** math.ceil(math.log2(2 * self._frame))
        hertz = np.fft.rfftfreq(self._size, 1 / rate_hz)
        self._band = (hertz > _BAND_HZ[0]) & (hertz < _BAND_HZ[1])
        self._waiting = np.zeros(0)
        self._levels: deque[float] = deque(maxlen=round(_BACKGROUND_S / STEP_S))
        self._pitches: deque[float] = deque(maxlen=round(_SURE_S / STEP_S))
        self._held_s = 0.0
        self._misses = 0
        self._loudness = 0.0

    def feed(self, samples: NDArray[np.int16]) -> list[Tone]:
        self._waiting = np.concatenate([self._waiting, samples / 32768])
        tones = []
        while len(self._waiting) >= self._frame:
            tones.append(self._follow(*self._pitch_of(self._waiting[: self._frame])))
            self._waiting = self._waiting[self._step :]
        return tones

    def _pitch_of(self, frame: NDArray[np.float64]) -> tuple[float | None, float]:
        """Returns the pitch in semitones, or None, and the loudness. The method is McLeod and Wyvill's (2005)."""
        frame = np.fft.irfft(np.fft.rfft(frame - frame.mean(), self._size) * self._band)[: self._frame]
        longest = round(self._rate_hz / _PITCH_HZ[0]) + 1
        products = np.fft.irfft(np.abs(np.fft.rfft(frame, self._size)) ** 2)[:longest]
        energies = np.cumsum(frame**2)[::-1] + np.cumsum(frame[::-1] ** 2)[::-1]
        likeness = 2 * products / (energies[:longest] + 1e-12)
        loudness = math.sqrt(max(products[0], 0.0) / self._frame)
        inner = likeness[1:-1]
        has_dipped = np.minimum.accumulate(inner) < 0
        peaks = np.flatnonzero((inner > likeness[:-2]) & (inner >= likeness[2:]) & has_dipped) + 1
        if not len(peaks) or likeness[peaks].max() < _LEAST_PERIODICITY:
            return None, loudness
        lag = peaks[np.argmax(likeness[peaks] >= _FIRST_PEAK_SHARE * likeness[peaks].max())]
        before, at, after = likeness[lag - 1 : lag + 2]
        hertz = self._rate_hz / (lag + (before - after) / (2 * (before - 2 * at + after)))
        return (12 * math.log2(hertz) if hertz <= _PITCH_HZ[1] else None), loudness

    def _follow(self, pitch: float | None, loudness: float) -> Tone:
        self._levels.append(loudness)
        if loudness <= _OVER_BACKGROUND * min(self._levels):  # such as the hum of a ventilator
            pitch = None
        is_sure = self._held_s >= _SURE_S
        if pitch is not None and self._pitches:
            usual = median(self._pitches)
            pitch = usual + (pitch - usual + 6) % 12 - 6  # a hoarse voice jumps by octaves
            fits = is_sure or abs(pitch - usual) <= _TOLERATED_SEMITONES
        else:
            fits = pitch is not None
        self._misses = 0 if fits else self._misses + 1
        if self._misses > (_MOST_MISSES_WHEN_SURE if is_sure else _MOST_MISSES):
            self._pitches.clear()
        if pitch is not None and (fits or not self._pitches):
            self._pitches.append(pitch)
            self._misses = 0
            self._loudness = loudness
        self._held_s = self._held_s + STEP_S if len(self._pitches) > 1 else 0.0
        is_mechanical = is_sure and len(self._pitches) > 1 and pstdev(self._pitches) < _MACHINE_SEMITONES
        return Tone(self._loudness if self._held_s >= STEADY_S else 0.0, self._held_s, is_mechanical)
