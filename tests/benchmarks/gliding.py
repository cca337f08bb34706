"""Recorded glides replayed through the decoder, and a simulated glider against the dwell typist of `writing`.

Both have the neural model if it is downloaded: gazebrowser models add words-en.
"""

from functools import cache, partial
from itertools import groupby, pairwise

import numpy as np

from gazebrowser.features.gliding.controller import Gliding
from gazebrowser.features.gliding.rules.decoder import GlideDecoder, GlideHabits
from tests.benchmarks._command import count, milliseconds, run
from tests.benchmarks._gaze_data import AT_43_PX_A_DEGREE, steady_trackers
from tests.benchmarks._glide_traces import (
    DISTURBANCES,
    KEYS,
    disturbed,
    read_traces,
    replay,
    without_first_letter,
)
from tests.benchmarks._phrases import letters_only, read_phrases
from tests.benchmarks.writing import (
    NEXT_KEY_S,
    NOTICES,
    NOTICING_S,
    READING_S,
    against,
    english_predictor,
    errors_left,
    shared_out,
    typists,
)  # fmt: skip
from tests.support.driver import Driver
from tests.support.writing import PATIENCE_S, letter_place, open_keyboard, settle, word_row_y

SHIFTS = ((1, 0), (-1, 0), (0, 1), (0, -1))
LEARNING_WORDS = 10
SLOW_LETTER_S = 0.45  # with its saccade, about the pace of the recorded glides
GLIDES = 2  # at one word, before it is spelled


def shares(ranks):
    ranks = np.concatenate(ranks)
    return (
        {"top1": np.mean(ranks == 0), "top5": np.mean(ranks < 5), "words": len(ranks)} if len(ranks) else None
    )


