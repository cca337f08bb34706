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
_KEPT_LOOKS = 40
_NEW_LOOK = 0.83  # a look that is less like all the kept ones is kept too
_SHAPE_WEIGHT_PER_CM = 0.7
ALIKE = 0.76


class Appearance(NamedTuple):
    """The shade at each landmark, and the face's shape."""

    shades: NDArray[np.float64]  # of unit length
    shape: Points

    def likeness_to(self, other: Appearance) -> float:
        """Returns 1 for the same picture, and about 0.5 for another person."""
        apart_cm = np.median(np.linalg.norm(self.shape - other.shape, axis=1))
        return float(self.shades @ other.shades - _SHAPE_WEIGHT_PER_CM * apart_cm)


def appearance_of(picture: Image.Image, face: Face) -> Appearance:
    small = np.asarray(face.crop.cut_from(picture, 2 * _SIDE_PX).convert("L").reduce(2), float)
    matrix = face.crop.matrix(_SIDE_PX)
    places = np.linalg.solve(matrix[:, :2], (face.landmarks[:, :2] - matrix[:, 2]).T)
    x, y = np.clip(places.astype(int), 0, _SIDE_PX - 1)
    shades = np.log(small[y, x] + 10)
    shades -= shades.mean()
    return Appearance(shades / (np.linalg.norm(shades) or 1), face.pose.points)


class Acquaintance:
    """The ways in which one face has lately looked, as it turned and as the light changed."""

    def __init__(self) -> None:
        self._looks: deque[Appearance] = deque(maxlen=_KEPT_LOOKS)

    def likeness(self, appearance: Appearance) -> float:
        return max((appearance.likeness_to(look) for look in self._looks), default=0.0)

    def learn(self, appearance: Appearance) -> None:
        if self.likeness(appearance) < _NEW_LOOK:
            self._looks.append(appearance)
