"""A simulation in real time: random choices over the real pages, while a tracker and a headset drop out.

The program runs under its supervisor and is seen only through LSL. Its sounds go to a real sound server, and now
and then a mouse makes a burst of selections that are as close as 40 ms.
"""

import importlib
import random
import re
import subprocess
import time
from collections import Counter
from contextlib import suppress

import numpy as np
import psutil
import pytest

from gazebrowser.catalogue import open_profile
from gazebrowser.features.p300.stored.models import save_p300_model
from gazebrowser.profile.folders import profile_folder
from gazebrowser.profile.model_store import models_folder
from tests.benchmarks._command import count, run
from tests.benchmarks._pages import saved_pages
from tests.support.desktop import xdotool
from tests.support.p300 import synthetic_model
from tests.support.process import COMMAND, Running, look_at, until
from tests.support.senders import Eyes, Headset
from tests.support.server import Server
from tests.support.sound import own_room

QUICK = (
    "dwell.button_s=0.3 dwell.confirm_s=0.3 dwell.key_s=0.25 dwell.rest_s=0.2 p300.between_s=0.5"
    " p300.notice_accepted=true"
)
# These would end the run, or change how it chooses.
AVOIDED = re.compile(r"quit|yes|settings|signals|training|practice|edit|.*calibrat.*|scroll_.*|area:.*")
WARM_TABS = 5  # memory grows until as many tabs are loaded as ever will be
BURST_EVERY = 25  # selections
BURST_CLICKS = 20
BETWEEN_DROPS_S = 60
STUCK_S = 90
SILENT_S = 15
KEYBOARDS_BACK = (95, 130)  # in a window of 1920 by 1080


def live_extras():
    return importlib.import_module("tests.benchmarks._live_extras")


def linked_pages(data, chance, live):
    """The real pages, with every link leading to another of them, or half of the links to a live page."""
    files = saved_pages(data)
    server = Server(data / "pages")
    others = live_extras().live_pages(server, chance) if live else []

    def link(found):
        if others and chance.random() < 0.5:
            return f'{found[1]}"{chance.choice(others)}"'
        return f'{found[1]}"/page{chance.randrange(len(files))}?{chance.randrange(10**6)}"'

    for number, file in enumerate(files):
        html = file.read_text(encoding="utf-8", errors="replace")
        html = re.sub(r"""(<a\b[^>]*?\bhref=)("[^"#][^"]*"|'[^'#][^']*')""", link, html)
        first = server.page(html, f"page{number}")
    return server, first


def is_dead_end(scene):
    return not any(target["id"] in ("back", "resume", "menu") for target in scene["targets"])


def faults_in(profile):
    log = profile_folder(profile) / "errors.log"
    return log.read_text().splitlines() if log.exists() else []


class Wanderer:
    def __init__(self, app, method, chance):
        self.app = app
        self.method = method
        self.chance = chance
        self.eyes = Eyes()
        self.headset = Headset()
        self.drops = Counter()
        self.clicked_at = []
        app.on_event = self._see
        self.dead_ends = set()
        self.screens = Counter()
        self.passwords_left = 0
        self._heard_at = time.monotonic()

    def _see(self, event, stamp):
        self._heard_at = time.monotonic()
        self.headset.see(event, stamp)
        if event["event"] == "selection" and event["method"] == "mouse":
            self.clicked_at.append(stamp)

    @property
    def selections(self):
        """Those of the person, without the mouse's."""
        return len(self.app.selections) - len(self.clicked_at)

    def burst(self):
        """Clicks Rest and Resume, which share a place, 40 to 80 ms apart."""
        if rest := self.app.find(id="pause"):
            gap_ms = self.chance.choice((40, 60, 80))
            self.eyes.look(960, -600)
            look_at(rest, lambda x, y: xdotool("mousemove", round(x), round(y)))
            xdotool("click", "--repeat", BURST_CLICKS, "--delay", gap_ms, 1, "mousemove", 960, 5)

    def pick(self):
        scene = self.app.scene
        chance = self.chance
        own = [t for t in scene["targets"] if t["kind"] in ("command", "key", "word")]
        ways_out = [t for t in own if t["id"] in ("back", "resume")]
        if is_dead_end(scene):
            self.dead_ends.add(scene["screen"])
        links = [t for t in scene["targets"] if t["kind"] in ("link", "button", "text", "select", "toggle")]
        if links and chance.random() < 0.7:
            return chance.choice(links)
        if ways_out and scene["screen"] != "page" and chance.random() < 0.4:
            return ways_out[0]
        return chance.choice([t for t in own if not AVOIDED.fullmatch(t["id"])] or [None])

    def leave_password(self):
        """Looks at Back on a password's keyboard. No event tells of that screen, so only the silence does."""
        silent_since = self._heard_at
        self.eyes.look(*KEYBOARDS_BACK)
        time.sleep(2)
        selections = len(self.app.selections)
        self.app.find()
        # A Back that was announced was not that of a password.
        self.passwords_left += self._heard_at > silent_since and len(self.app.selections) == selections
        self._heard_at = time.monotonic()

    def try_once(self):
        if self.method == "dwell" and time.monotonic() - self._heard_at > SILENT_S:
            self.leave_password()
        app = self.app
        before = len(self.app.selections)
        screen = self.app.scene["screen"]
        if (target := self.pick()) is None:
            return
        self.eyes.look(960, -600)
        time.sleep(0.15)
        self.headset.wanted = target["id"]
        deadline = time.monotonic() + (2 if self.method == "dwell" else 15)
        while len(app.selections) == before and time.monotonic() < deadline and app.find(id=target["id"]):
            stand_in = app.find(stands_for=target["id"], kind="confirm")
            if stand_in and self.method == "hybrid":
                self.headset.wanted = stand_in["id"]
            look_at(stand_in or target, self.eyes.look)
            time.sleep(0.02)
        self.screens[screen] += len(app.selections) - before

    def maybe_drop_out(self, seconds):
        for sender in (self.eyes, self.headset):
            if self.chance.random() < seconds / BETWEEN_DROPS_S:
                sender.drop_out(self.chance.uniform(0.5, 6), unplugged=self.chance.random() < 0.5)
                self.drops[type(sender).__name__] += 1


