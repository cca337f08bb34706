"""The widget that shows a page, and the real input events that we send to it."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from PyQt6.QtCore import QChildEvent, QEvent, QObject, QPoint, QPointF, QRect, Qt, QTimer
from PyQt6.QtGui import QImage, QInputMethodEvent, QInputMethodQueryEvent, QKeyEvent, QMouseEvent, QWheelEvent
from PyQt6.QtWebEngineWidgets import QWebEngineView
from PyQt6.QtWidgets import QApplication, QColorDialog, QWidget

from gazebrowser.core.deferred import np
from gazebrowser.core.geometry import Point, Rect
from gazebrowser.web.fields import TextInput
from gazebrowser.web.keys import MODIFIERS, Modifier, qt_key

if TYPE_CHECKING:
    from numpy.typing import NDArray


_Type = QEvent.Type
_LEFT = Qt.MouseButton.LeftButton
_NO_BUTTON = Qt.MouseButton.NoButton
_PLAIN = Qt.KeyboardModifier.NoModifier
_WHEEL_NOTCH_PX = 60  # Chromium scrolls three lines of 20 pixels for 120 units


class WebView(QWebEngineView):
    """The widget that shows a page, and takes our pointer and keys. Points are in its own pixels."""

    def __init__(self, parent: QWidget | None) -> None:
        self.takes_hover: Callable[[], bool] = lambda: True
        self.key_taken: Callable[[QKeyEvent], bool] = lambda _: False
        self.clicked_by_hand: Callable[[Point], None] = lambda _: None  # in the window's pixels
        self.colour_asked: Callable[[QColorDialog], object] = QColorDialog.reject
        self.pointer = Point(0, 0)  # where our own pointer last was
        self._pointer_is_ours = False
        self._modifier = _PLAIN  # the key that is held during a click
        self._pressed_at = Point(-9, -9)  # at first a place that no press is near
        super().__init__(parent)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)

    def childEvent(self, event: QChildEvent | None) -> None:
        # The child that takes input is replaced whenever the page changes process.
        child = event.child() if event is not None and event.added() else None
        if child is not None and child.isWidgetType():
            child.installEventFilter(self)
        if event is not None and event.polished() and isinstance(dialog := event.child(), QColorDialog):
            # Qt opens it for a colour input that no script of ours could see. It is about to show.
            dialog.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
            dialog.setWindowModality(Qt.WindowModality.NonModal)
            QTimer.singleShot(0, lambda: self.colour_asked(dialog))
        super().childEvent(event)

    def eventFilter(self, watched: QObject | None, event: QEvent | None) -> bool:
        if event is not None and event.type() == _Type.Leave and self._pointer_is_ours:
            return True  # the real pointer has gone to the rail, or been covered, and an open menu must stay
        if event is None or not event.spontaneous():
            return False
        if event.type() == _Type.ToolTip:
            return True
        if isinstance(event, QKeyEvent) and event.type() in (_Type.KeyPress, _Type.KeyRelease):
            return self.key_taken(event)
        if event.type() == _Type.MouseButtonPress and isinstance(event, QMouseEvent):
            self.clicked_by_hand(Point(self.x() + event.position().x(), self.y() + event.position().y()))
        # A pointer that follows the eyes would open and close every menu that they pass.
        if event.type() == _Type.MouseMove and isinstance(event, QMouseEvent):
            ignored = event.buttons() == _NO_BUTTON and not self.takes_hover()
            if not ignored:
                self._pointer_is_ours = False
            return ignored
        return False

    def event(self, event: QEvent | None) -> bool:
        if event is not None and event.type() == _Type.ToolTip:
            return True
        return super().event(event)

    def hover(self, point: Point) -> None:
        self._mouse(_Type.MouseMove, point, _NO_BUTTON, _NO_BUTTON)

    def picture(self, area: Rect) -> NDArray[np.uint8]:
        """Returns what a part of the page shows, as [height, width, 3] in the screen's own pixels."""
        part = QRect(*(round(value) for value in area)).intersected(self.rect())
        image = self.grab(part).toImage().convertToFormat(QImage.Format.Format_RGBX8888)
        bits = image.constBits()
        if part.isEmpty() or bits is None:
            return np.zeros((0, 0, 3), np.uint8)
        pixels = np.frombuffer(bits.asstring(image.sizeInBytes()), np.uint8)
        return pixels.reshape(image.height(), image.width(), 4)[:, :, :3]

    def text_input(self) -> TextInput | None:
        """Returns what Chromium tells input methods of the focused field, or None if the page takes no text."""
        receiver = self.focusProxy()
        query = QInputMethodQueryEvent(Qt.InputMethodQuery.ImQueryAll)
        if receiver is None or not QApplication.sendEvent(receiver, query):
            return None
        asked = Qt.InputMethodQuery
        hints = Qt.InputMethodHint(query.value(asked.ImHints) or 0)
        secret = Qt.InputMethodHint.ImhHiddenText in hints
        if not (secret or query.value(asked.ImEnabled)):
            return None
        text = query.value(asked.ImSurroundingText) or ""
        caret = query.value(asked.ImCursorPosition) or 0
        has_lines = Qt.InputMethodHint.ImhMultiLine in hints
        return TextInput(text[:caret], text[caret:], secret, has_lines)

    def press(self, point: Point, again: bool = False, button: Qt.MouseButton = _LEFT) -> None:
        """Presses a mouse button. `again` makes this the second press of a double click."""
        self.setFocus()
        # Qt tells clicks from double clicks by time stamps, which PyQt cannot set, or else by distance.
        if not again and point.distance_to(self._pressed_at) < 1:
            point = Point(self._pressed_at.x + 1, self._pressed_at.y)
        if not again:
            self._pressed_at = point
        usual = QApplication.startDragDistance()
        QApplication.setStartDragDistance(usual if again else 0)
        self.hover(point)
        self._mouse(_Type.MouseButtonPress, point, button, button)
        QApplication.setStartDragDistance(usual)

    def drag_to(self, point: Point) -> None:
        self._mouse(_Type.MouseMove, point, _NO_BUTTON, _LEFT)

    def release(self, point: Point, button: Qt.MouseButton = _LEFT) -> None:
        self._mouse(_Type.MouseButtonRelease, point, button, _NO_BUTTON)

    def click(
        self, point: Point, times: int = 1, button: Qt.MouseButton = _LEFT, held: Modifier | None = None
    ) -> None:
        self._modifier = MODIFIERS[held][1] if held else _PLAIN
        for count in range(times):
            self.press(point, count > 0, button)
            self.release(point, button)
        self._modifier = _PLAIN

    def wheel(self, point: Point, right_px: float, down_px: float) -> None:
        turn = QPoint(round(-right_px * 120 / _WHEEL_NOTCH_PX), round(-down_px * 120 / _WHEEL_NOTCH_PX))
        place = QPointF(*point)
        phase = Qt.ScrollPhase.NoScrollPhase
        self._send(
            QWheelEvent(place, self.mapToGlobal(place), QPoint(), turn, _NO_BUTTON, _PLAIN, phase, False)
        )

    def key(self, name: str, *held: Modifier) -> None:
        """Presses and releases a key, given by its name or as a character, with any modifiers held."""
        self.setFocus()
        code, text = qt_key(name)
        modifiers = _PLAIN
        for modifier in held:
            modifiers |= MODIFIERS[modifier][1]
            self._send(QKeyEvent(_Type.KeyPress, MODIFIERS[modifier][0], modifiers))
        if "Shift" in held and len(text.upper()) == 1:
            text = text.upper()
        shifted = MODIFIERS["Shift"][1] if text.isupper() else _PLAIN
        for kind in (_Type.KeyPress, _Type.KeyRelease):
            self._send(QKeyEvent(kind, code, modifiers | shifted, text))
        for modifier in held:
            modifiers &= ~MODIFIERS[modifier][1]
            self._send(QKeyEvent(_Type.KeyRelease, MODIFIERS[modifier][0], modifiers))

    def commit_text(self, text: str) -> None:
        event = QInputMethodEvent()
        event.setCommitString(text)
        self._send(event)

    def focusNextPrevChild(self, forward: bool) -> bool:
        return False  # Tab belongs to the page: no other widget takes keys

    def _mouse(self, kind: QEvent.Type, point: Point, button: Qt.MouseButton, held: Qt.MouseButton) -> None:
        self.pointer = point
        self._pointer_is_ours = True
        place = QPointF(*point)
        self._send(QMouseEvent(kind, place, self.mapToGlobal(place), button, held, self._modifier))

    def _send(self, event: QEvent) -> None:
        receiver = self.focusProxy()
        if receiver is not None:
            QApplication.sendEvent(receiver, event)
