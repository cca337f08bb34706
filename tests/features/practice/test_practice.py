"""The practice flat and its robot in the real window."""

import pylsl
import pytest
from PyQt6.QtCore import QBuffer
from PyQt6.QtGui import QColor, QImage

from gazebrowser.cli import main
from gazebrowser.core.sides import Side
from gazebrowser.decoding.imagery.tasks import REST
from gazebrowser.features.practice.rules.scenarios import SCENARIOS
from gazebrowser.features.practice.stored.progress import PracticeProgress
from gazebrowser.features.talk.install import talker_of
from gazebrowser.features.talk.stored.home_calls import Call
from tests.support.imagery import ImageryUser
from tests.support.lab import outlet, repeating
from tests.support.robot import FakeRobotino, wanted_side
from tests.support.study import PULSE_BPM, Participant, read_table
from tests.support.switch import SwitchUser, tap

URL = "gazebrowser://practice"
BRISK = {"imagery.smoothing": 0.85, "imagery.between_s": 1}
TWO_SWITCHES = {"input.method": "imagery", "imagery.source": "switches"}


def events(driver, kind):
    return [event for event in driver.events if event["event"] == kind]


def let_pass(driver, session, seconds):
    for _ in range(round(seconds * 2)):
        if session.screen in driver.shell.stack:
            driver.now += 0.5
            session.tick()
    driver.app.refresh()


def play(driver, misses=0):
    """By selections. Before each task's last one come that many wrong tiles."""
    level = driver.app.screen.host
    while level.activity:
        if level.wanted.startswith("tile:"):
            wrong = next(
                t.id for t in driver.app.scene.targets if t.id[:5] == "tile:" and t.id != level.wanted
            )
            driver.select(*[wrong] * misses)
        driver.select(level.wanted)
    let_pass(driver, level, 20)


def steer(driver, course, turn):
    """To the present target."""
    trip = course.trip
    while not trip.reached:
        assert trip.seconds < 200
        if not course.robot.going:
            driver.select("start")
        if (side := wanted_side(trip, course.robot.steering, 0.3)) is not None:
            turn(side)
        let_pass(driver, course, 0.5)


def test_the_morning_is_completed_by_imagery_over_lsl(launch):
    user = ImageryUser(launch, URL, BRISK)
    driver = user.driver
    user.skip_calibration()
    driver.shell.visit(URL)
    user.choose("level:morning", "start")
    level = driver.app.screen.host

    def cued():
        """Only what the screen says."""
        level.tick()
        driver.app.refresh()
        texts = [text.text for text in driver.app.view.texts]
        return "left" if "Left hand" in texts else "right" if "Right hand" in texts else REST

    fork = driver.app.input.selector.fork
    user.command(Side(1 - level.side))
    assert driver.app.input.selector.fork == fork
    assert user.imagine(cued, 3000, lambda: driver.screen == "practice_result")

    tasks = events(driver, "practice_task")
    (morning,) = events(driver, "practice")
    assert [task["activity"] for task in tasks] == [one.tile for one in SCENARIOS["morning"].activities]
    assert morning["completed"] and tasks[0]["false"] >= 1 and 85 < morning["performance"] < 100
    assert level.flat.room == "kitchen" and level.flat.on == {
        ("blinds", "kitchen"),
        ("window", "kitchen"),
    }
    assert {selection.method for selection in driver.selections} == {"imagery"}
    assert PracticeProgress(driver.app.profile.documents).best == {"morning": morning["performance"]}

    # The robot takes the same commands, and stops when the EEG does.
    user.choose("back", "robot", "start")
    course = driver.app.screen.host
    user.command(Side.RIGHT)
    assert course.robot.going and course.robot.steering.attractor < 0 and not driver.app.input.marks
    let_pass(driver, course, 3)
    assert not course.robot.going and "signal was lost" in course.robot.reason


def test_the_first_level_shows_the_way_and_can_be_left_by_insisting(launch):
    driver = launch(URL, TWO_SWITCHES)
    driver.select("level:commands", "start")
    level = driver.app.screen.host
    tree = driver.app.input
    while not level.results:
        let_pass(driver, level, 6)
    assert ("blinds", "living_room") in level.flat.on
    for _ in range(15):
        if not driver.shell.paused:
            tree.command(tree.selector.fork.side_towards("pause"))
    assert driver.shell.paused


def test_adapting_takes_four_runs_at_most_and_the_evening_obeys_wrong_choices(launch):
    driver = launch(URL)
    driver.select("level:adapting", "start")
    for _ in range(3):
        play(driver, misses=2)
        assert not driver.find("next_level")
        driver.select("again")
    play(driver, misses=2)
    assert [(one["run"], one["accuracy"] < 0.7) for one in events(driver, "practice")] == [
        (run, True) for run in (1, 2, 3, 4)
    ]
    driver.select("next_level", "back", "level:evening", "start")
    level = driver.app.screen.host
    assert not any(button.style == "primary" for button in driver.app.view.buttons)
    driver.choose("board:rooms", "tile:bathroom")
    assert level.flat.room == "bathroom"
    play(driver)
    first = events(driver, "practice_task")[-9]
    assert (first["false"], first["detours"]) == (2, 1) and first["performance"] == pytest.approx(200 / 3)
    assert level.flat.room == "bedroom" and driver.screen == "practice_result"


