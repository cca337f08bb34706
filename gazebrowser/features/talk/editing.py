"""The screens on which a carer edits boards, tiles, pictures, and what tiles switch."""

from __future__ import annotations

import secrets
from collections.abc import Sequence
from functools import partial
from pathlib import Path

from gazebrowser.core.addresses import is_web
from gazebrowser.core.errors import InputError
from gazebrowser.core.scene import Selection
from gazebrowser.core.wording import tr
from gazebrowser.features.talk.adding import SymbolScreen
from gazebrowser.features.talk.exchange import export_boards, import_boards
from gazebrowser.features.talk.pictures import BoardScreen
from gazebrowser.features.talk.recording import record_button
from gazebrowser.features.talk.stored.board_media import PICTURE_PX, SOUND_ENDINGS, read_sound
from gazebrowser.features.talk.stored.boards import Tile
from gazebrowser.features.talk.talker import Talker
from gazebrowser.screens.asking import ask_file, ask_text
from gazebrowser.screens.pictures import PICTURE, read_picture
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.tiles import ConfirmScreen, TileScreen
from gazebrowser.screens.view import Action, Button
from gazebrowser.text.lists import read_phrases


def carers_button(
    shell: Shell, button_id: str, label: str, icon: str, action: Action, detail: str = ""
) -> Button:
    """Returns a button that responds only to a real mouse click."""

    def steer(selection: Selection) -> None:
        if selection.method == "mouse":
            action()
        else:
            shell.notices.show_briefly(tr("A carer sets this up, with the mouse."), "mouse")

    return Button(button_id, label, icon, detail=detail, steer=steer, prior=0.2)


class EditBoardsScreen(BoardScreen):
    """The boards, or one board's tiles."""

    name = "edit_boards"
    icon = "pencil-outline"
    tile_size = (1.45, 1.1)

    def __init__(self, talker: Talker, board: Tile | None = None) -> None:
        super().__init__(talker.shell, talker.boards)
        self._talker = talker
        self._board = board
        self._items = talker.boards.all if board is None or board.tiles is None else board.tiles

    def title(self) -> str:
        return self._board.words if self._board else tr("Edit the boards")

    def message(self) -> str:
        return tr("Choose one to change it, or add a new one.") if self._items else ""

    def shown_tiles(self) -> Sequence[Tile]:
        return self._items

    def make_buttons(self) -> Sequence[Button]:
        return [
            self._talker.button_for(
                item, partial(self.shell.open, EditTileScreen(self._talker, item, self._items))
            )
            for item in self._items
        ]

    def actions(self) -> Sequence[Button]:
        return [
            Button(
                "add",
                tr("Add"),
                "plus",
                partial(ask_text, self.shell, tr("Words"), self._add),
                style="primary",
            ),
            Button(
                "load_list",
                tr("Load boards or a list"),
                "import",
                partial(ask_file, self.shell, (".obf", ".obz", ".txt", ".csv", ".xlsx"), self._load),
            ),
            Button(
                "export", tr("Save as a file"), "export", partial(export_boards, self._talker, self._board)
            ),
        ]

    def _add(self, text: str) -> None:
        if text:
            self._items.append(Tile.new(text, is_board=self._board is None))
            self._talker.boards.save()

    def _load(self, path: Path) -> None:
        if path.suffix.lower() in (".obf", ".obz"):
            import_boards(self._talker, path)
            return
        tiles = [Tile.new(phrase) for phrase in read_phrases(path)]
        if self._board is None:
            self._items.append(Tile.new(path.stem, is_board=True))
            self._items[-1].tiles = tiles
        else:
            self._items += tiles
        self._talker.boards.save()


