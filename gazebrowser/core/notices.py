"""Messages for the person, shown in the bar above every screen."""

import logging
from typing import NamedTuple

from gazebrowser.core.hook import Hook

_log = logging.getLogger(__name__)


class Notice(NamedTuple):
    """One message, with the name of its icon."""

    text: str
    icon: str
    lasting: bool


class Notices:
    """The brief message, the lasting problems and the badges that the bar shows now."""

    def __init__(self) -> None:
        self._lasting: dict[str, Notice] = {}
        self._brief: Notice | None = None
        self.badges: dict[str, Notice] = {}
        self.warning: Notice | None = None  # shown as a large banner on the screens that have room for one
        self.alarming = False  # a call for help colours every screen
        self.changed: Hook[[]] = Hook()
        self.shown_briefly: Hook[[]] = Hook()

    @property
    def current(self) -> Notice | None:
        """The brief message if there is one, and otherwise the latest lasting problem."""
        return self._brief or next(reversed(self._lasting.values()), None)

    @property
    def lasting(self) -> dict[str, Notice]:
        return dict(self._lasting)

    def show_briefly(self, text: str, icon: str = "information-outline") -> None:
        """Shows a message for a few seconds."""
        self._brief = Notice(text, icon, lasting=False)
        self.shown_briefly()
        self.changed()

    def warn(self, text: str) -> None:
        """Says for a few seconds that something did not work."""
        self.show_briefly(text, "alert-outline")

    def expire(self) -> None:
        """Removes the brief message."""
        self._brief = None
        self.changed()

    def show_lasting(self, key: str, text: str, icon: str = "alert-outline") -> None:
        """Shows a problem until `clear(key)`."""
        if key not in self._lasting:
            _log.info("Showing the notice %r", key)
        self._put(self._lasting, key, Notice(text, icon, lasting=True))

    def show_badge(self, key: str, text: str, icon: str) -> None:
        """Shows a word that nothing may hide, such as "Recording", until `clear(key)`."""
        self._put(self.badges, key, Notice(text, icon, lasting=True))

    def clear(self, key: str) -> None:
        if key in self._lasting:
            _log.info("Clearing the notice %r", key)
        lasting = self._lasting.pop(key, None)
        badge = self.badges.pop(key, None)
        if lasting or badge:
            self.changed()

    def _put(self, notices: dict[str, Notice], key: str, notice: Notice) -> None:
        if notices.get(key) != notice:
            notices[key] = notice
            self.changed()
