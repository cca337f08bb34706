"""Reads talk boards in Open Board Format: one as `.obf`, or a set as `.obz`. It fetches nothing from the web."""

from __future__ import annotations

import base64
import posixpath
import re
from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from urllib.parse import unquote, unquote_to_bytes

from gazebrowser.core.archives import Archive, open_archive
from gazebrowser.core.errors import InputError
from gazebrowser.core.files import decode, read_bytes
from gazebrowser.core.json_data import parse_json
from gazebrowser.core.wording import tr, translatable
from gazebrowser.features.talk.rules.sentence_bar import are_single_words, is_sentence_action
from gazebrowser.features.talk.stored.board_media import MediaFile, as_picture, as_sound
from gazebrowser.features.talk.stored.boards import MOST_ROWS, Tile
from gazebrowser.features.talk.stored.symbols import has_symbol

FORMAT = "open-board-0.1"
EXTENSION = "ext_gazebrowser_"
_LIMIT_MB = 500
_MOST_TILES = 50_000
_LONGEST_TEXT = 1000
_NAMED = 5
_ON_THE_WEB = translatable("Pictures or sounds that lie on the web, or in a maker's own symbol set")
_UNREADABLE = translatable("Pictures or sounds that are missing or damaged")
_LOST_LINK = translatable("Links to boards that are not in the file")
_ACTION = translatable("Actions that only the board's own program knows")
_HIDDEN = translatable("Hidden buttons")
_UNPLACED = translatable("Free positions (the grid is used)")
_OFF_THE_GRID = translatable("Buttons with no place in the grid (they come last)")
_COLOUR = translatable("Colours that cannot be read")


@dataclass
class ImportedBoards:
    """Boards that were read, with their files and what could not be carried over."""

    boards: list[Tile] = field(default_factory=list)  # the first is where the others' links start
    media: dict[str, MediaFile] = field(default_factory=dict)
    # The names of the buttons that lost something, by cause.
    lost: defaultdict[str, list[str]] = field(default_factory=lambda: defaultdict(list))

    @property
    def remarks(self) -> list[str]:
        remarks = []
        for cause, names in self.lost.items():
            examples = ", ".join(name[:30] for name in names[:_NAMED])
            more = ", …" if len(names) > _NAMED else ""
            remarks.append(f"{tr(cause)}: {len(names)} ({examples}{more})")
        return remarks

    def store_media(self, profile_folder: Path) -> None:
        try:
            for file in self.media.values():
                file.store(profile_folder)
        except OSError as error:
            raise InputError(f"{tr('Could not be saved')}: {profile_folder}: {error.strerror}") from error


def read_boards(path: Path, language: str) -> ImportedBoards:
    content = read_bytes(path, _LIMIT_MB)
    if not content.startswith(b"PK"):
        return _BoardReader(path.name, language, None).read({path.name: _parsed(content, path.name)})
    with open_archive(content, path.name, _LIMIT_MB) as archive:
        reader = _BoardReader(path.name, language, archive)
        return reader.read(reader.archived_boards())


def _parsed(content: bytes, name: str) -> dict[str, Any]:
    try:
        data = parse_json(decode(content, name))
    except ValueError as error:
        raise InputError(
            tr("{name} is not in Open Board Format: {reason}.", name=name, reason=error)
        ) from error
    return _object(data)


def _object(value: object) -> dict[str, Any]:
    return value if isinstance(value, dict) else {}


def _list(value: object) -> list[Any]:
    return value if isinstance(value, list) else []


def _text(value: object) -> str:
    """Returns a value as one clean line of text. Some programs write ids and labels as numbers."""
    text = str(value)[:_LONGEST_TEXT] if isinstance(value, str | int | float) else ""
    return " ".join(re.sub("[\x00-\x1f\ud800-\udfff]", " ", text).split())


def _colour(text: str) -> str | None:
    """Returns a CSS colour as #rrggbb, blended onto white.

    It is empty for no colour, and None for one that cannot be read.
    """
    from PIL import ImageColor

    try:
        if match := re.fullmatch(r"(?i)rgba?\(([\d., ]+)\)", text):
            red, green, blue, alpha = (*map(float, match[1].split(",")), 1.0)[:4]
            parts = [round(255 + min(alpha, 1) * (min(part, 255) - 255)) for part in (red, green, blue)]
            return "#{:02x}{:02x}{:02x}".format(*parts) if alpha else ""
        return "" if text in ("", "transparent") else "#{:02x}{:02x}{:02x}".format(*ImageColor.getrgb(text))
    except ValueError:
        return None


def _licence(owner: dict[str, Any]) -> dict[str, str]:
    return {_text(key): _text(value) for key, value in list(_object(owner.get("license")).items())[:10]}


