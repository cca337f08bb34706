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
from gazebrowser.study.toml_file import TomlTable

if TYPE_CHECKING:
    from gazebrowser.app.application import App
    from gazebrowser.study.run import StudyRun

REHEARSAL_S = 3.0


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
        self.recorded = table.flag("record", True)
        self.settings = table.settings()
        self.remarks: list[str] = []  # for the experimenter, before the study starts
        self.undo = ExitStack()  # unwound whenever the step leaves the screen
        self.read(table)

    def read(self, table: TomlTable) -> None:
        """Reads the keys of this kind of step. Raises `table.fault` for one that is wrong."""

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
        """The step's phase and name, which together are unique within its protocol."""
        return f"{self.phase}_{self.name}" if self.phase else self.name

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
