from dataclasses import replace
from datetime import date
from functools import cache

import numpy as np
import pytest
from sklearn.base import clone

from gazebrowser.core.errors import InputError
from gazebrowser.core.samples import SignalChunk
from gazebrowser.decoding.errp.detector import Rates
from gazebrowser.decoding.imagery.alpha import alpha_peaks
from gazebrowser.decoding.imagery.evaluation import evaluate, score_on
from gazebrowser.decoding.imagery.model import DECODERS, LiveDecoding, Score
from gazebrowser.decoding.imagery.training import TrialSet, folds, train
from gazebrowser.devices.eeg.simulated import CHANNELS, RATE_HZ, Rhythms, SyntheticBrain
from gazebrowser.features.imagery.simulation import simulated_model, simulated_run
from gazebrowser.features.imagery.stored.models import ImageryStore
from gazebrowser.features.imagery.stored.progress import ImageryProgress, Tally
from gazebrowser.profile.documents import Documents


@cache
def run_of(*tasks, each=6, seed=0):
    return simulated_run(tasks, each, seed)


def imagined(task, seconds=8):
    """`task` may be a list, with one for each second, which repeats."""
    brain = SyntheticBrain(0, seed=3)
    rhythms = Rhythms()
    chunks = []
    for second in range(seconds):
        rhythms.task = task if isinstance(task, str) else task[second % len(task)]
        chunks.append(rhythms.added_to(brain.until(second + 1)))
    return np.concatenate([c.times for c in chunks]), np.hstack([c.data for c in chunks])


def decoded(model, times, data, piece=10_000):
    live = LiveDecoding(model)
    cuts = [slice(at, at + piece) for at in range(0, len(times), piece)]
    steps = [
        step for cut in cuts for step in live.feed(SignalChunk(times[cut], data[:, cut], CHANNELS, RATE_HZ))
    ]
    return np.array([[time, *chances] for time, chances in steps])


@pytest.mark.parametrize("method", DECODERS)
def test_each_decoder_learns_is_stored_and_streams(method, tmp_path):
    store = ImageryStore(tmp_path)
    each = 12 if method == "slep" else 8  # it gets one window from a trial
    store.save(trained := train([run_of("left", "right", "rest", each=each)], method))
    model = store.load()
    assert (model.method, model.score, model.muscle) == (method, trained.score, ())
    assert score_on(model, run_of("right", "left", seed=1)).accuracy == 1
    for column, task in enumerate(("left", "right", "rest"), 1):
        steps = decoded(model, *imagined(task))
        assert steps[:, 1:].mean(0).argmax() + 1 == column
    assert np.allclose(np.diff(steps[:, 0]), 1 / 16)
    assert np.allclose(steps, decoded(trained, *imagined("rest"), piece=38), atol=1e-4)
    channel, hertz = np.unravel_index(model.power.argmax(), model.power.shape)
    assert CHANNELS[channel] in ("P3", "P4") and model.decoder.used()[channel].any() and hertz < 12


@pytest.mark.parametrize("method", DECODERS)
def test_each_decoder_is_an_estimator_and_is_at_chance_on_shuffled_labels(method):
    run = run_of("left", "right", each=12)
    decoder = clone(DECODERS[method](run.channels, run.rate_hz))
    size = round(decoder.window_s * run.rate_hz)
    windows = np.array(
        [run.data[:, round(cue.stop * run.rate_hz) - size :][:, :size] for cue in run.cues], float
    )
    labels = np.array([cue.task == "right" for cue in run.cues], int)
    assert decoder.fit(windows[:16], labels[:16]).score(windows[16:], labels[16:]) >= 0.75

    tasks = np.random.default_rng(0).permutation([cue.task for cue in run.cues])
    cues = tuple(cue._replace(task=task) for cue, task in zip(run.cues, tasks, strict=True))
    assert not train([replace(run, cues=cues)], method).score.above_chance


