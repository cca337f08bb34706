"""Gives PDFium a font for the text of a PDF that does not hold its own.

PDFium's built-in fonts have only Western letters, and a confined process cannot open the system's.
"""

from __future__ import annotations

import ctypes
import os
import sys
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

import pypdfium2.raw as raw

_FOLDERS = ("/usr/share/fonts", "/usr/local/share/fonts", "/System/Library/Fonts", "/Library/Fonts")
# For each use, the files in the order of how many scripts they cover.
_FILES = {
    "plain": (
        "DejaVuSans.ttf",
        "Arial.ttf",
        "FreeSans.ttf",
        "LiberationSans-Regular.ttf",
        "NotoSans-Regular.ttf",
    ),
    "bold": ("DejaVuSans-Bold.ttf", "Arial Bold.ttf", "FreeSansBold.ttf", "LiberationSans-Bold.ttf"),
    "east_asian": (
        "DroidSansFallbackFull.ttf",
        "wqy-microhei.ttc",
        "NotoSansCJK-Regular.ttc",
        "Arial Unicode.ttf",
    ),
}
_USES = tuple(_FILES)
_EAST_ASIAN = {
    raw.FXFONT_SHIFTJIS_CHARSET,
    raw.FXFONT_HANGEUL_CHARSET,
    raw.FXFONT_GB2312_CHARSET,
    raw.FXFONT_CHINESEBIG5_CHARSET,
}
_BOLD_WEIGHT = 600


class SpareFonts:
    """A few of the system's fonts, read into memory while that can still be done."""

    def __init__(self) -> None:
        self._fonts: dict[str, bytes] = {}
        self._callbacks = raw.FPDF_SYSFONTINFO(version=2)
        if sys.platform == "win32":  # there, PDFium can still ask the system
            return
        paths = {
            name: Path(folder, name)
            for top in _FOLDERS
            for folder, _, names in os.walk(top)
            for name in names
        }
        for use, names in _FILES.items():
            with suppress(StopIteration, OSError):
                self._fonts[use] = next(paths[name] for name in names if name in paths).read_bytes()

    def lend_if_needed(self, pages: Iterable[Any]) -> bool:
        """Has PDFium use these fonts from now on, if its own lack a letter of the pages. Returns whether so.

        Otherwise its own look better, since they have the widths of the usual fonts.
        """
        if not self._fonts or not any(map(_lacks_letters, pages)):
            return False
        answers: dict[str, Callable[..., object]] = {
            "MapFont": self._choose,
            "GetFontData": self._copy,
        }
        kinds = dict(raw.FPDF_SYSFONTINFO._fields_)
        for name, answer in answers.items():
            setattr(self._callbacks, name, kinds[name](answer))
        raw.FPDF_SetSystemFontInfo(self._callbacks)
        return True

    def _choose(self, _: object, weight: int, _italic: int, charset: int, *_others: object) -> int | None:
        """Returns a font's handle, which is its place in `_USES` counted from 1."""
        if charset == raw.FXFONT_SYMBOL_CHARSET:
            return None
        wanted = "east_asian" if charset in _EAST_ASIAN else "bold" if weight >= _BOLD_WEIGHT else "plain"
        return next((_USES.index(use) + 1 for use in (wanted, "plain") if use in self._fonts), None)

    def _copy(self, _: object, handle: int, table: int, buffer: Any, size: int) -> int:
        """Returns the size of a font's file, and copies that into the buffer if there is room."""
        font = b"" if table else self._fonts[_USES[handle - 1]]
        if buffer and size >= len(font):
            ctypes.memmove(buffer, font, len(font))
        return len(font)


def _lacks_letters(page: Any) -> bool:
    """Whether the page has a letter that is not Western, in a font that the document does not hold."""
    text = page.get_textpage()
    for at in range(text.count_chars()):
        code = raw.FPDFText_GetUnicode(text, at)
        if 0xFF < code <= sys.maxunicode and chr(code).isalpha():
            holder = raw.FPDFText_GetTextObject(text, at)
            if holder and not raw.FPDFFont_GetIsEmbedded(raw.FPDFTextObj_GetFont(holder)):
                return True
    return False
