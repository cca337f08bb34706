"""The book and the track that were last open, for the way back to them from the start page."""

from __future__ import annotations

from dataclasses import asdict, dataclass
from functools import partial

from gazebrowser.core.json_data import typed
from gazebrowser.profile.documents import Documents

_FILE = "recent-media.json"
_VERSION = 1


@dataclass
class Recent:
    """An empty name or source means that there is none."""

    book: str = ""  # its file in the profile's `books` folder
    book_title: str = ""
    track_source: str = ""
    track_name: str = ""
    position_ms: int = 0

    @classmethod
    def load(cls, documents: Documents) -> Recent:
        return documents.load(_FILE, _VERSION, partial(typed, cls)) or cls()

    def save(self, documents: Documents) -> None:
        documents.save(_FILE, _VERSION, asdict(self))
