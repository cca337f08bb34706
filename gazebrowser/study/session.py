"""How far one participant has come in one protocol. It is saved at each change, so a crash loses little."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

from gazebrowser.core.files import write_atomically
from gazebrowser.core.json_data import typed
from gazebrowser.profile.documents import read_document

_FILE = "session.json"
_VERSION = 2  # 1 had no sessions, conditions or covariates
MOST_SESSIONS = 100


@dataclass
class StudyProgress:
    """The steps that a participant has finished in one session, and what the design has given them."""

    participant: str
    protocol: str
    group: str = ""
    edition: str = ""
    rehearsal: bool = False
    step: str = ""  # the label of the one that is due; empty before the first
    finished: bool = False
    memo: dict[str, Any] = field(default_factory=dict)  # that step's own progress
    outcomes: dict[str, str] = field(default_factory=dict)
    adjusted: dict[str, float] = field(default_factory=dict)  # settings that the experimenter changed
    notes: list[dict[str, str]] = field(default_factory=list)
    number: int = 1  # of the session
    order: list[str] = field(default_factory=list)  # of this session's conditions
    square_row: int | None = None  # the participant's row of the Latin square, from 0
    seed: int | None = None  # from which the participant's conditions are shuffled
    covariates: dict[str, str] = field(default_factory=dict)

    @classmethod
    def load(cls, folder: Path) -> StudyProgress | None:
        path = folder / _FILE
        return read_document(path, _VERSION, partial(typed, cls)) if path.exists() else None

    def save(self, folder: Path) -> None:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        write_atomically(folder / _FILE, json.dumps({"version": _VERSION, **asdict(self)}, indent=1))


def session_folder(home: Path, number: int) -> Path:
    """Returns the folder of one session. That of the first is the participant's own."""
    return home if number == 1 else home / f"session-{number}"


def latest_session(home: Path) -> int:
    numbers = (path.parent.name.removeprefix("session-") for path in home.glob(f"session-*/{_FILE}"))
    return max((int(number) for number in numbers if number.isdecimal()), default=1)
