"""Knows all that plays sound in the browser's name, for a microphone that would hear it."""

from __future__ import annotations

from typing import Protocol
from weakref import WeakSet


class SoundMaker(Protocol):
    """A player. It adds itself to `sound_makers`."""

    @property
    def is_audible(self) -> bool:
        """Whether it plays now, or would but for a hush."""

    def hush(self, is_hushed: bool) -> None:
        """Turns its sound off for a moment, or on again. It plays on meanwhile."""


sound_makers: WeakSet[SoundMaker] = WeakSet()
