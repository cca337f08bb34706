"""Prepares a text for a voice: its language, its signs as words, and the person's own pronunciations."""

from __future__ import annotations

import re
from collections.abc import Mapping

from gazebrowser.core.languages import SOURCE_LANGUAGE, languages

_LATIN = "A-Za-zÀ-ÖØ-öø-ÿ"
_LONGEST_COUNTED = 2000  # characters


def language_of(text: str, usual: str) -> str:
    """Returns the language to speak the text in: the one in whose script most of its words are written.

    A word counts for a script if it is wholly in it, so "50 μg" and "α = 3" say nothing about Greek.
    """
    known = languages()
    latin = SOURCE_LANGUAGE if known[usual].script else usual
    scripts = {latin: _LATIN, **{code: one.script for code, one in known.items() if one.script}}
    words = re.findall(r"[^\W\d_]{2,}", text[:_LONGEST_COUNTED])
    counts = {
        code: sum(bool(re.fullmatch(f"[{letters}]+", word)) for word in words)
        for code, letters in scripts.items()
    }
    return max(counts, key=lambda code: (counts[code], code == usual))


def with_pronunciations(text: str, pronunciations: Mapping[str, str]) -> str:
    """Replaces each whole word that has a pronunciation, whatever its capitals. The keys are in lower case."""
    if not pronunciations:
        return text
    words = "|".join(map(re.escape, sorted(pronunciations, key=len, reverse=True)))
    return re.sub(
        rf"(?i)(?<!\w)(?:{words})(?!\w)", lambda found: pronunciations.get(found[0].lower(), found[0]), text
    )


def with_signs_spelled(text: str, language: str) -> str:
    """Writes out the signs that voices skip or confuse, such as "<"."""
    for pattern, words in languages()[language].spoken_signs.items():
        text = re.sub(pattern, f" {words} ", text)
    return re.sub(" {2,}", " ", text).strip(" ")
