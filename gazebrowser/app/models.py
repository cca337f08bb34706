"""The one cache of trained models, for P300, imagery and error potentials."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, ClassVar, Generic, NamedTuple, TypeVar

from gazebrowser.core.errors import InputError
from gazebrowser.core.wording import tr

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_Model = TypeVar("_Model")


class ModelKey(NamedTuple):
    """Which stored model is meant. A model of the simulated EEG never replaces the person's own."""

    simulated: bool
    method: str = ""


class ModelCache(Generic[_Model]):
    """Reads each model of one decoder from the profile once.

    A subclass supplies `read`, `write` and `misfit`.
    """

    absent: ClassVar[str]  # the reason, where none is stored
    # The reason that is given meanwhile, if reading is slow and so is done in the background.
    while_loading: ClassVar[str] = ""

    def __init__(self, app: App) -> None:
        self._app = app
        self._known: dict[ModelKey, tuple[_Model | None, str]] = {}
        self._loading: set[ModelKey] = set()

    def read(self, key: ModelKey) -> _Model | None:
        raise NotImplementedError

    def write(self, key: ModelKey, model: _Model) -> None:
        raise NotImplementedError

    def misfit(self, model: _Model) -> str:
        """Why the model cannot read the connected EEG; empty if it can."""
        raise NotImplementedError

    @property
    def key(self) -> ModelKey:
        return ModelKey(self._app.eeg.simulated)

    @property
    def loading(self) -> bool:
        return self.stored()[0] is None and self.key in self._loading

    def stored(self) -> tuple[_Model | None, str]:
        """Returns the model and an empty string, or None and the reason why there is none."""
        key = self.key
        if key not in self._known and self.while_loading:
            self._known[key] = None, tr(self.while_loading)
            self._loading.add(key)
            self._app.background.run(partial(self.read, key), partial(self._loaded, key))
        elif key not in self._known:
            try:
                self.put(key, self.read(key))
            except InputError as error:
                self.put(key, None, str(error))
        return self._known[key]

    def fitting(self) -> tuple[_Model | None, str]:
        """Returns the model if it fits the connected EEG, or else None and the reason."""
        model, reason = self.stored()
        misfit = self.misfit(model) if model is not None and self._app.eeg.channels else ""
        return (None, misfit) if misfit else (model, reason)

    def adopt(self, model: _Model, key: ModelKey | None = None) -> None:
        """Stores the model; it serves this run even if saving fails."""
        self.put(key or self.key, model)
        try:
            self.write(key or self.key, model)
        except InputError as error:
            self._app.shell.notices.show_briefly(str(error), "alert-outline")

    def put(self, key: ModelKey, model: _Model | None, fault: str = "") -> None:
        """Puts a model, or the reason why there is none, into the cache without saving it."""
        if model is None:
            self._known[key] = None, fault or tr(self.absent)
        else:
            self._known[key] = model, ""
        self._app.shell.refresh()

    def _loaded(self, key: ModelKey, model: _Model | None, fault: str) -> None:
        self._loading.discard(key)
        if self._known[key][0] is None:
            self.put(key, model, fault)
