"""A replay: both methods on the real spellers, false selections while nothing is attended, and the decoder's speed."""

import time

import numpy as np
from pyriemann.estimation import XdawnCovariances
from pyriemann.tangentspace import TangentSpace
from sklearn.linear_model import LogisticRegression
from sklearn.metrics import roc_auc_score
from sklearn.pipeline import make_pipeline

from gazebrowser.core.geometry import Rect
from gazebrowser.core.scene import Scene, Target
from gazebrowser.decoding.p300.evaluation import evaluate, first_selections
from gazebrowser.decoding.p300.model import METHODS
from gazebrowser.decoding.p300.replay import wolpaw_bits
from gazebrowser.decoding.p300.training import good_enough, train
from gazebrowser.devices.eeg.simulated import SyntheticBrain
from gazebrowser.features.p300.rules.selector import P300Selector
from gazebrowser.features.p300.rules.trial import Pace
from tests.benchmarks._command import milliseconds, run
from tests.benchmarks._p300_data import add_tuned_on, not_tuned_on, spellers
from tests.support.p300 import attend, synthetic_model

FIGURES = (
    "auc",
    "accuracy",
    "seconds_per_selection",
    "bits_per_minute",
    "ran_out_of_flashes",
    "right_when_sure",
)
# The method, the letters of calibration, and whether it learns in use.
RUNS = {
    "adaptive": ("adaptive", 5, True), "classic": ("classic", 5, False),
    "two_letters": ("adaptive", 2, True), "two_letters_without_learning": ("adaptive", 2, False),
    "without_learning": ("adaptive", 5, False),
}  # fmt: skip
AREA = Rect(0, 0, 1000, 1000)
PAGE = Scene(
    "page",
    tuple(Target(str(n), "link", "", Rect(0, 20 * n, 9, 9)) for n in range(36)),
    AREA,
    for_reading=True,
)


def false_selections(model, scores, seed, seconds, every_s=None):
    """The scores come in stretches of their recorded order, as neighbours are not independent.

    With `every_s` the reader makes a choice that often, after which the selector expects another.
    """
    random = np.random.default_rng(seed)
    selector = P300Selector(model, Pace(), seed)
    count = 0
    selector.offer(PAGE, 0)
    for turn in range(round(seconds / selector.pace.period_s)):
        if every_s and turn % round(every_s / selector.pace.period_s) == 0:
            selector.pick(None, turn * selector.pace.period_s)
        if turn % 30 == 0:
            at = random.integers(len(scores))
        at = (at + 1) % len(scores)
        now = turn * selector.pace.period_s
        if flash := selector.next_flash(now):
            count += any(
                selector.judge(flash, score, now, stage) for stage, score in enumerate(scores[at].tolist())
            )
    return count


def against_pyriemann(model, calibration, test):
    """The AUC of our scores, of Xdawn tangent space on the same features, and of a blend of the two."""

    def features(responses):
        epochs = responses.epochs[:, [responses.channels.index(name) for name in model.channels]]
        return np.clip(epochs @ model.basis, -model.clip_uv[:, None], model.clip_uv[:, None])

    covariances = XdawnCovariances(4, estimator="lwf", xdawn_estimator="lwf")
    rival = make_pipeline(covariances, TangentSpace(), LogisticRegression())
    theirs = rival.fit(features(calibration), calibration.labels).decision_function(features(test))
    ours = np.nan_to_num(model.scores(test.epochs, test.channels), nan=model.separation / 2)
    return [roc_auc_score(test.labels, one) for one in (ours, theirs, ours + 0.3 * theirs / theirs.std())]


def scoring():
    """From a chunk of EEG to the updated posterior, on 8 channels at 256 Hz."""
    selector = P300Selector(synthetic_model(), Pace(), 0)
    taken = []
    selector.offer(PAGE, 0)
    feed = selector.feed

    def timed(chunk):
        start = time.perf_counter()
        feed(chunk)
        taken.append(time.perf_counter() - start)

    selector.feed = timed
    attend(selector, SyntheticBrain(0, seed=0), 0, lambda: None, lambda: False, 120)
    return milliseconds(taken)


def replayed(calibration, test):
    """{run: figures} of one person."""
    results = {name: evaluate(calibration, test, *run) for name, run in RUNS.items()}
    return {
        method: {"cells": test.lit.shape[1], **{figure: result[figure] for figure in FIGURES}}
        for method, result in results.items()
    }


def over_people(people):
    """A mean of rates favours fast people. The paper gives the rate of the mean accuracy and mean time."""
    means = {}
    for method in people[0]:
        mean = {
            key: np.nanmean(np.array([one[method][key] for one in people], float))
            for key in people[0][method]
        }
        bits = wolpaw_bits(round(mean.pop("cells")), mean["accuracy"])
        means[method] = {**mean, "bits_per_minute_of_means": bits * 60 / mean["seconds_per_selection"]}
    ratios = {
        name: means["adaptive"][rate] / (means["classic"][rate] or np.nan)
        for name, rate in (("ratio", "bits_per_minute"), ("ratio_of_means", "bits_per_minute_of_means"))
    }
    if "two_letters" in means:
        ratios["two_letters_worst_loss"] = max(
            one["adaptive"]["accuracy"] - one["two_letters"]["accuracy"] for one in people
        )
    return {"people": len(people), **means, **ratios}


def measure(options):
    recorded = spellers(options.data)
    others = not_tuned_on(recorded, options.tuned_on)
    people = {}
    idle = []
    training_s = []
    rivals = []
    letters = []
    for seed, (name, (calibration, test)) in enumerate(recorded.items()):
        start = time.perf_counter()
        model, _ = (train(calibration, method) for method in METHODS)
        training_s.append(time.perf_counter() - start)
        people[name] = replayed(calibration, test)
        scores = model.staged_scores(model.features(test.epochs, test.channels))
        enough = (n for n in range(2, 5) if good_enough(first_selections(calibration, n)))
        letters.append(next(enough, 5))
        rivals.append(against_pyriemann(model, calibration, test))
        far = np.convolve(test.labels, np.ones(5), "same") == 0
        kinds = ((~test.labels, None), (far, None), (~test.labels, 60))
        idle.append(
            [2 * false_selections(model, scores[keep], seed, 1800, every_s) for keep, every_s in kinds]
        )
    return {
        "each": people,
        **over_people(list(people.values())),
        "not_tuned_on": over_people([people[name] for name in others]) if others else None,
        "auc_against_pyriemann": dict(zip(("ours", "xdawn", "blend"), np.mean(rivals, 0), strict=True)),
        "false_selections_an_hour": dict(
            zip(("all", "far_from_targets", "all_with_a_choice_a_minute"), np.mean(idle, 0), strict=True)
        ),
        "people_by_letters_until_good_enough": {str(n): letters.count(n) for n in range(2, 6)},
        "training_s": {"median": np.median(training_s), "longest": max(training_s)},
        "scoring": scoring(),
    }


def main():
    run(measure, add_tuned_on)
