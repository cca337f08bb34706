"""Sets a date or a time, part by part."""

from __future__ import annotations

from collections.abc import Callable
from datetime import datetime
from functools import partial

from PyQt6.QtCore import QLocale

from gazebrowser.core.geometry import Rect
from gazebrowser.core.wording import tr, translatable
from gazebrowser.screens.keyboard import KeyboardScreen, TextRequest
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.view import Button, View
from gazebrowser.text.steps import PARTS, format_moment, parse_moment, part_of, with_part
from gazebrowser.web.replies import PickerControl

_NAMES = {
    "day": translatable("Day"),
    "week": translatable("Week"),
    "month": translatable("Month"),
    "year": translatable("Year"),
    "hour": translatable("Hour"),
    "minute": translatable("Minute"),
}


class MomentScreen(Screen):
    """Stands in for a page's date or time picker."""

    name = "date"

    def __init__(self, shell: Shell, control: PickerControl, finish: Callable[[str], object]) -> None:
        super().__init__(shell)
        self._control = control
        self._finish = finish
        self._kind = str(control["type"])
        now = datetime.now().replace(minute=0)
        self._moment = parse_moment(self._kind, control["value"]) or self._allowed(now)

    @property
    def private(self) -> bool:
        return bool(self._control["secret"])

    def compose(self) -> View:
        layout = self.shell.layout
        parts = PARTS[self._kind]
        view = View(self._control["label"], "clock-outline" if self._kind == "time" else "calendar-outline")
        area = Rect.around(
            layout.content.centre,
            min(layout.content.width, 3.2 * layout.button_px * len(parts)),
            min(layout.content.height, 6 * layout.button_px),
        )
        for part, column in zip(parts, area.grid(len(parts), 1), strict=True):
            value = part_of(self._moment, part)
            name = tr(_NAMES[part])
            shown = (
                QLocale(self.shell.settings.text("language")).standaloneMonthName(value)
                if part == "month"
                else f"{value:02}"
            )
            buttons = [
                Button(
                    f"more:{part}",
                    f"{name} +",
                    "chevron-up",
                    partial(self._set, part, value + 1, True),
                    undone_by=f"less:{part}",
                ),
                Button(f"type:{part}", shown, "", partial(self._type, part), detail=name, style="large"),
                Button(
                    f"less:{part}",
                    f"{name} −",
                    "chevron-down",
                    partial(self._set, part, value - 1, True),
                    undone_by=f"more:{part}",
                ),
            ]
            view.place(buttons, column.grid(1, 3))
        ok = Button("ok", tr("OK"), "check", self._accept, style="primary")
        return self.add_panels(
            view, right=[ok, Button("clear", tr("Clear"), "eraser", partial(self._leave_with, ""))]
        )

    def _allowed(self, moment: datetime) -> datetime:
        """Returns the nearest moment within the control's minimum and maximum."""
        for limit, pick in ((self._control["min"], max), (self._control["max"], min)):
            bound = parse_moment(self._kind, limit)
            if bound is not None:
                moment = pick(moment, bound, key=partial(format_moment, self._kind))
        return moment

    def _set(self, part: str, value: int, wrap: bool = False) -> None:
        self._moment = with_part(self._moment, part, value, wrap)

    def _type(self, part: str) -> None:
        def finish(text: str, _submit: bool) -> None:
            if text.isdecimal():
                self._set(part, int(text))

        request = TextRequest(tr(_NAMES[part]), finish, purpose="number", secret=self.private, longest=4)
        self.shell.open(KeyboardScreen(self.shell, request))

    def _accept(self) -> None:
        allowed = self._allowed(self._moment)
        if format_moment(self._kind, allowed) == format_moment(self._kind, self._moment):
            self._leave_with(format_moment(self._kind, allowed))
        else:
            self._moment = allowed
            self.shell.notices.show_briefly(
                tr("The page does not allow that value, so the nearest allowed one was set.")
            )

    def _leave_with(self, value: str) -> None:
        self.close()
        self._finish(value)
