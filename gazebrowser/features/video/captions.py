"""Fetches and reads WebVTT captions: a file, or an HLS playlist of them."""

from __future__ import annotations

import html
import re
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from functools import partial
from typing import NamedTuple

from gazebrowser.core.errors import InputError
from gazebrowser.features.video.fetching import Fetcher
from gazebrowser.features.video.hls import Playlist, Source, is_playlist
from gazebrowser.features.video.transfer import Transfer, fetch_text

_CUE_TIME = r"(?:(\d{1,3}):)?(\d\d):(\d\d)[.,](\d{3})"
_CUE = re.compile(rf"^{_CUE_TIME}[ \t]+-->[ \t]+{_CUE_TIME}.*\n((?:.+\n?)+)", re.MULTILINE)
_MOST_PARTS = 5000
_FETCHES_AT_ONCE = 6
_TICKS_PER_S = 90_000  # of MPEG's clock
_CLOCK_PERIOD_S = 2**33 / _TICKS_PER_S
_PACKET_BYTES = 188


class Caption(NamedTuple):
    """Words to show for a time."""

    start_s: float
    end_s: float
    text: str


def fetch_captions(fetcher: Fetcher, source: Source, video: Source | None = None) -> list[Caption]:
    """Returns the captions, timed from the start of `video`, which is the playlist that they belong to."""
    text, url = fetch_text(fetcher, source)
    if not is_playlist(text[:100].encode()):
        return sorted(set(read_captions(text)))
    parts = Playlist(text, url, dict(source.variables)).segments()[:_MOST_PARTS]
    with ThreadPoolExecutor(_FETCHES_AT_ONCE) as pool:
        texts = [text for text, _ in pool.map(partial(fetch_text, fetcher), parts)]
    offsets = [_offset_s(text) for text in texts]
    first = next((offset for offset in offsets if offset is not None), None)
    # Where the video's clock cannot be read, it is taken to start with the first part's.
    start_s = _clock_start_s(fetcher, video) if video and first is not None else None
    start_s = (first or 0.0) if start_s is None else start_s
    captions = set()
    for text, offset in zip(texts, offsets, strict=True):
        # The clock runs over every 26 hours.
        shift_s = (
            0
            if offset is None
            else (offset - start_s + _CLOCK_PERIOD_S / 2) % _CLOCK_PERIOD_S - _CLOCK_PERIOD_S / 2
        )
        for start, end, words in read_captions(text):
            captions.add(Caption(round(start + shift_s, 2), round(end + shift_s, 2), words))
    return sorted(captions)


def read_captions(text: str) -> list[Caption]:
    return [
        Caption(
            _seconds(*cue.groups()[:4]),
            _seconds(*cue.groups()[4:8]),
            html.unescape(re.sub(r"<[^<>]*>", "", cue[9][:1000])).strip(),
        )
        for cue in _CUE.finditer(re.sub(r"\r\n?", "\n", text))
    ]


def _seconds(hours: str | None, minutes: str, whole: str, thousandths: str) -> float:
    return 3600 * int(hours or 0) + 60 * int(minutes) + int(whole) + int(thousandths) / 1000


def _offset_s(text: str) -> float | None:
    """Returns what a part's `X-TIMESTAMP-MAP` adds to its times to put them on the video's clock."""
    header = re.search(r"X-TIMESTAMP-MAP=(.*)", text[:1000])
    ticks = header and re.search(r"MPEGTS:([0-9]{1,15})", header[1])
    local = header and re.search(f"LOCAL:{_CUE_TIME}", header[1])
    return int(ticks[1]) / _TICKS_PER_S - _seconds(*local.groups()) if ticks and local else None


def _clock_start_s(fetcher: Fetcher, video: Source) -> float | None:
    """Returns the earliest time stamp at the start of a stream of MPEG-TS, and None for any other."""
    head = b""
    with suppress(InputError, IndexError):
        first = Playlist(*fetch_text(fetcher, video), dict(video.variables)).segments()[0]
        with closing(Transfer(fetcher, first.url, first.span)) as transfer:
            head = transfer.read(500 * _PACKET_BYTES)
    stamps = []
    for start in range(0, len(head) - _PACKET_BYTES + 1, _PACKET_BYTES):
        packet = head[start : start + _PACKET_BYTES]
        payload = packet[5 + packet[4] if packet[3] & 0x20 else 4 :]
        starts_unit = packet[0] == 0x47 and packet[1] & 0x40
        # A unit of sound or pictures has its stamp in five bytes, with a marker bit after each part.
        if starts_unit and re.match(rb"\x00\x00\x01[\xc0-\xef]...[\x80-\xff].{6}", payload, re.DOTALL):
            bits = int.from_bytes(payload[9:14], "big")
            stamps.append((bits >> 33 & 0x7) << 30 | (bits >> 17 & 0x7FFF) << 15 | bits >> 1 & 0x7FFF)
    return min(stamps) / _TICKS_PER_S if stamps else None
