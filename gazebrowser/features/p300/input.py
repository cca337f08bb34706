"""Choosing by P300. Gaze or the pointer stands in for as long as that cannot work."""

from __future__ import annotations

import time
from dataclasses import replace
from typing import TYPE_CHECKING, ClassVar

from PyQt6.QtCore import QTimer
from PyQt6.QtGui import QPainter

from gazebrowser.app.electrodes import MOST_ARE_BAD
from gazebrowser.app.input_method import InputMethod
from gazebrowser.core.geometry import Rect
from gazebrowser.core.samples import SignalChunk
from gazebrowser.core.scene import Scene, Selection, Target
from gazebrowser.core.wording import tr
from gazebrowser.decoding.p300.model import P300Model
from gazebrowser.features.p300.calibration import STALE_S, calibrate, check_if_stale
from gazebrowser.features.p300.heard_sign import HeardSign
from gazebrowser.features.p300.hints import Hint, draw_hint, free_space_of, hints_of, region_maps
from gazebrowser.features.p300.install import calibration_button
from gazebrowser.features.p300.matrix_picture import RegionMaps, grid_area
from gazebrowser.features.p300.models import P300Models
from gazebrowser.features.p300.outside import OutsideDecoder
from gazebrowser.features.p300.presenter import FlashPresenter, pace_of
from gazebrowser.features.p300.rules.hints import FreeSpace
from gazebrowser.features.p300.rules.likely import Errand
from gazebrowser.features.p300.rules.matrix import UNDO
from gazebrowser.features.p300.rules.selector import Decision, P300Selector
from gazebrowser.features.p300.rules.trial import Flash, Pace
from gazebrowser.features.p300.screens import SpellingScreen
from gazebrowser.screens.flash_notice import FlashNoticeScreen, after_flash_notice, flashes_are_allowed

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_WATCH_MS = 250
_MATRIX_SHARE = 0.34  # of the window's width, or of its height if it stands upright
_WIDEST_DEG = 17.0


