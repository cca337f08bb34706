"""A simulation: a user opens links of the real pages through the production selector, with real gaze error."""

import math
from collections import Counter
from dataclasses import replace

import numpy as np

from gazebrowser.selection.dwell.timing import DwellTimes
from tests.benchmarks._command import count, missing, run
from tests.benchmarks._gaze_data import (
    PX_PER_DEG,
    head_free_trackers,
    poor_trackers,
    recordings,
    steady_trackers,
)
from tests.benchmarks._pages import real_pages, saved_pages
from tests.benchmarks._reading import while_reading
from tests.benchmarks._tries import by_magnifier, by_mode_button, by_rail, new_user
from tests.benchmarks._unsteady import irregular_kinds, losses, regular_kinds

FIRST_TRIES = 30
WITHIN_DEG = 5
LOSSES = {f"in spells of {spell_s} s": losses(0.75, spell_s) for spell_s in (0.01, 0.1, 0.25)}
USUAL = DwellTimes()
BASELINES = {
    "equal_dwell": replace(USUAL, button_s=USUAL.confirm_s, aim_s=USUAL.confirm_s),
    "gazetheweb_dwell": replace(USUAL, button_s=1.0, aim_s=0.75),
}


def collect_scenes(data):
    """The first screenful of each page, and the screens on the way to a magnified click."""
    pages = []
    others = {}
    for _, driver in real_pages(data):
        pages.append(driver.app.scene)
        if not others:
            for step in ("page_tools", "magnifier", "area:C2"):
                driver.select(step)
                others[step] = driver.app.scene
            driver.shell.home()
    return pages, others


def wanted_targets(pages):
    return [(scene, t) for scene in pages for t in scene.targets if t.on_page and t.kind != "scroll"]


def sample(wanted, size, seed):
    drawn = np.random.default_rng(seed).choice(len(wanted), size, replace=size > len(wanted))
    return [wanted[index] for index in drawn]


def shares(tries):
    counts = Counter(one.outcome for one in tries)
    seconds = [one.seconds for one in tries if one.outcome == "right"]
    return {
        **{name: counts[name] / (len(tries) or np.nan) for name in ("right", "wrong", "scrolled", "missed")},
        "right_at_once": np.mean([one.outcome == "right" and one.at_once for one in tries] or np.nan),
        "median_s": np.median(seconds) if seconds else np.nan,
        "tries": len(tries),
        "back_reached": np.mean([one.went_back for one in tries if one.outcome == "wrong"] or np.nan),
    }


def new_profiles(wanted, trackers, tries, times=USUAL, corrects=True, lessons=None):
    """One for each tracker. It learns from each try after it is scored, and so meets error samples again."""
    results = []
    for seed, tracker in enumerate(trackers):
        user = new_user(tracker, seed, times, corrects, lessons)
        results += [by_rail(user, *trial) for trial in sample(wanted, tries, seed)]
    return shares(results)


def unlearned(wanted, trackers, tries, times=USUAL, corrects=True):
    """A new profile that learns nothing. These runs have one look at each place, so none can be held out."""
    return new_profiles(wanted, trackers, tries, times, corrects, lessons=())


def troubled(wanted, trackers, tries, kinds, patience=1.0):
    """For each kind of trouble, new profiles with no setting changed. They first look about for five seconds."""
    results = {}
    for number, (name, trouble) in enumerate(kinds.items()):
        results[name] = []
        for seed, tracker in enumerate(trackers):
            user = new_user(tracker, (number, seed), USUAL, lessons=())
            user.trouble = trouble
            user.patience = patience
            for _, target in sample(wanted, 5, (seed, 1)):
                user.saccade(target.rect.centre)
                user.rest(1.0)
            results[name] += [by_rail(user, *trial) for trial in sample(wanted, tries, (number, seed))]
    each = {name: shares(some) for name, some in results.items()}
    hardest = min(each, key=lambda name: each[name]["right"])
    return {**shares([one for some in results.values() for one in some]), "hardest": {hardest: each[hardest]}}


def against_mode_button(median_s, wanted, others, trackers, tries, baseline):
    """The baseline's tries all count as right, which favours it."""
    seconds = []
    for seed, tracker in enumerate(trackers):
        user = new_user(tracker, seed, baseline, lessons=())
        seconds += [by_mode_button(user, *trial, others) for trial in sample(wanted, tries, seed)]
    return {"median_s": np.median(seconds), "time_ratio": median_s / np.median(seconds)}


