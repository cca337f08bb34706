"""Opens the screens that ask for a text, an address or a file.

An InputError that the answer causes is shown.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from gazebrowser.core.addresses import to_url
from gazebrowser.core.errors import InputError
from gazebrowser.core.wording import tr
from gazebrowser.screens.shell import Shell

if TYPE_CHECKING:
    from gazebrowser.screens.keyboard.request import Purpose


_ADDRESS_DRAFT = "address"


def ask_text(
    shell: Shell,
    label: str,
    use: Callable[[str], object],
    text: str = "",
    purpose: Purpose = "text",
    secret: bool = False,
) -> None:
    """Opens the keyboard, and passes the text to `use`.

    If that raises InputError, the keyboard opens again with the text.
    """

    from gazebrowser.screens.keyboard import KeyboardScreen, TextRequest

    def finish(typed: str, _submit: bool) -> None:
        try:
            use(typed.strip())
        except InputError as error:
            shell.notices.show_briefly(str(error), "alert-outline")
            shell.open(KeyboardScreen(shell, replace(request, text=typed)))

    request = TextRequest(label, finish, text, purpose, secret)
    shell.open(KeyboardScreen(shell, request))


def ask_file(
    shell: Shell, accepted: Sequence[str], use: Callable[[Path], object], wants_folder: bool = False
) -> None:
    """Opens the file chooser, and passes each chosen path to `use`."""

    from gazebrowser.screens.files import FileScreen

    def finish(paths: list[Path]) -> None:
        try:
            for path in paths:
                use(path)
        except InputError as error:
            shell.notices.show_briefly(str(error), "alert-outline")
        except OSError as error:
            shell.notices.show_briefly(f"{tr('Could not be saved')}: {error.strerror}", "alert-outline")

    shell.open(FileScreen(shell, finish, accepted, wants_folder=wants_folder))


def edit_address(shell: Shell) -> None:
    """Opens the keyboard for an address or a search, and visits the result."""

    from gazebrowser.screens.keyboard import KeyboardScreen, TextRequest

    def finish(text: str, _submit: bool) -> None:
        shell.profile.drafts.remove(_ADDRESS_DRAFT)
        shell.events.mark("URL input done")
        if text.strip():
            shell.visit(to_url(text, shell.settings.text("search.url")))

    def cancelled() -> None:
        shell.profile.drafts.remove(_ADDRESS_DRAFT)
        shell.events.mark("Close URL input")

    shell.events.mark("Edit URL")
    request = TextRequest(
        tr("Search or enter an address"),
        finish,
        purpose="address",
        draft=_ADDRESS_DRAFT,
        can_submit=True,
        submit_label=tr("Go"),
        cancelled=cancelled,
    )
    shell.open(KeyboardScreen(shell, request))