def measure(options):
    method = options.method
    chance = random.Random(0)
    memory = []
    stuck_on = None
    server, first = linked_pages(options.data, chance, options.live)
    save_p300_model(profile_folder("default"), synthetic_model())
    flags = ("--input", method, "--gaze", "lsl:Eyes", "--eeg", "lsl:Headset", "--set", *QUICK.split())
    blocking = live_extras().blocking_settings() if options.live else ()
    with (
        pytest.MonkeyPatch.context() as patch,
        own_room(patch) as room,
        Running(first, *flags, *blocking) as app,
    ):
        wanderer = Wanderer(app, method, chance)
        started = time.monotonic()
        app.listen()
        until(lambda: app.find(kind="link"))
        for number in range(WARM_TABS):
            subprocess.run([*COMMAND, f"{first}?{number}"], check=True)
            time.sleep(1)
        (window,) = psutil.Process(app.process.pid).children()
        chose_at = time.monotonic()
        while wanderer.selections < options.selections and window.is_running() and stuck_on is None:
            before = wanderer.selections
            tried_at = time.monotonic()
            app.find()
            wanderer.try_once()
            wanderer.maybe_drop_out(time.monotonic() - tried_at)
            if wanderer.selections > before:
                chose_at = time.monotonic()
                if wanderer.selections % BURST_EVERY == 0:
                    wanderer.burst()
                with suppress(psutil.NoSuchProcess):
                    memory.append(window.memory_info().rss / 1e6)
            if time.monotonic() - chose_at > STUCK_S:
                stuck_on = app.scene["screen"]
        crashed = not window.is_running()
        wanderer.burst()
        app.find()
        sound_at_the_end = not room.quiet_for(5)
    gaps_ms = 1000 * np.diff(wanderer.clicked_at)
    server.close()
    faults = faults_in("default")
    return {
        "selections": wanderer.selections,
        "quick_selections": len(wanderer.clicked_at),
        "quick_selections_within_50_ms": int(np.sum(gaps_ms < 50)),
        "sound_at_the_end": sound_at_the_end,
        "language_model": (models_folder() / "words-en").is_dir(),
        "minutes": (time.monotonic() - started) / 60,
        "by_screen": dict(wanderer.screens.most_common()),
        "drop_outs": wanderer.drops,
        "passwords_left": wanderer.passwords_left,
        "crashed": crashed,
        "stuck_on": stuck_on,
        "dead_ends": sorted(wanderer.dead_ends),
        "lines_in_the_error_log": len(faults),
        "error_log": faults[:60],
        "memory_each_tenth_mb": [round(np.median(part)) for part in np.array_split(memory, 10) if len(part)],
        "tabs_at_the_end": len(open_profile("default").open_tabs.load()),
    }


def add_options(add):
    add("method", nargs="?", choices=("dwell", "hybrid"), default="dwell")
    add("selections", nargs="?", type=count, default=2000)
    add("--live", action="store_true", help="with the libraries' pages of `live`, and with blocking")


def main():
    run(measure, add_options)
