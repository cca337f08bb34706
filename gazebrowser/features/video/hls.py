"""Reads HLS playlists (RFC 8216, with the variables of its second edition), and writes safe ones for FFmpeg."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple
from urllib.parse import parse_qsl, urljoin, urlsplit

_BEST_HEIGHT = 720  # it takes a third of a core to decode
# Any other tag is dropped, since FFmpeg would open an address in it unchecked.
_KEPT = re.compile(
    r"#EXT-X-(VERSION|TARGETDURATION|MEDIA-SEQUENCE|DISCONTINUITY-SEQUENCE|PLAYLIST-TYPE):[\w.]+"
    r"|#EXT-X-(ENDLIST|DISCONTINUITY|INDEPENDENT-SEGMENTS)$"
)
_ATTRIBUTE = re.compile(r'([A-Z0-9-]+)=(?:"([^"]*)"|([^,]*))')
_VARIABLE = re.compile(r"\{\$([\w-]+)\}")
_LONGEST_LINE = 8000
_MOST_CHARACTERS = 32_000_000  # once the variables are filled in
_BYTE_RANGE = re.compile(r"([0-9]{1,15})(?:@([0-9]{1,15}))?")
_SOUND_CODECS = ("mp4a", "ac-3", "ec-3", "ac-4", "opus", "flac", "alac", "mp3", "wvtt", "stpp")
_UNDECODABLE = ("av01", "dav1", "dvh", "vvc", "ac-4")  # Qt's FFmpeg has no decoder for these


class Source(NamedTuple):
    """Something that a playlist names."""

    url: str
    span: range | None = None  # the bytes, if it is only a part of the file
    variables: tuple[tuple[str, str], ...] = ()  # that a playlist may import
    may_lack: bool = False  # it is a gap, or a live stream's segment, which expires


class Variant(NamedTuple):
    """One quality of a stream, with the playlist of its sound if that is apart."""

    main: Source
    sound: Source | None = None


Relayed = Callable[[Source, str], str]  # from a source and a file ending to the address that FFmpeg is given


def is_playlist(head: bytes) -> bool:
    return head.removeprefix(b"\xef\xbb\xbf").lstrip().startswith(b"#EXTM3U")


class Playlist:
    """A list of variants or of segments. `url` is where it came from, after redirects."""

    def __init__(self, text: str, url: str, inherited: Mapping[str, str] | None = None) -> None:
        self.url = url
        self._variables: dict[str, str] = {}
        self._lines = list(self._filled_lines(text, inherited or {}))

    @property
    def is_locked(self) -> bool:
        """Whether it is protected by DRM, or encrypted in a way that only DRM uses."""
        keys = [
            key for key in (*self._tags("KEY"), *self._tags("SESSION-KEY")) if key.get("METHOD") != "NONE"
        ]
        return bool(keys) and not any(map(_is_open_key, keys))

    @property
    def segment_ms(self) -> int:
        """How long a segment lasts at most, or 0 in a list of variants."""
        found = (re.match(r"#EXT-X-TARGETDURATION:([0-9]{1,2})\b", line) for line in self._lines)
        return next((1000 * int(seconds[1]) for seconds in found if seconds), 0)

    def addresses(self) -> list[str]:
        """Returns the addresses of its segments, or of the playlists that it lists."""
        named = (_attributes(line).get("URI", "") if line.startswith("#") else line for line in self._lines)
        return [urljoin(self.url, one) for one in named if one]

    def subtitle_lists(self) -> list[tuple[str, Source]]:
        """Returns the name and the source of each playlist of subtitles."""
        lists = (one for one in self._tags("MEDIA") if one.get("TYPE") == "SUBTITLES" and "URI" in one)
        return list({one.get("NAME", ""): self._inner(one["URI"]) for one in lists}.items())

    def variants(self) -> list[Variant]:
        """Returns the qualities to try, the best first. Sound alone is among them only if none has a picture."""
        found: list[tuple[dict[str, str], str]] = []
        about = None
        for line in self._lines:
            if line.startswith("#EXT-X-STREAM-INF:"):
                about = _attributes(line)
            elif about is not None and not line.startswith("#"):
                found.append((about, line))
                about = None
        with_picture = [one for one in found if _has_picture(one[0])] or found
        ranked = sorted(with_picture, key=lambda one: _unfitness(one[0]))
        sounds: dict[str | None, str | None] = {}  # for each group its default, or else its first
        for one in sorted(self._tags("MEDIA"), key=lambda one: one.get("DEFAULT") != "YES"):
            if one.get("TYPE") == "AUDIO":
                sounds.setdefault(one.get("GROUP-ID"), one.get("URI"))
        return [
            Variant(
                self._inner(address),
                self._inner(sound) if (sound := sounds.get(about.get("AUDIO"))) else None,
            )
            for about, address in ranked
        ]

    def segments(self) -> list[Source]:
        return [part for part in self._parts() if isinstance(part, Source)]

    def rewritten(self, relayed: Relayed, choice: int = 0) -> str:
        """Returns the playlist with only the relay's addresses, and with one of its variants.

        FFmpeg would open every variant before it showed a picture.
        """
        variants = self.variants()
        lines = (
            _variant_lines(variants[choice % len(variants)], relayed)
            if variants
            else self._safe_lines(relayed)
        )
        return "\n".join(["#EXTM3U", *lines, ""])

    def _filled_lines(self, text: str, inherited: Mapping[str, str]) -> Iterator[str]:
        """Yields the lines with their variables filled in."""
        query = dict(parse_qsl(urlsplit(self.url).query.replace("+", "%2B")))
        room = _MOST_CHARACTERS
        for line in re.split(r"[\r\n]+", text.removeprefix("\ufeff")):
            line = line[:_LONGEST_LINE].strip()
            line = _VARIABLE.sub(lambda name: self._variables.get(name[1], name[0]), line)[:_LONGEST_LINE]
            about = _attributes(line) if line.startswith("#EXT-X-DEFINE:") else {}
            if "NAME" in about:
                self._variables[about["NAME"]] = about.get("VALUE", "")
            for attribute, values in (("IMPORT", inherited), ("QUERYPARAM", query)):
                if (name := about.get(attribute, "")) in values:
                    self._variables[name] = values[name]
            room -= len(line)
            if room < 0:
                return
            if line and not about:
                yield line

    def _tags(self, name: str) -> Iterator[dict[str, str]]:
        return (_attributes(line) for line in self._lines if line.startswith(f"#EXT-X-{name}:"))

    def _inner(self, address: str) -> Source:
        return Source(urljoin(self.url, address), variables=tuple(self._variables.items()))

    def _parts(self) -> Iterator[str | Source]:
        """Yields each tag as it is, and each segment as its source."""
        is_live = "#EXT-X-ENDLIST" not in self._lines
        is_gap = False
        span = None
        end = 0  # of the last range, where one with no offset begins
        for line in self._lines:
            if line.startswith("#EXT-X-BYTERANGE:"):
                span = _span(line.partition(":")[2], end)
                end = span.stop if span else end
            elif line == "#EXT-X-GAP":
                is_gap = True
            elif line.startswith("#"):
                yield line
            else:
                yield Source(urljoin(self.url, line), span, may_lack=is_gap or is_live)
                is_gap = False
                span = None

    def _safe_lines(self, relayed: Relayed) -> Iterator[str]:
        """Yields the lines of a playlist of segments.

        Each range of bytes gets an address of its own, since Qt's FFmpeg stops after the first range of an MP4.
        """
        is_fragmented = False
        for part in self._parts():
            if isinstance(part, Source):
                # FFmpeg refuses a segment whose ending does not fit its content.
                suffix = re.search(r"\.(aac|ac3|ec3|mp3|ts)$", urlsplit(part.url).path)
                yield relayed(part, "mp4" if is_fragmented else suffix[1] if suffix else "ts")
                continue
            about = _attributes(part) if part.startswith(("#EXT-X-KEY:", "#EXT-X-MAP:")) else {}
            url = urljoin(self.url, about.get("URI", ""))
            if found := _KEPT.match(part):
                yield found[0]
            elif found := re.match(r"#EXTINF:\s*([\d.]+)", part):
                yield f"#EXTINF:{found[1]},"
            elif part.startswith("#EXT-X-MAP:") and "URI" in about:
                is_fragmented = True
                yield f'#EXT-X-MAP:URI="{relayed(Source(url, _span(about.get("BYTERANGE", ""), 0)), "mp4")}"'
            elif _is_open_key(about):
                vector = re.sub(r"\W", "", about.get("IV", ""))
                tag = f'#EXT-X-KEY:METHOD=AES-128,URI="{relayed(Source(url), "ts")}"'
                yield f"{tag},IV={vector}" if vector else tag
            elif about.get("METHOD") == "NONE":
                yield "#EXT-X-KEY:METHOD=NONE"


def _attributes(line: str) -> dict[str, str]:
    return {name: quoted or bare for name, quoted, bare in _ATTRIBUTE.findall(line.partition(":")[2])}


def _span(text: str, usual_start: int) -> range | None:
    if not (found := _BYTE_RANGE.match(text.strip())):
        return None
    start = int(found[2] or usual_start)
    return range(start, start + int(found[1]))


def _is_open_key(key: Mapping[str, str]) -> bool:
    return key.get("METHOD") == "AES-128" and "URI" in key and key.get("KEYFORMAT", "identity") == "identity"


def _codecs(about: Mapping[str, str]) -> list[str]:
    return re.findall(r"[^,\s]+", about.get("CODECS", "").lower())


def _has_picture(about: Mapping[str, str]) -> bool:
    codecs = _codecs(about)
    return "RESOLUTION" in about or not codecs or not all(one.startswith(_SOUND_CODECS) for one in codecs)


def _unfitness(about: Mapping[str, str]) -> tuple[bool, bool, bool, int, int]:
    """Returns a key that sorts the best variant first. Equal ones keep their order, so a backup comes next."""
    height, rate = (
        int(re.findall(r"[0-9]{0,9}$", about.get(name, ""))[0] or 0) for name in ("RESOLUTION", "BANDWIDTH")
    )
    is_undecodable = any(one.startswith(_UNDECODABLE) for one in _codecs(about))
    may_be_sound = not height and not _codecs(about)
    if height > _BEST_HEIGHT:
        return is_undecodable, may_be_sound, True, height, rate
    return is_undecodable, may_be_sound, False, -height, -rate


def _variant_lines(variant: Variant, relayed: Relayed) -> list[str]:
    if variant.sound is None:
        return ["#EXT-X-STREAM-INF:BANDWIDTH=1", relayed(variant.main, "m3u8")]
    return [
        f'#EXT-X-MEDIA:TYPE=AUDIO,GROUP-ID="a",NAME="a",DEFAULT=YES,URI="{relayed(variant.sound, "m3u8")}"',
        '#EXT-X-STREAM-INF:BANDWIDTH=1,AUDIO="a"',
        relayed(variant.main, "m3u8"),
    ]
