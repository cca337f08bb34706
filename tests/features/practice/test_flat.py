import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from gazebrowser.core.resources import resource
from gazebrowser.core.samples import SignalChunk
from gazebrowser.features.practice.level import MeanPulse
from gazebrowser.features.practice.rules.flat import Flat, floor_for_the_chair
from gazebrowser.features.practice.rules.plan import the_flat
from gazebrowser.features.practice.rules.scenarios import SCENARIOS, moves_on
from gazebrowser.features.practice.rules.scores import TaskScore, performance
from gazebrowser.features.talk.stored.boards import default_boards

TILES = [tile.id for board in default_boards() for tile in board.tiles]


@pytest.mark.parametrize(
    ("misses", "percent"),
    [([0, 0, 0], 100), ([1], 50), ([0, 1, 0, 3], (100 + 50 + 100 + 25) / 4), ([2, 2], 100 / 3)],
)
def test_equation_3_2(misses, percent):
    assert performance(misses) == pytest.approx(percent)


def scored(commands):
    """Each command is the letter of its place, and then + for true or - for false."""
    score = TaskScore()
    for place, sign in commands.split():
        score.note(place, sign == "+")
    return score.result("", 0)[1:5]


def test_a_refused_command_lowers_the_next_true_one():
    assert scored("a+ b- b+ c+ d- d- d- d+") == (68.75, 4, 4, 0)


def test_a_detour_is_a_subtask_and_subtasks_are_averaged():
    # The way: a, a, b and c, all at once. The detour: x after one false command, then y at once.
    assert scored("a+ b- x+ y+ a+ b+ c+") == ((100 + 75) / 2, 6, 1, 1)
    assert scored("a- x- y+ a- x+ a+") == (pytest.approx((100 + 100 / 3 + 50) / 3), 3, 3, 2)


def test_adapting_ends_at_70_percent_or_after_four_runs():
    assert [moves_on(0.69, run) for run in (1, 3, 4)] == [False, False, True] and moves_on(0.7, 1)


def test_the_scenarios_have_sleps_counts_and_every_sound_exists():
    assert [len(SCENARIOS[name].activities) for name in ("morning", "evening")] == [13, 9]
    flat = Flat(the_flat(), "bedroom")
    sounds = {"right", "wrong", *(a.sound for a in SCENARIOS["evening"].activities)}
    flat.sounded.add(sounds.add)
    for tile in TILES:
        flat.use(tile, "icon")
        flat.advance(60)
    assert sounds | {"beep", "tune"} == {
        path.stem for path in resource("assets", "practice", "sounds").glob("*.wav")
    }


def test_tiles_act_on_the_room_that_the_person_is_in():
    flat = Flat(the_flat(), "bedroom")
    for tile in ("light_on", "fruit", "blinds_open", "window_open", "window_close"):
        flat.use(tile, tile)
    assert flat.on == {("light", "bedroom"), ("blinds", "kitchen")}
    flat.advance(60)
    assert flat.place == the_flat().rooms["kitchen"].stop and flat.doing == "fruit"


@given(
    st.lists(st.tuples(st.sampled_from(list(the_flat().rooms)), st.integers(0, 40)), min_size=1, max_size=4)
)
def test_the_wheelchair_touches_nothing_even_when_the_person_changes_their_mind(orders):
    plan = the_flat()
    flat = Flat(plan, "bedroom")
    for room, steps in [*orders, (orders[-1][0], 120)]:
        flat.use(room, "")
        for _ in range(steps):
            flat.advance(0.1)
            assert floor_for_the_chair(plan).clearance(flat.place) > 0.39
    assert flat.place == plan.rooms[room].stop


def fed(channels, rows, rate_hz):
    pulse = MeanPulse()
    data = np.array(rows, np.float32)
    times = np.arange(data.shape[1]) / rate_hz
    for at in range(0, len(times), 50):
        pulse.feed(SignalChunk(times[at : at + 50], data[:, at : at + 50], channels, rate_hz))
    return pulse.bpm()


def test_equation_3_3_is_a_mean_over_beats():
    # 30 beats at 60 a minute, then 60 at 120: 100 over the beats, where the mean over time is 90.
    beats = np.r_[np.arange(0.5, 30), np.arange(30.25, 60, 0.5)]
    times = np.arange(60 * 250) / 250
    ecg = np.exp(-(((times[:, None] - beats) / 0.012) ** 2)).sum(1)
    assert fed(("ECG",), [ecg], 250) == pytest.approx(100, abs=1.5)
    rates = np.repeat([60, 0, 120], 300)
    assert fed(("HR", "HR_contact"), [rates, rates > 0], 10) == pytest.approx(100)
    assert fed(("ECG",), [np.random.default_rng(0).normal(size=5000)], 250) is None
