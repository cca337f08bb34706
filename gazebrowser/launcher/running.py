"""Runs the window as the main work of this process."""

from __future__ import annotations

import logging
import signal
import sys
import threading
import traceback
from collections.abc import Callable
from datetime import date
from logging.handlers import RotatingFileHandler
from types import TracebackType
from typing import TYPE_CHECKING

from PyQt6.QtCore import QTimer

from gazebrowser.app.launch import Launch
from gazebrowser.core.wording import tr
from gazebrowser.launcher.preloading import preloading
from gazebrowser.profile.person import Profile
from gazebrowser.web.engine import start_qt
from gazebrowser.web.engine_age import months_overdue

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_TICK_MS = 200
_OLD_ENGINE_MS = 60_000


def run_window(
    launch: Launch, prepare: Callable[[App], object] = lambda _: None, software: bool = False
) -> int:
    """`prepare` sees the app before it shows."""
    profile = Profile(launch.profile, launch.overrides)
    log = RotatingFileHandler(
        profile.folder / "errors.log", maxBytes=500_000, backupCount=1, delay=True, encoding="utf-8"
    )
    logging.raiseExceptions = False  # the disk may be full
    logging.basicConfig(handlers=[log, logging.StreamHandler()], format="%(asctime)s %(name)s: %(message)s")
    with preloading():
        qt = start_qt(software or launch.safe or profile.settings.text("screen.drawing") == "software")
    qt.setQuitOnLastWindowClosed(False)
    from gazebrowser.launcher.catalogue import make_app

    app = make_app(launch, profile)
    sys.excepthook = lambda kind, error, trace: _survive(app, kind, trace)

    died: list[threading.ExceptHookArgs] = []
    threading.excepthook = died.append

    def tell_of_dead_threads() -> None:
        while died:
            death = died.pop()
            _log(death.exc_type, death.exc_traceback)
            text = tr("Work in the background failed ({reason}).", reason=death.exc_type.__name__)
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
    tell_of_an_old_engine(app, date.today())
    status = qt.exec()
    app.close()
    return status


def tell_of_an_old_engine(app: App, today: date) -> None:
    """Only just after the start, when a carer is near. The person can do nothing about it."""
    if months := months_overdue(today):
        notices = app.shell.notices
        text = tr(
            "Carer: the security fixes are {months} months old. Install a newer GazeBrowser.", months=months
        )
        notices.show_lasting("old_engine", text, "shield-alert-outline")
        timer = QTimer(app.window)
        timer.setSingleShot(True)
        timer.timeout.connect(lambda: notices.clear("old_engine"))
        timer.start(_OLD_ENGINE_MS)


def _log(kind: type[BaseException], trace: TracebackType | None) -> None:
    """The error's own text stays out, as it may quote what was typed."""
    logging.getLogger("gazebrowser").error("%s\n%s", kind.__name__, "".join(traceback.format_tb(trace)))


def _survive(app: App, kind: type[BaseException], trace: TracebackType | None) -> None:
    """PyQt would abort."""
    _log(kind, trace)
    notices, apology = app.shell.notices, tr("Something went wrong. You can carry on.")
    if notices.current is None or notices.current.text != apology:  # or a fault in drawing it would loop
        notices.show_briefly(apology, "alert-outline")
    # A screen that cannot be drawn would be a dead end.
    try:
        app.screen.compose()
    except Exception:
        app.shell.resume()
        if app.shell.stack:
            app.shell.close(app.shell.stack[-1])
