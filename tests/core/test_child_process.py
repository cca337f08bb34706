"""The class that runs every child process, with real children."""

import importlib.util
import logging
import os
import queue
import sys
import time
from functools import partial

import psutil
import pytest

from gazebrowser.cli import WORKERS
from gazebrowser.core.child_process import ChildProcess, Ending, Worker, read_to_end
from gazebrowser.core.jobs import ChildHung, InProcess, Request

ECHO = "import sys\nfor line in sys.stdin.buffer: sys.stdout.buffer.write(line); sys.stdout.flush()"
FROZEN = "import time; time.sleep(600)"


def read_line(output):
    if line := output.readline():
        return line
    raise EOFError


def worker(script, read=read_line, name="_test"):
    return Worker(name, read, command=[sys.executable, "-c", script])


def start(kind, **options):
    """Returns the child, and a function that waits for its next message or its ending."""
    news = queue.SimpleQueue()
    return ChildProcess(kind, news.put, news.put, **options), partial(news.get, timeout=20)


def test_messages_arrive_in_order_and_before_the_ending():
    child, next_news = start(worker(ECHO))
    child.send(b"one\n")
    child.send(b"two\n")
    child.close_input()
    assert [next_news() for _ in range(3)] == [b"one\n", b"two\n", Ending.FINISHED]


def test_writing_to_a_frozen_child_does_not_wait_and_the_deadline_ends_it():
    child, next_news = start(worker(FROZEN))
    child.send(bytes(10_000_000))  # far more than a pipe holds
    child.set_deadline(0.1)
    assert next_news() is Ending.HUNG
    assert child._gone.wait(20) and not psutil.pid_exists(child.pid)


def test_a_busy_owner_blames_no_child_that_answered_meanwhile():
    calls = queue.SimpleQueue()
    endings = []
    child = ChildProcess(worker(ECHO), lambda _: child.set_deadline(None), endings.append, calls.put)
    child.send(b"hello\n")
    hear = calls.get(timeout=20)
    child.set_deadline(0.01)
    expire = calls.get(timeout=20)
    hear()
    expire()
    assert child.stop() and not endings


def test_a_child_that_is_stopped_while_it_starts_is_gone_and_says_nothing():
    news = []
    child = ChildProcess(worker(FROZEN), news.append, news.append)
    child.stop()
    assert child._gone.wait(20) and not psutil.pid_exists(child.pid) and not news


@pytest.mark.parametrize(
    "kind",
    [
        worker("raise SystemExit(4)"),
        worker(f"print('x' * 100, flush=True); {FROZEN}", partial(read_to_end, 10)),
        Worker("_test", read_line, command=["no such program"]),
    ],
    ids=["dies", "says too much", "cannot start"],
)
def test_a_failure_is_told(kind):
    _, next_news = start(kind)
    assert next_news() is Ending.FAILED


def test_the_log_tells_starts_hangs_deaths_and_restarts_and_nothing_that_was_sent(caplog):
    caplog.set_level(logging.INFO, "gazebrowser.core.child_process")
    for script, patience_s in ((FROZEN, 0.05), ("print(input()); raise SystemExit(4)", None)):
        assert Request(worker(script, name="_logged"), [b"secret\n"], patience_s).answer.exception(20)
    assert caplog.messages == [
        "The process _logged starts",
        "The process _logged hangs, and is ended",
        "The process _logged is restarted",
        "The process _logged died with the status 4",
    ]


def test_a_job_gives_its_result_or_its_error_or_is_ended():
    assert InProcess(os.getpid)() != os.getpid()
    with pytest.raises(ValueError, match="invalid literal"):
        InProcess(partial(int, "x"))()
    with pytest.raises(ChildHung):
        InProcess(partial(time.sleep, 600), patience_s=0.1)()


def test_every_hidden_command_has_its_module():
    assert all(importlib.util.find_spec(module) for module, _ in WORKERS.values())
