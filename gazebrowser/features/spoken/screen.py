"""The carer's screen of the spoken mode. The person needs none of it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from gazebrowser.core.wording import tr, tr_plural
from gazebrowser.features.spoken.controller import SpokenMode
from gazebrowser.features.spoken.rules.dialogue import words_for
from gazebrowser.screens.tiles import QuestionScreen
from gazebrowser.screens.view import Button

if TYPE_CHECKING:
    from gazebrowser.app.application import App


class SpokenScreen(QuestionScreen):
    """Lets a carer start the mode and put questions, and shows what is said."""

    name = "spoken"
    icon = "ear-hearing"
    interrupts = True
    shows_warning = True

    def __init__(self, app: App) -> None:
        super().__init__(app.shell)
        self.mode = app.part(SpokenMode)

    def closed(self) -> None:
        self.mode.stop()

    def title(self) -> str:
        return tr("Spoken mode")

    def heading(self) -> str:
        mode = self.mode
        if not mode.is_on:
            return tr("Yes, no and help, by sound alone")
        if mode.source.fault:
            return mode.source.fault
        if mode.is_voiceless:
            return tr("There is no voice or no speaker, so no question can be put.")
        if mode.dialogue.inquiry is not None:
            return mode.dialogue.question or tr("Listening for the answer…")
        if mode.verdict is not None:
            return words_for(mode.verdict)
        if mode.check_failed and not mode.is_for_carer:
            return tr("The check failed. I cannot tell your answers now.")
        return tr("The spoken mode is on.")

    def body(self) -> str:
        mode = self.mode
        if not mode.is_on:
            return tr(
                "This is for a person who cannot see the screen. They answer a carer's questions with a switch or by imagined movement, and can call for help at any time."
            )
        if mode.source.fault:
            return tr("The person may be unable to call for help.")
        # The votes so far stay hidden, or a carer might take a lean for an answer.
        if (inquiry := mode.dialogue.inquiry) is not None:
            count = tr_plural(
                "{count} command so far.", "{count} commands so far.", inquiry.count, count=inquiry.count
            )
            return f"{mode.prompt.words}\n{count}"
        if mode.is_for_carer:
            return mode.prompt.words
        if self._needs_check:
            return tr("Carer: choose Check. It asks two questions whose answers are known.")
        return tr("Carer: ask a question aloud that has yes or no for an answer. Then choose Get the answer.")

    def answers(self) -> Sequence[Button]:
        mode = self.mode
        if not mode.is_on:
            # It is risky, since whoever starts it by mistake loses the screen.
            return [
                Button("start", tr("Start"), "play", partial(mode.start, self), style="primary", risky=True)
            ]
        stop = Button("stop", tr("Stop"), "stop", mode.stop, risky=True)
        if mode.is_for_carer:
            return [Button("cancel", tr("Cancel"), "close", mode.cancel)]
        works = not mode.source.fault
        check = Button("check", tr("Check"), "clipboard-check-outline", mode.check if works else None)
        listen = Button(
            "ask", tr("Get the answer"), "ear-hearing", mode.ask if works and not self._needs_check else None
        )
        if self._needs_check:
            return [replace(check, style="primary"), listen, stop]
        return [check, replace(listen, style="primary"), stop]

    @property
    def _needs_check(self) -> bool:
        return self.mode.dialogue.needs_check(self.shell.clock())
