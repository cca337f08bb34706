"""Spelling by the tree, with equation 3 of Leeb et al., and SLEP's alpha frequency."""

from __future__ import annotations

from collections.abc import Sequence

from gazebrowser.report import measures
from gazebrowser.report.markup import remark, table
from gazebrowser.report.measures import observed
from gazebrowser.report.sections import Part
from gazebrowser.report.session import Origin, RecordedSession, Row

TITLE = "Spelling by the tree, and the alpha frequency"
ORDER = 72
_COLUMNS = {  # of each event
    "tree_spelled": ("word", "typed", "correct", "characters", "performance", "seconds"),
    "alpha": ("alpha_hz", "closed_hz", "blocked_hz", "blocking"),
}


def measure(session: RecordedSession) -> dict[str, list[Row]]:
    found = {
        kind: [
            session.origin.row(**{key: event.get(key) for key in keys}) for _, event in session.events(kind)
        ]
        for kind, keys in _COLUMNS.items()
    }
    return {kind: rows for kind, rows in found.items() if rows}


def present(found: Sequence[tuple[Origin, dict[str, list[Row]]]]) -> Part:
    words, alphas = ([row for _, some in found for row in some.get(kind, ())] for kind in _COLUMNS)
    part = Part([])
    if words:
        last = {(row["step"], row["word"]): row for row in words}.values()  # of a repeated word
        correct, characters, seconds = (
            sum(row[key] for row in last) for key in ("correct", "characters", "seconds")
        )
        part.summary["tree_performance"] = correct / characters
        part.summary["tree_characters_per_minute"] = 60 * correct / seconds if seconds else None
        part.tables["tree_spelling"] = words
        about = "Performance is the correct characters over all that were written, wrong ones and backspaces included."
        part.html += [table(words), remark(about)]
    for origin, some in found:
        for row in some.get("tree_spelled", ()):
            if row["characters"]:
                values = {measures.TREE_PERFORMANCE: 100 * row["correct"] / row["characters"]}
                part.observations += observed(origin, values, row["characters"])
    if alphas:
        part.summary["alpha_hz"] = alphas[-1]["alpha_hz"]
        part.tables["alpha"] = alphas
        part.html.append(table(alphas))
    return part
