"""One module a section of the report. Each holds what `ReportSection` lists.

Recordings are read one at a time and then dropped, so what `measure` returns must be small.

A section may also hold `overall(found, factor)`, which presents all participants together at the top of the report.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Protocol, cast

from markupsafe import Markup

from gazebrowser.core.resources import modules_of
from gazebrowser.report.measures import Observation
from gazebrowser.report.session import Origin, RecordedSession, Row


@dataclass
class Part:
    """One participant's share of a section."""

    html: list[Markup]
    tables: dict[str, list[Row]] = field(default_factory=dict)  # by the name of the CSV file
    summary: Row = field(default_factory=dict)  # for the participant's one row
    observations: list[Observation] = field(default_factory=list)  # to compare between conditions
    warnings: list[str] = field(default_factory=list)  # for the top of the report
    pictures: dict[str, str] = field(default_factory=dict)  # JPEG in Base64, by the key that the HTML uses


class ReportSection(Protocol):
    """What a module of this package must hold."""

    TITLE: str
    ORDER: int

    def measure(self, session: RecordedSession) -> Any:
        """Returns what one recording has for this section; something empty, or None, if it has nothing."""

    def present(self, found: Sequence[tuple[Origin, Any]]) -> Part:
        """Presents what `measure` found in one participant's recordings, which come oldest first."""


def all_sections() -> list[ReportSection]:
    return sorted(cast(list[ReportSection], modules_of(__name__)), key=lambda section: section.ORDER)
