"""Support files, replies and backups."""

import io
import json
import zipfile

import numpy as np
import pytest

from gazebrowser.catalogue import open_profile
from gazebrowser.cli import main
from gazebrowser.features.game.stored.progress import save_progress
from gazebrowser.features.p300.stored.models import keep_calibration, load_p300_model
from gazebrowser.features.support.controller import Support
from gazebrowser.features.support.stored.archive import write_archive
from gazebrowser.features.talk.stored.home_calls import HomeCalls
from gazebrowser.profile.folders import profile_folder
from gazebrowser.profile.places import Place
from gazebrowser.recording.p300_responses import responses_as_arrays
from tests.support.p300 import synthetic_responses
from tests.support.transfer import transfer
from training_game.progress import Progress


def support(*arguments):
    return main(["support", *map(str, arguments)])


def lived_in(profile):
    profile.settings.set("dwell.key_s", 1.5)
    profile.settings.set("folders.music", "/home/zqxpath")
    profile.history.visit("https://example.org/zqxhistory", "A page")
    profile.bookmarks.add([Place("https://example.org/zqxmark", "A mark")])
    profile.words.learn("zqxword is here")
    profile.drafts.save("field", "zqxdraft")
    HomeCalls("http://127.0.0.1", "zqxtoken", {"a": "http://127.0.0.1/zqxhook"}).save(profile.documents)
    save_progress(profile.documents, Progress("zqxnick", "older", "female"))
    for name in ("web/Cookies", "recordings/a.xdf", "faces/Oma Inge.JPG"):
        (profile.folder / name).parent.mkdir(exist_ok=True)
        (profile.folder / name).write_text("zqxface" if "faces" in name else "zqxprivate")
    keep_calibration(profile.folder, "p300", responses_as_arrays(synthetic_responses()))
    return profile


def unpacked(path):
    with zipfile.ZipFile(path) as archive:
        return b"".join(name.encode() + archive.read(name) for name in archive.namelist())


def arrays(**given):
    content = io.BytesIO()
    np.savez(content, **given)
    return content.getvalue()


def crafted(path, files=(), **manifest):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("gazebrowser.json", json.dumps({"version": 1, "kind": "backup", **manifest}))
        for name, data in dict(files).items():
            archive.writestr(name, data)
    return path


def test_a_carer_exports_an_expert_trains_and_the_reply_can_be_taken_back(launch, tmp_path):
    driver = launch(settings={"folders.downloads": str(tmp_path)})
    profile = lived_in(driver.app.profile)
    restarts = []
    driver.shell.switch_profile.add(restarts.append)
    driver.choose("menu", "settings", "next", "support", "export_support", "yes")
    sent = driver.wait(lambda: next(tmp_path.glob("*.zip"), None))
    assert b"Eyes (pointer)" in unpacked(sent)
    assert not any(secret in unpacked(sent) for secret in (b"zqx", b"female", b"older"))

    assert support("import", sent, "--profile", "case") == 0
    (calibration,) = (profile_folder("case") / "calibrations").iterdir()
    assert main(["train", "p300", str(calibration), "--profile", "case"]) == 0
    assert (
        support(
            "reply", tmp_path / "reply.zip", "--profile", "case", "--set", "p300.off_ms=150", "--note", "Try"
        )
        == 0
    )

    profile.settings.set("dwell.key_s", 2.0)  # meanwhile
    driver.choose("import", "Downloads", "file:reply.zip", "ok")
    driver.wait_screen("import_preview")
    assert driver.app.screen.lines[0] == ("Time between flashes", "125 ms → 150 ms")
    assert ("Trained model: p300-adaptive", "New") in driver.app.screen.lines
    assert len(driver.app.screen.lines) == 3 and load_p300_model(profile.folder, "adaptive") is None
    driver.choose("yes")
    driver.wait(lambda: restarts == ["default"])
    assert (profile.settings["p300.off_ms"], profile.settings["dwell.key_s"]) == (150, 2.0)
    assert load_p300_model(profile.folder, "adaptive").usable
    driver.choose("undo_import", "yes")
    driver.wait(lambda: profile.settings["p300.off_ms"] == 125)
    assert load_p300_model(profile.folder, "adaptive") is None


def test_an_imported_way_of_choosing_must_prove_itself(driver, tmp_path):
    path = crafted(tmp_path / "a.zip", kind="reply", settings={"input.method": "p300"})
    driver.app.part(Support).preview(path)
    driver.choose("yes")
    driver.wait(lambda: any(screen.name == "trial" for screen in driver.shell.stack))
    driver.shell.home()
    assert driver.app.settings["input.method"] == "dwell"


