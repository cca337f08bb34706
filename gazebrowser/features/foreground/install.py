"""Keeps the browser in front of other windows and in touch with its switches, and lets a carer step out."""

from __future__ import annotations

from typing import TYPE_CHECKING

from gazebrowser.core.wording import tr
from gazebrowser.features.foreground.watch import ForegroundWatch
from gazebrowser.screens.tiles import ConfirmScreen
from gazebrowser.screens.view import Button

if TYPE_CHECKING:
    from gazebrowser.app.application import App


def install(app: App) -> None:
    shell = app.shell
    watch = app.part(ForegroundWatch)

    def step_out() -> None:
        shell.home()
        watch.step_out()

    def ask() -> None:
        explanation = tr(
            "GazeBrowser moves out of the way, and the call for help keeps working. It comes back when you open it, "
            "when the person calls, or after 10 minutes without mouse or keyboard."
        )
        shell.open(
            ConfirmScreen(shell, tr("Use another program?"), explanation, tr("Hide GazeBrowser"), step_out)
        )

    def button() -> Button:
        return Button(
            "step_out",
            tr("Carer: use another program"),
            "exit-to-app",
            ask,
            detail=tr("The call for help keeps working meanwhile."),
        )

    shell.entries["more_settings"].append(button)
    app.started.add(watch.start)
