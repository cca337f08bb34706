"""Colours, type and the few shapes that everything is drawn from. All text is drawn as plain text."""

from __future__ import annotations

import importlib.util
import json
import unicodedata
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import Literal, NewType, get_args

from PyQt6.QtCore import QPointF, QRectF, Qt
from PyQt6.QtGui import (
    QBrush,
    QColor,
    QFont,
    QFontDatabase,
    QFontMetricsF,
    QPainter,
    QPen,
    QPixmap,
    QTextLayout,
    QTextOption,
    QTransform,
)

from gazebrowser.core.geometry import Rect
from gazebrowser.core.hook import Hook
from gazebrowser.core.resources import resource

# The colours that tell things apart. None is red, which is kept for what is urgent.
Hue = Literal["blue", "teal", "green", "amber", "orange", "rose", "plum"]
HUES: tuple[Hue, ...] = get_args(Hue)
# The keys of `colours` in each file of `assets/themes`.
ColourRole = Literal[
    "ground",
    "panel",
    "card",
    "line",
    "ink",
    "soft_ink",
    "dim_ink",  # for very large type only
    "flash",  # a lit P300 cell, which stays bright at night
    "faint",
    "accent",
    "on_accent",
    "main",  # the face of the main action, which is large and must not glare
    "on_main",
    "tint",
    "notice",
    "on_notice",
    "danger",  # urgent: the call for help, or a signal that has failed
    "caution",  # think first: removing, quitting
    "good",
    Hue,
]
HexColour = NewType("HexColour", str)  # "#rrggbb", for a colour that is the same in every theme
Colour = ColourRole | HexColour | QColor
Align = Literal["centre", "start", "end"]
# The first three are in `assets/fonts`. The system's serve the other scripts, as in a page's title.
_FAMILIES = [
    "Atkinson Hyperlegible Next",
    "Noto Sans Greek",
    "Noto Sans Hebrew",
    "Segoe UI",
    "Helvetica Neue",
    "Noto Sans",
    "DejaVu Sans",
]
# hears each text that had to be cut short, so that a test can prove there is none
text_cut: Hook[[str]] = Hook()
_LEAST_TEXT_PX = 11
_LINE_HEIGHT = 1.28
_ANY_NUMBER = 999  # of lines
_SHORT_LINE_SHARE = 0.25  # of the width
_NARROWER_SHARE = 0.8
_Align = Qt.AlignmentFlag


@cache
def _icon_family() -> tuple[str, dict[str, str]]:
    """Loads the icon font. Returns its family, and each icon's code in hexadecimal."""
    # Importing QtAwesome would load a dozen fonts at every start.
    spec = importlib.util.find_spec("qtawesome")
    assert spec is not None and spec.submodule_search_locations
    folder = Path(*spec.submodule_search_locations, "fonts")
    font = QFontDatabase.addApplicationFont(str(next(folder.glob("materialdesignicons6-webfont-*.ttf"))))
    codes = json.loads(next(folder.glob("materialdesignicons6-webfont-charmap-*.json")).read_bytes())
    return QFontDatabase.applicationFontFamilies(font)[0], codes


def has_icon(name: str) -> bool:
    return name in _icon_family()[1]


def glyph(name: str) -> str:
    """Returns the character that shows the icon in `icon_font`."""
    return chr(int(_icon_family()[1][name], 16))


def icon_font(size_px: float) -> QFont:
    font = QFont(_icon_family()[0])
    font.setPixelSize(max(1, round(size_px)))
    return font


def qrect(rect: Rect) -> QRectF:
    return QRectF(*rect)


@cache
def _theme(name: str) -> tuple[dict[str, QColor], float]:
    theme = json.loads(resource("assets", "themes", f"{name}.json").read_bytes())
    return {role: QColor(value) for role, value in theme["colours"].items()}, theme["border_px"]


@cache
def _load_typefaces() -> None:
    for path in sorted(resource("assets", "fonts").glob("*.ttf")):
        QFontDatabase.addApplicationFont(str(path))


@lru_cache(maxsize=128)
def font_of(size_px: int, bold: bool = False) -> QFont:
    _load_typefaces()
    font = QFont(_FAMILIES)
    font.setPixelSize(max(1, size_px))
    font.setWeight(QFont.Weight.Bold if bold else QFont.Weight.Normal)
    return font


