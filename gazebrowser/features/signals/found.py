"""The search for devices, and the screen that lists those found. Choosing one puts it to use."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING

from gazebrowser.core.wording import tr
from gazebrowser.devices.discovery import Found, find_devices
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.tiles import TileScreen
from gazebrowser.screens.trial import change_settings
from gazebrowser.screens.view import Button

if TYPE_CHECKING:
    from gazebrowser.app.application import App
    from gazebrowser.devices.discovery import Found

_ICONS = {"devices.gaze": "eye-outline", "devices.eeg": "brain", "devices.bio": "heart-pulse", "": "pulse"}


class FoundScreen(TileScreen):
    """Lists the devices that the search has found."""

    name = "devices_found"
    icon = "usb"

    def __init__(self, shell: Shell, found: Callable[[Screen], Sequence[Found] | None]) -> None:
        super().__init__(shell)
        self._found = found

    def title(self) -> str:
        return tr("Devices found")

    def message(self) -> str:
        if (found := self._found(self)) is None:
            return tr("Searching…")
        return (
            ""
            if found
            else tr(
                "No device was found. Start the device's own program, or choose the device in the settings."
            )
        )

    def tiles(self) -> Sequence[Button]:
        settings = self.shell.settings
        return [
            Button(
                f"device:{found.setting}:{found.spec}:{found.detail}",
                found.name,
                _ICONS[found.setting],
                partial(change_settings, self.shell, {found.setting: found.spec}) if found.setting else None,
                detail=found.detail,
                checked=bool(found.setting) and settings.text(found.setting) == found.spec,
            )
            for found in self._found(self) or ()
        ]


class DeviceSearch:
    """Searches for devices for as long as a screen shows them. Get it with `app.part(DeviceSearch)`."""

    def __init__(self, app: App) -> None:
        self._app = app
        self._found: list[Found] | None = None
        self._searching = False

    def found(self, screen: Screen) -> Sequence[Found] | None:
        """Returns the devices found, or None until the first search has ended. It starts the search."""
        self._screen = screen
        if not self._searching:
            self._found = None
            self._search()
        return self._found

    def _search(self) -> None:
        self._searching = True
        self._app.background.run(find_devices, self._collect, lane="devices")

    def _collect(self, found: list[Found] | None, _fault: str) -> None:
        if self._app.screen is not self._screen:
            self._searching = False
            return
        self._found = found or []
        self._search()
        self._app.shell.refresh()
