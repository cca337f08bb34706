"""Works out which channels of a stream, live or recorded, are the gaze point, and in what unit."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Literal, NamedTuple

from gazebrowser.core.errors import InputError
from gazebrowser.core.wording import tr

if TYPE_CHECKING:
    from gazebrowser.recording.lsl_streams import Channel


Places = Mapping[str, tuple[float, float]]  # by eye: left, right, or both. NaN for one that is not seen.

_NOT_ON_SCREEN = {
    *("pupil", "position", "origin", "direction", "normal", "center", "centre", "3", "3d", "user", "head"),
    *("diameter", "per", "ppd", "resolution", "velocity", "axis", "cursor", "mouse", "target", "gyro"),
}
_HEAD_WORN_NAME = re.compile(r"neon.gaze|pupil.?(capture|labs|invisible|core)|glasses", re.I)
_HEAD_WORN_SYSTEM = re.compile(r"(world|scene|camera|eye\d?)(?![a-z])", re.I)
_VALIDITY = {"valid", "validity", "confidence", "conf"}
_EYES = {"left": "left", "l": "left", "right": "right", "r": "right"}
_SYNONYMS = {"v": "valid", "horizontal": "x", "vertical": "y"}
_FRACTIONS = ("norm", "frac", "rel", "prop")
_LEAST_CONFIDENCE = 0.3
_LOST = ((0, 0), (-1, -1))  # as some trackers send it
_FARTHEST_PX = 30_000  # EyeLink sends -32768, or 1e8, for a lost eye
_LARGEST_FRACTION = 3  # with no stated unit, larger values are pixels


class _Role(NamedTuple):
    """What one channel of a gaze stream holds."""

    eye: str
    part: Literal["x", "y", "validity"]
    rank: int  # among the channels of that eye and part; 0 is the best


class _Eye(NamedTuple):
    x: int
    y: int
    validity: int | None


def chosen_place(places: Places, eye: str = "both") -> tuple[float, float]:
    """Returns the place of that eye, if the tracker reports it.

    Otherwise it returns the tracker's own mix of both eyes, or the mean of the eyes that are seen.
    """
    if (own := places.get(eye, places.get("both"))) is not None:
        return own
    seen = [place for place in places.values() if math.isfinite(sum(place))] or [(math.nan, math.nan)]
    return sum(x for x, _ in seen) / len(seen), sum(y for _, y in seen) / len(seen)


class GazeChannels:
    """Turns a stream's rows into points on the screen. Raises InputError for a stream that holds none."""

    def __init__(self, channels: Sequence[Channel], name: str = "") -> None:
        self._eyes = _find_eyes(channels)
        self.remark = ""
        if not self._eyes and _may_start_with_gaze(channels):
            self._eyes = {"both": _Eye(0, 1, None)}
            if len(channels) > 2:
                self.remark = tr(
                    "{name} has no channels called x and y, so its first two channels are used.", name=name
                )
        across = [channels[eye.x] for eye in self._eyes.values()]
        if _HEAD_WORN_NAME.search(name) or any(_HEAD_WORN_SYSTEM.match(c.coordinate_system) for c in across):
            raise InputError(
                tr(
                    "{name} comes from eye-tracking glasses, which cannot point at the screen. Use a tracker that is mounted on the screen.",
                    name=name,
                )
            )
        if not across:
            raise InputError(tr("The gaze stream needs an x and a y channel."))
        unit = across[0].unit.lower()
        self._pixels: bool | None = None
        if unit.startswith(("pix", "px", *_FRACTIONS)):
            self._pixels = unit.startswith(("pix", "px"))
        elif unit.startswith(("deg", "rad", "mm", "milli", "met")):
            raise InputError(
                tr("The gaze stream is in {unit}. It must be in pixels, or from 0 to 1.", unit=unit)
            )

    def point(self, values: Sequence[float], screen_px: tuple[float, float]) -> tuple[float, float]:
        """Returns the gaze of both eyes in pixels, or NaN if neither is seen."""
        return chosen_place(self.places(values, screen_px))

    def places(self, values: Sequence[float], screen_px: tuple[float, float]) -> Places:
        """Returns each eye's place in pixels, for one row of the stream."""
        return {name: self._place(eye, values, screen_px) for name, eye in self._eyes.items()}

    def _place(
        self, eye: _Eye, values: Sequence[float], screen_px: tuple[float, float]
    ) -> tuple[float, float]:
        x, y = values[eye.x], values[eye.y]
        doubted = eye.validity is not None and not values[eye.validity] >= _LEAST_CONFIDENCE
        if doubted or not abs(x) + abs(y) < _FARTHEST_PX or (x, y) in _LOST:
            return math.nan, math.nan
        pixels = self._pixels if self._pixels is not None else max(abs(x), abs(y)) > _LARGEST_FRACTION
        return (x, y) if pixels else (x * screen_px[0], y * screen_px[1])


def _words(text: str) -> list[str]:
    text = re.sub(r"^([LRBF])POG_?([XYV]|VALID)$", r"\1 pog \2", text, flags=re.IGNORECASE)
    text = re.sub(r"^([lr])([xy])$|^(gaze|screen|left|right)([xy])$", r"\1\3 \2\4", text, flags=re.IGNORECASE)
    words = [word.lower() for word in re.findall(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+d?", text)]
    return [_SYNONYMS.get(word, word) for word in words]


def _role(channel: Channel) -> _Role | None:
    """Returns what the channel holds, or None if it is no part of the gaze point."""
    kind = _words(channel.type)
    words = _words(channel.label)
    eye = _EYES.get(channel.eye.lower()) or next((_EYES[word] for word in words if word in _EYES), "both")
    if kind in (["screen", "x"], ["screen", "y"]):
        return _Role(eye, "x" if kind[1] == "x" else "y", 0)
    rank = 2 if words[:2] == ["f", "pog"] else 1  # Gazepoint's fixation stands still between fixations
    if "pupil" not in words and _VALIDITY & {*kind, *words} and "origin" not in words:
        return _Role(eye, "validity", rank)
    if _NOT_ON_SCREEN & {*kind, *words}:
        return None
    if "area" in words and words[-1] in ("0", "1"):  # Tobii's left_gaze_point_on_display_area_0
        return _Role(eye, "x" if words[-1] == "0" else "y", rank)
    for word in (*words, *kind):
        if word == "x":
            return _Role(eye, "x", rank)
        if word == "y":
            return _Role(eye, "y", rank)
    return None


def _find_eyes(channels: Sequence[Channel]) -> dict[str, _Eye]:
    roles = [(index, role) for index, role in enumerate(map(_role, channels)) if role]
    places: dict[tuple[str, str], int] = {}
    for index, (eye, part, _) in sorted(roles, key=lambda pair: pair[1].rank):
        places.setdefault((eye, part), index)
    return {
        eye: _Eye(
            places[eye, "x"],
            places[eye, "y"],
            places.get((eye, "validity"), places.get(("both", "validity"))),
        )
        for eye in ("both", "left", "right")
        if (eye, "x") in places and (eye, "y") in places
    }


def _may_start_with_gaze(channels: Sequence[Channel]) -> bool:
    """Whether nothing speaks against taking the first two channels for x and y."""
    words = {word for channel in channels[:2] for word in _words(f"{channel.label} {channel.type}")}
    other = words & {*_NOT_ON_SCREEN, *_VALIDITY, "time", "timestamp", "blink"}
    half_named = any(role and role.part != "validity" for role in map(_role, channels))
    return len(channels) >= 2 and not other and not half_named
