"""Small files that would take minutes or gigabytes. Each is read, or refused by its limit."""

import gzip
import json
import os
import stat

import numpy as np
import pytest

from gazebrowser.catalogue import open_profile
from gazebrowser.cli import main
from gazebrowser.core.errors import InputError
from gazebrowser.features.support.stored.archive import write_archive
from gazebrowser.profile.folders import profile_folder
from gazebrowser.recording import xdf_chunks
from gazebrowser.recording.reader import read_recording
from tests.support.files import (
    PEOPLE,
    SAMPLES,
    XDF_START,
    arrays,
    epub,
    read,
    unzipped,
    workbook,
    xdf_stream,
    zipped,
)
from tests.support.transfer import transfer

LINK = b'<a href="https://b.example/">B</a>'
END = b"</sheetData>"


def _boundless_array():
    parts = unzipped(arrays(eeg=np.zeros((1, 2)), sfreq=1.0, channels=["Cz"]))
    return zipped(
        {**parts, "eeg.npy": parts["eeg.npy"].replace(b"(1, 2), }" + b" " * 10, b"(1, 20000000000), }")}
    )


REFUSED = {
    "cells": ("people.xlsx", lambda: workbook(PEOPLE, END, b"<row>" + b"<c/>" * 600_000 + b"</row>" + END), "too many cells"),
    "unpacking": ("phrases.xlsx", lambda: workbook(PEOPLE, END, b" " * 31_000_000 + END), "limit of 30 MB"),
    "entities": ("phrases.xlsx", lambda: workbook(PEOPLE, b"<worksheet", b'<!DOCTYPE a [<!ENTITY b "c">]><worksheet'), "damaged"),
    "one chapter over and over": ("book.epub", lambda: epub(b"<p>" + b"a" * 100_000, times=700), "limit of 60 MB"),
    "book entities": ("book.epub", lambda: epub(b"<p>a", b'<!DOCTYPE a [<!ENTITY b "c">]>'), "damaged"),
    "tags": ("marks.html", lambda: b"<b>" * 2_000_001, "too complex"),
    "dotted key": ("protocol.toml", lambda: b'title = "a.b"\n' + b'"k" . ' * 30_000 + b"k = 1", "line 2: this is past the limit"),
    "dotted heading": ("form.toml", lambda: b"[" + b"k." * 30_000 + b"k]", "12 levels"),
    "nesting": ("form.toml", lambda: b"a = " + b"{b = " * 300, "12 levels"),
    "digits": ("form.toml", lambda: b"points = 0x" + b"f" * 9000, "200 characters"),
    "values": ("boards.json", lambda: b"[" + b"[]," * 2_100_000, "4,000,000 values"),
    "a number for words": ("backup.zip", lambda: zipped({"gazebrowser.json": '{"version": 1, "kind": "backup"}', "boards.json": '{"version": 1, "boards": [{"id": "x", "text": 7}]}'}), "7 stands where str"),
    "files": ("backup.zip", lambda: zipped({f"{n}": "" for n in range(10_001)}), "10000 files"),
    "channels": ("eeg.xdf", lambda: XDF_START + xdf_stream(1, 40_000_000), "20,000 channels"),
    "shape": ("eeg.npz", _boundless_array, "damaged"),
}  # fmt: skip


@pytest.mark.parametrize("case", REFUSED)
def test_a_file_past_a_limit_is_refused(case, tmp_path):
    name, make, cause = REFUSED[case]
    with pytest.raises(InputError, match=cause):
        read(tmp_path, name, make())


@pytest.mark.parametrize("junk", [b"<a " * 30_000, b"<![odd[ y ]]>", b"<!--" * 30_000, b'<i x="' * 30_000, b"&#" + b"9" * 9000], ids=lambda junk: str(junk[:6]))  # fmt: skip
def test_broken_markup_costs_only_itself(junk, tmp_path):
    assert [place.title for place in read(tmp_path, "marks.html", LINK + junk)] == ["B"]
    assert read(tmp_path, "book.epub", epub(b"<p>Sand</p>" + junk)).blocks[0].text == "Sand"


def test_a_picture_in_a_books_spine_is_passed_over(tmp_path):
    files = unzipped(epub(b"<p>Sand"))
    cover = b'<item id="p" href="p.jpg" media-type="image/jpeg"/></manifest><spine><itemref idref="p"/>'
    files |= {"p.opf": files["p.opf"].replace(b"</manifest><spine>", cover), "p.jpg": b"\xff\xd8\xff\xe0\0<"}
    assert [block.text for block in read(tmp_path, "book.epub", zipped(files)).blocks] == ["Sand"]


