"""Finds the electrodes that are faulty at this moment of a live stream.

`judge_electrodes` serves a carer who fits the cap. This test is stricter: it counts slow noise, and compares
each electrode with the others, because a decoder fails long before a trace looks wrong.
"""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from gazebrowser.decoding.electrodes import Verdict, find_dead

Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]

SHORT_S = 0.5
LONG_S = 2.0
_HIGHEST_HZ = 40.0
_ALPHA_HZ = (7.5, 13.0)  # closing the eyes makes this band large at the back of the head alone
_MAINS_HZ = (50.0, 60.0)
# Sizes are RMS microvolts.
_LEAST_NOISE_UV = 20.0
_LEAST_FAST_NOISE_UV = 3.0
_LEAST_HUM_UV = 200.0
_LEAST_JUMP_UV = 200.0  # from one sample to the next
_TIMES_THE_OTHERS = 4.0
# Past both of these an electrode is noisy even if all the others are too. Deep sleep stays below the second.
_ALWAYS_NOISY_SHORT_UV = 35.0
_ALWAYS_NOISY_LONG_UV = 90.0


class _Bases(NamedTuple):
    """Bases of three frequency ranges, as [samples, components]. A projection's length is the RMS in that range."""

    body: Floats  # up to 40 Hz, without the alpha band
    fast: Floats  # above the alpha band
    hum: Floats


def cosine_basis(size: int, rate_hz: float) -> tuple[Floats, Floats]:
    """Returns orthonormal cosines up to 40 Hz as [samples, cosines], free of mains hum, and their frequencies."""
    orders = np.arange(1, min(size, int(2 * _HIGHEST_HZ * size / rate_hz) + 1))
    cosines = np.cos(np.pi * np.outer(np.arange(size) + 0.5, orders) / size) * np.sqrt(2 / size)
    hum = _hum_basis(size, rate_hz)
    cosines -= hum @ (hum.T @ cosines)
    return cosines - cosines.mean(axis=0), orders * rate_hz / (2 * size)


def _hum_basis(size: int, rate_hz: float) -> Floats:
    """Orthonormal waves at the mains frequencies. Their ramps allow for a frequency that is a little off."""
    times = np.arange(size) / rate_hz
    ramp = np.linspace(-1, 1, size)
    waves = [np.ones(size)]
    for hertz in _MAINS_HZ:
        if hertz < rate_hz / 2:
            for wave in (np.sin(2 * np.pi * hertz * times), np.cos(2 * np.pi * hertz * times)):
                waves += [wave, wave * ramp]
    return np.linalg.qr(np.column_stack(waves))[0][:, 1:]


@lru_cache(maxsize=16)
def _bases(size: int, rate_hz: float) -> _Bases:
    cosines, hertz = cosine_basis(size, rate_hz)
    outside_alpha = (hertz < _ALPHA_HZ[0]) | (hertz > _ALPHA_HZ[1])
    parts = (cosines[:, outside_alpha], cosines[:, hertz > _ALPHA_HZ[1]], _hum_basis(size, rate_hz))
    return _Bases(*(part / np.sqrt(size) for part in parts))


def find_faults(recent: Floats, rate_hz: float, known_bad: Mask) -> list[Verdict]:
    """Judges the last half second of `recent`, which is [channels, samples] of up to 2 s, in microvolts.

    Electrodes that are `known_bad` are judged too, but the others are not compared with them.
    """
    short = recent[:, -round(SHORT_S * rate_hz) :]
    flat, railed = find_dead(short)
    bases = _bases(short.shape[1], rate_hz)
    centred = _centred(short)
    body_uv = np.linalg.norm(centred @ bases.body, axis=1)
    hum_uv = np.linalg.norm(centred @ bases.hum, axis=1)
    peers = ~(flat | railed | known_bad)
    noisy = _stands_out(body_uv, peers, _LEAST_NOISE_UV)
    if body_uv.max() > _ALWAYS_NOISY_SHORT_UV and recent.shape[1] == round(LONG_S * rate_hz):
        noisy |= (body_uv > _ALWAYS_NOISY_SHORT_UV) & (
            _size_without_drift(recent, rate_hz) > _ALWAYS_NOISY_LONG_UV
        )
    # The decoders filter hum out. It is a fault only as the sign of one electrode's poor contact.
    humming = _stands_out(hum_uv, peers, _LEAST_HUM_UV) & (hum_uv > body_uv)
    verdicts = [Verdict.GOOD] * len(recent)
    for verdict, found in (
        (Verdict.NOISY, noisy),
        (Verdict.MAINS, humming),
        (Verdict.FLAT, flat),
        (Verdict.RAILED, railed),
    ):
        for row in np.flatnonzero(found):
            verdicts[row] = verdict
    return verdicts


def find_fast_noise(recent: Floats, rate_hz: float, known_bad: Mask) -> Mask:
    """Returns which electrodes stand out above the alpha band in the last half second."""
    short = recent[:, -round(SHORT_S * rate_hz) :]
    fast_uv = np.linalg.norm(_centred(short) @ _bases(short.shape[1], rate_hz).fast, axis=1)
    return _stands_out(fast_uv, ~known_bad, _LEAST_FAST_NOISE_UV)


def find_jumps(data: Floats) -> Mask:
    """Returns which electrodes of [channels, samples] lack a value, or jump as the others do not."""
    with np.errstate(invalid="ignore"):
        jumps_uv = np.abs(np.diff(data)).max(axis=1, initial=0)
    known = np.isfinite(jumps_uv)
    return np.asarray(~known | _stands_out(np.where(known, jumps_uv, 0), known, _LEAST_JUMP_UV))


def _stands_out(sizes: Floats, peers: Mask, least: float) -> Mask:
    """Which sizes are several times that of the quieter peers. Up to two thirds of the peers may be loud."""
    large = sizes > least
    if not large.any():
        return large
    ranked = np.sort(sizes[peers] if peers.any() else sizes)
    return np.asarray(large & (sizes > _TIMES_THE_OTHERS * ranked[len(ranked) // 3]))


def _centred(data: Floats) -> Floats:
    centred: Floats = data - data[:, :1]
    centred[~np.isfinite(centred)] = 0
    return centred


def _size_without_drift(data: Floats, rate_hz: float) -> Floats:
    """Returns each electrode's RMS in microvolts, less its linear drift.

    An amplifier that is settling drifts steadily at every electrode, and that is no fault.
    """
    centred = _centred(data)
    ramp = np.linspace(-1, 1, data.shape[1])
    centred -= np.outer(centred @ ramp / (ramp @ ramp), ramp)
    sizes: Floats = np.linalg.norm(centred @ _bases(data.shape[1], rate_hz).body, axis=1)
    return sizes
