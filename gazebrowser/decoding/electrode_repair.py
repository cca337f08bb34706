"""Replaces the electrodes that are left out with estimates from the others.

A linear decoder that is given the best estimate of a missing input scores as if it had been trained without
that input. So stored models go on as they are, and need neither their calibration data nor a new training.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Sequence

import numpy as np

from gazebrowser.decoding.electrode_faults import Floats, Mask, cosine_basis
from gazebrowser.decoding.electrodes import place_on_head

_PIECE_S = 0.5
_MEMORY_S = 120.0
_ENOUGH_S = 5.0  # of an electrode's own signal, to estimate it by that and not by its place
_LOWEST_HZ = 2.0
_HIGHEST_HZ = 30.0
_FLATTENING = 0.5  # the power of the frequency that weighs each band, or the slowest would decide alone
_RIDGE = 1e-3
_REPLAYED_S = 30.0
# How alike two electrodes are taken to be, for lack of their signal: by distance in head radii.
_REACH = 0.6
_SHARED_BY_ALL = 0.5
_OWN_NOISE = 0.05


class Relations:
    """How the electrodes' signals go together, learned from the last minutes of calm EEG."""

    def __init__(self, channels: Sequence[str], rate_hz: float) -> None:
        count = len(channels)
        self._size = max(2, round(_PIECE_S * rate_hz))
        cosines, hertz = cosine_basis(self._size, rate_hz)
        inside = (hertz >= _LOWEST_HZ) & (hertz <= _HIGHEST_HZ)
        self._basis = cosines[:, inside] * hertz[inside] ** _FLATTENING
        self._by_place = _likeness_by_place(channels)
        self._covariance = np.zeros((count, count))
        self._working_s = np.zeros(count)
        self._piece: Floats = np.zeros((count, 0))
        self._estimated: Mask = np.zeros(count, bool)  # in any part of the piece
        self._pieces: deque[tuple[Floats, Mask]] = deque(maxlen=round(_REPLAYED_S / _PIECE_S))
        self._waiting: tuple[Floats, Mask] | None = None

    def learn(self, repaired: Floats, left_out: Mask, calm: bool) -> None:
        """Takes the next samples. An estimate among them keeps what is known of its electrode as it is."""
        if not calm or not np.isfinite(repaired).all():
            self._piece = self._piece[:, :0]
            self._waiting = None
            return
        self._piece = np.hstack([self._piece, repaired])
        self._estimated = self._estimated | left_out
        if self._piece.shape[1] < self._size:
            return
        # A fault is seen a moment after it begins, so each piece waits for the verdict on the next.
        if self._waiting is not None and not (self._estimated & ~self._waiting[1]).any():
            self._add(*self._waiting)
        self._waiting = (self._piece[:, : self._size], self._estimated)
        self._piece = self._piece[:, self._size :]
        self._estimated = left_out

    def weights(self, left_out: Mask) -> Floats:
        """Returns the weights [left out, others] of the least-squares estimate of each electrode that is left
        out.
        """
        weights = _regression(self._by_place, left_out)
        known = self._working_s[left_out] >= _ENOUGH_S
        if known.any():
            weights[known] = _regression(self._covariance, left_out)[known]
        return weights

    def unexplained(self, row: int, left_out: Mask) -> Floats | None:
        """Returns the part of an electrode's recent signal that the others did not explain, as steps between
        samples.

        If the electrode never worked, the most similar good one is used. Returns None if there is too little
        signal.
        """
        others = np.flatnonzero(~left_out)
        for source in (row, others[self._by_place[row, others].argmax()]):
            pieces = [piece for piece, estimated in self._pieces if not estimated[source]]
            if len(pieces) * _PIECE_S < _ENOUGH_S:
                continue
            hidden = left_out.copy()
            hidden[source] = True
            steps = np.hstack([np.diff(piece) for piece in pieces])
            weights = self.weights(hidden)[hidden[:source].sum()]
            return np.asarray(steps[source] - weights @ steps[~hidden])
        return None

    def _add(self, piece: Floats, estimated: Mask) -> None:
        parts = (piece - piece[:, :1]) @ self._basis
        products = parts @ parts.T
        # Each piece has the same weight, so that a movement cannot outweigh minutes of calm.
        self._covariance *= 1 - _PIECE_S / _MEMORY_S
        self._covariance += products / (products.trace() + 1e-12)
        self._working_s[~estimated] += _PIECE_S
        self._pieces.append((piece, estimated))


