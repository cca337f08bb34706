"""The training game's rules, scores, progress and pages.

This private package is plain Python, and knows no browser.
"""

from pathlib import Path

FOLDER = Path(__file__).resolve().parent


def translatable(text: str) -> str:
    """Marks words for translation."""
    return text
