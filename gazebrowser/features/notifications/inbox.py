"""The notifications since the start. They may hold codes and private words, so they stay in memory."""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass
from datetime import datetime
from typing import TYPE_CHECKING

from PyQt6.QtCore import QTimer, QUrl
from PyQt6.QtWebEngineCore import QWebEngineNotification

from gazebrowser.core.resources import resource
from gazebrowser.core.wording import tr
from gazebrowser.features.talk.install import talker_of
from gazebrowser.text.secrets import asks_for_secret

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_MOST_KEPT = 50
_LONGEST_TEXT = 1000
_LONGEST_NOTICE = 200
_FRESH_MS = 180_000  # for so long the newest one is a button beside the page
_LEAST_GAP_S = 5.0  # between two that are shown and sounded
_numbers = itertools.count(1)


@dataclass(eq=False)
class Notification:
    """One message of a site."""

    number: int
    origin: QUrl
    tag: str  # a later one with the same tag replaces it
    text: str
    time: datetime
    source: QWebEngineNotification  # the page hears of a click for as long as this lives
    is_read: bool = False

    @property
    def label(self) -> str:
        """Its words for a button, which streams and recordings get too, and for speech."""
        if asks_for_secret(self.text):
            return tr("A message from {site}", site=self.origin.host())
        return self.text[:_LONGEST_NOTICE]


class Inbox:
    """Takes each notification, and tells the person of it. Get it with `app.part(Inbox)`."""

    def __init__(self, app: App) -> None:
        self.notifications: list[Notification] = []  # the newest first
        self._app = app
        self._told_at = -math.inf
        self._fresh_timer = QTimer(app.window)
        self._fresh_timer.setSingleShot(True)
        self._fresh_timer.timeout.connect(app.shell.refresh)
        app.browser.web.setNotificationPresenter(self._take)
        app.closing.add(self.notifications.clear)

    @property
    def unread(self) -> list[Notification]:
        return [one for one in self.notifications if not one.is_read]

    @property
    def fresh(self) -> Notification | None:
        """The newest one, while it is unread and recent."""
        newest = self.notifications[0] if self.notifications else None
        return newest if newest and not newest.is_read and self._fresh_timer.isActive() else None

    def open(self, notification: Notification) -> None:
        """Shows the site's tab, and tells its page that the notification was chosen."""
        browser = self._app.browser
        notification.is_read = True
        origin = notification.origin
        tabs = [tab for tab in browser.tabs if _has_origin(QUrl(tab.url), origin)]
        self._app.shell.home()
        if tabs:
            browser.show(max(tabs, key=lambda tab: tab.shown_at))
        else:
            browser.new_tab(origin.toString())
        notification.source.click()

    def clear(self) -> None:
        for notification in self.notifications:
            notification.source.close()
        self.notifications.clear()

    def _take(self, source: QWebEngineNotification) -> None:
        parts = (" ".join(part[:_LONGEST_TEXT].split()) for part in (source.title(), source.message()))
        text = ": ".join(filter(None, parts)) or source.origin().host()
        new = Notification(next(_numbers), source.origin(), source.tag(), text, datetime.now(), source)
        others = [
            one
            for one in self.notifications
            if not (new.tag and (one.tag, one.origin) == (new.tag, new.origin))
        ]
        self.notifications[:] = [new, *others[: _MOST_KEPT - 1]]
        source.show()
        self._fresh_timer.start(_FRESH_MS)
        self._tell(new)
        self._app.shell.refresh()

    def _tell(self, notification: Notification) -> None:
        app = self._app
        shell = app.shell
        if shell.paused or shell.notices.alarming or app.clock() - self._told_at < _LEAST_GAP_S:
            return
        self._told_at = app.clock()
        shell.notices.show_briefly(notification.text[:_LONGEST_NOTICE], "bell-outline")
        shell.sound(resource("assets", "sounds", "notification.wav"))
        talker = app.part(talker_of)
        if app.settings.flag("notifications.read_aloud") and not talker.speech.speaking:
            talker.speak(notification.label)


def _has_origin(url: QUrl, origin: QUrl) -> bool:
    return (url.scheme(), url.host(), url.port()) == (origin.scheme(), origin.host(), origin.port())
