"""Reads a text or the current page aloud. If no voice works, the text is shown in large type."""

from __future__ import annotations

from gazebrowser.core.wording import tr
from gazebrowser.features.talk.talker import Talker
from gazebrowser.screens.browsing.article import ArticleScreen, remark_on
from gazebrowser.screens.reading import ReadingScreen, spoken_text
from gazebrowser.text.paging import Block
from gazebrowser.web.article import Article


def read_text(talker: Talker, text: str) -> None:
    shell = talker.shell

    def ended(spoken: bool) -> None:
        is_on_show = bool(shell.stack) and isinstance(shell.stack[-1], ReadingScreen)
        if not spoken and not is_on_show:
            blocks = [Block(False, line) for line in text.split("\n")]
            shell.open(ArticleScreen(shell, tr("Read aloud"), Article(blocks, blocks)))

    talker.speak(text, ended)


def read_article(talker: Talker, article: Article) -> None:
    shell = talker.shell

    def ended(spoken: bool) -> None:
        if not spoken and article.main and not shell.stack:
            shell.open(ArticleScreen(shell, shell.browser.current.title, article))

    if remark := remark_on(article):
        shell.notices.show_briefly(remark)
    talker.speak(spoken_text(article.main, remark) or tr("Nothing was found."), ended)
