import json

import mne
import numpy as np
import pytest

from gazebrowser.cli import main
from gazebrowser.features.imagery.simulation import simulated_run
from gazebrowser.features.imagery.stored.models import ImageryStore
from gazebrowser.profile.folders import profile_folder
from gazebrowser.recording.cued import imagery_run
from gazebrowser.recording.streams import Marker, Recording, Stream


@pytest.fixture(scope="module")
def run():
    return simulated_run(("left", "right"), 8)


def saved(path, run, **changes):
    onsets = [round(cue.start * run.rate_hz) for cue in run.cues]
    arrays = {
        "eeg": run.data,
        "sfreq": run.rate_hz,
        "channels": run.channels,
        "onsets": onsets,
        "labels": [0, 1] * 8,
    }
    np.savez(path, **{**arrays, **changes})
    return str(path)


def figures(capsys, *arguments):
    assert main(["evaluate", *map(str, arguments), "--json"]) == 0
    return json.loads(capsys.readouterr().out)


def test_imagery_is_trained_and_evaluated_from_any_format(run, tmp_path, capsys):
    file = saved(tmp_path / "run.npz", run)
    raw = mne.io.RawArray(
        run.data / 1e6, mne.create_info(list(run.channels), run.rate_hz, "eeg"), verbose="error"
    )
    raw.set_annotations(
        mne.Annotations([cue.start for cue in run.cues], 0, ["Stimulus/S769", "right_hand"] * 8)
    )
    raw.save(tmp_path / "run_raw.fif", verbose="error")
    for more in ([], ["--train", tmp_path / "run_raw.fif"]):
        result = figures(capsys, "imagery", file, *more)
        assert (result["accuracy"], result["youden"], result["above_chance"]) == (1, 1, True)
    assert main(["train", "imagery", file, "--profile", "ann", "--method", "fisher"]) == 0
    assert ImageryStore(profile_folder("ann")).load().method == "fisher"


def test_a_person_at_chance_is_told_so(run, tmp_path, capsys):
    file = saved(tmp_path / "run.npz", run, labels=np.random.default_rng(0).permutation([0, 1] * 8))
    assert main(["evaluate", "imagery", file, "--method", "riemann"]) == 0
    assert "no better than guessing" in capsys.readouterr().out


def test_our_own_cues_are_read_and_a_broken_trial_is_left_out(run, tmp_path):
    times = 500 + np.arange(run.data.shape[1]) / run.rate_hz
    eeg = Stream("Cap", "EEG", run.channels, (), run.rate_hz, times, run.data)

    def cue(time, label):
        return Marker(time, json.dumps({"event": "cue", "task": "imagery", "label": label}))

    markers = [cue(501, "music"), Marker(506, "800"), cue(510, "left"), cue(520, "sums"), Marker(524, "800")]
    assert imagery_run(Recording(tmp_path / "a.xdf", [eeg], markers)).cues == (
        ("music", 1, 6),
        ("sums", 20, 24),
    )


@pytest.mark.parametrize(
    ("task", "changes", "cause"),
    [
        ("imagery", {"labels": [7] * 16}, "no imagery trials"),
        ("imagery", {"labels": [0] * 16}, "Two tasks"),
        ("imagery", {"sfreq": 64}, "100 Hz"),
        ("imagery", {"onsets": np.arange(16) * 20}, "too quickly"),
        ("imagery", {"onsets": 10**7 + np.arange(16) * 999}, "the clocks do not overlap"),
        ("imagery", {"segments": ["first"]}, "whole numbers"),
        ("errp", {"labels": [7] * 16}, "no selections"),
        ("errp", {"runs": [0] * 16}, "--train"),
        ("errp", {}, "8 wrong"),
    ],
)
def test_a_file_that_cannot_serve_names_the_cause(run, tmp_path, capsys, task, changes, cause):
    assert main(["evaluate", task, saved(tmp_path / "run.npz", run, **changes)]) == 2
    assert cause in capsys.readouterr().err


def test_real_imagery_is_decoded_hours_later(shared_data, capsys):
    first, second = (shared_data / "mi" / f"hoyt_s04_rec{number}.npz" for number in (1, 2))
    assert figures(capsys, "imagery", second, "--train", first)["accuracy"] >= 0.8


def test_real_errors_are_detected(shared_data, capsys):
    assert figures(capsys, "errp", shared_data / "errp" / "inria_s02.npz")["auc"] > 0.8
