"""Reads HLS playlists and WebVTT captions, and knows media by its first bytes."""

from __future__ import annotations

import html
import re
from collections.abc import Callable
from contextlib import suppress
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple
from urllib.parse import urljoin, urlsplit

_BEST_HEIGHT = 720  # it takes a third of a core to decode
# Any other tag is dropped, since FFmpeg would open an address in it unchecked.
_KEPT = re.compile(
    r"#EXTINF:[\d.]+|#EXT-X-(VERSION|TARGETDURATION|MEDIA-SEQUENCE|DISCONTINUITY-SEQUENCE|PLAYLIST-TYPE|BYTERANGE):[\w@.]+"
    r"|#EXT-X-(ENDLIST|DISCONTINUITY|INDEPENDENT-SEGMENTS)$"
)
_ATTRIBUTE = re.compile(r'([A-Z0-9-]+)=(?:"([^"]*)"|([^,]*))')
_MEDIA = re.compile(
    rb"....(ftyp|styp|moov|moof|mdat|sidx|free|skip|wide)|G.{187}G|\xff[\xe0-\xff]|\x1aE\xdf\xa3|OggS|FLV\x01|fLaC|RIFF....(WAVE|AVI )",
    re.DOTALL,
)
_CUE_TIME = r"(?:(\d{1,3}):)?(\d\d):(\d\d)[.,](\d{3})"
_CUE = re.compile(rf"^{_CUE_TIME}[ \t]+-->[ \t]+{_CUE_TIME}.*\n((?:.+\n?)+)", re.MULTILINE)

Relayed = Callable[[str, str], str]  # from an address and a file ending to the address that FFmpeg is given


class Caption(NamedTuple):
    """Words to show for a time."""

    start_s: float
    end_s: float
    text: str


def is_playlist(head: bytes) -> bool:
    return head.removeprefix(b"\xef\xbb\xbf").lstrip().startswith(b"#EXTM3U")


def id3_length(head: bytes) -> int:
    """Returns the length of the ID3 tag that a sound file may begin with, and that FFmpeg looks past."""
    if len(head) < 10 or not head.startswith(b"ID3"):
        return 0
    header = 10
    footer = 10 if head[5] & 0x10 else 0
    # The size is stored in four bytes of seven bits each.
    size = sum((byte & 0x7F) << 7 * (3 - at) for at, byte in enumerate(head[6:10]))
    return header + footer + size


def is_media(head: bytes) -> bool:
    """Whether the first bytes are those of a video or sound file.

    This matters because FFmpeg goes by content, and also reads text formats that name files and addresses.
    """
    body = head[id3_length(head) :]
    as_text = body.partition(b"\0")[0]
    start = body.lstrip(b"\0") if id3_length(head) else body
    return bool(_MEDIA.match(start)) and not re.search(rb"c=IN IP|(?i:<MPD)", as_text)


def is_media_file(path: Path) -> bool:
    """Whether a file can be read, and holds video or sound."""
    with suppress(OSError, ValueError):
        if path.is_file():
            with path.open("rb") as file:
                head = file.read(2048)
                return is_media(head + file.read(id3_length(head)))
    return False


def addresses_in(playlist: str, base: str) -> list[str]:
    """Returns the addresses of a playlist's segments, or of the playlists that it lists."""
    named = [_attributes(line).get("URI", "") if line.startswith("#") else line for line in _lines(playlist)]
    return [urljoin(base, one) for one in named if one]


def subtitle_lists(playlist: str, base: str) -> list[tuple[str, str]]:
    """Returns the name and address of each playlist of subtitles."""
    media = (_attributes(line) for line in _lines(playlist) if line.startswith("#EXT-X-MEDIA:"))
    return [
        (one.get("NAME", ""), urljoin(base, one["URI"]))
        for one in media
        if one.get("TYPE") == "SUBTITLES" and "URI" in one
    ]


def is_locked(playlist: str) -> bool:
    """Whether the playlist is protected by DRM."""
    keys = (_attributes(line) for line in _lines(playlist) if re.match("#EXT-X-(SESSION-)?KEY:", line))
    return any(key.get("METHOD") != "NONE" and key.get("KEYFORMAT", "identity") != "identity" for key in keys)


