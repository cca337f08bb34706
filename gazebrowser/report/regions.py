"""Which of P300's regions were chosen by mistake."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

_Events = Iterable[tuple[float, Mapping[str, Any]]]
_BY_THE_PERSON = ("chosen", "nothing_chosen")  # the other reasons for leaving one are no decisions
_SAME_MOMENT_S = 0.05


def wrong_regions(regions: _Events, verdicts: _Events) -> list[float]:
    """Returns when each wrong region was entered.

    A region is wrong if a task judged it so, or if it was left with no selection, other than for a part of itself.
    """
    events = list(regions)
    judged_wrong = [time for time, verdict in verdicts if not verdict["right"]]
    wrong = []
    for at, (time, event) in enumerate(events):
        if event["state"] != "entered":
            continue
        leaving, following = [*(one for _, one in events[at + 1 : at + 3]), {}, {}][:2]
        is_left = leaving.get("state") == "left" and leaving["reason"] in _BY_THE_PERSON
        goes_deeper = following.get("state") == "entered" and set(following["ids"]) < set(event["ids"])
        if (is_left and not goes_deeper) or any(0 <= when - time < _SAME_MOMENT_S for when in judged_wrong):
            wrong.append(time)
    return wrong
