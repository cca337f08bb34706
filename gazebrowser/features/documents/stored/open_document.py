"""Reads an OpenDocument text (`.odt`) as blocks of text. Tracked changes are read as accepted."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from xml.etree.ElementTree import Element

from gazebrowser.core.archives import Archive
from gazebrowser.features.documents.stored.answers import Answer
from gazebrowser.features.documents.stored.outline import (
    Counter,
    Level,
    Look,
    Outline,
    TableCell,
    lines_of,
    read_part,
    table_blocks,
    whole_number,
)
from gazebrowser.text.numerals import style_named
from gazebrowser.text.paging import Block

_SIGNS = {"s": " ", "tab": " ", "line-break": "\n"}
_FLOATING = {"frame", "custom-shape", "rect", "ellipse", "g", "control"}
_UNREAD = {"tracked-changes", "forms", "number", "hidden-text", "ruby-text", "script", "page-number"}
_LONGEST_CHAIN = 20  # of styles that are based on each other
_MOST_REPEATS = 50  # of a cell


@dataclass(frozen=True)
class _List:
    """The list that some items are in."""

    style: str
    depth: int
    counter: Counter


def read_open_document(archive: Archive, words: Mapping[str, str]) -> Answer:
    content = read_part(archive, "content.xml")
    styles = read_part(archive, "styles.xml")
    outline = Outline(words)
    reader = _Reader(outline, styles, content)
    (body,) = content.findall("body/text")
    outline.answer.has_changes = body.find(".//changed-region") is not None

    def margins(side: str) -> list[Block]:
        parts = (part for page in styles.iter("master-page") for part in page if part.tag.startswith(side))
        return [block for part in parts if part.get("display") != "false" for block in reader.blocks(part)]

    return outline.finished(margins("header"), reader.blocks(body), margins("footer"))


class _Reader:
    """Reads the elements of one document, and counts its lists."""

    def __init__(self, outline: Outline, styles: Element, content: Element) -> None:
        self._outline = outline
        parts = (styles, content)
        self._styles = {one.get("name"): one for part in parts for one in part.iter("style")}
        self._levels = {one.get("name"): _levels(one) for part in parts for one in part.iter("list-style")}
        self._heading_levels = {
            depth: level for one in styles.iter("outline-style") for depth, level in _levels(one).items()
        }
        self._controls = {one.get("id"): one for forms in content.iter("forms") for one in forms.iter()}
        self._heading_counter = Counter()
        self._counters: defaultdict[str, Counter] = defaultdict(Counter)  # by a list's style, and by its id

    def blocks(self, parent: Element, within: _List | None = None) -> list[Block]:
        blocks: list[Block] = []
        for child in parent:
            if child.tag in ("p", "h"):
                blocks += self._paragraph(child, is_item=within is not None)
            elif child.tag == "list":
                blocks += self._list(child, within)
            elif child.tag == "table":
                blocks += table_blocks(list(self._rows(child, are_headings=False)))
            elif child.tag in ("desc", "title") and parent.tag == "frame":
                blocks += lines_of(self._outline.worded("picture", child.text or ""))
            elif child.tag in ("object", "object-ole"):
                self._outline.answer.is_incomplete = True
            elif child.tag not in _UNREAD and child.get("display") != "none":
                blocks += self.blocks(child)
        return blocks

    def _paragraph(self, paragraph: Element, is_item: bool) -> list[Block]:
        boxes: list[Block] = []
        text = self._text(paragraph, Look(), boxes)
        if paragraph.tag == "h" and not is_item and paragraph.get("is-list-header") != "true":
            depth = whole_number(paragraph.get("outline-level"), 1) - 1
            if depth in self._heading_levels and text.strip():
                text = f"{self._heading_counter.next_mark(self._heading_levels, depth)} {text}"
        is_title = any(style.get("name") == "Title" for style in self._chain(paragraph))
        return [*lines_of(text, paragraph.tag == "h" or is_title), *boxes]

    def _text(self, element: Element, outer: Look, boxes: list[Block]) -> str:
        """Returns a paragraph's text. What floats beside it is added to `boxes`."""
        outline = self._outline
        look = self._look_of(element, outer)
        parts = [outline.styled((element.text or "").replace("\n", " "), look)]
        for child in element:
            if child.tag == "note":
                parts.append(mark := f"[{child.findtext('note-citation', '')}]")
                outline.add_note(mark, self.blocks(child))
            elif child.tag == "annotation":
                outline.add_comment(self.blocks(child))
            elif child.tag == "control":
                parts.append(_entered(self._controls.get(child.get("control"))))
            elif child.tag in _FLOATING:
                boxes += self.blocks(child)
            elif child.tag not in _UNREAD:
                parts.append(_SIGNS.get(child.tag) or self._text(child, look, boxes))
                if child.tag == "a":
                    outline.add_link(parts[-1], child.get("href", ""))
            parts.append(outline.styled((child.tail or "").replace("\n", " "), look))
        return "".join(parts)

    def _list(self, element: Element, outer: _List | None) -> list[Block]:
        style = element.get("style-name") or (outer.style if outer else "")
        if outer is not None:
            counter = outer.counter
        elif element.get("continue-list") or element.get("continue-numbering") == "true":
            counter = self._counters[element.get("continue-list") or style]
        else:
            counter = Counter()
        self._counters[style] = counter
        self._counters[element.get("id", style)] = counter
        own = _List(style, outer.depth + 1 if outer else 0, counter)
        blocks: list[Block] = []
        for item in element:
            mark = ""
            if item.tag == "list-item" and len(item) and item[0].tag != "list":
                restart = whole_number(item.get("start-value"), 1) if item.get("start-value") else None
                mark = counter.next_mark(self._levels.get(style, {}), own.depth, restart)
            inner = self.blocks(item, own)
            blocks += [Block(one.is_heading, f"{mark} {one.text}".strip()) for one in inner[:1]] + inner[1:]
        return blocks

    def _rows(self, parent: Element, are_headings: bool) -> Iterator[list[TableCell]]:
        for child in parent:
            if child.tag == "table-row":
                yield [one for cell in child.findall("table-cell") for one in self._cells(cell, are_headings)]
            else:
                yield from self._rows(child, child.tag == "table-header-rows")

    def _cells(self, cell: Element, is_heading: bool) -> list[TableCell]:
        plain_before = self._outline.plain_letters
        blocks = self.blocks(cell)
        columns, rows = (whole_number(cell.get(f"number-{way}-spanned"), 1) for way in ("columns", "rows"))
        repeats = min(whole_number(cell.get("number-columns-repeated"), 1), _MOST_REPEATS)
        return [
            TableCell(blocks, columns, rows, is_heading, self._outline.plain_letters == plain_before)
        ] * repeats

    def _look_of(self, element: Element, outer: Look) -> Look:
        settings: dict[str, str] = {}
        for style in self._chain(element):
            for properties in style.findall("text-properties"):
                settings = {**properties.attrib, **settings}
        position = settings.get("text-position", "0")
        return Look(
            hidden=settings.get("display", "none" if outer.hidden else "") == "none",
            struck=settings.get("text-line-through-style", "solid" if outer.struck else "none") != "none",
            raised=outer.raised or not position.startswith(("0", "sub", "-")),
            bold=settings.get("font-weight", "bold" if outer.bold else "") == "bold",
        )

    def _chain(self, element: Element) -> Iterator[Element]:
        name = element.get("style-name")
        for _ in range(_LONGEST_CHAIN):
            if name is None or (style := self._styles.get(name)) is None:
                return
            yield style
            name = style.get("parent-style-name")


def _levels(style: Element) -> dict[int, Level]:
    levels = {}
    for level in style:
        number = min(whole_number(level.get("level"), 1), 9)
        shown = range(max(number - whole_number(level.get("display-levels"), 1), 0) + 1, number + 1)
        if form := level.get("num-format"):
            fields = ".".join(f"%{one}" for one in shown)
            pattern = f"{level.get('num-prefix', '')}{fields}{level.get('num-suffix', '')}"
            levels[number - 1] = Level(pattern, style_named(form), whole_number(level.get("start-value"), 1))
        else:
            levels[number - 1] = Level("•" if form is None else "")
    return levels


def _entered(control: Element | None) -> str:
    """Returns what a form's control shows, unless that is a password."""
    if control is None or control.tag == "password" or control.get("echo-char"):
        return ""
    if control.tag in ("checkbox", "radio"):
        is_ticked = control.get("current-state") == "checked" or control.get("current-selected") == "true"
        return f" {'☑' if is_ticked else '☐'} {control.get('label', '')} "
    chosen = (one.get("label", "") for one in control if one.get("current-selected") == "true")
    return f" {control.get('current-value') or ', '.join(chosen)} "
