"""Starts Chromium the way this browser needs it."""

from __future__ import annotations

import logging
import os
import re
import sys
from collections.abc import Callable
from pathlib import Path

from PyQt6.QtCore import (
    QByteArray,
    QDataStream,
    QLocale,
    QLoggingCategory,
    QObject,
    Qt,
    QTimer,
    QtMsgType,
    qInstallMessageHandler,
)
from PyQt6.QtWebEngineCore import (
    QWebEngineProfile,
    QWebEngineSettings,
    QWebEngineUrlRequestJob,
    QWebEngineUrlScheme,
    QWebEngineUrlSchemeHandler,
)
from PyQt6.QtWidgets import QApplication

from gazebrowser.core.addresses import SCHEME, without_secrets
from gazebrowser.core.errors import InputError
from gazebrowser.web.local_files import OWN_ORIGINS, LocalFileGuard
from gazebrowser.web.scripts import page_scripts

_kept_applications: list[QApplication] = []  # Python would collect it while pages still live
_CACHE_BYTES = 32_000_000
# Qt opens an OpenGL context at the start, however it then draws. These give it Mesa's emulation.
_SOFTWARE_OPENGL = (
    {"QT_OPENGL": "software"}
    if sys.platform == "win32"
    else {"LIBGL_ALWAYS_SOFTWARE": "1", "__GLX_VENDOR_LIBRARY_NAME": "mesa"}
)
_Attribute = QWebEngineSettings.WebAttribute
_ATTRIBUTES = {
    _Attribute.FullScreenSupportEnabled: True,
    _Attribute.PluginsEnabled: True,  # the PDF viewer is the only one
    _Attribute.PdfViewerEnabled: True,
    _Attribute.ErrorPageEnabled: False,
    _Attribute.ScrollAnimatorEnabled: False,
    _Attribute.NavigateOnDropEnabled: False,
    _Attribute.LocalContentCanAccessRemoteUrls: False,
    _Attribute.AutoLoadIconsForPage: False,  # Chromium would store each page's address with its icon
    _Attribute.JavascriptCanAccessClipboard: True,  # for Copy buttons; reading still needs a permission
    _Attribute.JavascriptCanPaste: False,
    _Attribute.WebRTCPublicInterfacesOnly: True,
}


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


def _system_locale() -> str:
    """Returns the name of the computer's locale, such as `en_GB`."""
    if sys.platform == "linux":
        # Qt reads the same variables, but PyQt takes 15 ms to list its languages when QLocale is first used.
        name = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG"))), "")
        return re.split("[.@]", name)[0]
    return str(QLocale.system().name())


class BuiltInPages(QWebEngineUrlSchemeHandler):
    """Serves `gazebrowser://NAME/PATH` from `pages`. Any other name is an empty page behind a screen."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.pages: dict[str, tuple[str, bytes]] = {}  # "NAME/PATH": (media type, content)
        self.sending: list[QDataStream] = []  # each must outlive its request

    def requestStarted(self, job: QWebEngineUrlRequestJob | None) -> None:
        assert job is not None
        url = job.requestUrl()
        empty = ("text/html", b"<!doctype html>")
        media_type, content = self.pages.get((url.host() + url.path()).rstrip("/"), empty)
        # Its buffer is made by Qt. To read one made in Python, Chromium's IO thread would wait for Python's lock.
        stream = QDataStream(QByteArray(content))
        sending = self.sending
        sending.append(stream)
        job.destroyed.connect(lambda: sending.remove(stream))
        job.reply(media_type.encode(), stream.device())


class WebProfile(QWebEngineProfile):
    """Chromium's profile, with our scripts and settings.

    Cookies and sites' data go to `folder`, or nowhere if that is None. The cache stays in memory.
    """

    def __init__(self, folder: Path | None) -> None:
        if folder is None:
            super().__init__()
        else:
            super().__init__(folder.parent.name)
            self.setPersistentStoragePath(str(folder))
            self.setCachePath(str(folder / "cache"))
            self.setHttpCacheType(self.HttpCacheType.MemoryHttpCache)
            self.setHttpCacheMaximumSize(_CACHE_BYTES)
            # Signing in again after each start costs a gaze typist minutes.
            self.setPersistentCookiesPolicy(self.PersistentCookiesPolicy.ForcePersistentCookies)
        self._after_clearing: list[Callable[[], object]] | None = (
            None  # None unless the cache is being cleared
        )
        self.clearHttpCacheCompleted.connect(self._note_cleared)
        # Some sites turn away browsers that they do not know.
        self.setHttpUserAgent(re.sub(r" QtWebEngine/\S+", "", self.httpUserAgent()))
        self.setUrlRequestInterceptor(LocalFileGuard(self))
        self.built_in = BuiltInPages(self)
        self.installUrlSchemeHandler(SCHEME.encode(), self.built_in)
        settings = self.settings()
        scripts = self.scripts()
        assert settings is not None and scripts is not None
        for attribute, value in _ATTRIBUTES.items():
            settings.setAttribute(attribute, value)
        # Another program's window would need a mouse.
        settings.setUnknownUrlSchemePolicy(
            QWebEngineSettings.UnknownUrlSchemePolicy.DisallowUnknownUrlSchemes
        )
        for script in page_scripts():
            scripts.insert(script)

    def clear_cache(self) -> None:
        self._after_clearing = self._after_clearing or []
        self.clearHttpCache()

    def when_ready(self, navigate: Callable[[], object]) -> None:
        """Calls `navigate` now, or once the cache is clear. Qt 6.12 drops a load that starts meanwhile."""
        if self._after_clearing is None:
            navigate()
        else:
            self._after_clearing.append(navigate)

    def _note_cleared(self) -> None:
        waiting = self._after_clearing or []
        self._after_clearing = None
        for navigate in waiting:
            QTimer.singleShot(0, navigate)

    def use_language(self, code: str) -> None:
        """Tells sites to prefer that language, in the computer's own regional form if that is one of it."""
        regional = _system_locale().replace("_", "-")
        wanted = dict.fromkeys([*([regional] if regional.startswith(f"{code}-") else []), code, "en"])
        weighted = (f"{one};q={1 - index / 10:.1f}" if index else one for index, one in enumerate(wanted))
        self.setHttpAcceptLanguage(",".join(weighted))
