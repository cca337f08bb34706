"""One LSL stream of numbers, on our clock."""

from __future__ import annotations

from collections.abc import Sequence
from types import TracebackType

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core import clock
from gazebrowser.core.lsl import pylsl
from gazebrowser.core.wording import tr
from gazebrowser.recording.first_stamps import FirstSamples
from gazebrowser.recording.lsl_streams import LOST, channels_of, clock_skew_s, distinct_names
from gazebrowser.recording.makers import Sender

_SILENT_S = 3.0  # a lost stream may raise nothing, so silence is the sign to look again
_CONNECT_S = 3.0


def sender_of(info: pylsl.StreamInfo) -> Sender:
    return Sender(info.name(), info.type(), info.channel_count(), info.nominal_srate(), info.source_id())


def choice_remark(taken: pylsl.StreamInfo, candidates: Sequence[pylsl.StreamInfo]) -> str:
    """Returns a remark on which of several streams was taken, or "" if there was no choice."""
    name, *others = dict.fromkeys(distinct_names([taken, *candidates]))
    if not others:
        return ""
    return tr(
        "Several devices were found, and {name} is in use. To use {others}, choose Signals, then Find devices.",
        name=name,
        others=", ".join(others),
    )


class Inlet:
    """An open LSL stream, whose time stamps are brought to our clock."""

    def __init__(self, found: pylsl.StreamInfo) -> None:
        self.name = str(found.name())
        self.type = str(found.type())
        self.rate_hz = float(found.nominal_srate())
        self._inlet = pylsl.StreamInlet(
            found, max_buflen=30, recover=False, processing_flags=pylsl.proc_clocksync
        )
        self.is_lost = False
        self._skew_s: float | None = None
        self._first = FirstSamples(self.rate_hz)
        try:
            self.channels = channels_of(self._inlet.info(_CONNECT_S))
            self._first = FirstSamples(self.rate_hz, zero=self._inlet.time_correction(_CONNECT_S))
            self._inlet.open_stream(_CONNECT_S)
        except LOST:
            self.channels = channels_of(found)
            self.is_lost = True
        self._heard_at = clock.now()

    def __enter__(self) -> Inlet:
        return self

    def __exit__(self, kind: object, error: object, trace: TracebackType | None) -> None:
        self._inlet.close_stream()

    @property
    def alive(self) -> bool:
        return not self.is_lost and clock.now() - self._heard_at < _SILENT_S

    def pull(self, wait_s: float = 0.0) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
        """Returns the waiting time stamps, and their values as [samples, channels]."""
        try:
            values, stamps = self._inlet.pull_chunk(wait_s, 1024, min_samples=1, as_numpy=True)
        except LOST:
            self.is_lost = True
            values, stamps = np.zeros(0), []
        stamps, values = self._first.take(np.asarray(stamps), values, clock.now())
        if not len(stamps):
            return np.zeros(0), np.zeros((0, len(self.channels)))
        return stamps + self._heard(stamps[-1]), values

    def pull_rows(self, wait_s: float) -> list[tuple[float, list[float]]]:
        """Returns each waiting sample's stamp and values.

        It is much lighter than `pull` where samples come one at a time.
        """
        if self._inlet.samples_available() or not self._first.is_settled:
            stamps, values = self.pull(wait_s)
            return list(zip(stamps.tolist(), values.tolist(), strict=True))
        try:
            row, stamp = self._inlet.pull_sample(wait_s)
        except LOST:
            self.is_lost = True
            row = None
        return [] if row is None else [(stamp + self._heard(stamp), row)]

    def _heard(self, stamp: float) -> float:
        """Notes that a sample has come, and returns what to add to the stream's stamps."""
        self._heard_at = clock.now()
        if self._skew_s is None:
            self._skew_s = clock_skew_s(self._heard_at - stamp)
        return self._skew_s
