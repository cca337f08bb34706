"""Opens a file in the way that fits its content, or says why it cannot."""

from __future__ import annotations

import base64
import html
import secrets
from collections import deque
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from gazebrowser.core.addresses import SCHEME
from gazebrowser.core.errors import InputError
from gazebrowser.core.files import read_bytes
from gazebrowser.core.wording import tr, translatable
from gazebrowser.features.documents.downloads import STATES
from gazebrowser.features.documents.screens import ArchiveScreen, DocumentScreen, OpeningScreen
from gazebrowser.features.documents.stored.answers import FILE_LIMIT_MB, Answer, Order, ask_reader
from gazebrowser.features.documents.stored.files import ReadingPlaces, save_beside
from gazebrowser.features.media.install import library_of
from gazebrowser.features.talk.install import talker_of
from gazebrowser.features.video.signatures import is_media_file
from gazebrowser.profile.media_list import SOUND, VIDEO, Track
from gazebrowser.screens.screen import Screen
from gazebrowser.web.downloads import Transfer

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_Result = TypeVar("_Result")
# Chromium reads these inside its own sandbox.
_SHOWN_AS_PAGES = (".html", ".htm", ".svg", ".avif", ".mp3", ".ogg", ".wav", ".webm")
_MOST_PICTURE_PAGES = 3
_FAULTS = {
    "damaged": translatable(
        "It is damaged or locked. If it came from a site, sign in and download it again."
    ),
    "locked": translatable(
        "It is locked with a password. Ask the sender for a PDF, or for a copy with no password."
    ),
    "old_word": translatable("It is in an old format of Word. Ask the sender for a PDF or a .docx file."),
    "too_large": translatable("The file or its contents are too large."),
    "unclear": translatable("The file's text encoding is unknown. Ask the sender to save it as UTF-8."),
    "empty": translatable("The file has nothing in it that can be shown."),
    "unknown": translatable(
        "This browser opens PDF, Word, OpenDocument and plain text, EPUB, pictures, sound, video and ZIP."
    ),
}


