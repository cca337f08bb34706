"""Runs the window in a child process, and starts it again when it crashes or freezes.

After a crash in its first seconds, the window draws in software, since the graphics driver is the likeliest cause.
This process stays small: it loads neither Qt nor NumPy.
"""

from __future__ import annotations

import gc
import json
import logging
import os
import signal
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, BinaryIO

from gazebrowser.app.launch import Launch
from gazebrowser.core.diagnostics import start_log, tolerate
from gazebrowser.core.errors import InputError
from gazebrowser.core.hook import Hook
from gazebrowser.core.resources import own_command
from gazebrowser.launcher import graphics
from gazebrowser.launcher.child import (
    UNTOUCHED_NS,
    Forked,
    InChild,
    crash_without_dialogs,
    has_closed,
    new_heartbeat,
)
from gazebrowser.profile.folders import make_usual, profile_folder
from gazebrowser.system.instance import claim, knock

if TYPE_CHECKING:
    from gazebrowser.app.application import App

ORDERS = "GAZEBROWSER_SUPERVISED"
_SWITCH_PROFILE = 75  # the child's exit status; the heartbeat file then holds the name
_RESTART = 76  # the window itself has found that it must start again
_BAD_INPUT = 2
_FLAGS_FILE = "running.json"
_BEAT_MS = 1000
_PIPE_POLL_MS = 200
_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Patience:
    """How long the supervisor waits for each thing."""

    poll_s: float = 0.5
    frozen_s: float = 20.0
    starting_s: float = 90.0
    quitting_s: float = 10.0
    remembered_s: float = 600.0  # how long a crash counts
    settled_beats: int = 10  # a crash before so many is blamed on the graphics driver
    safe_after: int = 3
    give_up_after: int = 8


def supervised(
    launch: Launch, arguments: Sequence[str], prepare: Callable[[App], object] = lambda _: None
) -> int:
    """Runs the window under a supervisor, and returns the exit status.

    The child process is started with `arguments`, which must lead it to this same call. There it runs the
    window.
    """
    crash_without_dialogs()
    orders = os.environ.pop(ORDERS, None)
    if orders is not None:
        return _run_child(launch, json.loads(orders), prepare)
    folder = profile_folder(launch.profile)
    patience = Patience()
    lock = claim(folder) or _hand_over(launch, arguments[0], folder, patience)
    if lock is None:
        return 0
    start_log(folder, launch.verbose)
    with tolerate(OSError):
        (folder / _FLAGS_FILE).write_text(_flags(launch, arguments[0]), encoding="utf-8")
    # Checking a device loads libraries that may have threads.
    light = arguments[0] == "browse" and not {"numpy", "PyQt6"} & set(sys.modules)
    forks = light and sys.platform == "linux" and sys.stdin is not None
    supervisor = Supervisor([*own_command(), *arguments], launch.profile, patience, lock, forks)
    supervisor.profile_changed.add(lambda new_folder: start_log(new_folder, launch.verbose))
    try:
        return supervisor.run()
    except InChild:
        pass
    return _run_child(launch, supervisor.orders, prepare)


def _flags(launch: Launch, command: str) -> str:
    """Returns, as JSON, the options that a window which is already open could not take on."""
    return json.dumps([command, launch.overrides, launch.lsl, str(launch.record)], sort_keys=True)


def _hand_over(launch: Launch, command: str, folder: Path, patience: Patience) -> BinaryIO | None:
    """Brings up the open window. Returns the lock if that window was just quitting."""
    open_with = (folder / _FLAGS_FILE).read_text(encoding="utf-8") if (folder / _FLAGS_FILE).exists() else ""
    fits = _flags(launch, command) in (_flags(Launch(), "browse"), open_with) and command == "browse"
    note = knock(folder, launch.url if fits else None)
    deadline = time.monotonic() + patience.starting_s
    while note.exists() and time.monotonic() < deadline:
        if lock := claim(folder):
            note.unlink(missing_ok=True)
            return lock
        time.sleep(0.1)
    if note.exists() or not fits:
        note.unlink(missing_ok=True)
        raise InputError(f"GazeBrowser is already open for {folder.name}. Quit it, or use another --profile.")
    return None


