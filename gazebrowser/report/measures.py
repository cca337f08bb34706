"""What the report compares between conditions, in plain names with units."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import NamedTuple

from gazebrowser.report.session import Origin


class Measure(NamedTuple):
    """One quantity that a step yields."""

    key: str  # in `conditions.csv`; it keeps its meaning in later releases
    name: str
    unit: str = ""
    is_of_body: bool = False  # it runs through all steps, and is no result of one
    is_rating: bool = False  # a form that is asked twice in one condition may ask about two things

    @property
    def title(self) -> str:
        return f"{self.name} ({self.unit})" if self.unit else self.name


class Observation(NamedTuple):
    """A measure's value in one recording."""

    origin: Origin
    measure: Measure
    value: float
    weight: float = 1.0  # against the other steps of the condition


TASK_TIME = Measure("task_time_s", "Time for a task", "s")
TASKS_COMPLETED = Measure("tasks_completed_percent", "Tasks completed", "%")
ACCURACY = Measure("accuracy_percent", "Right selections", "%")
WRONG_SELECTIONS = Measure("wrong_selections", "Wrong selections in a task")
BIT_RATE = Measure("bits_per_minute", "Information transfer rate", "bits/min")
SPELLING_ACCURACY = Measure("spelling_accuracy_percent", "Letters spelled right", "%")
SPELLING_BIT_RATE = Measure("spelling_bits_per_minute", "Information transfer rate in spelling", "bits/min")
TYPING_SPEED = Measure("keys_per_minute", "Typing speed", "keys/min")
GAME_TIME = Measure("game_time_s", "Time for a level of the game", "s")
GAME_ACCURACY = Measure("game_accuracy_percent", "Accuracy in the game", "%")
IMAGERY_ACCURACY = Measure("imagery_accuracy_percent", "Right imagery trials", "%")
TREE_PERFORMANCE = Measure("tree_performance_percent", "Right letters by the tree", "%")
PRACTICE_PERFORMANCE = Measure("practice_performance_percent", "Performance in the practice flat", "%")
P300_AMPLITUDE = Measure("p300_amplitude_uv", "P300 amplitude", "µV")
FIXATION_LENGTH = Measure("fixation_ms", "Length of a fixation", "ms", is_of_body=True)
PUPIL_SIZE = Measure("pupil_mm", "Pupil diameter", "mm", is_of_body=True)
SKIN_LEVEL = Measure("skin_level_us", "Skin conductance level", "µS", is_of_body=True)
SKIN_RESPONSE_RATE = Measure(
    "skin_responses_per_minute", "Skin conductance responses", "per min", is_of_body=True
)
SKIN_RESPONSE_SIZE = Measure("skin_response_us", "Size of a skin conductance response", "µS", is_of_body=True)
HEART_RATE = Measure("heart_rate_bpm", "Heart rate", "beats/min", is_of_body=True)
HEART_RMSSD = Measure("heart_rmssd_ms", "Heart rate variability, RMSSD", "ms", is_of_body=True)
HEART_SDNN = Measure("heart_sdnn_ms", "Heart rate variability, SDNN", "ms", is_of_body=True)
_IN_ORDER = [value for value in globals().values() if isinstance(value, Measure)]


def place_of(measure: Measure) -> tuple[bool, int]:
    """Sorts the results of steps first, then the ratings, and then the body's signals."""
    return measure.is_of_body, _IN_ORDER.index(measure) if measure in _IN_ORDER else len(_IN_ORDER)


def observed(
    origin: Origin, values: Mapping[Measure, float | None], weight: float = 1.0
) -> list[Observation]:
    """Returns an observation of each value that is known."""
    return [
        Observation(origin, measure, float(value), weight)
        for measure, value in values.items()
        if isinstance(value, int | float) and math.isfinite(value)
    ]
