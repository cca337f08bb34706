import numpy as np
import pytest

from gazebrowser.core.geometry import Point
from gazebrowser.core.samples import GazeSample
from gazebrowser.decoding.nystagmus import NystagmusFilter
from tests.benchmarks._unsteady import losses, nystagmus
from tests.selection.test_dwell import BACK, LINKS, Eye


class TroubledEye(Eye):
    def __init__(self, trouble):
        super().__init__()
        self._trouble = trouble
        self._random = np.random.default_rng(0)

    def look(self, point, seconds):
        chosen = []
        for _ in range(round(seconds * self.rate_hz)):
            self.offset = self._random.normal(self._trouble(self.now), 5)
            chosen += super().look(point, 1 / self.rate_hz)
        return chosen


@pytest.mark.parametrize("wave", ["jerk", "pendular", "accelerating"])
@pytest.mark.parametrize(("hz", "axis"), [(2, "vertical"), (3.3, "oblique"), (5, "horizontal")])
def test_a_swinging_eye_opens_a_link_and_never_clicks_by_looking(wave, hz, axis):
    eye = TroubledEye(nystagmus(wave, 1 if wave == "accelerating" else 2, hz, axis, 0.1))
    link = LINKS[62]
    assert eye.look(LINKS[20].rect.centre, 4) + eye.look(link.rect.centre, 2) == []
    assert eye.look(eye.button_for(link), 3) == [link.id]


@pytest.mark.parametrize("seed", range(5))
def test_a_readers_samples_pass_unchanged(seed):
    random = np.random.default_rng(seed)
    smoothing = NystagmusFilter(43)
    now = 0.0
    x = 0.0
    for _ in range(150):
        x = (x + random.choice([-60, 70, 90, 130])) % 1400
        for _ in range(random.integers(8, 40)):
            now += 1 / 60
            sample = GazeSample(now, *random.normal((x, 500), 8))
            assert smoothing.feed(sample) is sample


def test_the_filter_lets_go_of_an_eye_that_has_calmed():
    smoothing = NystagmusFilter(43)
    swing = nystagmus("jerk", 2, 3, "horizontal")
    for tick in range(300):
        smoothing.feed(GazeSample(tick / 60, *swing(tick / 60)))
    assert smoothing.period_s == pytest.approx(1 / 3, abs=0.02)
    for tick in range(300, 900):
        smoothing.feed(GazeSample(tick / 60, 0, 0))
    assert smoothing.period_s is None


@pytest.mark.parametrize("spell_s", [0.01, 0.3])
def test_a_tracker_that_loses_most_samples_is_slow_but_works(spell_s):
    eye = TroubledEye(losses(0.8, spell_s))
    assert eye.look(Point(900, 40), 10) + eye.look(BACK.rect.centre, 0.8) == []
    assert eye.look(BACK.rect.centre, 12) == ["back"]
