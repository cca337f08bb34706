"""The order in which each participant meets a study's conditions."""

from __future__ import annotations

import random
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from gazebrowser.study.step import Step

ORDERS = ("latin_square", "shuffled", "as_written")


@dataclass(frozen=True)
class Design:
    """How a protocol's conditions and sessions are arranged."""

    order: str = "as_written"
    seed: int | None = None  # for `shuffled`; with none, each participant draws one
    sessions: int = 1
    one_condition_a_session: bool = False

    def order_for(self, conditions: Sequence[str], row: int, seed: int, session: int) -> list[str]:
        """Returns the conditions in the order of one participant's session.

        `row` is the participant's row of the Latin square. Each further session takes the next row.
        """
        turn = 0 if self.one_condition_a_session else session - 1
        if self.order == "latin_square" and conditions:
            square = latin_square(len(conditions))
            return [conditions[at] for at in square[(row + turn) % len(square)]]
        if self.order == "shuffled":
            # Of Python's generator, only `random` is promised to stay the same in later versions.
            chance = random.Random(f"{seed} {turn}")
            return sorted(conditions, key=lambda _: chance.random())
        return list(conditions)


def latin_square(count: int) -> list[list[int]]:
    """Returns the rows of a Williams design, in which each condition also follows each other equally often.

    An odd number of conditions needs the mirrored rows too.
    """
    first = [(at + 1) // 2 if at % 2 else (count - at // 2) % count for at in range(count)]
    rows = [[(condition + shift) % count for condition in first] for shift in range(count)]
    return rows + [row[::-1] for row in rows] if count % 2 and count > 1 else rows


def next_row(participant: str, taken: Iterable[int], conditions: int) -> int:
    """Returns the row of the Latin square that the fewest participants have had.

    Among such rows, the number in the id decides. So P01 and P02 differ even on two computers.
    """
    rows = max(1, len(latin_square(conditions)))
    used = Counter(row % rows for row in taken)
    numbers = re.findall(r"\d+", participant)
    own = int(numbers[-1]) - 1 if numbers else 0
    return min(((own + step) % rows for step in range(rows)), key=lambda row: used[row])


def conditions_of(steps: Iterable[Step]) -> list[str]:
    return list(dict.fromkeys(step.condition for step in steps if step.condition))


def blocks_of(steps: Sequence[Step]) -> list[tuple[str, list[Step]]]:
    """Splits the steps into blocks of one condition, and blocks of none.

    A step of no condition that stands between two steps of the same one is part of their block.
    """
    blocks: list[tuple[str, list[Step]]] = []
    for step in steps:
        if step.condition and [name for name, _ in blocks[-2:]] == [step.condition, ""]:
            between = blocks.pop()[1]
            blocks[-1][1].extend(between)
        if not blocks or blocks[-1][0] != step.condition:
            blocks.append((step.condition, []))
        blocks[-1][1].append(step)
    return blocks


def can_be_swapped(steps: Sequence[Step]) -> bool:
    """Whether every condition has as many blocks as the others."""
    return len(set(Counter(name for name, _ in blocks_of(steps) if name).values())) <= 1


def arranged(steps: Sequence[Step], order: Sequence[str]) -> list[Step]:
    """Returns the steps with the conditions' blocks in this order. All other steps keep their places."""
    written = conditions_of(steps)
    if sorted(order) != sorted(written) or not can_be_swapped(steps):
        return list(steps)
    blocks = blocks_of(steps)
    waiting = {condition: [block for name, block in blocks if name == condition] for condition in written}
    in_place_of = dict(zip(written, order, strict=True))
    return [step for name, block in blocks for step in (waiting[in_place_of[name]].pop(0) if name else block)]
