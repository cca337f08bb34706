"""Each device's state, its live traces, and what to do about it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import PurePath
from typing import Any, NamedTuple

from gazebrowser.core.geometry import Rect
from gazebrowser.core.wording import tr
from gazebrowser.devices.health import EegHealth, Finding, Health
from gazebrowser.features.signals.pictures import draw_head, draw_traces
from gazebrowser.overlays.look import ColourRole
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.view import Text, View

_SIGNS: dict[bool | None, tuple[str, ColourRole]] = {
    True: ("check-circle", "good"),
    False: ("alert", "danger"),
    None: ("information-outline", "soft_ink"),
}


class Watched(NamedTuple):
    """A device whose health is being followed."""

    health: Health[Any]
    setting: str
    fault: Callable[[], str]
    remark: Callable[[], str]


def _relative_height(watched: Watched, spec: str) -> float:
    """Returns the height of a device's card. An unused device needs little, and the EEG the most."""
    if spec == "none":
        return 0.6
    return 2.4 if isinstance(watched.health, EegHealth) else 1.0


class SignalsScreen(Screen):
    """Shows the health of gaze, EEG, skin and pulse side by side."""

    name = "signals"

    def __init__(self, shell: Shell, watched: Sequence[Watched], closed: Callable[[], object]) -> None:
        super().__init__(shell)
        self._watched = watched
        self._closed = closed

    def closed(self) -> None:
        self._closed()

    def compose(self) -> View:
        shell = self.shell
        view = View(tr("Signals"), "pulse")
        specs = [shell.settings.text(one.setting) for one in self._watched]
        heights = [_relative_height(one, spec) for one, spec in zip(self._watched, specs, strict=True)]
        area = shell.layout.content
        rest = area
        for one, spec, height in zip(self._watched, specs, heights, strict=True):
            card, rest = rest.split_top(area.height * height / max(sum(heights), 3))
            self._add_card(view, card.inset(shell.layout.look.gap), one, spec)
        return self.add_panels(view, right=shell.buttons_for("signals"))

    def _add_card(self, view: View, card: Rect, one: Watched, spec: str) -> None:
        look = self.shell.layout.look
        health = one.health
        now = self.shell.clock()
        findings = health.findings(spec, one.fault(), now)
        traces = health.traces()
        if remark := one.remark():
            findings.append(Finding(None, remark))
        view.painters.append(lambda painter: look.card(painter, card))
        inner = card.inset(0.6 * look.em, 0.4 * look.em)
        words = inner
        if traces:
            words, pictures = inner.split_left(0.42 * inner.width)
            if isinstance(health, EegHealth) and health.verdicts:
                head, pictures = pictures.split_left(min(pictures.height, 0.5 * pictures.width))
                view.painters.append(partial(draw_head, area=head, verdicts=health.verdicts, look=look))
            view.painters.append(partial(draw_traces, area=pictures, traces=traces, now=now, look=look))
        heading, words = words.split_top(look.line_height(1.4))
        shown = PurePath(spec.removeprefix("replay:")).name if spec.startswith("replay:") else spec
        source = "" if spec == "none" else f" · {shown}"
        self._add_line(view, heading, health.icon, "accent", tr(health.title) + source, 1.1, bold=True)
        self._add_findings(view, words, findings)

    def _add_findings(self, view: View, area: Rect, findings: Sequence[Finding]) -> None:
        look = self.shell.layout.look
        for size in (1.0, 0.85, 0.7):  # the largest that fits
            heights = [
                look.text_height(f.text, area.width - 1.8 * look.em, size) + 0.3 * look.em for f in findings
            ]
            if sum(heights) <= area.height:
                break
        for finding, height in zip(findings, heights, strict=True):
            line, area = area.split_top(height)
            self._add_line(view, line, *_SIGNS[finding.good], finding.text, size)

    def _add_line(
        self, view: View, line: Rect, icon: str, role: ColourRole, text: str, size: float, bold: bool = False
    ) -> None:
        look = self.shell.layout.look
        sign, words = line.split_left(1.8 * look.em)
        sign = sign._replace(height=look.line_height(size)).inset(0, 0.05 * look.em)
        sign, words = self.shell.layout.in_reading_order([sign, words], line)
        view.texts += [
            Text(sign, "", role=role, icon=icon),
            Text(words, text, size, bold=bold, align="start", top=True),
        ]
