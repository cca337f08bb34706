"""Knows video and sound by their first bytes."""

from __future__ import annotations

import re
from contextlib import suppress
from pathlib import Path

_MEDIA = re.compile(
    rb"....(ftyp|styp|moov|moof|mdat|sidx|free|skip|wide)|G.{187}G|\xff[\xe0-\xff]|\x1aE\xdf\xa3|OggS|FLV\x01|fLaC|RIFF....(WAVE|AVI )",
    re.DOTALL,
)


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
