"""How many commands a choice takes at some accuracy. The tables are from `bench tree`, which prints them beside
what it measures. Their first column is scaled from the second by the information in one command.
"""

from __future__ import annotations

import numpy as np

_ACCURACIES = (0.6, 0.7, 0.8, 0.9, 1.0)
_LINK_COMMANDS = (240, 60, 25, 14, 6.7)
_YES_COMMANDS = (100, 25, 11.4, 6, 3)
LEAST_ACCURACY = _ACCURACIES[0]  # below it, a choice is seldom reached at all


def commands_for_link(accuracy: float) -> float:
    return _between(accuracy, _LINK_COMMANDS)


def commands_for_yes(accuracy: float) -> float:
    return _between(accuracy, _YES_COMMANDS)


def _between(accuracy: float, commands: tuple[float, ...]) -> float:
    return float(np.exp(np.interp(accuracy, _ACCURACIES, np.log(commands))))
