"""Does one task in a fresh window, with a fresh profile."""

import os
import sys
import tempfile
import time
import traceback
import zlib
from pathlib import Path

import numpy as np
from PyQt6.QtCore import QTimer
from PyQt6.QtWidgets import QApplication

from tests.benchmarks import _gaze_data
from tests.benchmarks.live.chooser import TaskFailed
from tests.benchmarks.live.inputs import Gaze, Switch
from tests.benchmarks.live.person import Person
from tests.benchmarks.live.sites import Sites
from tests.benchmarks.live.tasks import ATTACHMENT, ATTACHMENT_TEXT
from tests.support.driver import Driver


class Runner:
    def __init__(self, options, cache, folder):
        self.options = options
        self.folder = Path(tempfile.mkdtemp(dir=folder))
        self.sites = Sites(cache, self.folder)
        self.trackers = _gaze_data.steady_trackers(options.data) if options.method == "gaze" else []
        documents = self.folder / "Documents"
        settings = Path(os.environ["XDG_CONFIG_HOME"])
        for made in (documents, settings):
            made.mkdir(exist_ok=True)
        (documents / ATTACHMENT).write_text(ATTACHMENT_TEXT)
        (settings / "user-dirs.dirs").write_text(f'XDG_DOCUMENTS_DIR="{documents}"\n')
        self.blocking = None
        self.request_ms = []
        if options.blocking:
            from tests.benchmarks.live.blocking import Blocking, timed_requests

            self.blocking = Blocking(cache, self.folder)
            self.request_ms = timed_requests()

    def run(self, name, task):
        os.environ["GAZEBROWSER_HOME"] = tempfile.mkdtemp(dir=self.folder)
        started = time.monotonic()
        settings = (Gaze if self.trackers else Switch).settings
        if self.blocking:
            self.blocking.copy_to(os.environ["GAZEBROWSER_HOME"])
            settings = {**settings, **self.blocking.settings}
        self.request_ms.clear()
        driver = Driver(settings=settings)
        # A task keeps its tracker and its chances, whichever others run.
        random = np.random.default_rng([self.options.seed, zlib.crc32(name.encode())])
        tracker = self.trackers[random.integers(len(self.trackers))] if self.trackers else None
        person = Person(driver, Gaze(driver, tracker, random) if tracker else Switch(driver))
        _watch_for_traps(person)
        try:
            task(person, self.sites)
            failure = person.fault
        except TaskFailed as error:
            failure = str(error)
        result = {
            "outcome": "impossible" if failure else "trick" if person.tricks else "direct",
            "reason": failure or "; ".join(person.tricks),
            "damage": person.damage,
            "selections": person.spent,
            "fewest": person.fewest,
            "retries": person.retries,
            "wrong": person.wrong,
            "key_ms": [round(ms, 1) for ms in person.key_timer.times_ms],
            "keys_never_shown": person.key_timer.never_shown,
            "request_ms": list(self.request_ms),
            "figures": person.figures,
            "tracker": tracker and tracker.name,
            "real_s": round(time.monotonic() - started, 1),
        }
        if self.options.shots and (result["reason"] or person.spent > 1.2 * person.fewest):
            _keep_evidence(person, self.options.shots / f"{name}-{self.options.method}")
        driver.close()
        return result


def _watch_for_traps(person):
    def raised(kind, error, trace):
        traceback.print_exception(kind, error, trace, limit=-5)
        person.fault = person.fault or f"the product raised {kind.__name__}: {error}"

    def look():
        if window := QApplication.activeModalWidget() or QApplication.activePopupWidget():
            person.fault = f"a native {window.metaObject().className()} opened"
            window.close()

    sys.excepthook = raised
    timer = QTimer(person.driver.app.window)
    timer.timeout.connect(look)
    timer.start(100)


def _keep_evidence(person, stem):
    driver = person.driver
    stem.parent.mkdir(parents=True, exist_ok=True)
    driver.screenshot(f"{stem}.png")
    lines = [
        f"screen {driver.screen} at {driver.tab.url}",
        f"notices: {person.notices}",
        f"chosen: {[s.target.label if s.target.on_page else s.target.id for s in driver.selections]}",
        *(f"{t.id}\t{t.kind}\t{t.label!r}\t{[round(v) for v in t.rect]}" for t in driver.app.scene.targets),
    ]
    Path(f"{stem}.txt").write_text("\n".join(lines) + "\n")
