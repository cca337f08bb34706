"""A simulation of the paper's web task, and of single links, in a closed loop.

The Scenes are the real window's, on saved pages. Each flash draws a real held-out score at random: an attended
one if the wanted cell is lit. It is heard as its EEG would arrive. A wrong selection costs an Undo, which can fail too.
Every method gets the same steps, each in its own layout. The person finds any cell at once, unlike in `p300_search`.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from gazebrowser.core.geometry import Rect
from gazebrowser.core.samples import GazeSample
from gazebrowser.core.scene import Scene
from gazebrowser.decoding.p300.evidence import NoiseGauge
from gazebrowser.decoding.p300.training import train
from gazebrowser.features.p300.rules.hybrid import HybridSelector
from gazebrowser.features.p300.rules.matrix import UNDO
from gazebrowser.features.p300.rules.selector import WIDEN, P300Selector
from gazebrowser.features.p300.rules.trial import IN_PLACE_SHARE, Pace
from gazebrowser.text.prediction import load_lexicon
from tests.benchmarks._command import count, missing, run
from tests.benchmarks._gaze_data import AT_43_PX_A_DEGREE, PX_PER_DEG, head_free_trackers
from tests.benchmarks._p300_data import DrawnScores, add_tuned_on, not_tuned_on, spellers
from tests.benchmarks._pages import saved_pages, url_of
from tests.support.driver import Driver, spin
from tests.support.p300 import SIMULATED, P300User
from tests.support.server import Server

LINKS_A_TASK = 10
GIVE_UP_S = 300  # a step, for every method
# hybrid: resting on the link, and then finding its cell
LOOK_S = 1.0
FIND_S = 0.5
USUAL = Pace(in_place_share=IN_PLACE_SHARE)
SEARCH = "<form><input type=search name=q aria-label=Search></form><div style='height: 3000px'></div>"


class Scenes(NamedTuple):
    pages: list[Scene]  # the first screenful of each
    long: list[tuple[Scene, Scene]]  # the first and second screenful of those that scroll
    search: Scene  # our own, for a folder in which no page has a field
    typing: list[tuple[Scene, str]]
    paused: Scene
    area: Rect  # of the matrix
    size_deg: tuple[float, float]


def real_scenes(data):
    paths = saved_pages(data)
    server = Server(data / "pages")
    driver = Driver(server.page(SEARCH), {**SIMULATED, **AT_43_PX_A_DEGREE})
    user = P300User(driver)
    typing = []
    pages = []
    long = []
    user.skip_calibration()
    load_lexicon("en").result()

    def after(name):
        driver.select(name)
        spin(400)
        return driver.app.scene

    driver.wait(lambda: elements(driver.app.scene, "text"))
    search = driver.app.scene
    scene = after(elements(search, "text")[0])
    for name in ("key:b", "key:c", "key:i"):
        typing.append((scene, name))
        scene = after(name)
    typing.append((scene, "submit"))
    driver.shell.home()
    paused = after("pause")
    after("resume")
    for path in paths:
        driver.open(url_of(server, path))
        spin(500)
        if elements(first := driver.app.scene):
            pages.append(first)
            if first.find("scroll_down") and elements(second := after("scroll_down")):
                long.append((first, second))
    area = driver.app.input.area
    size_deg = driver.app.input.selector.size_deg
    driver.close()
    server.close()
    if not long:
        raise missing(data, "page that scrolls and has links on its first two screenfuls")
    return Scenes(pages, long, search, typing, paused, area, size_deg)


def elements(scene, kind=None):
    return [t.id for t in scene.targets if t.on_page and t.kind != "scroll" and kind in (None, t.kind)]


def web_task(scenes, random):
    """The paper's twelve (scene, wanted id). The pages for search, results and article are drawn by chance."""

    def one_of(choices):
        return choices[random.integers(len(choices))]

    search = one_of([page for page in scenes.pages if elements(page, "text")] or [scenes.search])
    (results, lower) = one_of(scenes.long)
    (article, _) = one_of(scenes.long)
    return [
        (search, elements(search, "text")[0]), *scenes.typing,
        (results, "scroll_down"), (lower, "pause"), (scenes.paused, "resume"), (lower, one_of(elements(lower))),
        (article, "pause"), (scenes.paused, "resume"), (article, "scroll_down"),
    ]  # fmt: skip


