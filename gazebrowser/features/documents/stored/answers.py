"""What the reader of documents is asked, and what it may answer.

A hostile file may have taken the reader over, so the window checks every answer.
"""

from __future__ import annotations

import json
import re
from concurrent.futures import Future
from dataclasses import asdict, dataclass, field
from typing import IO

from gazebrowser.core.child_process import Worker, read_to_end
from gazebrowser.core.jobs import Request
from gazebrowser.core.json_data import parse_json, typed
from gazebrowser.text.paging import Block
from gazebrowser.text.pdf_answers import OUTSIDE_ADDRESS

FILE_LIMIT_MB = 100
UNPACKED_LIMIT_MB = 100
MOST_BLOCKS = 200_000
MOST_LINKS = 1000
MOST_PICTURES = 50
_MOST_ANSWER_BYTES = 150_000_000
_PATIENCE_S = 50
_JPEG_IN_BASE64 = re.compile(r"/9j/[A-Za-z0-9+/]*={0,2}")


@dataclass(frozen=True)
class Order:
    """The first line that the reader gets. The file's content follows it."""

    name: str
    # The translated words that the reader adds to a text: picture, struck and comment. Each holds `{text}`.
    words: dict[str, str]
    member: int | None = None  # asks for this file of a ZIP, by its place in `Answer.members`
    wants_pictures: bool = False  # asks for the pictures in a document


@dataclass
class Answer:
    """What a file holds. Only the fields of its `kind` are filled."""

    # One of text, pictures, archive, member, pdf and engine, which is a picture that Chromium shows by itself.
    # Or the reason for failing: damaged, locked, old_word, too_large, unclear, empty or unknown.
    kind: str
    title: str = ""
    blocks: list[Block] = field(default_factory=list)
    links: list[tuple[str, str]] = field(default_factory=list)  # the words and the address of each
    has_pictures: bool = False
    has_changes: bool = False  # tracked ones
    is_incomplete: bool = False
    pictures: list[str] = field(default_factory=list)  # JPEG files in Base64
    members: list[tuple[str, int]] = field(default_factory=list)  # the name and the size of each
    content: str = ""  # of a member, in Base64


def ask_reader(order: Order, content: bytes) -> Future[Answer]:
    """Gives a file to a new, confined process."""
    first_line = f"{json.dumps(asdict(order))}\n".encode()
    return Request(Worker("_document", read_answer, computes=True), [first_line, content], _PATIENCE_S).answer


def read_answer(output: IO[bytes]) -> Answer:
    """Reads an Answer in JSON. Raises ValueError or TypeError if it is anything else."""
    answer = typed(Answer, parse_json(read_to_end(_MOST_ANSWER_BYTES, output).decode()))
    if len(answer.links) > MOST_LINKS or len(answer.pictures) > MOST_PICTURES:
        raise ValueError("it holds too much")
    if not all(OUTSIDE_ADDRESS.match(address) for _, address in answer.links):
        raise ValueError("a link has a kind of address that a document may not open")
    if not all(map(_JPEG_IN_BASE64.fullmatch, answer.pictures)):
        raise ValueError("a picture is no JPEG file")
    return answer
