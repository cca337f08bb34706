"""MAMEM's scores (table 9) and accuracies (section 6.1.1). Times are milliseconds."""

from collections.abc import Sequence

# The steps that a flawless run takes.
OPTIMAL = {"int_1": 2, "int_3": 6, "adv_1": 2, "adv_2": 12, "adv_3": 1, "adv_4": 2}
_TIME_DIVISORS = {"int_3": 4, "adv_1": 4, "adv_2": 6, "adv_3": 6, "adv_4": 6}


def _whole(score: float) -> int:
    return max(0, round(score))


def basic_1_score(time_ms: float, count_off: int) -> int:
    return _whole(500_000 - (time_ms / 2 + count_off * 50))


def basic_2_score(reactions_ms: Sequence[float], moles_shown: int) -> int:
    """Returns the score of the moles.

    `reactions_ms` has one time for each mole that was hit, from its appearance to the start of the hold that
    hit it.
    """
    segment = 100_000 / moles_shown if moles_shown else 0
    return _whole(sum(segment * (1.2 - reaction / 2000) for reaction in reactions_ms))


def int_1_score(time_ms: float, clicks: int) -> int:
    return _whole(100_000 - (time_ms / 2 + clicks * 50))


def int_2_score(time_ms: float, fails: int) -> int:
    return _whole(100_000 - (time_ms / 4 + fails * 200))


def timed_score(level: str, time_ms: float) -> int:
    """Returns the score of intermediate 3 or of an advanced level, which depends only on the time."""
    return _whole(100_000 - time_ms / _TIME_DIVISORS[level])


def _share(part: float, whole: float) -> float:
    return min(1.0, part / whole) if whole > 0 else 0.0


def basic_1_accuracy(hits: int, exits: int) -> float:
    return _share(hits, hits + exits)


def basic_2_accuracy(hits: int, moles_shown: int, exits: int) -> float:
    return _share(hits, moles_shown + exits)


def int_2_accuracy(correct: int, questions: int) -> float:
    """Returns the share of right answers. A question that is asked again counts again."""
    return _share(correct, questions)


def steps_accuracy(level: str, steps: int) -> float:
    """Returns the accuracy of the other six levels: optimal / ((steps - optimal) + optimal), at most 1."""
    return _share(OPTIMAL[level], steps)