class Opener:
    """Opens files. Each waits behind an OpeningScreen, and is dropped if the person leaves that."""

    def __init__(self, app: App) -> None:
        self._app = app
        self._shell = app.shell
        self._places = ReadingPlaces(app.profile.documents)
        self._picture_pages: deque[str] = deque()
        app.browser.downloads.ended.add(self._arrived)

    def open(self, path: Path) -> None:
        self._read(self._wait_for(path.name), path)

    def open_when_saved(self, transfer: Transfer) -> None:
        self._shell.open_unasked(OpeningScreen(self._shell, transfer.path.name, transfer))

    def _arrived(self, transfer: Transfer) -> None:
        for screen in list(self._shell.stack):
            if isinstance(screen, OpeningScreen) and screen.transfer is transfer:
                if transfer.state == "done":
                    self._read(screen, transfer.path)
                else:
                    screen.fault = f"{tr(STATES[transfer.state])}: {transfer.reason}"

    def _wait_for(self, name: str) -> OpeningScreen:
        screen = OpeningScreen(self._shell, name)
        self._shell.open(screen)
        return screen

    def _run(
        self, screen: OpeningScreen, job: Callable[[], _Result], then: Callable[[_Result], object]
    ) -> None:
        def done(result: _Result | None, fault: str) -> None:
            if result is None:
                screen.fault = fault
            elif screen in self._shell.stack:
                then(result)
            self._shell.refresh()

        self._app.background.run(job, done, lane=f"document {id(screen)}")

    def _read(self, screen: OpeningScreen, path: Path) -> None:
        ending = path.suffix.lower()
        if ending in _SHOWN_AS_PAGES:
            self._show_in_tab(screen, path.as_uri())
        elif ending in (*SOUND, *VIDEO):
            self._run(screen, partial(is_media_file, path), partial(self._play, screen, path))
        else:
            self._run(screen, partial(ask_about, path), partial(self._show, screen, path))

    def _play(self, screen: OpeningScreen, path: Path, is_media: bool) -> None:
        if not is_media:
            screen.fault = tr(_FAULTS["damaged"])
        elif self._shell.stack[-1] is screen:
            self._app.part(library_of).play([Track(path.stem, str(path))])
            screen.close()
        else:  # a film must not start over Talk
            screen.close()

    def _show(self, screen: OpeningScreen, path: Path, answer: Answer) -> None:
        if answer.kind == "text":
            talker = self._app.part(talker_of)
            pictures = partial(self._open_pictures, path)
            self._replace(screen, DocumentScreen(talker, path, answer, self._places, pictures))
        elif answer.kind == "archive":
            take = partial(self._open_member, path)
            self._replace(screen, ArchiveScreen(self._shell, path.name, answer.members, take))
        elif answer.kind == "pictures":
            self._show_in_tab(screen, self._page_of(path.name, answer))
        elif answer.kind == "pdf":
            self._run(
                screen, partial(_named_as_pdf, path), lambda pdf: self._show_in_tab(screen, pdf.as_uri())
            )
        elif answer.kind == "engine":
            self._show_in_tab(screen, path.as_uri())
        else:
            screen.fault = tr(_FAULTS["unknown"])

    def _open_pictures(self, path: Path) -> None:
        screen = self._wait_for(path.name)
        self._run(screen, partial(ask_about, path, wants_pictures=True), partial(self._show, screen, path))

    def _open_member(self, archive: Path, index: int, name: str) -> None:
        def take_out() -> Path:
            return save_beside(archive, name, base64.b64decode(ask_about(archive, member=index).content))

        screen = self._wait_for(name)
        self._run(screen, take_out, partial(self._read, screen))

    def _replace(self, screen: OpeningScreen, opened: Screen) -> None:
        """Puts a screen in the place of the waiting one, so that Talk stays on top if it was opened meanwhile."""
        self._shell.stack.insert(self._shell.stack.index(screen), opened)
        screen.close()

    def _show_in_tab(self, screen: OpeningScreen, url: str) -> None:
        stack = self._shell.stack
        opener = self._app.browser.current
        for below in reversed(stack[: stack.index(screen) + 1]):
            below.close()
        self._app.browser.new_tab(url).opener = opener

    def _page_of(self, name: str, answer: Answer) -> str:
        """Makes a page of pictures, on which Zoom and the magnifier work. Returns its address."""
        pages = self._app.browser.web.built_in.pages
        if len(self._picture_pages) == _MOST_PICTURE_PAGES:
            del pages[self._picture_pages.popleft()]
        self._picture_pages.append(f"pictures/{secrets.token_hex(8)}")
        remark = tr("Not all of the pictures can be shown.") if answer.is_incomplete else ""
        markup = (
            f"<!doctype html><meta charset=utf-8><title>{html.escape(name)}</title>"
            "<style>body { background: #55595e; color: white; font: 24px sans-serif; text-align: center }"
            " img { display: block; margin: 16px auto; max-width: 1300px }</style>"
            f"<p>{html.escape(remark)}</p>"
            + "".join(f'<img src="data:image/jpeg;base64,{picture}">' for picture in answer.pictures)
        )
        pages[self._picture_pages[-1]] = ("text/html", markup.encode(errors="replace"))
        return f"{SCHEME}://{self._picture_pages[-1]}"


def ask_about(path: Path, member: int | None = None, wants_pictures: bool = False) -> Answer:
    """Waits for the confined reader's answer. Raises InputError with the reason if the file cannot be opened."""
    words = {
        "picture": tr("Picture: {text}"),
        "struck": tr("(struck out: {text})"),
        "comment": tr("Comment: {text}"),
    }
    content = read_bytes(path, FILE_LIMIT_MB)
    try:
        answer = ask_reader(Order(path.name, words, member, wants_pictures), content).result()
    except ChildProcessError as error:
        raise InputError(tr("Something went wrong while the file was being read.")) from error
    if answer.kind in _FAULTS:
        raise InputError(tr(_FAULTS[answer.kind]))
    return answer


def _named_as_pdf(path: Path) -> Path:
    """Returns the file, or a copy with the ending by which Chromium knows a PDF."""
    if path.suffix.lower() == ".pdf":
        return path
    return save_beside(path, f"{path.stem}.pdf", read_bytes(path, FILE_LIMIT_MB))
