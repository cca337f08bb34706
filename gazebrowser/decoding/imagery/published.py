"""The decoders of the papers: common spatial patterns, SLEP's Fisher discriminant, and Leeb's Gaussian classifier."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray
from pyriemann.spatialfilters import CSP
from scipy import signal
from scipy.special import expit, logsumexp, softmax
from sklearn.cluster import KMeans
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
from sklearn.linear_model import Ridge
from sklearn.model_selection import GridSearchCV, StratifiedGroupKFold
from sklearn.svm import SVC

from gazebrowser.decoding.imagery.alpha import ALPHA_HZ
from gazebrowser.decoding.imagery.decoder import Arrays, Decoder, linear_score, linear_stage
from gazebrowser.decoding.imagery.features import (
    FREQUENCIES_HZ,
    band_covariances,
    discriminant_power,
    laplacian,
    log_spectra,
)
from gazebrowser.decoding.imagery.signal import Floats, Ints

_SVM_GRID = {"C": (0.3, 3.0, 30.0), "gamma": (0.05, 0.5)}
_LARGE_REACH = 0.4  # of the head's radius: the next electrode but one
_SLEP_SITES = {f"{row}{place}" for row in ("FC", "C", "CP") for place in "31z24"}
_SLEP_SEGMENTS = 11
_SLEP_STRIDE = 30
_FEATURES = 8
_PROTOTYPES = 4
_ITERATIONS = 20
_LEARNING_RATE = 2.0


def _spatial_filters(covariances: Floats, labels: Ints, count: int) -> Floats:
    filters: Floats = CSP(count).fit(covariances, labels).filters_
    return filters


def _log_power(filters: Floats, covariances: Floats) -> Floats:
    power: Floats = np.log(((filters @ covariances) * filters).sum(-1))
    return power


class CspLdaDecoder(Decoder):
    """MAMEM, section 9.3: six filters, the log power of one second, and a linear discriminant."""

    def describe(self, windows: Floats) -> Floats:
        return band_covariances(windows, self.rate_hz)

    def fit_stage(self, features: Floats, labels: Ints, trials: Ints) -> Arrays:
        filters = _spatial_filters(features, labels, 6)
        discriminant = LinearDiscriminantAnalysis(priors=[0.5, 0.5])
        return {"filters": filters, **linear_stage(discriminant.fit(_log_power(filters, features), labels))}

    def score_stage(self, stage: Arrays, features: Floats) -> Floats:
        return linear_score(stage, _log_power(stage["filters"], features))


class CspSvmDecoder(Decoder):
    """BciAi4SLA, section 5.3: a Chebyshev filter of order 18, 2.5 s, eight filters, and a tuned RBF SVM."""

    window_s = 2.5

    def describe(self, windows: Floats) -> Floats:
        return band_covariances(windows, self.rate_hz, chebyshev=True)

    def fit_stage(self, features: Floats, labels: Ints, trials: Ints) -> Arrays:
        filters = _spatial_filters(features, labels, 8)
        power = _log_power(filters, features)
        search = GridSearchCV(SVC(class_weight="balanced"), _SVM_GRID, cv=StratifiedGroupKFold(2))
        machine = search.fit(power, labels, groups=trials).best_estimator_
        return {
            "filters": filters,
            "vectors": machine.support_vectors_,
            "gamma": np.asarray(machine.gamma),
            "weights": machine.dual_coef_[0],
            "bias": machine.intercept_[0],
        }

    def score_stage(self, stage: Arrays, features: Floats) -> Floats:
        distances = ((_log_power(stage["filters"], features)[:, None] - stage["vectors"]) ** 2).sum(-1)
        return linear_score(stage, np.exp(-stage["gamma"] * distances))


class FisherDecoder(Decoder):
    """SLEP's decoder made quick: log power over one second, in six bands set by the alpha frequency."""

    def survey(self, windows: Floats) -> Arrays:
        hertz, power = signal.periodogram(windows, self.rate_hz, "hann", 2 * windows.shape[-1])
        inside = (hertz >= ALPHA_HZ[0]) & (hertz <= ALPHA_HZ[1])
        level = np.log(power[..., inside] * hertz[inside] + 1e-12).mean((0, 1))  # less the slope of 1/f
        return {"alpha_hz": np.asarray(hertz[inside][level.argmax()])}

    def describe(self, windows: Floats) -> Floats:
        size = round(self.rate_hz / 2)
        derived = laplacian(self.channels, _LARGE_REACH) @ windows
        hertz, power = signal.welch(derived, self.rate_hz, "hann", size, nfft=2 * size, detrend=False)
        features: Floats = np.log(power @ self._bands(hertz).T + 1e-12).reshape(len(windows), -1)
        return features

    def fit_stage(self, features: Floats, labels: Ints, trials: Ints) -> Arrays:
        counts = self._counts(features.shape[1])
        hits = np.zeros(len(counts))
        for known, new in StratifiedGroupKFold(2).split(features, labels, trials):
            for index, count in enumerate(counts):
                stage = self._fit_best(features[known], labels[known], count)
                scores = self.score_stage(stage, features[new])
                hits[index] += np.sum(((scores > 0) == labels[new]) / np.bincount(labels)[labels[new]])
        return self._fit_best(features, labels, counts[int(hits.argmax())])

    def score_stage(self, stage: Arrays, features: Floats) -> Floats:
        return linear_score(stage, features[:, stage["chosen"]])

    def used(self) -> NDArray[np.bool_]:
        bands = self._bands(FREQUENCIES_HZ)
        chosen = np.isin(np.arange(len(self.channels) * len(bands)), self.side_["chosen"])
        used: NDArray[np.bool_] = chosen.reshape(len(self.channels), -1) @ bands
        return used

    def _bands(self, hertz: Floats | Ints) -> NDArray[np.bool_]:
        """Returns a mask [bands, frequencies] of lower and upper theta, alpha and beta."""
        alpha = float(self.survey_["alpha_hz"])
        edges = [*((alpha + low, alpha + low + 2) for low in (-6, -4, -2, 0)), (16, 20), (20, 24)]
        return np.array([(hertz >= low) & (hertz < high) for low, high in edges])

    def _counts(self, most: int) -> Sequence[int]:
        """Returns the numbers of features to try."""
        return 6, 12, 30, 60

    def _fit_best(self, features: Floats, labels: Ints, count: int) -> Arrays:
        first = features[labels == 0]
        second = features[labels == 1]
        davies_bouldin = (first.std(0) + second.std(0)) / (np.abs(first.mean(0) - second.mean(0)) + 1e-12)
        chosen = np.argsort(davies_bouldin)[:count]
        return {"chosen": chosen, **self._discriminant(features[:, chosen], labels)}

    def _discriminant(self, features: Floats, labels: Ints) -> Arrays:
        discriminant = LinearDiscriminantAnalysis("lsqr", shrinkage=0.05, priors=[0.5, 0.5])
        return linear_stage(discriminant.fit(features, labels))


