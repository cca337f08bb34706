"""Installs the person's name, the way back to an unsent text, and the collector of sites' icons."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from gazebrowser.core.addresses import site_of, without_secrets
from gazebrowser.core.wording import tr
from gazebrowser.features.forms.details import load_details
from gazebrowser.features.start_page.icons import IconCollector
from gazebrowser.profile.folders import DEFAULT_PROFILE
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.view import Button

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_SHORTEST_LETTER = 30  # characters; a shorter text is more likely a search
_OFFERED_FOR_S = 7 * 24 * 3600


def install(app: App) -> None:
    shell = app.shell
    shell.person_name = partial(_name, shell)
    shell.go_on_with.append(partial(_unsent_text_button, shell))
    app.started.add(lambda: app.part(IconCollector))


def _name(shell: Shell) -> str:
    """Returns the first name in My details, or else the name that the profile was given."""
    profile = shell.profile.name
    return load_details(shell)["given"].strip() or ("" if profile == DEFAULT_PROFILE else profile)


def _unsent_text_button(shell: Shell) -> Button | None:
    """Returns the way back to the page of an unsent text. The text itself is not shown to the room."""
    url = shell.profile.drafts.latest_page(_SHORTEST_LETTER, _OFFERED_FOR_S)
    if url is None:
        return None
    go_back = partial(_go_back_to, shell, url)
    return Button("go_on_writing", tr("Go on writing"), "email-edit-outline", go_back, detail=site_of(url))


def _go_back_to(shell: Shell, url: str) -> None:
    browser = shell.browser
    still_open = (tab for tab in browser.tabs if without_secrets(tab.url).partition("#")[0] == url)
    if tab := next(still_open, None):
        browser.show(tab)
    else:
        shell.visit(url)
    shell.notices.show_briefly(tr("Your text is kept. Choose its field to go on."), "text-box-outline")
