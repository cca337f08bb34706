"""The stretch of EEG around each flash, from a recording or from a live stream."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from gazebrowser.decoding.recent import RecentSignal

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Mask = NDArray[np.bool_]

BEFORE_S = 0.2
AFTER_S = 0.8
_KEPT_S = 6.0
_GAP_S = 0.1
_SMOOTHING_S = 0.015


def epoch_offsets(rate_hz: float) -> Ints:
    """Returns the indices of an epoch's samples, counted from the flash."""
    return np.arange(-int(BEFORE_S * rate_hz), int(AFTER_S * rate_hz))


def cut_epochs(eeg: NDArray[np.float32], rate_hz: float, onsets: Ints, segments: Ints) -> NDArray[np.float32]:
    """Cuts [channels, samples] into epochs [flashes, channels, samples] at the samples `onsets`.

    `segments` are the first samples of unbroken stretches. Past a stretch's edge, its edge value is repeated.
    """
    edges = np.unique([0, *segments, eeg.shape[1]])
    stretch = np.searchsorted(edges, onsets, "right")
    samples = onsets[:, None] + epoch_offsets(rate_hz)
    samples = np.clip(samples, edges[stretch - 1, None], edges[stretch, None] - 1)
    return np.ascontiguousarray(eeg[:, samples].transpose(1, 0, 2))


@dataclass(frozen=True)
class Responses:
    """Flashes whose target is known, in the order in which they were shown."""

    epochs: NDArray[np.float32]  # [flashes, channels, samples], microvolts
    channels: tuple[str, ...]
    rate_hz: float
    labels: Mask  # [flashes]: the target was lit
    trials: Ints  # [flashes]: the selection
    lit: Mask | None = None  # [flashes, cells], where the recording says so
    wanted: Ints | None = None  # [flashes]: the target's cell
    beside: Mask | None = None  # [cells, cells]: neighbours in the matrix, where the recording says so

    @property
    def trial_numbers(self) -> list[int]:
        return list(dict.fromkeys(self.trials.tolist()))

    def only(self, keep: Mask) -> Responses:
        return replace(
            self,
            epochs=self.epochs[keep],
            labels=self.labels[keep],
            trials=self.trials[keep],
            lit=None if self.lit is None else self.lit[keep],
            wanted=None if self.wanted is None else self.wanted[keep],
        )


def grid_neighbours(rows: int, columns: int) -> Mask:
    """Returns which cells of a matrix share an edge, as [cells, cells]."""
    row, column = np.divmod(np.arange(rows * columns), columns)
    beside: Mask = np.abs(row[:, None] - row) + np.abs(column[:, None] - column) == 1
    return beside


class EpochBuffer(RecentSignal):
    """Cuts the epochs of flashes out of a live stream."""

    def __init__(self) -> None:
        super().__init__(_KEPT_S)

    def has_passed(self, onset: float, age_s: float = AFTER_S) -> bool:
        """Whether the EEG has arrived up to `age_s` after the flash."""
        return self.latest is not None and self.latest.time >= onset + age_s + 1 / self.latest.rate_hz

    def cut(self, onset: float, age_s: float = AFTER_S) -> NDArray[np.float32] | None:
        """Returns a flash's epoch [channels, samples], or None if the stream has a hole there.

        Samples are counted, since their stamps jitter. Past `age_s`, the last sample is repeated.
        """
        if (signal := self.joined(onset - BEFORE_S - _GAP_S)) is None:
            return None
        times = signal.times
        offsets = epoch_offsets(signal.rate_hz)
        samples = int(np.abs(times - onset).argmin()) + np.minimum(offsets, int(age_s * signal.rate_hz))
        if samples[0] < 0 or samples[-1] >= len(times):
            return None
        if abs(times[samples[-1]] - times[samples[0]] - BEFORE_S - age_s) > _GAP_S:
            return None
        return signal.data[:, samples]


@dataclass(frozen=True, eq=False)
class MeanResponse:
    """One electrode's mean response to attended and to ignored flashes."""

    channel: str
    times_s: Floats
    attended_uv: Floats
    ignored_uv: Floats


def mean_response(responses: Responses) -> MeanResponse:
    """Returns the mean responses at the channel where attended and ignored flashes differ most clearly."""
    times = epoch_offsets(responses.rate_hz) / responses.rate_hz
    shown = np.linspace(times[0], times[-1], 100)
    kernels = np.exp(-0.5 * ((times[:, None] - shown) / _SMOOTHING_S) ** 2)
    curves = np.nan_to_num(responses.epochs) @ (kernels / kernels.sum(0))
    curves -= curves[:, :, shown < 0].mean(2, keepdims=True)
    spread = np.median(np.abs(curves), (0, 2))[:, None] + 1e-6
    curves = curves.clip(-8 * spread, 8 * spread)  # blinks
    attended = curves[responses.labels].mean(0)
    ignored = curves[~responses.labels].mean(0)
    best = int((np.abs(attended - ignored) / spread).max(1).argmax())
    return MeanResponse(responses.channels[best], shown, attended[best], ignored[best])
