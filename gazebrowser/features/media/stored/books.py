"""Reads an EPUB or a text file as blocks of plain text."""

from __future__ import annotations

import posixpath
import re
from collections.abc import Iterable
from pathlib import Path, PurePath
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree.ElementTree import Element

from gazebrowser.core.archives import Archive, open_archive
from gazebrowser.core.errors import InputError
from gazebrowser.core.files import read_bytes
from gazebrowser.core.wording import tr
from gazebrowser.text.code_pages import read_any_text
from gazebrowser.text.markup import HtmlReader, Token, decode_markup, parse_xml
from gazebrowser.text.paging import Block
from gazebrowser.text.symbols import raised

_FILE_LIMIT_MB = 100
_MARKUP_LIMIT_MB = 60
_TEXT_LIMIT_MB = 20
_MOST_LINES = 1_000_000
_HEADINGS = {f"h{level}" for level in range(1, 7)}
_BLOCK_TAGS = {*_HEADINGS, "p", "div", "li", "tr", "blockquote", "section", "dd", "dt", "pre", "body"}
_HIDDEN_TAGS = {"head", "script", "style", "nav", "svg"}


class Book(NamedTuple):
    """A title and its blocks of text."""

    title: str
    blocks: list[Block]


class _Chapter:
    """Turns the HTML tokens of one chapter into blocks of text."""

    def __init__(self, tokens: Iterable[Token]) -> None:
        self.blocks: list[Block] = []
        self._parts: list[str] = []
        self._skipping = ""  # the hidden tag whose content is being skipped
        self._depth = 0  # how many tags of that name are open
        self._numbers: list[int | None] = []  # the next number of each open list; None for bullets
        self._mark = ""  # of the item whose text is still to come
        previous = ("", "")
        for token in tokens:
            if token.kind == "start":
                self._start(token)
            elif token.kind == "end":
                self._end(token.value)
            elif not self._skipping:
                self._parts.append(raised(token.value) if previous == ("start", "sup") else token.value)
            previous = token[:2]
        self._flush(is_heading=False)

    def _start(self, token: Token) -> None:
        tag = token.value
        if self._skipping:
            if tag == self._skipping:
                self._depth += 1
        elif tag in _HIDDEN_TAGS or "pagebreak" in token.get("epub:type"):
            self._skipping = tag
            self._depth = 1
        elif tag in _BLOCK_TAGS:
            self._flush(is_heading=False)
            if tag == "li" and self._numbers and (number := self._numbers[-1]) is not None:
                self._mark = f"{number}. "
                self._numbers[-1] = number + 1
        elif tag in ("ol", "ul"):
            start = token.get("start")
            first = int(start) if re.fullmatch(r"[0-9]{1,9}", start) else 1
            self._numbers.append(first if tag == "ol" else None)
        elif tag in ("br", "td", "th"):
            self._parts.append(" ")

    def _end(self, tag: str) -> None:
        if self._skipping:
            if tag == self._skipping:
                self._depth -= 1
            if self._depth == 0:
                self._skipping = ""
        elif tag in _BLOCK_TAGS:
            self._flush(tag in _HEADINGS)
        elif tag in ("ol", "ul"):
            del self._numbers[-1:]

    def _flush(self, is_heading: bool) -> None:
        if text := _tidied("".join(self._parts)):
            self.blocks.append(Block(is_heading, self._mark + text))
            self._mark = ""
        self._parts = []


def _tidied(text: str) -> str:
    """Returns the text with single spaces.

    It works in pieces, since splitting it whole takes ten times its memory.
    """
    pieces = (" ".join(found[0].split()) for found in re.finditer(r"(?s).{1,100000}\S*", text))
    return " ".join(filter(None, pieces))


def read_book(path: Path) -> Book:
    """Reads an EPUB or a text file. Raises InputError if it holds no text that can be read."""
    book = _epub(path) if path.suffix.lower() == ".epub" else _plain(path)
    if not book.blocks:
        raise InputError(tr("{name} holds nothing that can be used.", name=path.name))
    return book


def _plain(path: Path) -> Book:
    text = read_any_text(path, _TEXT_LIMIT_MB).strip()
    if text.count("\n") > _MOST_LINES:
        raise InputError(tr("{name} has more than {count} lines.", name=path.name, count=_MOST_LINES))
    # Empty lines part the paragraphs, if there are any. Otherwise each line is one.
    paragraphs = re.split(r"\n\s*\n", text) if re.search(r"\n\s*\n", text) else text.split("\n")
    return Book(path.stem, [Block(False, _tidied(one)) for one in paragraphs if one.strip()])


def _epub(path: Path) -> Book:
    with open_archive(read_bytes(path, _FILE_LIMIT_MB), path.name, _MARKUP_LIMIT_MB) as archive:
        return epub_in(archive, path.name)


def epub_in(archive: Archive, name: str) -> Book:
    """Reads the EPUB in an open archive."""
    container = parse_xml(archive.read("META-INF/container.xml"), name)
    package_name = container.findall(".//{*}rootfile")[0].attrib["full-path"]
    package = parse_xml(archive.read(package_name), name)
    parts = _chapters(package, posixpath.dirname(package_name))
    archive.expect(sum(archive.sizes[part] for part in parts))
    reader = HtmlReader(name)
    blocks = list[Block]()
    letters = 0
    for data in map(archive.read, parts):
        if b"<" not in data[:200]:
            raise ValueError("it is encrypted")
        chapter = _Chapter(reader.tokens(decode_markup(data, name, "cp1252"))).blocks
        blocks += chapter
        letters += sum(len(block.text) for block in chapter)
        if letters > _TEXT_LIMIT_MB * 1e6:
            raise InputError(
                tr("{name} holds more than {count} MB of text.", name=name, count=_TEXT_LIMIT_MB)
            )
    return Book((package.findtext(".//{*}title") or PurePath(name).stem).strip()[:300], blocks)


def _chapters(package: Element, folder: str) -> list[str]:
    """Returns the chapters' names in the archive, in reading order. Pictures among them are left out."""
    items = {item.attrib["id"]: item.attrib for item in package.iterfind(".//{*}manifest/{*}item")}
    order = [items[item.attrib["idref"]] for item in package.iterfind(".//{*}spine/{*}itemref")]
    return [
        posixpath.normpath(posixpath.join(folder, unquote(item["href"])))
        for item in order
        if not item.get("media-type", "").startswith("image/")
    ]
