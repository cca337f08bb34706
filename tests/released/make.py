"""Makes the stored profile of a release. Run it once, from a checkout of that release:

    PYTHONPATH=. python PATH/make.py PATH/VERSION

It uses only that checkout's code, and simulated signals. What it wrote is never changed afterwards.
"""

import contextlib
import io
import json
import re
import shutil
import sys
from dataclasses import asdict
from datetime import date
from pathlib import Path

import numpy as np
from PyQt6.QtGui import QImage

from gazebrowser.catalogue import CATALOGUE, open_profile
from gazebrowser.cli import main
from gazebrowser.core.resources import module_names
from gazebrowser.decoding.errp import detector, epochs
from gazebrowser.decoding.imagery.training import train
from gazebrowser.decoding.offsets import OffsetCorrection, OffsetSample
from gazebrowser.features.blocking.lists import FilterLists
from gazebrowser.features.errp.stored.models import ErrpStore
from gazebrowser.features.forms.stored.sign_ins import Login, SignInStore
from gazebrowser.features.game.stored.progress import save_progress
from gazebrowser.features.imagery.simulation import simulated_run
from gazebrowser.features.imagery.stored.models import ImageryStore
from gazebrowser.features.imagery.stored.progress import ImageryProgress, Tally
from gazebrowser.features.p300.stored.models import keep_calibration, save_p300_memory, save_p300_model
from gazebrowser.features.practice.stored.progress import PracticeProgress
from gazebrowser.features.talk.stored.boards import Boards, Tile
from gazebrowser.features.talk.stored.home_calls import HomeCalls
from gazebrowser.launcher import graphics
from gazebrowser.profile.folders import home, make_usual
from gazebrowser.profile.media_list import MediaList, Track
from gazebrowser.profile.model_store import StoredModel, put_in_place, unfinished_folder
from gazebrowser.profile.places import Place, SavedTab
from gazebrowser.recording.p300_responses import responses_as_arrays
from tests.support import sandbox
from tests.support.driver import Driver
from tests.support.p300 import synthetic_memory, synthetic_model, synthetic_responses
from tests.support.server import Server
from tests.support.study import Participant
from training_game.attempt import Result
from training_game.progress import Progress


def browse():
    """Signs in to a page. Returns the built-in addresses, with the screen and the ids that each brings."""
    server = Server()
    driver = Driver(profile="Ada")
    screens = {}
    driver.open(server.page("<script>document.cookie = 'seat=window'</script><p>Signed in"))
    for name in ["start", *driver.shell.addresses]:
        driver.shell.visit(f"gazebrowser://{name}")
        driver.wait(lambda: driver.app.refresh() or driver.screen != "page")
        screens[name] = [driver.screen, sorted(t.id for t in driver.app.scene.targets if ":" not in t.id)]
    driver.close()
    server.close()
    return screens


def fill(profile):
    for key, value in {"dwell.key_s": 0.85, "look.theme": "dark", "first_run.done": True}.items():
        profile.settings.set(key, value)
    profile.history.clear()
    profile.history.visit("https://tides.example/today?port=Πειραιάς", "Tides")
    profile.bookmarks.add([Place("https://garden.example/", "Garden", "Home / Outside")])
    profile.open_tabs.save([SavedTab("gazebrowser://start", "", 1, True), SavedTab("https://tides.example/", "Tides", 1.25, False)])  # fmt: skip
    profile.words.learn("hello Wilhelmina")
    profile.drafts.save("talk", "Dear Bo")
    profile.gaze_offsets.save(
        "tobii 1920x1080 40.0", OffsetCorrection([OffsetSample(9, 8, 0.5, -0.5, 3, 3, 0.7)])
    )
    picture = QImage(8, 8, QImage.Format.Format_RGB32)
    picture.fill(0x336699)
    for name in ("pictures/cat.png", "faces/Bo.png", "books/Tale.txt"):
        (profile.folder / name).parent.mkdir()
        picture.save(str(profile.folder / name)) or (profile.folder / name).write_text("One.\n\nTwo.\n")
    (profile.folder / "tobii-A1.v1.calibration").write_bytes(b"simulated")
    documents = profile.documents
    boards = Boards(profile.documents)
    boards.all[1:] = [Tile("pets", "Pets", tiles=[Tile("cat", "Feed the cat", picture="cat.png")])]
    boards.save()
    HomeCalls("http://127.0.0.1:8123", "invented", {"cat": "switch.turn_on switch.feeder"}).save(documents)
    radio = Track("Waves", "https://radio.example/waves")
    MediaList([radio], {"Calm": [radio]}, {"Tale.txt": "Tale"}, {"Tale.txt": (1, 0)}).save(documents)
    result = Result("basic_1", True, 9000, 4200, 1.0, 0, True, {"markers": 5})
    save_progress(documents, Progress("Ada", "older", "female", True, ["int_1"], [result]))
    PracticeProgress(documents).passed("morning", 0.75)
    PracticeProgress(documents).driven_by_hand(2, 6.5)
    ImageryProgress(documents).add(date(2026, 12, 1), Tally(5, 6, 4, 6))


