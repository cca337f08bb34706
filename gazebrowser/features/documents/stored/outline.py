"""What the readers of Word's and LibreOffice's files share: XML, the numbers of lists, and the text as it grows."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple
from xml.etree.ElementTree import Element

from gazebrowser.core.archives import Archive
from gazebrowser.features.documents.stored.answers import MOST_LINKS, Answer
from gazebrowser.text.markup import parse_xml
from gazebrowser.text.numerals import NumberStyle, numeral
from gazebrowser.text.paging import Block
from gazebrowser.text.pdf_answers import OUTSIDE_ADDRESS
from gazebrowser.text.symbols import raised, with_plain_symbols
from gazebrowser.text.tables import Cell, rows_in_words

_LONGEST_XML = 60_000_000


def read_part(archive: Archive, name: str) -> Element:
    """Parses a part, and drops its namespaces, which differ between versions. A missing part is empty."""
    if name not in archive.sizes:
        return Element("missing")
    root = parse_xml(archive.read(name), name, _LONGEST_XML)
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
        element.attrib = {key.rpartition("}")[2]: value for key, value in element.attrib.items()}
    return root


def whole_number(text: str | None, usual: int) -> int:
    return int(text) if text and re.fullmatch(r"[0-9]{1,9}", text) else usual


class Level(NamedTuple):
    """How one level of a list marks its items. In `pattern`, %1 stands for the number of the first level."""

    pattern: str = "•"
    style: NumberStyle = "1"
    start: int = 1


class Counter:
    """Counts the items of one list."""

    def __init__(self) -> None:
        self._numbers: dict[int, int] = {}  # by depth

    def next_mark(self, levels: Mapping[int, Level], depth: int, restart: int | None = None) -> str:
        """Counts an item at that depth, from 0, and returns its number or bullet."""
        level = levels.get(depth, Level())
        self._numbers = {outer: number for outer, number in self._numbers.items() if outer <= depth}
        self._numbers[depth] = self._numbers.get(depth, level.start - 1) + 1 if restart is None else restart

        def written(field: re.Match[str]) -> str:
            outer = levels.get(int(field[1]) - 1, Level())
            return numeral(self._numbers.get(int(field[1]) - 1, outer.start), outer.style)

        return "◦" if level.pattern == "•" and depth else re.sub(r"%(\d)", written, level.pattern[:100])


class Look(NamedTuple):
    """The formatting that changes what a text says, or that marks a table's headings."""

    hidden: bool = False
    struck: bool = False
    raised: bool = False
    bold: bool = False


class TableCell(NamedTuple):
    """A cell before it is known whether its table holds data."""

    blocks: list[Block]
    columns: int = 1
    rows: int = 1
    is_heading: bool = False
    is_bold: bool = False


class Outline:
    """Collects what a document holds beside its running text: notes, links and remarks."""

    def __init__(self, words: Mapping[str, str]) -> None:
        self.answer = Answer("text")
        self.notes: list[Block] = []
        self.plain_letters = 0  # how many were not bold so far
        self._words = words

    def worded(self, kind: str, text: str) -> str:
        """Returns the text as that of a picture, of a comment, or as struck out."""
        return self._words[kind].replace("{text}", text.strip()) if text.strip() else ""

    def styled(self, text: str, look: Look) -> str:
        if look.hidden:
            return ""
        if not look.bold:
            self.plain_letters += len(text.strip())
        text = raised(text) if look.raised else text
        return f" {self.worded('struck', text)} " if look.struck else text

    def add_link(self, words: str, address: str) -> None:
        link = (" ".join(words.split())[:120], address)
        links = self.answer.links
        if (
            OUTSIDE_ADDRESS.match(address)
            and len(address) < 4000
            and len(links) < MOST_LINKS
            and link not in links
        ):
            links.append(link)

    def add_note(self, mark: str, blocks: Iterable[Block]) -> None:
        self.notes += lines_of(f"{mark} {' '.join(block.text for block in blocks)}")

    def add_comment(self, blocks: Iterable[Block]) -> None:
        self.notes += lines_of(self.worded("comment", " ".join(block.text for block in blocks)))

    def finished(self, headers: list[Block], body: list[Block], footers: list[Block]) -> Answer:
        """Returns the document. A letterhead is read once, and a page's number not at all."""

        def once(blocks: list[Block]) -> list[Block]:
            return [
                block for block in dict.fromkeys(blocks) if not re.fullmatch(r"\W*\d{1,3}\W*", block.text)
            ]

        self.answer.blocks = [*once(headers), *body, *self.notes, *once(footers)]
        return self.answer


def lines_of(text: str, is_heading: bool = False) -> list[Block]:
    """Returns a block for each line of a paragraph."""
    lines = (" ".join(line.split()) for line in with_plain_symbols(text).replace("\xad", "").split("\n"))
    return [Block(is_heading, line) for line in lines if line]


def table_blocks(rows: Sequence[Sequence[TableCell]]) -> list[Block]:
    """Returns a block for each row. A first row that alone is bold holds the headings."""
    is_one_row_of_texts = len(rows) == 1 and any(len(cell.blocks) > 1 for cell in rows[0])
    if is_one_row_of_texts or all(len(row) < 2 for row in rows):  # it only lays the page out
        return [block for row in rows for cell in row for block in cell.blocks]
    bold = [all(cell.is_bold for cell in row) for row in rows[:2]]
    cells = [
        [
            Cell(
                " ".join(block.text for block in cell.blocks),
                cell.is_heading or (number == 0 and bold == [True, False]),
                cell.columns,
                cell.rows,
            )
            for cell in row
        ]
        for number, row in enumerate(rows)
    ]
    return [Block(False, line) for line in rows_in_words(cells)]
