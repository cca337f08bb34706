"""Choosing by left and right commands, for a simulated person who errs, on the real window's Scenes.

Each command is wrong by chance, whatever came before. The tree of odds is never told the person's accuracy: it
measures that on 30 cued commands and in use. The halving tree is BrainTree, under the same conditions.
A try ends with its first selection, right or wrong. The spoken mode runs with no window and no voice.
"""

from typing import NamedTuple

import numpy as np

from gazebrowser.core.scene import HELP, Scene
from gazebrowser.core.sides import Side
from gazebrowser.features.errp.rules.steps import meant_odds
from gazebrowser.features.imagery.rules.costs import commands_for_link, commands_for_yes
from gazebrowser.features.imagery.rules.reliability import Reliability
from gazebrowser.features.tree.rules.fork import Command
from gazebrowser.features.tree.rules.selector import OddsSelector
from gazebrowser.features.tree.rules.tree import TreeSelector
from tests.benchmarks._command import count, missing, run
from tests.benchmarks._pages import real_pages, saved_pages
from tests.benchmarks._spoken import spoken_figures
from tests.support.writing import open_keyboard, settle

TWO_SWITCHES = {"input.method": "imagery", "imagery.source": "switches"}
ACCURACIES = (100, 90, 80, 70)
PRACTICE_COMMANDS = 30  # one run
TRIES_A_SITTING = 40
GIVE_UP_COMMANDS = 300
TIMEOUT_S = 20
DENSE = 70  # elements
SENTENCE = "please open the window and turn off the light"
# The rates of the three people who may use error potentials, in docs/imagery.md.
ERRORS_CAUGHT = 75 / 198
FALSE_ALARMS = 10 / 257


class Scenes(NamedTuple):
    pages: list[Scene]
    talk: Scene
    rest: Scene
    typing: list[tuple[Scene, str]]


def real_scenes(data):
    last = saved_pages(data)[-1].stem
    pages = []
    typing = []
    for name, driver in real_pages(data, TWO_SWITCHES):
        if elements(driver.app.scene):
            pages.append(driver.app.scene)
        if name != last:
            continue
        driver.select("pause")
        rest = driver.app.scene
        driver.select("resume", "talk")
        talk = driver.app.scene
        driver.shell.home()
        open_keyboard(driver)
        for letter in SENTENCE:
            settle(driver)
            typing.append((driver.app.scene, "key:space" if letter == " " else f"key:{letter}"))
            driver.select(typing[-1][1])
    if not pages:
        raise missing(data, "page with a link")
    return Scenes(pages, talk, rest, typing)


def elements(scene):
    return [target.id for target in scene.targets if target.on_page]


class Person:
    """Gives commands at `accuracy`, which is one share or one for each side."""

    def __init__(self, accuracy, random, tells_confidence=False, shows_errors=False):
        self.accuracy = accuracy
        self.random = random
        self.tells_confidence = tells_confidence
        self.shows_errors = shows_errors

    def command(self, meant):
        accuracy = self.accuracy[meant] if isinstance(self.accuracy, tuple) else self.accuracy
        right = self.random.random() < accuracy
        # Wrong commands are one standard deviation less confident, or else confidence is only noise.
        confidence = self.random.normal(0.8 if right or not self.tells_confidence else 0.72, 0.08)
        return Command(0, meant if right else meant.other, confidence)

    def odds_tree(self):
        """After a run of practice."""
        reliability = Reliability()
        cues = [Side(turn % 2) for turn in range(PRACTICE_COMMANDS)]
        reliability.practise((cue, self.command(cue).side) for cue in cues)
        return OddsSelector(reliability, TIMEOUT_S)

    def unmeasured_odds_tree(self):
        """As two switches begin."""
        return OddsSelector(Reliability.of_switches(), TIMEOUT_S)

    def halving_tree(self):
        return TreeSelector(TIMEOUT_S)

    def attempt(self, selector, scene, wanted):
        """Returns the id that was chosen, and the number of commands. A wrong choice is then undone."""
        selector.offer(scene, 0)
        selector.restart(0)
        for number in range(1, GIVE_UP_COMMANDS + 1):
            meant = selector.fork.side_towards(wanted)
            # The halving tree has no way out of its last fork.
            command = self.command(Side(self.random.integers(2)) if meant is None else meant)
            if selection := selector.feed(command):
                if selection.target.id != wanted and isinstance(selector, OddsSelector):
                    selector.note_undo()
                return selection.target.id, number
            if self.shows_errors and selector.last_step:
                self._react(selector, command.side is meant)
        return None, GIVE_UP_COMMANDS

    def _react(self, selector, right):
        alarm = self.random.random() < (FALSE_ALARMS if right else ERRORS_CAUGHT)
        selector.weigh_step(selector.last_step, meant_odds(alarm, ERRORS_CAUGHT, FALSE_ALARMS))


def outcome(person, make_selector, wishes, accuracies=None):
    """Goes through the (scene, id) wishes in sittings. `accuracies` gives the person's at each try of one."""
    results = []
    for number, (scene, wanted) in enumerate(wishes):
        if accuracies is not None:
            person.accuracy = accuracies[number % TRIES_A_SITTING]
        if number % TRIES_A_SITTING == 0:
            selector = make_selector(person)
        chosen, commands = person.attempt(selector, scene, wanted)
        results.append((chosen == wanted, commands, chosen == HELP != wanted))
    right, commands, false_calls = np.mean(results, 0)
    return {"right": right, "commands": commands, "false_calls_in_1000": 1000 * false_calls}


