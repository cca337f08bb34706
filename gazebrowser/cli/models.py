"""`gazebrowser models list|add|remove NAME`."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from pathlib import Path

from gazebrowser.cli._arguments import Parser
from gazebrowser.core.errors import InputError
from gazebrowser.core.files import exists
from gazebrowser.devices.piper_worker import speaks
from gazebrowser.features.models.stored.download import add_model, add_own_voice, site_of
from gazebrowser.profile.model_catalogue import OFFERS, ModelOffer
from gazebrowser.profile.model_store import (
    StoredModel,
    models_folder,
    remove_model,
    stored_model,
    stored_models,
)


def main(arguments: Sequence[str]) -> int:
    parser = Parser(
        prog="gazebrowser models",
        description="Optional downloads: a language model, natural voices, and the camera's face model.",
    )
    parser.add_argument("action", choices=("list", "add", "remove"), nargs="?", default="list")
    parser.add_argument("names", nargs="*", metavar="NAME", help="from the list, or any Piper voice's folder")
    parser.add_argument("--from", dest="source", type=Path, metavar="FOLDER", help="holds the model's files")
    parser.add_argument("--yes", action="store_true", help="download without asking")
    given = parser.parse_intermixed_args(arguments)
    if given.action == "list":
        _list()
        return 0
    if not given.names:
        parser.error(f"name a model, such as {next(iter(OFFERS))}")
    for name in given.names:
        if given.action == "remove":
            if not remove_model(name) and name not in OFFERS:
                raise InputError(f"There is no model {name!r}. See gazebrowser models list.")
            print(f"{name} is removed.")
        elif name in OFFERS:
            _add(OFFERS[name], given.source, given.yes)
        elif exists(Path(name)):
            added = add_own_voice(Path(name), speaks)
            print(f"{added.name} is added. Choose it under Settings, Talk and call for help, Voice.")
        else:
            raise InputError(f"{name!r} is no model and no folder. Use one of {', '.join(OFFERS)}.")
    return 0


def _list() -> None:
    stored = {model.name: model for model in stored_models()}
    listed: dict[str, ModelOffer | StoredModel] = {**OFFERS, **stored}
    for one in listed.values():
        state = "installed" if one.name in stored else "available"
        print(
            f"{one.name:14} {state:10} {one.size_mb:4} MB  {' '.join(one.languages):9} {one.title}, {one.licence or 'your own'}"
        )
    print(f"Folder: {models_folder()}")


def _add(offer: ModelOffer, source: Path | None, agreed: bool) -> None:
    shown = 0

    def progress(share: float) -> None:
        nonlocal shown
        if int(10 * share) > shown:
            shown = int(10 * share)
            print(f"{10 * shown}%", end="\n" if shown == 10 else " ", flush=True)

    if stored_model(offer.name):
        print(f"{offer.name} is installed already.")
        return
    origin = source or f"{site_of(offer)}/{offer.repository}"
    print(
        f"{offer.name}: {offer.title}, {offer.size_mb} MB, licence {offer.licence}, from {origin}", flush=True
    )
    if not (agreed or source) and sys.stdin and sys.stdin.isatty():
        print("Download it? [Y/n] ", end="", flush=True)
        if sys.stdin.readline().strip().lower().startswith("n"):
            return
    add_model(offer, source, progress)
    print(f"{offer.name} is checked and installed.")
