"""Times a key from its selection until the window has painted the text that holds it."""

import time

from tests.support.driver import spin


class KeyTimer:
    def __init__(self, app, patience_s):
        self.times_ms = []
        self.never_shown = 0
        self._app = app
        self._patience_s = patience_s
        self._waiting = None
        self._paint = app.window.canvas.paint
        app.window.canvas.paint = self._painted
        app.chosen.add(self._chosen)

    def finish(self, expected=True):
        """Waits for the last key. One that the page should refuse is not `expected` to show."""
        while self._waiting and time.perf_counter() - self._waiting[0] < self._patience_s:
            spin(2)
        self.never_shown += bool(self._waiting and expected)
        self._waiting = None

    def _chosen(self, selection):
        before = getattr(self._app.screen, "shown_text", None)
        if selection.target.kind == "key" and selection.target.text and before is not None:
            self._waiting = (time.perf_counter(), before, selection.target.text)

    def _painted(self, *arguments):
        self._paint(*arguments)
        if self._waiting:
            started, before, key = self._waiting
            shown = getattr(self._app.screen, "shown_text", before)
            if shown != before and (key.strip() in shown or self._app.scene.private):
                self.times_ms.append(1000 * (time.perf_counter() - started))
                self._waiting = None
