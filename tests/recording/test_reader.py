import csv
import io

import mne
import numpy as np
import pytest

from gazebrowser.core.errors import InputError
from gazebrowser.recording.reader import read_recording

FILES = {  # rate, electrodes, markers, and the first electrode's first sample in microvolts
    "vendor/openbci_gui_v6.txt": (250, 8, 0, 61379.36),
    "vendor/openbci_gui_legacy.txt": (250, 8, 0, 61379.36),
    "vendor/muse_lsl.csv": (256, 4, 34, -44.922),
    "vendor/S001R04.edf": (160, 64, 30, -5),
    "vendor/rest.gdf": (512, 13, 0, None),
    "xdf/minimal.xdf": (10, 3, 9, 192),
    "xdf/clock_resets.xdf": (100, 8, 175, 0.1418),
    "xdf/twochannel_string_marker.xdf": (1000, 64, 2, 0),
    "xdf/muse_eeg_ppg_motion.xdf": (256, 4, 0, 114.258),
    "xdf/openbci_with_markers.xdf": (250, 8, 29, 65797.234),
    "p300/guger_s06.npz": (256, 8, 1800, None),
}


@pytest.mark.parametrize("name", FILES)
def test_real_files_have_their_rate_units_and_markers(shared_data, name):
    recording = read_recording(shared_data / name)
    (rate_hz, electrodes, markers, first) = FILES[name]
    eeg = recording.eeg()
    assert (eeg.rate_hz, len(eeg.channels), len(recording.markers)) == (rate_hz, electrodes, markers)
    assert set(eeg.units) == {"microvolts"} and (np.diff(eeg.times) > 0).all()
    if first is None:
        assert 0.1 < np.median(np.abs(np.diff(eeg.data))) < 100
    else:
        assert eeg.data[0, 0] == pytest.approx(first, abs=0.01)


def test_empty_streams_are_kept(shared_data):
    recording = read_recording(shared_data / "xdf/empty_streams.xdf")
    assert sorted(len(stream.times) for stream in recording.streams) == [0, 10]
    with pytest.raises(InputError, match="holds no EEG"):
        recording.eeg()


@pytest.mark.parametrize("name", [name for name in FILES if name.endswith((".txt", ".csv"))])
@pytest.mark.parametrize(
    ("delimiter", "point", "encoding"), [(";", ",", "utf-8-sig"), ("\t", ".", "utf-16"), (",", ",", "cp1252")]
)
def test_a_spreadsheets_copy_reads_alike(shared_data, tmp_path, name, delimiter, point, encoding):
    rows = list(csv.reader((shared_data / name).read_text().splitlines(), skipinitialspace=True))
    text = io.StringIO()
    width = max(map(len, rows))
    for row in rows:
        cells = [
            f"{float(cell):.10g}".replace(".", point)
            if "." in cell and ":" not in cell and "%" not in cell
            else cell
            for cell in row
        ]
        csv.writer(text, delimiter=delimiter).writerow(cells + [""] * (width - len(row)))
    (tmp_path / "copy.csv").write_bytes(text.getvalue().encode(encoding))
    copy = read_recording(tmp_path / "copy.csv")
    clean = read_recording(shared_data / name)
    assert (copy.eeg().rate_hz, copy.eeg().channels) == (clean.eeg().rate_hz, clean.eeg().channels)
    assert (copy.eeg().data == clean.eeg().data).all()
    assert [m.time for m in copy.markers] == pytest.approx([m.time for m in clean.markers], abs=0.02)


def test_fif_gives_annotations_and_triggers_from_its_first_sample(tmp_path):
    data = np.zeros((2, 500))
    data[0] = 1e-5 * np.sin(np.arange(500))
    data[1, 250:255] = 7
    raw = mne.io.RawArray(
        data, mne.create_info(["CZ", "STI"], 250, ["eeg", "stim"]), first_samp=1000, verbose=False
    )
    raw.set_annotations(mne.Annotations([0.5], [0], ["left"])).save(tmp_path / "a_raw.fif", verbose=False)
    recording = read_recording(tmp_path / "a_raw.fif")
    assert [marker[:2] for marker in recording.markers] == [(0.5, "left"), (1.0, "7")]
    assert recording.eeg().channels == ("Cz",)
    assert recording.eeg().data[0] == pytest.approx(1e6 * data[0], abs=1e-4)


def test_brainvision(tmp_path):
    (tmp_path / "a.vhdr").write_text(
        "Brain Vision Data Exchange Header File Version 1.0\n[Common Infos]\nCodepage=UTF-8\nDataFile=a.eeg\n"
        "MarkerFile=a.vmrk\nDataFormat=BINARY\nDataOrientation=MULTIPLEXED\nNumberOfChannels=1\n"
        "SamplingInterval=2000\n[Binary Infos]\nBinaryFormat=INT_16\n[Channel Infos]\nCh1=pz,,0.5,µV\n",
        "utf-8",
    )
    (tmp_path / "a.vmrk").write_text(
        "Brain Vision Data Exchange Marker File, Version 1.0\n[Marker Infos]\nMk1=Stimulus,S  1,51,1,0\n"
    )
    np.arange(100, dtype="<i2").tofile(tmp_path / "a.eeg")
    recording = read_recording(tmp_path / "a.vhdr")
    assert (recording.eeg().rate_hz, recording.eeg().data[0, 10]) == (500, pytest.approx(5))
    assert recording.markers[0][:2] == (0.1, "Stimulus/S  1")


@pytest.mark.parametrize(
    "ending", ["xdf", "npz", "edf", "bdf", "gdf", "fif", "vhdr", "csv", "csv.gz", "docx"]
)
@pytest.mark.parametrize("content", [b"", b"XDF:" + bytes(range(256)) * 4])
def test_a_bad_file_is_refused_by_name(tmp_path, ending, content):
    (tmp_path / f"bad.{ending}").write_bytes(content)
    with pytest.raises(InputError, match=f"bad.{ending}"):
        read_recording(tmp_path / f"bad.{ending}")


def test_a_column_of_remarks_is_left_out(tmp_path):
    (tmp_path / "a.csv").write_text("timestamps,Remarks,TP9\n1.0,checked,3\n1.1,,4\n")
    assert read_recording(tmp_path / "a.csv").eeg().data.tolist() == [[3, 4]]


def test_a_bad_cell_is_named(tmp_path):
    (tmp_path / "a.csv").write_text("timestamps,TP9\n1.0,3\n1.1,oops\n")
    with pytest.raises(InputError, match="line 3: TP9 is 'oops'"):
        read_recording(tmp_path / "a.csv")


def test_a_file_that_only_ends_in_xdf_is_named_plainly(tmp_path):
    (tmp_path / "notes.xdf").write_text("Not a recording")
    with pytest.raises(InputError, match="does not start as XDF does"):
        read_recording(tmp_path / "notes.xdf")
