"""Each zero and each ratio of the remaining benchmarks is lost under a deliberately bad setting."""

import json
import subprocess
import sys
from collections import Counter
from dataclasses import replace

import numpy as np
import pytest
import pyxdf

from gazebrowser.core.scene import Gesture
from tests.benchmarks import lasting, recording, responsiveness, robot, starting, stepwise
from tests.support.measuring_data import LINKS
from tests.support.robot import BY_HAND, IMAGERY
from tests.support.sessions import XdfFile, header

# The disk is told of only every second transaction.
CARELESS = """
import itertools
from gazebrowser.profile.database import Database
from gazebrowser.core.scene import Gesture
from tests.benchmarks import storage

turns, write_all = itertools.count(), Database.write_all
Database.write_all = lambda *given: next(turns) % 2 or write_all(*given)
storage.main()
"""
FETCH = "import sys, time, urllib.request as r; {}; r.build_opener(r.ProxyHandler({{}})).open(sys.argv[1]); time.sleep(30)"


@pytest.mark.skipif(sys.platform == "win32", reason="forks")
@pytest.mark.stores_undeclared_files
def test_writes_that_are_only_confirmed_are_lost():
    arguments = ("--kills", "2", "--visits", "10", "--json")
    assert json.loads(subprocess.check_output([sys.executable, "-c", CARELESS, *arguments]))["losses"] > 0


def test_a_poor_driver_with_no_shared_control_collides_and_strays():
    by_hand = robot.trips(BY_HAND, False, [0])
    poor = robot.figures(robot.trips(IMAGERY._replace(right=0.7), False, [0]), by_hand)
    assert (
        robot.figures(by_hand, by_hand)["collisions"] == 0 < poor["collisions"] and poor["path_ratio"] < 0.8
    )


def test_samples_that_never_reach_the_file_are_lost(tmp_path):
    with XdfFile(tmp_path / "holes.xdf") as file:
        for name, numbers in (("LabEEG", np.r_[5:40, 50:90]), ("LabGaze", np.r_[5:100])):
            file.signal(header(name, "Other", "abc", 0), numbers / 100, [numbers] * 3)
    streams, _ = pyxdf.load_xdf(tmp_path / "holes.xdf", synchronize_clocks=False)
    sent = dict.fromkeys(("LabEEG", "LabGaze", "LabMarkers"), 100)
    figures = recording.losses({one["info"]["name"][0]: one for one in streams}, sent)
    assert [stream["lost"] for stream in figures.values()] == [20, 0, 100]


def test_a_screen_with_no_way_out_is_a_dead_end(driver):
    driver.select("menu")
    targets = [target.to_json() for target in driver.app.scene.targets]
    assert not lasting.is_dead_end({"targets": targets})
    assert lasting.is_dead_end({"targets": [one for one in targets if one["id"] not in ("back", "menu")]})


def test_a_slow_and_large_start_shows_in_the_ratios(server):
    url = server.page("", "painted")
    commands = [
        [sys.executable, "-c", FETCH.format(work)] for work in ("pass", "held = b'x' * 10**8; time.sleep(1)")
    ]
    figures = starting.compared([[starting.start(command, server, url, 0.01, 0) for command in commands]])
    assert figures["start_s"]["ours"] > 1 and figures["memory_mb"]["ratio"] > 3


def test_targets_that_come_late_after_a_scroll_are_counted(driver, server, monkeypatch):
    driver.open(server.page(LINKS))
    driver.target("scroll_down")
    agreement = Counter()
    look = responsiveness.quick_and_full_look
    monkeypatch.setattr(responsiveness, "quick_and_full_look", lambda driver: ({}, look(driver)[1]))
    responsiveness.scroll_delays(driver, 1, agreement)
    assert agreement["only_later"] > 0 == agreement["both"]


def test_a_scroll_that_is_an_ordinary_button_is_waited_for(driver, server):
    driver.open(server.page(LINKS))
    driver.target("scroll_down")
    scene = driver.app.scene
    demoted = replace(scene.find("scroll_down"), gesture=Gesture.PRESS, prior=0.001)
    targets = tuple(demoted if target.id == demoted.id else target for target in scene.targets)
    usual, worse = (stepwise.costs(one, "scroll_down") for one in (scene, replace(scene, targets=targets)))
    assert worse[0] > usual[0] and worse[3] > usual[3] == 0