def test_on_a_small_screen_the_way_leads_through_the_pages_of_a_board(launch):
    driver = launch(URL, windowed=True)
    driver.app.window.resize(800, 500)
    driver.wait(lambda: driver.app.scene.bounds.width == 800)
    driver.select("level:morning", "start")
    play(driver)
    assert "next" in {selection.target.id for selection in driver.selections}
    assert events(driver, "practice")[0]["performance"] == 100


def test_practice_leaves_the_real_home_alone(launch, server, monkeypatch):
    driver = launch(URL, {"input.method": "switch"})
    talker = driver.app.part(talker_of)
    sounds = []
    sent = []
    monkeypatch.setattr(type(talker.home_calls), "call_for", lambda *_: Call(server.origin, "", {}))
    monkeypatch.setattr(talker.home, "send", lambda *call: sent.append(call))
    driver.shell.sound.add(lambda path: sounds.append(path.stem))
    SwitchUser(driver).choose("explore", "board:surroundings", "tile:light_on")
    assert driver.app.screen.host.flat.on == {("light", "living_room")} and sounds == ["switch"] and not sent
    driver.shell.visit("gazebrowser://talk")
    driver.select("board:surroundings", "tile:light_on")
    assert len(sent) == 1


def test_the_robot_is_driven_by_hand_and_then_by_two_switches(launch):
    driver = launch(URL, TWO_SWITCHES)
    for name, turn in (
        ("by_hand", lambda side: driver.select(("turn_left", "turn_right")[side])),
        ("robot", lambda side: driver.app.input.command(side)),
    ):
        driver.select(name)
        steer(driver, driver.app.screen.host, turn)
        driver.select("back")
        assert driver.screen == "practice_result"
        driver.select("back")
    by_hand, shared = events(driver, "trip")
    assert shared["ratio"] == by_hand["distance_m"] / shared["distance_m"] and shared["baseline"] == "by hand"

    driver.select("robot", "start")
    robot = driver.app.screen.host.robot
    tap(driver)
    assert robot.steering.attractor > 0
    driver.select("pause")
    assert not robot.going
    driver.select("resume")
    assert not robot.going


def test_a_robotino_shows_its_camera_and_stops_on_pause_and_on_lost_eyes(launch, server):
    fake = FakeRobotino(server)
    image = QImage(64, 48, QImage.Format.Format_RGB32)
    jpeg = QBuffer()
    image.fill(QColor("magenta"))
    image.save(jpeg, "JPEG")
    fake.picture = bytes(jpeg.data())
    eyes = outlet("RobotEyes", "Gaze", [{"label": "x"}, {"label": "y"}], 50)
    sample = [900.0, 300.0]
    settings = {"robot.address": f"http://{fake.address}/", "devices.gaze": "lsl:RobotEyes"}
    with repeating(lambda: eyes.push_sample(sample)):
        driver = launch(URL, settings, clock=pylsl.local_clock)
        assert not server.requests
        driver.wait(lambda: not driver.app.gaze.by_pointer)
        driver.select("robotino")
        x, y = map(round, driver.app.screen.picture_area.centre)
        driver.wait(lambda: driver.app.window.grab().toImage().pixelColor(x - 200, y).green() < 30)
        for stop in (lambda: driver.select("pause", "resume"), lambda: sample.__setitem__(0, float("nan"))):
            driver.select("start")
            driver.wait(lambda: fake.velocity[0] > 0)
            stop()
            driver.wait(lambda: fake.orders[-1][1] == [0, 0, 0] and driver.find("start"))
        assert "signal was lost" in driver.app.screen.host.robot.reason


def test_scenarios_are_steps_of_a_study_and_appear_in_its_report(launch, tmp_path):
    protocol = tmp_path / "flat.toml"
    protocol.write_text(
        "".join(
            f'[[step]]\nkind = "practice"\nscenario = "{name}"\n' for name in ("adapting", "morning", "robot")
        )
    )
    person = Participant(launch, protocol, "--participant", "P1", "--rehearse")
    driver = person.driver
    run = person.run
    person.begin()
    play(driver, misses=3)
    assert run.state == "held"
    driver.select("continue")
    play(driver)
    driver.wait(lambda: run.index == 1)
    person.begin()
    person.idle(2)
    play(driver, misses=1)
    driver.wait(lambda: run.index == 2)
    person.begin()
    steer(driver, driver.app.screen.host, lambda side: driver.select(("turn_left", "turn_right")[side]))
    driver.wait(lambda: run.step is None)
    driver.close()

    out = tmp_path / "report"
    assert main(["report", str(person.folder), "--out", str(out)]) == 0
    (case,) = read_table(out, "participants")
    assert [float(row["performance"]) for row in read_table(out, "practice_tasks")] == [62.5, 100, 75]
    assert (case["adapting_run"], float(case["morning_performance"])) == ("2", 75)
    assert float(case["morning_heart_bpm"]) == pytest.approx(PULSE_BPM)
    assert float(case["robot_ratio"]) == pytest.approx(events(driver, "trip")[0]["ratio"], abs=0.001)
    assert "Performance for each task" in (out / "report.html").read_text(encoding="utf-8")
