"""Keeps what was learned of a tracker's offset."""

import json

from gazebrowser.core.json_data import parse_json, typed
from gazebrowser.decoding.offsets import OffsetCorrection, OffsetSample
from gazebrowser.profile.database import Database


def parse_offset_samples(text: str) -> list[OffsetSample]:
    return [OffsetSample(*one) for one in typed(list[list[float]], parse_json(text))]


class GazeOffsets:
    """Stores the learned offset of each setup.

    `setup` names the source and the screen's geometry: an offset means nothing in another.
    """

    def __init__(self, database: Database) -> None:
        self._database = database

    def load(self, setup: str) -> OffsetCorrection:
        rows = self._database.read("SELECT lessons FROM gaze_lessons WHERE setup = ?", setup)
        try:
            return OffsetCorrection(offset for (text,) in rows for offset in parse_offset_samples(text))
        except (TypeError, ValueError):
            return OffsetCorrection(())

    def save(self, setup: str, correction: OffsetCorrection) -> None:
        samples = [[round(value, 2) for value in offset] for offset in correction.samples]
        self._database.write("INSERT OR REPLACE INTO gaze_lessons VALUES (?, ?)", setup, json.dumps(samples))
