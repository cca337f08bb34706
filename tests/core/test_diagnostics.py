"""The diagnostic log says what happened, stays small, and keeps secrets."""

import errno
import logging

import pytest

from gazebrowser.cli import main
from gazebrowser.core import diagnostics
from gazebrowser.core.diagnostics import read_log, start_log, stop_log, tolerate
from gazebrowser.profile.folders import profile_folder

_log = logging.getLogger("gazebrowser.test")


@pytest.fixture
def folder():
    start_log(folder := profile_folder("default"))
    yield folder
    stop_log()


def test_a_swallowed_fault_is_noted_by_kind_and_place_without_its_words(folder):
    with tolerate(OSError):
        raise OSError(errno.ENOSPC, "Dear Bo, my password is hunter2")
    with tolerate(OSError):
        raise FileNotFoundError
    with pytest.raises(KeyError), tolerate(OSError):
        raise KeyError
    _log.warning("A job failed", exc_info=ValueError("hunter2"))
    passed_over, failed = read_log(folder)
    assert "OSError (ENOSPC) at test_diagnostics.py:" in passed_over and failed.endswith("failed: ValueError")
    assert "hunter2" not in passed_over


@pytest.mark.parametrize(
    "private",
    [
        "https://clinic.example/ada?token=1",
        "ada@clinic.example",
        "192.168.1.20",
        "00:55:DA:B0:12:0F",
        "/home/ada/Letter to the clinic.pdf",
        "C:\\Users\\ada\\Letter to the clinic.pdf",
    ],
)
def test_addresses_and_paths_are_left_out(folder, private):
    _log.info("Cannot open %s", private)
    assert read_log(folder)[0].endswith("Cannot open …")


def test_it_is_bounded_and_a_loop_pushes_nothing_out(folder, monkeypatch):
    monkeypatch.setattr(diagnostics, "FILE_LIMIT_BYTES", 2000)
    _log.info("The tracker is lost")
    for _ in range(500):
        _log.info("Again")
    assert len(read_log(folder)) == 4
    for number in range(500):
        _log.info("Line %d", number)
    assert sum(path.stat().st_size for path in folder.iterdir()) < 4300
    assert read_log(folder)[-1].endswith("Line 499")


def test_lines_wait_for_a_disk_that_refuses_them(folder):
    (folder / diagnostics.FILE).mkdir()
    _log.info("First")
    (folder / diagnostics.FILE).rmdir()
    _log.info("Second")
    assert [line.split()[-1] for line in read_log(folder)] == ["First", "Second"]


def test_verbose_prints_it_and_a_support_file_carries_it(folder, tmp_path, capsys):
    start_log(folder, verbose=True)
    _log.info("The tracker is lost")
    assert "The tracker is lost" in capsys.readouterr().err
    for action in ("export", "show"):
        assert main(["support", action, str(tmp_path / "support.zip")]) == 0
    assert "The tracker is lost" in capsys.readouterr().out


def test_a_session_leaves_no_typed_text_or_address_in_it(folder, launch, server):
    driver = launch(settings={"devices.gaze": "lsl:Missing"})
    driver.open(server.page("<input aria-label=Name>", "wilhelmina"))
    driver.choose("Name")
    driver.type("zebra")
    driver.choose("ok")
    driver.shell.visit("http://wilhelmina.invalid/")
    driver.wait_screen("trouble")
    driver.app.gaze.feed.watch()
    log = "\n".join(read_log(folder))
    assert "A page failed" in log and "Showing the notice" in log
    assert not any(word in log for word in ("zebra", "wilhelmina", "127.0.0.1"))
