"""Sets the threshold of a measured switch from the person's own tries."""

from __future__ import annotations

from collections.abc import Sequence
from statistics import median
from typing import Literal, NamedTuple

from gazebrowser.selection.slow_switch import Reading, SlowSwitch

Outcome = Literal["good", "unseen", "faint", "restless"]
_LEAST_MEASURED_SHARE = 0.6
_LEAST_GOOD_TRIES = 2
_HIGHEST_SHARE = 0.8  # of a try; above that a tired person would no longer reach it
_SHARE_STEP = 0.1


class Trait(NamedTuple):
    """What is usual for one gesture, in its own unit."""

    usual_threshold: float  # before any set-up
    lowest_threshold: float  # below this, the sensor's own noise would press
    least_s: float  # for which it must be held
    share_of_try: float = 0.6  # where the threshold is put


class Judgement(NamedTuple):
    """The result of a set-up. Only a good one has a threshold."""

    outcome: Outcome
    threshold: float = 0.0


def count_presses(readings: Sequence[Reading], threshold: float, least_s: float) -> int:
    switch = SlowSwitch(threshold, least_s)
    return sum(map(switch.feed, readings)) + switch.is_down


def held_amount(readings: Sequence[Reading], least_s: float) -> float:
    """Returns the largest amount that was held for long enough to press."""
    amounts = sorted({reading.amount for reading in readings if reading.amount and reading.amount > 0})
    return next((amount for amount in reversed(amounts) if count_presses(readings, amount, least_s)), 0.0)


def judge(trait: Trait, tries: Sequence[Sequence[Reading]], ordinary: Sequence[Reading]) -> Judgement:
    """Finds a threshold that the tries reach, and that the person's `ordinary` behaviour does not."""
    for part in ([reading for one in tries for reading in one], ordinary):
        if sum(reading.amount is not None for reading in part) <= _LEAST_MEASURED_SHARE * len(part):
            return Judgement("unseen")
    amounts = [held_amount(one, trait.least_s) for one in tries]
    strong = [amount for amount in amounts if _HIGHEST_SHARE * amount >= trait.lowest_threshold]
    if len(strong) < _LEAST_GOOD_TRIES:
        return Judgement("faint")
    share = trait.share_of_try
    while share < _HIGHEST_SHARE + _SHARE_STEP / 2:
        threshold = max(trait.lowest_threshold, share * median(strong))
        if not count_presses(ordinary, threshold, trait.least_s):
            return Judgement("good", threshold)
        share += _SHARE_STEP
    return Judgement("restless")
