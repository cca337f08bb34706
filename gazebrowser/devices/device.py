"""The one interface of all input devices."""

from __future__ import annotations

import logging
import threading
from collections.abc import Callable, Sequence
from typing import Generic, TypeVar

from gazebrowser.core.samples import Sample
from gazebrowser.core.wording import tr

S = TypeVar("S", bound=Sample)

_RETRY_S = 1.0
_log = logging.getLogger(__name__)


class DeviceError(Exception):
    """Says in plain words what is wrong and what to do about it. `for_experts` adds what `doctor` may say."""

    def __init__(self, advice: str, for_experts: str = "") -> None:
        super().__init__(advice)
        self.for_experts = for_experts


class Device(Generic[S]):
    """Delivers samples stamped with the LSL clock, from any thread. Starting never blocks or raises."""

    remark = ""  # what had to be assumed, such as which of several streams is meant
    source = ""  # under this name, a carer's names for the channels are kept
    is_steered = False  # the person sees where it points and moves it there, so it has no offset to learn
    silence = ""  # the notice while nothing arrives, if not the usual one; marked with `translatable`

    def __init__(self) -> None:
        self.fault = ""  # why nothing arrives, if that is known
        self.fault_for_experts = ""  # a library's own message, which no screen shows

    def start(self, deliver: Callable[[Sequence[S]], None]) -> None:
        raise NotImplementedError

    def stop(self) -> None:
        raise NotImplementedError

    def join(self, timeout_s: float) -> None:
        """Waits until a stopped device has let go."""


class AbsentDevice(Device[S]):
    """Stands for a device whose library is left out. It only says so."""

    def __init__(self, fault: str) -> None:
        super().__init__()
        self.fault = fault

    def start(self, deliver: Callable[[Sequence[S]], None]) -> None:
        pass

    def stop(self) -> None:
        pass


class ThreadedDevice(Device[S]):
    """Reads on a thread of its own, and connects again whenever `read` ends or fails."""

    def __init__(self) -> None:
        super().__init__()
        self.stopping = threading.Event()
        self._thread: threading.Thread | None = None

    def read(self, deliver: Callable[[Sequence[S]], None]) -> None:
        """Connects, and delivers until `stopping` is set or the device is lost."""
        raise NotImplementedError

    def start(self, deliver: Callable[[Sequence[S]], None]) -> None:
        self._thread = threading.Thread(
            target=self._run, args=(deliver,), name=type(self).__name__, daemon=True
        )
        self._thread.start()

    def stop(self) -> None:
        self.stopping.set()

    def join(self, timeout_s: float) -> None:
        if self._thread is not None:
            self._thread.join(timeout_s)

    def _run(self, deliver: Callable[[Sequence[S]], None]) -> None:
        while not self.stopping.is_set():
            try:
                self.read(deliver)
            except DeviceError as error:
                if self.fault != str(error):
                    _log.info("%s cannot be read", type(self).__name__, exc_info=True)
                self.fault = str(error)
                self.fault_for_experts = error.for_experts
            except Exception as error:  # a maker's library may raise anything
                if self.fault_for_experts != repr(error):
                    _log.warning("%s failed", type(self).__name__, exc_info=True)
                self.fault = tr("The device reported an error. Check its cable and its own program.")
                self.fault_for_experts = repr(error)
            self.stopping.wait(_RETRY_S)
