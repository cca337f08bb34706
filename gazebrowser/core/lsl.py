"""Gives `pylsl`, or a stand-in that finds no stream where liblsl cannot be loaded, as on Linux for Arm."""

from __future__ import annotations

import time
from types import SimpleNamespace
from typing import TYPE_CHECKING, Any, NoReturn

from gazebrowser.core.errors import InputError
from gazebrowser.core.parts import LSL, PARTS, Part


def _refuse(*_arguments: object, **_options: object) -> NoReturn:
    raise InputError(LSL.notice)


def _find_nothing(wait_time: float = 1.0) -> list[Any]:
    time.sleep(wait_time)
    return []


_STAND_IN = SimpleNamespace(
    local_clock=time.perf_counter,
    set_config_content=lambda _content: None,
    resolve_streams=_find_nothing,
    ContinuousResolver=lambda **_options: SimpleNamespace(results=list),
    StreamInfo=_refuse,
    StreamInlet=_refuse,
    StreamOutlet=_refuse,
    util=SimpleNamespace(LostError=ConnectionError, TimeoutError=TimeoutError),
)
fault = ""  # why liblsl is not there, for `doctor`
if TYPE_CHECKING:
    import pylsl
else:
    try:
        import pylsl
    except (ImportError, OSError, RuntimeError) as error:
        pylsl = _STAND_IN
        fault = " ".join(str(error).split())[:200]


def parts_left_out() -> list[Part]:
    """Returns the parts that this installation lacks. LSL may be one although `pylsl` is there."""
    return [part for part in PARTS if not part.is_installed or (part is LSL and fault)]


__all__ = ["fault", "parts_left_out", "pylsl"]
