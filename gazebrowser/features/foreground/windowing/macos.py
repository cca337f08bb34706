"""Hears the switches on macOS, by asking Quartz for the state of their keys."""

from __future__ import annotations

import ctypes
import time

from gazebrowser.features.foreground.windowing.base import ThreadedWindowSystem

_LIBRARY = "/System/Library/Frameworks/CoreGraphics.framework/CoreGraphics"
_POLL_S = 0.008
_POLL_WITH_NO_SWITCH_S = 0.03
_WHOLE_SESSION = 0  # kCGEventSourceStateCombinedSessionState
_BUTTON_CODES = {"mouse:left": 0, "mouse:right": 1, "mouse:middle": 2}
# Quartz numbers keys by their place. The letters are those of a US keyboard.
_SIGNS_BY_CODE = "asdfhgzxcv.bqweryt123465.97.80.ou.ip.lj.k....nm"
_FUNCTION_KEY_CODES = (122, 120, 99, 118, 96, 97, 98, 100, 101, 109, 103, 111)
_KEY_CODES = {
    "key:enter": 36,
    "key:tab": 48,
    "key:space": 49,
    "key:backspace": 51,
    "key:pageup": 116,
    "key:pagedown": 121,
    "key:left": 123,
    "key:right": 124,
    "key:down": 125,
    "key:up": 126,
    **{f"key:{sign}": code for code, sign in enumerate(_SIGNS_BY_CODE) if sign != "."},
    **{f"key:f{number}": code for number, code in enumerate(_FUNCTION_KEY_CODES, 1)},
}
_ALL_KEY_CODES = range(128)


class MacOs(ThreadedWindowSystem):
    """Keys are heard only once a carer has allowed Input Monitoring. We never ask, since that opens a dialog."""

    def listen(self) -> None:
        quartz = ctypes.PyDLL(_LIBRARY)  # these calls never wait, so they keep Python's lock
        for name in ("CGPreflightListenEventAccess", "CGEventSourceKeyState", "CGEventSourceButtonState"):
            getattr(quartz, name).restype = ctypes.c_bool
        self.hears_switches = quartz.CGPreflightListenEventAccess()
        key_codes = _ALL_KEY_CODES if self.hears_switches else ()
        name_of_key = {code: name for name, code in _KEY_CODES.items()}
        before: set[str] = set()
        while not self._stopping.is_set():
            keys = (code for code in key_codes if quartz.CGEventSourceKeyState(_WHOLE_SESSION, code))
            down = {name_of_key.get(code, f"key:#{code}") for code in keys}
            for name, code in _BUTTON_CODES.items():
                if quartz.CGEventSourceButtonState(_WHOLE_SESSION, code):
                    down.add(name)
            switches = self.orders.switches
            for name in down - before - switches:
                self._report_other(is_key=name.startswith("key:"))
            for switch in switches:
                self._report_switch(switch, switch in down)
            self._release_all_but(switches)
            before = down
            time.sleep(_POLL_S if switches else _POLL_WITH_NO_SWITCH_S)
