"""Reads a file from a site, and goes on where it stopped when the connection drops or stalls."""

from __future__ import annotations

import re
import threading
import time
from contextlib import closing
from http.client import HTTPException, HTTPResponse

from gazebrowser.core.errors import InputError
from gazebrowser.core.wording import tr
from gazebrowser.features.video.fetching import Fetcher, Unreachable
from gazebrowser.features.video.hls import Source

LONGEST_TEXT = 8_000_000
TO_THE_END = 1 << 62  # the stop of a span that has none
_CHUNK_BYTES = 65536
_FIRST_PAUSE_S = 0.2
_LONGEST_PAUSE_S = 2.0


class Transfer:
    """The bytes of a URL, or a span of them. Each call blocks, and raises InputError if they cannot be had.

    A fault of the network is tried again for `patience_s`, or until `stopped` is set.
    """

    def __init__(
        self,
        fetcher: Fetcher,
        url: str,
        span: range | None = None,
        patience_s: float = 0.0,
        stopped: threading.Event | None = None,
    ) -> None:
        self.url = url  # after redirects
        self.size: int | None = None  # of the whole file
        self.can_seek = False
        self._fetcher = fetcher
        self._asked = url
        self._wanted = span.start if span is not None else 0  # the next byte to return
        self._stop = span.stop if span is not None else TO_THE_END
        self._patience_s = patience_s
        self._stopped = stopped or threading.Event()
        self._response: HTTPResponse | None = None
        self._arriving = 0  # the next byte of the response
        self._modified: str | None = None
        self._has_begun = False

    def read(self, most: int) -> bytes:
        """Returns `most` bytes, or fewer at the end."""
        data = bytearray()
        while len(data) < most and (more := self.read_some(most - len(data))):
            data += more
        return bytes(data)

    def read_some(self, most: int = _CHUNK_BYTES) -> bytes:
        """Returns what has arrived, and b"" only at the end."""
        deadline = time.monotonic() + self._patience_s
        pause_s = 0.0
        while True:
            try:
                return self._next_bytes(min(most, _CHUNK_BYTES))
            except Unreachable:
                self.close()
                if time.monotonic() + pause_s >= deadline or self._stopped.wait(pause_s):
                    raise
                pause_s = min(max(2 * pause_s, _FIRST_PAUSE_S), _LONGEST_PAUSE_S)

    def close(self) -> None:
        if self._response is not None:
            self._response.close()
            self._response = None

    def _next_bytes(self, most: int) -> bytes:
        while self._wanted < min(self._stop, TO_THE_END if self.size is None else self.size):
            response = self._response or self._open()
            unwanted = self._wanted - self._arriving  # a server that knows no ranges sends all again
            try:
                data = response.read1(min(unwanted, _CHUNK_BYTES) or min(most, self._stop - self._wanted))
            except (OSError, HTTPException):
                raise Unreachable(tr("The connection to the site broke off.")) from None
            self._arriving += len(data)
            if data and not unwanted:
                self._wanted += len(data)
                return data
            if not data and (self.size is None or self._wanted >= self.size):
                break
            if not data:
                raise Unreachable(tr("The connection to the site broke off."))
        return b""

    def _open(self) -> HTTPResponse:
        last = "" if self._stop == TO_THE_END else self._stop - 1
        response, self.url = self._fetcher.open(self._asked, f"bytes={self._wanted}-{last}")
        self._response = response
        sent = re.fullmatch(
            r"bytes (?:(\d{1,18})-\d+|\*)/(\d{1,18}|\*)", response.getheader("Content-Range", "")
        )
        if response.status == 416:  # the file ends before the span
            self.size = min(int(sent[2]), self._wanted) if sent and sent[2] != "*" else self._wanted
            self._arriving = self._wanted
            self._stop = self._wanted
            return response
        if response.status == 206 and sent and sent[1]:
            self._arriving = int(sent[1])
            size = None if sent[2] == "*" else int(sent[2])
        else:
            self._arriving = 0
            size = response.length
        modified = response.getheader("Last-Modified")
        if self._arriving > self._wanted:
            raise InputError(tr("This cannot be played."))
        # Two files must not be joined, as when a Wi-Fi sign-in page answers in the film's place.
        if self._has_begun and (size, modified) != (self.size, self._modified):
            raise Unreachable(tr("The connection to the site broke off."))
        self.size = size
        self.can_seek = response.status == 206 or response.getheader("Accept-Ranges") == "bytes"
        self._modified = modified
        self._has_begun = True
        return response


def text_of(transfer: Transfer, head: bytes = b"") -> str:
    return (head + transfer.read(LONGEST_TEXT)).decode("utf-8-sig", "replace")


def fetch_text(fetcher: Fetcher, source: Source) -> tuple[str, str]:
    """Returns a playlist's or a caption's text, and the URL that gave it."""
    with closing(Transfer(fetcher, source.url, source.span)) as transfer:
        return text_of(transfer), transfer.url
