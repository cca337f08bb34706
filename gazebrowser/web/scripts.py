"""Puts the files of `extensions/` together into the scripts that every frame gets."""

import json
import secrets
from functools import cache

from PyQt6.QtWebEngineCore import QWebEngineScript

from gazebrowser.core.languages import languages, word_patterns
from gazebrowser.core.resources import resource

SECRET = secrets.token_hex(16)
WORLD = int(QWebEngineScript.ScriptWorldId.ApplicationWorld.value)
# Each script uses only those before it. Listeners for one event run in this order too.
ORDER = (
    "bridge",
    "hooks",
    "dom",
    "outline",
    "aria",
    "visibility",
    "listening",
    "kinds",
    "hosts",
    "passwords",
    "names",
    "secrets",
    "targets",
    "dragging",
    "swiping",
    "copying",
    "forms",
    "fields",
    "filling",
    "details",
    "accounts",
    "frames",
    "hiding",
    "pdf",
    "look",
    "text",
    "wording",
    "passages",
    "article",
    "media",
    "popups",
    "outcomes",
    "controls",
    "scrolling",
    "surfaces",
    "gestures",
    "hover",
    "sliders",
    "actions",
    "twins",
    "identity",
    "survey",
    "signins",
    "suggestions",
    "chats",
    "typing",
    "lines",
    "blocks",
    "clicks",
    "interactives",
    "watch",
)
_IN_PAGE_WORLD = "listeners"


def _source(name: str) -> str:
    return "{\n" + resource("extensions", f"{name}.js").read_text(encoding="utf-8") + "}\n"


@cache
def helper_source(last: str = ORDER[-1]) -> str:
    """Returns the scripts up to and including `last`, each in a block of its own.

    They share the object `helper`.
    """
    body = "".join(_source(name) for name in ORDER[: ORDER.index(last) + 1])
    given = json.dumps({"secret": SECRET, "words": word_patterns(), "languages": list(languages())})
    return (
        '(() => { "use strict"; if (typeof gazeBrowserCall === "function") return;\n'
        f"const helper = {given};\n{body}}})();"
    )


def page_scripts() -> list[QWebEngineScript]:
    """Returns our two scripts: the helper, in its isolated world, and the one for the page's own world."""
    in_page = f'(() => {{ "use strict";\n{_source(_IN_PAGE_WORLD)}}})();'
    return [_script("helper", helper_source(), WORLD), _script(_IN_PAGE_WORLD, in_page, 0)]


def _script(name: str, source: str, world: int) -> QWebEngineScript:
    script = QWebEngineScript()
    script.setName(name)
    script.setSourceCode(source)
    script.setWorldId(world)
    script.setInjectionPoint(QWebEngineScript.InjectionPoint.DocumentCreation)
    script.setRunsOnSubFrames(True)
    return script
