"""The settings of the browser and of its features."""

import re
from functools import partial

from gazebrowser.core.addresses import is_web
from gazebrowser.core.input_methods import EVERY_METHOD
from gazebrowser.core.languages import languages
from gazebrowser.core.options import Choice, Flag, Number, Section, Words, host_and_port
from gazebrowser.core.wording import translatable

LANGUAGES = {code: language.name for code, language in languages().items()}
_THEMES = {
    "light": translatable("Light"),
    "dark": translatable("Dark"),
    "contrast": translatable("High contrast"),
}
_DRAWING = {"auto": translatable("Automatic"), "software": translatable("Without the graphics card")}
WHOLE_SCREEN, _LEAST_USABLE = "0,0,100,100", 25
_PARTS = {
    WHOLE_SCREEN: translatable("All of it"),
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
_EDITIONS = {"persuasive": translatable("With trophies and praise"), "plain": translatable("Plain")}


GENERAL = Section(
    "general",
    translatable("General"),
    "tune-variant",
    10,
    (
        Choice("language", translatable("Language"), "en", LANGUAGES, locks_out=EVERY_METHOD),
        Choice("look.theme", translatable("Colours"), "light", _THEMES),
        Number("look.text_percent", translatable("Text size"), 100, 80, 160, 10, "%"),
        Number(
            "look.target_deg", translatable("Button size"), 3.5, 3.0, 6.0, 0.25, "°", locks_out=EVERY_METHOD
        ),
        Flag("look.pages", translatable("Colours and text size on pages too"), True),
        Flag("look.gaze_dot", translatable("Gaze dot"), False),
        Flag("sounds", translatable("Sounds"), True),
        Flag("first_run.done", "", False, meaning="The first run is over"),
        Flag("first_run.hints_shown", "", False, meaning="The first page's hints have been shown"),
    ),
)


def usable_percent(text: str) -> tuple[float, ...]:
    """X, Y, WIDTH and HEIGHT of `screen.usable`."""
    try:
        x, y, width, height = (float(part) for part in re.split(r"[,;\s]+", text.replace("%", "").strip()))
    except ValueError:
        raise ValueError("use X,Y,WIDTH,HEIGHT in percent of the screen, such as 50,0,50,100") from None
    if not (min(x, y) >= 0 and min(width, height) >= _LEAST_USABLE and max(x + width, y + height) <= 100.01):
        raise ValueError(
            f"it must lie within the screen, and have at least {_LEAST_USABLE}% of its width and height"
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
            WHOLE_SCREEN,
            _usable,
            _PARTS,
            forms="`X,Y,WIDTH,HEIGHT` in percent",
        ),
        Choice("screen.rail", translatable("Side of the links' buttons"), "right", _SIDES),
        Number("screen.brightness_percent", translatable("Brightness"), 100, 30, 100, 10, "%"),
        Words("screen.name", "", "", meaning="Screen to use", forms="The system's name for it"),
        Number("screen.distance_cm", translatable("Distance from the eyes"), 60, 30, 200, 5, "cm"),
        Number("screen.width_cm", translatable("Screen width (0 asks the screen)"), 0, 0, 250, 2, "cm"),
        Flag("screen.stay_awake", translatable("Keep the screen and the computer awake"), True, locks_out=()),
        Choice(
            "screen.drawing", translatable("Drawing (from the next start)"), "auto", _DRAWING, locks_out=()
        ),
    ),
    locks_out=EVERY_METHOD,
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
        Number("page.zoom_percent", translatable("Usual page zoom"), 100, 50, 300, 10, "%"),
        Number("scroll.speed_deg_s", translatable("Scrolling speed"), 10, 2, 30, 2, "°/s"),
        Flag("scroll.auto", translatable("Scroll while I read"), False),
        Number("reading.text_percent", translatable("Text size for reading"), 140, 100, 300, 20, "%"),
        Flag(
            "blocking.on", "", False, meaning="Block adverts and cookie banners, and fetch the lists for that"
        ),
        Words(
            "blocking.lists",
            "",
            "",
            meaning="Filter lists; empty for the EasyList family",
            forms="Addresses or files, parted by `;`",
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
        Flag(
            "writing.gliding",
            translatable("Glide over the letters"),
            False,
            meaning="Glide over the letters, when choosing by gaze",
        ),
    ),
)


TALK = Section(
    "talk",
    translatable("Speech and boards"),
    "account-voice",
    32,
    (
        Number("speech.rate_wpm", translatable("Words a minute"), 160, 80, 320, 10),
        Words("speech.voice", "", "", meaning="Voice; empty for the language's"),
        Flag(
            "help.urgent_phrases",
            "",
            False,
            meaning="The phrases for breathing, suction and strong pain also call for help",
        ),
        Flag("help.lost_control", translatable("Tell the carer when control is lost"), True),
    ),
)


MEDIA = Section(
    "media",
    translatable("Media"),
    "play-box-multiple-outline",
    34,
    (
        Words(
            "kodi.address",
            translatable("Kodi's address"),
            "127.0.0.1:9090",
            partial(host_and_port, usual_port=9090),
            forms="`HOST:PORT`",
        ),
        Number("media.slide_s", translatable("Time for each photo"), 8, 2, 60, 1, "s"),
        Words("folders.music", "", "", meaning="Folder of music; empty for the system's"),
        Words("folders.videos", "", "", meaning="Folder of videos; empty for the system's"),
        Words("folders.pictures", "", "", meaning="Folder of photos; empty for the system's"),
    ),
)


TRAINING = Section(
    "training",
    translatable("Training game"),
    "lighthouse",
    70,
    (Choice("game.edition", translatable("Edition"), "persuasive", _EDITIONS),),
)


def _address(text: str) -> str:
    return text and host_and_port(text.removeprefix("http://").rstrip("/"), 80)


PRACTICE = Section(
    "practice",
    translatable("Robot"),
    "robot-outline",
    72,
    (
        Number("robot.speed_m_s", translatable("Speed"), 0.15, 0.05, 0.3, 0.05, "m/s"),
        Number("robot.turn_deg", translatable("Turn for each command"), 45, 15, 90, 15, "°"),
        Words("robot.address", translatable("Robotino's address"), "", _address, forms="`HOST[:PORT]`"),
    ),
)

SECTIONS = (GENERAL, SCREEN, BROWSING, WRITING, TALK, MEDIA, TRAINING, PRACTICE)
