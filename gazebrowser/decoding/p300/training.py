"""Trains a model, and judges it on flashes that were left out."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from gazebrowser.core.errors import InputError
from gazebrowser.core.wording import tr
from gazebrowser.decoding.p300.epochs import Floats, Ints, Mask, Responses
from gazebrowser.decoding.p300.examples import Examples, examples_of
from gazebrowser.decoding.p300.model import LENGTHS, P300Model, limited
from gazebrowser.decoding.p300.replay import flashes_a_repetition, replay
from gazebrowser.decoding.p300.swlda import classic_basis, fit_swlda
from gazebrowser.decoding.p300.toeplitz import fit_toeplitz_lda, moments, smooth_basis

_FOLDS = 5
_FEWEST_TARGETS = 10
_CLIP_SD = 4.0
_ARTEFACT_SD = 20.0
_FEWEST_REPETITIONS = 8
_SPARE_REPETITIONS = 2
_SEPARATIONS = (0.05, 4.0)
_GOOD_SEPARATION = 1.2
# The mean and the standard deviation of the spill, over people.
_USUAL_SPILL = 0.2
_SPILL_SD = 0.1
_SD_PER_MEDIAN_DEVIATION = 1.48  # for a Gaussian
_LARGEST_OVERLAP = 0.4


def train(responses: Responses, method: str) -> P300Model:
    """Trains a model of one of the `METHODS`. Raises InputError if too few flashes have clean EEG."""
    classic = method == "classic"
    basis = (classic_basis if classic else smooth_basis)(responses.rate_hz)
    with np.errstate(invalid="ignore"):
        features = responses.epochs @ basis
    spread = _SD_PER_MEDIAN_DEVIATION * np.median(
        np.abs(np.where(np.isfinite(features), features, 0)), (0, 2)
    )
    # A dead electrode is left out, so that it does no harm when it comes alive.
    alive = np.flatnonzero(spread > max(1e-3 * float(np.median(spread)), 1e-6))
    clip_uv = spread[alive] * (np.inf if classic else _CLIP_SD)
    artefact_uv = spread[alive] * (np.inf if classic else _ARTEFACT_SD)
    channels = tuple(responses.channels[index] for index in alive)
    if not channels:
        raise _too_few()
    untrained = P300Model(
        method,
        channels,
        responses.rate_hz,
        basis,
        clip_uv,
        artefact_uv,
        weights=np.zeros(0),
        bias=0,
        separation=0,
    )
    fit = _fit_classic if classic else fit_adaptive
    model, held_out = fit(untrained, examples_of(untrained, responses))
    return _judged(model, responses, held_out)


def beats_chance(model: P300Model, responses: Responses) -> bool:
    """Whether the left-out targets scored higher than the other flashes, by two standard errors."""
    return model.separation > max(_SEPARATIONS[0], 2 / int(responses.labels.sum()) ** 0.5)


def good_enough(responses: Responses) -> bool:
    """Whether a calibration may stop here: even a cautious estimate of the separation gives good control."""
    try:
        model = train(responses, "adaptive")
    except InputError:
        return False
    cautious_separation = model.separation - 1.6 / int(responses.labels.sum()) ** 0.5  # 1.6 standard errors
    return cautious_separation >= _GOOD_SEPARATION and model.accuracy == 1


def fit_adaptive(model: P300Model, examples: Examples) -> tuple[P300Model, Floats]:
    """Returns a new model with the same features, and each flash's scores [flashes, stages] when it was left
    out.
    """
    spread = model.clip_uv[:, None] / _CLIP_SD
    with np.errstate(invalid="ignore"):
        cut = [limited(examples.features, length, model.clip_uv, model.artefact_uv) for length in LENGTHS]
    staged = [features / spread for features, _ in cut]
    clean = cut[-1][1]
    # The first flash of a selection brings a response of its own, attended or not.
    clean = clean & (np.diff(examples.trials, prepend=-1) == 0)
    labels = examples.strengths > 0
    folds = _even_folds(examples.trials)
    _check_enough(labels, clean, folds)
    clean_by_fold = [clean & (folds == fold) for fold in np.unique(folds)]
    parts = [part for part in clean_by_fold if part.any()]
    sums = [moments(staged[-1][part], examples.strengths[part]) for part in parts]
    total = np.sum(sums, 0)
    held_out = np.full((len(labels), len(LENGTHS)), np.nan)

    def fitted(these: Floats, among: Mask) -> tuple[Floats, Floats, Floats]:
        """Weights and biases under which ignored flashes score 0 ± 1, and all flashes' scores."""
        weights = fit_toeplitz_lda(these, LENGTHS)
        scores = _scores(staged, weights)
        ignored = scores[among & ~labels]
        level = ignored.mean(0)
        noise = ignored.std(0) + 1e-12
        return weights / noise[:, None, None] / spread, -level / noise, (scores - level) / noise

    for part, its_sums in zip(parts, sums, strict=True):
        held_out[part] = fitted(total - its_sums, clean & ~part)[2][part]
    weights, biases, _ = fitted(total, clean)
    spill = _spill(held_out[:, -1], examples)
    shares = examples.strengths + spill * examples.beside
    rest, response, noise = np.array([_score_levels(stage, shares) for stage in held_out.T]).T
    weights = weights / noise[:, None, None]
    biases = (biases - rest) / noise
    held_out = (held_out - rest) / noise
    separations = np.clip(response / noise, *_SEPARATIONS)
    trained = replace(
        model,
        weights=weights[-1],
        bias=float(biases[-1]),
        separation=float(separations[-1]),
        early_weights=weights[:-1],
        early_biases=biases[:-1],
        early_separations=separations[:-1],
        spill=spill,
        overlap=_overlap(held_out[:, -1] - separations[-1] * shares),
    )
    return trained, held_out


