"""Runs slow work beside the caller: on a thread, or in a process of its own."""

from __future__ import annotations

import pickle
import threading
from collections.abc import Callable, Iterable
from concurrent.futures import Future
from contextlib import suppress
from typing import Any, Generic, TypeVar

from gazebrowser.core.child_process import ChildProcess, Ending, Worker
from gazebrowser.core.worker_pipes import lower_priority, take_pipes

_Result = TypeVar("_Result")
_JOB_WORKER: Worker[Any] = Worker("_job", pickle.load, computes=True, prints_errors=True)
_NICENESS = 10


def start_job(work: Callable[[], _Result], name: str) -> Future[_Result]:
    """Runs `work` on a new thread. Unlike an executor's, a thread that hangs never holds up the exit."""
    future: Future[_Result] = Future()

    def run() -> None:
        try:
            future.set_result(work())
        except BaseException as error:  # a library may even call sys.exit
            future.set_exception(error)

    threading.Thread(target=run, name=name, daemon=True).start()
    return future


class ChildHung(ChildProcessError):
    """A child process did not answer in time, and was ended."""


class Request(Generic[_Result]):
    """One question to a new child process, which answers it and exits.

    `answer` gets the child's last message. It gets a ChildProcessError if the child fails, hangs, says
    nothing or is stopped.
    """

    def __init__(self, worker: Worker[_Result], question: Iterable[bytes], patience_s: float | None) -> None:
        self.answer: Future[_Result] = Future()
        self._messages: list[_Result] = []
        self._child = ChildProcess(worker, self._messages.append, self._note_end)
        self._child.set_deadline(patience_s)
        for part in question:
            self._child.send(part)
        self._child.close_input()

    def stop(self) -> None:
        if self._child.stop():
            self.answer.set_exception(ChildProcessError("the process was stopped"))

    def _note_end(self, ending: Ending) -> None:
        if ending is Ending.HUNG:
            self.answer.set_exception(ChildHung("the process did not answer in time"))
        elif ending is Ending.FAILED or not self._messages:
            self.answer.set_exception(ChildProcessError("the process failed"))
        else:
            self.answer.set_result(self._messages[-1])


class InProcess(Generic[_Result]):
    """Work that would hold Python's lock for long. Calling it waits for a child process that does it.

    `work`, its result and its error travel pickled, so the child has all the trust of its parent. It is no
    place for reading a hostile file.
    """

    def __init__(self, work: Callable[[], _Result], patience_s: float | None = None) -> None:
        self._work = work
        self._patience_s = patience_s
        self._request: Request[tuple[_Result, Exception | None]] | None = None

    def __call__(self) -> _Result:
        self._request = Request(_JOB_WORKER, [pickle.dumps(self._work)], self._patience_s)
        result, error = self._request.answer.result()
        if error is not None:
            raise error
        return result

    def stop(self) -> None:
        if self._request is not None:
            self._request.stop()


def serve_job() -> int:
    """Does the work of an `InProcess`, in the child."""
    lower_priority(_NICENESS)
    orders, answers = take_pipes()
    with suppress(BrokenPipeError), answers:  # the window may have quit
        result = None
        failure = None
        try:
            result = pickle.load(orders)()
        except Exception as error:
            failure = error
        pickle.dump((result, failure), answers)
    return 0
