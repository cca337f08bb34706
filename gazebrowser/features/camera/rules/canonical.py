"""The canonical face of the face model, and the fit of a real face to it."""

from __future__ import annotations

import math
import struct
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Points = NDArray[np.float64]
_VARINT = 0
_BYTES = 2
_FLOAT = 5


class Pose(NamedTuple):
    """How a face lies in the picture. Right and down are those of the picture."""

    px_per_cm: float
    right_deg: float
    down_deg: float
    points: Points  # [landmarks, 3] in cm, with the turn taken out. The second axis points down.


class CanonicalFace:
    """Reads the model's geometry file, which is a protocol buffer."""

    def __init__(self, geometry: bytes) -> None:
        parts = list(_fields(geometry))
        mesh = next(value for number, value in parts if number == 1)
        values = [struct.unpack("<f", value)[0] for number, value in _fields(mesh) if number == 3]
        # The file's y points up and its z toward the camera. A picture's point down and away.
        vertices = np.array(values).reshape(-1, 5)[:, :3] * (1, -1, -1)
        weighted = [dict(_fields(value)) for number, value in parts if number == 2]
        self._indices = [int.from_bytes(one.get(1, b""), "little") for one in weighted]
        weights = np.array([struct.unpack("<f", one[2])[0] for one in weighted])
        self._weights = weights / weights.sum()
        self._centre = self._weights @ vertices[self._indices]
        self._rigid = vertices[self._indices] - self._centre

    def fit(self, landmarks: Points) -> Pose:
        """Finds the rotation and scale that best lay the canonical face onto the landmarks (Umeyama 1991)."""
        centre = self._weights @ landmarks[self._indices]
        seen = landmarks[self._indices] - centre
        left, sizes, right = np.linalg.svd((seen * self._weights[:, None]).T @ self._rigid)
        signs = np.array([1, 1, np.sign(np.linalg.det(left @ right))])
        rotation = (left * signs) @ right
        scale = float(sizes @ signs / (self._weights @ (self._rigid**2).sum(axis=1)))
        x, y, z = rotation @ (0, 0, -1)  # where the nose points
        return Pose(
            scale,
            math.degrees(math.atan2(x, -z)),
            math.degrees(math.atan2(y, math.hypot(x, z))),
            (landmarks - centre) @ rotation / scale + self._centre,
        )


def _fields(message: bytes) -> Iterator[tuple[int, bytes]]:
    """Yields each field's number and its bytes. A whole number is given with its lowest byte first."""
    at = 0
    while at < len(message):
        key, at = _varint(message, at)
        if key & 7 == _VARINT:
            value, at = _varint(message, at)
            yield key >> 3, value.to_bytes(8, "little")
            continue
        if key & 7 == _BYTES:
            length, at = _varint(message, at)
        else:
            length = 4 if key & 7 == _FLOAT else 8
        yield key >> 3, message[at : at + length]
        at += length


def _varint(message: bytes, at: int) -> tuple[int, int]:
    """Returns the number that starts at `at`, and the place after it."""
    value = 0
    shift = 0
    while True:
        byte = message[at]
        at += 1
        value |= (byte & 0x7F) << shift
        shift += 7
        if byte < 0x80:
            return value, at
