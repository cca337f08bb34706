"""What people stored and scripted with each release keeps working."""

import re
import shutil
from datetime import date

import pytest

from gazebrowser.catalogue import open_profile, parse_setting
from gazebrowser.cli import main
from gazebrowser.core.addresses import START_URL
from gazebrowser.features.blocking.blocker import Blocker
from gazebrowser.features.blocking.lists import FilterLists
from gazebrowser.features.errp.stored.models import ErrpStore
from gazebrowser.features.fitting.page_look import PageLook
from gazebrowser.features.forms.details import load_details
from gazebrowser.features.forms.stored.sign_ins import SignInStore
from gazebrowser.features.game.stored.progress import load_progress
from gazebrowser.features.imagery.stored.models import ImageryStore
from gazebrowser.features.imagery.stored.progress import ImageryProgress
from gazebrowser.features.imagery.stored.task_aids import TaskAids
from gazebrowser.features.media.stored.books import read_book
from gazebrowser.features.p300.stored.models import load_p300_memory, load_p300_model
from gazebrowser.features.practice.stored.progress import PracticeProgress
from gazebrowser.features.talk.stored.boards import Boards
from gazebrowser.features.talk.stored.home_calls import HomeCalls
from gazebrowser.launcher import graphics
from gazebrowser.profile.folders import usual_profile
from gazebrowser.profile.media_list import MediaList
from gazebrowser.profile.model_store import stored_model
from gazebrowser.profile.models import CalibrationStore
from gazebrowser.recording.p300_responses import read_responses
from tests.support.released import EVENT_FIELDS, RELEASES, SECOND_RELEASE, interface_of
from tests.support.sandbox import ROOT
from tests.support.study import Participant, read_table


@pytest.fixture(params=RELEASES, ids=lambda folder: folder.name)
def release(request):
    return request.param


@pytest.fixture
def stored(home, release):
    shutil.unpack_archive(release / "home.zip", home)
    return home


def check_what_a_backup_holds(profile):
    documents = profile.documents
    folder = profile.folder
    assert (profile.settings["dwell.key_s"], profile.settings["look.theme"]) == (0.85, "dark")
    assert profile.history.recent(9, "Πειραιάς") == [
        ("https://tides.example/today?port=Πειραιάς", "Tides", "")
    ]
    assert profile.bookmarks.all() == [("https://garden.example/", "Garden", "Home / Outside")]
    assert ("Wilhelmina", 1) in profile.words.all()
    assert profile.gaze_offsets.load("tobii 1920x1080 40.0").samples == [(9, 8, 0.5, -0.5, 3, 3, 0.7)]
    phrases, pets, *_ = Boards(documents).all
    assert (len(phrases.tiles), pets.tiles[0].words, pets.tiles[0].picture) == (11, "Feed the cat", "cat.png")
    media_list = MediaList.load(documents)
    assert media_list.stations == media_list.playlists["Calm"] == [("Waves", "https://radio.example/waves")]
    assert (media_list.books, media_list.places) == ({"Tale.txt": "Tale"}, {"Tale.txt": (1, 0)})
    assert len(read_book(folder / "books" / "Tale.txt").blocks) == 2
    game = load_progress(documents)
    practice = PracticeProgress(documents)
    assert (game.nickname, game.total, game.trophies, game.unlocked) == ("Ada", 4200, 1, ["int_1"])
    assert (practice.best, practice.manual_m) == ({"morning": 0.75}, {2: 6.5})
    assert ImageryProgress(documents).days == {date(2026, 12, 1): (5, 6, 4, 6)}
    assert all(load_p300_model(folder, method).usable for method in ("classic", "adaptive"))
    assert len(read_responses(next(folder.glob("calibrations/p300-*"))).labels) == 120
    assert ImageryStore(folder).load().tasks == ("left", "right")
    assert [cue.task for run in ImageryStore(folder).runs() for cue in run.cues] == ["left", "right"]
    assert ErrpStore(folder).load().channels == ("Fz", "Cz")
    assert len(CalibrationStore(folder).load("errp-epochs", 1, dict)["labels"]) == 48
    assert all(
        (folder / name).exists() for name in ("pictures/cat.png", "faces/Bo.png", "tobii-A1.v1.calibration")
    )
    assert not profile.settings.fault and not list(folder.glob("*damaged*"))


