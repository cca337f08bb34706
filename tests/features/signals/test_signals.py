import subprocess

import numpy as np
import pytest

from gazebrowser.cli import main
from gazebrowser.core import clock
from gazebrowser.core.geometry import Point
from gazebrowser.core.samples import SignalChunk
from gazebrowser.devices.device import Device
from tests.support.instruments import OpenGaze
from tests.support.lab import outlet, repeating
from tests.support.process import COMMAND


def words(driver):
    return " ".join(text.text for text in driver.app.view.texts)


def follow_the_dots(driver, error_deg):
    """`error_deg()` is how far off the simulated tracker is, or None for closed eyes."""
    driver.wait_screen("calibration_points")
    screen = driver.app.screen
    degree = driver.app.display.px_per_deg
    while driver.app.screen is screen:
        (x, y) = screen.run.showing[0]
        error = error_deg()
        driver.look(None if error is None else (x + error[0] * degree, y + error[1] * degree), 1 / 60)
    driver.wait_screen("calibration_result")
    return driver.app.screen.quality


def test_calibration_by_gaze_alone_removes_an_offset(driver):
    random = np.random.default_rng(0)
    degree = driver.app.display.px_per_deg
    driver.choose("menu", "signals", "calibration", "calibrate")
    quality = follow_the_dots(driver, lambda: random.normal((2, -1), 0.2))
    assert quality.accuracy_deg < 0.3 and quality.precision_deg == pytest.approx(0.28, abs=0.06)
    x, y = driver.target("done").rect.centre
    driver.glance_away()
    assert driver.dwell((x + 2 * degree, y - degree)).target.id == "done"
    assert driver.app.gaze.correction.correct(Point(22, 9)) == pytest.approx((20, 10), abs=0.3)
    assert driver.app.settings["look.target_deg"] == 3.5


def test_a_check_measures_the_error_and_proposes_larger_buttons(driver):
    driver.choose("menu", "signals", "calibration")
    before = driver.target("back").rect.width
    driver.select("check")
    assert follow_the_dots(driver, lambda: (2.4, 0)).accuracy_deg == pytest.approx(2.4, abs=0.1)
    assert "2.5 cm" in words(driver) and driver.target("back").rect.width == before
    driver.select("try")
    assert driver.target("back").rect.width > 1.3 * before
    driver.select("undo")
    assert driver.target("back").rect.width == before


def test_closed_eyes_end_the_calibration_and_change_nothing(driver):
    driver.shell.visit("gazebrowser://calibration")
    driver.select("calibrate")
    assert follow_the_dots(driver, lambda: None) is None
    assert not driver.app.gaze.correction.samples
    driver.choose("again", "pause", "resume", "back")
    assert driver.screen == "calibration"


def test_the_trackers_own_calibration_leads_to_our_check(launch):
    with OpenGaze() as server:
        server.valid = 0
        driver = launch(
            "gazebrowser://calibration", {"devices.gaze": f"gazepoint:{server.address}"}, clock.now
        )
        driver.wait(lambda: driver.app.gaze.feed.live)
        driver.select("calibrate_tracker")
        driver.wait(lambda: driver.app.view.subtitle == "1 / 12")
        assert len(server.calibration_points) == 9 and server.calibration_points[0] == (0.5, 0.5)


def test_a_found_headset_is_chosen_and_its_faults_are_explained(launch):
    sender = outlet("Cap", "EEG", ["c3", "c4"], 250)
    random = np.random.default_rng(0)
    driver = launch("gazebrowser://signals", clock=clock.now)
    with repeating(lambda: sender.push_chunk(random.normal(0, 10, (10, 2)) * (1, 0)), 0.04):
        driver.select("find_devices", "Cap", "back")
        driver.wait(lambda: "no signal at C4. Check the cable" in words(driver))
        assert not driver.app.window.grab().isNull()
    driver.wait(lambda: "The EEG headset is not responding" in str(driver.shell.notices.lasting))
    with repeating(lambda: sender.push_chunk(np.ones((10, 2))), 0.04):
        driver.wait(lambda: not driver.shell.notices.lasting)


def test_stale_eeg_never_reaches_a_selector(launch, monkeypatch):
    delivers = []
    fresh = []
    device = Device()
    device.start = delivers.append
    device.stop = lambda: None
    monkeypatch.setattr("gazebrowser.devices.eeg.open_eeg", lambda *_: device)
    driver = launch()
    driver.app.eeg.fresh.add(fresh.append)
    times = driver.now - np.array([9, 8, 2, 0.5, 0])
    delivers[0]([SignalChunk(part, np.ones((1, len(part))), ("Cz",), 1) for part in (times[:2], times[2:])])
    assert [chunk.times.tolist() for chunk in driver.wait(lambda: fresh)] == [times[3:].tolist()]


def test_doctor_names_a_dead_electrode_and_the_codecs(tmp_path):
    eeg = np.random.default_rng(0).normal(0, 10, (2, 5000)) * [[1], [0]]
    np.savez(tmp_path / "a.npz", eeg=eeg, sfreq=250, channels=["C3", "C4"])
    with (tmp_path / "out").open("w") as out:
        status = subprocess.call(
            [*COMMAND, "doctor", "--eeg", f"replay:{tmp_path / 'a.npz'}"], stdout=out, stderr=out
        )
    report = (tmp_path / "out").read_text()
    assert status == 1 and report.count("PROBLEM") == 1
    assert all(part in report for part in ("no signal at C4", "VP9", "voice", "All needed libraries"))


@pytest.mark.parametrize(
    ("flag", "value", "mend"),
    [
        ("--eeg", "brainflow:cython", "Try cyton"),
        ("--eeg", "replay:nothing.edf", "nothing.edf"),
        ("--bio", "shimmer", "shimmer:PORT"),
        ("--gaze", "gazepoint:localhost:99999", "HOST"),
        ("--record", "notes.txt", ".xdf"),
        ("--record", f"{__file__}/a.xdf", "another folder"),
    ],
)
def test_a_bad_source_or_file_is_refused_in_one_line(capsys, flag, value, mend):
    assert main([flag, value]) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert mend in line


def test_a_carer_names_channels_and_leaves_one_out_and_that_is_remembered(launch):
    def heard(driver):
        driver.now += 0.1
        driver.app.eeg.device.catch_up()
        return driver.app.eeg.channels

    driver = launch(settings={"devices.eeg": "simulated"})
    first, second, *others = driver.wait(lambda: heard(driver))
    driver.select("menu", "settings", "section:devices", "eeg_channels", f"channel:{first}")
    driver.type("afz")
    driver.select("ok", "leaving", f"channel:{second}")
    driver.wait(lambda: heard(driver) == ("AFz", *others))
    driver.close()
    driver = launch(settings={"devices.eeg": "simulated"})
    assert driver.wait(lambda: heard(driver)) == ("AFz", *others)
