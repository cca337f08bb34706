from dataclasses import replace
from functools import cache

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from gazebrowser.core.geometry import Rect
from gazebrowser.core.scene import Gesture, Scene, Target
from gazebrowser.core.sides import Side
from gazebrowser.decoding.imagery.tasks import Accumulator
from gazebrowser.features.tree.rules.fork import Command
from gazebrowser.features.tree.rules.tree import TreeSelector, leaf_depths, left_count
from gazebrowser.selection.ordering import AGAIN, UNDO
from tests.support.switch import scene_of

WEIGHTS = st.one_of(
    st.lists(st.integers(1, 4), min_size=1, max_size=10),  # many ties
    st.lists(st.floats(0.001, 100), min_size=1, max_size=10),
)


def costs_of_all_trees(weights):
    @cache
    def costs(first, last):
        if last - first == 1:
            return [0]
        cuts = range(first + 1, last)
        below = (a + b for cut in cuts for a in costs(first, cut) for b in costs(cut, last))
        return [sum(weights[first:last]) + cost for cost in below]

    return costs(0, len(weights))


def cost_by_splitting(weights):
    if len(weights) == 1:
        return 0
    count = left_count(weights)
    return sum(weights) + cost_by_splitting(weights[:count]) + cost_by_splitting(weights[count:])


@given(WEIGHTS)
@example([1, 2, 23, 4, 3, 3, 5, 19])
@settings(max_examples=300)
def test_the_tree_costs_the_optimum_found_by_brute_force(weights):
    optimum = pytest.approx(min(costs_of_all_trees(weights)), rel=1e-6)
    assert sum(w * depth for w, depth in zip(weights, leaf_depths(weights), strict=True)) == optimum
    assert cost_by_splitting(weights) == optimum


def descend(selector, wanted, now=0):
    """The selection, and the commands that it took."""
    sides = []
    while len(sides) < 60:
        sides.append(selector.fork.side_towards(wanted))
        if selection := selector.feed(Command(now, sides[-1])):
            return selection, sides
    raise AssertionError(f"{wanted} cannot be reached")


def selector_for(scene, **options):
    selector = TreeSelector(20, **options)
    selector.offer(scene, 0)
    return selector


@given(WEIGHTS)
def test_with_an_undo_switch_the_selector_walks_the_optimal_tree(weights):
    selector = selector_for(scene_of(weights, "command"), undo_switch=True)
    cost = sum(weight * len(descend(selector, f"t{at}")[1]) for at, weight in enumerate(weights))
    assert cost == pytest.approx(min(costs_of_all_trees(weights)) or weights[0], rel=1e-6)


@given(st.lists(st.floats(0, 50), min_size=1, max_size=40), st.booleans())
def test_every_target_and_undo_can_be_reached(weights, undo_switch):
    selector = selector_for(scene_of(weights), undo_switch=undo_switch)
    for wanted in [f"t{at}" for at in range(0, len(weights), 3)] + [UNDO] * (not undo_switch):
        assert descend(selector, wanted)[0].target.id == wanted


def test_a_crowded_page_and_auto_scroll():
    scene = scene_of([1] * 900)
    follow = Target("auto", "command", "Auto", Rect(0, 0, 9, 9), gesture=Gesture.FOLLOW)
    selector = selector_for(replace(scene, targets=(*scene.targets, follow)))
    assert selector.fork.side_towards("auto") is None
    assert len(descend(selector, "t777")[1]) <= 13


def test_a_wrong_command_is_left_within_the_tree_by_a_switch_or_by_waiting():
    selector = selector_for(scene_of([1] * 16))
    root = selector.fork
    selector.feed(Command(0, Side.RIGHT))
    assert AGAIN in [target.id for target in selector.fork.left + selector.fork.right]
    assert descend(selector, "t0")[0].target.id == "t0"
    selector.feed(Command(0, Side.RIGHT))
    selector.feed(Command(5, Side.LEFT))
    assert not selector.time_out(24) and selector.time_out(25) and selector.depth == 1
    assert selector.climb(26) and selector.fork == root and not selector.climb(27)


