"""The stepper, for a page's slider or rating."""

from __future__ import annotations

from enum import Enum, auto
from functools import partial

from PyQt6.QtCore import QTimer

from gazebrowser.core.wording import tr
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.stepper import Range, StepperScreen
from gazebrowser.screens.view import Action
from gazebrowser.web.replies import SliderState
from gazebrowser.web.sequence import Routine
from gazebrowser.web.sliders import Slider, is_at_end
from gazebrowser.web.targets import PageTarget

_READ_PERIOD_MS = 400


class _Step(Enum):
    """How far the step that the person has chosen has come."""

    NONE = auto()
    BEGUN = auto()
    SHOWN_UNFINISHED = auto()  # the stepper shows a value on the way


def open_slider(shell: Shell, chosen: PageTarget) -> None:
    tab = shell.browser.current
    slider = Slider(tab.content.view, tab.content.bridge, tab.content.pointer, chosen)

    def routine() -> Routine[None]:
        state = yield from slider.read()
        if state is not None and shell.shows_page and tab is shell.browser.current:
            shell.open(SliderScreen(shell, chosen.target.label, slider, state))

    tab.content.pointer.queue.run(routine())


class SliderScreen(StepperScreen):
    """The stepper for a page's slider.

    It shows the value that the page reports, since only the page knows its steps. On a slow page a far step takes
    seconds. Its progress then shows, and a further choice stops it, since the person goes by what they see.
    """

    def __init__(self, shell: Shell, label: str, slider: Slider, state: SliderState) -> None:
        super().__init__(shell, Range(label, state["low"], state["high"], 1), state["value"], lambda _: None)
        self._tab = shell.browser.current
        self._slider = slider
        self._state = state
        self._progress = _Step.NONE
        # A page may set the value later, or take it back.
        self._timer = QTimer()
        self._timer.timeout.connect(self._read_again)
        self._timer.start(_READ_PERIOD_MS)

    def closed(self) -> None:
        self._timer.stop()

    def accept(self) -> None:
        """Closes the stepper, unless the value moves on from the one that the person has accepted."""
        if self._progress is not _Step.SHOWN_UNFINISHED or not self._tab.live:
            self.close()
            return
        accepted = self.value

        def routine() -> Routine[None]:
            state = yield from self._slider.read()
            if state and state["value"] != accepted:
                self.shell.notices.warn(tr("The page has changed the value."))
            else:
                self.close()

        self._slider.stop()
        self._tab.live.pointer.queue.run(routine())

    def value_text(self) -> str:
        return self._state["text"] or super().value_text()

    def stepping(self, way: int, far: bool) -> Action | None:
        return None if is_at_end(self._state, way) else partial(self._start_step, way, far)

    def _start_step(self, way: int, far: bool) -> None:
        if self._progress is _Step.SHOWN_UNFINISHED:
            self._slider.stop()
        if self._tab.live:
            self._timer.start(_READ_PERIOD_MS)
            self._tab.live.pointer.queue.run(self._step(way, far))

    def _step(self, way: int, far: bool) -> Routine[None]:
        self._progress = _Step.BEGUN
        if not (yield from self._slider.step(way, far)):
            self.shell.notices.warn(tr("The page did not accept the new value."))
        self._progress = _Step.NONE
        self._show(self._slider.state)

    def _read_again(self) -> None:
        def routine() -> Routine[None]:
            state = yield from self._slider.read()
            if state and state["value"] != self.value and self in self.shell.stack:
                self.shell.notices.warn(tr("The page has changed the value."))
            self._show(state)

        if not self._tab.live:
            return
        if not self._tab.live.pointer.queue.busy:
            self._tab.live.pointer.queue.run(routine())
        elif self._progress is not _Step.NONE and self._slider.state not in (None, self._state):
            self._progress = _Step.SHOWN_UNFINISHED
            self._show(self._slider.state)

    def _show(self, state: SliderState | None) -> None:
        if state is None:
            self.close()
        elif state != self._state:
            self._state = state
            self.value = state["value"]
            self.shell.refresh()
