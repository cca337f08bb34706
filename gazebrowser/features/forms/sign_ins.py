"""Offers to save a sign-in that has worked, and to fill in one that was saved."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from PyQt6.QtCore import QTimer

from gazebrowser.core.addresses import note_secret_value
from gazebrowser.core.wording import tr
from gazebrowser.features.forms.choosing import AccountScreen, OtherHostScreen
from gazebrowser.features.forms.stored.key_store import open_key_store
from gazebrowser.features.forms.stored.sign_ins import Login, SignInStore, strong_password
from gazebrowser.screens.view import Button
from gazebrowser.web.content import Content
from gazebrowser.web.messages import FrameReport, Message, SignInForm
from gazebrowser.web.replies import CallName
from gazebrowser.web.targets import Element

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_Result = TypeVar("_Result")
_SETTLE_MS = 800  # a page may hide its form for a moment, and then show it again with an error
_ANSWER_S = 20.0  # a form that is still there by then was refused
_OFFERED_S = 300.0  # choosing by P300 or one switch takes time


class _Attempt(NamedTuple):
    """A sign-in that was submitted in some frame."""

    login: Login
    content: Content
    frame: str
    time: float


class SignIns:
    """Follows the sign-in forms of all tabs. Get it with `app.part(SignIns)`."""

    def __init__(self, app: App) -> None:
        self.shell = app.shell
        self.store = SignInStore(app.profile.folder, open_key_store)
        self._app = app
        self._attempt: _Attempt | None = None
        self._worked: _Attempt | None = None
        self._first_step = Login("", "")  # the name, where a site asks for the password on another page
        self._first_step_at = -math.inf
        self._generated: tuple[str, Login] | None = None  # a password of ours, and how it is kept
        self._loaded = False
        self._settling = QTimer(app.window)
        self._settling.setSingleShot(True)
        self._settling.timeout.connect(self._judge)
        app.browser.opened.add(lambda content: content.bridge.heard.add(partial(self._hear, content)))

    def load(self) -> None:
        """Reads the stored sign-ins, at the first form that could use them."""
        if not self._loaded:
            self._loaded = True
            if self.store.stored:
                self.run(self.store.load, lambda _: None)

    def run(self, job: Callable[[], _Result], then: Callable[[_Result], object]) -> None:
        """Runs a job that uses the key store in the background.

        It hands the result to `then`, or shows the fault.
        """

        def ended(result: list[_Result] | None, fault: str) -> None:
            if result is None:
                self.shell.notices.show_briefly(fault, "alert-outline")
            else:
                then(result[0])
            self.shell.refresh()

        self.load()
        self._app.background.run(lambda: [job()], ended, lane="key store")

    def save_offer(self, field: Element | None) -> Button | None:
        """Returns the button that saves the sign-in that has just worked in this tab."""
        worked = self._worked
        if worked is None or field is not None or self._app.clock() - worked.time > _OFFERED_S:
            return None
        if worked.content is not self._app.browser.current.live:
            return None
        save = partial(self._save, worked.login)
        return Button("save_sign_in", tr("Save this sign-in"), "key-plus", save, style="primary", prior=2)

    def fill_offer(self, field: Element | None) -> Button | None:
        """Returns the button that fills a form in view with a saved sign-in for its site."""
        for form, origin, about in self._forms(field):
            logins = self._logins_for(origin, about) if about["canFill"] else []
            if logins:
                fill = partial(self._confirm_and_fill, form, origin)
                chooser = partial(self.shell.open, AccountScreen(self.shell, logins, origin, fill))
                action = partial(fill, logins[0]) if len(logins) == 1 else chooser
                return Button(
                    "fill_sign_in", tr("Fill in sign-in"), "key-outline", action, style="primary", prior=6
                )
        return None

    def new_password_offer(self, field: Element | None) -> Button | None:
        """Returns the button that generates a password, if a form in view asks for a new one."""
        for form, origin, about in self._forms(field):
            if not about["wantsNew"]:
                continue
            suits_field = field is None or field.number in about["fresh"]
            if suits_field and self._app.browser.remembers:
                make = partial(self._generate_password, form, origin, about.get("longest"))
                return Button(
                    "strong_password",
                    tr("Use a strong password"),
                    "shield-key-outline",
                    make,
                    style="primary",
                    prior=2.5,
                )
        return None

    def _forms(self, field: Element | None) -> list[tuple[Element, str, SignInForm]]:
        """Returns the sign-in forms in view, each with its origin. With a field, only the form that holds it."""
        forms = []
        for report in self._app.browser.current.content.reports.shown():
            shown = report.get("signIn")
            for about in shown["forms"] if shown else ():
                if field is None or (field.frame == report["frame"] and field.number in about["parts"]):
                    forms.append(
                        (Element(report["frame"], about["field"]), report["signIn"]["origin"], about)
                    )
        return forms

    def _logins_for(self, origin: str, about: SignInForm) -> list[Login]:
        """Returns the sign-ins that suit a form. Where the name is settled, no other name's password does."""
        name = about.get("name") or (self._earlier_name(origin) if about["secondStep"] else "")
        for logins in (self.store.for_origin(origin), self.store.for_other_hosts(origin)):
            named = [one for one in logins if one.user.casefold() == name.strip().casefold()]
            suited = (named or [one for one in logins if not one.user]) if name else logins
            if suited:
                return suited
        return []

    def _earlier_name(self, origin: str) -> str:
        """Returns the name that was given a moment ago, where a site asks for the password on another page."""
        step = self._first_step
        is_recent = self._app.clock() - self._first_step_at < _OFFERED_S
        return step.user if is_recent and step.origin == origin else ""

    def _note_first_step(self, origin: str, user: str) -> None:
        self._first_step = Login(origin, user)
        self._first_step_at = self._app.clock()

    def _confirm_and_fill(self, form: Element, origin: str, login: Login) -> None:
        fill = partial(self._fill, form, origin, login)
        if login.origin == origin:
            fill()
        else:
            self.shell.open(OtherHostScreen(self.shell, login, origin, fill))

    def _fill(self, form: Element, origin: str, login: Login) -> None:
        self.shell.home()
        self._note_first_step(origin, login.user)
        content = self._app.browser.current.content
        put = partial(self._send_to_form, content, form, "fillSignIn", origin, login.user)
        self.run(partial(self.store.password, login), put)

    def _generate_password(self, form: Element, origin: str, longest: int | None) -> None:
        """Generates a password, and saves it before filling it in, since nobody else knows it."""
        content = self._app.browser.current.content
        password = strong_password(longest)

        def saved(kept: list[Login]) -> None:
            self._generated = password, kept[0]
            self._send_to_form(content, form, "fillNewPassword", origin, password)
            self.shell.notices.show_briefly(
                tr("A strong password is filled in, and saved."), "shield-key-outline"
            )

        self.shell.home()
        self.run(partial(self.store.save, [Login(origin, "", password)]), saved)

    def _send_to_form(self, content: Content, form: Element, call: CallName, *texts: str) -> None:
        """Sends the texts to the form's frame. The last one is the password."""

        def answered(done: bool | None) -> None:
            if not done:
                self.shell.notices.warn(
                    tr("The sign-in could not be filled in. Check the name and the password on the page.")
                )

        note_secret_value(texts[-1])
        # By now the tab may show another site, whose process must not be sent the password.
        if content is self._app.browser.current.live and any(
            form == shown for shown, *_ in self._forms(None)
        ):
            content.bridge.call_secretly(form.frame, call, form.number, *texts, reply=answered)
        else:
            answered(False)

    def _hear(self, content: Content, message: Message) -> None:
        if message["type"] == "signIn":
            note_secret_value(message["password"])
        if message["type"] == "signIn" and self._app.browser.remembers:
            login = Login(message["origin"], message["user"].strip(), message["password"])
            if not login.password:
                self._note_first_step(login.origin, login.user)
                return
            login = replace(login, user=login.user or self._earlier_name(login.origin))
            self._attempt = _Attempt(login, content, message["frame"], self._app.clock())
        elif message["type"] == "targets":
            if "signIn" in message and message["signIn"]["forms"]:
                self.load()
            if self._attempt and self._attempt.content is content:
                self._follow(self._attempt, message)

    def _follow(self, attempt: _Attempt, report: FrameReport) -> None:
        """Drops an attempt that the site has refused, and has it judged once its form is gone."""
        about = report.get("signIn")
        refused = about and about["refused"] and report["top"]
        asks_again = about and about["asksPassword"] and about["origin"] == attempt.login.origin
        late = self._app.clock() - attempt.time > _ANSWER_S
        if (asks_again and (late or report["frame"] != attempt.frame)) or refused:
            self._attempt = None
        elif asks_again:
            self._settling.stop()
        elif not self._settling.isActive():
            self._settling.start(_SETTLE_MS)

    def _judge(self) -> None:
        """Takes the attempt to have worked if the page has loaded and no longer asks for the password."""
        attempt = self._attempt
        tabs = self._app.browser.tabs
        if attempt is None or not any(tab.live is attempt.content and not tab.trouble for tab in tabs):
            self._attempt = None
            return
        reports = attempt.content.reports
        if not reports.top or attempt.content.page.isLoading():
            self._settling.start(_SETTLE_MS)
        elif not any(
            one["frame"] == attempt.frame and one["signIn"]["asksPassword"] for one in reports.shown()
        ):
            self._attempt = None
            if self._generated and self._generated[0] == attempt.login.password:
                self._save(attempt.login, [self._generated[1]])
            else:
                self.run(partial(self.store.holds, attempt.login), partial(self._offer, attempt))

    def _offer(self, attempt: _Attempt, saved_already: bool) -> None:
        if not saved_already:
            self._worked = attempt._replace(time=self._app.clock())
            QTimer.singleShot(round(1000 * _OFFERED_S) + 500, self.shell.refresh)

    def _save(self, login: Login, replaces: Sequence[Login] = ()) -> None:
        def saved(_kept: object) -> None:
            self.shell.notices.show_briefly(tr("The sign-in is saved."), "key-outline")

        self._worked = None
        self._generated = None
        self.run(partial(self.store.save, [login], replaces), saved)
