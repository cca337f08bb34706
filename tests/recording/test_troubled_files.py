"""Recordings with pauses, restarted and doubled streams, other clocks and false first stamps."""

import json

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from gazebrowser.cli import main
from gazebrowser.core import clock
from gazebrowser.core.errors import InputError
from gazebrowser.core.events import Events
from gazebrowser.devices.lsl_inlet import Inlet
from gazebrowser.recording import xdf_chunks
from gazebrowser.recording.first_stamps import FirstSamples
from gazebrowser.recording.foreign_streams import ForeignStreams
from gazebrowser.recording.headers import Header
from gazebrowser.recording.lsl_streams import Channel, find_signals
from gazebrowser.recording.p300_responses import read_responses
from gazebrowser.recording.reader import read_recording
from gazebrowser.recording.remarks import gathered_remarks
from gazebrowser.recording.secrecy import Secrecy
from gazebrowser.recording.xdf_writer import XdfWriter
from tests.support.lab import load_strictly, outlet, until
from tests.support.sessions import XdfFile, header
from tests.support.study import read_table

DEDUCED = -1.0
AMP = header("Amp", "EEG", ("Cz", "Pz"), 100, "microvolts")
TIMES = 1000 + np.arange(1000) / 100
EEG = np.random.default_rng(0).normal(0, 10, (2, 1000)).astype(np.float32)


def again(described, model="again"):
    """The same stream under another number."""
    return described._replace(model=model)


def flashes(name="Flashes"):
    return Header(name, "Markers", (Channel("marker"),), format="string")


def read(path):
    with gathered_remarks() as remarks:
        return read_recording(path), " ".join(remarks)


@pytest.fixture
def cases(shared_data):
    folder = shared_data.parent / "cases" / "recordings"
    if not folder.is_dir():
        pytest.skip("the measuring data has no cases beside it")
    return folder


@pytest.mark.parametrize(
    ("second", "count", "said"), [(slice(600, None), 900, "restarted"), (slice(200, None), 1000, "twice")]
)
def test_the_parts_of_one_sender_are_joined_in_order_of_time(second, count, said, tmp_path):
    with XdfFile(tmp_path / "a.xdf") as file:
        file.signal(again(AMP), TIMES[second] + 0.001, EEG[:, second])
        file.signal(AMP, TIMES[:500], EEG[:, :500])
    recording, remarks = read(tmp_path / "a.xdf")
    (eeg,) = recording.streams
    assert len(eeg.times) == count and said in remarks
    assert np.array_equal(eeg.data, EEG[:, np.rint(100 * (eeg.times - 1000)).astype(int)])


def test_two_amplifiers_of_one_name_stay_apart(tmp_path):
    with XdfFile(tmp_path / "a.xdf") as file:
        file.signal(AMP, TIMES, EEG)
        file.signal(again(AMP), TIMES, -EEG)
    assert len(read(tmp_path / "a.xdf")[0].streams) == 2


def test_doubled_markers_count_once_and_a_chance_likeness_stays(tmp_path):
    with XdfFile(tmp_path / "a.xdf") as file:
        for time in range(20):
            for described, late_s in ((flashes(), 0), (again(flashes()), 0.002), (flashes("Relay"), 0.001)):
                file.mark(time + late_s, "Target", described)
        file.mark(3, "Target", flashes("Another"))
    assert len(read(tmp_path / "a.xdf")[0].markers) == 21


def test_a_stream_on_another_clock_is_named_and_left_out_of_the_report(tmp_path):
    with XdfFile(tmp_path / "a.xdf") as file:
        file.signal(AMP, TIMES + 1.7e9, EEG)
        for time in range(1001, 1009):
            file.mark(time, "Target" if time % 4 else "NonTarget")
    with pytest.raises(InputError, match="clocks do not overlap"):
        read_responses(tmp_path / "a.xdf")
    assert main(["report", str(tmp_path), "--out", str(tmp_path / "out"), "--bids"]) == 0
    assert read_table(tmp_path / "out", "recordings")[0]["length_s"] == "7.0"
    assert "Amp is left out" in (tmp_path / "out" / "report.html").read_text("utf-8")


@pytest.mark.parametrize(("offset_s", "true_offset_s"), [(0, 0), (-300, -300), (1000.02, 0)])
def test_stamps_that_count_from_zero_are_moved_to_their_chunk(offset_s, true_offset_s, tmp_path):
    """The last case has the offset that earlier releases worked out from such stamps."""
    stamps = TIMES.copy()
    stamps[:5] = np.arange(1, 6) / 100
    stamps[700:703] = np.arange(1, 4) / 100
    with XdfFile(tmp_path / "a.xdf") as file:
        file.signal(AMP, stamps, EEG)
    with (tmp_path / "a.xdf").open("ab") as file:
        file.write(xdf_chunks.clock_offset(1, 1000, offset_s))
    recording, remarks = read(tmp_path / "a.xdf")
    assert recording.eeg().times == pytest.approx(TIMES + true_offset_s, abs=1e-4) and "8 samples" in remarks


