"""The base of the exercises in the practice flat, and a free visit with no task."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import ExitStack
from typing import TYPE_CHECKING, Any, ClassVar

from PyQt6.QtCore import Qt, QTimer

from gazebrowser.core.hook import Hook
from gazebrowser.core.resources import resource
from gazebrowser.core.wording import tr
from gazebrowser.features.practice.flat_screen import FlatScreen, Instruction
from gazebrowser.features.practice.rules.flat import Flat
from gazebrowser.features.practice.rules.plan import the_flat
from gazebrowser.features.talk.install import talker_of
from gazebrowser.features.talk.stored.boards import Tile
from gazebrowser.overlays.look import has_icon
from gazebrowser.screens.screen import Screen

if TYPE_CHECKING:
    from gazebrowser.app.application import App


class Exercise:
    """The base of all that runs in the practice flat."""

    tick_ms: ClassVar[int]
    screen: Screen

    def __init__(self, app: App) -> None:
        self.app = app
        self.undo = ExitStack()
        self._ticked_at = app.clock()

    def open(self) -> None:
        timer = QTimer(self.app.window)
        timer.setTimerType(Qt.TimerType.PreciseTimer)
        timer.timeout.connect(self.tick)
        timer.start(self.tick_ms)
        self.undo.callback(timer.deleteLater)
        self.undo.callback(timer.stop)
        self.app.shell.open(self.screen)

    def left(self) -> None:
        """Cleans up after the exercise's screen has closed."""
        self.undo.close()

    def tick(self) -> None:
        before = self._ticked_at
        self._ticked_at = self.app.clock()
        self.advance(self._ticked_at - before)

    def advance(self, step_s: float) -> None:
        raise NotImplementedError

    def listen(self, hook: Hook[Any], listener: Callable[..., object]) -> None:
        hook.add(listener)
        self.undo.callback(hook.remove, listener)

    def play(self, sound: str) -> None:
        self.app.shell.sound(resource("assets", "practice", "sounds", f"{sound}.wav"))


class FlatVisit(Exercise):
    """Lets the boards' tiles act on the flat."""

    tick_ms = 40

    def __init__(self, app: App, room: str = "living_room", night: bool = False) -> None:
        super().__init__(app)
        self.talker = app.part(talker_of)
        self.flat = Flat(the_flat(), room, night)
        self.boards: Sequence[Tile] = self.talker.boards.all
        self.screen = FlatScreen(self)
        self._said = ""
        self.flat.sounded.add(self.play)

    @property
    def showing(self) -> FlatScreen | None:
        screen = self.app.screen
        return screen if isinstance(screen, FlatScreen) and screen.host is self else None

    def prompt(self) -> Instruction:
        advice = tr(
            "In this practice, the boards control only the flat on the screen, and not your real home."
        )
        return Instruction(tr("Practice flat"), self._said or advice)

    def choose(self, tile: Tile) -> None:
        if tile.tiles is not None:
            self.app.shell.open(FlatScreen(self, tile))
            return
        self.talker.practice.add(self._use)
        self.talker.use(tile)
        self.talker.practice.remove(self._use)

    def advance(self, step_s: float) -> None:
        if self.showing and self.flat.advance(step_s):
            self.redraw()

    def redraw(self) -> None:
        if screen := self.showing:
            self.app.window.canvas.redraw(screen.picture_area)

    def _use(self, tile: Tile) -> None:
        self._said = tile.words
        self.flat.use(tile.id, tile.icon if has_icon(tile.icon) else "chat-outline")
        self.redraw()
