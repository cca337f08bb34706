"""Decides when a low battery is told aloud."""

from __future__ import annotations

from gazebrowser.core.battery import LOW_PERCENT, Battery

_LEVELS_PERCENT = (LOW_PERCENT, 10, 5, 3, 2, 1)


class Warnings:
    """Warns once at each level, so that a reading that wavers does not nag. Plugging in starts anew."""

    def __init__(self) -> None:
        self._levels_told = 0

    def is_due(self, battery: Battery) -> bool:
        if battery.plugged_in:
            self._levels_told = 0
        return battery.is_low and _levels_reached(battery) > self._levels_told

    def note_told(self, battery: Battery) -> None:
        self._levels_told = _levels_reached(battery)


def _levels_reached(battery: Battery) -> int:
    return sum(battery.percent <= level for level in _LEVELS_PERCENT)
