"""Reads the recordings one by one, and gathers what each section finds."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from gazebrowser.core.errors import InputError
from gazebrowser.recording.reader import read_recording
from gazebrowser.report.sections import Part, ReportSection, all_sections
from gazebrowser.report.session import Origin, RecordedSession, Row

Progress = Callable[[str], object]


@dataclass
class Case:
    """One participant's row of the summary, and their part of each section."""

    row: Row
    parts: dict[str, Part]  # by the section's title


@dataclass
class Report:
    """All that was measured in the recordings, before it is written."""

    cases: list[Case] = field(default_factory=list)
    origins: dict[Path, Origin] = field(default_factory=dict)
    faults: list[str] = field(default_factory=list)

    def tables(self) -> dict[str, list[Row]]:
        tables = defaultdict(list, participants=[case.row for case in self.cases])
        for case in self.cases:
            for part in case.parts.values():
                for name, rows in part.tables.items():
                    tables[name] += rows
        return {name: rows for name, rows in tables.items() if rows}


def build_report(paths: Sequence[Path], progress: Progress = id) -> Report:
    """Measures the recordings by participant.

    A file that cannot be read goes into `faults`, and the rest is reported.
    """
    report = Report()
    sections = all_sections()
    by_participant: defaultdict[str, list[tuple[Origin, dict[str, Any]]]] = defaultdict(list)
    for number, path in enumerate(paths, 1):
        place = f"[{number}/{len(paths)}] {path.name}"
        try:
            origin, found = _measure(path, sections, report.faults, progress, place)
        except InputError as error:
            report.faults.append(str(error))
            continue
        if origin is None:
            continue
        report.origins[path] = origin
        by_participant[origin.participant].append((origin, found))
    for participant, own in sorted(by_participant.items()):
        own.sort(key=lambda pair: (pair[0].unix_s, pair[0].recording.rsplit(".", 1)[0]))
        latest = own[-1][0]
        parts = {}
        row: Row = {"participant": participant, "group": latest.group, "edition": latest.edition}
        row |= {
            "protocol": " ".join(dict.fromkeys(origin.protocol for origin, _ in own)),
            "site": latest.site,
        }
        for section in sections:
            if some := [(origin, found[section.TITLE]) for origin, found in own if found.get(section.TITLE)]:
                parts[section.TITLE] = section.present(some)
                row |= parts[section.TITLE].summary
        report.cases.append(Case(row, parts))
    return report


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
        except (InputError, KeyError, TypeError, ValueError, IndexError, AttributeError) as error:
            faults.append(
                f"{path.name} is left out of {section.TITLE}: it holds something unexpected ({error!r:.200})."
            )
    return session.origin, found
