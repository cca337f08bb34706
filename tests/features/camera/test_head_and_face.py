"""The head pointer and the face switches in the real window, with a made-up face."""

import pytest

from gazebrowser.features.camera.stored.reach import load_reach
from gazebrowser.features.camera.watch import CameraWatch
from gazebrowser.features.game.install import training_game
from gazebrowser.features.help.alarm import Alarm
from gazebrowser.features.switch.measured import Thresholds
from gazebrowser.screens.trial import CARER_GONE_S, TRIAL_S
from gazebrowser.web.prompts import Permission
from tests.support.camera import GESTURES, RESTING, FaceUser, turned
from tests.support.switch import SwitchUser

BY_HEAD = {"devices.gaze": "head"}


@pytest.fixture
def face(launch, monkeypatch):
    def open_window(settings, url=None, **options):
        user = FaceUser(launch, monkeypatch, url, settings, **options)
        user.app.part(CameraWatch)._timer.stop()
        return user

    return open_window


def turn_to_the_dots(user, cm):
    heads = {
        "middle": turned(),
        "left": turned(-cm),
        "right": turned(cm),
        "up": turned(0, -cm),
        "down": turned(0, cm),
    }
    screen = user.app.screen
    while screen in user.driver.shell.stack:
        user.head = heads[screen.fitting.direction]
        user.show(0.2)


def test_a_head_that_turns_little_is_fitted_unaided_and_opens_a_link(face, server):
    user = face(BY_HEAD)
    driver = user.driver
    user.show(3)
    driver.app.part(CameraWatch).tick()
    assert "camera" in driver.shell.notices.badges
    assert not user.chosen, "the pointer has appeared over a tile"
    turn_to_the_dots(user, 1.0)
    reach = load_reach(driver.app.profile.folder)
    assert reach[:4] == pytest.approx([0.8] * 4) and not user.chosen
    driver.open(server.url("everything.html"))
    link = next(target for target in driver.app.scene.targets if target.kind == "link")
    user.point_at(link.rect.centre, 1.5, reach)
    user.show(1)
    (button,) = (one for one in driver.app.input.own_targets() if one.stands_for == link.id)
    user.point_at(button.rect.centre, 4, reach)
    user.show(2, until=lambda: user.chosen)
    assert user.chosen == [link.id]
    assert not driver.app.gaze.correction.samples, "a head has no offset to learn"


def test_a_lost_face_and_shut_eyes_choose_nothing_and_the_carer_is_told_why(face):
    user = face(BY_HEAD)
    notices = user.driver.shell.notices
    user.show(1)
    user.point_at(user.driver.target("menu").rect.centre, 0.3)
    user.show(5, GESTURES["face:eyes"])
    for absence, words in (("stranger", "another face"), ("dark", "is dark")):
        user.show(7, absence=absence)
        user.app.gaze.feed.watch()
        assert "head pointer is not working" in notices.current.text and words in notices.current.text
    user.show(2)
    assert not user.chosen
    user.point_at(user.driver.target("tabs").rect.centre, 0.3)
    user.show(2)
    user.app.gaze.feed.watch()
    assert user.chosen == ["tabs"] and not notices.lasting


def test_recentre_makes_the_present_pose_the_middle(face):
    user = face(BY_HEAD)
    user.show(1)
    user.driver.select("menu", "recentre")
    user.head = turned(1.5, 1)
    user.show(2.8)
    assert user.app.input.selector.eye.gaze == pytest.approx(user.app.window.bounds.centre, abs=3)


@pytest.mark.parametrize("switch", ["face:brows", "face:eyes"])
def test_a_gesture_scans_and_a_held_one_calls(face, switch):
    user = face({"input.method": "switch", "switch.first": switch})
    user.show(2)
    SwitchUser(user.driver, lambda: user.press(switch), lambda: user.show(0.1)).choose("menu", "back")
    user.press(switch, 4)
    assert user.chosen == ["menu", "back", "help"] and user.app.part(Alarm).ringing


def test_sleep_does_not_call(face):
    user = face({"input.method": "switch", "switch.first": "face:eyes"})
    user.show(2)
    user.press("face:eyes", 12)
    assert not user.chosen


@pytest.mark.parametrize(
    ("raised_cm", "heading"), [(0.24, "The switch is set"), (0.05, "That was too faint")]
)
def test_the_set_up_fits_a_weak_gesture_and_its_tries_choose_nothing(face, raised_cm, heading):
    user = face({"input.method": "switch", "switch.first": "face:brows"})
    weak = RESTING._replace(brows_cm=RESTING.brows_cm + raised_cm)
    user.driver.shell.visit("gazebrowser://switch")
    user.show(1)
    screen = user.app.screen
    user.driver.select("start")
    while screen.part:
        user.show(0.1, weak if screen.part.kind == "try" else RESTING)
    user.app.refresh()
    assert heading in [text.text for text in user.app.view.texts] and user.chosen == ["start"]
    assert bool(user.app.part(Thresholds).own) == (screen.outcome == "good")
    user.show(0.8, weak)
    assert screen.source.states["face:brows"].is_down == (screen.outcome == "good")


