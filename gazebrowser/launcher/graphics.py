"""Remembers that the graphics driver brought the window down, so that later starts draw in software at once."""

import json

from gazebrowser.core.diagnostics import tolerate
from gazebrowser.core.files import write_atomically
from gazebrowser.profile.folders import home

FILE = "graphics.json"
_REMEMBERED_S = 7 * 86400  # by then the driver may have been updated
_FAILURES_NEEDED = 2  # one early crash may have had any cause


def keeps_failing(now: float) -> bool:
    """Whether the graphics driver has crashed the window repeatedly in the last week."""
    return len(_failures(now)) >= _FAILURES_NEEDED


def note_failure(now: float) -> None:
    with tolerate(OSError):
        write_atomically(home() / FILE, json.dumps({"version": 1, "failed_at": [*_failures(now), now]}))


def _failures(now: float) -> list[float]:
    with tolerate(OSError, ValueError, KeyError, TypeError, OverflowError, RecursionError):
        times = json.loads((home() / FILE).read_bytes())["failed_at"]
        return [at for at in times if 0 <= now - at < _REMEMBERED_S]
    return []