@pytest.mark.parametrize(("screen", "extra"), [("menu", 1), ("paused", 3)])
def test_a_risky_target_is_confirmed_on_alternate_sides(screen, extra):
    scene = scene_of([1, 1], "command")
    scene = Scene(
        screen,
        (scene.targets[0], replace(scene.targets[1], risky=True)),
        scene.bounds,
        resting=screen == "paused",
    )
    selector = selector_for(scene, undo_switch=True)
    assert descend(selector, "t1")[1] == [Side.RIGHT, Side.LEFT, Side.RIGHT, Side.LEFT][: 1 + extra]
    assert not any(selector.feed(Command(0, Side.RIGHT)) for _ in range(20))


def test_a_restless_page_keeps_its_halves_and_a_changed_link_is_dropped():
    scene = scene_of([1] * 12)
    selector = selector_for(scene)
    left = [target.id for target in selector.fork.left]
    assert not selector.offer(scene_of([1] * 11 + [90, 1]), 5)
    assert [target.id for target in selector.fork.left] == left
    selector.feed(Command(6, Side.LEFT))
    renamed = (scene.targets[0], replace(scene.targets[1], label="Buy"), *scene.targets[2:])
    assert not selector.offer(replace(scene, targets=renamed), 7)
    assert "t1" not in [target.id for target in selector.fork.left + selector.fork.right]
    assert selector.offer(replace(scene, screen="other"), 8) and selector.depth == 0


def test_evidence_accumulates_as_published():
    accumulator = Accumulator()
    assert accumulator.add([0.4, 0.6]) is None and accumulator.lean == 0  # rejected
    # 1 - 0.5 * 0.96 ** n first passes 0.85 at n = 30.
    assert [accumulator.add([0, 1]) for _ in range(30)] == [None] * 29 + [Side.RIGHT]
    assert accumulator.lean == 0
    for _ in range(20):
        accumulator.add([1, 0])
    assert accumulator.lean < -0.7
    assert not any(accumulator.add([0.1, 0, 0.9]) is not None for _ in range(200)) and accumulator.lean > -0.2
    eager = Accumulator(thresholds=(0.6, 0.85))
    assert [eager.add([1, 0]) for _ in range(6)][-1] is Side.LEFT


@given(
    st.lists(st.floats(0, 50), min_size=1, max_size=60), st.booleans(), st.sampled_from(["page", "paused"])
)
def test_help_takes_four_commands_and_no_single_slip_or_stuck_side_calls(weights, undo_switch, screen):
    call = Target("help", "command", "Help", Rect(0, 0, 9 * (screen == "paused"), 9), risky=True)
    selector = selector_for(
        replace(scene_of(weights), screen=screen, help=call, resting=screen == "paused"),
        undo_switch=undo_switch,
    )
    selection, sides = descend(selector, "help")
    assert selection.target == call and len(sides) == 4 and len(set(sides)) == 2
    for side in sides[:3]:
        selector.feed(Command(0, side))
    assert selector.fork.confirmations == 1
    selector.restart(0)
    assert descend(selector, f"t{len(weights) - 1}")[0].target.id == f"t{len(weights) - 1}"


def test_a_screen_that_changes_by_itself_keeps_the_first_half_of_a_call():
    call = Target("help", "command", "Help", Rect(0, 0, 0, 0))
    tiles = tuple(Target(f"t{at}", "command", "Tile", Rect(100 * at, 0, 90, 90)) for at in range(9))
    scene = Scene("page", tiles, Rect(0, 0, 1000, 500), help=call)
    selector = TreeSelector(10)
    selector.offer(scene, 0)
    for _ in range(3):
        selector.feed(Command(1, selector.fork.side_towards("help")))
    selector.offer(replace(scene, screen="trouble"), 2)
    chosen = [selector.feed(Command(3, selector.fork.side_towards("help"))) for _ in range(2)]
    assert chosen[0] is None and chosen[1].target.id == "help"