def fill_what_the_second_release_added(profile):
    documents = profile.documents
    folder = profile.folder
    profile.words.sentences.add("Please open the window")
    documents.save("details.json", 1, {"given": "Ada", "town": "Πειραιάς"})
    documents.save("blocking.json", 1, {"exempt": ["garden.example"]})
    documents.save("own-look.json", 1, {"exempt": ["tides.example"]})
    SignInStore(folder, lambda: None).save([Login("https://garden.example", "ada", "invented-password")])
    calls = HomeCalls.load(documents)
    calls.set_action("call_for_help", "notify.mobile_app_phone")
    calls.save(documents)
    for name in ("sounds/purr.wav", "aids/left/wave.wav"):
        (folder / name).parent.mkdir(parents=True)
        shutil.copyfile(sandbox.ROOT / "assets" / "sounds" / "chosen.wav", folder / name)
    boards = Boards(documents)
    pets = boards.all[1]
    pets.rows = 2
    pets.columns = 3
    pets.tiles[0].cell = 4
    pets.tiles[0].sound = "purr.wav"
    pets.tiles[0].colour = "#336699"
    pets.tiles[0].urgent = True
    boards.save()
    save_p300_memory(folder, synthetic_model(), synthetic_memory())
    graphics.note_failure(1_800_000_000)
    unfinished_folder("voice-xx").mkdir(parents=True)
    (unfinished_folder("voice-xx") / "stand-in.txt").write_text("This stands in for a model's files.")
    put_in_place(StoredModel("voice-xx", "voice", ["xx"], "Stand-in", "CC0"))
    Path("own-list.txt").write_text("||adverts.example^\n")
    FilterLists(home() / "filters", ["own-list.txt"]).refresh(0)
    Path("own-list.txt").unlink()


def calibrate(folder):
    for method in ("classic", "adaptive"):
        save_p300_model(folder, synthetic_model(method))
    keep_calibration(folder, "p300", responses_as_arrays(synthetic_responses(repetitions=2)))
    ImageryStore(folder).save(train([simulated_run(("left", "right"))], "riemann"))
    ImageryStore(folder).keep(simulated_run(("left", "right"), 1))
    wrong = np.arange(48) % 2 == 1
    data = np.random.default_rng(0).normal(size=(48, 2, len(epochs.TIMES_S)))
    data += 3 * wrong[:, None, None] * np.hanning(len(epochs.TIMES_S))
    kept = ErrpStore(folder).add(epochs.Epochs(data, wrong, np.arange(48) // 12, ("Fz", "Cz")))
    ErrpStore(folder).save(detector.train(kept))


def flags(command):
    with contextlib.redirect_stdout(io.StringIO()) as said, contextlib.suppress(SystemExit):
        main([command, "--help"])
    return sorted(set(re.findall(r"--[a-z-]+", said.getvalue())))


def setting(option):
    described = asdict(option)
    limits = [described[key] for key in ("low", "high") if key in described]
    return [option.default, *limits, *described.get("choices", ()), *described.get("presets", ())]


def make(target):
    screens = browse()
    profile = open_profile("Ada")
    fill(profile)
    fill_what_the_second_release_added(profile)
    profile.close()
    calibrate(profile.folder)
    make_usual("Ada")
    participant = Participant(Driver, "quick", "--participant", "P01", "--group", "A")
    participant.take_part(until="Photo")
    participant.run.note("Tired")
    participant.driver.close()
    target.mkdir()
    main(["support", "backup", str(target / "backup.zip")])
    interface = {
        "flags": {command: flags(command) for command in module_names("gazebrowser.cli")},
        "settings": {key: setting(option) for key, option in CATALOGUE.options.items()},
        "addresses": screens,
    }
    lines = (
        f' "{part}": {{\n' + ",\n".join(f"  {json.dumps(key)}: {json.dumps(one)}" for key, one in entries.items()) + "\n }"
        for part, entries in interface.items()
    )  # fmt: skip
    (target / "interface.json").write_text("{\n" + ",\n".join(lines) + "\n}\n")

    def unwanted(folder, names):
        return [name for name in names if Path(folder).name == "web" and name != "Cookies"]

    shutil.copytree(home(), target / "home", ignore=unwanted)
    shutil.make_archive(str(target / "home"), "zip", target / "home")
    shutil.rmtree(target / "home")


if __name__ == "__main__":
    sandbox.enter()
    make(Path(sys.argv[1]).absolute())
