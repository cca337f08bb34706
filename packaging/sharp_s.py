"""Makes assets/languages/de/spellings.txt: the German words that wordfreq lists with ss, as they are written.

Run it with a German word list, such as that of Debian's package wngerman:
python3 packaging/sharp_s.py /usr/share/dict/ngerman
"""

import sys
from itertools import islice, product
from pathlib import Path

from wordfreq import iter_wordlist

_MOST_WORDS = 80_000
_SHORTEST_PART = 4
_OUTPUT = Path(__file__).resolve().parents[1] / "assets" / "languages" / "de" / "spellings.txt"


def _variants(word: str) -> list[str]:
    """Returns the word with each ss as it is, and as ß."""
    first, *rest = word.split("ss")
    signs = product(("ss", "ß"), repeat=len(rest))
    return [first + "".join(map(str.__add__, chosen, rest)) for chosen in signs]


def _part_count(word: str, known: set[str]) -> int:
    """Returns 1 for a known word, 2 for a compound of two known words, and otherwise 3."""
    if word in known:
        return 1
    cuts = range(_SHORTEST_PART - 1, len(word) - _SHORTEST_PART + 1)
    is_compound = any(
        word[cut:] in known and (word[:cut] in known or word[:cut].removesuffix("s") in known) for cut in cuts
    )
    return 2 if is_compound else 3


def main(dictionary: Path) -> None:
    known = set(dictionary.read_text(encoding="utf-8").lower().split())
    written = []
    for word in islice(iter_wordlist("de"), _MOST_WORDS):
        if "ss" in word and word.isalpha():
            counts = {variant: _part_count(variant, known) for variant in _variants(word)}
            fewest = min(counts.values())
            best = [variant for variant, count in counts.items() if count == fewest]
            # Only the dictionary itself can say that both are words, as "Masse" and "Maße" are.
            if best != [word] and (fewest == 1 or word not in best):
                written += best
    _OUTPUT.write_text("\n".join(sorted(written)) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
