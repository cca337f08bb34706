"""This feature only declares an input method, which the app makes when it is chosen."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from gazebrowser.app.application import App


def install(app: App) -> None:
    """Adds no button."""
