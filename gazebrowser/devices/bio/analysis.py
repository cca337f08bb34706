"""Adds the channels HR, HR_contact and GSR_contact to what a sensor measures."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core.samples import SignalChunk
from gazebrowser.decoding.contact import PulseContact, SkinContact
from gazebrowser.devices.bio.channels import SensorChunk, kind_of
from gazebrowser.devices.device import Device

_WINDOW_S = 10.0
_UPDATE_PERIOD_S = 1.0
_LEAST_RATE_HZ = 10.0


class Analysis:
    """Adds the derived channels to the chunks of one stream, which must come in order."""

    def __init__(self, first: SensorChunk) -> None:
        names = first.channels
        self._skin = SkinContact(first.units[names.index("GSR")]) if "GSR" in names else None
        self._pulse = PulseContact()
        self._heart_rows = [
            row for kind in ("ECG", "PPG") for row, name in enumerate(names) if kind_of(name) == kind
        ]
        self._recent: NDArray[np.float64] = np.zeros((len(self._heart_rows), 0))
        self._bpm = 0.0
        self._judged_at = -np.inf
        self._heard_at = -np.inf

    def __call__(self, chunk: SensorChunk) -> SensorChunk:
        given = dict(zip(chunk.channels, chunk.data, strict=True))
        added: dict[str, NDArray[np.generic]] = {}
        if self._skin is not None:
            added["GSR_contact"] = self._skin(chunk.times, given["GSR"])
        if "HR" in given:
            added["HR_contact"] = self._pulse(chunk.times, given["HR"])
        elif self._heart_rows and chunk.rate_hz >= _LEAST_RATE_HZ:
            bpm = np.full(len(chunk.times), self._heart_rate(chunk))
            added |= {"HR": bpm, "HR_contact": bpm > 0}
        return replace(
            chunk,
            data=np.vstack([chunk.data, *added.values()]).astype(np.float32),
            channels=(*chunk.channels, *added),
            units=(*chunk.units, *("bpm" if name == "HR" else "" for name in added)),
        )

    def _heart_rate(self, chunk: SensorChunk) -> float:
        """Returns the heart rate in beats a minute over the last seconds, or 0 if none is found.

        ECG is tried before PPG.
        """
        before = self._recent if chunk.times[0] - self._heard_at < _UPDATE_PERIOD_S else self._recent[:, :0]
        self._recent = np.hstack([before, chunk.data[self._heart_rows]])[
            :, -round(_WINDOW_S * chunk.rate_hz) :
        ]
        self._heard_at = chunk.time
        if chunk.time - self._judged_at >= _UPDATE_PERIOD_S:
            from gazebrowser.decoding.heart import heart_rate_bpm  # loads SciPy

            kinds = (kind_of(chunk.channels[row]) for row in self._heart_rows)
            rates = (
                heart_rate_bpm(s, chunk.rate_hz, kind) for s, kind in zip(self._recent, kinds, strict=True)
            )
            self._bpm = next(filter(None, rates), 0.0)
            self._judged_at = chunk.time
        return self._bpm


class Analysed(Device[SignalChunk]):
    """A sensor whose chunks pass through `Analysis`."""

    def __init__(self, sensor: Device[SignalChunk]) -> None:
        self.sensor = sensor
        self._analyses: dict[object, Analysis] = {}

    @property
    def fault(self) -> str:  # type: ignore[override]
        return self.sensor.fault

    @property
    def remark(self) -> str:  # type: ignore[override]
        return self.sensor.remark

    def start(self, deliver: Callable[[Sequence[SignalChunk]], None]) -> None:
        self.sensor.start(lambda chunks: deliver([self._analyse(chunk) for chunk in chunks]))

    def stop(self) -> None:
        self.sensor.stop()

    def join(self, timeout_s: float) -> None:
        self.sensor.join(timeout_s)

    def _analyse(self, chunk: SignalChunk) -> SensorChunk:
        assert isinstance(chunk, SensorChunk)
        key = chunk.channels, chunk.units, chunk.rate_hz
        if key not in self._analyses:
            self._analyses[key] = Analysis(chunk)
        return self._analyses[key](chunk)
