"""The patch, the measuring of the display's delay, and the trigger codes."""

import json
import sys

import numpy as np
import pytest
from PyQt6.QtGui import QGuiApplication

from gazebrowser.cli import main
from gazebrowser.features.p300.calibration import copy_spell
from gazebrowser.features.timing.triggers import Triggers
from tests.support.laboratory import TriggerBox, light_at
from tests.support.p300 import SIMULATED, P300User
from tests.support.sessions import XdfFile, header


def write_flashes(path, label, rate_hz, delay_s, gain):
    """The flashes are stamped 10 ms after their paint, as the setting says. The electrode answers each with a wave."""
    random = np.random.default_rng(0)
    painted = 1 + 0.185 * np.arange(60) + random.uniform(0, 0.002, 60)
    times = np.arange(13 * rate_hz) / rate_hz
    light = light_at(times, np.ravel([painted, painted + 0.06], "F") + delay_s)
    brain = random.normal(0, 10, len(times)) + 8 * light_at(
        times, np.ravel([painted, painted + 0.06], "F") + 0.1
    )
    with XdfFile(path, settings={"p300.delay_ms": 10}) as file:
        file.signal(
            header("Amp", "EEG", ("Oz", label), rate_hz),
            times,
            [brain, 500 + gain * light + random.normal(0, 20, len(times))],
        )
        for time in painted:
            file.event(time + 0.01, "flash", targets=[])
    return str(path)


@pytest.mark.parametrize(
    ("label", "rate_hz", "delay_ms", "gain"),
    [
        ("Photodiode", 1000, 23.4, 900),
        ("Ch8", 256, 41.0, -900),
        ("AUX1", 500, 3.0, 900),
        ("Light", 125, 140.0, 900),
    ],
)
def test_a_simulated_photodiodes_delay_is_recovered(label, rate_hz, delay_ms, gain, tmp_path, capsys):
    assert (
        main(["timing", write_flashes(tmp_path / "a.xdf", label, rate_hz, delay_ms / 1000, gain), "--json"])
        == 0
    )
    found = json.loads(capsys.readouterr().out)
    assert found["channel"] == f"Amp: {label}" and found["seen"] == found["flashes"] >= 59
    assert found["delay_ms"] == pytest.approx(delay_ms, abs=1)


@pytest.mark.parametrize(
    ("label", "options", "cause"),
    [("Photodiode", [], "No channel"), ("Cz", [], "No channel"), ("Cz", ["--channel", "x"], "It has Oz, Cz")],
)
def test_a_photodiode_that_sees_nothing_gives_no_figure(label, options, cause, tmp_path, capsys):
    assert main(["timing", write_flashes(tmp_path / "a.xdf", label, 500, 0.02, 0), *options]) == 2
    assert cause in capsys.readouterr().err


@pytest.mark.skipif(sys.platform == "win32", reason="it needs a pseudo-terminal")
def test_each_flash_whitens_the_patch_and_sends_its_code_until_the_cable_is_pulled(launch):
    box = TriggerBox()
    settings = {
        **SIMULATED,
        "p300.notice_accepted": True,
        "timing.patch": "bottom_right",
        "timing.trigger_port": box.name,
    }
    driver = launch("gazebrowser://start", {**settings, "input.method": "dwell"})
    user = P300User(driver)
    driver.wait(lambda: driver.app.part(Triggers).port.is_open)
    window = driver.app.window

    def on_the_glass():
        corner = QGuiApplication.primaryScreen().grabWindow(0, window.width() - 9, window.height() - 9, 1, 1)
        return corner.toImage().pixelColor(0, 0).name()

    copy_spell(driver.app, "A", id)
    flashes = []
    user.presenter.flashed.add(lambda flash, _: flashes.append(flash))
    user.rest(30, lambda: len(flashes) == 12)
    user.presenter._darken_timer.stop()
    driver.wait(lambda: on_the_glass() == "#ffffff")
    user.presenter._darken()
    driver.wait(lambda: on_the_glass() == "#000000")
    driver.wait(lambda: len(box.received) == 26)
    assert box.codes == [20, *(2 if "key:A" in flash.ids else 1 for flash in flashes)] and 2 in box.codes
    assert {code for _, code in box.received[1::2]} == {0}
    assert [event["after_pause"] for event in driver.events if event["event"] == "flash"] == [True] + [
        False
    ] * 11
    box.unplug()
    driver.app.events.emit("cue", None, task="p300", target="")
    driver.wait(lambda: "triggers" in driver.shell.notices.lasting)
