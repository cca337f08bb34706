"""Tells roughly whether a face is the one that was seen before. It is kept in memory only."""

from __future__ import annotations

from collections import deque
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from gazebrowser.features.camera.rules.canonical import Points
from gazebrowser.features.camera.rules.face_model import Face

_SIDE_PX = 64
_MOVING_PARTS_CM = {13: 4.2, 159: 1.2, 386: 1.2}  # a landmark of the lips and of each lid, and its reach
_KEPT_LOOKS = 40
_NEW_LOOK = 0.86  # a look that is less like all the kept ones is kept too
_SHAPE_WEIGHT_PER_CM = 0.7
ALIKE = 0.76


class Appearance(NamedTuple):
    """The shade at each landmark, and the face's shape."""

    shades: NDArray[np.float64]
    shape: Points
    is_steady: NDArray[
        np.bool_
    ]  # the landmarks that are far from the mouth and the eyes, which gestures change

    def likeness_to(self, other: Appearance) -> float:
        """Returns 1 for the same picture, and about 0.5 for another person."""
        steady = self.is_steady
        own, others = (one.shades[steady] - one.shades[steady].mean() for one in (self, other))
        correlation = own @ others / (np.linalg.norm(own) * np.linalg.norm(others) + 1e-9)
        apart_cm = np.median(np.linalg.norm(self.shape[steady] - other.shape[steady], axis=1))
        return float(correlation - _SHAPE_WEIGHT_PER_CM * apart_cm)


def appearance_of(picture: Image.Image, face: Face) -> Appearance:
    small = np.asarray(face.crop.cut_from(picture, 2 * _SIDE_PX).convert("L").reduce(2), float)
    matrix = face.crop.matrix(_SIDE_PX)
    places = np.linalg.solve(matrix[:, :2], (face.landmarks[:, :2] - matrix[:, 2]).T)
    x, y = np.clip(places.astype(int), 0, _SIDE_PX - 1)
    flat = face.pose.points[:, :2]
    far = [np.linalg.norm(flat - flat[index], axis=1) > cm for index, cm in _MOVING_PARTS_CM.items()]
    return Appearance(np.log(small[y, x] + 10), face.pose.points, np.logical_and.reduce(far))


class Acquaintance:
    """The ways in which one face has lately looked, as it turned and as the light changed."""

    def __init__(self) -> None:
        self._looks: deque[Appearance] = deque(maxlen=_KEPT_LOOKS)

    def likeness(self, appearance: Appearance) -> float:
        return max((appearance.likeness_to(look) for look in self._looks), default=0.0)

    def learn(self, appearance: Appearance) -> None:
        if self.likeness(appearance) < _NEW_LOOK:
            self._looks.append(appearance)
