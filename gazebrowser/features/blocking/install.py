"""Blocking adverts and cookie banners: the agreement to it, and the exception for a site."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

from gazebrowser.core.addresses import is_web, site_of
from gazebrowser.core.wording import tr
from gazebrowser.features.blocking.blocker import Blocker
from gazebrowser.screens.menu import on_the_page
from gazebrowser.screens.tiles import QuestionScreen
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
        exempt = site_of(tab.url) in blocker.exempt

        def toggle() -> None:
            blocker.set_exempt(site, not exempt)
            tab.reload()

        label = tr("Block adverts here") if exempt else tr("Allow adverts here")
        icon = "shield-check-outline" if exempt else "shield-off-outline"
        return Button("site_blocking", label, icon, on_the_page(shell, toggle) if is_web(tab.url) else None)

    shell.entries["page_tools"].append(for_this_site)
    shell.entries["settings.browsing"].append(partial(blocking_button, app))


def blocking_button(app: App) -> Button:
    on = app.part(Blocker).on
    show = partial(app.shell.open, BlockingScreen(app))
    return Button("blocking", tr("Block adverts"), "shield-check-outline", show, checked=on or None)


class BlockingScreen(QuestionScreen):
    """Says what would be downloaded from where, and turns blocking on or off."""

    name = "blocking"
    icon = "shield-check-outline"

    def __init__(self, app: App) -> None:
        super().__init__(app.shell)
        self._blocker = app.part(Blocker)

    def heading(self) -> str:
        if not self._blocker.on:
            return tr("Block adverts and cookie banners?")
        if self._blocker.engine is not None:
            return tr("Adverts and cookie banners are blocked.")
        return (
            tr("The filter lists are being fetched…")
            if self._blocker.updating
            else tr("No filter list has come yet.")
        )

    def body(self) -> str:
        sites = ", ".join(dict.fromkeys(site_of(source) or source for source in self._blocker.lists.sources))
        words = tr(
            "Filter lists are fetched from {sites} every five days. They learn nothing of what you visit. Cookies are never accepted for you.",
            sites=sites,
        )
        return f"{words}\n{self._blocker.fault}".strip() if self._blocker.on else words

    def answers(self) -> Sequence[Button]:
        turn = partial(self.shell.settings.set, "blocking.on")
        if not self._blocker.on:
            return [
                Button("cancel", tr("Cancel"), "close", self.close),
                Button("agree", tr("Block adverts"), "check", partial(turn, True), risky=True),
            ]
        again = (
            [Button("retry", tr("Try again"), "refresh", self._blocker.update)] if self._blocker.fault else []
        )
        return [
            Button("turn_off", tr("Turn off"), "shield-off-outline", partial(turn, False)),
            *again,
            Button("ok", tr("OK"), "check", self.close, style="primary"),
        ]
