"""Reads HTML and XML from files, within limits.

Python's `html.parser` takes quadratic time on unclosed tags, and raises at `<![`, so HTML is split here.
"""

from __future__ import annotations

import html
import re
from collections.abc import Iterator
from typing import Literal, NamedTuple
from xml.etree import ElementTree

from gazebrowser.core.errors import InputError
from gazebrowser.core.files import decode
from gazebrowser.core.wording import tr

MOST_MARKS = 2_000_000  # tags, attributes and entities in one file
_LONGEST_XML = 5_000_000
# Every closing mark is optional, so a match that has begun never fails, and nothing is scanned twice.
_MARKUP = re.compile(
    r"""<(?:(/?)([a-zA-Z][^\s/>]*)((?:[^>=]+|=\s*"[^"]*"?|=\s*'[^']*'?|=){0,500})>?"""
    r"|!--.*?(?:-->|\Z)|!\[CDATA\[.*?(?:]]>|\Z)|[!?][^>]*>?)",
    re.DOTALL,
)
_ATTRIBUTE = re.compile(r"""([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"?|'([^']*)'?|(\S*)))?""")
_SELF_CLOSING = re.compile(r"""(^|[\s"'])/$""")
_RAW_TEXT_ENDS = {tag: re.compile(rf"</{tag}|\Z", re.IGNORECASE) for tag in ("script", "style")}
_DECLARED = re.compile(rb"""(?:charset|encoding)=["']?([\w-]{1,40})""", re.IGNORECASE)


class Token(NamedTuple):
    """A tag or a run of text."""

    kind: Literal["start", "end", "text"]
    value: str  # the tag in lower case, or the text
    attributes: str = ""

    def get(self, name: str) -> str:
        """Returns the value of the tag's attribute, or "" if it has none of that name."""
        if name not in self.attributes.lower():
            return ""
        found = (one for one in _ATTRIBUTE.finditer(self.attributes) if one[1].lower() == name)
        return next((_unescaped(one[2] or one[3] or one[4] or "") for one in found), "")


class HtmlReader:
    """Splits the HTML of one file, which may come in several parts."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._marks = 0

    def tokens(self, text: str) -> Iterator[Token]:
        """Yields the tags and the runs of text. Comments, scripts and styles give no text."""
        self._marks += sum(map(text.count, "<=&"))
        if self._marks > MOST_MARKS:
            raise InputError(tr("{name} is too complex to read. Use a smaller file.", name=self._name))
        place = 0
        while found := _MARKUP.search(text, place):
            if found.start() > place:
                yield Token("text", _unescaped(text[place : found.start()]))
            place = found.end()
            tag = (found[2] or "").lower()
            if tag and not found[1]:
                yield Token("start", tag, found[3])
            if tag and (found[1] or _SELF_CLOSING.search(found[3][-2:])):
                yield Token("end", tag)
            elif tag in _RAW_TEXT_ENDS and (end := _RAW_TEXT_ENDS[tag].search(text, place)):
                place = end.start()
        yield Token("text", _unescaped(text[place:]))


def decode_markup(data: bytes, name: str, fallback: str | None = None) -> str:
    """Decodes HTML or XML as Unicode, else in the encoding that it declares, else in `fallback`."""
    declared = _DECLARED.search(data[:2000])
    try:
        return decode(data, name, declared[1].decode() if declared else fallback)
    except InputError:
        return decode(data, name, fallback)


def parse_xml(data: bytes, name: str, longest: int = _LONGEST_XML) -> ElementTree.Element:
    """Parses an XML file of at most `longest` bytes. Raises ValueError or SyntaxError if it is damaged."""
    if len(data) > longest or data.count(b"<") > MOST_MARKS:
        raise InputError(tr("{name} is too complex to read. Use a smaller file.", name=name))
    text = decode_markup(data, name, "cp1252")
    if "<!ENTITY" in text:
        raise ValueError("its entities could expand without bound")
    return ElementTree.fromstring(text.lstrip())


def _unescaped(text: str) -> str:
    # int() refuses a number of thousands of digits.
    return html.unescape(re.sub(r"&#\d{12,};?", "\ufffd", text)) if "&" in text else text
