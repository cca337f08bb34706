"""The clock of the whole program, which is LSL's, in seconds. Reading it opens no socket."""

import sys
import time
from collections.abc import Callable

from gazebrowser.core.lsl import pylsl

Clock = Callable[[], float]


def now() -> float:
    # On Linux, liblsl reads this same clock. The start then need not wait for that library.
    return time.monotonic() if sys.platform == "linux" else float(pylsl.local_clock())
