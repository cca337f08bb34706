"""Installs the record button, and acts on `--lsl` and `--record`.

After a crash, a recording goes on in a new file.
"""

from __future__ import annotations

import json
import os
import sys
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from gazebrowser.core import lsl
from gazebrowser.core.diagnostics import tolerate
from gazebrowser.core.files import write_atomically
from gazebrowser.core.parts import LSL
from gazebrowser.core.wording import tr, translatable
from gazebrowser.features.recorder.recorder import Recorder
from gazebrowser.screens.tiles import ConfirmScreen
from gazebrowser.screens.view import Button

if TYPE_CHECKING:
    from gazebrowser.app.application import App


def install(app: App) -> None:
    if app.launch.lsl:
        from gazebrowser.features.recorder.own_streams import publish_streams

        app.part(publish_streams)
    shell = app.shell
    recorder = app.part(Recorder)
    state = app.profile.folder / "recording.json"

    def remember() -> None:
        with tolerate(OSError):
            content = {"version": 1, "supervisor": os.getppid(), "path": str(recorder.wanted or "")}
            write_atomically(state, json.dumps(content))

    def start() -> None:
        if lsl.fault():
            shell.notices.warn(LSL.notice)
            return
        detail = tr(
            "Your gaze, signals, addresses and typing go into a file on this computer. Passwords do not."
        )
        shell.open(ConfirmScreen(shell, tr("Start recording?"), detail, tr("Record"), recorder.start))

    def stop() -> None:
        if (path := recorder.stop()) is not None:
            shell.notices.show_briefly(tr("Recorded to {file}", file=path), "check")

    def button() -> Button:
        if recorder.path is None:
            return Button("record", tr("Record"), "record-circle-outline", start, prior=0.3)
        return Button(
            "stop_recording", tr("Stop recording"), "stop-circle-outline", stop, risky=True, prior=0.3
        )

    shell.entries["signals"].append(button)
    detail = translatable("Save the signals and choices to a file, for an expert or a study.")
    shell.entries["settings.devices"].append(lambda: replace(button(), detail=tr(detail)))
    recorder.changed.add(remember)
    recorder.changed.add(shell.refresh)
    wanted = _wanted_at_start(app, state)
    if wanted is not None:
        path = recorder.start(wanted)
        if path not in (None, wanted):
            print(f"gazebrowser: {wanted.name} exists, so the recording goes to {path}.", file=sys.stderr)


def _wanted_at_start(app: App, state: Path) -> Path | None:
    """Returns the file to record to: after a crash the one that was in use, and else that of `--record`."""
    with tolerate(OSError, ValueError, KeyError, TypeError):
        if not app.launch.restarted:
            state.unlink()
        elif (before := json.loads(state.read_bytes()))["supervisor"] == os.getppid():
            return Path(before["path"]) if before["path"] else None
    return app.launch.record
