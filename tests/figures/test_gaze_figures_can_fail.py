"""Each zero and each ratio of the gaze benchmarks is lost under a deliberately bad setting."""

import json
import subprocess
import sys
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from gazebrowser.selection.dwell.timing import DwellTimes
from gazebrowser.text.prediction import load_lexicon
from tests.benchmarks import choosing, writing
from tests.benchmarks._gaze_data import (
    AT_43_PX_A_DEGREE,
    Tracker,
    head_free_trackers,
    recordings,
    steady_trackers,
)
from tests.benchmarks._reading import stretched, while_reading
from tests.benchmarks._tries import by_rail, new_user

USUAL = DwellTimes()
HASTY = DwellTimes(0.05, 0.05, 0.05, 0.05, 0.05)
collected = cache(choosing.collect_scenes)


@pytest.fixture
def scenes(qt, data):
    return collected(data)


def shifted(tracker, dx, dy):
    return Tracker(
        "shifted", tracker.rate_hz, tracker.places, [error + np.array([dx, dy]) for error in tracker.errors]
    )


def test_hasty_dwells_click_and_command_while_reading(data, scenes):
    readings = list(recordings(data, "reading"))
    trackers = steady_trackers(data)
    (pages, _) = scenes
    on_text = stretched(readings[0], pages[0].page)[readings[0].table["region"] == 1, 0]
    left, right = np.percentile(on_text, (1, 99))
    assert (left, right) == pytest.approx((pages[0].page.x, pages[0].page.right))
    usual, hasty = (while_reading(readings, pages, trackers, times) for times in (USUAL, HASTY))
    assert usual["clicks"] == usual["commands"] == 0
    assert hasty["clicks"] > 0 and hasty["commands"] > 0


def test_a_tracker_that_is_far_off_scrolls_and_raises_rails_while_reading(data, scenes):
    readings = list(recordings(data, "reading"))
    (tracker,) = steady_trackers(data)
    (pages, _) = scenes
    readings[0].table["t"] *= 4  # a slow reader
    usual, low = (while_reading(readings, pages, [shifted(tracker, 0, dy)], USUAL) for dy in (-200, 0))
    assert usual["scrolls"] == 0 < low["scrolls"] and low["rails"] > 0


def test_hasty_dwells_with_a_tracker_that_is_off_open_wrong_links(data, scenes):
    wanted = choosing.wanted_targets(scenes[0])
    trackers = steady_trackers(data)
    assert choosing.unlearned(wanted, trackers, 12)["wrong"] == 0
    assert choosing.unlearned(wanted, [shifted(trackers[0], 0, 110)], 12, HASTY)["wrong"] > 0


def test_a_long_dwell_loses_to_the_mode_button(data, scenes):
    (pages, others) = scenes
    trackers = steady_trackers(data)
    wanted = choosing.wanted_targets(pages)
    baseline = choosing.BASELINES["equal_dwell"]
    median_s = choosing.unlearned(wanted, trackers, 3, DwellTimes(confirm_s=4))["median_s"]
    assert choosing.against_mode_button(median_s, wanted, others, trackers, 3, baseline)["time_ratio"] > 1


def test_a_twin_is_right_and_another_link_is_not(data, scenes):
    (tracker,) = steady_trackers(data)
    (scene, first) = choosing.wanted_targets(scenes[0])[4]
    user = new_user(tracker, 0, USUAL)
    user.selector.rail.show = lambda _, *place, show=user.selector.rail.show: show([(first, 1.0)], *place)
    assert by_rail(user, scene, replace(first, id="twin")).outcome == "right"
    assert by_rail(user, scene, replace(first, id="other", address="elsewhere")).outcome == "missed"


def test_the_head_free_tests_meet_no_sample_that_was_learned_from(data, scenes, monkeypatch):
    (tracker,) = head_free_trackers(data)
    learned = set()
    tested = set()
    looking = []
    error_near = Tracker.error_near
    try_once = choosing.by_rail
    halves = tracker.halves()
    tracker.halves = lambda: halves

    def noting_errors(self, x, y):
        looking.append(id(errors := error_near(self, x, y)))
        return errors

    def noting_tries(user, *trial):
        looking.clear()
        known = len(user.selector.eye.correction.samples)
        result = try_once(user, *trial)
        if user.selector.learning:
            learned.update((user.tracker is halves[0], sample) for sample in looking)
        else:
            assert len(user.selector.eye.correction.samples) == known
            tested.update((user.tracker is halves[1], sample) for sample in looking)
        return result

    monkeypatch.setattr(Tracker, "error_near", noting_errors)
    monkeypatch.setattr(choosing, "by_rail", noting_tries)
    choosing.held_out(*scenes, [tracker], 2, 3)
    assert learned and tested and not learned & tested


def test_slow_suggestions_lose_to_none_and_hasty_keys_leave_errors(launch, data):
    driver = launch(settings=AT_43_PX_A_DEGREE)
    tasks = [(steady_trackers(data)[0], ["the fox"])]
    load_lexicon("en").result()
    baseline = writing.typists(driver, tasks, None)
    assert writing.against(baseline, writing.typists(driver, tasks, 3.0))["ratio"] < 1
    assert (
        baseline["errors_left"]
        == 0
        < writing.typists(driver, tasks, None, DwellTimes(key_s=0.01))["errors_left"]
    )


MISPLACED = """
from dataclasses import replace
from gazebrowser.web.content import Content
from tests.benchmarks import targets

def misplaced(content, viewport, found=Content.targets):
    first, *others = found(content, viewport)
    first = first.target
    moved = type("Found", (), {"action": "click", "target": replace(first, rect=first.rect._replace(x=1200), parts=())})
    return [moved, *others]

Content.targets = misplaced
targets.main()
"""


def test_a_misplaced_target_is_missed_and_unclickable(data):
    """In a process of its own, since Chromium's debugging port must be chosen before it starts."""
    printed = subprocess.check_output([sys.executable, "-c", MISPLACED, "--data", data, "--json"])
    figures = json.loads(printed)
    assert (figures["missed"], figures["unclickable"]) == (1, 1) and figures["targets"] > 10
