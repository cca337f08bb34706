"""Mixes colours, and measures their contrast as WCAG 2 does."""

from __future__ import annotations

from PyQt6.QtGui import QColor

TEXT_CONTRAST = 4.5  # what WCAG AA asks of text
SIGN_CONTRAST = 3.0  # and of an icon or a control's outline
_STEPS = 20


def mixed(ground: QColor, colour: QColor, share: float) -> QColor:
    """Returns `ground` with that share of `colour` in it."""
    parts = zip(_channels(ground), _channels(colour), strict=True)
    red, green, blue = ((1 - share) * first + share * second for first, second in parts)
    return QColor.fromRgbF(red, green, blue)


def contrast(first: QColor, second: QColor) -> float:
    """Returns the contrast ratio, from 1 to 21."""
    darker, lighter = sorted((_luminance(first), _luminance(second)))
    return (lighter + 0.05) / (darker + 0.05)


def readable(colour: QColor, ground: QColor, ink: QColor) -> QColor:
    """Returns `colour`, moved towards `ink` just so far that it can be read on `ground`."""
    shades = (mixed(colour, ink, step / _STEPS) for step in range(_STEPS))
    return next((shade for shade in shades if contrast(shade, ground) >= TEXT_CONTRAST), ink)


def _channels(colour: QColor) -> tuple[float, float, float]:
    return colour.redF(), colour.greenF(), colour.blueF()


def _luminance(colour: QColor) -> float:
    red, green, blue = (
        part / 12.92 if part <= 0.04045 else ((part + 0.055) / 1.055) ** 2.4 for part in _channels(colour)
    )
    return float(0.2126 * red + 0.7152 * green + 0.0722 * blue)
