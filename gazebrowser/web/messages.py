"""The messages that the page scripts send unasked, with their fields named as the scripts name them.

Every text in them comes from an untrusted page. A place is in its frame's own CSS pixels.
"""

from __future__ import annotations

import json
from typing import TYPE_CHECKING, Any, Literal, TypedDict, cast, get_args

if TYPE_CHECKING:
    from PyQt6.QtWidgets import QColorDialog
    from typing_extensions import NotRequired

Box = list[float]  # x, y, width and height
FramePlace = list[float]  # x, y and scale of a child frame's viewport
ElementKind = Literal["link", "button", "text", "select", "toggle", "scroll", "media"]
PointerAction = Literal["click", "double_click", "right_click", "hover", "drag", "hold", "swipe"]
# What speaks for a spreadsheet under a press: columns called A, B and C, a canvas, or only a grid.
SheetSign = Literal["headed", "canvas", "grid"]
# What a page has not kept of the person's doing.
Loss = Literal["value", "toggle", "text"]
Way = Literal["up", "down", "left", "right"]
# "stops" is a box that snaps, and "notches" are slides that follow the wheel.
ScrollsBy = Literal["script", "wheel", "stops", "notches", "map", "carousel"]
# "plain" is an input or a textarea, "rich" an editable element, and "drawn" an editor that draws its own text.
FieldBuild = Literal["plain", "rich", "drawn"]
DeclinedRequest = Literal[
    "passkey",
    "certificate",
    "screen",
    "file_access",
    "print",
    "program",
    "drm",
    "pdf_scan",
    "pdf_long",
    "pdf_unread",
    "window",
]


class FoundTarget(TypedDict):
    """One thing in a frame that can be chosen."""

    id: int
    kind: ElementKind
    label: str
    boxes: list[Box]
    context: NotRequired[str]  # the words that tell it from its namesakes
    action: NotRequired[PointerAction]  # a click if absent
    href: NotRequired[str]
    guessed: NotRequired[bool]  # no markup declares it as a control
    second: NotRequired[bool]  # its label must name its action
    further: NotRequired[bool]  # its element has another target too
    picker: NotRequired[bool]
    stepped: NotRequired[bool]  # a slider or a rating
    minor: NotRequired[bool]  # a footnote
    outline: NotRequired[tuple[int, int]]  # as in `Outline`
    wakes: NotRequired[bool]  # a player that shows its controls to a moving pointer
    ways: NotRequired[list[Way]]
    by: NotRequired[ScrollsBy]
    inPopup: NotRequired[bool]


class FoundFrame(TypedDict):
    """A visible frame element."""

    id: int
    frame: NotRequired[str]  # absent until the frame has announced itself
    label: str
    place: FramePlace
    box: Box
    covers: list[Box]  # what lies on top of it


class FoundSurface(TypedDict):
    """Something on which the place of a click may matter."""

    id: int
    label: str
    box: Box  # the part that shows
    origin: list[float]  # its own corner
    pointed: bool  # the place matters even if it shows no grid
    pans: bool


class SignInForm(TypedDict):
    """One form that signs in, signs up or changes a password."""

    field: int
    canFill: bool
    wantsNew: bool
    parts: list[int]
    secondStep: bool  # it asks for no name
    name: NotRequired[str]  # the name, where the page has settled it
    fresh: list[int]  # the fields for a new password
    longest: NotRequired[int]


class SignInsShown(TypedDict):
    """What a frame shows of sign-ins."""

    origin: str
    forms: list[SignInForm]
    asksPassword: bool
    refused: bool  # the server answered with an error


class FrameReport(TypedDict):
    """All that one frame shows now."""

    type: Literal["targets"]
    frame: str
    top: bool
    loaded: bool
    targets: list[FoundTarget]
    frames: list[FoundFrame]
    ways: list[Way]
    by: NotRequired[ScrollsBy]
    scroll: list[float]
    popup: bool
    popupBoxes: list[Box]
    surfaces: list[FoundSurface]
    rows: list[Box]  # those that show their buttons only to a pointer
    pdf: bool  # a PDF that our scripts do not show
    detailsField: NotRequired[int]
    signIn: NotRequired[SignInsShown]
    undecodable: NotRequired[int]  # a player that the engine cannot play


class FoundField(TypedDict):
    """The text field that has the focus."""

    id: int
    label: str
    name: str
    type: str
    mode: str
    build: FieldBuild
    secret: bool
    verbatim: bool
    searches: bool
    before: str
    selected: str
    after: str
    longest: int  # -1 for no limit
    otherBoxes: tuple[str, str]
    caretKnown: bool
    readable: bool
    leftward: bool
    options: list[str]
    box: Box
    caret: list[float]


class FoundSuggestion(TypedDict):
    """One entry that the page suggests for the focused field."""

    id: int
    label: str


class FocusedFrame(TypedDict):
    """The frame element that has the focus."""

    id: int
    frame: str | None
    place: FramePlace


