"""Reads a PDF's text, links and pictures with PDFium. The file is untrusted, so only `pdf_worker` calls this."""

from __future__ import annotations

import ctypes
import io
import re
import statistics
import unicodedata
from bisect import bisect
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

import pypdfium2 as pdfium
import pypdfium2.raw as raw
from PIL import Image

from gazebrowser.text.pdf_answers import (
    LEAST_RATIO,
    MOST_LINKS,
    MOST_NAME_CHARACTERS,
    MOST_PAGES,
    MOST_RATIO,
    OUTSIDE_ADDRESS,
)
from gazebrowser.text.pdf_fonts import SpareFonts
from gazebrowser.text.pdf_forms import Edges, values_by_place
from gazebrowser.text.symbols import with_plain_symbols
from gazebrowser.text.visual_order import in_reading_order, is_right_to_left, runs_leftward

Box = list[float]  # x, y, width and height, in hundredths of the page
_MOST_CHARACTERS = 1_500_000  # the pages after these are pictures alone
_MOST_PIXELS = 20e6
_SCALE = 100_000  # PDFium maps points onto a square of this many whole units
_HYPHENS = "\x02\ufffe"  # PDFium's marks for a word that is split at the end of a line
_ITEM = re.compile(r"[•◦▪●■‣☐☑☒✓]|[–*o-] |\(?(\d{1,2}|[a-z])[.)] ")  # how an item of a list begins


class _Line(NamedTuple):
    text: str
    box: Box
    joins: bool  # its last word goes on in the next line
    follows: bool = False  # it is a form's value or the rest of a label, and stays with the line before


def describe_pdf(content: bytes, password: str) -> dict[str, Any]:
    """Returns the document's pages and blocks of text, or a `fault`: locked or damaged."""
    try:
        document = pdfium.PdfDocument(content, password or None)
        document.init_forms()
        pages = []
        lines = []
        room = _MOST_CHARACTERS
        for index in range(min(len(document), MOST_PAGES)):
            page = document[index]
            text = page.get_textpage() if room > 0 else None
            own = list(_lines(document, page, text)) if text else []
            room -= sum(len(line.text) for line in own)
            lines.append(own)
            links = [link for link in _links(document, page, text) if link[2][2] > 0] if text else []
            ratio = min(max(page.get_height() / max(page.get_width(), 1), LEAST_RATIO), MOST_RATIO)
            pages.append({"ratio": ratio, "lines": [line[:2] for line in own], "links": links[:MOST_LINKS]})
            page.close()
    except pdfium.PdfiumError as error:
        return {"fault": "locked" if error.err_code == raw.FPDF_ERR_PASSWORD else "damaged"}
    if not pages:
        return {"fault": "damaged"}
    cut = room <= 0 or len(document) > MOST_PAGES
    return {"pages": pages, "blocks": _blocks(lines), "hasForm": bool(document.get_formtype()), "cut": cut}


def draw_pages(
    content: bytes, password: str, numbers: Sequence[int], width_px: int, fonts: SpareFonts
) -> Iterator[bytes]:
    """Yields a PNG picture of each of the pages with these indexes."""
    document = pdfium.PdfDocument(content, password or None)
    if fonts.lend_if_needed(document[number] for number in numbers):
        document.close()  # it has chosen its fonts
        document = pdfium.PdfDocument(content, password or None)
    document.init_forms()
    for number in numbers:
        page = document[number]
        width, height = page.get_size()
        scale = min(width_px / width, (_MOST_PIXELS / (width * height)) ** 0.5)
        png = io.BytesIO()
        page.render(scale=scale).to_pil().save(png, "PNG", compress_level=1)
        yield png.getvalue()


def load_lazy_parts() -> None:
    """Loads what would otherwise be imported at its first use, when a confined process can open no file."""
    Image.preinit()
    "".encode("utf-16-le")  # a codec, too, is loaded from a file


def _box(page: Any, rects: Sequence[Sequence[float]]) -> Box:
    """Returns the box around rectangles in the page's own coordinates, which may be turned and cropped."""
    xs = []
    ys = []
    x = ctypes.c_int()
    y = ctypes.c_int()
    for left, bottom, right, top in rects:
        for corner in ((left, bottom), (right, top)):
            raw.FPDF_PageToDevice(page, 0, 0, _SCALE, _SCALE, 0, *corner, x, y)
            xs.append(x.value)
            ys.append(y.value)
    return [100 * value / _SCALE for value in (min(xs), min(ys), max(xs) - min(xs), max(ys) - min(ys))]


