"""What all keyboards share: the predictor with its neural model, and the features that change a keyboard."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from gazebrowser.core.hook import Hook
from gazebrowser.profile.model_catalogue import WORDS
from gazebrowser.profile.model_store import stored_model
from gazebrowser.profile.person import Profile

if TYPE_CHECKING:
    from gazebrowser.screens.keyboard import KeyboardScreen
    from gazebrowser.screens.keyboard.keys import KeyGrid
    from gazebrowser.screens.view import Button, View
    from gazebrowser.text.lexicon import Lexicon
    from gazebrowser.text.prediction import Predictor
    from gazebrowser.text.word_model import WordModel


class WritingAids:
    """Makes predictors. The neural model starts with the first of them, and serves one language at a time."""

    def __init__(self, profile: Profile) -> None:
        self.composed: Hook[[KeyboardScreen, View, KeyGrid]] = Hook()  # a listener may change the view
        self.word_in_focus: Callable[[], bool] = lambda: False  # a suggestion is being chosen
        self.expansion_of: Callable[[str], str] = lambda _: ""  # of an abbreviation
        self.editing_buttons: list[Callable[[KeyboardScreen], Button]] = []  # for the Edit layer
        self.model: WordModel | None = None
        self._profile = profile

    def predictor(self, language: str, lexicon: Lexicon) -> Predictor:
        from gazebrowser.text.layouts import keyboard_layout
        from gazebrowser.text.prediction import Predictor
        from gazebrowser.text.word_model import WordModel

        stored = stored_model(WORDS) if self._profile.settings.flag("writing.language_model") else None
        if stored is None or language not in stored.languages:
            return Predictor(lexicon, self._profile.words.habits, keyboard_layout(language).neighbours)
        if self.model is None or self.model.language != language:
            self.stop_model()
            self.model = WordModel(stored.folder, language, lexicon)
        return Predictor(
            lexicon, self._profile.words.habits, keyboard_layout(language).neighbours, self.model
        )

    def stop_model(self) -> None:
        if self.model is not None:
            self.model.close()
        self.model = None
