"""Hears the switches on Windows, by asking for the state of their keys.

A keyboard hook would need Python's lock for every key of every program, and Windows drops a hook that is slow.
"""

from __future__ import annotations

import ctypes
import math
import sys
import time
from ctypes import wintypes

from gazebrowser.core.geometry import Rect
from gazebrowser.features.foreground.windowing.base import (
    WHOLE_WINDOW,
    CoveringWindow,
    ThreadedWindowSystem,
    part_covered,
)

assert sys.platform == "win32"

_POLL_S = 0.008
_POLL_WITH_NO_SWITCH_S = 0.03
_HOT_KEY_DOWN_S = 0.08  # the polled state may lag behind a hot key
_STACK_PERIOD_S = 0.2
_MOST_WINDOWS = 2000  # the order may change while it is being walked
_KEY_CODES = {
    "key:backspace": 0x08,
    "key:tab": 0x09,
    "key:enter": 0x0D,
    "key:space": 0x20,
    "key:pageup": 0x21,
    "key:pagedown": 0x22,
    "key:left": 0x25,
    "key:up": 0x26,
    "key:right": 0x27,
    "key:down": 0x28,
    **{f"key:{sign}": ord(sign.upper()) for sign in "abcdefghijklmnopqrstuvwxyz0123456789"},
    **{f"key:f{number}": 0x6F + number for number in range(1, 13)},
}
_BUTTON_CODES = (1, 2, 4, 5, 6)
_ALL_CODES = range(1, 0xF0)  # the codes above these belong to input methods, which leave them down
_IS_DOWN = 0x8000
_SM_SWAPBUTTON = 23
_WM_HOTKEY = 0x312
_MOD_NOREPEAT = 0x4000
_PM_REMOVE = 1
_MOUSEEVENTF_MOVE = 1
_GW_HWNDPREV = 3
_GWL_EXSTYLE = -20
_WS_EX_TOPMOST = 0x8
_WS_EX_TRANSPARENT = 0x20
_DWMWA_EXTENDED_FRAME_BOUNDS = 9
_DWMWA_CLOAKED = 14
_SW_RESTORE = 9
_HWND_TOPMOST = -1
_HWND_NOTOPMOST = -2
_SWP_ORDER_ONLY = 0x4003  # SWP_NOSIZE, SWP_NOMOVE and SWP_ASYNCWINDOWPOS


