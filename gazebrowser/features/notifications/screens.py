"""The list of notifications, and one of them in full."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from gazebrowser.core.wording import tr
from gazebrowser.features.notifications.inbox import Inbox, Notification
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.tiles import QuestionScreen, TileScreen
from gazebrowser.screens.view import Button


class NotificationsScreen(TileScreen):
    """Lists the notifications since the start, the newest first."""

    name = "notifications"
    icon = "bell-outline"
    tile_size = (3.2, 1.2)

    def __init__(self, shell: Shell, inbox: Inbox) -> None:
        super().__init__(shell)
        self._inbox = inbox

    def title(self) -> str:
        return tr("Notifications")

    def message(self) -> str:
        if self._inbox.notifications:
            return ""
        return tr("Messages from sites collect here, once you have allowed a site to send them.")

    def tiles(self) -> Sequence[Button]:
        return [
            Button(
                f"notification:{one.number}",
                one.label,
                "bell-outline" if one.is_read else "bell-badge",
                partial(self._show, one),
                detail=f"{one.time:%H:%M} · {one.origin.host()}",
            )
            for one in self._inbox.notifications
        ]

    def actions(self) -> Sequence[Button]:
        clear = self._inbox.clear if self._inbox.notifications else None
        return [Button("clear", tr("Clear"), "eraser", clear, risky=True)]

    def _show(self, notification: Notification) -> None:
        notification.is_read = True
        self.shell.open(NotificationScreen(self.shell, self._inbox, notification))


class NotificationScreen(QuestionScreen):
    """Shows all of one notification."""

    name = "notification"
    icon = "bell-outline"
    needs = "a notification"

    def __init__(self, shell: Shell, inbox: Inbox, notification: Notification) -> None:
        super().__init__(shell)
        self._inbox = inbox
        self._notification = notification

    def title(self) -> str:
        return tr("Notifications")

    def heading(self) -> str:
        return f"{self._notification.time:%H:%M} · {self._notification.origin.host()}"

    def body(self) -> str:
        return self._notification.text

    def answers(self) -> Sequence[Button]:
        show_page = partial(self._inbox.open, self._notification)
        return [Button("open", tr("Open"), "open-in-new", show_page, style="primary")]
