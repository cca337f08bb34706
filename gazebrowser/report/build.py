"""Reads the recordings one by one, and gathers what each section finds."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from gazebrowser.core.errors import InputError
from gazebrowser.recording.reader import read_recording
from gazebrowser.recording.remarks import gathered_remarks, remark
from gazebrowser.report.comparison import Comparison, compare, factor_of
from gazebrowser.report.sections import Part, ReportSection, all_sections
from gazebrowser.report.session import Origin, RecordedSession, Row

Progress = Callable[[str], object]


_Found = tuple[Origin, dict[str, Any]]  # by the section's title
_UNEXPECTED = (InputError, KeyError, TypeError, ValueError, IndexError, AttributeError, OverflowError)


@dataclass
class Case:
    """One session of one participant: its row of the summary, and its part of each section."""

    origin: Origin  # of its latest recording
    row: Row
    parts: dict[str, Part]  # by the section's title


@dataclass
class Report:
    """All that was measured in the recordings, before it is written."""

    cases: list[Case] = field(default_factory=list)
    origins: dict[Path, Origin] = field(default_factory=dict)
    faults: list[str] = field(default_factory=list)
    warnings: list[str] = field(
        default_factory=list
    )  # of what a reader should know before trusting the figures
    comparison: Comparison = field(default_factory=lambda: Comparison(factor_of(())))
    overall: dict[str, Part] = field(
        default_factory=dict
    )  # all participants together, by the section's title

    def tables(self) -> dict[str, list[Row]]:
        tables = defaultdict(list, participants=[case.row for case in self.cases], **self.comparison.tables())
        for part in self.parts():
            for name, rows in part.tables.items():
                tables[name] += rows
        return {name: rows for name, rows in tables.items() if rows}

    def parts(self) -> list[Part]:
        return [*(part for case in self.cases for part in case.parts.values()), *self.overall.values()]


def build_report(paths: Sequence[Path], progress: Progress = id, to_test: Collection[str] = ()) -> Report:
    """Measures the recordings by participant, and compares the conditions on all measures or those `to_test`.

    A file that cannot be read goes into `faults`, and the rest is reported.
    """
    report = Report()
    sections = all_sections()
    by_visit: defaultdict[tuple[str, int], list[_Found]] = defaultdict(list)
    with gathered_remarks() as report.warnings:
        for number, path in enumerate(paths, 1):
            place = f"[{number}/{len(paths)}] {path.name}"
            try:
                origin, found = _measure(path, sections, report.faults, progress, place)
            except InputError as error:
                report.faults.append(str(error))
                continue
            if origin is not None:
                report.origins[path] = origin
                by_visit[origin.participant, origin.session].append((origin, found))
    for _, own in sorted(by_visit.items()):
        own.sort(key=lambda pair: (pair[0].unix_s, pair[0].recording.rsplit(".", 1)[0]))
        report.cases.append(_case(own, sections))
    factor = factor_of(report.origins.values())
    report.comparison = compare(
        [one for part in report.parts() for one in part.observations], factor, to_test
    )
    everyone = [pair for _, own in sorted(by_visit.items()) for pair in own]
    for section in sections:
        if (overall := getattr(section, "overall", None)) and (some := _found_by(section, everyone)):
            report.overall[section.TITLE] = overall(some, factor)
    report.warnings += [warning for part in report.parts() for warning in part.warnings]
    for warning in report.warnings:
        remark(warning)
    return report


def _found_by(section: ReportSection, recordings: Sequence[_Found]) -> list[tuple[Origin, Any]]:
    return [(origin, found[section.TITLE]) for origin, found in recordings if found.get(section.TITLE)]


def _case(own: Sequence[_Found], sections: Sequence[ReportSection]) -> Case:
    latest = own[-1][0]
    row: Row = {"participant": latest.participant, "group": latest.group, "edition": latest.edition}
    row |= {"protocol": " ".join(dict.fromkeys(origin.protocol for origin, _ in own)), "site": latest.site}
    parts = {}
    for section in sections:
        if some := _found_by(section, own):
            parts[section.TITLE] = section.present(some)
            row |= parts[section.TITLE].summary
    if latest.step or latest.protocol:
        row["session"] = latest.session
    if latest.order:
        row |= {"order": ", ".join(latest.order), "square_row": latest.square_row, "seed": latest.seed}
    for name, value in latest.covariates:
        # As text, a negative number would be marked like a spreadsheet's formula.
        is_negative = re.fullmatch(r"-\d+(\.\d+)?", value)
        row[f"covariate_{name}" if name in row else name] = float(value) if is_negative else value
    return Case(latest, row, parts)


def _measure(
    path: Path, sections: Sequence[ReportSection], faults: list[str], progress: Progress, place: str
) -> tuple[Origin | None, dict[str, Any]]:
    progress(f"{place}: reading")
    session = RecordedSession(read_recording(path))
    found = dict[str, Any]()
    if session.recording.settings and not session.recording.markers and not session.recording.streams:
        faults.append(f"{path.name} is left out: the program stopped before anything was written.")
        return None, found
    for section in sections:
        progress(f"{place}: {section.TITLE.lower()}")
        try:
            found[section.TITLE] = section.measure(session)
        except _UNEXPECTED as error:
            faults.append(
                f"{path.name} is left out of {section.TITLE}: it holds something unexpected ({error!r:.200})."
            )
    return session.origin, found
