"""Gliding: the eye passes over a word's letters, and one look takes the word."""

from __future__ import annotations

from typing import TYPE_CHECKING

from gazebrowser.features.gliding.controller import Gliding

if TYPE_CHECKING:
    from gazebrowser.app.application import App


def install(app: App) -> None:
    app.part(Gliding)
