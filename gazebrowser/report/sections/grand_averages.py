"""The responses to all flashes whose target is known, averaged over the participants."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from gazebrowser.decoding.p300.epochs import Floats
from gazebrowser.recording.p300_responses import find_flashes, flash_labels, samples_at, stretches
from gazebrowser.report import measures
from gazebrowser.report.charts import Line, chart, extent
from gazebrowser.report.comparison import ALL, Factor
from gazebrowser.report.markup import remark
from gazebrowser.report.measures import observed
from gazebrowser.report.responses import SLOWEST_HZ, Average, average, pooled
from gazebrowser.report.sections import Part
from gazebrowser.report.session import Origin, RecordedSession
from gazebrowser.report.statistics import mean_margin

TITLE = "Grand averages"
ORDER = 58
_PLACE = "Pz"
_P300_WINDOW_MS = (250, 500)


def measure(session: RecordedSession) -> Average | None:
    recording = session.recording
    eeg = recording.stream("EEG")
    if eeg is None or eeg.rate_hz < SLOWEST_HZ:
        return None
    if labels := flash_labels(recording.markers):
        onsets = samples_at(eeg, [recording.markers[at].time for at in labels])
        return average(eeg, _PLACE, onsets, np.array(list(labels.values())), stretches(eeg))
    flashes = find_flashes(recording, guess=False)
    return flashes and average(eeg, _PLACE, flashes.onsets, flashes.labels, flashes.segments)


def present(found: Sequence[tuple[Origin, Average]]) -> Part:
    part = Part([])
    for origin, mean in found:
        # A mean over a fixed window, since a peak grows with the noise and so with fewer flashes.
        inside = (mean.times_ms >= _P300_WINDOW_MS[0]) & (mean.times_ms <= _P300_WINDOW_MS[1])
        values = {measures.P300_AMPLITUDE: float(mean.difference[inside].mean())}
        part.observations += observed(origin, values, float(mean.counts[1]))
    return part


def overall(found: Sequence[tuple[Origin, Average]], factor: Factor) -> Part:
    levels: dict[str, defaultdict[str, list[Average]]] = {
        name: defaultdict(list) for name in (ALL, *factor.levels)
    }
    for origin, mean in found:
        for level in {ALL, factor.level_of(origin)} - {""}:
            levels[level][origin.participant].append(mean)
    times_ms = found[0][1].times_ms
    # As [participants, non-target and target, times]. Another sampling rate is brought to that of the first.
    waves = {
        level: np.array([_at_times(pooled(own), times_ms) for own in people.values()])
        for level, people in levels.items()
        if people
    }
    y_range = extent(
        [one.mean(0) + sign * mean_margin(one) for one in waves.values() for sign in (-1, 1)], 0.1
    )
    channels = ", ".join(sorted({mean.channel for _, mean in found}))
    part = Part([], {"grand_averages": []})
    for level, own in waves.items():
        mean = own.mean(0)
        margin = mean_margin(own)
        lines = [
            Line("target", times_ms, mean[1], margin=margin[1]),
            Line("non-target", times_ms, mean[0], margin=margin[0]),
        ]
        name = "All flashes" if level == ALL else level
        part.html.append(chart(f"{name}: {channels} (µV), n = {len(own)}", lines, "ms", y_range=y_range))
        part.tables["grand_averages"] += [
            {
                "condition": level,
                "participants": len(own),
                "time_ms": time,
                "target_uv": target,
                "non_target_uv": other,
            }
            for time, other, target in zip(times_ms.tolist(), *mean.tolist(), strict=True)
        ]
    words = (
        "Each participant's mean counts once, and the bands are 95% confidence intervals over participants. The EEG is "
        "filtered from 0.1 to 30 Hz, less the 200 ms before the flash, and no epoch is rejected. The P300 amplitude "
        f"is the mean of target less non-target from {_P300_WINDOW_MS[0]} to {_P300_WINDOW_MS[1]} ms."
    )
    part.html.append(remark(words))
    return part


def _at_times(mean: Average, times_ms: Floats) -> list[Floats]:
    return [np.interp(times_ms, mean.times_ms, wave) for wave in mean.means]
