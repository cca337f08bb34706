"""Start to first page, memory and idle load, against a bare QWebEngineView with the same Chromium flags."""

import os
import random
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from statistics import median

import psutil

from gazebrowser.profile.model_catalogue import WORDS
from gazebrowser.profile.model_store import stored_model
from gazebrowser.web.engine import configure_chromium
from tests.benchmarks._command import count, run
from tests.benchmarks._pages import largest_pages
from tests.support.process import COMMAND, until
from tests.support.senders import Eyes
from tests.support.server import Server

BARE = """
import sys
from PyQt6.QtCore import QUrl
from PyQt6.QtWebEngineWidgets import QWebEngineView
from PyQt6.QtWidgets import QApplication
application = QApplication(["bare"])
view = QWebEngineView()
view.resize(1920, 1080)
view.load(QUrl(sys.argv[1]))
view.show()
application.exec()
"""
STARTS_A_RUN = 6  # the time to start scatters far more than the memory does
PAINTED = "<script>onload = () => requestAnimationFrame(() => setTimeout(() => fetch('/painted')))</script>"


class RestingEyes(Eyes):
    def send(self, outlet):
        self.look(random.gauss(960, 10), random.gauss(540, 10))
        super().send(outlet)


def of_each(processes, read):
    """Helpers that only live for a moment are left out once they have ended."""
    found = {}
    for process in processes:
        with suppress(psutil.NoSuchProcess):
            found[process] = read(process)
    return found


def processor_s(process):
    return sum(process.cpu_times()[:2])


def start(command, server, url, idle_s, settling_s=5, prepare=id):
    server.requests.clear()
    with tempfile.TemporaryDirectory() as home:
        prepare(home)
        started = time.perf_counter()
        process = subprocess.Popen(
            [*command, url], env={**os.environ, "GAZEBROWSER_HOME": home}, stderr=subprocess.DEVNULL
        )
        until(lambda: ("/painted", b"") in server.requests)
        seconds = time.perf_counter() - started
        time.sleep(settling_s)
        tree = [psutil.Process(process.pid), *psutil.Process(process.pid).children(recursive=True)]
        before = of_each(tree, processor_s)
        time.sleep(idle_s)
        load = sum(used_s - before[one] for one, used_s in of_each(before, processor_s).items()) / idle_s
        megabytes = sum(of_each(tree, lambda one: one.memory_full_info().pss).values()) / 1e6
        commands = of_each(tree, psutil.Process.cmdline).values()
        word_models = sum("_words" in words for words in commands)
        process.terminate()
        process.wait(20)
        until(lambda: set(of_each(tree, psutil.Process.status).values()) <= {psutil.STATUS_ZOMBIE}, 20)
    return seconds, megabytes, load, word_models


def compared(runs):
    """Each run is the bare view's figures, and then ours."""
    bare, ours = ([median(column) for column in zip(*side, strict=True)] for side in zip(*runs, strict=True))
    return {
        "start_s": {"ours": ours[0], "bare": bare[0], "ratio": ours[0] / bare[0]},
        "memory_mb": {"ours": ours[1], "bare": bare[1], "ratio": ours[1] / bare[1]},
        "idle_share_of_a_core": {"ours": ours[2], "bare": bare[2]},
        "language_model": {"installed": stored_model(WORDS) is not None, "processes": ours[3]},
    }


def usual_page(data, server):
    pages = largest_pages(data)
    page = pages[len(pages) // 2]
    return page.stem, server.page(page.read_text(encoding="utf-8", errors="replace") + PAINTED)


def against_a_bare_view(data, runs, blocking=None, idle_s=4, settling_s=5):
    configure_chromium(software=True)
    server = Server()
    name, url = usual_page(data, server)
    settings = [f"--set={key}={value}" for key, value in (blocking.settings if blocking else {}).items()]
    commands = ([sys.executable, "-c", BARE], [*COMMAND, *settings])
    prepare = blocking.copy_to if blocking else id

    def pairs(count, *waits_s):
        return [
            [start(command, server, url, *waits_s, prepare) for command in commands] for _ in range(count)
        ]

    figures = compared(pairs(runs, idle_s, settling_s))
    figures["start_s"] = compared(pairs(STARTS_A_RUN * runs, 0.01, 0))["start_s"]
    server.close()
    return {"page": name, **figures}


def with_blocking(options):
    """With Debian's EasyList and EasyPrivacy, as in `live`. It runs on Debian only."""
    from tests.benchmarks.live.blocking import Blocking
    from tests.benchmarks.live.install import USUAL_CACHE, Cache

    with tempfile.TemporaryDirectory() as folder:
        return against_a_bare_view(options.data, options.runs, Blocking(Cache(USUAL_CACHE), folder))


def measure(options):
    if options.blocking:
        return with_blocking(options)
    figures = against_a_bare_view(options.data, options.runs)
    server = Server()
    url = usual_page(options.data, server)[1]
    for state, tracker in (("eyes_away", Eyes), ("eyes_on_the_page", RestingEyes)):
        eyes = tracker()
        command = [*COMMAND, "--gaze", "lsl:Eyes"]
        loads = [start(command, server, url, 10)[2] for _ in range(min(3, options.runs))]
        figures["idle_share_of_a_core"][state] = median(loads)
        eyes.stopping.set()
    return figures


def add_options(add):
    add("--runs", type=count, default=5)
    add("--blocking", action="store_true", help="with adverts blocked, and without the runs with a tracker")


def main():
    run(measure, add_options)
