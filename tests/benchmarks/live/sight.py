"""What the person sees: elements of the page, and the Scene's targets that lie on them.

An element is named by a CSS selector, and after " :: " by words that it holds.
"""

import json
import time
from pathlib import Path
from typing import NamedTuple

from gazebrowser.core.geometry import Placement, Rect
from tests.support.driver import spin

_SCRIPT = Path(__file__).with_name("sight.js").read_text()
_LARGEST_WRAPPER = 12  # times the element's area


def until(condition, timeout_s):
    """The condition's first true value, or its last false one."""
    deadline = time.monotonic() + timeout_s
    while not (result := condition()) and time.monotonic() < deadline:
        spin(15)
    return result


class Seen(NamedTuple):
    box: Rect
    shown: Rect | None  # the part that is in view
    clips: list[Rect]  # innermost first
    focused: bool
    faint: bool
    value: str


class Sight:
    def __init__(self, driver):
        self.driver = driver

    def read(self, expression):
        """None while the page cannot answer, or the expression fails."""
        answers = []
        script = f"(() => {{ try {{ return JSON.stringify({expression}); }} catch {{ return null; }} }})()"
        self.driver.tab.content.page.runJavaScript(script, 0, answers.append)
        deadline = time.monotonic() + 2
        while not answers and time.monotonic() < deadline:
            spin(2)
        return json.loads(answers[0]) if answers and answers[0] else None

    def see(self, what):
        found = self.read(f"({_SCRIPT})({json.dumps(what)})")
        if found is None:
            return None
        peephole = getattr(self.driver.app.view, "peephole", None)
        page = peephole.page if peephole else self.driver.shell.layout.page
        to_window = Placement(page.x, page.y, self.driver.tab.zoom)
        box, *clips = (to_window.rect(Rect(*rect)) for rect in (found["box"], *found["clips"]))
        shown = box
        for clip in (*clips, peephole.rect if peephole else page):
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
