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
    _WHOLE_SCREEN: translatable("The whole screen"),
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
        Choice(
            "language",
            translatable("Language"),
            "en",
            language_names(),
            lock_out=LockOut.ALWAYS,
            explanation=translatable(
                "The language of the screens, the keyboard and the voice. Choose the one that the person reads best."
            ),
        ),
        Choice(
            "look.theme",
            translatable("Colours"),
            "light",
            _THEMES,
            explanation=translatable(
                "The colours of all screens. Choose Dark if the light tires the eyes, or High contrast for weak sight."
            ),
        ),
        Number(
            "look.text_percent",
            translatable("Text size"),
            default=100,
            low=80,
            high=160,
            step=10,
            unit="%",
            explanation=translatable(
                "The size of the words on buttons and in menus. Raise it if they are hard to read."
            ),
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
            explanation=translatable(
                "The size of the buttons, as far as the screen has room. Raise it if the person often misses them."
            ),
            is_visual_angle=True,
            tried_on="command",
        ),
        Flag(
            "look.gaze_dot",
            translatable("Gaze dot"),
            False,
            explanation=translatable(
                "A dot shows where the person is looking. Turn it on to check the eye tracker."
            ),
        ),
    ),
    explanation=translatable("Language, colours, and the size of text and buttons."),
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
            explanation=translatable(
                "Keeps all buttons within one part of the screen. Change it if the person cannot see or reach all of it."
            ),
        ),
        Choice(
            "screen.rail",
            translatable("Side for link buttons"),
            "right",
            _SIDES,
            explanation=translatable(
                "The side on which the buttons for links appear. Choose the side that the person looks at more easily."
            ),
            advanced=True,
        ),
        Number(
            "screen.brightness_percent",
            translatable("Brightness"),
            default=100,
            low=30,
            high=100,
            step=10,
            unit="%",
            explanation=translatable(
                "Dims the whole picture. Lower it in a dark room. A call for help is always bright."
            ),
        ),
        Number(
            "screen.distance_cm",
            translatable("Distance from the eyes"),
            default=60,
            low=30,
            high=200,
            step=5,
            unit="cm",
            explanation=translatable(
                "How far the screen is from the person. Buttons grow with it, so change it when you move the screen."
            ),
        ),
        Number(
            "screen.width_cm",
            translatable("Screen width"),
            default=0,
            low=0,
            high=250,
            step=2,
            unit="cm",
            explanation=translatable(
                "The width of the picture. Measure and enter it if the buttons are much too large or too small."
            ),
            advanced=True,
            at_zero=translatable("Automatic"),
        ),
        Choice(
            "screen.drawing",
            translatable("Graphics"),
            "auto",
            _DRAWING,
            lock_out=LockOut.NEVER,
            explanation=translatable(
                "Choose Without the graphics card if pages flicker or stay black. It applies from the next start."
            ),
            advanced=True,
        ),
    ),
    lock_out=LockOut.ALWAYS,
    explanation=translatable("Brightness, distance, and the part of the screen that is used."),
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
            explanation=translatable(
                "The site that answers searches. Choose the one that the person is used to."
            ),
        ),
        Number(
            "page.zoom_percent",
            translatable("Default page zoom"),
            default=100,
            low=50,
            high=300,
            step=10,
            unit="%",
            explanation=translatable(
                "How large web pages are at first. Raise it if their text or links are too small."
            ),
        ),
        Number(
            "scroll.speed_deg_s",
            translatable("Scrolling speed"),
            default=10,
            low=2,
            high=30,
            step=2,
            unit="°/s",
            explanation=translatable(
                "How fast a page moves while the person looks at its edge. Lower it if they lose their place."
            ),
            is_visual_angle=True,
            methods=("dwell",),
        ),
        Flag(
            "scroll.auto",
            translatable("Scroll while I read"),
            False,
            explanation=translatable(
                "The page moves on as the eyes reach its lower part. Turn it on for long texts."
            ),
            advanced=True,
        ),
        Number(
            "reading.text_percent",
            translatable("Text size for reading"),
            default=140,
            low=100,
            high=300,
            step=20,
            unit="%",
            explanation=translatable(
                "The size of the text in books and in the reading view. Raise it if reading is tiring."
            ),
            advanced=True,
        ),
        Words("folders.downloads", "", "", meaning="Folder for downloads; empty for the system's"),
    ),
    explanation=translatable("Searching, zoom, bookmarks and saved passwords."),
)


WRITING = Section(
    "writing",
    translatable("Writing"),
    "keyboard-outline",
    31,
    (
        Flag(
            "writing.capitals",
            translatable("Automatic capitals"),
            True,
            explanation=translatable(
                "Each sentence starts with a capital letter. Turn it off if capitals come where they are not wanted."
            ),
        ),
        Flag(
            "writing.language_model",
            translatable("Better word suggestions"),
            True,
            explanation=translatable(
                "Suggests words with the language model, once that is downloaded. Turn it off on a slow computer."
            ),
        ),
    ),
    explanation=translatable("Capital letters and word suggestions on the keyboard."),
    advanced=True,
)
