"""The stepper, for a slider or a rating that a page's script has made."""

from __future__ import annotations

from functools import partial

from gazebrowser.core.wording import tr
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.stepper import Range, StepperScreen
from gazebrowser.screens.view import Action
from gazebrowser.web.replies import SliderState
from gazebrowser.web.sequence import Routine
from gazebrowser.web.sliders import Slider
from gazebrowser.web.targets import PageTarget


def open_slider(shell: Shell, chosen: PageTarget) -> None:
    tab = shell.browser.current
    slider = Slider(tab.content.view, tab.content.bridge, tab.content.pointer, chosen)

    def routine() -> Routine[None]:
        state = yield from slider.read()
        if state is not None and not shell.stack and tab is shell.browser.current:
            shell.open(SliderScreen(shell, chosen.target.label, slider, state))

    tab.content.pointer.queue.run(routine())


class SliderScreen(StepperScreen):
    """The stepper for a scripted slider.

    It shows the value that the page reports, since only the page knows its steps.
    """

    def __init__(self, shell: Shell, label: str, slider: Slider, state: SliderState) -> None:
        super().__init__(shell, Range(label, state["low"], state["high"], 1), state["value"], lambda _: None)
        self._tab = shell.browser.current
        self._slider = slider
        self._text = state["text"]

    def value_text(self) -> str:
        return str(self._text) or super().value_text()

    def stepping(self, way: int, far: bool) -> Action | None:
        at_end = self.value >= self.scale.high if way > 0 else self.value <= self.scale.low
        return None if at_end else partial(self._start_step, way, far)

    def _start_step(self, way: int, far: bool) -> None:
        if self._tab.live:
            self._tab.live.pointer.queue.run(self._step(way, far))

    def _step(self, way: int, far: bool) -> Routine[None]:
        if not (yield from self._slider.step(way, far)):
            self.shell.notices.show_briefly(tr("The page did not change it."))
        if (state := self._slider.state) is None:
            self.close()
        else:
            self.value = state["value"]
            self._text = state["text"]
            self.shell.refresh()
