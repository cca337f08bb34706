"""The tables of a BIDS data set's participants, sessions and runs."""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from collections.abc import Mapping, Sequence
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from gazebrowser.report.bids.files import write_json, write_table
from gazebrowser.report.session import Origin

_OWN_COLUMNS = {
    "group": "The study's group",
    "edition": "The game's edition",
    "original_id": "The id in the study",
}
# BIDS has its own rules for the values in these columns. A covariate that breaks them is given another name.
_RULES = {
    "age": r"[1-8]?\d(\.\d+)?",
    "sex": "[mMfFoO]|[mM]ale|[fF]emale|[oO]ther",
    "handedness": "[lLrRaA]|[lL]eft|[rR]ight|[aA]mbidextrous",
    "species": "",
    "strain": "",
    "strain_rrid": "",
}


class Scan(NamedTuple):
    """One run that has been written."""

    subject: str
    file: Path
    origin: Origin
    started: datetime | None


def write_participants(root: Path, people: Mapping[str, Origin]) -> None:
    """Writes `participants.tsv` from each subject's latest recording."""
    covariates = {subject: dict(origin.covariates) for subject, origin in people.items()}
    columns: dict[str, str] = {}  # the covariates, by their columns' names
    for name in dict.fromkeys(name for own in covariates.values() for name in own):
        column = (
            re.sub("[^a-z0-9]+", "_", unicodedata.normalize("NFKD", name).lower()).strip("_") or "covariate"
        )
        values = filter(None, (own.get(name) for own in covariates.values()))
        if column in _RULES and not all(re.fullmatch(_RULES[column], value) for value in values):
            column += "_as_listed"
        while column in (*_OWN_COLUMNS, "participant_id", *columns):
            column += "_listed"
        columns[column] = name
    rows = [
        (
            f"sub-{subject}",
            one.group,
            one.edition,
            one.participant,
            *map(covariates[subject].get, columns.values()),
        )
        for subject, one in sorted(people.items())
    ]
    write_table(root / "participants.tsv", [("participant_id", *_OWN_COLUMNS, *columns), *rows])
    meanings = _OWN_COLUMNS | {
        column: f"The column {name} of the study's list"
        for column, name in columns.items()
        if column not in _RULES
    }
    write_json(root / "participants.json", {key: {"Description": text} for key, text in meanings.items()})


def write_scans(root: Path, scans: Sequence[Scan]) -> None:
    """Writes when each run and each session began. `scans` come oldest first."""
    by_folder: defaultdict[Path, list[Scan]] = defaultdict(list)
    for scan in scans:
        by_folder[scan.file.parents[1]].append(scan)
    sessions: defaultdict[Path, list[tuple[object, ...]]] = defaultdict(list)
    for folder, own in sorted(by_folder.items()):
        rows = [
            (
                scan.file.relative_to(folder).as_posix(),
                _moment(scan),
                scan.origin.condition,
                scan.origin.outcome,
            )
            for scan in own
        ]
        name = "_".join(folder.relative_to(root).parts)
        write_table(folder / f"{name}_scans.tsv", [("filename", "acq_time", "condition", "outcome"), *rows])
        if folder.parent != root:
            sessions[folder.parent].append((folder.name, _moment(own[0]), ", ".join(own[-1].origin.order)))
    for folder, listed in sessions.items():
        write_table(
            folder / f"{folder.name}_sessions.tsv", [("session_id", "acq_time", "condition_order"), *listed]
        )
    outcome = "How the step ended: done, skipped, repeated or cut short"
    write_json(
        root / "scans.json",
        {"condition": {"Description": "The step's condition"}, "outcome": {"Description": outcome}},
    )
    if sessions:
        write_json(
            root / "sessions.json", {"condition_order": {"Description": "The order of the conditions"}}
        )


def _moment(scan: Scan) -> str:
    return f"{scan.started:%Y-%m-%dT%H:%M:%S.%f}Z" if scan.started else ""
