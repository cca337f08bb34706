"""Runs the window as the main work of this process."""

from __future__ import annotations

import logging
import signal
import sys
import threading
from collections.abc import Callable
from datetime import date
from logging.handlers import RotatingFileHandler
from pathlib import Path
from typing import TYPE_CHECKING

from PyQt6.QtCore import QTimer
from PyQt6.QtGui import QGuiApplication

from gazebrowser import __version__
from gazebrowser.app.launch import Launch
from gazebrowser.catalogue import open_profile
from gazebrowser.core.diagnostics import PrivateFormatter
from gazebrowser.core.wording import tr, tr_plural
from gazebrowser.launcher.preloading import load_numpy_meanwhile, preloading
from gazebrowser.web.engine import start_qt
from gazebrowser.web.engine_age import months_overdue

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_TICK_MS = 200
_NUMPY_MS = 500  # by then the first page has had its turn
_OLD_ENGINE_MS = 60_000
_LOGGED_SETTINGS = ("input.method", "devices.gaze", "devices.eeg", "devices.bio", "switch.first")
_log = logging.getLogger(__name__)


def run_window(
    launch: Launch, prepare: Callable[[App], object] = lambda _: None, software: bool = False
) -> int:
    """Runs the window until it quits, and returns the exit status. `prepare` gets the app before it shows."""
    profile = open_profile(launch.profile, launch.overrides)
    _log_errors(profile.folder, launch.verbose)
    with preloading():
        qt = start_qt(software or launch.safe or profile.settings.text("screen.drawing") == "software")
    qt.setQuitOnLastWindowClosed(False)
    from gazebrowser.launcher.assembly import make_app

    app = make_app(launch, profile)
    sys.excepthook = lambda _kind, error, _trace: _survive(app, error)
    _log_settings(app)

    died: list[threading.ExceptHookArgs] = []
    threading.excepthook = died.append

    def tell_of_dead_threads() -> None:
        while died:
            death = died.pop()
            _log.error("Unhandled fault in a thread", exc_info=death.exc_value)
            text = tr("A background task failed ({reason}).", reason=death.exc_type.__name__)
            app.shell.notices.show_lasting("thread", text)

    def leave() -> None:
        app.shell.home()  # answers the questions that pages are waiting on
        QTimer.singleShot(0, lambda: qt.exit(0))

    app.shell.quit.add(leave)
    for number in (signal.SIGTERM, signal.SIGINT):
        signal.signal(number, lambda *_: QTimer.singleShot(0, leave))
    # Python handles a signal only while it runs.
    tick = QTimer(app.window)
    tick.timeout.connect(tell_of_dead_threads)
    tick.start(_TICK_MS)
    prepare(app)
    app.start()
    QTimer.singleShot(_NUMPY_MS, load_numpy_meanwhile)
    tell_of_an_old_engine(app, date.today())
    status = qt.exec()
    app.close()
    return status


def tell_of_an_old_engine(app: App, today: date) -> None:
    """Warns for a minute if the web engine's security fixes are overdue.

    It does so just after the start, when a carer is near, since the person cannot update it.
    """
    if months := months_overdue(today):
        notices = app.shell.notices
        text = tr_plural(
            "Carer: the security fixes are {months} month old. Install a newer GazeBrowser.",
            "Carer: the security fixes are {months} months old. Install a newer GazeBrowser.",
            months,
            months=months,
        )
        notices.show_lasting("old_engine", text, "shield-alert-outline")
        timer = QTimer(app.window)
        timer.setSingleShot(True)
        timer.timeout.connect(lambda: notices.clear("old_engine"))
        timer.start(_OLD_ENGINE_MS)


def _log_errors(profile_folder: Path, verbose: bool) -> None:
    """Sends warnings and errors, those of libraries too, to the terminal and to `errors.log`."""
    file = RotatingFileHandler(
        profile_folder / "errors.log", maxBytes=500_000, backupCount=1, delay=True, encoding="utf-8"
    )
    terminal = logging.StreamHandler()
    if verbose:  # the diagnostic log prints our own already
        terminal.addFilter(lambda record: not record.name.startswith("gazebrowser"))
    handlers: list[logging.Handler] = [file, terminal]
    for handler in handlers:
        handler.setLevel(logging.WARNING)
        handler.setFormatter(PrivateFormatter())
    logging.raiseExceptions = False  # the disk may be full
    logging.basicConfig(handlers=handlers)


def _log_settings(app: App) -> None:
    """Notes what is in use. Of a source only the kind is noted, since the rest may be an address."""

    def note(key: str) -> None:
        if key in _LOGGED_SETTINGS:
            _log.info("%s is %s", key, app.settings.text(key).partition(":")[0])

    _log.info("GazeBrowser %s opens on %s, %s", __version__, sys.platform, QGuiApplication.platformName())
    for key in _LOGGED_SETTINGS:
        note(key)
    app.settings.changed.add(note)


def _survive(app: App, error: BaseException) -> None:
    """Carries on after an error in the interface thread, where PyQt would abort."""
    _log.error("Unhandled fault", exc_info=error)
    notices = app.shell.notices
    apology = tr("Something went wrong. You can carry on.")
    if notices.current is None or notices.current.text != apology:  # or a fault in drawing it would loop
        notices.show_briefly(apology, "alert-outline")
    # A screen that cannot be drawn would be a dead end.
    try:
        app.screen.compose()
    except Exception:
        app.shell.resume()
        if app.shell.stack:
            app.shell.close(app.shell.stack[-1])
