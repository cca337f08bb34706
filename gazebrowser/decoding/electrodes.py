"""Electrodes' names, places and units, however a maker spells them, and which of them need attention."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from enum import Enum
from typing import TYPE_CHECKING

from gazebrowser.core.deferred import np

if TYPE_CHECKING:
    from numpy.typing import NDArray


# Each row's place on the midline, from the nose (-1) to the back of the head, and its angle at the rim.
_ROWS = {
    "FP": (-0.8, 18),
    "AF": (-0.6, 36),
    "F": (-0.4, 54),
    "FC": (-0.2, 72),
    "FT": (-0.2, 72),
    "C": (0.0, 90),
    "T": (0.0, 90),
    "CP": (0.2, 108),
    "TP": (0.2, 108),
    "P": (0.4, 126),
    "PO": (0.6, 144),
    "O": (0.8, 162),
    "I": (1.0, 162),
}
_OTHER_NAMES = {
    "T3": "T7",
    "T4": "T8",
    "T5": "P7",
    "T6": "P8",
    "M1": "TP9",
    "M2": "TP10",
    "A1": "T9",
    "A2": "T10",
}
_STANDARD = re.compile(rf"({'|'.join(_ROWS)}|M|A)(Z|10|[1-9])")
_NOT_EEG = re.compile(
    r"time|count|interpol|mark|trig|trg|status|stim|aux|acc|gyro|batt|valid|quality|e[ockm]g|ppg|gsr|eda"
    r"|(?<![a-z])(raw)?[ce]q(?![a-z])|photo|diode|light|sync|buffer|^(mot|pow|pm|fe|mc)\.|sampl(e|ing)|epoch|index|^unnamed|^event",
    re.I,
)
_MICROVOLTS = {"v": 1e6, "mv": 1e3, "milliv": 1e3, "uv": 1.0, "µv": 1.0, "μv": 1.0, "microv": 1.0, "nv": 1e-3}
_FLAT_UV = 0.3
_OPENBCI_RAIL_UV = (180_000, 187_501)  # other amplifiers work well at such offsets
_STUCK_HIGH_UV = 900.0
_CLIPPED_SHARE = 0.2
_NOISY_UV = 75.0  # RMS from 2 to 40 Hz
_MAINS_UV = 25.0  # RMS within 2 Hz of 50 or 60 Hz
_BLINK_FREE_S = 0.5
_LEAST_CLIPPED_RANGE_UV = 200
# Values and steps that are both smaller than these can only be volts.
_LARGEST_VALUE_V = 0.4
_LARGEST_STEP_V = 1e-3


def standard_name(label: str) -> str:
    """Returns an electrode's usual spelling: `EEG FP1-REF` and `fp1.` are both Fp1. Other names are kept."""
    bare = re.sub(r"^EEG[ ._-]*|-(REF|LE)$", "", label.strip(" .").upper())
    return bare.replace("Z", "z").replace("FP", "Fp") if _STANDARD.fullmatch(bare) else label.strip()


def eeg_rows(labels: Sequence[str], kinds: Sequence[str]) -> list[int]:
    """Returns the rows that hold EEG, without the counters, triggers and motion sensors that headsets send
    along.
    """
    return [
        row
        for row, (label, kind) in enumerate(zip(labels, kinds, strict=True))
        if kind.lower() in ("", "eeg", "exg") and not _NOT_EEG.search(label)
    ]


def place_on_head(label: str) -> tuple[float, float] | None:
    """Returns an electrode's (x, y), or None for an unknown name.

    The head is a circle of radius 1, seen from above with the nose towards negative y.
    """
    name = standard_name(label).upper()
    match = _STANDARD.fullmatch(_OTHER_NAMES.get(name, name))
    if match is None or match[1] not in _ROWS:
        return None
    middle, angle = _ROWS[match[1]]
    if match[2] == "Z":
        return 0.0, middle
    number = int(match[2])
    side = -1 if number % 2 else 1
    share = 1.0 if match[1] in ("FP", "O", "I") else (number + 1) // 2 / 4
    radius = 1.0 if share > 1 or match[1] == "I" else 0.8
    x, y = radius * math.sin(math.radians(angle)), -radius * math.cos(math.radians(angle))
    share = min(share, 1.0)
    return side * x * share, middle + (y - middle) * share**2


