import json

import mne
import numpy as np
import pytest

from gazebrowser.cli import main
from gazebrowser.devices.eeg.simulated import CHANNELS, RATE_HZ, SyntheticBrain
from gazebrowser.features.p300.stored.models import load_p300_model
from gazebrowser.profile.folders import profile_folder


@pytest.fixture(scope="module")
def speller():
    """Seven selections of four repetitions on a 6 by 6 matrix."""
    random = np.random.default_rng(0)
    brain = SyntheticBrain(0, 2.0, seed=0)
    codes = np.concatenate([random.permutation(12) for _ in range(28)])
    trials = np.arange(len(codes)) // 48
    targets = random.integers(36, size=7)
    labels = (codes == targets[trials] // 6) | (codes == 6 + targets[trials] % 6)
    onsets = 256 + 48 * np.arange(len(codes))
    for onset in onsets[labels]:
        brain.respond(onset / RATE_HZ)
    eeg = np.hstack([brain.until(second).data for second in range(1, 67)])
    return {
        "eeg": eeg, "sfreq": RATE_HZ, "channels": CHANNELS, "onsets": onsets, "labels": labels,
        "trials": trials, "grid": (6, 6), "codes": codes, "targets": targets,
    }  # fmt: skip


def evaluate(capsys, *arguments):
    assert main(["evaluate", "p300", *map(str, arguments), "--json"]) == 0
    return json.loads(capsys.readouterr().out)


def test_evaluate_replays_what_follows_the_first_five_selections(speller, tmp_path, capsys):
    file = tmp_path / "speller.npz"
    np.savez(file, **speller)
    adaptive = evaluate(capsys, file)
    classic = evaluate(capsys, file, "--method", "classic")
    assert (adaptive["selections_tested"], adaptive["accuracy"], classic["accuracy"]) == (2, 1, 1)
    assert classic["seconds_per_selection"] == pytest.approx(48 * 0.185 + 2)  # its flashes ran out
    assert adaptive["bits_per_minute"] > classic["bits_per_minute"]
    assert evaluate(capsys, file, "--train", file)["selections_tested"] == 7


def test_a_shorter_calibration_is_reported_on_the_same_selections(speller, tmp_path, capsys):
    np.savez(file := tmp_path / "speller.npz", **speller)
    short = evaluate(capsys, file, "--calibration", 2)
    assert (short["selections_trained"], short["selections_tested"], short["accuracy"]) == (2, 2, 1)
    np.savez(file, **{**speller, "labels": speller["labels"] ^ np.isin(speller["trials"], (2, 3, 4))})
    assert evaluate(capsys, file, "--calibration", 2) == short  # it learns from its own decisions alone
    assert main(["evaluate", "p300", str(file), "--calibration", "6"]) == 2
    assert main(["evaluate", "errp", str(file), "--calibration", "2"]) == 2
    assert "for p300 alone" in capsys.readouterr().err


def test_the_test_part_has_no_say_in_training(speller, tmp_path, capsys):
    np.savez(tmp_path / "a.npz", **speller)
    np.savez(tmp_path / "b.npz", **{**speller, "labels": speller["labels"] ^ (speller["trials"] >= 5)})
    true = evaluate(capsys, tmp_path / "a.npz")
    flipped = evaluate(capsys, tmp_path / "b.npz")
    assert flipped == {**true, "auc": pytest.approx(1 - true["auc"])}


@pytest.mark.parametrize("names", [("Stimulus/NonTarget", "Target"), ("1", "2")])
def test_train_from_another_programs_recording(speller, tmp_path, capsys, names):
    raw = mne.io.RawArray(speller["eeg"] / 1e6, mne.create_info(CHANNELS, RATE_HZ, "eeg"), verbose="error")
    raw.set_annotations(mne.Annotations(speller["onsets"] / RATE_HZ, 0, np.take(names, speller["labels"])))
    raw.save(tmp_path / "oddball_raw.fif", verbose="error")
    figures = evaluate(capsys, tmp_path / "oddball_raw.fif")
    assert figures["auc"] > 0.9 and figures["accuracy"] is None
    assert main(["train", "p300", str(tmp_path / "oddball_raw.fif"), "--profile", "guest"]) == 0
    assert load_p300_model(profile_folder("guest"), "adaptive").usable


@pytest.mark.parametrize(
    ("change", "arguments", "cause"),
    [
        ({}, ["--method", "magic"], "no method"),
        ({"labels": np.zeros(336)}, [], "no flashes"),
        ({"onsets": np.full(336, 10**9)}, [], "outside"),
        ({"codes": np.arange(3)}, [], "differ in length"),
        ({"targets": np.arange(2)}, [], "no P300 recording"),
        ({"eeg": np.zeros((8, 17000))}, [], "clean EEG"),
        ({"sfreq": 5}, [], "5 Hz"),
    ],
)
def test_bad_input_gets_one_line(speller, tmp_path, capsys, change, arguments, cause):
    np.savez(tmp_path / "bad.npz", **{**speller, **change})
    assert main(["evaluate", "p300", str(tmp_path / "bad.npz"), *arguments]) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert cause in line


def test_a_real_speller(shared_data, capsys):
    assert evaluate(capsys, shared_data / "p300" / "akimpech_s01.npz")["auc"] > 0.85
