"""Whether the flashes kept their pace, and how late a photodiode saw them."""

from __future__ import annotations

from collections.abc import Sequence

from gazebrowser.core.errors import InputError
from gazebrowser.features.timing.rules.photodiode import has_photodiode, measure_delay
from gazebrowser.recording.flash_timing import LATE_MS, FlashTiming, intervals_of
from gazebrowser.report.markup import remark, table
from gazebrowser.report.sections import Part
from gazebrowser.report.session import Origin, RecordedSession, Row

TITLE = "Timing of the flashes"
ORDER = 62
_LARGEST_UNCORRECTED_MS = 10


def measure(session: RecordedSession) -> tuple[Row, list[str]] | None:
    recording = session.recording
    if (timing := FlashTiming.of(intervals_of(session.events("flash"), recording.settings))) is None:
        return None
    name = session.origin.recording
    row = session.origin.row(**timing._asdict())
    warnings = []
    if timing.runs_late:
        warnings.append(
            f"{name}: the flashes ran late, {timing.late} times of {timing.intervals}. They came every "
            f"{timing.median_ms:.0f} ms (the median), and {timing.set_ms:.0f} ms was set."
        )
    if recording.settings.get("timing.patch", "none") != "none" and has_photodiode(recording):
        try:
            delay = measure_delay(recording)
        except InputError as error:
            return row, [*warnings, str(error)]
        row |= {"display_delay_ms": delay.delay_ms, "display_jitter_ms": delay.jitter_ms}
        if abs(delay.delay_ms - delay.set_ms) > _LARGEST_UNCORRECTED_MS:
            warnings.append(
                f"{name}: the photodiode saw the flashes {delay.delay_ms:.0f} ms after they were painted, and "
                f"p300.delay_ms was {delay.set_ms:.0f}. The latencies in this report are not corrected for the rest."
            )
    return row, warnings


def present(found: Sequence[tuple[Origin, tuple[Row, list[str]]]]) -> Part:
    rows = [row for _, (row, _) in found]
    words = f"The time from one flash to the next within a selection. It is late if over {LATE_MS:.0f} ms too long."
    warnings = [warning for _, (_, some) in found for warning in some]
    return Part([table(rows), remark(words)], {"flash_timing": rows}, warnings=warnings)