def test_a_book_of_much_markup_and_little_text_opens(tmp_path):
    line = b'<p style="%s">%s</p>' % (b"a" * 2400, b"b" * 100)
    assert len(read(tmp_path, "book.epub", epub(line * 100, times=100)).blocks) == 10_000


def test_a_book_is_read_in_the_encoding_that_it_declares(tmp_path):
    head = b'<?xml version="1.0" encoding="Shift_JIS"?>'
    assert read(tmp_path, "book.epub", epub(head + "<p>海".encode("shift_jis"), head)).blocks[0].text == "海"


def test_cells_merged_to_the_sheets_end_or_far_apart_are_read(tmp_path):
    merged = END + b'<mergeCells><mergeCell ref="E1:Y1048576"/><mergeCell ref="B2:B900000"/></mergeCells>'
    far = b'<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'
    people = [PEOPLE[0], ["P0", "a"], ["P1"]]
    assert read(tmp_path, "people.xlsx", workbook(people, END, far + merged)).group == "a"


def test_an_xdf_chunk_that_declares_more_than_it_holds_is_passed_over(tmp_path):
    lie = xdf_chunks._chunk(3, xdf_chunks._count(4_000_000_000), 2)
    more = xdf_chunks.texts(2, np.array([1.0]), [["on"]])
    recording = read(tmp_path, "eeg.xdf", SAMPLES["eeg.xdf"][1] + lie + xdf_chunks.BOUNDARY + more)
    assert [marker.text for marker in recording.markers] == ["go", "on"]


def test_a_packed_recording_cannot_unpack_without_bound(tmp_path):
    for name in ("a.xdfz", "a.csv.gz"):
        (tmp_path / name).write_bytes(gzip.compress(XDF_START) + gzip.compress(bytes(10_000_000)) * 20)
        with pytest.raises(InputError, match=r"limit of 1\d\d MB"):
            read_recording(tmp_path / name)


@pytest.mark.stores_undeclared_files
def test_a_backup_leaves_out_what_could_not_be_restored_and_names_it(tmp_path, capsys, monkeypatch):
    profile = open_profile("old")
    for number in range(40):
        profile.history.visit(f"https://a.example/{number}", "A page")
    profile.close()
    damaged = {"practice.json": b'{"version": 1, "be', "notes.json": b"[]", "models/p300-classic.npz": b"PK"}
    (profile.folder / "models").mkdir()
    for name, data in {**damaged, "boards.json": SAMPLES["boards.json"][1]}.items():
        (profile.folder / name).write_bytes(data)
    monkeypatch.setattr("gazebrowser.features.support.stored.archive._MANIFEST_MB", 0.005)

    assert main(["support", "backup", str(tmp_path / "a.zip"), "--profile", "old"]) == 0
    said = capsys.readouterr().out
    assert all(name in said for name in (*damaged, "history"))
    assert (
        stat.S_IMODE((tmp_path / "a.zip").stat().st_mode) == 0o600 or os.name == "nt"
    )  # whose folders have the rights
    assert main(["support", "import", str(tmp_path / "a.zip"), "--profile", "new"]) == 0
    restored = transfer.backup(profile_folder("new"))
    assert list(restored.files) == ["boards.json"]
    assert restored.tables["history"][-1][0] == "https://a.example/39"


def test_a_backup_that_packs_too_well_is_no_bomb(tmp_path, monkeypatch):
    for module in ("features.support.stored.archive", "core.archives"):
        monkeypatch.setattr(f"gazebrowser.{module}.most_unpacked", lambda packed: 2 * packed)
    (books := profile_folder("old") / "books").mkdir()
    (books / "a.txt").write_text("a" * 100_000)
    write_archive(transfer.backup(books.parent), tmp_path / "a.zip")
    assert len(transfer.inspect(tmp_path / "a.zip").files["books/a.txt"]) == 100_000


def test_the_first_releases_backup_is_restored_without_its_damaged_file(tmp_path):
    manifest = json.dumps({"version": 1, "program": "0.1.0", "kind": "backup"})
    files = {"gazebrowser.json": manifest, "game.json": "{", "shelf.json": SAMPLES["shelf.json"][1]}
    archive = read(tmp_path, "backup.zip", zipped(files))
    assert (list(archive.files), archive.left_out) == (["shelf.json"], ["game.json"])
