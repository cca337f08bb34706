"""A simulated participant in a study, in the real window. They keep their own account of what they did."""

import csv
import math
from collections import defaultdict

import numpy as np
from PyQt6.QtCore import QSignalBlocker

from gazebrowser.cli import study
from gazebrowser.core.samples import GazeSample
from gazebrowser.devices.bio.analysis import Analysis
from gazebrowser.devices.bio.channels import SensorChunk
from gazebrowser.features.imagery.rules.cued_trials import Phase
from gazebrowser.study.console import Console
from gazebrowser.study.protocol import read_protocol
from gazebrowser.study.run import StudyRun
from tests.support import game
from tests.support.driver import spin
from tests.support.p300 import P300User

SKIN_KILOHMS = 200.0
PULSE_BPM = 70.0
TASKS = {  # a list is typed, and a tuple holds a script to wait for
    "Mail": [
        "User", ["ada"], "ok", "Password", ["sun"], "submit", "Garden club: Seeds", "Reply", "Your reply",
        ["hi"], "ok", ("answer.text.value",), "Send",
    ],
    "Photo": ["Hill", "Rotate 90° CCW", ("tools.turn.checked",), "Effect", "Sepia", ("tools.effect.value",), "I'm done"],
    "Social": ["Find people", ["mam"], "submit", "Follow", ("follow.textContent == 'Following'",), "What is new?", ["fx"], "backspace", "ok", ("post.text.value",), "Post"],
    "Video": ["Search clips", ["g"], "submit", "Browsing by gaze", ("window.clip?.currentTime > 0",), "The clip", "play"],
    "Media": ["pictures", "Island", "Owl", "next", "next", "stop", "pause", "resume", "previous", "back"],
    "Web": [
        "Search words", "key:b", "key:x", "undo", "key:c", "key:i", "submit", "scroll_down", "pause", "resume",
        "Encyclopedia: Brain-computer interface", "pause", "resume", "scroll_down",
    ],
}  # fmt: skip