@lru_cache(maxsize=2048)
def _wrapped(text: str, size_px: int, bold: bool, width: int, most_lines: int) -> tuple[str, ...]:
    """Breaks the text into lines. The last one that is allowed ends with an ellipsis if text is left over."""
    font = font_of(size_px, bold)
    text = text[:4000].replace("\n", "\u2028")
    units = text.encode("utf-16-le", "replace")
    layout = QTextLayout(text, font)
    option = QTextOption()
    option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    layout.setTextOption(option)
    layout.beginLayout()
    lines: list[str] = []
    marks: list[str] = []
    paragraphs = text.split("\u2028")
    while (line := layout.createLine()).isValid():
        line.setLineWidth(width)
        start = 2 * line.textStart()
        end = 2 * (line.textStart() + line.textLength())
        breaks_before = units[:start].decode("utf-16-le", "replace").count("\u2028")
        marks.append(_direction_mark(paragraphs[breaks_before]))
        if len(lines) == most_lines - 1:
            rest = units[start:].decode("utf-16-le", "replace").replace("\u2028", " ")
            lines.append(QFontMetricsF(font).elidedText(rest.strip(), Qt.TextElideMode.ElideRight, width + 1))
            break
        lines.append(units[start:end].decode("utf-16-le", "replace").strip())
    layout.endLayout()
    # Each line is drawn alone, and would take its direction from its own first letter, not its paragraph's.
    marked = zip(lines, marks, strict=True)
    return tuple(line if _direction_mark(line) == mark else mark + line for line, mark in marked)


@lru_cache(maxsize=2048)
def _balanced(text: str, size_px: int, bold: bool, width: int) -> tuple[str, ...]:
    """Breaks each paragraph into as few lines as fit, so that no last line holds only a word or two."""
    metrics = QFontMetricsF(font_of(size_px, bold))
    balanced: list[str] = []
    for paragraph in text.split("\n"):
        lines = _wrapped(paragraph, size_px, bold, width, _ANY_NUMBER) or ("",)
        if len(lines) > 1 and metrics.horizontalAdvance(lines[-1]) < _SHORT_LINE_SHARE * width:
            narrower = _wrapped(paragraph, size_px, bold, int(_NARROWER_SHARE * width), _ANY_NUMBER)
            keeps_words_whole = len(" ".join(narrower).split()) == len(" ".join(lines).split())
            if len(narrower) == len(lines) and keeps_words_whole:
                lines = narrower
        balanced += lines
    return tuple(balanced)


def _direction_mark(text: str) -> str:
    """Returns the invisible mark for the direction of the text's first letter."""
    kinds = (unicodedata.bidirectional(character) for character in text)
    return "\u200e" if next((kind for kind in kinds if kind in ("L", "R", "AL")), "L") == "L" else "\u200f"


@lru_cache(maxsize=2048)
def _fitting_size(text: str, size_px: int, bold: bool, width: int) -> int:
    """Returns the size in pixels, made a little smaller if that keeps the longest word whole."""
    metrics = QFontMetricsF(font_of(size_px, bold))
    widest = max((metrics.horizontalAdvance(word) for word in text[:200].split()), default=0)
    return size_px if widest <= width or widest > 2 * width else int(size_px * (width - 2) / widest)


