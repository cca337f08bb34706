"""The mental tasks and the two commands, and how a decoder's restless output becomes one (Leeb et al., appendix A)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from gazebrowser.core.sides import Side

REST = "rest"
# Of two tasks, the earlier one means left.
TASKS = ("left", "feet", "navigation", "music", "face", "rotation", "sums", "right")
METHODS = ("auto", "riemann", "gaussian", "csp-lda", "csp-svm", "fisher", "slep")
CUE_CODES = {"left": "769", "right": "770", "feet": "771"}  # GDF's, as MAMEM uses them
TRIAL_END_CODE = "800"
GOOD_YOUDEN = 0.4
STEP_S = 1 / 16


@dataclass
class Accumulator:
    """Smooths the decoder's probabilities, and gives a command at a threshold."""

    smoothing: float = 0.96
    rejection: float = 0.6
    thresholds: tuple[float, float] = (0.85, 0.85)  # left, right
    right: float = 0.5  # the accumulated chance of right

    @property
    def lean(self) -> float:
        """The feedback bar: -1 at the left threshold, and 1 at the right one."""
        left_threshold, right_threshold = self.thresholds
        threshold = right_threshold if self.right > 0.5 else left_threshold
        return (self.right - 0.5) / (threshold - 0.5)

    def reset(self) -> None:
        self.right = 0.5

    def add(self, chances: Sequence[float]) -> Side | None:
        """Takes one step's probabilities of left, right and perhaps rest, and returns a command if one is due.

        Rest draws the bar to the middle.
        """
        if not max(chances) > self.rejection:
            return None
        self.right += (1 - self.smoothing) * (chances[1] + sum(chances[2:]) / 2 - self.right)
        if abs(self.lean) < 1:
            return None
        side = Side(self.right > 0.5)
        self.reset()
        return side
