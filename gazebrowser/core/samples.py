"""What devices deliver. Times are seconds on the LSL clock."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple, Protocol

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray


class Sample(Protocol):
    """Anything that a device delivers with a time."""

    @property
    def time(self) -> float: ...


class GazeSample(NamedTuple):
    """One point of gaze, which is NaN while the eyes are lost.

    A device gives it in screen pixels, and a selector gets it in window pixels.
    """

    time: float
    x: float
    y: float

    @property
    def valid(self) -> bool:
        return math.isfinite(self.x) and math.isfinite(self.y)


@dataclass(frozen=True)
class SignalChunk:
    """Evenly sampled signals. EEG is in microvolts."""

    times: NDArray[np.float64]  # [samples]
    data: NDArray[np.float32]  # [channels, samples]
    channels: tuple[str, ...]
    rate_hz: float

    @property
    def time(self) -> float:
        return float(self.times[-1])
