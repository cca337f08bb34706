"""Tells the carer when the person has lost control of the browser, and so cannot call."""

from __future__ import annotations

from typing import TYPE_CHECKING

from gazebrowser.features.lost_control.watch import ControlWatch

if TYPE_CHECKING:
    from gazebrowser.app.application import App


def install(app: App) -> None:
    app.started.add(lambda: app.part(ControlWatch))
