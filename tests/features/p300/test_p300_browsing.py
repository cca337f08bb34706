"""The real window, by EEG alone."""

import os

import pytest
from PyQt6.QtCore import QPoint, Qt
from PyQt6.QtGui import QColor, QImage
from PyQt6.QtTest import QTest

from gazebrowser.app.signals import Eeg
from gazebrowser.core.clock import now
from gazebrowser.devices.eeg.simulated import CHANNELS
from gazebrowser.features.p300.calibration import copy_spell
from gazebrowser.features.p300.input import P300Input
from gazebrowser.features.p300.presenter import FlashPresenter
from gazebrowser.features.p300.stored.models import (
    MemoryStore,
    load_p300_memory,
    load_p300_model,
    save_p300_memory,
    save_p300_model,
)
from gazebrowser.profile.folders import profile_folder
from gazebrowser.recording.p300_responses import read_responses
from tests.support.driver import spin
from tests.support.looks import quick_and_full_look
from tests.support.p300 import SIMULATED, STRENGTH, P300User, synthetic_memory, synthetic_model
from tests.support.senders import Headset

FORM = "<title>Form</title><input aria-label=Name> <a id=link href=/next>Onward</a><p style=height:5000px>"


@pytest.fixture
def user(launch, server):
    server.page("<title>Next</title>", "next")
    user = P300User(launch(server.page(FORM), SIMULATED))
    user.skip_calibration()
    return user


def test_eeg_over_lsl_calibrates_searches_and_opens_a_link(launch, server, request):
    server.page("<title>Results</title><a href=/other>Other</a> <a href=/bci>Article</a>", "search")
    server.page("<title>BCI</title>", "bci")
    quick = {"p300.on_ms": 30, "p300.off_ms": 50, "p300.between_s": 0.5}
    settings = {**SIMULATED, **quick, "devices.eeg": "lsl", "search.url": server.url("search?q=%s")}
    driver = launch(settings=settings, clock=now)
    driver.app.gaze._pointer.stop()
    headset = Headset()
    driver.app.events.on_event.add(headset.see)
    request.addfinalizer(headset.stopping.set)
    driver.select("accept", "start")  # a carer's two clicks
    driver.wait(lambda: driver.screen == "p300_result", 90)
    for name in ("ok", "search", "key:b", "submit", "Article"):
        headset.wanted = wanted = driver.target(name).id
        driver.wait(lambda: headset.wanted is None, 60)
        assert (driver.selections[-1].target.id, driver.selections[-1].method) == (wanted, "p300")
    driver.wait_title("BCI")
    assert ("/search?q=b", b"") in server.requests
    assert sum(event["event"] == "cue" for event in driver.events) < 5
    assert load_p300_model(driver.app.profile.folder, "classic").channels == CHANNELS


def test_a_poor_calibration_is_said_to_be_so_and_replaces_nothing(launch, tmp_path):
    driver = launch(settings=SIMULATED, record=tmp_path / "calibration.xdf")
    user = P300User(driver, strength=0)
    user.wait_screen("p300_notice")
    user.rest(3)
    assert not any(event["event"] == "flash" for event in driver.events)
    assert "simulated_eeg" in driver.shell.notices.badges
    driver.choose("accept")  # gaze stands in
    user.wait(lambda: driver.app.input.selector)  # the ready model
    user.eeg.device.brain.strength = 1
    driver.select("menu")
    user.choose("p300_calibrate")
    user.eeg.device.brain.strength = 0
    user.calibrate()
    assert "not good enough" in driver.app.view.texts[0].text
    assert load_p300_model(driver.app.profile.folder, "adaptive", simulated=True) is None
    assert driver.find("again") and driver.find("use")
    driver.close()
    recorded = read_responses(tmp_path / "calibration.xdf")
    assert recorded.lit.shape == (5 * 36, 36) and len(set(recorded.wanted)) == 5
    (kept,) = map(read_responses, (driver.app.profile.folder / "calibrations").iterdir())
    assert (kept.labels == recorded.labels).all() and kept.lit.shape == recorded.lit.shape
    assert kept.epochs == pytest.approx(recorded.epochs)


