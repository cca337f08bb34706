"""The base of every kind of step."""

from __future__ import annotations

import re
from collections.abc import Callable
from contextlib import ExitStack
from typing import TYPE_CHECKING, Any, ClassVar

from gazebrowser.core.hook import Hook
from gazebrowser.core.wording import tr
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.view import Action, Button, ButtonStyle
from gazebrowser.study.screens import Message, MessageScreen
from gazebrowser.study.session import MOST_SESSIONS
from gazebrowser.study.toml_file import TomlTable

if TYPE_CHECKING:
    from gazebrowser.app.application import App
    from gazebrowser.study.run import StudyRun

REHEARSAL_S = 3.0
_LONGEST_CONDITION = 40


class Step:
    """One step of a protocol. Each kind of step is a subclass.

    `read` takes the kind's own keys. `show` puts it on screen, and `finish` ends it.

    `show` is called again after the participant has left the step and come back, and after a crash. It goes
    on from what is in `memo`.
    """

    icon: ClassVar[str] = "clipboard-text-outline"
    kind_name: ClassVar[str]  # in plain words
    measures: ClassVar[bool] = True  # it waits until the recording has found other programs' streams
    marks_dwell: ClassVar[bool] = False  # it sends the marker for a changed dwell time itself
    app: App
    run: StudyRun

    def __init__(self, kind: str, table: TomlTable) -> None:
        self.kind = kind
        self.name = _word(table, "name")
        self.phase = _word(table, "phase")
        self.title = table.text("title", "")
        self.heading = table.text("heading", "")  # stands above it in the experimenter's list
        self._own_name = self.name.replace("_", " ")
        self.introduction = table.text("text", "")  # shown before the step begins
        self.markers = table.texts("markers", ())
        if len(self.markers) not in (0, 2):
            raise table.fault("markers", "give two markers: one for the beginning, and one for the end")
        self.groups = [group.casefold() for group in table.texts("groups", ())]
        self.condition = _condition(table)
        self.is_in_several_conditions = False  # so its label must name the condition
        self.sessions = _session_numbers(table)
        self.recorded = table.flag("record", True)
        self.settings = table.settings()
        self.remarks: list[str] = []  # for the experimenter, before the study starts
        self.undo = ExitStack()  # unwound whenever the step leaves the screen
        self.read(table)

    def read(self, table: TomlTable) -> None:
        """Reads the keys of this kind of step. Raises `table.fault` for one that is wrong."""

    def is_for(self, group: str, session: int) -> bool:
        is_for_group = not self.groups or group.casefold() in self.groups
        return is_for_group and (not self.sessions or session in self.sessions)

    def shorten(self) -> None:
        """Makes the step brief, for a rehearsal."""

    def show(self) -> None:
        raise NotImplementedError

    def tick(self, step_s: float) -> None:
        """Called many times a second while it shows."""

    def screens_closed(self) -> None:
        """Called when no screen is open over the page.

        Unless the step takes place there, the participant has left it.
        """
        self.run.hold()

    def status(self) -> str:
        """Returns a line on the step's progress, for the experimenter."""
        return ""

    @property
    def label(self) -> str:
        """The step's phase and name, and its condition where that is needed to make it unique in a session."""
        condition = re.sub(r"[^\w-]+", "_", self.condition) if self.is_in_several_conditions else ""
        return "_".join(filter(None, (self.phase, condition, self.name)))

    @property
    def plain_name(self) -> str:
        """The step's name as the experimenter sees it."""
        return self.title or ": ".join(filter(None, (tr(self.kind_name), self._own_name)))

    @property
    def memo(self) -> dict[str, Any]:
        """The step's own progress, as plain values.

        They outlast a crash once `run.save()` has been called.
        """
        return self.run.session.memo

    def finish(self) -> None:
        """Ends the step as done.

        It does nothing once the step is off the screen, as when training ends after a skip.
        """
        if self.run.step is self and self.run.state == "running":
            self.run.finish()

    def emit(self, event: str, **fields: object) -> None:
        self.app.events.emit(event, None, **fields)

    def listen(self, hook: Hook[Any], listener: Callable[..., object]) -> None:
        """Adds a listener to the hook until the step leaves the screen."""
        hook.add(listener)
        self.undo.callback(hook.remove, listener)

    def say(self, message: Callable[[], Message]) -> Screen:
        """Opens a screen that shows the message, and returns it."""
        screen = MessageScreen(self.app.shell, self.run.place, message)
        self.app.shell.open(screen)
        return screen


def continue_button(action: Action | None, risky: bool = False) -> Button:
    style: ButtonStyle = "plain" if risky else "primary"
    return Button("continue", tr("Continue"), "arrow-right", action, style=style, risky=risky, prior=3)


def _word(table: TomlTable, key: str) -> str:
    """Reads a name that is safe to use in markers and file names."""
    word = "_".join(table.text(key, "").split())
    if not re.fullmatch(r"[\w-]{0,40}", word):
        raise table.fault(key, f"{key} cannot be {word[:60]!r}. Use up to 40 letters, digits or dashes")
    return word


def _condition(table: TomlTable) -> str:
    name = " ".join(table.text("condition", "").split())
    if len(name) > _LONGEST_CONDITION or not name.isprintable():
        raise table.fault("condition", f"a condition's name can have up to {_LONGEST_CONDITION} characters")
    return name


def _session_numbers(table: TomlTable) -> list[int]:
    numbers = table.texts("sessions", ())
    if not all(number.isdecimal() and 1 <= int(number) <= MOST_SESSIONS for number in numbers):
        raise table.fault("sessions", f"give sessions as numbers from 1 to {MOST_SESSIONS}, such as [1, 2]")
    return [int(number) for number in numbers]