class P300Input(InputMethod):
    """Feeds EEG to the P300 selector, and shows its matrix and hints."""

    selector_class: ClassVar[type[P300Selector]] = P300Selector

    def __init__(self, app: App) -> None:
        self.selector: P300Selector | None = None
        self.hints: list[Hint] = []
        self._app = app
        self._eeg = app.eeg
        self._presenter = app.part(FlashPresenter)
        self._models = app.part(P300Models)
        self._hinted: object = None
        self._bands: RegionMaps = ()
        self._errand = Errand()
        self.heard_sign = HeardSign(app)
        self._announced: tuple[Target, ...] = ()
        self._greeted = False
        self._browsing_at = time.time()
        self._room = app.window.bounds
        self._hinting = QTimer(app.window)
        self._hinting.setSingleShot(True)
        self._hinting.timeout.connect(self._place_hints)
        self._entry = lambda: calibration_button(app)
        self._timer = QTimer(app.window)
        self._timer.timeout.connect(self._watch)
        self._timer.start(_WATCH_MS)
        self._outside = app.part(OutsideDecoder)
        self._outside.scored.add(self._judge)
        self._eeg.waves.add(self._feed)
        self._presenter.ticked.add(self._present)
        self._presenter.cell_clicked.add(self._clicked)
        app.shell.entries["menu"].append(self._entry)

    def close(self) -> None:
        app = self._app
        for timer in (self._timer, self._hinting):
            timer.stop()
            timer.deleteLater()
        self._outside.scored.remove(self._judge)
        self._eeg.waves.remove(self._feed)
        self._eeg.rely_on("p300", ())
        self._presenter.ticked.remove(self._present)
        self._presenter.cell_clicked.remove(self._clicked)
        app.shell.entries["menu"].remove(self._entry)
        app.shell.notices.clear("p300")
        self._drop_selector()
        self.heard_sign.close()

    @property
    def shows_commands(self) -> bool:
        return self.selector is not None

    @property
    def is_choosing(self) -> bool:
        return self.selector is not None and self.selector.engaged

    @property
    def area(self) -> Rect:
        """The matrix's area in the window. It has no size while the matrix is on a second screen."""
        return self._split()[1]

    @property
    def _is_setting_up(self) -> bool:
        return self._app.screen.sets_up in ("p300", "flashes")

    def room_for_screens(self, window: Rect) -> Rect:
        self._room = window
        return window if self.selector is None else self._split()[0]

    def offer(self, scene: Scene) -> None:
        if self.selector is not None:
            app = self._app
            presenter = self._presenter
            grid = grid_area(presenter.room(self.area), app.shell.layout.look)
            degree = app.shell.layout.look.degree
            self.selector.size_deg = (grid.width / degree, grid.height / degree)
            drawn = (b.id for b in app.view.buttons if b.style != "hidden" and b.rect.area)
            self.selector.tile_ids = frozenset(() if presenter.second_screen else drawn)
            if app.screen.written_text and app.screen.name == "keyboard" and not scene.private:
                self._errand.note_writing(app.screen.written_text)
            self.selector.offer(
                self._errand.weigh(scene) if self.selector.layout.weighs_errands else scene, app.clock()
            )
            self._present(announce=False)

    def own_targets(self) -> tuple[Target, ...]:
        if self.selector is None or self._presenter.source is not self.selector:
            return ()
        scene = self._app.scene
        own = []
        for index, cell in enumerate(self.selector.matrix.cells):
            if cell is None:
                continue
            target = scene.find(cell.target.id)
            place = self._presenter.place_of(index)
            if target is not None and cell.hint:
                own.append(Target(f"cell:{target.id}", "confirm", cell.hint, place, stands_for=target.id))
            elif target is not None or cell.target.kind == "command":
                own.append(replace(target or cell.target, rect=place))
        return tuple(own)

    def paint(self, painter: QPainter, dirty: Rect) -> None:
        for hint in self.hints:
            if hint.reach.intersection(dirty):
                draw_hint(painter, hint, self._app.shell.layout.look)

    def _split(self) -> tuple[Rect, Rect]:
        """Returns the room for screens, and the room for the matrix."""
        room = self._room
        share = 0 if self._presenter.second_screen else _MATRIX_SHARE
        if room.height > room.width:
            return room.split_top(room.height - round(share * room.height))
        width = int(min(share * room.width, _WIDEST_DEG * self._app.display.px_per_deg))
        if self._app.settings.text("p300.place") == "left":
            return room.split_left(width)[::-1]
        return room.split_left(room.width - width)

    def _model_to_use(self) -> P300Model | None:
        app = self._app
        is_outside = self._outside.model is not None
        ready = (self._outside.is_connected if is_outside else self._eeg.channels) and flashes_are_allowed(
            app.shell
        )
        model = self._models.fitting()[0] if ready and not isinstance(app.screen, SpellingScreen) else None
        return model if is_outside else model and self._model_for_eeg(model)

    def _model_for_eeg(self, model: P300Model) -> P300Model | None:
        """Returns the model, or None while the EEG is not usable."""
        return model if self._eeg.usable else None

    def prepare(self) -> None:
        """Hands over between the selector and its fallback."""
        app = self._app
        model = self._model_to_use()
        pace = pace_of(app.settings)
        app.fallback.use(model is None)
        if self._needs_new_selector(model, pace):
            self._drop_selector()
            self.selector = self.selector_class(model, pace) if model else None
            if self.selector is not None:
                self.selector.decided.add(self._announce_decision)
            app.offer_anew()
        if self.selector is not None:
            self.selector.learner = self._models.learner

    def _announce_decision(self, decision: Decision) -> None:
        self._app.events.emit(decision.event, None, **decision.fields)

    def _needs_new_selector(self, model: P300Model | None, pace: Pace) -> bool:
        if self.selector is None:
            return model is not None
        return model is not self.selector.model or pace != self.selector.pace

    def _drop_selector(self) -> None:
        if self.selector is not None:
            self._presenter.dismiss(self.selector)
        self.selector = None
        self._hinted = None
        self.hints = []
        self.heard_sign.show(0.0)

    def _watch(self) -> None:
        """Keeps the model, the learning and the notices up to date."""
        app = self._app
        accepted = flashes_are_allowed(app.shell)
        if accepted or isinstance(app.screen, FlashNoticeScreen):
            self._models.prepare_simulation()
        model, reason = self._models.fitting()
        self._eeg.rely_on("p300", model.channels if model else self._eeg.channels)
        self._models.learn()
        if self._model_to_use() is not (self.selector and self.selector.model):
            app.shell.refresh()
        if not self._greeted and (model is None or not accepted or self._eeg.channels):
            self._greeted = True
            self._greet(model)
        self._check_after_long_absence()
        self._update_notice(model, reason, accepted)

    def _update_notice(self, model: P300Model | None, reason: str, accepted: bool) -> None:
        """Says why P300 is not in use or works badly, or clears that notice."""
        app = self._app
        learner = self.selector and self.selector.learner
        advice = tr("Choose Calibrate P300 in the menu.")
        if model is not None and self._eeg.live and not self._eeg.usable and not self._is_setting_up:
            stand_in = tr("The eye tracker or the mouse works meanwhile.")
            app.shell.notices.show_lasting("p300", f"{tr(MOST_ARE_BAD)} {stand_in}")
        elif learner and learner.gone_wrong and not self._is_setting_up:
            app.shell.notices.show_lasting("p300", f"{tr('Many choices went wrong.')} {advice}")
        elif self.selector is not None or self._is_setting_up:
            app.shell.notices.clear("p300")
        elif self._eeg.device is None and self._outside.model is None:
            app.shell.notices.show_lasting(
                "p300", tr("No EEG headset is chosen. The eye tracker or the mouse works meanwhile.")
            )
        elif not accepted and (model is not None or self._eeg.simulated):
            cause = tr("The warning about flashing light has not been accepted yet.")
            app.shell.notices.show_lasting("p300", f"{cause} {advice}")
        elif model is None:
            waiting = self._eeg.simulated and self._models.stored()[0] is None
            app.shell.notices.show_lasting("p300", reason if waiting else f"{reason} {advice}".strip())
        else:
            app.shell.notices.clear("p300")

    def _check_after_long_absence(self) -> None:
        """Checks the model when the person returns to a page after hours away."""
        app = self._app
        if self.selector is None or app.shell.stack or app.shell.paused:
            return
        away_s = time.time() - self._browsing_at
        self._browsing_at = time.time()
        if away_s > STALE_S and not self._eeg.simulated:
            check_if_stale(app)

    def _greet(self, model: P300Model | None) -> None:
        """Opens the notice, calibration or check that is still needed, unless the person asked for a page."""
        app = self._app
        if app.launch.url is not None or self._is_setting_up:
            return
        if self._eeg.simulated:
            after_flash_notice(app.shell, app.shell.refresh)
        elif model is None:
            calibrate(app)
        else:
            after_flash_notice(app.shell, lambda: check_if_stale(app))

    def _feed(self, chunk: SignalChunk) -> None:
        if (selector := self.selector) is not None:
            if selector.learner and self._app.events.withheld:
                selector.learner.drop_arriving()
            if self._eeg.bad_electrodes.keys() & set(selector.model.channels):
                selector.skip_learning()
            matrix = selector.matrix
            selection = selector.feed(chunk)
            if selection is not None or selector.matrix is not matrix:
                self._act(selection)

    def _judge(self, flash: Flash, score: float) -> None:
        if (selector := self.selector) is not None:
            self._act(selector.judge(flash, score, self._app.clock()))

    def _clicked(self, index: int) -> None:
        selector = self.selector
        if selector is not None and (cell := selector.matrix.cells[index]) is not None:
            selection = selector.pick(cell, self._app.clock())
            self._act(selection and replace(selection, method="mouse"))

    def _act(self, selection: Selection | None) -> None:
        app = self._app
        if selection is not None:
            chosen = selection.target
            offered = app.scene.offered(selection.target.id)
            if offered is not None and (not chosen.on_page or offered.meaning == chosen.meaning):
                self._errand.note_choice(offered)
                app.choose(replace(selection, target=offered))
            elif chosen.id == UNDO:
                app.undo(selection)
            else:
                app.shell.notices.show_briefly(tr("The page changed, so nothing was clicked."))
        self._present()

    def _present(self, announce: bool = True) -> None:
        app = self._app
        selector = self.selector
        if selector is None:
            return
        state = (selector.matrix, selector.scene, app.shell.layout.look, selector.shows_hints)
        changed = state != self._hinted
        self._hinted = state
        if changed:
            self._bands = region_maps(selector.matrix, selector.scene, selector.layout.has_bands)
        self._presenter.present(selector, self.area, self._caption(selector), bands=self._bands)
        self.heard_sign.show(selector.heard_share, is_flashing=selector.trial is not None)
        if not changed:
            return
        if self._wants_hints:
            self._hinting.start(0)  # after the flash that may be due now
        else:
            self._place_hints()
        announced = self._announced
        self._announced = self.own_targets()
        if announce and announced != self._announced:
            app.announce_scene()

    @property
    def _wants_hints(self) -> bool:
        selector = self.selector
        return bool(selector and selector.shows_hints and any(cell.hint for cell in selector.matrix.filled))

    def _place_hints(self) -> None:
        app = self._app
        selector = self.selector
        old = self.hints
        self.hints = []
        if selector and self._wants_hints:
            scene = selector.scene
            free_space = (
                free_space_of(app.picture_of_page(scene.page), scene.page)
                if scene.page
                else FreeSpace(scene.bounds)
            )
            self.hints = hints_of(
                selector.matrix, scene, app.shell.layout.look, free_space, selector.layout.has_bands
            )
        for hint in set(old) ^ set(self.hints):
            app.window.overlay.redraw(hint.reach)

    def _caption(self, selector: P300Selector) -> str:
        if selector.last is None:
            return (
                tr("Point at a cell.") if self._eeg.simulated else tr("Look at a cell and count its flashes.")
            )
        hint = selector.last.hint
        label = tr("Region") if selector.last.members and hint else selector.last.target.label
        name = f"{label} {hint}" if selector.last.members else f"{hint} {label}"
        return tr("Chosen: {name}", name=name.strip())
