"""Runs routines that wait for a page, one after another, without blocking the window.

A routine is a generator. It yields a number of milliseconds to pause, or a function that takes a callback,
and is then sent what that callback got.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Generator
from typing import Any, TypeVar

from PyQt6.QtCore import QObject, QTimer

from gazebrowser.core.hook import Hook

_Result = TypeVar("_Result")
Wait = Callable[[Callable[[Any], object]], object]
Routine = Generator[int | Wait, Any, _Result]


class Sequencer(QObject):
    """A queue of generators, each resumed when the page has answered."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)  # type: ignore[arg-type]
        self.idle: Hook[[]] = Hook()
        self._routines: deque[Routine[object]] = deque()
        self._condition: Callable[[], object] | None = None
        self._running = False
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(lambda: self._resume(False))

    @property
    def busy(self) -> bool:
        return bool(self._routines)

    def run(self, routine: Routine[object]) -> None:
        self._routines.append(routine)
        if len(self._routines) == 1 and not self._running:
            self._resume(None)

    def until(self, condition: Callable[[], object], most_ms: int) -> Routine[bool]:
        """Waits until the condition holds, at most `most_ms`, and returns whether it does.

        It is tested at each `check()`.
        """
        if condition():
            return True
        self._condition = condition
        return bool((yield most_ms))

    def check(self) -> None:
        if self._condition is not None and self._condition():
            self._resume(True)

    def _resume(self, value: object) -> None:
        self._timer.stop()
        self._condition = None
        while self._routines:
            self._running = True
            try:
                step = self._routines[0].send(value)
            except StopIteration:
                self._routines.popleft()
                value = None
                continue
            except BaseException:
                self._routines.clear()  # or nothing would ever run again
                raise
            finally:
                self._running = False
            if isinstance(step, int):
                self._timer.start(step)
            else:
                step(self._resume)
            return
        self.idle()
