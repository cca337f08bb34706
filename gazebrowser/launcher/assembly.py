"""What the program is put together from."""

from __future__ import annotations

import importlib
from collections.abc import Callable

from gazebrowser.app.application import App
from gazebrowser.app.input_method import InputMethod
from gazebrowser.app.launch import Launch
from gazebrowser.core import clock as lsl_clock
from gazebrowser.core.clock import Clock
from gazebrowser.core.input_methods import MethodSpec
from gazebrowser.profile.person import Profile

# Folders of `features`, each with `install(app)`. Their buttons stand in the menus in this order.
FEATURES = (
    "awake",
    "blocking",
    "gaze_calibration",
    "desktop",
    "first_run",
    "fitting",
    "foreground",
    "forms",
    "help",
    "imagery",
    "errp",
    "lost_control",
    "media",
    "p300",
    "page_questions",
    "practice",
    "recorder",
    "recovery",
    "settings",
    "signals",
    "sounds",
    "support",
    "talk",
    "models",
    "game",
    "video",
    "words",
    "gliding",
)


def installers() -> list[Callable[[App], object]]:
    return [importlib.import_module(f"gazebrowser.features.{name}").install for name in FEATURES]


def make_app(launch: Launch, profile: Profile, clock: Clock = lsl_clock.now) -> App:
    """The app with every feature installed, not yet started."""
    return App(launch, profile, clock, installers(), _make_input)


def _make_input(app: App, method: MethodSpec) -> InputMethod:
    module, name = method.code.split(":")
    made: InputMethod = getattr(importlib.import_module(f"gazebrowser.{module}"), name)(app)
    return made
