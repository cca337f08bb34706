"""Trains and evaluates the P300 decoders."""

from __future__ import annotations

import math
from pathlib import Path

from gazebrowser.cli._tasks import Figures
from gazebrowser.decoding.p300 import model, training
from gazebrowser.decoding.p300.examples import examples_of
from gazebrowser.decoding.p300.learning import Memory, recent_flashes
from gazebrowser.features.p300.stored.models import save_p300_memory, save_p300_model
from gazebrowser.recording.p300_responses import read_responses

METHODS = model.METHODS


def train(file: Path, profile_folder: Path, method: str | None) -> Figures:
    responses = read_responses(file)
    models = [training.train(responses, name) for name in ([method] if method else METHODS)]
    figures: dict[str, object] = {"channels": " ".join(models[0].channels)}
    for one in models:
        figures[f"{one.method}_model"] = save_p300_model(profile_folder, one)
        if one.method == "adaptive":
            save_p300_memory(profile_folder, one, Memory(one, recent_flashes(examples_of(one, responses))))
        figures[f"{one.method}_expected_accuracy"] = None if math.isnan(one.accuracy) else one.accuracy
    if poor := [one.method for one in models if not training.beats_chance(one, responses)]:
        figures["warning"] = (
            f"It was stored, but does no better than chance ({', '.join(poor)}). "
            "Check the markers and the electrodes, and record again."
        )
    elif not models[0].usable:
        figures["warning"] = "Control would be too poor. Check the electrodes and record again."
    return figures


def evaluate(file: Path, training_file: Path | None, method: str, letters: int | None = None) -> Figures:
    from gazebrowser.decoding.p300 import evaluation

    responses = read_responses(file)
    parts = (read_responses(training_file), responses) if training_file else evaluation.split(responses)
    return evaluation.evaluate(*parts, method, letters)
