"""Keystrokes saved, suggestion time, and a simulated typist. The model never learns a phrase that is measured.

The neural model is used if it is downloaded: gazebrowser models add words-en.
"""

import time
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import psutil

from gazebrowser.core.errors import InputError
from gazebrowser.profile.model_catalogue import WORDS
from gazebrowser.profile.model_store import stored_model
from gazebrowser.selection.dwell.timing import DwellTimes
from gazebrowser.text.editing import Editor
from gazebrowser.text.habits import Habits
from gazebrowser.text.layouts import keyboard_layout
from gazebrowser.text.prediction import Predictor, Writer, load_lexicon
from gazebrowser.text.word_model import WordModel
from tests.benchmarks._command import count, milliseconds, run
from tests.benchmarks._gaze_data import AT_43_PX_A_DEGREE, steady_trackers
from tests.benchmarks._phrases import letters_only, read_phrases, wanted_word
from tests.benchmarks._tries import new_user
from tests.benchmarks._unsteady import off_by
from tests.support.driver import Driver
from tests.support.writing import PATIENCE_S, open_keyboard, settle

NEXT_KEY_S = 0.2  # from a key's tick until the eye leaves for the next
READING_S = 0.69  # more, for the suggestions. Trnka et al. 2009, section 3.1: 2.92 s less 2.23 s.
SLOW_READING_S = 1.0
# how often a wrong key is noticed, and how soon
NOTICES = 0.9
NOTICING_S = 0.5
MOST_TRIES = 10  # for each character of a phrase; then it is given up
ROUGH_DEG = 3
USUAL = DwellTimes()


@contextmanager
def english_predictor(neural=True):
    """It has the neural model only if that is downloaded."""
    lexicon = load_lexicon("en").result()
    stored = stored_model(WORDS)
    model = WordModel(stored.folder, "en", lexicon) if stored and neural else None
    try:
        if model and model.chances("", PATIENCE_S) is None:
            raise InputError(f"The model in {stored.folder} does not answer. Remove it, and add it again.")
        yield Predictor(lexicon, Habits(), keyboard_layout("en").neighbours, model)
    finally:
        if model:
            model.close()


def processor_s(model):
    """Used by this thread and the model's process. Unlike the clock, it does not count others' load."""
    stats = Path(f"/proc/{model.process_id}/schedstat") if model else None
    return time.thread_time() + (int(stats.read_text().split()[0]) / 1e9 if stats and stats.exists() else 0)


def keystrokes(phrases, predictor):
    presses = []
    model = predictor.model
    times = {name: [] for name in ("a_word", "a_word_processor", "a_key", "a_key_processor")}
    for phrase in phrases:
        presses.append(0)
        writer = Writer(Editor(), predictor)
        editor = writer.editor
        while (typed := editor.text.lower()).rstrip() != phrase:
            started = time.perf_counter()
            used = processor_s(model)
            if model:
                model.chances(editor.before_word, PATIENCE_S)
            offered = [word.lower() for word, _ in writer.predict().words]
            step = "a_key" if editor.partial_word else "a_word"
            times[step].append(time.perf_counter() - started)
            times[f"{step}_processor"].append(processor_s(model) - used)
            if editor.lacks_space and not phrase.startswith(f"{typed} "):  # as in "e.g."
                editor.insert(phrase[len(typed)])
            elif not phrase.startswith(typed):  # a suggestion brought a space that is not wanted
                wanted = phrase[len(typed) - 1]
                editor.insert(wanted) if wanted in ".,?!:;)" else editor.backspace()
            elif (
                word := wanted_word(phrase, typed + " " * editor.lacks_space)
            ) in offered and word.startswith(editor.partial_word.lower()):
                editor.complete(word)
            else:
                editor.set_text(editor.text + phrase[len(typed)])
            presses[-1] += 1
    lengths = np.array([len(phrase) for phrase in phrases])
    others = np.arange(len(phrases)) % 5 > 0
    return {
        "keystrokes_saved": 1 - sum(presses) / lengths.sum(),
        "without_every_fifth_phrase": 1 - np.array(presses)[others].sum() / lengths[others].sum()
        if others.any()
        else None,
        "suggesting": {name: milliseconds(seconds) for name, seconds in times.items()},
        "model_memory_mb": psutil.Process(model.process_id).memory_info().rss / 1e6 if model else None,
    }


