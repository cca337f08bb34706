"""Where each of the last videos was left."""

from __future__ import annotations

import hashlib

from gazebrowser.core.json_data import typed
from gazebrowser.profile.documents import Documents

_FILE = "video-places.json"
_VERSION = 1
_MOST_PLACES = 50


class VideoPlace:
    """The place in one video. The file holds no address or title, but only a digest of `identity`."""

    def __init__(self, documents: Documents, identity: str) -> None:
        self._documents = documents
        self._key = hashlib.sha256(identity.encode(errors="replace")).hexdigest()[:20]
        self._places = (
            documents.load(_FILE, _VERSION, lambda data: typed(dict[str, int], data["places"])) or {}
        )

    @property
    def position_ms(self) -> int:
        return max(self._places.get(self._key, 0), 0)

    def keep(self, position_ms: int) -> None:
        """Stores the place. 0 forgets it."""
        if position_ms != self.position_ms:
            places = [item for item in self._places.items() if item[0] != self._key]
            places += [(self._key, position_ms)] if position_ms else []
            self._places = dict(places[-_MOST_PLACES:])
            self._documents.save(_FILE, _VERSION, {"places": self._places})
