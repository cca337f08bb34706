"""The settings' pages that list things: profiles, lasting notices and learned words."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from gazebrowser.core.errors import InputError
from gazebrowser.core.wording import tr
from gazebrowser.profile.folders import profile_folder, profile_names
from gazebrowser.screens.tiles import ConfirmScreen, QuestionScreen, TileScreen
from gazebrowser.screens.view import Button


class PeopleScreen(TileScreen):
    """Switches to another profile, or adds one."""

    name = "people"
    icon = "account-multiple-outline"

    def title(self) -> str:
        return tr("People")

    def message(self) -> str:
        return tr("Give each person who uses this computer their own settings.")

    def tiles(self) -> Sequence[Button]:
        return [
            Button(
                f"profile:{name}",
                name,
                "account-outline",
                partial(self._ask, name),
                checked=name == self.shell.profile.name or None,
            )
            for name in profile_names()
        ]

    def actions(self) -> Sequence[Button]:
        from gazebrowser.screens.keyboard import KeyboardScreen, TextRequest

        request = TextRequest(tr("Name"), self._add, purpose="code", longest=40)
        return [
            Button(
                "add",
                tr("Add"),
                "account-plus-outline",
                lambda: self.shell.open(KeyboardScreen(self.shell, request)),
            )
        ]

    def _add(self, name: str, _submit: bool) -> None:
        try:
            profile_folder(name.strip())
        except InputError as error:
            self.shell.notices.show_briefly(str(error), "alert-outline")

    def _ask(self, name: str) -> None:
        shell = self.shell
        if name != shell.profile.name:
            warning = tr("Their settings and their way of choosing will be used.")
            shell.open(
                ConfirmScreen(
                    shell,
                    tr("Change to {name}?", name=name),
                    warning,
                    tr("OK"),
                    partial(shell.switch_profile, name),
                )
            )


class ProblemsScreen(QuestionScreen):
    """Shows each lasting notice whole."""

    name = "problems"
    icon = "alert-outline"

    def heading(self) -> str:
        return tr("Notices")

    def body(self) -> str:
        return "\n\n".join(notice.text for notice in self.shell.notices.lasting.values()) or tr(
            "All is well."
        )

    def answers(self) -> Sequence[Button]:
        dismiss = self._dismiss if self.shell.notices.lasting else None
        return [
            Button("dismiss", tr("Dismiss"), "check-all", dismiss),
            Button("ok", tr("OK"), "check", self.close, style="primary"),
        ]

    def _dismiss(self) -> None:
        # One whose cause remains is posted again.
        for key in self.shell.notices.lasting:
            self.shell.notices.clear(key)


class WordsScreen(TileScreen):
    """Lists the learned words, and forgets those chosen."""

    name = "learned_words"
    icon = "alphabetical-variant"
    tile_size = (1.5, 1.0)

    def title(self) -> str:
        return tr("Learned words")

    def message(self) -> str:
        return (
            tr("Choose what to remove.")
            if self.shell.profile.words.habits.total
            else tr("There is nothing here yet.")
        )

    def tiles(self) -> Sequence[Button]:
        words = self.shell.profile.words
        return [
            Button(f"remove:{word}", word, "", partial(words.remove, word), detail=f"× {uses}", risky=True)
            for word, uses in words.all()
        ]

    def actions(self) -> Sequence[Button]:
        ask = ConfirmScreen(
            self.shell, tr("Forget all learned words?"), "", tr("Clear"), self.shell.profile.words.clear
        )
        return [Button("clear_words", tr("Clear all"), "delete-sweep-outline", partial(self.shell.open, ask))]
