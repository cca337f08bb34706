"""What was recorded, how each step ended, and the experimenter's notes."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from gazebrowser.report.markup import table, tag
from gazebrowser.report.sections import Part
from gazebrowser.report.session import Origin, RecordedSession, Row

TITLE = "Recordings and notes"
ORDER = 90


def measure(session: RecordedSession) -> dict[str, list[Row]]:
    origin = session.origin
    recording = session.recording
    streams = [
        origin.row(
            stream=s.name, type=s.type, channels=len(s.channels), rate_hz=s.rate_hz, samples=len(s.times)
        )
        for s in recording.streams
    ]
    streams += [
        origin.row(stream=name, type="Markers", samples=count)
        for name, count in Counter(marker.stream for marker in recording.markers).items()
    ]
    notes = [(time, event["text"]) for time, event in session.events("note")]
    notes += [
        (time, f"{event['key']} was set to {event['value']}") for time, event in session.events("setting")
    ]
    notes += [(time, " ".join(event["findings"])) for time, event in session.events("devices")]
    return {
        "recordings": [origin.row(outcome=origin.outcome, length_s=origin.length_s)],
        "notes": [origin.row(time_s=time - session.start, note=text) for time, text in sorted(notes)],
        "streams": streams,
    }


def present(found: Sequence[tuple[Origin, dict[str, list[Row]]]]) -> Part:
    tables = {name: [row for _, one in found for row in one[name]] for name in found[0][1]}
    files, streams = (
        [{"file": row["recording"], **row} for row in tables[name]] for name in ("recordings", "streams")
    )
    listed = tag("details", tag("summary", "Streams"), table(streams, "step"))
    outcomes = Counter({origin.step: origin.outcome for origin, _ in found if origin.step}.values())
    summary: Row = {"recorded_min": sum(origin.length_s for origin, _ in found) / 60}
    if outcomes:
        summary |= {"steps_done": outcomes["done"], "steps_not_done": outcomes.total() - outcomes["done"]}
    summary["notes"] = " | ".join(str(row["note"]) for row in tables["notes"])
    return Part([table(tables["notes"]), table(files), listed], tables, summary)
