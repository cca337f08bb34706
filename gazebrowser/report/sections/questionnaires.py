"""The answers to the questionnaires, and their scores."""

from __future__ import annotations

from collections.abc import Sequence

from gazebrowser.report.markup import table, tag
from gazebrowser.report.measures import Measure, observed
from gazebrowser.report.sections import Part
from gazebrowser.report.session import Origin, RecordedSession, Row

TITLE = "Questionnaires"
ORDER = 80


def measure(session: RecordedSession) -> tuple[list[Row], list[Row]] | None:
    events = [event for _, event in session.events("questionnaire")]
    if not events:
        return None
    event = events[-1]
    row = session.origin.row
    pairs = enumerate(zip(event["questions"], event["answers"], strict=True), 1)
    answered = f"{sum(answer is not None for answer in event['answers'])} of {len(event['answers'])}"
    return (
        [
            row(form=event["form"], scale=name, score=score, answered=answered, title=event.get("title"))
            for name, score in event["scores"].items()
        ],
        [
            row(form=event["form"], item=number, question=text, answer=answer)
            for number, (text, answer) in pairs
        ],
    )


def present(found: Sequence[tuple[Origin, tuple[list[Row], list[Row]]]]) -> Part:
    scores = [row for _, (its_scores, _) in found for row in its_scores]
    answers = [row for _, (_, its_answers) in found for row in its_answers]
    summary = {f"{row['step']}_{row['scale']}": row["score"] for row in scores}
    listed = tag("details", tag("summary", "Answers"), table(answers))
    part = Part([table(scores, "title"), listed], {"scores": scores, "answers": answers}, summary)
    for origin, (its_scores, _) in found:
        part.observations += observed(origin, {_measure_of(row): row["score"] for row in its_scores})
    return part


def _measure_of(row: Row) -> Measure:
    title = str(row["title"] or row["form"])
    name = title if row["scale"] == "total" else f"{title}, {row['scale']}"
    return Measure(f"{row['form']}_{row['scale']}", name, "points", is_rating=True)
