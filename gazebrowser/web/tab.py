"""A tab. One restored from the last run loads nothing until it is shown."""

from __future__ import annotations

import itertools
from collections.abc import Callable

from PyQt6.QtCore import Qt, QTimer, QUrl
from PyQt6.QtGui import QPixmap
from PyQt6.QtWebEngineCore import QWebEngineHistory

from gazebrowser.core.addresses import START_URL, shortened, without_secrets
from gazebrowser.core.wording import tr
from gazebrowser.web.content import Content
from gazebrowser.web.health import Trouble
from gazebrowser.web.page import Page
from gazebrowser.web.profile import WebProfile

_ZOOMS = (0.5, 0.67, 0.8, 0.9, 1.0, 1.1, 1.25, 1.5, 1.75, 2.0, 2.5, 3.0, 4.0)
_PREVIEW_PX = 640
_numbers = itertools.count(1)


class Tab:
    """One tab, loaded or asleep."""

    def __init__(self, url: str, title: str, zoom: float, make_content: Callable[[Tab], Content]) -> None:
        self.number = next(_numbers)
        self.url = url
        self.page_title = title
        self.zoom = zoom
        self.scale = 1.0  # the layout's, on top of the person's zoom
        self.text_scale = 1.0  # the person's text size, where it applies to this site
        self.progress: int | None = None  # percent, while loading
        self.preview: QPixmap | None = None
        self.opener: Tab | None = None
        self.live: Content | None = None
        self.full_screen = False
        self.shown_at = 0  # counts up with each tab that is shown
        self.visited = ""  # the last address that went into the history
        self._make_content = make_content

    @property
    def content(self) -> Content:
        """The tab's page, which is made and loaded at the first use."""
        if self.live is None:
            self.live = self._make_content(self)
            if self.url:
                self.live.page.load(QUrl(self.url))
        return self.live

    @property
    def title(self) -> str:
        if self.trouble and self.trouble.kind == "failed":
            return shortened(without_secrets(self.trouble.url))[:300]
        if self.at_start:
            return tr("Start page")
        # Chromium calls a page without a title by its address.
        return without_secrets(self.page_title[:300] or shortened(self.url)[:300])

    @property
    def zoom_factor(self) -> float:
        return min(max(self.zoom * self.scale * self.text_scale, 0.25), 5.0)  # Qt ignores any other

    @property
    def at_start(self) -> bool:
        return self.url.rstrip("/") == START_URL

    @property
    def trouble(self) -> Trouble | None:
        return self.live.health.trouble if self.live else None

    @property
    def can_go_back(self) -> bool:
        return self._history.canGoBack()

    @property
    def can_go_forward(self) -> bool:
        return self._history.canGoForward()

    def load(self, url: str) -> None:
        self._navigate(lambda page: page.load(QUrl(url)))

    def go_back(self) -> None:
        self._navigate(lambda page: page.triggerAction(Page.WebAction.Back))

    def go_forward(self) -> None:
        self._navigate(lambda page: page.triggerAction(Page.WebAction.Forward))

    def reload(self) -> None:
        if self.trouble:
            self.load(self.trouble.url)
        else:
            self._navigate(lambda page: page.triggerAction(Page.WebAction.Reload))

    def step_zoom(self, steps: int) -> None:
        nearest = min(range(len(_ZOOMS)), key=lambda index: abs(_ZOOMS[index] - self.zoom))
        self.set_zoom(_ZOOMS[min(max(nearest + steps, 0), len(_ZOOMS) - 1)])

    def set_zoom(self, zoom: float) -> None:
        self.zoom = zoom
        self.content.page.setZoomFactor(self.zoom_factor)

    def set_scale(self, scale: float) -> None:
        self.scale = scale
        if self.live:
            self.set_zoom(self.zoom)

    def take_preview(self) -> None:
        if self.live is None or self.at_start or self.trouble:
            self.preview = None
        elif self.live.view.isVisible():
            self.preview = self.live.view.grab().scaledToWidth(
                _PREVIEW_PX, Qt.TransformationMode.SmoothTransformation
            )

    @property
    def _history(self) -> QWebEngineHistory:
        history = self.content.page.history()
        assert history is not None
        return history

    def _navigate(self, go: Callable[[Page], None]) -> None:
        """Calls `go` with the page, after ending its process if that hangs."""
        page = self.content.page
        if not self.content.health.end_hung_process():
            profile = page.profile()
            assert isinstance(profile, WebProfile)
            profile.when_ready(lambda: go(page) if self.live and self.live.page is page else None)
            return

        def ended() -> None:
            page.renderProcessTerminated.disconnect(ended)
            # Qt 6.10 crashes if a load starts inside one of its own callbacks.
            QTimer.singleShot(0, lambda: go(page) if self.live else None)

        page.renderProcessTerminated.connect(ended)
