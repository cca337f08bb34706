"""Places on surfaces, holding, swiping, and the buttons that a row hides."""

from tests.benchmarks.live.checks import TaskFailed
from tests.benchmarks.live.chooser import TRIES
from tests.benchmarks.live.places import square
from tests.benchmarks.live.pointing import Pointing
from tests.support.driver import spin

_REST_S = 1.2


class Gestures(Pointing):
    def point_at_cell(self, cell):
        """1: a cell of a grid is a target. To point at it in any other way is a trick."""
        self.fewest += 1
        self.bring_into_view(cell)
        if not self._choose_at(cell, self.sight.cell_on, 2.0):
            self.magnify(self.look_at(cell).shown, "click", f"no target on the cell {cell}")
        self._see_what_follows()

    def move_piece(self, board, move, made):
        """2 for a `move` such as "e2e4", also on a board that only drags. `made` is a condition."""
        start = square(board, move[:2])
        end = square(board, move[2:])
        before = self.spent
        self.point_at_cell(start)
        self.point_at_cell(end)
        if not self.comes_true(made, 2):
            self.magnify(self.look_at(start).shown, "drag", "choosing two squares moves no piece")
            self._steer(self.look_at(end).shown.inset(8))
            self.press("drop")
        self.check(made, f"{move} was not played")
        self.figures.setdefault("selections_per_chess_move", []).append(self.spent - before)

    def point_at(self, place, took):
        """2 for a click on a surface with no grid: one aim magnifies, and the next clicks.

        Starting to point costs 1 more if the surface is a target, and else 2. `took` is a condition. The
        person clicks again while it does not hold.
        """
        self.fewest += 2
        if self.screen != "pointing" and not self._start_pointing(place):
            self.magnify(self.look_at(place).shown, "click", f"there is no pointing at {place.surface}")
        for _ in range(TRIES):
            if self.screen == "pointing":
                self._aim_twice(place)
            if self.comes_true(took, 1.5):
                return
        raise TaskFailed(f"the clicks miss {place}")

    def stop_pointing(self):
        """1."""
        self.fewest += 1
        self.to_page()

    def hold(self, what, long_enough, page_shows_it=False):
        """1 where the page shows that it wants holding, else 3; and 1 to let go. `long_enough` is a condition."""
        self.fewest += 1
        direct = self._point("hold", what, page_shows_it, by_magnifier="drag")
        if direct and not self.on_screen("holding"):
            raise TaskFailed(f"{what} is not held")
        self.check(long_enough, f"{what} does not stay held", 8)
        self.press("let_go" if direct else "drop")
        spin(300)

    def swipe(self, what, way, page_shows_it=False):
        """1 where the page shows that it wants a swipe, else 3; and 1 for the way."""
        self.fewest += 1
        box = self.bring_into_view(what)
        if self._point("swipe", what, page_shows_it, by_magnifier="drag"):
            if not self.on_screen("swipe"):
                raise TaskFailed(f"nothing asks which way to swipe {what}")
            self.press(f"swipe_{way}")
        else:
            self._steer(box.around(swipe_end(box, way), 60, 60))
            self.press("drop")
        spin(700)

    def reveal(self, row, button):
        """0 by gaze, which only rests on the row; otherwise 1, for its hover target. Page tools are a trick."""
        rect = self.bring_into_view(row)
        if self.method.holds:
            self.method.rest_on(rect.centre, _REST_S)
        else:
            self.fewest += 1
        if self.comes_true(lambda: self.shows(button), 0.5):
            return
        if not self._choose_on(row, ("hover",), timeout_s=1):
            self.trick(f"the buttons of {row} need Page tools")
            fewest = self.fewest
            self.hover(row)
            self.fewest = fewest
        self.check(lambda: self.shows(button), f"{button} stays hidden")

    def _start_pointing(self, place):
        """False if the browser has no such screen."""
        self.bring_into_view(place)

        def whole_surface(rect):
            target = self.sight.target_on(rect, (None,))
            return target and target.rect.area > rect.area / 2 and target

        if self._choose_at(place.surface, whole_surface, 1.0) and self.on_screen("pointing", 1):
            self.fewest += 1
            return True
        self.to_page()
        self.fewest += 2
        return self.tool("point") and self.on_screen("pointing")

    def _aim_twice(self, place):
        goal = self.look_at(place).shown.centre
        area = self.driver.shell.layout.page
        misses = 0
        for _ in range(4 * TRIES):
            if self.screen != "pointing":
                raise TaskFailed("pointing did not stay on")
            lens = self.driver.app.screen.lens
            shown = lens.placement.point(goal)
            aimed = self.method.aim(getattr(lens, "area", area).inset(20).nearest_to(shown), misses)
            misses = 0 if aimed else misses + 1
            self.retries += not aimed
            spin(50)
            if aimed and lens.step:
                return
        raise TaskFailed(f"aiming at {place} chooses nothing")


def swipe_end(box, way):
    """Where a swipe that starts in the middle of `box` ends."""
    right, down = {"left": (-1, 0), "right": (1, 0), "up": (0, -1), "down": (0, 1)}[way]
    middle = box.centre
    return middle._replace(x=middle.x + 0.45 * right * box.width, y=middle.y + 0.45 * down * box.height)