def _scores(staged: Sequence[Floats], weights: Floats) -> Floats:
    pairs = zip(staged, weights, strict=True)
    return np.column_stack([np.tensordot(features, one[:, : features.shape[2]]) for features, one in pairs])


def _fit_classic(model: P300Model, examples: Examples) -> tuple[P300Model, Floats]:
    features = examples.features
    labels = examples.strengths > 0
    folds = _folds(examples.trials)
    clean = np.asarray(np.isfinite(features).all((1, 2)) & features.any((1, 2)))
    _check_enough(labels, clean, folds)

    def fitted(among: Mask) -> tuple[Floats, float]:
        weights = fit_swlda(features[among], labels[among])
        ignored = np.tensordot(features[among & ~labels], weights)
        spread = float(ignored.std()) or 1.0
        return weights / spread, -float(ignored.mean()) / spread

    held_out = np.full(len(labels), np.nan)
    for fold in np.unique(folds):
        weights, bias = fitted(clean & (folds != fold))
        held_out[clean & (folds == fold)] = np.tensordot(features[clean & (folds == fold)], weights) + bias
    weights, bias = fitted(clean)
    rest, response, noise = _score_levels(held_out, examples.strengths)
    separation = float(np.clip(response / noise, *_SEPARATIONS))
    trained = replace(model, weights=weights / noise, bias=(bias - rest) / noise, separation=separation)
    return trained, (held_out[:, None] - rest) / noise


def _folds(trials: Ints) -> Ints:
    """Returns each flash's fold.

    Selections stay whole where there are several, since neighbouring epochs share samples.
    """
    numbers = np.unique(trials, return_inverse=True)[1]
    if numbers.max(initial=0) >= 2:
        return numbers % _FOLDS
    return np.arange(len(numbers)) * _FOLDS // max(len(numbers), 1)


def _even_folds(trials: Ints) -> Ints:
    """Returns each flash's fold, with folds of about one size. A selection's flashes are too alike to be split."""
    _, numbers, sizes = np.unique(trials, return_inverse=True, return_counts=True)
    if len(sizes) < 2:
        return _folds(trials)
    fold_of = np.zeros(len(sizes), np.int64)
    filled = np.zeros(_FOLDS)
    for trial in np.argsort(-sizes, kind="stable"):
        fold_of[trial] = filled.argmin()
        filled[fold_of[trial]] += sizes[trial]
    return fold_of[numbers]


