"""The stack of open screens, and what they all may use."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from datetime import datetime
from pathlib import Path
from types import MappingProxyType

from PyQt6.QtGui import QGuiApplication

from gazebrowser.core.addresses import built_in_name, shortened
from gazebrowser.core.battery import Battery
from gazebrowser.core.clock import Clock
from gazebrowser.core.events import Events
from gazebrowser.core.hook import Hook
from gazebrowser.core.notices import Notices
from gazebrowser.core.scene import Selection
from gazebrowser.core.wording import tr
from gazebrowser.profile.person import Profile
from gazebrowser.screens.layout import Layout
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.view import Button
from gazebrowser.screens.writing import WritingAids
from gazebrowser.web.browser import Browser
from gazebrowser.web.targets import Element

Entry = Callable[[], Button]
_PLACES = ("start", "menu", "page_tools", "paused", "signals", "settings", "more_settings")


class Shell:
    """What every screen is given: the stack of screens, the profile, the browser, notices and the menus' entries."""

    def __init__(
        self, profile: Profile, browser: Browser, events: Events, clock: Clock, layout: Layout
    ) -> None:
        self.profile = profile
        self.settings = profile.settings
        self.browser = browser
        self.events = events
        self.clock = clock
        self.layout = layout
        self.notices = Notices()
        self.writing = WritingAids(profile)
        self.refresh: Hook[[]] = Hook()  # call it when what a screen shows has changed
        self.quit: Hook[[]] = Hook()
        self.restart: Hook[[]] = Hook()  # asks the supervisor for a new window
        self.sound: Hook[[Path]] = Hook()  # plays a short WAV file, if sounds are on
        self.switch_profile: Hook[[str]] = Hook()
        # Features add their buttons here. A place that does not exist is a KeyError.
        places = (*_PLACES, *(f"settings.{section.id}" for section in self.settings.declared.sections))
        self.entries: Mapping[str, list[Entry]] = MappingProxyType({place: [] for place in places})
        # Each makes a button for what the page invites, such as filling in its form. It is given the field
        # that is being typed in.
        self.page_offers: list[Callable[[Element | None], Button | None]] = []
        # Each makes a button for something that has just come, if there is any. It stands above Back.
        self.news: list[Callable[[], Button | None]] = []
        # Each makes a tile of the start page for something that was left unfinished, if there is any.
        # What may change by itself, such as a track's title, belongs in its `detail`.
        self.go_on_with: list[Callable[[], Button | None]] = []
        # Each makes a button for its own slot of the Rest screen, or leaves that slot free.
        self.rest_offers: list[Callable[[], Button | None]] = []
        self.person_name: Callable[[], str] = lambda: ""
        self.wall_time: Callable[[], datetime] = datetime.now
        self.battery: Battery | None = None
        self.everywhere: list[Entry] = []  # the buttons that every screen shows
        self.call_for_help: Entry | None = None  # on offer even where no button shows it
        self.text_actions: list[Callable[[str], Button]] = []  # what else can be done with some text
        self.addresses: dict[str, Callable[[], object]] = {}  # what gazebrowser://NAME does
        self.samples: dict[str, Callable[[], object]] = {}  # for a setting's key, what lets a carer try it
        self.detours: dict[str, str] = {}  # for a site, what to show in its place
        self.stack: list[Screen] = []
        self.paused = False
        self.rest_screen: Screen | None = None  # shows in place of the usual Rest screen
        self.chosen_at = -math.inf  # the time of the last selection
        self.clicked_at = -math.inf  # the time of the last one by the mouse, which is a carer's
        # Whether a selection came by the input method's own device, and not by a carer or a stand-in.
        self.is_by_own_signal: Callable[[Selection], bool] = lambda _: True

    @property
    def clipboard(self) -> str:
        board = QGuiApplication.clipboard()
        return board.text() if board else ""

    @clipboard.setter
    def clipboard(self, text: str) -> None:
        if board := QGuiApplication.clipboard():
            board.setText(text)

    @property
    def shows_page(self) -> bool:
        """Whether the person is working on the page, with no other screen over it."""
        return all(screen.stands_for_page for screen in self.stack)

    def open(self, screen: Screen) -> None:
        self.stack.append(screen)
        self.refresh()

    def open_unasked(self, screen: Screen) -> None:
        """Opens a screen that a page or a timer brings. It waits behind Talk and the call for help."""
        interrupting = (index for index, one in enumerate(self.stack) if one.interrupts)
        self.stack.insert(next(interrupting, len(self.stack)), screen)
        self.refresh()

    def close(self, screen: Screen) -> None:
        if screen in self.stack:
            self.stack.remove(screen)
            screen.closed()
            self.refresh()

    def close_from(self, screen: Screen) -> None:
        """Closes `screen` and all that was opened over it."""
        while screen in self.stack:
            self.close(self.stack[-1])

    def home(self) -> None:
        """Closes all screens, so that the current tab shows."""
        if self.stack:
            self.close_from(self.stack[0])

    def visit(self, url: str, new_tab: bool = False) -> None:
        """Closes all screens and goes to an address, which may be that of a built-in screen."""
        self.home()
        url = self.detours.get(shortened(url).lower(), url)
        opens = self.addresses.get(built_in_name(url) or "")
        if opens is not None:
            opens()
        elif new_tab:
            self.browser.new_tab(url)
        else:
            self.browser.current.load(url)

    def pause(self, screen: Screen | None = None) -> None:
        """Begins a rest, on `screen` if one is given. A rest that has begun keeps its screen otherwise."""
        self.paused = True
        self.rest_screen = screen or self.rest_screen
        self.refresh()

    def resume(self) -> None:
        self.paused = False
        self.rest_screen = None
        self.refresh()

    def add_screen(
        self,
        place: str,
        button_id: str,
        label: str,
        icon: str,
        make: Callable[[Shell], Screen],
        detail: str = "",
    ) -> None:
        """Adds a button at `place` that opens a screen. Mark `label` and `detail` with `translatable`.

        Only the settings have room for `detail`.
        """

        def button() -> Button:
            sentence = tr(detail) if detail and "settings" in place else ""
            return Button(button_id, tr(label), icon, lambda: self.open(make(self)), detail=sentence)

        self.entries[place].append(button)

    def show_entry(self, place: str, entry: Entry, is_shown: bool) -> None:
        """Adds a button at `place` or takes it away, for one that only some settings call for."""
        entries = self.entries[place]
        if is_shown and entry not in entries:
            entries.append(entry)
        elif not is_shown and entry in entries:
            entries.remove(entry)

    def copy(self, text: str) -> None:
        self.clipboard = text
        self.events.mark("event__copy")
        self.notices.show_briefly(tr("Copied."), "content-copy")

    def buttons_for(self, place: str) -> list[Button]:
        return [make() for make in self.entries[place]]

    def offers_for(self, field: Element | None = None) -> list[Button]:
        """Returns the buttons for what the current page invites, the likeliest first."""
        offered = [offer(field) for offer in self.page_offers]
        return sorted(filter(None, offered), key=lambda button: -button.prior)
