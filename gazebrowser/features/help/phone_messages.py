"""Builds the request with which each service makes a phone ring, and reads its answer."""

from __future__ import annotations

import json
import re
from enum import Enum
from typing import NamedTuple
from urllib.parse import urlsplit

from gazebrowser.core.json_data import json_object
from gazebrowser.features.help.phone_address import Topic
from gazebrowser.features.talk.home import Post
from gazebrowser.features.talk.stored.home_calls import HELP_ACTION, HomeCalls

_TITLE = "GazeBrowser"
_TOPIC_PATH = re.compile(r"/[-\w]{1,64}", re.ASCII)
# Android's app reads `ttl`, `priority` and `channel`, and the iPhone's reads `push`.
_HOME_ASSISTANT_CALL = {
    "ttl": 0,
    "priority": "high",
    "channel": "alarm_stream",
    "push": {"sound": {"name": "default", "critical": 1, "volume": 1.0}},
}
_HOME_ASSISTANT_ALERT = {
    "ttl": 0,
    "priority": "high",
    "channel": _TITLE,
    "importance": "high",
    "push": {"interruption-level": "time-sensitive"},
}


class PhoneMessage(NamedTuple):
    """Words for the carer. A call for help is as loud as the phone allows, and an alert is a step below that."""

    text: str
    is_call: bool = True


class Route(Enum):
    """The kind of service that a message goes to."""

    NTFY = "ntfy"
    MOBILE_APP = "Home Assistant's app"
    OTHER = "a webhook or another service"


def post_for(home_calls: HomeCalls, action: str, message: PhoneMessage) -> tuple[Route, Post]:
    """Returns the kind of service that `action` names, and the request that sends the message there."""
    if topic := Topic.of_action(action):
        return Route.NTFY, ntfy_post(topic.url, message)
    only_this_action = HomeCalls(home_calls.address, home_calls.token, {HELP_ACTION: action})
    call = only_this_action.call_for(HELP_ACTION, message.text)
    assert call is not None
    if action.startswith("notify.mobile_app_"):
        data = _HOME_ASSISTANT_CALL if message.is_call else _HOME_ASSISTANT_ALERT
        body = {"message": message.text, "title": _TITLE, "data": data}
        return Route.MOBILE_APP, Post(call.url, _encoded(body), call.token)
    headers = {}
    if _could_be_a_topic(call.url):
        # With these, ntfy takes the words out of the JSON. Other servers ignore them.
        headers = {**_ntfy_headers(message), "X-Template": "yes", "X-Message": "{{.message}}"}
    return Route.OTHER, Post(call.url, _encoded(call.body), call.token, headers)


def ntfy_post(url: str, message: PhoneMessage) -> Post:
    """Returns the request that publishes the message, as plain text, at a topic's address."""
    headers = {**_ntfy_headers(message), "Content-Type": "text/plain; charset=utf-8"}
    return Post(url, message.text.encode(errors="replace"), headers=headers)


def published_by_ntfy(answer: str) -> str | None:
    """The words that ntfy says it has published, or None if the answer is not ntfy's."""
    receipt = json_object(answer)
    is_receipt = receipt.get("event") == "message" and {"id", "topic", "message"} <= receipt.keys()
    return str(receipt["message"]) if is_receipt else None


def is_home_assistants(answer: str) -> bool:
    """Whether it is the list of changed states with which Home Assistant answers a service that it has run."""
    return answer.lstrip().startswith("[")


def _ntfy_headers(message: PhoneMessage) -> dict[str, str]:
    if message.is_call:
        return {"X-Title": _TITLE, "X-Priority": "5", "X-Tags": "rotating_light"}
    return {"X-Title": _TITLE, "X-Priority": "4", "X-Tags": "warning"}


def _could_be_a_topic(url: str) -> bool:
    try:
        return bool(_TOPIC_PATH.fullmatch(urlsplit(url).path))
    except ValueError:
        return False


def _encoded(body: object) -> bytes:
    return json.dumps(body, ensure_ascii=False).encode(errors="replace")
