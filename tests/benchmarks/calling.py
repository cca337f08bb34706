"""Time and effort to call for help, and false calls. Simulated people, on the real window's Scenes.

The errors of gaze, the reading and the P300 scores are real recordings. Commands and presses are simulated.
The table of faults runs the real command in real time.
"""

import argparse
import json
from pathlib import Path

import numpy as np

from gazebrowser.core.samples import GazeSample
from gazebrowser.core.scene import HELP
from gazebrowser.core.sides import Side
from gazebrowser.decoding.offsets import OffsetCorrection
from gazebrowser.decoding.p300.evaluation import split
from gazebrowser.decoding.p300.training import train
from gazebrowser.features.imagery.rules.reliability import Reliability
from gazebrowser.features.p300.rules.selector import P300Selector
from gazebrowser.features.p300.rules.trial import Pace
from gazebrowser.features.switch.rules.scanning import Press, ScanPace, ScanSelector
from gazebrowser.features.tree.rules.fork import Command
from gazebrowser.features.tree.rules.selector import OddsSelector
from gazebrowser.recording.p300_responses import read_responses
from gazebrowser.selection.dwell.selector import DwellSelector
from gazebrowser.selection.dwell.timing import DwellTimes
from tests.benchmarks._p300_data import DrawnScores
from tests.support import calling
from tests.support.calling import PLACES, alarm_of, go_to
from tests.support.driver import Driver
from tests.support.imagery import ImageryUser
from tests.support.p300 import SIMULATED, P300User
from tests.support.sandbox import SHARED_DATA
from tests.support.server import Server
from tests.support.sites import add_routes

HOUR_S = 3600
STRAY_EVERY_S = 60  # on average: a command or a press that the person did not mean
SLIPS = 0.1  # of the commands that they did mean


def gaze_files(folder):
    for path in sorted(folder.glob("*.csv.gz")):
        about = json.loads(path.with_name(path.name.replace(".csv.gz", ".json")).read_text())
        yield np.genfromtxt(path, delimiter=",", names=True), about


def tracker_errors(data):
    """In degrees, 60 a second, at the known target that lay nearest to the bottom left."""
    for table, about in gaze_files(data / "gaze" / "targets"):
        table = table[np.isfinite(table["target_x"])]
        rows = table[table["trial"] == table["trial"][np.argmin(table["target_x"] - table["target_y"])]]
        degree = about["screen_px"][0] / about["screen_mm"][0] * about["distance_mm"] * np.tan(np.radians(1))
        rows = rows[np.searchsorted(rows["t"], np.arange(rows["t"][0], rows["t"][-1], 1 / 60))]
        yield np.column_stack([rows["x"] - rows["target_x"], rows["y"] - rows["target_y"]]) / degree


def at_each_place(driver, server, call):
    """Returns (seconds, count) and the Scene of each place."""
    figures = {}
    scenes = {}
    for place in PLACES:
        go_to(driver, server, place)
        scenes[place] = driver.app.scene
        (seconds, count) = call()
        figures[place] = {"s": round(seconds, 1), "count": count, "called": alarm_of(driver).ringing}
    alarm_of(driver).stop()
    return figures, scenes


def in_the_window(server, data):
    figures = {}
    scenes = {}

    def measure(name, driver, call):
        figures[name], scenes[name] = at_each_place(driver, server, call)
        driver.close()

    driver = Driver(settings={"dwell.learn_offset": False})
    degree = driver.app.display.px_per_deg
    runs = [
        at_each_place(driver, server, lambda errors=errors: calling.by_staring(driver, errors * degree))[0]
        for errors in tracker_errors(data)
    ]
    seconds = [one["s"] if one["called"] else np.inf for run in runs for one in run.values()]
    figures["gaze with real errors"] = {"stares": len(seconds), "within_5_s": int(np.sum(np.array(seconds) <= 5)), "median_s": np.median(seconds)}  # fmt: skip
    measure("gaze", driver, lambda: calling.by_staring(driver))
    driver = Driver(settings={"input.method": "switch"})
    measure("switch, held", driver, lambda: calling.by_holding(driver))
    driver = Driver(settings={"input.method": "switch", "switch.hold_s": 0})
    measure("switch, not held", driver, lambda: calling.by_scanning(driver))
    for method in ("p300", "hybrid"):
        user = P300User(Driver(settings={**SIMULATED, "input.method": method}), strength=1.0)
        user.skip_calibration()
        user.gaze = "cell" if method == "hybrid" else None
        measure(method, user.driver, lambda user=user: calling.by_p300(user))
    imagining = ImageryUser(Driver)
    imagining.skip_calibration()
    measure("imagery", imagining.driver, lambda: calling.by_imagery(imagining))
    return figures, scenes, degree


def calls_while_reading(scene, degree, data):
    """Each recording's screen is fitted to the whole window. A look at Talk counts, though it only opens it."""
    calls = 0
    seconds = 0.0
    for table, about in gaze_files(data / "gaze" / "reading"):
        selector = DwellSelector(DwellTimes(), degree, OffsetCorrection())
        selector.offer(scene, 0)
        scale = np.array(scene.bounds[2:]) / about["screen_px"]
        for sample in zip(table["t"].tolist(), (table["x"] * scale[0]).tolist(), (table["y"] * scale[1]).tolist(), strict=True):  # fmt: skip
            selection = selector.feed(GazeSample(*sample))
            calls += selection is not None and selection.target.id in (HELP, "talk")
        seconds += table["t"][-1]
    return {"calls": calls, "minutes": round(seconds / 60)}