class SlepDecoder(FisherDecoder):
    """SLEP, section 3.3: absolute power in 11 segments of 3 s, in six bands, at 15 sites if the cap has them."""

    window_s = 3.0

    def describe(self, windows: Floats) -> Floats:
        """Returns the absolute power as [windows, sites * segments * bands]."""
        size = round(self.rate_hz / 2)
        derived = laplacian(self.channels, _LARGE_REACH)[self._sites] @ windows
        starts = np.linspace(0, windows.shape[-1] - size, _SLEP_SEGMENTS).round().astype(int)
        segments = derived[..., starts[:, None] + np.arange(size)]
        hertz, power = signal.periodogram(segments, self.rate_hz, "hann", 2 * size, detrend=False)
        features: Floats = (power @ self._bands(hertz).T).reshape(len(windows), -1)
        return features

    def used(self) -> NDArray[np.bool_]:
        bands = self._bands(FREQUENCIES_HZ)
        used = np.zeros((len(self.channels), len(FREQUENCIES_HZ)), bool)
        places = np.arange(len(self._sites) * _SLEP_SEGMENTS * len(bands))
        chosen = np.isin(places, self.side_["chosen"]).reshape(len(self._sites), _SLEP_SEGMENTS, -1)
        used[self._sites] = chosen.any(1) @ bands
        return used

    @property
    def _sites(self) -> list[int]:
        rows = [row for row, name in enumerate(self.channels) if name in _SLEP_SITES]
        return rows if {"C3", "C4"} <= set(self.channels) else list(range(len(self.channels)))

    def _counts(self, most: int) -> Sequence[int]:
        return range(_SLEP_STRIDE, most + _SLEP_STRIDE, _SLEP_STRIDE)

    def _discriminant(self, features: Floats, labels: Ints) -> Arrays:
        """Finds Fisher's direction by ridge regression on the labels, since features outnumber trials."""
        spreads = features.std(0) + 1e-12
        ridge = Ridge(features.shape[1], solver="cholesky").fit(features / spreads, 2 * labels - 1)
        weights = ridge.coef_ / spreads
        middle = (features[labels == 0].mean(0) + features[labels == 1].mean(0)) / 2
        return {"weights": weights, "bias": np.asarray(-middle @ weights)}


