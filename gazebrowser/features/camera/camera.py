"""The window's side of the camera's process. The head pointer, the face switches and their screens share it."""

from __future__ import annotations

import base64
import json
import threading
from collections.abc import Callable
from contextlib import ExitStack

from gazebrowser.core import clock
from gazebrowser.core.child_process import ChildProcess, Ending, Worker
from gazebrowser.core.hook import Hook
from gazebrowser.core.parts import FACE_MODEL
from gazebrowser.core.wording import tr, translatable
from gazebrowser.devices.child_process import Message, read_message
from gazebrowser.features.camera.names import Trouble
from gazebrowser.features.camera.rules.sighting import Absence, Expression, Head, Sighting
from gazebrowser.profile.model_catalogue import FACE, OFFERS
from gazebrowser.profile.model_store import stored_model

_WORKER = Worker("_camera", read_message, one_thread=True)
_START_PATIENCE_S = 30
_PATIENCE_S = 6
_RETRY_S = 2.0
_LINGER_S = 1.0  # a change of the settings lets go of the camera and takes it again
ABSENT_S = 4.0  # without the face, before that is called a fault
_FAULTS: dict[Trouble | Absence, str] = {
    "starting": translatable("The camera is starting."),
    "no_model": translatable(
        "The face model is not on this computer yet. Download it under Settings, Devices, Camera."
    ),
    "no_runtime": translatable(
        "The face model cannot run on this computer, since the library LiteRT is missing."
    ),
    "missing": translatable("No camera was found. Plug it in, or turn it on with the laptop's camera key."),
    "busy": translatable(
        "The camera gives no picture. Close any other program that uses it, and check that the system allows it."
    ),
    "refused": translatable(
        "The system does not let GazeBrowser use the camera. Allow it in the system's privacy settings."
    ),
    "crashed": translatable("The camera has stopped, and is being started again."),
    "bad_film": translatable("The film cannot be played."),
    "ended": translatable("The replayed file has ended."),
    "no_face": translatable("The camera sees no face. Turn it toward the person."),
    "dark": translatable("The camera's picture is dark. Open its cover, or turn on a light."),
    "stranger": translatable(
        "The camera sees another face than before. If it is the person's, choose Menu, Recentre."
    ),
}
cameras: dict[str, Camera] = {}  # by their names


def camera_named(name: str) -> Camera:
    return cameras.setdefault(name, Camera(name))


class Camera:
    """Runs for as long as anything watches it, and starts again after any fault. No call waits."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.trouble: Trouble = "starting"
        self.plugged_in: list[str] = []  # the names of all cameras
        self.child: ChildProcess[Message] | None = None
        self._sighted: Hook[[Sighting]] = Hook()
        self._preview = b""
        self._absence: Absence = ""
        self._face_seen_at = 0.0
        self._lock = threading.RLock()
        self._timer: threading.Timer | None = None

    @property
    def is_on(self) -> bool:
        return self.child is not None and not self.trouble

    @property
    def sees_the_face(self) -> bool:
        return self.is_on and not self._absence

    @property
    def advice(self) -> str:
        """Why the face is not seen at this moment, in the person's language; empty if it is."""
        cause = self.trouble or self._absence
        return tr(_FAULTS[cause]) if cause else ""

    @property
    def fault(self) -> str:
        """The same, but not for a face that has only just been lost."""
        return self.advice if self.trouble or clock.now() - self._face_seen_at > ABSENT_S else ""

    def watch(self, listener: Callable[[Sighting], object]) -> ExitStack:
        """Calls `listener` on the camera's thread, until what is returned is closed."""
        with self._lock:
            self._sighted.add(listener)
            self._follow_watchers()
        watching = ExitStack()
        watching.callback(self._release, listener)
        return watching

    def preview(self) -> bytes:
        """Returns the latest small picture as a JPEG, or nothing. Pictures come only while this is being called."""
        self._order(preview=True)
        return self._preview if self.is_on else b""

    def forget_person(self) -> None:
        """Takes whoever is now largest and nearest to the middle for the person."""
        self._order(forget_person=True)

    def _release(self, listener: Callable[[Sighting], object]) -> None:
        with self._lock:
            self._sighted.remove(listener)
            self._preview = b""
            if not self._sighted:
                self._follow_after(_LINGER_S)

    def _follow_after(self, seconds: float) -> None:
        if self._timer is not None:
            self._timer.cancel()
        self._timer = threading.Timer(seconds, self._follow_watchers)
        self._timer.daemon = True
        self._timer.start()

    def _follow_watchers(self) -> None:
        """Starts the child if anything watches, and else ends it."""
        with self._lock:
            if self._sighted and self.child is None:
                self._start()
            elif not self._sighted and self.child is not None:
                self.child.stop()
                self.child = None
                self.trouble = "starting"

    def _start(self) -> None:
        if not FACE_MODEL.is_installed:
            self.trouble = "no_runtime"
            return
        if (model := stored_model(FACE)) is None:
            self.trouble = "no_model"
            self._follow_after(_RETRY_S)
            return
        was_crashing = self.trouble == "crashed"
        if not was_crashing:
            self.trouble = "starting"
        self.child = ChildProcess(_WORKER, self._hear, self._note_end, logged=not was_crashing)
        self.child.set_deadline(_START_PATIENCE_S)
        self._order(open=self.name, model=str(model.folder / OFFERS[FACE].files[0].path))

    def _order(self, **message: object) -> None:
        if (child := self.child) is not None:
            child.send(f"{json.dumps(message)}\n".encode())

    def _hear(self, message: Message) -> None:
        if (child := self.child) is None:
            return
        if "sighting" in message:
            self._take(clock.now() - message["age_s"], *message["sighting"])
        elif "preview" in message:
            self._preview = base64.b64decode(message["preview"])
        else:
            is_starting = message["trouble"] == "starting"
            child.set_deadline(_START_PATIENCE_S if is_starting else _PATIENCE_S)
            self.plugged_in = message["cameras"]
            if not is_starting:
                self.trouble = message["trouble"]

    def _take(
        self, time: float, absence: Absence, head: list[float] | None, expression: list[float] | None
    ) -> None:
        if self.trouble or not absence:
            self._face_seen_at = time
        self._absence = absence
        self.trouble = ""
        self._sighted(
            Sighting(
                time, absence, Head(*head) if head else None, Expression(*expression) if expression else None
            )
        )

    def _note_end(self, _ending: Ending) -> None:
        with self._lock:
            self.child = None
            self.trouble = "crashed"
            self._follow_after(_RETRY_S)