def type_phrase(driver, user, phrase, reading_s):
    """Returns the seconds taken, and the wrong characters left. With no `reading_s`, nothing is predicted."""
    screen = open_keyboard(driver, "code" if reading_s is None else "text")
    started = user.now
    began_at = driver.now
    meant = ""
    last = None
    for _ in range(MOST_TRIES * len(phrase)):
        if meant.rstrip() == phrase:
            break
        settle(driver)
        scene = driver.app.scene
        user.selector.offer(scene, user.now)
        word = wanted_word(phrase, meant)
        letter = phrase[len(meant)]
        suggestion = next((t for t in scene.targets if t.kind == "word" and t.text.lower() == word), None)
        target = suggestion or scene.find("key:space" if letter == " " else f"key:{letter}")
        reads = reading_s and scene.find("key:space")  # an open group shows no suggestions
        if target is None:  # on the two-step keyboard
            groups = (t for t in scene.targets if t.id.startswith("keys:") and letter in t.label.lower())
            target = next(groups, None) or scene.find("back")
        chosen = user.rest(NEXT_KEY_S + (reading_s if reads else 0))
        if chosen is None and target.id == last:  # a double letter needs a glance away
            away = scene.find("back").rect.centre._replace(x=scene.bounds.centre.x)
            chosen = user.saccade(away) or user.rest(0.2)
        chosen = chosen or user.press(target)
        last = chosen and chosen.target.id
        if chosen is None:
            continue
        driver.now = max(driver.now, began_at + user.now - started)  # the keyboard times its suggestions
        if last.startswith("keys:") or last == target.id == "back":
            driver.app.choose(chosen)
            continue
        writes = chosen.target.kind in ("key", "word")
        if writes:
            driver.app.choose(chosen)
        if last == target.id or (writes and user.random.random() >= NOTICES):
            meant = f"{meant[: meant.rfind(' ') + 1]}{word} " if suggestion else meant + letter
            continue
        # A wrong command costs one press too. Undo takes back what those presses would.
        user.rest(NOTICING_S)
        for _ in range(max(1, len(screen.editor.text) - len(meant))):
            settle(driver)
            user.selector.offer(driver.app.scene, user.now)
            user.press(driver.app.scene.find("backspace") or scene.find("back"))
        if writes:
            screen.edit("", screen.editor.undo)
        last = "backspace"
    user.unfinished += meant.rstrip() != phrase
    return user.now - started, errors_left(screen.editor.text, phrase)


def errors_left(text, phrase):
    written = text.lower().strip()
    size = max(len(written), len(phrase))
    return sum(a != b for a, b in zip(written.ljust(size), phrase.ljust(size), strict=True))


def shared_out(phrases, trackers, each):
    """Pairs each tracker with so many phrases."""
    step = max(len(trackers), len(phrases) // each)
    return [(tracker, phrases[seed::step][:each]) for seed, tracker in enumerate(trackers)]


def typists(driver, tasks, reading_s, times=USUAL, write=type_phrase):
    """`tasks` pairs each tracker with its phrases."""
    results = []
    characters = 0
    unfinished = 0
    for seed, (tracker, phrases) in enumerate(tasks):
        user = new_user(tracker, seed, times, lessons=())
        results += [write(driver, user, phrase, reading_s) for phrase in phrases]
        characters += sum(map(len, phrases))
        unfinished += user.unfinished
    seconds, errors = np.sum(results, axis=0)
    return {
        "words_a_minute": characters / 5 / (seconds / 60),
        "errors_left": int(errors),
        "characters": characters,
        "phrases_given_up": unfinished,
    }


def with_rough_gaze(driver, tasks):
    """At each place, the error is ROUGH_DEG in a direction of its own, and is never learned."""
    tasks = [(off_by(tracker, ROUGH_DEG, seed), phrases[:2]) for seed, (tracker, phrases) in enumerate(tasks)]
    usual = typists(driver, tasks, READING_S)
    driver.app.settings.set("look.target_deg", 6)  # as the gaze check proposes
    largest = typists(driver, tasks, READING_S)
    driver.app.settings.set("look.target_deg", 3.5)
    return {"usual_keys": usual, "two_steps": largest}


def against(baseline, figures):
    return {**figures, "ratio": figures["words_a_minute"] / baseline["words_a_minute"]}


def measure(options):
    phrases = read_phrases(options.data)
    trackers = steady_trackers(options.data)
    typeable = letters_only(phrases, options.data)
    tasks = shared_out(typeable, trackers, options.phrases)
    with english_predictor(neural=False) as predictor:
        counted = saved = keystrokes(phrases, predictor)
    with english_predictor() as predictor:
        neural = predictor.model is not None
        saved = keystrokes(phrases, predictor) if neural else saved
    driver = Driver(settings=AT_43_PX_A_DEGREE)
    try:
        baseline = typists(driver, tasks, None)
        figures = {
            "phrases": len(phrases),
            "language_model": neural,
            **saved,
            "keystrokes_saved_without_model": counted["keystrokes_saved"],
            "no_prediction": baseline,
            "first": against(baseline, typists(driver, tasks, READING_S)),
            "first_slow_reader": against(baseline, typists(driver, tasks, SLOW_READING_S)),
            "rough_gaze": with_rough_gaze(driver, tasks),
        }
        others = sorted(set(typeable) - {phrase for _, tested in tasks for phrase in tested})
        for phrase in others:
            driver.app.profile.words.learn(phrase)
        practised = against(baseline, typists(driver, tasks, READING_S))
    finally:
        driver.close()
    return {**figures, "practised": {**practised, "phrases_learned": len(others)}}


def main():
    run(
        measure, lambda add: add("--phrases", type=count, default=5, help="that each simulated typist writes")
    )
