"""Screens in place of the native pickers of lists, dates, colours and ranges."""

from __future__ import annotations

from gazebrowser.core.wording import tr
from gazebrowser.screens.pickers.colour import ColourScreen
from gazebrowser.screens.pickers.moment import MomentScreen
from gazebrowser.screens.pickers.options import OptionsScreen
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.stepper import Range, StepperScreen
from gazebrowser.text.steps import to_number
from gazebrowser.web.replies import CallName, PickerControl
from gazebrowser.web.targets import Element


def open_picker(shell: Shell, element: Element) -> None:
    """Reads a page's list, date, colour or range control, and opens the screen for it."""
    tab = shell.browser.current

    def send(call: CallName, value: object) -> None:
        def sent(ok: bool | None) -> None:
            if not ok:
                shell.notices.show_briefly(tr("The page changed, so nothing was chosen."))

        if tab.live is not None:
            tab.live.bridge.call(element.frame, call, element.number, value, reply=sent)

    def screen_for(control: PickerControl) -> Screen:
        if control["type"].startswith("select"):
            return OptionsScreen(shell, control, lambda choices: send("chooseOptions", choices))
        if control["type"] == "color":
            return ColourScreen(shell, control, lambda value: send("setValue", value))
        if control["type"] != "range":
            return MomentScreen(shell, control, lambda value: send("setValue", value))
        low = to_number(control["min"], 0)
        high = max(low, to_number(control["max"], 100))
        step = (high - low) / 100 if control["step"] == "any" else to_number(control["step"], 1)
        scale = Range(control["label"], low, high, step if step > 1e-9 else 1)
        return StepperScreen(
            shell, scale, to_number(control["value"], low), lambda value: send("setValue", str(value))
        )

    def show(control: PickerControl | None) -> None:
        if control is not None and not shell.stack and tab is shell.browser.current:
            shell.open(screen_for(control))

    tab.content.bridge.call(element.frame, "picker", element.number, reply=show)