def rewritten(playlist: str, base: str, relayed: Relayed) -> str:
    """Returns the playlist with each address replaced by one of the relay's.

    Of several qualities, one is kept.
    """
    lines = _lines(playlist)

    def own(address: str, ending: str) -> str:
        return relayed(urljoin(base, address), ending)

    variants = [
        (_attributes(tag), address)
        for tag, address in pairwise(lines)
        if tag.startswith("#EXT-X-STREAM-INF:") and not address.startswith("#")
    ]
    kept = _one_variant(lines, variants, own) if variants else _segments(lines, own)
    return "\n".join(["#EXTM3U", *kept, ""])


def read_captions(text: str) -> list[Caption]:
    def seconds(hours: str | None, minutes: str, whole: str, thousandths: str) -> float:
        return 3600 * int(hours or 0) + 60 * int(minutes) + int(whole) + int(thousandths) / 1000

    return [
        Caption(
            seconds(*cue.groups()[:4]),
            seconds(*cue.groups()[4:8]),
            html.unescape(re.sub(r"<[^<>]*>", "", cue[9][:1000])).strip(),
        )
        for cue in _CUE.finditer(re.sub(r"\r\n?", "\n", text))
    ]


def _lines(playlist: str) -> list[str]:
    return [line.strip() for line in playlist.removeprefix("\ufeff").splitlines() if line.strip()]


def _attributes(line: str) -> dict[str, str]:
    return {name: quoted or bare for name, quoted, bare in _ATTRIBUTE.findall(line[:8000].partition(":")[2])}


def _one_variant(lines: list[str], variants: list[tuple[dict[str, str], str]], own: Relayed) -> list[str]:
    """Returns the lines for one quality, since FFmpeg would open them all before it showed a picture."""

    def fitness(variant: tuple[dict[str, str], str]) -> tuple[bool, int, int]:
        height, rate = (
            re.search(r"\d{0,9}$", variant[0].get(name, "")) for name in ("RESOLUTION", "BANDWIDTH")
        )
        pixels, bits = (int(found[0] or 0) if found else 0 for found in (height, rate))
        return (True, pixels, bits) if pixels <= _BEST_HEIGHT else (False, -pixels, -bits)

    about, address = max(variants, key=fitness)
    media = (_attributes(line) for line in lines if line.startswith("#EXT-X-MEDIA:"))
    sounds = [
        one for one in media if one.get("TYPE") == "AUDIO" and one.get("GROUP-ID") == about.get("AUDIO")
    ]
    sound = max(sounds, key=lambda one: one.get("DEFAULT") == "YES", default={}).get("URI")
    if not sound:
        return ["#EXT-X-STREAM-INF:BANDWIDTH=1", own(address, "m3u8")]
    return [
        f'#EXT-X-MEDIA:TYPE=AUDIO,GROUP-ID="a",NAME="a",DEFAULT=YES,URI="{own(sound, "m3u8")}"',
        '#EXT-X-STREAM-INF:BANDWIDTH=1,AUDIO="a"',
        own(address, "m3u8"),
    ]


def _segments(lines: list[str], own: Relayed) -> list[str]:
    """Returns the safe lines of a playlist of segments, with the relay's addresses."""
    kept = []
    fragmented = False
    for line in lines:
        about = _attributes(line) if line.startswith(("#EXT-X-KEY:", "#EXT-X-MAP:")) else {}
        if not line.startswith("#"):
            # FFmpeg refuses a segment whose ending does not fit its content.
            suffix = re.search(r"\.(aac|ac3|ec3|mp3)$", urlsplit(line).path)
            ending = suffix[1] if suffix else "ts"
            kept.append(own(line, "mp4" if fragmented else ending))
        elif found := _KEPT.match(line):
            kept.append(f"{found[0]}," if line.startswith("#EXTINF") else found[0])
        elif line.startswith("#EXT-X-MAP:") and "URI" in about:
            fragmented = True
            part = re.sub(r"[^\d@]", "", about.get("BYTERANGE", ""))
            tag = f'#EXT-X-MAP:URI="{own(about["URI"], "mp4")}"'
            kept.append(f'{tag},BYTERANGE="{part}"' if part else tag)
        elif about.get("METHOD") == "AES-128" and "URI" in about:
            vector = re.sub(r"\W", "", about.get("IV", ""))
            tag = f'#EXT-X-KEY:METHOD=AES-128,URI="{own(about["URI"], "ts")}"'
            kept.append(f"{tag},IV={vector}" if vector else tag)
        elif about.get("METHOD") == "NONE":
            kept.append("#EXT-X-KEY:METHOD=NONE")
    return kept
