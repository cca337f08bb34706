"""Lets a saved page show its pictures and styles, and keeps it from reading the computer's files.

Qt has one switch for both. So it stays on, `OWN_ORIGINS` makes each file an origin of its own as in Chrome, and
`LocalFileGuard` refuses the requests that would still hand a file's content to a script.
"""

from __future__ import annotations

import os
from pathlib import Path

from PyQt6.QtCore import QUrl
from PyQt6.QtWebEngineCore import QWebEngineUrlRequestInfo, QWebEngineUrlRequestInterceptor

from gazebrowser.profile.folders import home

OWN_ORIGINS = "--blink-settings=allowFileAccessFromFileURLs=false"
_Kind = QWebEngineUrlRequestInfo.ResourceType
_ONLY_SHOWN = {
    _Kind.ResourceTypeSubFrame,
    _Kind.ResourceTypeImage,
    _Kind.ResourceTypeMedia,
    _Kind.ResourceTypeFontResource,
    _Kind.ResourceTypeObject,
    _Kind.ResourceTypePluginResource,
    _Kind.ResourceTypeStylesheet,
}


class LocalFileGuard(QWebEngineUrlRequestInterceptor):
    """Blocks a local page's requests for other files."""

    def interceptRequest(self, info: QWebEngineUrlRequestInfo) -> None:
        if info.requestUrl().isLocalFile() and info.resourceType() != _Kind.ResourceTypeMainFrame:
            info.block(not _may_load(info.requestUrl(), info.resourceType(), info.firstPartyUrl()))


def may_show(url: QUrl, page: QUrl) -> bool:
    """Whether that page may play a file."""
    return page.isLocalFile() and _may_load(url, _Kind.ResourceTypeMedia, page)


def _may_load(url: QUrl, kind: _Kind, page: QUrl) -> bool:
    # On Windows, another host would be asked with the user's name.
    if url.host() != page.host() or "\0" in url.path():
        return False
    path = _real(url)
    if path.is_relative_to(os.path.realpath(home() / "profiles")):
        return False
    if kind == _Kind.ResourceTypeScript:  # other programs keep settings as scripts
        return page.isLocalFile() and path.is_relative_to(_real(page).parent)
    return kind in _ONLY_SHOWN


def _real(url: QUrl) -> Path:
    return Path(os.path.realpath(url.toLocalFile()))
