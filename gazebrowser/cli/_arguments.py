"""What the commands share in reading their arguments."""

from __future__ import annotations

import argparse
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NoReturn

from gazebrowser.core.addresses import to_url
from gazebrowser.core.errors import InputError
from gazebrowser.profile.folders import profile_names, usual_profile


class Parser(argparse.ArgumentParser):
    """Reports a bad argument in one line."""

    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message}. See {self.prog} --help.")


def url_argument(text: str) -> str:
    """Turns an address, a site's name or a file's path into a URL. Raises InputError for anything else."""
    try:
        if Path(text).is_file():
            return Path(text).resolve().as_uri()
    except OSError:
        pass
    url = text if text.startswith("data:") else to_url(text, "")
    if not url or re.fullmatch(r"[^/:]+\.(html?|pdf)", text, re.IGNORECASE):
        raise InputError(
            f"{text!r} is no command, address or file. Give an address such as https://example.org."
        )
    return url


def add_profile_flag(parser: argparse.ArgumentParser, purpose: str) -> None:
    parser.add_argument(
        "--profile", default=usual_profile(), type=_warn_of_mistyped_profile, metavar="NAME", help=purpose
    )


def _warn_of_mistyped_profile(name: str) -> str:
    """Returns the name, and warns if it is new and resembles an existing one.

    A mistyped name opens an empty profile, which looks as if everything were lost.
    """
    known = {one.casefold(): one for one in profile_names()}
    if known and name.casefold() not in known:
        from difflib import get_close_matches

        # Numbered names, as in a study, are alike on purpose.
        if name[-1:].isalpha():
            for like in get_close_matches(name.casefold(), known, n=1):
                print(
                    f"gazebrowser: {name!r} is a new profile. Did you mean {known[like]!r}?", file=sys.stderr
                )
    return name


@contextmanager
def printing_remarks() -> Iterator[None]:
    """Prints afterwards what the file readers had to assume. After a failure it prints nothing."""
    from gazebrowser.recording.remarks import gathered_remarks

    with gathered_remarks() as remarks:
        yield
    for text in remarks:
        print("gazebrowser:", "".join(one if one.isprintable() else " " for one in text), file=sys.stderr)
