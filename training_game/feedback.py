"""What the persuasive edition says (MAMEM section 3.2), and what the basic levels advise."""

from __future__ import annotations

import math
from collections.abc import Sequence
from statistics import median
from typing import NamedTuple

from training_game import translatable
from training_game.attempt import Result, Translate
from training_game.levels import LEVELS
from training_game.progress import Progress

_SMALLEST_TARGET_DEG = 3.5
_LARGEST_TARGET_DEG = 6.0
_LONGEST_DWELL_S = 1.4

# For each player group: on a pass, and on a failure.
_PRAISE = (
    translatable("Well played, {name}. That is {score} points."),
    translatable("Not this time, {name}. You can do it."),
)
_ENCOURAGEMENT = (
    translatable("Steady work, {name}. Your practice is paying off."),
    translatable("Keep at it, {name}. Every try trains you, and the next will be easier."),
)
_SOCIAL = (
    translatable("Lovely, {name}. The people close to you will be glad to hear it."),
    translatable("Never mind, {name}. The people close to you admire that you keep trying."),
)


def grouped(score: int) -> str:
    """Formats a score with narrow spaces between its thousands, which read the same in every language."""
    return f"{score:,}".replace(",", "\u202f")


def feedback(progress: Progress, name: str, tr: Translate) -> str:
    """Returns the words on the latest result, chosen by the player's age and gender."""
    result = progress.results[-1]
    if progress.age == "older":
        on_pass, on_failure = _SOCIAL if progress.gender == "female" else _ENCOURAGEMENT
    elif result.passed and not result.score:  # praise would name the score of 0
        on_pass, on_failure = _ENCOURAGEMENT
    else:
        on_pass, on_failure = _PRAISE
    opening = on_pass if result.passed else on_failure
    return f"{tr(opening, name=name, score=grouped(result.score))} {_trend(progress, result, tr)}".strip()


def _trend(progress: Progress, result: Result, tr: Translate) -> str:
    """Returns a sentence that compares a result with the earlier attempts at its level."""
    earlier = progress.attempts(result.level)[:-1]
    if not earlier:
        return ""
    if result.passed and result.score > max(one.score for one in earlier):
        return tr(translatable("A new personal best!"))
    if result.errors < earlier[-1].errors:
        return tr(translatable("You made fewer slips than last time."))
    if result.passed and result.time_ms < earlier[-1].time_ms:
        return tr(translatable("You were quicker than last time."))
    return tr(translatable("A short rest often helps."))


def assignment(progress: Progress, has_gaze: bool, tr: Translate) -> str:
    """Returns the player's next goal, in words."""
    playable = [level for level in LEVELS.values() if has_gaze or not level.needs_gaze]
    if level := next((one for one in playable if not progress.best(one.id)), None):
        return tr(translatable("Your assignment: pass “{level}”."), level=tr(level.title))
    if level := next((one for one in playable if not progress.has_trophy(one.id)), None):
        return tr(
            translatable("Your assignment: win the trophy of “{level}” with no wasted step."),
            level=tr(level.title),
        )
    return tr(translatable("The lighthouse shines again. Can you beat your own best?"))


class Hold(NamedTuple):
    """One completed hold, in degrees: where the mark was, where the tracker put the gaze, and its spread."""

    mark: tuple[float, float]
    reported: tuple[float, float]
    spread: float


class Advice(NamedTuple):
    """A gaze's measured error, and the settings that suit it."""

    error_deg: float
    spread_deg: float
    dwell_s: float
    target_deg: float


def advise(holds: Sequence[Hold]) -> Advice:
    """Returns the dwell time and button size that suit the measured holds.

    A button spans the worst likely miss on both sides. A rough gaze gets a longer dwell, since it takes
    longer to tell a look from a choice.
    """
    errors = sorted(math.dist(hold.mark, hold.reported) for hold in holds)
    spread = median(hold.spread for hold in holds)
    error = median(errors)
    worst = errors[int(0.8 * (len(errors) - 1))] + 2 * spread  # from the 80th percentile of the errors
    wanted_deg = math.ceil((2 * worst + 1) * 4) / 4  # rounded up to a quarter of a degree
    target_deg = min(max(wanted_deg, _SMALLEST_TARGET_DEG), _LARGEST_TARGET_DEG)
    dwell_s = round(min(0.7 + 0.2 * error + 0.4 * spread, _LONGEST_DWELL_S), 1)
    return Advice(error_deg=error, spread_deg=spread, dwell_s=dwell_s, target_deg=target_deg)
