"""Wires the window, the screens, the input method and the features together."""

from __future__ import annotations

import gc
import logging
import math
from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any, TypeVar

from PyQt6 import sip
from PyQt6.QtCore import QTimer
from PyQt6.QtGui import QColor, QImage, QPainter

from gazebrowser.app.background import Background
from gazebrowser.app.cover import Cover
from gazebrowser.app.declared.general import usable_percent
from gazebrowser.app.display import Display
from gazebrowser.app.dwell import DwellFallback
from gazebrowser.app.gaze import Gaze
from gazebrowser.app.input_method import InputMethod
from gazebrowser.app.keys import take_key
from gazebrowser.app.language import use_language
from gazebrowser.app.launch import Launch
from gazebrowser.app.signals import Bio, Eeg
from gazebrowser.app.undo import UndoHistory
from gazebrowser.app.window import Window
from gazebrowser.core.addresses import built_in_name
from gazebrowser.core.clock import Clock
from gazebrowser.core.declarations import load
from gazebrowser.core.events import Events
from gazebrowser.core.geometry import Point, Rect
from gazebrowser.core.hook import Hook
from gazebrowser.core.languages import languages
from gazebrowser.core.scene import HELP, Gesture, Scene, Selection, Target
from gazebrowser.overlays.look import Look, qrect
from gazebrowser.overlays.scrolling import ScrollSign, draw_scroll_sign, scroll_signs
from gazebrowser.profile.person import Profile
from gazebrowser.recording.lsl_network import limit_reach
from gazebrowser.screens.browsing.page import PageScreen
from gazebrowser.screens.browsing.start import StartScreen
from gazebrowser.screens.browsing.trouble import TroubleScreen
from gazebrowser.screens.drawing import draw_view
from gazebrowser.screens.layout import Layout
from gazebrowser.screens.paused import PausedScreen
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.view import Button, View
from gazebrowser.web.browser import Browser

_BRIEF_NOTICE_MS = 6000
_LATE_CLICK_S = 0.6  # a click this soon after a dwell on the same button is ignored
_Part = TypeVar("_Part")
_log = logging.getLogger(__name__)


