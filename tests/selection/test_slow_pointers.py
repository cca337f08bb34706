"""The rail holds its offers for a pointer that travels, and treats an eye as before."""

import numpy as np

from gazebrowser.core.geometry import Rect
from gazebrowser.core.samples import GazeSample
from gazebrowser.core.scene import Scene, Target
from gazebrowser.selection.dwell.travel import Travel
from tests.benchmarks._head_user import HeadUser, by_head

PAGE = Rect(180, 50, 1560, 1030)
LINKS = tuple(
    Target(f"{x},{y}", "link", "Link", Rect(x, y, 90, 18))
    for x in range(260, 1600, 170)
    for y in range(200, 900, 70)
)
SCENE = Scene("page", LINKS, Rect(0, 0, 1920, 1080), PAGE, tuple(Rect(1750, 150, 170, 780).grid(1, 5)))


def opened(source):
    user = HeadUser(1, seed=1, source=source)
    return [by_head(user, SCENE, link).outcome for link in LINKS[:48:4]].count("right")


def test_a_slow_head_gets_the_link_that_it_was_offered():
    assert opened("head") == 12 and opened("pointer") >= 11 and opened("baseline") < 9


def test_an_eye_is_not_taken_for_a_slow_pointer_even_if_it_is_smoothed():
    random = np.random.default_rng(0)
    places = np.repeat(random.uniform(0, 1080, (100, 2)), 18, axis=0) + random.normal(0, 12, (1800, 2))
    travel = Travel(43)
    smoothed = places[0]
    for at, place in enumerate(places):
        smoothed = smoothed + 0.3 * (place - smoothed)
        travel.feed(GazeSample(at / 60, *smoothed))
        assert not travel.is_slow
