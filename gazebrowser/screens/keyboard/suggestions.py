"""Keeps a keyboard's prediction still until its text changes."""

from __future__ import annotations

from collections.abc import Callable

from PyQt6.QtCore import QTimer

from gazebrowser.screens.shell import Shell
from gazebrowser.text.editing import Editor
from gazebrowser.text.prediction import Prediction, Predictor, Writer, load_lexicon

_POLL_MS = 10
_READING_S = 0.7  # five suggestions are assumed to take so long to read
_UNREAD_S = 0.25  # nobody has taken in the suggestions so soon after a key


class Suggestions:
    """Holds the suggestions that a keyboard shows.

    The neural model's answer replaces the counted words only before anyone can have begun to choose.
    """

    def __init__(self, shell: Shell, editor: Editor, language: str, in_view: Callable[[], bool]) -> None:
        self._shell = shell
        self._language = language
        self._in_view = in_view
        self._writer = Writer(editor)
        # the text and count that it is for, since when it shows, and the prediction
        self._shown: tuple[tuple[str, int], float, Prediction] | None = None
        self._page_text = ""
        self._timer = QTimer()
        self._timer.timeout.connect(self._poll)

    @property
    def predictor(self) -> Predictor | None:
        """None until the language's words are loaded."""
        loading = load_lexicon(self._language)
        if self._writer.predictor is None and loading.done() and loading.exception() is None:
            self._writer.predictor = self._shell.writing.predictor(self._language, loading.result())
            self._writer.predictor.read_page(self._page_text)
        return self._writer.predictor

    def read_page(self, text: str) -> None:
        """Takes the text of the page that is being answered. What is on offer now stays."""
        self._page_text = text
        if self._writer.predictor is not None:
            self._writer.predictor.read_page(text)

    def current(self, count: int) -> Prediction:
        """Returns the prediction to show, with up to `count` words."""
        if not load_lexicon(self._language).done():
            self._timer.start(10 * _POLL_MS)
        if self.predictor is None:
            return Prediction([], {})
        state = (self._writer.editor.before, count)
        since = self._shell.clock()
        if self._shown is not None and self._shown[0] == state:
            _, since, prediction = self._shown
            if not (prediction.provisional and self._still_unread):
                return prediction
        elif self._shown is not None and since - self._shown[1] < self._time_to_read():
            self._writer.note_unread(self._shown[0][0])
        prediction = self._writer.predict(count)
        self._shown = state, since, prediction
        if prediction.provisional:
            self._timer.start(_POLL_MS)
        return prediction

    def _time_to_read(self) -> float:
        """Returns the least time between two keys in which the suggestions can also have been read.

        A likely key takes less than the whole dwell time, so only half of that counts.
        """
        settings = self._shell.settings
        return _READING_S + (settings.number("dwell.key_s") / 2 if settings.input_method.dwells else 0)

    @property
    def _still_unread(self) -> bool:
        fresh = self._shown is None or self._shell.clock() - self._shown[1] < _UNREAD_S
        return fresh and not self._shell.writing.word_in_focus()

    def _poll(self) -> None:
        if not self._in_view() or (self._shown is not None and not self._still_unread):
            self._timer.stop()
        elif load_lexicon(self._language).done() and not self._writer.awaits():
            self._timer.stop()
            self._shell.refresh()
