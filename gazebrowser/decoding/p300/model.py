"""One person's trained decoder. It is plain arrays, and scoring needs NumPy alone."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core.wording import tr
from gazebrowser.decoding.p300.epochs import AFTER_S, Floats, Mask, epoch_offsets
from gazebrowser.decoding.p300.evidence import FixedRepetitions, NoiseGauge, Posterior, Response, Rule

METHODS = ("adaptive", "classic")
VERSION = 1  # the arrays from `early_weights` on may be missing
KERNEL_S = 0.1
FEATURE_TIMES_S = np.arange(-0.095, 0.75, 1 / 32)
# A flash is scored at these ages too, so that a selection need not wait for its last epoch.
EARLY_S = (0.27, 0.36, 0.45, 0.55)


def _times_known_at(age_s: float) -> int:
    """Returns how many feature times have their whole kernel this long after the flash, give or take 3 ms."""
    return int((age_s + 0.003 >= FEATURE_TIMES_S + KERNEL_S / 2).sum())


# How many of the feature times are known at each stage.
LENGTHS = (*map(_times_known_at, EARLY_S), len(FEATURE_TIMES_S))
_USABLE_ACCURACY = 0.7
_USABLE_SEPARATION = 0.6


def limited(features: Floats, length: int, clip_uv: Floats, artefact_uv: Floats) -> tuple[Floats, Mask]:
    """Returns the first `length` times of features [flashes, channels, times], clipped, and which flashes are
    clean.
    """
    if length < features.shape[2]:
        features = features[:, :, :length] - features[:, :, :length].mean(2, keepdims=True)
    peaks = np.abs(features).max(2)
    clipped = np.clip(features, -clip_uv[:, None], clip_uv[:, None])
    has_signal = peaks.max(1) > 1e-6
    return clipped, (peaks <= artefact_uv).all(1) & has_signal


@dataclass(frozen=True, eq=False)
class P300Model:
    """The weights that score an epoch, and the parameters of the stopping rule."""

    method: str
    channels: tuple[str, ...]
    rate_hz: float
    basis: Floats  # [samples, times]: from an epoch to its features
    clip_uv: Floats  # [channels]: features are cut off here
    artefact_uv: Floats  # [channels]: an epoch whose features pass this is rejected
    weights: Floats  # [channels, times]
    bias: float
    separation: float  # see `evidence`
    repetitions: int = 15  # for the classic rule
    accuracy: float = float("nan")  # expected, from flashes that were left out
    early_weights: Floats = field(default_factory=lambda: np.zeros(0))  # [EARLY_S, channels, times]
    early_biases: Floats = field(default_factory=lambda: np.zeros(0))
    early_separations: Floats = field(default_factory=lambda: np.zeros(0))
    spill: float = 0.0  # see `Response`
    overlap: Floats = field(default_factory=lambda: np.zeros(2))

    @property
    def usable(self) -> bool:
        return self.separation >= _USABLE_SEPARATION and not self.accuracy < _USABLE_ACCURACY

    @property
    def ages_s(self) -> tuple[float, ...]:
        """The time since a flash at each stage at which it is scored. The last stage has the whole epoch."""
        return (*EARLY_S[: len(self.early_biases)], AFTER_S)

    def features(self, epochs: NDArray[np.float32], channels: Sequence[str]) -> Floats:
        """Turns epochs [flashes, channels, samples] into features [flashes, channels, times], in microvolts."""
        rows = [channels.index(name) for name in self.channels] if channels != self.channels else slice(None)
        with np.errstate(invalid="ignore"):
            return epochs[:, rows] @ self.basis

    def score(self, features: Floats, stage: int = -1) -> Floats:
        """Returns each flash's score, which is a weighted sum of its clipped features, or NaN for an artefact."""
        if 0 <= stage < len(self.early_biases):
            length = LENGTHS[stage]
            weights = self.early_weights[stage]
            bias = self.early_biases[stage]
        else:
            length = features.shape[2]
            weights = self.weights
            bias = self.bias
        with np.errstate(invalid="ignore"):
            clipped, clean = limited(features, length, self.clip_uv, self.artefact_uv)
            return np.where(clean, np.einsum("fct,ct->f", clipped, weights[:, :length]) + bias, np.nan)

    def scores(self, epochs: NDArray[np.float32], channels: Sequence[str]) -> Floats:
        """Returns the scores of whole epochs [flashes, channels, samples]."""
        return self.score(self.features(epochs, channels))

    def staged_scores(self, features: Floats) -> Floats:
        """Returns the scores at every stage, as [flashes, stages]."""
        return np.column_stack([self.score(features, stage) for stage in range(len(self.ages_s))])

    def rule(
        self,
        priors: Floats,
        risky: Mask,
        flashes_a_repetition: int,
        gauge: NoiseGauge,
        attending: float = 1.0,
        beside: Mask | None = None,
    ) -> Rule:
        """Returns a new stopping rule for one selection."""
        if self.method == "classic":
            return FixedRepetitions(risky, self.separation, self.repetitions * flashes_a_repetition)
        response = Response((*self.early_separations, self.separation), self.spill, tuple(self.overlap))
        return Posterior(priors, risky, response, gauge, attending, beside)

    def misfit(self, channels: Sequence[str], rate_hz: float) -> str:
        """Returns why the model cannot read such EEG, or an empty text if it can."""
        if missing := [name for name in self.channels if name not in channels]:
            return tr("The calibration needs channels that are missing: {names}.", names=", ".join(missing))
        if len(epoch_offsets(rate_hz)) != len(self.basis):
            return tr(
                "The calibration was made at {made} Hz, and this EEG has {given} Hz.",
                made=f"{self.rate_hz:g}",
                given=f"{rate_hz:g}",
            )
        return ""

    def to_arrays(self) -> dict[str, NDArray[Any]]:
        return {one.name: np.asarray(getattr(self, one.name)) for one in fields(self)}

    @classmethod
    def from_arrays(cls, arrays: Mapping[str, NDArray[Any]]) -> P300Model:
        """Reads a stored model. Raises KeyError, TypeError or ValueError for arrays that are no model."""
        model = cls(
            str(arrays["method"]),
            tuple(map(str, arrays["channels"])),
            float(arrays["rate_hz"]),
            basis=arrays["basis"].astype(float),
            clip_uv=arrays["clip_uv"].astype(float),
            artefact_uv=arrays["artefact_uv"].astype(float),
            weights=arrays["weights"].astype(float),
            bias=float(arrays["bias"]),
            separation=float(arrays["separation"]),
            repetitions=int(arrays["repetitions"]),
            accuracy=float(arrays["accuracy"]),
        )
        count = len(model.channels)
        shapes = (model.weights.shape, model.clip_uv.shape, model.artefact_uv.shape)
        if model.method not in METHODS or shapes != ((count, *model.basis.shape[1:]), (count,), (count,)):
            raise ValueError("the arrays do not belong together")
        if not len(arrays.get("early_biases", ())):
            return model
        stages = len(EARLY_S)
        return replace(
            model,
            early_weights=arrays["early_weights"].astype(float).reshape(stages, count, len(FEATURE_TIMES_S)),
            early_biases=arrays["early_biases"].astype(float).reshape(stages),
            early_separations=arrays["early_separations"].astype(float).reshape(stages),
            weights=model.weights.reshape(count, len(FEATURE_TIMES_S)),
            spill=float(arrays["spill"]),
            overlap=arrays["overlap"].astype(float).reshape(2),
        )
