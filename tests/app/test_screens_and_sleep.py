"""Scaled screens, and the jump of Windows' clock after sleep. Both are simulated."""

import json
import os
import subprocess
import sys
from unittest.mock import Mock

import pytest
from PyQt6.QtCore import QPoint, QRect, QSizeF

from gazebrowser.app.display import Display
from gazebrowser.catalogue import open_settings
from gazebrowser.features.awake.systems.windows import PowerRequest
from tests.support.p300 import SIMULATED, P300User
from tests.support.switch import SwitchUser

NIGHT_S = 8 * 3600
SCREENS = [
    {"name": "other", "x": 0, "y": 0, "width": 1920, "height": 1080, "logicalDpi": 120, "logicalBaseDpi": 96},
    {"name": "tracked", "x": 1920, "y": 0, "width": 2560, "height": 1440, "logicalDpi": 144, "logicalBaseDpi": 96},
]  # fmt: skip


def test_gaze_finds_a_dot_on_two_screens_of_different_scaling(tmp_path):
    (tmp_path / "screens.json").write_text(json.dumps({"screens": SCREENS, "windowFrameMargins": False}))
    done = subprocess.run(
        [sys.executable, "-m", "tests.app.on_scaled_screens"], cwd=tmp_path, capture_output=True, timeout=120,
        env={**os.environ, "QT_QPA_PLATFORM": "offscreen:configfile=screens.json"},
    )  # fmt: skip
    assert done.returncode == 0, done.stderr.decode(errors="replace")[-2000:]


@pytest.mark.parametrize("width_mm", [294, 531, 598, 708])
def test_scaling_does_not_change_the_size_of_a_degree(tmp_path, width_mm):
    def real_px_per_deg(ratio):
        screen = Mock(
            geometry=lambda: QRect(0, 0, round(1920 / ratio), round(1080 / ratio)),
            devicePixelRatio=lambda: ratio,
            physicalSize=lambda: QSizeF(width_mm, width_mm * 9 / 16),
        )
        window = Mock(screen=lambda: screen, mapToGlobal=lambda _: QPoint())
        return Display.of(window, open_settings(tmp_path / "settings.json")).px_per_deg * ratio

    assert [real_px_per_deg(1.25), real_px_per_deg(1.5)] == pytest.approx([real_px_per_deg(1)] * 2)


def test_a_dwell_does_not_run_on_during_sleep(driver):
    menu = driver.target("menu").rect.centre
    driver.look(menu, 0.3)
    driver.now += NIGHT_S
    driver.look(menu, 0.2)
    assert not driver.selections
    assert driver.dwell(menu).target.id == "menu"


def test_a_switch_works_after_sleep(launch):
    user = SwitchUser(launch(settings={"input.method": "switch"}))
    user.rest(1)
    user.driver.now += NIGHT_S
    user.choose("menu")


def test_flashes_go_on_after_sleep_and_choose_nothing_by_themselves(launch):
    user = P300User(launch(settings=SIMULATED))
    user.skip_calibration()
    user.rest(1)
    user.driver.now += NIGHT_S
    user.rest(3)
    assert not user.chosen
    user.choose("menu")


def test_the_power_request_is_made_anew_with_no_gap(monkeypatch):
    kernel32 = Mock(PowerCreateRequest=Mock(side_effect=[11, 12]))
    now = [0]
    monkeypatch.setattr("gazebrowser.features.awake.systems.windows.time", Mock(monotonic=lambda: now[0]))
    request = PowerRequest(kernel32)
    for now[0] in (0, 1, NIGHT_S):
        request.keep_up()
    request.close()
    calls = [
        (name[:8], given[0].value, *given[1:])
        for name, given, _ in kernel32.mock_calls
        if "Create" not in name
    ]
    sets = [[("PowerSet", handle, kind) for kind in (0, 1)] for handle in (11, 12)]
    assert calls == [*sets[0], *sets[1], ("CloseHan", 11), ("CloseHan", 12)]
