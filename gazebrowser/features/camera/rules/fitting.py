"""Measures how far a person can comfortably turn their head, by a dot that they turn toward."""

from __future__ import annotations

from typing import Literal

from gazebrowser.features.camera.rules.pointer import CM_PER_DEG, Reach, mean_head
from gazebrowser.features.camera.rules.sighting import Head

Direction = Literal["middle", "left", "right", "up", "down"]
COURSE: tuple[Direction, ...] = ("middle", "left", "right", "up", "down")
STEP_S = 2.2
_LONGEST_FRAME_S = 0.2
_USED_SHARE = 0.8  # the edges and corners must be reached without strain
_LEAST_TURN_CM = 0.45
_LEAST_REACH_CM = 0.5  # a direction with less borrows from its opposite
_MOST_REACH_CM = 4.5
_HELD_SHARE = 0.9  # the turn that counts is the largest but for so brief a peak


class Fitting:
    """Gathers the heads of each direction. Its time stands still while no face is seen."""

    def __init__(self, course: tuple[Direction, ...] = COURSE) -> None:
        self._course = course
        self._heads: dict[Direction, list[Head]] = {direction: [] for direction in course}
        self._seen_at: float | None = None
        self.elapsed_s = 0.0

    @property
    def direction(self) -> Direction | None:
        """Where the person should turn now, or None at the end."""
        step = int(self.elapsed_s / STEP_S)
        return self._course[step] if step < len(self._course) else None

    @property
    def share(self) -> float:
        return min(1.0, self.elapsed_s / STEP_S / len(self._course))

    @property
    def centre(self) -> Head:
        """The head that faced the middle. The person needs the first half of that step to get there."""
        heads = self._heads["middle"]
        return mean_head(heads[len(heads) // 2 :])

    def take(self, head: Head, now: float) -> None:
        if direction := self.direction:
            self._heads[direction].append(head)
        self.elapsed_s += min(now - (now if self._seen_at is None else self._seen_at), _LONGEST_FRAME_S)
        self._seen_at = now

    def turn_cm(self, direction: Direction) -> float:
        """Returns how far the head went that way. A slow person arrives only when the next dot shows."""
        centre = self.centre
        at = self._course.index(direction)
        heads = [head for one in self._course[at : at + 2] for head in self._heads[one]]
        sign = -1 if direction in ("left", "up") else 1
        is_across = direction in ("left", "right")
        turns = sorted(
            sign * (head.right_cm - centre.right_cm if is_across else head.down_cm - centre.down_cm)
            for head in heads
        )
        return turns[int(_HELD_SHARE * (len(turns) - 1))]

    def too_small(self) -> list[Direction]:
        """Returns the directions of each axis along which the head hardly moved."""
        axes: list[tuple[Direction, Direction]] = [("left", "right"), ("up", "down")]
        return [one for axis in axes if sum(map(self.turn_cm, axis)) < 2 * _LEAST_TURN_CM for one in axis]

    def result(self) -> tuple[Reach, Head]:
        """Returns the reach and its centre. A head that turns to one side only gets its centre on that side."""
        centre = self.centre
        left, right, right_cm = _axis(self.turn_cm("left"), self.turn_cm("right"))
        up, down, down_cm = _axis(self.turn_cm("up"), self.turn_cm("down"))
        centre = centre._replace(
            right_cm=centre.right_cm + right_cm,
            down_cm=centre.down_cm + down_cm,
            right_deg=centre.right_deg + right_cm / CM_PER_DEG,
            down_deg=centre.down_deg + down_cm / CM_PER_DEG,
        )
        return Reach(left, right, up, down, centre.right_deg, centre.down_deg), centre


def _axis(back_cm: float, forth_cm: float) -> tuple[float, float, float]:
    """Returns the reach in both directions, and how far the centre moves forth."""
    least_cm = min(_LEAST_REACH_CM / _USED_SHARE, (back_cm + forth_cm) / 2)
    shift_cm = max(0.0, least_cm - back_cm) - max(0.0, least_cm - forth_cm)
    back, forth = (
        min(max(_USED_SHARE * turn_cm, min(_LEAST_REACH_CM, _USED_SHARE * least_cm)), _MOST_REACH_CM)
        for turn_cm in (back_cm + shift_cm, forth_cm - shift_cm)
    )
    return back, forth, shift_cm
