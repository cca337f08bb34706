"""Every benchmark takes --data and --json, whatever the files are called, and says what is missing."""

import pkgutil
import shutil

import pytest

from tests import benchmarks

NAMES = {module.name for module in pkgutil.iter_modules(benchmarks.__path__) if module.name[0] != "_"}
NEED_NO_DATA = {
    "documents",
    "forms",
    "lockout",
    "recording",
    "robot",
    "speaking",
    "storage",
    "study",
    "timing",
    "video",
}


def complaint(bench, capfd, *arguments):
    with pytest.raises(SystemExit) as end:
        bench(*arguments)
    printed = capfd.readouterr()
    assert (end.value.code, printed.out) == (2, "")
    return printed.err.splitlines()


@pytest.mark.parametrize("name", sorted(NAMES))
def test_each_offers_data_and_json(bench, capfd, name):
    with pytest.raises(SystemExit):
        bench(name, "--help")
    assert {"--data", "--json"} <= set(capfd.readouterr().out.split())


@pytest.mark.parametrize("name", sorted(NAMES - NEED_NO_DATA))
def test_missing_data_is_named(bench, capfd, tmp_path, name):
    assert str(tmp_path / "nowhere") in complaint(bench, capfd, name, "--data", tmp_path / "nowhere")[-1]


@pytest.mark.parametrize(
    ("name", "file", "content", "cause"),
    [
        ("choosing", "gaze/offsets/free one.csv.gz", None, "has no gaze/offsets/*.csv.gz"),
        ("choosing", "gaze/reading/reader.csv.gz", b"t,x,y", "no gaze recording"),
        ("choosing", "gaze/targets/steady one.json", b"{}", "'screen_px' is missing"),
        ("writing", "phrases/first.txt", b"caf\xe9", "no UTF-8 text"),
        ("gliding", "gaze/glide/glider.json", b"[{}]", "no list of word"),
        ("p300_decoding", "p300/somebody.npz", b"nothing", "somebody.npz"),
    ],
)
def test_bad_data_gets_one_line(bench, capfd, data, tmp_path, name, file, content, cause):
    copy = shutil.copytree(data, tmp_path / "data")
    (copy / file).unlink() if content is None else (copy / file).write_bytes(content)
    (line,) = complaint(bench, capfd, name, "--data", copy)
    assert cause in line


def test_choosing_on_an_outsiders_data(qt, bench, data):
    figures = bench("choosing", "--data", data, "--tries", 4, "--practice", 3, "--rounds", 1)
    assert (figures["steady_right"], figures["steady_wrong"], figures["head_free_first_tries"]) == (1, 0, 6)
    assert 0 < figures["head_free_first_right"] <= 1 - figures["head_free_first_wrong"]
    assert figures["mode_button"]["equal_dwell"]["time_ratio"] < 1
    assert figures["reading"]["steady"]["clicks"] == 0


def test_gliding_on_an_outsiders_data(qt, bench, data):
    figures = bench("gliding", "--data", data, "--phrases", 1)
    assert (figures["top1"], figures["top5"], figures["words"]) == (1, 1, 4)
    assert figures["glider"]["errors_left"] == 0
    assert figures["glider"]["ratio"] > figures["slow_glider"]["ratio"] < 1


def test_writing_takes_every_file_of_phrases(qt, bench, data):
    figures = bench("writing", "--data", data, "--phrases", 1)
    assert figures["phrases"] == 2 and 0.2 < figures["keystrokes_saved"] < 0.8
    assert figures["first"]["errors_left"] == 0
    assert figures["first"]["ratio"] > max(1, figures["first_slow_reader"]["ratio"])
