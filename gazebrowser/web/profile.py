"""Chromium's profile: its storage, its settings, our scripts and our built-in pages."""

from __future__ import annotations

import os
import re
import sys
from collections.abc import Callable
from pathlib import Path

from PyQt6.QtCore import QByteArray, QDataStream, QLocale, QObject, QTimer
from PyQt6.QtWebEngineCore import (
    QWebEngineProfile,
    QWebEngineSettings,
    QWebEngineUrlRequestJob,
    QWebEngineUrlSchemeHandler,
)

from gazebrowser.core.addresses import SCHEME
from gazebrowser.web.local_files import LocalFileGuard
from gazebrowser.web.scripts import page_scripts

_CACHE_BYTES = 32_000_000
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
        # It is None unless the cache is being cleared.
        self._after_clearing: list[Callable[[], object]] | None = None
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
