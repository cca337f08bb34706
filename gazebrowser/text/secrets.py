"""Recognises a request for a secret by its words. The page scripts use the same words for fields."""

import json
import re
from functools import cache

from gazebrowser.core.resources import resource


@cache
def secret_patterns() -> dict[str, str]:
    """Returns regular expressions that Python and JavaScript read alike.

    `secret` names a secret, `code` names a code of any kind, and `open_code` marks a code that is no secret.
    """
    words = json.loads(resource("assets", "words", "secret.json").read_bytes())
    return {kind: "|".join(patterns) for kind, patterns in words.items()}


def asks_for_secret(question: str) -> bool:
    """Whether a page's question asks for a password, a card's number or a code that is not known to be open."""

    def holds(kind: str) -> bool:
        return re.search(secret_patterns()[kind], question, re.IGNORECASE) is not None

    return holds("secret") or (holds("code") and not holds("open_code"))
