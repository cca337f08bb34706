from dataclasses import replace

import numpy as np
import pytest

from gazebrowser.core.errors import InputError
from gazebrowser.decoding.p300.epochs import EpochBuffer, epoch_offsets, grid_neighbours
from gazebrowser.decoding.p300.evidence import NoiseGauge, Posterior, Response
from gazebrowser.decoding.p300.replay import ReplayedSelection
from gazebrowser.decoding.p300.swlda import classic_basis, fit_swlda
from gazebrowser.decoding.p300.training import good_enough, train
from gazebrowser.devices.eeg.simulated import SyntheticBrain
from gazebrowser.features.p300.stored.models import load_p300_model, save_p300_model
from gazebrowser.profile.models import ModelStore
from tests.support.p300 import synthetic_model, synthetic_responses


def test_the_classic_features_are_the_papers():
    basis = classic_basis(256)
    assert basis.shape == (51 + 204, 17)
    assert (basis[:, 5] > 0).sum() == 17
    assert np.allclose(basis.sum(0), 0)


def test_swlda_gives_the_least_squares_weights_of_the_features_that_it_keeps():
    random = np.random.default_rng(0)
    labels = random.random(600) < 0.2
    features = random.normal(size=(600, 2, 10))
    features[labels, 1, 3] += 2
    weights = fit_swlda(features, labels).ravel()
    kept = np.flatnonzero(weights)
    assert np.abs(weights).argmax() == 13 and len(kept) < 7
    design = np.column_stack([features.reshape(600, -1)[:, kept], np.ones(600)])
    assert np.allclose(weights[kept], np.linalg.lstsq(design, labels * 1.0, rcond=None)[0][:-1])


def test_the_papers_selection_rates():
    rates = [60 / ReplayedSelection(1, 10 * flashes, 36).seconds_per_selection for flashes in (12, 16, 9)]
    assert np.round(rates, 2).tolist() == [2.48, 1.90, 3.22]


def test_a_good_response_needs_the_fewest_repetitions_and_none_is_too_poor():
    assert synthetic_model("classic").repetitions == 8
    assert synthetic_model().usable
    assert not train(synthetic_responses(strength=0, repetitions=3), "adaptive").usable


def test_artefacts_are_rejected_and_offsets_and_hum_ignored():
    model = synthetic_model()
    responses = synthetic_responses()
    epochs = responses.epochs[:5].copy()
    clean = model.scores(epochs, responses.channels)
    epochs[0, 0, 100:150] += 300
    epochs[1, 3, 80] = np.nan
    epochs[2] = 0
    epochs[3] += 20_000
    epochs[4] += 200 * np.sin(2 * np.pi * 50 * np.arange(epochs.shape[2]) / 256)
    scores = model.scores(epochs, responses.channels)
    assert np.isnan(scores[:3]).all()
    assert np.allclose(scores[3:], clean[3:], atol=0.1)


@pytest.mark.parametrize("method", ["adaptive", "classic"])
def test_a_dead_electrode_is_left_out_and_dead_eeg_refused(method):
    responses = synthetic_responses()
    epochs = responses.epochs.copy()
    epochs[:, 0] = 1000
    epochs[:, 1] = np.nan
    epochs[7, 4] = np.nan
    model = train(replace(responses, epochs=epochs), method)
    assert model.channels == responses.channels[2:] and model.usable
    with pytest.raises(InputError, match="clean EEG"):
        train(replace(responses, epochs=0 * responses.epochs), method)


def test_channels_are_found_by_name_and_a_misfit_is_named():
    model = synthetic_model()
    responses = synthetic_responses()
    turned = model.scores(responses.epochs[:9, ::-1], responses.channels[::-1])
    assert np.allclose(turned, model.scores(responses.epochs[:9], responses.channels))
    assert "Fz" in model.misfit(responses.channels[1:], 256)
    assert "500 Hz" in model.misfit(responses.channels, 500)


def test_a_risky_target_needs_more_evidence():
    def flashes(risky):
        rule = Posterior(np.ones(9), np.full(9, risky), Response((1.5,)), NoiseGauge())
        count = 0
        while rule.choice is None:
            rule.add(np.arange(9) == count % 9, 1.5 * (count % 9 == 0), count)
            count += 1
        return count

    assert flashes(True) > flashes(False)


