"""Files as makers' programs write them, made here from the formats' descriptions."""

import json

import numpy as np
import pytest

from gazebrowser.cli import main
from gazebrowser.core import clock
from gazebrowser.core.errors import InputError
from gazebrowser.recording.gaze_file import read_gaze
from gazebrowser.recording.headers import Header
from gazebrowser.recording.lsl_streams import Channel
from gazebrowser.recording.p300_responses import read_responses
from gazebrowser.recording.reader import read_recording
from gazebrowser.recording.remarks import gathered_remarks
from gazebrowser.recording.xdf_writer import XdfWriter
from tests.support.lab import load_strictly

RATE_HZ = 64


def speller(flashes=240, response_uv=15):
    """Two channels of whole microvolts, and the code of the flash at each sample: 2 for a target."""
    random = np.random.default_rng(0)
    data = random.normal(0, 5, (2, 16 * flashes + 192))
    codes = np.zeros(16 * flashes + 192, int)
    for number, target in enumerate(
        np.concatenate([random.permutation(6) == 0 for _ in range(flashes // 6)])
    ):
        at = 64 + 16 * number
        codes[at] = 1 + target
        data[:, at + 16 : at + 28] += target * response_uv * np.hanning(12)
    return data.round(), codes


def write_xdf(path, *streams, settings=None):
    writer = XdfWriter(path, {"settings": json.dumps(settings or {})}, clock.now)
    for header, times, values in streams:
        xml = header.stream_info("t").as_xml().replace("gazebrowser-", "other-")
        writer.track(xml, header.format, on_our_clock=True).add(times, values)
    writer.close()
    return path


def as_xdf(path, data, codes, form, rate_hz=RATE_HZ, held=1):
    times = np.arange(len(codes)) / RATE_HZ
    codes = np.convolve(codes, [1] * held)[: len(codes)]
    values = np.array([[form(code)] for code in codes], object if isinstance(form(0), str) else float)
    markers = Header(
        "Codes", "Markers", (Channel(),), rate_hz, "string" if values.dtype == object else "float32"
    )
    eeg = Header("Amp", "EEG", (Channel("Cz"), Channel("Pz")), RATE_HZ)
    return write_xdf(path / "a.xdf", (eeg, times, data.T), (markers, times, values))


def as_emotiv(path, data, codes):
    rows = {
        "COUNTER": np.arange(len(codes)) % 128,
        "T7": data[0] + 4200,
        "Pz": data[1] + 4200,
        "RAW_CQ": codes * 0,
        "MARKER": codes,
        "SYNC": codes * 0,
        "CQ_T7": codes * 0 + 4,
    }
    fields = [
        (8, 0),
        (160, "X"),
        (8, "01.01.20"),
        (8, "00.00.00"),
        (8, 256 * 8),
        (44, ""),
        (8, len(codes) // 64),
        (8, 1),
        (4, 7),
    ]
    fields += [(16, name) for name in rows]
    each = [
        (80, ""),
        (8, "uV"),
        (8, -32768),
        (8, 32767),
        (8, -32768),
        (8, 32767),
        (80, ""),
        (8, 64),
        (32, ""),
    ]
    head = "".join(f"{value:<{width}}" for width, value in [*fields, *(one for one in each for _ in rows)])
    records = np.array(list(rows.values()), "<i2").reshape(7, -1, 64).transpose(1, 0, 2)
    (path / "a.edf").write_bytes(head.encode() + records.tobytes())
    return path / "a.edf"


def as_bci2000(path, data, codes):
    """The states straddle bytes, and the gains have units."""
    held = np.convolve(codes, [1] * 4)[: len(codes)]
    states = (1 | (held > 0) * 300 << 3 | (held == 2) << 19).astype("<u4").view("u1").reshape(-1, 4)
    rest = (
        "[ State Vector Definition ]\r\nRunning 1 0 0 0\r\nStimulusCode 16 0 0 3\r\nStimulusType 1 0 2 3\r\n"
        "[ Parameter Definition ]\r\nSource:Signal%20Properties int SamplingRate= 64Hz 256Hz 1 % // the rate\r\n"
        "Source floatlist SourceChGain= 2 0.5muV 5e-4mV 1 % %\r\nSource floatlist SourceChOffset= { a b } 10 0\r\n"
        "Source list ChannelNames= 2 Cz Pz // names\r\n\r\n"
    )
    first = "BCI2000V= 1.1 HeaderLen= {:6} SourceCh= 2 StatevectorLen= 4 DataFormat= float32\r\n"
    samples = np.ascontiguousarray(2 * data.T + [10, 0], "<f4").view("u1")
    head = first.format(len(first.format(0) + rest)) + rest
    (path / "a.dat").write_bytes(head.encode() + np.hstack([samples, states]).tobytes())
    return path / "a.dat"


def table(path, header, rows, delimiter=","):
    lines = [header, *(delimiter.join(map(str, row)) for row in rows)]
    (path / "a.csv").write_text("\n".join(lines) + "\n", encoding="utf-8")
    return path / "a.csv"


def as_openvibe(path, data, codes):
    def events(at, time):
        return (f"32779:{33287 - codes[at]}", f"{time}:{time}", "0:0") if codes[at] else ("", "", "")

    rows = [(at / 64, at // 32, *data[:, at], *events(at, at / 64)) for at in range(len(codes))]
    return table(path, "Time:64Hz,Epoch,Cz,Pz,Event Id,Event Date,Event Duration", rows)


def as_table(path, data, codes):
    return table(path, "Time,Cz,Pz,Marker", zip(np.arange(len(codes)) * 1000 / 64, *data, codes, strict=True))


WRITERS = {
    "empty text": lambda *given: as_xdf(*given, lambda code: f"S{code}" if code else ""),
    "zero as text, held": lambda *given: as_xdf(*given, str, held=5),
    "numbers, with no stated rate": lambda *given: as_xdf(*given, float, rate_hz=0),
    "emotiv": as_emotiv, "bci2000": as_bci2000, "openvibe": as_openvibe, "milliseconds": as_table,
}  # fmt: skip


@pytest.mark.parametrize("kind", WRITERS)
def test_each_format_gives_the_eeg_and_the_flashes(tmp_path, kind):
    data, codes = speller()
    path = WRITERS[kind](tmp_path, data, codes)
    eeg = read_recording(path).eeg()
    assert eeg.rate_hz == RATE_HZ
    np.testing.assert_allclose(eeg.data - 4200 * (kind == "emotiv"), data, atol=0.01)
    responses = read_responses(path)
    assert responses.labels.tolist() == (codes[codes > 0] == 2).tolist()
    assert responses.epochs[responses.labels].mean() > responses.epochs[~responses.labels].mean() + 0.5


@pytest.mark.parametrize("response_uv", [0, 15])
def test_a_model_at_chance_is_called_so_and_a_guess_is_told(tmp_path, capsys, response_uv):
    assert main(["train", "p300", str(as_table(tmp_path, *speller(response_uv=response_uv)))]) == 0
    printed = capsys.readouterr()
    assert ("no better than chance" in printed.out) == (response_uv == 0)
    assert "2 (40 times) is taken for the targets" in printed.err and "milliseconds" in printed.err


def test_too_few_targets_are_not_blamed_on_the_electrodes(tmp_path, capsys):
    assert main(["evaluate", "p300", str(as_table(tmp_path, *speller(96)))]) == 2
    assert capsys.readouterr().err.startswith("gazebrowser: The recording is too short")


@pytest.mark.parametrize(("rate_hz", "count"), [(200, 4), (250, 8), (125, 16)])
def test_old_openbci_text(tmp_path, rate_hz, count):
    rows = [(at, *range(1, count + 1), 0.0, 0.0, 0.0, "10:00:00.000") for at in range(9)]
    path = table(tmp_path, f"%OpenBCI Raw EEG Data\n%Sample Rate = {rate_hz}.0 Hz", rows, ", ")
    assert read_recording(path).eeg().data[:, 0].tolist() == list(range(1, count + 1))


def mind_monitor(path, rate_hz):
    start = np.datetime64("2020-01-01T23:59:59")  # across midnight
    stamps = [
        str(start + np.timedelta64(round(1000 * at / rate_hz), "ms")).replace("T", " ") for at in range(600)
    ]
    rows = [(stamp, 0.5, 801, 802, 803, 804, "") for stamp in stamps]
    rows.insert(257, (stamps[256], *[""] * 5, "/Marker/2"))
    return table(path, "TimeStamp,Alpha_TP9,RAW_TP9,RAW_AF7,RAW_AF8,RAW_TP10,Elements", rows)


def test_mind_monitor(tmp_path):
    recording = read_recording(mind_monitor(tmp_path, 256))
    eeg = recording.eeg()
    assert (eeg.channels, eeg.rate_hz, eeg.data.shape) == (("TP9", "AF7", "AF8", "TP10"), 256, (4, 600))
    assert [marker[:2] for marker in recording.markers] == [(pytest.approx(1, abs=0.002), "2")]
    with pytest.raises(InputError, match="Recording Interval to Constant"):
        read_recording(mind_monitor(tmp_path, 1))


@pytest.mark.parametrize("rate_hz", [30, 250, 1200])
@pytest.mark.parametrize("count", [1, 1e3, 1e6, 1e9])
@pytest.mark.parametrize("start_s", [50, 1.7e9])
def test_a_time_columns_unit_is_worked_out(tmp_path, rate_hz, count, start_s):
    rows = [((start_s + at / rate_hz) * count, 640, 400) for at in range(300)]
    with gathered_remarks() as remarks:
        samples = read_gaze(table(tmp_path, "timestamp,x,y", rows), (1920, 1080))
    assert (samples[-1].time, len(remarks)) == (pytest.approx(299 / rate_hz, abs=1e-3), count > 1)


def test_a_row_with_no_time_is_left_out_with_a_remark(tmp_path):
    with gathered_remarks() as remarks:
        samples = read_gaze(table(tmp_path, "t,x,y", [(0, 9, 9), ("n/a", 8, 8), (0.02, 7, 7)]), (1920, 1080))
    assert (len(samples), remarks) == (2, ["a.csv: rows with no time are left out (1 of 3)."])


def test_a_time_column_that_could_be_anything_is_asked_about(tmp_path):
    rows = [(at, 640, 400) for at in range(300)]
    with pytest.raises(InputError, match="time_s, time_ms or time_us"):
        read_gaze(table(tmp_path, "t,x,y", rows), (1920, 1080))
    for heading, last_s in (("time_ms", 0.299), ("Time (s)", 299), ("timestamp [μs]", 299e-6)):
        assert read_gaze(table(tmp_path, f"{heading},x,y", rows), (1920, 1080))[-1].time == pytest.approx(
            last_s
        )


EXPORTS = {  # the header; a sample at 480 by 810 of 1920 by 1080; lost eyes; an event; stamps a second
    "gazepoint": ("TIME(2020/01/01 10:00:00.000)\tFPOGX\tFPOGY\tFPOGV\tBPOGX\tBPOGY\tBPOGV", ".9\t.9\t0\t.25\t.75\t1", ".9\t.9\t1\t.3\t.3\t0", None, 1),
    "pro lab": (
        "Recording timestamp\tSensor\tRecording resolution height\tRecording resolution width\tEvent\tGaze point X (MCSnorm)\tGaze point Y (MCSnorm)\tGaze point X\tGaze point Y",
        "Eye Tracker\t720\t1280\t\t0.1\t0.1\t320\t540", "Eye Tracker\t720\t1280\t\t\t\t\t", "\t720\t1280\tKeyboardEvent\t\t\t\t", 1e6,
    ),
    "studio": (
        "RecordingTimestamp\tRecordingResolution\tStudioEvent\tGazePointX (MCSpx)\tGazePointY (MCSpx)\tGazePointX (ADCSpx)\tGazePointY (ADCSpx)\tValidityLeft\tValidityRight",
        "1280 x 720\t\t5\t5\t320\t540\t0\t4", "1280 x 720\t\t\t\t-1280\t-720\t4\t4", "1280 x 720\tImageStart\t\t\t\t\t\t", 1e3,
    ),
}  # fmt: skip


@pytest.mark.parametrize("kind", EXPORTS)
def test_gaze_exports_with_two_recordings(tmp_path, kind):
    header, seen, lost, event, count = EXPORTS[kind]
    rows = [
        (f"{round(at * count / 50, 3):,g}" if count == 1e3 else at * count / 50, lost if at == 7 else seen)
        for at in range(150)
    ]
    rows[9:9] = [(rows[8][0], event)] if event else []
    samples = np.array(read_gaze(table(tmp_path, header, rows * 2, "\t"), (1920, 1080)))
    assert samples[:, 0] == pytest.approx(np.arange(300) / 50, abs=1e-3)
    assert np.flatnonzero(np.isnan(samples[:, 1])).tolist() == [7, 157]
    assert np.nanmin(samples[:, 1:], 0).tolist() == np.nanmax(samples[:, 1:], 0).tolist() == [480, 810]


def test_gaze_from_glasses_is_refused(tmp_path):
    path = table(tmp_path, "Recording timestamp,Gaze point X,Gaze point Y,Gaze point 3D X", [(0, 1, 2, 3)])
    with pytest.raises(InputError, match="from glasses"):
        read_gaze(path, (1920, 1080))


def test_recorded_streams_are_read_as_live_ones_with_the_carers_names(tmp_path):
    times = np.arange(300) / 250
    unicorn = (
        Header("UN-2019.05.51", "Data", (Channel(),) * 17, 250),
        times,
        np.ones((300, 17)) * np.arange(1, 18),
    )
    bands = Header("obci_eeg2", "EEG", (Channel(),) * 125, 250), times, np.ones((300, 125))
    names = json.dumps({"UN-2019.05.51": {"Fz": "", "C3": "C5"}})
    eeg = read_recording(
        write_xdf(tmp_path / "a.xdf", unicorn, bands, settings={"devices.eeg_names": names})
    ).eeg()
    assert (eeg.channels[:2], eeg.data[:, 0].tolist()) == (("C5", "Cz"), [2, 3, 4, 5, 6, 7, 8])


def test_recorded_gaze_is_read_as_live_gaze_is(tmp_path):
    times = np.arange(4) / 200
    neon = (
        Header("Neon Companion_Neon Gaze", "Gaze", (Channel("x"), Channel("y"))),
        times,
        np.ones((4, 2)) * 800,
    )
    rows = np.array([[0, 0, 640, 400, 35, 35, 1], [0, 0, -32768, -32768, 35, 35, 2]])
    eyelink = Header("EyeLink", "Gaze", (Channel(),) * 7), times[:2], rows
    seen, lost = read_gaze(write_xdf(tmp_path / "a.xdf", neon, eyelink), (1920, 1080))
    assert (seen[1:], lost.valid) == ((640, 400), False)
    with pytest.raises(InputError, match="eye-tracking glasses"):
        read_gaze(write_xdf(tmp_path / "b.xdf", neon), (1920, 1080))


def test_our_xdf_suits_matlab(tmp_path):
    """xdf-Matlab runs its routine for video on exactly "true", and EEGLAB wants a list of offsets."""
    stream = load_strictly(as_xdf(tmp_path, *speller(6), str))[0]["Amp"]
    assert stream["info"]["desc"][0]["synchronization"][0]["can_drop_samples"] == ["True"]
    offsets = stream["footer"]["info"]["clock_offsets"][0]["offset"]
    assert len(offsets) > 1 and {float(one["value"][0]) for one in offsets} == {0}
