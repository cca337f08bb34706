"""Runs the spoken mode: it speaks the dialogue's prompts, and hands it the person's commands."""

from __future__ import annotations

import math
import random
from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

from PyQt6.QtCore import QTimer

from gazebrowser.app.steering import Steering
from gazebrowser.core.hook import Hook
from gazebrowser.core.resources import resource
from gazebrowser.core.sides import Side
from gazebrowser.core.wording import tr
from gazebrowser.devices.loudspeaker import loudspeaker
from gazebrowser.devices.speech import Speech
from gazebrowser.features.help.alarm import Alarm
from gazebrowser.features.help.alarm_screen import AlarmScreen
from gazebrowser.features.imagery.commands import Commands
from gazebrowser.features.spoken.rules.dialogue import Dialogue, Offer, Part, Prompt, Verdict
from gazebrowser.features.spoken.sources import source_of
from gazebrowser.features.talk.install import talker_of
from gazebrowser.screens.screen import Screen

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_TICK_MS = 100
_HEARD = resource("assets", "sounds", "chosen.wav")
_SPEAK_AGAIN_S = 5.0  # after no voice could speak
_TRIES_TO_SPEAK = 3
_ANSWERS = {True: "yes", False: "no", None: None}


class SpokenMode:
    """Holds the dialogue while its screen is on top. Get it with `app.part(SpokenMode)`.

    A prompt that could not be spoken is never listened after, since the person would be answering blindly.
    """

    def __init__(self, app: App) -> None:
        self.changed: Hook[[]] = Hook()  # it was started or stopped
        self.source = source_of(app)
        self.dialogue = self._new_dialogue()
        self.prompt = Prompt("")
        self.verdict: Verdict | None = None  # of the carer's last question
        self.check_failed = False
        self.is_for_carer = False  # a check or a carer's question is under way
        self.is_voiceless = False
        self._app = app
        self._steering = app.part(Steering)
        self._talker = app.part(talker_of)
        # The system's voice, so that the program is not taken for the person, who has the natural one.
        self.speech = Speech(self._talker.speech.voice)
        self._screen: Screen | None = None
        self._part: Part[None] | None = None
        self._listening_until = math.inf  # while the words are being spoken
        self._speak_again_at = math.inf
        self._unspoken = 0  # failed tries at the present prompt
        self._is_leaving = False
        self._shown: object = None
        self._timer = QTimer(app.window)
        self._timer.timeout.connect(self.tick)
        app.closing.add(self._close)

    @property
    def is_on(self) -> bool:
        return self._screen is not None

    @property
    def is_listening(self) -> bool:
        return self._part is not None and self._listening_until < math.inf

    def start(self, screen: Screen) -> None:
        self._screen = screen
        self._take_source()
        self._timer.start(_TICK_MS)
        self.changed()
        self.tick()

    def stop(self) -> None:
        if (screen := self._screen) is not None:
            self._screen = None
            self._timer.stop()
            self._suspend()
            self._steering.release(screen)
            self.changed()
            self._app.shell.refresh()

    def check(self) -> None:
        self._begin(self._check(), for_carer=True)

    def ask(self) -> None:
        self._begin(self._ask(), for_carer=True)

    def cancel(self) -> None:
        self._begin(self.dialogue.listen(self._offers))

    def tick(self) -> None:
        app = self._app
        if self._screen is None:
            return
        source = source_of(app)
        if (source.means, source.by_imagery) != (self.source.means, self.source.by_imagery):
            self._take_source()
        fault_is_new = source.fault and not self.source.fault
        self.source = source
        if app.screen is not self._screen:
            self._wait_behind(app.screen)
        elif fault_is_new or (source.fault and self._part):
            self._suspend()
            self.speech.say(source.fault)
        elif source.fault:
            pass
        elif self._part is None and not (self._talker.speech.speaking or app.part(Alarm).ringing):
            self._begin(self._greet())
        elif self._part is None:
            self._begin(self.dialogue.listen(self._offers))
        elif app.clock() >= self._speak_again_at:
            self._speak()
        elif app.clock() >= self._listening_until:
            self._go_on(None)
        self._show()

    def _new_dialogue(self) -> Dialogue:
        dialogue = Dialogue(self.source.means, self.source.accuracy, random.Random())
        dialogue.decided.add(self._decided)
        return dialogue

    def _take_source(self) -> None:
        """Begins anew, with a check still to pass, on what the person can answer with now."""
        self._suspend()
        self.source = source_of(self._app)
        self.dialogue = self._new_dialogue()
        self.verdict = None
        self.check_failed = False
        if self._screen is not None:
            self._steering.divert(
                self._screen, self._imagined if self.source.by_imagery else None, self._pressed
            )

    def _wait_behind(self, screen: Screen) -> None:
        """Falls silent. During a call, the person's commands must not choose on a screen that they cannot see."""
        if self._part is not None:
            self._suspend()
        if isinstance(screen, AlarmScreen) and not self._steering.diverted:
            self._steering.divert(screen, None, lambda _index: None)

    def _greet(self) -> Part[None]:
        yield from self.dialogue.greet()
        yield from self.dialogue.listen(self._offers)

    def _check(self) -> Part[None]:
        self.verdict = None
        self.check_failed = not (yield from self.dialogue.check(self._app.clock))
        self.is_for_carer = False
        yield from self.dialogue.listen(self._offers)

    def _ask(self) -> Part[None]:
        self.verdict = None
        yield from self.dialogue.ask()
        self.is_for_carer = False
        yield from self.dialogue.listen(self._offers)

    def _offers(self) -> Sequence[Offer]:
        phrases = [
            Offer(tr("Do you want to say: {words}?", words=tile.words), partial(self._talker.use, tile))
            for tile in self._talker.boards.urgent
        ]
        return [
            Offer(tr("Do you want to call for help?"), self._app.part(Alarm).call),
            *phrases,
            Offer(tr("Do you want to end the spoken mode, and use the screen?"), self._leave),
        ]

    def _leave(self) -> None:
        self._is_leaving = True  # the dialogue that asks for it is still running

    def _decided(self, verdict: Verdict) -> None:
        if verdict.topic == "question":
            self.verdict = verdict
        self._app.events.emit(
            "spoken_answer",
            None,
            topic=verdict.topic,
            answer=_ANSWERS[verdict.answer],
            expected=_ANSWERS[verdict.expected],
            sure=round(verdict.sureness, 3),
            commands=verdict.commands,
        )

    def _begin(self, part: Part[None], for_carer: bool = False) -> None:
        self._suspend()
        self._part = part
        self.is_for_carer = for_carer
        self._go_on(None)

    def _suspend(self) -> None:
        self._part = None
        self.prompt = Prompt("")
        self.is_for_carer = False
        self.dialogue.inquiry = None
        self.dialogue.question = ""
        self._speak_again_at = math.inf
        self.speech.stop()

    def _go_on(self, side: Side | None) -> None:
        if self._part is not None:
            self.prompt = self._part.send(side)
            self._unspoken = 0
            self._speak()
            self._show()
        if self._is_leaving:
            self._is_leaving = False
            self.stop()
            self.speech.say(tr("The spoken mode has ended."))

    def _speak(self) -> None:
        self._listening_until = math.inf
        self._speak_again_at = math.inf
        if self.prompt.words:
            self.speech.say(self.prompt.words, self._spoken)
        else:
            self._listening_until = self._app.clock() + self.prompt.listen_s

    def _spoken(self, heard: bool) -> None:
        now = self._app.clock()
        self.is_voiceless = not heard
        if not heard and self.prompt.listen_s:
            self._unspoken += 1
            self._speak_again_at = now + _SPEAK_AGAIN_S
            # The person has asked for something, and cannot be asked what.
            if self._unspoken == _TRIES_TO_SPEAK and not self.is_for_carer:
                self._app.part(Alarm).call()
            return
        self._listening_until = now + self.prompt.listen_s
        if self.source.by_imagery and self.prompt.listen_s:
            self._app.part(Commands).reset(0)  # what was imagined so far answered the prompt before

    def _imagined(self, side: Side) -> None:
        if self.source.only_side is None:
            self._hear(side)
        elif side is self.source.only_side:
            self._hear(Side.LEFT)

    def _pressed(self, index: int) -> None:
        if self.source.by_imagery or index >= len(self.source.means.names):
            return
        if (
            len(self.source.means.names) == 1
            and self.prompt.meanings[0] is not None
            and not self.is_voiceless
        ):
            self._listening_until = self._app.clock()  # a quick press may come before the word has ended
        self._hear(Side(index))

    def _hear(self, side: Side) -> None:
        if self.is_listening and self.prompt.listen_s:
            loudspeaker().play_effect(_HEARD)
            self._go_on(side)

    def _show(self) -> None:
        inquiry = self.dialogue.inquiry
        needs_check = self.dialogue.needs_check(self._app.clock())
        shown = (self.prompt, inquiry and inquiry.count, self.source.fault, self.is_voiceless, needs_check)
        if shown != self._shown:
            self._shown = shown
            self._app.shell.refresh()

    def _close(self) -> None:
        self._timer.stop()
        self.speech.close()
