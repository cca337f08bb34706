"""The figures of `bench tree` and `bench p300_search` are lost under a deliberately bad setting."""

from dataclasses import replace
from types import SimpleNamespace

import numpy as np

from gazebrowser.core.geometry import Rect
from gazebrowser.core.scene import HELP, Target
from gazebrowser.features.imagery.rules.reliability import Reliability
from gazebrowser.features.p300.rules import finding
from gazebrowser.features.tree.rules import selector
from tests.benchmarks import p300_search, tree
from tests.features.p300.test_p300 import page
from tests.support.p300 import synthetic_model, synthetic_responses
from tests.support.switch import scene_of

SCENE = replace(scene_of([1] * 30), help=Target(HELP, "command", "Help", Rect(0, 0, 0, 0), risky=True))


def test_a_tree_that_trusts_every_command_loses_the_link_and_calls_by_chance():
    def figures(assumed):
        random = np.random.default_rng(0)
        odds = selector.OddsSelector(Reliability.fixed_at(assumed), 20)
        links = tree.outcome(tree.Person(0.8, random), lambda _: odds, [(SCENE, f"t{n}") for n in range(30)])
        return links["right"], tree.stray_calls(odds, SCENE, 6, random, 300)

    right, calls = figures(0.8)
    trusting_right, trusting_calls = figures(1.0)
    assert right > 0.8 > 0.6 > trusting_right and calls < trusting_calls


def test_a_pause_that_is_far_too_long_loses_to_the_published_layout(monkeypatch):
    def seconds(as_published):
        person = p300_search.Searcher(synthetic_model(), synthetic_responses(), (15, 24), as_published, 0)
        wishes = [(page(120), f"link{n}") for n in range(0, 120, 20)]
        return p300_search.links(person, wishes, SimpleNamespace(paused=replace(page(0), screen="other")))[
            "link_s"
        ]

    published = seconds(True)
    assert seconds(False) < published
    monkeypatch.setattr(finding, "_FIRST_LOOK_S", 9)
    assert seconds(False) > published
