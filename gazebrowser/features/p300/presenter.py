"""Shows a matrix and flashes it on time. Get it with `app.part(FlashPresenter)`."""

from __future__ import annotations

import gc
import random
import time
from typing import TYPE_CHECKING, Protocol

from PyQt6.QtCore import QEvent, QPoint, QRect, Qt, QTimer
from PyQt6.QtGui import QCursor, QGuiApplication, QImage, QPainter, QPixmap, QRegion, QScreen

from gazebrowser.app.window import Layer
from gazebrowser.core.geometry import Point, Rect
from gazebrowser.core.hook import Hook
from gazebrowser.core.wording import tr
from gazebrowser.devices.eeg.simulated import SimulatedEeg
from gazebrowser.features.p300.flash_events import FlashEvents
from gazebrowser.features.p300.matrix_picture import MatrixPicture, RegionMaps
from gazebrowser.features.p300.outside import OutsideDecoder
from gazebrowser.features.p300.rules.matrix import Matrix
from gazebrowser.features.p300.rules.trial import IN_PLACE_SHARE, Flash, Pace
from gazebrowser.overlays.faces import drawn_faces, read_photos
from gazebrowser.overlays.look import qrect
from gazebrowser.profile.settings import Settings
from gazebrowser.screens.flash_notice import flashes_are_allowed

if TYPE_CHECKING:
    from gazebrowser.app.application import App

PHOTO_FOLDER = "faces"
_POLL_S = 0.05
_LATE_S = 0.005
# The interface thread is claimed this long before a flash, or a page's work could make the flash late.
_EARLY_S = 0.025
_EARLY_IF_BUSY_S = 0.1
_BUSY_FOR_S = 3.0  # after a load, or after the thread was found busy


class FlashSource(Protocol):
    """What the presenter shows: a selector, or a copy-spelling."""

    matrix: Matrix
    pace: Pace

    def next_flash(self, now: float) -> Flash | None: ...

    def shown(self, flash: Flash, onset: float) -> None: ...


def pace_of(settings: Settings) -> Pace:
    pattern = settings.text("p300.pattern")
    adaptive = settings.text("p300.method") != "classic"
    return Pace(
        on_s=settings.number("p300.on_ms") / 1000,
        off_s=settings.number("p300.off_ms") / 1000,
        between_s=settings.number("p300.between_s"),
        scattered=pattern == "groups" or (pattern == "auto" and adaptive),
        in_place_share=IN_PLACE_SHARE if adaptive else 1.0,
    )


