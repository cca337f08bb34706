"""The level and responses of the skin, the heart's rate and variability, and the size of the pupils."""

from __future__ import annotations

from collections.abc import Sequence
from statistics import fmean

import numpy as np

from gazebrowser.decoding.contact import MICROSIEMENS
from gazebrowser.report import measures
from gazebrowser.report.markup import remark, table
from gazebrowser.report.measures import Measure, observed
from gazebrowser.report.physiology import LEAST_RESPONSE_US, heart_variability, skin_responses
from gazebrowser.report.sections import Part
from gazebrowser.report.session import Origin, RecordedSession, Row
from gazebrowser.report.signals import Series, pupil_of

TITLE = "Skin, heart and pupils"
ORDER = 78
_Values = dict[Measure, float | None]


def measure(session: RecordedSession) -> tuple[Row, _Values] | None:
    if (span := session.measured_span) is None:
        return None
    body = {name: series.between(span.start, span.end) for name, series in session.body.items()}
    values: _Values = {}
    more = Row()
    if "GSR" in body and body["GSR"].unit == MICROSIEMENS:
        values[measures.SKIN_LEVEL] = _mean(body["GSR"])
        if (responses := skin_responses(body["GSR"])) is not None:
            values[measures.SKIN_RESPONSE_RATE] = 60 * len(responses.sizes_us) / responses.seconds
            values[measures.SKIN_RESPONSE_SIZE] = fmean(responses.sizes_us) if responses.sizes_us else None
    if "HR" in body:
        values[measures.HEART_RATE] = _mean(body["HR"])
    for kind in ("ECG", "PPG"):
        if kind in body and (variability := heart_variability(body[kind], kind)) is not None:
            values[measures.HEART_RMSSD] = variability.rmssd_ms
            values[measures.HEART_SDNN] = variability.sdnn_ms
            more = {"beats": variability.beats, "beats_from": kind}
            break
    if (pupil := pupil_of(session.recording)) is not None:
        size = _mean(pupil.between(span.start, span.end))
        if pupil.unit == "mm":
            values[measures.PUPIL_SIZE] = size
        else:
            more["pupil_in_own_unit"] = size
    if not more and all(value is None for value in values.values()):
        return None
    figures = {one.key: value for one, value in values.items()}
    return session.origin.row(length_s=span.end - span.start, **figures, **more), values


def present(found: Sequence[tuple[Origin, tuple[Row, _Values]]]) -> Part:
    rows = [row for _, (row, _) in found]
    words = (
        f"A response is a rise of {LEAST_RESPONSE_US} µS or more. RMSSD and SDNN need a raw ECG or PPG, and say little "
        "about a step of under a minute. The pupils also follow the screen's brightness."
    )
    observations = [
        one for origin, (row, values) in found for one in observed(origin, values, row["length_s"])
    ]
    return Part([table(rows), remark(words)], {"body": rows}, observations=observations)


def _mean(series: Series) -> float | None:
    known = series.values[np.isfinite(series.values)]
    return float(known.mean(dtype=np.float64)) if len(known) else None