def test_a_gesture_that_drags_the_pointer_chooses_where_it_was(face):
    user = face({**BY_HEAD, "input.method": "press", "switch.first": "face:mouth"})
    user.show(1)
    user.point_at(user.driver.target("menu").rect.centre)
    user.show(3)
    assert not user.chosen
    user.turn_to(user.head._replace(down_cm=user.head.down_cm + 0.7), 0.2, GESTURES["face:mouth"])
    user.show(0.8, GESTURES["face:mouth"])
    user.show(0.4)
    assert user.chosen == ["menu"]


def test_the_first_run_offers_the_head_and_shows_the_camera(face):
    user = face({}, greets=True)
    driver = user.driver
    driver.click("continue", "continue", "choice:head")
    assert driver.screen == "setup_check" and driver.app.settings["devices.gaze"] == "head"
    user.show(1)
    driver.wait(lambda: driver.app.screen.verdict.state == "working")
    assert any(b"preview" in order for order in user.camera.child.orders)
    driver.click("continue", "calibrate")
    turn_to_the_dots(user, 2)
    assert (
        load_reach(driver.app.profile.folder).left_cm == pytest.approx(1.6)
        and driver.app.screen.name == "setup_calibration"
    )


def test_the_first_run_offers_the_face_and_the_voice(face):
    driver = face({}, greets=True).driver
    driver.click("continue", "continue", "choice:face")
    offered = {
        target.id.removeprefix("choice:device:")
        for target in driver.app.scene.targets
        if "device" in target.id
    }
    assert offered == {*GESTURES, "voice"}
    driver.click("choice:device:face:wink", "continue", "set_up_switch")
    assert driver.screen == "switch_set_up"


def test_a_page_is_told_that_the_camera_is_needed_and_loses_it_if_it_takes_it(face, server):
    user = face(BY_HEAD)
    driver = user.driver
    driver.open(server.url("everything.html"))
    driver.js("window.filming = true")
    driver.browser.asked(Permission("calls.test", "MediaAudioVideoCapture"))
    driver.wait_screen("permission")
    assert "needs the camera" in driver.app.screen.body()
    driver.select("ok")
    user.camera._hear({"trouble": "busy", "cameras": ["Only"]})
    driver.app.part(CameraWatch).tick()
    driver.wait_js("window.filming === undefined")


def test_without_the_model_the_camera_screen_offers_it(driver):
    driver.shell.visit("gazebrowser://camera")
    driver.select("face_model")
    assert "Apache-2.0" in driver.app.screen.body() and driver.find("yes")


def test_the_game_tells_a_person_who_points_with_the_head_to_use_the_ring(face):
    user = face(BY_HEAD)
    user.show(1)
    user.app.part(training_game).introduce("basic_1")
    assert any("rest the ring on it" in text.text for text in user.app.screen.compose().texts)


def choose_the_head_in_the_settings(face, method):
    user = face({"first_run.done": True, "input.method": method})
    user.driver.shell.addresses["settings"]()
    user.driver.click("section:input", "set_up_device", "choice:head")
    user.show(1)
    return user


def let_time_pass(driver, seconds):
    driver.now += seconds
    next(screen for screen in driver.shell.stack if screen.name == "trial").tick()


@pytest.mark.parametrize("method", ["switch", "dwell"])
@pytest.mark.parametrize("ending", [["skip"], ["continue", "continue", "continue", "start_lessons"]])
def test_a_person_who_changes_to_the_head_still_has_it_when_the_carers_steps_end(face, method, ending):
    user = choose_the_head_in_the_settings(face, method)
    driver = user.driver
    let_time_pass(driver, TRIAL_S + 30)  # the carer places the camera
    driver.click(*ending)
    settings = driver.app.settings
    assert driver.screen == "trial"
    assert (settings["input.method"], settings["devices.gaze"]) == ("dwell", "head")
    let_time_pass(driver, TRIAL_S + 1)
    assert (settings["input.method"], settings["devices.gaze"]) == (method, "pointer")


def test_a_person_who_opens_the_carers_steps_by_switch_can_leave_them_alone(launch):
    driver = launch(settings={"first_run.done": True, "input.method": "switch"})
    user = SwitchUser(driver)
    driver.shell.addresses["settings"]()
    user.choose("section:input")
    settings_page = driver.screen
    user.choose("set_up_device")
    assert driver.find("choice:head")
    user.choose("back")
    assert driver.screen == settings_page
    assert driver.app.settings["input.method"] == "switch"


def test_the_old_device_returns_if_the_carer_leaves_in_the_middle(face):
    driver = choose_the_head_in_the_settings(face, "dwell").driver
    let_time_pass(driver, CARER_GONE_S + TRIAL_S)
    assert driver.app.settings["devices.gaze"] == "pointer"
