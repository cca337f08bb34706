"""A link by P300 for a simulated person who must first find its cell, on the real window's Scenes.

Finding one of n new cells takes 0.3 + 0.08 n seconds on average (Cockburn, Gutwin and Greenberg 2007). The person
goes through them in turn, so the second term is anything from nothing to twice that. Until then no flash is
attended. Scores are drawn as in `p300_browsing`, and a wrong selection costs an Undo and a new search.
The published layout has the same decoder, people and links. Rest is simulated in the same way.
"""

import numpy as np

from gazebrowser.core.scene import HELP
from gazebrowser.decoding.p300.evidence import NoiseGauge
from gazebrowser.decoding.p300.training import train
from gazebrowser.features.p300.rules.layouts import PublishedLayout, SearchableLayout
from gazebrowser.features.p300.rules.likely import Errand
from gazebrowser.features.p300.rules.matrix import UNDO
from gazebrowser.features.p300.rules.selector import WIDEN, P300Selector
from tests.benchmarks._command import count, run
from tests.benchmarks._p300_data import DrawnScores, add_tuned_on, not_tuned_on, spellers
from tests.benchmarks.p300_browsing import GIVE_UP_S, USUAL, elements, real_scenes

FIRST_LOOK_S = 0.3
EACH_NEW_CELL_S = 0.08
DENSE = 48  # elements; the published matrix holds no more on this screen
REST_S = 600
LAYOUTS = {"published": True, "searchable": False}


class Searcher:
    def __init__(self, model, test, size_deg, as_published, seed):
        self.random = np.random.default_rng(seed)
        self.scores = DrawnScores(model, test, self.random)
        self.selector = P300Selector(model, USUAL, seed)
        self.selector.layout = PublishedLayout() if as_published else SearchableLayout()
        self.selector.size_deg = size_deg
        self.selector._gauge = NoiseGauge()
        self.now = 0.0
        self.wrong = 0
        self.wrong_regions = 0
        self._known = set()  # commands in their places, which the person does not forget
        self._on_this_page = set()

    def _search_s(self):
        matrix = self.selector.matrix
        cells = {
            (cell.target.id, cell.members, matrix.rows, matrix.columns, index): cell
            for index, cell in enumerate(matrix.cells)
            if cell
        }
        new = len(cells.keys() - self._known - self._on_this_page)
        self._on_this_page |= cells.keys()
        self._known |= {key for key, cell in cells.items() if not cell.hint}
        return FIRST_LOOK_S + EACH_NEW_CELL_S * new * self.random.uniform(0, 2)

    def arrive_at(self, scene, before):
        """As after a selection on another screen."""
        self.selector.offer(before, self.now)
        self.selector.pick(None, self.now)
        self.selector.offer(Errand().weigh(scene) if self.selector.layout.weighs_errands else scene, self.now)
        self.scores.due = []
        self._on_this_page = set()

    def seconds(self, wanted):
        selector = self.selector
        began = self.now
        owed = 0
        matrix = None
        while self.now - began < GIVE_UP_S:
            if selector.matrix is not matrix:
                matrix = selector.matrix
                found_at = self.now + self._search_s()
                cell = cell_for(matrix, UNDO if owed else wanted)
                self.wrong_regions += cell == matrix.index_of(WIDEN)
            if flash := selector.next_flash(self.now):
                self.scores.show(flash, self.now, flash.lit[cell] and self.now >= found_at)
            self.now += selector.pace.period_s
            for selection in self.scores.selections(selector, self.now):
                chosen = selection.target.id
                if chosen == wanted and not owed:
                    return selection.time - began
                self.wrong += chosen != UNDO or not owed
                owed = max(owed - 1, 0) if chosen == UNDO else owed + 1
        return GIVE_UP_S

    def rest(self, seconds):
        """Returns the number of flashes that lit a cell, and of selections, while nothing is attended."""
        flashes = 0
        selections = 0
        end = self.now + seconds
        while self.now < end:
            if flash := self.selector.next_flash(self.now):
                self.scores.show(flash, self.now, False)
                flashes += bool(flash.ids)
            self.now += self.selector.pace.period_s
            selections += len(list(self.scores.selections(self.selector, self.now)))
        return flashes, selections

    def call_s(self):
        """Returns the time to call from the middle of a rest, and whether the call was the first selection."""
        began = self.now
        while self.now - began < GIVE_UP_S:
            if flash := self.selector.next_flash(self.now):
                self.scores.show(flash, self.now, HELP in flash.ids)
            self.now += self.selector.pace.period_s
            for selection in self.scores.selections(self.selector, self.now):
                return selection.time - began, selection.target.id == HELP
        return GIVE_UP_S, False


