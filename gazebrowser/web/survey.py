"""Loads a page out of sight, with nothing stored, and returns its targets."""

from __future__ import annotations

import time

from PyQt6 import sip
from PyQt6.QtCore import QEventLoop, QTimer, QUrl

from gazebrowser.core.addresses import without_secrets
from gazebrowser.core.errors import InputError
from gazebrowser.core.geometry import Rect
from gazebrowser.core.scene import Target
from gazebrowser.web.content import Content
from gazebrowser.web.engine import start_qt
from gazebrowser.web.profile import WebProfile

_LONGEST_S = 20.0
_QUIET_S = 0.5
_RESTLESS_S = 3.0  # a page that keeps changing is taken as it is after this long


def survey(url: str, width: int, height: int) -> list[Target]:
    start_qt(software=True)
    profile = WebProfile(None)
    content = Content(profile, None)
    try:
        content.view.resize(width, height)
        content.view.show()
        settle(content, url)
        return [found.target for found in content.targets(Rect(0, 0, width, height))]
    finally:
        sip.delete(content.view)
        sip.delete(profile)


def settle(content: Content, url: str) -> None:
    """Loads `url`, and returns when its targets have stopped changing.

    Raises InputError if it cannot be opened.
    """
    started = time.monotonic()
    changed_at = started
    loaded_at: float | None = None

    def changed() -> None:
        nonlocal changed_at
        changed_at = time.monotonic()

    def check() -> None:
        nonlocal loaded_at
        now = time.monotonic()
        if loaded_at is None and content.reports.top and not content.page.isLoading():
            loaded_at = now
        quiet = content.reports.complete and now - changed_at > _QUIET_S
        settled = loaded_at and (quiet or now - loaded_at > _RESTLESS_S)
        if content.health.trouble or now - started > _LONGEST_S or settled:
            loop.quit()

    loop = QEventLoop()
    timer = QTimer()
    timer.timeout.connect(check)
    timer.start(50)
    content.targets_changed.add(changed)
    content.reports.clear()
    content.page.load(QUrl(url))
    loop.exec()
    timer.stop()
    content.targets_changed.remove(changed)
    if content.health.trouble or content.reports.top is None:
        reason = content.health.trouble.detail if content.health.trouble else "no page came in time"
        raise InputError(
            f"Cannot open {without_secrets(url)}: {reason or 'the page crashed'}. Check the address."
        )
