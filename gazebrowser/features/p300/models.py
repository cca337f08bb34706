"""The P300 model that fits the connected EEG. Get it with `app.part(P300Models)`."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from typing import TYPE_CHECKING

from gazebrowser.app.models import ModelCache, ModelKey
from gazebrowser.core.wording import tr, translatable
from gazebrowser.decoding.p300.examples import Examples
from gazebrowser.decoding.p300.learning import Learner, Memory
from gazebrowser.decoding.p300.model import P300Model
from gazebrowser.devices.eeg.simulated import SyntheticBrain
from gazebrowser.features.p300.outside import OutsideDecoder
from gazebrowser.features.p300.rules.spelling import CALIBRATION_WORD, CopySpelling
from gazebrowser.features.p300.rules.trial import Pace
from gazebrowser.features.p300.stored.models import (
    load_p300_memory,
    load_p300_model,
    relearn_and_save,
    save_p300_memory,
    save_p300_model,
)

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_READY_REPETITIONS = 10


class P300Models(ModelCache[P300Model]):
    """Keeps one model for each P300 method, and has the adaptive one learn in use."""

    absent = translatable("P300 is not calibrated yet.")

    def __init__(self, app: App) -> None:
        super().__init__(app)
        self._learner: tuple[P300Model, Learner | None] | None = None
        self._simulating: set[ModelKey] = set()

    @property
    def key(self) -> ModelKey:
        """The person's own model. Beside a laboratory's decoder it is the adaptive one, which serves for passwords."""
        is_classic = self._app.settings.text("p300.method") == "classic"
        return ModelKey(self._app.eeg.simulated, "classic" if is_classic else "adaptive")

    def stored(self) -> tuple[P300Model | None, str]:
        outside = self._app.part(OutsideDecoder).model
        return super().stored() if outside is None else (outside, "")

    @property
    def learner(self) -> Learner | None:
        """What improves the adaptive model in use.

        It is None if learning is off, or if the model came without the flashes that it was trained on.
        """
        model = self.fitting()[0]
        if model is None or model.method != "adaptive" or not self._app.settings.flag("p300.learn"):
            return None
        if self._learner is None or self._learner[0] is not model:
            memory = load_p300_memory(self._app.profile.folder, model, self.key.simulated)
            self._learner = model, memory and Learner(memory)
        return self._learner[1]

    @property
    def latest(self) -> P300Model | None:
        """The model with all that has been learned in use."""
        return learner.model if (learner := self.learner) else self.fitting()[0]

    def read(self, key: ModelKey) -> P300Model | None:
        return load_p300_model(self._app.profile.folder, key.method, key.simulated)

    def write(self, key: ModelKey, model: P300Model) -> None:
        save_p300_model(self._app.profile.folder, model, key.simulated)

    def misfit(self, model: P300Model) -> str:
        return model.misfit(self._app.eeg.channels, self._app.eeg.rate_hz)

    def adopt_all(self, models: Iterable[P300Model], simulated: bool, cued: Examples | None = None) -> None:
        """Stores the models and puts them to use. `cued` are the calibration flashes of the adaptive one."""
        for model in models:
            if cued is not None and model.method == "adaptive":
                memory = Memory(model, cued)
                self._learner = model, Learner(memory)
                save_p300_memory(self._app.profile.folder, model, memory, simulated)
            self.adopt(model, ModelKey(simulated, model.method))

    def learn(self) -> None:
        """Starts a training in the background, if one is due."""
        learner = self.learner
        model = self.fitting()[0]
        if learner and model and (memory := learner.next_training()):
            job = partial(relearn_and_save, memory, self._app.profile.folder, model, self.key.simulated)
            self._app.background.train(job, lambda result, _fault: self._take_training(learner, result))

    def _take_training(self, learner: Learner, result: Memory | None) -> None:
        before = learner.model
        learner.trained(result)
        self._app.events.emit(
            "relearned",
            None,
            task="p300",
            adopted=learner.model is not before,
            selections=len(learner.memory.used),
            separation=round(learner.model.separation, 4),
        )

    def prepare_simulation(self) -> None:
        """Makes a model for the simulated EEG, unless the person has calibrated it. It is not stored."""

        def take(model: P300Model | None, fault: str) -> None:
            if self._known[key][0] is None:
                self.put(key, model, fault)

        key = self.key
        if key.simulated and key not in self._simulating and self.stored()[0] is None:
            self._simulating.add(key)
            self._known[key] = None, tr("Getting ready…")
            self._app.background.train(partial(_simulated_model, key.method), take)


def _simulated_model(method: str) -> P300Model:
    """Trains a model on a calibration that the synthetic brain goes through at full speed."""
    from gazebrowser.decoding.p300.training import train

    spelling = CopySpelling(CALIBRATION_WORD, Pace(), _READY_REPETITIONS, seed=0)
    brain = SyntheticBrain(0, seed=0)
    now = 0.0
    while (wanted := spelling.wanted) is not None:
        if flash := spelling.next_flash(now):
            spelling.shown(flash, now)
            if flash.lit[wanted]:
                brain.respond(now)
        now += spelling.pace.period_s
        if chunk := brain.until(now):
            spelling.feed(chunk)
    return train(spelling.responses(), method)
