"""The hub through which streams and recordings learn all that the browser does."""

from collections.abc import Mapping
from typing import Any

from gazebrowser.core.addresses import without_secrets
from gazebrowser.core.clock import Clock
from gazebrowser.core.hook import Hook


def _scrubbed(value: Any) -> Any:
    """Returns the value with the secrets taken out of all its strings, since ids and labels may hold
    addresses.
    """
    if isinstance(value, str):
        return without_secrets(value)
    if isinstance(value, dict):
        return {key: _scrubbed(one) for key, one in value.items()}
    if isinstance(value, list):
        return [_scrubbed(one) for one in value]
    return value


class Events:
    """Passes JSON events and plain markers to their listeners, except during a secret."""

    def __init__(self, clock: Clock) -> None:
        self._clock = clock
        self.on_event: Hook[[Mapping[str, object], float]] = Hook()  # GazeBrowserEvents
        self.on_marker: Hook[[str, float]] = Hook()  # BrowserOutputStream
        # While a secret is typed nothing passes. Whoever sends or stores a signal must check this too.
        self.withheld = False

    def emit(self, event: str, time: float | None = None, **fields: object) -> None:
        if self.on_event and not self.withheld:
            self.on_event({"event": event, **_scrubbed(fields)}, self._clock() if time is None else time)

    def mark(self, marker: str, time: float | None = None) -> None:
        if not self.withheld:
            self.on_marker(without_secrets(marker), self._clock() if time is None else time)
