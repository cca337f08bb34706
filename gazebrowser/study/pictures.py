"""Takes pictures of the page for a study's recording, and never of a secret."""

from __future__ import annotations

import base64
import math
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PyQt6.QtCore import QBuffer, QIODevice, Qt, QTimer
from PyQt6.QtGui import QImage

from gazebrowser.features.p300.presenter import FlashPresenter
from gazebrowser.features.recorder.page_events import PageState, page_state
from gazebrowser.features.recorder.recorder import Recorder

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_POLL_MS = 100
_SETTLING_S = 0.25  # Chromium needs this long to paint what has changed
_REPEAT_S = 2.0  # a page may change with no sign, and may never stand still
_AFTER_SECRET_S = (
    1.0  # on a busy computer, the screen shows a secret for a while after the page has removed it
)
_FLASH_FREE_S = 0.07  # taking a picture holds up the window for part of this
_WIDEST_PX = 1280
_QUALITY = 70


class PagePictures:
    """Records a picture whenever the page has changed and come to rest, until it is closed."""

    def __init__(self, app: App) -> None:
        self._app = app
        self._recorder = app.part(Recorder)
        self._presenter = app.part(FlashPresenter)
        self._seen: object = None
        self._changed_at = app.clock()
        self._taken_at = app.clock()
        self._is_due = True
        self._is_busy = False
        self._safe_from = -math.inf  # infinite while a secret shows
        self._last: tuple[PageState, QImage] | None = None
        self._timer = QTimer(app.window)
        self._timer.timeout.connect(self.tick)
        self._timer.start(_POLL_MS)

    def close(self) -> None:
        self._timer.stop()
        self._timer.deleteLater()
        self._is_busy = True

    def tick(self) -> None:
        now = self._app.clock()
        state = self._state()
        seen = (state, self._app.scene.targets)
        if seen != self._seen:
            self._seen = seen
            self._changed_at = now
            self._is_due = True
        has_settled = self._is_due and now - self._changed_at >= _SETTLING_S
        if state is not None and not self._is_busy and (has_settled or now - self._taken_at >= _REPEAT_S):
            self._is_busy = True
            self._unless_secret(state, self._take)

    def _state(self) -> PageState | None:
        """The page that could be pictured now, or None."""
        app = self._app
        if app.events.withheld or self._recorder.path is None or app.browser.current.progress is not None:
            return None
        return page_state(app)

    def _unless_secret(self, state: PageState, then: Callable[[PageState], None]) -> None:
        """Asks the page for secrets, and goes on only if it has none and is still as it was."""
        path = self._recorder.path

        def answered(shows_secret: bool) -> None:
            if path != self._recorder.path:  # the step is over
                return
            now = self._app.clock()
            if shows_secret:
                self._taken_at = now
                self._is_due = False
                self._safe_from = math.inf
            elif self._safe_from == math.inf:
                self._safe_from = now + _AFTER_SECRET_S
            if now < self._safe_from or state != self._state():
                self._is_busy = False
            else:
                then(state)

        self._app.browser.current.content.find_secret(answered)

    def _take(self, state: PageState) -> None:
        app = self._app
        if self._presenter.is_flashing and self._presenter.due - app.clock() < _FLASH_FREE_S:
            self._is_busy = False
            return
        self._taken_at = app.clock()
        self._is_due = False
        image = app.browser.current.content.view.grab().toImage()
        if self._last == (state, image):
            self._is_busy = False
        else:  # a secret may have come up since the page was asked, so it is asked again
            self._unless_secret(state, partial(self._keep, image, self._taken_at))

    def _keep(self, image: QImage, taken_at: float, state: PageState) -> None:
        self._last = (state, image)
        self._is_busy = False
        store = self._recorder.picture_store()
        self._app.background.run(
            lambda: store(_encoded(image), taken_at), lambda _result, _fault: None, "pictures"
        )


def _encoded(image: QImage) -> str:
    if image.width() > _WIDEST_PX:
        image = image.scaledToWidth(_WIDEST_PX, Qt.TransformationMode.SmoothTransformation)
    file = QBuffer()
    file.open(QIODevice.OpenModeFlag.WriteOnly)
    image.save(file, "JPEG", _QUALITY)
    return base64.b64encode(file.data().data()).decode()
