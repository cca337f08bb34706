"""Files that another program holds open, and names that Windows refuses. Elsewhere its refusals are simulated."""

import sys
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gazebrowser.core import files
from gazebrowser.core.errors import InputError
from gazebrowser.profile.documents import Documents
from gazebrowser.profile.folders import profile_folder

on_windows = pytest.mark.skipif(sys.platform != "win32", reason="needs Windows")


@on_windows
def test_a_save_waits_for_a_virus_scanner(tmp_path, monkeypatch):
    (path := tmp_path / "a.json").write_text("old")
    with path.open() as scanner:
        monkeypatch.setattr(files.time, "sleep", lambda _: scanner.close())
        files.write_atomically(path, "new")
    assert path.read_text() == "new"


def test_a_file_that_was_held_at_the_start_is_never_written_over(tmp_path, monkeypatch):
    def refuse(*_):
        raise PermissionError(13, "It is being used by another process")

    documents = Documents(tmp_path)
    kept = []
    documents.save("boards.json", 1, {"tiles": "years of work"})
    documents.put_aside.add(kept.append)
    with monkeypatch.context() as held:
        held.setattr(Path, "open", refuse)
        held.setattr(Path, "replace", refuse)
        assert documents.load("boards.json", 1, dict) is None
        documents.save("boards.json", 1, {"tiles": "one"})
    assert documents.flush()
    assert "years of work" in (tmp_path / kept[-1]).read_text()
    assert documents.load("boards.json", 1, dict) == {"tiles": "one"}


@given(stem=st.text("aω ש", min_size=1, max_size=250).map(lambda text: f"x{text}"))
def test_a_long_name_is_cut_to_fit_and_a_short_one_is_kept(stem):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(files, "_LONGEST_PATH", 235)
        wanted = Path("/nowhere", "d" * 80, f"{stem}.epub").absolute()
        path = files.unused_path(wanted)
    assert len(str(path)) == min(len(str(wanted)), 235)
    assert (path.parent, path.suffix) == (wanted.parent, ".epub") and stem.startswith(path.stem)


@pytest.mark.parametrize("name", ["Con", "aux", "COM1", "nul.b"])
def test_a_profile_cannot_have_the_name_of_a_device_on_windows(name, monkeypatch):
    monkeypatch.setattr("gazebrowser.profile.folders.sys", type("Windows", (), {"platform": "win32"}))
    with pytest.raises(InputError, match="Windows allows no folder"):
        profile_folder(name)
    assert profile_folder("Connie").is_dir()
