"""Checks a source before the window opens. Each raises InputError. A device that is merely missing is no error."""

from pathlib import Path

from gazebrowser.core.errors import InputError
from gazebrowser.core.parts import HEADSETS


def check_gaze_replay(source: str) -> None:
    from gazebrowser.recording.gaze_file import read_gaze

    read_gaze(_file_of(source), (1, 1))


def check_eeg_replay(source: str) -> None:
    from gazebrowser.devices.replay import ReplayedEeg
    from gazebrowser.recording.reader import read_recording

    path = _file_of(source)
    ReplayedEeg(path).signals(read_recording(path))


def check_bio_replay(source: str) -> None:
    from gazebrowser.devices.replay import ReplayedBio
    from gazebrowser.recording.reader import read_recording

    path = _file_of(source)
    ReplayedBio(path).signals(read_recording(path))


def check_board(source: str) -> None:
    HEADSETS.require()
    from gazebrowser.devices.brainflow_board import board_id
    from gazebrowser.devices.device import DeviceError

    try:
        board_id(source.split(":")[1])
    except DeviceError as error:
        raise InputError(str(error)) from None


def _file_of(source: str) -> Path:
    return Path(source.partition(":")[2]).expanduser()
