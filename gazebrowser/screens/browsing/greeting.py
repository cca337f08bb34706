"""The top of the start page: a greeting, the date, the time and the battery."""

from __future__ import annotations

from dataclasses import dataclass

from PyQt6.QtGui import QPainter

from gazebrowser.core.battery import Battery
from gazebrowser.core.geometry import Rect
from gazebrowser.core.wording import tr
from gazebrowser.overlays.look import ColourRole, Look
from gazebrowser.screens.clock import date_text, time_text
from gazebrowser.screens.shell import Shell

_LONGEST_NAME = 24


def greeting_text(hour: int, name: str) -> str:
    if 5 <= hour < 12:
        greeting = tr("Good morning")
    elif 12 <= hour < 18:
        greeting = tr("Good afternoon")
    else:
        greeting = tr("Good evening")
    return f"{greeting}, {name[:_LONGEST_NAME]}" if name else greeting


def battery_icon(battery: Battery) -> str:
    tens = max(10, round(battery.percent, -1))
    if battery.plugged_in:
        return f"battery-charging-{tens}"
    return "battery" if tens == 100 else f"battery-{tens}"


@dataclass(frozen=True)
class Greeting:
    """A gauge with the greeting and the date at its start, and the time and the battery at its end."""

    rect: Rect
    look: Look
    words: str
    date: str
    time: str
    battery: Battery | None

    @classmethod
    def now(cls, shell: Shell, rect: Rect) -> Greeting:
        now = shell.wall_time()
        language = shell.settings.text("language")
        words = greeting_text(now.hour, shell.person_name())
        return cls(
            rect, shell.layout.look, words, date_text(now, language), time_text(now, language), shell.battery
        )

    def __call__(self, painter: QPainter) -> None:
        look = self.look
        inner = self.rect.inset(2 * look.gap, 0)
        upper, lower = inner.inset(0, 0.06 * inner.height).split_top(0.54 * inner.height)
        large = min(upper.height / look.line_height(), inner.width / (17 * look.em))
        small = min(0.5 * large + 0.1, lower.height / look.line_height())
        start_px = inner.width - look.text_width(self.time, large) - look.em
        words, time = (look.mirrored(part, inner) for part in upper.split_left(start_px))
        look.text(painter, words, self.words, large, bold=True, align="start")
        look.text(painter, time, self.time, large, "accent", align="end")
        date, charge = lower.split_left(0.72 * lower.width)
        look.text(painter, look.mirrored(date, inner), self.date, small, "soft_ink", align="start")
        if self.battery is None:
            return
        ink: ColourRole = "danger" if self.battery.is_low else "soft_ink"
        percent = f"{self.battery.percent}%"
        before, number = charge.split_left(charge.width - look.text_width(percent, small) - 0.3 * look.em)
        icon = before.split_left(before.width - 1.2 * small * look.em)[1]
        look.icon(painter, look.mirrored(icon, inner), battery_icon(self.battery), ink)
        look.text(painter, look.mirrored(number, inner), percent, small, ink, align="end")
