"""Which files of a profile travel, and whether they can be used. A backup is made and imported by these rules."""

from __future__ import annotations

from pathlib import PurePosixPath

from gazebrowser.core.archives import read_arrays
from gazebrowser.core.catalogue import Catalogue
from gazebrowser.core.declarations import ANY_NAME, StoredFile, Travel, load
from gazebrowser.core.wording import translatable
from gazebrowser.profile.documents import parse_document
from gazebrowser.profile.models import LIMIT_MB

MANIFEST = "gazebrowser.json"
_USUAL_VERSION = 1
# Archives may hold files that no feature of this release declares: an expert's own, or another release's.
_UNDECLARED = (
    StoredFile(rf"models/{ANY_NAME}\.npz", Travel.SUPPORT, label=translatable("Trained model")),
    StoredFile(rf"calibrations/{ANY_NAME}\.(npz|xdf)", Travel.SUPPORT, label=translatable("Calibration")),
    StoredFile(r"(?!gazebrowser\.json)[a-z0-9_-]+\.json", Travel.BACKUP),
)


def declaration_of(catalogue: Catalogue, name: str) -> StoredFile:
    """Returns what is known of the file with that path in a profile. An unknown file never travels."""
    undeclared = (file for file in _UNDECLARED if file.matches(name))
    return catalogue.stored_file(name) or next(undeclared, StoredFile(""))


def may_travel(catalogue: Catalogue, name: str, kind: str) -> bool:
    travel = declaration_of(catalogue, name).travel
    return travel is Travel.SUPPORT or (travel is Travel.BACKUP and kind == "backup")


def check_file(catalogue: Catalogue, name: str, content: bytes) -> None:
    """Raises InputError if the file with that path in a profile could not be used."""
    path = PurePosixPath(name)
    if check := declaration_of(catalogue, name).check:
        load(check)(name, content)
    elif path.suffix == ".json":
        parse_document(content, name, _USUAL_VERSION, dict)
    elif path.suffix == ".npz":
        read_arrays(content, path.name, LIMIT_MB)
