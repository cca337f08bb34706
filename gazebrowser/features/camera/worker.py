"""The camera's process. Pictures stay here, but for a small one while a screen shows it."""

from __future__ import annotations

import base64
import io
import os
import sys
import time
from pathlib import Path
from typing import Any

from PIL import Image, ImageDraw, ImageOps
from PyQt6.QtCore import QCameraPermission, QObject, Qt, QTimer, QUrl
from PyQt6.QtGui import QGuiApplication, QImage
from PyQt6.QtMultimedia import (
    QCamera,
    QCameraDevice,
    QCameraFormat,
    QMediaCaptureSession,
    QMediaDevices,
    QMediaPlayer,
    QVideoSink,
)

from gazebrowser.devices.qt_player import safe_to_disconnect
from gazebrowser.devices.worker_loop import WorkerLoop
from gazebrowser.features.camera.names import Trouble, film_of
from gazebrowser.features.camera.rules.face_model import FaceModel
from gazebrowser.features.camera.rules.tracker import FaceTracker

_RETRY_S = 2.0
_SILENT_S = 4.0
_WANTED_SIZE = (640, 480)
_WANTED_HZ = 30
_LEAST_STEP_S = 0.025  # a quicker camera would only cost more
_PREVIEW_SIZE = (480, 360)
_PREVIEW_EVERY_S = 0.09
_PREVIEW_FOR_S = 1.5  # after each request
_RING_COLOUR = "#35d07f"


class CameraWorker(QObject):
    """Opens a camera or a film, tries again while that fails, and reports what it sees."""

    def __init__(self, loop: WorkerLoop, application: QGuiApplication) -> None:
        super().__init__()
        self._loop = loop
        self._application = application
        self._name = ""
        self._tracker: FaceTracker | None = None
        self._trouble: Trouble = "starting"
        self._camera: QCamera | None = None
        self._player: QMediaPlayer | None = None
        self._devices = QMediaDevices(
            self
        )  # without an instance, Qt does not notice a camera being plugged in
        self._session = QMediaCaptureSession(self)
        self._sink = safe_to_disconnect(QVideoSink(self))
        self._sink.videoFrameChanged.connect(self._note_frame)
        self._frame_at: float | None = None  # when the frame came that is waiting
        self._seen_at = 0.0
        self._tried_at = 0.0
        self._previewed_at = 0.0
        self._preview_until = 0.0

    def obey(self, order: dict[str, Any]) -> None:
        if "open" in order:
            self._name = order["open"]
            self._load(Path(order["model"]))
        elif "preview" in order:
            self._preview_until = time.monotonic() + _PREVIEW_FOR_S
        elif "forget_person" in order and self._tracker is not None:
            self._tracker.forget_person()

    def beat(self) -> None:
        now = time.monotonic()
        if self._player is not None:
            self._watch_film(self._player)
        elif self._camera is not None:
            if self._camera.error() != QCamera.Error.NoError or now - self._seen_at > _SILENT_S:
                self._give_up(self._camera)
        elif self._tracker is not None and now - self._tried_at > _RETRY_S:
            self._open_camera()
        self._loop.tell(
            trouble=self._trouble, cameras=[one.description() for one in QMediaDevices.videoInputs()]
        )

    def _load(self, model: Path) -> None:
        try:
            self._tracker = FaceTracker(FaceModel(model))
        except ImportError:
            self._trouble = "no_runtime"
            return
        if film := film_of(self._name):
            self._player = QMediaPlayer(self)
            self._player.setVideoSink(self._sink)
            self._player.setSource(QUrl.fromLocalFile(str(film.absolute())))
            self._player.play()
        else:
            self._session.setVideoSink(self._sink)
            self._open_camera()

    def _watch_film(self, player: QMediaPlayer) -> None:
        has_ended = player.mediaStatus() == QMediaPlayer.MediaStatus.EndOfMedia
        if player.error() != QMediaPlayer.Error.NoError or (has_ended and not self._seen_at):
            self._trouble = "bad_film"
        elif has_ended:
            self._trouble = "ended"

    def _open_camera(self) -> None:
        self._tried_at = time.monotonic()
        status = self._application.checkPermission(QCameraPermission())
        if status == Qt.PermissionStatus.Undetermined and self._trouble != "refused":
            self._application.requestPermission(QCameraPermission(), lambda _: None)
        if status != Qt.PermissionStatus.Granted:
            self._trouble = "refused"
        elif (device := _device_named(self._name)) is None:
            self._trouble = "missing"
        else:
            self._camera = QCamera(device, self)
            if formats := device.videoFormats():
                self._camera.setCameraFormat(min(formats, key=_unsuitability))
            self._session.setCamera(self._camera)
            self._camera.start()
            self._seen_at = time.monotonic()

    def _give_up(self, camera: QCamera) -> None:
        path = camera.cameraDevice().id().data().decode(errors="replace")
        is_barred = (
            path.startswith("/dev/") and Path(path).exists() and not os.access(path, os.R_OK | os.W_OK)
        )
        is_there = camera.cameraDevice() in QMediaDevices.videoInputs()
        self._trouble = "refused" if is_barred else "busy" if is_there else "missing"
        self._camera = None
        self._tried_at = time.monotonic()
        camera.stop()
        self._session.setCamera(None)
        camera.deleteLater()

    def _note_frame(self) -> None:
        """Puts the work off until all waiting frames have come, so that only the latest is looked at."""
        if self._frame_at is None:
            QTimer.singleShot(0, self._look)
        self._frame_at = time.monotonic()

    def _look(self) -> None:
        arrived_at = self._frame_at
        self._frame_at = None
        if arrived_at is None or self._tracker is None or 0 < arrived_at - self._seen_at < _LEAST_STEP_S:
            return
        if (picture := _as_picture(self._sink.videoFrame().toImage())) is None:
            return
        self._seen_at = arrived_at
        self._trouble = ""
        sighting = self._tracker.see(picture, arrived_at)
        self._loop.tell(age_s=time.monotonic() - arrived_at, sighting=sighting[1:])
        if arrived_at < self._preview_until and arrived_at - self._previewed_at > _PREVIEW_EVERY_S:
            self._previewed_at = arrived_at
            self._loop.tell(preview=self._preview(picture))

    def _preview(self, picture: Image.Image) -> str:
        """Returns the picture as a mirror shows it, with a ring around the face that is followed."""
        small = ImageOps.contain(picture, _PREVIEW_SIZE, Image.Resampling.BILINEAR)
        if self._tracker is not None and (face := self._tracker.face):
            x, y, side = (value * small.width / picture.width for value in face.crop[:3])
            ring = (x - 0.36 * side, y - 0.44 * side, x + 0.36 * side, y + 0.44 * side)
            ImageDraw.Draw(small).ellipse(ring, outline=_RING_COLOUR, width=4)
        content = io.BytesIO()
        ImageOps.mirror(small).save(content, "JPEG", quality=80)
        return base64.b64encode(content.getvalue()).decode()


