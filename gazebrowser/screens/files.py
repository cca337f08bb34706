"""The screen for choosing files or a folder."""

from __future__ import annotations

import mimetypes
import os
from collections.abc import Callable, Sequence
from functools import partial
from itertools import islice
from pathlib import Path

import platformdirs

from gazebrowser.core.wording import tr
from gazebrowser.screens.keyboard import KeyboardScreen, TextRequest
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.tiles import TileScreen
from gazebrowser.screens.view import Button

_MOST_ENTRIES = 5000
_ICONS = {"image": "file-image-outline", "audio": "file-music-outline", "video": "file-video-outline"}


class FileScreen(TileScreen):
    """Lets the person choose files or a folder.

    `accepted` holds endings and media types, as in HTML, or whole names. `finish` gets no paths if the person
    leaves.
    """

    name = "files"
    icon = "folder-outline"
    tile_size = (1.9, 1.1)

    def __init__(
        self,
        shell: Shell,
        finish: Callable[[list[Path]], object],
        accepted: Sequence[str] = (),
        many: bool = False,
        wants_folder: bool = False,
        site: str = "",
    ) -> None:
        super().__init__(shell)
        self._finish = finish
        self._many = many
        self._wants_folder = wants_folder
        self._site = site
        self._accepted = [kind.lower().removesuffix("*") for kind in accepted]
        self._folder: Path | None = None
        self._entries: list[tuple[Path, bool]] = []  # each path, with whether it is a folder
        self._chosen: list[Path] = []
        self._result: list[Path] = []
        self._fault = ""
        self._filter = ""

    def closed(self) -> None:
        self._finish(self._result)

    def title(self) -> str:
        heading = tr("Choose a folder") if self._wants_folder else tr("Choose a file")
        if self._site:
            heading = tr("Choose what to send to {site}", site=self._site)
        return f"{heading} · {self._folder.name}" if self._folder else heading

    def message(self) -> str:
        if self._fault:
            return self._fault
        return tr("There is nothing here yet.") if self._folder and not self._entries else ""

    def tiles(self) -> Sequence[Button]:
        if self._folder is None:
            return [
                Button(f"place:{icon}", label, icon, partial(self._enter, path))
                for label, icon, path in self._places()
                if path.is_dir()
            ]
        return [
            self._tile(path, is_folder)
            for path, is_folder in self._entries
            if self._filter in path.name.lower()
        ]

    def actions(self) -> Sequence[Button]:
        folder = self._folder
        if folder is None:
            return []
        result = [folder] if self._wants_folder else self._chosen
        return [
            Button(
                "ok", tr("OK"), "check", partial(self._accept, result) if result else None, style="primary"
            ),
            Button(
                "parent",
                tr("Folder above"),
                "folder-arrow-up-outline",
                partial(self._enter, folder.parent if folder.parent != folder else None),
            ),
            Button("filter", self._filter or tr("Search"), "magnify", self._ask_filter),
        ]

    def _places(self) -> list[tuple[str, str, Path]]:
        return [
            (tr("Downloads"), "download-outline", self.shell.profile.downloads),
            (tr("Documents"), "file-document-outline", platformdirs.user_documents_path()),
            (tr("Pictures"), "image-outline", platformdirs.user_pictures_path()),
            (tr("Music"), "music", platformdirs.user_music_path()),
            (tr("Videos"), "movie-outline", platformdirs.user_videos_path()),
            (tr("Desktop"), "monitor", platformdirs.user_desktop_path()),
            (tr("Home folder"), "home-outline", Path.home()),
            *(
                (tr("Drives"), "harddisk", Path(path))
                for path in ("/media", "/Volumes")
                if Path(path).is_dir()
            ),
            *(
                (f"{letter}:", "usb-flash-drive-outline", Path(f"{letter}:/"))
                for letter in "DEFG"
                if os.name == "nt"
            ),
        ]

    def _tile(self, path: Path, is_folder: bool) -> Button:
        if is_folder:
            return Button(f"folder:{path.name}", path.name, "folder-outline", partial(self._enter, path))
        icon = _ICONS.get(_media_type(path).partition("/")[0], "file-outline")
        return Button(
            f"file:{path.name}", path.name, icon, partial(self._toggle, path), checked=path in self._chosen
        )

    def _enter(self, folder: Path | None) -> None:
        self._folder = folder
        self._entries = []
        self._fault = ""
        self._filter = ""
        self.sheet = 0
        if folder is None:
            return
        try:
            with os.scandir(folder) as scan:
                found = [
                    (Path(e.path), e.is_dir())
                    for e in islice(scan, _MOST_ENTRIES)
                    if not e.name.startswith(".")
                ]
        except OSError as error:
            self._fault = tr("This folder cannot be opened: {reason}", reason=error.strerror)
            return
        fitting = [(path, is_folder) for path, is_folder in found if is_folder or self._is_accepted(path)]
        self._entries = sorted(fitting, key=lambda entry: (not entry[1], entry[0].name.casefold()))

    def _is_accepted(self, path: Path) -> bool:
        if self._wants_folder:
            return False
        name = path.name.lower()
        media_type = _media_type(path)

        def matches(pattern: str) -> bool:
            if pattern.startswith("."):
                return name.endswith(pattern)
            return media_type.startswith(pattern) or name == pattern

        return not self._accepted or any(map(matches, self._accepted))

    def _toggle(self, path: Path) -> None:
        others = [one for one in self._chosen if one != path and self._many]
        self._chosen = others if path in self._chosen else [*others, path]

    def _accept(self, paths: list[Path]) -> None:
        self._result = paths
        self.close()

    def _ask_filter(self) -> None:
        def finish(text: str, _submit: bool) -> None:
            self._filter = text.strip().lower()
            self.sheet = 0

        self.shell.open(KeyboardScreen(self.shell, TextRequest(tr("Search"), finish, purpose="code")))


def _media_type(path: Path) -> str:
    return mimetypes.guess_type(path.name)[0] or ""
