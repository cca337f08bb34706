"""Stands between Qt Multimedia and a stream's site, on loopback.

Qt sends no cookies or Referer, and its FFmpeg would open whatever a playlist names. So it is given only addresses of
this relay, and gets only media, or playlists that were written anew.
"""

from __future__ import annotations

import os
import re
import secrets
import shutil
import threading
from collections.abc import Sequence
from contextlib import closing, suppress
from http.client import HTTPException, HTTPResponse
from http.server import BaseHTTPRequestHandler
from socketserver import ThreadingTCPServer
from typing import NamedTuple

from gazebrowser.core.errors import InputError
from gazebrowser.core.wording import tr
from gazebrowser.features.video import playlists
from gazebrowser.features.video.fetching import Fetcher

_LONGEST_TEXT = 8_000_000
_HEAD_BYTES = 2048
_MOST_ADDRESSES = 200_000
_MOST_SUBTITLE_PARTS = 2000
_ANY = "media"  # the ending of an address whose content FFmpeg will have to recognise


class FoundStream(NamedTuple):
    """An address that answered with media or a playlist."""

    asked: str
    url: str  # after redirects
    playlist: str = ""


def look_at(fetcher: Fetcher, url: str) -> FoundStream:
    """Fetches the start of a URL, and returns it as a stream. Raises InputError unless it can be played."""
    response, final = fetcher.open(url)
    with closing(response):
        head = _head_of(response)
        if playlists.is_playlist(head):
            return FoundStream(url, final, _text_of(response, head))
    if not playlists.is_media(head):
        raise InputError(tr("This cannot be played."))
    return FoundStream(url, final)


def outermost(streams: Sequence[FoundStream]) -> list[FoundStream]:
    """Returns the streams without the playlists that are only a part of another."""
    parts = {part for one in streams for part in playlists.addresses_in(one.playlist, one.url)}
    return [one for one in streams if one.asked not in parts] or list(streams)


def fetch_captions(fetcher: Fetcher, url: str) -> list[playlists.Caption]:
    """Fetches the captions of a WebVTT file, or of a playlist of them."""

    def text_at(address: str) -> tuple[str, str]:
        response, final = fetcher.open(address)
        with closing(response):
            return _text_of(response, b""), final

    text, final = text_at(url)
    if playlists.is_playlist(text[:100].encode()):
        parts = playlists.addresses_in(text, final)[:_MOST_SUBTITLE_PARTS]
        text = "\n\n".join(text_at(part)[0] for part in parts)
    return sorted(set(playlists.read_captions(text)))


class Relay(ThreadingTCPServer):
    """Serves one stream until it is closed. Its addresses cannot be guessed."""

    daemon_threads = True

    def __init__(self, fetcher: Fetcher) -> None:
        super().__init__(("127.0.0.1", 0), _RelayHandler)
        self.fetcher = fetcher
        self.fault = ""
        self.sources: dict[str, str] = {}  # by their paths here
        self._paths: dict[tuple[str, str], str] = {}
        # FFmpeg would ask a proxy even for loopback.
        if "127.0.0.1" not in (bypassed := os.environ.get("no_proxy", "")):
            os.environ["no_proxy"] = f"{bypassed},127.0.0.1".lstrip(",")
        threading.Thread(target=self.serve_forever, args=(0.1,), name="relay", daemon=True).start()

    def address_for(self, url: str, ending: str = _ANY) -> str:
        """Returns the relay's address for a URL, with the file ending that FFmpeg expects."""
        if len(self._paths) > _MOST_ADDRESSES:  # a live stream goes on naming new ones
            del self.sources[self._paths.pop(next(iter(self._paths)))]
        path = self._paths.setdefault((url, ending), f"/{secrets.token_hex(12)}.{ending}")
        self.sources[path] = url
        return f"http://127.0.0.1:{self.server_address[1]}{path}"

    def close(self) -> None:
        self.sources.clear()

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
        wanted = re.fullmatch(r"bytes=(\d+)-\d*", self.headers.get("Range", ""))
        if (url := relay.sources.get(self.path)) is None:
            self.send_error(404)
            return
        try:
            response, final = relay.fetcher.open(
                url, wanted[0] if wanted and not self.path.endswith("m3u8") else ""
            )
            with closing(response):
                self._pass_on(
                    response, final, from_start=not wanted or int(wanted[1]) == 0 or response.status == 200
                )
        except InputError as error:
            relay.fault = str(error)
            self.send_error(502)

    def _pass_on(self, response: HTTPResponse, url: str, from_start: bool) -> None:
        must_be_playlist = self.path.endswith("m3u8")
        head = _head_of(response) if from_start or must_be_playlist else b""
        if playlists.is_playlist(head):
            text = _text_of(response, head)
            if playlists.is_locked(text):
                raise InputError(locked_text())
            body = playlists.rewritten(text, url, self.server.address_for).encode()
            self._begin(
                200, {"Content-Type": "application/vnd.apple.mpegurl", "Content-Length": str(len(body))}
            )
            self.wfile.write(body)
        elif must_be_playlist or (from_start and self.path.endswith(_ANY) and not playlists.is_media(head)):
            raise InputError(tr("This cannot be played."))
        else:
            names = ("Content-Length", "Accept-Ranges", "Content-Range")
            headers = {name: value for name in names if (value := response.getheader(name))}
            # The start of the file must not pass unchecked as the answer to a later range.
            if not from_start and headers.get("Content-Range", "").startswith("bytes 0"):
                raise InputError(tr("This cannot be played."))
            self._begin(response.status, headers)
            self.wfile.write(head)
            shutil.copyfileobj(response, self.wfile)

    def _begin(self, status: int, headers: dict[str, str]) -> None:
        self.send_response(status)
        for name, value in headers.items():
            self.send_header(name, " ".join(value.split()))
        self.end_headers()

    def log_message(self, format: str, *args: object) -> None:
        """Logs nothing, since addresses may hold tokens."""


def locked_text() -> str:
    return tr("This video is locked by DRM, which this browser cannot play.")


def _head_of(response: HTTPResponse) -> bytes:
    head = _read(response, _HEAD_BYTES)
    return head + _read(response, min(playlists.id3_length(head), _LONGEST_TEXT))


def _text_of(response: HTTPResponse, head: bytes) -> str:
    return (head + _read(response, _LONGEST_TEXT)).decode("utf-8-sig", "replace")


def _read(response: HTTPResponse, most: int) -> bytes:
    with suppress(OSError, HTTPException):
        return response.read(most)
    raise InputError(tr("The site did not send it ({reason}).", reason="timeout"))
