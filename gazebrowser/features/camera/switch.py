"""The gestures of the face, as switches."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from gazebrowser.core.geometry import Rect
from gazebrowser.core.wording import translatable
from gazebrowser.features.camera.camera import camera_named
from gazebrowser.features.camera.names import camera_name
from gazebrowser.features.camera.placing import live_picture, remedies
from gazebrowser.features.camera.rules.gestures import TRAITS, Gestures
from gazebrowser.features.camera.rules.sighting import Sighting
from gazebrowser.features.switch.measured import MeasuredSwitch
from gazebrowser.screens.view import Button, Gauge

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_MOST_WAITING = 60
_INSTRUCTIONS = {
    "face:brows": translatable("Raise the eyebrows, and hold them up"),
    "face:mouth": translatable("Open the mouth, and hold it open"),
    "face:wink": translatable("Shut one eye, and keep it shut"),
    "face:smile": translatable("Smile broadly, and hold the smile"),
    "face:eyes": translatable("Shut both eyes, and keep them shut"),
}


class FaceSwitch(MeasuredSwitch):
    """Reads the gestures from the camera that the settings name."""

    traits = TRAITS
    instructions = _INSTRUCTIONS
    advice_if_faint = translatable(
        "Nothing was changed. Light the face from the front and bring the camera nearer, or choose another gesture."
    )
    ordinary_behaviour = translatable("Now talk, blink and look around as usual")
    icon = "emoticon-outline"

    def __init__(self, app: App, switches: Sequence[str], press: Callable[[str], object]) -> None:
        super().__init__(app, switches, press)
        self._gestures = Gestures()
        self._waiting: deque[Sighting] = deque(maxlen=_MOST_WAITING)
        self._camera = camera_named(camera_name(app.settings))
        self._watching = self._camera.watch(self._waiting.append)

    @property
    def fault(self) -> str:
        return self._camera.fault

    def may_last_unmeant(self, name: str) -> bool:
        return name == "face:eyes"

    def picture(self, rect: Rect) -> Gauge:
        return live_picture(self._camera, rect, self.app.shell.layout.look)

    def remedies(self) -> list[Button]:
        return remedies(self.app, self._camera)

    def poll(self) -> None:
        if (name := camera_name(self.app.settings)) != self._camera.name:
            self._watching.close()
            self._camera = camera_named(name)
            self._watching = self._camera.watch(self._waiting.append)
        while self._waiting:
            thresholds = {name: state.threshold for name, state in self.states.items()}
            readings = self._gestures.read(self._waiting.popleft(), thresholds)
            for name in self.switches:
                self.take(name, readings[name])
        super().poll()

    def close(self) -> None:
        self._watching.close()
        self._waiting.clear()
