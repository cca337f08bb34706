"""Finds out which of the addresses that a page has named is its player's stream."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import closing
from typing import NamedTuple

from gazebrowser.core.errors import InputError
from gazebrowser.core.wording import tr
from gazebrowser.features.video.fetching import Fetcher
from gazebrowser.features.video.hls import Playlist, is_playlist
from gazebrowser.features.video.signatures import id3_length, is_media
from gazebrowser.features.video.transfer import LONGEST_TEXT, Transfer, text_of
from gazebrowser.web.replies import MediaSources

_HEAD_BYTES = 2048


class FoundStream(NamedTuple):
    """An address that answered with media or a playlist."""

    asked: str
    playlist: Playlist | None = None


def head_of(transfer: Transfer) -> bytes:
    """Reads enough of a file's start to tell what it is."""
    head = transfer.read(_HEAD_BYTES)
    return head + transfer.read(min(id3_length(head), LONGEST_TEXT))


def _look_at(fetcher: Fetcher, url: str) -> FoundStream:
    """Fetches the start of a URL, and returns it as a stream. Raises InputError unless it can be played."""
    with closing(Transfer(fetcher, url)) as transfer:
        head = head_of(transfer)
        if is_playlist(head):
            return FoundStream(url, Playlist(text_of(transfer, head), transfer.url))
    if not is_media(head):
        raise InputError(tr("This cannot be played."))
    return FoundStream(url)


def _outermost(streams: Sequence[FoundStream]) -> list[FoundStream]:
    """Returns the streams without the playlists that are only a part of another."""
    parts = {part for one in streams if one.playlist for part in one.playlist.addresses()}
    return [one for one in streams if one.asked not in parts] or list(streams)


def find_stream(sources: MediaSources, fetcher_for: Callable[[str], Fetcher]) -> FoundStream:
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
                found.append(_look_at(fetcher_for(url), url))
            except InputError as error:
                faults.append(error)
        return found

    if own := answering(sources["own"], 1):
        return own[0]
    if not sources["own"]:
        streams = _outermost(answering(sources["streams"], len(sources["streams"])))
        if streams:
            place, players = sources["place"]
            return streams[place if len(streams) == players else -1]
        if others := answering(sources["others"], 1):
            return others[0]
    raise faults[0] if faults else InputError(tr("No video could be found on this page."))
