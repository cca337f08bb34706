"""The screens for the questions that pages ask. Leaving one of them refuses the request."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any, Generic, TypeVar

from PyQt6.QtCore import QLocale

from gazebrowser.core.addresses import shortened, without_secrets
from gazebrowser.core.wording import tr, translatable
from gazebrowser.screens.keyboard import KeyboardScreen, TextRequest
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.tiles import QuestionScreen
from gazebrowser.screens.view import Button, ButtonStyle
from gazebrowser.text.secrets import asks_for_secret
from gazebrowser.web import prompts

_Prompt = TypeVar("_Prompt", bound=prompts.Prompt[Any])
_WANTS = {
    "MediaAudioCapture": translatable("{site} wants to use the microphone"),
    "MediaVideoCapture": translatable("{site} wants to use the camera"),
    "MediaAudioVideoCapture": translatable("{site} wants to use the camera and the microphone"),
    "Geolocation": translatable("{site} wants to know where you are"),
    "ClipboardReadWrite": translatable("{site} wants to read what you copied"),
    "LocalFontsAccess": translatable("{site} wants to see this computer's fonts"),
}


class _PromptScreen(QuestionScreen, Generic[_Prompt]):
    def __init__(self, shell: Shell, prompt: _Prompt) -> None:
        super().__init__(shell)
        self.prompt = prompt
        self.site = prompt.site or tr("This page")

    def title(self) -> str:
        return self.site

    def closed(self) -> None:
        self.prompt.answer(None)

    def choices(self) -> list[Button]:
        raise NotImplementedError

    def answers(self) -> Sequence[Button]:
        silence = Button("silence", tr("Silence this page"), "bell-off-outline", self._silence)
        return [*self.choices(), *([silence] if self.prompt.repeated else [])]

    def refuse(self, label: str, style: ButtonStyle = "plain") -> Button:
        return Button("cancel", label, "close", self.close, style=style)

    def agree(self, label: str, answer: object = True, risky: bool = False) -> Button:
        style: ButtonStyle = "plain" if risky else "primary"
        return Button("ok", label, "check", partial(self.prompt.answer, answer), style=style, risky=risky)

    def _silence(self) -> None:
        self.prompt.silence = True
        self.close()


class DialogScreen(_PromptScreen[prompts.Dialog]):
    """A page's alert, confirmation or prompt."""

    name = "dialog"
    icon = "message-text-outline"

    def heading(self) -> str:
        return tr("Leave this page?") if self.prompt.kind == "leave" else tr("{site} says", site=self.site)

    def body(self) -> str:
        return tr("What you entered may be lost.") if self.prompt.kind == "leave" else self.prompt.message

    def choices(self) -> list[Button]:
        kind = self.prompt.kind
        if kind == "alert":
            return [self.agree(tr("OK"), "")]
        if kind == "leave":
            return [self.refuse(tr("Stay"), "primary"), self.agree(tr("Leave"), "", risky=True)]
        if kind == "confirm":
            return [self.refuse(tr("Cancel")), self.agree(tr("OK"), "", risky=True)]
        return [
            self.refuse(tr("Cancel")),
            Button("answer", tr("Write an answer"), "keyboard-outline", self._write, style="primary"),
        ]

    def _write(self) -> None:
        prompt = self.prompt
        request = TextRequest(
            prompt.message,
            lambda text, _: prompt.answer(text),
            prompt.suggestion,
            secret=asks_for_secret(prompt.message),
        )
        self.shell.open(KeyboardScreen(self.shell, request))


class SignInScreen(_PromptScreen[prompts.SignIn]):
    """A server's request for a name and a password."""

    name = "sign_in"
    icon = "account-key-outline"

    def heading(self) -> str:
        return tr("Sign in to {site}", site=self.site)

    def body(self) -> str:
        warning = (
            ""
            if self.prompt.secure
            else tr("This connection is not secure. Others could read your password.")
        )
        return f"{self.prompt.realm}\n{warning}".strip()

    def choices(self) -> list[Button]:
        return [
            self.refuse(tr("Cancel")),
            Button("sign_in", tr("Sign in"), "login", self._ask_name, style="primary"),
        ]

    def _ask_name(self) -> None:
        self.shell.open(
            KeyboardScreen(self.shell, TextRequest(tr("User name"), self._ask_password, purpose="email"))
        )

    def _ask_password(self, name: str, _submit: bool) -> None:
        request = TextRequest(
            tr("Password"), lambda password, _: self.prompt.answer((name, password)), secret=True
        )
        self.shell.open(KeyboardScreen(self.shell, request))


