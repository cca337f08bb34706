"""Sets a number in a range."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from PyQt6.QtGui import QPainter

from gazebrowser.core.geometry import Rect
from gazebrowser.core.wording import tr
from gazebrowser.overlays.look import Look
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.view import Action, Button, Text, View
from gazebrowser.text.steps import on_step


@dataclass(frozen=True)
class Range:
    """The limits, step and unit of a number."""

    label: str
    low: float
    high: float
    step: float
    unit: str = ""
    usual: float | None = None


@dataclass(frozen=True)
class Gauge:
    """A bar that is filled by `share`."""

    rect: Rect
    share: float
    look: Look

    def __call__(self, painter: QPainter) -> None:
        self.look.card(painter, self.rect, "card")
        width = max(self.rect.height, self.rect.width * min(self.share, 1.0))
        self.look.card(painter, self.rect._replace(width=width), "accent", None)


def with_unit(value: float, unit: str) -> str:
    return f"{value:g}{unit}" if unit[:1] in "%°" else f"{value:g} {unit}"


class StepperScreen(Screen):
    """Sets a number with buttons for less and more. `change` is called with the value after every step."""

    name = "stepper"

    def __init__(self, shell: Shell, scale: Range, value: float, change: Callable[[float], object]) -> None:
        super().__init__(shell)
        self.scale = scale
        self.value = value
        self._change = change

    def compose(self) -> View:
        layout = self.shell.layout
        scale = self.scale
        view = View(scale.label, "tune-variant")
        area = Rect.around(
            layout.content.centre, min(layout.content.width, 7 * layout.button_px), 3.6 * layout.button_px
        )
        heading, rest = area.split_top(0.6 * layout.button_px)
        number, rest = rest.split_top(0.9 * layout.button_px)
        gauge, row = rest.split_top(0.8 * layout.button_px)
        view.texts += [
            Text(heading, scale.label, 1.3),
            Text(number, self.value_text(), 3, bold=True),
        ]
        share = (self.value - scale.low) / ((scale.high - scale.low) or 1)
        view.painters.append(Gauge(gauge.inset(layout.look.gap, 0.33 * layout.button_px), share, layout.look))
        steps = [
            Button(
                "much_less",
                tr("Much less"),
                "chevron-double-left",
                self.stepping(-1, far=True),
                undone_by="much_more",
            ),
            Button("less", tr("Less"), "minus", self.stepping(-1, far=False), undone_by="more"),
            Button("more", tr("More"), "plus", self.stepping(1, far=False), undone_by="less"),
            Button(
                "much_more",
                tr("Much more"),
                "chevron-double-right",
                self.stepping(1, far=True),
                undone_by="much_less",
            ),
        ]
        view.place(steps, row.grid(4, 1))
        usual = (
            Button("usual", tr("Default"), "backup-restore", self._go_to(scale.usual))
            if scale.usual is not None
            else None
        )
        return self.add_panels(
            view, right=[Button("ok", tr("OK"), "check", self.accept, style="primary"), usual]
        )

    def accept(self) -> None:
        """Is called for OK."""
        self.close()

    def value_text(self) -> str:
        return with_unit(self.value, self.scale.unit)

    def stepping(self, way: int, far: bool) -> Action | None:
        """Returns the action of a step, or None at the end of the range.

        `way` is 1 or -1. A far step is about a tenth of the range.
        """
        scale = self.scale
        steps = max(2, round((scale.high - scale.low) / scale.step / 10)) if far else 1
        return self._go_to(self.value + way * steps * scale.step)

    def _go_to(self, wanted: float) -> Callable[[], None] | None:
        value = on_step(wanted, self.scale.low, self.scale.high, self.scale.step)
        return partial(self._set, value) if value != self.value else None

    def _set(self, value: float) -> None:
        self.value = value
        self._change(value)
