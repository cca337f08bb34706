"""Makers' programs, imitated from their sources over real LSL. All send at once, as in a busy laboratory."""

import math
import time
from contextlib import ExitStack

import numpy as np
import pytest

from gazebrowser.core import clock
from gazebrowser.devices import brainflow_board
from gazebrowser.devices.bio import open_bio
from gazebrowser.devices.discovery import find_devices
from gazebrowser.devices.eeg import open_eeg
from gazebrowser.devices.gaze import open_tracker
from tests.support.lab import outlet, repeating, running, until

POINT = (250, 400)  # on a screen of 1000 by 800


def pupil_core(system):
    places = [
        {"label": f"norm_pos_{axis}", "type": f"Screen{axis.upper()}", "coordinate_system": system}
        for axis in "xy"
    ]
    return [{"label": "confidence", "type": "Confidence"}, *places], [1, 0.25, 0.5]


def gazepoint(**values):
    return [{"label": label, "unit": "percent", "type": "gaze"} for label in values], list(values.values())


EYELINK = [f"{eye}Eye{axis}" for eye in ("left", "right") for axis in "XY"]
EYELINK += [
    "leftPupilArea",
    "rightPupilArea",
    "pixelsPerDegreeX",
    "pixelsPerDegreeY",
    "eyelink_timestamp",
    "LSL_timestamp",
]
MUSE = [
    {"label": name, "unit": "microvolts", "type": "EEG"}
    for name in ("TP9", "AF7", "AF8", "TP10", "Right AUX")
]
SENDERS = [  # name, type, stated rate, samples sent each 40 ms, source id, channels, values
    ("EyeLink", "Gaze", 500, 20, "eyelink-lab", EYELINK, [-32768, -32768, *POINT, 0, 900, 35, 35, 7e5, 9]),
    ("Gazepoint6", "gaze", 60, 2, "gazepoint1", *gazepoint(FPOGX=0.25, FPOGY=0.5, FPOGS=3, FPOGD=1, FPOGID=9, FPOGV=0)),
    ("Gazepoint36", "gaze", 150, 6, "gazepoint2", *gazepoint(CNT=5, FPOGX=0.9, FPOGY=0.9, FPOGV=0, LPOGX=0.2, LPOGY=0.5, LPOGV=1, BPOGX=0.25, BPOGY=0.5, BPOGV=1, LPCX=0.4, LPCY=0.4, CX=7, CY=7)),
    ("Core", "Gaze", 0, 1, "pupil1", *pupil_core("world")),
    ("pupil_capture_pupillometry_only", "Gaze", 0, 1, "pupil2", *pupil_core("eye")),
    ("Companion_Neon Gaze", "Gaze", 200, 8, "neon", ["x", "y"], [800, 600]),
    ("UN-2019.05.51", "Data", 250, 10, "UN-2019.05.51", [{}] * 17, list(range(11, 28))),
    ("obci_eeg1", "EEG", 250, 1, "openbcigui", [{}] * 8, [1] * 8),  # worked out once a frame, such as muscle tone
    ("obci_eeg2", "EEG", 250, 10, "openbcigui", [{}] * 8, list(range(31, 39))),
    ("obci_eeg3", "EEG", 250, 8, "openbcigui", [{}] * 125, [1] * 125),
    ("Muse", "EEG", 256, 10, "Muse00:55", MUSE, [41, 42, 43, 44, 45]),
    ("Muse", "PPG", 64, 3, "Muse00:55", ["PPG1", "PPG2", "PPG3"], [51, 52, 53]),
    ("Muse", "ACC", 52, 2, "Muse00:55", ["X", "Y", "Z"], [0, 0, 1]),
]  # fmt: skip


def sending(senders):
    outlets = [
        (outlet(name, kind, channels, rate_hz, "double64", source), [values] * count)
        for name, kind, rate_hz, count, source, channels, values in senders
    ]
    return repeating(lambda: [one.push_chunk(rows) for one, rows in outlets], 0.04)


@pytest.fixture(scope="module")
def lab():
    devices = {
        **{name: open_tracker(f"lsl:{name}", lambda: (1000, 800), None) for name, *_ in SENDERS[:6]},
        **{name: open_eeg(f"lsl:{name}", clock.now) for name in ("UN-2019.05.51", "Muse", "obci_eeg3")},
        "any gaze": open_tracker("lsl", lambda: (1000, 800), None),
        "any EEG": open_eeg("lsl", clock.now),
        "pulse": open_bio("lsl:Muse"),
    }
    with sending(SENDERS), ExitStack() as stack:
        heard = {key: (device, stack.enter_context(running(device))) for key, device in devices.items()}
        found = find_devices()
        until(
            lambda: all(got or "glasses" in one.fault or "no raw" in one.fault for one, got in heard.values())
        )
        for device in devices.values():  # all at once, to save their waits
            device.stop()
    return heard | {"found": found}


