"""Three short lessons with no score, on the real screens: a link, Talk, and the call for help."""

from __future__ import annotations

import math
import secrets
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from enum import Enum, auto
from typing import TYPE_CHECKING

from PyQt6.QtCore import QTimer

from gazebrowser.core.addresses import SCHEME
from gazebrowser.core.wording import tr
from gazebrowser.features.help.alarm import Alarm
from gazebrowser.features.help.instructions import how_to_call, how_to_choose
from gazebrowser.features.help.practice_call import PracticeCallScreen
from gazebrowser.features.talk.install import talker_of
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.tiles import QuestionScreen
from gazebrowser.screens.view import Button
from training_game.pages import document, link, picture, words

if TYPE_CHECKING:
    from gazebrowser.app.application import App

# Calls are only practice during a lesson, so a lesson that nobody finishes must end by itself.
LONGEST_LESSON_S = 300.0
_TICK_MS = 200
_PRAISE_S = 2.0  # how long the opened page stays
_BADGE = "lesson"


class Lesson(Enum):
    """One thing that every person must be able to do."""

    LINK = auto()
    TALK = auto()
    CALL = auto()


class Lessons:
    """Leads through lessons, and checks that each was really done. Get it with `app.part(Lessons)`."""

    def __init__(self, app: App) -> None:
        self.passed: set[Lesson] = set()
        self.current: Lesson | None = None
        self._shell = app.shell
        self._alarm = app.part(Alarm)
        self._talker = app.part(talker_of)
        self._waiting: list[Lesson] = []
        self._finished: Callable[[], object] = lambda: None
        self._cleanup = ExitStack()
        self._screen: LessonScreen | None = None
        self._ends_at = 0.0
        self._pages = ""  # the address of the link lesson's folder
        self._saw_page = False
        self._link_opened_at: float | None = None
        self._timer = QTimer()
        self._timer.timeout.connect(self.tick)
        app.closing.add(self.stop)

    def start(self, lessons: Sequence[Lesson], finished: Callable[[], object]) -> None:
        """Begins the lessons. `finished` is called when they are over, or have been left."""
        self.passed -= set(lessons)
        self._waiting = list(lessons)
        self._finished = finished
        self.go_on()

    def go_on(self) -> None:
        """Ends the present lesson, and begins the next one that has not been passed."""
        self.stop()
        self._waiting = [lesson for lesson in self._waiting if lesson not in self.passed]
        if not self._waiting:
            self._finished()
            return
        shell = self._shell
        self.current = self._waiting.pop(0)
        self._ends_at = shell.clock() + LONGEST_LESSON_S
        # A look that lingers on Talk calls, so a learner may call by mistake in any lesson.
        self._alarm.practice = self._practise_call
        shell.notices.show_badge(_BADGE, tr("Practice only"), "school-outline")
        self._timer.start(_TICK_MS)
        if self.current is Lesson.LINK:
            self._show_pages()
        else:
            self._talker.said.clear()
            self._screen = LessonScreen(shell, self)
            shell.open(self._screen)

    def leave(self) -> None:
        self._waiting = []
        self.go_on()

    def tick(self) -> None:
        shell = self._shell
        if self._screen is not None and self._screen not in shell.stack:
            self.stop()  # something else has taken the screen
        elif self._alarm.ringing or shell.clock() > self._ends_at:
            # After a real call the lesson is over too, since it promises that no alarm rings.
            self._ends_at = -math.inf
            self._alarm.practice = None
            shell.notices.clear(_BADGE)
            if not (self._alarm.ringing or shell.paused or any(one.interrupts for one in shell.stack)):
                self.leave()
        elif shell.paused or any(isinstance(screen, PracticeCallScreen) for screen in shell.stack):
            return
        elif self.current is Lesson.LINK:
            self._follow_the_link()
        elif self.current is Lesson.TALK and self._talker.said and not self._talker.speech.speaking:
            self.passed.add(Lesson.TALK)
            self.go_on()

    def stop(self) -> None:
        """Ends the present lesson, if there is one. Calls are real again."""
        shell = self._shell
        self.current = None
        self._timer.stop()
        self._alarm.practice = None
        shell.notices.clear(_BADGE)
        self._cleanup.close()
        for screen in [one for one in shell.stack if isinstance(one, LessonScreen | PracticeCallScreen)]:
            shell.close_from(screen)
        self._screen = None

    def _show_pages(self) -> None:
        """Lends the browser to two built-in pages, which need no internet."""
        shell = self._shell
        folder = f"island/{secrets.token_hex(8)}/"
        method = shell.settings.input_method
        task = words(tr("Open the link below."), "lead") + words(how_to_choose(method, shell.settings))
        if own_words := shell.settings.dwell_words(method):
            task += words(tr(own_words.opening_a_link))
        elif method.dwells:
            task += words(tr("A link takes two looks: first at the link, then at its button at the side."))
        bodies = {
            "start": task + link("opened", tr("The lighthouse"), "lighthouse"),
            "opened": picture("lighthouse") + words(tr("Well done. You have opened a link."), "lead"),
        }
        pages = shell.browser.web.built_in.pages
        for name, body in bodies.items():
            html = document(tr("Open a link"), body, shell.layout.look.right_to_left)
            pages[folder + name] = ("text/html", html.encode())
            self._cleanup.callback(pages.pop, folder + name)
        self._pages = f"{SCHEME}://{folder}"
        self._saw_page = False
        self._link_opened_at = None
        self._cleanup.enter_context(shell.browser.lent(f"{self._pages}start"))

    def _follow_the_link(self) -> None:
        shell = self._shell
        url = shell.browser.current.url
        if url == f"{self._pages}opened" and self._link_opened_at is None:
            self._link_opened_at = shell.clock()
            self.passed.add(Lesson.LINK)
        if shell.stack:
            return
        if self._link_opened_at is not None:
            if shell.clock() - self._link_opened_at >= _PRAISE_S:
                self.go_on()
        elif url.startswith(self._pages):
            self._saw_page = True
        elif self._saw_page:  # the person has chosen Back
            self.go_on()

    def _practise_call(self) -> None:
        shell = self._shell
        if shell.stack and isinstance(shell.stack[-1], PracticeCallScreen):
            return
        self.passed.add(Lesson.CALL)
        screen = PracticeCallScreen(shell, self._alarm, self._after_the_call)
        shell.open(screen)
        self._talker.speak(screen.heading())

    def _after_the_call(self) -> None:
        if self.current is Lesson.CALL:
            self.go_on()


class LessonScreen(QuestionScreen):
    """Says how to talk or to call. The person does it with the buttons that every screen has."""

    name = "lesson"
    icon = "school-outline"

    def __init__(self, shell: Shell, lessons: Lessons) -> None:
        super().__init__(shell)
        self._lessons = lessons
        self._is_call = lessons.current is Lesson.CALL

    def heading(self) -> str:
        return tr("Practise the call for help") if self._is_call else tr("Say something")

    def body(self) -> str:
        if not self._is_call:
            return tr("Choose “Talk”, and then “Yes” or any phrase. The computer says it aloud.")
        lines = (
            how_to_call(self.shell.settings.input_method, self.shell.settings),
            tr("With the mouse, click “Talk” and then “Call for help”."),
            tr("This is only a practice. No alarm rings, and no phone gets a message."),
        )
        return "\n".join(lines)

    def answers(self) -> Sequence[Button]:
        skip = self._lessons.go_on
        return [Button("skip_lesson", tr("Skip this step"), "skip-next-outline", skip, risky=True, prior=0.3)]

    def back(self) -> None:
        self._lessons.leave()
