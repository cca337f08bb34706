"""Recognises a request for a secret by its words. The page scripts use the same words for fields."""

import re

from gazebrowser.core.languages import word_patterns


def asks_for_secret(question: str) -> bool:
    """Whether a page's question asks for a password, a card's number or a code that is not known to be open."""

    def holds(kind: str) -> bool:
        return re.search(word_patterns()[kind], question, re.IGNORECASE) is not None

    return holds("secret") or (holds("code") and not holds("open_code"))