def test_the_profile_opens_whole(stored, launch, server):
    driver = launch(profile=usual_profile())
    profile = driver.app.profile
    check_what_a_backup_holds(profile)
    assert [(tab.url.rstrip("/"), tab.zoom) for tab in driver.browser.tabs] == [(START_URL, 1), ("https://tides.example", 1.25)]  # fmt: skip
    assert profile.drafts.get("talk") == "Dear Bo"
    call = HomeCalls.load(profile.documents).call_for("cat")
    assert call == (
        "http://127.0.0.1:8123/api/services/switch/turn_on",
        "invented",
        {"entity_id": "switch.feeder"},
    )
    driver.open(server.page("<p>Again"))
    assert driver.js("document.cookie") == "seat=window"
    driver.choose("talk", "Pets")
    assert next(button for button in driver.app.view.buttons if button.id == "tile:cat").picture.width() == 8


def check_what_the_second_release_added_to_backups(profile):
    assert "Please open the window" in profile.words.sentences.all()
    pets = Boards(profile.documents).all[1]
    cat = pets.tiles[0]
    assert (pets.rows, pets.columns) == (2, 3)
    assert (cat.cell, cat.sound, cat.colour, cat.urgent) == (4, "purr.wav", "#336699", True)
    assert (profile.folder / "sounds" / "purr.wav").exists()


def test_the_formats_of_the_second_release_open(home, launch):
    shutil.unpack_archive(SECOND_RELEASE / "home.zip", home)
    driver = launch(profile="Ada")
    profile = driver.app.profile
    check_what_the_second_release_added_to_backups(profile)
    assert load_details(driver.shell)["town"] == "Πειραιάς"
    assert driver.app.part(Blocker).exempt == {"garden.example"}
    assert driver.app.part(PageLook)._exempt == {"tides.example"}
    sign_ins = SignInStore(profile.folder, lambda: None)
    sign_ins.load()
    (login,) = sign_ins.for_origin("https://garden.example")
    assert (login.user, sign_ins.password(login)) == ("ada", "invented-password")
    assert HomeCalls.load(profile.documents).actions["call_for_help"] == "notify.mobile_app_phone"
    assert load_p300_memory(profile.folder, load_p300_model(profile.folder, "adaptive")) is not None
    assert [path.name for path in TaskAids(profile.folder, "left").files()] == ["wave.wav"]
    assert stored_model("voice-xx").languages == ["xx"]
    assert FilterLists(home / "filters", ["own-list.txt"]).compiled.exists()
    graphics.note_failure(1_800_000_001)
    assert graphics.keeps_failing(1_800_000_002)


def test_the_backup_is_restored(release):
    assert main(["support", "import", str(release / "backup.zip"), "--profile", "Moved"]) == 0
    check_what_a_backup_holds(profile := open_profile("Moved"))
    if release == SECOND_RELEASE:
        check_what_the_second_release_added_to_backups(profile)
    profile.close()


def test_the_half_finished_study_goes_on_and_is_reported(stored, launch, tmp_path):
    participant = Participant(launch, "quick", "--participant", "P01")
    assert (participant.run.step.label, participant.run.session.notes[0]["text"]) == ("Photo", "Tired")
    participant.run.skip()
    participant.wait(lambda: participant.run.step.label != "Photo")
    participant.take_part()
    participant.driver.close()
    assert main(["report", str(participant.folder), "--out", str(tmp_path / "report")]) == 0
    (case,) = read_table(tmp_path / "report", "participants")
    assert case["group"] == "A" and float(case["basic_1_score"]) > 0
    assert read_table(tmp_path / "report", "answers")


def test_the_flags_are_kept(release, capsys):
    for command, flags in interface_of(release)["flags"].items():
        with pytest.raises(SystemExit):
            main([command, "--help"])
        assert set(re.findall(r"--[a-z-]+", capsys.readouterr().out)) >= set(flags), command


def test_the_settings_keep_their_names_and_values(release):
    for key, values in interface_of(release)["settings"].items():
        assert [parse_setting(key, value) for value in values] == [(key, value) for value in values]


def test_the_addresses_bring_their_screens_and_ids(driver, release):
    for name, (screen, ids) in interface_of(release)["addresses"].items():
        driver.shell.visit(f"gazebrowser://{name}")
        driver.wait_screen(screen)
        assert {button.id for button in driver.app.view.buttons} >= set(ids), name


def test_each_event_is_still_sent():
    """Their fields are checked in every test that opens the window."""
    source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "gazebrowser").rglob("*.py"))
    assert [name for name in EVENT_FIELDS if not re.search(rf'\(\s*"{name}",', source)] == []
