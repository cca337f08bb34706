import random

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.decoding.offsets import OffsetCorrection


def test_an_offset_that_varies_is_learned_in_spite_of_wrong_clicks():
    def reported(place):
        return Point(place.x + 0.05 * place.x, place.y - 1 + 0.04 * place.x)

    pick = random.Random(0)
    correction = OffsetCorrection()
    for count in range(80):
        place = Point(pick.uniform(0, 44), pick.uniform(0, 25))
        chosen = place._replace(y=place.y + 4) if count % 10 == 0 else place
        correction.learn(reported(place), Rect.around(chosen, 2, 0.5))
    for place in (Point(5, 5), Point(22, 12), Point(40, 20)):
        assert correction.correct(reported(place)).distance_to(place) < 0.3
