"""Installs the watch on the battery."""

from __future__ import annotations

from typing import TYPE_CHECKING

from gazebrowser.features.battery.watch import BatteryWatch

if TYPE_CHECKING:
    from gazebrowser.app.application import App


def install(app: App) -> None:
    app.started.add(app.part(BatteryWatch).start)
