"""Stops a player, and keeps Python's lock while its threads end. A freeze here would take the test run with it."""

import ctypes
import faulthandler
import os
import sys

from PyQt6.QtWidgets import QLineEdit

from gazebrowser.devices.jukebox import Jukebox
from gazebrowser.profile.media_list import Track
from gazebrowser.web.engine import start_qt
from tests.support.driver import wait_for


def main(path):
    start_qt(software=True)
    jukebox = Jukebox()
    jukebox.play([Track("clip", path)], 0)
    wait_for(lambda: jukebox.player.position() > 0)
    faulthandler.dump_traceback_later(30, exit=True)
    sys.setswitchinterval(100)
    jukebox.player.stop()
    ctypes.PyDLL("kernel32").Sleep(300) if sys.platform == "win32" else ctypes.PyDLL(None).usleep(300_000)
    # Qt has 131 signal locks, chosen by address, and each of these takes some.
    print(len([QLineEdit() for _ in range(600)]), flush=True)
    os._exit(0)


if __name__ == "__main__":
    main(sys.argv[1])
