"""Tells what a file is by its content, since names often mislead, and reads it. Only `worker` calls this."""

from __future__ import annotations

import base64
import codecs
import re
import unicodedata
from contextlib import suppress
from pathlib import PurePath

from gazebrowser.core.archives import Archive, open_archive
from gazebrowser.core.errors import InputError
from gazebrowser.core.languages import languages
from gazebrowser.features.documents.stored import pictures
from gazebrowser.features.documents.stored.answers import MOST_BLOCKS, UNPACKED_LIMIT_MB, Answer, Order
from gazebrowser.features.documents.stored.open_document import read_open_document
from gazebrowser.features.documents.stored.word import main_part, read_word
from gazebrowser.features.media.stored.books import epub_in
from gazebrowser.text.code_pages import decode_any_text, load_word_lists
from gazebrowser.text.markup import parse_xml
from gazebrowser.text.paging import Block, breakable

_TEXT_LIMIT_MB = 20
_ZIP = (b"PK\x03\x04", b"PK\x05\x06")
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"  # it also wraps a .docx that has a password
_OFFICE_ENDINGS = (".docx", ".docm", ".dotx", ".odt", ".ott", ".epub", ".zip", ".pdf")
_CONTROLS = re.compile("[\0-\x08\x0e-\x1f\x7f]")
_COLOUR_CODES = re.compile(r"\x1b\[[0-9;]*m")
_WRAPPED_LINE = range(55, 101)  # the length of a line that a program has broken
_CODECS = (
    *("ascii", "latin-1", "cp437", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "koi8-r"),
    *(f"cp{number}" for number in range(1250, 1259)),
    *(f"iso8859-{number}" for number in (1, 2, 5, 7, 8, 9, 15)),
)


def load_lazy_parts(content: bytes) -> None:
    """Loads what would otherwise be read at its first use, when a confined process can open no file."""
    for name in (*_CODECS, *(language.code_page for language in languages().values())):
        codecs.lookup(name)
    parse_xml(b"<a/>", "").find(".//{*}a")
    pictures.load_decoders()
    if b"\0" not in content[:2000] and "\ufffd" in content[: _TEXT_LIMIT_MB * 10**6].decode(errors="replace"):
        load_word_lists()


def answer_to(order: Order, content: bytes) -> Answer:
    answer = _read(order, content)
    if len(answer.blocks) > MOST_BLOCKS or sum(len(one.text) for one in answer.blocks) > _TEXT_LIMIT_MB * 1e6:
        return Answer("too_large")
    if answer.kind == "text" and not answer.blocks:
        return Answer("empty")
    answer.blocks = [
        Block(is_heading, breakable(unicodedata.normalize("NFC", text))) for is_heading, text in answer.blocks
    ]
    return answer


def _read(order: Order, content: bytes) -> Answer:
    ending = PurePath(order.name).suffix.lower()
    if not content:
        return Answer("empty")
    if content.startswith(_ZIP):
        try:
            with open_archive(content, order.name, UNPACKED_LIMIT_MB, damaged="damaged") as archive:
                return _in_archive(order, archive)
        except InputError as error:
            return Answer("damaged" if str(error) == "damaged" else "too_large")
    if content.startswith(_OLD_OFFICE):
        if "EncryptedPackage".encode("utf-16-le") in content:
            return Answer("locked")
        return Answer("old_word" if "WordDocument".encode("utf-16-le") in content else "unknown")
    if content.startswith(b"{\\rtf"):
        return Answer("old_word")
    if content[:1024].lstrip(b"\xef\xbb\xbf\r\n\t ").startswith(b"%PDF-"):
        return Answer("pdf")
    if (picture := pictures.read_picture_file(content, ending)) is not None:
        return picture
    # A site sends its sign-in page under the letter's name, when the person is no longer signed in.
    if ending in (*_OFFICE_ENDINGS, *pictures.ENDINGS):
        return Answer("damaged")
    return Answer("old_word") if ending == ".doc" else _plain_text(order.name, content)


def _in_archive(order: Order, archive: Archive) -> Answer:
    media_type = archive.read("mimetype").strip() if "mimetype" in archive.sizes else b""
    if order.member is not None:
        return Answer(
            "member", content=base64.b64encode(archive.read(_files(archive)[order.member])).decode()
        )
    if order.wants_pictures:
        return pictures.read_pictures_in(archive)
    if "_rels/.rels" in archive.sizes and "[Content_Types].xml" in archive.sizes:
        part = main_part(archive)
        answer = read_word(archive, part, order.words) if part.startswith("word/") else Answer("unknown")
    elif media_type.startswith(b"application/vnd.oasis.opendocument."):
        if b"encryption-data" in archive.read("META-INF/manifest.xml"):
            return Answer("locked")
        answer = read_open_document(archive, order.words) if b".text" in media_type else Answer("unknown")
    elif "META-INF/container.xml" in archive.sizes:
        title, blocks = epub_in(archive, order.name)
        answer = Answer("text", title, blocks)
    else:
        members = [(_proper_name(name), archive.sizes[name]) for name in _files(archive)]
        return Answer("archive" if members else "empty", members=members)
    answer.has_pictures = bool(pictures.pictures_in(archive))
    if answer.kind == "text" and not answer.blocks and answer.has_pictures:  # a scan that was pasted in
        return pictures.read_pictures_in(archive)
    return answer


def _files(archive: Archive) -> list[str]:
    """Returns the names of a ZIP's files, without folders and without those that systems add."""
    added = re.compile(r"(^|/)(__MACOSX/|\.DS_Store$|Thumbs\.db$)|[/\\]$")
    return sorted((name for name in archive.sizes if not added.search(name)), key=str.casefold)


def _proper_name(name: str) -> str:
    """Mends a name that is in UTF-8 without saying so, as macOS writes it."""
    with suppress(UnicodeError):
        name = name.encode("cp437").decode()
    return unicodedata.normalize("NFC", name.replace("\\", "/"))[-300:]


def _plain_text(name: str, content: bytes) -> Answer:
    is_text_file = name.lower().endswith(".txt")
    if len(content) > _TEXT_LIMIT_MB * 1e6 or content.count(b"\n") > 2 * MOST_BLOCKS:
        return Answer("too_large" if is_text_file else "unknown")
    try:
        text = _COLOUR_CODES.sub("", decode_any_text(content, name))
    except InputError:
        fault = "damaged" if b"\0" in content else "unclear"
        return Answer(fault if is_text_file else "unknown")
    if len(_CONTROLS.findall(text)) > len(text) / 100:
        return Answer("unknown")
    paragraphs: list[list[str]] = []
    above = ""
    for line in (" ".join(line.split()) for line in _CONTROLS.sub("", text).split("\n")):
        # An address or a list keeps its lines, and a sentence that was broken is joined again.
        if is_text_file and len(above) in _WRAPPED_LINE and above[-1] not in ".:!?" and line[:1].isalpha():
            paragraphs[-1].append(line)
        elif line:
            paragraphs.append([line])
        above = line
    return Answer("text", blocks=[Block(False, " ".join(lines)) for lines in paragraphs])
