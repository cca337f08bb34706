import math
import random
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.core.samples import GazeSample
from gazebrowser.core.scene import Role, Scene, Target
from gazebrowser.decoding.offsets import OffsetCorrection
from gazebrowser.selection.dwell.selector import DwellSelector
from gazebrowser.selection.dwell.timing import DwellTimes

BOUNDS = Rect(0, 0, 1920, 1080)
PAGE = Rect(170, 0, 1580, 1080)
RAIL = tuple(Rect(1750, 0, 170, 924).grid(1, 6))
BACK = Target("back", "command", "Back", Rect(0, 0, 170, 154), role=Role.BACK)
QUIT = Target("quit", "command", "Quit", Rect(0, 600, 170, 154), risky=True)
LINKS = tuple(
    Target(f"l{i}", "link", f"Link {i}", r.inset(60, 12)) for i, r in enumerate(PAGE.inset(100).grid(6, 20))
)
SCENE = Scene("page", (BACK, QUIT, *LINKS), BOUNDS, PAGE, RAIL)
LOST = Point(math.nan, math.nan)


class Eye:
    def __init__(self, scene=SCENE, rate_hz=60, offset=(0, 0)):
        self.selector = DwellSelector(DwellTimes(), 43, OffsetCorrection())
        self.selector.offer(scene, 0)
        self.now = 0.0
        self.rate_hz = rate_hz
        self.offset = offset

    def look(self, point, seconds):
        chosen = []
        for _ in range(round(seconds * self.rate_hz)):
            self.now += 1 / self.rate_hz
            sample = GazeSample(self.now, point.x + self.offset[0], point.y + self.offset[1])
            if selection := self.selector.feed(sample):
                chosen.append(selection.target.id)
        return chosen

    def button_for(self, link):
        return next(o.button.rect.centre for o in self.selector.rail.offers if o.target.id == link.id)


@pytest.mark.parametrize("rate_hz", [15, 60, 600])
def test_a_button_fires_once_under_a_resting_eye(rate_hz):
    eye = Eye(rate_hz=rate_hz)
    assert eye.look(BACK.rect.centre, 0.8) == []
    assert eye.look(BACK.rect.centre, 5) == ["back"]
    assert eye.look(LOST, 2) + eye.look(BACK.rect.centre, 3) == []
    assert eye.look(PAGE.centre, 0.35) + eye.look(BACK.rect.centre, 1.2) == ["back"]


@pytest.mark.parametrize("elsewhere", [LOST, PAGE.centre])
def test_a_dwell_survives_a_blink_or_a_brief_exit_but_no_long_one(elsewhere):
    brief = Eye()
    long = Eye()
    assert brief.look(BACK.rect.centre, 0.6) + brief.look(elsewhere, 0.2) + brief.look(
        BACK.rect.centre, 0.45
    ) == ["back"]
    assert long.look(BACK.rect.centre, 0.6) + long.look(elsewhere, 1) + long.look(BACK.rect.centre, 0.6) == []


def test_a_risky_button_takes_twice_as_long():
    eye = Eye()
    assert eye.look(QUIT.rect.centre, 1.7) == []
    assert eye.look(QUIT.rect.centre, 0.2) == ["quit"]


def test_a_button_that_appears_under_the_eye_waits():
    eye = Eye()
    eye.look(PAGE.centre, 0.2)
    eye.selector.offer(Scene("dialog", (Target("ok", "command", "OK", PAGE),), BOUNDS), eye.now)
    assert eye.look(PAGE.centre, 5) == []
    assert eye.look(Point(400, 200), 1.2) == ["ok"]


def test_the_rail_holds_still_while_the_eye_travels():
    eye = Eye()
    eye.look(LINKS[30].rect.centre, 0.6)
    offers = eye.selector.rail.offers
    eye.look(Point(1400, 500), 0.45)
    assert eye.selector.rail.offers == offers
    assert eye.look(eye.button_for(LINKS[30]), 1.2) == ["l30"]


DENSE = tuple(
    Target(f"d{i}", "link", f"Link {i}", r.inset(4))
    for i, r in enumerate(Rect(400, 300, 600, 300).grid(8, 10))
)


def offered(eye):
    return {offer.target.id: offer.slot for offer in eye.selector.rail.offers}


def at_dense_links():
    eye = Eye(Scene("page", DENSE, BOUNDS, PAGE, RAIL))
    eye.look(DENSE[44].rect.centre, 0.5)
    return eye, offered(eye)


def test_a_look_that_stays_brings_other_links_twice_and_then_the_first_ones_for_good():
    (eye, first) = at_dense_links()
    turns = []
    for _ in range(5):
        eye.look(DENSE[44].rect.centre, 2.05)
        turns.append(offered(eye))
    assert len({*first, *turns[0], *turns[1]}) == 16 and turns[2:] == [first] * 3
    assert turns[0]["d44"] == turns[1]["d44"] == first["d44"]