@lru_cache(maxsize=2048)
def _fit_into_box(
    text: str, size_px: int, bold: bool, width: int, height: int, shrinks: bool
) -> tuple[int, tuple[str, ...], bool]:
    """Returns the size and the lines for a box, and whether they hold all of the text."""
    first = _fitting_size(text, size_px, bold, width)
    least = min(first, max(_LEAST_TEXT_PX, size_px // 2)) if shrinks else first
    for size in (*range(first, least, -max(1, first // 12)), least):
        most_lines = max(1, int(height / (size * _LINE_HEIGHT)))
        if len(lines := _wrapped(text, size, bold, width, most_lines + 1)) <= most_lines:
            return size, lines, True
    size = (first + least) // 2
    return size, _wrapped(text, size, bold, width, max(1, int(height / (size * _LINE_HEIGHT)))), False


@dataclass(frozen=True)
class Look:
    """A theme at one size, with the drawing calls that use it."""

    theme: str
    degree: float  # one degree of visual angle, in pixels
    text_scale: float = 1.0
    right_to_left: bool = False

    @property
    def em(self) -> float:
        """The size of ordinary text."""
        return 0.53 * self.degree * self.text_scale

    @property
    def gap(self) -> float:
        """Half the space between two cards."""
        return round(0.12 * self.degree)

    @property
    def radius(self) -> float:
        return 0.42 * self.degree

    def colour(self, role: Colour) -> QColor:
        """Returns the theme's colour for a role, or a copy of the given colour."""
        return QColor(_theme(self.theme)[0].get(role, role) if isinstance(role, str) else role)

    def line_height(self, size: float = 1.0) -> float:
        return self.em * size * _LINE_HEIGHT

    def fill(self, painter: QPainter, rect: Rect, role: Colour) -> None:
        painter.fillRect(qrect(rect), self.colour(role))

    def card(
        self,
        painter: QPainter,
        rect: Rect,
        fill: Colour | None = "card",
        border: Colour | None = "line",
        width: float = 0,
        radius: float = 0,
    ) -> None:
        """Draws a rounded rectangle. A `width` or a `radius` of 0 gives the theme's own."""
        radius = radius or self.radius
        width = width or _theme(self.theme)[1]
        painter.setPen(QPen(self.colour(border), width) if border else QPen(Qt.PenStyle.NoPen))
        painter.setBrush(self.colour(fill) if fill else Qt.BrushStyle.NoBrush)
        painter.drawRoundedRect(qrect(rect.inset(width / 2)), radius, radius)

    def raised_card(
        self, painter: QPainter, rect: Rect, fill: Colour = "card", border: Colour = "line", width: float = 0
    ) -> None:
        """Draws a card with a thicker lower edge, which is the sign of something that can be chosen."""
        lip = max(2, round(0.06 * self.degree))
        foot = rect.split_top(max(lip, rect.height - 2 * self.radius - lip))[1]
        self.card(painter, foot, border, None)
        self.card(painter, rect._replace(height=rect.height - lip), fill, border, width)

    def disc(self, painter: QPainter, rect: Rect, fill: Colour) -> None:
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(self.colour(fill))
        painter.drawEllipse(qrect(rect))

    def mirrored(self, rect: Rect, within: Rect) -> Rect:
        """Returns `rect`, or its mirror image in `within` if the language runs from right to left."""
        return rect._replace(x=within.x + within.right - rect.right) if self.right_to_left else rect

    def icon(self, painter: QPainter, rect: Rect, name: str, role: Colour = "ink") -> None:
        painter.setFont(icon_font(min(rect.width, rect.height)))
        painter.setPen(self.colour(role))
        painter.drawText(qrect(rect), _Align.AlignCenter | Qt.TextFlag.TextDontClip, glyph(name))

    def picture(self, painter: QPainter, rect: Rect, picture: QPixmap, from_top: bool = True) -> None:
        """Fills a rounded `rect` from the picture's top or its middle, keeping its proportions."""
        scale = max(rect.width / picture.width(), rect.height / picture.height())
        left = rect.centre.x - scale * picture.width() / 2
        top = rect.y if from_top else rect.centre.y - scale * picture.height() / 2
        brush = QBrush(picture)
        scale *= picture.devicePixelRatio()  # a brush shrinks its picture by that ratio
        brush.setTransform(QTransform(scale, 0, 0, scale, left, top))
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(brush)
        painter.drawRoundedRect(qrect(rect), 0.7 * self.radius, 0.7 * self.radius)

    def whole_picture(self, painter: QPainter, rect: Rect, picture: QPixmap) -> None:
        """Draws all of the picture in the middle of `rect`, as large as fits."""
        scale = min(rect.width / picture.width(), rect.height / picture.height())
        place = Rect.around(rect.centre, scale * picture.width(), scale * picture.height())
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        painter.drawPixmap(qrect(place), picture, QRectF(picture.rect()))

    def text_width(self, text: str, size: float = 1.0, bold: bool = False) -> float:
        return QFontMetricsF(font_of(round(self.em * size), bold)).horizontalAdvance(text)

    def text_height(
        self, text: str, width: float, size: float = 1.0, bold: bool = False, most_lines: int = 99
    ) -> float:
        if not text:
            return 0
        size_px = _fitting_size(text, round(self.em * size), bold, int(width))
        lines = _wrapped(text, size_px, bold, int(width), most_lines)
        return len(lines) * size_px * _LINE_HEIGHT + 1

    def text(
        self,
        painter: QPainter,
        rect: Rect,
        text: str,
        size: float = 1.0,
        role: Colour = "ink",
        bold: bool = False,
        align: Align = "centre",
        top: bool = False,
        shrinks: bool = True,
    ) -> None:
        """Draws text in a box, wrapped and if need be shrunk.

        Only a text that is too long for both, such as a page's, ends with an ellipsis.
        """
        size_px, lines, whole = _fit_into_box(
            text, round(self.em * size), bold, int(rect.width), int(rect.height + 1), shrinks
        )
        step = size_px * _LINE_HEIGHT
        if shrinks and not whole:
            text_cut(text)
        if whole and align == "centre" and len(lines) > 1:
            lines = _balanced(text, size_px, bold, int(rect.width))
        font = font_of(size_px, bold)
        metrics = QFontMetricsF(font)
        painter.setFont(font)
        painter.setPen(self.colour(role))
        if align == "centre":
            share = 0.5  # of a line's spare width, which goes to its left
        else:
            at_right = align == ("start" if self.right_to_left else "end")
            share = 1.0 if at_right else 0.0
        y = rect.y if top else rect.centre.y - step * len(lines) / 2
        baseline = y + (step + metrics.capHeight()) / 2
        for index, line in enumerate(lines):
            x = rect.x + share * (rect.width - metrics.horizontalAdvance(line))
            painter.drawText(QPointF(x, baseline + index * step), line)
