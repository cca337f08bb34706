"""A trained decoder with what is known about it, and its use on a stream."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.stats import binom

from gazebrowser.core.samples import SignalChunk
from gazebrowser.core.wording import tr
from gazebrowser.decoding.imagery.decoder import Arrays, Decoder
from gazebrowser.decoding.imagery.published import (
    CspLdaDecoder,
    CspSvmDecoder,
    FisherDecoder,
    GaussianDecoder,
    SlepDecoder,
)
from gazebrowser.decoding.imagery.riemann import RiemannDecoder
from gazebrowser.decoding.imagery.signal import GAP_S, Conditioner, Floats, Windows
from gazebrowser.decoding.imagery.tasks import GOOD_YOUDEN, STEP_S

VERSION = 1
DECODERS: dict[str, type[Decoder]] = {
    "riemann": RiemannDecoder,
    "gaussian": GaussianDecoder,
    "csp-lda": CspLdaDecoder,
    "csp-svm": CspSvmDecoder,
    "fisher": FisherDecoder,
    "slep": SlepDecoder,
}
_SIGNIFICANCE = 0.01
_PARTS = ("survey", "side", "gate")


class Score(NamedTuple):
    """The accuracy over whole trials of two tasks."""

    accuracy: float  # balanced
    trials: int

    @classmethod
    def of(cls, wanted: NDArray[Any], scores: NDArray[Any]) -> Score:
        """Scores trials against their labels. A score above zero decides for the label 1, and zero counts half."""
        credit = (1 + np.sign(scores) * (2 * wanted - 1)) / 2
        return cls(float(np.mean([credit[wanted == label].mean() for label in (0, 1)])), len(wanted))

    @property
    def youden(self) -> float:
        return 2 * self.accuracy - 1

    @property
    def above_chance(self) -> bool:
        return bool(binom.sf(round(self.accuracy * self.trials) - 1, self.trials, 0.5) < _SIGNIFICANCE)

    @property
    def usable(self) -> bool:
        return self.above_chance and self.youden >= GOOD_YOUDEN - 1e-9

    def verdict(self) -> str:
        if not self.above_chance:
            return tr("The result is no better than guessing. Check the electrodes, or try other tasks.")
        return (
            tr("The result is good enough to use the browser.")
            if self.usable
            else tr("The result is not yet good enough to use the browser.")
        )


@dataclass(frozen=True, eq=False)
class ImageryModel:
    """A trained imagery decoder, its two tasks and its expected score."""

    method: str
    tasks: tuple[str, str]  # for left and right. With one task only, the second is rest.
    decoder: Decoder
    usual_levels: Floats
    score: Score  # cross-validated
    pairs: Mapping[tuple[str, str], float]  # the accuracy of each pair that was tried
    power: Floats  # [channels, FREQUENCIES_HZ]: how well each tells the two tasks apart
    muscle: tuple[str, ...]  # channels at which muscle activity follows the tasks

    @cached_property
    def evidence_shares(self) -> dict[str, float]:
        """Each electrode's share in what told the two tasks apart in the calibration. The shares sum to 1."""
        return dict(zip(self.decoder.channels, self.power.sum(axis=1).tolist(), strict=True))

    def misfit(self, channels: Sequence[str], rate_hz: float) -> str:
        """Returns why the model cannot decode this EEG, or an empty text if it can."""
        if missing := [name for name in self.decoder.channels if name not in channels]:
            return tr(
                "These electrodes were used in the calibration, and are missing now: {names}.",
                names=" ".join(missing),
            )
        if abs(rate_hz / Conditioner.thinning(rate_hz) / self.decoder.rate_hz - 1) > 0.01:
            return tr("The headset's sampling rate has changed. Calibrate again.")
        return ""

    def to_arrays(self) -> Arrays:
        decoder = self.decoder
        plain = {
            "method": self.method,
            "tasks": self.tasks,
            "channels": decoder.channels,
            "rate_hz": decoder.rate_hz,
            "usual_levels": self.usual_levels,
            "score": self.score,
            "pairs": list(self.pairs),
            "pair_accuracies": list(self.pairs.values()),
            "power": self.power,
            "muscle": self.muscle,
            **{
                f"{part}.{key}": value
                for part in _PARTS
                for key, value in getattr(decoder, f"{part}_").items()
            },
        }
        return {key: np.asarray(value) for key, value in plain.items()}

    @classmethod
    def from_arrays(cls, arrays: Mapping[str, NDArray[Any]]) -> ImageryModel:
        method = str(arrays["method"])
        (first, second) = arrays["tasks"].tolist()
        decoder = DECODERS[method](tuple(arrays["channels"].tolist()), float(arrays["rate_hz"]))
        for part in _PARTS:
            own = {key.partition(".")[2]: arrays[key] for key in arrays if key.startswith(f"{part}.")}
            setattr(decoder, f"{part}_", own)
        pairs = zip(map(tuple, arrays["pairs"].tolist()), arrays["pair_accuracies"].tolist(), strict=True)
        model = cls(
            method,
            (first, second),
            decoder,
            arrays["usual_levels"].reshape(len(decoder.channels)),
            Score(float(arrays["score"][0]), int(arrays["score"][1])),
            dict(pairs),
            arrays["power"].reshape(decoder.used().shape),
            tuple(arrays["muscle"].tolist()),
        )
        # A damaged model must fail here, and not in use.
        shape = (1, len(decoder.channels), round(decoder.window_s * decoder.rate_hz))
        try:
            if not np.isfinite(decoder.predict_proba(np.random.default_rng(0).normal(size=shape))).all():
                raise ValueError("it gives no numbers")
        except IndexError as error:
            raise ValueError("its parts do not fit") from error
        return model


