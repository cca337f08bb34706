"""The keyboard that speaks. Yes, No and the person's remarks stay beside it."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from gazebrowser.core.geometry import Rect
from gazebrowser.core.wording import tr
from gazebrowser.features.talk.history import history_button
from gazebrowser.features.talk.rules.sentences import matching
from gazebrowser.features.talk.talker import Talker
from gazebrowser.screens.keyboard import KeyboardScreen, TextRequest
from gazebrowser.screens.view import Button, View
from gazebrowser.text.spans import Span, sentence_around

_DRAFT = "talk"
_BAND_ROWS = 0.8
_REMARK_SHARE = 2  # of the band's width, against 1 for Yes
_LONGEST_SHORTHAND = 60  # characters that may stand for a whole sentence


class TalkKeyboardScreen(KeyboardScreen):
    """A keyboard that speaks its text, and then starts the next sentence clean."""

    name = "talk_keyboard"
    interrupts = True
    _pinned_on_two_steps = ("remark:0", "say_yes", "say_no")

    def __init__(self, talker: Talker, text: str = "") -> None:
        request = TextRequest(tr("Talk"), lambda _text, _submit: None, draft=_DRAFT, sentences=True)
        self._talker = talker
        super().__init__(talker.shell, request)
        if text:
            self.change_to(text)

    def change_to(self, text: str) -> None:
        """Puts something that was said before in place of the text, which is kept among the unsent ones."""
        if self.editor.text.strip():
            self.shell.profile.drafts.keep_cleared(self.editor.text)
        self.edit("", partial(self.editor.set_text, text))

    def compose(self) -> View:
        view = super().compose()
        view.subtitle = " ".join(self._talker.said[-1].split())[:200] if self._talker.said else ""
        return view

    def finishing_buttons(self) -> list[Button]:
        speak = Button(
            "read_aloud", tr("Speak"), "volume-high", partial(self.finish, True), style="primary", prior=3
        )
        stop = replace(self._talker.stop_button(), style="primary")
        clear = partial(self.edit, "", partial(self.editor.set_text, ""))
        return [
            Button("new_sentence", tr("New sentence"), "eraser", clear),
            stop if stop.enabled and not self.editor.text else speak,
        ]

    def finish(self, submit: bool) -> None:
        """Speaks the text. With none, it says the last thing again."""
        text = self.editor.finished_text.strip()
        history = self._talker.history.said
        if text:
            self.shell.profile.words.learn(text)
            self.shell.profile.words.sentences.add(text)
            self.editor.set_text("")
            self.shell.profile.drafts.remove(_DRAFT)
            self._talker.say_typed(text)
        elif history:
            self._talker.say(history[0].text, in_view=False)

    @property
    def _band_rows(self) -> float:
        return _BAND_ROWS

    def _add_text(self, view: View, area: Rect, band: Rect) -> None:
        super()._add_text(view, area, band)
        talker = self._talker
        remarks = [
            Button(f"remark:{place}", text, "", partial(talker.remark, text), prior=0.8)
            for place, text in enumerate(talker.shortcuts.remarks)
        ]
        # History lies under Back and Help, so that a look that falls short of them says nothing.
        buttons = [history_button(talker), *remarks, *talker.yes_and_no()]
        widths = [_REMARK_SHARE, *(_REMARK_SHARE for _ in remarks), 1, 1]
        unit = band.width / sum(widths)
        lefts = (band.x + unit * sum(widths[:at]) for at in range(len(widths)))
        view.place(
            buttons,
            [band._replace(x=left, width=unit * width) for left, width in zip(lefts, widths, strict=True)],
        )

    def _answer_buttons(self, count: int) -> list[Button]:
        """Suggests whole sentences, from the tiles and from what was said, for the sentence that is being written."""
        editor = self.editor
        before = editor.before
        start = sentence_around(f"{before}x", Span(len(before), len(before) + 1)).start
        begun = before[start:]
        if len(begun) > _LONGEST_SHORTHAND or editor.text[editor.caret :].strip():
            return []
        return [
            Button(
                f"word:{sentence}",
                sentence,
                "",
                partial(self._edit, sentence, partial(editor.rewrite, len(begun), f"{sentence} ", True)),
                kind="word",
                text=sentence,
                prior=6,
            )
            # One letter says little of a sentence, and the row is then better spent on words.
            for sentence in matching(begun, self._talker.sentences(), count if len(begun) > 1 else 1)
        ]
