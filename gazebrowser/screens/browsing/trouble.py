"""The screen that stands in for a page that failed to load, crashed or hangs."""

from __future__ import annotations

from functools import partial

from gazebrowser.core.addresses import START_URL, shortened, without_secrets
from gazebrowser.core.scene import Role
from gazebrowser.core.wording import tr, translatable
from gazebrowser.screens.browsing.panel import TabScreen
from gazebrowser.screens.tiles import add_question
from gazebrowser.screens.view import Button, View

_HEADINGS = {
    "failed": translatable("This page could not be opened"),
    "crashed": translatable("This page has crashed"),
    "hung": translatable("This page is not responding"),
}
# Parts of Chromium's error names, each group with its explanation.
_REASONS = (
    (
        ("NAME_NOT_RESOLVED", "NAME_RESOLUTION"),
        translatable("No site has this address. Check the spelling and the internet connection."),
    ),
    (
        ("DISCONNECTED", "UNREACHABLE", "NETWORK_CHANGED"),
        translatable("This computer is not connected to the internet."),
    ),
    (("CERT", "SSL"), translatable("The connection is not safe, so it was refused.")),
    (
        ("TIMED_OUT", "CONNECTION", "EMPTY_RESPONSE"),
        translatable("The site is not responding. Try again later."),
    ),
    (("FILE_NOT_FOUND",), translatable("There is no such file.")),
)


def _explained(error_name: str) -> str:
    """Returns Chromium's error in plain words, or its own name if there are none for it."""
    for parts, explanation in _REASONS:
        if any(part in error_name for part in parts):
            return tr(explanation)
    return error_name


class TroubleScreen(TabScreen):
    """Says what went wrong with a page, and offers the ways out."""

    name = "trouble"

    def back(self) -> None:
        content = self.tab.content
        trouble = self.tab.trouble
        # A load that failed leaves the page before it in place.
        if trouble and trouble.kind == "failed" and (content.reports.top or self.tab.at_start):
            content.health.dismiss()
        else:
            super().back()

    def back_button(self) -> Button:
        return Button("back", tr("Back"), "arrow-left", self.back, role=Role.BACK)

    def compose(self) -> View:
        shell = self.shell
        tab = self.tab
        view = self.framed()
        trouble = tab.trouble
        health = tab.content.health
        assert trouble is not None
        reason = _explained(trouble.detail)
        if not health.may_retry:
            reason = tr("This page has crashed several times, so it will not be loaded again in this tab.")
        if trouble.kind == "hung":
            alternative = Button("wait", tr("Keep waiting"), "timer-sand", health.dismiss)
        else:
            alternative = Button("home", tr("Start page"), "home-outline", partial(shell.visit, START_URL))
        answers = [
            Button(
                "reload",
                tr("Try again"),
                "refresh",
                tab.reload if health.may_retry else None,
                style="primary",
            ),
            alternative,
            Button(
                "close_tab", tr("Close this tab"), "close", partial(shell.browser.discard, tab), risky=True
            ),
        ]
        body = f"{shortened(without_secrets(trouble.url))[:120]}\n{reason}".strip()
        add_question(view, shell, "web-off", tr(_HEADINGS[trouble.kind]), body, answers)
        return view
