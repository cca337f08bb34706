"""A page's text field, as the page last reported it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal, NamedTuple

from gazebrowser.core.addresses import note_secret_field
from gazebrowser.core.geometry import Placement, Point, Rect
from gazebrowser.web.messages import FieldBuild, FocusReport
from gazebrowser.web.targets import Element

FieldPurpose = Literal["text", "lines", "search", "address", "email", "number"]

_BY_TYPE: dict[str, FieldPurpose] = {
    "url": "address",
    "email": "email",
    "number": "number",
    "tel": "number",
    "lines": "lines",
}
_BY_MODE: dict[str, FieldPurpose] = {
    "url": "address",
    "email": "email",
    "numeric": "number",
    "decimal": "number",
    "tel": "number",
}


class Suggestion(NamedTuple):
    """One entry of a page's own list of suggestions."""

    element: Element
    label: str


class TextInput(NamedTuple):
    """What Qt knows of a focused field that no script can reach."""

    before: str
    after: str
    secret: bool
    has_lines: bool


@dataclass(frozen=True)
class PageField:
    """The focused field: its text around the caret, its purpose and its suggestions."""

    element: Element
    hosts: tuple[Element, ...]  # the frame elements around it, innermost first
    label: str
    name: str
    purpose: FieldPurpose
    build: FieldBuild
    secret: bool
    before: str  # the text before the caret; of a very long text, only the part near it
    selected: str
    after: str
    other_boxes: tuple[str, str]  # of a code with a box for each sign: what those before and after it hold
    caret_known: bool
    readable: bool
    leftward: bool
    longest: int | None
    options: tuple[str, ...]  # of a <datalist>
    suggestions: tuple[Suggestion, ...]
    # For the previous field and the next: whether it is secret, or None if there is none.
    neighbours: tuple[bool | None, bool | None]
    box: Rect  # in the view's pixels
    caret: Point
    verbatim: bool = False  # the page wants no capitals added, as for code
    thread: Rect | None = None  # of a chat: the part of the view that ends with the last message
    may_send: bool = False  # the page may take any Enter for Send

    @property
    def text(self) -> str:
        return self.before + self.selected + self.after

    @property
    def content(self) -> tuple[Element, str, str, str]:
        """The part of the field that changes when the page takes a key."""
        return self.element, self.before, self.selected, self.after


def focused_field(
    reports: dict[str, FocusReport], top: str | None, zoom: float, ask_qt: Callable[[], TextInput | None]
) -> PageField | None:
    """Returns the field that has the focus, found by following the focus down through the frames' reports."""
    frame = top
    placement = Placement(scale=zoom)
    hosts: tuple[Element, ...] = ()
    before: bool | None = None
    after: bool | None = None
    while frame in reports and frame not in (host.frame for host in hosts):
        report = reports[frame]
        inner = report.get("neighbours", (None, None))
        before = before if inner[0] is None else inner[0]
        after = after if inner[1] is None else inner[1]
        if "field" in report:
            return _field(report, hosts, placement, (before, after))
        if "sealed" in report and (known := ask_qt()):
            return _sealed_field(report, known, hosts, placement)
        if "child" not in report:
            break
        child = report["child"]
        hosts = (Element(frame, child["id"]), *hosts)
        frame = child["frame"]
        placement = Placement(*child["place"]).within(placement)
    return None


def _sealed_field(
    report: FocusReport, known: TextInput, hosts: tuple[Element, ...], placement: Placement
) -> PageField:
    box = placement.rect(Rect(*report["sealed"]["box"]))
    return PageField(
        element=Element(report["frame"], report["sealed"]["id"]),
        hosts=hosts,
        label="",
        name="",
        purpose="lines" if known.has_lines else "text",
        build="plain",
        secret=known.secret,
        before=known.before,
        selected="",
        after=known.after,
        other_boxes=("", ""),
        caret_known=True,
        readable=True,
        leftward=False,
        longest=None,
        options=(),
        suggestions=(),
        neighbours=(None, None),
        box=box,
        caret=box.centre,
    )


def _field(
    report: FocusReport,
    hosts: tuple[Element, ...],
    placement: Placement,
    neighbours: tuple[bool | None, bool | None],
) -> PageField:
    found = report["field"]
    frame = report["frame"]
    if found["secret"]:
        note_secret_field(found["name"])
    purpose = _BY_MODE.get(found["mode"]) or _BY_TYPE.get(found["type"], "text")
    boxes_before, boxes_after = found["otherBoxes"]
    thread = report.get("thread")
    return PageField(
        element=Element(frame, found["id"]),
        hosts=hosts,
        label=found["label"],
        name=found["name"],
        purpose="search" if found["searches"] and purpose != "number" else purpose,
        build=found["build"],
        secret=found["secret"],
        before=found["before"],
        selected=found["selected"],
        after=found["after"],
        other_boxes=(boxes_before, boxes_after),
        caret_known=found["caretKnown"],
        readable=found["readable"],
        leftward=found["leftward"],
        longest=found["longest"] if found["longest"] > 0 else None,
        options=tuple(found["options"]),
        suggestions=tuple(
            Suggestion(Element(frame, one["id"]), one["label"]) for one in report["suggestions"]
        ),
        neighbours=neighbours,
        box=placement.rect(Rect(*found["box"])),
        caret=placement.point(Point(*found["caret"])),
        verbatim=found["verbatim"],
        thread=placement.rect(Rect(*thread)) if thread else None,
        may_send=report.get("maySend", False),
    )
