"""The imagery model that fits the connected EEG. Get it with `app.part(ImageryModels)`."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from gazebrowser.app.models import ModelCache, ModelKey
from gazebrowser.core.errors import InputError
from gazebrowser.core.samples import SignalChunk
from gazebrowser.core.wording import tr, translatable
from gazebrowser.features.imagery.rules.cued_trials import CuedTrial

# Those modules load scikit-learn, so they are imported only off the interface thread.
if TYPE_CHECKING:
    from gazebrowser.app.application import App
    from gazebrowser.decoding.imagery.model import ImageryModel


class ImageryModels(ModelCache["ImageryModel"]):
    """Keeps the imagery model, and trains a new one."""

    absent = translatable("Imagined movement is not calibrated yet.")
    while_loading = translatable("Your calibration is loading…")

    def __init__(self, app: App) -> None:
        super().__init__(app)
        app.settings.changed.add(self._setting_changed)

    def read(self, key: ModelKey) -> ImageryModel | None:
        return _load(self._app.profile.folder, key.simulated)

    def write(self, key: ModelKey, model: ImageryModel) -> None:
        from gazebrowser.features.imagery.stored.models import ImageryStore

        ImageryStore(self._app.profile.folder, key.simulated).save(model)

    def misfit(self, model: ImageryModel) -> str:
        return model.misfit(self._app.eeg.channels, self._app.eeg.rate_hz)

    def learn(
        self,
        chunks: Sequence[SignalChunk],
        trials: Sequence[CuedTrial],
        done: Callable[[ImageryModel | None], object],
    ) -> None:
        """Trains a model in the background, from these trials and the stored runs.

        A poor model does not replace the one in use.
        """
        app = self._app
        simulated = self._app.eeg.simulated
        method = app.settings.text("imagery.method")
        tasks = app.settings.text("imagery.tasks").split(",")

        def learned(model: ImageryModel | None, fault: str) -> None:
            if model is None:
                app.shell.notices.show_briefly(fault, "alert-outline")
            elif model.score.usable and simulated == self._app.eeg.simulated:
                self.adopt(model)
            done(model)

        alpha_hz = app.settings.number("imagery.alpha_hz")
        app.background.train(
            partial(_learn, app.profile.folder, simulated, chunks, trials, method, tasks, alpha_hz), learned
        )

    def _setting_changed(self, key: str) -> None:
        def tell(model: ImageryModel | None) -> None:
            if model is not None:
                accuracy = tr("Expected accuracy: {percent}%.", percent=round(100 * model.score.accuracy))
                self._app.shell.notices.show_briefly(f"{accuracy} {model.score.verdict()}")

        if key == "imagery.method" and self._known.get(self.key, [None])[0]:
            self.learn([], [], tell)


def _load(folder: Path, simulated: bool) -> ImageryModel | None:
    from gazebrowser.features.imagery.stored.models import ImageryStore

    model = ImageryStore(folder, simulated).load()
    if model is None and simulated:  # a newcomer can try at once
        from gazebrowser.features.imagery.simulation import simulated_model

        return simulated_model()
    return model


def _learn(
    folder: Path,
    simulated: bool,
    chunks: Sequence[SignalChunk],
    trials: Sequence[CuedTrial],
    method: str,
    tasks: Sequence[str],
    alpha_hz: float,
) -> ImageryModel:
    """Stores any new run, and trains on the recent runs that have the same channels and rate."""
    from gazebrowser.decoding.imagery.signal import Cue, Run
    from gazebrowser.decoding.imagery.tasks import REST
    from gazebrowser.decoding.imagery.training import train
    from gazebrowser.features.imagery.stored.models import ImageryStore

    store = ImageryStore(folder, simulated)
    runs = store.runs()
    if chunks:
        last = chunks[-1]
        chunks = [
            chunk for chunk in chunks if (chunk.channels, chunk.rate_hz) == (last.channels, last.rate_hz)
        ]
        times = np.concatenate([c.times for c in chunks])
        data = np.hstack([c.data for c in chunks])
        run = Run.of(times, data, last.channels, last.rate_hz, [Cue(*trial[:3]) for trial in trials])
        runs = [*runs[-3:], run]
        tasks = [trial.task for trial in trials]
        with suppress(InputError):  # a full disk must not cost the calibration too
            store.keep(run)
    if not runs:
        raise InputError(tr("Calibrate again to use this method."))
    alike = [run for run in runs if (run.channels, run.rate_hz) == (runs[-1].channels, runs[-1].rate_hz)]
    kept = [tuple(cue for cue in run.cues if cue.task in (*tasks, REST)) for run in alike]
    return train(
        [replace(run, cues=cues, alpha_hz=alpha_hz) for run, cues in zip(alike, kept, strict=True)], method
    )
