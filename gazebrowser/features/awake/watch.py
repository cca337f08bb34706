"""Holds the screen on while the setting asks for it, and warns when the system does not allow that."""

from __future__ import annotations

from typing import TYPE_CHECKING

from PyQt6.QtCore import QTimer
from PyQt6.QtGui import QGuiApplication

from gazebrowser.core.diagnostics import tolerate
from gazebrowser.core.wording import tr
from gazebrowser.features.awake.systems import StayAwake
from gazebrowser.features.awake.systems.wayland import IdleInhibitor

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_SETTING = "screen.stay_awake"
_FIRST_CHECK_MS = 2000  # late, so that loading wakepy does not delay the first page
_WATCH_MS = 500


class AwakeWatch:
    """Follows the setting, and holds or releases the system's locks against idling."""

    def __init__(self, app: App) -> None:
        self._app = app
        self._platform = QGuiApplication.platformName()
        self._awake: StayAwake | None = None
        self._inhibitor: IdleInhibitor | None = None
        if self._platform.startswith("wayland"):
            with tolerate(AttributeError, OSError):  # a libwayland from before 2022
                self._inhibitor = IdleInhibitor()
        self._timer = QTimer(app.window)
        self._timer.timeout.connect(self._follow)
        self._timer.start(_FIRST_CHECK_MS)
        app.closing.add(self._close)

    def _follow(self) -> None:
        self._timer.setInterval(_WATCH_MS)
        app = self._app
        inhibitor = self._inhibitor
        wanted = app.settings.flag(_SETTING)
        if wanted and self._awake is None:
            self._awake = StayAwake(self._platform == "xcb")
        elif not wanted:
            self._release()
        if inhibitor is not None:
            # A window's id is the address of its wl_surface, which Qt sometimes recreates.
            surface = int(app.window.winId()) if wanted and app.window.isVisible() else 0
            inhibitor.hold(surface)
        system_refused = self._awake is not None and self._awake.holds_screen is False
        wayland_holds = inhibitor is not None and inhibitor.supported
        if system_refused and not wayland_holds:
            text = tr("The screen cannot be kept on. Turn off its blanking in the computer's own settings.")
            app.shell.notices.show_lasting("awake", text)
        else:
            app.shell.notices.clear("awake")

    def _release(self) -> None:
        if self._awake is not None:
            self._awake.close()
        self._awake = None

    def _close(self) -> None:
        self._timer.stop()
        self._release()
        if self._inhibitor is not None:
            self._inhibitor.hold(0)