def p300_selections(scores, scene, wanted, seconds):
    """Yields (time, id). Each flash draws one of the person's held-out scores."""
    model = scores.model
    scores.due = []
    selector = P300Selector(model, Pace(scattered=model.method == "adaptive"), scores.random.integers(10**9))
    selector.offer(scene, -9)
    selector.pick(None, -selector.pace.between_s)
    for now in np.arange(0, seconds, selector.pace.period_s):
        if flash := selector.next_flash(now):
            scores.show(flash, now, wanted is not None and flash.lit[selector.matrix.index_of(wanted)])
        yield from ((now, selection.target.id) for selection in scores.selections(selector, now))


def with_real_p300(scenes, data, random):
    figures = {}
    people = [
        one for one in map(read_responses, sorted((data / "p300").glob("*.npz"))) if one.lit is not None
    ]
    for method in ("adaptive", "classic"):
        firsts = {place: [] for place in PLACES}
        false = {"page": 0, "rest": 0}
        for calibration, test in map(split, people):
            scores = DrawnScores(train(calibration, method), test, random)
            for place in PLACES * 5:
                firsts[place].append(next(p300_selections(scores, scenes[place], HELP, 120), (120, "")))
            for place in false:
                chosen = p300_selections(scores, scenes[place], None, HOUR_S / 2)
                false[place] += sum(name == HELP for _, name in chosen)
        figures[method] = {
            "people": len(people),
            "median_s": {
                place: round(np.median([s for s, _ in found]), 1) for place, found in firsts.items()
            },
            "first_right": round(
                np.mean([name == HELP for found in firsts.values() for _, name in found]), 3
            ),
            "false_calls_an_hour": {place: 2 * count / len(people) for place, count in false.items()},
        }
    return figures


def stray_calls(selector, scene, stray, pass_time, random, hours=100):
    """An hour, on a screen that the other stray choices do not change."""
    selector.offer(scene, 0)
    now = 0.0
    calls = 0
    while now < hours * HOUR_S:
        wait_s = random.exponential(STRAY_EVERY_S)
        for moment in np.arange(now, now + min(wait_s, 90), 0.2):
            pass_time(moment)
        now += wait_s
        calls += (selection := selector.feed(stray(now))) is not None and selection.target.id == HELP
    return round(calls / hours, 2)


def slips_into_calls(scene, random, tries=10_000):
    """For each 1,000 selections. The person aims at one of the Scene's targets, and cancels a call's last step."""
    selector = OddsSelector(Reliability.fixed_at(1 - SLIPS), 20)
    calls = 0
    selector.offer(scene, 0)
    ids = [target.id for target in selector.fork.left + selector.fork.right if target.id != HELP]
    for wanted in random.choice(ids, tries):
        selection = None
        while selection is None:
            side = selector.fork.side_towards(wanted) or Side.LEFT
            selection = selector.feed(Command(0, Side(side ^ (random.random() < SLIPS))))
        calls += selection.target.id == HELP
    return round(1000 * calls / tries, 1)


def false_calls(scenes, degree, data, random):
    figures = {}
    for place in ("page", "rest"):
        tree = OddsSelector(Reliability.fixed_at(1), 20)
        held = ScanSelector(ScanPace())
        early = ScanSelector(ScanPace(help_early=True))
        figures[place] = {
            "gaze, reading": calls_while_reading(scenes["gaze"][place], degree, data),
            "tree, an hour": stray_calls(tree, scenes["imagery"][place], lambda now: Command(now, Side(random.integers(2))), tree.time_out, random),
            "switch, an hour": stray_calls(held, scenes["switch, held"][place], Press, held.advance, random),
            "switch that cannot be held, an hour": stray_calls(early, scenes["switch, held"][place], Press, early.advance, random),
        }  # fmt: skip
    figures["tree, slips in 1,000 selections"] = slips_into_calls(scenes["imagery"]["page"], random)
    return figures


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=SHARED_DATA)
    parser.add_argument("--json", action="store_true")
    parser.add_argument("--only", choices=("times", "faults"), help="the faults take about 25 minutes")
    parser.add_argument("--method", action="append", help="limits the table of faults; may be repeated")
    parser.add_argument("--fault", action="append", help="likewise")
    given = parser.parse_args()
    server = Server()
    random = np.random.default_rng(0)
    if given.only != "faults" and not given.data.is_dir():
        parser.error(f"it needs the measuring data in {given.data}")
    figures = {}
    if given.only != "faults":
        add_routes(server)
        figures, scenes, degree = in_the_window(server, given.data)
        figures["p300 with real scores"] = with_real_p300(scenes["p300"], given.data, random)
        figures["false calls"] = false_calls(scenes, degree, given.data, random)
    server.close()
    if given.only != "times":
        from tests.benchmarks._faults import FAULTS, METHODS, fault_table  # it needs X11

        if unknown := {*(given.method or ()), *(given.fault or ())} - {*METHODS, *FAULTS}:
            parser.error(f"{unknown.pop()!r} is none of: {', '.join((*METHODS, *FAULTS))}")
        figures["faults"] = fault_table(given.method or METHODS, given.fault or FAULTS)
    lines = (f"{name}: {json.dumps(found)}" for name, found in figures.items())
    print(json.dumps(figures) if given.json else "\n".join(lines))
