"""Shows tiles with their pictures, as quickly on a board of 500 as on one of 20."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

from PyQt6.QtCore import QBuffer, QByteArray, Qt
from PyQt6.QtGui import QImageReader, QPainter, QPixmap

from gazebrowser.core.geometry import Rect
from gazebrowser.features.talk.stored.boards import Boards, Tile
from gazebrowser.features.talk.stored.symbols import has_symbol, read_symbol
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.tiles import TileScreen
from gazebrowser.screens.view import Button, View

_LARGEST_PX = 400
_MOST_KEPT = 200  # more than a sheet can hold

Sheets = list[list[tuple[Button, Rect]]]


def button_id_of(tile: Tile) -> str:
    return f"{'tile' if tile.tiles is None else 'board'}:{tile.id}"


def with_picture(button: Button, tile: Tile, profile_folder: Path) -> Button:
    """Returns a tile's button with its picture or symbol, if it has one that can be read."""
    picture = _file_picture(profile_folder / "pictures" / Path(tile.picture).name) if tile.picture else None
    picture = picture or symbol_picture(tile.symbol)
    return replace(button, style="symbol", picture=picture) if picture else button


@lru_cache(maxsize=_MOST_KEPT)
def symbol_picture(name: str) -> QPixmap | None:
    if not has_symbol(name):
        return None
    source = QBuffer()
    source.setData(QByteArray(read_symbol(name)))
    return _on_white(QImageReader(source, b"svg"), is_scalable=True)


@lru_cache(maxsize=_MOST_KEPT)
def _file_picture(path: Path) -> QPixmap | None:
    return _on_white(QImageReader(str(path)), is_scalable=path.suffix == ".svg")


def _on_white(reader: QImageReader, is_scalable: bool) -> QPixmap | None:
    """Reads a picture and puts it on white, since most symbols are black lines on a transparent ground."""
    size = reader.size()
    if is_scalable or max(size.width(), size.height()) > _LARGEST_PX:
        reader.setScaledSize(size.scaled(_LARGEST_PX, _LARGEST_PX, Qt.AspectRatioMode.KeepAspectRatio))
    if (image := reader.read()).isNull():
        return None
    picture = QPixmap(image.size())
    picture.fill(Qt.GlobalColor.transparent)
    with QPainter(picture) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(Qt.GlobalColor.white)
        painter.drawRoundedRect(picture.rect(), 0.08 * picture.width(), 0.08 * picture.width())
        painter.drawImage(0, 0, image)
    return picture


class BoardScreen(TileScreen):
    """Lays its tiles out only when they change, and reads only the pictures of the sheet in view."""

    def __init__(self, shell: Shell, boards: Boards) -> None:
        super().__init__(shell)
        self._boards = boards
        self._made_for: object = None
        self._buttons: Sequence[Button] = ()
        self._tiles_by_button: dict[str, Tile] = {}
        self._arranged_for: object = None
        self._sheets: Sheets = []

    def shown_tiles(self) -> Sequence[Tile]:
        raise NotImplementedError

    def make_buttons(self) -> Sequence[Button]:
        raise NotImplementedError

    def arrange(self, tiles: Sequence[Button], area: Rect) -> Sheets:
        return super().sheets(tiles, area)

    def tiles(self) -> Sequence[Button]:
        state = (self._boards.changes, self.shell.settings.text("language"))
        if state != self._made_for:
            self._made_for = state
            self._buttons = self.make_buttons()
            self._tiles_by_button = {button_id_of(tile): tile for tile in self.shown_tiles()}
        return self._buttons

    def sheets(self, tiles: Sequence[Button], area: Rect) -> Sheets:
        state = (self._made_for, area, self.shell.layout.button_px)
        if state != self._arranged_for:
            self._arranged_for = state
            self._sheets = self.arrange(tiles, area)
        return self._sheets

    def compose(self) -> View:
        view = super().compose()
        folder = self.shell.profile.folder
        view.buttons[:] = [
            with_picture(button, self._tiles_by_button[button.id], folder)
            if button.id in self._tiles_by_button
            else button
            for button in view.buttons
        ]
        return view
