"""The bookmark files that Firefox, Chrome and Safari export and import, and the file that Chrome keeps."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from html import escape
from itertools import groupby
from pathlib import Path

from gazebrowser.core.addresses import is_web
from gazebrowser.core.errors import InputError
from gazebrowser.core.files import read_bytes
from gazebrowser.core.json_data import json_object
from gazebrowser.core.wording import tr
from gazebrowser.profile.places import Place
from gazebrowser.text.markup import HtmlReader, Token, decode_markup

_LIMIT_MB = 50
_DEEPEST = 200
_SEPARATOR = " / "


class _Parser:
    """Collects the bookmarks and their folders from the tokens of an exported HTML file."""

    def __init__(self, tokens: Iterable[Token]) -> None:
        self.places: list[Place] = []
        self._folders: list[str] = []
        self._heading = ""
        self._url: str | None = None
        self._text: list[str] = []
        for token in tokens:
            if token.kind == "start":
                self._start(token)
            elif token.kind == "end":
                self._end(token.value)
            else:
                self._text.append(token.value[:10_000])
        self._end_link()

    def _start(self, token: Token) -> None:
        tag = token.value
        if tag in ("a", "h3", "dt", "dd", "dl"):
            self._end_link()
            self._text = []
        if tag == "a":
            self._url = token.get("href").strip()
        elif tag == "dl":
            self._folders.append(self._heading)
            self._heading = ""

    def _end(self, tag: str) -> None:
        if tag in ("a", "dl"):
            self._end_link()
        if tag == "h3":
            self._heading = self._words()
            self._text = []
        elif tag == "dl" and self._folders:
            self._folders.pop()

    def _end_link(self) -> None:
        if self._url and _is_place(self._url):
            self.places.append(
                Place(self._url, self._words(), _SEPARATOR.join(filter(None, self._folders[:20])))
            )
        self._url = None

    def _words(self) -> str:
        return " ".join("".join(self._text[:100]).split())[:300]


def _is_place(url: str) -> bool:
    """Whether the URL is a web address or a file, and not a script or a browser's own query."""
    return is_web(url) or url.startswith("file:")


def _in_chromes_tree(nodes: object, folders: tuple[str, ...] = ()) -> Iterator[Place]:
    if not isinstance(nodes, list) or len(folders) > _DEEPEST:
        return
    for node in nodes:
        if isinstance(node, dict):
            name = " ".join(str(node.get("name", ""))[:300].split())
            url = node.get("url")
            if isinstance(url, str) and _is_place(url):
                yield Place(url, name, _SEPARATOR.join(filter(None, folders[:20])))
            yield from _in_chromes_tree(node.get("children"), (*folders, name))


def read_bookmarks(path: Path) -> list[Place]:
    text = decode_markup(read_bytes(path, _LIMIT_MB), path.name)
    if isinstance(roots := json_object(text.lstrip()).get("roots"), dict):
        places = list(_in_chromes_tree(list(roots.values())))
    else:
        places = _Parser(HtmlReader(path.name).tokens(text)).places
    if not places:
        raise InputError(
            tr("{name} holds no bookmarks. Export them from the other browser as HTML.", name=path.name)
        )
    return places


def bookmarks_html(places: Iterable[Place]) -> str:
    lines = [
        "<!DOCTYPE NETSCAPE-Bookmark-file-1>",
        '<META HTTP-EQUIV="Content-Type" CONTENT="text/html; charset=UTF-8">',
        "<TITLE>Bookmarks</TITLE>",
        "<H1>Bookmarks</H1>",
        "<DL><p>",
    ]
    opened: list[str] = []
    by_folder = sorted(places, key=lambda place: place.folder.split(_SEPARATOR))
    for folder, inside in groupby(by_folder, lambda place: place.folder):
        names = folder.split(_SEPARATOR) if folder else []
        while opened != names[: len(opened)]:
            lines.append("</DL><p>")
            opened.pop()
        lines += [f"<DT><H3>{escape(name)}</H3>\n<DL><p>" for name in names[len(opened) :]]
        opened = names
        lines += [f'<DT><A HREF="{escape(place.url)}">{escape(place.title)}</A>' for place in inside]
    return "\n".join([*lines, *["</DL><p>"] * (len(opened) + 1), ""])
