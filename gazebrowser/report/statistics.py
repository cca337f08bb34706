"""Means, confidence intervals, effect sizes and tests. Each participant counts once."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

ALPHA = 0.05
FEWEST_FOR_TEST = 6  # pairs, or people in each group. With fewer, not even a sign test could reach ALPHA.
_FEWEST_FOR_INTERVAL = 3
_NO_SPREAD = 1e-9  # of the values' size; less is rounding

Values = Mapping[str, float]  # by participant
Interval = tuple[float, float]


@dataclass(frozen=True)
class Summary:
    """One measure in one condition."""

    count: int
    mean: float
    deviation: float | None
    interval: Interval | None  # of the mean, at 95%


@dataclass(frozen=True)
class Contrast:
    """One measure in a second condition, less the same in a first."""

    is_paired: bool
    counts: tuple[int, int]  # of the participants who were compared
    difference: float | None
    test: str = ""  # empty if none was made, and then `reason` says why
    reason: str = ""
    interval: Interval | None = None
    effect_size: float | None = (
        None  # Hedges' g: of the differences if paired, and else over the pooled deviation
    )
    t: float | None = None
    degrees_of_freedom: float | None = None
    p: float | None = None


def summarise(values: Collection[float]) -> Summary:
    known = np.array(list(values), np.float64)
    mean = float(known.mean())
    half = float(mean_margin(known))
    deviation = float(known.std(ddof=1)) if len(known) > 1 else None
    interval = (mean - half, mean + half) if len(known) >= _FEWEST_FOR_INTERVAL else None
    return Summary(len(known), mean, deviation, interval)


def mean_margin(values: NDArray[np.float64]) -> NDArray[np.float64]:
    """Returns half the width of the mean's 95% interval, over the first axis. It is 0 with too few participants."""
    from scipy import stats

    count = len(values)
    if count < _FEWEST_FOR_INTERVAL:
        return np.zeros(values.shape[1:])
    return np.asarray(stats.t.ppf(1 - ALPHA / 2, count - 1) * values.std(0, ddof=1) / math.sqrt(count))


def contrast(first: Values, second: Values, wants_test: bool = True) -> Contrast:
    """Compares two conditions, in pairs if at least half of the smaller one's participants were in both.

    Otherwise those few are left out, so that the groups are independent.
    """
    both = sorted(first.keys() & second.keys())
    is_paired = bool(both) and 2 * len(both) >= min(len(first), len(second))
    before, after = (
        np.array([values[who] for who in (both if is_paired else sorted(values.keys() - set(both)))])
        for values in (first, second)
    )
    counts = (len(before), len(after))
    difference = float(after.mean() - before.mean()) if all(counts) else None
    if min(counts) < FEWEST_FOR_TEST:
        return Contrast(is_paired, counts, difference, reason="too few participants")
    if not wants_test:
        return Contrast(is_paired, counts, difference, reason="not among the measures to test")
    return _paired(before, after) if is_paired else _unpaired(before, after)


def _paired(before: NDArray[np.float64], after: NDArray[np.float64]) -> Contrast:
    from scipy import stats

    count = len(before)
    changes = after - before
    mean = float(changes.mean())
    least = _least_spread(before, after)
    changed = changes[np.abs(changes) > least]
    if not len(changed):
        return Contrast(True, (count, count), 0.0, reason="no participant differs")
    if changes.std() <= least or _has_two_values(before, after):
        p = stats.binomtest(int((changed > 0).sum()), len(changed)).pvalue
        return Contrast(True, (count, count), mean, "exact sign test", p=float(p))
    result = stats.ttest_rel(after, before)
    low, high = result.confidence_interval(1 - ALPHA)
    effect_size = _unbiased(mean / float(changes.std(ddof=1)), count - 1)
    return Contrast(
        True,
        (count, count),
        mean,
        "paired t-test",
        interval=(float(low), float(high)),
        effect_size=effect_size,
        t=float(result.statistic),
        degrees_of_freedom=float(result.df),
        p=float(result.pvalue),
    )


def _unpaired(before: NDArray[np.float64], after: NDArray[np.float64]) -> Contrast:
    from scipy import stats

    counts = (len(before), len(after))
    difference = float(after.mean() - before.mean())
    everyone = np.concatenate([before, after])
    if everyone.std() <= _least_spread(before, after):
        return Contrast(False, counts, 0.0, reason="no participant differs")
    if _has_two_values(before, after):
        middle = (everyone.min() + everyone.max()) / 2
        table = [[int((group > middle).sum()), int((group < middle).sum())] for group in (before, after)]
        return Contrast(
            False, counts, difference, "Fisher's exact test", p=float(stats.fisher_exact(table).pvalue)
        )
    result = stats.ttest_ind_from_stats(
        *(figure for group in (after, before) for figure in (group.mean(), group.std(ddof=1), len(group))),
        equal_var=False,
    )
    squared_errors = np.array([group.var(ddof=1) / len(group) for group in (before, after)])
    welch_freedom = float(squared_errors.sum() ** 2 / (squared_errors**2 / (np.array(counts) - 1)).sum())
    half = float(stats.t.ppf(1 - ALPHA / 2, welch_freedom) * np.sqrt(squared_errors.sum()))
    freedom = sum(counts) - 2
    pooled = math.sqrt((counts[0] * before.var() + counts[1] * after.var()) / freedom)
    return Contrast(
        False,
        counts,
        difference,
        "Welch's t-test",
        interval=(difference - half, difference + half),
        effect_size=_unbiased(difference / pooled, freedom),
        t=float(result.statistic),
        degrees_of_freedom=welch_freedom,
        p=float(result.pvalue),
    )


def _least_spread(before: NDArray[np.float64], after: NDArray[np.float64]) -> float:
    return _NO_SPREAD * float(max(np.abs(before).max(), np.abs(after).max()))


def _has_two_values(before: NDArray[np.float64], after: NDArray[np.float64]) -> bool:
    """Whether the measure is a yes or no, for which a t-test does not fit."""
    everyone = np.concatenate([before, after])
    from_an_end = np.minimum(everyone - everyone.min(), everyone.max() - everyone)
    return bool((from_an_end <= _least_spread(before, after)).all())


def _unbiased(cohens_d: float, freedom: int) -> float:
    return cohens_d * (1 - 3 / (4 * freedom - 1))


def holm(p_values: Sequence[float]) -> list[float]:
    """Returns p-values that are corrected for their number, after Holm (1979)."""
    corrected = [1.0] * len(p_values)
    highest = 0.0
    for rank, at in enumerate(sorted(range(len(p_values)), key=p_values.__getitem__)):
        highest = max(highest, (len(p_values) - rank) * p_values[at])
        corrected[at] = min(highest, 1.0)
    return corrected