class FeatureStream:
    """Turns conditioned EEG into features, the same whether it comes at once or in pieces."""

    def __init__(self, decoder: Decoder, usual_levels: Floats, step_s: float) -> None:
        self._windows = Windows(decoder.rate_hz, decoder.window_s, step_s, usual_levels)
        self._describe = decoder.describer(step_s)

    def feed(self, data: Floats) -> tuple[Floats, Floats]:
        """Returns the ends of the new clean windows, in seconds from the first sample, and their features."""
        batches = [(ends, self._describe(windows)) for ends, windows in self._windows.cut(data)]
        if not batches:
            return np.zeros(0), np.zeros(0)
        ends, features = zip(*batches, strict=True)
        return np.concatenate(ends), np.concatenate(features)


class LiveDecoding:
    """Turns raw EEG into the probabilities of left, right and perhaps rest, 16 times a second."""

    def __init__(self, model: ImageryModel, raw: bool = False) -> None:
        """`raw` gives the classifier's own chances: not sharpened, and with no rest stage."""
        self.model = model
        self._chances = model.decoder.raw_chances if raw else model.decoder.chances
        self._features = FeatureStream(model.decoder, model.usual_levels, STEP_S)
        self._condition: Conditioner | None = None
        self._last_sample_at = 0.0
        self._whole_from = 0.0  # windows that end earlier span a gap
        self._fed_s = 0.0

    def feed(self, chunk: SignalChunk) -> list[tuple[float, list[float]]]:
        """Returns the time and the probabilities of each clean window that this chunk completes."""
        decoder = self.model.decoder
        if self._condition is None or abs(chunk.times[0] - self._last_sample_at) > GAP_S:
            self._condition = Conditioner(chunk.rate_hz)
            self._whole_from = self._fed_s + decoder.window_s
        data = self._condition(chunk.data[[chunk.channels.index(name) for name in decoder.channels]])
        self._last_sample_at = chunk.time
        self._fed_s += data.shape[1] / decoder.rate_hz
        ends, features = self._features.feed(data)
        whole = ends >= self._whole_from - 1e-6  # the others span a gap
        if not whole.any():
            return []
        times = chunk.time - self._fed_s + ends[whole]
        return list(zip(times.tolist(), self._chances(features[whole]).tolist(), strict=True))
