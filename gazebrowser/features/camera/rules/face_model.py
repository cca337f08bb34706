"""Runs Google's face landmarker: a detector that finds faces, and a mesh that gives 478 landmarks of one."""

from __future__ import annotations

import math
import zipfile
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from gazebrowser.features.camera.rules.canonical import CanonicalFace, Points, Pose

_DETECTOR_PX = 128
_MESH_PX = 256
_MARGIN = 1.5  # a crop's side, in lengths of the face
_EYE_CORNERS = (33, 263)
_MOST_FACES = 3


class Crop(NamedTuple):
    """A turned square of the picture, in pixels, that holds one face."""

    x: float  # of its centre
    y: float
    side: float
    angle: float = 0.0  # in radians

    def offset_from(self, other: Crop) -> float:
        """Returns the distance between the centres, in sides of `other`."""
        return math.hypot(self.x - other.x, self.y - other.y) / other.side

    def matrix(self, side_px: int) -> NDArray[np.float64]:
        """Returns the [2, 3] matrix that maps the pixels of the cut-out square to those of the picture."""
        cosine = math.cos(self.angle)
        sine = math.sin(self.angle)
        turn = np.array([[cosine, -sine], [sine, cosine]]) * self.side / side_px
        return np.column_stack([turn, (self.x, self.y) - turn @ (side_px / 2, side_px / 2)])

    def cut_from(self, picture: Image.Image, side_px: int) -> Image.Image:
        numbers = self.matrix(side_px).ravel().tolist()
        return picture.transform(
            (side_px, side_px), Image.Transform.AFFINE, numbers, Image.Resampling.BILINEAR
        )


class Face(NamedTuple):
    """One face in one picture."""

    landmarks: Points  # [478, 3], in the picture's pixels
    pose: Pose
    crop: Crop  # where to look for it in the next picture


class FaceModel:
    """Loads the model's file. It runs on one thread."""

    def __init__(self, path: Path) -> None:
        with zipfile.ZipFile(path) as archive:
            self._detector = _Network(archive.read("face_detector.tflite"))
            self._mesh = _Network(archive.read("face_landmarks_detector.tflite"))
            self._canonical = CanonicalFace(archive.read("geometry_pipeline_metadata_landmarks.binarypb"))
        self._anchors = np.concatenate([_anchors(16, 2), _anchors(8, 6)])

    def detect(self, picture: Image.Image) -> list[Crop]:
        """Returns a crop for each face in the picture, the surest first."""
        scale = max(picture.size) / _DETECTOR_PX
        size = (max(1, round(picture.width / scale)), max(1, round(picture.height / scale)))
        square = Image.new("RGB", (_DETECTOR_PX, _DETECTOR_PX))
        square.paste(picture.resize(size, Image.Resampling.BILINEAR, reducing_gap=2))
        boxes, logits = self._detector.run(np.asarray(square, np.float32) / 127.5 - 1)
        logits = logits.ravel()
        crops: list[Crop] = []
        for index in sorted(np.flatnonzero(logits > 0), key=lambda one: -logits[one]):
            box = boxes[0, index].astype(float)
            x, y = scale * (self._anchors[index] + box[:2])
            angle = math.atan2(box[7] - box[5], box[6] - box[4])
            crop = Crop(x, y, _MARGIN * scale * max(box[2], box[3]), angle)
            if crop.side > 1 and all(crop.offset_from(other) > 0.35 for other in crops):
                crops.append(crop)
        return crops[:_MOST_FACES]

    def face_in(self, picture: Image.Image, crop: Crop) -> Face | None:
        """Returns the face that the crop holds, or None if it holds none."""
        points, presence, _ = self._mesh.run(np.asarray(crop.cut_from(picture, _MESH_PX), np.float32) / 255)
        if presence.item() < 0:
            return None
        points = points.reshape(-1, 3).astype(float)
        matrix = crop.matrix(_MESH_PX)
        flat = points[:, :2] @ matrix[:, :2].T + matrix[:, 2]
        landmarks = np.column_stack([flat, points[:, 2] * crop.side / _MESH_PX])
        return Face(landmarks, self._canonical.fit(landmarks), _crop_around(flat))

    def settled_face_in(self, picture: Image.Image, crop: Crop) -> Face | None:
        """Does the same for a detector's crop, which is rough, so the mesh is run again on its own result."""
        face = self.face_in(picture, crop)
        return face and self.face_in(picture, face.crop)


class _Network:
    def __init__(self, content: bytes) -> None:
        from ai_edge_litert.interpreter import Interpreter

        self._interpreter = Interpreter(model_content=content, num_threads=1)
        self._interpreter.allocate_tensors()
        self._input = self._interpreter.get_input_details()[0]["index"]
        self._outputs = [one["index"] for one in self._interpreter.get_output_details()]

    def run(self, pixels: NDArray[Any]) -> list[NDArray[np.float32]]:
        self._interpreter.set_tensor(self._input, pixels[None])
        self._interpreter.invoke()
        return [self._interpreter.get_tensor(index) for index in self._outputs]


def _anchors(cells: int, repeats: int) -> Points:
    """Returns the centres of a grid's cells in the detector's pixels, row by row, each several times."""
    centres = (np.arange(cells) + 0.5) * _DETECTOR_PX / cells
    return np.repeat(np.array([(x, y) for y in centres for x in centres]), repeats, axis=0)


def _crop_around(points: Points) -> Crop:
    across, down = points[_EYE_CORNERS[1]] - points[_EYE_CORNERS[0]]
    low = points.min(axis=0)
    high = points.max(axis=0)
    x, y = (low + high) / 2
    return Crop(float(x), float(y), _MARGIN * float(max(high - low)), math.atan2(down, across))