def is_within(tracker, scene, target):
    """Whether the tracker is that good at the target, and all along the rail."""
    places = (target.rect.centre, *(slot.centre for slot in scene.rail))
    errors = [np.hypot(*np.nanmedian(tracker.error_near(*place), axis=0)) for place in places]
    return max(errors) <= WITHIN_DEG * PX_PER_DEG


def held_out(pages, others, trackers, tries, practice, times=USUAL, corrects=True):
    """A new profile learns from half of a person's error samples, and is tested on the other half and on
    other pages. A test comes before each of its first tries, and `tries` more follow the practice.
    """
    halves = [wanted for wanted in (wanted_targets(pages[::2]), wanted_targets(pages[1::2])) if wanted]
    first = []
    within = []
    later = []
    reached = []
    pairs = [pair for one in trackers for pair in (one.halves(), one.halves()[::-1])]
    for seed, (taught_by, tested_by) in enumerate(pairs):
        learner = new_user(taught_by, seed, times, corrects)
        lessons = learner.selector.eye.correction.samples
        tests = sample(halves[-1], FIRST_TRIES + tries, seed)
        for number, trial in enumerate(sample(halves[0], practice, (seed, 1))):
            if number < FIRST_TRIES:
                tested = new_user(tested_by, (seed, number, 2), times, corrects, lessons)
                first.append(by_rail(tested, *tests[number]))
                if is_within(tested_by, *tests[number]):
                    within.append(first[-1])
            if by_rail(learner, *trial).outcome != "right":
                by_magnifier(learner, *trial, others)
        tested = new_user(tested_by, (seed, 3), times, corrects, lessons)
        for trial in tests[FIRST_TRIES:]:
            later.append(by_rail(tested, *trial))
            if later[-1].outcome != "right":
                reached.append(by_magnifier(tested, *trial, others))
    return {
        "first": shares(first),
        "first_within": shares(within),
        "practised": {**shares(later), "rest_by_magnifier": np.mean(reached or np.nan)},
    }


def flat(prefix, figures):
    return {f"{prefix}_{name}": value for name, value in figures.items()}


def measure(options):
    data = options.data
    tries = options.tries
    saved_pages(data)
    steady = steady_trackers(data)
    poor = poor_trackers(data)
    head_free = head_free_trackers(data)
    readings = list(recordings(data, "reading"))
    pages, others = collect_scenes(data)
    if not (wanted := wanted_targets(pages)):
        raise missing(data, "page with a link or a control")
    usual = new_profiles(wanted, steady, tries)
    first = unlearned(wanted, steady, tries)
    free = held_out(pages, others, head_free, math.ceil(tries / 2), options.practice)
    stubborn = held_out(pages, others, head_free, 0, min(options.practice, FIRST_TRIES), corrects=False)
    return {
        "pages": len(pages),
        "targets": len(wanted),
        **flat("steady", usual),
        **flat("steady_unlearned", first),
        **flat("head_free_first", free["first"]),
        **flat("head_free_first_within_5_deg", free["first_within"]),
        **flat("head_free_practised", free["practised"]),
        "poor_trackers": unlearned(wanted, poor, tries) if poor else None,
        "nystagmus": troubled(wanted, steady, math.ceil(tries / 20), regular_kinds()),
        "irregular_nystagmus": troubled(wanted, steady, math.ceil(tries / 20), irregular_kinds()),
        "three_quarters_lost": troubled(wanted, steady, math.ceil(tries / 10), LOSSES, patience=5),
        "user_never_corrects": {
            "steady": unlearned(wanted, steady, tries, corrects=False),
            "head_free_first": stubborn["first"],
        },
        "mode_button": {
            name: against_mode_button(first["median_s"], wanted, others, steady, math.ceil(tries / 8), times)
            for name, times in BASELINES.items()
        },
        "reading": {
            name: while_reading(readings, pages, trackers, USUAL, options.rounds)
            for name, trackers in (("steady", steady), ("head_free", head_free))
        },
    }


def add_options(add):
    add("--tries", type=count, default=80, help="for each tracker")
    add("--practice", type=count, default=150, help="tries that a profile learns from, with the head free")
    add("--rounds", type=count, default=1, help="how often each reading is played")


def main():
    run(measure, add_options)
