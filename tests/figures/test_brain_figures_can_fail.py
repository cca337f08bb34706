"""Each zero and each ratio of the EEG benchmarks is lost under a deliberately bad setting."""

from dataclasses import replace

import numpy as np
import pytest

from gazebrowser.decoding.p300 import evidence, learning
from gazebrowser.decoding.p300.replay import wolpaw_bits
from gazebrowser.decoding.p300.training import train
from gazebrowser.features.imagery.simulation import simulated_model, simulated_run
from gazebrowser.features.p300.rules.trial import Pace
from tests.benchmarks import (
    imagery_decoding,
    p300_browsing,
    p300_decoding,
    p300_flashes,
    p300_learning,
    report,
)
from tests.benchmarks._gaze_data import head_free_trackers
from tests.benchmarks._p300_data import spellers
from tests.support.p300 import SIMULATED, P300User


@pytest.fixture(scope="module")
def speller(data):
    return spellers(data)["somebody"]


def test_a_rule_that_stops_at_once_loses_to_classic(speller, monkeypatch):
    monkeypatch.setattr(p300_decoding, "RUNS", dict(list(p300_decoding.RUNS.items())[:2]))
    assert p300_decoding.over_people([p300_decoding.replayed(*speller)])["ratio"] > 1.5
    for name in ("SURE", "_ATTENDING", "_FEWEST_FLASHES"):
        monkeypatch.setattr(evidence, name, 0)
    figures = p300_decoding.over_people([p300_decoding.replayed(*speller)])
    assert figures["ratio"] < 1 and figures["ratio_of_means"] < 1


def test_the_rate_of_the_means_is_not_the_mean_of_the_rates():
    def person(accuracy, seconds):
        rate = wolpaw_bits(36, accuracy) * 60 / seconds
        figures = {
            "cells": 36,
            "accuracy": accuracy,
            "seconds_per_selection": seconds,
            "bits_per_minute": rate,
        }
        return {"adaptive": figures, "classic": figures}

    means = p300_decoding.over_people([person(1, 5), person(0.88, 41)])["adaptive"]
    assert means["bits_per_minute_of_means"] == pytest.approx(11.8, abs=0.05)  # 4.53 bits in 23 s
    assert means["bits_per_minute"] > 30


def test_a_credulous_rule_selects_while_nothing_is_attended(speller, monkeypatch):
    model = train(speller[0], "adaptive")
    test = speller[1]
    ignored = model.staged_scores(model.features(test.epochs, test.channels))[~test.labels]
    assert p300_decoding.false_selections(model, ignored, 0, 60) == 0
    monkeypatch.setattr(evidence, "_ATTENDING", 0)
    monkeypatch.setattr(evidence, "SURE", 0.05)
    assert p300_decoding.false_selections(model, ignored, 0, 60) > 0


def test_a_learner_that_believes_every_label_is_harmed(speller, monkeypatch):
    monkeypatch.setattr(p300_learning, "WRONG_LABELS", 8)
    guarded = p300_learning.mistreated(*speller, 0, 0.5)
    assert guarded["wrong_labels"]["selections_learned"] == guarded["reading"]["selections_learned"] == 0
    for name, value in (("_TOLERANCE", -99), ("_LEAST_RESPONSE", -99), ("_RIVALS_LEAD", 1e9)):
        monkeypatch.setattr(learning, name, value)
    credulous = p300_learning.mistreated(*speller, 0, 0.5)
    assert credulous["wrong_labels"]["bits_per_minute"] < credulous["before"]["bits_per_minute"]


def test_a_slow_pace_loses_the_web_task_to_classic(qt, data, speller, monkeypatch):
    scenes = p300_browsing.real_scenes(data)
    trackers = head_free_trackers(data)
    assert len(p300_browsing.web_task(scenes, np.random.default_rng(0))) == 12
    monkeypatch.setattr(p300_browsing, "LINKS_A_TASK", 2)
    slow = p300_browsing.browse(*speller, scenes, trackers, 1, 0, Pace(between_s=40))
    assert slow["classic_wrong"] == slow["classic_given_up"] == 0
    figures = p300_browsing.over_people([slow])
    assert max(figures[ratio] for ratio in ("task_ratio", "link_ratio", "hybrid_link_ratio")) < 1


def test_a_stall_leaves_a_gap_in_the_flashes(launch):
    user = P300User(launch(settings=SIMULATED))
    user.skip_calibration()
    flashes = p300_flashes.watch(user.presenter)
    user.wait(lambda: len(flashes) > 3 and flashes[-1][0] is flashes[-3][0])
    assert p300_flashes.evenness(flashes)["gaps"] == 0
    user.driver.now += 0.4
    user.step()
    assert p300_flashes.evenness(flashes)["gaps"] == 1


def test_a_wrong_gain_shows_against_mne(data, monkeypatch):
    (path,) = report.comparable(data)
    assert report.gaps_to_mne(path)["P300"]["uv"] < 0.3
    by_mne = report.peaks_by_mne(path)
    monkeypatch.setattr(report, "peaks_by_mne", lambda _: {n: (ms, 2 * uv) for n, (ms, uv) in by_mne.items()})
    assert report.gaps_to_mne(path)["P300"]["uv"] > 3


def test_labels_that_were_not_shuffled_are_called_above_chance():
    sitting = simulated_run(imagery_decoding.SIDES, 7)
    assert imagery_decoding.against_chance([sitting], "riemann")["called_above_chance"] == 1


def test_imagery_that_is_labelled_rest_gives_commands():
    model = simulated_model()
    sitting = simulated_run(("left", "rest"), 3, seed=1)
    assert imagery_decoding.joined_trials(model, sitting, "rest", 0.85)["left"] == 0
    mislabelled = replace(sitting, cues=tuple(cue._replace(task="rest") for cue in sitting.cues))
    assert imagery_decoding.joined_trials(model, mislabelled, "rest", 0.6)["left"] > 0
