"""Stands between Qt Multimedia and a stream's site, on loopback.

Qt sends no cookies or Referer, and its FFmpeg would open whatever a playlist names. So it is given only addresses of
this relay, and gets only media, or playlists that were written anew. It never learns of a fault either, since it
would end the film or skip a segment in silence.
"""

from __future__ import annotations

import re
import secrets
import threading
import time
from collections.abc import Callable
from contextlib import closing
from functools import partial
from http.server import BaseHTTPRequestHandler
from socketserver import ThreadingTCPServer
from typing import TypeVar
from urllib.request import DataHandler, Request

from gazebrowser.core.errors import InputError
from gazebrowser.core.wording import tr
from gazebrowser.features.video.fetching import Fetcher, Unreachable
from gazebrowser.features.video.finding import head_of
from gazebrowser.features.video.hls import Playlist, Source, is_playlist
from gazebrowser.features.video.signatures import is_media
from gazebrowser.features.video.transfer import TO_THE_END, Transfer, text_of

PATIENCE_S = 17.0  # Qt's FFmpeg gives up after 20
_MOST_ADDRESSES = 200_000
_ANY = "media"  # the ending of an address whose content FFmpeg will have to recognise
_Data = TypeVar("_Data", bytes, str)


class Relay(ThreadingTCPServer):
    """Serves one stream until it is closed. Its addresses cannot be guessed.

    `variant` says which quality of a playlist is served, counted from the best.
    """

    daemon_threads = True

    def __init__(self, fetcher: Fetcher, variant: int = 0) -> None:
        super().__init__(("127.0.0.1", 0), _RelayHandler)
        self.fetcher = fetcher
        self.variant = variant
        self.fault: InputError | None = None
        self.segment_ms = 0  # the longest of the playlists that were served
        self.closed = threading.Event()
        self.sources: dict[str, Source] = {}  # by their paths here
        self.waits: dict[object, float] = {}  # since when each request has been waiting for the site
        self._paths: dict[tuple[Source, str], str] = {}
        threading.Thread(target=self.serve_forever, args=(0.1,), name="relay", daemon=True).start()

    @property
    def waited_s(self) -> float:
        """How long the site has now kept the player waiting."""
        now = time.monotonic()
        return now - min(list(self.waits.values()), default=now)

    def address_for(self, source: Source, ending: str = _ANY) -> str:
        """Returns the relay's address for a source, with the file ending that FFmpeg expects."""
        if len(self._paths) > _MOST_ADDRESSES:  # a live stream goes on naming new ones
            del self.sources[self._paths.pop(next(iter(self._paths)))]
        path = self._paths.setdefault((source, ending), f"/{secrets.token_hex(12)}.{ending}")
        self.sources[path] = source
        return f"http://127.0.0.1:{self.server_address[1]}{path}"

    def close(self) -> None:
        self.sources.clear()
        self.closed.set()

        def shut_down() -> None:
            self.shutdown()
            self.server_close()

        threading.Thread(target=shut_down, daemon=True).start()

    def handle_error(self, request: object, client_address: object) -> None:
        """Ignores errors, since the player hangs up whenever it seeks."""


class _RelayHandler(BaseHTTPRequestHandler):
    server: Relay

    def do_GET(self) -> None:
        relay = self.server
        self._has_answered = False
        if (source := relay.sources.get(self.path)) is None:
            self.send_error(404)
            return
        if source.url.startswith("data:") and self.path.endswith(".ts"):  # a key may stand in its playlist
            self._send_whole(
                DataHandler().data_open(Request(source.url)).read()[:16], "application/octet-stream"
            )
            return
        wanted = re.fullmatch(r"bytes=(\d{1,18})-\d*", self.headers.get("Range", ""))
        start = int(wanted[1]) if wanted and not self.path.endswith("m3u8") else 0
        whole = source.span or range(TO_THE_END)
        try:
            with closing(
                Transfer(relay.fetcher, source.url, whole[start:], PATIENCE_S, relay.closed)
            ) as transfer:
                self._pass_on(source, transfer, start)
        except InputError as error:
            if not source.may_lack or isinstance(error, Unreachable):
                relay.fault = error
                relay.closed.wait()
            elif not self._has_answered:
                self.send_error(404)

    def _pass_on(self, source: Source, transfer: Transfer, start: int) -> None:
        head = self._await(partial(head_of, transfer))
        if start == 0 and is_playlist(head):
            text = self._await(partial(text_of, transfer, head))
            playlist = Playlist(text, transfer.url, dict(source.variables))
            if playlist.is_locked:
                raise InputError(locked_text())
            self.server.segment_ms = max(self.server.segment_ms, playlist.segment_ms)
            body = playlist.rewritten(self.server.address_for, self.server.variant)
            self._send_whole(body.encode(), "application/vnd.apple.mpegurl")
            return
        if start == 0 and re.match(rb"(?i)\s*<(!doctype|html)", head):  # such as a Wi-Fi sign-in page
            raise Unreachable(tr("A web page came in place of the video. The Wi-Fi may want you to sign in."))
        if self.path.endswith("m3u8") or (start == 0 and self.path.endswith(_ANY) and not is_media(head)):
            raise InputError(tr("This cannot be played."))
        size = transfer.size
        if source.span is not None:
            size = len(source.span if size is None else range(source.span.start, min(source.span.stop, size)))
        self._begin_media(start, size, transfer.can_seek)
        self.wfile.write(head)
        while data := self._await(transfer.read_some):
            self.wfile.write(data)

    def _await(self, read: Callable[[], _Data]) -> _Data:
        self.server.waits[self] = time.monotonic()
        try:
            return read()
        finally:
            del self.server.waits[self]

    def _begin_media(self, start: int, size: int | None, can_seek: bool) -> None:
        if size is None:
            self._begin(200, {})
        elif start >= size > 0:
            self._begin(416, {"Content-Range": f"bytes */{size}"})
        elif can_seek or start:
            part = {"Content-Range": f"bytes {start}-{size - 1}/{size}", "Content-Length": str(size - start)}
            self._begin(206, {"Accept-Ranges": "bytes", **part})
        else:  # a seek then costs a download up to that place
            self._begin(200, {"Accept-Ranges": "bytes", "Content-Length": str(size)})

    def _send_whole(self, body: bytes, media_type: str) -> None:
        self._begin(200, {"Content-Type": media_type, "Content-Length": str(len(body))})
        self.wfile.write(body)

    def _begin(self, status: int, headers: dict[str, str]) -> None:
        self._has_answered = True
        self.send_response(status)
        for name, value in headers.items():
            self.send_header(name, value)
        self.end_headers()

    def log_message(self, format: str, *args: object) -> None:
        """Logs nothing, since addresses may hold tokens."""


def locked_text() -> str:
    return tr("This video is copy-protected (DRM), so this browser cannot play it.")
