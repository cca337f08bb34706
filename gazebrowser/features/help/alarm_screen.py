"""The red screen of a call for help, which can be read from the door."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING

from PyQt6.QtCore import Qt, QTimer
from PyQt6.QtGui import QKeyEvent, QPainter

from gazebrowser.core.geometry import Rect
from gazebrowser.core.scene import TALK, Role, Selection
from gazebrowser.core.wording import tr
from gazebrowser.overlays.look import Look
from gazebrowser.screens.drawing import ALARM_COLOUR, ON_ALARM
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.view import Action, Button, Text, View

if TYPE_CHECKING:
    from gazebrowser.features.help.alarm import Alarm

# The time that the caller has for the second step of ending the call.
_CONFIRM_BY_DWELL_S = 8.0
_CONFIRM_BY_OTHERS_S = 90.0
_SHORTCUT = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier
_MODIFIERS = (Qt.Key.Key_Control, Qt.Key.Key_Alt)


@dataclass(frozen=True)
class _Ground:
    rect: Rect
    look: Look

    def __call__(self, painter: QPainter) -> None:
        self.look.fill(painter, self.rect, ALARM_COLOUR)


class AlarmScreen(Screen):
    """Shows a call for help. A carer's click or key ends it, but the caller needs two steps, far apart."""

    name = "help"
    interrupts = True
    shows_warning = True
    takes_any_key = True

    def __init__(self, shell: Shell, alarm: Alarm, afterwards: Action | None = None) -> None:
        super().__init__(shell)
        self._alarm = alarm
        self._afterwards = afterwards
        self._asks_until = float("-inf")
        self._timer = QTimer()
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(shell.refresh)

    def compose(self) -> View:
        layout = self.shell.layout
        look = layout.look
        view = View(painters=[_Ground(layout.page, look)])
        words, row = layout.content.split_top(layout.content.height - 1.45 * layout.button_px)
        large, small = words.split_top(0.8 * words.height)
        if self._alarm.words:
            large, phrase = large.split_top(0.7 * large.height)
            view.texts.append(Text(phrase, self._alarm.words, 3.4, ON_ALARM, bold=True))
        bell, heading = large.split_top(0.4 * large.height)
        size = min(
            0.9 * heading.height / look.line_height(),
            0.9 * heading.width / look.text_width(tr("HELP"), 1, True),
        )
        asks = self.shell.clock() < self._asks_until
        advice = (
            tr("To end the call, choose “End the call” too.")
            if asks
            else tr("Carer: press any key, or click below.")
        )
        view.texts += [
            Text(bell, "", role=ON_ALARM, icon="bell-ring"),
            Text(heading, tr("HELP"), size, ON_ALARM, bold=True),
            Text(small, f"{advice}\n{self._alarm.message.delivery}".strip(), 1.3, ON_ALARM, bold=True),
        ]
        answer = Button("answered", tr("Help is here"), "check", risky=True, steer=self._answer)
        view.place(
            [answer],
            [Rect.around(row.centre, min(row.width, 2.6 * layout.button_px), 1.25 * layout.button_px)],
        )
        end = Button(
            "end_call",
            tr("End the call"),
            "bell-off-outline",
            partial(self._end, second_step=True),
            risky=True,
        )
        talk = Button(TALK, tr("Talk"), "account-voice", self.shell.addresses["talk"])
        view.place([talk], layout.right_slots[-1:])
        return self.add_panels(view, right=[end if asks else None])

    def back_button(self) -> Button:
        return Button("back", tr("Back"), "arrow-left", self.back, risky=True, role=Role.BACK)

    def closed(self) -> None:
        self._timer.stop()

    def key_pressed(self, event: QKeyEvent) -> bool:
        # A switch's key never comes this far.
        if event.isAutoRepeat() or event.modifiers() & _SHORTCUT or event.key() in _MODIFIERS:
            return False
        self._end()
        return True

    def _answer(self, selection: Selection) -> None:
        if selection.method == "mouse":
            self._end()
            return
        seconds = _CONFIRM_BY_DWELL_S if selection.method == "dwell" else _CONFIRM_BY_OTHERS_S
        self._asks_until = self.shell.clock() + seconds
        self._timer.start(round(1000 * seconds) + 500)

    def _end(self, second_step: bool = False) -> None:
        if not second_step or self.shell.clock() < self._asks_until:
            self._alarm.stop()
            self.close()
            if self._afterwards is not None:
                self._afterwards()
