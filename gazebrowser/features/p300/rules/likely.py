"""Which of a page's targets are likely to be wanted, so that they need no region."""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Sequence
from dataclasses import replace
from statistics import median

from gazebrowser.core.geometry import Rect
from gazebrowser.core.scene import Scene, Target

MOST_DIRECT = 4
_STANDS_OUT = 1.75  # times the median prior, as a link that was visited before does
_BACKDROP_SHARE = 0.25  # of the page. A target this large would hide every other region's frame.
_WORD = re.compile(r"[^\W\d_]{4,}")
_STEM_LETTERS = 6
_REMEMBERED = 3  # texts and links
_MOST_REPEATED = 30
_ERRAND_WEIGHT = 4.0  # shared among the targets that have a word of the errand, if there are many
_FEW_MATCHES = 4
_REPEATED_WEIGHT = 4.0
_MAIN_PLACE_WEIGHT = 1.2
_RIM = 0.12  # of the page, at its top and its sides, where the menus stand


class Errand:
    """What the person has been after in this sitting: the words that they wrote, and the links that they took.

    It is never stored, and knows nothing of a secret.
    """

    def __init__(self) -> None:
        self._topics: deque[frozenset[str]] = deque(maxlen=_REMEMBERED)
        self._chosen: deque[str] = deque(maxlen=_MOST_REPEATED)
        self._is_writing = False

    def note_writing(self, text: str) -> None:
        """Takes the text as it now stands in a page's field or in the address box."""
        if self._is_writing:
            self._topics.pop()
        self._topics.append(_stems(text[-200:]))
        self._is_writing = True

    def note_choice(self, target: Target) -> None:
        if target.on_page:
            self._is_writing = False
            self._chosen.append(target.label)
            if target.kind == "link" and (stems := _stems(target.label)):
                self._topics.append(stems)

    def weigh(self, scene: Scene) -> Scene:
        """Returns the Scene with higher priors for the page's targets that fit the errand, or stand centrally."""
        if scene.page is None or not scene.for_reading:
            return scene
        page = scene.page
        topic = frozenset().union(*self._topics)
        matches = {t.id for t in scene.targets if topic and t.on_page and topic & _stems(t.label)}
        match_weight = 1 + (_ERRAND_WEIGHT - 1) * min(1.0, _FEW_MATCHES / max(len(matches), 1))
        labels = [target.label for target in scene.targets]

        def weighed(target: Target) -> Target:
            weight = match_weight if target.id in matches else 1.0
            # Such as Next page. One of many alike, such as Reply, is no likelier than its namesakes.
            if target.label in self._chosen and labels.count(target.label) <= 2:
                weight = _REPEATED_WEIGHT
            if _main_part(page).contains(target.rect.centre):
                weight *= _MAIN_PLACE_WEIGHT
            return replace(target, prior=weight * target.prior)

        return replace(scene, targets=tuple(weighed(t) if t.on_page else t for t in scene.targets))


def _main_part(page: Rect) -> Rect:
    return page.split_top(_RIM * page.height)[1].inset(_RIM * page.width, 0)


def _stems(text: str) -> frozenset[str]:
    return frozenset(word[:_STEM_LETTERS] for word in _WORD.findall(text.casefold()))


def backdrops(targets: Sequence[Target], page: Rect) -> list[Target]:
    """Returns the few targets that others stand on, such as a box that scrolls. They belong to no region."""
    large = (t for t in targets if t.kind == "scroll" or t.rect.area > _BACKDROP_SHARE * page.area)
    return sorted(large, key=lambda target: -target.rect.area)[:MOST_DIRECT]


def standing_out(targets: Sequence[Target], most: int) -> list[Target]:
    """Returns up to `most` targets that are far likelier than the usual one."""
    least = _STANDS_OUT * median(target.prior for target in targets)
    likely = (target for target in targets if target.prior > least and not target.risky)
    return sorted(likely, key=lambda target: -target.prior)[:most]