class App:
    """What features plug into: the window, the open screens, the sources and the input method.

    It composes the top screen into a Scene, offers that to the input method, and acts on what is chosen.
    """

    def __init__(
        self,
        launch: Launch,
        profile: Profile,
        clock: Clock,
        features: Iterable[Callable[[App], object]],
    ) -> None:
        self.launch = launch
        self.profile = profile
        self.settings = profile.settings
        self.clock = clock
        self.declared = profile.settings.declared
        self._create_hooks()
        limit_reach(self.settings.text("lsl.reach"))
        use_language(self.settings.text("language"))
        self._create_window()
        self._create_screens()
        self._create_services()
        for install in features:
            install(self)
        self._method = self.settings.input_method
        self.input: InputMethod = load(self._method.code)(self)
        self._connect()

    def _create_hooks(self) -> None:
        self.chosen: Hook[[Selection]] = Hook()  # called before the selection is acted on
        self.shown: Hook[[Scene]] = Hook()  # a new Scene is on offer
        self.started: Hook[[]] = Hook()
        self.undone: Hook[[]] = Hook()  # the person chose Undo
        self.looked_at: Hook[[Target | None]] = Hook()  # what a dwell is on, or would offer first
        self.painted_over: Hook[[QPainter]] = Hook()  # for what a feature draws over the page
        self.carer_pressed_key: Hook[[]] = Hook()  # a key that is not a switch was pressed in our window
        self.closing: Hook[[]] = Hook()

    def _create_window(self) -> None:
        """Creates the window, the browser in it, and the shell through which screens reach them."""
        self.events = Events(self.clock)
        self.window = Window()
        self.browser = Browser(self.window, self.profile, self.events)
        self.display = Display.of(self.window, self.settings)
        layout = self._layout(self.window.bounds, panels=True)
        self.shell = Shell(self.profile, self.browser, self.events, self.clock, layout)

    def _create_screens(self) -> None:
        """Creates the screens that always exist, and the record of what is drawn and offered."""
        self.view = View()
        self.scene = Scene("", (), self.window.bounds)
        self._page_screen = PageScreen(self.shell)
        self._start_screen = StartScreen(self.shell)
        self._trouble_screen = TroubleScreen(self.shell)
        self._paused_screen = PausedScreen(self.shell)
        self._drawn_appearance: object = None
        self._drawn_brightness = 100.0
        self._scroll_signs = frozenset[ScrollSign]()
        self._last_selection: Selection | None = None
        self._refresh_timer = QTimer(self.window)
        self._notice_timer = QTimer(self.window)
        self._minute_timer = QTimer(self.window)

    def _create_services(self) -> None:
        """Opens the devices, and creates the helpers that features and input methods share."""
        self._parts: dict[object, Any] = {}
        self.cover = Cover()
        self.gaze = Gaze(self)
        self.eeg = Eeg(self)
        self.bio = Bio(self)
        self.background = Background(self)
        self.fallback = DwellFallback(self)
        self.undo_history = UndoHistory(self)
        self.chosen.add(self.undo_history.note)

    def start(self) -> None:
        """Shows the window, restores the tabs, and opens the address that was asked for."""
        url = self.launch.url
        screen_first = url is not None and built_in_name(url) in self.shell.addresses
        self.window.appear(self.launch.windowed, self.settings.text("screen.name"))
        self._reshape()
        self.browser.restore(None if screen_first else url, resume=not self.launch.safe)
        if url is not None and screen_first:
            self.shell.visit(url)
        self.refresh()
        gc.freeze()  # a full collection would walk all that is loaded, and stall the window for 50 ms
        self.started()

    def close(self) -> None:
        self.shell.home()
        self.input.close()
        self.fallback.close()
        self.gaze.close()
        self.closing()
        self.shell.refresh.remove(self._refresh_soon)
        self._refresh_timer.stop()
        self._minute_timer.stop()
        self.window.hide()
        self.browser.shut_down()
        sip.delete(self.window)
        self.profile.close()
        gc.unfreeze()

    def part(self, make: Callable[[App], _Part]) -> _Part:
        """Returns the app's one instance of a controller that features share. Making one opens no device."""
        if make not in self._parts:
            self._parts[make] = make(self)
        made: _Part = self._parts[make]
        return made

    @property
    def usable(self) -> Rect:
        """The part of the window where the person can look. All that must be chosen lies in it."""
        x, y, width, height = usable_percent(self.settings.text("screen.usable"))
        window = self.window.bounds
        across = window.width / 100
        down = window.height / 100
        left = math.ceil(x * across)
        top = math.ceil(y * down)
        return Rect(left, top, int((x + width) * across) - left, int((y + height) * down) - top)

    @property
    def screen(self) -> Screen:
        """The screen on top: the pause, the last one opened, or else the one that fits the current tab."""
        shell = self.shell
        tab = self.browser.current
        if shell.paused:
            return shell.rest_screen or self._paused_screen
        if shell.stack:
            return shell.stack[-1]
        if tab.trouble:
            return self._trouble_screen
        return self._start_screen if tab.at_start else self._page_screen

    @property
    def chooser(self) -> InputMethod:
        """What chooses now: the input method, or dwell while that stands in for it."""
        return self.fallback.dwell or self.input

    def picture_of_page(self, area: Rect) -> QImage:
        """Returns what a part of the Scene's page shows, without the input method's marks."""
        widget = self.window.canvas if self.view.has_own_page else self.browser.current.content.view
        return widget.grab(qrect(area).toRect().translated(-widget.pos())).toImage()

    def undo(self, selection: Selection) -> None:
        """Acts on an input method's own Undo."""
        self.events.emit("selection", selection.time, target=selection.target.id, method=selection.method)
        self.undo_history.undo(selection)

    def choose(self, selection: Selection) -> None:
        """Acts on a selection from any input method, unless its target is gone or covered."""
        if self._refresh_timer.isActive() and not selection.continued:
            self.refresh()  # judge it by what is on offer now
        target = selection.target
        button = self._button_for(target)
        page_is_open = self.scene.page is not None and not self.shell.paused
        if button is None and not (target.on_page and page_is_open):
            return
        if self._is_covered(selection):
            _log.info("A selection was refused, since another window covers it")
            return
        if not selection.continued:
            self._announce_selection(selection)
        self._carry_out(selection, button)
        if selection.held_s is None:
            self.refresh()

    def _button_for(self, target: Target) -> Button | None:
        """Returns the target's enabled button. Call for help is found even where no screen shows it."""
        for button in self.view.buttons:
            if button.id == target.id and button.enabled:
                return button
        if target.id == HELP and self.shell.call_for_help:
            return self.shell.call_for_help()
        return None

    def _announce_selection(self, selection: Selection) -> None:
        """Tells streams, recordings and features of a selection, before it is carried out."""
        through = {"through": selection.through.id} if selection.through else {}
        self.events.emit(
            "selection", selection.time, target=selection.target.id, method=selection.method, **through
        )
        self._last_selection = selection
        self.shell.chosen_at = self.clock()
        if selection.method == "mouse":
            self.shell.clicked_at = self.shell.chosen_at
        self.chosen(selection)

    def _carry_out(self, selection: Selection, button: Button | None) -> None:
        if button is None:
            self.screen.choose_on_page(selection)
        elif button.steer is not None:
            button.steer(selection)
        elif button.action is not None:
            button.action()

    def refresh(self) -> None:
        """Composes the present screen now. `shell.refresh()` asks for that soon."""
        self._refresh_timer.stop()
        if self._method != self.settings.input_method:
            self._switch_input_method()
        self.input.prepare()
        layout = self._layout_beside_input()
        screen = self.screen
        layout = replace(layout, warns=self._shows_warning(screen))
        self.shell.layout = layout
        old_view = self.view
        self._compose_view(screen, layout)
        # Any open screen counts, so that a pause in the middle of a password keeps it secret too.
        private = any(one.private for one in self.shell.stack)
        self.events.withheld = private
        self._place_page(layout)
        self._repaint_changes(layout, old_view)
        self._follow_the_clock()
        scene = self._scene_of(screen, layout, private)
        if scene != self.scene or old_view.landmarks != self.view.landmarks:
            self._offer(scene, layout)

    def _switch_input_method(self) -> None:
        """Replaces the input method with the one that the settings now name."""
        self.input.close()
        self.fallback.close()
        self.undo_history.clear()
        self._method = self.settings.input_method
        self.input = load(self._method.code)(self)
        self.offer_anew()

    def _shows_warning(self, screen: Screen) -> bool:
        has_warning = self.shell.notices.warning is not None
        return has_warning and (screen.shows_warning or screen is self._start_screen)

    def _compose_view(self, screen: Screen, layout: Layout) -> None:
        self.view = screen.compose()
        self.input.arrange(self.view)
        if layout.look.right_to_left:
            self.view.mirror_arrows()
        if not (layout.panels or self.view.panels):
            self.view.give_up_places()

    def _place_page(self, layout: Layout) -> None:
        """Positions the web view, and opens the hole in the canvas through which it shows."""
        usual_hole = layout.page if self.view.shows_page else None
        hole, page = self.view.peephole or (usual_hole, layout.page)
        self.browser.place(page, layout.page_scale)
        self.window.leave_hole(hole)

    def _repaint_changes(self, layout: Layout, old_view: View) -> None:
        """Repaints only what has changed: the dimming, the whole canvas, or just the bar and the gauges."""
        notices = self.shell.notices
        appearance = (self.view.appearance(), layout, notices.warning, notices.alarming)
        if self._brightness_percent != self._drawn_brightness:
            self._drawn_brightness = self._brightness_percent
            self.window.overlay.update()
        if appearance != self._drawn_appearance:
            self._drawn_appearance = appearance
            self.window.canvas.update()
            return
        if self.view.heading() != old_view.heading():
            self._redraw_bar()
        if self.view.gauges != old_view.gauges:
            for gauge in (*old_view.gauges, *self.view.gauges):
                self.window.canvas.redraw(gauge.rect)

    def _follow_the_clock(self) -> None:
        """Asks for a refresh as the next minute begins, if the screen has a gauge that may show the time."""
        if self.view.gauges:
            self._minute_timer.start(1000 * (61 - self.shell.wall_time().second))
        else:
            self._minute_timer.stop()

    def _scene_of(self, screen: Screen, layout: Layout, private: bool) -> Scene:
        """Returns the Scene of the present view, with Call for help where that is possible."""
        scene = self.view.scene(screen.name, layout.bounds, layout.page, private)
        call = self.shell.call_for_help() if self.shell.call_for_help else None
        if call is not None and call.enabled:
            return replace(scene, help=scene.find(HELP) or call.target())
        return scene

    def _offer(self, scene: Scene, layout: Layout) -> None:
        """Hands a new Scene to the input method, to streams and recordings, and to the features."""
        self.scene = scene
        self._show_scroll_signs(scroll_signs(scene, layout.look) if layout.panels else frozenset())
        self.fallback.offer(scene)
        self.input.offer(scene)
        self.announce_scene()
        self.shown(scene)

    def offer_anew(self) -> None:
        """Makes the next refresh offer and announce the Scene, even if it has not changed."""
        self.scene = Scene("", (), self.window.bounds)
        self.window.overlay.update()

    def announce_scene(self, **more: object) -> None:
        """Sends the Scene, with the input method's own targets, to streams and recordings."""
        if self.events.on_event:
            own = {target.id: target for target in self.chooser.own_targets()}
            placed = [own.pop(target.id, target) for target in self.scene.targets]
            offered = (*placed, *own.values(), *self.view.landmarks)
            targets = [t.to_json(self.display.to_screen) for t in offered if t.gesture is not Gesture.FOLLOW]
            self.events.emit("scene", None, screen=self.scene.screen, targets=targets, **more)

    def _is_by_own_signal(self, selection: Selection) -> bool:
        """Whether the selection came from the person's own device, and not from a mouse or a stand-in."""
        if selection.method == "dwell":
            return self._method.dwells and not self.gaze.standing_in
        return selection.method != "mouse" and not self.input.has_stand_in

    def _is_covered(self, selection: Selection) -> bool:
        """Whether the person could not see what was chosen. The call for help always passes."""
        target = selection.target
        if not self.cover.covered or target.id == HELP or selection.method == "mouse":
            return False
        if selection.held_s is not None:  # a scrolling edge acts only under the eyes
            return False
        own = [one for one in self.chooser.own_targets() if target.id in (one.id, one.stands_for)]
        shown = [one for one in (target, selection.through, *own) if one is not None and one.rect.area]
        return any(self.cover.hides(one.rect.centre) for one in shown)

    def _connect(self) -> None:
        window = self.window
        notices = self.shell.notices
        for timer, slot in (
            (self._refresh_timer, self.refresh),
            (self._minute_timer, self.refresh),
            (self._notice_timer, notices.expire),
        ):
            timer.setSingleShot(True)
            timer.timeout.connect(slot)
        self.shell.refresh.add(self._refresh_soon)
        self.shell.is_by_own_signal = self._is_by_own_signal
        self.browser.changed.add(self.shell.refresh)
        self.browser.takes_hover = lambda: self.gaze.feed is not None or not self._method.needs_gaze
        self.browser.key_taken = lambda event: take_key(self, event)
        window.key_taken = self.browser.key_taken
        self.settings.changed.add(self._setting_changed)
        notices.changed.add(self._redraw_bar)
        notices.shown_briefly.add(lambda: self._notice_timer.start(_BRIEF_NOTICE_MS))
        window.reshaped.add(self._reshape)
        window.close_asked.add(self.shell.quit)
        window.canvas.paint = self._paint
        window.canvas.clicked.add(self._clicked)
        window.overlay.paint = self._paint_overlay

    def _layout_beside_input(self) -> Layout:
        room = self.input.room_for_screens(self.usable)
        return self._layout(room, not self.input.shows_commands, self._own_theme)

    @property
    def _own_theme(self) -> str:
        """The theme that a Rest screen asks for, if any. A call for help always lights the screen."""
        screen = self.shell.rest_screen
        return screen.theme if screen and not self.shell.notices.alarming else ""

    def _layout(self, bounds: Rect, panels: bool, theme: str = "") -> Layout:
        settings = self.settings
        text_scale = settings.number("look.text_percent") / 100
        right_to_left = languages()[settings.text("language")].right_to_left
        # On a small screen the buttons cannot reach their size, and text shrinks with them.
        wide = panels and bounds.width > bounds.height
        degree = min(self.display.px_per_deg, bounds.height / 17, bounds.width / (26 if wide else 20))
        return Layout(
            bounds,
            Look(theme or settings.text("look.theme"), degree, text_scale, right_to_left),
            settings.number("look.target_deg"),
            panels=panels,
            swapped=settings.text("screen.rail") == "left",
            px_per_deg=self.display.px_per_deg,
        )

    def _refresh_soon(self) -> None:
        if not self._refresh_timer.isActive():
            self._refresh_timer.start(0)

    def _reshape(self) -> None:
        self.display = Display.of(self.window, self.settings)
        self.shell.layout = self._layout_beside_input()
        self.browser.place(self.shell.layout.page, self.shell.layout.page_scale)
        self.offer_anew()  # its place on the screen has changed
        self.shell.refresh()

    def _setting_changed(self, key: str) -> None:
        if key == "language":
            use_language(self.settings.text(key))
            self.browser.web.use_language(self.settings.text(key))
        elif key == "screen.name":
            self.window.appear(self.launch.windowed, self.settings.text(key))
        elif key in ("devices.gaze", "devices.eye"):
            self.gaze.reopen()
        self._reshape()

    def _redraw_bar(self) -> None:
        self.window.canvas.redraw(self.window.bounds._replace(height=self.shell.layout.bar.bottom))

    def _paint(self, painter: QPainter, dirty: Rect) -> None:
        draw_view(painter, self.view, self.shell.layout, self.shell.notices, dirty)

    def _paint_overlay(self, painter: QPainter, dirty: Rect) -> None:
        for sign in self._scroll_signs:
            if sign.rect.intersection(dirty):
                draw_scroll_sign(painter, sign, self.shell.layout.look)
        self.painted_over(painter)  # first, since nothing may hide the head pointer's ring
        self.input.paint(painter, dirty)
        self.fallback.paint(painter, dirty)
        # Dim with a black veil, since a monitor's own backlight cannot be set on every system.
        brightness = self._brightness_percent
        if brightness < 100:
            painter.fillRect(qrect(dirty), QColor(0, 0, 0, round(2.55 * (100 - brightness))))

    @property
    def _brightness_percent(self) -> float:
        """The brightness to draw at. A call for help is never dimmed, and Night is dim already."""
        if self.shell.notices.alarming or self._own_theme:
            return 100
        return self.settings.number("screen.brightness_percent")

    def _show_scroll_signs(self, signs: frozenset[ScrollSign]) -> None:
        for sign in signs ^ self._scroll_signs:
            self.window.overlay.redraw(sign.rect)
        self._scroll_signs = signs

    def _clicked(self, point: Point) -> None:
        """Turns a real mouse click on the canvas into a selection."""
        last = self._last_selection
        dwelt = last and last.method == "dwell" and (last.through or last.target).rect.contains(point)
        if last and dwelt and self.clock() - last.time < _LATE_CLICK_S:
            return  # it was meant for the button that the resting pointer has just pressed
        own = {t.stands_for: t for t in self.chooser.own_targets() if t.stands_for}
        calls = (t for t in self.chooser.own_targets() if t.id == HELP)
        for target in (*self.scene.targets, *calls):
            if target.id in own:
                place = own[target.id].rect
            elif target.on_page:
                continue  # the page takes a real click itself
            else:
                place = target.rect
            is_clickable = target.gesture in (Gesture.PRESS, Gesture.AIM)
            if is_clickable and place.area and place.contains(point):
                self.choose(Selection(target, "mouse", self.clock(), point))
                return
