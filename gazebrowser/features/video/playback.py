"""Plays a page's stream with Qt Multimedia, and keeps it going when the network fails."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple
from urllib.parse import urlsplit

from PyQt6.QtCore import QTimer, QUrl

from gazebrowser.core.errors import InputError
from gazebrowser.core.wording import tr
from gazebrowser.devices.jukebox import Jukebox
from gazebrowser.devices.media_player import MediaState
from gazebrowser.features.video.captions import Caption, fetch_captions
from gazebrowser.features.video.cookies import CookieMirror, StreamCookies, site_domain
from gazebrowser.features.video.fetching import Fetcher, Unreachable
from gazebrowser.features.video.finding import FoundStream, find_stream
from gazebrowser.features.video.hls import Source, Variant
from gazebrowser.features.video.places import VideoPlace
from gazebrowser.features.video.relay import PATIENCE_S, Relay, locked_text
from gazebrowser.features.video.signatures import is_media_file
from gazebrowser.profile.media_list import Track
from gazebrowser.screens.browsing.player import clock_text
from gazebrowser.web.local_files import may_show
from gazebrowser.web.replies import MediaSources

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_CHECK_MS = 250
_STALL_S = 1.0  # of waiting for the site, while the picture stands still
_BACKUP_AFTER_S = 5.0  # of the same, where another server has the stream too
_MOST_RESTARTS = 3  # in a row; then the person is asked
_SETTLED_MS = 10_000  # of playing, after which restarts count from 0 again
_PLACE_STEP_MS = 10_000  # the place is stored this often, and not this near to either end


class CaptionTrack(NamedTuple):
    """Captions that can be turned on: a file or playlist, or the number of a track inside the stream."""

    name: str
    source: Source | int


class Playback:
    """One video or sound, from the search for its stream until `stop`."""

    def __init__(self, app: App, sources: MediaSources, cookies: CookieMirror) -> None:
        self.jukebox = Jukebox()
        self.caption_track: CaptionTrack | None = None
        self.is_waiting = False  # for the network
        self._app = app
        self._player = self.jukebox.player
        self._sources = sources
        self._cookies = StreamCookies(cookies, (sources["page"], app.browser.current.url))
        self._user_agent = app.browser.web.httpUserAgent()
        self._files = [CaptionTrack(name, Source(url)) for name, url in sources["captions"]]
        self._captions: list[Caption] = []
        self._stream: FoundStream | None = None
        self._variants: list[Variant] = []
        self._variant = 0
        self._relay: Relay | None = None
        self._place: VideoPlace | None = None
        self._good_state = MediaState()  # the player's last state before any fault
        self._was_playing = True
        self._restarts = 0
        self._started_at_ms = 0
        self._cause = (
            ""  # of the present restarts. The variants that are tried next may fail for other reasons.
        )
        self._fault = ""
        self._stopped = False
        self._timer = QTimer()
        self._timer.timeout.connect(self._check)
        self.jukebox.changed.add(app.shell.refresh)
        self._find()

    @property
    def fault(self) -> str:
        """Why nothing plays; empty if it does, or may yet."""
        state = self._player.state
        if self.jukebox.failed and self._stream is None:
            return tr("This cannot be played.")
        if self._player.hung and not (state.has_video or state.has_audio):
            return tr("The sound system is not responding.")
        return self._fault

    @property
    def caption_tracks(self) -> list[CaptionTrack]:
        inside = enumerate(self._player.state.subtitle_tracks)
        return [*self._files, *(CaptionTrack(language, at) for at, language in inside)]

    @property
    def caption(self) -> str:
        """The words to show now."""
        if self.caption_track is None or isinstance(self.caption_track.source, int):
            return self._player.state.subtitle if self.caption_track else ""
        now = self._player.state.position_ms / 1000
        return "\n".join(one.text for one in self._captions if one.start_s <= now < one.end_s)

    def show_captions(self, track: CaptionTrack | None) -> None:
        def fetched(captions: list[Caption] | None, fault: str) -> None:
            if track is self.caption_track:
                self._captions = captions or []
                if fault:
                    self._app.shell.notices.show_briefly(fault, "alert-outline")
                self._app.shell.refresh()

        self.caption_track = track
        self._captions = []
        self._player.show_subtitles(track.source if track and isinstance(track.source, int) else -1)
        if track and isinstance(track.source, Source):
            video = self._variants[self._variant].main if self._variants else None
            fetch = partial(fetch_captions, self._fetcher_for(track.source.url), track.source, video)
            self._app.background.run(fetch, fetched, lane="captions")

    def toggle(self) -> None:
        if self._stream is not None and self._relay is None:  # the connection was lost during a pause
            self.try_again()
        else:
            self.jukebox.toggle()

    def try_again(self) -> None:
        """Goes on from the place where playing stopped."""
        self._fault = ""
        self._restarts = 0
        if self._stream is None:
            self._find()
        else:
            self._start(self._stream)

    def stop(self) -> None:
        self._stopped = True
        self._timer.stop()
        self._keep_place(self._player.state if self._relay is None else self._good_state)
        self.jukebox.close()
        self._close_relay()

    def _fetcher_for(self, stream: str) -> Fetcher:
        site = site_domain(stream)
        return Fetcher(
            self._sources["page"],
            self._user_agent,
            self._cookies.header,
            lambda url: site_domain(url) == site,
            keep_cookies=self._cookies.keep,
        )

    def _find(self) -> None:
        local = next((QUrl(url) for url in self._sources["own"] if url.startswith("file:")), None)
        if local is None:
            find = partial(find_stream, self._sources, self._fetcher_for)
            self._app.background.run(find, self._found, lane=f"video {id(self)}")
        elif may_show(local, QUrl(self._sources["page"])) and is_media_file(Path(local.toLocalFile())):
            self.jukebox.play([Track("", local.toLocalFile())], 0)
        else:
            self._fault = tr("This cannot be played.")

    def _found(self, stream: FoundStream | None, fault: str) -> None:
        if self._stopped:
            return
        if stream is None or (stream.playlist and stream.playlist.is_locked):
            self._fault = fault or locked_text()
        else:
            self._stream = stream
            if stream.playlist:
                self._variants = stream.playlist.variants()
                self._files += [CaptionTrack(*track) for track in stream.playlist.subtitle_lists()]
            # A stream's query often holds a token that changes with each visit.
            identity = f"{self._sources['page']} {urlsplit(stream.asked).path}"
            self._place = VideoPlace(self._app.profile.documents, identity)
            self._good_state = MediaState(position_ms=self._place.position_ms)
            self._player.halt(self._good_state)
            if self._place.position_ms:
                time = clock_text(self._place.position_ms / 1000)
                self._app.shell.notices.show_briefly(
                    tr("The video continues from {time}, where you left it.", time=time)
                )
            self._start(stream)
            self._timer.start(_CHECK_MS)
        self._app.shell.refresh()

    def _start(self, stream: FoundStream) -> None:
        """Starts a new relay and a new player, at the place of the halted one."""
        self._close_relay()
        self._relay = Relay(self._fetcher_for(stream.asked), self._variant)
        self._started_at_ms = self._player.state.position_ms
        self._was_playing = True
        source = Source(stream.asked)
        self._player.go_on_with(self._relay.address_for(source, "m3u8" if stream.playlist else "media"))

    def _close_relay(self) -> None:
        if self._relay is not None:
            self._relay.close()
            self._relay = None

    def _check(self) -> None:
        if (relay := self._relay) is None:
            return
        state = self._player.state
        stands_still = state.position_ms == self._good_state.position_ms
        is_stalled = relay.waited_s > _STALL_S and (stands_still or self.is_waiting)
        fault = relay.fault
        if fault is None and relay.waited_s > (
            _BACKUP_AFTER_S if is_stalled and self._has_backup else PATIENCE_S
        ):
            fault = Unreachable(tr("The connection to the site broke off."))
        if not state.failed:
            self._good_state = state
            self._was_playing = self._player.playing
            if abs(state.position_ms - self._started_at_ms) > _SETTLED_MS:
                self._restarts = 0
        if fault is not None or state.failed:
            self._recover(fault or InputError(tr("This cannot be played.")))
            return
        if is_stalled != self.is_waiting:
            self.is_waiting = is_stalled
            self._player.hold(is_stalled)  # or its clock would run on, and it would skip as much
        if self._place and abs(state.position_ms - self._place.position_ms) > _PLACE_STEP_MS:
            self._keep_place(state)

    @property
    def _has_backup(self) -> bool:
        return self._restarts == 0 and len({urlsplit(one.main.url).netloc for one in self._variants}) > 1

    def _recover(self, fault: InputError) -> None:
        """Halts at the last good place. It starts again, with the next variant if there is one, or asks."""
        assert self._stream is not None
        state = self._good_state
        has_loaded = state.has_video or state.has_audio
        if has_loaded:
            self._good_state = replace(state, position_ms=self._place_to_go_on_ms(state))
        self._player.halt(self._good_state)
        self._close_relay()
        self.is_waiting = False
        if self._restarts == 0:
            self._cause = str(fault)
        is_passing = isinstance(fault, Unreachable)
        if self._variants and (self._has_backup or not is_passing or self._restarts):
            self._variant = (self._variant + 1) % len(self._variants)
        most = _MOST_RESTARTS if is_passing else min(max(len(self._variants) - 1, has_loaded), _MOST_RESTARTS)
        if has_loaded and not self._was_playing:
            return
        if self._restarts < most:
            self._restarts += 1
            self._start(self._stream)
        else:
            self._fault = self._cause
        self._app.shell.refresh()

    def _place_to_go_on_ms(self, state: MediaState) -> int:
        """Returns a place from which nothing is missed. In HLS, FFmpeg seeks to the next segment or key frame."""
        if not state.duration_ms:  # it is live
            return 0
        earliest_ms = self._started_at_ms if state.position_ms >= self._started_at_ms else 0
        return max(state.position_ms - (self._relay.segment_ms if self._relay else 0), earliest_ms)

    def _keep_place(self, state: MediaState) -> None:
        if self._place is not None and state.duration_ms:
            is_inside = _PLACE_STEP_MS < state.position_ms < state.duration_ms - _PLACE_STEP_MS
            self._place.keep(state.position_ms if is_inside else 0)
