import math
from dataclasses import replace
from itertools import combinations, pairwise

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.core.samples import GazeSample
from gazebrowser.core.scene import Gesture, Role, Scene, Target
from gazebrowser.devices.eeg.simulated import SyntheticBrain
from gazebrowser.features.p300.rules.hints import FreeSpace, ink_of, place_hints
from gazebrowser.features.p300.rules.hybrid import HybridSelector
from gazebrowser.features.p300.rules.layouts import PublishedLayout
from gazebrowser.features.p300.rules.matrix import LEAST_CELL_DEG, LEAST_KEY_DEG, Matrix, shape_for
from gazebrowser.features.p300.rules.selector import P300Selector
from gazebrowser.features.p300.rules.spelling import CopySpelling
from gazebrowser.features.p300.rules.trial import Pace, RowsAndColumns, ScatteredGroups
from tests.support.p300 import STRENGTH, attend, synthetic_model

PAGE = Rect(0, 0, 1000, 1000)
COMMANDS = tuple(
    Target(name, "command", name, Rect(0, 0, 9, 9), role=role)
    for name, role in (("back", Role.BACK), ("pause", Role.REST))
)
CORNERS = ("back", "help", "pause", "undo")


def page(count, first=0):
    links = [
        Target(f"link{n}", "link", f"Link {n}", Rect(n % 10 * 100, n // 10 * 30, 60, 14))
        for n in range(first, first + count)
    ]
    return Scene("page", (*COMMANDS, *links), PAGE, PAGE, for_reading=True)


class Person:
    def __init__(self, scene, method="adaptive", kind=P300Selector):
        self.selector = kind(synthetic_model(method), Pace(scattered=method == "adaptive"), seed=0)
        self.brain = SyntheticBrain(0, STRENGTH, seed=5)
        self.now = 0.0
        self.selector.offer(scene, 0)

    def attend(self, wanted, seconds=120):
        def cell():
            cells = enumerate(self.selector.matrix.cells)
            return next((at for at, c in cells if c and wanted in (c.target.id, *c.members)), None)

        self.now, selection = attend(self.selector, self.brain, self.now, cell, lambda: False, seconds)
        return selection and selection.target.id

    def look(self, point, seconds):
        """Returns how many flashes there were."""
        flashes = 0
        for step in range(round(seconds * 60)):
            self.now += 1 / 60
            self.selector.feed(GazeSample(self.now, *point))
            flashes += step % 11 == 0 and self.selector.next_flash(self.now) is not None
        return flashes


def test_shapes_need_the_fewest_flashes():
    assert [shape_for(count) for count in (1, 16, 18, 20, 36, 84)] == [
        (3, 3), (4, 4), (6, 3), (5, 4), (6, 6), (12, 7),
    ]  # fmt: skip
    for count in range(9, 85):
        rows, columns = shape_for(count)
        assert count <= rows * columns <= 84
        assert rows + columns == min(width + math.ceil(count / width) for width in range(1, count))


def keyboard(keys):
    letters = [Target(f"key:{n}", "key", chr(0x3B1 + n), Rect(0, 0, 0, 0)) for n in range(keys)]
    return Scene("keyboard", (*COMMANDS, *letters), PAGE)


@given(st.integers(0, 300), st.booleans(), st.floats(7, 30), st.floats(9, 30))
@settings(max_examples=8, deadline=None)
def test_every_target_is_reached_by_cells_of_the_least_size_with_the_corners_in_place(
    count, typing, width, height
):
    scene = replace(keyboard(count // 5) if typing else page(count), help=Target("help", "command", "", PAGE))
    selector = P300Selector(synthetic_model(), Pace())
    area = Rect(0, 0, width, height)
    selector.size_deg = (width, height)
    corners = [Point(x, y) for y in (0.8, height - 0.8) for x in (0.8, width - 0.8)]

    def reached(path):
        selector.offer(replace(scene, screen="other"), 0)
        selector.offer(scene, 0)
        for cell in path:
            selector.pick(cell, 0)
        matrix = selector.matrix
        places = matrix.places(area)
        hints = [cell.hint for cell in matrix.filled if cell.hint]
        assert min(places[0][2:]) >= (LEAST_KEY_DEG if typing else LEAST_CELL_DEG) - 1e-9
        assert all(
            places[matrix.index_of(name)].contains(at) for name, at in zip(CORNERS, corners, strict=True)
        )
        assert len(set(hints)) == len(hints)
        return {name for c in matrix.filled for name in (reached([*path, c]) if c.members else [c.target.id])}

    assert reached([]) >= {target.id for target in scene.targets}


def test_tiles_flash_where_they_stand_and_not_beside_each_other():
    tiles = [Target(f"tile{n}", "command", "", rect) for n, rect in enumerate(PAGE.grid(3, 2))]
    person = Person(page(0))
    person.selector.tile_ids = frozenset(tile.id for tile in tiles)
    person.selector.offer(Scene("menu", (*COMMANDS, *tiles), PAGE), 0)
    matrix = person.selector.matrix
    assert matrix.places(Rect(1000, 0, 300, 900))[9:] == [tile.rect for tile in tiles]
    assert [matrix.cells[at].target.id for at in matrix.neighbours(9)] == ["tile1", "tile3"]
    assert person.attend("tile4") == "tile4"


def test_hints_come_on_attending_or_asking_and_go_for_reading():
    person = Person(page(20))
    selector = person.selector
    selector.model = replace(selector.model, separation=1.2, early_separations=np.full(4, 1.2))
    person.brain.strength = 0.7  # so that it takes its time
    assert person.attend(None, 20) is None and not selector.shows_hints
    cell = selector.matrix.index_of("link3")
    person.now, chosen = attend(
        selector, person.brain, person.now, lambda: cell, lambda: selector.shows_hints
    )
    assert selector.shows_hints and chosen is None
    assert person.attend("link3") == "link3" and not selector.shows_hints
    assert selector.pick(selector.matrix.cells[selector.matrix.index_of("show_links")], person.now) is None
    assert person.attend(None, 20) is None and selector.shows_hints
    assert person.attend(None, 50) is None and not selector.shows_hints


def test_the_published_pause_is_shorter_only_while_the_cells_keep_their_places():
    selector = P300Selector(synthetic_model(), Pace(in_place_share=0.6))
    selector.layout = PublishedLayout()
    selector.offer(keyboard(30), 0)
    selector.pick(selector.matrix.cells[1], 10)
    assert selector.starts_at == pytest.approx(11.2)
    selector.offer(page(30), 10)
    assert selector.starts_at == 12


def test_the_classic_hints_run_from_a_to_z_and_on_and_following_is_left_out():
    scene = page(28)
    follow = Target("auto_scroll", "command", "", PAGE, gesture=Gesture.FOLLOW)
    cells = Person(replace(scene, targets=(*scene.targets, follow)), "classic").selector.matrix.filled
    assert [cell.hint for cell in cells if cell.hint][-4:] == ["Y", "Z", "AA", "AB"]
    assert follow not in [cell.target for cell in cells]


@given(st.integers(9, 84), st.booleans(), st.integers(0, 99))
@settings(max_examples=25)
def test_scattered_groups_keep_neighbours_apart_and_let_cells_rest(count, adaptive, seed):
    matrix = Matrix.of([None] * count)
    random = np.random.default_rng(seed)
    groups = ScatteredGroups(matrix, 0.185, random)
    chances = random.dirichlet([0.5] * len(matrix.cells)) if adaptive else None
    flashes = np.array([groups.next(0.185 * turn, chances) for turn in range(60)])
    for lit in flashes:
        assert not any(lit[matrix.neighbours(index)].any() for index in np.flatnonzero(lit))
    for cell in flashes.T:
        assert all(b - a >= (3 if adaptive else 2) for a, b in pairwise(np.flatnonzero(cell)))
    if adaptive:
        assert flashes[:, chances.argmax()].sum() > flashes[:, chances.argmin()].sum()
    else:
        assert np.ptp(flashes.sum(0)) <= 2


@given(st.integers(9, 84), st.integers(0, 99))
@settings(max_examples=25)
def test_an_unlikely_cell_never_rides_on_two_flashes_in_a_row_of_the_likeliest(count, seed):
    matrix = Matrix.of([None] * count)
    random = np.random.default_rng(seed)
    groups = ScatteredGroups(matrix, 0.185, random)
    chances = np.full(len(matrix.cells), 0.001)
    chances[0] = 1 - chances[1:].sum()
    flashes = [lit for turn in range(60) if (lit := groups.next(0.185 * turn, chances))[0]]
    assert len(flashes) > 10 and all((first & second).sum() == 1 for first, second in pairwise(flashes))


def test_a_repetition_lights_each_cell_in_its_row_and_its_column():
    groups = RowsAndColumns(Matrix.of([None] * 18), np.random.default_rng(0))
    assert (sum(groups.next(0, None).astype(int) for _ in range(9)) == 2).all()


@given(st.sets(st.tuples(st.integers(0, 11), st.integers(0, 30)), max_size=84))
@settings(max_examples=20)
def test_hints_hide_no_words_no_element_and_no_other_hint(places):
    elements = [Rect(80 * x, 18 * y, 74, 16) for x, y in sorted(places)]
    words = Rect(100, 100, 500, 300)
    grey = np.full((1001, 999), 255, np.uint8)
    grey[100:400, 100:600] = np.random.default_rng(0).integers(0, 255, (300, 500))
    free_space = FreeSpace(PAGE, ink_of(grey))
    hints = place_hints(elements, [(24, 18)] * len(elements), [True] * len(elements), free_space)
    assert not any(hint.intersection(rect) for hint in hints for rect in (words, *elements))
    assert not any(first.intersection(second) for first, second in combinations(hints, 2))
    assert all(hint.intersection(PAGE) == hint for hint in hints)


@pytest.mark.parametrize("method", ["adaptive", "classic"])
def test_a_link_is_chosen_through_its_region(method):
    person = Person(page(150), method)
    assert person.attend("link133") == "link133"
    assert any(cell.members for cell in person.selector.matrix.filled)


def test_undo_leaves_a_region_and_undoes_nothing_else():
    selector = Person(page(150)).selector
    whole = selector.matrix
    selector.pick(whole.cells[whole.index_of("region:2")], 0)
    assert selector.matrix != whole
    assert selector.pick(selector.matrix.cells[selector.matrix.index_of("undo")], 1) is None
    assert selector.matrix == whole


def test_the_matrix_stands_still_during_a_selection_and_catches_up_after():
    person = Person(page(20))
    person.attend(None, 3)
    before = person.selector.matrix
    person.selector.offer(page(20, first=1), person.now)
    assert person.selector.matrix is before
    assert person.attend(None, 20) is None
    hints = {cell.target.id: cell.hint for cell in person.selector.matrix.filled}
    assert (hints["link5"], hints["link20"]) == ("J", "A")


def test_evidence_is_dropped_with_the_page_it_was_for():
    person = Person(page(20))
    person.attend("link3", person.selector.starts_at + 0.9)
    person.selector.offer(page(20, first=50), person.now)
    assert person.attend(None, 10) is None


def test_reading_chooses_nothing_and_a_choice_still_works_after_it():
    person = Person(page(30))
    assert person.attend(None, 180) is None
    assert person.attend("link7", 20) == "link7"


@pytest.mark.parametrize("method", ["adaptive", "classic"])
def test_a_pause_lasts_until_resume_is_attended(method):
    person = Person(
        Scene(
            "paused",
            (Target("resume", "command", "Resume", PAGE, risky=True, role=Role.RESUME),),
            PAGE,
            resting=True,
        ),
        method,
    )
    assert [cell.target.id for cell in person.selector.matrix.filled] == ["resume"]
    assert person.attend(None, 120) is None
    assert person.attend("resume") == "resume"


def test_a_secret_key_is_not_kept_for_show():
    person = Person(replace(page(5), private=True))
    assert person.attend("link1") == "link1"
    assert person.selector.last is None


def test_gaze_narrows_the_links_and_p300_goes_on_without_it():
    person = Person(page(150), kind=HybridSelector)
    assert person.look(Point(460, 280), 3) == 0
    hinted = [cell.target.id for cell in person.selector.matrix.filled if cell.hint]
    assert len(hinted) == 12
    assert person.attend("link94") == "link94"
    assert person.attend("link0") == "link0"


def test_a_stuck_tracker_does_not_stop_the_flashes_for_ever():
    person = Person(page(20), kind=HybridSelector)
    selector = person.selector
    assert person.look(Point(100, 30), 15) > 15
    selector.pick(selector.matrix.cells[selector.matrix.index_of("all_targets")], person.now)
    assert person.look(Point(400, 30), 5) > 5
    assert selector.matrix.index_of("link19") is not None


def test_copy_spelling_with_a_model_reads_the_word():
    spelling = CopySpelling("SUN", Pace(), 15, synthetic_model(), seed=0)
    attend(spelling, SyntheticBrain(0, STRENGTH, 2), 0, lambda: spelling.wanted, lambda: spelling.done)
    assert spelling.spelled == "SUN"
