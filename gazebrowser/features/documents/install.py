"""Installs the list of downloads, and the ways to open a file as soon as it is saved."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from PyQt6.QtCore import QTimer

from gazebrowser.core.wording import tr, translatable
from gazebrowser.features.documents.downloads import STATES, DownloadsScreen, icon_for
from gazebrowser.screens.view import Button
from gazebrowser.web.downloads import Transfer
from gazebrowser.web.prompts import Download, Prompt
from gazebrowser.web.tab import Tab
from gazebrowser.web.targets import Element

if TYPE_CHECKING:
    from gazebrowser.app.application import App
    from gazebrowser.features.documents.opener import Opener

_OFFER_S = 120


def opener_of(app: App) -> Opener:
    """Makes the opener of files. Get the shared one with `app.part(opener_of)`."""
    from gazebrowser.features.documents.opener import Opener

    return Opener(app)


class _Arrivals:
    """Opens a download that was asked for with Open, and for a while offers one that was only saved."""

    def __init__(self, app: App) -> None:
        self._app = app
        self._saved: tuple[Path, float] | None = None  # and when

    def started(self, transfer: Transfer) -> None:
        if transfer.opens:
            self._app.part(opener_of).open_when_saved(transfer)

    def ended(self, transfer: Transfer) -> None:
        self._app.shell.notices.show_briefly(
            f"{tr(STATES[transfer.state])}: {transfer.path.name}", "download-outline"
        )
        if transfer.state == "done" and not transfer.opens:
            self._saved = (transfer.path, self._app.clock())

    def offer(self, field: Element | None) -> Button | None:
        if field is not None or self._saved is None or self._app.clock() - self._saved[1] > _OFFER_S:
            return None
        path = self._saved[0]
        return Button("open_download", tr("Open the file"), icon_for(path.name), partial(self.open, path))

    def open(self, path: Path) -> None:
        self._saved = None
        self._app.part(opener_of).open(path)


def install(app: App) -> None:
    shell = app.shell
    browser = app.browser
    arrivals = _Arrivals(app)

    def close_if_empty(tab: Tab) -> None:
        """Closes a tab that a link opened only for its download."""
        if tab.opener is not None and tab.live and not tab.live.page.history().count():  # type: ignore[union-attr]
            browser.discard(tab)

    def asked(prompt: Prompt[Any]) -> None:
        if isinstance(prompt, Download):
            tab = browser.current
            prompt.settled.add(lambda: QTimer.singleShot(0, partial(close_if_empty, tab)))

    browser.asked.add(asked)
    browser.downloads.started.add(arrivals.started)
    browser.downloads.ended.add(arrivals.ended)
    browser.downloads.changed.add(shell.refresh)
    shell.page_offers.append(arrivals.offer)
    shell.add_screen(
        "menu",
        "downloads",
        translatable("Downloads"),
        "download-outline",
        lambda _: DownloadsScreen(shell, arrivals.open),
    )
