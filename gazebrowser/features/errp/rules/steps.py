"""What an error potential, or the lack of one, says about a command of the tree."""

from __future__ import annotations

# The detector learned from wrong letters, and a wrong step may bring a fainter response.
_CARRIES_OVER = 0.7
_LEAST_FALSE_ALARMS = 0.02
_MOST_CAUGHT = 0.95


def meant_odds(alarm: bool, caught: float, false_alarms: float) -> float:
    """Returns how much likelier the detector's verdict is after a right command than after a wrong one.

    `caught` and `false_alarms` are the shares of wrong and of right choices that raise an alarm.
    """
    after_right = min(max(false_alarms, _LEAST_FALSE_ALARMS), _MOST_CAUGHT)
    after_wrong = after_right + _CARRIES_OVER * max(0.0, min(caught, _MOST_CAUGHT) - after_right)
    return after_right / after_wrong if alarm else (1 - after_right) / (1 - after_wrong)
