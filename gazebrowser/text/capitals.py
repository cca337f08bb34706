"""Where a capital comes by itself: after the end of a sentence, and in the English "I"."""

import re

from gazebrowser.core.languages import word_patterns

_CODE = re.compile(r"[=_{}\[\]<>\\|]|\w\(|^[ \t]{2}")
# A word or an address and then its closing sign. A number's full stop may only make it an ordinal.
_SENTENCE_END = re.compile(r"(?P<word>\S*[^\s.\d])\.[\"”’')]?\s+$|[?!][\"”’')]?\s+$")
_ABBREVIATION = re.compile(rf"(?i)\W*((\w\.)+\w|[^\Wi]|{word_patterns()['abbreviation']})")
_LONE_I = re.compile(r"(^|[\s\"“(])i$")


def starts_sentence(before: str) -> bool:
    """Whether the next word starts a sentence, given the text before the caret."""
    end = _SENTENCE_END.search(before[-80:])
    if end is None or _is_code(before):
        return False
    return not _ABBREVIATION.fullmatch(end["word"] or "")


def completes_lone_i(before: str, key: str) -> bool:
    """Whether `key` shows that the last letter is the word "I"."""
    return key in (" ", "'", ",", "?", "!") and bool(_LONE_I.search(before[-3:])) and not _is_code(before)


def _is_code(before: str) -> bool:
    """Whether the last line looks like program code."""
    return bool(_CODE.search(before[-200:].rstrip().rpartition("\n")[2]))
