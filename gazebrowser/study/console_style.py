"""Gives the ordinary widgets of the experimenter's window the product's colours, type and icons."""

from __future__ import annotations

from typing import Literal

from PyQt6.QtCore import Qt
from PyQt6.QtGui import QIcon, QPainter, QPixmap
from PyQt6.QtWidgets import QFrame, QLabel, QLayout, QVBoxLayout, QWidget

from gazebrowser.core.geometry import Rect
from gazebrowser.overlays.look import ColourRole, Look, font_of

_ICON_PX = 66  # drawn large, for sharp screens
_ROLES: tuple[ColourRole, ...] = (
    "ground",
    "panel",
    "card",
    "line",
    "ink",
    "soft_ink",
    "faint",
    "accent",
    "on_accent",
    "tint",
    "danger",
)
_SHEET = """
* {{ color: {ink}; font-family: {families}; font-size: 16px }}
Console {{ background: {ground} }}
#card {{ background: {card}; border: 1px solid {line}; border-radius: 12px }}
#title {{ font-size: 26px; font-weight: 600 }}
#caption {{ color: {soft_ink}; font-weight: 600 }}
#soft {{ color: {soft_ink} }}
#warning {{ color: {danger}; font-weight: 600 }}
QPushButton {{ background: {card}; border: 1px solid {line}; border-radius: 10px; padding: 10px 14px;
    font-weight: 600; outline: 0 }}
QPushButton:hover, QPushButton:pressed {{ background: {tint} }}
QPushButton#primary {{ background: {accent}; color: {on_accent} }}
QPushButton:disabled, QPushButton#primary:disabled {{ background: transparent; color: {faint} }}
QPushButton:focus, QLineEdit:focus, QDoubleSpinBox:focus {{ border-color: {ink} }}
QPushButton#nudge {{ padding: 6px }}
QLineEdit, QDoubleSpinBox {{ background: {ground}; border: 1px solid {line}; border-radius: 8px; padding: 6px;
    selection-background-color: {accent}; selection-color: {on_accent}; placeholder-text-color: {soft_ink} }}
QListWidget {{ background: transparent; border: 0; outline: 0 }}
QListWidget::item {{ padding: 5px 0; border-radius: 8px }}
QListWidget::item:selected {{ background: {tint}; color: {ink} }}
QListWidget::item:disabled {{ color: {soft_ink}; padding-top: 12px }}
QScrollBar {{ background: transparent; width: 12px }}
QScrollBar::handle {{ background: {faint}; border-radius: 6px; min-height: 40px }}
QScrollBar::add-line, QScrollBar::sub-line {{ height: 0 }}
QScrollBar::add-page, QScrollBar::sub-page {{ background: none }}
"""


def style_sheet(look: Look) -> str:
    families = ", ".join(f'"{family}"' for family in font_of(16).families())
    return _SHEET.format(families=families, **{role: look.colour(role).name() for role in _ROLES})


def icon(look: Look, name: str, role: ColourRole = "accent") -> QIcon:
    picture = QPixmap(_ICON_PX, _ICON_PX)
    picture.fill(Qt.GlobalColor.transparent)
    with QPainter(picture) as painter:
        look.icon(painter, Rect(0, 0, _ICON_PX, _ICON_PX), name, role)
    made = QIcon(picture)
    made.addPixmap(picture, QIcon.Mode.Selected)  # or Qt would tint it
    return made


def label(text: str = "", kind: Literal["", "title", "caption", "soft", "warning"] = "") -> QLabel:
    """Returns a label of plain text, in the style that `kind` names."""
    made = QLabel(text)
    made.setObjectName(kind)
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setWordWrap(True)
    made.setAlignment(Qt.AlignmentFlag.AlignTop)
    return made


def card(*parts: QWidget | QLayout, growing: QWidget | QLayout | None = None) -> QFrame:
    """Returns a card with the parts one below the other. `growing` takes the spare height."""
    frame = QFrame()
    frame.setObjectName("card")
    column = QVBoxLayout(frame)
    column.setContentsMargins(16, 12, 16, 14)
    column.setSpacing(8)
    for part in parts:
        if isinstance(part, QLayout):
            column.addLayout(part, int(part is growing))
        else:
            column.addWidget(part, int(part is growing))
    return frame
