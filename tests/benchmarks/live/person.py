"""A simulated person with no hands. To pointing it adds writing, keys and the browser's own questions."""

import time

from PyQt6.QtCore import QTimer

from tests.benchmarks.live.chooser import NOT_CLICKED, TRIES, TaskFailed
from tests.benchmarks.live.key_timer import KeyTimer
from tests.benchmarks.live.pointing import Pointing
from tests.benchmarks.live.sight import until
from tests.support.driver import spin

_KEY_NAMES = {" ": "space", "\n": "enter"}
_SUGGESTION_S = 1.5  # about what choosing one more letter would take


class Person(Pointing):
    def __init__(self, driver, method):
        super().__init__(driver, method)
        self.key_timer = KeyTimer(driver.app)
        self.damage = ""
        self.figures = {}  # what a task measures beside its outcome
        self._answers = {}
        self._answering = False
        # A page's question holds Qt's call, and with it the task, until it is answered.
        self._question_timer = QTimer(driver.app.window)
        self._question_timer.timeout.connect(self._answer)
        self._question_timer.start(50)

    @property
    def notices_on_text(self):
        return [notice for notice in self.notices if NOT_CLICKED not in notice]

    def start_at(self, url, ready):
        """The task's starting point, which costs nothing."""
        self.driver.shell.visit(url)
        self.check(ready, "the page did not load", 40)
        until(lambda: self.driver.tab.progress is None and self.driver.tab.content.reports.complete, 5)
        spin(300)

    def open(self, field):
        """1, or 0 if the page has put the keyboard there already."""
        if not (self.on_screen("keyboard", 0.3) and self.look_at(field).focused):
            self.fewest += 1
            self._open(field)

    def type(self, text, refused=False):
        """1 a character, and 1 for each Shift or change of layer that the layout needs. No word is predicted."""
        for character in text:
            if not self.on_screen("keyboard", 1):
                raise TaskFailed(f"the keyboard closed before {character!r}")
            key = f"key:{_KEY_NAMES.get(character, character)}"
            small = self.driver.find(f"key:{character.lower()}")
            if small and small.text.isupper():  # a capital has come by itself
                key = small.id
                if character.islower():
                    self._needed("shift")
            for _ in range(TRIES):
                if not self.offered(key):
                    self._needed(self._way_to(character))
            self._needed(key)
            self.key_timer.finish(expected=not refused)

    def write(self, field, text):
        self.open(field)
        self.type(text)

    def next_field(self, field, steps=1, button="next_field"):
        """1 a field."""
        self.fewest += steps
        for _ in range(steps + 2):
            if self.screen != "keyboard" or not self._on_some_layer(button):
                break
            self.press(button)
            if until(lambda: (seen := self.sight.see(field)) and seen.focused, 0.6):
                return spin(200)
        return self._open(field)

    def previous_field(self, field, steps=1):
        self.next_field(field, steps, "previous_field")

    def done(self):
        """1, or 0 if the keyboard has closed by itself."""
        if not self.on_screen("page", 0.3):
            try:
                self._needed("ok")
            except TaskFailed:
                if self.screen != "page":  # on a busy computer it may close while the eyes are on their way
                    raise
                self.fewest -= 1
            spin(300)

    def submit(self):
        """1."""
        self._needed("submit")
        spin(300)

    def enter(self, field):
        """1, and 1 for the layer if it is on another. The keyboard stays open."""
        if self.offered("send:Enter") or hasattr(self.driver.app.screen, "shown_text"):
            self._edit("send:Enter")
        else:
            self.submit()
            self._open(field)
        spin(200)

    def erase(self, count):
        """1 a character."""
        for _ in range(count):
            self._needed("backspace")
            spin(80)

    def clear(self):
        """1, and 1 for the layer."""
        self._edit("clear")

    def to_start(self):
        self._edit("caret_start")

    def take_suggestion(self, label, option, more=""):
        """1. The person types `more` while it is not offered, and at last turns to the page's own `option`."""

        def find():
            words = (t for t in self.driver.app.scene.targets if t.kind == "word" and label in t.label)
            return self.sight.see(option) and next(words, None)

        self.fewest += 1
        fewest = self.fewest
        live = hasattr(self.driver.app.screen, "shown_text")
        for character in more[:2] if live else "":
            if not until(find, _SUGGESTION_S + 2 * (self.sight.see(option) is None)):
                self.type(character)
        if not (live and self.choose(lambda: find() or None, _SUGGESTION_S)):
            if live:
                self.trick(f"{label!r} is not among the keyboard's suggestions")
            self.click(option)
        self.fewest = fewest
        spin(400)

    def keys(self, *strokes):
        """2 to get there, 1 a key or modifier, and 1 to leave. A stroke is like "Shift+Enter"."""
        self.to_page()
        self.fewest += 2
        if not self.tool("keys"):
            raise TaskFailed("there are no keys for the page")
        for stroke in strokes:
            *held, name = stroke.split("+")
            for target_id in (*(f"hold:{modifier}" for modifier in held), f"send:{name}"):
                if not self.offered(target_id) and self.offered("letters"):
                    self._needed("letters")
                self._needed(target_id)
            spin(250)
        if self.screen == "keys":
            self._needed("ok" if self.offered("ok") else "back")

    def pick(self, what, label):
        """2: a native list or picker, then one of its tiles."""
        self.click(what)
        self.check(lambda: self.screen != "page", f"{what} opens no list")
        self._tile(label)

    def attach(self, button, name):
        """4: the button, the folder, the file and OK."""
        self.fewest += 3
        self._expect("files", lambda: self.click(button), "place:file-document-outline", f"file:{name}", "ok")

    def confirm(self, button):
        """2: the button, and OK to the page's question."""
        self.fewest += 1
        self._expect("dialog", lambda: self.click(button), "ok")

    def check_text(self, actual, wanted):
        """Other text than `wanted`, with no notice about it, is damage. None means "not there"."""
        read = actual if callable(actual) else lambda: self.sight.read(actual)
        if until(lambda: read() == wanted, 5):
            return
        if (text := read()) is None:
            raise TaskFailed(self.fault or "the text did not arrive")
        difference = _difference(text, wanted)
        self.damage = "" if self.notices_on_text else difference
        raise TaskFailed(difference)

    def check_field(self, field, wanted):
        self.check_text(lambda: (seen := self.sight.see(field)) and seen.value, wanted)

    def check_in_view(self, field):
        """While typing."""
        view = self.driver.app.view
        if not ((view.shows_page or getattr(view, "peephole", None)) and self.look_at(field).shown):
            self.trick("the field is out of view while typing")

    def wait(self, seconds):
        deadline = time.monotonic() + seconds
        until(lambda: time.monotonic() > deadline, seconds)

    def _open(self, field):
        rect = self.bring_into_view(field)
        chosen = self._choose_on(field, kind="text", timeout_s=1) or self._choose_on(field, timeout_s=0.1)
        if chosen and not self.on_screen("keyboard"):  # the first click may only have brought the field
            self._choose_on(field, kind="text", timeout_s=0.5)
        if not self.on_screen("keyboard", 1.5):
            self.magnify(rect, "click", f"choosing {field} opens no keyboard")
        if not self.on_screen("keyboard"):
            raise TaskFailed(f"no keyboard opens for {field}")
        spin(200)

    def _needed(self, target_id):
        self.fewest += 1
        self.press(target_id)

    def _way_to(self, character):
        if self.offered(f"key:{character.swapcase()}"):
            return "shift"
        ways = ("letters", "accents") if character.isalpha() else ("symbols", "more_symbols", "letters")
        if not character.isalpha() and self.offered("key:1") and self.offered("more_symbols"):
            return "more_symbols"
        return next(filter(self.offered, ways), "letters")

    def _on_some_layer(self, target_id):
        if (
            not self.offered(target_id)
            and self.offered("edit")
            and hasattr(self.driver.app.screen, "shown_text")
        ):
            self._needed("edit")
        return self.offered(target_id)

    def _edit(self, target_id):
        if not self.offered(target_id):
            self._needed("edit")
        self._needed(target_id)
        spin(200)

    def _tile(self, label):
        self.fewest += 1
        while not self.driver.find(label) and self.offered("next"):
            self.press("next")
        if not self.choose(lambda: self.driver.find(label)):
            raise TaskFailed(f"{label} is not on screen {self.screen}")
        spin(200)

    def _expect(self, screen, trigger, *target_ids):
        self._answers[screen] = target_ids
        trigger()
        self.check(lambda: screen not in self._answers, f"screen {screen} does not open")

    def _answer(self):
        if self.screen in ("files", "dialog") and not self._answering:
            self._answering = True
            try:
                self.press(*self._answers.pop(self.screen, ["back"]))
            except TaskFailed as failure:
                self.fault = str(failure)
                self.driver.shell.home()
            self._answering = False


def _difference(text, wanted):
    text = str(text)
    wanted = str(wanted)
    first = next((at for at, (a, b) in enumerate(zip(text, wanted, strict=False)) if a != b), None)
    start = max(0, (min(len(text), len(wanted)) if first is None else first) - 20)
    return f"text is {text[start : start + 60]!r}, not {wanted[start : start + 60]!r}"
