"""Measures the gestures of a face against how that face usually rests."""

from __future__ import annotations

from collections import deque
from statistics import median

from gazebrowser.features.camera.rules.sighting import Expression, Sighting
from gazebrowser.features.switch.rules.tries import Trait
from gazebrowser.selection.slow_switch import Reading

# Brows, mouth and smile are in cm of the canonical face. A wink and shut eyes are shares of the eye's opening.
TRAITS = {
    "face:brows": Trait(0.27, 0.12, 0.45),
    "face:mouth": Trait(0.9, 0.3, 0.6),
    "face:wink": Trait(0.33, 0.25, 0.45, 0.7),
    "face:smile": Trait(0.7, 0.3, 0.7, 0.7),
    "face:eyes": Trait(0.5, 0.35, 0.5, 0.7),
}
_REST_EVERY_S = 0.1
_REST_KEPT = 120  # samples
_FIRST_REST = 4
_STUCK_S = 15.0  # a gesture that lasts this long is how the face rests now
_LOST_S = 5.0  # after such a gap the light, the place or the person may be another
_LEAST_OPEN = 0.16  # eyes that have been shut for long do not become the usual
_SMILE_IN_MOUTH = 0.4  # a broad smile parts the lips by about this share of its widening
_WINKERS_OTHER_EYE = 0.35
_FURTHEST_TURN_DEG = 40
_SYLLABLE_CM = 0.25
_SYLLABLES_S = 0.5


class Gestures:
    """Turns sightings into readings of all five gestures."""

    def __init__(self) -> None:
        self._resting: deque[Expression] = deque(maxlen=_REST_KEPT)
        self._neutral: Expression | None = None
        self._sampled_at = float("-inf")
        self._calm_at = float("-inf")
        self._seen_at = float("-inf")
        self._lips = _Lips()

    def read(self, sighting: Sighting, thresholds: dict[str, float]) -> dict[str, Reading]:
        """`thresholds` are those of the switches in use. A gesture over half of its own is not taken for rest."""
        now = sighting.time
        expression = sighting.expression
        if expression is None or sighting.head is None or abs(sighting.head.right_deg) > _FURTHEST_TURN_DEG:
            return dict.fromkeys(TRAITS, Reading(now, None))
        if now - self._seen_at > _LOST_S or now - self._calm_at > _STUCK_S:
            self._resting.clear()
            self._neutral = None
        self._seen_at = now
        amounts = _amounts(expression, self._neutral or expression)
        if all(
            amounts[name] < threshold / 2 for name, threshold in thresholds.items() if name != "face:eyes"
        ):
            self._note_rest(expression, now)
        is_talking = self._lips.are_talking(expression.mouth_cm, now)
        return {
            name: Reading(now, amount, name == "face:eyes" or not is_talking)
            for name, amount in amounts.items()
        }

    def _note_rest(self, expression: Expression, now: float) -> None:
        self._calm_at = now
        if now - self._sampled_at < _REST_EVERY_S:
            return
        self._sampled_at = now
        if self._neutral is not None and _amounts(expression, self._neutral)["face:eyes"] > 0.3:
            return
        self._resting.append(expression)
        if len(self._resting) >= _FIRST_REST:
            self._neutral = Expression(*map(median, zip(*self._resting, strict=True)))


def _amounts(expression: Expression, neutral: Expression) -> dict[str, float]:
    narrower, wider = sorted(
        (
            expression.right_eye / max(neutral.right_eye, _LEAST_OPEN),
            expression.left_eye / max(neutral.left_eye, _LEAST_OPEN),
        )
    )
    smile_cm = expression.smile_cm - neutral.smile_cm
    return {
        "face:brows": expression.brows_cm - neutral.brows_cm
        if wider > 0.6
        else 0.0,  # shut eyes seem to lift them
        "face:mouth": expression.mouth_cm - neutral.mouth_cm - _SMILE_IN_MOUTH * max(smile_cm, 0.0),
        "face:wink": 1 - narrower / wider if wider > _WINKERS_OTHER_EYE else 0.0,
        "face:smile": smile_cm,
        "face:eyes": 1 - wider,
    }


class _Lips:
    """Notices talking, in which the lips turn from opening to closing and back several times a second."""

    def __init__(self) -> None:
        self._opening = False
        self._furthest_cm = 0.0
        self._turned_at: deque[float] = deque(maxlen=2)

    def are_talking(self, gap_cm: float, now: float) -> bool:
        further_cm = gap_cm - self._furthest_cm if self._opening else self._furthest_cm - gap_cm
        if further_cm < -_SYLLABLE_CM:
            self._opening = not self._opening
            self._turned_at.append(now)
        if not -_SYLLABLE_CM <= further_cm <= 0:
            self._furthest_cm = gap_cm
        return len(self._turned_at) == 2 and now - self._turned_at[0] < _SYLLABLES_S
