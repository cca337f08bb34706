"""Which page showed when, how far it was scrolled, and the pictures of it."""

from __future__ import annotations

import base64
import hashlib
import io
from bisect import bisect_right
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from PIL import Image

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.recording.streams import Picture

_MOST_PICTURES = 24  # of one recording
_WIDEST_PX = 900
_MOST_PIXELS = 40_000_000
_QUALITY = 60


class PageView(NamedTuple):
    """A page from one `page` event until the next. Lengths are in screen pixels."""

    start: float
    url: str
    title: str
    rect: Rect
    scroll: Point

    def on_page(self, x: float, y: float) -> Point:
        """Converts a place on the screen to one on the whole page."""
        return Point(x - self.rect.x + self.scroll.x, y - self.rect.y + self.scroll.y)


class PagePicture(NamedTuple):
    """A picture of a view, small enough for the report."""

    time: float
    view: PageView
    shown_s: float  # until the next picture
    key: str  # the same for the same picture
    jpeg_base64: str


def page_views(events: Iterable[tuple[float, Mapping[str, Any]]]) -> list[PageView]:
    return [
        PageView(
            time,
            _without_anchor(str(event["url"])),
            str(event["title"]),
            Rect(*map(float, event["rect"])),
            Point(*map(float, event["scroll"])),
        )
        for time, event in events
    ]


def _without_anchor(url: str) -> str:
    """Drops a place within the page from its address, but not an application's route such as `#/inbox`."""
    page, _, fragment = url.partition("#")
    return url if "/" in fragment else page


def page_pictures(recorded: Sequence[Picture], views: Sequence[PageView], last: float) -> list[PagePicture]:
    """Returns the pictures that showed longest, in order of time. Each place on a page gets one first."""
    starts = [view.start for view in views]
    taken = sorted(recorded)
    found = [
        PagePicture(one.time, views[at - 1], end - one.time, "", one.jpeg_base64)
        for one, end in zip(taken, [*(one.time for one in taken[1:]), last], strict=False)
        if (at := bisect_right(starts, one.time))
    ]
    found.sort(key=lambda one: one.shown_s)
    firsts = {(one.view.url, one.view.scroll): one.time for one in found}.values()
    found.sort(key=lambda one: (one.time not in firsts, -one.shown_s))
    pictures = []
    for one in sorted(found[:_MOST_PICTURES], key=lambda one: one.time):
        if small := shrunk(one.jpeg_base64, _WIDEST_PX):
            pictures.append(
                one._replace(key=hashlib.sha256(small.encode()).hexdigest()[:16], jpeg_base64=small)
            )
    return pictures


def shrunk(jpeg_base64: str, widest_px: int = _WIDEST_PX) -> str:
    """Returns the picture encoded anew, so that nothing but pixels reaches the report. It is empty if damaged."""
    try:
        with Image.open(io.BytesIO(base64.b64decode(jpeg_base64)), formats=["JPEG"]) as image:
            if image.width * image.height > _MOST_PIXELS:
                return ""
            image.thumbnail((widest_px, 4 * widest_px))
            file = io.BytesIO()
            image.convert("RGB").save(file, "JPEG", quality=_QUALITY)
    except (OSError, ValueError, Image.DecompressionBombError):
        return ""
    return base64.b64encode(file.getvalue()).decode()


def within_budget(pictures: dict[str, str], most_bytes: int) -> dict[str, str]:
    """Returns the pictures, made smaller if together they would slow the report's opening."""
    total = sum(map(len, pictures.values()))
    if total <= most_bytes:
        return pictures
    width_px = max(200, int(_WIDEST_PX * (most_bytes / total) ** 0.6))
    return {key: shrunk(picture, width_px) for key, picture in pictures.items()}
