"""The rules of MAMEM's handball game (section 9.3): the classifier's output drives a ball towards two goals."""

from __future__ import annotations

from dataclasses import dataclass

from gazebrowser.core.sides import Side
from gazebrowser.decoding.imagery.tasks import STEP_S

_GOAL_S = 2.0  # a goal takes this long at full confidence. The paper says only "a sufficient period".


@dataclass
class Match:
    """The ball and the score. `output` and `ball` run from -1 at the left to 1 at the right."""

    output: float = 0.0
    ball: float = 0.0
    goals: int = 0
    throws: int = 0
    scored: bool = False  # in the last throw

    @property
    def side(self) -> Side | None:
        """The half that the ball is in."""
        return Side(self.ball > 0) if self.ball else None

    def throw_in(self) -> None:
        """Puts the ball back in the middle."""
        self.output = 0.0
        self.ball = 0.0

    def push(self, output: float) -> None:
        """Moves the ball by one step of the decoder's output. A ball in a goal stays there."""
        self.output = output
        if abs(self.ball) < 1:
            self.ball = min(max(self.ball + output * STEP_S / _GOAL_S, -1.0), 1.0)

    def blow_whistle(self, cued: Side) -> bool:
        """Ends a throw, and returns whether the ball is in the goal on the cued side."""
        self.scored = abs(self.ball) == 1 and self.side is cued
        if self.scored:
            self.goals += 1
        self.throws += 1
        return self.scored
