"""The trigger code of each event."""

from __future__ import annotations

from collections.abc import Mapping

_FLASHES = {False: 1, True: 2, None: 3}  # by whether it lit the wanted cell
_EVENTS = {"selection": 10, "region": 11, "command": 12, "cue": 20}
_IMAGERY_CUES = {"left": 21, "right": 22, "feet": 23, "rest": 24}
_STEPS = {"begin": 30, "end": 31}


def code_of(event: Mapping[str, object]) -> int | None:
    """Returns the byte to send for this event, or None if it has no code."""
    kind = str(event["event"])
    if kind == "flash":
        is_target = event.get("is_target")
        return _FLASHES[None if is_target is None else bool(is_target)]
    if kind == "step":
        return _STEPS.get(str(event.get("state")))
    if kind == "cue" and event.get("label") in _IMAGERY_CUES:
        return _IMAGERY_CUES[str(event["label"])]
    return _EVENTS.get(kind)
