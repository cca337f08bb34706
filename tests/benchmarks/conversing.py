"""Errands of talking and of mending a letter, in the real window, by a simulated person who errs.

Each is also done the long way, with no remarks, history, sentences or choosing of words. Wrong choices and tries count.
"""

import gc
import json
import os
import tempfile
import time
from contextlib import suppress
from functools import partial
from pathlib import Path

import numpy as np
from PIL import Image

from gazebrowser.features.notes.install import notes_of
from gazebrowser.features.talk.boards import TalkScreen
from gazebrowser.features.talk.install import talker_of
from gazebrowser.features.talk.stored.boards import Tile
from gazebrowser.features.talk.stored.default_boards import BOARDS
from gazebrowser.text.prediction import load_lexicon
from tests.benchmarks._command import count, run
from tests.benchmarks._gaze_data import steady_trackers
from tests.benchmarks._phrases import wanted_word
from tests.benchmarks.live.checks import TaskFailed
from tests.benchmarks.live.inputs import Gaze, Switch
from tests.benchmarks.live.install import USUAL_CACHE, Cache
from tests.benchmarks.live.isolation import keep_to_loopback
from tests.benchmarks.live.p300 import P300, Spellers
from tests.benchmarks.live.person import Person
from tests.benchmarks.live.sight import until
from tests.benchmarks.live.sites import Sites
from tests.benchmarks.live.tasks import start_widget
from tests.support.driver import Driver, spin
from tests.support.server import Server

LETTER = """Dear Bea,
The new ramp was delivered on Monday, and Tom spent the whole afternoon fixing it to the kitchen step. It is steeper than we expected, but the chair manages it without complaint, and so I have been in the garden every morning since.
The roses that you planted last autumn have survived the winter. The yellow one beside the gate is already taller than the fence, and the neighbours stop to admire it on their way to the station.
The nurse is coming on Thursday at ten, so please arrive after lunch if you can. Bring the photographs from your holiday, and bring the dog as well, because the children keep asking about him. We have plenty of biscuits, and nobody here will notice a little mud on the carpet.
Give my regards to your mother, and tell her that the blanket is wonderful.
With love from Ann"""
THIS_MORNING = (
    "Could you ring the chemist about the patches",
    "The post is on the stairs",
    "Tom has the spare key",
    "Let us eat outside today",
    "The blue jumper please",
    "I slept badly again",
    "Did the parcel come",
    "Turn the radio down a bit",
)
PHRASES = [phrase.text for board in BOARDS for phrase in board.phrases]
REFRESHES = 200


def talk_keyboard(person, text=""):
    person.driver.shell.home()
    person.driver.select("talk", "keyboard")
    screen = person.driver.app.screen
    screen.edit("", partial(screen.editor.set_text, text))
    return screen


def press_on_keyboard(person, *target_ids):
    """Goes back to Talk's keyboard first, if a wrong choice has left it."""
    for target_id in target_ids:
        with suppress(TaskFailed):
            person.press(target_id)
            continue
        person.press("keyboard" if person.screen == "talk" else "back", target_id)


def expect_said(person, text):
    said = person.driver.app.part(talker_of).said
    if not said or said[-1].lower().rstrip("?") != text.lower().rstrip("?"):
        raise TaskFailed(f"{list(said)} was said in place of {text!r}")


def interject(person, _random, long_way, text, button, detour):
    screen = talk_keyboard(person, "I would like to")
    yield
    for step in detour if long_way else [button]:
        person.press(person.reach(step) or step)
    expect_said(person, text)
    if person.screen != screen.name or person.driver.app.screen.editor.text != "I would like to":
        raise TaskFailed("the sentence is gone")


def type_with_suggestions(person, text, takes_sentences):
    """Types from the start, and takes the wanted word, or the whole sentence, as soon as it is on offer."""
    while (typed := person.driver.app.screen.editor.text.lower()).rstrip() != text.lower():
        if not text.lower().startswith(typed):
            press_on_keyboard(person, "backspace")
            continue
        wanted = (text.lower() if takes_sentences else None, wanted_word(text.lower(), typed))
        offered = {one.text.lower(): one.id for one in person.driver.app.scene.targets if one.kind == "word"}
        if found := next((offered[one] for one in wanted if one in offered), None):
            press_on_keyboard(person, found)
        else:
            letter = text[len(typed)].lower()
            key = "key:space" if letter == " " else f"key:{letter}"
            press_on_keyboard(person, *([key] if person.offered(key) else ["symbols", key, "letters"]))


