"""A web page, with the rail beside it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from gazebrowser.core.addresses import without_secrets
from gazebrowser.core.geometry import Point
from gazebrowser.core.scene import Selection, Target
from gazebrowser.core.wording import tr
from gazebrowser.screens.browsing.choosing import choose, dismiss_popup, still_offered, wake_player
from gazebrowser.screens.browsing.edges import Edges
from gazebrowser.screens.browsing.panel import TabScreen
from gazebrowser.screens.browsing.rows import RowHover
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.view import Button, View
from gazebrowser.web.prompts import Prompt
from gazebrowser.web.targets import PageTarget

_VISITED_PRIOR = 1.8
_CHOICES_THAT_IGNORE = 3


class PageScreen(TabScreen):
    """Offers the current page's targets and scrolling edges."""

    name = "page"

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self._offered: dict[str, PageTarget] = {}
        self._visited: dict[str, bool] = {}
        self._visited_from = ""
        self._edges = Edges(shell)
        self._woke_player = False
        self._ignored = 0  # choices on the page since it asked about notifications
        self._row_hover = RowHover(shell)

    def compose(self) -> View:
        shell = self.shell
        layout = shell.layout
        found = self.tab.content.targets(layout.page)
        self._offered = {one.target.id: one for one in found}
        dismiss = Button(
            "dismiss", tr("Close it"), "close", lambda: dismiss_popup(shell), style="primary", prior=3
        )
        view = self.framed(dismiss if self.tab.content.reports.popup() else None)
        view.shows_page = True
        view.for_reading = True
        view.page_targets = [_undoable(self._weighted(one)) for one in found]
        view.buttons += self._edges.buttons(found)
        tools = Button("page_tools", tr("Page tools"), "toolbox-outline", self._open_tools)
        own = [*(self._answers_about_notifications() or shell.offers_for()[:1]), tools]
        view.place(own, layout.right_slots[-len(own) :])
        view.rail = layout.right_slots[: -len(own)]
        return view

    def choose_on_page(self, selection: Selection) -> None:
        from gazebrowser.screens.browsing.actions import PageActionScreen

        self._count_ignored_question()
        chosen = still_offered(self.shell, self._offered, selection)
        if chosen is not None and chosen.action == "drag":
            self.shell.open(PageActionScreen(self.shell, "drag", chosen))
        elif chosen is not None:
            choose(self.shell, chosen)

    def attend(self, targets: Sequence[Target]) -> None:
        self._woke_player = wake_player(self.shell, self._offered.values(), targets, self._woke_player)

    def rest_at(self, gaze: Point) -> None:
        self._row_hover.rest_at(gaze, [one.target for one in self._offered.values()])

    def _open_tools(self) -> None:
        from gazebrowser.screens.browsing.tools import PageToolsScreen

        self.shell.open(PageToolsScreen(self.shell))

    @property
    def _question(self) -> Prompt[Any] | None:
        return next((one for one in self.tab.content.page.prompts if one.waits_aside), None)

    def _answers_about_notifications(self) -> list[Button]:
        if (question := self._question) is None:
            self._ignored = 0
            return []
        allow = partial(question.answer, True)
        refuse = partial(question.answer, False)
        return [
            Button("allow_notifications", tr("Allow notifications"), "bell-check-outline", allow, risky=True),
            Button("refuse_notifications", tr("No notifications"), "bell-off-outline", refuse),
        ]

    def _count_ignored_question(self) -> None:
        """Gives the rail its places back, once the person has gone on without answering."""
        self._ignored += 1
        if self._ignored >= _CHOICES_THAT_IGNORE and (question := self._question):
            question.answer(None)

    def _weighted(self, found: PageTarget) -> Target:
        """Returns the target, with a higher prior if it links to a page that was visited."""
        if self._visited_from != self.tab.url:
            self._visited_from = self.tab.url
            self._visited = {}
        if found.href and found.href not in self._visited:
            self._visited[found.href] = self.shell.profile.history.visits(without_secrets(found.href)) > 0
        if self._visited.get(found.href):
            return replace(found.target, prior=found.target.prior * _VISITED_PRIOR)
        return found.target


def _undoable(target: Target) -> Target:
    """Returns the page's target with `undone_by` set, if some target takes it back."""
    if target.kind in ("toggle", "media"):
        return replace(target, undone_by=target.id)
    if target.kind == "scroll":
        return replace(target, undone_by=f"scroll_up:{target.id}")
    return target