def _lines(document: Any, page: Any, text: Any) -> Iterator[_Line]:
    """Yields the page's lines in reading order, with a form's values among them."""
    count = min(text.count_chars(), _MOST_CHARACTERS)
    codes = (raw.FPDFText_GetUnicode(text, at) for at in range(count))
    whole = with_plain_symbols("".join(chr(code) if code < 0x110000 else " " for code in codes))
    whole = re.sub(r"(?<=\S) (?=\S)", lambda space: "\n" if _line_ends(text, space.start()) else " ", whole)
    leftward = is_right_to_left(whole) and runs_leftward(whole)
    values = values_by_place(document, page, text, whole)
    for start, end in pairwise([*sorted({0, *values}), len(whole)]):
        follows = start > 0 and whole[start - 1] not in "\r\n"
        for value in values.get(start, ()):
            yield _Line(value.text, _box(page, [value.edges]), joins=False, follows=follows)
            follows = True
        for found in re.compile(f"[^\r\n{_HYPHENS}]+([{_HYPHENS}])?").finditer(whole, start, end):
            if line := _line(page, text, found, leftward):
                yield line._replace(follows=start in values and found.start() == start)


def _line(page: Any, text: Any, found: re.Match[str], page_runs_leftward: bool) -> _Line | None:
    rects = [text.get_rect(at) for at in range(text.count_rects(found.start(), len(found[0])))]
    # A bullet's font is often taller than the text's.
    first_letter = next(
        (at for at, one in enumerate(found[0], found.start()) if one.isalnum()), found.start()
    )
    words = found[0]
    if is_right_to_left(words) and raw.FPDFText_GetCharAngle(text, first_letter) < 0.1:
        words = in_reading_order(_as_drawn(text, found), page_runs_leftward or runs_leftward(words))
    paired = words.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "ignore")
    words = " ".join(re.sub(f"[\0-\x1f{_HYPHENS}]", " ", paired).split())
    if not words or not rects:
        return None
    # A line's own letters may have no ascender, so the font says how high it is.
    return _Line(words, _box(page, [*rects, text.get_charbox(first_letter, loose=True)]), bool(found[1]))


def _as_drawn(text: Any, found: re.Match[str]) -> list[str]:
    """Returns a line's characters from left to right, each with its accents.

    PDFium's own order turns every stretch between two signs, and so tears addresses and numbers apart.
    """
    letters: list[tuple[float, int, Edges, str]] = []
    accents = []
    for at, character in enumerate(found[0], found.start()):
        if unicodedata.category(character) == "Mn":
            accents.append((Edges(*text.get_charbox(at)), character))
        elif raw.FPDFText_IsGenerated(text, at) != 1 and unicodedata.category(character) != "Cf":
            edges = Edges(*text.get_charbox(at, loose=True))
            # PDFium adds spaces with no width. The letters of a ligature share a place, and come as drawn.
            if edges.right > edges.left or character != " ":
                letters.append(((edges.left + edges.right) / 2, at, edges, character))
    letters.sort()
    middles = [letter[0] for letter in letters]
    drawn = [letter[3] for letter in letters]
    for edges, accent in accents if letters else ():
        middle = (edges.left + edges.right) / 2
        right = min(bisect(middles, middle), len(middles) - 1)
        drawn[min(right, max(right - 1, 0), key=lambda index: abs(middles[index] - middle))] += accent
    spaced = drawn[:1]
    for ((_, _, left, _), (_, _, edges, _)), letter in zip(pairwise(letters), drawn[1:], strict=True):
        is_apart = edges.left - left.right > 0.15 * (edges.top - edges.bottom)
        spaced += [" ", letter] if is_apart else [letter]
    return spaced


def _line_ends(text: Any, space: int) -> bool:
    """Whether a line ends at this space. PDFium at times puts a space in place of a line break."""
    before = text.get_charbox(space - 1, loose=True)
    after = text.get_charbox(space + 1, loose=True)
    return all(before[axis + 2] < after[axis] + 1 or after[axis + 2] < before[axis] + 1 for axis in (0, 1))