@pytest.mark.parametrize(
    ("simulated", "trained", "cause"),
    [
        (True, False, "warning about flashing"),
        (False, True, "warning about flashing"),
        (False, False, "not calibrated"),
    ],
)
def test_a_page_opens_at_once_and_the_bar_says_why_nothing_flashes(
    launch, server, monkeypatch, simulated, trained, cause
):
    if trained:
        save_p300_model(profile_folder("default"), synthetic_model())
    monkeypatch.setattr(Eeg, "simulated", simulated)
    driver = launch(server.page(FORM), SIMULATED)
    user = P300User(driver)
    user.wait(lambda: cause in str(driver.shell.notices.lasting))
    assert driver.screen == "page" and not any(event["event"] == "flash" for event in driver.events)
    driver.choose("menu", "p300_calibrate", "accept")
    driver.select("back")
    if simulated or trained:
        user.wait(lambda: driver.app.input.selector)
        user.wait(lambda: "p300" not in driver.shell.notices.lasting)
    else:
        user.wait(lambda: cause in str(driver.shell.notices.lasting))


@pytest.mark.parametrize("attends", [True, False])
def test_the_next_day_starts_with_a_short_check_and_goes_on_learning(launch, monkeypatch, attends):
    folder = profile_folder("default")
    os.utime(save_p300_model(folder, synthetic_model()), (0, 0))
    save_p300_memory(folder, synthetic_model(), synthetic_memory())
    os.utime(MemoryStore(folder).path("p300-adaptive"), (0, 0))
    monkeypatch.setattr(Eeg, "simulated", False)  # the synthetic brain stands for a headset
    driver = launch(settings={**SIMULATED, "p300.notice_accepted": True})
    user = P300User(driver, STRENGTH * attends)
    user.wait_screen("p300_spelling")
    spelling = driver.app.screen.spelling
    user.rest(120, lambda: driver.screen != "p300_spelling", lambda: spelling.wanted)
    if not attends:
        assert driver.screen == "p300_electrodes" and len(spelling.spelled) == 2
        driver.select("back")
        driver.app.input._browsing_at -= 24 * 3600  # the browser stayed open for another night
        user.wait_screen("p300_spelling")
        return
    assert (driver.screen, spelling.spelled) == ("start", "O")
    user.eeg.device.brain.calm = True
    user.choose("search", "key:a", "key:b")
    user.wait(lambda: load_p300_memory(folder, synthetic_model()).used)
    assert len(load_p300_memory(folder, synthetic_model()).cued.trials) > len(synthetic_memory().cued.trials)
    for _ in range(4):
        user.choose("key:x", "undo")
    user.wait(lambda: "Calibrate P300" in str(driver.shell.notices.lasting))


def test_a_real_delay_shows_the_simulated_user_no_further_flash(user):
    onsets = []
    user.presenter.flashed.add(lambda _, onset: onsets.append(onset))
    assert user.rest(30, lambda: onsets)
    spin(400)  # two periods of flashing
    assert len(onsets) == 1


def test_typing_links_scrolling_and_their_undoing(user):
    driver = user.driver
    user.choose("Name", "key:h", "key:x", "undo")
    word = user.wait(lambda: next((t for t in driver.app.scene.targets if t.kind == "word"), None))
    user.choose(word.id, "ok")
    assert word.text.lower().startswith("h")
    user.wait(lambda: driver.js("document.querySelector('input').value").strip() == word.text)
    user.choose("scroll_down")
    user.wait(lambda: driver.find("scroll_up"))
    user.choose("undo", "Onward")
    user.wait(lambda: driver.tab.title == "Next")
    user.choose("undo")
    user.wait(lambda: driver.tab.title == "Form")
    user.choose("pause")
    assert driver.app.input.hints == []
    user.choose("resume")


def test_the_page_has_its_room_and_each_command_shows_once(user):
    driver = user.driver
    app = user.app
    app.window.showNormal()
    app.window.setGeometry(0, 0, 1366, 768)
    user.wait(
        lambda: 0.65 * 1366 <= app.scene.page.width < 1000 and driver.js("innerWidth") in range(1078, 1083)
    )
    assert not [button for button in app.view.buttons if button.rect.area and button.style != "hidden"]
    assert app.input.hints == []
    user.choose("Name", "key:h")
    assert not any(button.rect.area for button in app.view.buttons)
    announced = next(event for event in reversed(driver.events) if event["event"] == "scene")
    key = next(target for target in announced["targets"] if target["id"] == "key:h")
    assert key["rect"] == list(user.presenter.place_of(user.cell_of("key:h")))
    user.choose("ok", "home")
    user.wait_screen("start")
    assert user.presenter.place_of(user.cell_of("search")).centre == pytest.approx(
        driver.find("search").rect.centre, abs=1
    )
    user.choose("search", "back", "back")
    app.settings.set("devices.eeg", "none")
    driver.wait(lambda: app.scene.page and driver.js("innerWidth") == app.scene.page.width)