def wishes_of(scenes, tries, random):
    """Every page is as likely as another, and every element of it, whatever its prior."""

    def links_on(pages):
        turns = (pages[turn % len(pages)] for turn in range(tries if pages else 0))
        return [(page, str(random.choice(elements(page)))) for page in turns]

    places = [*scenes.pages, scenes.talk, scenes.rest, scenes.typing[0][0]]
    scrolling = [page for page in scenes.pages if page.find("scroll_down")]
    wishes = {
        "link": links_on(scenes.pages),
        "dense_link": links_on([page for page in scenes.pages if len(elements(page)) >= DENSE])[: tries // 4],
        "yes_no": [(scenes.talk, ("say_yes", "say_no")[turn % 2]) for turn in range(tries // 2)],
        "help": [(places[turn % len(places)], HELP) for turn in range(tries // 2)],
        "letter": [scenes.typing[turn % len(scenes.typing)] for turn in range(tries // 4)],
        "scroll": [(scrolling[turn % len(scrolling)], "scroll_down") for turn in range(tries // 4 * bool(scrolling))],
    }  # fmt: skip
    return {name: some for name, some in wishes.items() if some}


def stray_calls(selector, scene, every_s, random, commands):
    """False calls an hour from commands by chance, on a screen that the other stray choices do not change."""
    selector.offer(scene, 0)
    now = 0.0
    calls = 0
    for wait_s in random.exponential(every_s, commands):
        for silences in range(1, int(wait_s // TIMEOUT_S) + 1):
            selector.time_out(now + silences * (TIMEOUT_S + 1e-6))
        now += wait_s
        selection = selector.feed(Command(now, Side(random.integers(2))))
        calls += selection is not None and selection.target.id == HELP
    return 3600 * calls / now


def strays(scenes, tries, random):
    """The tree of odds is held at each accuracy too, since commands by chance teach it caution."""
    trees = {"halving": lambda: TreeSelector(TIMEOUT_S)}
    for percent in ACCURACIES:
        trees[f"odds_at_{percent}"] = lambda p=percent: OddsSelector(Reliability.fixed_at(p / 100), TIMEOUT_S)
    trees["odds_learning"] = lambda: OddsSelector(Reliability.of_switches(), TIMEOUT_S)
    page = sorted(scenes.pages, key=lambda scene: len(scene.targets))[len(scenes.pages) // 2]
    return {
        f"{place}_{60 // every_s}_a_minute": {
            name: stray_calls(make(), scene, every_s, random, commands * tries)
            for name, make in trees.items()
        }
        for place, scene in (("page", page), ("rest", scenes.rest))
        for every_s, commands in ((60, 15), (6, 3))
    }


def other_people(links, random):
    """Links by people who are not the plain one. All but the last have the tree of odds after practice."""
    tiring = np.linspace(0.95, 0.7, TRIES_A_SITTING)
    odds = Person.odds_tree
    return {
        "tiring_from_95_to_70": outcome(Person(0.95, random), odds, links, tiring),
        "left_90_right_70": outcome(Person((0.9, 0.7), random), odds, links),
        "at_80_with_confidence": outcome(Person(0.8, random, tells_confidence=True), odds, links),
        "at_80_with_error_potentials": outcome(Person(0.8, random, shows_errors=True), odds, links),
        "switches_at_100_unmeasured": outcome(Person(1.0, random), Person.unmeasured_odds_tree, links),
        "switches_at_80_unmeasured": outcome(Person(0.8, random), Person.unmeasured_odds_tree, links),
    }


def figures_of(scenes, tries, seed=0):
    random = np.random.default_rng(seed)
    wishes = wishes_of(scenes, tries, random)
    trees = {
        tree: {
            f"{name}_at_{percent}": outcome(Person(percent / 100, random), make, some)
            for name, some in wishes.items()
            for percent in ACCURACIES
        }
        for tree, make in (("odds", Person.odds_tree), ("halving", Person.halving_tree))
    }
    odds = trees["odds"]
    return {
        "link_right_at_90": odds["link_at_90"]["right"],
        "link_commands_at_90": odds["link_at_90"]["commands"],
        "link_right_at_80": odds["link_at_80"]["right"],
        "link_commands_at_80": odds["link_at_80"]["commands"],
        "yes_no_right_at_70": odds["yes_no_at_70"]["right"],
        "help_right_at_70": odds["help_at_70"]["right"],
        "flawless_commands_ratio": {
            name: odds[f"{name}_at_100"]["commands"] / trees["halving"][f"{name}_at_100"]["commands"]
            for name in wishes
        },
        **trees,
        "foretold_commands": {
            percent: {"link": commands_for_link(percent / 100), "yes": commands_for_yes(percent / 100)}
            for percent in ACCURACIES
        },
        "other_people": other_people(wishes["link"][: tries // 2], random),
        "stray_calls_an_hour": strays(scenes, tries, random),
    }


def measure(options):
    figures = figures_of(real_scenes(options.data), options.tries, options.seed)
    return {**figures, "spoken": spoken_figures(options.tries, np.random.default_rng(options.seed))}


def add_options(add):
    add("--tries", type=count, default=800, help="for a link at each accuracy, and fewer for the rest")
    add("--seed", type=int, default=0)


def main():
    run(measure, add_options)
