"""The channels that an amplifier records beside its electrodes: eyes, muscles, heart, triggers and others."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from gazebrowser.decoding.electrodes import guess_microvolts_per_unit, microvolts_per
from gazebrowser.recording.lsl_streams import Channel
from gazebrowser.recording.streams import Recording, Stream, is_trigger

_KINDS = {
    "eog": "eog",
    "emg": "emg",
    "ecg": "e[ck]g",
    "stim": r"^(stim|trig|markers?$|status$)",
}  # MNE's names
_IN_VOLTS = ("eog", "emg", "ecg")


class TypedChannel(NamedTuple):
    """One channel as MNE wants it, which is in volts if it is a potential."""

    name: str
    kind: str
    values: NDArray[np.floating]
    scale: float


def channels_of(recording: Recording, eeg: Stream) -> list[TypedChannel]:
    """Returns the electrodes, and then all else that came in the same stream."""
    channels = [
        TypedChannel(name, "eeg", row, 1e-6) for name, row in zip(eeg.channels, eeg.data, strict=True)
    ]
    for stream in recording.streams:
        if is_beside(stream, eeg):
            channels += map(_typed, stream.descriptions, stream.data)
    return channels


def is_beside(stream: Stream, eeg: Stream | None) -> bool:
    """Whether the stream is the rest of the EEG's own."""
    return (
        eeg is not None
        and stream.type == "Misc"
        and stream.name == eeg.name
        and np.array_equal(stream.times, eeg.times)
    )


def _typed(channel: Channel, values: NDArray[np.floating]) -> TypedChannel:
    named = (
        kind
        for text in (channel.type, channel.label)
        for kind, form in _KINDS.items()
        if re.search(form, text, re.I)
    )
    kind = "stim" if is_trigger(channel.label) else next(named, "misc")
    if kind not in _IN_VOLTS:
        return TypedChannel(channel.label, kind, values, 1.0)
    microvolts = microvolts_per(channel.unit) or guess_microvolts_per_unit(values[None, :5000]) or 1.0
    return TypedChannel(channel.label, kind, values, 1e-6 * microvolts)
