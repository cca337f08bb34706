"""Gathers a page's text from all its frames, and knows how much of it the main text leaves out (see `article.js`)."""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from gazebrowser.core.wording import tr
from gazebrowser.text.paging import Block, breakable
from gazebrowser.text.tables import Cell, rows_in_words
from gazebrowser.web.bridge import Bridge
from gazebrowser.web.messages import Message
from gazebrowser.web.replies import FrameText, Part, SecretsShown

_MOST_FRAMES = 40
_MOST_CHARACTERS = 3_000_000
_MUCH = 0.03  # of the text, not counting the menus around it
_SHORTEST_TEXT = 100  # characters
_MOST_PASSWORDS = 5
_SHORTEST_HIDDEN = 4  # a shorter secret is hidden only where it is a whole word
_DOTS = "••••"


class _Passage(NamedTuple):
    part: Part
    block: Block


@dataclass(frozen=True)
class Article:
    """A page's main text, and all of its text."""

    main: list[Block]
    whole: list[Block]
    leaves_out_much: bool = False
    is_incomplete: bool = (
        False  # even `whole` lacks something: a frame did not answer, or the text is too long
    )


class ArticleReader:
    """Reads the text of one tab's pages, with no password in it."""

    def __init__(self, bridge: Bridge) -> None:
        self._bridge = bridge
        self._passwords: deque[str] = deque(maxlen=_MOST_PASSWORDS)  # the next page may write one out
        bridge.heard.add(self._hear)

    def read(self, frame: str, then: Callable[[Article], object]) -> None:
        """Passes the text of a frame, and of the frames in it, to `then`."""
        words = {"picture": tr("Picture: {text}"), "struck": tr("(struck out: {text})")}
        texts: dict[str, FrameText | None] = {}
        waiting: set[str] = set()

        def ask(one: str) -> None:
            texts[one] = None
            waiting.add(one)
            self._bridge.call(one, "article", words, reply=partial(take, one))

        def take(one: str, text: FrameText | None) -> None:
            texts[one] = text
            for passage in text["passages"] if text else ():
                inner = passage.get("frame")
                if inner and inner not in texts and len(texts) < _MOST_FRAMES:
                    ask(inner)
            waiting.remove(one)
            if not waiting:
                then(_Joiner(texts, self._passwords).article(frame))

        ask(frame)

    def without_passwords(self, text: str) -> str:
        """Returns the text with dots for the passwords that were sent from this tab."""
        return _hider(self._passwords)(text)

    def find_secret(self, frames: Sequence[str], then: Callable[[bool], object]) -> None:
        """Tells `then` whether a secret field of these frames holds text, or a secret is written out in one."""
        answers: list[SecretsShown | None] = []

        def take(answer: SecretsShown | None) -> None:
            answers.append(answer)
            if len(answers) < len(frames):
                return
            known = [one for one in answers if one is not None]
            # Without spaces, a secret is also found where each character has a box of its own.
            text = "".join("".join(one["text"] for one in known).split())
            secrets = [*self._passwords, *(secret for one in known for secret in one["secrets"])]
            is_written = any(bare in text for secret in secrets if (bare := "".join(secret.split())))
            then(len(known) < len(frames) or is_written or any(one["isInField"] for one in known))

        for frame in frames:
            self._bridge.call(frame, "secretsShown", bool(self._passwords) or len(frames) > 1, reply=take)

    def _hear(self, message: Message) -> None:
        if message["type"] == "signIn" and message["password"] not in ("", *self._passwords):
            self._passwords.append(message["password"])


class _Joiner:
    """Puts each frame's text in the place of its frame."""

    def __init__(self, texts: dict[str, FrameText | None], passwords: Iterable[str]) -> None:
        self._texts = texts
        self._hide = _hider(
            [*passwords, *(one for text in texts.values() if text for one in text["secrets"])]
        )
        self._is_incomplete = False

    def article(self, frame: str) -> Article:
        whole = []
        main = []
        lengths = {"main": 0, "menu": 0, "other": 0}
        for part, block in self._passages(frame, "main"):
            lengths[part] += len(block.text)
            whole.append(block)
            if part == "main":
                main.append(block)
            if sum(lengths.values()) > _MOST_CHARACTERS:
                self._is_incomplete = True
                break
        if lengths["main"] < min(_SHORTEST_TEXT, 0.2 * sum(lengths.values())):  # no main text was found
            return Article(whole, whole, is_incomplete=self._is_incomplete)
        return Article(main, whole, lengths["other"] > _MUCH * lengths["main"], self._is_incomplete)

    def _passages(self, frame: str, outer: Part) -> Iterator[_Passage]:
        text = self._texts.pop(frame, None)
        if outer == "main" and (text is None or text["isCut"]):
            self._is_incomplete = True
        for passage in text["passages"] if text else ():
            part = passage["part"] if outer == "main" else outer
            if "frame" in passage:
                yield from self._passages(passage["frame"], part)
                continue
            table = [[Cell(*cell) for cell in row] for row in passage.get("table", ())]
            for line in rows_in_words(table) if table else [passage["text"]]:
                yield _Passage(part, Block(passage["isHeading"], breakable(self._hide(line))))


def _hider(secrets: Iterable[str]) -> Callable[[str], str]:
    """Returns a function that replaces the secrets in a text with dots."""
    spaced = sorted({" ".join(secret.split()) for secret in secrets} - {""}, key=len, reverse=True)
    patterns = [
        re.escape(secret) if len(secret) >= _SHORTEST_HIDDEN else rf"(?<!\w){re.escape(secret)}(?!\w)"
        for secret in spaced
    ]
    return partial(re.compile("|".join(patterns)).sub, _DOTS) if patterns else str
