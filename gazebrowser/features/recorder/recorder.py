"""Records everything to one XDF file. Get it with `app.part(Recorder)`."""

from __future__ import annotations

import logging
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING

from PyQt6.QtCore import QTimer

from gazebrowser.core.hook import Hook
from gazebrowser.core.wording import tr

if TYPE_CHECKING:
    from gazebrowser.app.application import App
    from gazebrowser.features.recorder.take import Take

_WATCH_MS = 250


class Recorder:
    """Starts and stops a recording, and feeds it all streams."""

    def __init__(self, app: App) -> None:
        self.changed: Hook[[]] = Hook()  # it has started, stopped or failed
        self.wanted: Path | None = None  # the name asked for, while recording
        self._app = app
        self._take: Take | None = None
        self._timer = QTimer(app.window)
        self._timer.timeout.connect(self._watch)
        app.closing.add(self.stop)

    @property
    def path(self) -> Path | None:
        """The file being written, if any."""
        return self._take.writer.path if self._take else None

    def start(self, path: Path | None = None) -> Path | None:
        """Ends a running recording first. Returns the file, which is numbered if `path` exists.

        With None, it could not be made, and a notice says why.
        """
        from gazebrowser.features.recorder.take import Take  # most runs record nothing

        self.stop()
        app = self._app
        notices = self._app.shell.notices
        path = path or app.profile.folder / "recordings" / f"{datetime.now():%Y-%m-%d %H.%M.%S}.xdf"
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            self._take = Take(app, path)
        except OSError as error:
            self._tell_fault(error)
            return None
        self.wanted = path
        notices.clear("recording_fault")
        notices.show_badge("recording", tr("Recording"), "record-circle")
        self._timer.start(_WATCH_MS)
        if app.scene.screen:
            app.announce_scene()
        self.changed()
        return self.path

    def stop(self) -> Path | None:
        """Returns the finished file, which can be read at once."""
        take = self._take
        self._take = None
        self.wanted = None
        if take is None:
            return None
        self._timer.stop()
        take.close()
        self._app.shell.notices.clear("recording")
        if take.writer.fault:
            self._tell_fault(take.writer.fault)
        self.changed()
        return take.writer.path

    def _watch(self) -> None:
        if self._take and self._take.writer.fault:
            self.stop()

    def _tell_fault(self, error: OSError) -> None:
        text = tr("Recording has stopped. Is the disk full? ({reason})", reason=error.strerror or error)
        self._app.shell.notices.show_lasting("recording_fault", text)
        logging.getLogger(__name__).warning("The recording has stopped: %s", error.strerror or error)
