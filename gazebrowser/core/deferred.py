"""Gives NumPy to the modules that the start imports, without loading it before the first page.

Its import takes an eighth of the start. The launcher loads it on another thread soon after that page.
"""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING


class _DeferredNumpy:
    """Stands for the module, and imports it when one of its names is first used."""

    def __getattr__(self, name: str) -> object:
        value = getattr(importlib.import_module("numpy"), name)
        setattr(self, name, value)  # so that the next use costs no more than usual
        return value


if TYPE_CHECKING:
    import numpy as np
else:
    np = _DeferredNumpy()

__all__ = ["np"]
