"""A page whose every question becomes a Prompt, never a native window."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any, TypeVar

from PyQt6 import sip
from PyQt6.QtCore import QObject, QTimer, QUrl
from PyQt6.QtNetwork import QAuthenticator
from PyQt6.QtWebEngineCore import (
    QWebEngineCertificateError,
    QWebEnginePage,
    QWebEnginePermission,
    QWebEngineProfile,
    QWebEngineWebAuthUxRequest,
)

from gazebrowser.core.hook import Hook
from gazebrowser.web.bridge import Bridge
from gazebrowser.web.messages import DeclinedRequest, Message
from gazebrowser.web.prompts import (
    BadCertificate,
    Dialog,
    DialogKind,
    Download,
    Permission,
    Prompt,
    SignIn,
    Upload,
)
from gazebrowser.web.runaway import RunawayGuard

_Answer = TypeVar("_Answer")
# Qt hands the leave-page question to javaScriptConfirm in these words.
_LEAVE = "Are you sure you want to leave this page?"
_LONGEST_MESSAGE = 2000
_Wanted = QWebEnginePermission.PermissionType
# These would take the pointer, which may be the person's gaze, or open a native chooser.
_NEVER = {
    _Wanted.MouseLock,
    _Wanted.DesktopVideoCapture,
    _Wanted.DesktopAudioVideoCapture,
    _Wanted.Unsupported,
}


class Page(QWebEnginePage):
    """Qt's page, with every native dialog replaced."""

    def __init__(self, profile: QWebEngineProfile, parent: QObject) -> None:
        super().__init__(profile, parent)
        self.bridge = Bridge(self)
        self.asked: Hook[[Prompt[Any]]] = Hook()
        self.prompts: list[Prompt[Any]] = []
        self.silenced = False
        self.guard = RunawayGuard(self)
        self._questions = 0
        self._questions_site = ""
        self.authenticationRequired.connect(self._sign_in)
        self.proxyAuthenticationRequired.connect(
            lambda _, login, host: self._sign_in(QUrl(f"//{host}"), login)
        )
        self.permissionRequested.connect(self._permission)
        self.certificateError.connect(self._certificate)
        decline_native_requests(self, self.report_declined)
        self.urlChanged.connect(self._note_site)
        self.loadStarted.connect(self.guard.forgive)
        self.bridge.heard.add(self._drop_open_questions)
        self.navigationRequested.connect(self.guard.leaving)
        self.titleChanged.connect(lambda _: self.guard.count("title"))

    def ask(
        self, prompt: Prompt[_Answer], then: Callable[[_Answer | None], object] | None = None
    ) -> Prompt[_Answer]:
        """Puts a question to the person, and passes the answer to `then`.

        It is refused at once if the page is silenced or asks too much.
        """
        self._questions += 1
        if isinstance(prompt, Download):
            self.guard.count("download")
        prompt.repeated = self._questions > 1
        self.prompts.append(prompt)
        prompt.answered.add(lambda: self._answered(prompt))
        if then:
            prompt.answered.add(lambda: then(prompt.result))
        # A loop must not pile up questions. Each that Qt waits for also takes room on the stack.
        alike = sum(type(one) is type(prompt) for one in self.prompts)
        if self.silenced or not self.asked or alike > prompt.most_at_once:
            prompt.answer(None)
        else:
            self.asked(prompt)
        return prompt

    def report_declined(self, what: DeclinedRequest) -> None:
        """Tells the listeners that the page asked for something that this browser does not do."""
        self.bridge.heard({"type": "declined", "what": what})

    def refuse_all(self) -> None:
        for prompt in list(self.prompts):
            prompt.answer(None)

    def listen_again(self) -> None:
        """Lets a silenced page ask questions again."""
        self.silenced = False
        self._questions = 0

    def _answered(self, prompt: Prompt[Any]) -> None:
        self.prompts.remove(prompt)
        if prompt.silence and not self.silenced:
            self.silenced = True
            self.refuse_all()

    def _drop_open_questions(self, message: Message) -> None:
        """Withdraws the questions that wait beside the page, once that page is left."""
        if message["type"] == "gone" and message["frame"] == self.bridge.top_frame:
            for prompt in [one for one in self.prompts if one.waits_aside]:
                prompt.answer(None)

    def _note_site(self, url: QUrl) -> None:
        if url.host() != self._questions_site:
            self._questions_site = url.host()
            self.listen_again()

    def javaScriptConsoleMessage(
        self,
        level: QWebEnginePage.JavaScriptConsoleMessageLevel,
        message: str | None,
        line: int,
        source: str | None,
    ) -> None:
        # Pages' own messages are dropped: they may hold anything, passwords too.
        self.guard.count("console")
        self.bridge.hear(message or "")

    def _dialog(
        self, origin: QUrl, kind: DialogKind, message: str | None, suggestion: str = ""
    ) -> str | None:
        text = (message or "")[:_LONGEST_MESSAGE]
        return self.ask(Dialog(origin.host(), kind, text, suggestion[:_LONGEST_MESSAGE])).wait()

    def javaScriptAlert(self, origin: QUrl, message: str | None) -> None:
        self._dialog(origin, "alert", message)

    def javaScriptConfirm(self, origin: QUrl, message: str | None) -> bool:
        if (message or "").startswith(_LEAVE):
            return self._dialog(origin, "leave", "") is not None or self.silenced
        return self._dialog(origin, "confirm", message) is not None

    def javaScriptPrompt(self, origin: QUrl, message: str | None, suggestion: str | None) -> tuple[bool, str]:
        answer = self._dialog(origin, "prompt", message, suggestion or "")
        return answer is not None, answer or ""

    def chooseFiles(
        self,
        mode: QWebEnginePage.FileSelectionMode,
        old: Iterable[str | None],
        accepted: Iterable[str | None],
    ) -> list[str]:
        modes = QWebEnginePage.FileSelectionMode
        if mode == modes.FileSelectSave:
            self.report_declined("file_access")
            return []
        many = mode == modes.FileSelectOpenMultiple
        folder = mode == modes.FileSelectUploadFolder
        return self.ask(Upload(self.url().host(), many, folder, tuple(filter(None, accepted)))).wait() or []

    def _sign_in(self, url: QUrl, login: QAuthenticator) -> None:
        answer = self.ask(SignIn(url.host(), login.realm()[:200], url.scheme() == "https")).wait()
        if answer is None:
            # Only a null authenticator cancels, and PyQt can make one no other way.
            sip.assign(login, QAuthenticator())
        else:
            login.setUser(answer[0])
            login.setPassword(answer[1])

    def _permission(self, request: QWebEnginePermission) -> None:
        kept = QWebEnginePermission(request)
        if kept.permissionType() in _NEVER:
            kept.deny()
        else:
            prompt = Permission(kept.origin().host(), kept.permissionType().name)
            self.ask(prompt, partial(_settle_permission, kept))

    def _certificate(self, error: QWebEngineCertificateError) -> None:
        kept = QWebEngineCertificateError(error)
        if not (kept.isOverridable() and kept.isMainFrame()):
            kept.rejectCertificate()
            return
        kept.defer()
        prompt = BadCertificate(kept.url().host(), kept.description())
        self.ask(prompt, lambda trusted: kept.acceptCertificate() if trusted else kept.rejectCertificate())