def test_folds_never_split_or_lose_a_trial():
    numbers = np.arange(5, 28)
    labels = np.arange(23) % 2
    parts = list(folds(numbers, labels))
    assert sorted(np.concatenate([new for _, new in parts])) == list(numbers)
    assert not any(set(known) & set(new) for known, new in parts)


def test_the_best_pair_is_found_and_one_task_is_set_against_rest():
    run = run_of("left", "rest", "rest")
    names = ["left", "music", "sums"] * 6  # two tasks that change nothing
    model = train(
        [replace(run, cues=tuple(c._replace(task=n) for c, n in zip(run.cues, names, strict=True)))]
    )
    assert model.tasks[0] == "left" and model.pairs["music", "sums"] < model.score.accuracy == 1
    assert train([run]).tasks == ("left", "rest")


def test_the_default_leaves_the_tangent_space_for_a_clear_winner_and_flags_muscle():
    run = run_of("rest", each=32)
    data = run.data.copy()
    cues = []
    for number, cue in enumerate(run.cues):
        cues.append(cue._replace(task=("left", "right")[number % 2]))
        samples = np.arange(round(cue.start * run.rate_hz), round(cue.stop * run.rate_hz))
        hum = sum(np.sin(2 * np.pi * hertz * samples / run.rate_hz) for hertz in (40, 43, 46))
        data[0, samples] += (number % 2) * 1.5 * hum
    model = train([replace(run, data=data, cues=tuple(cues))])
    assert model.method == "gaussian" and "Fz" in model.muscle


def test_the_tangent_space_follows_another_days_cap():
    run = run_of("left", "right")
    later = run_of("right", "left", each=20, seed=1)
    gains = np.array([[{"P4": 4.0, "P3": 0.4}.get(name, 1.0)] for name in CHANNELS])
    later = replace(later, data=later.data * gains, cues=later.cues[20:])
    assert (
        evaluate(later, run, "riemann").score.accuracy > 0.9 > evaluate(later, run, "csp-lda").score.accuracy
    )


def test_a_long_rest_does_not_become_the_centre():
    assert decoded(simulated_model(), *imagined("rest", 200))[-800:, 3].mean() > 0.8


@pytest.mark.parametrize("column, task", [(1, "left"), (2, "right")])
def test_a_side_that_is_needed_again_and_again_does_not_fade(column, task):
    steps = decoded(simulated_model(), *imagined([task] * 4 + ["rest"], 200))[-800:]
    wholly_inside = (steps[:, 0] % 5 >= 1) & (steps[:, 0] % 5 <= 4)
    assert steps[wholly_inside, column].mean() > 0.87


def test_with_one_task_a_long_rest_still_reads_as_rest():
    model = train([run_of("left", "rest", each=8)], "riemann")
    assert decoded(model, *imagined("rest", 200))[-800:, 2].mean() > 0.9


@pytest.mark.parametrize("tasks", [("left", "right", "rest"), ("left", "rest")])
def test_a_cap_that_makes_rest_look_like_a_task_is_followed(tasks):
    times, data = imagined("rest", 400)
    data[CHANNELS.index("P4")] *= 0.5
    resting = decoded(train([run_of(*tasks, each=8)], "riemann"), times, data)[:, -1]
    assert resting[:32].mean() < 0.5 and resting[-800:].mean() > 0.8


