"""The time and the date, in the person's language."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime

from PyQt6.QtCore import QDate, QLocale, QTime
from PyQt6.QtGui import QPainter

from gazebrowser.core.geometry import Rect
from gazebrowser.overlays.look import ColourRole, Look
from gazebrowser.screens.shell import Shell


def _locale(language: str) -> QLocale:
    """Returns the system's locale if it is of that language, since it knows the country's habits."""
    own = QLocale(language)
    system: QLocale = QLocale.system()
    return system if system.language() == own.language() else own


def time_text(now: datetime, language: str) -> str:
    text = _locale(language).toString(QTime(now.hour, now.minute), QLocale.FormatType.ShortFormat)
    return text.replace("\u202f", " ")  # the typeface lacks the narrow space before "PM"


def date_text(now: datetime, language: str) -> str:
    return _locale(language).toString(QDate(now.year, now.month, now.day), QLocale.FormatType.LongFormat)


@dataclass(frozen=True)
class LargeClock:
    """A gauge that shows the time above the date, in the middle of its place."""

    rect: Rect
    look: Look
    time: str
    date: str
    ink: ColourRole

    @classmethod
    def now(cls, shell: Shell, ink: ColourRole) -> LargeClock:
        layout = shell.layout
        area = layout.content
        height = min(area.height, 6.5 * layout.look.degree)
        language = shell.settings.text("language")
        now = shell.wall_time()
        place = Rect.around(area.centre, area.width, height)
        return cls(place, layout.look, time_text(now, language), date_text(now, language), ink)

    def __call__(self, painter: QPainter) -> None:
        look = self.look
        time, date = self.rect.split_top(0.72 * self.rect.height)
        size = min(0.9 * time.height / look.line_height(), 0.8 * time.width / look.text_width(self.time))
        look.text(painter, time, self.time, size, self.ink)
        look.text(painter, date, self.date, 1.4, self.ink)
