"""The screens of a file that is being opened, of a document's text and links, and of a ZIP's files."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from PyQt6.QtCore import QLocale

from gazebrowser.core.addresses import shortened, without_secrets
from gazebrowser.core.wording import tr
from gazebrowser.features.documents.downloads import icon_for
from gazebrowser.features.documents.stored.answers import Answer
from gazebrowser.features.documents.stored.files import ReadingPlaces
from gazebrowser.features.media.book import BookScreen
from gazebrowser.features.media.stored.books import Book
from gazebrowser.features.talk.talker import Talker
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.tiles import QuestionScreen, TileScreen
from gazebrowser.screens.view import Action, Button
from gazebrowser.web.downloads import Transfer


class OpeningScreen(QuestionScreen):
    """Stands in for a file until it is open, or says why it cannot be opened."""

    name = "opening"
    needs = "a file"
    icon = "file-outline"

    def __init__(self, shell: Shell, file_name: str, transfer: Transfer | None = None) -> None:
        super().__init__(shell)
        self.file_name = file_name
        self.transfer = transfer
        self.fault = ""

    def heading(self) -> str:
        if self.fault:
            return tr("This file cannot be opened.")
        is_arriving = self.transfer is not None and self.transfer.state == "running"
        percent = self.transfer.percent if self.transfer and is_arriving else None
        return tr("Loading…") + (f" {percent}%" if percent else "")

    def body(self) -> str:
        return f"{self.file_name}\n{self.fault}".strip()

    def answers(self) -> Sequence[Button]:
        return [Button("ok", tr("OK"), "check", self.close, style="primary")] if self.fault else []


class DocumentScreen(BookScreen):
    """Shows a document's text in large type."""

    name = "document"
    needs = "a document"

    def __init__(
        self, talker: Talker, path: Path, document: Answer, places: ReadingPlaces, show_pictures: Action
    ) -> None:
        book = Book(document.title or path.name, document.blocks)
        super().__init__(talker, book, places.of(path), partial(places.keep, path))
        self._document = document
        self._show_pictures = show_pictures

    def remark(self) -> str:
        remarks = []
        if self._document.has_changes:
            remarks.append(tr("This document has tracked changes. They are shown as accepted."))
        if self._document.is_incomplete:
            remarks.append(tr("A chart or another part of this document cannot be shown."))
        return " ".join(remarks)

    def actions(self) -> list[Button]:
        document = self._document
        read, contents = super().actions()
        buttons = [read, contents] if self.next or self.position.block else [read]
        if document.links or document.has_pictures:
            more = LinksScreen(
                self.shell, document.links, self._show_pictures if document.has_pictures else None
            )
            buttons.append(Button("links", more.title(), more.icon, partial(self.shell.open, more)))
        return buttons


class LinksScreen(TileScreen):
    """Lists a document's links, and leads to its pictures."""

    name = "document_links"
    needs = "a document with links or pictures"
    icon = "link-variant"
    tile_size = (2.4, 1.2)

    def __init__(self, shell: Shell, links: Sequence[tuple[str, str]], show_pictures: Action | None) -> None:
        super().__init__(shell)
        self._links = links
        self._show_pictures = show_pictures

    def title(self) -> str:
        return tr("Links and pictures")

    def tiles(self) -> Sequence[Button]:
        pictures = [Button("pictures", tr("Pictures"), "image-outline", self._show_pictures)]
        return [*(pictures if self._show_pictures else []), *map(self._tile, range(len(self._links)))]

    def _tile(self, index: int) -> Button:
        words, address = self._links[index]
        place = shortened(without_secrets(address))[:80]
        is_page = address.lower().startswith("http")
        # Of a mail address or a telephone number, the text is all that can be used here.
        action = partial(self._visit if is_page else self._copy, address)
        return Button(
            f"link:{index}",
            words or place,
            "open-in-new" if is_page else "content-copy",
            action,
            detail=place,
        )

    def _visit(self, address: str) -> None:
        opener = self.shell.browser.current
        self.shell.visit(address, new_tab=True)
        self.shell.browser.current.opener = opener  # where Back leads

    def _copy(self, address: str) -> None:
        self.shell.copy(address.partition(":")[2].partition("?")[0])


class ArchiveScreen(TileScreen):
    """Lists the files in a ZIP."""

    name = "archive"
    needs = "a ZIP file"
    icon = "folder-zip-outline"
    tile_size = (2.4, 1.2)

    def __init__(
        self,
        shell: Shell,
        file_name: str,
        members: Sequence[tuple[str, int]],
        take: Callable[[int, str], object],
    ) -> None:
        super().__init__(shell)
        self._file_name = file_name
        self._tiles = []
        for index, (name, size_bytes) in enumerate(members):
            folder, _, own_name = name.rpartition("/")
            size = QLocale().formattedDataSize(size_bytes, 1, QLocale.DataSizeFormat.DataSizeSIFormat)
            detail = f"{folder} · {size}" if folder else size
            action = partial(take, index, own_name)
            self._tiles.append(
                Button(f"member:{index}", own_name or name, icon_for(name), action, detail=detail)
            )

    def title(self) -> str:
        return self._file_name

    def tiles(self) -> Sequence[Button]:
        return self._tiles
