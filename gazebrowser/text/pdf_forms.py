"""Reads what was entered in a PDF's form, and finds each value's place in the page's text."""

from __future__ import annotations

import ctypes
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, NamedTuple

import pypdfium2.raw as raw

from gazebrowser.text.visual_order import is_right_to_left

_MOST_ANNOTATIONS = 1000  # on a page
_MOST_CHARACTERS = 20_000  # of a page, that are searched for labels
_LONGEST_VALUE_BYTES = 40_000
_PASSWORD_FLAG = 1 << 13
_TICKS = (raw.FPDF_FORMFIELD_CHECKBOX, raw.FPDF_FORMFIELD_RADIOBUTTON)
_WRITTEN = (raw.FPDF_FORMFIELD_TEXTFIELD, raw.FPDF_FORMFIELD_COMBOBOX, raw.FPDF_FORMFIELD_LISTBOX)
_UNSEEN = raw.FPDF_ANNOT_FLAG_HIDDEN | raw.FPDF_ANNOT_FLAG_NOVIEW
_TICKED = "☑"
_NOT_TICKED = "☐"


class Edges(NamedTuple):
    """A rectangle in the page's own coordinates, which grow upwards."""

    left: float
    bottom: float
    right: float
    top: float

    @property
    def middle(self) -> float:
        return (self.bottom + self.top) / 2


class Value(NamedTuple):
    """What a field shows, or what was typed onto the page."""

    text: str
    edges: Edges


def values_by_place(document: Any, page: Any, text: Any, characters: str) -> dict[int, list[Value]]:
    """Returns the page's values, each under the index of the character that it is read before."""
    values = sorted(_values(document, page), key=lambda value: (-value.edges.top, value.edges.left))
    if not values:
        return {}
    letters = {
        at: Edges(*text.get_charbox(at, loose=True))
        for at, character in enumerate(characters[:_MOST_CHARACTERS])
        if character.isprintable() and character not in " _.…"
    }
    places: dict[int, list[Value]] = {}
    for value in values:
        places.setdefault(_place_of(value, letters, characters), []).append(value)
    return places


def _place_of(value: Value, letters: dict[int, Edges], characters: str) -> int:
    """Returns the index after the value's label. A tick box comes before its label instead."""
    left, bottom, right, top = value.edges
    row = {at: edges for at, edges in letters.items() if max(bottom, top - 30) <= edges.middle <= top}
    on_left = max((at for at in row if row[at].left < left), key=lambda at: row[at].left, default=None)
    on_right = min((at for at in row if row[at].right > right), key=lambda at: row[at].left, default=None)
    leftward = is_right_to_left("".join(characters[at] for at in row))
    before, after = (on_right, on_left) if leftward else (on_left, on_right)
    if value.text in (_TICKED, _NOT_TICKED) and after is not None:
        gap = max(row[after].left - right, left - row[after].right)
        if gap < 1.5 * (top - bottom) or before is None:
            return after
    if before is not None:
        return before + 1
    above = [at for at, edges in letters.items() if edges.middle > top and edges.left < right]
    lowest = min((letters[at].middle for at in above), default=0)
    return max((at + 1 for at in above if letters[at].middle < lowest + 3), default=0)


def _values(document: Any, page: Any) -> Iterator[Value]:
    rect = raw.FS_RECTF()
    for index in range(min(raw.FPDFPage_GetAnnotCount(page), _MOST_ANNOTATIONS)):
        if not (annotation := raw.FPDFPage_GetAnnot(page, index)):
            continue
        shows = not raw.FPDFAnnot_GetFlags(annotation) & _UNSEEN and raw.FPDFAnnot_GetRect(annotation, rect)
        words = " ".join(_text_of(document.formenv, annotation).split()) if shows else ""
        raw.FPDFPage_CloseAnnot(annotation)
        if words:
            left, right = sorted((rect.left, rect.right))
            bottom, top = sorted((rect.bottom, rect.top))
            yield Value(words, Edges(left, bottom, right, top))


def _text_of(form: Any, annotation: Any) -> str:
    kind = raw.FPDFAnnot_GetSubtype(annotation)
    if kind == raw.FPDF_ANNOT_FREETEXT:
        return _string(partial(raw.FPDFAnnot_GetStringValue, annotation, b"Contents"))
    if kind != raw.FPDF_ANNOT_WIDGET or not form:
        return ""
    field = raw.FPDFAnnot_GetFormFieldType(form, annotation)
    if field in _TICKS:
        return _TICKED if raw.FPDFAnnot_IsChecked(form, annotation) else _NOT_TICKED
    if field not in _WRITTEN or raw.FPDFAnnot_GetFormFieldFlags(form, annotation) & _PASSWORD_FLAG:
        return ""
    # A list stores a code for its choice, and shows a label.
    chosen = [
        _string(partial(raw.FPDFAnnot_GetOptionLabel, form, annotation, option))
        for option in range(min(raw.FPDFAnnot_GetOptionCount(form, annotation), _MOST_ANNOTATIONS))
        if raw.FPDFAnnot_IsOptionSelected(form, annotation, option)
    ]
    return ", ".join(chosen) or _string(partial(raw.FPDFAnnot_GetFormFieldValue, form, annotation))


def _string(fill: Callable[[Any, int], int]) -> str:
    """Returns the text that one of PDFium's functions writes into a buffer."""
    size = min(fill(None, 0), _LONGEST_VALUE_BYTES)
    buffer = (ctypes.c_ushort * (size // 2 + 1))()
    fill(buffer, size)
    return bytes(buffer).decode("utf-16-le", "ignore").partition("\0")[0]
