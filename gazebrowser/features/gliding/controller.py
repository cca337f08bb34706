"""Turns any keyboard into a gliding one, and follows the gaze over it."""

from __future__ import annotations

from collections.abc import Sequence
from concurrent.futures import Future
from copy import copy
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from typing import TYPE_CHECKING

from gazebrowser.app.dwell import DwellInput
from gazebrowser.core.geometry import Placement, Point, Rect
from gazebrowser.core.jobs import start_job
from gazebrowser.core.samples import GazeSample
from gazebrowser.core.scene import Selection
from gazebrowser.core.wording import tr
from gazebrowser.features.gliding.rules.decoder import Candidate, GlideDecoder, GlideHabits, Rests
from gazebrowser.features.gliding.rules.selector import GlideState, GlideTracker
from gazebrowser.features.gliding.surface import GlideSurface, LandingPlaces
from gazebrowser.screens.keyboard import KeyboardScreen
from gazebrowser.screens.keyboard.keys import WORD_ROW, KeyGrid
from gazebrowser.screens.view import Button, View
from gazebrowser.text.lexicon import Lexicon

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_SLOTS = 5
_FEWEST_LETTERS = 20  # on a keyboard that shows them all


@lru_cache(maxsize=2)
def load_decoder(
    lexicon: Lexicon, letters: tuple[tuple[str, tuple[float, float]], ...]
) -> Future[GlideDecoder]:
    """Builds the decoder for a lexicon and the places of its letters, in the background."""
    return start_job(lambda: GlideDecoder(lexicon, dict(letters)), "gliding")


@dataclass
class _GlidedWord:
    """The words that a path may mean, by their slots. They are valid while the text equals `after`."""

    rests: Rests
    slots: dict[int, tuple[str, Candidate]]
    after: str
    habits_before: GlideHabits
    taken: str = ""


