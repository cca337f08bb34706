"""The calls that the page scripts take, and the records that they return. Every text in them comes from an untrusted page."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal, TypedDict

if TYPE_CHECKING:
    from typing_extensions import NotRequired

# All that the scripts have put into `helper.calls`.
CallName = Literal[
    "afterKeys",
    "aimAtMoment",
    "aimAtOption",
    "announceCell",
    "announceField",
    "article",
    "beginDismissing",
    "bringIntoView",
    "caretToEdge",
    "changes",
    "closingButton",
    "dismissal",
    "endKeys",
    "expectSubmit",
    "fillDetails",
    "fillNewPassword",
    "fillSignIn",
    "followFocus",
    "giveUpDismissing",
    "guard",
    "hide",
    "hideEnter",
    "inOwnFrame",
    "locate",
    "media",
    "mediaSources",
    "offerAll",
    "optionsToFlip",
    "pasteLine",
    "picker",
    "pointBeside",
    "readBlocks",
    "readCells",
    "refocus",
    "refresh",
    "resumeTyping",
    "scroll",
    "secretsShown",
    "selectBetween",
    "selectPart",
    "sendButton",
    "setDragging",
    "setSwiping",
    "settle",
    "showPdf",
    "showPdfPicture",
    "slider",
    "stepField",
    "throughFrame",
    "touchSwipe",
    "unguard",
    "wearTheme",
    "wordsInView",
]
Dismissal = Literal["closed", "open", "moving"]
MediaAction = Literal["play", "pause", "seek", "volume", "captions", "fullScreen"]
Part = Literal["main", "menu", "other"]  # main text, a part of a menu, or anything else that is left out


class Located(TypedDict):
    """What `locate` finds of an element just before its click."""

    label: str
    href: str
    point: list[float]


class FieldStep(TypedDict):
    """Where `stepField` has put the focus."""

    child: NotRequired[str | None]  # the frame that it went into
    needsEnd: NotRequired[bool]  # a key must move the caret to the end


class SliderState(TypedDict):
    """What `slider` reads of a slider or a rating."""

    low: float
    high: float
    value: float
    text: str
    focused: bool
    ends: NotRequired[list[list[float]]]  # of a slider's track, the low one first
    thumb: NotRequired[list[float]]  # of a native range, if a click can reach it
    stars: NotRequired[list[int]]  # of a rating


class PickerOption(TypedDict):
    """One entry of a list."""

    index: int
    label: str
    group: str
    chosen: bool
    usable: bool


class LabelledValue(TypedDict):
    """A control's name, and its value as HTML writes it."""

    label: str
    value: str


class PickerControl(LabelledValue):
    """What `picker` reads of a list or a date."""

    type: str
    options: list[PickerOption]
    secret: bool
    min: str
    max: str
    step: str


class FilledDetails(TypedDict):
    """What `fillDetails` has done, and what it leaves to real keys."""

    filled: int
    refused: int  # fields that did not keep their text
    lists: list[tuple[int, int, str]]  # each list's id, and the index and the label of its entry


class MediaState(TypedDict):
    """What `media` reads of a video or a sound."""

    id: int
    label: str
    paused: bool
    at: float  # seconds
    length: float | None  # seconds, or None for a live stream
    volume: float
    hasCaptions: bool
    captions: str  # the name of those that show
    isVideo: bool
    cannotPlay: bool


class MediaSources(TypedDict):
    """The addresses at which `mediaSources` suspects a player's stream."""

    label: str
    page: str
    own: list[str]  # named by the player itself
    streams: list[str]  # fetched by the page's scripts
    others: list[str]
    place: tuple[int, int]  # its index among the players that scripts feed, and their count
    captions: list[tuple[str, str]]  # a name and an address each


class Passage(TypedDict):
    """A heading, a paragraph, a table, or the place of a frame."""

    part: Part
    isHeading: bool
    text: str
    table: NotRequired[list[list[tuple[str, bool, int, int]]]]  # the rows, with the fields of each `Cell`
    frame: NotRequired[str]  # empty if it has not said who it is


class FrameText(TypedDict):
    """What `article` reads of one frame."""

    passages: list[Passage]
    isCut: bool
    secrets: list[str]  # entered in this frame, to be hidden in the others too


class SecretsShown(TypedDict):
    """What a picture of one frame might give away."""

    isInField: bool  # a secret field that shows holds text, even if that is masked
    secrets: list[str]  # entered in this frame
    text: str  # all that the frame writes out, if there is a secret to look for
