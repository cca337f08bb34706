"""What the PDF reader can do to files, and what the window takes from it."""

import io
import json
import pickle
import subprocess
import sys

import pytest

from gazebrowser.text.pdf_answers import read_description, read_pictures
from tests.support.sandbox import UNDER_WINE

# The real worker, in which these attempts take the place of PDFium's work.
READER = """
import os, sys
from gazebrowser.cli import main
from gazebrowser.text import pdf, pdf_worker

os.chdir(sys.argv[1])
ATTEMPTS = {
    "delete": lambda: os.remove("delete"),
    "rename": lambda: os.rename("rename", "renamed"),
    "replace": lambda: os.replace("source", "replace"),
    "truncate": lambda: os.truncate("truncate", 0),
    "overwrite": lambda: open("overwrite", "w").close(),
    "protect": lambda: os.chmod("protect", 0o400),
    "create": lambda: open("new", "x").close(),
    "link": lambda: os.link("link", "linked"),
    "make a folder": lambda: os.mkdir("new folder"),
    "remove a folder": lambda: os.rmdir("folder"),
}

def attempt_all(content, password):
    outcomes = {}
    for name, attempt in ATTEMPTS.items():
        try:
            attempt()
            outcomes[name] = "done"
        except OSError:
            outcomes[name] = "refused"
    return outcomes

def refuse():
    raise OSError

pdf.describe_pdf = attempt_all
if sys.argv[2] != "confined":
    pdf_worker.confine = {"free": lambda: None, "refused": refuse}[sys.argv[2]]
sys.exit(main(["_pdf"]))
"""
BOX = [1, 2, 3, 4]


@pytest.fixture
def folder(tmp_path):
    folder = tmp_path / "files"
    (folder / "folder").mkdir(parents=True)
    for name in ("delete", "rename", "source", "replace", "truncate", "overwrite", "protect", "link"):
        (folder / name).write_text(name)
    return folder


def contents(folder):
    return {
        path.name: (path.stat().st_mode, path.is_file() and path.read_text()) for path in folder.iterdir()
    }


def run_reader(folder, how):
    command = [sys.executable, "-c", READER, str(folder), how]
    return subprocess.run(command, input=b'{"password": ""}\n', capture_output=True, timeout=60)


@pytest.mark.skipif(UNDER_WINE, reason="needs the integrity levels of real Windows")
def test_the_reader_can_change_no_file(folder):
    before = contents(folder)
    assert set(json.loads(run_reader(folder, "confined").stdout).values()) == {"refused"}
    assert contents(folder) == before


def test_the_same_attempts_succeed_without_the_confinement(folder):
    assert set(json.loads(run_reader(folder, "free").stdout).values()) == {"done"}


def test_a_reader_that_cannot_be_confined_reads_nothing(folder):
    before = contents(folder)
    reader = run_reader(folder, "refused")
    assert (reader.returncode, reader.stdout) == (3, b"")
    assert contents(folder) == before


def description(page=(), **changes):
    whole_page = {"ratio": 1.4, "lines": [["Hi", BOX]], "links": [["#page=1", "Top", BOX]], **dict(page)}
    return {"pages": [whole_page], "blocks": [[False, "Hi"]], "hasForm": False, "cut": False, **changes}


def as_output(answer):
    return io.BytesIO(answer if isinstance(answer, bytes) else json.dumps(answer).encode())


@pytest.mark.parametrize("answer", [description(), {"fault": "locked"}])
def test_a_sound_description_arrives_unchanged(answer):
    assert read_description(as_output(answer)) == answer


@pytest.mark.parametrize(
    "answer",
    [
        pickle.dumps(description()),
        [],
        {"fault": "other"},
        description(pages=[]),
        description(pages=description()["pages"] * 2001),
        description(more=1),
        description(blocks=[[False, 1]]),
        description({"ratio": 0}),
        description({"lines": [["Hi", [1, 2, 3, "4%; color: red"]]]}),
        description({"lines": [["Hi", [1, 2, 3, float("nan")]]]}),
        description({"links": [["javascript:void 0", "Top", BOX]]}),
        description({"links": [["#page=1", "Top", BOX]] * 1001}),
    ],
    ids=lambda answer: type(answer).__name__,
)
def test_any_other_description_is_refused(answer):
    with pytest.raises((ValueError, TypeError)):
        read_description(as_output(answer))


@pytest.mark.parametrize("answer", [[], ["iVBORw0KGgo="] * 2, ["R0lGODlh"], [1], {"4": "iVBORw0KGgo="}])
def test_only_one_png_picture_for_each_wanted_page_is_taken(answer):
    assert read_pictures([4], as_output(["iVBORw0KGgo="])) == {4: "iVBORw0KGgo="}
    with pytest.raises((ValueError, TypeError)):
        read_pictures([4], as_output(answer))
