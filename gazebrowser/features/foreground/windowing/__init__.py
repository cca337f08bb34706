"""What the window system tells of switches and other programs' windows, whichever window has the focus."""

from __future__ import annotations

import sys

from gazebrowser.features.foreground.windowing.base import WindowSystem


def open_window_system(platform: str) -> WindowSystem:
    """Returns the listener for Qt's platform of that name, not yet started.

    Wayland tells a program nothing of keys or windows that are not its own, so it gets one that knows nothing.
    """
    if platform == "xcb":
        from gazebrowser.features.foreground.windowing.x11 import X11

        return X11()
    if sys.platform == "win32" and platform == "windows":
        from gazebrowser.features.foreground.windowing.windows import Windows

        return Windows()
    if platform == "cocoa":
        from gazebrowser.features.foreground.windowing.macos import MacOs

        return MacOs()
    return WindowSystem()
