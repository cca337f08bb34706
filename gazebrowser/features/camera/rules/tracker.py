"""Follows one person's face from picture to picture, and lets no visitor's face take its place."""

from __future__ import annotations

import math

import numpy as np
from PIL import Image, ImageStat

from gazebrowser.features.camera.rules.face_model import Crop, Face, FaceModel
from gazebrowser.features.camera.rules.likeness import ALIKE, Acquaintance, Appearance, appearance_of
from gazebrowser.features.camera.rules.nose import Nose
from gazebrowser.features.camera.rules.sighting import Absence, Expression, Head, Sighting

_SEARCH_EVERY_S = 0.2
_LEARN_EVERY_S = 0.5
_DARK = 30  # of 255
_SAME_PLACE = 0.35  # in sides of the crop
_SAME_SIZE = 1.35
_ALIKE_AT_THE_SAME_PLACE = 0.66
# A mask, or other light, makes a stranger of the person. So a face that stays while theirs is gone is taken at last.
SAME_PLACE_PATIENCE_S = 15.0
ELSEWHERE_PATIENCE_S = 45.0
_STRANGER_GAP_S = 3.0
_BROWS = (66, 105, 107, 296, 334, 336)
_EYE_CORNERS = (33, 133, 362, 263)
_RIGHT_EYE = ((33, 133), (160, 144), (159, 145), (158, 153))  # its corners, and three pairs across the lids
_LEFT_EYE = ((362, 263), (385, 380), (386, 374), (387, 373))


def expression_of(face: Face) -> Expression:
    points = face.pose.points[:, :2]

    def apart(first: int, second: int) -> float:
        return math.dist(points[first], points[second])

    def openness(eye: tuple[tuple[int, int], ...]) -> float:
        corners, *lids = eye
        return sum(apart(*pair) for pair in lids) / len(lids) / apart(*corners)

    brows_cm = float(points[_EYE_CORNERS, 1].mean() - points[_BROWS, 1].mean())
    return Expression(brows_cm, apart(13, 14), apart(61, 291), openness(_RIGHT_EYE), openness(_LEFT_EYE))


class FaceTracker:
    """Turns pictures into sightings. It takes time as an argument."""

    def __init__(self, model: FaceModel) -> None:
        self.face: Face | None = None
        self._model = model
        self._nose = Nose()
        self._person = Acquaintance()
        self._last_crop: Crop | None = None  # None until there is a person
        self._last_look: Appearance | None = None
        self._absence: Absence = "no_face"
        self._seen_at = -math.inf
        self._searched_at = -math.inf
        self._learned_at = -math.inf
        self._stranger_since = math.inf
        self._stranger_seen_at = -math.inf
        self._nose_px = np.zeros(2)
        self._nose_cm = np.zeros(2)
        self._px_per_cm = 0.0

    def forget_person(self) -> None:
        """Takes whoever is largest and nearest to the middle of the next picture for the person."""
        self.face = None
        self._last_crop = None
        self._person = Acquaintance()
        self._searched_at = -math.inf

    def see(self, picture: Image.Image, now: float) -> Sighting:
        self.face = self._followed(picture) or self._found(picture, now)
        if self.face is None:
            return Sighting(now, self._absence)
        if self._last_look is not None and now - self._learned_at >= _LEARN_EVERY_S:
            self._learned_at = now
            self._person.learn(self._last_look)
        head = self._head_of(picture, self.face, now - self._seen_at)
        self._last_crop = self.face.crop
        self._seen_at = now
        self._stranger_seen_at = -math.inf
        self._absence = "no_face"
        return Sighting(now, "", head, expression_of(self.face))

    def _followed(self, picture: Image.Image) -> Face | None:
        """Returns the face that lies where it was, unless another has come in front of it."""
        face = self.face and self._model.face_in(picture, self.face.crop)
        if face is None or self._last_look is None:
            return None
        look = appearance_of(picture, face)
        if look.likeness_to(self._last_look) < _ALIKE_AT_THE_SAME_PLACE:
            return None
        self._last_look = look
        return face

    def _found(self, picture: Image.Image, now: float) -> Face | None:
        """Searches the whole picture, but only a few times a second, since that may go on all night."""
        if self.face is None and now - self._searched_at < _SEARCH_EVERY_S:
            return None
        self._searched_at = now
        self._nose.forget()
        crops = self._model.detect(picture)
        faces = list(filter(None, (self._model.settled_face_in(picture, crop) for crop in crops)))
        if not faces:
            is_dark = ImageStat.Stat(picture.reduce(8).convert("L")).mean[0] < _DARK
            self._absence = "dark" if is_dark else "no_face"
            return None
        face = self._person_among(faces, picture, now)
        if face is None:
            self._absence = "stranger"
        else:
            self._last_look = appearance_of(picture, face)
        return face

    def _person_among(self, faces: list[Face], picture: Image.Image, now: float) -> Face | None:
        last = self._last_crop
        if last is None:
            middle = Crop(picture.width / 2, picture.height / 2, picture.width)
            return max(faces, key=lambda face: face.crop.side * (1 - 1.5 * face.crop.offset_from(middle)))

        def lead(face: Face) -> float:
            needed = _ALIKE_AT_THE_SAME_PLACE if _is_at(face.crop, last) else ALIKE
            return self._person.likeness(appearance_of(picture, face)) - needed

        likest = max(faces, key=lead)
        if lead(likest) >= 0:
            return likest
        if now - self._stranger_seen_at > _STRANGER_GAP_S:
            self._stranger_since = now
        self._stranger_seen_at = now
        nearest = min(faces, key=lambda face: face.crop.offset_from(last))
        patience_s = SAME_PLACE_PATIENCE_S if _is_at(nearest.crop, last) else ELSEWHERE_PATIENCE_S
        return nearest if now - self._stranger_since >= patience_s else None

    def _head_of(self, picture: Image.Image, face: Face, step_s: float) -> Head:
        """Adds up the nose's steps, each at the present scale, so that a shaking scale moves nothing."""
        pose = face.pose
        nose_px = self._nose.follow(picture, face, step_s)
        self._px_per_cm += (pose.px_per_cm - self._px_per_cm) * (1 - math.exp(-max(step_s, 0.0) / 2))
        self._nose_cm = self._nose_cm + (nose_px - self._nose_px) / self._px_per_cm
        self._nose_px = nose_px
        x, y = self._nose_cm.tolist()
        return Head(-x, y, -pose.right_deg, pose.down_deg, pose.px_per_cm / picture.width)


def _is_at(crop: Crop, last: Crop) -> bool:
    return crop.offset_from(last) < _SAME_PLACE and 1 / _SAME_SIZE < crop.side / last.side < _SAME_SIZE
