"""Pointing at a surface that has no grid. It stays on, and each click takes two selections."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from gazebrowser.core.geometry import Rect
from gazebrowser.core.scene import Selection
from gazebrowser.core.wording import tr, translatable
from gazebrowser.screens.browsing.gestures import HoldingScreen
from gazebrowser.screens.browsing.lens_screen import PointScreen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.view import Button
from gazebrowser.selection.lens import Lens
from gazebrowser.web.messages import PointerAction
from gazebrowser.web.targets import ACTIONS

_COLUMNS = 9
_ROWS = 7
_POWER_FOR_GAZE = 4.0  # more would often put the wanted spot out of the picture
_MARGIN_DEG = 2.0  # for a tracker's error
_MOST_POWER = 16.0
_MODES: dict[PointerAction, tuple[str, str]] = {
    "click": (translatable("Click"), "cursor-default-click-outline"),
    **{
        action: ACTIONS[action]
        for action in ACTIONS
        if action in ("double_click", "right_click", "drag", "hold")
    },
}


class PointingScreen(PointScreen):
    """The first selection magnifies a spot, and the second acts at the exact point."""

    name = "pointing"
    stands_for_page = True
    columns = _COLUMNS
    rows = _ROWS
    shows_cross = False

    def __init__(self, shell: Shell, surface: Rect | None = None) -> None:
        super().__init__(shell)
        self._surface = surface
        self._mode: PointerAction = "click"

    def heading(self) -> tuple[str, str]:
        if self.lens.step:
            return tr("Point"), tr("Now choose the exact spot.")
        if self.first is not None:
            return tr("Point"), tr("Now choose where to let go.")
        return tr("Point"), tr("Choose a spot on the page. To stop, choose Back.")

    def aiming_area(self) -> Rect:
        """Away from the surface, the person can read without choosing anything."""
        whole = self.lens.area
        if self.lens.step or self._surface is None:
            return whole
        margin_deg = _MARGIN_DEG if self.shell.settings.input_method.points else 0
        return whole.intersection(self._surface.inset(-margin_deg * self.shell.layout.look.degree)) or whole

    def lasting_actions(self) -> Sequence[Button]:
        return [
            Button(mode, tr(label), icon, partial(self._use, mode), checked=mode == self._mode)
            for mode, (label, icon) in _MODES.items()
        ]

    def aim(self, selection: Selection) -> None:
        cell = selection.target.rect
        self.lens = self.lens.aimed_at(selection.point or cell.centre)
        if self.lens.step > 1:
            self._act()
            return
        # Without a point of its own, the second selection chooses among the parts of this cell.
        filling = min(self.lens.area.width / cell.width, self.lens.area.height / cell.height, _MOST_POWER)
        power = _POWER_FOR_GAZE if selection.point else filling
        self.lens = replace(self.lens, powers=(1.0, power, power))

    def _use(self, mode: PointerAction) -> None:
        self._mode = mode
        self.first = None

    def _act(self) -> None:
        point = self.point
        start = self.first
        mode = self._mode
        self.first = point if mode == "drag" and start is None else None
        self.lens = Lens.over(self.lens.area)
        if mode == "drag":
            if start is not None:
                self.content.pointer.drag(start, point)
            return
        self._mode = "click"
        if mode == "hold":
            self.content.view.press(point)
            self.shell.open(HoldingScreen(self.shell, tr("This spot"), point))
        else:
            self.content.pointer.act_at(point, mode)
            self.shell.events.mark("Click performed")
