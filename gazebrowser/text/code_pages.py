"""Reads text files that are in a Windows code page.

Notepad and Excel may save in that of their language, which nothing in the file names.
"""

from __future__ import annotations

import operator
import re
from pathlib import Path

from gazebrowser.core.errors import InputError
from gazebrowser.core.files import decode, read_bytes
from gazebrowser.core.languages import Language, languages
from gazebrowser.core.wording import tr

_WORD = re.compile(rb"[A-Za-z\x81-\x83\xa2\xb8-\xba\xbc\xbe-\xfe]+")  # no punctuation of the three pages
_SAMPLE_BYTES = 50_000
_LEAST_COMMONNESS = 1.0  # as a mean Zipf frequency


def read_any_text(path: Path, limit_mb: float) -> str:
    """Reads a text file in any form of Unicode, or else in its likeliest code page."""
    return decode_any_text(read_bytes(path, limit_mb), path.name)


def load_word_lists() -> None:
    """Loads what guessing a code page needs, for a process that will be unable to open files."""
    for language in languages().values():
        _commonness([b"word"], language.code_page, language.code)


def decode_any_text(data: bytes, name: str) -> str:
    try:
        text = decode(data, name)
    except InputError:
        sample = data[:_SAMPLE_BYTES]
        non_ascii = re.findall("[^\0-\x7f]", sample.decode(errors="replace"))
        if 2 * non_ascii.count("\ufffd") < len(non_ascii):
            raise  # it is UTF-8 with a stray byte, which a code page would garble
        text = decode(data, name, _code_page(sample, name))
    if "\0" in text:
        raise InputError(tr("{name} is not a text file.", name=name))
    return text


def _code_page(data: bytes, name: str) -> str:
    """Returns the likeliest code page.

    Accents stand among plain letters, while other scripts come in whole words.
    """
    words = [word for word in _WORD.findall(data) if not word.isascii()]
    foreign = [word for word in words if _non_ascii_count(word) > max(1, len(word) / 2)]
    if 2 * sum(map(_non_ascii_count, foreign)) <= sum(map(_non_ascii_count, words)):
        return _latin_code_page(words[:300])
    scores = _scores(foreign[:300], [language for language in languages().values() if language.script])
    worse, better = sorted(scores, key=scores.__getitem__)[-2:]
    if scores[better] <= max(1.5 * scores[worse], _LEAST_COMMONNESS):
        raise InputError(tr("The text encoding of {name} is unknown. Save it as UTF-8.", name=name))
    return better


def _latin_code_page(words: list[bytes]) -> str:
    latin = [language for language in languages().values() if not language.script]
    if not words or len({language.code_page for language in latin}) == 1:
        return latin[0].code_page
    scores = _scores(words, latin)
    return max(scores, key=scores.__getitem__)


def _scores(words: list[bytes], candidates: list[Language]) -> dict[str, float]:
    """Returns, for each code page, how common the words are in the best of its languages."""
    scores: dict[str, float] = {}
    for language in candidates:
        score = _commonness(words, language.code_page, language.code)
        scores[language.code_page] = max(score, scores.get(language.code_page, 0))
    return scores


def _non_ascii_count(word: bytes) -> int:
    return sum(byte > 0x7F for byte in word)


def _commonness(words: list[bytes], page: str, language: str) -> float:
    """Returns the words' mean Zipf frequency.

    Long words count most, as any two letters are some word or other.
    """
    from wordfreq import zipf_frequency

    texts = [word.decode(page, "replace") for word in words]
    frequencies = [zipf_frequency(text, language, "small") if text.isalpha() else 0 for text in texts]
    weights = [len(text) ** 2 for text in texts]
    return sum(map(operator.mul, frequencies, weights)) / sum(weights)