def test_a_link_that_changed_during_the_selection_is_not_clicked(user):
    driver = user.driver
    user.wait(lambda: user.cell_of("Onward") and driver.app.input.selector.trial)
    cell = user.cell_of("Onward")
    driver.js("link.textContent = 'Buy'")
    driver.target("Buy")
    assert user.rest(30, lambda: driver.app.input.selector.last, lambda: cell)
    assert "nothing was clicked" in driver.shell.notices.current.text
    assert driver.selections == []


def test_gaze_stands_in_while_the_eeg_is_lost_and_a_carer_can_click_a_cell(user):
    driver = user.driver
    app = user.app
    app.settings.set("devices.eeg", "none")
    driver.choose("menu", "back")
    assert app.input.selector is None and user.presenter.panel.isHidden()
    app.settings.set("devices.eeg", "simulated")
    user.wait(lambda: app.input.selector and user.cell_of("pause") is not None)
    place = user.presenter.picture.places[user.cell_of("pause")].centre
    QTest.mouseClick(user.presenter.panel, Qt.MouseButton.LeftButton, pos=QPoint(*map(round, place)))
    assert driver.shell.paused
    app.settings.set("input.method", "dwell")
    driver.wait(lambda: not isinstance(app.input, P300Input))
    assert user.presenter.panel.isHidden()


def test_flashes_that_could_not_be_painted_are_made_up_for(user):
    user.app.settings.set("p300.method", "classic")
    user.wait(lambda: user.app.input.selector.model.method == "classic" and user.app.input.selector.trial)
    user.presenter.panel.setUpdatesEnabled(False)
    user.rest(1)
    user.presenter.panel.setUpdatesEnabled(True)
    user.choose("pause")


def test_a_model_for_other_channels_is_refused_with_the_reason(launch, server):
    driver = launch(server.page(FORM), {**SIMULATED, "p300.notice_accepted": True})
    model = synthetic_model()
    other = type(model).from_arrays({**model.to_arrays(), "channels": ("TP9", *CHANNELS[1:])})
    save_p300_model(driver.app.profile.folder, other, simulated=True)
    P300User(driver).wait(lambda: "TP9" in str(driver.shell.notices.lasting))
    assert driver.app.input.selector is None and driver.screen == "page"


def test_hybrid_narrows_by_gaze_and_goes_on_when_it_is_lost(launch, server):
    links = "".join(f"<a href=#{n} style='display:inline-block;width:19%'>Link {n}</a>" for n in range(120))
    user = P300User(launch(server.page(links), {**SIMULATED, "input.method": "hybrid"}))
    user.skip_calibration()
    user.wait(lambda: user.driver.find("Link 61"))
    user.driver.wait_js(f"innerWidth == {user.app.scene.page.width}")  # the matrix has taken its room
    quick_and_full_look(user.driver)
    user.app.refresh()
    link = user.driver.find("Link 61").rect.centre
    user.gaze = (link.x + 40, link.y + 45)
    user.rest(3)
    assert len(user.app.input.hints) == 12
    user.gaze = "cell"
    user.choose("Link 61")
    user.gaze = None
    user.choose("Link 3")
    assert {selection.method for selection in user.driver.selections} == {"hybrid"}


@pytest.mark.stores_undeclared_files
def test_copy_spelling_with_photos_and_a_delay_under_another_input_method(launch):
    settings = {"p300.stimulus": "photos", "p300.delay_ms": 20, "p300.notice_accepted": True}
    driver = launch(settings={"devices.eeg": "simulated", **settings})
    folder = driver.app.profile.folder / "faces"
    photo = QImage(900, 600, QImage.Format.Format_RGB32)
    folder.mkdir()
    photo.fill(QColor("magenta"))
    photo.save(str(folder / "photo.JPG"), "png")
    (folder / "notes.txt").write_text("no picture")
    user = P300User(driver)
    presenter = driver.app.part(FlashPresenter)
    seen = []

    def look(flash, onset):
        seen.append((round(onset - driver.now, 3), presenter._face.toImage().pixelColor(30, 30).name()))

    presenter.flashed.add(look)
    copy_spell(driver.app, "HI", lambda screen: screen.close(), synthetic_model())
    assert user.copy_spell() == "HI"
    assert set(seen) == {(0.02, "#ff00ff")}
