"""The report, on synthetic recordings with known contents and on real ones."""

import re

import numpy as np
import pytest
from scipy.io import loadmat

from gazebrowser.cli import main
from tests.support.mne_peaks import peaks_by_mne
from tests.support.sessions import XdfFile, header
from tests.support.study import read_table

HOSTILE = '=HYPERLINK("x")<script>alert(1)</script>'


def report(folder, *arguments):
    assert main(["report", *map(str, arguments), "--out", str(folder / "out")]) == 0
    return lambda name: read_table(folder / "out", name)


def like_mamems(path):
    """Another program's recording: unnamed Shimmer channels that lose contact, and plain markers."""
    times = np.arange(600) / 10
    pulse = np.full(600, 60.0)
    skin = np.where(times < 30, 100.0, 125.0)
    pulse[100:120] = 0
    pulse[120:130] = 190
    skin[200:210] = -5
    skin[400:405] = 4000
    with XdfFile(path) as file:
        file.signal(header("Shimmer_COM3", "Bio", ("", ""), 10), times, [pulse, skin])
        file.signal(header("iViewXLSL", "Gaze", ("", ""), 10), times, np.outer((300, 200), times < 45))
        file.signal(header("Cap", "EEG", ("Cz",), 100), np.arange(6000) / 100, [np.sin(np.arange(6000)) * 20])
        for time, text in {
            1: "Begin_Rest_1", 29: "End_Rest_1", 30: "Begin_Sentence_1", 32: "GAZE_SELECTED_KEY_m",
            32.5: "GAZE_SELECTED_KEY_y", 50: "End_Sentence_1", 55.004: "769",
        }.items():  # fmt: skip
            file.mark(time, text)
    return path


def test_lost_contact_is_left_out_and_typing_speed_is_mamems(tmp_path):
    table = report(tmp_path, like_mamems(tmp_path / "PP1.xdf"))
    figures = [
        (
            row["task"],
            *(float(row[key]) for key in ("length_s", "gsr_us", "heart_rate_bpm", "eyes_seen_percent")),
        )
        for row in table("spans")
    ]
    assert figures == [("Rest_1", 28, 10, 60, 100), ("Sentence_1", 20, 8, 60, 75)]
    (case,) = table("participants")
    assert (case["participant"], case["Sentence_1_progression"]) == ("PP1", "0.500;2.000")
    assert not re.search(
        r'(src|href)="(?!#|data:|\w+\.csv")', (tmp_path / "out" / "report.html").read_text("utf-8")
    )


def test_the_matlab_file_has_mamems_structure(tmp_path):
    report(tmp_path, like_mamems(tmp_path / "PP1.xdf"), like_mamems(tmp_path / "PP1 (2).xdf"), "--mat")
    content = loadmat(tmp_path / "out" / "PP1.mat", simplify_cells=True)
    streams = {stream["info"]["name"]: stream for stream in content["streams"]}
    events = streams["BrowserOutputStream"]
    assert streams["Shimmer_COM3"]["time_series"].shape == (2, 1200)
    assert events["time_series"][7] == "Begin_Rest_1" and events["eeg_index"][7] == 6101
    for key, name in (("eeg", "Cap"), ("gaze", "iViewXLSL"), ("bio", "Shimmer_COM3")):
        stamps = streams[name]["time_stamps"][events[f"{key}_index"].astype(int) - 1]
        assert stamps == pytest.approx(events["time_stamps"], abs=0.005)
    assert content["smr_events"].T.tolist() == [[5501, 769, 55], [11501, 769, 55]]


def test_a_cohort_keeps_text_as_text_and_counts_the_last_attempt(tmp_path):
    for name, participant, group, unix_s, seconds in (
        ("a (2)", "P1", "PD", 2.0, 10.0), ("a", "P1", "PD", 1.0, 99.0), ("b", "P2", HOSTILE, 3.0, 20.0),
    ):  # fmt: skip
        with XdfFile(tmp_path / f"{name}.xdf") as file:
            file.event(
                0, "study", participant=participant, group=group, step="Mail", kind="task", unix_s=unix_s
            )
            file.event(
                1,
                "scene",
                screen="page",
                targets=[{"kind": "link", "label": HOSTILE, "rect": [0, 0, 900, 99]}],
            )
            file.signal(
                header("GazeBrowserGaze", "Gaze", "xy", 0), np.arange(41) / 20 + 1, np.full((2, 41), 50)
            )
            file.mark(1, f"Loading URL: {HOSTILE}")
            file.mark(2, "Text input started")
            file.mark(2.5, "GAZE_SELECTED_KEY_=")
            file.mark(3, f"Inputting Text: {HOSTILE}")
            file.event(4, "task", completed=True, seconds=seconds, title=HOSTILE)
            file.event(5, "note", text=HOSTILE)
    table = report(tmp_path, tmp_path)
    assert [(row["participant"], row["Mail_time_s"]) for row in table("participants")] == [
        ("P1", "10.0"),
        ("P2", "20.0"),
    ]
    assert float(table("gaze_on_targets")[0]["gaze_s"]) == 2
    for path in (tmp_path / "out").glob("*.csv"):
        assert not [cell for row in table(path.stem) for cell in row.values() if cell.startswith("=")]
    assert table("typing")[0]["text"] == f"'{HOSTILE}"
    page = (tmp_path / "out" / "report.html").read_text("utf-8")
    assert "<script" not in page and "&lt;script&gt;" in page and "15 ± 7.07 (2)" in page


