from hypothesis import given
from hypothesis import strategies as st
from PyQt6.QtGui import QImage

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.core.scene import Target
from gazebrowser.overlays.dwell import badge_places
from gazebrowser.selection.dwell.rail import Rail

SLOTS = tuple(Rect(1750, 0, 170, 924).grid(1, 6))
NOWHERE = Point(-9, -9)


def link(number, **more):
    return Target(
        f"l{number}", "link", f"Link {number}", Rect(100 * (number % 3), 30 * (number // 3), 80, 20), **more
    )


def shown(ranked, anchor=NOWHERE):
    rail = Rail()
    rail.show(ranked, SLOTS, anchor)
    return [offer.target.id for offer in sorted(rail.offers, key=lambda offer: offer.slot)]


@given(st.lists(st.integers(0, 9), min_size=1, max_size=6, unique=True))
def test_a_new_rail_follows_the_pages_order(numbers):
    ranked = [(link(number), 0.5 ** (rank + 1)) for rank, number in enumerate(numbers)]
    assert shown(ranked) == [f"l{number}" for number in sorted(numbers)]


def test_links_to_one_address_share_a_button_which_is_the_one_looked_at():
    ranked = [(link(0, address="a"), 0.5), (link(1, address="a"), 0.3), (link(2, address="b"), 0.2)]
    assert shown(ranked) == ["l0", "l2"]
    assert shown(ranked, link(1).rect.centre) == ["l1", "l2"]


def test_footnote_marks_do_not_crowd_out_links():
    ranked = [(link(number, minor=number < 4), 0.1) for number in range(9)]
    assert shown(ranked) == ["l0", "l4", "l5", "l6", "l7", "l8"]


def test_a_mark_lies_only_where_the_page_is_blank():
    page = Rect(0, 0, 400, 200)
    target = Rect(150, 90, 80, 20)

    def with_words(words):
        picture = QImage(400, 200, QImage.Format.Format_RGB32)
        picture.fill(0xFFFFFF)
        for x in range(int(words.x), int(words.right), 4):
            for y in range(int(words.y), int(words.bottom)):
                picture.setPixel(x, y, 0)
        return badge_places([target], 43, page, lambda area: picture.copy(*map(round, area)))

    line_and_above = Rect(0, 0, 400, 110)
    (place,) = with_words(line_and_above)
    assert place.intersection(line_and_above) is None and target.distance_to(place.centre) < 20
    assert with_words(page) == [None]
