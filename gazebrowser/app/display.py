"""The screen that the window is on: its pixels, and how many make a degree."""

from __future__ import annotations

from dataclasses import dataclass

from PyQt6.QtCore import QPoint
from PyQt6.QtWidgets import QWidget

from gazebrowser.core.geometry import Placement, pixels_per_degree
from gazebrowser.profile.settings import Settings

_USUAL_PX_PER_MM = 96 / 25.4


@dataclass(frozen=True)
class Display:
    """The size of the window's screen, and the mapping from window coordinates to its pixels."""

    size_px: tuple[float, float]  # real pixels, as trackers and streams count them
    size_mm: tuple[float, float]
    distance_mm: float
    to_screen: Placement  # from the window's logical pixels
    px_per_deg: float  # logical pixels

    @classmethod
    def of(cls, window: QWidget, settings: Settings) -> Display:
        """Measures the screen that the window is on. The settings override the width that it reports."""
        screen = window.screen()
        assert screen is not None
        geometry = screen.geometry()
        ratio = screen.devicePixelRatio()
        width_mm = 10 * settings.number("screen.width_cm") or screen.physicalSize().width()
        # Projectors and virtual machines report sizes that no screen has.
        px_per_mm = geometry.width() / max(width_mm, 1)  # logical ones: few on a large screen at 150%
        if not settings.number("screen.width_cm") and not 2.2 / ratio < px_per_mm < 8:
            width_mm = geometry.width() / _USUAL_PX_PER_MM
        distance_mm = 10 * settings.number("screen.distance_cm")
        origin = window.mapToGlobal(QPoint()) - geometry.topLeft()
        measured_px_per_deg = pixels_per_degree(geometry.width() / width_mm, distance_mm)
        # No setting may make the buttons too small to reach the settings again.
        px_per_deg = min(max(measured_px_per_deg, geometry.height() / 45), geometry.height() / 12)
        return cls(
            size_px=(geometry.width() * ratio, geometry.height() * ratio),
            size_mm=(width_mm, width_mm * geometry.height() / geometry.width()),
            distance_mm=distance_mm,
            to_screen=Placement(origin.x() * ratio, origin.y() * ratio, ratio),
            px_per_deg=px_per_deg,
        )
