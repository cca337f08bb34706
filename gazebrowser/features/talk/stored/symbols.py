"""The shipped symbols, and finding one by its words. `assets/symbols/CREDITS.txt` says whose they are."""

from __future__ import annotations

import json
import re
from collections import Counter, defaultdict
from functools import cache, lru_cache
from typing import TYPE_CHECKING

from gazebrowser.core.languages import SOURCE_LANGUAGE
from gazebrowser.core.resources import resource
from gazebrowser.core.wording import tr
from gazebrowser.features.talk.stored.default_boards import BOARDS
from gazebrowser.text.folding import folded

if TYPE_CHECKING:
    from zipfile import ZipFile

_STEM_LETTERS = 5  # "glasses" finds "glass"
_WHOLE_NAME = 3.0
_IN_NAME = 1.5
_AS_STEM = 0.4
_OTHER_LANGUAGE = 0.3
_LEAST_SHARE_OF_BEST = 0.2


@cache
def _openmoji() -> ZipFile:
    from zipfile import ZipFile

    return ZipFile(resource("assets", "symbols", "openmoji.zip"))


@cache
def _drawn() -> set[str]:
    return {path.stem for path in resource("assets", "symbols", "drawn").glob("*.svg")}


def has_symbol(name: str) -> bool:
    return bool(name) and (name in _drawn() or f"{name}.svg" in _openmoji().NameToInfo)


def read_symbol(name: str) -> bytes:
    """Returns a symbol as SVG."""
    if name in _drawn():
        return resource("assets", "symbols", "drawn", f"{name}.svg").read_bytes()
    return _openmoji().read(f"{name}.svg")


def licence_of(name: str) -> dict[str, str]:
    """Returns a symbol's licence as Open Board Format writes it."""
    return {
        "type": "CC BY-SA 4.0",
        "copyright_notice_url": "https://creativecommons.org/licenses/by-sa/4.0/",
        "author_name": "GazeBrowser" if name in _drawn() else "OpenMoji",
    }


def find_symbols(text: str, language: str, count: int) -> list[str]:
    """Returns the symbols that suit a text, the best first. A word that few symbols have counts the most."""
    from wordfreq import zipf_frequency

    scores: Counter[str] = Counter()
    for word in dict.fromkeys(_words_of(text.lower())[:30]):
        # "Please" and "the" say nothing about a picture.
        rarity = max(0.1, 6.0 - zipf_frequency(word, language, "small"))
        for code, trust in {SOURCE_LANGUAGE: _OTHER_LANGUAGE, language: 1.0}.items():
            index = _index(code, language)
            for key, share in ((folded(word), 1.0), (_stem(folded(word)), _AS_STEM)):
                for symbol, weight in index.get(key, {}).items():
                    scores[symbol] += trust * share * rarity * weight  # type: ignore[assignment]
    best = scores.most_common(count)
    return [symbol for symbol, score in best if score >= _LEAST_SHARE_OF_BEST * best[0][1]]


def _words_of(text: str) -> list[str]:
    return re.findall(r"[^\W\d_]{2,}", text)


def _stem(word: str) -> str:
    return f"{word[:_STEM_LETTERS]}-"


@lru_cache(maxsize=2)
def _index(language: str, shown_language: str) -> dict[str, dict[str, float]]:
    """Returns, for each word and stem of a language, how strongly it stands for each symbol."""
    path = resource("assets", "symbols", "words", f"{language}.json")
    named = list(json.loads(path.read_bytes()).items()) if path.exists() else []
    if language == shown_language:
        named += [(one.symbol, tr(one.text)) for board in BOARDS for one in (board.title, *board.phrases)]
    index: defaultdict[str, dict[str, float]] = defaultdict(dict)
    for symbol, words in named:
        name = _words_of(folded(words.partition("|")[0]))
        for word in _words_of(folded(words)):
            weight = _WHOLE_NAME if name == [word] else _IN_NAME if word in name else 1.0
            for key in (word, _stem(word)):
                index[key][symbol] = max(weight, index[key].get(symbol, 0))
    return dict(index)