@pytest.mark.parametrize(("hits", "grade"), [(10, 1), (12, 2), (13, 3), (17, 4), (18, 5)])
def test_imagery_is_graded_as_in_mamems_table(hits, grade, tmp_path):
    with XdfFile(tmp_path / "a.xdf") as file:
        for trial in range(20):
            label = ("left", "right")[trial % 2]
            file.event(
                trial, "decision", task="imagery", label=label, decided=label if trial < hits else None
            )
    (case,) = report(tmp_path, tmp_path / "a.xdf")("participants")
    figures = [float(case[f"imagery_{key}"]) for key in ("accuracy", "youden", "grade")]
    assert figures == pytest.approx([hits / 20, hits / 10 - 1, grade])


def test_an_error_response_is_found_where_it_was_put(tmp_path):
    times = np.arange(60 * 200) / 200
    keys = np.arange(5, 55, 2)
    waves = ((0.25, -6), (0.4, 9))
    eeg = sum(uv * np.exp(-0.5 * ((times - at - late) / 0.03) ** 2) for at in keys[::5] for late, uv in waves)
    with XdfFile(tmp_path / "a.xdf") as file:
        file.signal(header("Cap", "EEG", ("Oz", "Cz"), 200, "microvolts"), times, [0 * eeg, 500 + eeg])
        file.mark(4, "Begin_Sentence_1")
        for at in keys:
            file.mark(at, "-1" if at in keys[::5] else "1")
    table = report(tmp_path, tmp_path / "a.xdf")
    peaks = [(float(row["latency_ms"]) / 1000, float(row["amplitude_uv"])) for row in table("error_peaks")]
    assert np.array(peaks) == pytest.approx(np.array(waves), rel=0.03)
    assert [table("error_typing")[0][key] for key in ("keys", "wrong", "suggested_grade")] == ["25", "5", "1"]


def test_a_bad_file_is_named_and_the_rest_is_reported(tmp_path, capsys):
    whole = like_mamems(tmp_path / "good.xdf").read_bytes()
    (tmp_path / "torn.xdf").write_bytes(whole[:-7])
    (tmp_path / "bad.xdf").write_text("no recording")
    with XdfFile(tmp_path / "odd.xdf") as file:
        file.event(0, "level", level="basic_1")
    assert main(["report", str(tmp_path / "*.xdf"), "--out", str(tmp_path / "out")]) == 2
    assert "bad.xdf is damaged" in capsys.readouterr().err
    assert [row["participant"] for row in read_table(tmp_path / "out", "participants")] == [
        "good",
        "odd",
        "torn",
    ]
    assert "odd.xdf is left out of Training game" in (tmp_path / "out" / "report.html").read_text("utf-8")
    assert main(["report", str(tmp_path / "odd.xdf"), "--out", str(tmp_path / "out")]) == 2
    assert not (tmp_path / "out" / "typing.csv").exists()
    assert main(["report", str(tmp_path / "none.xdf")]) == 2


def test_other_programs_recordings(shared_data, tmp_path):
    files = sorted((shared_data / "xdf").glob("*.xdf"))
    table = report(tmp_path, *files, "--mat")
    assert [row["participant"] for row in table("participants")] == [file.stem for file in files]
    assert len(list((tmp_path / "out").glob("*.mat"))) == len(files)


def test_peaks_agree_with_mne_on_a_real_speller(shared_data, tmp_path):
    path = shared_data / "p300" / "guger_s08.npz"
    expected = peaks_by_mne(path)
    rows = report(tmp_path, path)("peaks")
    assert [row["peak"] for row in rows] == list(expected)
    for row in rows:
        latency_ms, amplitude_uv = expected[row["peak"]]
        assert float(row["latency_ms"]) == pytest.approx(latency_ms, abs=4)
        assert float(row["amplitude_uv"]) == pytest.approx(amplitude_uv, abs=0.15)
