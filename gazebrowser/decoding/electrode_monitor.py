"""Follows each electrode of a live stream, and decides when it is left out, named and taken back."""

from __future__ import annotations

from collections import Counter, deque
from collections.abc import Sequence
from itertools import islice

import numpy as np

from gazebrowser.decoding.electrode_faults import (
    LONG_S,
    SHORT_S,
    Floats,
    Mask,
    find_fast_noise,
    find_faults,
    find_jumps,
)
from gazebrowser.decoding.electrodes import Verdict, place_on_head

LOOK_S = 0.25  # how often the electrodes are judged; one judgement is called a look
_SUSPECT_S = 1.0  # an electrode stays out for this long after a passing fault
_RHYTHMS_HARMED_S = 4.0  # after any fault but slow noise
_BLINK_S = 1.25  # a blink shows for less than this
_NEAR_EYES = -0.35  # of the head's radius, towards the nose
# An electrode is bad once it was faulty for such a share of so many seconds.
_LASTING = ((4.0, 0.75), (20.0, 0.4))
_LASTING_NOISE_NEAR_EYES = ((6.0, 0.9), (20.0, 0.75))
# The share of its probation in which a bad electrode may seem noisy, and still be taken back.
_TOLERATED = 0.1
_TOLERATED_NEAR_EYES = 0.5
_FIRST_PROBATION_S = 5.0
_LONGEST_PROBATION_S = 40.0
_RELAPSE_S = 60.0  # an electrode that fails again this soon has twice the probation


def _looks(seconds: float) -> int:
    return round(seconds / LOOK_S)


class _Electrode:
    """One electrode's recent verdicts, and what follows from them."""

    def __init__(self, name: str) -> None:
        place = place_on_head(name)
        self.verdict = Verdict.GOOD  # another one only once a fault has lasted
        self._sees_blinks = place is None or place[1] < _NEAR_EYES
        self._history: deque[Verdict] = deque(maxlen=_looks(_LONGEST_PROBATION_S))  # newest first
        self._suspect_looks = 0
        self._probation_s = _FIRST_PROBATION_S
        self._looks_since_return = _looks(_RELAPSE_S)

    @property
    def bad(self) -> bool:
        return self.verdict is not Verdict.GOOD

    @property
    def suspect(self) -> bool:
        return self._suspect_looks > 0

    def doubt(self) -> None:
        """Leaves the electrode out for a moment."""
        self._suspect_looks = _looks(_SUSPECT_S)

    def note(self, seen: Verdict) -> None:
        """Takes the verdict of one look."""
        self._history.appendleft(seen)
        self._suspect_looks = max(0, self._suspect_looks - 1)
        self._looks_since_return += 1
        if seen is not Verdict.GOOD and not self._may_be_blink(seen):
            self.doubt()
        if self.bad:
            self._review(seen)
        elif seen is not Verdict.GOOD and self._has_lasted():
            relapsed = self._looks_since_return < _looks(_RELAPSE_S)
            longer_s = min(2 * self._probation_s, _LONGEST_PROBATION_S)
            self._probation_s = longer_s if relapsed else _FIRST_PROBATION_S
            self.verdict = Counter(self._faults(_LASTING[0][0])).most_common(1)[0][0]

    def _faults(self, seconds: float) -> list[Verdict]:
        return [seen for seen in islice(self._history, _looks(seconds)) if seen is not Verdict.GOOD]

    def _may_be_blink(self, seen: Verdict) -> bool:
        return self._sees_blinks and seen is Verdict.NOISY and len(self._faults(_BLINK_S)) < _looks(_BLINK_S)

    def _has_lasted(self) -> bool:
        for seconds, share in _LASTING:
            faults = self._faults(seconds)
            excused = faults.count(Verdict.NOISY) if self._sees_blinks else 0
            if len(faults) - excused >= share * _looks(seconds):
                return True
        return any(
            len(self._faults(seconds)) >= share * _looks(seconds)
            for seconds, share in _LASTING_NOISE_NEAR_EYES
        )

    def _review(self, seen: Verdict) -> None:
        """Takes a bad electrode back, or follows its fault from one kind to another."""
        faults = self._faults(self._probation_s)
        tolerated = _TOLERATED_NEAR_EYES if self._sees_blinks else _TOLERATED
        only_noise = all(fault is Verdict.NOISY for fault in faults)
        if only_noise and not self.suspect and len(faults) <= tolerated * _looks(self._probation_s):
            self.verdict = Verdict.GOOD
            self._history.clear()
            self._looks_since_return = 0
        elif faults.count(seen) == _looks(self._probation_s):
            self.verdict = seen


