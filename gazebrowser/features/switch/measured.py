"""The base of the switches that a sensor measures by degrees: those of the face and the voice."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, ClassVar

from gazebrowser.app.switch_source import SwitchSource
from gazebrowser.core.geometry import Rect
from gazebrowser.core.hook import Hook
from gazebrowser.core.resources import resource
from gazebrowser.features.switch.rules.tries import Trait
from gazebrowser.features.switch.stored.thresholds import load_thresholds, save_thresholds
from gazebrowser.screens.tiles import Medallion
from gazebrowser.screens.view import Button, Gauge
from gazebrowser.selection.slow_switch import Reading, SlowSwitch

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_SILENT_S = 1.0  # without readings, a gesture that had begun is dropped
_LONGEST_PRESS_S = 3.0  # with shut eyes, where holding does not call
_CALL_WINDOW_S = 5.0  # eyes that stay shut for longer than this after the cue are resting


class Thresholds:
    """The person's own thresholds. Get it with `app.part(Thresholds)`."""

    def __init__(self, app: App) -> None:
        self.being_set = False  # the person is making tries, which must choose nothing
        self._documents = app.profile.documents
        self.own = load_thresholds(self._documents)

    def set(self, switch: str, threshold: float) -> None:
        self.own[switch] = threshold
        save_thresholds(self._documents, self.own)


class MeasuredSwitch(SwitchSource):
    """Presses when a gesture ends, so that one that is held to call for help chooses nothing on its way.

    A subclass hands each reading to `take` from its `poll`.
    """

    traits: ClassVar[Mapping[str, Trait]]
    instructions: ClassVar[Mapping[str, str]]  # what to do for a press, marked with `translatable`
    advice_if_faint: ClassVar[str]
    ordinary_behaviour: ClassVar[str]  # what the person is asked to do that must not press
    icon: ClassVar[str]
    unseen_start_s: ClassVar[float] = 0.0  # a gesture has gone on for so long before any reading shows it

    def __init__(self, app: App, switches: Sequence[str], press: Callable[[str], object]) -> None:
        super().__init__(app, switches, press)
        self.read: Hook[[Reading]] = Hook()  # for the set-up, which has only one switch
        self.states = {name: SlowSwitch(1.0, self.traits[name].least_s) for name in switches}
        self._thresholds = app.part(Thresholds)
        self._used_up: set[str] = set()
        self._screens: dict[str, str] = {}  # on which each present press began
        self._cued: dict[str, int] = {}
        self._called_s = 0.0
        self._read_at = app.clock()

    def picture(self, rect: Rect) -> Gauge:
        """Returns what stands above the meter, such as a camera's live picture. Ask for it several times a second."""
        return Medallion(
            Rect.around(rect.centre, 0.7 * rect.height, 0.7 * rect.height),
            self.icon,
            self.app.shell.layout.look,
        )

    def remedies(self) -> list[Button]:
        """Returns the buttons that may mend the present `fault`."""
        return []

    def may_last_unmeant(self, name: str) -> bool:
        """Whether the present press could go on unmeant, as shut eyes do in sleep.

        It then calls only if it is let go soon after the time of a call.
        """
        return False

    @property
    def is_pressed(self) -> bool:
        return any(state.is_down for name, state in self.states.items() if name not in self._used_up)

    @property
    def under_way(self) -> bool:
        return any(state.under_way for name, state in self.states.items() if name not in self._used_up)

    @property
    def held_s(self) -> float:
        if self._thresholds.being_set:
            return 0.0
        held = (
            self._read_at - state.began_at + self.unseen_start_s
            for name, state in self.states.items()
            if state.is_down and name not in self._used_up and not self.may_last_unmeant(name)
        )
        return max([self._called_s, *held])

    def use_up_hold(self) -> None:
        self._called_s = 0.0
        self._used_up.update(name for name, state in self.states.items() if state.is_down)

    def poll(self) -> None:
        if self.app.clock() - self._read_at > _SILENT_S:
            for name in self.switches:
                self.take(name, Reading(self.app.clock(), None))

    def take(self, name: str, reading: Reading) -> None:
        state = self.states[name]
        state.threshold = self._thresholds.own.get(name, self.traits[name].usual_threshold)
        self._read_at = reading.time
        self.read(reading)
        has_ended = state.feed(reading)
        lasted_s = reading.time - state.began_at + self.unseen_start_s
        if self._thresholds.being_set:
            self._used_up.add(name)
        if state.under_way:
            self._screens.setdefault(name, self.app.scene.screen)
        if name not in self._used_up:
            if has_ended:
                self._end(name, lasted_s)
            elif state.is_down:
                self._hold(name, lasted_s)
        if not state.under_way:
            self._used_up.discard(name)
            self._screens.pop(name, None)
            self._cued.pop(name, None)

    def _hold(self, name: str, lasted_s: float) -> None:
        hold_s = self.app.settings.number("switch.hold_s")
        if self.may_last_unmeant(name):
            self._cue(name, 2 if 0 < hold_s <= lasted_s else 1)
            if lasted_s > hold_s + _CALL_WINDOW_S:
                self._used_up.add(name)
        elif not hold_s:
            self._used_up.add(name)
            self._press(name, lasted_s)

    def _cue(self, name: str, stage: int) -> None:
        """Tells by a sound that letting go now would press, and later that it would call."""
        if self._cued.get(name) != stage:
            self._cued[name] = stage
            self.app.shell.sound(
                resource("assets", "sounds", "chosen.wav" if stage == 1 else "notification.wav")
            )

    def _end(self, name: str, lasted_s: float) -> None:
        hold_s = self.app.settings.number("switch.hold_s")
        if 0 < hold_s <= lasted_s:
            self._called_s = lasted_s
        elif lasted_s < (hold_s or _LONGEST_PRESS_S):
            self._press(name, lasted_s)

    def _press(self, name: str, lasted_s: float) -> None:
        if self._screens.get(name) == self.app.scene.screen:  # what was lit on another screen is gone
            self.last_press_s = lasted_s + self.app.clock() - self._read_at
            self.press(name)
            self.last_press_s = 0.0