def _settle_permission(request: QWebEnginePermission, allowed: bool | None) -> None:
    """Answers the page. A question that the person left unanswered may be asked again."""
    if allowed:
        request.grant()
        return
    request.deny()
    if allowed is None and QWebEnginePermission.isPersistent(request.permissionType()):
        request.reset()


def decline_native_requests(page: QWebEnginePage, report: Callable[[DeclinedRequest], object]) -> None:
    """Refuses each request that would open a native window, and tells `report` what it was."""
    cancelled: list[QWebEngineWebAuthUxRequest] = []

    def passkey(request: QWebEngineWebAuthUxRequest) -> None:
        # Qt 6.12's cancel() emits this signal again before it returns.
        if not cancelled:
            cancelled.append(request)
            report("passkey")
            QTimer.singleShot(0, cancel_passkey)

    def cancel_passkey() -> None:
        if not sip.isdeleted(page) and not sip.isdeleted(cancelled[0]):
            cancelled[0].cancel()
        cancelled.clear()

    page.webAuthUxRequested.connect(passkey)
    page.selectClientCertificate.connect(lambda choice: (choice.selectNone(), report("certificate")))
    page.desktopMediaRequested.connect(lambda request: (request.cancel(), report("screen")))
    page.fileSystemAccessRequested.connect(lambda request: (request.reject(), report("file_access")))
    page.printRequested.connect(lambda: report("print"))
    page.printRequestedByFrame.connect(lambda _: report("print"))
    # Sites ask for this unbidden, so a notice would only puzzle.
    page.registerProtocolHandlerRequested.connect(lambda request: request.reject())