class GaussianDecoder(Decoder):
    """Laplacian spectra, the best of them by canonical variates, and Gaussian prototypes for each class."""

    def describe(self, windows: Floats) -> Floats:
        return log_spectra(laplacian(self.channels) @ windows, self.rate_hz).reshape(len(windows), -1)

    def fit_stage(self, features: Floats, labels: Ints, trials: Ints) -> Arrays:
        chosen = np.argsort(-discriminant_power(features, labels))[:_FEATURES]
        features = features[:, chosen]
        centres = []
        variances = []
        for label in (0, 1):
            own = features[labels == label]
            clusters = KMeans(_PROTOTYPES, n_init=1, random_state=0).fit(own)
            centres.append(clusters.cluster_centers_)
            variances.append((own - centres[-1][clusters.labels_]).var(0) + 1e-6)
        spreads = np.sqrt(variances)[:, None]
        refined = _descend(np.array(centres), spreads, features, labels)
        return {"chosen": chosen, "centres": refined, "spreads": spreads}

    def score_stage(self, stage: Arrays, features: Floats) -> Floats:
        return _log_odds(stage["centres"], stage["spreads"], features[:, stage["chosen"]])[0]

    def used(self) -> NDArray[np.bool_]:
        places = np.arange(len(self.channels) * len(FREQUENCIES_HZ)).reshape(len(self.channels), -1)
        return np.isin(places, self.side_["chosen"])


def _log_odds(centres: Floats, spreads: Floats, features: Floats) -> tuple[Floats, Floats]:
    """Returns the log odds of the label 1, and each prototype's pull on them.

    The pulls are [windows, classes, prototypes, features].
    """
    offsets = (features[:, None, None] - centres) / spreads
    densities = -0.5 * (offsets**2).sum(-1) - np.log(spreads).sum(-1)
    pulls = softmax(densities, 2)[..., None] * offsets * np.array([-1, 1])[:, None, None]
    return np.diff(logsumexp(densities, 2))[:, 0], pulls


def _descend(centres: Floats, spreads: Floats, features: Floats, labels: Ints) -> Floats:
    """Moves the prototypes down the gradient of the mean square error, for as long as that falls."""
    weights = 0.5 / np.bincount(labels)[labels]
    best = centres
    least = np.inf
    for _ in range(_ITERATIONS + 1):
        odds, pulls = _log_odds(centres, spreads, features)
        chance = expit(odds)
        if (error := weights @ (chance - labels) ** 2) >= least:
            break
        best = centres
        least = error
        slope = np.tensordot(2 * weights * (chance - labels) * chance * (1 - chance), pulls, 1)
        centres = centres - _LEARNING_RATE * spreads * slope
    return best
