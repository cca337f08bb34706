"""Writes talk boards in Open Board Format."""

from __future__ import annotations

import base64
import io
import json
import wave
import zipfile
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from gazebrowser.core.errors import InputError
from gazebrowser.core.files import write_atomically
from gazebrowser.core.wording import tr
from gazebrowser.features.talk.stored.board_media import PICTURE_PX, MediaFile
from gazebrowser.features.talk.stored.boards import Boards, Tile
from gazebrowser.features.talk.stored.obf_import import EXTENSION, FORMAT
from gazebrowser.features.talk.stored.symbols import has_symbol, licence_of, read_symbol

_ROOT = "gazebrowser-talk"


def write_boards(boards: Boards, path: Path, language: str, only: Tile | None = None) -> list[str]:
    """Writes the boards to a file.

    An `.obz` holds all boards, or `only` one with those it links to. An `.obf` holds one.

    Returns what could not be carried over.
    """
    single = path.suffix.lower() == ".obf"
    root = only or (boards.first[0] if len(boards.first) == 1 else _first_page(boards))
    chosen = [root] if single else _reached(root, boards)
    writer = _BoardWriter(boards.documents.folder, language, chosen, single)
    documents = [writer.board(board) for board in chosen]
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(path, _as_json(documents[0]) if single else writer.archive(documents), private=True)
    except OSError as error:
        raise InputError(f"{tr('Could not be saved')}: {path}: {error.strerror}") from error
    return list(writer.remarks)


def _first_page(boards: Boards) -> Tile:
    links = [
        Tile(
            f"to-{board.id}",
            board.words,
            board.icon,
            board.picture,
            colour=board.colour,
            link=board.id,
            symbol=board.symbol,
        )
        for board in boards.first
    ]
    return Tile(_ROOT, tr("Talk"), "account-voice", tiles=links)


def _reached(root: Tile, boards: Boards) -> list[Tile]:
    """Returns the root and all boards that belong to its set."""
    found = [root]
    left = {board.id: board for board in boards.all if board is not root}
    for board in found:
        found += [left.pop(tile.link) for tile in board.tiles or () if tile.link in left]
    # A board whose last link was removed still belongs to its set.
    return found + [board for board in left.values() if root.id in (_ROOT, board.home)]


def _as_json(document: dict[str, Any]) -> bytes:
    return json.dumps(document, ensure_ascii=False, indent=1).encode()


def _rgb(colour: str) -> str:
    return colour and "rgb({}, {}, {})".format(*bytes.fromhex(colour[1:]))


def _without_empty(fields: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in fields.items() if value}


def _measures(file: MediaFile) -> dict[str, int]:
    from PIL import Image

    with suppress(OSError, EOFError, wave.Error, ZeroDivisionError):
        if file.folder == "pictures":
            return dict(zip(("width", "height"), Image.open(io.BytesIO(file.content)).size, strict=True))
        with wave.open(io.BytesIO(file.content)) as sound:
            return {"duration": max(1, round(sound.getnframes() / sound.getframerate()))}
    return {"width": PICTURE_PX, "height": PICTURE_PX} if file.folder == "pictures" else {}