def say_again(person, random, long_way):
    talker = person.driver.app.part(talker_of)
    for text in THIS_MORNING:
        talker.history.add(text)
    wanted = str(random.choice(THIS_MORNING))
    talk_keyboard(person)
    yield
    if long_way:
        type_with_suggestions(person, wanted, False)
        press_on_keyboard(person, "read_aloud")
    else:
        person.press("said")
        place = [one.text for one in talker.history.said].index(wanted)
        with suppress(TaskFailed):
            person.press(person.reach(f"said:{place}") or "said")
        if person.screen == "talk_keyboard":  # a wrong choice has closed the history
            person.press("said", f"said:{place}")
    expect_said(person, wanted)


def shipped_phrase(person, random, long_way):
    """The person types initials until the phrase shows. If it never does, they delete them and type it out."""
    wanted = str(random.choice(PHRASES))
    talk_keyboard(person)
    yield
    initials = [] if long_way or " " not in wanted else [word[0] for word in wanted.lower().split()]
    for letter in initials:
        if not person.offered(f"word:{wanted}"):
            press_on_keyboard(person, f"key:{letter}")
    if not long_way and person.offered(f"word:{wanted}"):
        press_on_keyboard(person, f"word:{wanted}")
    else:
        type_with_suggestions(person, wanted, not long_way)
    press_on_keyboard(person, "read_aloud")
    expect_said(person, wanted)


def with_a_slip(random):
    """Returns the letter with two neighbouring letters of one word swapped, that word's place, and both spellings."""
    words = LETTER.replace("\n", " ").split(" ")
    starts = np.cumsum([0, *(len(word) + 1 for word in words)])
    while True:
        index = random.integers(len(words))
        right = words[index].strip(",.")
        at = random.integers(1, max(2, len(right) - 1))
        if len(right) > 3 and right[at] != right[at + 1]:
            wrong = right[:at] + right[at + 1] + right[at] + right[at + 2 :]
            start = int(starts[index])
            return LETTER[:start] + wrong + LETTER[start + len(wrong) :], start, wrong, right


def in_a_note(person, _places, text):
    notes = person.driver.app.part(notes_of)
    note = notes.new()
    notes.write(note, text)
    person.driver.shell.addresses["notes"]()
    person.driver.select(f"note:{note.id}", "write")
    return lambda: note.text


def in_a_text_area(person, places, text):
    page = f"<textarea aria-label=Letter rows=14 cols=80 style='margin: 40px'>{text}</textarea>"
    person.start_at(places.server.page(page), "document.querySelector('textarea')")
    person.open("textarea")
    return lambda: person.driver.js("document.querySelector('textarea').value")


def in_a_block_editor(person, places, text):
    start_widget(person, places.sites, "kept_surfaces", "blocks")
    person.driver.js(f"""
        const first = document.querySelector(".ce-paragraph");
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", {json.dumps(text)});
        first.textContent = "";
        first.focus();
        first.dispatchEvent(new MouseEvent("mousedown", {{ bubbles: true }}));
        first.dispatchEvent(new ClipboardEvent("paste", {{ clipboardData, bubbles: true, cancelable: true }}));
    """)
    person.check("document.querySelectorAll('.ce-paragraph').length > 5", "the letter was not pasted")
    person.open(".ce-block:last-child .ce-paragraph")
    script = "Array.from(document.querySelectorAll('.ce-paragraph'), (one) => one.textContent).join('\\n')"
    return lambda: person.driver.js(script).replace("\xa0", " ")


def mend(person, random, long_way, places, where):
    text, start, wrong, right = with_a_slip(random)
    read = where(person, places, text)
    person.on_screen("keyboard")
    yield
    if long_way:
        editor = person.driver.app.screen.editor
        person.press("edit")
        while editor.caret > start:
            person.press("word_back" if person.offered("word_back") else "edit")
        person.press("word_forward", "delete_word", "letters")
        person.type(right)
    else:
        person.press(*(["choose_word"] if person.offered("choose_word") else ["edit", "choose_word"]))
        person.on_screen("text")
        while not person.offered(f"text:{start}"):
            shown = [int(one.id[5:]) for one in person.driver.app.scene.targets if one.id.startswith("text:")]
            person.press("previous" if min(shown) > start else "next")
        person.press(f"text:{start}", f"word:{right}")
    if not until(lambda: read() == LETTER, 5):
        raise TaskFailed(f"{wrong} did not become {right}, or something else changed")


