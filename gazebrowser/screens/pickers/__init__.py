"""Screens in place of the native pickers of lists, dates, colours and ranges."""

from __future__ import annotations

from gazebrowser.core.wording import tr
from gazebrowser.screens.pickers.moment import MomentScreen
from gazebrowser.screens.pickers.options import OptionsScreen
from gazebrowser.screens.shell import Shell
from gazebrowser.web.controls import Choice, Control
from gazebrowser.web.replies import PickerControl
from gazebrowser.web.sequence import Routine
from gazebrowser.web.targets import Element


def open_picker(shell: Shell, element: Element) -> None:
    """Reads a page's list or date, and opens the screen for it."""
    tab = shell.browser.current
    content = tab.content
    hosts = content.reports.hosts_of(element.frame)
    control = Control(content.view, content.bridge, content.pointer, element, hosts)

    def run(setting: Routine[bool]) -> None:
        def routine() -> Routine[None]:
            if not (yield from setting):
                shell.notices.warn(tr("The page did not accept that choice. Check what it shows now."))

        if tab.live is content:
            content.pointer.queue.run(routine())

    def show(found: PickerControl | None) -> None:
        if found is None or not shell.shows_page or tab is not shell.browser.current:
            return

        def choose(choices: list[Choice]) -> None:
            many = found["type"] == "select-multiple"
            run(control.choose_several(choices) if many else control.choose(choices[0]))

        if found["type"].startswith("select"):
            shell.open(OptionsScreen(shell, found, choose))
        else:
            shell.open(MomentScreen(shell, found, lambda value: run(control.set_moment(found, value))))

    content.bridge.call(element.frame, "picker", element.number, reply=show)
