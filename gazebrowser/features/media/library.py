"""What there is to play and to read, and how a carer adds to it."""

from __future__ import annotations

import os
import shutil
from collections.abc import Callable, Sequence
from functools import cached_property, partial
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Literal

import platformdirs

from gazebrowser.core.addresses import is_web
from gazebrowser.core.errors import InputError
from gazebrowser.core.files import unused_path
from gazebrowser.core.wording import tr
from gazebrowser.features.media.book import BookScreen
from gazebrowser.features.media.playing import PlayingScreen, SlidesScreen, is_film
from gazebrowser.features.media.previews import Previews, read_tags
from gazebrowser.features.media.stored.books import read_book
from gazebrowser.features.media.stored.recent import Recent
from gazebrowser.features.talk.talker import Talker
from gazebrowser.profile.media_list import PLAYLIST, SOUND, VIDEO, MediaList, Track, read_playlist
from gazebrowser.screens.asking import ask_file, ask_text
from gazebrowser.screens.pictures import PICTURE
from gazebrowser.screens.view import Button
from gazebrowser.text.paging import Position

if TYPE_CHECKING:
    from gazebrowser.devices.jukebox import Jukebox

FolderKind = Literal["music", "videos", "pictures"]
ListKind = Literal["stations", "playlists", "books"]

ENDINGS = {"music": SOUND, "videos": VIDEO, "pictures": PICTURE}
_USUAL_FOLDERS: dict[str, Callable[[], Path]] = {
    "music": platformdirs.user_music_path,
    "videos": platformdirs.user_videos_path,
    "pictures": platformdirs.user_pictures_path,
}
_MOST_ENTRIES = 5000


