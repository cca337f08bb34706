"""The replay's times must be those of the live selector."""

from dataclasses import replace

import numpy as np
import pytest

from gazebrowser.core.scene import Scene, Target
from gazebrowser.decoding.p300.epochs import Responses, cut_epochs
from gazebrowser.decoding.p300.model import METHODS
from gazebrowser.decoding.p300.replay import FLASH_S, replay
from gazebrowser.devices.eeg.simulated import CHANNELS, RATE_HZ, SyntheticBrain
from gazebrowser.features.p300.rules.matrix import NOWHERE
from gazebrowser.features.p300.rules.selector import P300Selector
from gazebrowser.features.p300.rules.trial import Pace
from tests.support.p300 import STRENGTH, synthetic_model, synthetic_responses

# With Undo they fill a matrix of 6 by 6. The priors are even, as in a replay.
PAGE = Scene(
    "menu",
    tuple(Target(str(n), "command", "", NOWHERE) for n in (*range(32), "back", "help", "pause")),
    NOWHERE,
)
WANTED = 7
SELECTIONS = 3


def live(model, ticks_a_flash):
    """The mean time from one selection's first flash to the next one's, and the recording of it."""
    selector = P300Selector(model, Pace(scattered=False), 0)
    brain = SyntheticBrain(0, STRENGTH, seed=0)
    shown = []
    starts = []
    tick = 0
    due = 0
    chunks = []
    selector.offer(PAGE, 0)
    selector.pick(None, 0)
    while len(starts) <= SELECTIONS:
        now = tick * FLASH_S / ticks_a_flash
        if tick:
            chunks.append(brain.until(now))
            selector.feed(chunks[-1])
        if tick >= due and (flash := selector.next_flash(now)):
            due = tick + ticks_a_flash
            starts += [now] * (flash.trial.flashed == 1)
            selector.shown(flash, now)
            shown.append((len(starts), flash.lit, round(now * RATE_HZ)))
            if flash.lit[WANTED]:
                brain.respond(now)
        tick += 1
    trials, lit, onsets = map(np.array, zip(*shown[:-1], strict=True))
    epochs = cut_epochs(np.hstack([chunk.data for chunk in chunks]), RATE_HZ, onsets, [])
    wanted = np.full(len(lit), WANTED)
    responses = Responses(
        epochs, CHANNELS, RATE_HZ, lit[:, WANTED], trials, lit, wanted, selector.matrix.beside
    )
    return np.diff(starts).mean(), responses, model.staged_scores(model.features(epochs, CHANNELS))


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(("ticks_a_flash", "spared_s"), [(2, 0), (6, 0.06)])
def test_a_replayed_selection_takes_as_long_as_a_live_one(method, ticks_a_flash, spared_s):
    """The replay takes EEG to come twice a flash. Smaller chunks spare a little."""
    model = replace(synthetic_model(method), repetitions=3)
    seconds, responses, scores = live(model, ticks_a_flash)
    outcome = replay(model, responses, scores)
    assert (outcome.ran_out, outcome.accuracy) == (0, 1)
    spared_s = (
        0.15 if method == "classic" else spared_s
    )  # as published, it counts the last flash's whole period
    assert outcome.seconds_per_selection == pytest.approx(seconds + spared_s, abs=0.07)


@pytest.mark.parametrize("method", METHODS)
def test_selections_that_end_on_a_guess_are_counted(method):
    responses = synthetic_responses()
    model = replace(synthetic_model(method), repetitions=6)
    scores = model.staged_scores(model.features(responses.epochs, responses.channels))
    kept = (responses.trials > 0) | (np.arange(len(scores)) < 3)
    assert replay(model, responses.only(kept), scores[kept]).ran_out == 1 / 5
