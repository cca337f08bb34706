"""In real time: a simulated photodiode's delay, trigger codes, the pace under a study's load, and the manual's decoder."""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from PyQt6.QtCore import QPoint
from PyQt6.QtGui import QCursor

from gazebrowser.cli import study
from gazebrowser.core.clock import now
from gazebrowser.features.p300.presenter import FlashPresenter
from gazebrowser.features.p300.stored.models import save_p300_model
from gazebrowser.profile.folders import profile_folder
from gazebrowser.report.build import build_report
from gazebrowser.study.console import Console
from gazebrowser.study.protocol import read_protocol
from gazebrowser.study.run import StudyRun
from tests.benchmarks._command import count, milliseconds, run
from tests.support.driver import Driver, spin
from tests.support.laboratory import Photodiode, TriggerBox, example_decoder
from tests.support.p300 import SIMULATED, synthetic_model

SETTINGS = {**SIMULATED, "p300.notice_accepted": True}
PROTOCOL = 'pictures = true\n[[step]]\nkind = "task"\ntext = "Read."\nurl = "pages/article.html"\n'
WORD = "brain"


def flash_times(driver):
    times = []
    driver.app.events.on_event.add(lambda event, time: event["event"] == "flash" and times.append(time))
    return times


def in_a_study(folder, planted_ms, flashes):
    """A task with the experimenter's window, pictures, the patch and triggers, while the person only reads."""
    name = f"D{planted_ms:.0f}"
    (folder / "own.toml").write_text(PROTOCOL)
    save_p300_model(profile_folder(name), synthetic_model(), simulated=True)
    given = study.parse([str(folder / "own.toml"), "--participant", name, "--out", str(folder)])
    protocol = read_protocol(given.protocol)
    _, session, out = study.plan(protocol, given)
    box = TriggerBox(now)
    runs = []

    def prepare(app):
        runs.append(StudyRun(app, protocol, session, out))
        Console(runs[0]).appear()

    settings = {**SETTINGS, "timing.patch": "bottom_left", "timing.trigger_port": box.name}
    driver = Driver(None, settings, clock=now, prepare=prepare, profile=name)
    QCursor.setPos(0, 0)
    spin(1000)
    diode = Photodiode(5, driver.app.window.height() - 5, planted_ms)
    spin(3000)
    driver.select("continue")
    driver.wait(lambda: runs[0].state == "running")
    painted = flash_times(driver)
    driver.wait(lambda: len(painted) >= flashes, 300)
    driver.close()
    whitened = diode.finish()
    box.unplug()
    (path,) = out.glob("*.xdf")
    command = [sys.executable, "-m", "gazebrowser", "timing", str(path), "--json"]
    measured = json.loads(subprocess.check_output(command))
    on_the_glass_ms = 1000 * np.median(
        [whitened[np.abs(whitened - time).argmin()] - time for time in painted]
    )
    triggered = np.array([time for time, code in box.received if code == 3])
    lags_s = [triggered[np.abs(triggered - time).argmin()] - time for time in painted]
    (pace,) = build_report([path]).tables()["flash_timing"]
    return {
        "planted_ms": planted_ms,
        "x_server_ms": on_the_glass_ms,
        "measured_ms": measured["delay_ms"],
        "error_ms": measured["delay_ms"] - planted_ms - on_the_glass_ms,
        "seen_share": measured["seen"] / measured["flashes"],
        "paint_to_trigger": milliseconds(lags_s),
        "pace": {key: pace[key] for key in ("intervals", "median_ms", "longest_ms", "late")},
        "load": os.getloadavg()[0],
    }


def spell_by_the_example(idle_s):
    """The pointer rests on the key that is due, or on Delete after a mistake. Then it rests on no cell."""
    driver = Driver("gazebrowser://start", {**SETTINGS, "p300.method": "lsl:MyDecoder"}, clock=now)
    presenter = driver.app.part(FlashPresenter)
    typed = []

    def note(selection):
        if selection.target.id == "backspace":
            del typed[-1:]
        else:
            typed.append(selection.target.id.removeprefix("key:").lower())

    def attend():
        text = "".join(typed)
        wanted = f"key:{WORD[len(text) : len(text) + 1]}" if WORD.startswith(text) else "backspace"
        if presenter.source and (cell := presenter.source.matrix.index_of(wanted)) is not None:
            QCursor.setPos(
                driver.app.window.mapToGlobal(QPoint(*map(round, presenter.place_of(cell).centre)))
            )
        return text == WORD or now() > began + 300

    with example_decoder():
        driver.wait(lambda: driver.app.input.selector, 60)
        driver.select("search")
        driver.wait_screen("keyboard")
        driver.app.chosen.add(note)
        began = now()
        before = len(driver.selections)
        driver.wait(attend, 400)
        figures = {
            "spelled": "".join(typed),
            "selections": len(driver.selections) - before,
            "seconds": now() - began,
        }
        QCursor.setPos(0, 0)
        before = len(driver.selections)
        spin(1000 * idle_s)
        figures |= {"idle_s": idle_s, "selections_while_idle": len(driver.selections) - before}
    driver.close()
    return figures


def measure(options):
    with tempfile.TemporaryDirectory() as scratch:
        delays = {
            f"delay_{ms:.0f}_ms": in_a_study(Path(scratch), ms, options.flashes) for ms in (8.0, 23.4, 71.0)
        }
    return {**delays, "example_decoder": spell_by_the_example(options.idle)}


def main():
    def options(add):
        add("--flashes", type=count, default=100, help="for each delay")
        add("--idle", type=count, default=60, metavar="SECONDS", help="of attending to no cell")

    run(measure, options)
