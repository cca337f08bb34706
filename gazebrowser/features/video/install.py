"""Installs the Play button on pages whose media cannot be decoded, and opens the player for them."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from gazebrowser.core.wording import tr
from gazebrowser.features.video.cookies import CookieMirror
from gazebrowser.screens.view import Button
from gazebrowser.web.messages import Message
from gazebrowser.web.replies import MediaSources
from gazebrowser.web.targets import Element

if TYPE_CHECKING:
    from gazebrowser.app.application import App


def install(app: App) -> None:
    shell = app.shell
    cookies = CookieMirror(app.browser.web, app.browser.cookies_at_start)

    def play(player: Element) -> None:
        tab = app.browser.current

        def found(sources: MediaSources | None) -> None:
            from gazebrowser.features.video.playback import Playback
            from gazebrowser.features.video.screens import VideoScreen

            if sources is None:
                shell.notices.show_briefly(tr("Nothing was found."))
            elif tab is app.browser.current and not shell.stack:
                shell.open(VideoScreen(app, Playback(app, sources, cookies), sources["label"] or tab.title))

        tab.content.bridge.call(player.frame, "mediaSources", player.number, reply=found)

    def offer(field: Element | None) -> Button | None:
        if field is not None:
            return None
        for report in app.browser.current.content.reports.shown():
            if number := report.get("undecodable"):
                action = partial(play, Element(report["frame"], number))
                return Button(
                    "play_video", tr("Play"), "play-circle-outline", action, style="primary", prior=1.5
                )
        return None

    def heard(message: Message) -> None:
        if message["type"] == "undecodable":
            play(Element(message["frame"], message["id"]))

    shell.page_offers.append(offer)
    app.browser.heard.add(heard)
