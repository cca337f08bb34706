"""Reads a Word document (`.docx`) as blocks of text. Tracked changes are read as accepted."""

from __future__ import annotations

import posixpath
import re
from collections.abc import Iterator, Mapping
from itertools import groupby
from typing import NamedTuple
from xml.etree.ElementTree import Element

from gazebrowser.core.archives import Archive
from gazebrowser.features.documents.stored.answers import Answer
from gazebrowser.features.documents.stored.outline import (
    Look,
    Outline,
    TableCell,
    lines_of,
    read_part,
    table_blocks,
    whole_number,
)
from gazebrowser.features.documents.stored.word_styles import Styles, is_on, value_of
from gazebrowser.text.paging import Block

_SIGNS = {"tab": " ", "ptab": " ", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
# Fallback holds a second copy of a text box, for older programs.
_UNREAD = {"del", "moveFrom", "Fallback", "pPr", "rPr", "sdtPr", "rt"}
_FOREIGN = {"altChunk", "chart", "relIds", "OLEObject"}  # inserted files, charts, diagrams and objects
_MATH_SIGNS = {"den": "/", "sup": "^"}
_LINK_FIELD = re.compile(r'HYPERLINK\s+"([^"]+)"')


class _Relation(NamedTuple):
    kind: str
    target: str  # an address, or the name of a part


def main_part(archive: Archive) -> str:
    """Returns the name of the part that holds an Office file's content."""
    parts = {one.kind: one.target for one in _relations(archive, "").values()}
    return parts.get("officeDocument", "")


def read_word(archive: Archive, part: str, words: Mapping[str, str]) -> Answer:
    return _WordReader(archive, part, Outline(words)).read()


def _relations(archive: Archive, part: str) -> dict[str, _Relation]:
    folder, name = posixpath.split(part)
    found = {}
    for one in read_part(archive, posixpath.join(folder, "_rels", f"{name}.rels")):
        target = one.get("Target", "")
        if one.get("TargetMode") != "External":
            target = posixpath.normpath(posixpath.join(folder, target)).lstrip("/")
        found[one.get("Id", "")] = _Relation(one.get("Type", "").rpartition("/")[2], target)
    return found


class _WordReader:
    """Reads the body, and then the notes, headers and footers that it names."""

    def __init__(self, archive: Archive, part: str, outline: Outline) -> None:
        self._archive = archive
        self._part = part
        self._outline = outline
        self._relations = _relations(archive, part)  # of the part that is being read
        self._parts = {one.kind: one.target for one in self._relations.values()}
        self._styles = Styles(
            *(read_part(archive, self._parts.get(kind, "")) for kind in ("styles", "numbering"))
        )
        self._note_marks: dict[tuple[str, str], str] = {}  # by the kind of note and its id

    def read(self) -> Answer:
        outline = self._outline
        (body,) = read_part(self._archive, self._part).findall("body")
        blocks = self._blocks(body)
        headers = self._margins(body, "headerReference")
        footers = self._margins(body, "footerReference")
        notes = {
            (note.tag, note.get("id", "")): self._blocks(note)
            for kind in ("footnotes", "endnotes")
            for note in self._enter(self._parts.get(kind, ""))
        }
        for key, mark in self._note_marks.items():
            outline.add_note(mark, notes.get(key, []))
        for comment in self._enter(self._parts.get("comments", "")):
            outline.add_comment(self._blocks(comment))
        return outline.finished(headers, blocks, footers)

    def _enter(self, part: str) -> Element:
        self._relations = _relations(self._archive, part) if part else {}
        root = read_part(self._archive, part)
        self._outline.answer.has_changes |= _has_changes(root)
        return root

    def _margins(self, body: Element, tag: str) -> list[Block]:
        """Returns the text of the headers or the footers that are in use."""
        self._outline.answer.has_changes |= _has_changes(body)
        relations = _relations(self._archive, self._part)
        parts = [
            relations[one.get("id", "")].target
            for section in body.iter("sectPr")
            for one in section.findall(tag)
            if one.get("id") in relations and (one.get("type") != "first" or is_on(section.find("titlePg")))
        ]
        return [block for part in dict.fromkeys(parts) for block in self._blocks(self._enter(part))]

    def _blocks(self, parent: Element) -> list[Block]:
        blocks: list[Block] = []
        for child in parent:
            if child.tag == "p":
                blocks += self._paragraph(child)
            elif child.tag == "tbl":
                blocks += self._table(child)
            elif child.tag in _FOREIGN:
                self._outline.answer.is_incomplete = True
            elif child.tag not in _UNREAD:
                blocks += self._blocks(child)
        return blocks

    def _paragraph(self, paragraph: Element) -> list[Block]:
        boxes: list[Block] = []
        pieces = list(self._pieces(paragraph, self._styles.look_of(paragraph, Look()), boxes))
        # Word splits a text into runs at will.
        text = "".join(
            self._outline.styled("".join(words for words, _ in alike), look)
            for look, alike in groupby(pieces, key=lambda piece: piece[1])
        )
        fields = "".join(one.text or "" for one in paragraph.iter("instrText"))
        for address in _LINK_FIELD.findall(fields):
            self._outline.add_link(text, address)
        if not text.strip() and any(
            paragraph.find(f"pPr/rPr/{tag}") is not None for tag in ("del", "moveFrom")
        ):
            return boxes
        mark = self._styles.next_mark(paragraph)
        is_heading = self._styles.is_heading(paragraph)
        return [*lines_of(f"{mark} {text.strip()}" if text.strip() else "", is_heading), *boxes]

    def _pieces(self, parent: Element, look: Look, boxes: list[Block]) -> Iterator[tuple[str, Look]]:
        """Yields the runs of a paragraph's text. What floats beside it is added to `boxes`."""
        for child in parent:
            if child.tag == "txbxContent":
                boxes += self._blocks(child)
            elif child.tag == "docPr":
                boxes += lines_of(self._outline.worded("picture", " ".join(child.get("descr", "").split())))
            elif child.tag in _FOREIGN:
                self._outline.answer.is_incomplete = True
            elif (text := self._text_of(child)) is not None:
                yield text, look
            elif child.tag not in _UNREAD:
                pieces = list(self._pieces(child, self._styles.look_of(child, look), boxes))
                if child.tag == "hyperlink" and (relation := self._relations.get(child.get("id", ""))):
                    place = f"#{child.get('anchor')}" if child.get("anchor") else ""
                    self._outline.add_link("".join(words for words, _ in pieces), relation.target + place)
                if pieces and child.tag in _MATH_SIGNS:
                    yield _MATH_SIGNS[child.tag], look
                yield from pieces

    def _text_of(self, element: Element) -> str | None:
        """Returns what an element of a run stands for, or None if it only holds others."""
        if element.tag == "t":
            return (element.text or "").replace("\n", " ")
        if element.tag == "sym":
            return chr(0xF000 | int(element.get("char", "20")[-2:], 16))
        if element.tag in ("footnoteReference", "endnoteReference"):
            key = (element.tag.removesuffix("Reference"), element.get("id", ""))
            return self._note_marks.setdefault(key, f"[{len(self._note_marks) + 1}]")
        if element.tag == "checkBox":
            state = element.find("checked")
            return "☑ " if is_on(element.find("default") if state is None else state) else "☐ "
        if element.tag == "ddList":
            entries = [one.get("val", "") for one in element.findall("listEntry")]
            return "".join(entries[whole_number(value_of(element, "result"), 0) :][:1])
        return _SIGNS.get(element.tag)

    def _table(self, table: Element) -> list[Block]:
        rows: list[list[TableCell]] = []
        above: dict[
            int, tuple[list[TableCell], int]
        ] = {}  # for each column, its last cell's row and place there
        for row in _within(table, "tr"):
            if row.find("trPr/del") is not None:
                continue
            column = whole_number(value_of(row, "trPr/gridBefore"), 0)
            cells = [TableCell([], column, is_bold=True)] if column else []
            for cell in _within(row, "tc"):
                columns = whole_number(value_of(cell, "tcPr/gridSpan"), 1)
                merge = cell.find("tcPr/vMerge")
                if merge is not None and merge.get("val") != "restart" and column in above:
                    first_row, place = above[column]
                    first_row[place] = first_row[place]._replace(rows=first_row[place].rows + 1)
                else:
                    above[column] = (cells, len(cells))
                    plain_before = self._outline.plain_letters
                    blocks = self._blocks(cell)
                    is_heading = is_on(row.find("trPr/tblHeader"))
                    is_bold = self._outline.plain_letters == plain_before
                    is_bold |= not rows and self._styles.has_bold_first_row(table)
                    cells.append(TableCell(blocks, columns, 1, is_heading, is_bold))
                column += columns
            rows.append(cells)
        return table_blocks(rows)


def _within(parent: Element, tag: str) -> Iterator[Element]:
    """Yields the nearest descendants with that tag. A form's controls may be wrapped around rows and cells."""
    for child in parent:
        yield from [child] if child.tag == tag else _within(child, tag)


def _has_changes(root: Element) -> bool:
    return any(one.tag in ("ins", "del", "moveFrom", "moveTo") for one in root.iter())
