"""A simulation of the stare that calls for help in `hybrid`, on the real window's Scenes.

The reading, the trackers' errors and the P300 scores are real recordings. The person is simulated, and never
shifts their gaze on seeing that Call for help fills.
"""

from collections import Counter
from typing import NamedTuple

import numpy as np

from gazebrowser.core.geometry import Rect
from gazebrowser.core.samples import GazeSample
from gazebrowser.core.scene import HELP, Scene
from gazebrowser.decoding.p300.model import METHODS
from gazebrowser.decoding.p300.training import train
from gazebrowser.features.p300.rules.hybrid import HybridSelector
from gazebrowser.features.p300.rules.trial import Pace
from tests.benchmarks._command import count, run
from tests.benchmarks._gaze_data import PX_PER_DEG, head_free_trackers, recordings, steady_trackers
from tests.benchmarks._p300_data import DrawnScores, spellers
from tests.support.calling import go_to
from tests.support.driver import Driver
from tests.support.p300 import SIMULATED, P300User, synthetic_model
from tests.support.server import Server
from tests.support.sites import add_routes

PLACES = ("page", "keyboard", "rest")
LONGEST_TRY_S = 60
SAMPLES_A_FLASH = 4


class Place(NamedTuple):
    """What the window gave its selector on one screen."""

    scene: Scene
    area: Rect
    size_deg: tuple[float, float]
    tile_ids: frozenset[str]
    px_per_deg: float

    def selector(self, model, seed=0):
        selector = HybridSelector(model, Pace(scattered=model.method == "adaptive"), seed)
        selector.area = self.area
        selector.size_deg = self.size_deg
        selector.tile_ids = self.tile_ids
        selector.px_per_deg = self.px_per_deg
        selector.offer(self.scene, -9)
        selector.pick(None, -selector.pace.between_s / 2)
        return selector


def real_places():
    server = Server()
    add_routes(server)
    user = P300User(Driver(settings={**SIMULATED, "input.method": "hybrid"}))
    user.skip_calibration()
    places = {}
    for name in PLACES:
        go_to(user.driver, server, name)
        user.driver.look(None, 0.1)
        selector = user.app.input.selector
        places[name] = Place(
            selector.scene, selector.area, selector.size_deg, selector.tile_ids, selector.px_per_deg
        )
    user.driver.close()
    server.close()
    return places


def calls_while_reading(place, data):
    """Each recording's screen is fitted to the whole window, with a model that needs the shortest stare."""
    calls = 0
    seconds = 0.0
    for recording in recordings(data, "reading"):
        table = recording.table
        selector = place.selector(synthetic_model())
        scale = np.array(place.scene.bounds[2:]) / recording.screen_px
        for time, x, y in zip(table["t"], table["x"] * scale[0], table["y"] * scale[1], strict=True):
            calls += selector.feed(GazeSample(float(time), float(x), float(y))) is not None
        seconds += table["t"][-1]
    return {"calls": calls, "minutes": seconds / 60}


def look_at(selector, index, tracker, scores):
    """Looks at a cell until something is chosen. With no `scores` the EEG says nothing. Returns (s, id)."""
    centre = selector.matrix.places(selector.area)[index].centre
    errors = tracker.error_near(*centre) * selector.px_per_deg / PX_PER_DEG
    period_s = selector.pace.period_s
    for turn, now in enumerate(np.arange(0, LONGEST_TRY_S, period_s / SAMPLES_A_FLASH).tolist()):
        error = errors[round(now * tracker.rate_hz) % len(errors)].tolist()
        selection = selector.feed(GazeSample(now, centre.x + error[0], centre.y + error[1]))
        if scores is not None and selection is None:
            if turn % SAMPLES_A_FLASH == 0 and (flash := selector.next_flash(now)):
                scores.show(flash, now, index < len(flash.lit) and flash.lit[index])
            selection = next(scores.selections(selector, now), None)
        if selection is not None:
            return now, selection.target.id
    return np.inf, None


def with_trackers(places, people, trackers, tries):
    """Calls with and without EEG, and false calls while choosing a cell beside Call for help or any cell."""
    random = np.random.default_rng(0)
    false = Counter()
    usual_s = []
    stare_s = []
    for model, test in people:
        scores = DrawnScores(model, test, random)
        usual_s.append([])
        stare_s.append([])
        for turn in range(tries):
            place = places[PLACES[turn % 2]]
            tracker = trackers[random.integers(len(trackers))]
            seed = random.integers(10**9)

            def tried(index, stare_calls, eeg=scores, place=place, tracker=tracker, seed=seed, model=model):
                selector = place.selector(model, seed)
                selector.stare_calls = stare_calls
                if eeg is not None:
                    eeg.due = []
                    eeg.random = np.random.default_rng(seed)
                return look_at(selector, index, tracker, eeg)

            matrix = place.selector(model).matrix
            call = matrix.index_of(HELP)
            usual_s[-1].append(tried(call, False)[0])
            stare_s[-1].append(tried(call, True, None)[0])
            others = [index for index, cell in enumerate(matrix.cells) if cell and index != call]
            beside = [index for index in matrix.neighbours(call) if index in others] or others
            for name, index in (("beside", random.choice(beside)), ("any", random.choice(others))):
                false[f"{name}_with_the_stare"] += tried(index, True)[1] == HELP
                false[f"{name}_without"] += tried(index, False)[1] == HELP
    in_time = np.array(stare_s) <= 2 * np.median(usual_s, axis=1, keepdims=True)
    return {
        "tries": len(people) * tries,
        "usual_call_median_s": np.median(usual_s),
        "stare_median_s": np.median(stare_s),
        "stares_that_call": np.isfinite(stare_s).mean(),
        "stares_within_twice_the_usual": in_time.mean(),
        "false_calls": dict(false),
    }


def measure(options):
    recorded = spellers(options.data).values()
    trackers = {"steady": steady_trackers(options.data), "head_free": head_free_trackers(options.data)}
    places = real_places()
    figures = {
        "reading": {name: calls_while_reading(places[name], options.data) for name in ("page", "rest")}
    }
    for method in METHODS:
        people = [(train(calibration, method), test) for calibration, test in recorded]
        figures[method] = {
            name: with_trackers(places, people, kind, options.tries) for name, kind in trackers.items()
        }
    return figures


def main():
    run(measure, lambda add: add("--tries", type=count, default=10, metavar="N", help="for each person"))
