"""How well a method does on selections that it was not trained on."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from sklearn.metrics import roc_auc_score

from gazebrowser.core.errors import InputError
from gazebrowser.decoding.p300.epochs import Floats, Responses
from gazebrowser.decoding.p300.evidence import NoiseGauge
from gazebrowser.decoding.p300.examples import Attempt, examples_of
from gazebrowser.decoding.p300.learning import Learner, Memory, relearn
from gazebrowser.decoding.p300.model import P300Model
from gazebrowser.decoding.p300.replay import Ending, ReplayedSelection, flashes_a_repetition, play
from gazebrowser.decoding.p300.training import train

CALIBRATION_SELECTIONS = 5


class _Use(NamedTuple):
    endings: list[Ending]
    scores: Floats  # of each flash, by the model that was in use then


def first_selections(responses: Responses, count: int) -> Responses:
    return responses.only(np.isin(responses.trials, responses.trial_numbers[:count]))


def split(responses: Responses) -> tuple[Responses, Responses]:
    """Returns the first five selections and the rest. Of five or fewer, the last is held out."""
    numbers = responses.trial_numbers
    if len(numbers) < 2:
        raise InputError("One selection is too few to train and test on. Give another file with --train.")
    first = np.isin(responses.trials, numbers[: min(CALIBRATION_SELECTIONS, len(numbers) - 1)])
    return responses.only(first), responses.only(~first)


def evaluate(
    before: Responses, test: Responses, method: str, letters: int | None = None, learning: bool = True
) -> dict[str, object]:
    """Returns a method's figures on `test`, after a calibration on the first `letters` of `before`.

    The rest of `before` is replayed as ordinary use, which is not reported.
    """
    calibration = before if letters is None else first_selections(before, letters)
    model = train(calibration, method)
    if reason := model.misfit(test.channels, test.rate_hz):
        raise InputError(f"{reason} Give two recordings of one device.")
    learns = learning and method == "adaptive"
    user = _User(model, Learner(Memory(model, examples_of(model, calibration))) if learns else None)
    user.replay(before.only(~np.isin(before.trials, calibration.trials)))
    endings, scores = user.replay(test)
    outcome = None
    if test.lit is not None and test.wanted is not None:
        wanted = [test.wanted[test.trials == trial][0] for trial in test.trial_numbers]
        outcome = ReplayedSelection.of(endings, wanted, test.lit.shape[1])
    # A rejected flash says nothing, so it ranks halfway between an ignored and an attended one.
    ranked = np.nan_to_num(scores, nan=model.separation / 2)
    return {
        "method": method,
        "auc": float(roc_auc_score(test.labels, ranked)) if len(set(test.labels)) == 2 else None,
        "accuracy": outcome and outcome.accuracy,
        "seconds_per_selection": outcome and outcome.seconds_per_selection,
        "bits_per_minute": outcome and outcome.bits_per_minute,
        "ran_out_of_flashes": outcome and outcome.ran_out,
        "right_when_sure": outcome.right_when_sure if outcome and outcome.ran_out < 1 else None,
        "selections_trained": len(calibration.trial_numbers),
        "selections_tested": len(test.trial_numbers),
        "rejected_flashes": int(np.isnan(scores).sum()),
        **({"repetitions": model.repetitions} if method == "classic" else {}),
    }


class _User:
    """Replays selections as a person who never undoes.

    So the learner sees only its own decisions, wrong ones too, and no true label.
    """

    def __init__(self, model: P300Model, learner: Learner | None) -> None:
        self._model = model
        self._learner = learner
        self._gauge = NoiseGauge()
        self._training: Memory | None = None

    def replay(self, responses: Responses) -> _Use:
        if responses.lit is None or not len(responses.lit):
            return _Use([], self._model.scores(responses.epochs, responses.channels))
        use = _Use([], np.zeros(len(responses.lit)))
        repetition = flashes_a_repetition(responses.lit)
        for trial in responses.trial_numbers:
            part = responses.trials == trial
            model = self._learner.model if self._learner else self._model
            features = model.features(responses.epochs[part], responses.channels)
            lit = responses.lit[part]
            scores = model.staged_scores(features)
            use.scores[part] = scores[:, -1]
            ending = play(model, lit, scores, self._gauge, repetition, responses.beside)
            use.endings.append(ending)
            self._learn(ending, Attempt(responses.beside, list(features), list(lit), ending.flashes))
        return use

    def _learn(self, ending: Ending, attempt: Attempt) -> None:
        """Passes a selection to the learner. Each training is given the whole of the next selection to finish."""
        if (learner := self._learner) is None:
            return
        if self._training is not None:
            learner.trained(relearn(self._training))
        learner.chose(attempt if ending.finished and ending.attended_throughout else None, ending.best)
        self._training = learner.next_training()
