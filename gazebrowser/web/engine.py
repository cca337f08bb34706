"""Starts Chromium the way this browser needs it."""

from __future__ import annotations

import logging
import os
import re
import sys
from pathlib import Path

from PyQt6.QtCore import QLoggingCategory, Qt, QtMsgType, qInstallMessageHandler
from PyQt6.QtWebEngineCore import QWebEngineUrlScheme
from PyQt6.QtWidgets import QApplication

from gazebrowser.core.addresses import SCHEME, without_secrets
from gazebrowser.core.errors import InputError
from gazebrowser.web.local_files import OWN_ORIGINS

_kept_applications: list[QApplication] = []  # Python would collect it while pages still live
# Qt opens an OpenGL context at the start, however it then draws. These give it Mesa's emulation.
_SOFTWARE_OPENGL = (
    {"QT_OPENGL": "software"}
    if sys.platform == "win32"
    else {"LIBGL_ALWAYS_SOFTWARE": "1", "__GLX_VENDOR_LIBRARY_NAME": "mesa"}
)


def configure_chromium(software: bool = False) -> None:
    """Sets Chromium's flags in the environment. It must run before the QApplication is made."""
    flags = [*os.environ.get("QTWEBENGINE_CHROMIUM_FLAGS", "").split(" "), "--disable-background-networking"]
    flags.append("--allow-pre-commit-input")  # or clicks are dropped for half a second after a load
    flags.append(OWN_ORIGINS)
    flags.append("--log-level=3")  # its log quotes addresses
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        flags.append("--no-sandbox")  # Chromium refuses to start as root otherwise
    if software or not _has_graphics_card():
        # Emulated OpenGL makes every repaint beside the page take over 20 ms.
        flags.append("--disable-gpu")
        os.environ["QT_QUICK_BACKEND"] = "software"
    if sys.platform == "win32":
        # With no window, Qt would look for fonts in a folder of its own, and complain.
        os.environ.setdefault("QT_QPA_FONTDIR", os.path.expandvars(r"%SystemRoot%\Fonts"))
    if software:
        os.environ.update(_SOFTWARE_OPENGL)
    os.environ["QTWEBENGINE_CHROMIUM_FLAGS"] = " ".join(flags).strip()


def start_qt(software: bool = False) -> QApplication:
    """Returns the QApplication, and makes it first if there is none.

    `software` draws without the graphics driver.
    """
    existing: object = QApplication.instance()
    if isinstance(existing, QApplication):
        return existing
    has_display = any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")))
    if sys.platform == "linux" and not has_display:
        raise InputError("There is no screen to open on. Start from a desktop, or set DISPLAY.")
    configure_chromium(software)
    # Qt Multimedia warns of missing libraries from inside dlopen. Our handler would wait there for Python's lock,
    # while a thread that holds that lock waits for dlopen, and the window would freeze.
    QLoggingCategory.setFilterRules("qt.multimedia.symbolsresolver=false")
    qInstallMessageHandler(_hear_qt_start)
    scheme = QWebEngineUrlScheme(SCHEME.encode())
    scheme.setSyntax(QWebEngineUrlScheme.Syntax.Host)
    # "Local" keeps web pages from linking to it or framing it.
    scheme.setFlags(QWebEngineUrlScheme.Flag.SecureScheme | QWebEngineUrlScheme.Flag.LocalScheme)
    QWebEngineUrlScheme.registerScheme(scheme)
    QApplication.setAttribute(Qt.ApplicationAttribute.AA_ShareOpenGLContexts)
    # A page's colour picker is Qt's dialog, which can be kept off the screen only if Qt draws it itself.
    QApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
    application = QApplication(["gazebrowser"])
    qInstallMessageHandler(_log_qt_message)
    application.setApplicationName("GazeBrowser")
    _kept_applications.append(application)
    return application


def _hear_qt_start(kind: QtMsgType, context: object, message: str | None) -> None:
    """Handles Qt's messages while it starts, and exits cleanly at a fatal one.

    Qt aborts if it finds no screen, which the supervisor would take for a crash, and try again.
    """
    if kind != QtMsgType.QtFatalMsg:
        _log_qt_message(kind, context, message)
        return
    print(
        "gazebrowser: No window can be opened. Start from a desktop, or run gazebrowser doctor.",
        file=sys.stderr,
    )
    os._exit(2)


def _log_qt_message(kind: QtMsgType, _context: object, message: str | None) -> None:
    text = message or ""
    is_chatter = kind in (QtMsgType.QtDebugMsg, QtMsgType.QtInfoMsg)
    is_about_graphics = re.search("(?i)vulkan|GPU|GLX|DRI3", text)  # having no graphics card is no fault
    level = logging.DEBUG if is_chatter or is_about_graphics else logging.WARNING
    logging.getLogger("qt").log(level, "%s", without_secrets(text))


def _has_graphics_card() -> bool:
    if sys.platform != "linux":
        return True
    return os.environ.get("QT_QPA_PLATFORM") != "offscreen" and any(Path("/dev/dri").glob("renderD*"))
