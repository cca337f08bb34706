"""Settles which session a participant comes for, the order of their conditions, and the step to start at."""

from __future__ import annotations

import hashlib
import secrets
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from gazebrowser.core.errors import InputError
from gazebrowser.study.design import conditions_of, next_row
from gazebrowser.study.protocol import LARGEST_SEED, Protocol
from gazebrowser.study.session import MOST_SESSIONS, StudyProgress, latest_session, session_folder


def open_session(protocol: Protocol, home: Path, number: int | None, may_go_on: bool) -> StudyProgress:
    """Returns the progress of the session of this number, or else of the participant's latest.

    `home` is the participant's folder. With `may_go_on`, a finished session leads to the protocol's next.
    """
    if number is not None and not 1 <= number <= MOST_SESSIONS:
        raise InputError(f"--session cannot be {number}. Use a number from 1 to {MOST_SESSIONS}.")
    latest = StudyProgress.load(session_folder(home, latest_session(home)))
    if latest is None:
        return StudyProgress(home.name, protocol.name, number=number or 1)
    if number is None:
        goes_on = may_go_on and latest.finished and latest.number < protocol.design.sessions
        number = latest.number + 1 if goes_on else latest.number
    return StudyProgress.load(session_folder(home, number)) or replace(
        latest, number=number, order=[], step="", finished=False, memo={}, outcomes={}, adjusted={}, notes=[]
    )


def assign_order(progress: StudyProgress, protocol: Protocol, home: Path) -> None:
    """Gives the session its order of conditions. An order that has been given is kept."""
    design = protocol.design
    conditions = conditions_of(protocol.steps_for(progress.group, progress.number))
    if sorted(progress.order) == sorted(conditions):
        return
    if design.order == "latin_square" and progress.square_row is None:
        progress.square_row = next_row(progress.participant, _rows_taken(progress, home), len(conditions))
    if design.order == "shuffled" and progress.seed is None:
        progress.seed = _own_seed(design.seed, progress.participant)
    progress.order = design.order_for(
        conditions, progress.square_row or 0, progress.seed or 0, progress.number
    )


def _own_seed(study_seed: int | None, participant: str) -> int:
    if study_seed is None:
        return secrets.randbelow(LARGEST_SEED)
    digest = hashlib.sha256(f"{study_seed} {participant.casefold()}".encode()).hexdigest()
    return int(digest, 16) % LARGEST_SEED


def _rows_taken(progress: StudyProgress, home: Path) -> list[int]:
    """Returns the rows of the other participants of this group in the study's folder."""
    rows = []
    own = (progress.protocol, progress.group.casefold())
    for folder in home.parent.glob("*/"):
        with suppress(InputError, OSError):  # another's damaged file must not keep this participant waiting
            other = StudyProgress.load(session_folder(folder, latest_session(folder)))
            is_peer = other and not other.rehearsal and (other.protocol, other.group.casefold()) == own
            if other and is_peer and other.square_row is not None:
                rows.append(other.square_row)
    return rows


def choose_first_step(progress: StudyProgress, protocol: Protocol, first: int | None) -> None:
    """Sets the step of this number as the one that is due. With None, it checks that the session can go on."""
    who = progress.participant
    labels = [step.label for step in protocol.steps_of(progress)]
    if not labels:
        raise InputError(f"{protocol.name} has no step for the group {progress.group!r}. Check the group.")
    if first is None and progress.finished and progress.rehearsal:
        first = 1
    if first is not None:
        if not 1 <= first <= len(labels):
            raise InputError(f"--from cannot be {first}. Use a step from 1 to {len(labels)}.")
        progress.step = labels[first - 1]
        progress.finished = False
        progress.memo = {}
    elif progress.finished:
        raise InputError(
            f"{who} has finished {protocol.name}. To record steps again, add --from STEP. "
            f"For a further session, add --session {progress.number + 1}."
        )
    elif progress.step and progress.step not in labels:
        raise InputError(f"{who} stopped at {progress.step}, which the protocol now lacks. Add --from STEP.")