def test_a_backup_moves_a_profile_without_its_tokens(tmp_path):
    lived_in(open_profile("old")).close()
    assert support("backup", tmp_path / "all.zip", "--profile", "old") == 0
    assert support("backup", tmp_path / "all.zip", "--profile", "old") == 2
    assert not any(
        word in unpacked(tmp_path / "all.zip") for word in (b"token", b"zqxhook", b"zqxprivate", b"zqxdraft")
    )
    new = open_profile("new")
    new.bookmarks.add([Place("https://example.org/own", "Own")])
    assert support("import", tmp_path / "all.zip", "--profile", "new") == 0
    assert transfer.backup(new.folder) == transfer.backup(profile_folder("old"))
    assert (
        new.history.visits("https://example.org/zqxhistory")
        and (new.folder / "faces" / "Oma Inge.JPG").exists()
    )
    assert support("import", tmp_path / "all.zip", "--profile", "new") == 0  # twice, by mistake
    assert support("undo", "--profile", "new") == 0
    assert [place.title for place in new.bookmarks.all()] == ["Own"]
    assert transfer.backup(new.folder).files == {} and support("undo", "--profile", "new") == 2
    new.close()


@pytest.mark.parametrize(
    ("files", "manifest", "cause"),
    [
        ({"../outside.json": "{}"}, {}, "does not belong"),
        ({"models/..\\..\\a.npz": ""}, {}, "does not belong"),
        ({"/models/a.npz": ""}, {}, "does not belong"),
        ({"surroundings.json": '{"version": 1}'}, {}, "does not belong"),
        ({"boards.json": '{"version": 1}'}, {"kind": "reply"}, "does not belong"),
        ({"knock-1.json": '{"version": 1}'}, {}, "does not belong"),
        ({"boards.json": "[" * 100_000}, {}, "damaged"),
        ({"models/a.npz": arrays(a=np.array([{}], object))}, {}, "damaged"),
        ({"models/p300-classic.npz": arrays(version=1)}, {}, "damaged"),
        ({"models/imagery.npz": arrays(version=1)}, {}, "damaged"),
        ({}, {"version": 2}, "another version"),
        ({}, {"settings": {"dwell.key_s": 0}}, "cannot be"),
        ({}, {"tables": {"drafts; DROP TABLE words": []}}, "damaged"),
        ({}, {"tables": {"bookmarks": [["javascript:alert(1)", "", "", 1.0]]}}, "damaged"),
        ({}, {"tables": {"gaze_lessons": [["a", "[[1]]"]]}}, "damaged"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_bad_file_changes_nothing(files, manifest, cause, tmp_path, home, capsys):
    assert support("import", crafted(tmp_path / "bad.zip", files, **manifest)) == 2
    assert cause in capsys.readouterr().err
    assert not home.exists()


def test_a_file_that_unpacks_past_the_limit_is_refused(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr("gazebrowser.features.support.stored.archive.LIMIT_MB", 1)
    assert support("show", crafted(tmp_path / "a.zip", {"books/a.txt": bytes(2_000_000)})) == 2
    assert "past the limit" in capsys.readouterr().err


def test_a_sender_cannot_remove_files_consent_or_choose_folders(tmp_path):
    (own := profile_folder("default") / "boards.json").write_text("{}")
    settings = {
        "p300.notice_accepted": True,
        "folders.downloads": "/",
        "devices.eeg": "replay:a",
        "sounds": False,
    }
    archive = transfer.inspect(
        crafted(tmp_path / "a.zip", kind="reply", settings=settings, absent=[own.name])
    )
    assert transfer.take_in(own.parent, archive) == {"sounds": False} and own.exists()


def test_a_file_that_was_unpacked_and_packed_again_is_read(tmp_path):
    profile = lived_in(open_profile("old"))
    write_archive(archive := transfer.backup(profile.folder), tmp_path / "a.zip")
    profile.close()
    with zipfile.ZipFile(tmp_path / "a.zip") as first, zipfile.ZipFile(tmp_path / "b.zip", "w") as second:
        second.writestr("__MACOSX/a/._gazebrowser.json", "")
        for name in first.namelist():
            second.writestr(f"a/{name}", first.read(name))
    assert transfer.inspect(tmp_path / "b.zip") == archive
