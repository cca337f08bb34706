"""The EEG, written by MNE-BIDS, and the time line that it sets for all else of its run."""

from __future__ import annotations

import json
import warnings
from collections import Counter
from datetime import datetime
from typing import NamedTuple

import mne
import numpy as np
from mne.io.constants import FIFF
from mne_bids import BIDSPath, write_raw_bids
from numpy.typing import ArrayLike, NDArray

from gazebrowser.core.errors import InputError
from gazebrowser.recording.streams import Recording, Stream
from gazebrowser.report.bids.channels import channels_of
from gazebrowser.report.bids.files import write_json

_GAP_S = 0.1
_MOST_VALUES = 1e9
_YEARS_OF_FIF = range(1902, 2038)  # MNE holds no other date


class Timeline(NamedTuple):
    """Maps the recording's clock to seconds of the EEG file, whose samples lie on an even grid."""

    times: NDArray[np.float64]
    seconds: NDArray[np.float64]
    rate_hz: float = 0.0  # 0 if there is no EEG

    @classmethod
    def of(cls, eeg: Stream, name: str) -> Timeline:
        """Returns the time line of this EEG, in which a gap keeps its length."""
        times = np.maximum.accumulate(eeg.times)
        steps = np.diff(times)
        places = np.cumsum([0, *np.where(steps > _GAP_S + 1 / eeg.rate_hz, np.rint(steps * eeg.rate_hz), 1)])
        if places[-1] * len(eeg.channels) > _MOST_VALUES:
            raise InputError(f"The EEG of {name} would pass 4 GB in BIDS, gaps included. Export the others.")
        return cls(times, places / eeg.rate_hz, eeg.rate_hz)

    @classmethod
    def starting(cls, start: float, end: float) -> Timeline:
        """Returns the time line of a run with no EEG."""
        return cls(np.array([start, end]), np.array([0, end - start]))

    @property
    def places(self) -> NDArray[np.int64]:
        """The index of each recorded sample in the EEG file."""
        return np.rint(self.seconds * self.rate_hz).astype(np.int64)

    @property
    def gaps(self) -> list[tuple[float, float]]:
        """The onset and length of each gap, in seconds."""
        places = self.places
        starts = np.flatnonzero(np.diff(places) > 1)
        return [
            ((places[at] + 1) / self.rate_hz, (places[at + 1] - places[at] - 1) / self.rate_hz)
            for at in starts
        ]

    def at(self, times: ArrayLike) -> NDArray[np.float64]:
        """Converts times to seconds of the EEG file.

        Before its first sample and after its last, time goes on evenly.
        """
        times = np.asarray(times, np.float64)
        outside = times - times.clip(self.times[0], self.times[-1])
        return np.asarray(np.interp(times, self.times, self.seconds) + outside)


def write_eeg(recording: Recording, timeline: Timeline, place: BIDSPath, started: datetime | None) -> None:
    eeg = recording.eeg()
    channels = channels_of(recording, eeg)
    places = timeline.places
    seen = Counter[str]()
    values = np.zeros((len(channels), places[-1] + 1))
    names = []
    for row, channel in zip(values, channels, strict=True):
        row[places] = channel.values
        row *= channel.scale
        seen[channel.name] += 1
        names.append(
            " ".join(channel.name.split()) + (f"-{seen[channel.name]}" if seen[channel.name] > 1 else "")
        )
    raw = mne.io.RawArray(
        np.nan_to_num(values, copy=False, posinf=0, neginf=0),
        mne.create_info(names, eeg.rate_hz, [channel.kind for channel in channels]),
        verbose="error",
    )
    for channel in raw.info["chs"]:
        if channel["kind"] == FIFF.FIFFV_STIM_CH:  # or its codes would be written as volts
            channel["unit"] = FIFF.FIFF_UNIT_NONE
    if started is not None and started.year in _YEARS_OF_FIF:
        raw.set_meas_date(started)
    with warnings.catch_warnings():
        warnings.filterwarnings(
            "ignore", "Encountered unsupported non-voltage units"
        )  # those of the triggers
        write_raw_bids(raw, place, format="BrainVision", allow_preload=True, verbose="error")
    _name_the_maker(recording, place)


def _name_the_maker(recording: Recording, place: BIDSPath) -> None:
    """Replaces the manufacturer, which MNE-BIDS infers from the format that it has written."""
    path = place.copy().update(suffix="eeg", extension=".json").fpath
    facts = json.loads(path.read_text(encoding="utf-8-sig"))
    facts.pop("Manufacturer", None)
    if maker := recording.eeg().manufacturer:
        facts["Manufacturer"] = maker
    if recording.settings.get("devices.eeg") == "simulated":
        facts["ManufacturersModelName"] = "GazeBrowser's simulated EEG"
    write_json(path, facts)
