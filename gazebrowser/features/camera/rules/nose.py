"""Follows the nose more steadily than its landmarks do, which shake and are dragged by the lips."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from gazebrowser.features.camera.rules.canonical import Points
from gazebrowser.features.camera.rules.face_model import Crop, Face

_LANDMARKS = (1, 4, 5, 6, 19, 44, 45, 51, 195, 197, 220, 274, 275, 281, 440)
_PATCH_CM = 3.2
_PATCH_PX = 32
_PULL_S = 1.0  # the time in which the landmarks take back the drift of the optical flow
_MOST_DISAGREEMENT_CM = 0.6
_ITERATIONS = 4
_SETTLED_PX = 0.01


class Nose:
    """Joins the optical flow of a patch on the nose (Lucas and Kanade 1981) to the nose's landmarks."""

    def __init__(self) -> None:
        self._place: Points | None = None
        self._marked = np.zeros(2)
        self._patch = np.zeros((_PATCH_PX, _PATCH_PX))
        self._side = 1.0

    def forget(self) -> None:
        self._place = None

    def follow(self, picture: Image.Image, face: Face, step_s: float) -> Points:
        """Returns the nose's place in the picture, in pixels."""
        marked = face.landmarks[_LANDMARKS, :2].mean(axis=0)
        place = marked
        if self._place is not None:
            flowed = self._flow(picture, self._place + marked - self._marked)
            if np.linalg.norm(flowed - marked) < _MOST_DISAGREEMENT_CM * face.pose.px_per_cm:
                place = flowed + (marked - flowed) * (1 - math.exp(-step_s / _PULL_S))
        self._place = place
        self._marked = marked
        self._side = _PATCH_CM * face.pose.px_per_cm
        self._patch = self._cut(picture, place)
        return np.asarray(place)

    def _flow(self, picture: Image.Image, guess: Points) -> Points:
        """Returns where the last picture's patch lies in this one."""
        down, across = np.gradient(self._patch)
        slopes = np.column_stack([across.ravel(), down.ravel()])
        slopes -= slopes.mean(axis=0)  # so that a change of brightness is no movement
        solver = np.linalg.pinv(slopes)
        for _ in range(_ITERATIONS):
            shift = solver @ (self._cut(picture, guess) - self._patch).ravel()
            guess = guess - shift * self._side / _PATCH_PX
            if np.abs(shift).max() < _SETTLED_PX:
                break
        return guess

    def _cut(self, picture: Image.Image, centre: Points) -> NDArray[np.float64]:
        """Cuts the patch out at twice its size and averages that, which lessens the camera's noise."""
        large = Crop(centre[0], centre[1], self._side).cut_from(picture, 2 * _PATCH_PX)
        patch = np.asarray(large, float).reshape(_PATCH_PX, 2, _PATCH_PX, 2, 3).mean(axis=(1, 3, 4))
        return np.asarray(patch / (patch.mean() + 1))