class Places:
    """The servers, and the people of each input method."""

    def __init__(self, options, folder):
        self.folder = folder
        self.sites = Sites(Cache(options.cache), Path(folder), {})
        self.server = Server()
        self._trackers = steady_trackers(options.data)
        self._spellers = Spellers(options.data) if "p300" in options.methods else None

    def person(self, method, random):
        os.environ["GAZEBROWSER_HOME"] = tempfile.mkdtemp(dir=self.folder)
        if method == "p300":
            speller = self._spellers.draw(random)
            driver = Driver(settings=P300.settings, prepare=speller.calibrate)
            way = P300(driver, speller, random)
        elif method == "gaze":
            driver = Driver(settings=Gaze.settings)
            way = Gaze(driver, self._trackers[random.integers(len(self._trackers))], random)
        else:
            driver = Driver(settings=Switch.settings)
            way = Switch(driver)
        driver.app.part(talker_of).speech.say = lambda *_: (
            None
        )  # what was said is read from the screen's line
        return Person(driver, way)

    def close(self):
        self.server.close()
        self.sites.close()


def selections(places, method, errand, tries, long_way):
    spent = []
    failures = []
    for seed in range(tries):
        person = places.person(method, np.random.default_rng([seed, 1]))
        steps = errand(person, np.random.default_rng(seed), long_way)
        try:
            next(steps)
            before = person.spent
            next(steps, None)
            spent.append(person.spent - before)
        except TaskFailed as error:
            failures.append(str(error))
        finally:
            person.close()
            gc.unfreeze()
    return {"median": np.median(spent) if spent else None, "all": spent, "failed": failures}


def refresh_ms(places):
    """Returns the processor time of one refresh, for a small board and a large one."""
    driver = places.person("gaze", np.random.default_rng(0)).driver
    talker = driver.app.part(talker_of)
    folder = driver.app.profile.folder / "pictures"
    folder.mkdir()
    tiles = [Tile(str(number), f"Picture {number}", picture=f"{number}.png") for number in range(500)]
    for number, tile in enumerate(tiles):
        Image.new("RGB", (600, 600), (number % 256, number // 2, 90)).save(folder / tile.picture)
    screens = {size: TalkScreen(talker, Tile("board", "Board", tiles=tiles[:size])) for size in (20, 500)}
    times = {size: [] for size in screens}
    shown = {}
    for _ in range(REFRESHES):
        for size, screen in screens.items():
            driver.shell.stack[:] = [screen]
            started = time.thread_time()
            driver.app.refresh()
            times[size].append(1000 * (time.thread_time() - started))
            shown[size] = sum(one.id.startswith("tile:") for one in driver.app.scene.targets)
            spin(0)
    driver.close()
    medians = {size: np.median(one) for size, one in times.items()}
    return {"median_ms": medians, "tiles_in_view": shown, "ratio": medians[500] / medians[20]}


def measure(options):
    steady_trackers(options.data)  # missing data is named before the network is left
    cache = Cache(options.cache)
    cache.pages()  # and the web software is installed
    cache.widget_pages()
    keep_to_loopback()
    load_lexicon("en").result()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        places = Places(options, folder)
        wait = ["back", "board:phrases", "tile:wait", "back", "keyboard"]
        errands = {
            "yes": partial(interject, text="Yes", button="say_yes", detour=["back", "say_yes", "keyboard"]),
            "please_wait": partial(
                interject, text="Please wait, I am writing", button="remark:0", detour=wait
            ),
            "say_again": say_again,
            "shipped_phrase": shipped_phrase,
            **{
                f"mend_{where.__name__}": partial(mend, places=places, where=where)
                for where in (in_a_note, in_a_text_area, in_a_block_editor)
            },
        }
        figures = {}
        try:
            for method in options.methods:
                figures[method] = {}
                for name, errand in errands.items():
                    if options.only not in name:
                        continue
                    tries = options.tries * (5 if errand is shipped_phrase else 1)
                    figures[method][name] = selections(places, method, errand, tries, False)
                    # A caret cannot walk out of a block, and a text area takes as many steps as a note.
                    if name not in ("mend_in_a_text_area", "mend_in_a_block_editor"):
                        figures[method][name]["long_way"] = selections(
                            places, method, errand, min(tries, 3), True
                        )
                    print(method, name, figures[method][name], flush=True)
            figures["board_of_pictures"] = refresh_ms(places)
        finally:
            places.close()
    return figures


def main():
    def add_options(add):
        add("--methods", nargs="+", choices=("gaze", "switch", "p300"), default=("gaze", "switch", "p300"))
        add("--tries", type=count, default=5, help="of each errand")
        add("--only", default="", help="a part of an errand's name")
        add("--cache", type=Path, default=USUAL_CACHE, metavar="FOLDER")

    run(measure, add_options)
