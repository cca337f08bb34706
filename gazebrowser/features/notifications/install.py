"""Installs the inbox, its button beside the page and its list in the menu."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from gazebrowser.core.scene import Role
from gazebrowser.core.wording import tr
from gazebrowser.features.notifications.inbox import Inbox
from gazebrowser.screens.view import Button

if TYPE_CHECKING:
    from gazebrowser.app.application import App


def install(app: App) -> None:
    shell = app.shell
    inbox = app.part(Inbox)

    def newest() -> Button | None:
        if (fresh := inbox.fresh) is None:
            return None
        show = partial(inbox.open, fresh)
        return Button("notification", fresh.label[:60], "bell-badge", show, role=Role.OCCASIONAL)

    def show_list() -> None:
        from gazebrowser.features.notifications.screens import NotificationsScreen

        shell.open(NotificationsScreen(shell, inbox))

    def list_button() -> Button:
        unread = len(inbox.unread)
        icon = "bell-badge" if unread else "bell-outline"
        return Button("notifications", tr("Notifications"), icon, show_list, detail=str(unread or ""))

    shell.news.append(newest)
    shell.entries["menu"].append(list_button)
