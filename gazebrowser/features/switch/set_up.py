"""The screen on which a switch of the face or the voice is set from the person's own tries."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal, NamedTuple

from PyQt6.QtCore import QTimer
from PyQt6.QtGui import QPainter

from gazebrowser.core.declarations import kind_of, load
from gazebrowser.core.geometry import Rect
from gazebrowser.core.resources import resource
from gazebrowser.core.wording import tr, translatable
from gazebrowser.features.switch.measured import MeasuredSwitch, Thresholds
from gazebrowser.features.switch.rules.tries import Outcome, judge
from gazebrowser.overlays.look import Look
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.tiles import add_question
from gazebrowser.screens.view import Button, View
from gazebrowser.selection.slow_switch import Reading

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_TICK_MS = 50
_METER_THRESHOLDS = 2  # the meter's whole length


class _Part(NamedTuple):
    kind: Literal["relax", "try", "ordinary"]
    seconds: float


_TRIES = 3
_COURSE = (*(_Part("relax", 3.0), _Part("try", 2.5)) * _TRIES, _Part("relax", 2.0), _Part("ordinary", 10.0))
_HEADINGS: dict[Outcome, str] = {
    "good": translatable("The switch is set"),
    "unseen": translatable("The tries could not be measured"),
    "faint": translatable("That was too faint"),
    "restless": translatable("This switch would press by itself"),
}


@dataclass(frozen=True)
class Meter:
    """Paints how near a gesture is to a press. The line in the middle is the threshold."""

    rect: Rect
    look: Look
    level: float
    is_down: bool

    def __call__(self, painter: QPainter) -> None:
        look = self.look
        tick, bar = self.rect.split_left(1.3 * self.rect.height)
        bar = bar._replace(width=bar.width - tick.width).inset(0, 0.15 * bar.height)
        look.card(painter, bar)
        if (width := bar.width * min(self.level / _METER_THRESHOLDS, 1)) > look.radius:
            look.card(painter, bar._replace(width=width), "accent" if self.is_down else "faint", None)
        look.fill(painter, Rect.around(bar.centre, 4, self.rect.height), "ink")
        if self.is_down:
            look.icon(painter, tick, "check-circle", "accent")


class SwitchSetUpScreen(Screen):
    """Shows a live meter, asks for three tries and a spell of ordinary behaviour, and says what came of them."""

    name = "switch_set_up"
    sets_up = "switch"
    needs = "a switch of the face or the voice"

    def __init__(self, app: App, switch: str) -> None:
        super().__init__(app.shell)
        self.outcome: Outcome | None = None
        self._app = app
        self._switch = switch
        self._kind = app.declared.switches[kind_of(switch)]
        self._thresholds = app.part(Thresholds)
        self.source: MeasuredSwitch = load(self._kind.code)(app, [switch], lambda _: None)
        self.source.read.add(self._note)
        self._parts: list[list[Reading]] = []  # the readings of each part of the course that has begun
        self._part_ends_at = 0.0
        self._timer = QTimer()
        self._timer.timeout.connect(self.tick)
        self._timer.start(_TICK_MS)

    @property
    def part(self) -> _Part | None:
        """What the person is asked to do now, or None outside the course."""
        return _COURSE[len(self._parts) - 1] if self._parts else None

    def compose(self) -> View:
        layout = self.shell.layout
        look = layout.look
        state = self.source.states[self._switch]
        view = View(tr(self._kind.presets[self._switch]), self.source.icon)
        if self._parts:
            view.progress = round(100 * len(self._parts) / len(_COURSE))
        place = add_question(view, self.shell, None, *self._words(), self._answers())
        picture, meter = place.split_top(place.height - 1.3 * look.degree)
        meter = Rect.around(meter.centre, min(layout.content.width, 16 * look.degree), look.degree)
        view.gauges.append(Meter(meter, look, round(state.level, 2), state.is_down))
        view.gauges.append(self.source.picture(picture))
        return self.add_panels(view)

    def closed(self) -> None:
        self._timer.stop()
        self._stop()
        self.source.close()

    def tick(self) -> None:
        self.source.poll()
        if self._app.screen is not self:
            self._stop()
            return
        if self._parts and self.shell.clock() >= self._part_ends_at:
            self._go_on()
        self.shell.refresh()

    def _words(self) -> tuple[str, str]:
        """Returns the heading and the body."""
        source = self.source
        instruction = tr(source.instructions[self._switch])
        if part := self.part:
            number = (len(self._parts) + 1) // 2
            count = tr("Try {number} of {count}", number=number, count=_TRIES) if number <= _TRIES else ""
            if part.kind == "ordinary":
                return tr(source.ordinary_behaviour), tr(
                    "This checks that the switch does not press by itself."
                )
            return (instruction if part.kind == "try" else tr("Relax")), count
        if self.outcome is not None:
            bodies: dict[Outcome, str] = {
                "good": tr("Try it once more. A tick beside the bar shows a press."),
                "unseen": source.fault or tr("Check the device, and try again."),
                "faint": tr(source.advice_if_faint),
                "restless": tr(
                    "Nothing was changed. Try again with a clearer gesture, or choose another switch."
                ),
            }
            return tr(_HEADINGS[self.outcome]), bodies[self.outcome]
        if source.fault:
            return tr("The device is not working yet"), source.fault
        return instruction, tr(
            "The bar should pass the line. To fit the switch to the person, choose Start. They then try it three times, each time from one sound to the next."
        )

    def _answers(self) -> Sequence[Button]:
        if self._parts:
            return [Button("stop", tr("Stop"), "stop", self._stop, risky=True)]
        if self.outcome == "good":
            return [
                Button("start", tr("Try again"), "refresh", self._start),
                Button("done", tr("Done"), "check", self.close, style="primary"),
            ]
        start = None if self.source.fault else self._start
        label = tr("Try again") if self.outcome else tr("Start")
        return [*self.source.remedies(), Button("start", label, "play", start, style="primary")]

    def _start(self) -> None:
        self.outcome = None
        self._thresholds.being_set = True
        self._go_on()

    def _stop(self) -> None:
        self._parts = []
        self._thresholds.being_set = False

    def _note(self, reading: Reading) -> None:
        if self._parts:
            self._parts[-1].append(reading)

    def _go_on(self) -> None:
        if len(self._parts) == len(_COURSE):
            self._finish()
            return
        before = self.part
        self._parts.append([])
        part = _COURSE[len(self._parts) - 1]
        self._part_ends_at = self.shell.clock() + part.seconds
        if part.kind == "try" or (before and before.kind == "try"):  # shut eyes cannot read the screen
            self.shell.sound(resource("assets", "sounds", "chosen.wav"))

    def _finish(self) -> None:
        parts = self._parts
        # A slow person's try reaches into the rest that follows it.
        tries = [[*parts[at], *parts[at + 1]] for at, part in enumerate(_COURSE) if part.kind == "try"]
        judgement = judge(self.source.traits[self._switch], tries, parts[-1])
        self._stop()
        self.outcome = judgement.outcome
        if judgement.outcome == "good":
            self._thresholds.set(self._switch, judgement.threshold)
