"""Shows that the camera is on, fits a new head pointer, and takes the camera back from a page."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from PyQt6.QtCore import QTimer

from gazebrowser.core.wording import tr, translatable
from gazebrowser.features.camera.camera import camera_named, cameras
from gazebrowser.features.camera.fitting import FitScreen, RecentreScreen
from gazebrowser.features.camera.head import HeadGaze
from gazebrowser.features.camera.names import camera_name, film_of
from gazebrowser.web.prompts import Permission, Prompt
from gazebrowser.web.tab import Tab

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_TICK_MS = 200
_BADGE = "camera"
_SHARING = translatable(
    "GazeBrowser needs the camera to follow your face, and keeps it. The page gets a picture only if this computer can share the camera, or has a second one."
)


class CameraWatch:
    """Get it with `app.part(CameraWatch)`."""

    def __init__(self, app: App) -> None:
        self._app = app
        self._offered_to: HeadGaze | None = None  # the head pointer whose fit has opened by itself
        self._filming: list[Tab] = []  # the tabs that were allowed to use a camera
        self._timer = QTimer(app.window)
        self._timer.timeout.connect(self.tick)
        self._timer.start(_TICK_MS)
        app.browser.asked.add(self._note_question)
        app.closing.add(self._timer.stop)

    @property
    def head(self) -> HeadGaze | None:
        feed = self._app.gaze.feed
        return feed.device if feed is not None and isinstance(feed.device, HeadGaze) else None

    def fit(self) -> None:
        self._offered_to = self.head
        if self.head is None:
            self._app.shell.notices.warn(
                tr("First choose the head pointer under Settings, Devices, Eye tracker.")
            )
        else:
            self._app.shell.open(FitScreen(self._app, self.head))

    def recentre(self) -> None:
        shell = self._app.shell
        shell.home()
        if self.head is not None:
            shell.open(RecentreScreen(self._app, self.head))
        else:
            camera_named(camera_name(self._app.settings)).forget_person()
            shell.notices.show_briefly(
                tr("The camera now follows the face in the middle."), "face-recognition"
            )

    def tick(self) -> None:
        notices = self._app.shell.notices
        in_use = [camera for camera in list(cameras.values()) if camera.child is not None]
        if any(camera.is_on for camera in in_use):
            notices.show_badge(_BADGE, tr("Camera on"), "webcam")
        else:
            notices.clear(_BADGE)
        if any(camera.trouble == "busy" for camera in in_use):
            self._take_camera_back()
        self._fit_if_new()

    def _fit_if_new(self) -> None:
        """Opens the fit once, since a person who turns little could reach no button that opens it."""
        shell = self._app.shell
        head = self.head
        if head is None or head.is_fitted or head is self._offered_to or film_of(head.camera.name):
            return
        is_busy = shell.paused or any(one.for_carer or one.interrupts or one.sets_up for one in shell.stack)
        if head.camera.sees_the_face and not is_busy:
            self.fit()

    def _note_question(self, prompt: Prompt[Any]) -> None:
        is_needed = any(camera.child is not None for camera in list(cameras.values()))
        if isinstance(prompt, Permission) and "Video" in prompt.wanted and is_needed:
            prompt.remark = tr(_SHARING)
            tab = self._app.browser.current
            prompt.answered.add(lambda: self._filming.append(tab) if prompt.result else None)

    def _take_camera_back(self) -> None:
        """Loads the pages anew that may hold the camera, which makes them let go of it."""
        open_tabs = [tab for tab in self._filming if tab in self._app.browser.tabs and tab.live]
        self._filming = []
        for tab in open_tabs:
            tab.reload()
        if open_tabs:
            self._app.shell.notices.warn(
                tr("A page had taken the camera that you need, so it was loaded anew.")
            )
