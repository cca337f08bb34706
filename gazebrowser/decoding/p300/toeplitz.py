"""The adaptive method's classifier: a linear discriminant that needs few examples.

Background EEG is close to stationary, so its covariance depends mostly on the lag between two samples.
Averaging over equal lags (block-Toeplitz form) leaves far fewer numbers to estimate.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.linalg import cho_solve, cholesky

from gazebrowser.decoding.p300.epochs import Floats, epoch_offsets
from gazebrowser.decoding.p300.model import FEATURE_TIMES_S, KERNEL_S

_STATIONARY_SHARE = 0.7
_SEPARABLE_SHARE = 0.2
_RIDGE = 0.003
_OFFSET_VARIANCE = 10.0  # an epoch's mean says nothing
_SOURCES = 4
# Weights outside the time in which responses are expected are mostly noise.
_EXPECTED_RESPONSE = np.interp(FEATURE_TIMES_S, [-0.05, 0.12, 0.5, 0.9], [0.25, 1, 1, 0.25])
_TIME_SMOOTHING = np.exp(-0.5 * ((FEATURE_TIMES_S[:, None] - FEATURE_TIMES_S) / 0.06) ** 2)


def smooth_basis(rate_hz: float) -> Floats:
    """Returns a matrix [samples, times] that low-passes, resamples and removes an epoch's mean.

    A Hann window of 100 ms lets neither 50 nor 60 Hz through.
    """
    apart = (epoch_offsets(rate_hz) / rate_hz)[:, None] - FEATURE_TIMES_S
    kernels = np.cos(np.pi * apart / KERNEL_S) ** 2 * (np.abs(apart) < KERNEL_S / 2)
    kernels /= kernels.sum(0)
    basis: Floats = kernels - kernels.mean(1, keepdims=True)
    return basis


def moments(features: Floats, strengths: Floats) -> Floats:
    """Returns the sums of products of 1, each flash's expected share of a response, and its features.

    The moments of two sets of flashes add up to those of their union.
    """
    table = np.column_stack(
        [np.ones(len(features)), strengths, features.transpose(0, 2, 1).reshape(len(features), -1)]
    )
    sums: Floats = table.T @ table
    return sums


def fit_toeplitz_lda(sums: Floats, lengths: Sequence[int]) -> Floats:
    """Returns weights [lengths, channels, times] from `moments`, each set for only so many of the first times.

    The weights w solve C w = r, for the background's covariance C and the mean response r, and are then
    tapered.
    """
    times = len(FEATURE_TIMES_S)
    channels = (len(sums) - 2) // times
    means = np.linalg.solve(sums[:2, :2], sums[:2, 2:])
    covariance, spatial = _regularised((sums[2:, 2:] - sums[2:, :2] @ means) / sums[0, 0], times, channels)
    spatial_factor = cholesky(spatial, lower=True)
    response = _strongest_sources(means[1].reshape(times, channels).T, spatial_factor).T.ravel()
    # Time runs along the matrix, so the factor of a shorter epoch is a corner of this one.
    factor = cholesky(covariance, lower=True, check_finite=False)
    weights = np.zeros((len(lengths), times * channels))
    for row, length in zip(weights, lengths, strict=True):
        size = length * channels
        row[:size] = cho_solve((factor[:size, :size], True), response[:size], check_finite=False)
    shaped = weights.reshape(-1, times, channels).transpose(0, 2, 1)
    power = ((spatial_factor.T @ shaped[-1]) ** 2).sum(0) @ (_TIME_SMOOTHING / _TIME_SMOOTHING.sum(0))
    tapered: Floats = shaped * _EXPECTED_RESPONSE * (power / (power.max() or 1)) ** 0.25
    return tapered


def _regularised(sampled: Floats, times: int, channels: int) -> tuple[Floats, Floats]:
    """The background's covariance, and that between channels alone."""
    blocks = sampled.reshape(times, channels, times, channels)
    by_lag = np.array([blocks.diagonal(lag, 0, 2).sum(-1) / times for lag in range(1 - times, times)])
    lags = np.arange(times) - np.arange(times)[:, None] + times - 1
    stationary = by_lag[lags].transpose(0, 2, 1, 3).reshape(sampled.shape)
    spatial = by_lag[times - 1] + 0.02 * np.eye(channels)
    temporal = (np.tensordot(by_lag, np.linalg.inv(spatial)) / channels)[lags]
    covariance = _STATIONARY_SHARE * stationary + (1 - _STATIONARY_SHARE) * sampled
    covariance = (1 - _SEPARABLE_SHARE) * covariance + _SEPARABLE_SHARE * np.kron(temporal, spatial)
    covariance += np.kron(_OFFSET_VARIANCE + _RIDGE * np.eye(times), np.eye(channels))
    return covariance, spatial


def _strongest_sources(response: Floats, spatial_factor: Floats) -> Floats:
    """Keeps the few strongest sources of a response [channels, times], and shrinks the rest, which is noise."""
    if len(response) <= _SOURCES:
        return response
    white = np.linalg.solve(spatial_factor, response)
    expected = white * _EXPECTED_RESPONSE
    # The background is slow, so the sources stand out best in the response's changes.
    patterns, sizes, _ = np.linalg.svd(expected[:, 1:] - 0.8 * expected[:, :-1], full_matrices=False)
    kept = (sizes**2 / (sizes**2 + sizes[_SOURCES] ** 2 + 1e-12)) ** 1.25
    denoised: Floats = spatial_factor @ (patterns * kept) @ patterns.T @ white
    return denoised