def read_table(folder, name):
    with (folder / f"{name}.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


class Participant:
    """`arguments` are those of `gazebrowser study`."""

    def __init__(self, launch, *arguments, **more):
        given = study.parse(list(map(str, arguments)))
        protocol = read_protocol(given.protocol)
        how, session, self.folder = study.plan(protocol, given)

        def prepare(app):
            self.run = StudyRun(app, protocol, session, self.folder)
            self.console = Console(self.run)
            self.console.appear()

        self.driver = launch(settings=how.overrides, profile=how.profile, prepare=prepare, **more)
        self.app = self.driver.app
        self.brain = P300User(self.driver) if self.app.eeg.simulated else None
        self.did = defaultdict(dict)  # by step
        self.skin_is_loose = False
        self._sensor = None
        self._sensed_at = self.driver.now
        self._random = np.random.default_rng(0)
        self.app.events.on_event.add(lambda *_: self._sense())
        self.app.gaze.in_window.add(self._record_gaze)

    def take_part(self, until=None):
        while self.run.step is not None and self.run.step.label != until:
            step = self.begin()
            getattr(self, f"do_{step.kind}")(step, self.did[step.label])
            self.wait(lambda step=step: self.run.step is not step)

    def begin(self):
        step = self.run.step
        if self.run.state == "ready" and step.introduction:
            self.choose("continue")
        with QSignalBlocker(self.run._timer):  # or the step could begin in the middle of a wait
            while self.run.state == "ready":
                self.idle(0.5)
        self.app.refresh()
        return step

    def idle(self, seconds):
        if self.brain:
            self.brain.rest(seconds)
        else:
            self.driver.look(None, seconds)
        self._sense()
        self.run.tick()
        spin(1)

    def wait(self, condition):
        return (self.brain.wait if self._by_p300 else self.driver.wait)(condition)

    def choose(self, *names):
        for name in names:
            if self._by_p300:
                self.wait(lambda: self.app.input.selector)
                self.brain.choose(name)
            elif self.app.settings.text("input.method") == "imagery":
                self.driver.select(name)
            else:
                self.driver.choose(name)

    def do_instructions(self, step, did):
        self.choose("continue")

    do_break = do_instructions

    def do_device_check(self, step, did):
        self.idle(2)
        self.choose("continue")

    def do_rest(self, step, did):
        self.driver.wait_screen("study_rest")
        while self.run.step is step:
            self.idle(0.25)

    def do_game(self, step, did):
        while self.run.step is step and not self.run.finishing:
            level = self.app.screen.level.id
            game.begin(self.driver)
            game.PLAY[level](self.driver)
            self.driver.wait_screen("game_result")
            did[level] = self.app.screen.result
            self.choose("ok")

    def do_task(self, step, did):
        began_at = self.driver.now
        before = len(self.driver.selections)
        did["speeds"] = []
        for action in TASKS[step.name]:
            if isinstance(action, list):
                self._type(action[0], did["speeds"])
            elif isinstance(action, tuple):
                self.driver.wait_js(*action)
            else:
                self.choose(action)
        did.update(seconds=self.driver.now - began_at, selections=len(self.driver.selections) - before)

    def do_questionnaire(self, step, did):
        did["answers"] = []
        for item in self.app.screen.form.items:
            if item.is_line:
                self.choose("mark:7", "more", "ok")
                did["answers"].append(7.1)
            else:
                did["answers"].append(int(self._random.integers(len(item.labels))) + 1)
                self.choose(f"answer:{did['answers'][-1]}")
        self.choose("continue")

    def do_p300_calibration(self, step, did):
        self.brain.calibrate()
        self.choose("ok")

    def do_copy_spelling(self, step, did):
        """The last letter goes wrong, on purpose."""
        spelling = self.app.screen.spelling
        began_at = self.driver.now
        last = len(spelling.word) - 1
        self.brain.rest(
            900, lambda: spelling.done, lambda: 35 if len(spelling.spelled) == last else spelling.wanted
        )
        did.update(read=spelling.spelled, seconds=self.driver.now - began_at)

    def do_imagery(self, step, did):
        """The simulated EEG follows the cues by itself."""
        screen = self.app.screen
        device = self.app.eeg.device
        course = screen.course
        did["hits"] = []

        def watch_the_ball(phase, _now):
            if phase is Phase.BREAK and hasattr(screen, "match"):
                did["hits"].append(screen.match.side == (course.trials[-1].task == "right"))

        def live():
            self.driver.now += 0.5 * (course.phase is not Phase.DONE)
            device.catch_up()
            return self.run.step is not step or self.run.state == "held"

        course.entered.add(watch_the_ball)
        self.driver.wait(live, 60)
        did["trials"] = course.trials

    def do_alpha(self, step, did):
        def live():
            self.driver.now += 0.5
            self.app.eeg.device.catch_up()
            self.run.tick()
            return self.run.step is not step

        self.driver.wait(live)

    def do_errp(self, step, did):
        """With one wrong key for each word."""
        typing = self.app.screen.typing
        slipped = set()
        while not typing.done:
            self.idle(0.6)
            self.app.refresh()
            if typing.phase == "typing" and typing.previewed is None:
                key = {" ": "key:space", "backspace": "backspace"}.get(typing.wanted, f"key:{typing.wanted}")
                if key != "backspace" and typing.typed.count(" ") not in slipped:
                    key = "key:q"
                    slipped.add(typing.typed.count(" "))
                self.driver.select(key)
                did["keys"] = did.get("keys", 0) + 1
        did["wrong"] = len(slipped)

    @property
    def _by_p300(self):
        return self.app.settings.text("input.method") == "p300"

    def _type(self, text, speeds):
        self.driver.wait_screen("keyboard")
        for character in text:
            before = self.driver.now
            self.driver.type(character)
            if not self.app.scene.private:
                speeds.append(1 / (self.driver.now - before))

    def _record_gaze(self, samples):
        self.app.gaze.on_screen([GazeSample(*sample) for sample in samples])

    def _sense(self):
        """A sensor like MAMEM's, which reads below zero when it is loose."""
        times = np.arange(math.floor(8 * self._sensed_at) + 1, math.floor(8 * self.driver.now) + 1) / 8
        if len(times):
            values = np.array([[-1.0 if self.skin_is_loose else SKIN_KILOHMS], [PULSE_BPM]], np.float32)
            chunk = SensorChunk(times, values.repeat(len(times), 1), ("GSR", "HR"), 8.0, ("kiloohms", "bpm"))
            self._sensor, self._sensed_at = self._sensor or Analysis(chunk), self.driver.now
            chunk = self._sensor(chunk)
            self.app.bio.delivered([chunk])
            self.app.bio.fresh(chunk)