class Windows(ThreadedWindowSystem):
    """Polls the switches. A withheld key is registered as a hot key, which no other program then gets."""

    def __init__(self) -> None:
        super().__init__()
        self._user32 = ctypes.WinDLL("user32")
        self._user32.GetWindow.restype = wintypes.HWND
        self._dwmapi = ctypes.WinDLL("dwmapi")
        # This call never waits. Giving up Python's lock for it would cost far more than the call.
        self._key_state = ctypes.PyDLL("user32").GetAsyncKeyState
        self._hot_keys: dict[int, str] = {}
        self._hot_key_at: dict[int, float] = {}
        self._others_down: set[int] = set()

    def listen(self) -> None:
        self.hears_switches = True
        looked_at = 0.0
        try:
            while not self._stopping.is_set():
                self._take_hot_keys()
                self._poll_input()
                self._register_hot_keys(self._withheld)
                if self._front_wanted.is_set():
                    self._front_wanted.clear()
                    self._activate()
                if time.monotonic() - looked_at > _STACK_PERIOD_S:
                    self.covering = self._covering_windows()
                    looked_at = time.monotonic()
                time.sleep(_POLL_S if self.orders.switches else _POLL_WITH_NO_SWITCH_S)
        finally:
            self._register_hot_keys(frozenset())

    def _code_of(self, switch: str) -> int:
        swapped = self._user32.GetSystemMetrics(_SM_SWAPBUTTON)
        buttons = {"mouse:left": 2 if swapped else 1, "mouse:right": 1 if swapped else 2, "mouse:middle": 4}
        return buttons.get(switch) or _KEY_CODES[switch]

    def _take_hot_keys(self) -> None:
        """A press that falls between two polls still comes as a hot key."""
        message = wintypes.MSG()
        while self._user32.PeekMessageW(ctypes.byref(message), None, 0, 0, _PM_REMOVE):
            if message.message == _WM_HOTKEY and message.wParam in self._hot_keys:
                self._hot_key_at[message.wParam] = time.monotonic()

    def _poll_input(self) -> None:
        switches = self.orders.switches
        switch_of_code = {self._code_of(switch): switch for switch in switches}
        down = {code for code in _ALL_CODES if self._key_state(code) & _IS_DOWN}
        others_down = down - switch_of_code.keys()
        for code in others_down - self._others_down:
            self._report_other(is_key=code not in _BUTTON_CODES)
        self._others_down = others_down
        for code, switch in switch_of_code.items():
            just_pressed = time.monotonic() - self._hot_key_at.get(code, -math.inf) < _HOT_KEY_DOWN_S
            self._report_switch(switch, code in down or just_pressed)
        self._release_all_but(switches)

    def _register_hot_keys(self, switches: frozenset[str]) -> None:
        wanted = {_KEY_CODES[switch]: switch for switch in switches if switch in _KEY_CODES}
        for code in self._hot_keys.keys() - wanted.keys():
            self._user32.UnregisterHotKey(None, code)
        for code in wanted.keys() - self._hot_keys.keys():
            self._user32.RegisterHotKey(None, code, _MOD_NOREPEAT, code)
        self._hot_keys = wanted

    def _activate(self) -> None:
        """Windows may refuse a program the focus, but not a moment on top.

        It gives the focus to the program that made the last input, so the pointer is moved by nothing first.
        """
        window = wintypes.HWND(self.orders.window_id)
        if self._user32.IsIconic(window):
            self._user32.ShowWindowAsync(window, _SW_RESTORE)
        self._user32.mouse_event(_MOUSEEVENTF_MOVE, 0, 0, 0, None)
        for layer in (_HWND_TOPMOST, _HWND_NOTOPMOST):
            self._user32.SetWindowPos(window, wintypes.HWND(layer), 0, 0, 0, 0, _SWP_ORDER_ONLY)
        self._user32.SetForegroundWindow(window)

    def _covering_windows(self) -> tuple[CoveringWindow, ...]:
        user32 = self._user32
        orders = self.orders
        window = wintypes.HWND(orders.window_id)
        if user32.IsIconic(window) or self._is_cloaked(window):
            return (CoveringWindow(WHOLE_WINDOW, can_be_passed=True),)
        inside = wintypes.RECT()
        origin = wintypes.POINT()
        user32.GetClientRect(window, ctypes.byref(inside))
        user32.ClientToScreen(window, ctypes.byref(origin))
        ours = Rect(origin.x, origin.y, inside.right, inside.bottom)
        found = []
        for _ in range(_MOST_WINDOWS):
            window = wintypes.HWND(user32.GetWindow(window, _GW_HWNDPREV))
            if not window.value:
                break
            if window.value in orders.own_window_ids or not user32.IsWindowVisible(window):
                continue
            style = user32.GetWindowLongW(window, _GWL_EXSTYLE)
            # A see-through overlay, such as a tracker's gaze trace, lets clicks pass.
            if style & _WS_EX_TRANSPARENT or self._is_cloaked(window):
                continue
            if part := part_covered(ours, self._place_of(window)):
                found.append(CoveringWindow(part, can_be_passed=not style & _WS_EX_TOPMOST))
        return tuple(found)

    def _is_cloaked(self, window: wintypes.HWND) -> bool:
        """Whether it is on another desktop, or is an app that Windows keeps ready unseen."""
        cloaked = wintypes.DWORD()
        self._dwmapi.DwmGetWindowAttribute(
            window, _DWMWA_CLOAKED, ctypes.byref(cloaked), ctypes.sizeof(cloaked)
        )
        return bool(cloaked.value)

    def _place_of(self, window: wintypes.HWND) -> Rect:
        """Returns a window's rectangle, without the invisible border around it."""
        place = wintypes.RECT()
        failed = self._dwmapi.DwmGetWindowAttribute(
            window, _DWMWA_EXTENDED_FRAME_BOUNDS, ctypes.byref(place), ctypes.sizeof(place)
        )
        if failed:
            self._user32.GetWindowRect(window, ctypes.byref(place))
        return Rect(place.left, place.top, place.right - place.left, place.bottom - place.top)
