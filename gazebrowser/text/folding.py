"""Compares words without regard to case and accents."""

import unicodedata


def folded(word: str) -> str:
    """Returns the word in lower case without accents, so that it is found before its accent is typed."""
    if word.isascii():
        return word.lower()
    letters = unicodedata.normalize("NFD", word.casefold().replace("’", "'"))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))
