"""The top of the report: what differs between the conditions, and each measure's chart and test."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from markupsafe import Markup

from gazebrowser.report.comparison import Comparison, Finding
from gazebrowser.report.dot_plot import dot_plot
from gazebrowser.report.markup import remark, tag
from gazebrowser.report.measures import FIXATION_LENGTH, GAME_TIME, TASK_TIME, Measure
from gazebrowser.report.statistics import FEWEST_FOR_TEST, Interval, summarise

_MOST_OPEN_CARDS = 24
_DURATIONS = (TASK_TIME.name, GAME_TIME.name, FIXATION_LENGTH.name)


def answer(comparison: Comparison) -> list[Markup]:
    """Returns the findings as sentences, or nothing if there was nothing to compare."""
    noun = comparison.factor.noun
    if not comparison.findings:
        return []
    tested = comparison.tested
    clear = [finding for finding in tested if finding.is_significant]
    if clear:
        lead = tag(
            "ul", *(tag("li", *_sentence(comparison, finding)) for finding in clear), class_="findings"
        )
        others = len(tested) - len(clear)
        rest = f"No clear difference shows in the other {others} of {len(tested)} tests. " if others else ""
    elif tested:
        lead = tag("p", f"No measure differs clearly between the {noun}s.", class_="lead")
        rest = "That does not show that they are equal. The intervals below say how large a difference could be. "
    else:
        is_few = all(min(finding.contrast.counts) < FEWEST_FOR_TEST for finding in comparison.findings)
        why = (
            f"A test needs {FEWEST_FOR_TEST} participants in each {noun}." if is_few else "No measure varies."
        )
        return [
            tag("p", f"No test was made. {why}", class_="lead"),
            remark("The charts below only describe."),
        ]
    method = (
        f"A difference is clear if its p is below 0.05 after Holm's correction for {_count(len(tested), 'test')}. "
        "Tests are two-sided. The confidence intervals (CI) are not corrected."
    )
    return [lead, remark(rest + method)]


def measure_cards(comparison: Comparison) -> list[Markup]:
    """Returns a chart and a table for each measure."""
    cards = [_card(comparison, at, measure) for at, measure in enumerate(comparison.values)]
    if not cards:
        return []
    words = (
        "Each dot is one participant, and a line joins the same person. The diamond is the mean, with its 95% CI. "
        "A participant's value is the mean over steps and sessions. A task that was not completed has no time. "
        "Hedges' g is the difference in standard deviations, of the differences where they are paired."
    )
    grid = tag("div", *cards, class_="cards")
    if len(cards) > _MOST_OPEN_CARDS:
        grid = tag("details", tag("summary", f"All {len(cards)} measures"), grid)
    return [remark(words), grid]


def _sentence(comparison: Comparison, finding: Finding) -> list[object]:
    measure = finding.measure
    found = finding.contrast
    assert found.difference is not None
    higher, lower = (
        (finding.second, finding.first) if found.difference > 0 else (finding.first, finding.second)
    )
    unit = "percentage points" if measure.unit == "%" else measure.unit
    size = f"{number(abs(found.difference))} {unit}".strip()
    details = []
    if found.interval:
        low, high = sorted(math.copysign(1, found.difference) * end for end in found.interval)
        details.append(f"95% CI {_range((low, high))}")
    if found.effect_size is not None:
        details.append(f"g = {abs(found.effect_size):.2f}")
    details += [f"corrected {_p(finding.corrected_p)}", _people(finding)]
    link = tag("a", measure.name, href=f"#m{list(comparison.values).index(measure)}")
    more = "longer" if measure.name.endswith(_DURATIONS) else "higher"
    claim = f"{size} {more} in “{higher}” than in “{lower}”"
    return [link, ": ", tag("strong", claim), " ", tag("small", f"({'; '.join(details)})")]


def _card(comparison: Comparison, at: int, measure: Measure) -> Markup:
    levels = comparison.values[measure]
    findings = [finding for finding in comparison.findings if finding.measure == measure]
    rows = [_row("th", (comparison.factor.noun, "n", "mean", "SD", "95% CI"))]
    for level, people in levels.items():
        summary = summarise(people.values())
        cells = (
            level,
            summary.count,
            number(summary.mean),
            number(summary.deviation),
            _range(summary.interval),
        )
        rows.append(_row("td", cells))
    badge = tag("span", "differs", class_="badge") if any(one.is_significant for one in findings) else ""
    return tag(
        "article",
        tag("h4", measure.title, " ", badge),
        dot_plot(measure.title, levels, is_percent=measure.unit == "%"),
        tag("table", *rows),
        *(
            tag("p", re.sub(" ([=<]) ", "\xa0\\1\xa0", _test_words(finding)), class_="test")
            for finding in findings
        ),
        id=f"m{at}",
    )


def _row(cell: str, values: Sequence[object]) -> Markup:
    return tag(
        "tr", *(tag(cell, value, class_="number" if at else "words") for at, value in enumerate(values))
    )


def _test_words(finding: Finding) -> str:
    found = finding.contrast
    words = f"{finding.second} minus {finding.first}: {number(found.difference) or 'unknown'}"
    if found.interval:
        words += f" (95% CI {_range(found.interval)})"
    if found.effect_size is not None:
        words += f", g = {found.effect_size:.2f}".replace("-", "−")
    if not found.test:
        return f"{words}. No test: {found.reason}."
    statistic = (
        "" if found.t is None else f"t({found.degrees_of_freedom:.3g}) = {found.t:.2f}, ".replace("-", "−")
    )
    test = found.test[0].upper() + found.test[1:]
    return (
        f"{words}. {test}, {_people(finding)}: {statistic}{_p(found.p)}, corrected {_p(finding.corrected_p)}."
    )


def _people(finding: Finding) -> str:
    first, second = finding.contrast.counts
    return f"{first} participants" if finding.contrast.is_paired else f"{first} and {second} participants"


def _count(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def _p(p: float | None) -> str:
    return "p < 0.001" if p is not None and p < 0.001 else f"p = {p:.3f}"


def _range(interval: Interval | None) -> str:
    return f"{number(interval[0])} to {number(interval[1])}" if interval else ""


def number(value: float | None) -> str:
    """Returns a number with three significant digits, and at most three decimals."""
    if value is None:
        return ""
    if abs(value) < 0.0005:
        return "0"
    decimals = min(3, max(0, 2 - math.floor(math.log10(abs(value)))))
    return f"{value:.{decimals}f}".replace("-", "−")
