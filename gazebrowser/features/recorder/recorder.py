"""Records everything to one XDF file. Get it with `app.part(Recorder)`."""

from __future__ import annotations

import logging
from collections.abc import Callable
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING

from PyQt6.QtCore import QTimer

from gazebrowser.core.hook import Hook
from gazebrowser.core.wording import tr
from gazebrowser.features.recorder.page_events import PageEvents

if TYPE_CHECKING:
    from gazebrowser.app.application import App
    from gazebrowser.features.recorder.recording import Recording

_WATCH_MS = 250


class Recorder:
    """Starts and stops a recording, and feeds it all streams."""

    def __init__(self, app: App) -> None:
        self.changed: Hook[[]] = Hook()  # it has started, stopped or failed
        self.wanted: Path | None = None  # the name asked for, while recording
        self._app = app
        self._recording: Recording | None = None
        self._timer = QTimer(app.window)
        self._timer.timeout.connect(self._watch)
        app.closing.add(self.stop)

    @property
    def path(self) -> Path | None:
        """The file being written, if any."""
        return self._recording.writer.path if self._recording else None

    def start(self, path: Path | None = None) -> Path | None:
        """Starts a recording, and ends a running one first.

        Returns the file, which is numbered if `path` exists. If it cannot be made, this returns None and a
        notice says why.
        """
        from gazebrowser.features.recorder.recording import Recording  # most runs record nothing

        self.stop()
        app = self._app
        notices = self._app.shell.notices
        path = path or app.profile.folder / "recordings" / f"{datetime.now():%Y-%m-%d %H.%M.%S}.xdf"
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            self._recording = Recording(app, path)
        except OSError as error:
            self._tell_fault(error)
            return None
        self.wanted = path
        notices.clear("recording_fault")
        notices.show_badge("recording", tr("Recording"), "record-circle")
        self._timer.start(_WATCH_MS)
        if app.scene.screen:
            app.announce_scene()
        app.part(PageEvents).repeat()
        self.changed()
        return self.path

    def stop(self) -> Path | None:
        """Ends the recording.

        Returns the finished file, which can be read at once, or None if none was running.
        """
        recording = self._recording
        self._recording = None
        self.wanted = None
        if recording is None:
            return None
        self._timer.stop()
        recording.close()
        self._app.shell.notices.clear("recording")
        if recording.writer.fault:
            self._tell_fault(recording.writer.fault)
        self.changed()
        return recording.writer.path

    def picture_store(self) -> Callable[[str, float], None]:
        """Returns a function that adds a JPEG in Base64, with its time, to the running recording from any thread."""
        assert self._recording is not None
        return self._recording.picture_store()

    def _watch(self) -> None:
        if self._recording and self._recording.writer.fault:
            self.stop()

    def _tell_fault(self, error: OSError) -> None:
        text = tr("Recording has stopped. Is the disk full? ({reason})", reason=error.strerror or error)
        self._app.shell.notices.show_lasting("recording_fault", text)
        logging.getLogger(__name__).warning("The recording has stopped: %s", error.strerror or error)
