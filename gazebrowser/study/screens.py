"""What a participant sees of a study: messages, the fixation cross and questionnaires."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from PyQt6.QtGui import QPainter

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.core.scene import Target
from gazebrowser.core.wording import tr
from gazebrowser.overlays.look import Align, Look
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.tiles import add_question
from gazebrowser.screens.view import Action, Button, Text, View
from gazebrowser.study.forms import LINE_END, Form, Item

_NUDGE = 0.1


@dataclass
class Message:
    """Words and buttons for a participant."""

    icon: str
    heading: str
    body: str = ""
    answers: Sequence[Button] = ()
    tools: Sequence[Button] = ()


class MessageScreen(Screen):
    """Shows a step's Message."""

    name = "study_message"
    needs = "a study"

    def __init__(self, shell: Shell, title: str, message: Callable[[], Message]) -> None:
        super().__init__(shell)
        self._title = title
        self._message = message

    def compose(self) -> View:
        view = View(self._title, "clipboard-text-outline")
        message = self._message()
        add_question(view, self.shell, message.icon, message.heading, message.body, message.answers)
        return self.add_panels(view, right=message.tools)


@dataclass(frozen=True)
class _Cross:
    rect: Rect
    look: Look

    def __call__(self, painter: QPainter) -> None:
        long = self.rect.width
        short = max(2.0, self.rect.width / 12)
        for size in ((long, short), (short, long)):
            self.look.fill(painter, Rect.around(self.rect.centre, *size), "ink")


class RestScreen(Screen):
    """Shows the fixation cross."""

    name = "study_rest"
    needs = "a study"

    def compose(self) -> View:
        layout = self.shell.layout
        view = View(panels=False)
        cross = Rect.around(layout.bounds.centre, 1.5 * layout.look.degree, 1.5 * layout.look.degree)
        view.painters.append(_Cross(cross, layout.look))
        view.landmarks.append(Target("cross", "mark", tr("Cross"), cross))
        return self.add_panels(view)


@dataclass(frozen=True)
class _Line:
    rect: Rect
    look: Look
    value: float | None

    def __call__(self, painter: QPainter) -> None:
        rect = self.rect
        look = self.look
        look.fill(painter, Rect.around(rect.centre, rect.width, 4), "ink")
        for x in (rect.x, rect.right):
            look.fill(painter, Rect.around(Point(x, rect.centre.y), 4, 0.6 * rect.height), "ink")
        if self.value is not None:
            share = 1 - self.value / LINE_END if look.right_to_left else self.value / LINE_END
            mark = Rect.around(
                Point(rect.x + share * rect.width, rect.centre.y), 0.4 * look.degree, rect.height
            )
            look.card(painter, mark, "accent", None)


