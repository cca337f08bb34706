"""Installs the look of pages, the spoken names, the choice of monitor, the first hints and the watch for trouble."""

from __future__ import annotations

from typing import TYPE_CHECKING

from gazebrowser.core.wording import translatable
from gazebrowser.features.fitting.hints import FirstHints
from gazebrowser.features.fitting.page_look import PageLook
from gazebrowser.features.fitting.screens import MonitorScreen
from gazebrowser.features.fitting.spoken_names import SpokenNames
from gazebrowser.features.fitting.trouble import TroubleWatch

if TYPE_CHECKING:
    from gazebrowser.app.application import App


def install(app: App) -> None:
    shell = app.shell
    shell.entries["page_tools"].append(app.part(PageLook).button)
    shell.page_offers.append(app.part(TroubleWatch).offer)
    shell.add_screen(
        "settings.screen",
        "monitor",
        translatable("Screen to use"),
        "monitor-multiple",
        MonitorScreen,
        translatable("Choose the screen that the tracker is on."),
    )
    app.part(SpokenNames)
    if not app.settings.flag("first_run.hints_shown"):
        app.part(FirstHints)
