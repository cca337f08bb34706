"""Leads one participant through a protocol, with one recording a step."""

from __future__ import annotations

import time
from collections.abc import Mapping
from contextlib import ExitStack
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from PyQt6.QtCore import QTimer

from gazebrowser.core.addresses import START_URL
from gazebrowser.core.diagnostics import tolerate
from gazebrowser.core.hook import Hook
from gazebrowser.core.options import Value
from gazebrowser.core.scene import Scene
from gazebrowser.core.wording import tr
from gazebrowser.features.p300.flash_events import FlashEvents
from gazebrowser.features.recorder.recorder import Recorder
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.view import Button
from gazebrowser.study.design import conditions_of
from gazebrowser.study.protocol import Protocol
from gazebrowser.study.screens import Message, MessageScreen
from gazebrowser.study.session import StudyProgress
from gazebrowser.study.step import Step, continue_button

if TYPE_CHECKING:
    from gazebrowser.app.application import App

RunState = Literal["ready", "running", "held", "over"]
Outcome = Literal["done", "skipped", "repeated"]

_TICK_MS = 50
_LEAD_IN_S = 2.0  # a recording needs this long to find other programs' streams


class StudyRun:
    """Starts each step in turn, and keeps the participant's progress."""

    def __init__(self, app: App, protocol: Protocol, session: StudyProgress, folder: Path) -> None:
        self.app = app
        self.protocol = protocol
        self.session = session
        self.folder = folder
        self.steps = protocol.steps_of(session)
        self.index = len(self.steps)
        self.state: RunState = "over"
        self.began_at: float | None = None
        self.changed: Hook[[]] = Hook()
        self._recorder = app.part(Recorder)
        self._cleanup = ExitStack()
        self._ending: tuple[Outcome, int] | None = None  # with the index of the next step
        self._ready_at = app.clock()
        self._ticked_at = self._ready_at
        self._agreed = False
        self._waiting: Screen | None = None
        self._timer = QTimer(app.window)
        self._timer.timeout.connect(self.tick)
        for step in self.steps:
            step.app = app
            step.run = self
        # With an address, nothing greets the person and no old tab comes forward.
        app.launch = replace(app.launch, url=START_URL)
        app.started.add(self._start)
        app.closing.add(self._close)

    @property
    def step(self) -> Step | None:
        return self.steps[self.index] if self.index < len(self.steps) else None

    @property
    def place(self) -> str:
        number = min(self.index + 1, len(self.steps))
        return tr("Step {number} of {count}", number=number, count=len(self.steps))

    @property
    def finishing(self) -> bool:
        """Whether the step is ending because it is done."""
        return self._ending is not None and self._ending[0] == "done"

    def finish(self, following: int | None = None) -> None:
        """Ends the step as done, once the present selection has been acted on.

        The next step follows, or the one at the index `following`.
        """
        self._end_soon("done", self.index + 1 if following is None else following)

    def skip(self) -> None:
        self._end_soon("skipped", self.index + 1)

    def repeat(self) -> None:
        self.go_to(min(self.index, len(self.steps) - 1))

    def go_to(self, index: int) -> None:
        self._end_soon("repeated" if index == self.index else "skipped", index)

    def hold(self, reason: str = "") -> None:
        """Shows a waiting screen, because the participant has left the step or it cannot go on."""
        self.state = "held"
        self._clear()
        answers = [Button("skip_step", tr("Skip this step"), "skip-next", self.skip, risky=True, prior=0.3)]
        answers.append(continue_button(self._show))
        self._wait(Message("pause-circle-outline", tr("The study is waiting"), reason, answers))
        self.changed()

    def note(self, text: str) -> None:
        """Saves the experimenter's note with the session, and writes it to a recording."""
        step = self.step.label if self.step else ""
        self.session.notes.append({"at": f"{datetime.now():%H:%M:%S}", "step": step, "text": text})
        self.save()
        # At the end no recording runs, and the report must still get the note.
        apart = self._recorder.path is None and self._record("notes")
        self.tell("note", text=text)
        if apart:
            self._recorder.stop()

    def adjust(self, key: str, value: float) -> None:
        """Changes a setting for the experimenter.

        The change lasts, unless the present step has a value of its own.
        """
        if not (self.step and key in self.step.settings):
            self.session.adjusted[key] = value
            self.save()
        self.app.settings.override(key, value)
        self.tell("setting", key=key, value=value)
        if key == "dwell.key_s" and not (self.step and self.step.marks_dwell and self.state == "running"):
            self.app.events.mark(f"Key-Selection-Duration to {round(value, 2)} seconds")

    def use_adjusted(self) -> None:
        """Applies the experimenter's changes, except to settings that the present step sets itself."""
        own = self.step.settings if self.step else {}
        self._override({key: value for key, value in self.session.adjusted.items() if key not in own})

    def tell(self, event: str, **fields: object) -> None:
        """Sends an event, even while a password is being typed."""
        self.app.events.on_event({"event": event, **fields}, self.app.clock())

    def save(self) -> None:
        try:
            self.session.save(self.folder)
        except OSError as error:
            self.app.shell.notices.show_lasting("study", f"{tr('Could not be saved')}: {error.strerror}")

    def tick(self) -> None:
        app = self.app
        step = self.step
        now = self.app.clock()
        step_s = now - self._ticked_at
        self._ticked_at = now
        if self._ending is not None:
            # Moving on would close a call for help.
            if not any(screen.interrupts for screen in app.shell.stack):
                self._move_on(*self._ending)
        elif step is not None and self.state == "running":
            step.tick(step_s)
        elif step is not None and self.state == "ready" and self._agreed:
            led_in = not step.measures or now - self._ready_at >= _LEAD_IN_S
            if led_in and app.screen is self._waiting:
                self._show()

    def _start(self) -> None:
        if stub := self._recorder.stop():  # opened a moment ago, to go on after a crash
            with tolerate(OSError):
                stub.unlink()
        labels = [step.label for step in self.steps]
        self.app.shown.add(self._watch)
        self._timer.start(_TICK_MS)
        self._enter(len(labels) if self.session.finished else labels.index(self.session.step or labels[0]))

    def _close(self) -> None:
        self._timer.stop()
        self.state = "over"
        self._clear()

    def _enter(self, index: int) -> None:
        self.index = index
        self.began_at = None
        self._ready_at = self.app.clock()
        step = self.step
        session = self.session
        session.step = step.label if step else ""
        session.finished = step is None
        self.save()
        self.use_adjusted()
        self.state = "ready" if step else "over"
        self._agreed = not (step and step.introduction)
        if step is None:
            quit_button = Button("quit", tr("Quit"), "power", self.app.shell.quit, risky=True)
            self._wait(
                Message("check-circle-outline", tr("Thank you"), tr("The study is over."), [quit_button])
            )
        else:
            self._cleanup.callback(self._override, {key: self.app.settings[key] for key in step.settings})
            self._override(step.settings)
            if step.recorded:
                self._record(f"{index + 1:02}_{step.label}")
            if self._agreed and not step.measures:
                self._show()
            else:
                self._introduce(step)
        self.changed()

    def _record(self, name: str) -> bool:
        session = self.session
        step = self.step
        visit = f"_s{session.number}" if session.number > 1 else ""
        path = self._recorder.start(self.folder / f"{session.participant}{visit}_{name}.xdf")
        self.tell(
            "study",
            participant=session.participant,
            group=session.group,
            protocol=self.protocol.name,
            edition=self.app.settings.text("game.edition"),
            site=self.protocol.site,
            rehearsal=session.rehearsal,
            step=step.label if step else "",
            kind=step.kind if step else "",
            phase=step.phase if step else "",
            unix_s=time.time(),
            session=session.number,
            condition=step.condition if step else "",
            conditions=conditions_of(self.protocol.steps),
            order=session.order,
            square_row=None if session.square_row is None else session.square_row + 1,
            seed=session.seed,
            covariates=session.covariates,
        )
        return path is not None

    def _introduce(self, step: Step) -> None:
        def agree() -> None:
            self._agreed = True
            self._introduce(step)

        if self._agreed:
            self._wait(Message(step.icon, tr("Get ready")))
        else:
            start = Button("continue", tr("Start"), "play", agree, style="primary", prior=3)
            self._wait(Message(step.icon, step.title, step.introduction, [start]))

    def _wait(self, message: Message) -> None:
        shell = self.app.shell
        before = self._waiting
        self._waiting = MessageScreen(shell, self.place, lambda: message)
        shell.open(self._waiting)
        if before is not None:
            before.close()

    def _show(self) -> None:
        step = self.step
        assert step is not None
        self._clear()
        self.state = "running"
        self._ticked_at = self.app.clock()
        if self.began_at is None:
            self.began_at = self.app.clock()
            self._mark(f"Begin_{step.name}", *step.markers[:1])
            self.tell("step", state="begin", step=step.label)
        step.show()
        self.changed()

    def _watch(self, _scene: Scene) -> None:
        shell = self.app.shell
        if shell.stack or shell.paused or self._ending is not None:
            return
        if self.state == "running" and self.step is not None:
            self.step.screens_closed()
        elif self.state != "over" and self._waiting is not None:
            shell.open(self._waiting)

    def _end_soon(self, outcome: Outcome, index: int) -> None:
        if self._ending is None:
            self._ending = outcome, min(index, len(self.steps))
            QTimer.singleShot(0, self._tick_unless_over)

    def _tick_unless_over(self) -> None:
        if self.state != "over":
            self.tick()

    def _move_on(self, outcome: Outcome, index: int) -> None:
        step = self.step
        self._clear()
        self.app.events.withheld = False  # any password has left the screen
        self.app.part(FlashEvents).flush()
        if step is not None:
            if self.began_at is not None:
                self._mark(*step.markers[1:], f"End_{step.name}")
            self.tell("step", state="end", step=step.label, outcome=outcome)
            self.session.outcomes[step.label] = outcome
        self._recorder.stop()
        self._cleanup.close()
        self.session.memo = {}
        self._ending = None
        self._enter(index)

    def _clear(self) -> None:
        self.app.shell.home()
        if self.step is not None:
            self.step.undo.close()

    def _override(self, settings: Mapping[str, Value]) -> None:
        for key, value in settings.items():
            if self.app.settings[key] != value:
                self.app.settings.override(key, value)

    def _mark(self, *markers: str) -> None:
        for marker in markers:
            self.app.events.mark(marker)
