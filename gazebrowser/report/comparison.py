"""Gathers one value for each participant, condition and measure, and tests the differences."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, field
from itertools import combinations
from statistics import fmean
from typing import NamedTuple

from gazebrowser.report.measures import Measure, Observation, place_of
from gazebrowser.report.session import Origin, Row
from gazebrowser.report.statistics import ALPHA, Contrast, contrast, holm, summarise

ALL = "All"
_MOST_LEVELS = 12


class Factor(NamedTuple):
    """What is compared: a study's conditions, or failing those its groups, editions or sessions."""

    noun: str  # empty if there is nothing to compare
    levels: list[str]
    level_of: Callable[[Origin], str]


@dataclass
class Finding:
    """One measure's difference between two conditions."""

    measure: Measure
    first: str
    second: str
    contrast: Contrast
    corrected_p: float | None = None

    @property
    def is_significant(self) -> bool:
        return self.corrected_p is not None and self.corrected_p < ALPHA


@dataclass
class Comparison:
    """All values by measure, condition and participant, and what the tests found."""

    factor: Factor
    values: dict[Measure, dict[str, dict[str, float]]] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    by_session: list[Row] = field(default_factory=list)

    @property
    def tested(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.corrected_p is not None]

    def tables(self) -> dict[str, list[Row]]:
        if not self.factor.noun:
            return {}
        cells = [(measure, *cell) for measure, levels in self.values.items() for cell in levels.items()]
        return {
            "conditions": [
                {"participant": who, "condition": level, "measure": measure.key, "value": value}
                for measure, level, people in cells
                for who, value in people.items()
            ],
            "condition_means": [
                _mean_row(measure, level, people.values()) for measure, level, people in cells
            ],
            "tests": [_test_row(finding) for finding in self.findings],
            "sessions": self.by_session if len({row["session"] for row in self.by_session}) > 1 else [],
        }


def factor_of(origins: Iterable[Origin]) -> Factor:
    origins = list(origins)
    used = {origin.condition for origin in origins} - {""}
    if used:
        written = [name for origin in origins for name in origin.conditions if name in used]
        return Factor("condition", list(dict.fromkeys([*written, *sorted(used)])), lambda one: one.condition)
    others: dict[str, Callable[[Origin], str]] = {
        "group": lambda origin: origin.group,
        "edition": lambda origin: origin.edition,
        "session": lambda origin: f"Session {origin.session}" if origin.step else "",
    }
    for noun, level_of in others.items():
        in_order = sorted(origins, key=lambda origin: (origin.session, level_of(origin)))
        levels = list(filter(None, dict.fromkeys(map(level_of, in_order))))
        if 2 <= len(levels) <= _MOST_LEVELS:
            return Factor(noun, levels, level_of)
    return Factor("", [ALL], lambda _: ALL)


def compare(observations: Sequence[Observation], factor: Factor, to_test: Collection[str] = ()) -> Comparison:
    """Compares each pair of conditions on each measure. With `to_test`, only those keys get a test."""
    comparison = Comparison(factor)
    cells: defaultdict[tuple[Measure, str, str, int], list[Observation]] = defaultdict(list)
    for one in _told_apart(_of_last_attempts(observations), factor):
        if level := factor.level_of(one.origin):
            cells[one.measure, level, one.origin.participant, one.origin.session].append(one)
    sessions: defaultdict[tuple[Measure, str, str], list[float]] = defaultdict(list)
    for measure, level, who, session in sorted(
        cells, key=lambda key: (place_of(key[0]), key[0].key, factor.levels.index(key[1]), *key[2:])
    ):
        steps = cells[measure, level, who, session]
        value = sum(one.value * one.weight for one in steps) / sum(one.weight for one in steps)
        sessions[measure, level, who].append(value)
        comparison.by_session.append(
            {
                "participant": who,
                "session": session,
                "condition": level,
                "measure": measure.key,
                "value": value,
            }
        )
    for (measure, level, who), values in sessions.items():
        comparison.values.setdefault(measure, {}).setdefault(level, {})[who] = fmean(values)
    for measure, levels in comparison.values.items():
        for first, second in combinations(levels, 2):
            found = contrast(levels[first], levels[second], not to_test or measure.key in to_test)
            comparison.findings.append(Finding(measure, first, second, found))
    tested = [(finding, p) for finding in comparison.findings if (p := finding.contrast.p) is not None]
    for (finding, _), corrected_p in zip(tested, holm([p for _, p in tested]), strict=True):
        finding.corrected_p = corrected_p
    return comparison