def _links(document: Any, page: Any, text: Any) -> Iterator[tuple[str, str, Box]]:
    """Yields the address, name and place of each link, and of each address that is only written out."""
    at = ctypes.c_int()
    link = raw.FPDF_LINK()
    rect = raw.FS_RECTF()
    taken = set()
    while raw.FPDFLink_Enumerate(page, at, ctypes.byref(link)) and raw.FPDFLink_GetAnnotRect(link, rect):
        left = rect.left
        right = rect.right
        bottom, top = sorted((rect.bottom, rect.top))
        if address := _address(document, link):
            taken.add(address.rstrip("/"))
            name = " ".join(text.get_text_bounded(left, bottom, right, top).split())
            yield address, name[:MOST_NAME_CHARACTERS], _box(page, [(left, bottom, right, top)])
    written = raw.FPDFLink_LoadWebLinks(text)
    for index in range(min(raw.FPDFLink_CountWebLinks(written), MOST_LINKS)):
        buffer = (ctypes.c_ushort * 2000)()
        sides = [ctypes.c_double() for _ in range(4)]
        raw.FPDFLink_GetURL(written, index, buffer, len(buffer))
        address = bytes(buffer).decode("utf-16-le", "ignore").partition("\0")[0]
        if (
            raw.FPDFLink_GetRect(written, index, 0, *sides)
            and OUTSIDE_ADDRESS.match(address)
            and address.rstrip("/") not in taken
        ):
            yield address, address[:MOST_NAME_CHARACTERS], _box(page, [[side.value for side in sides]])
    raw.FPDFLink_CloseWebLinks(written)


def _address(document: Any, link: Any) -> str:
    """Returns a link's outside address or `#page=N`, or "" if it leads nowhere that is allowed."""
    action = raw.FPDFLink_GetAction(link)
    if action and raw.FPDFAction_GetType(action) == raw.PDFACTION_URI:
        buffer = ctypes.create_string_buffer(4000)
        raw.FPDFAction_GetURIPath(document, action, buffer, len(buffer))
        address = buffer.value.decode(errors="replace").strip()
        address = f"https://{address}" if address.lower().startswith("www.") else address
        return address if OUTSIDE_ADDRESS.match(address) else ""
    place = raw.FPDFLink_GetDest(document, link)
    index = raw.FPDFDest_GetDestPageIndex(document, place) if place else -1
    return f"#page={index + 1}" if index >= 0 else ""


def _blocks(pages: Sequence[Sequence[_Line]]) -> list[tuple[bool, str]]:
    """Joins lines into paragraphs, each with whether it is a heading."""
    # A line counts once for each ten characters, so that the body text sets the usual height.
    heights = [line.box[3] for lines in pages for line in lines for _ in line.text[::10]]
    usual = statistics.median(heights or [1])
    blocks: list[tuple[bool, list[str]]] = []
    for lines in pages:
        widest = max((line.box[2] for line in lines), default=0)
        for before, line in zip((None, *lines), lines, strict=False):
            if before is None or _starts_block(before, line, widest):
                is_large = line.box[3] > 1.25 * usual and line.text[0] not in "•☐☑"
                blocks.append((is_large and len(line.text) < 120, []))
            blocks[-1][1].append(line.text if line.joins else f"{line.text} ")
    return [(is_heading, "".join(parts).strip()) for is_heading, parts in blocks]


def _starts_block(before: _Line, line: _Line, widest: float) -> bool:
    if before.joins or line.follows or before.text == "•":
        return False
    if before.follows or _ITEM.match(line.text):
        return True
    return not _goes_on(before.box, line.box, widest, before.text)


def _goes_on(above: Box, below: Box, widest: float, words: str) -> bool:
    """Whether the line below belongs to the same paragraph as the line above, which holds `words`."""
    _, above_y, above_width, above_height = above
    _, below_y, _, below_height = below
    is_next_line = -0.5 * above_height < below_y - above_y < 1.7 * above_height
    has_same_size = 0.8 < below_height / max(above_height, 1e-6) < 1.25
    is_full = above_width > 0.75 * widest
    is_unfinished = len(words) > 30 and not words.endswith((".", ":", "!", "?"))
    return is_next_line and has_same_size and (is_full or is_unfinished)