def recorded(people, predictor, decoder):
    """Each person starts with nothing learned."""

    @cache
    def next_words(before):
        if predictor.model:
            predictor.model.chances(before, PATIENCE_S)
        return predictor.next_words(before)._replace(neural=None)

    def ranks(traces, **options):
        return [replay(one, decoder, next_words, **options) for one in traces]

    took_s = []
    plain = ranks(people, took_s=took_s)
    shifted = [ranks(people, shift=shift) for shift in SHIFTS]
    headless = ranks([list(filter(None, map(without_first_letter, traces))) for traces in people])
    random = np.random.default_rng(0)
    worse = {
        name: ranks([[disturbed(one, random, **how) for one in traces] for traces in people])
        for name, how in DISTURBANCES.items()
    }
    learned = [shares([one[LEARNING_WORDS:] for one in some]) for some in (plain, *shifted)]
    return {
        **shares(plain),
        "after_the_first_third": shares([one[len(one) // 3 :] for one in plain]),
        "disturbed_after_the_first_third": {
            name: shares([one[len(one) // 3 :] for one in some]) for name, some in worse.items()
        },
        "first_letter_missing": shares(headless),
        "first_letter_missing_after_the_first_third": shares([one[len(one) // 3 :] for one in headless]),
        "offset_of_one_key": {
            "first_words": shares([one[:LEARNING_WORDS] for some in shifted for one in some]),
            "most_lost_once_learned": learned[0]
            and max(learned[0]["top1"] - one["top1"] for one in learned[1:]),
        },
        "decoding_processor": milliseconds(took_s),
    }


class GlidingEyes:
    """In a simulated user's place of a selector: the gliding keyboard sees each sample too."""

    def __init__(self, driver, selector):
        self.app = driver.app
        self.selector = selector
        self.scene = None
        self.app.part(Gliding).habits = GlideHabits()

    def __getattr__(self, name):
        return getattr(self.selector, name)

    def feed(self, sample):
        self.app.part(Gliding).feed([sample])
        if self.scene is not self.app.scene:
            self.scene = self.app.scene
            self.selector.offer(self.scene, sample.time)
        if (selection := self.selector.feed(sample)) and selection.target.id.startswith(WRITING):
            self.app.choose(selection)
        return selection


WRITING = ("word:", "instead:", "key:", "spell", "delete_word")


def glide_word(driver, user, word, reading_s, letter_s):
    """Whether the glider takes the word to be written."""

    def offered(kind):
        return next((t for t in driver.app.scene.targets if t.id.lower() == f"{kind}:{word}"), None)

    editor = driver.app.screen.editor
    before = editor.text
    for letter, _ in groupby(word):
        user.saccade(letter_place(driver, letter))
        user.rest(letter_s)
    slot_px = driver.app.scene.bounds.width / 5
    user.saccade(user.eye._replace(x=(user.eye.x // slot_px + 0.5) * slot_px, y=word_row_y(driver)))
    read_at = user.now + reading_s
    while user.now < read_at:  # the dwell runs meanwhile, and may take a word that is wrong
        user.rest(read_at - user.now)
    if editor.text == before and (wanted := offered("word")):
        user.press(wanted)
    user.rest(NEXT_KEY_S)
    if editor.text == before:
        return False
    if editor.text.lower().split()[-1] == word or user.random.random() >= NOTICES:
        return True
    user.rest(NOTICING_S)
    wanted = offered("instead")
    user.press(wanted or driver.find("delete_word"))
    user.rest(NEXT_KEY_S)
    return wanted is not None


def spell_word(driver, user, word):
    user.press(driver.find("spell"))
    for last, letter in pairwise(("", *word, "space")):
        settle(driver)
        if letter == last:  # a double letter needs a glance away
            user.saccade(user.eye._replace(y=0))
        user.rest(NEXT_KEY_S)
        if key := driver.find(f"key:{letter}"):
            user.press(key)


def glide_phrase(driver, user, phrase, reading_s, letter_s=NEXT_KEY_S):
    """Returns the seconds taken, and the wrong characters left. The eye stays on a letter while it finds the next."""
    screen = open_keyboard(driver)
    started = user.now
    if not isinstance(user.selector, GlidingEyes):
        user.selector = GlidingEyes(driver, user.selector)
    user.eye = user.eye._replace(y=0)
    for word in phrase.split():
        for _ in range(GLIDES):
            settle(driver)
            if not driver.app.view.landmarks or glide_word(driver, user, word, reading_s, letter_s):
                break
        else:
            spell_word(driver, user, word)
    return user.now - started, errors_left(screen.editor.text, phrase)


def simulated(driver, tasks, letter_s=NEXT_KEY_S):
    driver.app.settings.set("writing.gliding", True)
    try:
        return typists(driver, tasks, READING_S, write=partial(glide_phrase, letter_s=letter_s))
    finally:
        driver.app.settings.set("writing.gliding", False)


def measure(options):
    people = read_traces(options.data)
    with english_predictor() as predictor:
        decoder = GlideDecoder(predictor.lexicon, KEYS)
        figures = {
            "language_model": predictor.model is not None,
            **recorded(people.values(), predictor, decoder),
        }
    with english_predictor(neural=False) as counted:
        figures["without_model"] = shares(
            [replay(one, decoder, counted.next_words) for one in people.values()]
        )
    if not ((options.data / "phrases").is_dir() and (options.data / "gaze" / "targets").is_dir()):
        return figures
    phrases = letters_only(read_phrases(options.data), options.data)
    tasks = shared_out(phrases, steady_trackers(options.data), options.phrases)
    driver = Driver(settings=AT_43_PX_A_DEGREE)
    try:
        typist = typists(driver, tasks, READING_S)
        figures.update(
            dwell_typist=typist,
            glider=against(typist, simulated(driver, tasks)),
            slow_glider=against(typist, simulated(driver, tasks, SLOW_LETTER_S)),
        )
        if figures["language_model"]:
            driver.app.settings.set("writing.language_model", False)
            typist = typists(driver, tasks, READING_S)
            figures["both_without_model"] = {
                "dwell_typist": typist,
                "glider": against(typist, simulated(driver, tasks)),
            }
    finally:
        driver.close()
    return figures


def main():
    run(
        measure, lambda add: add("--phrases", type=count, default=5, help="that each simulated person writes")
    )
