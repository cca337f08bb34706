"""What the person sees: elements of the page, and the Scene's targets that lie on them.

An element is named by a CSS selector, and after " :: " by words that it holds.
"""

import json
import time
from pathlib import Path
from typing import NamedTuple

from gazebrowser.core.geometry import Placement, Rect
from tests.benchmarks.live.places import Place
from tests.support.driver import spin

_SCRIPT = Path(__file__).with_name("sight.js").read_text()
_LARGEST_WRAPPER = 12  # times the element's area
_LEAST_CELL_FIT = 0.4  # the shared part of a target and a cell, of both together
_SLOWEST_POLL_MS = 90
_TAKES_TEXT = """(() => {
  let node = document.activeElement;
  for (let inner; (inner = (node.shadowRoot ?? node.contentDocument)?.activeElement); ) node = inner;
  const typed = ["textarea", "text", "search", "email", "url", "tel", "number", "password"];
  return node.isContentEditable || (typed.includes(node.type) && !node.readOnly);
})()"""


def until(condition, timeout_s):
    """The condition's first true value, or its last false one."""
    deadline = time.monotonic() + timeout_s
    pause_ms = 15
    while not (result := condition()) and time.monotonic() < deadline:
        spin(pause_ms)
        pause_ms = min(pause_ms + 5, _SLOWEST_POLL_MS)
    return result


class Seen(NamedTuple):
    box: Rect
    shown: Rect | None  # the part that is in view
    clips: list[Rect]  # innermost first
    focused: bool
    faint: bool
    value: str


class Eyes:
    """Reads a page, and finds its elements. A subclass says which page that is, and where it shows."""

    def __init__(self, lag_s):
        self._lag_s = lag_s

    def page(self):
        raise NotImplementedError

    def frame(self):
        """The Placement from the page to the window, and the part of the window that shows the page."""
        raise NotImplementedError

    def read(self, expression):
        """None while the page cannot answer, or the expression fails."""
        answers = []
        script = f"(() => {{ try {{ return JSON.stringify({expression}); }} catch {{ return null; }} }})()"
        self.page().runJavaScript(script, 0, answers.append)
        deadline = time.monotonic() + 2 + 4 * self._lag_s
        while not answers and time.monotonic() < deadline:
            spin(2)
        return json.loads(answers[0]) if answers and answers[0] else None

    def see(self, what):
        name = what.surface if isinstance(what, Place) else what
        found = self.read(f"({_SCRIPT})({json.dumps(name)})")
        box = found and Rect(*found["box"])
        if found and isinstance(what, Place):
            box = self._part_of(box, what.part)
        if box is None:
            return None
        to_window, visible = self.frame()
        box = to_window.rect(box)
        clips = [to_window.rect(Rect(*rect)) for rect in found["clips"]]
        shown = box
        for clip in (*clips, visible):
            shown = shown and shown.intersection(clip)
        return Seen(box, shown, clips, found["focused"], found["faint"], found["value"])

    def at_rest(self, what, timeout_s=6):
        """Waits until it is there and has stopped moving."""
        seen = until(lambda: self.see(what), timeout_s)
        for _ in range(15):
            if seen is None:
                break
            spin(70)
            before = seen
            seen = self.see(what)
            if seen and seen.box == before.box:
                break
        return seen

    def takes_text(self):
        """Whether a text field has the focus."""
        return self.read(_TAKES_TEXT)

    def _part_of(self, box, part):
        if isinstance(part, str):
            pixels = self.read(part)
            return pixels and Rect(box.x + pixels[0], box.y + pixels[1], *pixels[2:])
        left, top, width, height = part
        return Rect(
            box.x + left * box.width, box.y + top * box.height, width * box.width, height * box.height
        )


class Sight(Eyes):
    """The current tab of the real window, with the targets on it."""

    def __init__(self, driver, lag_s):
        super().__init__(lag_s)
        self.driver = driver

    def page(self):
        return self.driver.tab.content.page

    def frame(self):
        peephole = getattr(self.driver.app.view, "peephole", None)
        page = peephole.page if peephole else self.driver.shell.layout.page
        return Placement(page.x, page.y, self.driver.tab.zoom), peephole.rect if peephole else page

    def cell_on(self, rect):
        """The target that stands for this cell of a grid, and not for a row or for the whole surface."""
        target = self.target_on(rect, ("click",))
        if target is None:
            return None
        is_within = rect.contains(target.rect.centre) and target.rect.area <= rect.area
        return target if is_within or _fit(target.rect, rect, None) >= _LEAST_CELL_FIT else None

    def target_on(self, rect, actions=("click", "hover"), kind=None):
        """The best fit among the targets that do one of `actions`, in that order; None stands for any."""
        driver = self.driver
        found = driver.tab.content.targets(driver.shell.layout.page)
        does = {one.target.id: getattr(one, "action", "click") for one in found}
        fits = [
            (fit, target)
            for target in driver.app.scene.targets
            if target.on_page and target.kind != "scroll" and kind in (None, target.kind)
            if (fit := max(_fit(place, rect, kind) for place in (target.rect, *target.parts)))
        ]
        for action in actions:
            if suited := [pair for pair in fits if action in (None, does.get(pair[1].id))]:
                return max(suited, key=lambda pair: pair[0])[1]
        return None

    def edge(self, way, box):
        """The control that scrolls `box` that way; the page's own if the box has none."""
        targets = self.driver.app.scene.targets
        edges = [t for t in targets if t.id.startswith(f"scroll_{way}:") and box.contains(t.rect.centre)]
        widest = max(edges, key=lambda t: t.rect.area, default=None)
        return widest or self.driver.app.scene.find(f"scroll_{way}")


def _fit(place, rect, kind):
    """Their shared part of the whole, or 0 if choosing `place` cannot mean `rect`."""
    shared = place.intersection(rect)
    if shared is None:
        return 0
    inside = rect.inset(-2).contains(place.centre)
    around = place.contains(rect.centre) and (kind or place.area < _LARGEST_WRAPPER * rect.area)
    return shared.area / (place.area + rect.area - shared.area) if inside or around else 0
