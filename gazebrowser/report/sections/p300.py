"""Responses to attended and ignored flashes, with the four peaks of the P300 browser paper."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from gazebrowser.recording.p300_responses import find_flashes
from gazebrowser.report.charts import ChartMark, Line, chart
from gazebrowser.report.markup import remark, table
from gazebrowser.report.responses import SLOWEST_HZ, Average, average, pooled
from gazebrowser.report.sections import Part
from gazebrowser.report.session import Origin, RecordedSession, Row

TITLE = "Responses to flashes"
ORDER = 60
PEAKS = {  # electrode, window in milliseconds, sign
    "P300": ("Pz", 200, 700, 1),
    "VPP": ("Fz", 130, 250, 1),
    "N170": ("Pz", 130, 200, -1),
    "N400f": ("Pz", 300, 400, -1),
}
_PLACES = ("Pz", "Fz")


def measure(session: RecordedSession) -> dict[str, Average] | None:
    eeg = session.recording.stream("EEG")
    if eeg is None or eeg.rate_hz < SLOWEST_HZ:
        return None
    flashes = find_flashes(session.recording, guess=False)
    if flashes is None:
        return None
    averages = {
        place: average(eeg, place, flashes.onsets, flashes.labels, flashes.segments) for place in _PLACES
    }
    return {place: one for place, one in averages.items() if one is not None}


def present(found: Sequence[tuple[Origin, dict[str, Average]]]) -> Part:
    rows = [origin.row(**peak) for origin, averages in found for peak in _peaks(averages)]
    # The paper takes its peaks from the calibration.
    chosen = [pair for pair in found if pair[0].kind == "p300_calibration"][-1:] or found
    means = {
        place: pooled(some) for place in _PLACES if (some := [a[place] for _, a in chosen if place in a])
    }
    peaks = _peaks(means)
    html = []
    waves = []
    for place, mean in means.items():
        curves = {"target": mean.means[1], "non-target": mean.means[0], "difference": mean.difference}
        marks = [
            ChartMark(p["peak"], p["latency_ms"], p["amplitude_uv"])
            for p in peaks
            if PEAKS[p["peak"]][0] == place
        ]
        title = (
            f"{mean.channel} (µV)" if mean.channel == place else f"{mean.channel}, in place of {place} (µV)"
        )
        html.append(
            chart(title, [Line(name, mean.times_ms, y) for name, y in curves.items()], "ms", marks=marks)
        )
        waves += [
            {
                "participant": found[0][0].participant,
                "channel": mean.channel,
                "time_ms": t,
                "target_uv": a,
                "non_target_uv": b,
            }
            for t, a, b in zip(mean.times_ms.tolist(), *mean.means[::-1].tolist(), strict=True)
        ]
    source = chosen[0][0].name if len(chosen) == 1 else "all recordings"
    words = f"From {source}: 0.1 to 30 Hz, less the 200 ms before the flash. The peaks are those of the difference."
    summary = {f"{peak['peak']}_{key}": peak[key] for peak in peaks for key in ("amplitude_uv", "latency_ms")}
    return Part([*html, remark(words), table(peaks)], {"peaks": rows, "flash_responses": waves}, summary)


def _peaks(averages: Mapping[str, Average]) -> list[Row]:
    rows = []
    for name, (place, start_ms, end_ms, sign) in PEAKS.items():
        if (mean := averages.get(place)) is not None:
            latency_ms, amplitude_uv = mean.peak(start_ms, end_ms, sign)
            rows.append(
                {
                    "peak": name,
                    "channel": mean.channel,
                    "amplitude_uv": amplitude_uv,
                    "latency_ms": latency_ms,
                    "targets": int(mean.counts[1]),
                    "non_targets": int(mean.counts[0]),
                }
            )
    return rows
