"""Reaches any point of the page: maps, canvases, controls that were not found, and the ends of a selection of text."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from gazebrowser.core.geometry import Point
from gazebrowser.core.wording import tr
from gazebrowser.screens.browsing.lens_screen import PointScreen
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.view import Button, View
from gazebrowser.web.messages import PointerAction
from gazebrowser.web.pointer import HOVER_S
from gazebrowser.web.targets import ACTIONS


class MagnifierScreen(PointScreen):
    """Clicks, hovers or drags at the magnified point."""

    name = "magnifier"

    def heading(self) -> tuple[str, str]:
        if self.first is not None:
            return tr("Magnifier"), tr("Now choose where to let go.")
        if self.lens.step:
            return tr("Magnifier"), tr(
                "Choose the spot again until the cross is on it, then choose what to do."
            )
        return tr("Magnifier"), tr("Choose the spot to magnify.")

    def actions(self) -> Sequence[Button]:
        if self.first is not None:
            return [
                Button(
                    "drop",
                    tr("Let go here"),
                    "arrow-collapse-down",
                    partial(self._drop, self.first),
                    style="primary",
                )
            ]
        return [
            Button(
                "click",
                tr("Click"),
                "cursor-default-click-outline",
                partial(self._click, "click"),
                style="primary",
            ),
            Button(
                "double_click", tr("Double click"), "gesture-double-tap", partial(self._click, "double_click")
            ),
            Button(
                "right_click",
                tr("Right click"),
                ACTIONS["right_click"][1],
                partial(self._click, "right_click"),
            ),
            Button("hover", tr("Hover"), "cursor-default-outline", self._hover),
            Button("drag", tr("Drag from here"), "cursor-move", self.keep_first),
        ]

    def _click(self, action: PointerAction) -> None:
        self.close()
        self.content.pointer.act_at(self.point, action)
        self.shell.events.mark("Click performed")

    def _hover(self) -> None:
        self.close()
        self.content.pointer.keep_hovering(HOVER_S, self.point)

    def _drop(self, start: Point) -> None:
        self.close()
        self.content.pointer.drag(start, self.point)


class SelectTextScreen(PointScreen):
    """Marks where a selection of text starts and ends."""

    name = "select_text"

    def heading(self) -> tuple[str, str]:
        hint = (
            tr("Bring the cross onto the first word.")
            if self.first is None
            else tr("Bring the cross onto the last word.")
        )
        return tr("Select text"), hint

    def actions(self) -> Sequence[Button]:
        if self.first is None:
            return [
                Button("start_here", tr("Start here"), "ray-start-arrow", self.keep_first, style="primary")
            ]
        return [Button("end_here", tr("End here"), "ray-end-arrow", self._select, style="primary")]

    def _select(self) -> None:
        assert self.first is not None
        shell = self.shell

        def selected(text: str | None) -> None:
            if text:
                shell.open(SelectedScreen(shell, text))
            else:
                shell.notices.show_briefly(tr("There is no text between these points."))

        self.close()
        self.content.select_text(self.first, self.point, selected)


class SelectedScreen(Screen):
    """Offers what can be done with selected text."""

    name = "selected_text"

    def __init__(self, shell: Shell, text: str) -> None:
        super().__init__(shell)
        self.text = text

    def compose(self) -> View:
        view = View(tr("Select text"), "format-text", " ".join(self.text[:300].split()), shows_page=True)
        copy = Button("copy", tr("Copy"), "content-copy", self._copy, style="primary")
        return self.add_panels(view, right=[copy, *(make(self.text) for make in self.shell.text_actions)])

    def _copy(self) -> None:
        self.shell.copy(self.text)
        self.close()
