"""What a page may ask of the person. A screen shows each, and answers it once."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import ClassVar, Generic, Literal, TypeVar

from PyQt6.QtCore import QEventLoop

from gazebrowser.core.hook import Hook

DialogKind = Literal["alert", "confirm", "prompt", "leave"]
_Answer = TypeVar("_Answer")


@dataclass(eq=False)
class Prompt(Generic[_Answer]):
    """The base of a page's questions. The answer None refuses."""

    most_at_once: ClassVar[int] = 1  # of its kind, from one page; more are refused
    site: str
    answered: Hook[[]] = field(default_factory=Hook, init=False)
    result: _Answer | None = field(default=None, init=False)
    done: bool = field(default=False, init=False)
    repeated: bool = field(default=False, init=False)  # the page has asked before
    silence: bool = field(default=False, init=False)  # set before answering to hear no more from the page

    @property
    def waits_aside(self) -> bool:
        """Whether it can wait beside the page, and needs no screen of its own."""
        return False

    def answer(self, result: _Answer | None) -> None:
        if not self.done:
            self.result = result
            self.done = True
            self.answered()

    def wait(self) -> _Answer | None:
        """Waits for the answer, while the window goes on working.

        It is for the questions that Qt wants answered before its call returns.
        """
        if not self.done:
            loop = QEventLoop()
            self.answered.add(loop.quit)
            loop.exec()
        return self.result


@dataclass(eq=False)
class Dialog(Prompt[str]):
    """An alert, a confirmation or a prompt."""

    kind: DialogKind
    message: str
    suggestion: str = ""


@dataclass(eq=False)
class SignIn(Prompt[tuple[str, str]]):
    """A server's request for a name and a password."""

    realm: str
    secure: bool


@dataclass(eq=False)
class Permission(Prompt[bool]):
    """A request for a device or a right."""

    most_at_once = 4
    wanted: str  # a name of QWebEnginePermission.PermissionType
    remark: str = ""  # what a feature wants the person to know before they answer

    @property
    def waits_aside(self) -> bool:
        return self.wanted == "Notifications"


@dataclass(eq=False)
class BadCertificate(Prompt[bool]):
    """A certificate that is not trusted."""

    reason: str


@dataclass(eq=False)
class Upload(Prompt[list[str]]):
    """A request for files."""

    many: bool
    folder: bool
    accepted: tuple[str, ...]


@dataclass(eq=False)
class Download(Prompt[Literal["save", "open"]]):
    """A file that a page wants to save."""

    name: str
    size_bytes: int
    settled: Hook[[]] = field(default_factory=Hook, init=False)  # Qt has been given the answer


@dataclass(eq=False)
class PopUp(Prompt[bool]):
    """A window that a page opens by itself."""

    url: str


@dataclass(eq=False)
class DocumentPassword(Prompt[str]):
    """A PDF that opens only with a password."""

    was_wrong: bool
