"""Short ways to ask for a text, an address or a file. An InputError from what follows is shown."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from gazebrowser.core.addresses import to_url
from gazebrowser.core.errors import InputError
from gazebrowser.core.wording import tr
from gazebrowser.screens.files import FileScreen
from gazebrowser.screens.keyboard import KeyboardScreen, TextRequest
from gazebrowser.screens.shell import Shell

_DRAFT = "address"


def ask_text(
    shell: Shell,
    label: str,
    use: Callable[[str], object],
    text: str = "",
    purpose: str = "text",
    secret: bool = False,
) -> None:
    """A text that is refused comes back, to be mended."""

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
    def finish(text: str, _submit: bool) -> None:
        shell.profile.drafts.remove(_DRAFT)
        shell.events.mark("URL input done")
        if text.strip():
            shell.visit(to_url(text, shell.settings.text("search.url")))

    def cancelled() -> None:
        shell.profile.drafts.remove(_DRAFT)
        shell.events.mark("Close URL input")

    shell.events.mark("Edit URL")
    request = TextRequest(
        tr("Search or enter an address"),
        finish,
        purpose="address",
        draft=_DRAFT,
        can_submit=True,
        submit_label=tr("Go"),
        cancelled=cancelled,
    )
    shell.open(KeyboardScreen(shell, request))
