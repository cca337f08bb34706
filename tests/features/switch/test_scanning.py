import math
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gazebrowser.catalogue import parse_setting
from gazebrowser.core.errors import InputError
from gazebrowser.core.geometry import Rect
from gazebrowser.core.samples import GazeSample
from gazebrowser.core.scene import Scene, Target
from gazebrowser.features.switch.rules.blink import LongBlink
from gazebrowser.features.switch.rules.scanning import Press, ScanPace, ScanSelector, groups_of
from gazebrowser.selection.ordering import CANCEL, UNDO
from tests.support.switch import leads_to, scene_of


def selector_for(scene, step_s=1.0):
    selector = ScanSelector(ScanPace(step_s))
    selector.offer(scene, 0)
    return selector


@given(st.lists(st.floats(0, 50), min_size=1, max_size=400), st.sampled_from([1.0, None]), st.data())
def test_every_target_is_reached_by_one_switch_or_two(priors, step_s, data):
    selector = selector_for(scene_of(priors), step_s)
    wanted = data.draw(st.sampled_from([UNDO, *(f"t{at}" for at in range(len(priors)))]))
    for now in range(0, 180, 3):
        if leads_to(selector, wanted):
            if selection := selector.feed(Press(now + 0.5)):
                break
        elif step_s:
            selector.advance(now + 2)
        else:
            selector.feed(Press(now, steps=True))
    assert selection.target.id == wanted


def test_a_late_press_counts_for_the_step_before_and_a_slow_one_holds_the_light():
    selector = selector_for(scene_of([1, 1, 1]))
    selector.advance(1.5)
    selector.advance(3, held=True)
    assert selector.lit.name == "t0"
    selector.advance(3)
    assert selector.lit.name == "t1"
    assert selector.feed(Press(3.05)).target.id == "t0"


def test_a_wrong_group_is_left_and_the_scan_rests_unaided():
    selector = selector_for(scene_of([1] * 30))
    selector.feed(Press(0))
    assert selector.depth == 1
    for now in range(1, 100):
        selector.advance(now)
    assert selector.lit is None and selector.depth == 0
    assert selector.feed(Press(100)) is None and selector.lit and selector.depth == 0


def test_a_double_press_does_not_confirm_a_risky_target():
    scene = scene_of([1], "command")
    selector = selector_for(replace(scene, targets=(replace(scene.targets[0], risky=True),)))
    assert selector.feed(Press(0)) is None and selector.lit.name == CANCEL
    assert selector.feed(Press(0.4)) is None and not selector.confirming
    selector.feed(Press(1))
    selector.advance(3)
    assert selector.feed(Press(3.5)).target.id == "t0"


def test_the_light_stays_while_a_page_changes_unless_its_link_does():
    scene = scene_of([1] * 5)
    selector = selector_for(scene)
    selector.advance(2)
    selector.offer(scene_of([1] * 4), 2.5)
    assert selector.lit.name == "t1"
    renamed = (scene.targets[0], replace(scene.targets[1], label="Buy"), *scene.targets[2:])
    selector.offer(replace(scene, targets=renamed), 2.6)
    assert selector.lit.name == "t0"


@pytest.mark.parametrize(("closed_s", "presses"), [(0.2, 0), (0.7, 1), (5, 0)])
def test_only_a_long_blink_presses(closed_s, presses):
    blink = LongBlink(0.5)
    samples = [GazeSample(t / 60, math.nan if 1 < t / 60 < 1 + closed_s else 5, 5) for t in range(480)]
    assert sum(map(blink.feed, samples)) == presses


def test_switches_are_named_loosely_and_checked():
    assert parse_setting("switch.first", "Key:F5")[1] == "key:f5"
    assert parse_setting("switch.second", "MARKER:Go")[1] == "marker:Go"
    with pytest.raises(InputError, match="key:NAME"):
        parse_setting("switch.first", "pedal")


@given(st.integers(1, 200), st.booleans())
def test_a_switch_that_cannot_be_held_calls_with_two_presses_in_six_seconds(count, resting):
    selector = ScanSelector(ScanPace(help_early=True))
    call = Target("help", "command", "Help", Rect(0, 0, 0, 0), risky=True)
    selector.offer(replace(scene_of([1] * count), help=call), 0)
    selector.resting = resting
    now = 0.0
    presses = 0
    selection = None
    while selection is None and now < 6:
        pressing = leads_to(selector, "help")
        now = now + (0.4 if pressing else 0.02)
        presses = presses + pressing
        selection = selector.feed(Press(now)) if pressing else selector.advance(now)
    assert selection.target == call and presses == 2 and now <= 6


def test_a_group_is_named_by_what_it_holds():
    def button(name, x, y, kind="command"):
        return Target(name, kind, name, Rect(x, y, 90, 20))

    panel = [button(name, 0, 100 * row) for row, name in enumerate(("Back", "Menu", "Rest"))]
    links = [
        button(f"Link {n} with a long name", 200 + 100 * (n % 4), 50 * (n // 4), "link") for n in range(8)
    ]
    page, left = groups_of(Scene("page", (*panel, *links), Rect(0, 0, 1000, 1000)))
    assert (page.label, left.label) == ("Page", "Buttons on the left")
    assert page.parts[1].label == "Link 4 with a…, Link 5 with a… and 2 more"
