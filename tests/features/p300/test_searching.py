"""The matrix as it is laid out to be searched."""

from dataclasses import replace
from itertools import combinations

import pytest

from gazebrowser.core.geometry import Rect
from gazebrowser.core.scene import HELP, Scene, Target
from gazebrowser.features.p300 import matrix_picture
from gazebrowser.features.p300.rules.layouts import PublishedLayout, SearchableLayout
from gazebrowser.features.p300.rules.likely import Errand
from gazebrowser.features.p300.rules.page_cells import CODES
from gazebrowser.features.p300.rules.regions import MOST_IN_REGION
from gazebrowser.features.p300.rules.selector import P300Selector
from gazebrowser.features.p300.rules.trial import Pace
from gazebrowser.overlays.look import Look
from tests.features.p300.test_p300 import PAGE, Person, keyboard, page
from tests.support.p300 import SIMULATED, P300User, attend, synthetic_model


def column(name):
    lists = (
        "<ul>"
        + "".join(f"<li><a href=#{name}{part}{n}>{name} {part} {n}</a>" for n in range(count))
        + "</ul>"
        for part, count in (("top", 11), ("middle", 9), ("low", 12))
    )
    return f"<div style='float:left;width:45%'>{''.join(lists)}</div>"


def pick(selector, name, now=0):
    return selector.pick(selector.matrix.cells[selector.matrix.index_of(name)], now)


def test_regions_follow_the_columns_and_lists_and_each_decision_is_an_event(launch, server):
    user = P300User(launch(server.page(column("West") + column("East")), SIMULATED))
    driver = user.driver
    user.skip_calibration()
    user.wait(lambda: driver.find("East low 11") and user.cell_of("East low 11"))
    selector = user.app.input.selector
    regions = [cell for cell in selector.matrix.filled if cell.members]
    names = [{user.app.scene.find(one).label.rpartition(" ")[0] for one in cell.members} for cell in regions]
    assert names == [{f"{side} {part}"} for side in ("West", "East") for part in ("top", "middle", "low")]
    for name in ("show_links", "region:2", "all_targets"):
        user.presenter.cell_clicked(user.cell_of(name))
    user.wait(lambda: len(user.app.input.hints) == 6)
    shares = set()
    user.presenter.ticked.add(lambda: shares.add(user.app.input.heard_sign.share))
    user.eeg.device.brain.strength = 1
    user.choose("East middle 4")
    assert max(shares) > 0 == user.app.input.heard_sign.share
    own = [event for event in driver.events if event["event"] in ("region", "show_links")]
    assert [(one["event"], one.get("state"), one.get("index")) for one in own] == [
        ("show_links", None, None),
        ("region", "entered", 2),
        ("region", "left", 2),
        ("region", "entered", 5),
    ]
    assert own[-1]["ids"] == list(regions[4].members)


def test_a_group_of_a_secrets_keys_is_not_told_even_after_the_secret():
    selector = P300Selector(synthetic_model(), Pace())
    selector.size_deg = (7, 9)
    told = []
    selector.decided.add(told.append)
    selector.offer(replace(keyboard(40), private=True), 0)
    pick(selector, "group:1")
    selector.offer(page(5), 1)
    assert told == []


def test_regions_are_small_and_codes_share_no_letter():
    regions = [cell for cell in Person(page(200)).selector.matrix.filled if cell.members]
    assert max(len(cell.members) for cell in regions) <= MOST_IN_REGION
    assert [name for cell in regions for name in cell.members] == [f"link{n}" for n in range(200)]
    assert not any(set(one) & set(other) for one, other in combinations(CODES, 2) if len(one) == len(other))
    assert all(len(set(CODES) & set(alike)) <= 1 for alike in ("BPR", "CGOQD", "EF", "MN", "UV", "IJ"))


def test_the_pause_grows_with_the_new_cells_and_with_the_setting():
    def pause_s(scene, between_s=2.0):
        selector = P300Selector(synthetic_model(), Pace(between_s=between_s, in_place_share=0.5))
        selector.offer(scene, 0)
        first = selector.starts_at
        pick(selector, "back", 10)
        return first, selector.starts_at - 10

    assert pause_s(page(3)) == (1, 1)
    assert pause_s(page(30)) == pytest.approx((3.02, 1))
    assert pause_s(page(30), 4.0) == pytest.approx((6.04, 2))


def test_links_of_the_errand_and_visited_ones_need_no_region():
    scene = page(100)
    changes = {
        "link12": {"label": "Wheelchairs for hire"},
        "link33": {"label": "Next page"},
        "link55": {"prior": 1.8},
        "link70": {"label": "Buy a wheelchair", "risky": True},
    }
    scene = replace(scene, targets=tuple(replace(t, **changes.get(t.id, {})) for t in scene.targets))
    errand = Errand()

    def direct():
        cells = Person(errand.weigh(scene)).selector.matrix.filled
        assert "link55" in [name for cell in cells for name in cell.members]
        return {cell.target.id for cell in cells if cell.target.on_page}

    assert direct() == {"link55"}
    errand.note_writing("wheel")
    errand.note_writing("wheelchair ramp")
    errand.note_choice(Target("old", "button", "Next page", PAGE))
    assert direct() == {"link12", "link33", "link55"}


def test_a_rest_is_mostly_dark_and_still_hears_a_call():
    call = Target(HELP, "command", "Help", PAGE, risky=True)
    rest = Scene(
        "paused", (Target("resume", "command", "", PAGE, risky=True),), PAGE, help=call, resting=True
    )
    flashed = {}
    for as_published in (True, False):
        person = Person(rest)
        person.selector.layout = PublishedLayout() if as_published else SearchableLayout()
        assert person.attend(None, 40) is None
        flashed[as_published] = person.selector.trial.flashed
    assert flashed[False] < 0.4 * flashed[True]
    assert person.attend(HELP, 15) == HELP


def test_the_sign_of_being_heard_rises_with_attention_alone():
    person = Person(page(20))
    selector = person.selector
    person.brain.strength = 1
    assert person.attend(None, 15) is None and selector.heard_share == 0
    cell = selector.matrix.index_of("link3")
    attend(selector, person.brain, person.now, lambda: cell, lambda: selector.heard_share > 0, 30)
    assert selector.heard_share > 0 and selector.last is None


def test_a_long_word_is_never_broken(qt, monkeypatch):
    drawn = []
    monkeypatch.setattr(Look, "text", lambda _look, _painter, _rect, text, *_, **__: drawn.append(text))
    name = "Tea Donaudampfschifffahrtsgesellschaft"
    matrix_picture._draw_name(None, Rect(0, 0, 90, 60), name, 0.6, "ink", Look("light", 43), alone=False)
    first, second = drawn[0].split()
    assert first == "Tea" and second.startswith("Donaudampf") and second.endswith("…")