class PermissionScreen(_PromptScreen[prompts.Permission]):
    """A page's request for the camera, the location or the like."""

    name = "permission"
    icon = "shield-alert-outline"

    def heading(self) -> str:
        return tr(
            _WANTS.get(self.prompt.wanted, translatable("{site} asks for a permission")), site=self.site
        )

    def body(self) -> str:
        return self.prompt.remark

    def choices(self) -> list[Button]:
        refuse = Button("cancel", tr("Refuse"), "close", partial(self.prompt.answer, False), style="primary")
        return [refuse, self.agree(tr("Allow"), risky=True)]


class CertificateScreen(_PromptScreen[prompts.BadCertificate]):
    """Warns of a site whose certificate is not trusted."""

    name = "certificate"
    icon = "lock-alert-outline"

    def heading(self) -> str:
        return tr("The security certificate of {site} is not valid", site=self.site)

    def body(self) -> str:
        return (
            tr("Someone may be pretending to be this site, to steal passwords.") + f"\n{self.prompt.reason}"
        )

    def choices(self) -> list[Button]:
        anyway = Button("ok", tr("Open it anyway"), "alert-outline", self._trust, risky=True, prior=0.2)
        return [self.refuse(tr("Stay safe"), "primary"), anyway]

    def _trust(self) -> None:
        self.shell.browser.distrusted.add(self.prompt.site.removeprefix("www."))
        self.prompt.answer(True)


class DownloadScreen(_PromptScreen[prompts.Download]):
    """Asks whether to save a file, and to open it too."""

    name = "download"
    icon = "download-outline"

    def heading(self) -> str:
        return tr("Save this file?")

    def body(self) -> str:
        size = QLocale().formattedDataSize(self.prompt.size_bytes, 1, QLocale.DataSizeFormat.DataSizeSIFormat)
        return f"{self.prompt.name}\n{size}" if self.prompt.size_bytes > 0 else self.prompt.name

    def choices(self) -> list[Button]:
        save = partial(self.prompt.answer, "save")
        save_and_open = partial(self.prompt.answer, "open")
        return [
            self.refuse(tr("Cancel")),
            Button("ok", tr("Save"), "download-outline", save),
            Button("open", tr("Save and open"), "file-eye-outline", save_and_open, style="primary", prior=2),
        ]


class PopUpScreen(_PromptScreen[prompts.PopUp]):
    """Asks whether a page may open another by itself."""

    name = "pop_up"
    icon = "open-in-new"

    def heading(self) -> str:
        return tr("{site} wants to open another page", site=self.site)

    def body(self) -> str:
        return shortened(without_secrets(self.prompt.url))[:200]

    def choices(self) -> list[Button]:
        return [self.refuse(tr("Refuse"), "primary"), self.agree(tr("Open"), risky=True)]


class DocumentPasswordScreen(_PromptScreen[prompts.DocumentPassword]):
    """Asks for the password of a PDF."""

    name = "document_password"
    icon = "file-lock-outline"
    needs = "a PDF with a password"

    def heading(self) -> str:
        return (
            tr("That password is wrong.") if self.prompt.was_wrong else tr("This document needs a password.")
        )

    def choices(self) -> list[Button]:
        return [
            self.refuse(tr("Cancel")),
            Button("answer", tr("Password"), "keyboard-outline", self._write, style="primary"),
        ]

    def _write(self) -> None:
        request = TextRequest(tr("Password"), lambda text, _: self.prompt.answer(text), secret=True)
        self.shell.open(KeyboardScreen(self.shell, request))
