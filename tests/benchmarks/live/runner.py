"""Does one task in a fresh window, with a fresh profile."""

import gc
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
from tests.benchmarks.live.checks import TaskFailed
from tests.benchmarks.live.hand import Hand
from tests.benchmarks.live.inputs import Gaze, Switch
from tests.benchmarks.live.lag import make_pages_lag
from tests.benchmarks.live.p300 import P300, Spellers
from tests.benchmarks.live.person import Person
from tests.benchmarks.live.sites import NotServed, Sites
from tests.benchmarks.live.tasks import ATTACHMENT, ATTACHMENT_TEXT
from tests.support.driver import Driver


class Runner:
    def __init__(self, options, cache, folder):
        self.options = options
        self.folder = Path(tempfile.mkdtemp(dir=folder))
        self.sites = Sites(cache, self.folder, options.not_installed)
        self._lag_s = options.lag / 1000
        self.spellers = Spellers(options.data) if options.method == "p300" else None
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
        started = time.monotonic()
        self.request_ms.clear()
        # A task keeps its tracker or speller, and its chances, whichever others run.
        random = np.random.default_rng([self.options.seed, zlib.crc32(name.encode())])
        person = Hand(self._lag_s) if self.options.method == "hand" else self._person(random)
        if self.options.lag:
            make_pages_lag(person.sight.page().profile(), self.options.lag)
        try:
            task(person, self.sites)
            failure = person.fault
        except (TaskFailed, NotServed) as error:
            failure = str(error)
        except Exception as error:
            traceback.print_exc(limit=-3)
            failure = f"the task's script raised {type(error).__name__}: {error}"
        account = person.account()
        result = {
            "outcome": "impossible" if failure else "trick" if person.tricks else "direct",
            "reason": failure or "; ".join(dict.fromkeys(person.tricks)),
            "damage": person.damage,
            "warnings": person.warnings,
            **account,
            "request_ms": list(self.request_ms),
            "figures": person.figures,
            "real_s": round(time.monotonic() - started, 1),
        }
        if self.options.shots and (result["reason"] or account["selections"] > 1.2 * account["fewest"]):
            self.options.shots.mkdir(parents=True, exist_ok=True)
            person.keep_evidence(self.options.shots / f"{name}-{self.options.method}")
        person.close()
        gc.unfreeze()  # each browser freezes what it has loaded, which would keep 80 MB of every task
        gc.collect()
        return result

    def _person(self, random):
        os.environ["GAZEBROWSER_HOME"] = tempfile.mkdtemp(dir=self.folder)
        kind = {"gaze": Gaze, "switch": Switch, "p300": P300}[self.options.method]
        settings = kind.settings
        if self.blocking:
            self.blocking.copy_to(os.environ["GAZEBROWSER_HOME"])
            settings = {**settings, **self.blocking.settings}
        if kind is P300:
            speller = self.spellers.draw(random)
            driver = Driver(settings=settings, prepare=speller.calibrate)
            method = P300(driver, speller, random)
        elif kind is Gaze:
            driver = Driver(settings=settings)
            method = Gaze(driver, self.trackers[random.integers(len(self.trackers))], random)
        else:
            driver = Driver(settings=settings)
            method = Switch(driver)
        if self.blocking:
            self.blocking.load_in(driver.app)
        person = Person(driver, method, self._lag_s)
        _watch_for_traps(person)
        return person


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
