"""Calls a Home Assistant service, a webhook or an ntfy server."""

from __future__ import annotations

import json
from collections.abc import Callable, Mapping
from types import MappingProxyType
from typing import NamedTuple

from PyQt6.QtCore import QObject, QTimer, QUrl
from PyQt6.QtNetwork import QNetworkAccessManager, QNetworkReply, QNetworkRequest

from gazebrowser.core.json_data import json_object
from gazebrowser.core.wording import tr
from gazebrowser.features.talk.stored.home_calls import Call

_LONGEST_ANSWER = 65_536


class Post(NamedTuple):
    """One HTTP request. Its body is JSON unless its headers say otherwise."""

    url: str
    body: bytes
    token: str = ""
    headers: Mapping[str, str] = MappingProxyType({})


class Answer(NamedTuple):
    """What a server said."""

    status: int | None  # None if it did not answer
    body: str
    fault: str | None  # in words that quote neither the address nor the token


class Home(QObject):
    """Sends calls without blocking, and reports how each ended."""

    def __init__(self) -> None:
        super().__init__()
        self.patience_ms = 8000
        self._network = QNetworkAccessManager(self)
        # A redirect could carry the token to another host.
        self._network.setRedirectPolicy(QNetworkRequest.RedirectPolicy.ManualRedirectPolicy)

    def send(self, call: Call, done: Callable[[str | None], object]) -> None:
        """Makes the call.

        `done` gets None, or what went wrong, in words that never quote the address or the token.
        """
        entity = call.body.get("entity_id", "") if "/api/services/" in call.url else ""

        def answered(reply: QNetworkReply) -> None:
            # Home Assistant lists what changed. An empty list is also its answer for an unknown entity.
            if (fault := _fault(reply)) or not entity or reply.readAll().data().strip() != b"[]":
                done(fault)
                return
            address = f"{call.url.rpartition('/api/services/')[0]}/api/states/{entity}"
            asked = self._network.get(_request(address, call.token))
            self._await(asked, lambda state: done(_entity_fault(state, entity)))

        self._await(
            self._network.post(_request(call.url, call.token), json.dumps(call.body).encode()), answered
        )

    def post(self, post: Post, done: Callable[[Answer], object]) -> None:
        """Sends a request whose answer the caller judges."""

        def answered(reply: QNetworkReply) -> None:
            status = reply.attribute(QNetworkRequest.Attribute.HttpStatusCodeAttribute)
            body = reply.readAll().data()[:_LONGEST_ANSWER] if reply.isOpen() else b""
            done(Answer(status, body.decode(errors="replace"), _fault(reply)))

        request = _request(post.url, post.token)
        for name, value in post.headers.items():
            request.setRawHeader(name.encode(), value.encode())
        self._await(self._network.post(request, post.body), answered)

    def _await(self, reply: QNetworkReply | None, then: Callable[[QNetworkReply], object]) -> None:
        assert reply is not None
        timer = QTimer(reply)
        timer.timeout.connect(reply.abort)
        timer.start(self.patience_ms)
        reply.finished.connect(reply.deleteLater)
        reply.finished.connect(lambda: then(reply))


def _request(url: str, token: str) -> QNetworkRequest:
    request = QNetworkRequest(QUrl(url))
    request.setHeader(QNetworkRequest.KnownHeaders.ContentTypeHeader, "application/json")
    if token:
        request.setRawHeader(b"Authorization", f"Bearer {token}".encode())
    return request


def _entity_fault(reply: QNetworkReply, entity: str) -> str | None:
    if reply.attribute(QNetworkRequest.Attribute.HttpStatusCodeAttribute) == 404:
        return tr("Home Assistant has no {entity}.", entity=entity)
    state = {} if _fault(reply) else json_object(reply.readAll().data().decode(errors="replace"))
    return tr("{entity} is unavailable.", entity=entity) if state.get("state") == "unavailable" else None


def _fault(reply: QNetworkReply) -> str | None:
    status = reply.attribute(QNetworkRequest.Attribute.HttpStatusCodeAttribute)
    if status is None:
        late = reply.error() == QNetworkReply.NetworkError.OperationCanceledError
        return tr("It did not answer in time.") if late else tr("It cannot be reached.")
    if status in (401, 403):
        return tr("It refused the token.")
    if status == 429:
        return tr("It takes no more messages for now.")
    return None if 200 <= status < 300 else tr("It answered with error {number}.", number=status)
