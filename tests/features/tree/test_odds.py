"""The tree of odds, with no window."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gazebrowser.core.geometry import Rect
from gazebrowser.core.scene import HELP, Target
from gazebrowser.core.sides import Side
from gazebrowser.features.errp.rules.steps import meant_odds
from gazebrowser.features.imagery.rules.costs import commands_for_link
from gazebrowser.features.imagery.rules.reliability import Reliability
from gazebrowser.features.imagery.stored.reliability import Measured, load_measured, save_measured
from gazebrowser.features.tree.rules.fork import Command
from gazebrowser.features.tree.rules.selector import OddsSelector
from gazebrowser.profile.documents import Documents
from gazebrowser.selection.ordering import UNDO, is_own
from tests.benchmarks.tree import Person, outcome
from tests.support.switch import scene_of

CALL = Target(HELP, "command", "Help", Rect(0, 0, 0, 0), risky=True)
ACCURACIES = st.sampled_from([0.7, 0.9, 1.0])


def tree(scene, accuracy=1.0):
    selector = OddsSelector(Reliability.fixed_at(accuracy), 20)
    selector.offer(replace(scene, help=CALL), 0)
    return selector


def steer(selector, wanted, slips=()):
    """Returns the chosen id and the commands. Those whose numbers are in `slips` go wrong."""
    sides = []
    while len(sides) < 100:
        side = selector.fork.side_towards(wanted)
        sides.append(side.other if len(sides) in slips else side)
        if selection := selector.feed(Command(0, sides[-1])):
            return selection.target.id, sides
    raise AssertionError(f"{wanted} cannot be reached")


@given(st.lists(st.floats(0, 50), min_size=1, max_size=30), ACCURACIES, st.data())
@settings(max_examples=25)
def test_right_commands_reach_any_target_however_unlikely(weights, accuracy, data):
    selector = tree(scene_of(weights), accuracy)
    for wanted in (f"t{data.draw(st.integers(0, len(weights) - 1))}", UNDO, HELP):
        assert steer(selector, wanted)[0] == wanted


@pytest.mark.parametrize("slips", [{0}, {3}, {1, 2}, {0, 4, 7}])
def test_slips_cost_time_and_not_the_choice(slips):
    plain = len(steer(tree(scene_of([1] * 40), 0.8), "t23")[1])
    chosen, sides = steer(tree(scene_of([1] * 40), 0.8), "t23", slips)
    assert chosen == "t23" and len(sides) > plain


@pytest.mark.parametrize("slip", range(6))
def test_one_slip_does_not_hand_the_choice_to_a_far_likelier_neighbour(slip):
    assert steer(tree(scene_of([1, 1, 1, 30, 1, 1]), 0.9), "t4", {slip})[0] == "t4"


@given(st.lists(st.sampled_from(Side), max_size=12), ACCURACIES)
@settings(max_examples=25)
def test_the_left_side_lies_left_of_the_right_one(sides, accuracy):
    selector = tree(scene_of([1, 3, 0.5] * 12), accuracy)
    for side in sides:
        selector.feed(Command(0, side))
        left, right = ([t.rect.centre.x for t in selector.fork.half(one) if not is_own(t)] for one in Side)
        assert max(left, default=0) <= min(right, default=9999)


@pytest.mark.parametrize("accuracy", [0.7, 0.9, 1.0])
@pytest.mark.parametrize("stuck", Side)
def test_a_stuck_decoder_neither_calls_nor_ends_a_rest(accuracy, stuck):
    selector = tree(replace(scene_of([1, 1], "command"), resting=True), accuracy)
    assert not any(selector.feed(Command(0, stuck)) for _ in range(60))
    selector = tree(scene_of([1] * 9), accuracy)
    assert HELP not in [one.target.id for _ in range(60) if (one := selector.feed(Command(0, stuck)))]


def test_a_call_takes_four_commands_on_both_sides_and_outlasts_a_change_of_screen():
    selector = tree(scene_of([1] * 20))
    _, sides = steer(selector, HELP)
    assert len(sides) == 4 and len(set(sides)) == 2
    for side in sides[:2]:
        selector.feed(Command(0, side))
    selector.offer(replace(scene_of([1] * 3, "command"), screen="trouble", help=CALL), 5)
    assert len(steer(selector, HELP)[1]) <= 3


@given(st.lists(st.floats(0.1, 9), min_size=1, max_size=60), st.booleans(), st.sampled_from([0, 500]))
@settings(max_examples=25)
def test_with_two_switches_a_call_takes_four_commands_wherever_it_stands(weights, for_reading, x):
    call = replace(CALL, rect=Rect(x, 0, x / 10, x / 10))
    selector = OddsSelector(Reliability.of_switches(), 20)
    selector.offer(replace(scene_of(weights), help=call, for_reading=for_reading), 0)
    assert len(steer(selector, HELP)[1]) == 4


def test_silence_takes_back_one_command_and_then_ever_more():
    selector = tree(scene_of([1] * 60), 0.7)
    root = selector.fork
    for turn in range(7):
        selector.feed(Command(0, Side(turn % 2)))
    assert not selector.time_out(19)
    assert [selector.time_out(now) and selector.depth for now in (20, 40, 60)] == [6, 4, 0]
    assert selector.fork == root and not selector.climb(61)


def test_a_restless_page_keeps_its_sides_and_a_changed_link_loses_its_odds():
    scene = scene_of([1] * 12)
    selector = tree(scene, 0.9)
    for _ in range(4):
        selector.feed(Command(2, selector.fork.side_towards("t1")))
    left = {target.id for target in selector.fork.left}
    assert not selector.offer(replace(scene_of([1] * 11 + [90]), help=CALL), 3)
    assert {target.id for target in selector.fork.left} == left and selector.is_on_the_way_to("t1")
    renamed = (scene.targets[0], replace(scene.targets[1], label="Buy"), *scene.targets[2:])
    selector.offer(replace(scene, targets=renamed, help=CALL), 4)
    assert not selector.is_on_the_way_to("t1")


def test_an_error_response_weakens_its_command_and_its_absence_moves_nothing():
    selector = tree(scene_of([1] * 40), 0.8)
    selector.feed(Command(0, Side.LEFT))
    fork = selector.fork
    assert not selector.weigh_step(selector.last_step, meant_odds(False, 0.6, 0.04))
    assert selector.fork == fork and not selector.is_on_the_way_to("t39")
    assert selector.weigh_step(selector.last_step, meant_odds(True, 0.6, 0.04))
    assert selector.is_on_the_way_to("t39")


def test_the_accuracy_is_learned_in_use_and_the_forecast_holds():
    random = np.random.default_rng(0)
    scene = replace(scene_of([1] * 50), help=CALL)
    wishes = [(scene, f"t{at}") for at in random.integers(50, size=40)]
    selector = OddsSelector(Reliability.of_switches(), 20)
    result = outcome(Person(0.8, random), lambda _: selector, wishes)
    assert selector.reliability.accuracy == pytest.approx(0.8, abs=0.05) and result["right"] > 0.85
    assert result["commands"] == pytest.approx(commands_for_link(0.8), rel=0.25)
    assert outcome(Person(0.8, random), Person.halving_tree, wishes)["right"] < 0.6
    outcome(Person(1.0, random), lambda _: selector, wishes)
    assert selector.reliability.accuracy > 0.98


def test_confidence_counts_only_for_a_person_in_whom_it_tells():
    def weight_of_a_hesitant_command(tells):
        person = Person(0.8, np.random.default_rng(1), tells_confidence=tells)
        selector = person.odds_tree()
        outcome(person, lambda _: selector, [(scene_of([1] * 20), f"t{at}") for at in range(20)])
        meant, slipped = selector.reliability.chances(Side.LEFT, -1.0)
        return (selector.reliability.weights @ meant) / (selector.reliability.weights @ slipped)

    assert weight_of_a_hesitant_command(True) < 0.7 * weight_of_a_hesitant_command(False)


@pytest.mark.parametrize("damage", [None, ('"weights": [', '"weights": [1,'), ('_s": ', '_s": -')])
def test_the_accuracy_is_stored_and_a_damaged_file_is_put_aside(tmp_path, damage):
    reliability = Reliability.of_calibration(0.75, 60)
    save_measured(Documents(tmp_path), {"imagery": Measured("one", reliability)})
    (path,) = tmp_path.iterdir()
    if damage:
        path.write_text(path.read_text().replace(*damage))
        assert load_measured(Documents(tmp_path)) == {} and not path.exists()
    else:
        loaded = load_measured(Documents(tmp_path))["imagery"].reliability
        assert loaded.accuracy == pytest.approx(reliability.accuracy, abs=1e-3)
