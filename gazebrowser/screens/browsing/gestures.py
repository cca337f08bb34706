"""Press and hold, and swipe. Both show the page while they act on it."""

from __future__ import annotations

from functools import partial

from gazebrowser.core.geometry import Point
from gazebrowser.core.wording import tr, translatable
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.view import Button, View
from gazebrowser.web.messages import Way
from gazebrowser.web.sequence import Routine
from gazebrowser.web.swiping import swipe
from gazebrowser.web.targets import ACTIONS, PageTarget

_WAYS: dict[Way, str] = {
    "left": translatable("Swipe left"),
    "right": translatable("Swipe right"),
    "up": translatable("Swipe up"),
    "down": translatable("Swipe down"),
}


class HoldingScreen(Screen):
    """Shows while the mouse button is down at `point`. Leaving it in any way lets go."""

    name = "holding"
    needs = "something on a page to hold"

    def __init__(self, shell: Shell, label: str, point: Point) -> None:
        super().__init__(shell)
        self._label = label
        self._point = point
        self._tab = shell.browser.current
        shell.browser.changed.add(self._tabs_changed)

    def compose(self) -> View:
        title, icon = ACTIONS["hold"]
        hint = tr("“{name}” stays pressed until you let go.", name=self._label[:40])
        view = View(tr(title), icon, hint, shows_page=True)
        let_go = Button("let_go", tr("Let go"), "arrow-collapse-up", self.close, style="primary", prior=6)
        # It keeps away from the rail's upper places, where the eye may still rest.
        view.place([let_go], self.shell.layout.right_slots[-2:])
        return self.add_panels(view)

    def closed(self) -> None:
        self.shell.browser.changed.remove(self._tabs_changed)
        if self._tab.live:
            self._tab.live.view.release(self._point)

    def _tabs_changed(self) -> None:
        if self._tab is not self.shell.browser.current or self._tab.trouble:
            self.close()


class SwipeScreen(Screen):
    """Asks which way to swipe an element."""

    name = "swipe"
    needs = "something on a page to swipe"

    def __init__(self, shell: Shell, chosen: PageTarget) -> None:
        super().__init__(shell)
        self._chosen = chosen
        self._tab = shell.browser.current

    def compose(self) -> View:
        title, icon = ACTIONS["swipe"]
        hint = tr("Which way should “{name}” go?", name=(self._chosen.name or self._chosen.target.label)[:40])
        view = View(tr(title), icon, hint, shows_page=True)
        ways = [
            Button(f"swipe_{way}", tr(label), f"gesture-swipe-{way}", partial(self._swipe, way))
            for way, label in _WAYS.items()
        ]
        return self.add_panels(view, right=ways)

    def _swipe(self, way: Way) -> None:
        self.close()
        content = self._tab.live
        if content is None:
            return

        def routine() -> Routine[None]:
            if not (yield from swipe(content.view, content.bridge, content.pointer, self._chosen, way)):
                self.shell.notices.warn(tr("The page did nothing with that swipe."))

        content.pointer.queue.run(routine())