def values(chunks):
    return dict(zip(chunks[0].channels, chunks[0].data[:, 0].tolist(), strict=True))


@pytest.mark.parametrize(
    ("name", "point"), [("EyeLink", POINT), ("Gazepoint36", POINT), ("Gazepoint6", (math.nan, math.nan))]
)
def test_a_screen_trackers_gaze(lab, name, point):
    assert lab[name][1][0][1:] == pytest.approx(point, nan_ok=True)


@pytest.mark.parametrize("name", ["Core", "pupil_capture_pupillometry_only", "Companion_Neon Gaze"])
def test_a_head_worn_cameras_gaze_is_refused(lab, name):
    device, samples = lab[name]
    assert device.fault.startswith(f"{name} comes from eye-tracking glasses") and not samples


def test_the_unicorns_and_the_muses_channels(lab):
    names = ["Fz", "C3", "Cz", "C4", "Pz", "PO7", "Oz", "PO8"]
    assert values(lab["UN-2019.05.51"][1]) == dict(zip(names, range(11, 19), strict=True))
    assert values(lab["Muse"][1]) == {"TP9": 41, "AF7": 42, "AF8": 43, "TP10": 44}
    assert values(lab["pulse"][1]).items() >= {"PPG": 51, "PPG2": 52, "PPG3": 53}.items()


def test_among_several_the_one_taken_is_named_and_the_others_can_be_chosen(lab):
    assert lab["any gaze"][0].remark.startswith(
        "Several devices were found, and EyeLink is in use. To use Gazepoint36, Gazepoint6"
    )
    assert lab["any EEG"][0].remark.startswith(
        "Several devices were found, and Muse is in use. To use UN-2019.05.51, obci_eeg1"
    )
    offered = {found.spec for found in lab["found"] if found.setting == "devices.eeg"}
    assert offered == {"lsl:Muse", "lsl:UN-2019.05.51", "lsl:obci_eeg1", "lsl:obci_eeg2"}
    assert "sends no raw EEG" in lab["obci_eeg3"][0].fault


def test_of_the_openbci_guis_streams_the_time_series_is_taken(monkeypatch):
    monkeypatch.setattr("gazebrowser.devices.eeg.lsl._PROBE_S", 0.6)
    senders = [sender for sender in SENDERS if sender[0].startswith("obci")]
    with sending(senders), running(device := open_eeg("lsl", clock.now)) as chunks:
        until(lambda: chunks)
    assert (device.source, values(chunks)) == ("obci_eeg2", {f"Ch{n}": 30 + n for n in range(1, 9)})


class Muse:
    """BrainFlow's board, of which a Muse 2 fills the last preset only after "p50"."""

    def __init__(self, number):
        self.board_id = number
        self._optical = "ATHENA" in brainflow_board.BoardIds(number).name

    def config_board(self, command):
        self._optical = command == "p50"

    def get_board_data_count(self, preset):
        return preset == 0 or (preset == 2 and self._optical)

    def get_board_data(self, preset):
        layout = brainflow_board.BoardShim.get_board_descr(self.board_id, preset)
        rows = np.ones((layout["num_rows"], 1))
        rows[layout["timestamp_channel"]] = time.time()
        return rows

    prepare_session = start_stream = release_session = stop_stream = is_prepared = lambda *_: True


@pytest.mark.parametrize("board", ["muse_2", "muse_s_athena"])
def test_a_muse_through_brainflow_gives_a_pulse_that_was_chosen_after_the_eeg(monkeypatch, board):
    number = brainflow_board.board_id(board)
    monkeypatch.setattr(brainflow_board, "_board", lambda _: (Muse(number), number))
    monkeypatch.setattr("gazebrowser.devices.device._RETRY_S", 0.01)
    with running(open_eeg(f"brainflow:{board}", clock.now)) as eeg:
        until(lambda: eeg)
        with running(open_bio(f"brainflow:{board}")) as pulse:
            assert "PPG" in until(lambda: pulse)[0].channels
    assert eeg[0].channels == ("TP9", "AF7", "AF8", "TP10")
