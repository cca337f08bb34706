"""What was said: saying it again, changing it, showing it large, and keeping it as a tile or a remark."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from PyQt6.QtCore import QDate, QDateTime, QLocale

from gazebrowser.core.wording import tr
from gazebrowser.features.talk.large_words import LargeWordsScreen
from gazebrowser.features.talk.stored.boards import Tile
from gazebrowser.features.talk.stored.conversation import Said
from gazebrowser.features.talk.talker import Talker
from gazebrowser.screens.tiles import TileScreen
from gazebrowser.screens.view import Button

_LONGEST_LABEL = 120
_LONGEST_TILE = 200
_OWN_BOARD = "own_phrases"


def history_button(talker: Talker) -> Button:
    return Button("said", tr("What I said"), "history", lambda: talker.shell.open(HistoryScreen(talker)))


def _shortened(text: str) -> str:
    line = " ".join(text.split())
    return line if len(line) <= _LONGEST_LABEL else f"{line[:_LONGEST_LABEL]}…"


class HistoryScreen(TileScreen):
    """Lists what was said, the latest first. A tile says it again, unless the person has asked for more."""

    name = "said"
    icon = "history"
    interrupts = True
    tile_size = (2.2, 0.95)

    def __init__(self, talker: Talker) -> None:
        super().__init__(talker.shell)
        self._talker = talker
        self._asks = False
        self._order = list(talker.history.said)  # nothing moves while the person looks

    def title(self) -> str:
        return tr("What I said")

    def empty_hint(self) -> str:
        return tr("Whatever you say is kept here, so that you can say it again.")

    def tiles(self) -> Sequence[Button]:
        kept = {one.text for one in self._talker.history.said}
        return [
            Button(
                f"said:{at}",
                _shortened(one.text),
                "",
                partial(self._choose, one.text),
                detail=self._when(one),
                prior=3 / (3 + at),
            )
            for at, one in enumerate(self._order)
            if one.text in kept
        ]

    def actions(self) -> Sequence[Button]:
        return [
            Button(
                "say_again",
                tr("Say it again"),
                "volume-high",
                partial(self._ask, False),
                checked=not self._asks,
            ),
            Button(
                "more",
                tr("Change or keep it"),
                "pencil-outline",
                partial(self._ask, True),
                checked=self._asks,
            ),
            self._talker.stop_button(),
        ]

    def _when(self, said: Said) -> str:
        moment: QDateTime = QDateTime.fromSecsSinceEpoch(int(min(max(said.time, 0), 1e11)))
        pattern = "HH:mm" if moment.date() == QDate.currentDate() else "d MMMM, HH:mm"
        return str(QLocale(self.shell.settings.text("language")).toString(moment, pattern))

    def _ask(self, asks: bool) -> None:
        self._asks = asks

    def _choose(self, text: str) -> None:
        if self._asks:
            self.shell.open(SaidScreen(self._talker, self, text))
        else:
            self._talker.say_typed(text)


class SaidScreen(TileScreen):
    """Offers what can be done with one thing that was said."""

    name = "said_one"
    icon = "history"
    needs = "something that was said"
    interrupts = True

    def __init__(self, talker: Talker, under: HistoryScreen, text: str) -> None:
        super().__init__(talker.shell)
        self._talker = talker
        self._under = under
        self._text = text

    def title(self) -> str:
        return tr("What I said")

    def message(self) -> str:
        return _shortened(self._text)

    def tiles(self) -> Sequence[Button]:
        talker = self._talker
        text = self._text
        is_short = len(text) <= _LONGEST_TILE
        remarks = [
            Button(
                f"remark:{place}",
                tr("Keep it beside the keyboard"),
                "pin-outline",
                partial(self._make_remark, place),
                detail=tr("It replaces “{text}”.", text=old),
            )
            for place, old in enumerate(talker.shortcuts.remarks if is_short else ())
        ]
        return [
            Button(
                "say_again",
                tr("Say it again"),
                "volume-high",
                partial(talker.say_typed, text),
                style="primary",
            ),
            Button("change", tr("Change it"), "keyboard-outline", self._change),
            Button(
                "show_large",
                tr("Show it large"),
                "format-size",
                lambda: self.shell.open(LargeWordsScreen(self.shell, text)),
            ),
            Button(
                "make_tile",
                tr("Make it a tile"),
                "view-grid-plus-outline",
                self._make_tile if is_short else None,
            ),
            Button("remove", tr("Remove"), "delete-outline", self._remove, risky=True),
            *remarks,
        ]

    def _change(self) -> None:
        self.shell.close_from(self._under)
        self._talker.write(self._text)

    def _make_tile(self) -> None:
        boards = self._talker.boards
        board = boards.find(_OWN_BOARD)
        if board is None:
            board = Tile(_OWN_BOARD, "My phrases", "account-heart-outline", built_in=True, tiles=[])
            boards.all.append(board)
        if all(tile.words != self._text for tile in board.tiles or ()):
            board.tiles = [*(board.tiles or ()), Tile.new(self._text)]
        boards.save()
        self.close()
        self.shell.notices.show_briefly(
            tr("It is now a tile on the board “{name}”.", name=tr("My phrases")), "check"
        )

    def _make_remark(self, place: int) -> None:
        self._talker.shortcuts.set_remark(place, self._text)
        self.close()

    def _remove(self) -> None:
        self._talker.history.remove(self._text)
        self.shell.profile.words.sentences.remove(self._text)
        self.close()