def test_an_early_score_needs_no_later_eeg_and_is_replaced_by_the_whole_one():
    model = synthetic_model()
    responses = synthetic_responses()
    epochs = responses.epochs[:20]
    times_s = epoch_offsets(256) / 256
    whole = model.staged_scores(model.features(epochs, responses.channels))
    for stage, age_s in enumerate(model.ages_s[:-1]):
        spoiled = np.where(times_s > age_s, np.float32(500), epochs)
        assert model.score(model.features(spoiled, responses.channels), stage) == pytest.approx(
            whole[:, stage], abs=0.01
        )
    lit = np.arange(9) < 3
    staged, direct = (model.rule(np.ones(9), np.zeros(9, bool), 6, NoiseGauge()) for _ in range(2))
    staged.add(lit, 3.0, 1, 0)
    assert staged.probabilities[0] > 1 / 9
    for rule in (staged, direct):
        rule.add(lit, -1.0, 1)
    assert staged.probabilities == pytest.approx(direct.probabilities)


def test_sure_is_right_as_often_as_it_says_although_neighbours_respond_too():
    def right(assumed_spill):
        random = np.random.default_rng(0)
        beside = grid_neighbours(3, 3)
        count = 0
        for _ in range(150):
            rule = Posterior(
                np.ones(9),
                np.zeros(9, bool),
                Response((2.5,), assumed_spill),
                NoiseGauge(),
                beside=beside,
            )
            wanted = random.integers(9)
            while not rule.finished:
                lit = np.arange(9) == (rule.heard * 4) % 9
                rule.add(
                    lit, random.normal(2.5 * (lit[wanted] + 0.5 * lit[beside[wanted]].any())), rule.heard
                )
            count += rule.choice == wanted
        return count / 150

    assert right(0.5) >= 0.97 > right(0)


def test_the_gauge_follows_noise_and_not_responses():
    random = np.random.default_rng(0)
    calm = NoiseGauge()
    noisy = NoiseGauge()
    for turn in range(600):
        calm.add(random.normal(3 * (turn % 4 == 0)))
        noisy.add(random.normal(0, 2))
    assert calm.variance < 1.1 and noisy.variance > 2.5


def test_an_epoch_over_a_hole_in_the_stream_is_not_cut():
    brain = SyntheticBrain(0)
    buffer = EpochBuffer()
    for tenth in range(1, 50):
        chunk = brain.until(tenth / 10)
        if tenth not in (30, 31):
            buffer.add(chunk)
    assert buffer.cut(1.0).shape == (8, 255)
    assert buffer.cut(2.6) is None


def test_a_calibration_may_stop_after_two_good_letters_but_not_after_two_faint_ones():
    for strength, enough in ((2.0, True), (0, False)):
        responses = synthetic_responses() if strength else synthetic_responses(strength=0, repetitions=3)
        assert good_enough(responses.only(responses.trials < 2)) == enough


def test_models_are_stored_as_plain_arrays(tmp_path):
    model = synthetic_model()
    responses = synthetic_responses()
    path = save_p300_model(tmp_path, model)
    again = load_p300_model(tmp_path, "adaptive")
    assert np.array_equal(*(one.scores(responses.epochs[:9], model.channels) for one in (model, again)))
    assert load_p300_model(tmp_path, "adaptive", simulated=True) is None
    ModelStore(tmp_path).save("p300-adaptive", 2, model.to_arrays())
    with pytest.raises(InputError, match="another version"):
        load_p300_model(tmp_path, "adaptive")
    for spoil in (
        lambda: path.write_bytes(path.read_bytes()[:999]),
        lambda: path.write_bytes(b""),
        lambda: np.savez(path, version=1, **{**model.to_arrays(), "weights": np.array([{}])}),
        lambda: np.savez(path, version=1, **{**model.to_arrays(), "weights": np.ones(3)}),
    ):
        spoil()
        with pytest.raises(InputError, match="damaged"):
            load_p300_model(tmp_path, "adaptive")