@given(st.integers(0, 40), st.integers(1, 60))
def test_a_live_stream_loses_no_sample_however_its_first_ones_arrive(deduced, size):
    stamps = np.concatenate([np.arange(1, deduced + 1) / 100, TIMES[deduced:100]])
    first = FirstSamples(100)
    taken = [
        first.take(stamps[at : at + size], TIMES[:100, None][at : at + size], 0) for at in range(0, 100, size)
    ]
    times, values = (np.concatenate(column) for column in zip(*taken, strict=True))
    assert times == pytest.approx(TIMES[:100]) and np.array_equal(values[:, 0], TIMES[:100])


def test_joining_in_the_middle_of_a_chunk_gives_true_stamps(tmp_path):
    """All but the first sample of a chunk travel with liblsl's mark for a stamp that is to be deduced."""
    sender = outlet("Chunky", "EEG", ["Cz"], 100)
    writer = XdfWriter(tmp_path / "a.xdf", {}, clock.now)
    copier = ForeignStreams(writer, Secrecy(Events(clock.now)))
    with Inlet(*find_signals("Chunky")) as inlet:
        until(lambda: writer._tracks)
        for _ in range(5):
            sender.push_sample([0], DEDUCED)
        assert not len(inlet.pull(0.1)[0])
        sender.push_sample([1], now := clock.now())
        live = until(lambda: inlet.pull(0.1)[0].tolist())
    until(lambda: writer._tracks[0].count >= 6)
    copier.close()
    writer.close()
    recorded = load_strictly(tmp_path / "a.xdf")[0]["Chunky"]["time_stamps"]
    for stamps in (live, recorded):
        assert stamps == pytest.approx(now + np.arange(-5, 1) / 100, abs=0.005)


def write_edf(path, starts, note):
    """One channel at 10 Hz, in records of a second that start at these times. The last holds the note."""
    fields = [
        ("Cz", "EDF Annotations"),
        ("", ""),
        ("uV", ""),
        (-100, -1),
        (100, 1),
        (-32768,) * 2,
        (32767,) * 2,
        ("", ""),
        (10, 30),
        ("", ""),
    ]
    widths = (16, 80, 8, 8, 8, 8, 8, 80, 8, 32)
    head = f"{0:<8}{'X X X X':80}{'Startdate X X X X':80}01.01.2610.00.00{768:<8}{'EDF+D':44}{len(starts):<8}{1:<8}{2:<4}"
    content = (
        head + "".join(f"{one:<{width}}" for pair, width in zip(fields, widths, strict=True) for one in pair)
    ).encode()
    for start in starts:
        notes = f"+{start}\x14\x14\0".encode() + (f"+{start + 0.5}\x14".encode() + note + b"\x14\0") * (
            start == starts[-1]
        )
        content += np.arange(10, dtype="<i2").tobytes() + notes.ljust(60, b"\0")
    path.write_bytes(content)


def test_a_paused_edf_keeps_its_times_and_its_late_latin_1_marker(tmp_path):
    write_edf(tmp_path / "a.edf", [0.25, 1.25, 60.25], "Augen geöffnet".encode("latin-1"))
    recording, _ = read(tmp_path / "a.edf")
    assert recording.eeg().times[[0, 19, 20]] == pytest.approx([0, 1.9, 60])
    assert [marker[:2] for marker in recording.markers] == [(60.5, "Augen geöffnet")]


def test_a_raw_brainflow_file_of_a_ganglion(tmp_path):
    rows = np.random.default_rng(0).normal(0, 20, (400, 15))
    rows[:, 13] = 1.7e9 + np.arange(400) / 200
    rows[:, 14] = 7 * (np.arange(400) == 100)
    np.savetxt(tmp_path / "BrainFlow-RAW_0.csv", rows, "%.6f", "\t")
    recording, remarks = read(tmp_path / "BrainFlow-RAW_0.csv")
    assert recording.eeg().data == pytest.approx(rows[:, 1:5].T, abs=1e-4) and "names no board" in remarks
    assert [(round(marker.time, 3), marker.text) for marker in recording.markers] == [(0.5, "7")]


@pytest.mark.parametrize("name", ["paused.edf", "latin1.edf", "restart.xdf", "twice.xdf"])
def test_the_shared_cases_keep_their_flashes(name, cases, capsys):
    assert 230 < len(read_responses(cases / name).labels) <= 240
    assert main(["evaluate", "p300", str(cases / name), "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["auc"] > 0.9


def test_the_other_shared_cases(cases):
    sizes = {
        name: read_recording(cases / name).eeg().data.shape[0]
        for name in ("emotivpro.csv", "epochs.set", "BrainFlow-RAW_0.csv")
    }
    assert list(sizes.values()) == [5, 4, 16]
    assert np.ptp(read_recording(cases / "first_stamps_near_zero.xdf").eeg().times) == pytest.approx(
        4, abs=0.05
    )
    with pytest.raises(InputError, match=r"format 7\.3"):
        read_recording(cases / "v73.set")
