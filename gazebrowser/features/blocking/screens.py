"""The screen on which the person agrees to blocking, or turns it off."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

from gazebrowser.core.addresses import site_of
from gazebrowser.core.wording import tr
from gazebrowser.features.blocking.blocker import Blocker
from gazebrowser.screens.tiles import QuestionScreen
from gazebrowser.screens.view import Button

if TYPE_CHECKING:
    from gazebrowser.app.application import App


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
        if self._blocker.filters is not None:
            return tr("Adverts and cookie banners are blocked.")
        if self._blocker.updating:
            return tr("The filter lists are being fetched…")
        return tr("No filter list has been downloaded yet.")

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
        buttons = [Button("turn_off", tr("Turn off"), "shield-off-outline", partial(turn, False))]
        if self._blocker.fault:
            buttons.append(Button("retry", tr("Try again"), "refresh", self._blocker.update))
        buttons.append(Button("ok", tr("OK"), "check", self.close, style="primary"))
        return buttons
