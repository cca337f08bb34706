"""Loads the program's modules on one core while Qt and Chromium start on the other."""

import importlib
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from PyQt6 import sip
from PyQt6.QtCore import QMetaObject, Qt
from PyQt6.QtWebEngineWidgets import QWebEngineView


@contextmanager
def preloading() -> Iterator[None]:
    """Imports the app on another thread, while the caller starts Qt inside this context.

    It acts only on Linux, since Windows' loader holds one lock for all threads.
    """
    if sys.platform != "linux":
        yield
        return
    importing = threading.Thread(target=_import_all, name="preloading")
    importing.start()
    yield
    view = QWebEngineView()
    # A view's first slot starts Chromium. Called this way, it leaves Python's lock to the other thread.
    QMetaObject.invokeMethod(view, "stop", Qt.ConnectionType.DirectConnection)
    importing.join()
    sip.delete(view)


def _import_all() -> None:
    with suppress(Exception):  # the main thread will meet the same fault, and report it
        importlib.import_module("gazebrowser.launcher.assembly").installers()


def load_numpy_meanwhile() -> None:
    """Loads NumPy on another thread, so that no selection has to wait for it."""
    if sys.platform == "linux":  # elsewhere, LSL's clock has loaded it already
        threading.Thread(target=importlib.import_module, args=("numpy",), name="numpy").start()