def _of_last_attempts(observations: Sequence[Observation]) -> list[Observation]:
    """Keeps the last recording of each step that has results, oldest first."""

    def attempt(one: Observation) -> tuple[object, ...]:
        return one.origin.participant, one.origin.session, one.origin.name

    # Results come last, so that a step which was entered again and left at once does not replace them.
    ordered = sorted(observations, key=lambda one: (not one.measure.is_of_body, one.origin.unix_s))
    last = {attempt(one): one.origin for one in ordered}
    kept = [one for one in observations if one.origin is last[attempt(one)] and one.weight > 0]
    return sorted(kept, key=lambda one: one.origin.unix_s)


def _told_apart(observations: Sequence[Observation], factor: Factor) -> list[Observation]:
    """Gives separate measures to steps that must not be averaged.

    With no conditions, these are all steps. With conditions, they are the uses of one form within a condition.
    """
    uses = _uses_of_forms(observations)
    told_apart = []
    for one in observations:
        measure = one.measure
        step = one.origin.step
        if factor.noun != "condition" and step and not measure.is_of_body:
            name = f"{step.replace('_', ' ')}: {measure.name}"
            measure = measure._replace(key=f"{step}_{measure.key}", name=name)
        elif measure.is_rating and (number := uses[measure.key, one.origin.condition, step]) > 1:
            measure = measure._replace(key=f"{measure.key}_{number}", name=f"{measure.name}, use {number}")
        told_apart.append(one._replace(measure=measure))
    named = {one.measure.key: one.measure for one in told_apart}  # a form's title may have been edited midway
    return [one._replace(measure=named[one.measure.key]) for one in told_apart]


def _uses_of_forms(observations: Sequence[Observation]) -> dict[tuple[str, str, str], int]:
    """Returns which use of its form within its condition each step is, by the score's key, condition and step.

    The highest count among the participants holds, since one of them may have skipped an earlier use.
    """
    met: Counter[tuple[object, ...]] = Counter()
    uses: dict[tuple[str, str, str], int] = {}
    for origin, measure, _, _ in observations:
        if measure.is_rating:
            own = (origin.participant, origin.session, origin.condition, measure.key)
            met[own] += 1
            key = (measure.key, origin.condition, origin.step)
            uses[key] = max(uses.get(key, 0), met[own])
    return uses


def _mean_row(measure: Measure, level: str, values: Collection[float]) -> Row:
    summary = summarise(values)
    low, high = summary.interval or (None, None)
    return {
        "measure": measure.key,
        "name": measure.name,
        "unit": measure.unit,
        "condition": level,
        "participants": summary.count,
        "mean": summary.mean,
        "sd": summary.deviation,
        "ci_low": low,
        "ci_high": high,
    }


def _test_row(finding: Finding) -> Row:
    found = finding.contrast
    low, high = found.interval or (None, None)
    return {
        "measure": finding.measure.key,
        "first": finding.first,
        "second": finding.second,
        "paired": found.is_paired,
        "n_first": found.counts[0],
        "n_second": found.counts[1],
        "difference": found.difference,
        "ci_low": low,
        "ci_high": high,
        "hedges_g": found.effect_size,
        "test": found.test or f"none: {found.reason}",
        "t": found.t,
        "df": found.degrees_of_freedom,
        # As text, since the tables round numbers to five decimals.
        "p": None if found.p is None else f"{found.p:.4g}",
        "p_holm": None if finding.corrected_p is None else f"{finding.corrected_p:.4g}",
        "significant": finding.is_significant,
    }