class FlashPresenter:
    """Paints each flash when it is due, and stamps its onset at the paint."""

    def __init__(self, app: App) -> None:
        self.source: FlashSource | None = None
        self.picture: MatrixPicture | None = None
        self.due = 0.0  # when `tick` next has work
        self.ticked: Hook[[]] = Hook()  # the source may have changed its matrix
        self.flashed: Hook[[Flash, float]] = Hook()
        self.lighting: Hook[[bool]] = Hook()  # cells are about to be painted lit, or dark
        self.cell_clicked: Hook[[int]] = Hook()
        self.painted_over: Hook[[QPainter]] = Hook()  # in the coordinates of `picture`
        self.panel = Layer(app.window)
        self._app = app
        self._early_s = 0.0
        self._busy_until = 0.0
        self._lit: list[int] = []
        self._unpainted: Flash | None = None
        self._faces: list[QPixmap] = []
        self._face: QPixmap | None = None
        self._stimuli: tuple[QImage, ...] | None = None
        self._flash_timer = _precise_timer(app)
        self._darken_timer = _precise_timer(app)
        self._flash_timer.timeout.connect(self.tick)
        self._darken_timer.timeout.connect(self._darken)
        self.panel.hide()
        self.panel.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.panel.paint = self._paint
        self.panel.painted.add(self._stamp)
        self.panel.clicked.add(self._clicked)
        app.settings.changed.add(self._forget_stimuli)

    @property
    def second_screen(self) -> QScreen | None:
        if self._app.settings.text("p300.place") != "second":
            return None
        return next((one for one in QGuiApplication.screens() if one != self._app.window.screen()), None)

    @property
    def can_be_heard(self) -> bool:
        """Whether a flash would be scored: by EEG that arrives, or by a laboratory's own decoder."""
        outside = self._app.part(OutsideDecoder)
        return self._app.eeg.live or (outside.model is not None and outside.is_connected)

    @property
    def is_flashing(self) -> bool:
        """Whether the last tick showed a flash, so that the next is due in rhythm."""
        return self.source is not None and self._early_s > 0

    def room(self, area: Rect) -> Rect:
        """Returns where a matrix goes: `area` of the window, or all of the second screen."""
        screen = self.second_screen
        if screen is None:
            return area
        return Rect(0, 0, screen.size().width(), screen.size().height())

    def present(
        self,
        source: FlashSource,
        area: Rect,
        caption: str = "",
        marked: int | None = None,
        bands: RegionMaps = (),
    ) -> None:
        """Shows the source's matrix, and starts flashing it. Call it again when anything has changed."""
        app = self._app
        ids = {tile.id for tile in source.matrix.tiles}
        tiles = tuple(button for button in app.view.buttons if button.id in ids and button.rect.area)
        ratio = (self.second_screen or app.window).devicePixelRatio()
        picture = MatrixPicture(
            source.matrix, self.room(area), ratio, app.shell.layout.look, caption, marked, tiles, bands
        )
        if picture != self.picture or self._stimuli is None:
            self._darken()
            self._faces = picture.prepare(self._chosen_stimuli())
            self.picture = picture
            self._move(picture)
            self.panel.update()
        if source is not self.source:
            gc.freeze()  # or a full collection, of some 50 ms, would now and then hold up a flash
            self.source = source
            self._unpainted = None
            self._wake_at(self._app.clock() + _POLL_S)

    def dismiss(self, source: FlashSource) -> None:
        """Hides the matrix, if it belongs to this source."""
        if source is self.source:
            self.source = None
            self.picture = None
            self._unpainted = None
            self._lit = []
            self._flash_timer.stop()
            self.panel.hide()
            gc.unfreeze()  # what was frozen for the matrix may be garbage now
            gc.collect()
            gc.freeze()

    def place_of(self, index: int) -> Rect:
        """A cell's rectangle, in the window's coordinates."""
        assert self.picture is not None
        origin = self._app.window.mapFromGlobal(self.panel.mapToGlobal(QPoint()))
        place = self.picture.places[index]
        return place._replace(x=place.x + origin.x(), y=place.y + origin.y())

    def tick(self) -> None:
        """Asks the source for its next flash, waits until that is due, and paints it."""
        app = self._app
        source = self.source
        due = self.due
        if source is None:
            return
        now = app.clock()
        if app.browser.current.progress is not None or due - now < self._early_s - _EARLY_S / 2:
            self._busy_until = now + _BUSY_FOR_S
        allowed = flashes_are_allowed(app.shell) and self.can_be_heard
        flash = source.next_flash(max(now, due)) if allowed else None
        self.ticked()
        if flash is None or source is not self.source:
            self._wake_at(max(now, due) + _POLL_S, flashing=False)
            return
        self._darken()
        # Whatever else waits to be painted would be painted with the flash, and delay it.
        QGuiApplication.sendPostedEvents(self.panel.window(), QEvent.Type.UpdateRequest)
        time.sleep(min(max(due - app.clock(), 0), _EARLY_IF_BUSY_S))
        started = app.clock()
        self._lit = [at for at in flash.lit.nonzero()[0].tolist() if source.matrix.cells[at]]
        self._unpainted = flash
        self._face = random.choice(self._faces) if self._faces else None
        self._repaint(self._lit)
        self._darken_timer.start(round(1000 * source.pace.on_s))
        # A late flash moves the later ones. None is left out, and none follows too closely.
        restarts_rhythm = started - due > _LATE_S or flash.trial.flashed == 1
        self._wake_at((started if restarts_rhythm else due) + source.pace.period_s)

    def _wake_at(self, due: float, flashing: bool = True) -> None:
        now = self._app.clock()
        early_s = _EARLY_IF_BUSY_S if now < self._busy_until else _EARLY_S
        self._early_s = min(early_s, 0.8 * self.source.pace.off_s) if self.source and flashing else 0
        self.due = due
        self._flash_timer.start(max(0, int(1000 * (due - self._early_s - now))))

    def _darken(self) -> None:
        self._darken_timer.stop()
        if self._unpainted is not None:  # as in a hidden window; the selection would wait for it in vain
            self._unpainted.trial.flashed -= 1
        lit = self._lit
        self._lit = []
        self._unpainted = None
        self._repaint(lit)

    def _repaint(self, cells: list[int]) -> None:
        self.lighting(self._unpainted is not None)
        if self.picture is not None and cells:
            region = QRegion()
            for index in cells:
                region += qrect(self.picture.places[index].inset(-1)).toRect()
            self.panel.repaint(region)
        elif self._unpainted is not None:  # every cell was resting
            self._stamp()

    def _paint(self, painter: QPainter, dirty: Rect) -> None:
        if self.picture is not None:
            self.picture.paint(painter, dirty, self._lit, self._face)
            self.painted_over(painter)

    def _stamp(self) -> None:
        """Reports the onset of the flash that has just been painted."""
        app = self._app
        flash = self._unpainted
        self._unpainted = None
        if flash is None or self.source is None:
            return
        onset = app.clock() + app.settings.number("p300.delay_ms") / 1000
        self.source.shown(flash, onset)
        app.part(FlashEvents).announce(flash, onset, self.source, after_pause=not self.is_flashing)
        device = app.eeg.device
        if isinstance(device, SimulatedEeg):
            pointer = self.panel.mapFromGlobal(QCursor.pos())
            if self._cell_at(Point(pointer.x(), pointer.y())) in self._lit:
                device.respond(onset)
        self.flashed(flash, onset)

    def _cell_at(self, point: Point) -> int | None:
        places = self.picture.places if self.picture else []
        return next((index for index, place in enumerate(places) if place.inset(-2).contains(point)), None)

    def _clicked(self, point: Point) -> None:
        if (index := self._cell_at(point)) is not None:
            self.cell_clicked(index)

    def _move(self, picture: MatrixPicture) -> None:
        panel = self.panel
        screen = self.second_screen
        kinds = Qt.WindowType
        if panel.isWindow() != (screen is not None):
            apart = kinds.Window | kinds.FramelessWindowHint | kinds.WindowDoesNotAcceptFocus
            panel.setWindowFlags(apart if screen else kinds.Widget)
        panel.setGeometry(screen.geometry() if screen else QRect(*map(round, picture.bounds)))
        panel.setMask(picture.outline if picture.tiles else QRegion())
        if panel.isHidden():
            panel.show()
            panel.raise_()

    def _chosen_stimuli(self) -> tuple[QImage, ...]:
        if self._stimuli is None:
            kind = self._app.settings.text("p300.stimulus")
            folder = self._app.profile.folder / PHOTO_FOLDER
            photos = read_photos(folder) if kind == "photos" else ()
            if kind == "photos" and not photos:
                self._app.shell.notices.show_briefly(tr("There are no photos in {folder}.", folder=folder))
            self._stimuli = () if kind == "highlight" else photos or drawn_faces()
        return self._stimuli

    def _forget_stimuli(self, key: str) -> None:
        if key == "p300.stimulus":
            self._stimuli = None


def _precise_timer(app: App) -> QTimer:
    timer = QTimer(app.window)
    timer.setSingleShot(True)
    timer.setTimerType(Qt.TimerType.PreciseTimer)
    return timer
