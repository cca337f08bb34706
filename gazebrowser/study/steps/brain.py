"""The steps of P300 and error potentials."""

from __future__ import annotations

import re

from gazebrowser.core.wording import tr, translatable
from gazebrowser.decoding.p300.model import P300Model
from gazebrowser.features.errp.protocol import typing_run
from gazebrowser.features.p300.calibration import calibrate, copy_spell
from gazebrowser.features.p300.models import P300Models
from gazebrowser.features.p300.rules.spelling import CALIBRATION_WORD, CHARACTERS
from gazebrowser.features.p300.screens import SpellingScreen
from gazebrowser.selection.copy_typing import SENTENCES
from gazebrowser.study.step import Step
from gazebrowser.study.toml_file import TomlTable

_KEY_S = 0.5


def checked_word(table: TomlTable, key: str, text: str) -> str:
    """Returns the word in the matrix's characters. Raises a fault if the matrix cannot spell it."""
    word = text.upper().replace(" ", "_")
    if not word or set(word) - set(CHARACTERS):
        raise table.fault(key, f"{text[:60]!r} cannot be spelled. The matrix has A to Z, 1 to 9 and a space")
    return word


class CopySpellingStep(Step):
    """Words to spell by P300."""

    icon = "spellcheck"
    kind_name = translatable("Spelling by P300")

    def read(self, table: TomlTable) -> None:
        self._words = [checked_word(table, "words", word) for word in table.texts("words")]

    def shorten(self) -> None:
        self._words = [self._words[0][:2]]

    def show(self) -> None:
        model, reason = self.app.part(P300Models).fitting()
        left = self._words[self.memo.setdefault("spelled", 0) :]
        if not left:
            self.finish()
        elif model is None:
            self.run.hold(reason)
        else:
            copy_spell(self.app, left[0], self._spelled, model)

    def _spelled(self, screen: SpellingScreen) -> None:
        spelling = screen.spelling
        self.emit("spelled", word=spelling.word, read=spelling.spelled, choices=len(CHARACTERS))
        self.app.shell.notices.show_briefly(tr("You spelled {word}.", word=spelling.spelled), "spellcheck")
        screen.close()
        self.memo["spelled"] += 1
        self.run.save()
        self.show()


class P300Calibration(Step):
    """The P300 calibration, from the notice about flashes to a model that is in use."""

    icon = "head-cog-outline"
    kind_name = translatable("P300 calibration")

    def read(self, table: TomlTable) -> None:
        self._word = checked_word(table, "word", table.text("word", CALIBRATION_WORD))

    def shorten(self) -> None:
        self.settings["p300.calibration_repetitions"] = 3

    def show(self) -> None:
        self._adopted = False
        calibrate(self.app, self._word, self._adopt)

    def screens_closed(self) -> None:
        if self._adopted:
            self.finish()
        else:
            self.run.hold()

    def _adopt(self, model: P300Model) -> None:
        self._adopted = True
        self.emit("calibrated", task="p300", method=model.method, accuracy=model.accuracy)


class ErrorSentences(Step):
    """The sentences that bring out error potentials."""

    icon = "keyboard-outline"
    kind_name = translatable("Noticing mistakes")
    marks_dwell = True

    def read(self, table: TomlTable) -> None:
        self._sentences = table.texts("sentences", SENTENCES)
        for sentence in self._sentences:
            if not re.fullmatch("[A-Za-z ]+", sentence):
                raise table.fault("sentences", f"{sentence[:60]!r} cannot be typed. Use A to Z and spaces")
        self.settings.setdefault("dwell.key_s", _KEY_S)

    def shorten(self) -> None:
        self._sentences = [" ".join(self._sentences[0].split()[:2])]

    def show(self) -> None:
        def ended(_detector: object) -> None:
            if screen is self._screen and screen.typing.done:
                self.finish()

        self.emit("sentences", count=len(self._sentences))
        key_s = self.app.settings.number("dwell.key_s")
        screen = typing_run(self.app, ended, self._sentences, key_s=key_s)
        self._screen = screen

    def status(self) -> str:
        return f"{self._screen.typing.sentence}\n{self._screen.typing.typed}"
