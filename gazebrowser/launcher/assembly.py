"""Puts the app together from its features."""

from __future__ import annotations

from collections.abc import Callable
from importlib.util import find_spec

from gazebrowser.app.application import App
from gazebrowser.app.launch import Launch
from gazebrowser.catalogue import FEATURES
from gazebrowser.core import clock as lsl_clock
from gazebrowser.core.clock import Clock
from gazebrowser.core.declarations import load
from gazebrowser.profile.person import Profile


def installers() -> list[Callable[[App], object]]:
    """Returns `install` of each feature that has one."""
    modules = (f"features.{name}.install" for name in FEATURES)
    return [load(f"{module}:install") for module in modules if find_spec(f"gazebrowser.{module}")]


def make_app(launch: Launch, profile: Profile, clock: Clock = lsl_clock.now) -> App:
    """Returns the app with every feature installed, not yet started."""
    return App(launch, profile, clock, installers())
