"""Reads a protocol, and checks all of it."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from gazebrowser.core.errors import InputError
from gazebrowser.core.options import Value
from gazebrowser.study.design import ORDERS, Design, arranged, blocks_of, can_be_swapped, conditions_of
from gazebrowser.study.session import MOST_SESSIONS, StudyProgress
from gazebrowser.study.shipped import find_file, protocol_names
from gazebrowser.study.step import Step
from gazebrowser.study.steps import KINDS
from gazebrowser.study.toml_file import TomlTable

_VERSION = 1
_MOST_CONDITIONS = 12
LARGEST_SEED = 2**31 - 1


@dataclass
class Protocol:
    """A study's settings, design and steps."""

    name: str
    title: str
    site: str
    settings: dict[str, Value]
    steps: list[Step]
    design: Design = field(default_factory=Design)
    covariates: list[str] = field(default_factory=list)  # the list's columns that are kept
    pictures: bool = False  # of the page, during tasks

    def steps_for(self, group: str, session: int = 1) -> list[Step]:
        """Returns the steps of a group in one session, in the order in which they are written."""
        return [step for step in self.steps if step.is_for(group, session)]

    def steps_of(self, progress: StudyProgress) -> list[Step]:
        """Returns the steps of one participant's session, in that participant's order."""
        steps = self.steps_for(progress.group, progress.number)
        if not self.design.one_condition_a_session or not progress.order:
            return arranged(steps, progress.order)
        due = progress.order[(progress.number - 1) % len(progress.order)]
        return [step for name, block in blocks_of(steps) if name in ("", due) for step in block]

    def remark_on(self, group: str) -> str:
        """Returns a warning if no step names the group, which may be misspelled or missing.

        Otherwise it is empty.
        """
        named = sorted({name for step in self.steps for name in step.groups})
        if not named or group.casefold() in named:
            return ""
        whose = f"No step names the group {group!r}" if group else "The participant has no group"
        return f"{whose}, so the steps for {', '.join(named)} are left out."


def read_protocol(name: str) -> Protocol:
    """Reads and checks a protocol. `name` is a file, or the name of a shipped protocol."""
    path = find_file(Path(), name, f"{name}.toml", f"{name.lower()}.toml")
    if path is None:
        raise InputError(
            f"There is no protocol {name!r}. Give a TOML file, or one of {', '.join(protocol_names())}."
        )
    table = TomlTable.read(path, _VERSION)
    title = table.text("title", path.stem)
    site = table.text("site", "")
    settings = table.settings()
    steps = _read_steps(table)
    design = _read_design(table, steps)
    covariates = table.texts("covariates", ())
    pictures = table.flag("pictures", False)
    table.finish()
    safe_name = re.sub(r"[^\w-]+", "_", path.stem)
    protocol = Protocol(safe_name, title, site, settings, steps, design, covariates, pictures)
    _check_blocks(protocol, table)
    if not conditions_of(steps):
        _infer_conditions(steps)
    return protocol


def _read_steps(table: TomlTable) -> list[Step]:
    entries = table.tables("step")
    steps = []
    counts: Counter[tuple[str, str]] = Counter()
    spellings: dict[str, str] = {}
    for entry in entries:
        kind = entry.choice("kind", list(KINDS))
        entry.label += f" ({kind})"
        step = KINDS[kind](kind, entry)
        entry.finish()
        counts[step.phase, kind] += 1
        step.name = step.name or f"{kind.capitalize()}_{counts[step.phase, kind]}"
        step.condition = spellings.setdefault(step.condition.casefold(), step.condition)
        if len(spellings.keys() - {""}) > _MOST_CONDITIONS:
            raise entry.fault("condition", f"a protocol can have up to {_MOST_CONDITIONS} conditions")
        steps.append(step)
    uses = Counter(label for label, _ in {(step.label.casefold(), step.condition) for step in steps})
    for step in steps:
        step.is_in_several_conditions = uses[step.label.casefold()] > 1
    for at, step in enumerate(steps):
        if any(_clash(earlier, step) for earlier in steps[:at]):
            raise entries[at].fault("name", f"an earlier step is named {step.name} too. Choose another name")
    return steps


def _clash(one: Step, other: Step) -> bool:
    """Whether two steps have the same label, and one participant could meet both in one session."""
    return (
        one.label.casefold() == other.label.casefold()
        and _overlap(one.groups, other.groups)
        and _overlap(one.sessions, other.sessions)
    )


def _overlap(some: Sequence[object], others: Sequence[object]) -> bool:
    """Whether two lists share an entry. An empty list stands for all."""
    return not some or not others or not set(some).isdisjoint(others)


def _read_design(table: TomlTable, steps: Sequence[Step]) -> Design:
    conditions = conditions_of(steps)
    for key in ("order", "one_condition_a_session"):
        if table.has(key) and not conditions:
            raise table.fault(key, f'{key} needs steps that name their condition, as in condition = "Gaze"')
    # A protocol that gives its conditions to certain groups has set their order by hand.
    by_hand = not conditions or any(step.condition and step.groups for step in steps)
    order = table.choice("order", ORDERS, "as_written" if by_hand else "latin_square")
    if table.has("seed") and order != "shuffled":
        raise table.fault("seed", 'a seed needs order = "shuffled"')
    seed = table.count("seed", 0, 0, LARGEST_SEED)
    one_each = table.flag("one_condition_a_session", False)
    fewest = max(len(conditions) if one_each else 1, *(max(step.sessions, default=1) for step in steps))
    sessions = table.count("sessions", fewest, fewest, MOST_SESSIONS)
    return Design(order, seed if table.has("seed") else None, sessions, one_each)


def _check_blocks(protocol: Protocol, table: TomlTable) -> None:
    if protocol.design.order == "as_written" or protocol.design.one_condition_a_session:
        return
    for group in {"", *(group for step in protocol.steps for group in step.groups)}:
        for session in {1, protocol.design.sessions, *(n for step in protocol.steps for n in step.sessions)}:
            if not can_be_swapped(protocol.steps_for(group, session)):
                raise table.fault(
                    "order" if table.has("order") else "condition",
                    "the conditions cannot change places, since one has more blocks of steps than another. "
                    'Put each condition\'s steps together, or add order = "as_written" at the top',
                )


def _infer_conditions(steps: Sequence[Step]) -> None:
    """Gives conditions to a protocol that is counterbalanced by hand, with a task repeated for each group.

    Each task is then a condition. A questionnaire belongs to the one task whose name is part of its own.
    """
    tasks = [step for step in steps if step.kind == "task"]
    names = Counter(step.label for step in tasks if step.groups)
    if max(names.values(), default=0) < 2 or len({step.label for step in tasks}) < 2:
        return
    for step in tasks:
        step.condition = step.label
        step.remarks.append("No step names a condition, so each task counts as a condition of its own.")
    for step in steps:
        named = {task.label for task in tasks if f"_{task.label}_".casefold() in f"_{step.label}_".casefold()}
        if step.kind == "questionnaire" and len(named) == 1:
            step.condition = named.pop()
