"""The experimenter's window. Unlike every other screen, it is made for a mouse and a keyboard."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import ExitStack
from functools import partial

from PyQt6.QtCore import QSize, Qt, QTimer
from PyQt6.QtGui import QCloseEvent, QFont, QGuiApplication, QKeySequence, QPainter, QShortcut
from PyQt6.QtWidgets import (
    QDoubleSpinBox,
    QGridLayout,
    QHBoxLayout,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from gazebrowser.app.window import Layer
from gazebrowser.core.geometry import Rect
from gazebrowser.core.options import Number
from gazebrowser.core.wording import tr, translatable
from gazebrowser.features.recorder.recorder import Recorder
from gazebrowser.features.signals.pictures import draw_traces
from gazebrowser.features.signals.watching import watch_signals
from gazebrowser.overlays.look import ColourRole, Look
from gazebrowser.study.console_style import card, icon, label, style_sheet
from gazebrowser.study.flash_watch import FlashWatch
from gazebrowser.study.run import StudyRun

_REDRAW_MS = 300
_DWELL_TIMES = ("dwell.key_s", "dwell.button_s", "dwell.confirm_s")
_SIGNS = {True: "✓", False: "⚠", None: "·"}
_OUTCOMES: dict[str, tuple[str, str, ColourRole]] = {
    "done": (translatable("done"), "check-circle", "good"),
    "skipped": (translatable("skipped"), "skip-next-circle-outline", "soft_ink"),
    "repeated": (translatable("repeated"), "repeat", "soft_ink"),
}
_ICON_SIZE = QSize(22, 22)
_STEP_NUMBER = Qt.ItemDataRole.UserRole
_STATES = {
    "ready": translatable("About to begin"),
    "running": translatable("Running"),
    "held": translatable("Waiting for the participant"),
    "over": translatable("The study is over."),
}


class Console(QWidget):
    """Shows a study's steps and signals, and lets the experimenter steer it."""

    def __init__(self, run: StudyRun) -> None:
        super().__init__()
        self._run = run
        self._cleanup = ExitStack()
        app = run.app
        self._watched = watch_signals(app, self._cleanup)
        self.steps = QListWidget()
        self.notes = QListWidget()
        self.note = QLineEdit()
        look = Look(app.settings.text("look.theme"), 34)
        self._look = look
        self.place = label(kind="caption")
        self.heading = label(kind="title")
        self.status = label()
        self.findings = label()
        self.warning = label(kind="warning")
        self._flash_watch = FlashWatch()
        self._recording = label(kind="soft")
        self.buttons: dict[str, QPushButton] = {}
        self.dwell: dict[str, QDoubleSpinBox] = {}
        self._traces = Layer(self)
        self._traces.paint = self._paint_traces
        session = run.session
        has_sessions = session.number > 1 or run.protocol.design.sessions > 1
        visit = tr("Session {number}", number=session.number) if has_sessions else ""
        self.setWindowTitle(
            " · ".join(filter(None, (run.protocol.title, session.participant, session.group, visit)))
        )
        self.setAttribute(Qt.WidgetAttribute.WA_StyledBackground)
        self.setStyleSheet(style_sheet(look))
        if app.shell.layout.look.right_to_left:
            self.setLayoutDirection(Qt.LayoutDirection.RightToLeft)
        self._arrange()
        self.note.returnPressed.connect(self._add_note)
        self._timer = QTimer(self)
        self._timer.timeout.connect(self.refresh)
        self._timer.start(_REDRAW_MS)
        shortcut = QShortcut(QKeySequence("F9"), app.window, self.toggle)
        shortcut.setContext(Qt.ShortcutContext.ApplicationShortcut)
        run.changed.add(self._list_steps)
        app.events.on_event.add(self._flash_watch.hear)
        app.gaze.pointer_is_elsewhere = self.underMouse
        app.closing.add(self._close)

    def appear(self) -> None:
        """Shows the console, on another screen if there is one.

        Call it before the participant's window shows, which then covers it on a single screen.
        """
        other = [screen for screen in QGuiApplication.screens() if screen != self._run.app.window.screen()]
        self.resize(1200, 720)
        if other:
            self.move(other[0].availableGeometry().topLeft())
        self.show()

    def toggle(self) -> None:
        """Brings the console to the front, or the participant's window if the console is there."""
        window = self._run.app.window
        front = window if self.isActiveWindow() else self
        front.setVisible(True)
        front.raise_()
        front.activateWindow()

    def closeEvent(self, event: QCloseEvent | None) -> None:
        self._run.app.window.activateWindow()

    def refresh(self) -> None:
        run = self._run
        app = self._run.app
        step = self._run.step
        if not self.isVisible():
            return
        seconds = 0 if run.began_at is None else int(app.clock() - run.began_at)
        state = tr("Paused") if app.shell.paused else tr(_STATES[run.state])
        path = app.part(Recorder).path
        notice = app.shell.notices.current
        lines = [
            f"{state} · {seconds // 60}:{seconds % 60:02}" if step else state,
            step.status() if step and run.state == "running" else "",
            notice.text if notice else "",
        ]
        self.status.setText("\n".join(filter(None, lines)))
        warning = self._flash_watch.warning
        self.warning.setText(f"{_SIGNS[False]} {warning}" if warning else "")
        self.warning.setVisible(bool(warning))
        self._recording.setText(
            f"● {tr('Recording to {name}', name=path.name)}" if path else tr("Not recording")
        )
        self.findings.setText(
            "\n".join(
                f"{_SIGNS[finding.good]} {tr(one.health.title)}: {finding.text}"
                for one in self._watched
                for finding in one.health.findings(app.settings.text(one.setting), one.fault(), app.clock())
            )
        )
        for key, box in self.dwell.items():
            if not box.hasFocus() and box.value() != app.settings.number(key):
                box.blockSignals(True)
                box.setValue(app.settings.number(key))
                box.blockSignals(False)
        self._traces.update()

    def _arrange(self) -> None:
        run = self._run
        actions = QHBoxLayout()
        for name, words, sign, action in (
            ("done", tr("Done"), "check", run.finish),
            ("skip", tr("Skip"), "skip-next", run.skip),
            ("repeat", tr("Repeat"), "repeat", run.repeat),
            ("go_to", tr("Go to the marked step"), "arrow-right-top", self._go_to_marked),
            ("quit", tr("Quit, and go on later"), "power", run.app.shell.quit),
        ):
            self.buttons[name] = self._button(words, sign, action, "primary" if name == "done" else "")
        for name in ("done", "skip", "repeat"):
            actions.addWidget(self.buttons[name])
        self.note.setPlaceholderText(tr("Write a note, with no names, and press Enter"))
        self.status.setMinimumHeight(48)
        self._traces.setMinimumHeight(60)
        self.steps.setIconSize(_ICON_SIZE)
        self.notes.setMaximumHeight(80)
        self.notes.setSelectionMode(QListWidget.SelectionMode.NoSelection)
        for listing in (self.steps, self.notes):
            listing.setWordWrap(True)
            listing.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        columns = QHBoxLayout(self)
        left = QVBoxLayout()
        right = QVBoxLayout()
        last = QHBoxLayout()
        signals = QHBoxLayout()
        left.addWidget(card(label(self.windowTitle(), "caption"), self.steps, growing=self.steps), 1)
        left.addWidget(self.buttons["go_to"])
        left.addWidget(self.buttons["quit"])
        right.addWidget(card(self.place, self.heading, self.status, self.warning, self._recording, actions))
        signals.addWidget(self.findings, 2)
        signals.addWidget(self._traces, 3)
        right.addWidget(card(label(tr("Signals"), "caption"), signals, growing=signals), 1)
        last.addWidget(card(label(tr("Looking times"), "caption"), self._dwell_times()), 4)
        last.addWidget(card(label(tr("Notes"), "caption"), self.notes, self.note, growing=self.notes), 5)
        right.addLayout(last)
        columns.setContentsMargins(12, 12, 12, 12)
        columns.setSpacing(10)
        columns.addLayout(left, 1)
        columns.addLayout(right, 2)

    def _button(self, words: str, sign: str, action: Callable[[], object], kind: str = "") -> QPushButton:
        button = QPushButton(icon(self._look, sign, "on_accent" if kind == "primary" else "accent"), words)
        button.setObjectName(kind)
        button.setIconSize(_ICON_SIZE)
        button.clicked.connect(lambda: action())
        return button

    def _dwell_times(self) -> QGridLayout:
        grid = QGridLayout()
        grid.setColumnStretch(0, 1)
        grid.setSpacing(4)
        for row, key in enumerate(_DWELL_TIMES):
            option = self._run.app.declared.options[key]
            box = QDoubleSpinBox()
            assert isinstance(option, Number)
            box.setRange(option.low, option.high)
            box.setSingleStep(option.step)
            box.setSuffix(" s")
            box.setKeyboardTracking(False)
            box.setButtonSymbols(QDoubleSpinBox.ButtonSymbols.NoButtons)
            box.setAlignment(Qt.AlignmentFlag.AlignCenter)
            box.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
            box.setValue(self._run.app.settings.number(key))
            box.valueChanged.connect(partial(self._run.adjust, key))
            self.dwell[key] = box
            name = label(tr(option.label))
            name.setAlignment(Qt.AlignmentFlag.AlignVCenter)
            less = self._button("", "minus", box.stepDown, "nudge")
            more = self._button("", "plus", box.stepUp, "nudge")
            for column, widget in enumerate((name, less, box, more)):
                grid.addWidget(widget, row, column)
        return grid

    def _go_to_marked(self) -> None:
        for item in self.steps.selectedItems():
            self._run.go_to(item.data(_STEP_NUMBER))

    def _list_steps(self) -> None:
        run = self._run
        bold = QFont(self.steps.font())
        bold.setWeight(QFont.Weight.DemiBold)
        self.steps.clear()
        for index, step in enumerate(run.steps):
            if step.heading:
                heading = QListWidgetItem(step.heading, self.steps)
                heading.setFlags(Qt.ItemFlag.NoItemFlags)
                heading.setFont(bold)
            outcome, sign, role = _OUTCOMES.get(
                run.session.outcomes.get(step.label, ""), ("", step.icon, "soft_ink")
            )
            words = " · ".join(filter(None, (f"{index + 1}. {step.plain_name}", step.condition)))
            item = QListWidgetItem(
                icon(self._look, sign, role), f"{words} ({tr(outcome)})" if outcome else words, self.steps
            )
            item.setData(_STEP_NUMBER, index)
            if index == run.index:
                item.setIcon(icon(self._look, "play-circle"))
                item.setFont(bold)
                self.steps.setCurrentItem(item)
                self.steps.scrollToItem(item, QListWidget.ScrollHint.PositionAtCenter)
        self.place.setText(run.place)
        self.heading.setText(run.step.plain_name if run.step else tr("Thank you"))
        for name in ("done", "skip"):
            self.buttons[name].setEnabled(run.step is not None)
        self._list_notes()
        self.refresh()

    def _add_note(self) -> None:
        if text := self.note.text().strip():
            self._run.note(text)
            self.note.clear()
            self._list_notes()

    def _list_notes(self) -> None:
        self.notes.clear()
        self.notes.addItems(f"{note['at']}  {note['text']}" for note in self._run.session.notes)
        self.notes.scrollToBottom()

    def _paint_traces(self, painter: QPainter, _dirty: Rect) -> None:
        look = self._look
        area = Rect(0, 0, self._traces.width(), self._traces.height())
        look.fill(painter, area, "card")
        traces = [trace for one in self._watched for trace in one.health.traces()]
        draw_traces(painter, area.inset(4), traces, self._run.app.clock(), look)

    def _close(self) -> None:
        self._timer.stop()
        self._cleanup.close()
        self.hide()
        self.deleteLater()
