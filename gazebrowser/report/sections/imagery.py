"""Motor imagery: accuracy, the Youden index, and the grade of MAMEM's table 10."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence
from statistics import fmean

from markupsafe import Markup

from gazebrowser.core.errors import InputError
from gazebrowser.report import measures
from gazebrowser.report.charts import Line, chart
from gazebrowser.report.comparison import Factor
from gazebrowser.report.markup import remark, table, tag
from gazebrowser.report.measures import observed
from gazebrowser.report.sections import Part
from gazebrowser.report.session import Origin, RecordedSession, Row

TITLE = "Imagery"
ORDER = 70
_Trial = tuple[str, str | None]  # what was cued, and what was decided
_GRADES_ABOVE = (0.5, 0.6, 0.7, 0.85)
_REAL_MOVEMENT = {"101", "102"}
_METHOD = "csp-lda"  # MAMEM's


def measure(session: RecordedSession) -> tuple[Row, list[_Trial]] | None:
    texts = {marker.text for marker in session.markers}
    real = bool(texts & _REAL_MOVEMENT) and not texts & {str(code) for code in range(103, 109)}
    row = session.origin.row(movement="real" if real else "imagined")
    if trials := [(event["label"], event["decided"]) for _, event in session.events("decision")]:
        return {**row, "judged_by": "feedback", **_figures(trials)}, [] if real else trials
    cued = {"769", "770"} <= texts or any(
        event.get("task") == "imagery" for _, event in session.events("cue")
    )
    if not cued or session.recording.stream("EEG") is None:
        return None
    from gazebrowser.decoding.imagery.evaluation import evaluate
    from gazebrowser.decoding.imagery.training import train
    from gazebrowser.recording.cued import imagery_run

    try:
        run = imagery_run(session.recording)
        # With two tasks and one method nothing is chosen, so plain cross-validation does, and needs fewer trials.
        two = len({cue.task for cue in run.cues}) == 2
        score = train([run], _METHOD).score if two else evaluate(run, method=_METHOD).score
    except InputError as error:
        return {**row, "judged_by": str(error)}, []
    figures = {"trials": int(score.trials), "accuracy": float(score.accuracy), "youden": float(score.youden)}
    return {**row, "judged_by": "cross-validation", **figures}, []


def present(found: Sequence[tuple[Origin, tuple[Row, list[_Trial]]]]) -> Part:
    rows = [row for _, (row, _) in found]
    summary = Row()
    phases: defaultdict[str, list[_Trial]] = defaultdict(list)
    last_of_each_run = {origin.name: (origin, trials) for origin, (_, trials) in found}
    for origin, trials in last_of_each_run.values():
        if trials:
            phases[origin.phase or "imagery"] += trials
    totals = []
    for phase, trials in phases.items():
        figures = _figures(trials)
        figures["grade"] = 1 + sum(figures["accuracy"] > bound for bound in _GRADES_ABOVE)
        totals.append({"all feedback runs of": phase, **figures})
        summary |= {f"{phase}_{key}": figures[key] for key in ("accuracy", "youden", "grade")}
    html = [table(rows), table(totals), *(_confusion(phase, trials) for phase, trials in phases.items())]
    feedback_runs = [row for row in rows if row["judged_by"] == "feedback"]
    if len(feedback_runs) > 1:
        lines = [
            Line(key, range(1, len(feedback_runs) + 1), [row[key] for row in feedback_runs], dots=True)
            for key in ("accuracy", "youden")
        ]
        html.append(chart("Feedback runs", lines, "run", y_range=(-1.1, 1.1)))
    words = (
        "A feedback trial with no decision counts as wrong. The grade is that of MAMEM's table 10, over the runs of "
        "imagined movement. A run with no feedback is cross-validated with CSP and LDA."
    )
    confusions = [
        origin.row(cued=cued, decided=decided, trials=count)
        for origin, trials in last_of_each_run.values()
        for (cued, decided), count in Counter(trials).items()
    ]
    part = Part([*html, remark(words)], {"imagery": rows, "imagery_confusion": confusions}, summary)
    for origin, (row, _) in found:
        if row["movement"] == "imagined" and "accuracy" in row:
            part.observations += observed(
                origin, {measures.IMAGERY_ACCURACY: 100 * row["accuracy"]}, row["trials"]
            )
    return part


def overall(found: Sequence[tuple[Origin, tuple[Row, list[_Trial]]]], factor: Factor) -> Part:
    """Pools everyone's trials with feedback into a confusion matrix for each condition."""
    runs = {
        (one.participant, one.session, one.name): (factor.level_of(one), trials) for one, (_, trials) in found
    }
    pooled = {
        level: [t for its, trials in runs.values() if its == level for t in trials] for level in factor.levels
    }
    return Part([_confusion(level, trials) for level, trials in pooled.items() if trials])


def _confusion(name: str, trials: Sequence[_Trial]) -> Markup:
    """Returns a table of what was decided, across, for each task that was cued, down."""
    counts = Counter((str(cued), "none" if decided is None else str(decided)) for cued, decided in trials)
    tasks = sorted({cued for cued, _ in counts})
    answers = [*tasks, *sorted({decided for _, decided in counts} - set(tasks))]
    rows = [
        tag("tr", tag("th", "cued ↓ decided →"), *(tag("th", answer, class_="number") for answer in answers))
    ]
    for task in tasks:
        total = sum(counts[task, answer] for answer in answers)
        cells = [
            tag(
                "td",
                f"{count} ({count / total:.0%})",
                class_="number",
                style=f"background:rgb(20 89 143/{0.4 * count / total:.2f})",
            )
            for count in (counts[task, answer] for answer in answers)
        ]
        rows.append(tag("tr", tag("th", task), *cells))
    return tag(
        "table", tag("caption", f"{name}: {len(trials)} trials with feedback"), *rows, class_="confusion"
    )


def _figures(trials: Sequence[_Trial]) -> Row:
    rates = [fmean(a == b for a, b in trials if a == task) for task in {cued for cued, _ in trials}]
    return {
        "trials": len(trials),
        "undecided": sum(decided is None for _, decided in trials),
        "accuracy": fmean(cued == decided for cued, decided in trials),
        "youden": sum(rates) - 1 if len(rates) == 2 else None,
    }
