"""Parses TOML within limits, and names a fault's line."""

from __future__ import annotations

import re
import sys
from typing import Any

from gazebrowser.core.errors import InputError

if sys.version_info >= (3, 11):
    import tomllib
else:
    import tomli as tomllib

_MAX_DEPTH = 12
_LONGEST_WORD = 200
# Closing quotes are optional, so that nothing is scanned twice.
_QUOTED = re.compile(
    r"""#[^\n]*|\"{3}(?:[^\\]|\\.?)*?(?:\"{3,5}|\Z)|'{3}.*?(?:'{3,5}|\Z)|"(?:[^"\\\n]|\\.?)*"?|'[^'\n]*'?""",
    re.DOTALL,
)
# tomllib takes quadratic time on a dotted key, and int() refuses thousands of digits.
_TOO_LONG = re.compile(rf"(?:\.[ \t]*[\w-]+[ \t]*){{{_MAX_DEPTH}}}|(?<!\w)\w{{{_LONGEST_WORD}}}")


def parse_toml(text: str, name: str) -> dict[str, Any]:
    """Parses the text of the file `name`. Raises an InputError that names the line of any fault."""
    _check_limits(text, name)
    try:
        return tomllib.loads(text)
    except ValueError as error:
        found = re.search(r" \(at line (\d+), column \d+\)$", str(error))
        lines = text.split("\n")
        number = int(found[1]) if found else len(lines)
        curly = re.search("[“”„‘’]", lines[number - 1])
        mend = 'Use straight quotes (")' if curly else "Put text in quotes, and write numbers as 1.5"
        cause = str(error).partition(" (at ")[0][:200]
        raise InputError(f"{name}, line {number}: {cause}. {mend}.") from None


def _check_limits(text: str, name: str) -> None:
    bare = _QUOTED.sub(lambda found: "s" + "\n" * found[0].count("\n"), text)
    fault = _TOO_LONG.search(bare)
    depth = 0
    for bracket in re.finditer(r"[\[\]{}]", bare):
        depth += 1 if bracket[0] in "[{" else -1
        if depth > _MAX_DEPTH:
            fault = fault or bracket
            break
    if fault:
        number = bare.count("\n", 0, fault.start()) + 1
        raise InputError(
            f"{name}, line {number}: this is past the limit of {_MAX_DEPTH} levels, or of {_LONGEST_WORD} "
            "characters for a name or a number. Shorten it."
        )
