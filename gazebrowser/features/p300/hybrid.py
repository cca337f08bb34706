"""Choosing by P300 among what a rough gaze points to."""

from __future__ import annotations

import logging
from collections.abc import Sequence
from typing import TYPE_CHECKING

from PyQt6.QtGui import QPainter

from gazebrowser.core.samples import GazeSample
from gazebrowser.core.scene import HELP
from gazebrowser.decoding.p300.model import P300Model
from gazebrowser.features.p300.input import P300Input
from gazebrowser.features.p300.matrix_picture import grid_area
from gazebrowser.features.p300.rules.hybrid import HybridSelector
from gazebrowser.overlays.dwell import Shape, draw
from gazebrowser.selection.dwell.stare import URGENT

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_log = logging.getLogger(__name__)
_LEAST_SHOWN_SHARE = 0.2  # a passing look at Call for help draws nothing


class HybridInput(P300Input):
    """P300 input that also feeds gaze to its selector, and shows the progress of a stare at Call for help."""

    selector_class = HybridSelector

    def __init__(self, app: App) -> None:
        super().__init__(app)
        self._stare_shape: Shape | None = None
        app.gaze.in_window.add(self._feed_gaze)
        self._presenter.ticked.add(self._show_stare)
        self._presenter.painted_over.add(self._paint_stare)

    def close(self) -> None:
        self._app.gaze.in_window.remove(self._feed_gaze)
        self._presenter.ticked.remove(self._show_stare)
        self._presenter.painted_over.remove(self._paint_stare)
        super().close()

    def _model_for_eeg(self, model: P300Model) -> P300Model | None:
        """Returns the model if the matrix is to be used, and None if gaze is to stand in.

        A change between the two waits while the person calls for help, since it would move the button.
        """
        selector = self.selector
        if isinstance(selector, HybridSelector) and selector.stare.holds(self._app.clock()):
            return model
        dwell = self._app.fallback.dwell
        if dwell is not None and dwell.selector.progress.shares.keys() & set(URGENT):
            return None
        return super()._model_for_eeg(model)

    def _feed_gaze(self, samples: Sequence[GazeSample]) -> None:
        app = self._app
        selector = self.selector
        if not isinstance(selector, HybridSelector):
            return
        selector.area = grid_area(self.area, app.shell.layout.look) if self.area.area else None
        selector.px_per_deg = app.display.px_per_deg
        selector.correction = app.gaze.correction
        selector.stare_calls = not app.gaze.standing_in  # a mouse that was left lying is no stare
        for sample in samples:
            if (selection := selector.feed(sample)) is not None:
                _log.info("A stare called for help.")
                self._act(selection)
                break

    def _show_stare(self) -> None:
        selector = self.selector
        picture = self._presenter.picture
        shape = None
        if picture and isinstance(selector, HybridSelector) and selector.stare.holds(self._app.clock()):
            index = picture.matrix.index_of(HELP)
            if index is not None and selector.stare.share >= _LEAST_SHOWN_SHARE:
                shape = Shape("dwell", picture.places[index], share=round(min(selector.stare.share, 1), 2))
        if shape != self._stare_shape:
            for changed in filter(None, (shape, self._stare_shape)):
                self._presenter.panel.redraw(changed.rect)
            self._stare_shape = shape

    def _paint_stare(self, painter: QPainter) -> None:
        if self._stare_shape is not None and self._presenter.source is self.selector:
            draw(painter, self._stare_shape, self._app.shell.layout.look)
