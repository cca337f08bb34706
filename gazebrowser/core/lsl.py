"""Gives `pylsl`, or a stand-in that finds no stream where liblsl cannot be loaded, as on Linux for Arm."""

from __future__ import annotations

import threading
import time
from types import ModuleType, SimpleNamespace
from typing import TYPE_CHECKING, Any, NoReturn, cast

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


class _Library:
    """Stands for `pylsl`, and loads it at its first use, since it brings NumPy with it."""

    def __init__(self) -> None:
        self.load_fault = ""
        self._module: Any = None
        self._configuration: str | None = None
        self._lock = threading.Lock()  # devices first use it on their own threads

    def __getattr__(self, name: str) -> object:
        return getattr(self._module or self.load(), name)

    def set_config_content(self, content: str) -> None:
        """Configures liblsl now if it is loaded, or else before anything can use it."""
        with self._lock:
            self._configuration = content
            if self._module is not None:
                self._module.set_config_content(content)

    def load(self) -> object:
        with self._lock:
            if self._module is None:
                module = self._import()
                if self._configuration is not None:
                    module.set_config_content(self._configuration)
                self._module = module
        return self._module

    def _import(self) -> ModuleType | SimpleNamespace:
        try:
            import pylsl as module
        except (ImportError, OSError, RuntimeError) as error:
            self.load_fault = " ".join(str(error).split())[:200]
            return _STAND_IN
        return cast("ModuleType", module)


_library = _Library()
if TYPE_CHECKING:
    import pylsl
else:
    pylsl = _library


def fault() -> str:
    """Returns why liblsl cannot be loaded, or nothing if it can."""
    _library.load()
    return _library.load_fault


def parts_left_out() -> list[Part]:
    """Returns the parts that this installation lacks. LSL may be one although `pylsl` is there."""
    return [part for part in PARTS if not part.is_installed or (part is LSL and fault())]


__all__ = ["fault", "parts_left_out", "pylsl"]
