"""Windows' power requests. Unlike wakepy's SetThreadExecutionState, they also hold off the screen saver and the lock."""

from __future__ import annotations

import ctypes
import time
from typing import Any

_DISPLAY_REQUIRED = 0
_SYSTEM_REQUIRED = 1
_SIMPLE_STRING = 1
_INVALID_HANDLE = ctypes.c_void_p(-1).value
_RENEWED_S = 10.0


class _Reason(ctypes.Structure):
    """REASON_CONTEXT. `powercfg /requests` shows the text."""

    _fields_ = (
        ("version", ctypes.c_uint32),
        ("flags", ctypes.c_uint32),
        ("text", ctypes.c_wchar_p),
        ("rest_of_the_union", ctypes.c_void_p * 2),
    )


class PowerRequest:
    """A request to keep the display and the system on.

    Windows ends a request when someone puts the computer to sleep, so it is renewed from time to time.
    """

    def __init__(self, kernel32: Any) -> None:
        self._kernel32 = kernel32
        kernel32.PowerCreateRequest.restype = ctypes.c_void_p
        self._handle: ctypes.c_void_p | None = None
        self._made_at = 0.0

    def keep_up(self) -> None:
        """Makes the request, or renews it when that is due."""
        if self._handle is None or time.monotonic() - self._made_at > _RENEWED_S:
            self._renew()

    def close(self) -> None:
        if self._handle is not None:
            self._kernel32.CloseHandle(self._handle)
        self._handle = None

    def _renew(self) -> None:
        reason = _Reason(0, _SIMPLE_STRING, "GazeBrowser is someone's voice")
        handle = ctypes.c_void_p(self._kernel32.PowerCreateRequest(ctypes.byref(reason)))
        if handle.value == _INVALID_HANDLE:
            return
        for kind in (_DISPLAY_REQUIRED, _SYSTEM_REQUIRED):
            self._kernel32.PowerSetRequest(handle, kind)
        self.close()
        self._handle = handle
        self._made_at = time.monotonic()