def _too_few() -> InputError:
    return InputError(tr("Too few flashes have clean EEG. Check the electrodes and calibrate again."))


def _check_enough(labels: Mask, clean: Mask, folds: Ints) -> None:
    if labels.sum() < _FEWEST_TARGETS:
        text = tr(
            "The recording is too short. It has {count} target flashes, and {least} are needed.",
            count=int(labels.sum()),
            least=_FEWEST_TARGETS,
        )
        raise InputError(text)
    for kind in (clean & labels, clean & ~labels):
        if kind.sum() < _FEWEST_TARGETS or len(np.unique(folds[kind])) < 2:
            raise _too_few()


def separation_of(scores: Floats, examples: Examples) -> float:
    """Returns what a full response adds to these scores, in standard deviations of their noise."""
    _, response, noise = _score_levels(scores, examples.strengths + _USUAL_SPILL * examples.beside)
    return response / noise


def _score_levels(scores: Floats, shares: Floats) -> tuple[float, float, float]:
    """The mean score far from any target, what a full response adds to it, and the noise.

    A response lowers the scores of the flashes around it. Someone who is reading has no responses, so the
    plain mean of the ignored flashes would be too low a level of rest.
    """
    around = np.convolve(shares, [0.5, 1, 0, 1, 0.5], "full")[2:-2]
    known = np.isfinite(scores)
    design = np.column_stack([np.ones(len(shares)), shares, around])[known]
    fitted = np.linalg.lstsq(design, scores[known], rcond=None)[0]
    return float(fitted[0]), float(fitted[1]), float((scores[known] - design @ fitted).std()) or 1.0


def _spill(scores: Floats, examples: Examples) -> float:
    """Returns the share of a response that a neighbour's flash evokes.

    The person's own share is drawn towards the usual one, as far as it is unsure.
    """
    known = np.isfinite(scores)
    near = known & examples.beside
    far = known & ~examples.beside & (examples.strengths == 0)
    if not (near.any() and far.any()):
        return _USUAL_SPILL
    response = max(_score_levels(scores, examples.strengths)[1], 0.3)
    own = (scores[near].mean() - scores[far].mean()) / response
    variance = (1 / near.sum() + 1 / far.sum()) / response**2
    return float(
        np.clip(_USUAL_SPILL + (own - _USUAL_SPILL) * _SPILL_SD**2 / (_SPILL_SD**2 + variance), 0, 0.5)
    )


def _overlap(noise: Floats) -> Floats:
    """Returns the shares of a response that show in the next two flashes' scores.

    For a matched filter, they equal the correlations of the scores' noise.
    """
    centred = np.nan_to_num(noise - np.nanmean(noise))
    correlations = [centred[lag:] @ centred[:-lag] / (centred @ centred or 1) for lag in (1, 2)]
    return np.array(correlations).clip(-_LARGEST_OVERLAP, _LARGEST_OVERLAP)


def _judged(model: P300Model, responses: Responses, held_out: Floats) -> P300Model:
    """Returns the model with its expected accuracy and, for the classic method, its number of repetitions."""

    def accuracy(candidate: P300Model) -> float:
        outcome = replay(candidate, responses, held_out)
        return outcome.accuracy if outcome else float("nan")

    if model.method == "classic" and responses.lit is not None:
        shown = len(held_out) / len(responses.trial_numbers) / flashes_a_repetition(responses.lit)
        tried = range(1, max(1, round(shown)) + 1)
        perfect = next((n for n in tried if accuracy(replace(model, repetitions=n)) == 1), None)
        needed = max(tried[-1], model.repetitions) if perfect is None else perfect + _SPARE_REPETITIONS
        model = replace(model, repetitions=max(needed, _FEWEST_REPETITIONS))
    return replace(model, accuracy=accuracy(model))
