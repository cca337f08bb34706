"""The one file in which a profile's things travel: a ZIP archive. One that arrives is not trusted."""

from __future__ import annotations

import io
import json
import re
import zipfile
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path
from typing import Any

from gazebrowser import __version__
from gazebrowser.core.archives import Archive, open_archive, past_the_limit
from gazebrowser.core.catalogue import Catalogue
from gazebrowser.core.errors import InputError
from gazebrowser.core.files import decode, most_unpacked, write_atomically
from gazebrowser.core.json_data import MOST_VALUES, count_values, parse_json, typed
from gazebrowser.core.wording import tr
from gazebrowser.features.support.stored.file_checks import MANIFEST, check_file, may_travel

KINDS = ("support", "reply", "backup")
LIMIT_MB = 1000
_MANIFEST_MB = 100
_VERSION = 1
_LITTER = re.compile(r"__MACOSX/|(^|/)(\.DS_Store|Thumbs\.db)$|/$")


@dataclass
class ProfileArchive:
    """The content of a backup, a support file or an expert's reply."""

    kind: str
    settings: dict[str, Any] = field(default_factory=dict)
    files: dict[str, bytes] = field(default_factory=dict)  # by their place in the profile
    tables: dict[str, list[list[Any]]] = field(default_factory=dict)  # of the database; in a backup only
    note: str = ""
    devices: list[str] = field(default_factory=list)  # the device report
    log: list[str] = field(default_factory=list)  # the diagnostic log; in a support file only
    absent: list[str] = field(default_factory=list)  # files to remove; only ever from our own way back
    left_out: list[str] = field(default_factory=list)  # what was damaged, or too large to travel

    @property
    def omissions(self) -> str:
        names = ", ".join(self.left_out)[:500]
        return tr("Left out, as damaged or too large: {names}", names=names) if names else ""


def write_archive(archive: ProfileArchive, path: Path) -> None:
    """Writes the archive as a ZIP file that only its owner can read."""
    parts = {MANIFEST: _manifest(archive).encode(), **archive.files}
    content = _packed(parts, zipfile.ZIP_DEFLATED)
    if sum(map(len, parts.values())) > most_unpacked(len(content)):  # it would be taken for a bomb
        content = _packed(parts, zipfile.ZIP_STORED)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(path, content, private=True)
    except OSError as error:
        raise InputError(tr("Cannot save {file}: {reason}.", file=path, reason=error.strerror)) from error


def manifest_fits(archive: ProfileArchive) -> bool:
    text = _manifest(archive)
    return len(text) <= _MANIFEST_MB * 1e6 and count_values(text) <= MOST_VALUES


def read_archive(catalogue: Catalogue, path: Path, ours: bool = False) -> ProfileArchive:
    """Reads an archive, and checks its names, sizes and formats.

    `ours` says that this program wrote it from what the profile held, so that its files need no check.
    """
    damaged = tr(
        "{file} is damaged, or is not a support file. Ask the sender for a new copy.", file=path.name
    )
    with open_archive(path, path.name, LIMIT_MB, damaged) as zipped_file:
        return _unpacked(catalogue, zipped_file, path.name, ours)


def _manifest(archive: ProfileArchive) -> str:
    made = f"{datetime.now():%Y-%m-%d %H:%M}"
    manifest = {"version": _VERSION, "program": __version__, "made": made, "checked": True}
    manifest |= {key: value for key, value in vars(archive).items() if key != "files" and value}
    return json.dumps(manifest, indent=None if archive.tables else 1)


def _packed(parts: dict[str, bytes], method: int) -> bytes:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", method, compresslevel=1) as zipped_file:
        for name, data in parts.items():
            zipped_file.writestr(name, data)
    return content.getvalue()


def _unpacked(catalogue: Catalogue, zipped_file: Archive, file: str, ours: bool) -> ProfileArchive:
    sizes = {part: size for part, size in zipped_file.sizes.items() if not _LITTER.search(part)}
    zipped_file.expect(sum(sizes.values()))
    # One that was unpacked and packed again has a folder around everything.
    top = min((part for part in sizes if part.endswith(MANIFEST)), key=len).removesuffix(MANIFEST)
    if sizes.pop(top + MANIFEST) > _MANIFEST_MB * 1e6:
        raise past_the_limit(MANIFEST, _MANIFEST_MB)
    manifest = parse_json(decode(zipped_file.read(top + MANIFEST), file))
    if manifest["version"] > _VERSION:
        raise InputError(tr("{file} is from another version of GazeBrowser.", file=file))
    kind = KINDS[KINDS.index(manifest["kind"])]
    archive = ProfileArchive(
        kind=kind,
        settings=typed(dict[str, Any], manifest.get("settings", {})),
        tables=dict(manifest.get("tables", {})) if kind == "backup" else {},
        note=typed(str, manifest.get("note", ""))[:500],
        devices=typed(list[str], manifest.get("devices", [])),
        absent=manifest.get("absent", []) if ours else [],
        left_out=typed(list[str], manifest.get("left_out", [])),
        log=typed(list[str], manifest.get("log", [])),
    )
    # The first release packed damaged files too. The rest of such a backup must not be lost with them.
    unchecked = "program" in manifest and not manifest.get("checked")
    for part in sizes:
        name = part.removeprefix(top)
        if not may_travel(catalogue, name, kind):
            raise InputError(
                tr("{file} holds {name}, which does not belong in it.", file=file, name=ascii(name[:80]))
            )
        archive.files[name] = zipped_file.read(part)
    faults = [] if ours else drop_damaged(catalogue, archive)
    if faults and not unchecked:
        raise InputError(f"{tr('{file} is damaged.', file=file)} {faults[0]}")
    return archive


def drop_damaged(catalogue: Catalogue, archive: ProfileArchive) -> list[InputError]:
    """Moves the files that could not be used to `left_out`, and returns why."""
    faults = []
    for name, data in list(archive.files.items()):
        try:
            check_file(catalogue, name, data)
        except InputError as error:
            faults.append(error)
            archive.left_out.append(name)
            del archive.files[name]
    return faults