class _BoardWriter:
    """Makes each board's document, and gathers the files that they name."""

    def __init__(self, folder: Path, language: str, boards: Sequence[Tile], inline: bool) -> None:
        self.remarks: dict[str, None] = {}
        self._folder = folder
        self._language = language
        self._inline = inline
        self._names = {board.id: board.words for board in boards}
        self._paths = {board.id: f"boards/{number}.obf" for number, board in enumerate(boards, 1)}
        self._files: dict[str, dict[str, MediaFile]] = {"images": {}, "sounds": {}}

    def board(self, board: Tile) -> dict[str, Any]:
        grid = board.grid()
        records = {kind: dict[str, Any]() for kind in self._files}
        buttons = [self._button(tile, records) for tile in board.tiles or ()]
        extras = {
            "icon": board.icon,
            "colour": _rgb(board.colour),
            "flows": not board.columns,
            "symbol": board.symbol,
        }
        return {
            "format": FORMAT,
            "id": board.id,
            "locale": self._language,
            "name": board.words,
            "buttons": buttons,
            f"{EXTENSION}sentence_bar": board.has_sentence_bar,
            "grid": {
                "rows": len(grid),
                "columns": len(grid[0]),
                "order": [[tile and tile.id for tile in row] for row in grid],
            },
            **{kind: list(listed.values()) for kind, listed in records.items()},
            **_without_empty(
                {
                    "license": board.licences.get("board"),
                    **{EXTENSION + key: one for key, one in extras.items()},
                }
            ),
        }

    def archive(self, documents: Sequence[dict[str, Any]]) -> bytes:
        media = {kind: {name: f"{kind}/{name}" for name in files} for kind, files in self._files.items()}
        manifest = {
            "format": FORMAT,
            "root": self._paths[documents[0]["id"]],
            "paths": {"boards": self._paths, **media},
        }
        content = io.BytesIO()
        with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr("manifest.json", _as_json(manifest))
            for document in documents:
                archive.writestr(self._paths[document["id"]], _as_json(document))
            for kind, files in self._files.items():
                for name, file in files.items():
                    archive.writestr(media[kind][name], file.content)
        return content.getvalue()

    def _button(self, tile: Tile, records: dict[str, dict[str, Any]]) -> dict[str, Any]:
        link = None
        if tile.link in self._paths:
            link = {
                "id": tile.link,
                "name": self._names[tile.link],
                "path": not self._inline and self._paths[tile.link],
            }
        elif tile.link:
            self.remarks[tr("Links to boards that are not in the file")] = None
        symbol = tile.symbol if has_symbol(tile.symbol) and not tile.picture else ""
        if not (tile.picture or symbol):
            self.remarks[tr("The icons of tiles that have no picture")] = None
        return _without_empty(
            {
                "id": tile.id,
                "label": tile.words,
                "vocalization": tile.says,
                "background_color": _rgb(tile.colour),
                "border_color": _rgb(tile.border),
                "actions": tile.actions if len(tile.actions) > 1 else None,
                "action": next(iter(tile.actions), ""),
                "image_id": self._symbol(symbol, records)
                if symbol
                else self._media(tile, "images", "pictures", tile.picture, records),
                f"{EXTENSION}symbol": symbol,
                "sound_id": self._media(tile, "sounds", "sounds", tile.sound, records),
                "load_board": link and _without_empty(link),
                f"{EXTENSION}icon": tile.icon,
                f"{EXTENSION}urgent": tile.urgent,
            }
        )

    def _media(
        self, tile: Tile, kind: str, folder: str, name: str, records: dict[str, dict[str, Any]]
    ) -> str:
        if not (name := Path(name).name):
            return ""
        try:
            file = self._files[kind].get(name) or MediaFile(
                folder, name, (self._folder / folder / name).read_bytes()
            )
        except OSError:
            self.remarks[tr("Pictures or sounds that are missing or damaged")] = None
            return ""
        return self._record(kind, file, tile.licences.get(kind), records)

    def _symbol(self, symbol: str, records: dict[str, dict[str, Any]]) -> str:
        file = MediaFile("pictures", f"symbol-{symbol}.svg", read_symbol(symbol))
        return self._record("images", file, licence_of(symbol), records)

    def _record(
        self, kind: str, file: MediaFile, licence: dict[str, str] | None, records: dict[str, dict[str, Any]]
    ) -> str:
        name = file.name
        self._files[kind][name] = file
        data = (
            f"data:{file.content_type};base64,{base64.b64encode(file.content).decode()}"
            if self._inline
            else ""
        )
        place = {"data": data, "path": not data and f"{kind}/{name}", "license": licence}
        records[kind][name] = {
            "id": name,
            "content_type": file.content_type,
            **_measures(file),
            **_without_empty(place),
        }
        return name
