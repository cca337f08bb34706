"""Installs the blocker, its button in the settings, and the page tool that exempts a site."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from gazebrowser.core.addresses import is_web, site_of
from gazebrowser.core.parts import BLOCKING
from gazebrowser.core.wording import tr
from gazebrowser.features.blocking.blocker import Blocker
from gazebrowser.features.blocking.screens import BlockingScreen
from gazebrowser.screens.menu import on_the_page
from gazebrowser.screens.view import Button

if TYPE_CHECKING:
    from gazebrowser.app.application import App


def install(app: App) -> None:
    shell = app.shell
    blocker = app.part(Blocker)

    def for_this_site() -> Button:
        tab = shell.browser.current
        if not blocker.on:
            return blocking_button(app)
        site = site_of(tab.url)
        exempt = site in blocker.exempt

        def toggle() -> None:
            blocker.set_exempt(site, not exempt)
            tab.reload()

        label = tr("Block adverts here") if exempt else tr("Allow adverts here")
        icon = "shield-check-outline" if exempt else "shield-off-outline"
        return Button("site_blocking", label, icon, on_the_page(shell, toggle) if is_web(tab.url) else None)

    shell.entries["page_tools"].append(for_this_site)
    shell.entries["settings.browsing"].append(partial(blocking_button, app))


def blocking_button(app: App) -> Button:
    """Returns the button that opens the screen for turning blocking on or off."""
    on = app.part(Blocker).on
    show = partial(app.shell.open, BlockingScreen(app))
    if not BLOCKING.is_installed:
        show = partial(app.shell.notices.warn, BLOCKING.notice)
    return Button(
        "blocking",
        tr("Block adverts"),
        "shield-check-outline",
        show,
        checked=on or None,
        detail=tr("Hide adverts and cookie banners, so that there is less to choose from."),
    )
