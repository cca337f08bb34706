"""Sets a number of the settings: it explains the number, shows it in a family's units, and lets it be tried."""

from __future__ import annotations

import math
from dataclasses import replace

from PyQt6.QtCore import QTimer

from gazebrowser.core.options import Number
from gazebrowser.core.wording import tr
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.stepper import Range, StepperScreen, with_unit
from gazebrowser.screens.trial import change_settings
from gazebrowser.screens.view import Button, View

_MS_PER_UNIT = {"s": 1000, "ms": 1}


def centimetres(shell: Shell, degrees: float) -> float:
    """Returns the length on the screen that the person sees under this visual angle."""
    distance_cm = shell.settings.number("screen.distance_cm")
    return round(2 * distance_cm * math.tan(math.radians(degrees) / 2), 1)


def number_text(shell: Shell, option: Number, value: float) -> str:
    if value == 0 and option.at_zero:
        return tr(option.at_zero)
    if option.is_visual_angle:
        return with_unit(centimetres(shell, value), option.unit.replace("°", "cm"))
    return with_unit(value, option.unit)


class SettingStepper(StepperScreen):
    """Changes one setting at every step. Sizes show at once, and a time or the voice can be tried."""

    def __init__(self, shell: Shell, option: Number) -> None:
        scale = Range(
            tr(option.label), option.low, option.high, option.step, option.unit, float(option.default)
        )
        super().__init__(shell, scale, shell.settings.number(option.key), self._apply)
        self._option = option
        self._tries = 0
        self._lamp = QTimer()
        self._lamp.setSingleShot(True)
        self._lamp.timeout.connect(shell.refresh)

    def compose(self) -> View:
        view = super().compose()
        layout = self.shell.layout
        heading, *others = view.texts
        area = layout.content
        place = area._replace(height=heading.rect.bottom - area.y).inset(layout.look.degree, 0)
        view.texts = [replace(heading, rect=place, text=tr(self._option.explanation), size=1.25), *others]
        view.place([self._try_button()], layout.right_slots[3:])
        return view

    def value_text(self) -> str:
        return number_text(self.shell, self._option, self.value)

    def closed(self) -> None:
        self._lamp.stop()

    def _apply(self, value: float) -> None:
        change_settings(self.shell, {self._option.key: value}, under=self)

    def _try_button(self) -> Button | None:
        option = self._option
        button = Button("try_it", tr("Try it"), "play-outline", self.shell.samples.get(option.key))
        if button.action:
            return button
        if option.tried_on:  # it is as large, and as quick to choose, as any other of its kind
            count = f"✓ {self._tries}" if self._tries else ""
            return replace(button, icon="target", action=self._count_try, kind=option.tried_on, detail=count)
        if option.unit in _MS_PER_UNIT and self.value:
            is_lit = self._lamp.isActive()
            return replace(
                button,
                label=tr("Show this time"),
                icon="lightbulb-on" if is_lit else "lightbulb-outline",
                action=lambda: self._lamp.start(round(self.value * _MS_PER_UNIT[option.unit])),
                style="primary" if is_lit else "plain",
            )
        return None

    def _count_try(self) -> None:
        self._tries += 1
