"""The decisions on the way to each selection, and the model's learning."""

from __future__ import annotations

from collections.abc import Sequence

from gazebrowser.report.markup import table
from gazebrowser.report.sections import Part
from gazebrowser.report.session import Origin, RecordedSession, Row

TITLE = "Decisions on the way"
ORDER = 56


def measure(session: RecordedSession) -> Row | None:
    counts = {
        "regions": sum(event["state"] == "entered" for _, event in session.events("region")),
        "wrong_regions": len(session.wrong_regions),
        "show_links": sum(1 for _ in session.events("show_links")),
        "tree_steps": sum(1 for _ in session.events("tree_step")),
        "flashes_scored": sum(event["score"] is not None for _, event in session.events("flash_score")),
        "models_relearned": sum(bool(event["adopted"]) for _, event in session.events("relearned")),
    }
    return session.origin.row(**counts) if any(counts.values()) else None


def present(found: Sequence[tuple[Origin, Row]]) -> Part:
    rows = [row for _, row in found]
    unused = [key for key in rows[0] if not any(row.get(key) for row in rows)]
    return Part([table(rows, *unused)], {"decisions": rows})
