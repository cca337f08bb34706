"""A screen for each question that a page can ask."""

from __future__ import annotations

from collections.abc import Callable
from itertools import takewhile
from typing import Any

from gazebrowser.core.wording import tr
from gazebrowser.screens.files import FileScreen
from gazebrowser.screens.prompts.questions import (
    CertificateScreen,
    DialogScreen,
    DocumentPasswordScreen,
    DownloadScreen,
    PermissionScreen,
    PopUpScreen,
    SignInScreen,
)
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell
from gazebrowser.web import prompts


def _upload_screen(shell: Shell, prompt: prompts.Upload) -> Screen:
    return FileScreen(
        shell,
        lambda paths: prompt.answer([str(path) for path in paths] or None),
        prompt.accepted,
        many=prompt.many,
        wants_folder=prompt.folder,
        site=prompt.site,
    )


_SCREENS: dict[type, Callable[[Shell, Any], Screen]] = {
    prompts.Dialog: DialogScreen,
    prompts.SignIn: SignInScreen,
    prompts.Permission: PermissionScreen,
    prompts.BadCertificate: CertificateScreen,
    prompts.Upload: _upload_screen,
    prompts.Download: DownloadScreen,
    prompts.DocumentPassword: DocumentPasswordScreen,
    prompts.PopUp: PopUpScreen,
}


def show_prompt(shell: Shell, prompt: prompts.Prompt[Any]) -> None:
    """Opens the screen for a page's question. It closes, with what it opened, once the question is answered."""
    if prompt.waits_aside:
        shell.notices.show_briefly(tr("{site} wants to show notifications", site=prompt.site), "bell-outline")
        prompt.answered.add(shell.refresh)
        shell.refresh()
        return
    screen = _SCREENS[type(prompt)](shell, prompt)

    def close() -> None:
        over = shell.stack[shell.stack.index(screen) :] if screen in shell.stack else []
        for one in reversed(list(takewhile(lambda one: not one.interrupts, over))):
            shell.close(one)

    prompt.answered.add(close)
    shell.open_unasked(screen)