def cell_for(matrix, wanted):
    """The target's own cell, or else its region, or else the way out of a wrong one."""
    regions = (at for at, cell in enumerate(matrix.cells) if cell and wanted in cell.members)
    own = matrix.index_of(wanted)
    return next(regions, matrix.index_of(WIDEN)) if own is None else own


def links(searcher, wishes, scenes):
    seconds = []
    searcher.wrong = searcher.wrong_regions = 0
    for page, wanted in wishes:
        searcher.arrive_at(page, scenes.paused)
        seconds.append(searcher.seconds(wanted))
    return {
        "link_s": np.mean(seconds),
        "wrong_for_each_link": searcher.wrong / len(wishes),
        "wrong_regions_for_each_link": searcher.wrong_regions / len(wishes),
    }


def resting(searcher, scenes):
    searcher.arrive_at(scenes.paused, scenes.search)
    flashes, selections = searcher.rest(REST_S)
    calls = []
    for _ in range(8):
        searcher.rest(searcher.random.uniform(30, 40))
        calls.append(searcher.call_s())
    return {
        "flashes_a_minute": 60 * flashes / REST_S,
        "false_selections_an_hour": 3600 * selections / REST_S,
        "call_s": np.median([seconds for seconds, _ in calls]),
        "call_right": np.mean([right for _, right in calls]),
    }


def one_person(model, test, scenes, tries, seed, layouts=LAYOUTS):
    random = np.random.default_rng(seed)
    kinds = {
        "dense": [page for page in scenes.pages if len(elements(page)) > DENSE],
        "other": [page for page in scenes.pages if len(elements(page)) <= DENSE],
    }
    wishes = {
        kind: [(page, str(random.choice(elements(page)))) for page in (pages * tries)[:tries]]
        for kind, pages in kinds.items()
        if pages
    }
    figures = {}
    for layout in layouts:
        searcher = Searcher(model, test, scenes.size_deg, LAYOUTS[layout], seed)
        parts = {kind: links(searcher, some, scenes) for kind, some in wishes.items()}
        parts["rest"] = resting(searcher, scenes)
        figures |= {
            (layout, part, name): value for part, some in parts.items() for name, value in some.items()
        }
    return figures


def over_people(people):
    figures = {layout: {} for layout in LAYOUTS}
    for layout, part, name in people[0]:
        figures[layout].setdefault(part, {})[name] = np.mean([one[layout, part, name] for one in people])
    saved = {}
    for part in figures["published"].keys() - {"rest"}:
        saved[f"{part}_time_saved"] = (
            1 - figures["searchable"][part]["link_s"] / figures["published"][part]["link_s"]
        )
        each = [1 - one["searchable", part, "link_s"] / one["published", part, "link_s"] for one in people]
        saved[f"{part}_time_saved_median"] = np.median(each)
    return {"people": len(people), **dict(sorted(saved.items())), **figures}


def about_regions(model, scenes):
    """How large the regions are, and the share of their targets that lie within another region's frame too."""
    sizes = []
    doubtful = []
    for page in scenes.pages:
        selector = P300Selector(model, USUAL)
        selector.size_deg = scenes.size_deg
        selector.offer(page, 0)
        regions = [cell for cell in selector.matrix.filled if cell.members and cell.hint]
        sizes += [len(cell.members) for cell in regions]
        centres = [page.find(name).rect.centre for cell in regions for name in cell.members]
        doubtful += [sum(cell.target.rect.contains(centre) for cell in regions) > 1 for centre in centres]
    return (
        {"mean_size": np.mean(sizes), "largest": max(sizes), "in_two_frames": np.mean(doubtful)}
        if sizes
        else None
    )


def measure(options):
    recorded = spellers(options.data)
    others = not_tuned_on(recorded, options.tuned_on)
    scenes = real_scenes(options.data)
    people = {}
    for seed, (name, (calibration, test)) in enumerate(recorded.items()):
        model = train(calibration, "adaptive")
        people[name] = one_person(model, test, scenes, options.links, seed)
    return {
        **over_people(list(people.values())),
        "regions": about_regions(model, scenes),
        "not_tuned_on": over_people([people[name] for name in others]) if others else None,
    }


def add_options(add):
    add_tuned_on(add)
    add("--links", type=count, default=120, help="for each person, on the dense pages and on the others")


def main():
    run(measure, add_options)