class Person:
    def __init__(self, calibration, test, method, random, size_deg, pace):
        self.model = train(calibration, method)
        self.random = random
        self.size_deg = size_deg
        self.scores = DrawnScores(self.model, test, random)
        self.errors = self.selections = 0
        self.gauge = NoiseGauge()
        self.pace = replace(pace, scattered=method == "adaptive")

    def selector(self, kind=P300Selector):
        selector = kind(self.model, self.pace, self.random.integers(10**9))
        # one selector serves a real sitting
        selector._gauge = self.gauge
        selector.size_deg = self.size_deg
        return selector

    def seconds(self, selector, scene, wanted, tracker=None, before=None):
        """From the end of the step `before`, until `wanted` is chosen and every error is undone."""
        selector.offer(before[0] if before else scene, -99)
        last = (cell for cell in selector.matrix.filled if before and cell.target.id == before[1])
        selector.pick(next(last, None), 0)
        selector.offer(scene, 0)
        now = 0.0
        owed = 0
        self.scores.due = []
        link = scene.find(wanted)
        looking_until = LOOK_S
        undo = (
            UNDO if selector.matrix.index_of(UNDO) else wanted
        )  # a rest has no Undo, but an error costs as much
        while now < GIVE_UP_S:
            cell = _cell_for(selector.matrix, undo if owed else wanted)
            on_link = tracker is not None and now < looking_until
            if tracker is not None:
                place = link.rect if on_link else selector.matrix.places(selector.area)[cell]
                self._look(selector, tracker, place.centre, now)
            if flash := selector.next_flash(now):
                cell = _cell_for(selector.matrix, undo if owed else wanted)
                self.scores.show(
                    flash, now, flash.lit[cell] and (tracker is None or now >= looking_until + FIND_S)
                )
            now += selector.pace.period_s
            for selection in self.scores.selections(selector, now):
                self.selections += 1
                chosen = selection.target.id
                if chosen == wanted and not owed:
                    # The classic pause has begun before the last epoch ends.
                    return selector._pause.usual_end - selector.pace.between_s
                self.errors += chosen != undo or not owed
                owed = max(owed - 1, 0) if chosen == undo else owed + 1
                looking_until = now + LOOK_S * (not owed)
        return GIVE_UP_S

    def _look(self, selector, tracker, point, now):
        errors = tracker.error_near(*point)
        for step in range(6):
            x, y = point + errors[round(now * 30 + step) % len(errors)]
            selector.feed(GazeSample(now + (step - 5) * selector.pace.period_s / 6, x, y))


def _cell_for(matrix, wanted):
    found = (at for at, cell in enumerate(matrix.cells) if cell and wanted in (cell.target.id, *cell.members))
    return next(found, matrix.index_of(WIDEN))


def browse(calibration, test, scenes, trackers, tasks, seed, pace=USUAL):
    """One person's mean seconds by each method. `pace` is that of `adaptive` and `hybrid`."""
    random = np.random.default_rng(seed)
    steps = [step for _ in range(tasks) for step in web_task(scenes, random)]
    pages = [scenes.pages[turn % len(scenes.pages)] for turn in range(LINKS_A_TASK * tasks)]
    links = [(page, str(random.choice(elements(page)))) for page in pages]
    figures = {}
    for method, its_pace in (("classic", Pace()), ("adaptive", pace)):
        person = Person(calibration, test, method, random, scenes.size_deg, its_pace)
        pairs = zip(steps, [None, *steps], strict=False)
        seconds = np.array(
            [person.seconds(person.selector(), *step, before=before) for step, before in pairs]
        )
        figures[f"{method}_task_s"] = seconds.sum() / tasks
        figures[f"{method}_wrong"] = person.errors / person.selections if person.selections else np.nan
        figures[f"{method}_given_up"] = np.mean(seconds >= GIVE_UP_S)
        figures[f"{method}_link_s"] = np.mean([person.seconds(person.selector(), *link) for link in links])
    by_hybrid = []
    for link in links:
        hybrid = person.selector(HybridSelector)
        hybrid.area = scenes.area
        hybrid.px_per_deg = PX_PER_DEG
        by_hybrid.append(person.seconds(hybrid, *link, trackers[random.integers(len(trackers))]))
    return {**figures, "hybrid_link_s": np.mean(by_hybrid)}


def over_people(people):
    means = {name: np.mean([one[name] for one in people]) for name in people[0]}
    return {
        "people": len(people),
        **means,
        "task_ratio": means["classic_task_s"] / means["adaptive_task_s"],
        "task_ratio_median": np.median([one["classic_task_s"] / one["adaptive_task_s"] for one in people]),
        "link_ratio": means["classic_link_s"] / means["adaptive_link_s"],
        "hybrid_link_ratio": means["classic_link_s"] / means["hybrid_link_s"],
    }


def measure(options):
    recorded = spellers(options.data)
    trackers = head_free_trackers(options.data)
    others = not_tuned_on(recorded, options.tuned_on)
    scenes = real_scenes(options.data)
    people = {
        name: browse(*parts, scenes, trackers, options.tasks, seed)
        for seed, (name, parts) in enumerate(recorded.items())
    }
    return {
        "each": people,
        **over_people(list(people.values())),
        "not_tuned_on": over_people([people[name] for name in others]) if others else None,
    }


def add_options(add):
    add_tuned_on(add)
    # With fewer, the few steps that are given up decide the mean.
    add("--tasks", type=count, default=16, help=f"for each person, with {LINKS_A_TASK} links for each")


def main():
    run(measure, add_options)
