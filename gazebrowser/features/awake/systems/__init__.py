"""Keeps the screen on and the computer awake.

The system takes the person to be idle, since it sees neither gaze over LSL nor brain input.
"""

from __future__ import annotations

import ctypes
import logging
import shutil
import subprocess
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, contextmanager

from gazebrowser.core.diagnostics import tolerate
from gazebrowser.features.awake.systems.windows import PowerRequest

_PERIOD_S = 0.5
_XSCREENSAVER_EVERY = 60  # periods
_XCB_SCREEN_SAVER_RESET = 0


class StayAwake:
    """Keeps the computer awake until it is closed.

    It uses every method at once, since each desktop heeds different ones. They may block, so they run on a
    thread.
    """

    def __init__(self, on_x11: bool) -> None:
        self.holds_screen: bool | None = None  # None until it is known
        self._on_x11 = on_x11
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._run, name="StayAwake", daemon=True)
        self._thread.start()

    def close(self) -> None:
        self._stopping.set()
        self._thread.join(0.5)

    def _run(self) -> None:
        with ExitStack() as held:
            reset = held.enter_context(screen_saver_resetter() if self._on_x11 else _power_request())
            held.enter_context(_logind_lock())
            self.holds_screen = _ask_the_desktop(held) or reset is not None
            periods = 0
            while not self._stopping.wait(_PERIOD_S if reset else None) and reset:
                periods += 1
                _nudge(reset, periods)


def _ask_the_desktop(held: ExitStack) -> bool:
    """Asks the desktop to stay awake through wakepy, and returns whether it keeps the screen on.

    This covers Windows, macOS, GNOME, KDE and whatever else serves org.freedesktop.ScreenSaver.
    """
    from wakepy import keep

    logging.getLogger("wakepy").setLevel(logging.ERROR)  # a missing service is no fault
    held.enter_context(keep.running(on_fail="pass"))
    return bool(held.enter_context(keep.presenting(on_fail="pass")).active)


@contextmanager
def _power_request() -> Iterator[Callable[[], None] | None]:
    """Yields a function that renews a Windows power request, or None on other systems."""
    if sys.platform == "win32":
        with closing(PowerRequest(ctypes.WinDLL("kernel32"))) as request:
            yield request.keep_up
    else:
        yield None


@contextmanager
def _logind_lock() -> Iterator[None]:
    """Holds off logind's own idle action.

    The lock lasts as long as `cat`, which ends when its pipe closes, so it never outlives this process.
    """
    if sys.platform != "linux" or not shutil.which("systemd-inhibit"):
        yield
        return
    command = ["systemd-inhibit", "--what=idle", "--who=GazeBrowser", "--why=It is someone's voice", "cat"]
    with subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    ):
        yield


def _nudge(reset: Callable[[], None], periods: int) -> None:
    reset()
    # XScreenSaver has an idle timer of its own.
    if periods % _XSCREENSAVER_EVERY == 0 and shutil.which("xscreensaver-command"):
        with tolerate(OSError, subprocess.TimeoutExpired):
            subprocess.run(
                ["xscreensaver-command", "-deactivate"], capture_output=True, timeout=2, check=False
            )


@contextmanager
def screen_saver_resetter() -> Iterator[Callable[[], None] | None]:
    """Yields a function that resets X11's idle timer, or None if there is no X server.

    It has a connection of its own, so any one thread may use it.
    """
    xcb = ctypes.CDLL("libxcb.so.1")  # Qt has loaded it
    xcb.xcb_connect.restype = ctypes.c_void_p
    connection = ctypes.c_void_p(xcb.xcb_connect(None, None))

    def reset() -> None:
        xcb.xcb_force_screen_saver(connection, _XCB_SCREEN_SAVER_RESET)
        xcb.xcb_flush(connection)

    try:
        yield None if xcb.xcb_connection_has_error(connection) else reset
    finally:
        xcb.xcb_disconnect(connection)
