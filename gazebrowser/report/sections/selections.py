"""Selection accuracy and bits a minute."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from statistics import fmean

from gazebrowser.decoding.p300.replay import wolpaw_bits
from gazebrowser.report import measures
from gazebrowser.report.markup import remark, table
from gazebrowser.report.measures import observed
from gazebrowser.report.route import REVERSALS, common_id
from gazebrowser.report.sections import Part
from gazebrowser.report.session import Origin, RecordedSession, Row
from gazebrowser.report.verdicts import verdicts
from gazebrowser.selection.ordering import AGAIN, CANCEL

TITLE = "Selections"
ORDER = 55


def measure(session: RecordedSession) -> Row | None:
    if words := list(session.events("spelled")):
        cues = [time for time, _ in session.events("cue")]
        ends = [time for time, _ in words]
        begins = [cues[0], *(cues[bisect_left(cues, end)] for end in ends[:-1])]
        seconds = sum(ends) - sum(begins)
        right = [a == b for _, event in words for a, b in zip(event["word"], event["read"], strict=True)]
        spelled = " ".join(f"{event['word']} → {event['read']}" for _, event in words)
        return {**_row(session, right, words[0][1]["choices"], seconds, "cued letters"), "spelled": spelled}
    if session.origin.kind not in ("", "task"):
        return None
    span = next(iter(session.spans), None) if session.origin.step else None
    start, end = (span.start, span.end) if span else (session.start, session.end)
    chosen: dict[float, str] = {}
    for time, event in session.events("selection"):
        if start < time <= end:
            chosen.setdefault(time, event["target"])  # undo may choose a button in turn
    if not chosen or (session.origin.step and span is None):
        return None
    scenes = [(time, sum(map(_is_choice, scene["targets"]))) for time, scene in session.events("scene")]
    shown_at = [time for time, _ in scenes]
    choices: float = 0
    if scenes:
        # A selection was made in the last scene that was shown before it.
        indices = [max(0, bisect_right(shown_at, time - 1e-6) - 1) for time in chosen]
        choices = fmean(scenes[index][1] for index in indices)
    regions = [False for time in session.wrong_regions if start < time <= end]
    if judged := verdicts(session):
        return _row(session, judged + regions, choices, end - start, "the task's selections")
    kept = [common_id(target) not in REVERSALS for target in chosen.values()]
    return _row(session, kept + regions, choices, end - start, "corrections")


def present(found: Sequence[tuple[Origin, Row]]) -> Part:
    rows = [row for _, row in found]
    summary = {
        f"{origin.step}_{key}".lstrip("_"): row[key]
        for origin, row in found
        for key in ("selections", "accuracy", "bits_per_minute")
    }
    words = (
        "Bits follow Wolpaw, with the mean number of targets on offer. Where nothing says what was wanted, each Undo "
        "or Delete counts one selection as wrong, so mistakes that were left are missed. A wrong region of P300 counts as one wrong selection."
    )
    part = Part([table(rows), remark(words)], {"selections": rows}, summary)
    for origin, row in found:
        if "spelled" in row:
            values = {
                measures.SPELLING_ACCURACY: 100 * row["accuracy"],
                measures.SPELLING_BIT_RATE: row["bits_per_minute"],
            }
        else:
            values = {
                measures.ACCURACY: 100 * row["accuracy"],
                measures.WRONG_SELECTIONS: row["selections"] - row["right"],
                measures.BIT_RATE: row["bits_per_minute"],
            }
        part.observations += observed(origin, values)
    return part


def _is_choice(target: Row) -> bool:
    """Whether a target can end as a selection of its own. Stand-ins and the ways back in a scan or tree cannot."""
    return target["kind"] != "confirm" and target.get("id") not in (AGAIN, CANCEL)


def _row(session: RecordedSession, right: Sequence[bool], choices: float, seconds: float, basis: str) -> Row:
    accuracy = fmean(right)
    usable = seconds > 0 and choices >= 2
    return session.origin.row(
        selections=len(right),
        right=sum(right),
        accuracy=accuracy,
        judged_by=basis,
        choices=choices,
        time_s=seconds,
        bits_per_minute=wolpaw_bits(round(choices), accuracy) * 60 * len(right) / seconds if usable else None,
    )
