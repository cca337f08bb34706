"""A simulated person with no hands. To pointing it adds writing, keys and the browser's own questions."""

import calendar
import datetime
from functools import partial
from pathlib import Path

from PyQt6.QtCore import QTimer

from tests.benchmarks.live.checks import TaskFailed
from tests.benchmarks.live.chooser import TRIES
from tests.benchmarks.live.gestures import Gestures
from tests.benchmarks.live.key_timer import KeyTimer
from tests.benchmarks.live.sight import until
from tests.support.driver import spin

_KEY_NAMES = {" ": "space", "\n": "enter"}
_SUGGESTION_S = 1.5  # about what choosing one more letter would take


class Person(Gestures):
    def __init__(self, driver, method, lag_s=0):
        super().__init__(driver, method, lag_s)
        self.key_timer = KeyTimer(driver.app, self.patience(1.0))
        self._answers = {}
        self._answering = False
        # A page's question holds Qt's call, and with it the task, until it is answered.
        self._question_timer = QTimer(driver.app.window)
        self._question_timer.timeout.connect(self._answer)
        self._question_timer.start(50)

    def start_at(self, url, ready):
        """The task's starting point, which costs nothing."""
        self.driver.shell.visit(url)
        self.check(ready, "the page did not load", 40)
        until(self.is_loaded, 5)
        spin(300)

    def open(self, field):
        """1, or 0 if the page has put the keyboard there already."""
        self._reopen["keyboard"] = lambda: self._open(field)
        self.look_at(field)
        if not (self.on_screen("keyboard", 0.3) and self.look_at(field).focused):
            self.fewest += 1
            self._open(field)

    def type(self, text, refused=False, new_line=None):
        """1 a character, and 1 for each Shift or change of layer that the layout needs. No word is predicted.

        `new_line` is the key with which a hand would break a line here. This person has only New line.
        """
        self.subject = "text"
        for character in text:
            self._type_character(character)
            self.key_timer.finish(expected=not refused)

    def write(self, field, text, new_line=None):
        self.open(field)
        self.type(text)

    def next_field(self, field, steps=1, button="next_field"):
        """1 a field."""
        self.fewest += steps
        self._reopen["keyboard"] = lambda: self._open(field)
        for _ in range(steps + 2):
            if self.screen != "keyboard" or not self._on_some_layer(button):
                break
            self.press(button)
            if until(lambda: (seen := self.sight.see(field)) and seen.focused, self.patience(0.6)):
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

    def send(self, message):
        """1, in a chat. The keyboard must stay open, with the element `message` in view above it."""
        self.submit()
        self.look_at(message)
        self.wait(0.5)
        if self.screen != "keyboard":
            self.trick("sending closed the keyboard")
        elif not self.comes_true(lambda: self.shows(message), 1):
            self.trick("the last message is out of view while typing")

    def fill_cell(self, cell, text):
        """1 for a spreadsheet's cell, whose keyboard opens by itself, then the text, and 1 for Submit."""
        before = self.spent
        self.point_at_cell(cell)
        if not self.on_screen("keyboard", 1.5):
            self.trick("choosing a cell opens no keyboard")
            self.magnify(self.look_at(cell).shown, "double_click", "the cell took a double click")
            if not self.on_screen("keyboard", 1):
                self._open(cell)
        spin(200)
        spent = self.spent - before
        self.type(text)
        before = self.spent
        self.submit()
        self.figures.setdefault("selections_per_cell", []).append(spent + self.spent - before)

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
            if not until(find, self.patience(_SUGGESTION_S) + 2 * (self.sight.see(option) is None)):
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
        self._open_picker(what)
        self._tile(label)

    def set_date(self, field, date):
        """2 for a native date field that holds a date, and 1 for each step of its day, month or year."""
        start = datetime.date.fromisoformat(self.look_at(field).value)
        goal = datetime.date.fromisoformat(date)
        self._open_picker(field)
        for part in ("year", "month", "day"):
            wanted = getattr(goal, part)
            steps = abs(wanted - getattr(start, part))
            self.fewest += steps
            for _ in range(steps + TRIES):
                if (shown := self._date_part(part)) != wanted:
                    self.press(f"{'more' if wanted > shown else 'less'}:{part}")
        self._needed("ok")
        spin(200)

    def allow_notifications(self):
        """1, on the page screen."""
        self.check(
            lambda: self.offered("allow_notifications") or self.screen == "permission", "nothing is asked"
        )
        if self.screen == "permission":
            self.trick("the question about notifications takes the whole screen")
        self._needed("ok" if self.screen == "permission" else "allow_notifications")

    def open_notification(self, words):
        """1, once a notice has shown its `words`."""
        self.check(lambda: any(words in notice for notice in self.notices), "no notification shows", 6)
        self.to_page()
        self._needed("notification")

    def allow_pop_up(self):
        """1."""
        self.check(lambda: self.screen == "pop_up", "nothing asks about the pop-up", 12)
        self._needed("ok")

    def copy_with(self, button, wanted):
        """1: a page's own Copy button, which needs no question."""
        self.driver.shell.clipboard = ""
        self.click(button)
        if self.on_screen("permission", 0.5):
            self.trick("copying asks for a permission")
            self.press("ok")
        self.check(lambda: self.driver.shell.clipboard == wanted, "nothing was copied")

    def attach(self, button, name):
        """4: the button, the folder, the file and OK."""
        self.fewest += 3
        self._expect("files", lambda: self.click(button), "place:file-document-outline", f"file:{name}", "ok")

    def confirm(self, button):
        """2: the button, and OK to the page's question."""
        self.fewest += 1
        self._expect("dialog", lambda: self.click(button), "ok")

    def check_in_view(self, field):
        """While typing."""
        view = self.driver.app.view
        if not ((view.shows_page or getattr(view, "peephole", None)) and self.look_at(field).shown):
            self.trick("the field is out of view while typing")

    def account(self):
        """What the task cost."""
        return {
            "selections": self.spent,
            "fewest": self.fewest,
            "retries": self.retries,
            "wrong": self.wrong,
            "key_ms": [round(ms, 1) for ms in self.key_timer.times_ms],
            "keys_never_shown": self.key_timer.never_shown,
            **self.method.about(),
        }

    def keep_evidence(self, stem):
        driver = self.driver
        driver.screenshot(f"{stem}.png")
        targets = driver.app.scene.targets
        lines = [
            f"screen {driver.screen} at {driver.tab.url}",
            f"notices: {self.notices}",
            f"chosen: {[s.target.label if s.target.on_page else s.target.id for s in driver.selections]}",
            *(f"{t.id}\t{t.kind}\t{t.label!r}\t{[round(v) for v in t.rect]}" for t in targets),
        ]
        Path(f"{stem}.txt").write_text("\n".join(lines) + "\n")

    def close(self):
        self.driver.close()

    def _type_character(self, character):
        key = self._bring_key(character)
        self.fewest += 1
        fewest = self.fewest
        for _ in range(TRIES):
            if self.choose(partial(self.offered, key), 0.5):
                self.fewest = fewest
                return spin(10)
            key = self._bring_key(character)  # a wrong key has used up Shift, or changed the layer
        raise TaskFailed(f"{key} could not be chosen on screen {self.screen}")

    def _bring_key(self, character):
        """Goes to the layer that has the character, and returns its key's id."""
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
        return key

    def _open_picker(self, what):
        self.choose_option(what)
        self.check(lambda: self.screen != "page", f"{what} opens no picker")
        screen = self.screen
        self._reopen[screen] = lambda: self._choose_on(what) and self.on_screen(screen)

    def _date_part(self, part):
        shown = self.offered(f"type:{part}")
        if shown is None:
            raise TaskFailed(f"screen {self.screen} shows no {part}")
        return list(calendar.month_name).index(shown.label) if part == "month" else int(shown.label)

    def _open(self, field):
        rect = self.bring_into_view(field)
        chosen = self._choose_on(field, kind="text", timeout_s=1)
        if not chosen and self.screen != "keyboard":
            chosen = self._choose_on(field, timeout_s=0.1)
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
