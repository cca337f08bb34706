"""The state of the computer's battery."""

from typing import NamedTuple

LOW_PERCENT = 20


class Battery(NamedTuple):
    """One reading of the battery."""

    percent: int
    plugged_in: bool

    @property
    def is_low(self) -> bool:
        return not self.plugged_in and self.percent <= LOW_PERCENT