class FormScreen(Screen):
    """Asks a form's questions one at a time.

    It changes `answers` in place. None stands for a question that was skipped.
    """

    name = "study_form"
    needs = "a study"

    def __init__(
        self,
        shell: Shell,
        form: Form,
        answers: list[float | None],
        changed: Callable[[], object],
        done: Action,
    ) -> None:
        super().__init__(shell)
        self.form = form
        self.answers = answers
        self._changed = changed
        self._done = done
        self._marked: float | None = None

    def back(self) -> None:
        if self.answers:
            self._marked = self.answers.pop()
            self._changed()
        else:
            self.close()

    def compose(self) -> View:
        items = self.form.items
        number = len(self.answers) + 1
        view = View(self.form.title, "format-list-checks", progress=100 * len(self.answers) // len(items))
        if number > len(items):
            finish = Button("continue", tr("Finish"), "check", self._done, style="primary", prior=3)
            said = tr("That was the last question."), tr("To change an answer, choose Back.")
            add_question(view, self.shell, "check-circle-outline", *said, [finish])
            return self.add_panels(view)
        item = items[number - 1]
        layout = self.shell.layout
        view.subtitle = tr("Question {number} of {count}", number=number, count=len(items))
        words_share = 0.3 if item.is_line else 0.42
        words, area = layout.content.split_top(words_share * layout.content.height)
        words = Rect.around(words.centre, min(words.width, 46 * layout.look.em), words.height)
        view.texts.append(Text(words, item.text, 1.6 if len(item.text) < 200 else 1.0, bold=True))
        if self.form.is_template:
            hint = words._replace(y=words.bottom - 2 * layout.look.em, height=2 * layout.look.em)
            view.texts.append(Text(hint, tr("The experimenter reads out the question."), role="soft_ink"))
        if item.is_line:
            self._add_line(view, area, item)
        else:
            self._add_points(view, area, item)
        passed = Button(
            "no_answer",
            tr("No answer"),
            "debug-step-over",
            partial(self._answer, None),
            prior=0.2,
            undone_by="back",
        )
        return self.add_panels(view, right=[passed])

    def _add_points(self, view: View, area: Rect, item: Item) -> None:
        worded = all(item.labels)
        buttons = [
            Button(
                f"answer:{point}",
                label if worded else str(point),
                "",
                partial(self._answer, point),
                detail="" if worded else label or " ",  # a blank keeps the numbers level
                style="plain" if worded else "large",
                checked=point == self._marked or None,
                undone_by="back",
            )
            for point, label in enumerate(item.labels, 1)
        ]
        view.place(buttons, self._cells(area, len(buttons), 1.4))

    def _add_line(self, view: View, area: Rect, item: Item) -> None:
        layout = self.shell.layout
        look = self.shell.layout.look
        value = self._marked
        ends, rest = area.split_top(1.5 * look.line_height(1.1))
        line, rest = rest.split_top(1.3 * look.degree)
        marks, last = rest.split_top(rest.height - 1.15 * layout.button_px)
        view.painters.append(_Line(line.inset(line.width / (LINE_END + 1) / 2, 4), look, value))
        halves = layout.in_reading_order(ends.grid(2, 1), ends)
        aligns: tuple[Align, ...] = ("start", "end")
        # In two rows, the numbers no longer stand under their places on the line.
        for half, end, label, align in zip(halves, (0, LINE_END), item.labels, aligns, strict=True):
            view.texts.append(Text(half, f"{end} = {label}" if label else str(end), 1.1, align=align))
        buttons = [
            Button(f"mark:{point}", str(point), "", partial(self._mark, point), style="large")
            for point in range(LINE_END + 1)
        ]
        view.place(buttons, self._cells(marks, len(buttons), 1.0))
        less: Action | None = None
        ok: Action | None = None
        more: Action | None = None
        if value is not None:
            less = partial(self._mark, value - _NUDGE)
            ok = partial(self._answer, value)
            more = partial(self._mark, value + _NUDGE)
        fine = [
            Button("less", tr("A little less"), "minus", less, undone_by="more"),
            Button(
                "ok", tr("OK"), "check", ok, detail="" if value is None else f"{value:g}", style="primary"
            ),
            Button("more", tr("A little more"), "plus", more, undone_by="less"),
        ]
        view.place(fine, self._cells(last, len(fine), 1.15))

    def _cells(self, area: Rect, count: int, height: float) -> list[Rect]:
        """Returns places for `count` buttons: in one row, or in two if one would make them too narrow."""
        layout = self.shell.layout
        rows = 1 if area.width / count >= 0.85 * layout.button_px else 2
        columns = -(-count // rows)
        width = min(area.width, 2 * layout.button_px * columns)
        block = Rect(
            area.centre.x - width / 2, area.y, width, min(area.height, rows * height * layout.button_px)
        )
        return layout.in_reading_order(block.grid(columns, rows), block)

    def _mark(self, value: float) -> None:
        self._marked = round(min(max(value, 0), LINE_END), 1)

    def _answer(self, value: float | None) -> None:
        self.answers.append(value)
        self._marked = None
        self._changed()
