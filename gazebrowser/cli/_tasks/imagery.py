"""Trains and evaluates the motor imagery decoders."""

from __future__ import annotations

from pathlib import Path

from gazebrowser.cli._tasks import Figures
from gazebrowser.decoding.imagery import evaluation, tasks, training
from gazebrowser.features.imagery.stored.models import ImageryStore
from gazebrowser.recording.cued import imagery_run
from gazebrowser.recording.reader import read_recording

METHODS = tasks.METHODS


def train(file: Path, profile_folder: Path, method: str | None) -> Figures:
    model = training.train([imagery_run(read_recording(file))], method or METHODS[0])
    figures = evaluation.Evaluation(model.score, model.method, model.tasks, model.muscle).figures()
    path = ImageryStore(profile_folder).save(model)
    figures = dict(_warned({"model": path, "channels": " ".join(model.decoder.channels), **figures}))
    if not model.score.above_chance:
        chance = "It was stored, but does no better than chance. Check the cues and the electrodes."
        figures["warning"] = f"{chance} {figures.get('warning', '')}".strip()
    return figures


def evaluate(file: Path, training_file: Path | None, method: str) -> Figures:
    run = imagery_run(read_recording(file))
    known = imagery_run(read_recording(training_file)) if training_file else None
    return _warned(evaluation.evaluate(run, known, method).figures())


def _warned(figures: dict[str, object]) -> Figures:
    if figures["muscle"]:
        figures["warning"] = "Muscle activity follows the tasks, and may pass for control. Keep still."
    return figures
