"""Trains and evaluates the detector of error potentials."""

from __future__ import annotations

from pathlib import Path

from gazebrowser.cli._tasks import Figures
from gazebrowser.core.errors import InputError
from gazebrowser.decoding.errp import detector
from gazebrowser.features.errp.stored.models import ErrpStore
from gazebrowser.recording.cued import errp_epochs
from gazebrowser.recording.reader import read_recording

METHODS = ("xdawn",)
_TRAINING_RUNS = 3


def train(file: Path, profile_folder: Path, method: str | None) -> Figures:
    epochs = errp_epochs(read_recording(file))
    trained = detector.train(epochs)
    path = ErrpStore(profile_folder).save(trained)
    rates = trained.rates
    figures = {"model": path, "auc": trained.auc, **rates._asdict(), "allowed": rates.gain}
    if not rates.gain:
        figures["warning"] = "Its offers would cost more than they save, so it cannot be turned on."
    errors = int(epochs.wrong.sum())
    count = len(epochs.wrong)
    # Two standard errors of the AUC under chance, as in the Mann-Whitney test.
    standard_error = ((count + 1) / (12 * errors * (count - errors))) ** 0.5
    if trained.auc - 0.5 < 2 * standard_error:
        figures["warning"] = (
            f"It was stored, but does no better than chance. {figures.get('warning', '')}".strip()
        )
    return figures


def evaluate(file: Path, training_file: Path | None, method: str) -> Figures:
    epochs = errp_epochs(read_recording(file))
    if training_file is not None:
        return detector.evaluate(errp_epochs(read_recording(training_file)), epochs)
    early = epochs.runs < _TRAINING_RUNS
    if early.all():
        raise InputError(f"{file.name} has no run after the first three. Give another file with --train.")
    return detector.evaluate(epochs.where(early), epochs.where(~early))
