"""Adds a model: from the model hub, or from a folder. A download that broke off goes on where it stopped."""

from __future__ import annotations

import hashlib
import os
import re
import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path, PurePosixPath
from urllib.parse import urlsplit

from gazebrowser.core.errors import InputError
from gazebrowser.core.files import read_text, write_atomically
from gazebrowser.core.jobs import InProcess
from gazebrowser.core.json_data import parse_json
from gazebrowser.core.parts import FACE_MODEL, VOICES, WORD_MODEL
from gazebrowser.core.wording import tr
from gazebrowser.profile.model_catalogue import OFFERS, ModelFile, ModelOffer
from gazebrowser.profile.model_store import StoredModel, models_folder, put_in_place, unfinished_folder
from gazebrowser.text.word_graph import build_graph

Progress = Callable[[float], object]  # hears the share that is done. It may raise, to stop.
_CHUNK_BYTES = 1 << 16
_DISK_SPACE_FACTOR = 1.9  # times the download, while a word model is converted
_VOICE_LIMIT_MB = 1000
_PARTS = {"words": WORD_MODEL, "voice": VOICES, "face": FACE_MODEL}


def address_of(offer: ModelOffer) -> str:
    """Returns the address of the folder that holds a model's files."""
    if offer.site:
        site = os.environ.get("GAZEBROWSER_FACE_MIRROR", offer.site).rstrip("/")
        return f"{site}/{offer.repository}/{offer.revision}"
    hub = os.environ.get("HF_ENDPOINT", "https://huggingface.co").rstrip("/")
    return f"{hub}/{offer.repository}/resolve/{offer.revision}"


def site_of(offer: ModelOffer) -> str:
    return urlsplit(address_of(offer)).hostname or address_of(offer)


def add_model(offer: ModelOffer, source: Path | None = None, progress: Progress = id) -> StoredModel:
    """Downloads a model, checks it and stores it.

    On a computer with no internet, `source` is a folder that holds the repository's files.
    """
    _PARTS[offer.kind].require()
    with _unfinished(offer.name) as folder:
        needed = _DISK_SPACE_FACTOR * offer.size - sum(path.stat().st_size for path in folder.iterdir())
        if shutil.disk_usage(folder).free < needed:
            raise InputError(
                tr("The disk is too full. Free {size} MB, and try again.", size=round(needed / 1e6))
            )
        done = 0
        for file in offer.files:
            path = folder / PurePosixPath(file.path).name
            if source is not None:
                _copy(source, file, path)
            else:
                for size in _download(address_of(offer), file, path):
                    progress((done + size) / offer.size)
            done += file.size
            progress(done / offer.size)
        if offer.kind == "words":
            InProcess(partial(build_graph, folder))()
            (folder / "model.safetensors").unlink()
        return put_in_place(
            StoredModel(offer.name, offer.kind, list(offer.languages), offer.title, offer.licence)
        )


def add_own_voice(source: Path, try_voice: Callable[[Path], bool]) -> StoredModel:
    """Stores a Piper voice, given as its `.onnx` file or the folder that holds it.

    `try_voice` says whether the copy speaks.
    """
    VOICES.require()
    model = _voice_in(source)
    config, language = _voice_config(model)
    name = "voice-" + (re.sub(r"\W+", "-", model.stem.lower()).strip("-")[:60] or "own")
    if name in OFFERS:
        name += "-own"
    if model.stat().st_size > _VOICE_LIMIT_MB * 1e6:
        raise InputError(
            tr("{name} is too large. The limit is {size} MB.", name=model.name, size=_VOICE_LIMIT_MB)
        )
    with _unfinished(name) as folder:
        shutil.copyfile(model, folder / "voice.onnx")
        write_atomically(folder / "voice.onnx.json", config)
        if not try_voice(folder):
            shutil.rmtree(folder)
            raise InputError(tr("{name} is not a Piper voice, or it is damaged.", name=model.name))
        return put_in_place(StoredModel(name, "voice", [language], model.stem, ""))


@contextmanager
def _unfinished(name: str) -> Iterator[Path]:
    """Yields the folder in which a model is put together, and turns a fault of the disk into an InputError."""
    folder = unfinished_folder(name)
    try:
        folder.mkdir(parents=True, exist_ok=True)
        yield folder
    except OSError as error:
        reason = error.strerror or type(error).__name__
        raise InputError(
            tr("The model cannot be stored in {folder}: {reason}.", folder=models_folder(), reason=reason)
        ) from error


def _download(address: str, file: ModelFile, path: Path) -> Iterator[int]:
    """Downloads a file, or the rest of it, and checks it. It yields how many bytes have arrived."""
    from gazebrowser.features.models.stored.fetching import fetch_rest  # the start need not wait for it

    path.touch()
    resumed = path.stat().st_size > 0
    if path.stat().st_size < file.size:
        yield from fetch_rest(f"{address}/{file.path}", path, file.size)
    if _is_intact(path, file):
        return
    path.unlink()
    if not resumed:
        raise InputError(tr("{name} arrived damaged, and was thrown away. Try again.", name=path.name))
    yield from _download(address, file, path)  # the fault may lie in what was kept


def _copy(source: Path, file: ModelFile, path: Path) -> None:
    found = next((one for one in (source / path.name, source / file.path) if one.is_file()), None)
    if found is None:
        raise InputError(tr("{folder} holds no {name}.", folder=source, name=path.name))
    if not _is_intact(found, file):
        raise InputError(tr("{name} is damaged, or is the wrong file. Download it again.", name=found))
    shutil.copyfile(found, path)


def _is_intact(path: Path, file: ModelFile) -> bool:
    algorithm, _, expected = file.checksum.partition(":")
    if path.stat().st_size != file.size:
        return False
    digest = hashlib.new(algorithm, usedforsecurity=False)
    with path.open("rb") as content:
        while chunk := content.read(16 * _CHUNK_BYTES):
            digest.update(chunk)
    return digest.hexdigest() == expected


def _voice_in(source: Path) -> Path:
    files = sorted(source.glob("[!.]*")) if source.is_dir() else [source]
    found = [path for path in files if path.suffix.lower() == ".onnx" and path.is_file()]
    if len(found) > 1:
        raise InputError(tr("{folder} holds several voices. Choose one .onnx file.", folder=source))
    if not found:
        raise InputError(tr("{folder} holds no {name}.", folder=source, name="Piper .onnx"))
    return found[0]


def _voice_config(model: Path) -> tuple[str, str]:
    """Returns the text of a voice's configuration file, which may have various names, and its language."""
    names = (f"{model.name}.json", f"{model.stem}.json", f"{model.name}.json.txt", "config.json")
    path = next((path for path in map(model.with_name, names) if path.is_file()), None)
    if path is None:
        raise InputError(tr("{folder} holds no {name}.", folder=model.parent, name=names[0]))
    text = read_text(path, 5)
    try:
        config = parse_json(text)
        code = config.get("language", {}).get("code") or config["espeak"]["voice"]
        return text, re.split("[-_]", code.lower())[0]
    except (ValueError, LookupError, TypeError, AttributeError) as error:
        raise InputError(tr("{name} is not a Piper voice, or it is damaged.", name=path.name)) from error