class Gliding:
    """Replaces a keyboard's letter keys with a surface to glide over, and offers the words that a path may mean.

    A word that is begun key by key is spelled to its end. After it, the letters are a surface again.
    """

    def __init__(self, app: App) -> None:
        self.habits = GlideHabits()
        self.decoder: Future[GlideDecoder] | None = None
        self._app = app
        self._screen: KeyboardScreen | None = None
        self._surface: GlideSurface | None = None  # while it shows
        self._tracker = GlideTracker(Rect(0, 0, 0, 0))
        self._word: _GlidedWord | None = None
        self._spelling_after: str | None = None  # the text at which Spell was chosen
        self._cells: list[Rect] = []
        app.gaze.in_window.add(self.feed)
        app.chosen.add(self._chosen)
        app.window.canvas.clicked.add(self._clicked)

    def feed(self, samples: Sequence[GazeSample]) -> None:
        """Follows the gaze over the surface, and decodes the path when a word ends."""
        app = self._app
        for sample in samples:
            if self._surface is None or app.screen is not self._screen:
                return
            point = Point(sample.x, sample.y)
            degrees = Placement(scale=1 / app.display.px_per_deg)
            if sample.valid:
                point = degrees.inverse().point(app.gaze.correction.correct(degrees.point(point)))
            in_keys = GazeSample(sample.time, *self._surface.in_keys(point))
            if self._tracker.feed(in_keys, Point(*self.habits.offset)):
                self._word = self._decode() if self._tracker.state is GlideState.ENDED else None
                app.refresh()

    def adapt(self, screen: KeyboardScreen, view: View, grid: KeyGrid) -> None:
        """Changes a keyboard's view for gliding, if the setting is on and a new word begins."""
        app = self._app
        before = screen.editor.before
        shown = self._surface
        self._surface = None
        if screen is not self._screen:
            self._screen = screen
            self._word = None
            self._spelling_after = None
            shown = None
        if not (app.settings.flag("writing.gliding") and type(app.input) is DwellInput):
            return
        keys = tuple(b for b in view.buttons if b.style == "key" and (b.label.isalpha() or b.label == "'"))
        predictor = screen.predictor
        if predictor is None or len(keys) < _FEWEST_LETTERS or screen.editor.partial_word:
            return
        self._cells = [grid.cell(WORD_ROW, 2 * slot, 2) for slot in range(_SLOTS)]
        if before == self._spelling_after:
            _replace_button(
                view, "key:space", Button("glide", tr("Glide"), "gesture", partial(self._spell, None))
            )
            return
        surface = GlideSurface(keys, app.shell.layout.look, tracing=False)
        if shown is None or shown.rect != surface.rect:
            self._tracker = GlideTracker(surface.rect_in_keys)
        self._spelling_after = None
        self._surface = replace(surface, tracing=self._tracker.state is GlideState.TRACING)
        self.decoder = load_decoder(predictor.lexicon, tuple(surface.letters.items()))
        predictor.awaits(_with_space(before))  # so that the model's answer is there when the word ends
        if self._word is not None and self._word.after != before:
            self._word = None
        view.buttons = [button for button in view.buttons if button not in keys]
        view.landmarks += [key.target() for key in keys]
        view.painters.append(self._surface)
        _replace_button(
            view,
            "key:space",
            Button("spell", tr("Spell"), "alphabetical-variant", partial(self._spell, before)),
        )
        delete = partial(screen.edit, "delete_word", screen.editor.delete_word)
        _replace_button(
            view, "backspace", Button("delete_word", tr("Delete word"), "backspace-outline", delete)
        )
        if self._word is not None or self._tracker.state is not GlideState.IDLE:
            self._show_words(view)

    def _show_words(self, view: View) -> None:
        """Shows the decoded words, or the places where they will appear.

        Once a word is taken, the others become commands, whose longer dwell leaves time to read them.
        """
        view.buttons = [button for button in view.buttons if button.kind != "word"]
        if (word := self._word) is None:
            icon = "eye-outline" if self._tracker.state is GlideState.TRACING else "help"
            view.painters.append(LandingPlaces(tuple(self._cells), self._app.shell.layout.look, icon))
            return
        for slot, (text, candidate) in word.slots.items():
            take = partial(self._take, word, text, candidate)
            button = Button(
                f"word:{text}", text, "", take, self._cells[slot], style="word", kind="word", text=text
            )
            if word.taken:
                button = replace(
                    button, id=f"instead:{text}", kind="command", checked=text == word.taken or None
                )
            view.buttons.append(button)

    def _decode(self) -> _GlidedWord | None:
        """Decodes the path.

        The likeliest word gets the slot where the eye has landed, and the others those beside it.
        """
        screen = self._screen
        surface = self._surface
        assert screen is not None and surface is not None and self.decoder is not None
        predictor = screen.predictor
        if predictor is None or not self.decoder.done():
            return None
        before = _with_space(screen.editor.before)
        rests = self._tracker.rests
        found = self.decoder.result().decode(rests, predictor.next_words(before), self.habits, _SLOTS)
        distances = [abs(surface.in_keys(cell.centre).x - self._tracker.landing.x) for cell in self._cells]
        nearest_first = sorted(range(_SLOTS), key=lambda slot: distances[slot])
        slots = {}
        for slot, candidate in zip(nearest_first, found, strict=False):
            text = screen.capitalised(predictor.spelled(candidate.word, before))
            slots[slot] = (text, candidate)
        return _GlidedWord(rests, slots, screen.editor.before, self.habits) if slots else None

    def _take(self, word: _GlidedWord, text: str, candidate: Candidate) -> None:
        """Writes a word, in place of the one that was taken before, and learns from its path."""
        screen = self._screen
        assert screen is not None and self.decoder is not None
        if text == word.taken:
            return
        editor = screen.editor
        space = _with_space(editor.before)[len(editor.before) :]
        replaced = len(word.taken) + 1 if word.taken else 0  # the earlier word and its space
        screen.edit(text, partial(editor.rewrite, replaced, f"{space}{text} ", True))
        word.taken = text
        word.after = editor.before
        self.habits = copy(word.habits_before)  # a word that is replaced has taught nothing
        self.decoder.result().learn(word.rests, candidate, self.habits)

    def _spell(self, after: str | None) -> None:
        self._spelling_after = after

    def _chosen(self, selection: Selection) -> None:
        self._tracker.reset()
        if selection.target.id == "delete_word" and self._word is not None and self._word.taken:
            self.habits = self._word.habits_before

    def _clicked(self, point: Point) -> None:
        """Presses the letter under a carer's mouse click."""
        keys = self._surface.keys if self._surface and self._app.screen is self._screen else ()
        for key in keys:
            if key.rect.contains(point) and key.action:
                key.action()


def _with_space(before: str) -> str:
    """Returns the text with the space that must stand before a new word, if it needs one."""
    return before if not before or before[-1].isspace() or before[-1] in "(„“¿-/" else f"{before} "


def _replace_button(view: View, button_id: str, other: Button) -> None:
    view.buttons = [other.at(button.rect) if button.id == button_id else button for button in view.buttons]
