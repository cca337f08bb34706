"""Choosing by scanning, with one switch or two."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from gazebrowser.core.scene import Scene, Target
from gazebrowser.core.sides import Side
from gazebrowser.core.wording import tr
from gazebrowser.devices.speech import Speech, Voice
from gazebrowser.features.switch.marks import LIT, WAITING
from gazebrowser.features.switch.rules.scanning import Press, ScanPace, ScanSelector
from gazebrowser.features.switch.stepwise import Legend, StepwiseInput
from gazebrowser.features.talk.install import talker_of
from gazebrowser.selection.ordering import is_own

if TYPE_CHECKING:
    from gazebrowser.app.application import App


class SwitchInput(StepwiseInput):
    """Feeds presses to the scan selector, and can speak what is lit."""

    def __init__(self, app: App) -> None:
        super().__init__(app)
        self.selector = ScanSelector(ScanPace())
        # A voice of its own, so that a name never cuts off what the person is saying.
        self.speech = Speech(self._voice)
        self._named: object = None
        self._configure()

    def close(self) -> None:
        super().close()
        self.speech.close()

    def offer(self, scene: Scene) -> None:
        self.selector.offer(scene, self._app.clock())
        self._present(announce=False)

    @property
    def is_choosing(self) -> bool:
        return super().is_choosing or self.selector.depth > 0

    @property
    def _suspended(self) -> bool:
        """Whether the scan has stopped because the screen takes the presses as left and right.

        A single real switch goes on scanning, since that is its only way out of such a screen.
        """
        if self._steering.press_listener:
            return True
        return self._steering.diverted and (len(self._specs()) == 2 or self._switches.follows_steering)

    def _specs(self) -> Sequence[str]:
        first = self._app.settings.text("switch.first")
        second = self._app.settings.text("switch.second")
        return [first] if second in ("none", first) else [first, second]

    def _configure(self) -> None:
        settings = self._app.settings
        step_s = max(settings.number("switch.step_s"), self._switches.least_step_s)
        rounds = round(settings.number("switch.rounds"))
        self.selector.pace = ScanPace(
            step_s=step_s if len(self._specs()) == 1 else None,
            rounds=rounds,
            help_early=not self._switches.can_be_held,
        )

    def _pressed(self, index: int) -> None:
        if self._suspended:
            self._steering.give(Side(index))
        else:
            self.selector.postpone(self._switches.last_press_s)
            self._act(self.selector.feed(Press(self._app.clock(), steps=index == 1)))

    def _advance(self) -> None:
        app = self._app
        selector = self.selector
        if self._suspended:
            selector.restart(app.clock())
            return
        selector.advance(app.clock(), held=self._switches.under_way)
        named = selector.lit and (app.scene.screen, selector.depth, selector.lit.name)
        if named != self._named:
            self._named = named
            quiet = app.events.withheld or app.part(talker_of).speech.speaking
            if selector.lit and app.settings.flag("switch.speak") and not quiet:
                self.speech.say(selector.lit.label[:100])

    @property
    def has_two_commands(self) -> bool:
        return len(self._specs()) == 2

    @property
    def fault(self) -> str:
        fault = self._switches.fault
        return fault and f"{fault} {tr('The Space and Enter keys work as switches meanwhile.')}"

    def _shown(self) -> tuple[Sequence[tuple[int, Iterable[Target]]], Legend]:
        selector = self.selector
        lit = self.selector.lit
        if self._suspended:
            return [], Legend()
        if lit is None:
            hold = tr("Hold to call for help.") if self._switches.can_be_held else ""
            words = f"{tr('Press your switch to start scanning.')} {hold}".strip()
        elif selector.confirming:
            words = tr("To confirm, choose “{name}” again.", name=selector.groups[-1].label)
        else:
            words = lit.label
        legend = Legend(words)
        if feedback := self._switches.feedback:
            legend = Legend(words, feedback.ends, feedback.lean)
        others = [target for group in selector.groups if group is not lit for target in group.targets]
        waiting = [target for target in others if selector.depth or is_own(target)]
        return ([(WAITING, waiting), (LIT, lit.targets)] if lit else []), legend

    def _voice(self) -> Voice:
        settings = self._app.settings
        return Voice(
            settings.text("speech.voice"), settings.text("language"), settings.number("speech.rate_wpm")
        )
