"""The buttons of the row of suggestions: predicted words, abbreviations and whole answers."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from gazebrowser.screens.view import Button
from gazebrowser.text.editing import Editor

Edit = Callable[[str, Callable[[], object]], object]  # takes the key's name, and the change of the text

_LONGEST_WORD = 14  # characters; a longer answer is drawn smaller


def word_button(word: str, prior: float, editor: Editor, edit: Edit) -> Button:
    """Returns the button that completes the word at the caret."""
    action = partial(edit, word, partial(editor.complete, word))
    return Button(f"word:{word}", word, "", action, kind="word", text=word, style="word", prior=prior)


def expansion_buttons(expansion_of: Callable[[str], str], editor: Editor, edit: Edit) -> list[Button]:
    """Returns the suggestion for an abbreviation of the person's, if the last word is one."""
    short = editor.before.rpartition("\n")[2].rpartition(" ")[2]
    if not (long := expansion_of(short)):
        return []
    action = partial(edit, long, partial(editor.rewrite, len(short), f"{long} ", True))
    return [Button(f"word:{long}", long, "", action, kind="word", text=long, prior=15)]


def answer_button(shown: str, answer: str, editor: Editor, edit: Edit) -> Button:
    """Returns a suggestion that stands for the whole text. An address is shown by a short label."""
    return Button(
        f"word:{answer}",
        shown,
        "web" if shown != answer else "",
        partial(edit, shown, partial(editor.set_text, answer)),
        kind="word",
        text=answer,
        style="plain" if len(shown) > _LONGEST_WORD or shown != answer else "word",
        prior=4,
    )
