"""The real window, steered by simulated imagery that arrives over LSL."""

import shutil
import subprocess

import pytest
from PIL import Image
from PyQt6.QtCore import QPoint, Qt
from PyQt6.QtGui import QCursor

from gazebrowser.cli import main
from gazebrowser.core.sides import Side
from gazebrowser.decoding.imagery.tasks import Accumulator
from gazebrowser.devices.eeg.simulated import SyntheticBrain
from gazebrowser.features.imagery.runs import calibration_run, feedback_run, no_command_run
from gazebrowser.features.imagery.stored.models import ImageryStore
from gazebrowser.features.imagery.stored.progress import ImageryProgress
from gazebrowser.features.imagery.stored.reliability import load_measured
from gazebrowser.screens.menu import MenuScreen
from gazebrowser.screens.pictures import Framed
from gazebrowser.selection.ordering import UNDO
from tests.support.driver import spin
from tests.support.imagery import QUICK, QUICK_FEEDBACK, ImageryUser
from tests.support.switch import TreeUser, tap

BRISK = {"imagery.smoothing": 0.9, "imagery.between_s": 1}


@pytest.fixture
def site(server):
    server.routes["/first"] = lambda handler: handler.reply(
        b'<title>First</title><a href="/other">Other</a> <p><a href="/second">Onward</a><p style="height:4000px">'
    )
    server.routes["/second"] = lambda handler: handler.reply(
        b'<title>Second</title><input aria-label="Name">'
    )
    return server.origin


def test_a_link_is_opened_and_a_word_typed_by_imagery_over_lsl(launch, site):
    user = ImageryUser(launch, f"{site}/first", BRISK)
    driver = user.driver
    user.skip_calibration()
    user.choose("Onward")
    driver.wait_title("Second")
    user.choose("Name")
    driver.wait_screen("keyboard")
    user.choose("key:h", "key:o", UNDO, "key:i", "ok")
    driver.wait_js("document.querySelector('input').value == 'hi'")
    assert {selection.method for selection in driver.selections} == {"imagery"}
    assert all(0.5 < event["confidence"] <= 1 for event in driver.events if event["event"] == "tree_step")

    driver.app.settings.set("imagery.smoothing", Accumulator().smoothing)  # quiet is promised of the default
    count = len(driver.events)
    user.rest(20)
    assert "command" not in [event["event"] for event in driver.events[count:]]

    # A screen that takes the commands gets them raw, and the tree stands still.
    menu = MenuScreen(driver.shell)
    given = []
    driver.shell.open(menu)
    user.commands.steering.divert(menu, given.append)
    user.command(Side.RIGHT)
    user.command(Side.LEFT)
    assert given == [Side.RIGHT, Side.LEFT] and not driver.app.input.marks
    user.commands.steering.release(menu)
    user.choose("back")

    driver.now += 3  # the headset falls silent
    driver.wait(lambda: driver.app.fallback.dwell)
    driver.choose("menu")


def test_training_from_calibration_to_a_quiet_run(launch, capsys):
    user = ImageryUser(launch, settings=BRISK)
    driver = user.driver
    app = user.app
    results = []
    driver.wait_screen("imagery_training")
    assert not driver.find("practise")

    calibration_run(app, results.append, 5, ["left", "right", "rest"], QUICK)
    user.follow_cues(lambda: "781" in driver.markers)
    driver.select("pause")  # the broken trial is given again
    user.rest(1)
    driver.select("resume")
    user.follow_cues(lambda: results)
    assert results[0].tasks == ("left", "right") and results[0].score.usable and not results[0].muscle
    assert driver.markers[:5] == ["103", "32775", "32776", "768", "786"] and driver.markers[-1] == "203"
    assert driver.markers.count("800") == 15 and driver.markers.count("781") == 16
    assert ImageryStore(app.profile.folder).load().score == results[0].score
    assert main(["train", "imagery", str(next(app.profile.folder.glob("calibrations/imagery-*")))]) == 0
    assert "accuracy: 1.000" in capsys.readouterr().out

    feedback_run(app, results.append, 2, QUICK_FEEDBACK)
    user.follow_cues(lambda: results[1:])
    assert results[1].youden == 1
    assert [tally.youden for tally in ImageryProgress(app.profile.documents).days.values()] == [1]
    assert [e["label"] == e["decided"] for e in driver.events if e["event"] == "decision"] == [True] * 4

    no_command_run(app, results.append, 6)
    assert user.imagine("left", 20, lambda: results[2:]) and results[2].commands > 0

    no_command_run(app, results.append).close()
    assert results[3:] == [None]
    driver.select("features")
    spin(50)
    assert driver.screen == "imagery_features"
    assert "a link takes about 7 commands" in app.view.texts[0].text
    assert load_measured(app.profile.documents)["imagery"].reliability.accuracy > 0.85


