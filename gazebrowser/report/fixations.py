"""The fixations of a recording, found by the rule that the browser itself uses."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from gazebrowser.core.samples import GazeSample
from gazebrowser.decoding.fixations import Fixation, FixationTracker
from gazebrowser.report.signals import Series

SHORTEST_S = 0.08
_FASTEST_HZ = 125  # a faster tracker's samples are thinned


class Look(NamedTuple):
    """One fixation, in screen pixels."""

    start: float
    end: float
    x: float
    y: float


def find_fixations(gaze: Series, px_per_deg: float) -> list[Look]:
    kept = np.flatnonzero(np.diff(np.floor(gaze.times * _FASTEST_HZ), prepend=-np.inf))
    times = gaze.times[kept]
    points = gaze.values[:, kept]
    tracker = FixationTracker(px_per_deg)
    groups: list[list[int]] = []  # the samples of each fixation
    away: list[int] = []  # those that may belong to the next
    current: Fixation | None = None
    for at, sample in enumerate(map(GazeSample, times.tolist(), *points.tolist())):
        if (fixation := tracker.feed(sample)) is None:
            continue
        if fixation is not current:
            current = fixation
            # The first samples after leaving are the saccade, unless they have arrived already.
            arrived = [one for one in away if np.hypot(*(points[:, one] - fixation.centre)) < px_per_deg]
            groups.append([*arrived, at])
            away = []
        elif tracker.leaving:
            away.append(at)
        else:
            groups[-1].append(at)
            away = []
    step_s = float(np.median(np.diff(times))) if len(times) > 1 else 0.0
    looks = (
        Look(float(times[own[0]]), float(times[own[-1]]) + step_s, *points[:, own].mean(1).tolist())
        for own in groups
        if len(own) > 1
    )
    return [look for look in looks if look.end - look.start >= SHORTEST_S]
