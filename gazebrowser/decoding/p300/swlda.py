"""The classic features and classifier, as in "Brain-controlled applications using dynamic P300 speller
matrices"."""

from __future__ import annotations

import numpy as np
from scipy.special import fdtrc

from gazebrowser.decoding.p300.epochs import Floats, Mask, epoch_offsets

_ENTER_P = 0.10
_REMOVE_P = 0.15
_MOST_FEATURES = 100
_PAPER_RATE_HZ = 256
_AVERAGED = 17
_DECIMATION = 12
_FEATURES = 17


def classic_basis(rate_hz: float) -> Floats:
    """Returns a matrix [samples, 17] that removes the baseline, averages and decimates, at any sampling rate."""
    at = epoch_offsets(rate_hz)[:, None] * _PAPER_RATE_HZ / rate_hz
    centres = _DECIMATION * np.arange(_FEATURES) + _DECIMATION // 2
    window = (np.abs(at - centres) <= _AVERAGED / 2) & (at >= 0)
    basis: Floats = window / window.sum(0) - (at < 0) / (at < 0).sum()
    return basis


def fit_swlda(features: Floats, labels: Mask) -> Floats:
    """Regresses the labels stepwise on features [flashes, channels, times]. Returns weights [channels, times]."""
    flat = features.reshape(len(features), -1)
    spread = flat.std(0) + 1e-12
    table = np.column_stack([(flat - flat.mean(0)) / spread, labels - labels.mean()])
    swept = table.T @ table
    inside = np.zeros(flat.shape[1], bool)
    for _ in range(4 * _MOST_FEATURES):
        step = _next_step(swept, inside, len(flat))
        if step is None:
            break
        _sweep(swept, step)
        inside[step] = not inside[step]
    weights: Floats = np.where(inside, swept[:-1, -1], 0) / spread
    return weights.reshape(features.shape[1:])


def _next_step(swept: Floats, inside: Mask, count: int) -> int | None:
    """Returns the feature to remove, or else the one to enter, by an F-test. Returns None when it is done."""
    pivots = swept.diagonal()[:-1]
    residual = max(swept[-1, -1], 1e-12)
    usable = inside | (pivots > 1e-8 * count)
    change = swept[:-1, -1] ** 2 / np.where(usable, pivots, np.inf)
    freedom = count - int(inside.sum()) - 1
    if inside.any():
        weakest = int(np.where(inside, change, np.inf).argmin())
        if fdtrc(1, freedom, change[weakest] * freedom / residual) > _REMOVE_P:
            return weakest
    if inside.sum() >= _MOST_FEATURES or inside.all() or freedom < 3:
        return None
    best = int(np.where(inside, -1, change).argmax())
    ratio = change[best] * (freedom - 1) / max(residual - change[best], 1e-12)
    return best if fdtrc(1, freedom - 1, ratio) < _ENTER_P else None


def _sweep(table: Floats, index: int) -> None:
    """Gauss-Jordan pivot. It enters a feature into the regression, and done again removes it."""
    pivot = table[index, index]
    row = table[index] / pivot
    column = table[:, index].copy()
    table -= np.outer(column, row)
    table[index] = row
    table[:, index] = -column / pivot
    table[index, index] = 1 / pivot
