"""Installs the camera's screens and its sign, and keeps a page from taking the camera from the person."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from gazebrowser.core.declarations import kind_of
from gazebrowser.core.wording import tr, translatable
from gazebrowser.features.camera.names import points_by_head
from gazebrowser.screens.view import Button

if TYPE_CHECKING:
    from gazebrowser.app.application import App
    from gazebrowser.features.camera.watch import CameraWatch
    from gazebrowser.screens.screen import Screen


def _watch_of(app: App) -> CameraWatch:
    from gazebrowser.features.camera.watch import CameraWatch  # most people never need the camera's code

    return app.part(CameraWatch)


def fit_button(app: App) -> Button:
    detail = tr("The person turns toward five dots. Do this when the edges are hard to reach.")
    return Button(
        "fit_head", tr("Fit the head pointer"), "head-outline", lambda: _watch_of(app).fit(), detail=detail
    )


def first_run_button(app: App) -> Button:
    return replace(fit_button(app), id="calibrate", detail="")


def install(app: App) -> None:
    shell = app.shell

    def camera_screen(_: object) -> Screen:
        from gazebrowser.features.camera.placing import CameraScreen

        _watch_of(app)
        return CameraScreen(app)

    def recentre_button() -> Button:
        return Button(
            "recentre", tr("Recentre"), "image-filter-center-focus", lambda: _watch_of(app).recentre()
        )

    def settings_button() -> Button:
        return fit_button(app)

    def follow_settings(_key: str = "") -> None:
        by_head = points_by_head(app.settings)
        by_face = any(kind_of(app.settings.text(key)) == "face" for key in ("switch.first", "switch.second"))
        shell.show_entry("menu", recentre_button, by_head or by_face)
        shell.show_entry("settings.devices", settings_button, by_head)
        if by_head or by_face:
            _watch_of(app)

    shell.add_screen(
        "settings.devices",
        "camera",
        translatable("Camera"),
        "webcam",
        camera_screen,
        translatable("See what the camera sees, for a head pointer or a switch of the face."),
    )
    shell.addresses["camera"] = lambda: shell.open(camera_screen(shell))
    shell.addresses["head"] = lambda: _watch_of(app).fit()
    shell.addresses["recentre"] = lambda: _watch_of(app).recentre()
    app.started.add(follow_settings)
    app.settings.changed.add(follow_settings)
