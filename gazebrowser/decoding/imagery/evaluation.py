"""Judges a method on trials that it has not learned from."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from gazebrowser.core.errors import InputError
from gazebrowser.decoding.imagery.model import FeatureStream, ImageryModel, Score
from gazebrowser.decoding.imagery.signal import Run
from gazebrowser.decoding.imagery.tasks import STEP_S
from gazebrowser.decoding.imagery.training import FEWEST_TRIALS, TrialSet, folds, train, trial_means, trial_of

_FEWEST_TO_JUDGE = FEWEST_TRIALS + 2  # a fold holds two of them out


class Evaluation(NamedTuple):
    """An imagery method's score on held-out trials."""

    score: Score
    method: str
    tasks: tuple[str, str]
    muscle: tuple[str, ...]

    def figures(self) -> dict[str, object]:
        score = self.score
        return {
            "accuracy": score.accuracy,
            "youden": score.youden,
            "trials": score.trials,
            "above_chance": score.above_chance,
            "verdict": score.verdict(),
            "method": self.method,
            "tasks": list(self.tasks),
            "muscle": list(self.muscle),
        }


def evaluate(run: Run, training: Run | None = None, method: str = "auto") -> Evaluation:
    """Scores a method on `run`, with a model trained on `training`.

    With no `training` it cross-validates, and each fold chooses its pair and method anew.
    """
    if training is None:
        return _cross_validated(run, method)
    present = {cue.task for cue in run.cues}
    shared = tuple(cue for cue in training.cues if cue.task in present)
    if len({cue.task for cue in shared}) < 2:
        raise InputError("The two recordings do not share two tasks. Give recordings of the same tasks.")
    model = train([replace(training, cues=shared)], method)
    return Evaluation(score_on(model, run), model.method, model.tasks, model.muscle)


def score_on(model: ImageryModel, run: Run) -> Score:
    """Scores a model on a run, which is decoded in order of time as it would be live.

    A trial with no clean window counts half.
    """
    if misfit := model.misfit(run.channels, run.rate_hz):
        raise InputError(f"{misfit} Give recordings from the same headset.")
    decoder = model.decoder
    ends, features = FeatureStream(decoder, model.usual_levels, STEP_S).feed(run.only(decoder.channels).data)
    cues = [cue for cue in run.cues if cue.task in model.tasks]
    trials = trial_of(ends, decoder.window_s, cues)
    scores = np.zeros(len(cues))
    if (inside := trials >= 0).any():
        numbers, means = trial_means(decoder.score_stage(decoder.side_, features[inside]), trials[inside])
        scores[numbers] = means
    return Score.of(np.array([model.tasks.index(cue.task) for cue in cues]), scores)


def _cross_validated(run: Run, method: str) -> Evaluation:
    trial_set = TrialSet([run])
    counts = Counter(trial_set.tasks.tolist())
    if sum(count >= _FEWEST_TO_JUDGE for count in counts.values()) < 2:
        raise InputError(
            f"Cross-validation needs {_FEWEST_TO_JUDGE} trials of each of two tasks. Record more, or give another "
            "recording with --train."
        )
    numbers = trial_set.all[[counts[task] >= FEWEST_TRIALS for task in trial_set.tasks]]
    wanted = []
    scores = []
    for known, new in folds(numbers, np.unique(trial_set.tasks[numbers], return_inverse=True)[1]):
        chosen, pair, _, _ = trial_set.choose(method, known)
        decoder, features, trials = trial_set.described(chosen)
        stage = trial_set.fit(chosen, trial_set.labels(pair[:1], pair[1:], known))
        labels = trial_set.labels(pair[:1], pair[1:], new)
        for number in np.flatnonzero(labels >= 0):
            own = features[trials == number]
            wanted.append(labels[number])
            scores.append(decoder.score_stage(stage, own).mean() if len(own) else 0.0)
    model = trial_set.model(method)
    return Evaluation(Score.of(np.array(wanted), np.array(scores)), model.method, model.tasks, model.muscle)
