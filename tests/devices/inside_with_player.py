"""Stops a player, and keeps Python's lock while its threads end. A freeze here would take the test run with it."""

import ctypes
import faulthandler
import os
import sys

from PyQt6.QtCore import QObject, QUrl
from PyQt6.QtMultimedia import QVideoSink
from PyQt6.QtWidgets import QLineEdit

from gazebrowser.devices.qt_player import qt_player, safe_to_disconnect
from gazebrowser.web.engine import start_qt
from tests.support.driver import wait_for


def main(path):
    start_qt(software=True)
    owner = QObject()
    player, _ = qt_player(owner)
    player.setVideoSink(safe_to_disconnect(QVideoSink(owner)))
    player.setSource(QUrl.fromLocalFile(path))
    player.play()
    wait_for(lambda: player.position() > 0)
    faulthandler.dump_traceback_later(30, exit=True)
    sys.setswitchinterval(100)
    player.stop()
    ctypes.PyDLL("kernel32").Sleep(300) if sys.platform == "win32" else ctypes.PyDLL(None).usleep(300_000)
    # Qt has 131 signal locks, chosen by address, and each of these takes some.
    print(len([QLineEdit() for _ in range(600)]), flush=True)
    os._exit(0)


if __name__ == "__main__":
    main(sys.argv[1])