class ElectrodeMonitor:
    """Says which electrodes to leave out, in two steps.

    An electrode is left out at the first sign of a fault, in silence, since that costs little. It counts as
    bad only when the fault lasts or keeps returning, and then it must prove itself before it is taken back.
    Time is counted in samples.
    """

    def __init__(self, channels: Sequence[str], rate_hz: float) -> None:
        self.bad: dict[str, Verdict] = {}
        self.left_out: Mask = np.zeros(len(channels), bool)
        # Imagery filters slow noise out, and loses more by an estimate than by that noise.
        self.left_out_of_rhythms: Mask = self.left_out
        self.calm = False  # whether all the electrodes that are not left out look good now
        self._channels = channels
        self._rate_hz = rate_hz
        self._electrodes = [_Electrode(name) for name in channels]
        self._recent: Floats = np.zeros((len(channels), 0))
        self._unjudged = 0.0  # samples
        self._faulty: Mask = np.zeros(len(channels), bool)  # at the last look, or since
        self._harmed_looks = np.zeros(len(channels), int)  # for which its rhythms stay in doubt

    def feed(self, data: Floats) -> None:
        """Takes the next [channels, samples] in microvolts, of `LOOK_S` at most."""
        self._recent = np.hstack([self._recent, data])[:, -round(LONG_S * self._rate_hz) :]
        jumped = find_jumps(self._recent[:, -data.shape[1] - 1 :])
        self._faulty = self._faulty | jumped
        for row in np.flatnonzero(jumped):
            self._electrodes[row].doubt()
            self._harmed_looks[row] = _looks(_RHYTHMS_HARMED_S)
        if self._recent.shape[1] >= SHORT_S * self._rate_hz:
            self._unjudged += data.shape[1]
        if self._unjudged >= LOOK_S * self._rate_hz:
            self._unjudged -= LOOK_S * self._rate_hz
            self._look(jumped)
        elif jumped.any():
            self._choose_left_out()

    def _look(self, jumped: Mask) -> None:
        known_bad = np.array([electrode.bad for electrode in self._electrodes])
        verdicts = find_faults(self._recent, self._rate_hz, known_bad)
        for electrode, verdict in zip(self._electrodes, verdicts, strict=True):
            electrode.note(verdict)
        named = zip(self._channels, self._electrodes, strict=True)
        self.bad = {name: electrode.verdict for name, electrode in named if electrode.bad}
        faulty = np.array([verdict is not Verdict.GOOD for verdict in verdicts])
        self._faulty = faulty | jumped
        self._harmed_looks = np.maximum(self._harmed_looks - 1, 0)
        if faulty.any():
            noisy = np.array([verdict is Verdict.NOISY for verdict in verdicts])
            slow_noise = noisy & ~find_fast_noise(self._recent, self._rate_hz, known_bad)
            self._harmed_looks[faulty & ~slow_noise] = _looks(_RHYTHMS_HARMED_S)
        self._choose_left_out()
        self.calm = not (faulty & ~self.left_out).any()

    def _choose_left_out(self) -> None:
        bad = np.array([electrode.bad for electrode in self._electrodes])
        suspect = np.array([electrode.suspect for electrode in self._electrodes]) & ~bad
        # What shakes most of the cap at once is a movement, which the decoders reject themselves.
        # An electrode that it pulled loose is left out as soon as the others are calm.
        self.left_out = bad
        for doubted in (suspect, suspect & self._faulty):
            if 2 * doubted.sum() <= (~bad).sum():
                self.left_out = bad | doubted
                break
        self.left_out_of_rhythms = self.left_out & (self._harmed_looks > 0)