def test_a_newcomer_steers_the_simulated_brain_with_the_pointer(launch):
    driver = launch(settings={"input.method": "imagery", "devices.eeg": "simulated"})
    app = driver.app
    app.eeg.device.brain = SyntheticBrain(driver.now, seed=0)

    def flow():
        driver.now += 0.25
        app.eeg.device.catch_up()

    driver.wait(lambda: flow() or app.input.marks, 60)
    left, right, _ = app.input.selector.fork
    end = app.input.strip.middle
    QCursor.setPos(app.window.mapToGlobal(QPoint(round(end.x + 20), round(end.centre.y))))
    driver.wait(lambda: flow() or app.input.selector.depth)
    QCursor.setPos(0, 0)
    assert all(app.input.is_on_the_way_to(target.id) for target in left)
    assert not any(app.input.is_on_the_way_to(target.id) for target in right)


def test_two_switches_steer_the_tree_and_a_third_undoes(launch, site):
    settings = {"input.method": "imagery", "imagery.source": "switches", "imagery.undo_switch": "key:u"}
    driver = launch(f"{site}/first", settings)
    selector = driver.app.input.selector
    choose = TreeUser(driver).choose
    driver.target("Onward")
    tap(driver)
    assert selector.depth == 1
    tap(driver, Qt.Key.Key_U)
    assert selector.depth == 0
    choose("scroll_down")
    driver.wait_js("scrollY > 300")
    driver.target("scroll_up")
    tap(driver, Qt.Key.Key_U)
    driver.wait_js("scrollY == 0")
    choose("page_tools", "magnifier", "area:A1", "click", "pause", "resume")
    assert driver.screen == "page"


@pytest.mark.skipif(not shutil.which("ffmpeg"), reason="ffmpeg makes the video")
def test_a_carers_picture_and_video_teach_a_task(driver, tmp_path):
    def shown():
        driver.app.screen.tick()
        driver.app.refresh()
        return next((one.picture for one in driver.app.view.painters if isinstance(one, Framed)), None)

    def let_pass(seconds):
        driver.now += seconds
        return shown()

    Image.new("RGB", (40, 30), "red").save(tmp_path / "a.png")
    (tmp_path / "b.mp4").write_bytes(b"no video")
    film = "ffmpeg -v error -f lavfi -i color=green:s=64x48:r=5 -t 60 -c:v mpeg4 c.mp4"
    subprocess.run(film.split(), cwd=tmp_path, check=True)
    driver.app.settings.set("folders.downloads", str(tmp_path))
    driver.shell.visit("gazebrowser://imagery")
    driver.select("task_aids", "aid:face")
    for name in ("a.png", "b.mp4", "c.mp4"):
        driver.select("add", "Downloads", f"file:{name}", "ok")
        driver.target(f"own:{name}")
        (tmp_path / name).unlink()
    driver.select("start")
    assert shown().pixelColor(5, 5).name() == "#ff0000" and let_pass(9) and not let_pass(1)
    let_pass(5)
    driver.wait(lambda: shown() or "b.mp4" in getattr(driver.shell.notices.current, "text", ""))
    assert "b.mp4: This cannot be played" in driver.shell.notices.current.text
    assert driver.wait(shown).width() > 40  # the video takes its turn
    jukebox = driver.app.screen._jukebox
    driver.select("pause")
    driver.wait(lambda: not jukebox.playing)