def _likeness_by_place(channels: Sequence[str]) -> Floats:
    """A covariance from the electrodes' places. One with an unknown name is equally like all the others."""
    places = np.array([place_on_head(name) or (np.nan, np.nan) for name in channels])
    distances = np.linalg.norm(places[:, None] - places, axis=2)
    likeness = np.nan_to_num(np.exp(-0.5 * (distances / _REACH) ** 2))
    np.fill_diagonal(likeness, 1 + _OWN_NOISE)
    return np.asarray(likeness + _SHARED_BY_ALL)


def _regression(covariance: Floats, left_out: Mask) -> Floats:
    among_others = covariance[np.ix_(~left_out, ~left_out)]
    ridge = _RIDGE * among_others.trace() / max(len(among_others), 1) + 1e-12
    steadied = among_others + ridge * np.eye(len(among_others))
    return np.asarray(np.linalg.solve(steadied, covariance[np.ix_(~left_out, left_out)]).T)


class Estimates:
    """Puts an estimate in the place of each electrode that is left out.

    The signal has no step where an electrode leaves or returns, so its level may differ from the raw one.
    """

    def __init__(self, relations: Relations, count: int) -> None:
        self._relations = relations
        self._left_out: Mask = np.zeros(count, bool)
        self._weights: Floats = np.zeros((0, count))
        self._offsets = np.zeros(count)
        self._last_raw = np.zeros(count)
        self._last = np.zeros(count)

    def put_into(self, data: Floats, left_out: Mask) -> Floats:
        """Repairs the next [channels, samples]."""
        if (left_out != self._left_out).any():
            returned = self._left_out & ~left_out
            self._offsets[returned] = (self._last - self._last_raw)[returned]
            self._left_out = left_out
            self._weights = self._relations.weights(left_out)
        repaired = data + self._offsets[:, None]
        if left_out.any():
            with np.errstate(invalid="ignore"):
                changes = repaired[~left_out] - self._last[~left_out, None]
                repaired[left_out] = self._last[left_out, None] + self._weights @ changes
        self._last_raw = np.where(np.isfinite(data[:, -1]), data[:, -1], self._last_raw)
        self._last = np.where(np.isfinite(repaired[:, -1]), repaired[:, -1], self._last)
        return repaired


class Background:
    """Adds to each estimate a replay of the part of that electrode which the others did not explain.

    An estimate alone has less power than the electrode had. Decoders of band power would read that loss as
    imagery that never ends.
    """

    def __init__(self, relations: Relations, count: int) -> None:
        self._relations = relations
        self._loops: dict[int, Floats] = {}  # of steps, by row
        self._left_out: Mask = np.zeros(count, bool)
        self._levels = np.zeros(count)
        self._played = 0  # samples

    def add_to(self, repaired: Floats, left_out: Mask) -> Floats:
        """Adds the replay to the next [channels, samples] that `Estimates` gave."""
        filled = repaired + self._levels[:, None]
        for row in np.flatnonzero(left_out).tolist():
            if (row not in self._loops or not self._left_out[row]) and not left_out.all():
                self._record(row, left_out)
            if (loop := self._loops.get(row)) is not None:
                added = np.cumsum(loop[(self._played + np.arange(repaired.shape[1])) % len(loop)])
                filled[row] += added
                self._levels[row] += added[-1]
        self._left_out = left_out
        self._played += repaired.shape[1]
        return filled

    def _record(self, row: int, left_out: Mask) -> None:
        if (steps := self._relations.unexplained(row, left_out)) is not None:
            self._loops[row] = steps - steps.mean()
