"""Hears the switches on X11, from the server's raw input events, which know no focus and no auto-repeat."""

from __future__ import annotations

import logging
import select
import socket
import struct
import time
from contextlib import closing, suppress
from typing import Any

from Xlib import XK, X
from Xlib.display import Display
from Xlib.ext import ge, xinput

from gazebrowser.features.foreground.windowing.base import Orders, ThreadedWindowSystem
from gazebrowser.features.foreground.windowing.x11_grabs import Code, Grabs
from gazebrowser.features.foreground.windowing.x11_stack import activate, covering_windows

_KEYSYMS = {
    "space": ("space",),
    "enter": ("Return", "KP_Enter"),
    "tab": ("Tab",),
    "backspace": ("BackSpace",),
    "left": ("Left",),
    "right": ("Right",),
    "up": ("Up",),
    "down": ("Down",),
    "pageup": ("Prior",),
    "pagedown": ("Next",),
}
_BUTTONS = {"left": 1, "middle": 2, "right": 3}
_RAW_EVENT = struct.Struct("=HIIH")  # the device, the time, the key or button, and the physical device
_STACK_PAUSE_S = 0.05  # between two looks at the windows, while one is being dragged
_STACK_PERIOD_S = 2.0  # a change of shape sends us no event
_log = logging.getLogger(__name__)


class X11(ThreadedWindowSystem):
    """Has connections of its own to the X server, which only the listening thread uses."""

    def __init__(self) -> None:
        super().__init__()
        self._woken, self._waker = socket.socketpair()
        self._waker.setblocking(False)
        self._display: Any = None
        self._followed: Orders | None = None
        self._switch_of: dict[Code, str] = {}
        self._stack_changed = True

    def wake(self) -> None:
        with suppress(OSError):  # it is awake already, or has ended
            self._waker.send(b".")

    def _run(self) -> None:
        with self._woken, self._waker:
            super()._run()

    def listen(self) -> None:
        with closing(Display()) as display, closing(Display()) as grabbing_display:
            self._connect(display)
            grabs = Grabs(grabbing_display)
            looked_at = 0.0
            while not self._stopping.is_set():
                self._follow_orders()
                grabs.hold([code for code, switch in self._switch_of.items() if switch in self._withheld])
                if self._front_wanted.is_set():
                    self._front_wanted.clear()
                    activate(display, self.orders.window_id)
                pause_s = _STACK_PAUSE_S if self._stack_changed else _STACK_PERIOD_S
                if time.monotonic() - looked_at >= pause_s:
                    self._stack_changed = False
                    self.covering = covering_windows(display, self.orders)
                    looked_at = time.monotonic()
                self._wait([display, grabbing_display], pause_s)
                self._take_events()
                grabs.settle(self._is_withheld)

    def _connect(self, display: Any) -> None:
        self._display = display
        self._followed = None
        display.set_error_handler(lambda *_: None)  # a window may be gone
        root = display.screen().root
        root.change_attributes(event_mask=X.SubstructureNotifyMask)
        # From version 2.1 on, raw events also come while some program has grabbed the keyboard.
        opcode = display.display.get_extension_major(xinput.extname)
        xinput.XIQueryVersion(display=display.display, opcode=opcode, major_version=2, minor_version=2)
        keys = xinput.RawKeyPressMask | xinput.RawKeyReleaseMask
        buttons = xinput.RawButtonPressMask | xinput.RawButtonReleaseMask
        root.xinput_select_events([(xinput.AllMasterDevices, keys | buttons)])
        self._follow_orders()
        display.sync()
        self.hears_switches = True
        _log.info("The window system is being followed")

    def _follow_orders(self) -> None:
        orders = self.orders
        if orders is not self._followed:
            self._followed = orders
            self._stack_changed = True
            self._switch_of = {code: switch for switch in orders.switches for code in self._codes_of(switch)}
            self._release_all_but(orders.switches)

    def _codes_of(self, switch: str) -> list[Code]:
        kind, _, name = switch.partition(":")
        if kind == "mouse":
            return [Code(False, _BUTTONS[name])]
        names = _KEYSYMS.get(name, (name if len(name) == 1 else name.upper(),))
        keys = [key for one in names for key in self._display.keysym_to_keycodes(XK.string_to_keysym(one))]
        lowest_level = min((level for _, level in keys), default=0)  # digits need Shift on some keyboards
        return [Code(True, number) for number, level in keys if level == lowest_level]

    def _is_withheld(self, code: Code) -> bool:
        """A carer's key that came just before must be heard of first."""
        self._display.sync()
        self._take_events()
        return self._switch_of.get(code) in self._withheld

    def _wait(self, displays: list[Any], seconds: float) -> None:
        for display in displays:
            display.flush()
        if not any(display.pending_events() for display in displays):
            ready, _, _ = select.select([*displays, self._woken], [], [], seconds)
            if self._woken in ready:
                self._woken.recv(4096)

    def _take_events(self) -> None:
        for _ in range(self._display.pending_events()):
            event = self._display.next_event()
            if event.type == ge.GenericEventCode:
                self._take_raw(event)
            elif event.type == X.MappingNotify:
                self._display.refresh_keyboard_mapping(event)
                self._followed = None
            else:
                self._stack_changed = True

    def _take_raw(self, event: Any) -> None:
        _, _, number, device = _RAW_EVENT.unpack_from(event.data)
        is_key = event.evtype in (xinput.RawKeyPress, xinput.RawKeyRelease)
        down = event.evtype in (xinput.RawKeyPress, xinput.RawButtonPress)
        switch = self._switch_of.get(Code(is_key, number))
        if switch is not None:
            self._report_switch(switch, down, device)
        elif down:
            self._report_other(is_key, device)
