"""Finds the stream of a page's player, and plays it with Qt Multimedia."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from PyQt6.QtCore import QUrl

from gazebrowser.core.errors import InputError
from gazebrowser.core.wording import tr
from gazebrowser.devices.jukebox import Jukebox
from gazebrowser.features.video import playlists
from gazebrowser.features.video.cookies import CookieMirror, site_domain
from gazebrowser.features.video.fetching import Fetcher
from gazebrowser.features.video.relay import (
    FoundStream,
    Relay,
    fetch_captions,
    locked_text,
    look_at,
    outermost,
)
from gazebrowser.profile.media_list import Track
from gazebrowser.web.local_files import may_show
from gazebrowser.web.replies import MediaSources

if TYPE_CHECKING:
    from gazebrowser.app.application import App

FetcherFor = Callable[[str], Fetcher]


class CaptionTrack(NamedTuple):
    """Captions that can be turned on: a file of the page, or a track inside the stream."""

    name: str
    source: str | int


class Playback:
    """One video or sound, from the search for its stream until `stop`."""

    def __init__(self, app: App, sources: MediaSources, cookies: CookieMirror) -> None:
        self.jukebox = Jukebox()
        self.caption_track: CaptionTrack | None = None
        self._app = app
        self._page = sources["page"]
        self._cookies = cookies
        self._pages = (sources["page"], app.browser.current.url)
        self._user_agent = app.browser.web.httpUserAgent()
        self._files = [CaptionTrack(*track) for track in sources["captions"]]
        self._captions: list[playlists.Caption] = []
        self._relay: Relay | None = None
        self._fault = ""
        self._stopped = False
        self.jukebox.changed.add(app.shell.refresh)
        local = [url for url in sources["own"] if url.startswith("file:")]
        if local:
            self._play_file(QUrl(local[0]))
        else:
            app.background.run(
                partial(_find_stream, sources, self._fetcher_for), self._found, lane=f"video {id(self)}"
            )

    @property
    def fault(self) -> str:
        """Why nothing plays; empty if it does, or may yet."""
        if self.jukebox.failed:
            return (self._relay and self._relay.fault) or tr("This cannot be played.")
        state = self.jukebox.player.state
        if self.jukebox.player.hung and not (state.has_video or state.has_audio):
            return tr("The sound system is not responding.")
        return self._fault

    @property
    def caption_tracks(self) -> list[CaptionTrack]:
        inside = enumerate(self.jukebox.player.state.subtitle_tracks)
        return [*self._files, *(CaptionTrack(language, at) for at, language in inside)]

    @property
    def caption(self) -> str:
        """The words to show now."""
        if self.caption_track is None or isinstance(self.caption_track.source, int):
            return self.jukebox.player.state.subtitle if self.caption_track else ""
        now = self.jukebox.player.state.position_ms / 1000
        return "\n".join(one.text for one in self._captions if one.start_s <= now < one.end_s)

    def show_captions(self, track: CaptionTrack | None) -> None:
        def fetched(captions: list[playlists.Caption] | None, fault: str) -> None:
            if track is self.caption_track:
                self._captions = captions or []
                if fault:
                    self._app.shell.notices.show_briefly(fault, "alert-outline")
                self._app.shell.refresh()

        self.caption_track = track
        self._captions = []
        self.jukebox.player.show_subtitles(track.source if track and isinstance(track.source, int) else -1)
        if track and isinstance(track.source, str):
            self._app.background.run(
                partial(fetch_captions, self._fetcher_for(track.source), track.source),
                fetched,
                lane="captions",
            )

    def stop(self) -> None:
        self._stopped = True
        self.jukebox.close()
        if self._relay is not None:
            self._relay.close()

    def _fetcher_for(self, stream: str) -> Fetcher:
        site = site_domain(stream)
        cookies = partial(self._cookies.header, pages=self._pages)
        return Fetcher(self._page, self._user_agent, cookies, lambda url: site_domain(url) == site)

    def _play_file(self, url: QUrl) -> None:
        """Plays a local file, if Chromium would let the saved page show it."""
        if may_show(url, QUrl(self._page)) and playlists.is_media_file(Path(url.toLocalFile())):
            self.jukebox.play([Track("", url.toLocalFile())], 0)
        else:
            self._fault = tr("This cannot be played.")

    def _found(self, stream: FoundStream | None, fault: str) -> None:
        if self._stopped:
            return
        if stream is None or playlists.is_locked(stream.playlist):
            self._fault = fault or locked_text()
        else:
            self._relay = Relay(self._fetcher_for(stream.asked))
            self._files += [
                CaptionTrack(*track) for track in playlists.subtitle_lists(stream.playlist, stream.url)
            ]
            address = (
                self._relay.address_for(stream.asked, "m3u8")
                if stream.playlist
                else self._relay.address_for(stream.asked)
            )
            self.jukebox.play([Track("", address)], 0)
        self._app.shell.refresh()


def _find_stream(sources: MediaSources, fetcher_for: FetcherFor) -> FoundStream:
    """Returns the stream to play.

    It tries the player's own source, a playlist that a script asked for, and then any file that the page
    names.
    """
    faults: list[InputError] = []

    def answering(urls: Sequence[str], most: int) -> list[FoundStream]:
        found: list[FoundStream] = []
        for url in urls:
            if len(found) >= most:
                break
            try:
                found.append(look_at(fetcher_for(url), url))
            except InputError as error:
                faults.append(error)
        return found

    if own := answering(sources["own"], 1):
        return own[0]
    if not sources["own"]:
        streams = outermost(answering(sources["streams"], len(sources["streams"])))
        if streams:
            place, players = sources["place"]
            return streams[place if len(streams) == players else -1]
        if others := answering(sources["others"], 1):
            return others[0]
    raise faults[0] if faults else InputError(tr("The page does not say where its video is."))
