"""What happens when a page target is chosen."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from gazebrowser.core.scene import Selection, Target
from gazebrowser.core.wording import tr
from gazebrowser.screens.browsing.edges import leap, scrollable
from gazebrowser.screens.shell import Shell
from gazebrowser.web.content import Content
from gazebrowser.web.pointer import HOVER_S, ClickOutcome, dismiss
from gazebrowser.web.sequence import Routine
from gazebrowser.web.targets import PageTarget

_WAYS_BY_PREFERENCE = ("down", "right", "up", "left")
_BOARD_ANSWERS_MS = 450
_HOVER_AFTER_LOOKING_S = 4.0
_SMALLEST_PLAYER_PX2 = 200 * 100


def still_offered(shell: Shell, offered: dict[str, PageTarget], selection: Selection) -> PageTarget | None:
    """Returns the chosen page target.

    If it is no longer what the person saw, shows a notice and returns None.
    """
    chosen = offered.get(selection.target.id)
    if chosen is not None and chosen.target.meaning == selection.target.meaning:
        return chosen
    report(shell, ClickOutcome.MISSED)
    return None


def choose(shell: Shell, chosen: PageTarget) -> None:
    """Does what a page target calls for: scrolls it, opens the screen for its kind, or clicks it."""
    content = shell.browser.current.content
    kind = chosen.target.kind
    if kind == "scroll":
        leap(shell, scrollable(shell, chosen), next(way for way in _WAYS_BY_PREFERENCE if way in chosen.ways))
    elif kind == "media":
        from gazebrowser.screens.browsing.player import open_player

        open_player(shell, chosen.element, toggle=True)
    elif chosen.is_surface:
        from gazebrowser.screens.browsing.pointing import PointingScreen

        shell.open(PointingScreen(shell, chosen.target.rect))
    elif chosen.on_board:
        content.pointer.queue.run(_choose_on_board(shell, content, chosen))
    elif chosen.has_picker:
        from gazebrowser.screens.pickers import open_picker

        open_picker(shell, chosen.element)
    elif chosen.stepped:
        from gazebrowser.screens.pickers.slider import open_slider

        open_slider(shell, chosen)
    elif kind == "text":

        def continue_or_click(resumes: object) -> None:
            from gazebrowser.screens.browsing.typing import type_into_page

            if resumes:
                type_into_page(shell)
            else:
                act(shell, chosen)

        frame, number = chosen.element
        content.bridge.call(frame, "resumeTyping", number, reply=continue_or_click)
    else:
        act(shell, chosen)


def act(shell: Shell, chosen: PageTarget) -> None:
    """Clicks, double clicks, right clicks, hovers, holds or swipes, as the target says."""
    content = shell.browser.current.content
    pointer = content.pointer

    def acted(outcome: ClickOutcome) -> None:
        is_done = outcome is ClickOutcome.DONE
        if chosen.action == "hold" and is_done:
            from gazebrowser.screens.browsing.gestures import HoldingScreen

            shell.open(HoldingScreen(shell, chosen.name or chosen.target.label, content.view.pointer))
        elif chosen.action == "hold":
            content.view.release(content.view.pointer)
            report(shell, outcome)
        elif chosen.action != "hover" or not is_done:
            report(shell, outcome)
        elif chosen.target.rect.area > _SMALLEST_PLAYER_PX2 or chosen.wakes:
            pointer.keep_hovering(HOVER_S)
        if chosen.action == "click" and is_done:
            pointer.queue.run(content.cells.start_typing(chosen))

    if chosen.action == "swipe":
        from gazebrowser.screens.browsing.gestures import SwipeScreen

        shell.open(SwipeScreen(shell, chosen))
    else:
        pointer.act(chosen, acted)


def _choose_on_board(shell: Shell, content: Content, cell: PageTarget) -> Routine[None]:
    report(shell, (yield from content.cells.choose_on_board(cell)))
    yield _BOARD_ANSWERS_MS
    if content.cells.holds_piece:
        shell.notices.show_briefly(tr("Now choose where the piece should go."), "cursor-move")


def report(shell: Shell, outcome: ClickOutcome) -> None:
    """Marks a click that was done, or tells the person why there was none."""
    if outcome is ClickOutcome.DONE:
        shell.events.mark("Click performed")
    elif outcome is ClickOutcome.OPENED:
        shell.notices.show_briefly(tr("Its menu is open. Choose it again to click it."))
    else:
        shell.notices.show_briefly(tr("The page changed, so nothing was clicked."))


def wake_player(shell: Shell, offered: Iterable[PageTarget], looked_at: Sequence[Target], woke: bool) -> bool:
    """Makes a player show its controls while the eyes rest on it, as a moving mouse would.

    Returns whether they rest on one. `woke` is what the last call returned.
    """
    content = shell.browser.current.content
    page = shell.layout.page
    players = (one.target.rect for one in offered if one.wakes and looked_at)
    player = next((rect for rect in players if rect.contains(looked_at[0].rect.centre)), None)
    if player is None:
        if woke:
            content.pointer.keep_hovering(_HOVER_AFTER_LOOKING_S)
        return False
    player = player._replace(x=player.x - page.x, y=player.y - page.y)
    if player.contains(content.view.pointer):
        content.pointer.keep_hovering(HOVER_S)
    elif not content.reports.popup():  # the pointer may be holding a menu open
        content.pointer.keep_hovering(HOVER_S, player.centre)
    return True


def dismiss_popup(shell: Shell) -> None:
    """Tries to close the page's open menu or dialog, and says so if it stays open."""
    content = shell.browser.current.content

    def routine() -> Routine[None]:
        popup = content.reports.popup()
        if popup and not (yield from dismiss(content.view, content.bridge, content.pointer, *popup)):
            shell.notices.show_briefly(
                tr("This pop-up could not be closed. Choose one of the buttons in it.")
            )

    content.pointer.queue.run(routine())
