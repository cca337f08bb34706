"""Installs the set-up of the switches that are measured, such as those of the face and the voice."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from gazebrowser.core.declarations import kind_of
from gazebrowser.core.wording import tr
from gazebrowser.screens.view import Button

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_KEYS = ("switch.first", "switch.second")


def _is_measured(app: App, key: str) -> bool:
    return app.declared.set_up_of(key, app.settings.text(key)) is not None


def _open_set_up(app: App, key: str) -> None:
    from gazebrowser.features.switch.set_up import SwitchSetUpScreen

    if _is_measured(app, key):
        app.shell.open(SwitchSetUpScreen(app, app.settings.text(key)))
    else:
        app.shell.notices.warn(tr("Only a switch of the face or the voice needs to be set up."))


def _settings_button(app: App, key: str) -> Button:
    switch = app.settings.text(key)
    return Button(
        f"set_up:{key}",
        tr("Set up the switch"),
        "tune-variant",
        partial(_open_set_up, app, key),
        detail=tr("The person tries it three times. Do this when it misses, or presses by itself."),
        value=tr(app.declared.switches[kind_of(switch)].presets[switch]),
    )


def calibration_button(app: App) -> Button:
    """Returns the button with which the first run sets the switch up."""
    return Button(
        "set_up_switch", tr("Set up the switch"), "tune-variant", partial(_open_set_up, app, _KEYS[0])
    )


def install(app: App) -> None:
    entries = {key: partial(_settings_button, app, key) for key in _KEYS}

    def follow_settings(_key: str = "") -> None:
        for key, entry in entries.items():
            app.shell.show_entry("settings.switch", entry, _is_measured(app, key))

    follow_settings()
    app.settings.changed.add(follow_settings)
    app.shell.addresses["switch"] = partial(_open_set_up, app, _KEYS[0])
