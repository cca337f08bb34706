"""Installs the first run's address and its button in the settings, and opens it for a new profile."""

from __future__ import annotations

from typing import TYPE_CHECKING

from gazebrowser.core.declarations import DEFAULT_METHOD
from gazebrowser.core.wording import tr
from gazebrowser.screens.view import Button

if TYPE_CHECKING:
    from gazebrowser.app.application import App


def sheet_button(app: App) -> Button:
    def save() -> None:
        from gazebrowser.features.first_run.bedside_sheet import BedsideSheetScreen

        app.shell.open(BedsideSheetScreen(app, app.settings.input_method))

    detail = tr("Save a page to print, which says how the person calls, rests and is helped.")
    return Button("bedside_sheet", tr("Bedside sheet"), "printer-outline", save, detail=detail)


def _other_device_button(app: App) -> Button:
    def show() -> None:
        from gazebrowser.features.first_run.controller import FirstRun
        from gazebrowser.features.first_run.screens import AbilityStep

        app.shell.open(AbilityStep(FirstRun(app)))

    detail = tr("For the head, the face, the voice or a new tracker. A carer is led through it.")
    return Button("set_up_device", tr("Set up another device"), "hand-heart-outline", show, detail=detail)


def install(app: App) -> None:
    def show() -> None:
        from gazebrowser.features.first_run.controller import FirstRun
        from gazebrowser.features.first_run.screens import LanguageStep

        app.shell.open(LanguageStep(FirstRun(app)))

    app.shell.addresses["setup"] = show

    def setup_button() -> Button:
        detail = tr("Go through the setup again, step by step.")
        return Button("setup", tr("First steps"), "hand-heart-outline", show, detail=detail)

    app.shell.entries["settings"].insert(0, setup_button)
    app.shell.entries["settings.input"].append(lambda: sheet_button(app))
    app.shell.entries["settings.input"].append(lambda: _other_device_button(app))
    # A person whose way of choosing is set must never wake up to questions for a carer.
    untouched = (
        not app.settings.flag("first_run.done") and app.settings.text("input.method") == DEFAULT_METHOD
    )
    if app.launch.greets and untouched and not app.launch.restarted:
        app.started.add(show)