def _device_named(name: str) -> QCameraDevice | None:
    """Returns the camera with that number from 0, that path, or those words in its name; else the usual one."""
    devices = QMediaDevices.videoInputs()
    if not name:
        return QMediaDevices.defaultVideoInput() if devices else None
    if name.isdecimal():
        return devices[int(name)] if int(name) < len(devices) else None
    named = [
        one
        for one in devices
        if name.casefold() in one.description().casefold() or name.encode() == one.id().data()
    ]
    return min(named, key=lambda one: len(one.description()), default=None)


def _unsuitability(form: QCameraFormat) -> tuple[bool, int, float]:
    size = form.resolution()
    misfit_px = abs(size.width() - _WANTED_SIZE[0]) + abs(size.height() - _WANTED_SIZE[1])
    return form.maxFrameRate() < 24, misfit_px, abs(form.maxFrameRate() - _WANTED_HZ)


def _as_picture(frame: QImage) -> Image.Image | None:
    if frame.width() > 2 * _WANTED_SIZE[0]:
        frame = frame.scaledToWidth(frame.width() // 2, Qt.TransformationMode.SmoothTransformation)
    frame = frame.convertToFormat(QImage.Format.Format_RGB888)
    pixels = frame.constBits()
    if frame.isNull() or pixels is None:
        return None
    size = (frame.width(), frame.height())
    return Image.frombytes(
        "RGB", size, pixels.asstring(frame.sizeInBytes()), "raw", "RGB", frame.bytesPerLine()
    )


def main() -> int:
    """Reads orders as lines of JSON, and answers in the same way. `Camera` is the other side."""
    os.environ["QT_QPA_OFFSCREEN_NO_GLX"] = "1"
    application = QGuiApplication([*sys.argv[:1], "-platform", "offscreen"])
    loop = WorkerLoop()
    worker = CameraWorker(loop, application)
    loop.serve(worker.obey, worker.beat)
    os._exit(application.exec())
