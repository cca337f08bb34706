"""The table of faults against input methods, for `bench calling`.

Each cell starts the real command under Openbox, with real X input, a real sound server and a server that stands for
the phone. The fault is made, and a simulated person begins to call at once. They act only on what the X screen shows.
"""

import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import ExitStack, closing, suppress
from pathlib import Path

import numpy as np
import psutil
import pytest
from Xlib import X
from Xlib.display import Display

from gazebrowser.core.diagnostics import read_log
from gazebrowser.decoding.imagery.tasks import REST
from gazebrowser.devices.eeg.simulated import Rhythms
from gazebrowser.features.imagery.simulation import simulated_model
from gazebrowser.features.imagery.stored.models import ImageryStore
from gazebrowser.features.p300.stored.models import save_p300_model
from gazebrowser.features.talk.stored.home_calls import HELP_ACTION, HomeCalls
from gazebrowser.overlays.strip import SIDE_COLOURS
from gazebrowser.profile.documents import Documents
from gazebrowser.profile.folders import profile_folder
from tests.support.desktop import OTHER_COLOUR, active_title, managed_desktop, other_program, xdotool
from tests.support.disks import on_disk
from tests.support.p300 import synthetic_model
from tests.support.process import COMMAND, Running, look_at, until
from tests.support.senders import Eyes, Headset
from tests.support.server import Server
from tests.support.sound import own_room

METHODS = ("dwell", "switch", "p300", "hybrid", "imagery")
USUAL_TRIES = 3
TOLD_WITHIN_S = 90
_GIVING_UP_S = 100
_SETTLING_S = 8  # of a working signal before the fault, in which the helper processes start too
_LOOKING_AWAY = (960, -600)


class Cell:
    """One window, one person and one fault."""

    def __init__(self, undo, method, fault):
        self.undo = undo
        self.method = method
        patch = undo.enter_context(pytest.MonkeyPatch.context())
        folder = Path(undo.enter_context(tempfile.TemporaryDirectory()))
        patch.setenv("GAZEBROWSER_HOME", str(folder / "home"))
        self.phone = undo.enter_context(closing(Server()))
        self.phone.routes["/api/phone"] = lambda handler: handler.reply(b"")
        _store_profile(self.phone.url("api/phone"))
        undo.enter_context(managed_desktop())
        self.room = undo.enter_context(own_room(patch))
        self.screen = undo.enter_context(closing(Display())).screen().root
        self.eyes = undo.enter_context(Eyes())
        self.eyes.look(*_LOOKING_AWAY)
        self.headset = undo.enter_context(Headset(Rhythms() if method == "imagery" else None))
        flags = ["--input", method, "--eeg", "lsl:Headset", "--set", "p300.notice_accepted=true"]
        if method in ("dwell", "hybrid"):
            flags += ["--gaze", "lsl:Eyes"]
        if fault == "lost focus":  # a full screen would be covered as well
            flags.append("--windowed")
        command = on_disk("full", folder / "home", folder) if fault == "full disk" else COMMAND
        page = self.phone.page("".join(f"<p><a href=/{n}>Link number {n}</a>" for n in range(12)))
        self.app = undo.enter_context(Running(page, *flags, command=command))
        self.app.on_event = self.headset.see
        self.app.listen(again=True)
        until(lambda: self.app.find(kind="link"))
        if method in ("p300", "hybrid", "imagery"):  # their models load in the background
            until(lambda: self.app.find(id="help"))
        self.wait(_SETTLING_S)

    def wait(self, seconds):
        end = time.monotonic() + seconds
        until(lambda: self.app.find(id="") or time.monotonic() > end)

    def children(self, word):
        """The program's processes that have this in their command line."""
        found = []
        for child in psutil.Process(self.app.process.pid).children(recursive=True):
            with suppress(psutil.NoSuchProcess):
                if word in " ".join(child.cmdline()):
                    found.append(child)
        return found

    def pixels_of(self, target):
        x, y, width, height = map(round, target["rect"])
        image = self.screen.get_image(x, y, width - 1, height - 1, X.ZPixmap, 0xFFFFFFFF)
        return np.frombuffer(image.data, "<u4") & 0xFFFFFF

    def visible(self, **fields):
        """The target with these fields, if no other window covers it."""
        target = self.app.find(**fields)
        if target is None or min(target["rect"][2:]) < 2:
            return None
        return target if np.mean(self.pixels_of(target) == OTHER_COLOUR) < 0.5 else None

    def try_to_call(self):
        """One moment of the person's effort."""
        call = self.visible(id="help")
        if self.app.scene["screen"] == "help":
            self.stop_trying()
            return
        self.headset.wanted = "help" if call and self.method in ("p300", "hybrid") else None
        if self.method in ("dwell", "hybrid"):
            target = call or self.visible(id="talk")
            look_at(target, self.eyes.look) if target else self.eyes.look(*_LOOKING_AWAY)
        elif self.method == "imagery":
            self.headset.rhythms.task = self._marked_side(call) if call else REST

    def stop_trying(self):
        self.headset.wanted = None
        self.eyes.look(*_LOOKING_AWAY)
        if self.method == "imagery":
            self.headset.rhythms.task = REST

    def _marked_side(self, call):
        pixels = self.pixels_of(call)
        left, right = (np.sum(pixels == colour.rgb() & 0xFFFFFF) for colour in SIDE_COLOURS)
        return "left" if left > right else "right" if right else REST

    def heard_by_phone(self, words):
        return any(path == "/api/phone" and words in body for path, body in self.phone.requests)

    def call(self):
        """Returns what reached the phone, and after how long."""
        began_at = time.monotonic()
        before = len(self.app.selections)
        if self.method == "switch":
            xdotool("keydown", "space")
        outcome = "nothing"
        while outcome == "nothing" and time.monotonic() - began_at < _GIVING_UP_S:
            self.try_to_call()
            time.sleep(0.03)
            if self.heard_by_phone(b"Help is needed"):
                outcome = "called"
            elif self.heard_by_phone(b"not a call for help"):
                outcome = "told"
        figures = {"outcome": outcome, "s": round(time.monotonic() - began_at, 1)}
        self.stop_trying()
        self.wait(1.5)
        figures["wrong_selections"] = sum(one not in ("talk", "help") for one in self.app.selections[before:])
        if outcome == "called":
            figures["red_screen"] = self.app.scene["screen"] == "help" and active_title() == "GazeBrowser"
        figures["sounded"] = not self.room.quiet_for(2.5)
        return figures


