"""Adds and removes models while the browser goes on."""

from __future__ import annotations

import logging
from collections.abc import Callable
from concurrent.futures import CancelledError, Future
from pathlib import Path
from typing import TYPE_CHECKING

from PyQt6.QtCore import QTimer

from gazebrowser.core.errors import InputError
from gazebrowser.core.jobs import start_job
from gazebrowser.core.wording import tr
from gazebrowser.devices.piper_worker import speaks
from gazebrowser.devices.speech import PIPER
from gazebrowser.features.models.stored.download import add_model, add_own_voice
from gazebrowser.features.talk.install import talker_of
from gazebrowser.profile.model_catalogue import ModelOffer
from gazebrowser.profile.model_store import StoredModel, remove_model

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_POLL_MS = 200
_log = logging.getLogger(__name__)


class ModelManager:
    """Adds one model at a time, on a thread. Unlike a background job, a download has no time limit."""

    def __init__(self, app: App) -> None:
        self.adding = ""  # the model's name
        self.percent = 0
        self.faults: dict[str, str] = {}  # why a model's last addition failed
        self._shell = app.shell
        self._speech = app.part(talker_of).speech
        self._job: Future[StoredModel] | None = None
        self._stopped = False
        self._timer = QTimer(app.window)
        self._timer.timeout.connect(self._poll)
        app.closing.add(self.stop)

    def add(self, offer: ModelOffer, source: Path | None = None) -> None:
        """Downloads a model, or copies it from the folder `source`."""
        self._start(offer.name, lambda: add_model(offer, source, self._progress))

    def add_voice(self, source: Path) -> None:
        self._start(source.name, lambda: add_own_voice(source, speaks))

    def stop(self) -> None:
        """Cancels the addition that is under way."""
        self._stopped = True

    def remove(self, model: StoredModel) -> None:
        self._release(model)  # Windows removes no file that is open
        if self._shell.settings.text("speech.voice") == PIPER + model.name:
            self._shell.settings.set("speech.voice", "")
        try:
            remove_model(model.name)
        except InputError as error:
            self._shell.notices.show_briefly(str(error), "alert-outline")

    def _release(self, model: StoredModel) -> None:
        if model.kind == "voice":
            self._speech.drop_piper()
        elif model.kind == "words":
            self._shell.writing.stop_model()

    def _start(self, name: str, work: Callable[[], StoredModel]) -> None:
        if not self.adding:
            self.adding = name
            self.percent = 0
            self._stopped = False
            self.faults.pop(name, None)
            self._job = start_job(work, "model")
            self._timer.start(_POLL_MS)

    def _progress(self, share: float) -> None:
        if self._stopped:
            raise CancelledError
        self.percent = int(100 * share)

    def _poll(self) -> None:
        assert self._job is not None
        self._shell.refresh()
        if not self._job.done():
            return
        self._timer.stop()
        name = self.adding
        self.adding = ""
        error = self._job.exception()
        if error is None:
            self._use(self._job.result())
        elif not isinstance(error, CancelledError):
            self.faults[name] = str(error)
            if not isinstance(error, InputError):
                _log.warning("A model could not be added", exc_info=error)
                self.faults[name] = tr("A background task failed ({reason}).", reason=type(error).__name__)
            self._shell.notices.show_briefly(self.faults[name], "alert-outline")

    def _use(self, model: StoredModel) -> None:
        self._release(model)
        if model.kind == "voice" and self._shell.settings.text("language") in model.languages:
            self._shell.settings.set("speech.voice", PIPER + model.name)
        self._shell.notices.show_briefly(tr("{name} is ready.", name=model.title), "check")
