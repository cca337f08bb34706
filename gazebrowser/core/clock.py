"""The clock of the whole program, which is LSL's, in seconds. Reading it opens no socket."""

from collections.abc import Callable

from gazebrowser.core.lsl import pylsl

Clock = Callable[[], float]


def now() -> float:
    return float(pylsl.local_clock())
