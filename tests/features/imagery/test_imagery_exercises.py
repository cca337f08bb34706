import random
from collections import Counter

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gazebrowser.core.sides import Side
from gazebrowser.features.imagery.rules.aids import AIDS, AidRun
from gazebrowser.features.imagery.rules.cued_trials import TIMINGS, CuedTrials
from gazebrowser.features.imagery.rules.handball import Match
from gazebrowser.features.tree.rules.spelling import TreeSpelling


def test_a_cue_tells_nothing_of_the_next(monkeypatch):
    monkeypatch.setattr("gazebrowser.features.imagery.rules.cued_trials.random", random.Random(0))
    orders = [CuedTrials({"left": 10, "right": 10}, TIMINGS["mamem"], 0).order for _ in range(300)]
    for at in range(19):
        assert sum(order[at] == order[at + 1] for order in orders) / 300 == pytest.approx(9 / 19, abs=0.1)
    counts = {"left": 20, "right": 20, "rest": 40}
    assert Counter(CuedTrials(counts, TIMINGS["slep"], 0).order) == counts


@pytest.mark.parametrize(
    ("outputs", "goal", "side"),
    [
        ([0.6] * 64, True, Side.RIGHT),
        ([0.4] * 64, False, Side.RIGHT),
        ([1] * 32 + [-1] * 32, True, Side.RIGHT),
        ([-1] * 32 + [1] * 32, False, Side.LEFT),
        ([], False, None),
    ],
)
def test_a_goal_needs_the_right_output_for_long_enough(outputs, goal, side):
    match = Match()
    for output in outputs:
        match.push(output)
        assert match.output == output
    assert (match.blow_whistle(Side.RIGHT), match.side, match.goals, match.throws) == (goal, side, goal, 1)


@given(st.lists(st.sampled_from(["h", "e", "x", "backspace"]), max_size=12))
def test_equation_3_is_one_only_with_no_slip(slips):
    spelling = TreeSpelling("he")
    for key in slips:
        spelling.press(key)
    while not spelling.done:
        spelling.press(spelling.wanted)
    assert spelling.performance == 2 / spelling.characters
    assert (spelling.performance == 1) == (slips in ([], ["h"], ["h", "e"]))


@pytest.mark.parametrize(("task", "seconds"), [("left", 180), ("navigation", 90), ("rotation", 162)])
def test_an_exercise_lasts_as_in_the_paper_and_turns_as_often_each_way(task, seconds):
    run = AidRun(task)
    turns = {}
    for _ in range(seconds):
        assert not run.done
        turns[run.trial] = run.turn
        run.advance(1)
    assert run.done and len(turns) == AIDS[task].trials and sum(turns.values()) == 0
