"""One person's stored data, opened."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

import platformdirs

from gazebrowser.core.catalogue import Catalogue
from gazebrowser.core.files import write_fault
from gazebrowser.core.options import Value
from gazebrowser.profile.database import MEMORY, Database
from gazebrowser.profile.documents import Documents
from gazebrowser.profile.folders import profile_folder
from gazebrowser.profile.places import Bookmarks, History, OpenTabs
from gazebrowser.profile.settings import Settings
from gazebrowser.profile.site_icons import SiteIcons
from gazebrowser.profile.writing import Drafts, LearnedWords

if TYPE_CHECKING:
    from gazebrowser.profile.gaze_offsets import GazeOffsets


class Profile:
    """The settings, the database and the documents of one person."""

    def __init__(self, name: str, declared: Catalogue, overrides: Mapping[str, Value] | None = None) -> None:
        self.folder = profile_folder(name)
        self.name = self.folder.name
        self.unwritable = write_fault(self.folder)  # at the start
        self.settings = Settings(self.folder / "settings.json", declared, overrides)
        self.database = Database(self.folder / "profile.sqlite")
        self.documents = Documents(self.folder)
        self.history = History(self.database)
        self.bookmarks = Bookmarks(self.database)
        self.site_icons = SiteIcons(self.documents)
        self.open_tabs = OpenTabs(self.database)
        self.words = LearnedWords(self.database, self.documents)
        self.drafts = Drafts(self.database)

    @property
    def gaze_offsets(self) -> GazeOffsets:
        from gazebrowser.profile.gaze_offsets import GazeOffsets  # it loads NumPy, which can wait

        return GazeOffsets(self.database)

    @property
    def downloads(self) -> Path:
        chosen = self.settings.text("folders.downloads")
        return Path(chosen).expanduser() if chosen else platformdirs.user_downloads_path()

    @contextmanager
    def pretending(self) -> Iterator[None]:
        """Swaps in empty bookmarks, history, words and drafts for a `with` block.

        They are thrown away at its end, with any change of settings.
        """
        own = (self.history, self.bookmarks, self.words, self.drafts)
        scratch = Database(MEMORY)
        self.history = History(scratch)
        self.bookmarks = Bookmarks(scratch)
        self.words = LearnedWords(scratch)
        self.drafts = Drafts(scratch)
        try:
            with self.settings.pretending():
                yield
        finally:
            self.history, self.bookmarks, self.words, self.drafts = own
            scratch.close()

    def flush(self) -> bool:
        """Saves what had to wait in memory, if there is room again. True if nothing waits."""
        if write_fault(self.folder):
            return False
        saved = [self.settings.flush(), self.documents.flush(), self.database.flush()]
        return all(saved)

    def close(self) -> None:
        self.flush()
        self.database.close()
