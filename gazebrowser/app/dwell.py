"""Choosing by gaze alone."""

from __future__ import annotations

import logging
from collections.abc import Sequence
from typing import TYPE_CHECKING

from PyQt6.QtGui import QPainter

from gazebrowser.app.input_method import InputMethod
from gazebrowser.core.geometry import Point, Rect
from gazebrowser.core.samples import GazeSample
from gazebrowser.core.scene import HELP, TALK, Role, Scene, Selection, Target
from gazebrowser.core.wording import tr
from gazebrowser.decoding.fixations import Fixation
from gazebrowser.overlays.dwell import Shape, draw, reason_place, shapes_of
from gazebrowser.selection.dwell.selector import DwellSelector
from gazebrowser.selection.dwell.timing import DwellTimes

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_SAVE_EVERY = 5  # selections
_log = logging.getLogger(__name__)


class DwellInput(InputMethod):
    """Feeds gaze to the dwell selector, and paints its progress and the rail."""

    selector_class = DwellSelector

    def __init__(self, app: App) -> None:
        self._app = app
        self._degree = app.display.px_per_deg
        self.selector = self.selector_class(DwellTimes(), self._degree, app.gaze.correction)
        self._shapes: list[Shape] = []
        self._announced: tuple[Target, ...] = ()
        self._unsaved = 0
        self._rest: Fixation | None = None
        self._offered_at = 0.0
        self._looked_at: Target | None = None
        self._configure()
        app.gaze.in_window.add(self._feed)
        app.settings.changed.add(self._configure)
        app.browser.clicked_by_hand.add(self._clicked)
        app.window.canvas.clicked.add(self._clicked)

    @property
    def chooses_by_eeg(self) -> bool:
        return False

    @property
    def is_choosing(self) -> bool:
        return self.selector.focus is not None

    def offer(self, scene: Scene) -> None:
        app = self._app
        if app.display.px_per_deg != self._degree:
            self._degree = app.display.px_per_deg
            self.selector = self.selector.rescaled(self._degree)
        self.selector.offer(scene, app.clock())
        self._announced = self.own_targets()
        self._redraw()

    def own_targets(self) -> tuple[Target, ...]:
        buttons = (*(offer.button for offer in self.selector.rail.offers), self.selector.stare.button)
        return tuple(filter(None, buttons))

    def paint(self, painter: QPainter, dirty: Rect) -> None:
        for shape in self._shapes:
            if shape.rect.inset(-2).intersection(dirty):
                draw(painter, shape, self._app.shell.layout.look)

    def close(self) -> None:
        self._app.gaze.in_window.remove(self._feed)
        self._app.settings.changed.remove(self._configure)
        self._app.browser.clicked_by_hand.remove(self._clicked)
        self._app.window.canvas.clicked.remove(self._clicked)
        self._app.gaze.save_correction()

    def _clicked(self, point: Point) -> None:
        if self._app.gaze.by_pointer:
            self.selector.yield_to_hand(self._app.clock(), point)

    def _configure(self, _key: str = "") -> None:
        settings = self._app.settings
        self.selector.times = DwellTimes(
            button_s=settings.number("dwell.button_s"),
            confirm_s=settings.number("dwell.confirm_s"),
            key_s=settings.number("dwell.key_s"),
            rest_s=settings.number("dwell.rest_s"),
            aim_s=settings.number("dwell.button_s"),
            even_keys=settings.flag("dwell.even_keys"),
            others_s=settings.number("dwell.others_s"),
        )

    def _feed(self, samples: Sequence[GazeSample]) -> None:
        app = self._app
        self.selector.eye.correction = app.gaze.correction
        is_exact = app.gaze.exact or app.gaze.steered
        self.selector.learning = app.settings.flag("dwell.learn_offset") and not is_exact
        self.selector.eye.is_mouse = is_exact
        self.selector.eye.travel.is_steered = app.gaze.steered
        self.selector.needs_click = self._needs_click
        for sample in samples:
            selection = self.selector.feed(sample)
            if selection is None:
                continue
            self._choose(selection)
            if app.chooser is not self:
                return
        if self._unsaved >= _SAVE_EVERY:
            self._unsaved = 0
            app.gaze.save_correction()
        self._announce_rest()
        self._announce_rail()
        self._announce_looked_at()
        self._redraw()

    def _choose(self, selection: Selection) -> None:
        if not selection.continued:
            self._unsaved += 1
        self._app.choose(selection)

    def _announce_rest(self) -> None:
        """Tells the screen when the eyes have come to rest on the page."""
        rail = self.selector.rail
        if rail.rest is not None and rail.rest is not self._rest:
            self._app.screen.rest_at(rail.anchor)
        self._rest = rail.rest

    def _announce_rail(self) -> None:
        """Tells streams and the screen when the rail offers other targets."""
        if self.own_targets() == self._announced:
            return
        app = self._app
        self._announced = self.own_targets()
        self._offered_at = app.clock()
        app.announce_scene()
        likeliest = sorted(self.selector.rail.offers, key=lambda offer: -offer.chance)
        app.screen.attend([offer.target for offer in likeliest])

    def _announce_looked_at(self) -> None:
        likeliest_offer = max(self.selector.rail.offers, key=lambda offer: offer.chance, default=None)
        looked_at = self.selector.focus or (likeliest_offer.target if likeliest_offer else None)
        if looked_at != self._looked_at:
            self._looked_at = looked_at
            self._app.looked_at(looked_at)

    def _needs_click(self, target: Target) -> bool:
        """Whether a dwell must not choose the target, since the gaze is a mouse that a carer left lying."""
        app = self._app
        if not app.gaze.exact or not any(screen.for_carer for screen in app.shell.stack):
            return False
        if app.screen.for_carer:  # it asks for a second look itself, but not for Talk
            return target.id == TALK
        return not (app.shell.paused or app.screen.interrupts or target.role is Role.BACK)

    def _further_shapes(self) -> list[Shape]:
        reason = self._reason()
        return [reason] if reason else []

    def _reason(self) -> Shape | None:
        """Returns a label that explains why the button under the gaze does not respond, or None."""
        app = self._app
        gaze = self.selector.eye.gaze
        waiting = self.selector.waiting
        if gaze is None:
            return None
        faint = (
            b for b in app.view.buttons if not b.enabled and b.style != "hidden" and b.rect.contains(gaze)
        )
        if waiting is not None:
            rect = waiting.rect
            text = tr("Click to choose") if waiting.for_click else tr("Look away, then back")
        elif self.selector.settled and (button := next(faint, None)) and button.id != HELP:
            rect = button.rect
            text = tr("Not possible now")
        else:
            return None
        return Shape("reason", reason_place(rect, gaze, app.scene.bounds, app.shell.layout.look), text=text)

    def _redraw(self) -> None:
        app = self._app
        dot = app.settings.flag("look.gaze_dot") and not app.shell.paused
        shapes = shapes_of(
            self.selector,
            app.scene,
            app.shell.layout.look,
            dot,
            app.picture_of_page,
            app.clock() - self._offered_at,
        )
        shapes += self._further_shapes()
        if shapes == self._shapes:
            return
        for shape in set(shapes) ^ set(self._shapes):
            app.window.overlay.redraw(shape.rect)
        self._shapes = shapes


class DwellFallback:
    """Lets the person dwell by gaze or pointer while their input method cannot work.

    Any method may `use` it.
    """

    def __init__(self, app: App) -> None:
        self.dwell: DwellInput | None = None
        self._app = app

    def use(self, needed: bool) -> None:
        """Starts or stops standing in."""
        if needed == (self.dwell is not None):
            return
        _log.info("Gaze or the pointer %s", "stands in" if needed else "no longer stands in")
        if self.dwell is not None:
            self.dwell.close()
        self.dwell = DwellInput(self._app) if needed else None
        self.offer(self._app.scene)
        self._app.window.overlay.update()

    def offer(self, scene: Scene) -> None:
        if self.dwell is not None:
            self.dwell.offer(scene)

    def paint(self, painter: QPainter, dirty: Rect) -> None:
        if self.dwell is not None:
            self.dwell.paint(painter, dirty)

    def close(self) -> None:
        self.use(False)
