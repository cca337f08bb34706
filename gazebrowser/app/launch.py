"""The options with which the window is started."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from gazebrowser.core.options import Value
from gazebrowser.profile.folders import DEFAULT_PROFILE


@dataclass(frozen=True)
class Launch:
    """The command line's options for this run, and the supervisor's."""

    url: str | None = None
    profile: str = DEFAULT_PROFILE
    windowed: bool = False
    overrides: Mapping[str, Value] = field(default_factory=dict)
    lsl: bool = False
    record: Path | None = None
    greets: bool = False  # a profile that was never set up may show the first run
    restarted: bool = False  # by the supervisor, after a crash
    safe: bool = False  # safe mode, after several crashes
    verbose: bool = False  # the diagnostic log is printed too
