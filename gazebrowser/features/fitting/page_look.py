"""Applies the theme and the text size to web pages, except on the sites that are exempt."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from PyQt6.QtWebEngineCore import QWebEngineSettings

from gazebrowser.core.addresses import built_in_name, site_of
from gazebrowser.core.json_data import typed
from gazebrowser.core.wording import tr
from gazebrowser.screens.menu import on_the_page
from gazebrowser.screens.view import Button
from gazebrowser.web.content import Content
from gazebrowser.web.messages import Message

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_FILE = "own-look.json"
_VERSION = 1


class _Appearance(NamedTuple):
    theme: str
    text_scale: float


_UNCHANGED = _Appearance("light", 1.0)


class PageLook:
    """Keeps each tab's colours and scale in step with the settings and its site."""

    def __init__(self, app: App) -> None:
        self._app = app
        self._settings = app.settings
        stored = app.profile.documents.load(_FILE, _VERSION, lambda data: typed(list[str], data["exempt"]))
        self._exempt = set(stored or ())
        app.browser.opened.add(self._attach)
        app.settings.changed.add(self._setting_changed)

    def button(self) -> Button:
        """Returns the page tool that lets the current site keep its own look."""
        site = site_of(self._app.browser.current.url)
        differs = self._settings.flag("look.pages") and self._wanted != _UNCHANGED
        toggle = on_the_page(self._app.shell, partial(self._toggle, site)) if differs else None
        return Button(
            "own_look",
            tr("This site's own look"),
            "palette-outline",
            toggle,
            checked=site in self._exempt,
            is_switch=True,
        )

    @property
    def _wanted(self) -> _Appearance:
        return _Appearance(
            self._settings.text("look.theme"), self._settings.number("look.text_percent") / 100
        )

    def _setting_changed(self, key: str) -> None:
        if key.startswith("look."):
            self._apply_to_all()

    def _look_for(self, content: Content) -> _Appearance:
        url = content.page.url().toString()
        exempt = not self._settings.flag("look.pages") or site_of(url) in self._exempt or built_in_name(url)
        return _UNCHANGED if exempt else self._wanted

    def _attach(self, content: Content) -> None:
        def hear(message: Message) -> None:
            if message["type"] != "wantsTheme":
                return
            theme = self._look_for(content).theme
            if theme != "light":
                content.bridge.call(message["frame"], "wearTheme", theme)

        content.bridge.heard.add(hear)
        content.page.urlChanged.connect(lambda _: self._apply(content))
        self._apply(content)

    def _apply(self, content: Content) -> None:
        theme, scale = self._look_for(content)
        settings = content.page.settings()
        assert settings is not None
        if settings.testAttribute(QWebEngineSettings.WebAttribute.ForceDarkMode) != (theme != "light"):
            settings.setAttribute(QWebEngineSettings.WebAttribute.ForceDarkMode, theme != "light")
        for tab in self._app.browser.tabs:
            if tab.live is content and tab.text_scale != scale:
                tab.text_scale = scale
                tab.set_zoom(tab.zoom)

    def _apply_to_all(self) -> None:
        for content in filter(None, (tab.live for tab in self._app.browser.tabs)):
            self._apply(content)
            content.bridge.call(None, "wearTheme", self._look_for(content).theme)

    def _toggle(self, site: str) -> None:
        self._exempt ^= {site}
        self._app.profile.documents.save(_FILE, _VERSION, {"exempt": sorted(self._exempt)})
        self._apply_to_all()
