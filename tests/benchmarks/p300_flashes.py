"""When flashes are painted, on a quiet page, while the model learns, and while the largest saved pages load one after another."""

import os
import subprocess
import sys
from itertools import pairwise

import numpy as np
from PyQt6.QtCore import QPoint
from PyQt6.QtGui import QCursor

from gazebrowser.core.clock import now
from gazebrowser.features.p300.presenter import FlashPresenter
from gazebrowser.features.p300.stored.models import save_p300_memory, save_p300_model
from gazebrowser.profile.folders import DEFAULT_PROFILE, profile_folder
from tests.benchmarks._command import run
from tests.benchmarks._pages import largest_pages, url_of
from tests.support.driver import Driver, spin
from tests.support.p300 import SIMULATED, synthetic_memory, synthetic_model
from tests.support.server import Server

PERIOD_MS = 185
HEAVY_PAGES = 5
TRAININGS = 4
# How evenly this computer wakes a process that does nothing else, at the same time.
METRONOME = """
import select, statistics, sys, time
start, late = time.monotonic(), []
while not select.select([sys.stdin], [], [], max(0, start + 0.185 - time.monotonic()))[0]:
    late.append(1000 * (time.monotonic() - start))
    start = time.monotonic()
print(statistics.stdev(late))
"""


def watch(presenter):
    """The list that each flash goes to, as (its selection, its onset, its planned onset)."""
    flashes = []
    presenter.flashed.add(lambda flash, onset: flashes.append((flash.trial, onset, presenter.due)))
    return flashes


def evenness(flashes):
    """A late flash moves the later ones, so a gap shows only in the times."""
    pairs = [(a, b) for a, b in pairwise(flashes) if a[0] is b[0]]
    late_ms = np.array([1000 * (b[1] - a[1]) - PERIOD_MS for a, b in pairs] or [np.nan])
    return {
        "intervals": len(pairs),
        "onset_sd_ms": np.std([1000 * (b[1] - b[2]) for _, b in pairs] or np.nan),
        "interval_sd_ms": late_ms.std(),
        "worst_ms": np.abs(late_ms).max(),
        "off_by_over_5_ms": (np.abs(late_ms) > 5).sum(),
        "gaps": (late_ms > PERIOD_MS / 2).sum(),
    }


def measure(options):
    pages = largest_pages(options.data)
    save_p300_model(profile_folder(DEFAULT_PROFILE), synthetic_model(), simulated=True)
    save_p300_memory(profile_folder(DEFAULT_PROFILE), synthetic_model(), synthetic_memory(), simulated=True)
    server = Server(options.data / "pages")
    settings = {**SIMULATED, "p300.notice_accepted": True}
    driver = Driver(url_of(server, pages[len(pages) // 2]), settings, clock=now)
    flashes = watch(driver.app.part(FlashPresenter))
    driver.wait(lambda: flashes)

    def during(work):
        flashes.clear()
        control = subprocess.Popen(
            [sys.executable, "-c", METRONOME], stdin=subprocess.PIPE, stdout=subprocess.PIPE
        )
        work()
        control_ms = float(control.communicate()[0])
        return {**evenness(flashes), "idle_process_sd_ms": control_ms, "load": os.getloadavg()[0]}

    def load_pages():
        for path in pages[:HEAVY_PAGES] * 2:
            driver.shell.visit(url_of(server, path))
            spin(2000)

    def type_and_learn():
        """The pointer rests on one key, which the simulated EEG then types again and again."""
        presenter = driver.app.part(FlashPresenter)
        learner = driver.app.input.selector.learner
        while len(models) <= TRAININGS and now() < deadline:
            if (key := presenter.source.matrix.index_of("key:e")) is not None:
                QCursor.setPos(
                    driver.app.window.mapToGlobal(QPoint(*map(round, presenter.place_of(key).centre)))
                )
            models.add(learner.model)
            spin(250)
        QCursor.setPos(0, 0)

    spin(2000)
    figures = {"quiet_page": during(lambda: spin(8000))}
    driver.select("address")
    spin(2000)
    models = set()
    deadline = now() + 90
    figures["learning"] = {**during(type_and_learn), "trainings": len(models) - 1}
    driver.shell.home()
    spin(2000)
    # A new page would end the selection and pause the flashes. Here the matrix is held, so that they go on.
    driver.app.input.selector.offer = lambda scene, now: None
    figures["loading_with_flashes_forced_on"] = during(load_pages)
    del driver.app.input.selector.offer
    driver.app.settings.set("p300.between_s", 0.5)
    figures["loading"] = during(load_pages)
    driver.close()
    server.close()
    return figures


def main():
    run(measure)
