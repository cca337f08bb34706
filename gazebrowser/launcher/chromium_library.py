"""Loads Chromium's library on one core, while Python does other work of the start on the other."""

import ctypes
import importlib
import os
import sys
import threading
from importlib.util import find_spec

from PyQt6.QtCore import Qt

# These have libraries of their own. Only one library loads at a time, so they would wait for Chromium's.
_FIRST_MODULES = ("sqlite3", "statistics", "unicodedata")
# The start needs these anyway, and they need nothing of Qt.
_MEANWHILE_MODULES = ("gazebrowser.selection.dwell.selector", "gazebrowser.profile.person")


def load_chromium_library() -> None:
    """Loads the library ahead of its import, which would hold Python's lock all the while.

    It acts only on Linux. If the library does not load, the import says why.
    """
    spec = find_spec("PyQt6.QtWebEngineWidgets")
    if sys.platform != "linux" or spec is None or spec.origin is None:
        return
    for name in _FIRST_MODULES:
        importlib.import_module(name)
    arguments = (os.fsencode(spec.origin), sys.getdlopenflags())
    loading = threading.Thread(target=ctypes.CDLL(None).dlopen, args=arguments, name="chromium library")
    loading.start()
    dir(Qt)  # PyQt builds a hundred enumerations at the first use of this name
    for name in _MEANWHILE_MODULES:
        importlib.import_module(name)
    loading.join()
