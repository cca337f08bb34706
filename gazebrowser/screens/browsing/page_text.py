"""The whole text of a page's field or editor, which can be changed anywhere."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from gazebrowser.text.spans import Span
from gazebrowser.web.bridge import Bridge
from gazebrowser.web.sequence import Routine
from gazebrowser.web.targets import Element
from gazebrowser.web.typist import Typist

_SELECTED_MS = 1200
_COMPARED = 30  # characters before the selection


class _Block(NamedTuple):
    """One field of an editor, and where its text starts in the whole."""

    element: Element
    start: int
    text: str


class PageText:
    """Joins the blocks of the focused editor with line breaks."""

    def __init__(self, bridge: Bridge, typist: Typist, changed: Callable[[], object]) -> None:
        self._bridge = bridge
        self._typist = typist
        self._changed = changed
        self._blocks: list[_Block] = []

    @property
    def text(self) -> str:
        return "\n".join(block.text for block in self._blocks)

    @property
    def caret(self) -> int:
        field = self._typist.field
        starts = [block.start for block in self._blocks if field and block.element == field.element]
        return starts[0] + len(field.before) if field and starts else 0

    def read(self) -> Routine[None]:
        if (field := self._typist.field) is None:
            return
        frame = field.element.frame
        found: list[tuple[int, str]] | None = yield self._bridge.ask(frame, "readBlocks")
        self._blocks = []
        start = 0
        for number, text in found or ():
            self._blocks.append(_Block(Element(frame, number), start, text))
            start += len(text) + 1
        self._changed()

    def select(self, span: Span) -> Routine[bool]:
        """Selects the span in the page. Returns whether the page then has just those words selected."""
        block = next((one for one in reversed(self._blocks) if one.start <= span.start), None)
        if block is None:
            return False
        start = span.start - block.start
        end = min(span.end - block.start, len(block.text))

        def is_selected() -> bool:
            field = self._typist.field
            if field is None or field.element != block.element or field.selected != block.text[start:end]:
                return False
            return field.before[-_COMPARED:] == block.text[:start][-_COMPARED:]

        yield self._bridge.ask(block.element.frame, "selectPart", block.element.number, start, end)
        return (yield from self._typist.queue.until(is_selected, _SELECTED_MS))
