"""Where the message to the carer's phone goes: an ntfy topic, a Home Assistant service or a webhook."""

from __future__ import annotations

import os
import re
import secrets
from typing import NamedTuple
from urllib.parse import urlsplit

from gazebrowser.core.addresses import is_web
from gazebrowser.core.errors import InputError
from gazebrowser.core.wording import tr
from gazebrowser.features.talk.stored.home_calls import HELP_ACTION, SERVICE, HomeCalls

_NTFY_PREFIX = "ntfy "  # a paired phone's stored action is this prefix and its topic's address
_PUBLIC_SERVER = "https://ntfy.sh"
_TOPIC_LETTERS = "abcdefghjkmnpqrstuvwxyz23456789"  # none looks like another, since a carer may type them
_PHONE_NUMBER = re.compile(r"(tel:|sms:)?\+?[\d\s()./-]{3,}", re.IGNORECASE)
_LONGEST_SERVER = 200


class Topic(NamedTuple):
    """A topic on an ntfy server. Whoever knows its name can read and send its messages."""

    server: str
    name: str

    @classmethod
    def new(cls, server: str = "") -> Topic:
        """Makes a topic with a random name, which has 79 bits of entropy."""
        groups = ["".join(secrets.choice(_TOPIC_LETTERS) for _ in range(4)) for _ in range(4)]
        return cls(server or os.environ.get("GAZEBROWSER_NTFY", _PUBLIC_SERVER), "-".join(groups))

    @classmethod
    def of_action(cls, action: str) -> Topic | None:
        """The topic of a stored action, if it is a paired phone's."""
        if not action.startswith(_NTFY_PREFIX):
            return None
        server, _, name = action.removeprefix(_NTFY_PREFIX).rpartition("/")
        return cls(server, name)

    @property
    def url(self) -> str:
        return f"{self.server}/{self.name}"

    @property
    def action(self) -> str:
        return _NTFY_PREFIX + self.url

    @property
    def host(self) -> str:
        return self.server.partition("://")[2]

    @property
    def is_on_public_server(self) -> bool:
        return self.server == _PUBLIC_SERVER

    @property
    def app_link(self) -> str:
        """The link that makes ntfy's app subscribe."""
        insecure = "?secure=false" if self.server.startswith("http://") else ""
        return f"ntfy://{self.host}/{self.name}{insecure}"


def server_address(text: str) -> str:
    """The address of an ntfy server, from what a carer typed. It is empty for the usual server."""
    if not text:
        return ""
    refusal = InputError(tr("Write only the server's address, such as https://ntfy.example.org."))
    try:
        parts = urlsplit(text if "://" in text else f"https://{text}")
        is_server = bool(parts.hostname) and parts.port != 0 and is_web(f"{parts.scheme}://")
    except ValueError:
        raise refusal from None
    has_more = parts.path.strip("/") or parts.query or parts.fragment or re.search(r"[\s@]", text)
    if not is_server or has_more or len(text) > _LONGEST_SERVER:
        raise refusal
    return f"{parts.scheme}://{parts.netloc.lower()}"


def set_own_action(home_calls: HomeCalls, text: str) -> None:
    """Stores a webhook's address or a Home Assistant service as the action. An empty text turns it off."""
    if _PHONE_NUMBER.fullmatch(text):
        raise InputError(tr("A phone number cannot be called. Go back, and choose “Connect a phone”."))
    if text and not (is_web(text) or SERVICE.fullmatch(text)):
        raise InputError(tr("Write a webhook's address, or a service such as notify.mobile_app_phone."))
    home_calls.set_action(HELP_ACTION, text)