class EditTileScreen(TileScreen):
    """Changes one tile of a board."""

    name = "edit_tile"
    icon = "pencil-outline"

    def __init__(self, talker: Talker, tile: Tile, siblings: list[Tile]) -> None:
        super().__init__(talker.shell)
        self._talker = talker
        self._tile = tile
        self._siblings = siblings

    def title(self) -> str:
        place = tr(
            "{number} of {count}", number=self._siblings.index(self._tile) + 1, count=len(self._siblings)
        )
        return f"{self._tile.words} · {place}"

    def tiles(self) -> Sequence[Button]:
        shell = self.shell
        tile = self._tile
        place = self._siblings.index(self._tile)
        if tile.tiles is None:
            state = tr("On") if tile.id in self._talker.home_calls.actions else tr("Off")
            first = carers_button(
                shell, "switches", tr("Control a device"), "home-automation", self._ask_action, state
            )
        else:
            first = Button(
                "tiles",
                tr("Edit tiles"),
                "view-grid-outline",
                lambda: shell.open(EditBoardsScreen(self._talker, tile)),
            )
        linked = sum(one.home == tile.id for one in self._siblings)
        detail = tr("Boards that go with it: {count}", count=linked) if linked else ""
        ask = ConfirmScreen(
            shell, tr("Remove “{name}”?", name=tile.words), detail, tr("Remove"), self._remove
        )
        ask_sound = partial(ask_file, shell, SOUND_ENDINGS, self._set_sound)
        spoken = [
            Button(
                "sound",
                tr("Recorded sound"),
                "microphone-outline",
                self._drop_sound if tile.sound else ask_sound,
                checked=bool(tile.sound),
            ),
            record_button(self._talker, tile),
            Button(
                "urgent", tr("On the first page"), "alert-outline", self._toggle_urgent, checked=tile.urgent
            ),
        ]
        bar = Button(
            "sentence_bar",
            tr("Sentence bar"),
            "text-long",
            self._toggle_sentence_bar,
            checked=tile.has_sentence_bar,
        )
        return [
            first,
            *(spoken if tile.tiles is None else [bar]),
            Button(
                "words",
                tr("Words"),
                "format-text",
                partial(ask_text, shell, tr("Words"), self._rename, tile.words),
            ),
            Button(
                "picture",
                tr("Picture"),
                "image-outline",
                partial(ask_file, shell, PICTURE, self._set_picture),
            ),
            Button(
                "symbol", tr("Symbol"), "shape-outline", lambda: shell.open(SymbolScreen(self._talker, tile))
            ),
            Button(
                "earlier",
                tr("Move earlier"),
                "arrow-up",
                partial(self._move, place - 1) if place > 0 else None,
            ),
            Button(
                "later",
                tr("Move later"),
                "arrow-down",
                partial(self._move, place + 1) if tile is not self._siblings[-1] else None,
            ),
            Button("remove", tr("Remove"), "delete-outline", partial(shell.open, ask)),
        ]

    def _rename(self, text: str) -> None:
        if text and text != self._tile.words:
            self._tile.text = text
            self._tile.says = ""
            self._tile.built_in = False
            self._talker.boards.save()

    def _set_picture(self, path: Path) -> None:
        picture = read_picture(path, PICTURE_PX)
        copy = self.shell.profile.folder / "pictures" / f"{secrets.token_hex(6)}.png"
        copy.parent.mkdir(exist_ok=True)
        if not picture.save(str(copy)):
            raise InputError(tr("Could not be saved"))
        self._tile.picture = copy.name
        self._tile.licences.pop("images", None)
        self._talker.boards.save()

    def _set_sound(self, path: Path) -> None:
        self._tile.sound = read_sound(path).store(self.shell.profile.folder)
        self._talker.boards.save()
        self._talker.speak(self._tile.words, recording=self._talker.recording_of(self._tile))

    def _drop_sound(self) -> None:
        def drop() -> None:
            self._tile.sound = ""
            self._tile.licences.pop("sounds", None)
            self._talker.boards.save()

        question = tr("Remove “{name}”?", name=tr("Recorded sound"))
        self.shell.open(ConfirmScreen(self.shell, question, "", tr("Remove"), drop))

    def _toggle_urgent(self) -> None:
        self._tile.urgent = not self._tile.urgent
        self._talker.boards.save()

    def _toggle_sentence_bar(self) -> None:
        """Switches it for the board, and for the boards that go with it."""
        has_bar = not self._tile.has_sentence_bar
        for board in self._siblings:
            if board is self._tile or board.home == self._tile.id:
                board.has_sentence_bar = has_bar
        self._talker.boards.save()

    def _move(self, place: int) -> None:
        other = self._siblings[place]
        self._tile.cell, other.cell = other.cell, self._tile.cell
        self._siblings.remove(self._tile)
        self._siblings.insert(place, self._tile)
        self._talker.boards.save()

    def _remove(self) -> None:
        self.close()
        gone = self._tile
        self._siblings[:] = [one for one in self._siblings if one is not gone and one.home != gone.id]
        self._talker.boards.save()

    def _ask_action(self) -> None:
        label = tr(
            "Write a service and an entity, such as light.turn_on light.bedroom, or a webhook's address."
        )
        ask_for_action(self._talker, self._tile.id, label)


def ask_for_action(talker: Talker, tile_id: str, label: str) -> None:
    """Asks for the Home Assistant service or the webhook that a tile calls, and saves it."""
    home_calls = talker.home_calls

    def use(text: str) -> None:
        home_calls.set_action(tile_id, text)
        home_calls.save(talker.shell.profile.documents)

    ask_text(talker.shell, label, use, home_calls.actions.get(tile_id, ""), "code", secret=True)


def home_assistant_button(talker: Talker) -> Button:
    ask = partial(_ask_for_home_assistant, talker)
    detail = tr("Connect the home, so that tiles can switch its lights and blinds.")
    return carers_button(talker.shell, "home_assistant", "Home Assistant", "home-automation", ask, detail)


def _ask_for_home_assistant(talker: Talker) -> None:
    shell = talker.shell
    home_calls = talker.home_calls

    def use_token(token: str) -> None:
        home_calls.token = "".join(token.split()) or home_calls.token
        home_calls.save(shell.profile.documents)

    def use_address(address: str) -> None:
        home_calls.address = address if is_web(address) else f"http://{address}"
        ask_text(shell, tr("Long-lived access token"), use_token, secret=True)

    ask_text(
        shell,
        tr("Home Assistant's address"),
        use_address,
        home_calls.address or "http://homeassistant.local:8123",
        "code",
    )