def _tile_count(board: dict[str, Any]) -> int:
    """Returns about how many tiles a board would have. A grid may name one button in many cells."""
    order = _list(_object(board.get("grid")).get("order"))
    return max(len(board["buttons"]), sum(one is not None for row in order for one in _list(row)))


class _BoardReader:
    """Turns the boards of one file into tiles."""

    def __init__(self, name: str, language: str, archive: Archive | None) -> None:
        self._name = name
        self._language = language
        self._archive = archive
        self._result = ImportedBoards()
        self._parts = {
            posixpath.normpath(part.lower().replace("\\", "/")): part
            for part in (archive.sizes if archive else ())
        }
        self._base = ""  # a set that was unpacked and zipped again lies in a folder
        self._paths: dict[str, Any] = {}  # the manifest's
        self._ids: dict[str, str] = {}  # ours, by a board's path and by its id there
        self._records: dict[tuple[str, str], dict[str, Any]] = {}  # of pictures and sounds, by list and id
        self._loaded: dict[object, MediaFile | None] = {}

    def archived_boards(self) -> dict[str, dict[str, Any]]:
        """Returns the archive's boards by their paths, with the root first."""
        assert self._archive is not None
        own = sorted(part for low, part in self._parts.items() if not re.search(r"(^|/)(__macosx/|\._)", low))
        manifests = [part for part in own if re.search(r"(?i)(^|[/\\])manifest\.json$", part)]
        listed: list[object] = []
        if manifests:
            part = min(manifests, key=len)
            manifest = _parsed(self._archive.read(part), part)
            self._base = part[: -len("manifest.json")]
            self._paths = _object(manifest.get("paths"))
            listed = [manifest.get("root"), *_object(self._paths.get("boards")).values()]
        parts = dict.fromkeys(
            [*filter(None, map(self._part, listed)), *(p for p in own if p.lower().endswith(".obf"))]
        )
        return {part: _parsed(self._archive.read(part), part) for part in parts}

    def read(self, boards: dict[str, dict[str, Any]]) -> ImportedBoards:
        if not boards or not all(isinstance(board.get("buttons"), list) for board in boards.values()):
            raise InputError(
                tr("{name} holds no board in Open Board Format (.obf or .obz).", name=self._name)
            )
        if sum(map(_tile_count, boards.values())) > _MOST_TILES:
            raise InputError(
                tr("{name} is past the limit of {count} buttons.", name=self._name, count=_MOST_TILES)
            )
        made = [Tile.new("", is_board=True) for _ in boards]
        self._result.boards = made
        for tile, (path, board) in zip(made, boards.items(), strict=True):
            self._ids[path] = tile.id
            self._ids.setdefault(f"id {_text(board.get('id'))}", tile.id)
            self._note_media(board)
        for tile, (path, board) in zip(made, boards.items(), strict=True):
            self._fill(tile, board, Path(path).stem)
        tiles = [tile for board in made for tile in board.tiles or ()]
        builds_sentences = any(tile.actions for tile in tiles) or are_single_words(
            [tile.says or tile.text for tile in tiles if not tile.link]
        )
        for tile, board in zip(made, boards.values(), strict=True):
            tile.has_sentence_bar = board.get(f"{EXTENSION}sentence_bar", builds_sentences) is True
        linked = {tile.link for board in made for tile in board.tiles or () if tile.link != board.id}
        for tile in made[1:]:
            tile.home = made[0].id if tile.id in linked else ""
        return self._result

    def _part(self, path: object) -> str | None:
        plain = posixpath.normpath((self._base + _text(path).lstrip("/")).replace("\\", "/")).lower()
        return self._parts.get(plain) or self._parts.get(unquote(plain))

    def _note_media(self, board: dict[str, Any]) -> None:
        for kind in ("images", "sounds"):
            self._records |= {
                (kind, _text(one.get("id"))): one for one in map(_object, _list(board.get(kind)))
            }

    def _fill(self, made: Tile, board: dict[str, Any], fallback_name: str) -> None:
        self._note_media(board)  # ids should be unique in a set, and often are not
        lists = {
            code.lower().replace("_", "-"): words for code, words in _object(board.get("strings")).items()
        }
        own = _text(board.get("locale")).lower().replace("_", "-")
        codes = [
            own,
            *sorted((code for code in lists if code.partition("-")[0] == self._language), reverse=True),
        ]
        strings = {key: value for code in codes for key, value in _object(lists.get(code)).items()}
        made.text = _text(strings.get(_text(board.get("name")), board.get("name"))) or _text(fallback_name)
        made.icon = _text(board.get(f"{EXTENSION}icon")) or made.icon
        made.symbol = symbol if has_symbol(symbol := _text(board.get(f"{EXTENSION}symbol"))) else ""
        made.colour = _colour(_text(board.get(f"{EXTENSION}colour"))) or ""
        made.licences = {"board": licence} if (licence := _licence(board)) else {}
        order = [_list(row) for row in _list(_object(board.get("grid")).get("order"))]
        rows = len(order)
        columns = max(map(len, order), default=0)
        if max(rows, columns) > MOST_ROWS:
            raise InputError(
                tr("{name} is past the limit of {count} rows or columns.", name=made.text, count=MOST_ROWS)
            )
        buttons = [one for one in board["buttons"] if isinstance(one, dict)]
        by_id = {_text(button.get("id")): button for button in buttons}
        placed = [
            (row * columns + column, by_id[_text(button_id)])
            for row, ids in enumerate(order)
            for column, button_id in enumerate(ids)
            if button_id is not None and _text(button_id) in by_id
        ]
        used = {id(button) for _, button in placed}
        made.tiles = []
        for cell, button in [*placed, *((-1, button) for button in buttons if id(button) not in used)]:
            if tile := self._tile(button, strings):
                tile.cell = cell
                made.tiles.append(tile)
                if cell < 0 and placed:
                    self._result.lost[_OFF_THE_GRID].append(tile.text)
        if placed and not board.get(f"{EXTENSION}flows"):
            made.rows = rows
            made.columns = columns

    def _tile(self, button: dict[str, Any], strings: dict[str, Any]) -> Tile | None:
        label, says = (
            _text(strings.get(_text(button.get(key)), button.get(key))) for key in ("label", "vocalization")
        )
        tile = Tile.new(label or says)
        lost = self._result.lost
        name = tile.text or _text(button.get("id"))
        actions = [_text(one) for one in _list(button.get("actions")) or [button.get("action")] if _text(one)]
        if button.get("hidden") is True:
            lost[_HIDDEN].append(name)
            return None
        tile.link = self._result.boards[0].id if ":home" in actions else ""
        if link := _object(button.get("load_board")):
            tile.link = self._ids.get(
                self._part(link.get("path")) or f"id {_text(link.get('id')) or None}", ""
            )
            if not tile.link:
                lost[_LOST_LINK].append(name)
        tile.actions = list(filter(is_sentence_action, actions))
        if set(actions) - {":home", *tile.actions}:
            lost[_ACTION].append(name)
            if not (tile.link or tile.actions):
                return None  # it would only say its own name
        if "left" in button and "top" in button:
            lost[_UNPLACED].append(name)
        colours = [_colour(_text(button.get(key))) for key in ("background_color", "border_color")]
        if None in colours:
            lost[_COLOUR].append(name)
        tile.colour, tile.border = (colour or "" for colour in colours)
        tile.says = says if says != tile.text else ""
        tile.urgent = button.get(f"{EXTENSION}urgent") is True
        tile.icon = _text(button.get(f"{EXTENSION}icon")) or ("folder-outline" if tile.link else tile.icon)
        if has_symbol(symbol := _text(button.get(f"{EXTENSION}symbol"))):
            tile.symbol = symbol
        else:
            tile.picture = self._media(tile, "images", _text(button.get("image_id")), name)
        tile.sound = self._media(tile, "sounds", _text(button.get("sound_id")), name)
        if not (tile.text or tile.picture or tile.sound or tile.link or tile.actions):
            return None  # a spacer
        tile.text = tile.text or "…"
        return tile

    def _media(self, tile: Tile, kind: str, media_id: str, name: str) -> str:
        if not media_id:
            return ""
        record = self._records.get((kind, media_id), {})
        inline = next(
            (v for v in map(record.get, ("data", "url")) if isinstance(v, str) and v.startswith("data:")), ""
        )
        part = self._part(record.get("path")) or self._part(_object(self._paths.get(kind)).get(media_id))
        source = (kind, inline, part)
        if source not in self._loaded:
            content = _unpacked(inline) or (self._archive.read(part) if self._archive and part else b"")
            self._loaded[source] = (as_picture if kind == "images" else as_sound)(content)
        if (file := self._loaded[source]) is None:
            elsewhere = not (inline or part) and any(map(record.get, ("url", "data_url", "symbol")))
            self._result.lost[_ON_THE_WEB if elsewhere else _UNREADABLE].append(name)
            return ""
        if licence := _licence(record):
            tile.licences[kind] = licence
        self._result.media[file.name] = file
        return file.name


def _unpacked(data_uri: str) -> bytes:
    head, _, body = data_uri.partition(",")
    with suppress(ValueError):
        return base64.b64decode(unquote(body) + "==") if head.endswith("base64") else unquote_to_bytes(body)
    return b""
