"""Whether each selection of a task was right."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from gazebrowser.core.scene import PAGE_KINDS
from gazebrowser.report.route import CORRECTIONS, REVERSALS, Route
from gazebrowser.report.session import RecordedSession
from gazebrowser.selection.ordering import UNDO


class _Judged(NamedTuple):
    target_id: str
    label: str  # of an element of a page, whose id does not outlast the page
    right: bool


def verdicts(session: RecordedSession) -> list[bool]:
    """Returns whether each judged selection was right.

    Release 0.1.0 took `take_back` for a mistake, so its tasks are judged again. Its events have no `position`.
    """
    events = [event for _, event in session.events("judged")]
    outdated = any("position" not in event for event in events)
    if not (outdated and any(event.get("target") == UNDO for _, event in session.events("selection"))):
        return [bool(event["right"]) for event in events]
    judged = list(_judged_selections(session))
    route = Route(_wanted(judged))
    return [route.judge(one.target_id, one.label) for one in judged]


def _judged_selections(session: RecordedSession) -> Iterator[_Judged]:
    chosen: dict[float, str] = {}
    for time, event in session.events("selection"):
        chosen.setdefault(time, event["target"])  # undo may choose a button in turn
    times = sorted(chosen)
    ids = set(chosen.values())
    labels = [
        (time, {t["id"]: t["label"] for t in scene["targets"] if t["id"] in ids and t["kind"] in PAGE_KINDS})
        for time, scene in session.events("scene")
    ]
    shown_at = [time for time, _ in labels]
    for number, (time, event) in enumerate(session.events("judged")):
        chosen_at = times[max(0, bisect_right(times, time) - 1)]
        target_id = chosen.pop(chosen_at, f"withheld:{number}")  # as the keys of a password are
        shown = labels[max(0, bisect_right(shown_at, chosen_at - 1e-6) - 1)][1] if labels else {}
        yield _Judged(target_id, shown.get(target_id, ""), bool(event["right"]))


def _wanted(judged: Sequence[_Judged]) -> list[str]:
    """Infers the selections that the task asked for, which no recording holds: those that were right and mended
    nothing.
    """
    wanted: list[str] = []
    position = 0
    open_mistakes = 0
    for target_id, label, right in judged:
        if target_id == UNDO and not right:  # that release left the position as it was
            open_mistakes = max(0, open_mistakes - 1)
        elif right and open_mistakes and target_id in CORRECTIONS:
            open_mistakes -= 1
        elif right:
            wanted[position : position + 1] = [label or target_id]
            position += 1
            open_mistakes = 0
        elif target_id in REVERSALS:
            position = max(0, position - 1)
        else:
            open_mistakes += 1
    return wanted
