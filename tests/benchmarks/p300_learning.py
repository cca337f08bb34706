"""A simulation on the real spellers: what an hour of reading, and a run of wrong labels, do to a model that learns.

Each person is calibrated on five letters. The first half of the later selections gives the EEG for the
mistreatment, and the second half judges the model before and after it.
"""

import numpy as np
from sklearn.metrics import roc_auc_score

from gazebrowser.decoding.p300.evaluation import first_selections
from gazebrowser.decoding.p300.examples import Attempt, examples_of
from gazebrowser.decoding.p300.learning import Learner, Memory, relearn
from gazebrowser.decoding.p300.replay import replay
from gazebrowser.decoding.p300.training import train
from gazebrowser.features.p300.rules.selector import P300Selector
from gazebrowser.features.p300.rules.trial import Pace
from tests.benchmarks._command import count, run
from tests.benchmarks._p300_data import spellers
from tests.benchmarks.p300_decoding import PAGE

WRONG_LABELS = 20
FLASHES = 48


def train_if_due(learner):
    if memory := learner.next_training():
        learner.trained(relearn(memory))


def read(learner, eeg, random, seconds):
    """Real ignored flashes, in stretches of their order. Nobody undoes. Returns how many selections were made."""
    selector = P300Selector(learner.model, Pace(), random.integers(10**9))
    selections = 0
    selector.learner = learner
    model = None
    selector.offer(PAGE, 0)
    features = learner.model.features(eeg.epochs[~eeg.labels], eeg.channels)
    for turn in range(round(seconds / selector.pace.period_s)):
        if turn % 30 == 0:
            at = random.integers(len(features))
        at = (at + 1) % len(features)
        now = turn * selector.pace.period_s
        if not (flash := selector.next_flash(now)):
            train_if_due(learner)
            continue
        if flash.trial.model is not model:
            model = flash.trial.model
            scores = flash.trial.model.staged_scores(features).tolist()
        flash.trial.keep(flash, features[at])
        selections += any(selector.judge(flash, score, now, stage) for stage, score in enumerate(scores[at]))
    return selections


def mislead(learner, eeg, random, plausible):
    """Stretches of real selections under a wrong label: any, or the wrong cell that the model likes best."""
    features = learner.model.features(eeg.epochs, eeg.channels)
    for _ in range(WRONG_LABELS):
        flashes = np.flatnonzero(eeg.trials == random.choice(eeg.trial_numbers))
        part = flashes[random.integers(max(1, len(flashes) - FLASHES)) :][:FLASHES]
        lit = eeg.lit[part]
        liked = (
            np.nan_to_num(learner.model.score(features[part])) @ lit
            if plausible
            else random.random(lit.shape[1])
        )
        liked[eeg.wanted[part[0]]] = -np.inf
        learner.chose(Attempt(eeg.beside, list(features[part]), list(lit), len(part)), int(liked.argmax()))
        train_if_due(learner)


def judged(model, eeg):
    scores = model.staged_scores(model.features(eeg.epochs, eeg.channels))
    outcome = replay(model, eeg, scores)
    auc = roc_auc_score(eeg.labels, np.nan_to_num(scores[:, -1]))
    return {"auc": auc, "accuracy": outcome.accuracy, "bits_per_minute": outcome.bits_per_minute}


def mistreated(calibration, test, seed, minutes):
    random = np.random.default_rng(seed)
    model = train(calibration, "adaptive")
    first = first_selections(test, max(1, len(test.trial_numbers) // 2))
    later = ~np.isin(test.trials, first.trials)
    second = test.only(later) if later.any() else test
    memory = Memory(model, examples_of(model, calibration))
    learners = {name: Learner(memory) for name in ("reading", "wrong_labels", "plausible_wrong_labels")}
    selections = read(learners["reading"], first, random, 60 * minutes)
    mislead(learners["wrong_labels"], first, random, plausible=False)
    mislead(learners["plausible_wrong_labels"], first, random, plausible=True)
    figures = {
        name: {**judged(learner.model, second), "selections_learned": len(learner.memory.used)}
        for name, learner in learners.items()
    }
    figures["reading"]["selections_an_hour"] = selections * 60 / minutes
    return {"before": judged(model, second), **figures}


def measure(options):
    recorded = spellers(options.data).items()
    each = {name: mistreated(*parts, seed, options.minutes) for seed, (name, parts) in enumerate(recorded)}
    people = list(each.values())
    means = {
        name: {key: np.mean([one[name][key] for one in people]) for key in figures}
        | {"worst_auc_loss": max(one["before"]["auc"] - one[name]["auc"] for one in people)}
        for name, figures in people[0].items()
    }
    return {"each": each, "people": len(people), **means}


def main():
    run(measure, lambda add: add("--minutes", type=count, default=60, help="of reading, for each person"))
