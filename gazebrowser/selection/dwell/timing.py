"""How long each target takes, and the progress made toward it."""

import math
from collections.abc import Collection
from dataclasses import dataclass

from gazebrowser.core.scene import HELP, Role, Target

_RISKY_FACTOR = 2.0
_HELP_S = 3.0
_TALK_AND_HELP_S = 4.4
_LEAST_REPEAT_S = 1.1
_GRACE_S = 0.25  # a shorter exit costs nothing
_KEPT_S = 0.75  # a longer one starts the dwell again
_REPEAT_FACTOR = 1.7
_DRAIN_PER_S = 2  # shares of a dwell


@dataclass(frozen=True)
class DwellTimes:
    """The dwell for each kind of target."""

    button_s: float = 0.9
    confirm_s: float = 0.7
    key_s: float = 0.6
    rest_s: float = 0.3
    aim_s: float = 0.9
    even_keys: bool = False
    others_s: float = 2.0  # of looking on, before the rail offers other targets; 0 is never

    def of(self, target: Target) -> float:
        """Returns the target's dwell time in seconds."""
        if HELP in (
            target.id,
            target.stands_for,
        ):  # a look at Talk and then at this must fit `_TALK_AND_HELP_S`
            return max(self.button_s, min(_HELP_S, _TALK_AND_HELP_S - self.button_s))
        if target.kind == "confirm":
            seconds = self.confirm_s
        elif self.even_keys and (target.kind == "key" or target.role is Role.KEYBOARD_MODE):
            seconds = self.key_s
        elif target.kind == "key":
            # A prior of 1 is an average key. Likely keys take down to 55% of the time, unlikely ones 140%.
            factor = 1 - 0.2 * math.log(max(target.prior, 1e-6))
            seconds = self.key_s * min(max(factor, 0.55), 1.4)
        elif target.kind == "word" or target.role in (Role.ERASE, Role.KEY_GROUP):
            seconds = self.key_s
        else:
            seconds = self.button_s
        return max(seconds, self.button_s) * _RISKY_FACTOR if target.risky else seconds

    def again(self, target: Target) -> float:
        """Returns the dwell time of a target that fires once more under the same look.

        It leaves time to see that the target has fired, and to look away.
        """
        return max(
            _LEAST_REPEAT_S, _REPEAT_FACTOR * (self.key_s if target.kind == "key" else self.of(target))
        )


class DwellProgress:
    """The share of its dwell that each target has had."""

    def __init__(self) -> None:
        self.shares: dict[str, float] = {}
        self._away_s: dict[str, float] = {}

    def advance(self, target_id: str | None, step_s: float, share: float) -> bool:
        """Credits `share` to the target looked at, and drains the others. Returns whether its dwell is complete."""
        for other in [key for key in self.shares if key != target_id]:
            self._away_s[other] += step_s
            if self._away_s[other] > _GRACE_S:
                self.shares[other] -= _DRAIN_PER_S * step_s
            if self._away_s[other] > _KEPT_S or self.shares[other] <= 0:
                self.drop(other)
        if target_id is None:
            return False
        self._away_s[target_id] = 0.0
        self.shares[target_id] = self.shares.get(target_id, 0.0) + share
        return self.shares[target_id] >= 1

    def drop(self, target_id: str) -> None:
        self.shares.pop(target_id, None)
        self._away_s.pop(target_id, None)

    def clear(self, but: Collection[str] = ()) -> None:
        for target_id in self.shares.keys() - but:
            self.drop(target_id)
