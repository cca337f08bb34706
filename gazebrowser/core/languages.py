"""The languages, each read from its folder `assets/languages/CODE`."""

import json
from functools import cache
from pathlib import Path
from typing import NamedTuple

from gazebrowser.core.resources import resource

SOURCE_LANGUAGE = "en"  # the program's own texts are written in it


class Language(NamedTuple):
    """One folder's `language.json`."""

    code: str
    version: int
    name: str  # in the language itself
    position: int  # in the list of languages
    right_to_left: bool
    alphabet: str  # the small letters of its words, as the inside of a regular expression's [...]
    script: str  # likewise all characters of its script, or empty if that is Latin
    code_page: str  # in which Windows saves its plain text
    key_rows: list[str]
    accent_keys: str
    one_letter_words: str
    respellings: dict[str, str]  # patterns and their replacements, which undo wordfreq's folding of letters
    # Patterns of what may stand before an apostrophe, each with a pattern of the words that may follow it.
    elisions: dict[str, str]
    spoken_signs: dict[str, str]  # patterns of signs that voices skip, and the words for them
    filter_list: str  # the address of its own list of adverts, or empty
    installer_language: str  # as NSIS names it
    installer_still_open: str  # the one sentence that the Windows installer adds to those of NSIS


def language_folder(code: str) -> Path:
    return resource("assets", "languages", code)


@cache
def languages() -> dict[str, Language]:
    """All languages by their codes, in the order in which they are offered."""
    folders = [folder for folder in resource("assets", "languages").iterdir() if folder.is_dir()]
    found = sorted(map(_read, folders), key=lambda language: (language.position, language.code))
    return {language.code: language for language in found}


def _read(folder: Path) -> Language:
    file = folder / "language.json"
    try:
        return Language(code=folder.name, **json.loads(file.read_bytes()))
    except (TypeError, ValueError) as error:
        raise ValueError(f"{file} is incomplete or damaged: {error}") from error


@cache
def words_by_kind() -> dict[str, list[str]]:
    """Returns the entries of all languages' `words.json` together, since a page or a file may be in any
    language.
    """
    joined: dict[str, list[str]] = {}
    for code in languages():
        for kind, words in json.loads((language_folder(code) / "words.json").read_bytes()).items():
            joined.setdefault(kind, []).extend(words)
    return joined


@cache
def word_patterns() -> dict[str, str]:
    """Returns, for each kind, a regular expression for its words in any language.

    Python and JavaScript read it alike.
    """
    return {kind: "|".join(words) for kind, words in words_by_kind().items()}


def language_names() -> dict[str, str]:
    """Returns each language's name for itself, by its code."""
    return {code: language.name for code, language in languages().items()}
