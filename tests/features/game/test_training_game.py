from gazebrowser.features.game.install import training_game
from gazebrowser.profile.places import Place
from tests.support.game import PLAY, answer_the_owl, begin, game_of, hold_everything
from tests.support.p300 import SIMULATED, P300User
from training_game import scoring
from training_game.levels import LEVELS

LEVEL_MARKERS = {
    "basic_1": ["new_marker"] * 5,
    "basic_2": ["mole_start", "mole_hit"] * 8,
    "int_1": ["tower_instance", "cave_instance"],
    "int_2": [
        one
        for how in ("easy", "easy", "med", "med", "hard")
        for one in (f"question_asked_{how}", "answer_correct")
    ],
    "int_3": ["map_on", "coords_submit", "coords_correct"],
    "adv_1": ["msg_settings", "msg_general", "msg_gaze_on", "msg_gaze_off", "msg_close"],
    "adv_2": ["msg_tabs", "msg_edit", *["msg_keystroke"] * 12, "msg_close"],
    "adv_3": ["msg_close"],
    "adv_4": [
        "msg_bookmark_add",
        "msg_tabs",
        "msg_new_tab",
        "msg_bookmarks",
        "msg_open_bookmark",
        "msg_tabs_again",
        "msg_tab0",
    ],
}


def results(driver):
    return [event for event in driver.events if event["event"] == "level"]


def test_all_nine_levels_by_gaze_leave_the_persons_things_alone(launch, server):
    driver = launch(server.page("<title>Mine</title>"), settings={"look.gaze_dot": True})
    driver.wait_title("Mine")
    profile = driver.app.profile
    profile.bookmarks.add([Place("https://example.org/", "Own")])

    def things():
        return (
            profile.bookmarks.all(),
            profile.open_tabs.load(),
            profile.settings.all(),
            list(driver.browser.tabs),
            profile.words.all(),
        )

    driver.wait(lambda: profile.open_tabs.load()[0].title == "Mine")
    before = things()
    driver.choose("menu", "training")
    assert not driver.find("level:basic_2")
    driver.choose("level:basic_1")
    expected = ["page_load__overview"]
    for level, play in PLAY.items():
        begin(driver)
        play(driver)
        driver.wait_screen("game_result")
        driver.choose("next_level" if level != "adv_4" else "ok")
        expected += [
            "page_load__level_intro",
            "page_load__level_intro_countdown_start",
            f"page_load__level_{level}_start",
        ]
        expected += [f"level_{level}__{suffix}" for suffix in LEVEL_MARKERS[level]]
        expected += [
            "trophy",
            "level_complete",
            "page_load__level_results",
            "page_load__next_level" if level != "adv_4" else "page_load__overview",
        ]
    assert [
        marker for marker in driver.markers if marker.startswith(("page_load", "level_", "trophy"))
    ] == expected
    assert {
        f"event__{name}" for name in ("mouse_over", "mouse_down", "browser_back", "copy", "paste")
    } <= set(driver.markers)

    played = {event["level"]: event for event in results(driver)}
    assert all(event["passed"] and event["trophy"] and event["accuracy"] == 1 for event in played.values())
    assert played["basic_1"]["score"] == round(500_000 - played["basic_1"]["time_ms"] / 2)
    assert 15_000 < played["basic_1"]["time_ms"] < 18_000
    assert 100_000 < played["basic_2"]["score"] <= 120_000
    assert played["int_1"]["score"] == round(100_000 - played["int_1"]["time_ms"] / 2 - 100)
    assert played["int_3"]["clicks"] == 6
    assert all(
        played[level]["score"] == scoring.timed_score(level, played[level]["time_ms"])
        for level in list(PLAY)[4:]
    )
    assert things() == before
    driver.choose("leaderboard")
    assert driver.app.screen.rows == [("keeper", sum(event["score"] for event in played.values()), 9)]
    driver.choose("back")
    driver.close()
    assert game_of(launch()).progress.trophies == 9


