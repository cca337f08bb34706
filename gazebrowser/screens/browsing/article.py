"""The reading view of a page."""

from __future__ import annotations

from gazebrowser.core.wording import tr
from gazebrowser.screens.reading import ReadingScreen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.view import Button
from gazebrowser.web.article import Article


class ArticleScreen(ReadingScreen):
    """Shows a page's main text or all of it, and says when something is missing."""

    name = "reading"

    def __init__(self, shell: Shell, title: str, article: Article) -> None:
        super().__init__(shell, title, article.main)
        self._article = article
        self._shows_all = False

    def remark(self) -> str:
        return remark_on(self._article, self._shows_all)

    def actions(self) -> list[Button]:
        if len(self._article.main) == len(self._article.whole):
            return super().actions()
        whole = Button(
            "whole_page",
            tr("All the text"),
            "text-box-plus-outline",
            self._toggle,
            checked=self._shows_all,
            is_switch=True,
            undone_by="whole_page",
        )
        return [*super().actions(), whole]

    def _toggle(self) -> None:
        self._shows_all = not self._shows_all
        self.show_text(self._article.whole if self._shows_all else self._article.main)


def remark_on(article: Article, shows_all: bool = False) -> str:
    """Returns what a reader or listener must be told of the text that is missing, or ""."""
    remarks = []
    if article.leaves_out_much and not shows_all:
        remarks.append(tr("Parts of this page are left out. The reading view can show all the text."))
    if article.is_incomplete:
        remarks.append(tr("A part of this page could not be read."))
    return " ".join(remarks)


def open_reading_view(shell: Shell) -> None:
    tab = shell.browser.current

    def show(article: Article) -> None:
        if article.main:
            shell.open(ArticleScreen(shell, tab.title, article))
        else:
            shell.notices.show_briefly(remark_on(article) or tr("Nothing was found."))

    tab.content.article(show)
