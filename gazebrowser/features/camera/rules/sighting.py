"""What is known of one picture from the camera. Only these few numbers leave the camera's process."""

from __future__ import annotations

from typing import Literal, NamedTuple

# `stranger`: a face is in view, but not the one that was being followed.
Absence = Literal["", "no_face", "dark", "stranger"]


class Expression(NamedTuple):
    """The measures of a face, in cm of the canonical face with the turn taken out."""

    brows_cm: float  # their height above the corners of the eyes
    mouth_cm: float  # the gap between the lips
    smile_cm: float  # the width of the mouth
    right_eye: float  # its height over its width
    left_eye: float


class Head(NamedTuple):
    """Where the head is and how it is turned. Right is the person's own right, as in a mirror."""

    right_cm: float  # of the nose, from an origin that has no meaning
    down_cm: float
    right_deg: float
    down_deg: float
    nearness: float  # the share of the picture's width that a centimetre of the face takes


class Sighting(NamedTuple):
    """The person's face in one picture, or why it is not there."""

    time: float
    absence: Absence
    head: Head | None = None
    expression: Expression | None = None