def test_a_failed_level_is_replayed_in_the_plain_edition(launch):
    driver = launch("gazebrowser://training", settings={"game.edition": "plain"})
    assert not driver.find("leaderboard")
    driver.choose("player", "unlock", "unlock:int_2", "back", "back", "level:int_2")
    begin(driver)
    answer_the_owl(driver, [False] * 3)
    driver.wait_screen("game_result")
    assert driver.markers[-2:] == ["level_failed", "page_load__level_failed_text"]
    assert not driver.find("next_level")
    driver.choose("replay")
    begin(driver)
    answer_the_owl(driver, [True, False, True, True, True, True])
    driver.wait_screen("game_result")
    failed, passed = results(driver)
    assert (failed["score"], passed["fails"], passed["accuracy"]) == (0, 1, 0.8333)
    assert passed["score"] == round(100_000 - passed["time_ms"] / 4 - 200)
    assert "page_load__level_replay" in driver.markers and "trophy" not in driver.markers


def test_a_pause_stops_the_clock_an_exit_counts_and_the_advice_is_applied(launch):
    driver = launch("gazebrowser://training", settings={"dwell.learn_offset": False})
    driver.choose("level:basic_1")
    begin(driver)
    driver.look(driver.app.view.landmarks[0].rect.centre, 1)
    driver.choose("pause")
    driver.look(None, 60)
    driver.choose("resume")
    hold_everything(driver, offset=(45, 0))
    (result,) = results(driver)
    assert (result["count_off"], result["trophy"]) == (1, False) and result["time_ms"] < 22_000
    driver.choose("curve")
    assert [chart.values for chart in driver.app.view.painters] == [(round(result["time_ms"] / 1000),), (1,)]
    driver.choose("back", "tune", "ok")
    assert driver.app.settings["dwell.button_s"] == 0.9
    driver.look((945, 500), 0.3)
    assert abs(driver.app.input.selector.eye.gaze.x - 900) < 15


def test_a_level_is_finished_by_p300_and_the_basic_ones_ask_for_gaze(launch):
    driver = launch(settings=SIMULATED)
    user = P300User(driver)
    user.skip_calibration()
    user.choose("training", "level:basic_1")
    assert "needs gaze" in driver.app.view.texts[-1].text and not driver.find("start")
    user.choose("back", "level:int_1", "start")
    user.wait(lambda: game_of(driver).attempt)
    for place, page in (("The tower", "tower"), ("The cave", "cave")):
        user.wait(lambda: driver.tab.url.endswith("start") and driver.find("scroll_down"))
        while not driver.find(place):
            before = driver.js("scrollY")
            user.choose("scroll_down")
            user.wait(
                lambda before=before: (
                    before < driver.tab.content.reports.top["scroll"][1] == driver.js("scrollY")
                )
            )
            driver.app.refresh()
        user.choose(place)
        if page == "tower":
            user.wait(lambda: driver.tab.url.endswith("tower") and driver.tab.progress is None)
            user.choose("back")
    user.wait_screen("game_result")
    (result,) = results(driver)
    assert (result["level"], result["passed"], result["clicks"]) == ("int_1", True, 2)
    assert {selection.method for selection in driver.selections} == {"p300"}
    user.choose("next_level")
    assert driver.app.screen.level.id == "int_2"


def test_the_way_to_the_tabs_names_only_buttons_that_the_screen_has(driver):
    game = driver.app.part(training_game)
    for size, first_button in ((6.0, "Menu"), (3.0, "Tabs")):
        driver.app.settings.set("look.target_deg", size)
        driver.app.refresh()
        game.play(LEVELS["adv_2"])
        driver.wait_title("The harbour")
        reminder = game.attempt.reminder()
        assert reminder.startswith(f"Choose {first_button}") and reminder in driver.js(
            "document.body.innerText"
        )
        driver.select(*reminder.removeprefix("Choose ").rstrip(".").split(", then "))
        assert game.attempt.taken == 1
        game.stop()
