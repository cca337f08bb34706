"""The browser's own settings of look, screen, browsing and writing."""

import re

from gazebrowser.core.addresses import is_web
from gazebrowser.core.languages import language_names
from gazebrowser.core.options import Choice, Flag, LockOut, Number, Section, Words
from gazebrowser.core.wording import translatable

_THEMES = {
    "light": translatable("Light"),
    "dark": translatable("Dark"),
    "contrast": translatable("High contrast"),
}
_DRAWING = {"auto": translatable("Automatic"), "software": translatable("Without the graphics card")}
_WHOLE_SCREEN = "0,0,100,100"
_LEAST_USABLE_PERCENT = 25  # percent
_PARTS = {
    _WHOLE_SCREEN: translatable("All of it"),
    "8,8,84,84": translatable("Away from the edges"),
    "0,0,50,100": translatable("Left half"),
    "50,0,50,100": translatable("Right half"),
    "0,0,100,60": translatable("Upper part"),
    "0,40,100,60": translatable("Lower part"),
}
_SIDES = {
    "right": translatable("Right", "a side of the screen"),
    "left": translatable("Left", "a side of the screen"),
}
_ENGINES = {
    "https://duckduckgo.com/?q=%s": "DuckDuckGo",
    "https://www.google.com/search?q=%s": "Google",
    "https://www.bing.com/search?q=%s": "Bing",
    "https://www.ecosia.org/search?q=%s": "Ecosia",
}


GENERAL = Section(
    "general",
    translatable("General"),
    "tune-variant",
    10,
    (
        Choice("language", translatable("Language"), "en", language_names(), lock_out=LockOut.ALWAYS),
        Choice("look.theme", translatable("Colours"), "light", _THEMES),
        Number(
            "look.text_percent", translatable("Text size"), default=100, low=80, high=160, step=10, unit="%"
        ),
        Number(
            "look.target_deg",
            translatable("Button size"),
            default=3.5,
            low=3.0,
            high=6.0,
            step=0.25,
            unit="°",
            lock_out=LockOut.ALWAYS,
        ),
        Flag("look.gaze_dot", translatable("Gaze dot"), False),
    ),
)


def usable_percent(text: str) -> tuple[float, ...]:
    """Parses `screen.usable` into x, y, width and height in percent. Raises ValueError if it is invalid."""
    try:
        x, y, width, height = (float(part) for part in re.split(r"[,;\s]+", text.replace("%", "").strip()))
    except ValueError:
        raise ValueError("use X,Y,WIDTH,HEIGHT in percent of the screen, such as 50,0,50,100") from None
    if not (
        min(x, y) >= 0
        and min(width, height) >= _LEAST_USABLE_PERCENT
        and max(x + width, y + height) <= 100.01
    ):
        raise ValueError(
            f"it must lie within the screen, and have at least {_LEAST_USABLE_PERCENT}% of its width and height"
        )
    return x, y, width, height


def _usable(text: str) -> str:
    return ",".join(f"{part:g}" for part in usable_percent(text))


SCREEN = Section(
    "screen",
    translatable("Screen"),
    "monitor",
    60,
    (
        Words(
            "screen.usable",
            translatable("Part of the screen"),
            _WHOLE_SCREEN,
            _usable,
            _PARTS,
            forms="`X,Y,WIDTH,HEIGHT` in percent",
        ),
        Choice("screen.rail", translatable("Side of the links' buttons"), "right", _SIDES),
        Number(
            "screen.brightness_percent",
            translatable("Brightness"),
            default=100,
            low=30,
            high=100,
            step=10,
            unit="%",
        ),
        Number(
            "screen.distance_cm",
            translatable("Distance from the eyes"),
            default=60,
            low=30,
            high=200,
            step=5,
            unit="cm",
        ),
        Number(
            "screen.width_cm",
            translatable("Screen width (0 asks the screen)"),
            default=0,
            low=0,
            high=250,
            step=2,
            unit="cm",
        ),
        Choice(
            "screen.drawing",
            translatable("Drawing (from the next start)"),
            "auto",
            _DRAWING,
            lock_out=LockOut.NEVER,
        ),
    ),
    lock_out=LockOut.ALWAYS,
)


def _search_url(text: str) -> str:
    if not is_web(text) or "%s" not in text:
        raise ValueError("use a web address with %s where the words go")
    return text


BROWSING = Section(
    "browsing",
    translatable("Browsing"),
    "web",
    30,
    (
        Words(
            "search.url",
            translatable("Search engine"),
            next(iter(_ENGINES)),
            _search_url,
            _ENGINES,
            forms="An address with `%s` for the words",
        ),
        Number(
            "page.zoom_percent",
            translatable("Usual page zoom"),
            default=100,
            low=50,
            high=300,
            step=10,
            unit="%",
        ),
        Number(
            "scroll.speed_deg_s",
            translatable("Scrolling speed"),
            default=10,
            low=2,
            high=30,
            step=2,
            unit="°/s",
        ),
        Flag("scroll.auto", translatable("Scroll while I read"), False),
        Number(
            "reading.text_percent",
            translatable("Text size for reading"),
            default=140,
            low=100,
            high=300,
            step=20,
            unit="%",
        ),
        Words("folders.downloads", "", "", meaning="Folder for downloads; empty for the system's"),
    ),
)


WRITING = Section(
    "writing",
    translatable("Writing"),
    "keyboard-outline",
    31,
    (
        Flag("writing.capitals", translatable("Capitals come by themselves"), True),
        Flag("writing.language_model", translatable("Use the language model"), True),
    ),
)
