"""Sends messages to the carer's phone, and repeats them."""

from __future__ import annotations

import logging
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, NamedTuple

from PyQt6.QtCore import QTimer

from gazebrowser.core.wording import tr
from gazebrowser.features.help.phone_messages import (
    PhoneMessage,
    Route,
    is_home_assistants,
    ntfy_post,
    post_for,
    published_by_ntfy,
)
from gazebrowser.features.talk.home import Answer
from gazebrowser.features.talk.install import talker_of
from gazebrowser.features.talk.stored.home_calls import HELP_ACTION

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_log = logging.getLogger(__name__)


class Delivery(NamedTuple):
    """What became of a message."""

    failed: bool
    words: str  # for the screen


class Phone:
    """The carer's phone. Get it with `app.part(Phone)`."""

    def __init__(self, app: App) -> None:
        self._talker = app.part(talker_of)
        self._old_ntfy = ""  # a stored webhook that has turned out to be a topic of an ntfy without templates

    @property
    def action(self) -> str:
        """Where messages go, as it is stored. It is empty if no phone is set up."""
        return self._talker.home_calls.actions.get(HELP_ACTION, "")

    def store(self, action: str) -> None:
        """Stores where messages go. An empty `action` disconnects the phone."""
        home_calls = self._talker.home_calls
        if action:
            home_calls.actions[HELP_ACTION] = action
        else:
            home_calls.actions.pop(HELP_ACTION, None)
        home_calls.save(self._talker.shell.profile.documents)

    def send(self, message: PhoneMessage, done: Callable[[Delivery], object], action: str = "") -> None:
        """Sends one message, to `action` or else to the phone that is set up."""
        action = action or self.action
        route, post = post_for(self._talker.home_calls, action, message)
        if action == self._old_ntfy:
            route = Route.NTFY
            post = ntfy_post(action, message)

        def answered(answer: Answer) -> None:
            if route is Route.OTHER and (published_by_ntfy(answer.body) or "").encode() == post.body:
                self._old_ntfy = action  # it has published the raw JSON, so the message is sent again as text
                self.send(message, done, action)
                return
            delivery = _delivery(route, answer)
            if delivery.failed:
                _log.warning("A message through %s failed, with the status %s", route.value, answer.status)
            else:
                _log.info("A message through %s was accepted, with the status %s", route.value, answer.status)
            done(delivery)

        self._talker.home.post(post, answered)


def _delivery(route: Route, answer: Answer) -> Delivery:
    """Judges from a server's answer whether the message reached the phone."""
    failed = tr("The message to the phone failed.")
    if answer.fault:
        return Delivery(failed=True, words=f"{failed} {answer.fault}")
    by_app = route is Route.MOBILE_APP and is_home_assistants(answer.body)
    if by_app or published_by_ntfy(answer.body) is not None:
        return Delivery(failed=False, words=tr("The message to the phone was sent."))
    if route is Route.OTHER:  # Home Assistant, for one, also accepts a webhook that it does not know
        return Delivery(
            failed=False,
            words=tr("The server answered, but it does not say whether a phone got the message."),
        )
    return Delivery(
        failed=True,
        words=f"{failed} {tr('The message did not reach the server. The Wi-Fi may want you to sign in.')}",
    )


class RepeatedMessage:
    """Sends a message again and again until `stop`: soon after a failure, and after a pause otherwise."""

    def __init__(self, phone: Phone, pauses_ms: Sequence[int], changed: Callable[[], object]) -> None:
        self.pauses_ms = pauses_ms  # after each message that was accepted; the last one goes on
        self.retry_ms = 10_000
        self.delivery = ""  # what became of the latest message, in words
        self._phone = phone
        self._changed = changed
        self._message = PhoneMessage("")
        self._accepted = 0
        self._round = 0  # an answer from an earlier round is ignored
        self._timer = QTimer()
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._send)

    def start(self, message: PhoneMessage) -> None:
        self.stop()
        self._message = message
        self._accepted = 0
        if self._phone.action:
            self.delivery = tr("Sending a message to the phone…")
        self._send()

    def stop(self) -> None:
        self._timer.stop()
        self._round += 1
        self.delivery = ""

    def _send(self) -> None:
        this_round = self._round
        if self._phone.action:
            self._phone.send(self._message, lambda delivery: self._note(delivery, this_round))
        else:
            self._timer.start(self.retry_ms)  # a phone may yet be set up

    def _note(self, delivery: Delivery, its_round: int) -> None:
        if its_round != self._round:
            return
        if delivery.failed:
            self.delivery = f"{delivery.words} {tr('GazeBrowser will try again.')}"
            self._timer.start(self.retry_ms)
        else:
            self.delivery = delivery.words
            self._timer.start(self.pauses_ms[min(self._accepted, len(self.pauses_ms) - 1)])
            self._accepted += 1
        self._changed()
