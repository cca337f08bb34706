"""The screens on which the person chooses what to play or read."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from gazebrowser.core.wording import tr, translatable
from gazebrowser.features.media.kodi import KodiScreen
from gazebrowser.features.media.library import ENDINGS, FolderKind, Library, ListKind, contents_of
from gazebrowser.features.media.previews import Previews, read_thumbnail
from gazebrowser.screens.asking import ask_file
from gazebrowser.screens.tiles import TileScreen
from gazebrowser.screens.view import Action, Button, View

# The label and the icon of each kind of media.
_FOLDERS: dict[FolderKind, tuple[str, str]] = {
    "music": (translatable("Music"), "music"),
    "videos": (translatable("Videos"), "movie-outline"),
    "pictures": (translatable("Pictures"), "image-outline"),
}
_LISTS: dict[ListKind, tuple[str, str]] = {
    "stations": (translatable("Radio"), "radio"),
    "playlists": (translatable("Playlists"), "playlist-music"),
    "books": (translatable("Books"), "book-open-variant"),
}
_HOW_TO_FILL: dict[ListKind, str] = {
    "stations": translatable(
        "Choose “Add” to enter a station's name and web address, or load a list of stations."
    ),
    "playlists": translatable("Choose “Load a list” to bring in a playlist from an M3U or PLS file."),
    "books": translatable("Choose “Add” to bring in a book from an EPUB or text file."),
}


class MediaScreen(TileScreen):
    """Lists the kinds of media."""

    name = "media"
    icon = "play-box-multiple-outline"

    def __init__(self, library: Library) -> None:
        super().__init__(library.shell)
        self._library = library

    def title(self) -> str:
        return tr("Media")

    def tiles(self) -> Sequence[Button]:
        folders = [
            Button(kind, tr(label), icon, partial(self._open_folder, kind))
            for kind, (label, icon) in _FOLDERS.items()
        ]
        lists = [
            Button(kind, tr(label), icon, partial(self._open_list, kind))
            for kind, (label, icon) in _LISTS.items()
        ]
        return [
            *folders,
            *lists,
            Button("kodi", "Kodi", "kodi", lambda: self.shell.open(KodiScreen(self.shell))),
        ]

    def actions(self) -> Sequence[Button]:
        library = self._library
        return [
            Button(
                "playing",
                tr("Now playing"),
                "music-circle-outline",
                library.show_playing if library.has_a_track else None,
            )
        ]

    def _open_folder(self, kind: FolderKind) -> None:
        self.shell.open(FolderScreen(self._library, kind, self._library.folder(kind)))

    def _open_list(self, kind: ListKind) -> None:
        self.shell.open(MediaListScreen(self._library, kind))


class FolderScreen(TileScreen):
    """Lists a folder's music, videos or pictures."""

    name = "media_folder"
    icon = "folder-outline"
    tile_size = (1.8, 1.4)

    def __init__(self, library: Library, kind: FolderKind, folder: Path) -> None:
        super().__init__(library.shell)
        self._library = library
        self._kind = kind
        self._thumbnails = Previews(library.talker.background, read_thumbnail, self.shell.refresh)
        self._enter(folder)

    def closed(self) -> None:
        self._thumbnails.want([])

    def compose(self) -> View:
        view = super().compose()
        if self._kind == "pictures":
            paths = {f"file:{path.name}": path for path in self._files}
            self._thumbnails.want([paths[button.id] for button in view.buttons if button.id in paths])
            for index, button in enumerate(view.buttons):
                if button.id in paths and (picture := self._thumbnails.get(paths[button.id])[1]):
                    view.buttons[index] = replace(button, style="photo", picture=picture)
        return view

    def empty_hint(self) -> str:
        return tr("Copy files into this folder, or use “Choose a folder” to show another one.")

    def title(self) -> str:
        return f"{tr(_FOLDERS[self._kind][0])} · {self._folder.name}"

    def message(self) -> str:
        return "" if self._folders or self._files else tr("There is nothing here yet.")

    def tiles(self) -> Sequence[Button]:
        icon = _FOLDERS[self._kind][1]
        folders = [
            Button(f"folder:{path.name}", path.name, "folder-outline", partial(self._open, path))
            for path in self._folders
        ]
        play = partial(self._library.open_file, self._kind, self._files)
        return [
            *folders,
            *(
                Button(f"file:{path.name}", path.stem, icon, partial(play, index))
                for index, path in enumerate(self._files)
            ),
        ]

    def actions(self) -> Sequence[Button]:
        return [
            Button(
                "choose_folder",
                tr("Choose a folder"),
                "folder-cog-outline",
                partial(ask_file, self.shell, (), self._adopt, wants_folder=True),
            )
        ]

    def _enter(self, folder: Path) -> None:
        self._folder = folder
        self._folders, self._files = contents_of(folder, ENDINGS[self._kind])

    def _open(self, folder: Path) -> None:
        self.shell.open(FolderScreen(self._library, self._kind, folder))

    def _adopt(self, folder: Path) -> None:
        self.shell.settings.set(f"folders.{self._kind}", str(folder))
        self._enter(folder)


class MediaListScreen(TileScreen):
    """Lists the stations, playlists or books that were added."""

    name = "media_shelf"
    icon = "bookshelf"

    def __init__(self, library: Library, kind: ListKind) -> None:
        super().__init__(library.shell)
        self._library = library
        self._kind = kind
        self._removing = False

    def title(self) -> str:
        return tr(_LISTS[self._kind][0])

    def message(self) -> str:
        if not self._items():
            return tr("There is nothing here yet.")
        return tr("Choose what to remove.") if self._removing else ""

    def empty_hint(self) -> str:
        return tr(_HOW_TO_FILL[self._kind])

    def tiles(self) -> Sequence[Button]:
        icon = _LISTS[self._kind][1]
        return [
            Button(
                f"item:{index}",
                name,
                icon,
                partial(self._remove, remove) if self._removing else use,
                risky=self._removing,
            )
            for index, (name, use, remove) in enumerate(self._items())
        ]

    def actions(self) -> Sequence[Button]:
        library = self._library
        is_radio = self._kind == "stations"
        add = Button("add", tr("Add"), "plus", library.ask_for_station if is_radio else library.ask_for_book)
        load = Button("load_list", tr("Load a list"), "import", partial(library.ask_for_list, is_radio))
        remove = Button(
            "remove",
            tr("Remove"),
            "delete-outline",
            self._toggle_removing if self._items() or self._removing else None,
            checked=self._removing or None,
        )
        ways_to_add = {"stations": [add, load], "playlists": [load], "books": [add]}
        return [*ways_to_add[self._kind], remove]

    def _items(self) -> list[tuple[str, Action, Action]]:
        """Returns each item's name, the action that opens it, and the action that removes it."""
        library = self._library
        media_list = library.media_list
        if self._kind == "stations":
            return [
                (
                    one.name,
                    partial(library.play, list(media_list.stations), i),
                    partial(media_list.stations.remove, one),
                )
                for i, one in enumerate(media_list.stations)
            ]
        if self._kind == "playlists":
            return [
                (name, partial(library.play, tracks), partial(media_list.playlists.pop, name))
                for name, tracks in media_list.playlists.items()
            ]
        return [
            (title, partial(library.open_book, name), partial(library.remove_book, name))
            for name, title in media_list.books.items()
        ]

    def _remove(self, remove: Action) -> None:
        remove()
        self._library.save()

    def _toggle_removing(self) -> None:
        self._removing = not self._removing
