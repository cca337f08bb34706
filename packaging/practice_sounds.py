"""Synthesises assets/practice/sounds. Run it after changing one."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy.io import wavfile
from scipy.signal import butter, sosfilt

RATE_HZ = 12_000
Sound = NDArray[np.float64]
_FRERE_JACQUES = (523, 587, 659, 523) * 2 + (659, 698, 784, 0) * 2
_random = np.random.default_rng(0)


def line(seconds: float, *values: float) -> Sound:
    """Returns samples that pass linearly through the values, at even intervals."""
    places = np.linspace(0, len(values) - 1, round(seconds * RATE_HZ))
    passing: Sound = np.interp(places, range(len(values)), values)
    return passing


def band(sound: Sound, low_hz: float, high_hz: float) -> Sound:
    """Band-pass filters the sound, and scales it to a standard deviation of a third."""
    passed: Sound = sosfilt(butter(2, (low_hz, high_hz), "bandpass", fs=RATE_HZ, output="sos"), sound)
    passed /= 3 * passed.std()
    return passed


def noise(seconds: float, low_hz: float, high_hz: float, *loudness: float) -> Sound:
    return band(_random.normal(size=round(seconds * RATE_HZ)), low_hz, high_hz) * line(seconds, *loudness)


def tone(seconds: float, *hertz: float) -> Sound:
    return np.sin(2 * np.pi * np.cumsum(line(seconds, *hertz)) / RATE_HZ)


def struck(sound: Sound) -> Sound:
    """Gives the sound a quick attack and an exponential decay."""
    return sound * np.exp(line(len(sound) / RATE_HZ, 0, -6)) * np.minimum(1, np.arange(len(sound)) / 30)


def bell(seconds: float, hertz: float) -> Sound:
    return struck(tone(seconds, hertz, hertz) + 0.25 * struck(tone(seconds, 2.7 * hertz, 2.7 * hertz)))


def hum(seconds: float, *hertz: float) -> Sound:
    """Returns a voice with no words."""
    voice = sum(tone(seconds, *(k * value for value in hertz)) / k for k in range(1, 9))
    return band(np.asarray(voice), 250, 1000) * line(seconds, 0, 1, 1, 0.8, 0)


def mixed(parts: Sequence[tuple[float, Sound]]) -> Sound:
    """Adds up sounds, each given with its start in seconds."""
    whole = np.zeros(max(round(at * RATE_HZ) + len(part) for at, part in parts))
    for at, part in parts:
        whole[round(at * RATE_HZ) :][: len(part)] += part
    return whole


def bubbles(seconds: float, first_hz: float, last_hz: float) -> list[tuple[float, Sound]]:
    times = np.sort(_random.uniform(0, seconds, round(28 * seconds)))
    pitches = np.linspace(first_hz, last_hz, len(times)) * _random.uniform(0.7, 1.4, len(times))
    return [(at, 0.6 * struck(tone(0.07, hz, 1.6 * hz))) for at, hz in zip(times, pitches, strict=True)]


def crackle(seconds: float, count: int, low_hz: float) -> list[tuple[float, Sound]]:
    return [(at, struck(noise(0.04, low_hz, 5000, 1, 1))) for at in _random.uniform(0, seconds, count)]


def sounds() -> dict[str, list[tuple[float, Sound]]]:
    return {
        "right": [(0, bell(0.2, 660)), (0.08, bell(0.3, 880))],
        "wrong": [(0, bell(0.2, 260)), (0.11, bell(0.3, 208))],
        "jingle": [(0.13 * at, bell(0.6, hz)) for at, hz in enumerate((523, 659, 784, 1047))],
        "beep": [(0, tone(0.15, 880, 880) * line(0.15, 0, 1, 1, 1, 0))],
        "tune": [(0.4 * at, bell(0.7, hz)) for at, hz in enumerate(_FRERE_JACQUES) if hz],
        "doorbell": [(0, bell(1.1, 659)), (0.45, bell(1.4, 523))],
        "switch": [(0, struck(noise(0.03, 1200, 4500, 1, 1))), (0.05, struck(noise(0.05, 500, 2000, 1, 1)))],
        "door": [(0, struck(noise(0.05, 900, 3000, 1, 1))), (0.12, 2 * struck(noise(0.35, 70, 260, 1, 1)))],
        "blinds": [(0.045 * at, struck(noise(0.05, 700 + 40 * at, 3500, 1, 1))) for at in range(22)],
        "birds": [
            (at, tone(0.09, 2600, 3700, 3000) * line(0.09, 0, 1, 0)) for at in (0, 0.13, 0.26, 0.7, 0.83)
        ],
        "wheels": [
            (0, noise(1.5, 90, 400, 0, 1, 1, 0)),
            (0, tone(1.5, 180, 300, 300, 240) * line(1.5, 0, 0.3, 0)),
        ],
        "water": [(0, noise(1.5, 1200, 4500, 0, 1, 1, 1, 0)), *bubbles(1.3, 1100, 1300)],
        "pour": [(0, noise(1.3, 600, 2500, 0, 0.2, 0.2, 0)), *bubbles(1.2, 450, 1200)],
        "flush": [(0, noise(1.9, 200, 2200, 0, 1.5, 1, 0.5, 0)), *bubbles(1.7, 500, 220)],
        "brush": [(0.19 * at, noise(0.18, 1500 + 700 * (at % 2), 5000, 0, 1, 0)) for at in range(7)],
        "rustle": [(0, noise(1.1, 900, 4500, 0, 1, 0.2, 0.7, 0.1, 0.9, 0))],
        "crunch": [(bite + at, part) for bite in (0, 0.4, 0.8) for at, part in crackle(0.16, 9, 600)],
        "sizzle": [(0, noise(1.6, 2800, 5600, 0, 0.5, 0.5, 0.5, 0)), *crackle(1.5, 40, 2000)],
        "cutlery": [(at, bell(0.22, hz)) for at, hz in ((0, 1900), (0.25, 2150), (0.36, 1750), (0.8, 2000))],
        "greeting": [(0, hum(0.22, 260, 300)), (0.22, hum(0.45, 250, 215, 225))],
        "yawn": [(0, noise(0.6, 500, 1800, 0, 0.3, 0)), (0.5, hum(1.2, 260, 250, 190, 130))],
        "rumble": [(0, noise(1.1, 70, 220, 0, 1, 0.3, 1, 0)), *bubbles(1.0, 200, 130)],
        "snore": [
            (0, noise(1.0, 90, 600, 0, 1, 1, 0) * (1 + tone(1.0, 26, 34))),
            (1.1, noise(0.8, 900, 2400, 0, 0.4, 0)),
        ],
    }


if __name__ == "__main__":
    folder = Path(__file__).resolve().parents[1] / "assets" / "practice" / "sounds"
    for name, parts in sounds().items():
        sound = mixed(parts)
        wavfile.write(
            folder / f"{name}.wav", RATE_HZ, (0.4 * 32767 * sound / np.abs(sound).max()).astype(np.int16)
        )
