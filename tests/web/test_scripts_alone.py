"""Runs each page script in a bare page, with only the scripts before it and with no window."""

import json

import pytest
from PyQt6 import sip
from PyQt6.QtCore import QEventLoop, QTimer, QUrl
from PyQt6.QtWebEngineCore import QWebEnginePage, QWebEngineProfile

from gazebrowser.web.scripts import ORDER, WORLD, helper_source


def outcome(start):
    """What `start` passes to its callback."""
    results = []
    loop = QEventLoop()
    limit = QTimer()
    limit.timeout.connect(loop.quit)
    limit.start(30_000)
    start(lambda result: (results.append(result), loop.quit()))
    if not results:
        loop.exec()
    return results[0]


class BarePage(QWebEnginePage):
    def __init__(self, profile):
        super().__init__(profile)
        self.errors = []

    def javaScriptConsoleMessage(self, level, message, line, source):
        if level == self.JavaScriptConsoleMessageLevel.ErrorMessageLevel:
            self.errors.append(message)

    def open(self, last, html=""):
        outcome(lambda done: (self.loadFinished.connect(done), self.setHtml(html, QUrl("http://127.0.0.1/"))))
        self.loadFinished.disconnect()
        exposed = helper_source(last).replace("const helper =", "const helper = globalThis.helper =", 1)
        assert self.value(exposed + "true"), self.errors

    def value(self, script):
        return outcome(lambda done: self.runJavaScript(script, WORLD, done))

    def for_each(self, selector, function):
        return json.loads(
            self.value(f"JSON.stringify([...document.querySelectorAll('{selector}')].map({function}))")
        )


@pytest.fixture
def page(qt):
    profile = QWebEngineProfile()
    page = BarePage(profile)
    yield page
    errors = page.errors
    sip.delete(page)
    sip.delete(profile)
    assert errors == []


def test_each_script_loads_without_those_after_it(page):
    for name in ORDER:
        page.open(name)
        assert page.value("typeof gazeBrowserCall") == "function"


def test_a_first_listener_can_keep_an_event_from_earlier_scripts(page):
    page.open("bridge")
    script = """const heard = [];
        helper.listen("ping", () => heard.push("earlier"));
        helper.listenFirst("ping", (event) => event.cancelable ? event.stopImmediatePropagation() : heard.push("first"));
        dispatchEvent(new Event("ping"));
        dispatchEvent(new Event("ping", { cancelable: true }));
        heard"""
    assert page.value(script) == ["first", "earlier"]


def test_the_walk_enters_shadow_roots_and_tells_of_them(page):
    page.open("dom", "<div id=host><template shadowrootmode=open><b></b></template></div>")
    script = """const hosts = [];
        helper.hooks.shadowRootFound.add((root) => hosts.push(root.host.id));
        [helper.dom.elements().at(-1).localName, ...hosts]"""
    assert page.value(script) == ["b", "host"]


def test_an_id_finds_its_element_only_while_that_is_in_the_page(page):
    page.open("dom", "<p id=one></p>")
    assert page.value("const p = one; const id = helper.dom.idOf(p); helper.dom.byId(id) === p")
    assert page.value("p.remove(); helper.dom.byId(id) === null")


def test_markup_declares_the_kind(page):
    html = "<a href=/></a><a></a><button role=switch></button><input><input type=range><p role=tab></p>"
    page.open("kinds", html)
    kinds = ["link", None, "toggle", "text", "select", "button"]
    assert page.for_each("body > *", "helper.kinds.declared") == kinds


def test_a_name_holds_neither_typed_text_nor_a_password(page):
    html = "<label>Town <input value=Bern></label><input type=password value=hunter22 title=Key><button>Use hunter22</button>"
    page.open("names", html)
    page.value("helper.passwords.note(document.querySelector('[type=password]'))")
    assert page.for_each("input, button", "helper.nameOf") == ["Town", "Key", "Use ••••"]


def test_secret_fields_are_known_by_their_words_and_stay_secret(page):
    html = "<input type=password><input title=Kartennummer><input title=Code maxlength=6><input title='Zip code' maxlength=5>"
    page.open("secrets", html)
    for _ in range(2):
        assert page.for_each("input", "helper.secrets.isSecret") == [True, True, True, False]
        page.value("document.querySelector('input').type = 'text'")


def test_a_list_that_has_changed_gets_no_wrong_choice(page):
    page.open("controls", "<select id=list><option>Tea<option>Coffee</select>")
    aim = "[helper.calls.aimAtOption(helper.dom.idOf(list), 1, '%s') ?? 'changed', list.value]"
    assert page.value(aim % "Milk") == ["changed", "Tea"]
    assert page.value(aim % "Coffee") == [1, "Tea"]