def microvolts_per(unit: str) -> float | None:
    """Returns how many microvolts one of this unit is, or None for an unknown unit."""
    return _MICROVOLTS.get(re.sub(r"olts?$|[ _-]", "", unit.strip().lower()))


def guess_microvolts_per_unit(data: NDArray[np.floating]) -> float | None:
    """Guesses whether [channels, samples] of no stated unit are volts or microvolts.

    Returns the factor that gives microvolts, or None while all values are zero.
    """
    sizes = np.abs(data[np.isfinite(data) & (data != 0)])
    if not sizes.size:
        return None
    steps = np.abs(np.diff(data))
    steps = steps[steps > 0]
    typical_step = np.median(steps if steps.size else sizes)
    is_in_volts = np.median(sizes) < _LARGEST_VALUE_V and typical_step < _LARGEST_STEP_V
    return 1e6 if is_in_volts else 1.0


class Verdict(Enum):
    """The state of one electrode's signal."""

    GOOD = "good"
    FLAT = "flat"
    RAILED = "railed"
    NOISY = "noisy"
    MAINS = "mains"


def judge_electrodes(data: NDArray[np.floating], rate_hz: float) -> list[Verdict]:
    """Returns a verdict on each electrode, for a carer who fits the cap.

    `data` is [channels, samples] in microvolts, unfiltered, and at least half a second long.
    """
    return [_judge(np.asarray(row, dtype=np.float64), rate_hz) for row in data]


def find_dead(data: NDArray[np.float64]) -> tuple[NDArray[np.bool_], NDArray[np.bool_]]:
    """Which rows of [channels, samples] are flat, and which are railed. A row that lacks values is flat."""
    known = np.asarray(np.isfinite(data).all(axis=1))
    data = np.where(known[:, None], data, 0)
    lowest = data.min(axis=1, keepdims=True)
    highest = data.max(axis=1, keepdims=True)
    size_uv = np.abs(data)
    still = data.std(axis=1) < _FLAT_UV
    stuck_high = still & (size_uv.min(axis=1) > _STUCK_HIGH_UV)
    mostly_high = (size_uv > _OPENBCI_RAIL_UV[0]).mean(axis=1) > 0.5
    at_openbci_rail = mostly_high & (size_uv.max(axis=1) < _OPENBCI_RAIL_UV[1])
    at_ends = ((data == lowest) | (data == highest)).mean(axis=1)
    clipped = (at_ends > _CLIPPED_SHARE) & ((highest - lowest)[:, 0] > _LEAST_CLIPPED_RANGE_UV)
    railed = stuck_high | at_openbci_rail | clipped
    return still & ~railed, railed


def _judge(signal: NDArray[np.float64], rate_hz: float) -> Verdict:
    known = signal[np.isfinite(signal)]
    if len(known) < max(8, len(signal) / 2):
        return Verdict.FLAT
    flat, railed = find_dead(known[None])
    if flat[0] or railed[0]:
        return Verdict.RAILED if railed[0] else Verdict.FLAT
    # The median over short pieces, so that a blink does not condemn an electrode.
    size = min(len(known), max(8, round(_BLINK_FREE_S * rate_hz)))
    pieces = known[: len(known) // size * size].reshape(-1, size)
    ramp = np.linspace(-1, 1, size)
    window = np.hanning(size)
    pieces = pieces - pieces.mean(axis=1, keepdims=True) - np.outer(pieces @ ramp / (ramp @ ramp), ramp)
    power = 2 * np.abs(np.fft.rfft(pieces * window)) ** 2 / (size * (window @ window))
    hertz = np.fft.rfftfreq(size, 1 / rate_hz)

    def rms(low: float, high: float) -> float:
        return float(np.sqrt(np.median(power[:, (hertz >= low) & (hertz <= high)].sum(axis=1))))

    hum = max(rms(47.5, 52.5), rms(57.5, 62.5))
    body = rms(1.9, 40)
    if hum > _MAINS_UV and hum > body:
        return Verdict.MAINS
    return Verdict.NOISY if body > _NOISY_UV else Verdict.GOOD
