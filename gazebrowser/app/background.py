"""Runs slow work, such as importing scikit-learn and training, off the interface thread."""

from __future__ import annotations

import logging
from collections import deque
from collections.abc import Callable
from concurrent.futures import Future
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Any, TypeVar

from PyQt6.QtCore import QTimer

from gazebrowser.app.language import use_language
from gazebrowser.core.errors import InputError
from gazebrowser.core.jobs import ChildHung, InProcess, start_job
from gazebrowser.core.wording import tr

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_Result = TypeVar("_Result")
POLL_MS = 50
_TIMEOUTS_S = {"learning": 300.0, "support": 600.0, "filters": 600.0}  # by lane
_DEFAULT_TIMEOUT_S = 60.0
_SLOW_S = 45.0  # after this long, a notice says that the job is slow
_log = logging.getLogger(__name__)


@dataclass
class _Job:
    work: Callable[[], Any]
    then: Callable[[Any, str], object]
    polls: int = 0  # counted in place of seconds, so that a computer that slept has no hung job
    future: Future[Any] | None = None

    @property
    def waited_s(self) -> float:
        return self.polls * POLL_MS / 1000

    def has_hung(self, timeout_s: float) -> bool:
        """Whether the job is given up. A process watches its own deadline, and a thread is timed here."""
        if self.future is not None and self.future.done():
            return isinstance(self.future.exception(), ChildHung)
        return not isinstance(self.work, InProcess) and self.waited_s >= timeout_s

    def stop(self) -> None:
        if isinstance(self.work, InProcess):  # a thread cannot be stopped
            self.work.stop()


class Background:
    """Runs jobs in named queues, called lanes.

    Each lane does one job at a time, in order. A job that hangs is given up, and never holds up the exit.
    """

    def __init__(self, app: App) -> None:
        self._notices = app.shell.notices
        self._settings = app.settings
        self._lanes: dict[str, deque[_Job]] = {}
        self._timer = QTimer(app.window)
        self._timer.timeout.connect(self.poll)
        app.closing.add(self._close)

    def run(
        self,
        job: Callable[[], _Result],
        then: Callable[[_Result | None, str], object],
        lane: str = "learning",
    ) -> None:
        """Runs `job` on a thread. `then` gets the result, or None and the reason, on the interface thread."""
        jobs = self._lanes.setdefault(lane, deque())
        jobs.append(_Job(job, then))
        if len(jobs) == 1:
            _start(jobs[0], lane)
        if not self._timer.isActive():
            self._timer.start(POLL_MS)

    def train(
        self,
        job: Callable[[], _Result],
        then: Callable[[_Result | None, str], object],
        lane: str = "learning",
    ) -> None:
        """Runs a picklable `job` as `run` does, but in a process, so that it never holds up a flash."""
        work = partial(_in_language, self._settings.text("language"), job)
        self.run(InProcess(work, _timeout_s(lane)), then, lane)

    def poll(self) -> None:
        """Hands each finished job's result to its callback, and starts the next job of its lane."""
        for lane, jobs in list(self._lanes.items()):
            if jobs:
                self._poll_lane(lane, jobs)
        if not any(self._lanes.values()):
            self._timer.stop()

    def _close(self) -> None:
        self._timer.stop()
        for jobs in filter(None, self._lanes.values()):
            jobs[0].stop()

    def _poll_lane(self, lane: str, jobs: deque[_Job]) -> None:
        job = jobs[0]
        key = f"background:{lane}"
        job.polls += 1
        outcome = job.future if job.future and job.future.done() else None
        hung = job.has_hung(_timeout_s(lane))
        if outcome is None and not hung:
            if job.waited_s > _SLOW_S:
                self._notices.show_lasting(
                    key, tr("A background task is taking unusually long."), "timer-sand"
                )
            return
        jobs.popleft()
        if jobs:
            _start(jobs[0], lane)
        if outcome is None or hung:
            _log.warning("A job of the lane %s hangs", lane)
            fault = tr("A background task got stuck. Try again, or restart GazeBrowser.")
            self._notices.show_lasting(key, fault)
            job.then(None, fault)
            return
        self._notices.clear(key)
        error = outcome.exception()
        if error is None:
            job.then(outcome.result(), "")
            return
        if isinstance(error, InputError):
            job.then(None, str(error))
            return
        _log.warning("A job of the lane %s failed", lane, exc_info=error)
        # Training raises these errors on degenerate EEG.
        if lane == "learning" and isinstance(error, ValueError | ArithmeticError):
            fault = tr(
                "The computer could not learn from this recording. Check the electrodes, and calibrate again."
            )
        else:
            fault = tr("A background task failed ({reason}).", reason=type(error).__name__)
            self._notices.show_lasting(key, fault)
        job.then(None, fault)


def _timeout_s(lane: str) -> float:
    return _TIMEOUTS_S.get(lane, _DEFAULT_TIMEOUT_S)


def _start(job: _Job, lane: str) -> None:
    job.future = start_job(job.work, lane)


def _in_language(language: str, job: Callable[[], _Result]) -> _Result:
    """Runs the job in the person's language, since its InputError is shown to them."""
    use_language(language)
    return job()