class SealedFocus(TypedDict):
    """The host of a closed shadow root that no script can reach, while the focus is inside it."""

    id: int
    box: Box
    keys: int  # counts up after each key, so that the field is read again


class FocusReport(TypedDict):
    """Where a frame's focus is: in a field, in a child frame, or in neither."""

    type: Literal["focus"]
    frame: str
    settled: bool  # the page has dealt with the last key
    field: NotRequired[FoundField]
    suggestions: NotRequired[list[FoundSuggestion]]
    thread: NotRequired[Box | None]  # of a chat: the part above the field that ends with the last message
    maySend: NotRequired[bool]  # it is a chat's field, or has a Send button
    sealed: NotRequired[SealedFocus]
    child: NotRequired[FocusedFrame]
    neighbours: NotRequired[tuple[bool | None, bool | None]]  # None, or whether the field there is secret


class Gone(TypedDict):
    """The frame's document was left."""

    type: Literal["gone"]
    frame: str


class Edited(TypedDict):
    """Something was entered in the frame."""

    type: Literal["edited"]
    frame: str


class Submitted(TypedDict):
    """A form was sent."""

    type: Literal["submitted"]
    frame: str


class WantsTheme(TypedDict):
    """A new document asks for the person's colours."""

    type: Literal["wantsTheme"]
    frame: str


class Aimed(TypedDict):
    """The guarded element feels the pointer."""

    type: Literal["aimed"]
    frame: str
    opened: NotRequired[bool]  # that opened a menu


class Pressed(TypedDict):
    """The guarded press has arrived."""

    type: Literal["pressed"]
    frame: str
    missed: bool
    sheet: SheetSign | None


class Lost(TypedDict):
    """A moment after the person acted, the page has not kept the result."""

    type: Literal["lost"]
    frame: str
    what: Loss


class FieldChosen(TypedDict):
    """A click has put the focus into a text field."""

    type: Literal["field"]
    frame: str
    needsEnd: NotRequired[bool]  # a key must move the caret to the end


class PickerWanted(TypedDict):
    """A control would have opened its native picker."""

    type: Literal["picker"]
    frame: str
    id: int


class Undecodable(TypedDict):
    """The person chose a player that the engine cannot play."""

    type: Literal["undecodable"]
    frame: str
    id: int


class SignInSent(TypedDict):
    """A sign-in form was sent."""

    type: Literal["signIn"]
    frame: str
    origin: str
    user: str
    password: str


class HidingWanted(TypedDict):
    """A new document asks which elements the filter lists hide."""

    type: Literal["hiding"]
    frame: str
    url: str
    isTop: bool


class HidingNames(TypedDict):
    """Classes and ids that are new in the frame, to be looked up in the filter lists."""

    type: Literal["hidingNames"]
    frame: str
    classes: list[str]
    ids: list[str]


class PdfOpened(TypedDict):
    """The frame holds a PDF: a local file, or content that it fetched."""

    type: Literal["pdf"]
    frame: str
    file: str | None
    base64: str | None


class PdfPicturesWanted(TypedDict):
    """Pages of a PDF have come near the view."""

    type: Literal["pdfPictures"]
    frame: str
    pages: list[int]
    width: int


class Declined(TypedDict):
    """The page asked for something that this browser does not do."""

    type: Literal["declined"]
    frame: NotRequired[str]  # absent if Qt was asked, and no script
    what: DeclinedRequest


class ColourAsked(TypedDict):
    """Qt has opened its colour dialog. Only the view sends this, and no script can."""

    type: Literal["colour"]
    dialog: QColorDialog


class Answer(TypedDict):
    """What a call returned. `replies.py` has the records among the values."""

    type: Literal["reply"]
    frame: str
    id: int
    value: Any


ScriptMessage = (
    FrameReport
    | FocusReport
    | Gone
    | Edited
    | Submitted
    | WantsTheme
    | Aimed
    | Pressed
    | Lost
    | FieldChosen
    | PickerWanted
    | Undecodable
    | SignInSent
    | HidingWanted
    | HidingNames
    | PdfOpened
    | PdfPicturesWanted
    | Declined
)
Message = ScriptMessage | ColourAsked
ScriptMessageType = Literal[
    "targets",
    "focus",
    "gone",
    "edited",
    "submitted",
    "wantsTheme",
    "aimed",
    "pressed",
    "lost",
    "field",
    "picker",
    "undecodable",
    "signIn",
    "hiding",
    "hidingNames",
    "pdf",
    "pdfPictures",
    "declined",
    "reply",
]
_SCRIPT_TYPES = get_args(ScriptMessageType)


def parse_message(text: str) -> ScriptMessage | Answer | None:
    """Parses a script's JSON. Returns None if that is no message of a known type.

    Only our own scripts know the secret that a message needs, so the fields are not checked one by one.
    """
    try:
        message = json.loads(text)
    except ValueError:
        return None
    if not isinstance(message, dict) or message.get("type") not in _SCRIPT_TYPES:
        return None
    return cast("ScriptMessage | Answer", message)
