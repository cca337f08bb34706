"""Commands of the tree and steps of the scan, for a simulated user who never errs, on the real window's Scenes.

Typing is also simulated by P300, as in `p300_browsing`, and is measured with and without the neural model.
The model learns nothing from the phrases: no text is finished with OK.
"""

import time

import numpy as np

from gazebrowser.core.clock import now
from gazebrowser.features.imagery.rules.reliability import Reliability
from gazebrowser.features.p300.presenter import FlashPresenter
from gazebrowser.features.p300.stored.models import save_p300_model
from gazebrowser.features.switch.rules.scanning import Press, ScanPace, ScanSelector
from gazebrowser.features.tree.rules.fork import Command
from gazebrowser.features.tree.rules.selector import OddsSelector
from gazebrowser.profile.folders import DEFAULT_PROFILE, profile_folder
from gazebrowser.profile.model_catalogue import WORDS
from gazebrowser.profile.model_store import stored_model
from tests.benchmarks._command import milliseconds, run
from tests.benchmarks._gaze_data import AT_43_PX_A_DEGREE
from tests.benchmarks._p300_data import spellers
from tests.benchmarks._pages import real_pages, saved_pages
from tests.benchmarks._phrases import letters_only, read_phrases, wanted_word
from tests.benchmarks.p300_browsing import USUAL, Person
from tests.benchmarks.p300_flashes import evenness, watch
from tests.support.driver import Driver, spin
from tests.support.p300 import SIMULATED, P300User, synthetic_model
from tests.support.switch import leads_to
from tests.support.writing import open_keyboard, settle

P300_PHRASES = 10  # for each person
NAMES = ("tree_commands", "tree_commands_with_undo_switch", "scan_presses", "scan_steps_waited")


def tree_commands(scene, wanted, undo_switch):
    selector = OddsSelector(Reliability.fixed_at(1), 20, undo_switch)
    count = 1
    selector.offer(scene, 0)
    while not (selection := selector.feed(Command(0, selector.fork.side_towards(wanted)))):
        count += 1
    assert selection.target.id == wanted
    return count


def costs(scene, wanted):
    selector = ScanSelector(ScanPace(None))
    counts = [0, 0]
    selector.offer(scene, 0)
    while True:
        steps = not leads_to(selector, wanted)
        counts[steps] += 1
        if selector.feed(Press(0, steps)):
            return [tree_commands(scene, wanted, False), tree_commands(scene, wanted, True), *counts]


def means(rows):
    return dict(zip(NAMES, np.mean(rows, 0), strict=True)) if len(rows) else None


def typing(phrases, people, neural):
    """The people take turns at spelling by P300."""
    driver = Driver(settings={"writing.language_model": neural})
    total = np.zeros(len(NAMES))
    spelled = phrases[:: max(1, len(phrases) // (P300_PHRASES * len(people)))] if people else []
    p300_s = 0.0
    for phrase in phrases:
        screen = open_keyboard(driver)
        before = None
        person = people[spelled.index(phrase) % len(people)] if phrase in spelled else None
        while (typed := screen.editor.text.lower()).rstrip() != phrase:
            settle(driver)
            scene = driver.app.scene
            word = wanted_word(phrase, typed)
            letter = phrase[len(typed)]
            offered = (t.id for t in scene.targets if t.kind == "word" and t.text.lower() == word)
            wanted = next(offered, "key:space" if letter == " " else f"key:{letter}")
            total += costs(scene, wanted)
            p300_s += person.seconds(person.selector(), scene, wanted, before=before) if person else 0
            before = scene, wanted
            driver.select(wanted)
    driver.close()
    by_p300 = p300_s / sum(len(phrase) for phrase in phrases if phrase in spelled) if spelled else np.nan
    return {**means([total / sum(map(len, phrases))]), "p300_s": by_p300}


def flashes_while_writing(phrases):
    """In turns of 4 s, the model is idle, or is asked for five new words a second."""
    save_p300_model(profile_folder(DEFAULT_PROFILE), synthetic_model(), simulated=True)
    driver = Driver(settings={**SIMULATED, "p300.notice_accepted": True}, clock=now)
    flashes = watch(driver.app.part(FlashPresenter))
    kept = {"model_idle": [], "model_busy": []}
    model = open_keyboard(driver).predictor.model
    words = " ".join(phrases).split()
    driver.wait(lambda: flashes)
    for turn, name in enumerate(3 * list(kept)):
        flashes.clear()
        for step in range(20):
            if name == "model_busy":
                model.chances(" ".join(words[20 * turn : 20 * turn + step]) + " ")
            spin(200)
        kept[name] += [((turn, trial), *times) for trial, *times in flashes]
    driver.close()
    trials = {}  # `evenness` pairs the flashes of one and the same trial
    return {
        name: evenness([(trials.setdefault(key, key), *times) for key, *times in some])
        for name, some in kept.items()
    }


def browsing(data):
    links = []
    scrolls = []
    building_s = []
    for _, driver in real_pages(data):
        scene = driver.app.scene
        if on_page := [costs(scene, target.id) for target in scene.targets if target.on_page]:
            links.append(np.mean(on_page, 0))
        if scene.find("scroll_down"):
            scrolls.append(costs(scene, "scroll_down"))
        started = time.perf_counter()
        OddsSelector(Reliability.fixed_at(1), 20).offer(scene, 0)
        building_s.append(time.perf_counter() - started)
    return {
        "element": means(links),
        "scroll_down": means(scrolls),
        "building_a_tree": milliseconds(building_s),
    }


def p300_people(data):
    if not (data / "p300").is_dir():
        return []
    driver = Driver(settings={**SIMULATED, **AT_43_PX_A_DEGREE})
    P300User(driver).skip_calibration()
    size_deg = driver.app.input.selector.size_deg
    driver.close()
    return [
        Person(*parts, "adaptive", np.random.default_rng(seed), size_deg, USUAL)
        for seed, parts in enumerate(spellers(data).values())
    ]


def measure(options):
    saved_pages(options.data)
    phrases = letters_only(read_phrases(options.data), options.data)
    people = p300_people(options.data)
    figures = {"character": typing(phrases, people, False), **browsing(options.data)}
    if stored_model(WORDS):
        without = figures["character"]
        character = typing(phrases, people, True)
        figures.update(
            character=character,
            character_without_model=without,
            saved_by_model={name: 1 - character[name] / without[name] for name in without},
            flashes=flashes_while_writing(phrases),
        )
    return figures


def main():
    run(measure)
