"""The live picture by which a carer places the camera, in the settings and in the first run."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING

from PyQt6.QtGui import QPainter, QPixmap

from gazebrowser.core.declarations import GAZE
from gazebrowser.core.geometry import Rect
from gazebrowser.core.wording import tr
from gazebrowser.features.camera.camera import Camera, camera_named
from gazebrowser.features.camera.names import camera_name, points_by_head
from gazebrowser.features.camera.rules.sighting import Sighting
from gazebrowser.features.first_run.device_check import Check, Verdict
from gazebrowser.features.first_run.shown_check import ShownCheck
from gazebrowser.features.models.manager import ModelManager
from gazebrowser.features.models.screens import ModelScreen
from gazebrowser.overlays.look import Look
from gazebrowser.profile.model_catalogue import FACE, OFFERS
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.tiles import add_question
from gazebrowser.screens.trial import change_settings
from gazebrowser.screens.view import Button, Gauge, View

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_LEAST_NEARNESS = 0.008  # a face of 14 cm then takes a ninth of the picture's width


@dataclass(frozen=True)
class _LivePicture:
    rect: Rect
    jpeg: bytes
    look: Look

    def __call__(self, painter: QPainter) -> None:
        picture = QPixmap()
        if self.jpeg and picture.loadFromData(self.jpeg):
            self.look.picture(painter, self.rect, picture, from_top=False)
        else:
            self.look.card(painter, self.rect, "tint", None)
            self.look.icon(painter, self.rect.inset(0.3 * self.rect.height), "webcam-off", "accent")


def live_picture(camera: Camera, place: Rect, look: Look) -> Gauge:
    """Returns the camera's latest picture, as high as `place`."""
    height = place.height - 2 * look.gap
    return _LivePicture(Rect.around(place.centre, 4 * height / 3, height), camera.preview(), look)


def remedies(app: App, camera: Camera) -> list[Button]:
    """Returns the buttons that get the model, take another camera, or follow another face."""
    buttons = []
    if camera.trouble == "no_model":

        def offer_model() -> None:
            app.shell.open(ModelScreen(app.shell, app.part(ModelManager), OFFERS[FACE]))

        buttons.append(
            Button("face_model", tr("Get the face model"), "download", offer_model, style="primary")
        )
    names = camera.plugged_in
    if len(names) > 1 or (names and camera.trouble in ("missing", "bad_film", "ended") and camera.name):
        at = names.index(camera.name) if camera.name in names else 0
        name = names[(at + 1) % len(names)]
        change: dict[str, str] = {"switch.camera": name}
        if points_by_head(app.settings):
            change = {GAZE: f"head:{name}"}
        action = partial(change_settings, app.shell, change)
        buttons.append(Button("other_camera", tr("Another camera"), "camera-flip-outline", action))
    if camera.is_on:
        buttons.append(
            Button(
                "other_face", tr("Follow the face in the middle"), "face-recognition", camera.forget_person
            )
        )
    return buttons


class CameraCheck(Check):
    """Says whether the camera sees the face well enough."""

    has_picture = True

    def __init__(self, app: App, _value: str = "") -> None:
        self._app = app
        self._nearness = 1.0
        self._camera = camera_named(camera_name(app.settings))
        self._watching = self._camera.watch(self._note)

    def verdict(self) -> Verdict:
        if (name := camera_name(self._app.settings)) != self._camera.name:
            self._watching.close()
            self._camera = camera_named(name)
            self._watching = self._camera.watch(self._note)
        camera = self._camera
        if camera.trouble == "no_model":
            return Verdict(
                "failing", tr("The camera needs a model that finds faces. It is a download of 4 MB.")
            )
        if not camera.sees_the_face:
            return Verdict("waiting" if camera.trouble == "starting" else "failing", camera.advice)
        if self._nearness < _LEAST_NEARNESS:
            return Verdict("failing", tr("The face is far away. Bring the camera to about an arm's length."))
        return Verdict(
            "working", tr("The ring should lie around the person's face. No picture is stored or sent.")
        )

    def picture(self, place: Rect) -> Gauge:
        return live_picture(self._camera, place, self._app.shell.layout.look)

    def remedies(self) -> list[Button]:
        return remedies(self._app, self._camera)

    def close(self) -> None:
        self._watching.close()

    def _note(self, sighting: Sighting) -> None:
        if sighting.head is not None:
            self._nearness = sighting.head.nearness


class CameraScreen(Screen):
    """Shows what the camera sees, and offers what depends on it."""

    name = "camera"
    sets_up = "gaze"

    def __init__(self, app: App) -> None:
        super().__init__(app.shell)
        self._check = ShownCheck(app, self, partial(CameraCheck, app))

    def compose(self) -> View:
        check = self._check.start()
        verdict = self._check.verdict
        view = View(tr("Camera"), "webcam")
        heading = tr("The camera sees the face") if verdict.state == "working" else tr("Place the camera")
        place = add_question(view, self.shell, None, heading, verdict.advice, check.remedies())
        view.gauges.append(check.picture(place))
        return self.add_panels(view)

    def closed(self) -> None:
        self._check.stop()
