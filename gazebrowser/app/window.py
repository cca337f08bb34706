"""The one window: web views at the bottom, the screen's canvas over them, the selector's overlay on top."""

from __future__ import annotations

from collections.abc import Callable

from PyQt6.QtCore import QEvent, QRect, Qt, pyqtSlot
from PyQt6.QtGui import (
    QCloseEvent,
    QGuiApplication,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QRegion,
    QScreen,
)
from PyQt6.QtWidgets import QWidget

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.core.hook import Hook
from gazebrowser.overlays.look import qrect

Paint = Callable[[QPainter, Rect], object]


class Layer(QWidget):
    """A widget whose painting is a plain function."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)  # type: ignore[arg-type]
        self.paint: Paint = lambda _painter, _dirty: None
        self.painted: Hook[[]] = Hook()
        self.clicked: Hook[[Point]] = Hook()

    def paintEvent(self, event: QPaintEvent | None) -> None:
        assert event is not None
        hints = QPainter.RenderHint
        with QPainter(self) as painter:
            painter.setRenderHints(hints.Antialiasing | hints.TextAntialiasing | hints.SmoothPixmapTransform)
            painter.setLayoutDirection(Qt.LayoutDirection.LayoutDirectionAuto)
            dirty = event.rect()
            self.paint(painter, Rect(dirty.x(), dirty.y(), dirty.width(), dirty.height()))
        self.painted()

    def mousePressEvent(self, event: QMouseEvent | None) -> None:
        if event is not None and event.button() == Qt.MouseButton.LeftButton:
            self.clicked(Point(event.position().x(), event.position().y()))

    def redraw(self, rect: Rect) -> None:
        self.update(qrect(rect.inset(-2)).toAlignedRect())


class Window(QWidget):
    """Stacks the web views, the canvas and the overlay, and passes on keys and resizes."""

    def __init__(self) -> None:
        super().__init__()
        self.reshaped: Hook[[]] = Hook()
        self.activated: Hook[[]] = Hook()
        self.deactivated: Hook[[]] = Hook()
        self.close_asked: Hook[[]] = Hook()
        self.key_taken: Callable[[QKeyEvent], bool] = lambda _: False
        self.setWindowTitle("GazeBrowser")
        self.setMinimumSize(600, 500)
        self.canvas = Layer(self)
        self.overlay = Layer(self)
        self.canvas.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.overlay.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self._wanted = (False, "")  # windowed, and the screen's name
        application: object = QGuiApplication.instance()
        assert isinstance(application, QGuiApplication)
        application.screenAdded.connect(self._screen_came)

    @property
    def bounds(self) -> Rect:
        return Rect(0, 0, self.width(), self.height())

    def appear(self, windowed: bool, screen_name: str = "") -> None:
        """Shows the window on the screen of that name, or on the primary screen if that one is unplugged."""
        self._wanted = (windowed, screen_name)
        named = [one for one in QGuiApplication.screens() if one.name() == screen_name]
        screen: QScreen | None
        if named:
            screen = named[0]
        elif screen_name:
            screen = QGuiApplication.primaryScreen()
        else:
            screen = self.screen()
        assert screen is not None
        if screen != self.screen():
            self.setWindowState(Qt.WindowState.WindowNoState)  # a full-screen window will not move
            self.setScreen(screen)
        if windowed:
            room = screen.availableGeometry()
            self.setGeometry(
                room.adjusted(
                    room.width() // 20, room.height() // 20, -room.width() // 20, -room.height() // 20
                )
            )
            self.show()
        else:
            self.setGeometry(screen.geometry())  # full screen needs this where no window manager runs
            self.showFullScreen()
        self.activateWindow()

    @pyqtSlot(QScreen)
    def _screen_came(self, screen: QScreen) -> None:
        """Moves the window back when its screen returns.

        A screen that sleeps counts as unplugged, and the system then moves the window away from the tracker.
        """
        if self.isVisible() and screen.name() and screen.name() == self._wanted[1]:
            self.appear(*self._wanted)

    def leave_hole(self, page: Rect | None) -> None:
        """Cuts `page` out of the canvas, so that the web view shows and takes the mouse there."""
        region = QRegion(self.rect())
        if page is not None:
            region = region.subtracted(QRegion(QRect(*(round(value) for value in page))))
        if region != self.canvas.mask():
            self.canvas.setMask(region)
            self.overlay.update()  # the window's own update leaves out opaque children, such as the page

    def event(self, event: QEvent | None) -> bool:
        types = QEvent.Type
        if event is not None and event.type() in (types.Resize, types.Move, types.DevicePixelRatioChange):
            self.canvas.setGeometry(self.rect())
            self.overlay.setGeometry(self.rect())
            self.reshaped()
        if event is not None and event.type() == types.WindowActivate:
            self.activated()
        if event is not None and event.type() == types.WindowDeactivate:
            self.deactivated()
        if isinstance(event, QKeyEvent) and event.type() in (types.KeyPress, types.KeyRelease):
            # A key that the page did not use comes back as a new event, which must not count twice.
            return event.spontaneous() and self.key_taken(event)
        return super().event(event)

    def closeEvent(self, event: QCloseEvent | None) -> None:
        self.close_asked()
