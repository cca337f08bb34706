"""Stores what has been learned of how often the person's commands are right."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np

from gazebrowser.core.json_data import typed
from gazebrowser.features.imagery.rules.reliability import PROFILE_COUNT, Reliability
from gazebrowser.profile.documents import Documents

_NAME = "command-accuracy.json"
_VERSION = 1


class Measured(NamedTuple):
    """The reliability of one source of commands."""

    calibration: str  # tells the calibration that it was measured with from any other
    reliability: Reliability


def load_measured(documents: Documents) -> dict[str, Measured]:
    return documents.load(_NAME, _VERSION, _parse) or {}


def save_measured(documents: Documents, by_source: dict[str, Measured]) -> None:
    sources = {
        source: {
            "calibration": calibration,
            "weights": [float(f"{weight:.4g}") for weight in reliability.weights],
            "usual_confidence": reliability.usual_confidence,
            "command_s": reliability.command_s,
        }
        for source, (calibration, reliability) in by_source.items()
    }
    documents.save(_NAME, _VERSION, {"sources": sources})


def _parse(content: dict[str, Any]) -> dict[str, Measured]:
    return {source: _measured_from(fields) for source, fields in content["sources"].items()}


def _measured_from(fields: dict[str, Any]) -> Measured:
    weights = np.array(fields["weights"], float)
    if weights.shape != (PROFILE_COUNT,) or not (weights >= 0).all() or not 0 < weights.sum() < math.inf:
        raise ValueError("its weights are not probabilities")
    reliability = Reliability(weights)
    reliability.command_s = float(fields["command_s"])
    if fields["usual_confidence"] is not None:
        reliability.usual_confidence = float(fields["usual_confidence"])
    if not (0 < reliability.command_s < math.inf and 0 <= (reliability.usual_confidence or 0) <= 1):
        raise ValueError("its time or its confidence is out of range")
    return Measured(typed(str, fields["calibration"]), reliability)