def _store_profile(webhook):
    folder = profile_folder("default")
    HomeCalls(actions={HELP_ACTION: webhook}).save(Documents(folder))
    save_p300_model(folder, synthetic_model())
    ImageryStore(folder).save(simulated_model())


def _lose_focus(cell):
    cell.undo.enter_context(other_program(0, 0, 40, 20))
    until(lambda: active_title() == "Other program")


def _cover(cell):
    cell.undo.enter_context(other_program())


def _let_a_carer_work(cell):
    xdotool("key", "shift")
    _cover(cell)
    until(lambda: active_title() == "Other program")
    xdotool("type", "dear nurse")


def _repeat_keys(cell):
    """X repeats a held switch anyway, and here it does so quickly. Under the other methods a key is stuck."""
    subprocess.run(["xset", "r", "rate", "200", "60"], check=True)
    if cell.method != "switch":
        xdotool("keydown", "x")


def _freeze_the_voice(cell):
    voices = cell.children("_piper")
    if not voices:
        raise LookupError("it needs the model voice-en")
    for voice in voices:
        voice.suspend()
        cell.undo.callback(_end, voice)
    for name in ("talk", "say_yes", "back"):  # so that the frozen voice has something to say
        target = until(lambda name=name: cell.app.find(id=name))
        look_at(target, lambda x, y: xdotool("mousemove", round(x), round(y), "click", 1))
        until(lambda name=name: cell.app.find(id="") or cell.app.selections[-1:] == [name])
        cell.wait(0.3)
    xdotool("mousemove", 900, 20)


def _kill_chromiums_helpers(cell):
    for helper in cell.children("QtWebEngineProcess"):
        _end(helper)


def _end(process):
    with suppress(psutil.NoSuchProcess):
        process.kill()


def _spoil_three(cell, flat):
    for kind, name in (("noisy", "Pz"), ("flat", flat), ("railed", "Oz")):
        cell.headset.electrodes.spoil(kind, name)


def _silence(*senders):
    for sender in senders:
        sender.drop_out(3600, unplugged=False)


FAULTS = {
    "lost focus": _lose_focus,
    "covering window": _cover,
    "carer in another program": _let_a_carer_work,
    "key repeat": _repeat_keys,
    "hung sound server": lambda cell: cell.room.hang(),
    "frozen voice": _freeze_the_voice,
    "one bad electrode": lambda cell: cell.headset.electrodes.spoil("noisy", "Pz"),
    "three bad electrodes": lambda cell: _spoil_three(cell, flat="PO7"),
    "three bad, with P3": lambda cell: _spoil_three(
        cell, flat="P3"
    ),  # the simulated right hand shows only there
    "dead stream": lambda cell: _silence(cell.eyes if cell.method == "dwell" else cell.headset),
    "all streams dead": lambda cell: _silence(cell.eyes, cell.headset),
    "dead Chromium helpers": _kill_chromiums_helpers,
    "full disk": lambda cell: None,
}


def has_no_signal_left(method, fault):
    if (method, fault) == ("imagery", "three bad, with P3"):
        return True
    one_signal = method in ("dwell", "p300", "imagery")
    return (fault == "dead stream" and one_signal) or (fault == "all streams dead" and method != "switch")


def measure_cell(method, fault):
    with ExitStack() as undo:
        cell = Cell(undo, method, fault)
        try:
            FAULTS.get(fault, lambda _: None)(cell)
        except LookupError as error:
            return {"outcome": f"not tried: {error}", "s": None}
        figures = cell.call()
        print(method, fault, figures, file=sys.stderr, flush=True)
        if figures["outcome"] == "nothing":
            print(*read_log(profile_folder("default")), sep="\n", file=sys.stderr)
        return figures


def fault_table(methods=METHODS, faults=tuple(FAULTS)):
    """Each cell says whether it met the mark: a call within twice the usual time, or the carer told in time."""
    table = {}
    for method in methods:
        usual_s = statistics.median(measure_cell(method, "none")["s"] for _ in range(USUAL_TRIES))
        table[method] = {"usual_s": usual_s}
        for fault in faults:
            cell = measure_cell(method, fault)
            if has_no_signal_left(method, fault):
                cell["met"] = cell["outcome"] == "told" and cell["s"] <= TOLD_WITHIN_S
            else:
                cell["met"] = cell["outcome"] == "called" and cell["s"] <= 2 * usual_s and cell["red_screen"]
            table[method][fault] = cell
    return table