@pytest.mark.parametrize(("looked_s", "turned"), [(1.9, False), (2.4, True)])
def test_an_eye_that_leaves_just_after_a_turn_finds_the_links_that_it_saw(looked_s, turned):
    eye, first = at_dense_links()
    eye.look(DENSE[44].rect.centre, looked_s)
    shown = offered(eye)
    assert shown != first
    wanted = next(name for name in (shown if turned else first) if name != "d44")
    assert eye.look(RAIL[(shown if turned else first)[wanted]].centre, 3) == [wanted]


def test_a_button_beside_a_likelier_one_leaves_time_to_notice_a_slip():
    likely = replace(DENSE[44], prior=3)
    eye = Eye(Scene("page", (*DENSE[:44], likely, *DENSE[45:]), BOUNDS, PAGE, RAIL))
    eye.look(likely.rect.centre, 0.5)
    slot = offered(eye)["d44"]
    assert eye.look(RAIL[slot + 1].centre, 1.3) == []
    assert eye.look(RAIL[slot].centre, 0.8) == ["d44"]


def test_the_rail_never_turns_under_a_mouse_or_among_few_links():
    mouse, first = at_dense_links()
    mouse.selector.eye.is_mouse = True
    mouse.look(DENSE[44].rect.centre, 3)
    sparse = Eye(Scene("page", DENSE[43:46], BOUNDS, PAGE, RAIL))
    sparse.look(DENSE[44].rect.centre, 3)
    assert offered(mouse) == first and len(offered(sparse)) == 3


def test_the_rail_stays_quiet_while_reading_and_empties_when_left():
    eye = Eye()
    for step in range(12):
        eye.look(Point(300 + 90 * step, 400), 0.2 if step < 3 else 0.55)
        assert eye.selector.rail.offers == ()
    eye.look(LINKS[50].rect.centre, 1.2)
    assert eye.selector.rail.offers
    eye.look(LOST, 3)
    assert eye.selector.rail.offers == ()


def test_an_offer_goes_when_its_target_changes():
    eye = Eye()
    eye.look(LINKS[30].rect.centre, 0.6)
    button = eye.button_for(LINKS[30])
    eye.look(button, 0.4)
    eye.selector.offer(
        Scene("page", (Target("l30", "link", "Buy", LINKS[30].rect),), BOUNDS, PAGE, RAIL), eye.now
    )
    assert eye.look(button, 3) == []


def test_selections_teach_the_offset():
    eye = Eye(offset=(25, -40))
    pick = random.Random(1)
    for link in pick.choices(LINKS, k=15):
        eye.look(link.rect.centre, 1.0)
        eye.look(eye.button_for(link), 1.6)
    eye.look(PAGE.centre, 0.3)
    assert eye.selector.eye.gaze.distance_to(PAGE.centre) < 10


def test_a_password_teaches_nothing():
    eye = Eye(Scene("keyboard", (BACK,), BOUNDS, private=True))
    assert eye.look(BACK.rect.centre, 1.2) == ["back"]
    assert not eye.selector.eye.correction.samples


def test_likely_keys_are_quicker():
    likely, average, unlikely = (
        DwellTimes().of(Target("k", "key", "k", PAGE, prior)) for prior in (12, 1, 0.06)
    )
    assert likely < average == DwellTimes().key_s < unlikely


@given(st.lists(st.tuples(st.floats(175, 1690), st.floats(0, 1080), st.floats(0.02, 2.5)), max_size=12))
def test_no_way_of_looking_at_the_page_clicks(rests):
    eye = Eye()
    assert [chosen for x, y, seconds in rests for chosen in eye.look(Point(x, y), seconds)] == []


@given(st.lists(st.tuples(st.floats(0, 100), st.floats(width=32), st.floats(width=32)), max_size=40))
def test_any_samples_give_only_targets_of_the_scene(samples):
    selector = Eye().selector
    chosen = [selector.feed(GazeSample(*sample)) for sample in samples]
    assert all(selection is None or selection.target in SCENE.targets for selection in chosen)


@pytest.mark.parametrize(("later_s", "lessons_kept"), [(1, 1), (30, 3)])
def test_back_right_after_a_click_unlearns_what_that_click_taught(later_s, lessons_kept):
    eye = Eye()
    link = LINKS[40]
    eye.look(link.rect.centre, 0.6)
    assert eye.look(eye.button_for(link), 1.5) == [link.id]
    assert len(eye.selector.eye.correction.samples) == 2
    eye.look(LOST, later_s)
    assert eye.look(BACK.rect.centre, 1.5) == ["back"]
    assert len(eye.selector.eye.correction.samples) == lessons_kept


def test_a_click_on_the_neighbour_of_the_likeliest_offer_once_taken_back_is_not_repeated():
    eye = Eye()
    link = LINKS[40]

    def try_link():
        eye.look(link.rect.centre, 0.6)
        button = eye.button_for(link)
        return eye.look(Point(button.x, button.y + 115), 2.5)  # the tracker is far off at the rail

    assert try_link() not in ([], [link.id])
    assert eye.look(BACK.rect.centre, 1.5) == ["back"]
    assert try_link() == [link.id]