def test_jolts_gaps_and_dead_electrodes_give_no_evidence():
    times, data = imagined("rest")
    data[2, 1000:1020] += 4000 * (-1) ** (np.arange(20) // 4)
    data[:, 1500] = np.nan
    ends = decoded(simulated_model(), times, data)[:, 0]
    assert len(ends) > 60 and not ((ends > 4.05) & (ends < 4.85)).any()
    assert not len(decoded(simulated_model(), times, np.full_like(data, 187_500)))
    ends = decoded(simulated_model(), times + 5 * (times >= 2), imagined("rest")[1], piece=256)[:, 0]
    assert not ((ends > 2.01) & (ends < 7.9)).any()

    run = run_of("left", "right")
    assert "Fz" not in train([replace(run, data=run.data * (np.arange(8) > 0)[:, None])]).decoder.channels
    with pytest.raises(InputError, match="no signal"):
        TrialSet([replace(run, data=0 * run.data)])
    with pytest.raises(InputError, match="5 trials"):
        TrialSet([replace(run, cues=run.cues[:6])])


def test_a_damaged_model_is_refused(tmp_path):
    path = ImageryStore(tmp_path).save(simulated_model())
    with np.load(path) as arrays:
        whole = dict(arrays)
    np.savez(path, **{**whole, "side.weights": whole["side.weights"][:3]})
    with pytest.raises(InputError, match="damaged"):
        ImageryStore(tmp_path).load()


def test_sleps_decoder_has_990_features_and_finds_when_the_tasks_differ():
    sites = tuple(f"{row}{place}" for row in ("FC", "C", "CP") for place in "31z24")
    decoder = DECODERS["slep"]((*sites, "Fz", "Pz"), 128.0)
    random = np.random.default_rng(0)
    windows = random.normal(size=(40, 17, 384))
    labels = np.arange(40) % 2
    windows[labels == 1, sites.index("C3"), -64:] += 3 * np.sin(2 * np.pi * 18 * np.arange(64) / 128)
    assert decoder.fit(windows, labels).describe(windows).shape == (40, 990)
    site, segment, band = np.unravel_index(decoder.side_["chosen"][0], (15, 11, 6))
    assert (sites[site], segment, band) == ("C3", 10, 4) and len(decoder.side_["chosen"]) % 30 == 0
    short = run_of("left", "right")
    with pytest.raises(InputError, match=r"trials of 3\.5 s"):
        train([replace(short, cues=tuple(cue._replace(stop=cue.start + 3) for cue in short.cues))], "slep")


@pytest.mark.parametrize(("closed_uv", "alpha_hz"), [(6, 11.5), (0, None)])
def test_the_alpha_frequency_is_the_rhythm_that_answers_to_the_eyes(closed_uv, alpha_hz):
    times = np.arange(15_000) / 250
    random = np.random.default_rng(0)

    def eeg(alpha_uv):
        waves = 9 * np.sin(2 * np.pi * 8 * times) + alpha_uv * np.sin(2 * np.pi * 11.5 * times)
        return [SignalChunk(times, waves + random.normal(0, 10, (2, len(times))), ("O1", "O2"), 250)]

    peaks = alpha_peaks(eeg(closed_uv), eeg(0))
    assert (peaks.closed_hz, peaks.alpha_hz) == (8, alpha_hz) and alpha_peaks([], eeg(0)) is None


def test_chance_readiness_and_gain_are_judged_by_counts(tmp_path):
    assert not Score(0.8, 10).above_chance and Score(0.8, 30).usable and not Score(0.65, 400).usable
    progress = ImageryProgress(Documents(tmp_path))
    for day, tally in ((1, Tally(7, 10, 7, 10)), (1, Tally(9, 10, 9, 10)), (2, Tally(10, 10, 3, 10))):
        progress.add(date(2025, 3, day), tally)
    assert not progress.ready
    progress.add(date(2025, 3, 3), Tally(7, 10, 7, 10))
    assert not progress.ready  # the good days were not in a row
    progress.add(date(2025, 3, 4), Tally(0, 1, 0, 1))  # too short for a session
    progress.add(date(2025, 3, 9), Tally(7, 10, 7, 10))
    assert ImageryProgress(Documents(tmp_path)).ready
    progress.add(date(2025, 3, 10), Tally(6, 10, 6, 10))
    assert not progress.ready
    assert Rates(20, 14, 170, 3).gain and not Rates(20, 14, 170, 12).gain and not Rates(20, 0, 170, 0).gain
