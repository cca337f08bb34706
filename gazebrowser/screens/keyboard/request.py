"""What the keyboard is asked for, and the whole answers that it can suggest for that."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from gazebrowser.core.addresses import shortened, site_of
from gazebrowser.profile.person import Profile
from gazebrowser.profile.places import Place

# A "code" holds no words, so nothing is learned from it.
Purpose = Literal["text", "lines", "search", "address", "email", "number", "code"]

# In characters, for the label of a suggested address.
_LONGEST_ADDRESS = 28
_LONGEST_TITLE = 30
_ADDRESS_END = 16


@dataclass(frozen=True)
class TextRequest:
    """What a text is for, and where it goes when it is finished."""

    label: str
    finish: Callable[[str, bool], object]  # the text, and whether to submit it
    text: str = ""
    purpose: Purpose = "text"
    secret: bool = False
    longest: int | None = None
    options: Sequence[str] = ()  # whole answers to suggest
    draft: str = ""  # under this name unsent text is kept
    can_submit: bool = False
    submit_label: str = ""
    cancelled: Callable[[], object] | None = None
    changed: Callable[[str], object] | None = None  # hears the text after each change
    capitals: bool = True  # capitals may come by themselves, if the purpose is text or lines
    sentences: bool = False  # even the first word gets a capital


def whole_answers(request: TextRequest, typed: str, profile: Profile, count: int) -> list[tuple[str, str]]:
    """Returns suggestions for the whole text, each as what to show and what to enter.

    They are the request's options, or for an address the bookmarks and the history.
    """
    wanted = typed.strip().lower()
    if request.secret:
        return []
    if request.purpose != "address":
        matching = [option for option in request.options if wanted in option.lower() and option != typed]
        matching.sort(key=lambda option: not option.lower().startswith(wanted))
        return [(option, option) for option in matching[:count]]
    if " " in wanted:
        return []
    start = shortened(wanted)

    def has_part_with_start(place: Place) -> bool:
        parts = (shortened(place.url).lower(), *site_of(place.url).split("."), *place.title.lower().split())
        return any(part.startswith(start) for part in parts)

    marked = list(filter(has_part_with_start, profile.bookmarks.matching(start, 20 * count)))
    visited = profile.history.starting_with(start, count) if start else profile.history.most_visited(count)
    titles = {place.url: place.title for place in (*marked[: count - 1], *visited) if place.url != typed}
    return _labelled(dict(list(titles.items())[:count]))


def _labelled(titles: Mapping[str, str]) -> list[tuple[str, str]]:
    """Returns each address of `titles` with its label."""
    labelled = []
    for url, title in titles.items():
        is_telling = title != url and list(titles.values()).count(title) == 1
        labelled.append((_label(url, title if is_telling else ""), url))
    return labelled


def _label(url: str, title: str) -> str:
    """Returns an address as its suggestion shows it.

    A long address has no spaces to wrap at, and would be drawn very small. So its label is its site and its
    title, or the end of the address if there is no title.
    """
    address = shortened(url)
    if len(address) <= _LONGEST_ADDRESS:
        return address
    if not title:
        page = f"…{address[-_ADDRESS_END:]}"
    elif len(title) > _LONGEST_TITLE:
        page = f"{title[:_LONGEST_TITLE].rstrip()}…"
    else:
        page = title
    site = site_of(url)
    return f"{site}: {page}" if site else page
