import json
import re
import typing
from types import UnionType

import pytest
from PyQt6 import sip
from typing_extensions import NotRequired, get_type_hints

from gazebrowser.web import messages, replies
from gazebrowser.web.bridge import Bridge
from gazebrowser.web.scripts import SECRET, helper_source

PAGE = """<form><input name=user title=User id=user><input type=password title=Password><button>Sign in</button></form>
<a href=/next ondblclick="">Next</a><select title=Drink><option>Tea</select><video title=Film controls></video>
<div role=slider tabindex=0 aria-label=Heat aria-valuenow=3 style="width:200px;height:20px"></div>
<div style="height:60px;overflow:auto"><p style="height:300px">Long</div><iframe srcdoc="<button>In</button>"></iframe>"""


def fits(value, kind):
    """Whether a value from JSON is of that type, with no field missing and none undeclared."""
    origin = typing.get_origin(kind)
    parts = typing.get_args(kind)
    if typing.is_typeddict(kind):
        fields = get_type_hints(kind, localns={"NotRequired": NotRequired}, include_extras=True)
        needed = {name for name, field in fields.items() if typing.get_origin(field) is not NotRequired}
        named_rightly = needed <= value.keys() <= fields.keys()
        return named_rightly and all(fits(value[name], fields[name]) for name in value)
    if origin in (NotRequired, UnionType, typing.Union):
        return any(fits(value, part) for part in parts)
    if origin is typing.Literal:
        return value in parts
    if origin is list:
        return isinstance(value, list) and all(fits(item, parts[0]) for item in value)
    if origin is tuple:
        return len(value) == len(parts) and all(map(fits, value, parts))
    return isinstance(value, (int, float) if kind is float else kind)


def test_the_known_types_are_those_of_the_records():
    records = (*typing.get_args(messages.ScriptMessage), messages.Answer)
    hints = [get_type_hints(record, localns={"NotRequired": NotRequired}) for record in records]
    assert {typing.get_args(hint["type"])[0] for hint in hints} == set(
        typing.get_args(messages.ScriptMessageType)
    )


def test_the_known_calls_are_those_of_the_scripts():
    assert set(re.findall(r"(?m)^helper\.calls\.(\w+) =", helper_source())) == set(
        typing.get_args(replies.CallName)
    )


def test_a_malformed_message_is_dropped(qt):
    from PyQt6.QtWebEngineCore import QWebEnginePage, QWebEngineProfile

    profile = QWebEngineProfile()
    page = QWebEnginePage(profile)
    bridge = Bridge(page)
    heard = []
    bridge.heard.add(heard.append)
    gone = {"type": "gone", "frame": "a"}
    bridge.hear(json.dumps(gone))  # without the secret
    for text in (
        "",
        "{",
        "null",
        "[]",
        "{}",
        '{"type": []}',
        '{"type": "colour", "dialog": 1}',
        json.dumps(gone),
    ):
        bridge.hear(SECRET + text)
    sip.delete(page)
    sip.delete(profile)
    assert heard == [gone]


@pytest.fixture
def heard(driver, server):
    heard = []
    driver.tab.content.bridge.heard.add(heard.append)
    driver.open(server.page(PAGE))
    return heard


def test_the_scripts_send_what_the_records_declare(driver, heard):
    driver.choose("User")
    driver.wait(lambda: any("field" in message for message in heard))
    assert {"targets", "aimed", "pressed", "field", "focus", "hiding"} <= {
        message["type"] for message in heard
    }
    for message in heard:
        assert fits(message, messages.ScriptMessage), message
    assert not fits({"type": "gone"}, messages.ScriptMessage)


def test_the_scripts_return_what_the_records_declare(driver, heard):
    content = driver.tab.content
    numbers = {found["label"]: found["id"] for found in content.reports.top["targets"]}
    for call, arguments, record in [
        ("locate", [numbers["Next"]], replies.Located),
        ("picker", [numbers["Drink"]], replies.PickerControl),
        ("slider", [numbers["Heat"], False], replies.SliderState),
        ("media", [numbers["Film"], None, 0], replies.MediaState),
        ("mediaSources", [numbers["Film"]], replies.MediaSources),
        ("stepField", [1, True], replies.FieldStep),
    ]:
        answers = []
        content.bridge.call_top(call, *arguments, reply=answers.append)
        driver.wait(answers.__len__)
        assert fits(answers[0], record), call
