"""The game's later levels and the mental tasks' exercises, with no gaze."""

import pytest

from gazebrowser.core.geometry import Point
from gazebrowser.features.imagery.cues import RunScreen
from gazebrowser.features.imagery.models import ImageryModels
from gazebrowser.features.imagery.simulation import simulated_model
from tests.support.game import PLAY, game_of
from tests.support.p300 import SIMULATED, P300User
from tests.support.switch import SwitchUser, TreeUser

USERS = {
    "scanning": (SwitchUser, {"input.method": "switch"}),
    "tree": (TreeUser, {"input.method": "imagery", "imagery.source": "switches"}),
}


def aim_by_cells(driver, x, y):
    page = driver.shell.layout.page
    for _ in range(3):
        shown = driver.app.screen.lens.placement.point(Point(page.x + x, page.y + y))
        cells = [target for target in driver.app.scene.targets if target.id.startswith("area:")]
        driver.choose(min(cells, key=lambda cell: cell.rect.centre.distance_to(shown)).id)


@pytest.mark.parametrize("method", USERS)
def test_every_level_that_needs_no_gaze_is_passed(launch, method):
    make_user, settings = USERS[method]
    driver = launch(settings=settings)
    user = make_user(driver)
    driver.aim = lambda x, y: aim_by_cells(driver, x, y)
    driver.choose = user.choose
    driver.choose("training", "level:int_1")
    levels = list(PLAY)[2:]
    for level in levels:
        driver.choose("start")
        driver.now += 5.1
        driver.wait(lambda: game_of(driver).attempt)
        driver.app.refresh()
        PLAY[level](driver)
        driver.wait_screen("game_result")
        driver.choose("next_level" if level != levels[-1] else "ok")
    results = [event for event in driver.events if event["event"] == "level"]
    assert [(one["level"], one["passed"], one["trophy"]) for one in results] == [
        (level, True, True) for level in levels
    ]
    assert {selection.method for selection in driver.selections} == {"switch"}


@pytest.mark.parametrize("method", [*USERS, "p300"])
def test_an_exercise_is_begun_and_left(launch, method):
    make_user, settings = USERS.get(method, (P300User, SIMULATED))
    driver = launch(settings=settings)
    user = make_user(driver)
    if method == "p300":
        user.skip_calibration()
    driver.shell.visit("gazebrowser://imagery")
    user.choose("task_aids", "aid:sums", "start")
    assert driver.screen == "imagery_aid"
    user.choose("back")
    assert driver.screen == "imagery_own_aids"


@pytest.mark.parametrize("method", ["scanning", "p300"])
@pytest.mark.parametrize("run", ["handball", "practise"])
def test_a_run_with_feedback_is_begun_and_left(launch, method, run):
    make_user, settings = USERS.get(method, (P300User, SIMULATED))
    driver = launch(settings={**settings, "devices.eeg": "simulated"})
    user = make_user(driver)
    models = driver.app.part(ImageryModels)
    if method == "p300":
        user.skip_calibration()
    driver.wait(lambda: not models.loading)
    driver.now += 1
    driver.app.eeg.device.catch_up()
    driver.wait(lambda: driver.app.eeg.live)
    models.adopt(simulated_model())
    driver.shell.visit("gazebrowser://imagery")
    menu = driver.app.screen
    user.choose(run, "start")
    assert isinstance(driver.app.screen, RunScreen)
    user.choose("back")
    assert driver.app.screen is menu
