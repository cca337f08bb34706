"""A study's export must come back through MNE-BIDS as it was recorded, and satisfy the validator."""

import csv
import gzip
import json

import numpy as np
import pytest
from mne_bids import find_matching_paths, read_raw_bids

from gazebrowser.cli import main
from gazebrowser.core import clock
from gazebrowser.recording.headers import Header
from gazebrowser.recording.lsl_streams import Channel
from gazebrowser.recording.outlets import MARKERS
from gazebrowser.recording.reader import read_recording
from gazebrowser.recording.xdf_writer import XdfWriter
from tests.support.bids import validator_errors
from tests.support.sessions import XdfFile, header
from tests.support.study import PULSE_BPM, Participant


def validate(root):
    assert not validator_errors(root)


def physio(folder, pattern):
    (path,) = folder.glob(f"{pattern}_physio.tsv.gz")
    facts = json.loads(path.with_suffix("").with_suffix(".json").read_text())
    return dict(zip(facts["Columns"], np.genfromtxt(gzip.open(path), delimiter="\t", ndmin=2).T, strict=True))


def test_a_quick_study_comes_back_with_the_same_samples_and_events(launch, tmp_path):
    participant = Participant(launch, "quick", "--participant", "P-1", "--rehearse", "--eeg", "simulated")
    participant.take_part()
    participant.driver.close()
    root = tmp_path / "out" / "bids"
    assert main(["report", str(participant.folder), "--out", str(root.parent), "--bids"]) == 0
    runs = {path.task: path for path in find_matching_paths(root, extensions=".vhdr")}
    assert {"Rest1", "Game1", "Photo"} <= runs.keys()
    for path in participant.folder.glob("*.xdf"):
        recording = read_recording(path)
        task = "".join(path.stem.split("_")[2:])
        assert (task in runs) == (recording.stream("EEG") is not None)
        if task not in runs:
            continue
        raw = read_raw_bids(runs[task], verbose="error")
        eeg = recording.eeg()
        data, seconds = raw.get_data(
            picks="eeg", units="uV", reject_by_annotation="omit", return_times=True, verbose="error"
        )
        assert (tuple(raw.ch_names[: len(data)]), raw.info["sfreq"]) == (eeg.channels, eeg.rate_hz)
        np.testing.assert_allclose(data, eeg.data, atol=1e-3)
        read = [
            (one["description"], one["onset"]) for one in raw.annotations if one["description"][:3] != "BAD"
        ]
        kinds = [
            json.loads(m.text)["event"] if m.text[0] == "{" else m.text.strip() for m in recording.markers
        ]
        # The file's samples lie on an even grid, and each event keeps its place among them.
        times = np.interp([m.time for m in recording.markers], eeg.times, seconds)
        assert sorted(kind for kind, _ in read) == sorted(kinds)
        assert [onset for _, onset in read] == pytest.approx(times.tolist(), abs=0.5 / eeg.rate_hz)
    folder = runs["Photo"].directory
    assert set(physio(folder, "*Photo*body1")["HR"]) == {PULSE_BPM}
    (photo,) = participant.folder.glob("*Photo.xdf")
    looked = read_recording(photo).stream("Gaze").data[0]
    exported = physio(folder, "*Photo*eye1")["x_coordinate"]
    assert set(exported[np.isfinite(exported)].astype(np.float32)) == set(looked[np.isfinite(looked)])
    validate(root)
    assert main(["report", str(participant.folder), "--out", str(root.parent), "--bids"]) == 2