class Library:
    """The person's media, and the player."""

    def __init__(self, talker: Talker, recent: Recent) -> None:
        self.talker = talker
        self.shell = talker.shell
        self.media_list = MediaList.load(self.shell.profile.documents)
        self.tags = Previews(talker.background, read_tags, self.shell.refresh)
        self._recent = recent

    @cached_property
    def jukebox(self) -> Jukebox:
        from gazebrowser.devices.jukebox import Jukebox

        jukebox = Jukebox()
        jukebox.changed.add(self.shell.refresh)
        jukebox.changed.add(self._remember_track)
        return jukebox

    @property
    def has_a_track(self) -> bool:
        """Whether a track is loaded. Asking does not start the player."""
        return "jukebox" in vars(self) and self.jukebox.track is not None

    def close(self) -> None:
        if "jukebox" in vars(self):
            self._remember_track()
            self.jukebox.close()

    def save(self) -> None:
        self.media_list.save(self.shell.profile.documents)

    def folder(self, kind: FolderKind) -> Path:
        """Returns the folder of music, videos or pictures that was chosen, or else the system's."""
        chosen = self.shell.settings.text(f"folders.{kind}")
        return Path(chosen).expanduser() if chosen else _USUAL_FOLDERS[kind]()

    def play(self, tracks: Sequence[Track], index: int = 0) -> None:
        self.jukebox.play(tracks, index)
        self.show_playing()

    def show_playing(self) -> None:
        self.shell.open(PlayingScreen(self.shell, self.jukebox, self.tags))

    def go_on_listening(self) -> None:
        """Plays on from the last place. After a restart, the track's folder is the queue."""
        recent = self._recent
        jukebox = self.jukebox
        if jukebox.track is None or jukebox.track.source != recent.track_source:
            position_ms = recent.position_ms
            path = Path(recent.track_source)
            files = [] if is_web(recent.track_source) else contents_of(path.parent, SOUND)[1]
            if path in files:
                jukebox.play(_tracks_of(files), files.index(path))
            else:
                jukebox.play([Track(recent.track_name, recent.track_source)], 0)
            if position_ms:
                jukebox.player.go_to(position_ms)
        elif not jukebox.playing:
            jukebox.toggle()
        self.show_playing()

    def resting_button(self) -> Button | None:
        """Returns the Rest screen's button that pauses the music or lets it go on."""
        if not self.has_a_track:
            return None
        # It is risky, and so slow, since a resting eye wanders.
        button = partial(Button, action=self.jukebox.toggle, risky=True, hue="plum")
        if self.jukebox.playing:
            return button("pause_music", tr("Pause playback"), "pause")
        return button("play_music", tr("Resume playback"), "play")

    def open_file(self, kind: FolderKind, files: Sequence[Path], index: int) -> None:
        if kind == "pictures":
            self.shell.open(SlidesScreen(self.shell, files, index))
        else:
            self.play(_tracks_of(files), index)

    def open_book(self, name: str) -> None:
        def keep(position: Position) -> None:
            self.media_list.places[name] = position
            self.save()

        try:
            book = read_book(self._books / name)
        except InputError as error:
            self.shell.notices.show_briefly(str(error), "alert-outline")
            self._forget_book(name)
        else:
            self._remember(book=name, book_title=book.title)
            self.shell.open(
                BookScreen(self.talker, book, Position(*self.media_list.places.get(name, (0, 0))), keep)
            )

    def ask_for_book(self) -> None:
        def add(path: Path) -> None:
            title = read_book(path).title
            copy = unused_path(self._books / path.name)
            self._books.mkdir(exist_ok=True)
            shutil.copyfile(path, copy)
            self.media_list.books[copy.name] = title
            self.save()

        ask_file(self.shell, (".epub", ".txt"), add)

    def remove_book(self, name: str) -> None:
        del self.media_list.books[name]
        self._forget_book(name)
        self.media_list.places.pop(name, None)
        (self._books / Path(name).name).unlink(missing_ok=True)

    def ask_for_list(self, of_stations: bool) -> None:
        """Asks for a playlist file, and adds it as radio stations or as a playlist."""

        def tell(names: list[str]) -> None:
            shown = ", ".join(name[:40] for name in names[:3])
            if len(names) > 3:
                shown += "…"
            text = tr("Left out, since it cannot be played ({count}): {names}", count=len(names), names=shown)
            self.shell.notices.show_briefly(text, "alert-outline")

        def add(path: Path) -> None:
            tracks = read_playlist(path, tell)
            if of_stations:
                self.media_list.stations = list(dict.fromkeys([*self.media_list.stations, *tracks]))
            else:
                self.media_list.playlists[path.stem] = tracks
            self.save()

        ask_file(self.shell, PLAYLIST, add)

    def ask_for_station(self) -> None:
        def add(name: str, address: str) -> None:
            if not is_web(address):
                raise InputError(tr("An address starts with http:// or https://."))
            self.media_list.stations.append(Track(name or address, address))
            self.save()

        ask_text(
            self.shell,
            tr("Name"),
            lambda name: ask_text(self.shell, tr("Address"), partial(add, name), "https://", "code"),
        )

    def _forget_book(self, name: str) -> None:
        if self._recent.book == name:
            self._remember(book="", book_title="")

    def _remember_track(self) -> None:
        track = self.jukebox.track
        if track is None or is_film(track):
            return
        state = self.jukebox.player.state
        has_place = state.seekable and not state.ended and not is_web(track.source)
        position_ms = state.position_ms if has_place else 0
        self._remember(track_source=track.source, track_name=track.name, position_ms=position_ms)

    def _remember(self, **fields: str | int) -> None:
        if any(getattr(self._recent, name) != value for name, value in fields.items()):
            vars(self._recent).update(fields)
            self._recent.save(self.shell.profile.documents)

    @property
    def _books(self) -> Path:
        return self.shell.profile.folder / "books"


def _tracks_of(files: Sequence[Path]) -> list[Track]:
    return [Track(path.stem, str(path)) for path in files]


def contents_of(folder: Path, endings: tuple[str, ...]) -> tuple[list[Path], list[Path]]:
    """Returns a folder's subfolders and its files with one of the endings, each sorted by name."""
    try:
        with os.scandir(folder) as scan:
            found = sorted(
                (e.name.casefold(), Path(e.path), e.is_dir())
                for e in islice(scan, _MOST_ENTRIES)
                if e.name[0] != "."
            )
    except OSError:
        return [], []
    folders = [path for _, path, is_folder in found if is_folder]
    files = [path for name, path, _ in found if name.endswith(endings)]
    return folders, files
