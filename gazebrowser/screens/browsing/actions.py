"""Double click, right click, hover, drag, hold and swipe on anything that the page shows."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from gazebrowser.core.scene import Selection
from gazebrowser.core.wording import tr
from gazebrowser.screens.browsing.choosing import act, report, still_offered
from gazebrowser.screens.browsing.edges import Edges
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.view import View
from gazebrowser.web.messages import PointerAction
from gazebrowser.web.targets import ACTIONS, PageTarget


class PageActionScreen(Screen):
    """The page, with its plain words and pictures as targets too. A drag takes two of them."""

    name = "page_action"

    def __init__(self, shell: Shell, action: PointerAction, source: PageTarget | None = None) -> None:
        super().__init__(shell)
        self._action = action
        self._source = source
        self._tab = shell.browser.current
        self._edges = Edges(shell)
        self._offered: dict[str, PageTarget] = {}
        self._tab.content.bridge.call(None, "offerAll", True)

    def closed(self) -> None:
        if self._tab.live:
            self._tab.live.bridge.call(None, "offerAll", False)

    def compose(self) -> View:
        layout = self.shell.layout
        title, icon = ACTIONS[self._action]
        found = self.shell.browser.current.content.targets(layout.page)
        taken = {(self._source.element, self._source.spot)} if self._source else set()
        self._offered = {}
        for one in found:  # each element once, whatever it would do by itself
            if one.target.kind != "scroll" and (one.element, one.spot) not in taken:
                taken.add((one.element, one.spot))
                risky = one.target.risky and self._action == "double_click"
                target = replace(one.target, icon="", address="", risky=risky)
                self._offered[target.id] = one._replace(target=target)
        hint = (
            tr("Choose where “{name}” should go.", name=self._source.target.label[:40])
            if self._source
            else tr("Choose something on the page.")
        )
        view = View(tr(title), icon, hint, shows_page=True, rail=layout.right_slots[:-1])
        view.page_targets = [one.target for one in self._offered.values()]
        if self._source is None:  # a drag's start must stay in view
            view.buttons += self._edges.buttons(found)
        return self.add_panels(view)

    def choose_on_page(self, selection: Selection) -> None:
        if (chosen := still_offered(self.shell, self._offered, selection)) is None:
            return
        if self._action == "drag" and self._source is None:
            self._source = chosen
            return
        self.close()
        if self._source is not None:
            self._tab.content.pointer.drag_target(self._source, chosen, partial(report, self.shell))
        else:
            act(self.shell, chosen._replace(action=self._action))