def test_gaps_keep_their_length_text_stays_text_and_like_ids_stay_apart(tmp_path):
    times = np.r_[0:100, 300:400] / 100
    texts = ['=1+"2"', "two\tlines\n#", "Grüße"]
    eeg = Header("Cap", "EEG", (Channel("Cz", "EEG", unit="microvolts"),), 100)
    gaze = Header("GazeBrowserGaze", "Gaze", (Channel("x"), Channel("y")))
    for name, signal, values in (("a-1", eeg, 1 + times[:, None]), ("a_1", gaze, np.c_[times, times])):
        writer = XdfWriter(tmp_path / f"{name}.xdf", {}, clock.now)
        for one, stamps, rows in (
            (signal, times, values),
            (MARKERS, [-1, 0.5, 3.5], np.array(texts, object)[:, None]),
        ):
            writer.track(one.stream_info("t").as_xml(), one.format, on_our_clock=True).add(
                np.array(stamps), rows
            )
        writer.close()
    root = tmp_path / "out" / "bids"
    assert main(["report", str(tmp_path), "--out", str(root.parent), "--bids"]) == 0
    raw = read_raw_bids(find_matching_paths(root, extensions=".vhdr")[0], verbose="error")
    assert raw.get_data(units="uV")[0, [50, 200, 350]] == pytest.approx([1.5, 0, 4.5], abs=1e-4)
    assert [(one["onset"], one["duration"], one["description"]) for one in raw.annotations] == [
        (0, 0, "'=1+\"2\""), (0.5, 0, "two lines #"), (1, 2, "BAD_ACQ_SKIP"), (3.5, 0, "Grüße"),
    ]  # fmt: skip
    with (root / "participants.tsv").open() as file:
        assert [(row[0], row[-1]) for row in csv.reader(file, delimiter="\t")][1:] == [
            ("sub-a1", "a-1"),
            ("sub-a1x1", "a_1"),
        ]
    assert np.isnan(physio(root / "sub-a1x1" / "beh", "*eye1")["x_coordinate"][150:250]).all()
    validate(root)


def test_flashes_are_labelled_and_other_channels_sessions_and_times_are_kept(tmp_path):
    times = 50 + np.arange(400) / 100
    kinds = {"Cz": "EEG", "VEOG": "EOG", "Chin": "EMG", "Trigger": "", "Photodiode": ""}
    amp = Header(
        "Amp",
        "EEG",
        tuple(Channel(name, kind, unit="microvolts" * bool(kind)) for name, kind in kinds.items()),
        100,
    )
    rows = [np.sin(times), 0 * times + 120, 0 * times - 30, 33025 * (times == 51), 0 * times + 2.5]
    for session in (1, 2):
        with XdfFile(tmp_path / f"{session}.xdf") as file:
            file.signal(amp, times, rows)
            file.signal(header("Arm", "EMG", ("Biceps",), 100), times, [times])
            own = {"participant": "P1", "protocol": "own", "step": "Spell", "condition": "Faces"}
            file.event(49, "study", session=session, unix_s=1.8e9 + 86400 * session, **own)
            file.event(50.5, "flash", targets=["a"])
            file.event(51, "cue", task="p300", target="a")
            file.event(51.5, "flash", targets=["a"])
            file.event(52, "flash", targets=["b"])
    root = tmp_path / "out" / "bids"
    assert main(["report", str(tmp_path), "--out", str(root.parent), "--bids"]) == 0
    (path,) = find_matching_paths(root, sessions="2", extensions=".vhdr")
    raw = read_raw_bids(path, verbose="error")
    assert raw.get_channel_types() == ["eeg", "eog", "emg", "stim", "misc"]
    assert raw.get_data()[1:, 100] == pytest.approx([120e-6, -30e-6, 33025, 2.5])
    assert list(raw.annotations.description) == ["study", "flash", "cue", "target", "nontarget"]
    assert raw.info["meas_date"].timestamp() == 1.8e9 + 2 * 86400 + 1
    assert physio(path.directory, "*other1")["Biceps"][0] == 50
    assert "ses-2\t2027-01-17T08:00:01" in (root / "sub-P1" / "sub-P1_sessions.tsv").read_text()
    assert not any("Brain Products" in file.read_text("utf-8") for file in root.rglob("*.json"))
    validate(root)
