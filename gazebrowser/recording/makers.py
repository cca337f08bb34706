"""What makers' programs leave unsaid about their LSL streams, for live streams and recorded ones alike."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from gazebrowser.recording.lsl_streams import Channel

_UNICORN = (
    *(Channel(name, "EEG", unit="microvolts") for name in ("Fz", "C3", "Cz", "C4", "Pz", "PO7", "Oz", "PO8")),
    *(Channel(f"{sensor} {axis}", "Misc") for sensor in ("Accelerometer", "Gyroscope") for axis in "XYZ"),
    *(Channel(name, "Misc") for name in ("Battery", "Counter", "Validation")),
)
_EYELINK = ("leftEyeX", "leftEyeY", "rightEyeX", "rightEyeY")  # older versions of its app name none
_OPENBCI_BOARDS = (4, 8, 16, 24)
_OPENBCI_SPECTRA = (5, 125)  # its bands, and its bins


class Sender(NamedTuple):
    """What a stream says of itself before it is opened."""

    name: str
    type: str
    channel_count: int
    rate_hz: float
    source_id: str = ""

    @property
    def is_unicorn(self) -> bool:
        named = self.type.lower() == "data" or bool(re.match(r"un-\d|.*unicorn", self.name, re.I))
        return named and self.channel_count == len(_UNICORN) and self.rate_hz == 250

    @property
    def is_openbci_gui(self) -> bool:
        """Whether the sender is the OpenBCI GUI, which gives the type EEG and the board's rate to all that it
        sends.
        """
        return bool(re.match("obci_eeg", self.name) or re.match("openbci(gui|eeg)", self.source_id))

    @property
    def is_spectrum(self) -> bool:
        return self.is_openbci_gui and self.channel_count in _OPENBCI_SPECTRA

    @property
    def is_derived(self) -> bool:
        """Whether the stream holds band power, motion or the like, though its type may be EEG."""
        if self.is_openbci_gui and self.channel_count not in _OPENBCI_BOARDS:
            return True
        return bool(re.search("band.?power|fft|spectr|quality|impedance", self.name, re.I))

    @property
    def is_eeg(self) -> bool:
        return self.is_unicorn or self.type.upper() in ("EEG", "EXG")

    def described(self, channels: Sequence[Channel]) -> list[Channel]:
        """Returns the channels, each with a label: its own, the maker's, or its number."""
        if not any(channel.label for channel in channels):
            if self.is_unicorn:
                return list(_UNICORN)
            if self.name == "EyeLink" and len(channels) > len(_EYELINK):
                channels = [*map(Channel, _EYELINK), *channels[len(_EYELINK) :]]
        return [one._replace(label=one.label or f"Ch{number}") for number, one in enumerate(channels, 1)]