class Supervisor:
    """Starts the window's process, watches its heartbeat, and restarts it."""

    def __init__(
        self,
        command: Sequence[str],
        profile: str,
        patience: Patience,
        lock: BinaryIO | None = None,
        forks: bool = False,
    ) -> None:
        self._command = command
        self._profile = profile
        self._patience = patience
        self._lock = lock
        self._heartbeat: Path | None = None
        self._quitting = False
        self._forks = forks
        self._software = graphics.keeps_failing(time.time())
        self._trying_software = False  # this run tests whether software drawing stops the crashes
        self._beats = 0
        self.orders: dict[str, Any] = {}
        self.profile_changed: Hook[[Path]] = Hook()  # with the new profile's folder

    def run(self) -> int:
        """Keeps the window running until it quits or crashes too often. Returns the exit status."""
        for number in (signal.SIGTERM, signal.SIGINT):
            signal.signal(number, lambda *_: setattr(self, "_quitting", True))
        own_id = os.getpid()
        try:
            return self._keep_running()
        finally:
            if os.getpid() == own_id:  # a forked child passes here too
                _remove(self._heartbeat)
            if self._lock:
                self._lock.close()

    def _change_profile(self, name: str) -> None:
        """Switches to another profile.

        If that one is open elsewhere, its window is raised and nothing changes here.
        """
        folder = profile_folder(name)
        if (lock := claim(folder)) is None:
            with tolerate(InputError):
                knock(folder, None)
            return
        if self._lock:
            self._lock.close()
        self._profile = name
        self._lock = lock
        make_usual(name)
        self.profile_changed(folder)

    def _keep_running(self) -> int:
        patience = self._patience
        crashes = list[float]()
        first = True
        while True:
            status = self._run_once(first, restarted=bool(crashes), safe=len(crashes) >= patience.safe_after)
            first = False
            _log.info("The window's process ended with status %d", status)
            if self._quitting or status in (0, _BAD_INPUT):
                return 0 if self._quitting else status
            if status == _SWITCH_PROFILE:
                with tolerate(OSError):
                    name = self._heartbeat.read_text(encoding="utf-8") if self._heartbeat else ""
                    if name and name != self._profile:
                        self._change_profile(name)
                crashes = []
                continue
            crashed_early = status != _RESTART and self._beats < patience.settled_beats
            self._trying_software = crashed_early and not self._software
            if self._trying_software:
                self._software = True
                first = bool(self.orders["first"]) and not self._beats  # its address was never shown
            now = time.monotonic()
            crashes = [*(at for at in crashes if now - at < patience.remembered_s), now]
            if len(crashes) >= patience.give_up_after:
                print(
                    "gazebrowser: it keeps crashing, even in safe mode. Run gazebrowser doctor.",
                    file=sys.stderr,
                )
                return 1

    def _run_once(self, first: bool, restarted: bool, safe: bool) -> int:
        _remove(self._heartbeat)
        self._heartbeat = new_heartbeat(profile_folder(self._profile))
        self._beats = 0
        self.orders = {
            "heartbeat": str(self._heartbeat or ""),
            "profile": self._profile,
            "first": first,
            "restarted": restarted,
            "safe": safe,
            "software": self._software,
        }
        _log.info("Starting the window: restarted %s, safe %s, software %s", restarted, safe, self._software)
        environment = {**os.environ, ORDERS: json.dumps(self.orders)}
        child = (
            Forked()
            if first and not restarted and self._forks
            else subprocess.Popen(self._command, stdin=subprocess.PIPE, env=environment)
        )
        with child:
            self._watch(child)
            return child.wait()

    def _watch(self, child: subprocess.Popen[bytes] | Forked) -> None:
        """Waits for the child to end. It kills a child that has frozen, or that does not quit when asked."""
        # Polls are counted, not seconds, so a computer that slept does not look frozen.
        patience = self._patience
        last_beat = UNTOUCHED_NS
        silent_s = 0.0
        while not self._quitting:
            with suppress(subprocess.TimeoutExpired):
                child.wait(patience.poll_s)
                return
            if self._heartbeat is None:
                continue
            beat = last_beat
            with tolerate(OSError):
                beat = self._heartbeat.stat().st_mtime_ns
            if beat == last_beat:
                silent_s += patience.poll_s
            else:
                self._count_beat()
                silent_s = 0.0
            last_beat = beat
            if silent_s > (patience.starting_s if beat == UNTOUCHED_NS else patience.frozen_s):
                _log.info("The window has been frozen for %.0f s, and is ended", silent_s)
                child.kill()
                return
        assert child.stdin is not None
        child.stdin.close()
        try:
            child.wait(patience.quitting_s)
        except subprocess.TimeoutExpired:
            child.kill()

    def _count_beat(self) -> None:
        self._beats += 1
        # The window has now run long enough to show that software drawing stopped the crashes.
        if self._trying_software and self._beats == self._patience.settled_beats:
            graphics.note_failure(time.time())


def _remove(heartbeat: Path | None) -> None:
    if heartbeat is not None:
        with tolerate(OSError):
            heartbeat.unlink()


def _run_child(launch: Launch, orders: dict[str, str], prepare: Callable[[App], object]) -> int:
    """Runs the window in the child process, with a heartbeat for the supervisor."""
    gc.disable()  # loading makes no garbage, and looking for it would take a tenth of the start
    # The window's matrices are small. OpenBLAS's threads would only spin on the cores that Chromium needs.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    from PyQt6.QtCore import QTimer

    from gazebrowser.launcher.chromium_library import load_chromium_library

    load_chromium_library()
    from gazebrowser.launcher.running import run_window

    heartbeat = Path(orders["heartbeat"]) if orders["heartbeat"] else None
    next_profile = list[str]()
    restart_wanted = False
    start_log(profile_folder(orders["profile"]), launch.verbose)

    def want_restart() -> None:
        nonlocal restart_wanted
        restart_wanted = True

    def beat() -> None:
        if heartbeat is not None:
            with tolerate(OSError):
                heartbeat.touch(0o600)

    def attach(app: App) -> None:
        def quit_if_unwanted() -> None:
            # The pipe closes when the supervisor wants us gone, or is gone itself.
            if has_closed(0):
                app.shell.quit()

        for period_ms, slot in ((_BEAT_MS, beat), (_PIPE_POLL_MS, quit_if_unwanted)):
            timer = QTimer(app.window)
            timer.timeout.connect(slot)
            timer.start(period_ms)
        app.shell.switch_profile.add(next_profile.append)
        app.shell.switch_profile.add(lambda _: app.shell.quit())
        app.shell.restart.add(want_restart)
        app.shell.restart.add(app.shell.quit)
        app.started.add(gc.enable)
        prepare(app)

    launch = replace(
        launch,
        url=launch.url if orders["first"] else None,
        profile=orders["profile"],
        restarted=bool(orders["restarted"]),
        safe=bool(orders["safe"]),
    )
    status = run_window(launch, attach, software=bool(orders["software"]))
    if has_closed(0):
        _remove(heartbeat)
    elif next_profile:
        if heartbeat is not None:
            with tolerate(OSError):
                heartbeat.write_text(next_profile[-1], encoding="utf-8")
        return _SWITCH_PROFILE
    elif restart_wanted:
        return _RESTART
    return status
