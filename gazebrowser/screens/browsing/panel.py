"""The browser panel, which every screen of the current tab has."""

from __future__ import annotations

from gazebrowser.core.addresses import START_URL, is_this_computer, is_web, site_of
from gazebrowser.core.geometry import Rect
from gazebrowser.core.scene import Role
from gazebrowser.core.wording import tr
from gazebrowser.screens.asking import edit_address
from gazebrowser.screens.menu import MenuScreen, forward_button, tabs_button
from gazebrowser.screens.places import BookmarksScreen
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.view import Button, Text, View
from gazebrowser.web.page import Page
from gazebrowser.web.tab import Tab


class TabScreen(Screen):
    """The base of the screens that stand for the current tab."""

    @property
    def tab(self) -> Tab:
        return self.shell.browser.current

    def back(self) -> None:
        tab = self.tab
        browser = self.shell.browser
        if tab.full_screen:
            tab.content.page.triggerAction(Page.WebAction.ExitFullScreen)
            return
        self.shell.events.mark("Go back")
        if tab.can_go_back:
            tab.go_back()
        elif tab.opener in browser.tabs:
            browser.close(tab)
        elif not tab.at_start:
            tab.load(START_URL)

    def back_button(self) -> Button:
        possible = self.tab.can_go_back or not self.tab.at_start
        return Button(
            "back",
            tr("Back"),
            "arrow-left",
            self.back if possible else None,
            prior=2.0,
            role=Role.BACK,
            undone_by="forward",
        )

    def framed(self, urgent: Button | None = None) -> View:
        """Returns a view with the tab's title and the browser panel. What does not fit is in the menu.

        An `urgent` button, or else one for news, takes the place above Back, and the others stay where they are.
        """
        shell = self.shell
        tab = self.tab
        view = View(tab.title, progress=tab.progress, badge=self._security())
        # In the panel's order, each with its rank. The highest ranks are left out first.
        ranked = [
            (4, forward_button(shell)),
            (2, Button("address", tr("Address"), "magnify", lambda: edit_address(shell))),
            (3, tabs_button(shell)),
            (
                5,
                Button(
                    "bookmarks", tr("Bookmarks"), "star-outline", lambda: shell.open(BookmarksScreen(shell))
                ),
            ),
            (1, Button("menu", tr("Menu"), "menu", lambda: shell.open(MenuScreen(shell)))),
        ]
        room = len(shell.layout.left_slots) - 2 - len(shell.everywhere)  # Back and Rest take two slots
        buttons = [button for rank, button in ranked if rank <= room]
        if not shell.layout.panels:  # the start page holds the bookmarks too
            home = None if tab.at_start else lambda: shell.visit(START_URL)
            buttons = [
                Button("home", tr("Home"), "home-outline", home) if b.id == "bookmarks" else b
                for b in buttons
            ]
        urgent = urgent or next(filter(None, (make() for make in shell.news)), None)
        if urgent:
            buttons[0] = urgent
        return self.add_panels(view, buttons)

    def _security(self) -> Text | None:
        """Returns the badge that says whether the connection is secure, or None if no web page shows."""
        tab = self.tab
        nowhere = Rect(0, 0, 0, 0)
        if not is_web(tab.url) or tab.trouble:
            return None
        site = site_of(tab.url)
        if tab.url.startswith("https:") and site not in self.shell.browser.distrusted:
            return Text(nowhere, site, role="good", icon="lock")
        if tab.url.startswith("http:") and is_this_computer(site):  # it crosses no network
            return Text(nowhere, tr("This computer"), role="good", icon="monitor")
        return Text(nowhere, f"{tr('Not secure')} · {site}", role="caution", icon="lock-open-variant-outline")
