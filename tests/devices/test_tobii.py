"""With `tobii-research` installed, its real classes check our calls. Otherwise plain mocks stand in."""

import math
import sys
from contextlib import suppress
from unittest.mock import MagicMock, create_autospec

import pytest

from gazebrowser.core import clock
from gazebrowser.core.geometry import Point
from gazebrowser.devices.gaze import tobii
from tests.support.lab import running, until

real = None
with suppress(ImportError):
    import tobii_research as real


@pytest.fixture
def sdk(monkeypatch):
    sdk = create_autospec(real) if real else MagicMock()
    for name in (
        "EYETRACKER_GAZE_DATA",
        "EYETRACKER_STREAM_ERRORS",
        "CALIBRATION_STATUS_FAILURE",
        "CALIBRATION_STATUS_SUCCESS_LEFT_EYE",
    ):
        setattr(sdk, name, getattr(real, name) if real else name)
    sdk.get_system_time_stamp = real.get_system_time_stamp if real else lambda: int(clock.now() * 1e6) + 5**15
    tracker = sdk.EyeTracker.return_value
    tracker.serial_number = "TPN/1"
    tracker.listeners = {}
    tracker.subscribe_to.side_effect = lambda stream, listener, as_dictionary: tracker.listeners.update(
        {stream: listener}
    )
    tracker.retrieve_calibration_data.return_value = b"learned"
    sdk.find_all_eyetrackers.return_value = (tracker,)
    monkeypatch.setitem(sys.modules, "tobii_research", sdk)
    monkeypatch.setattr(tobii, "_SETTLE_S", 0.01)
    return sdk


def gaze_data(sdk, left, right):
    data = {"system_time_stamp": sdk.get_system_time_stamp() - 500_000, "device_time_stamp": 1}
    for eye, point in (("left", left), ("right", right)):
        parts = {
            "gaze_point_on_display_area": point or (math.nan, math.nan),
            "gaze_point_validity": int(bool(point)),
            "gaze_point_in_user_coordinate_system": (0.0, 0.0, 0.0),
            "gaze_origin_in_user_coordinate_system": (0.0, 0.0, 0.0),
            "gaze_origin_validity": 1,
            "pupil_diameter": 3.0,
            "pupil_validity": 1,
        }
        data |= {f"{eye}_{name}": value for name, value in parts.items()}
    assert not real or real.GazeData(data).left_eye.gaze_point.validity == bool(left)
    return data


def test_gaze_and_a_refused_licence(sdk, tmp_path):
    tracker = sdk.EyeTracker.return_value
    device = tobii.Tobii(lambda: (1000, 800), tmp_path)
    with running(device) as samples:
        send = until(lambda: tracker.listeners.get(sdk.EYETRACKER_GAZE_DATA))
        before = clock.now()
        for eyes in (((0.2, 0.4), (0.3, 0.6)), (None, (0.25, 0.5)), (None, None)):
            send(gaze_data(sdk, *eyes))
        assert [*samples[0][1:], *samples[1][1:]] == pytest.approx([250, 400] * 2)
        assert not samples[2].valid
        assert before - 0.51 < samples[0].time < clock.now() - 0.49
        refusal = real.STREAM_ERROR_INSUFFICIENT_LICENSE if real else "stream_error_insufficient_license"
        tracker.listeners[sdk.EYETRACKER_STREAM_ERRORS]({"error": refusal, "message": ""})
        assert "licence" in device.fault
    assert tracker.unsubscribe_from.call_count == tracker.subscribe_to.call_count


def test_calibration_retries_a_point_and_is_kept(sdk, tmp_path):
    session = sdk.ScreenBasedCalibration.return_value
    good = sdk.CALIBRATION_STATUS_SUCCESS_LEFT_EYE
    session.collect_data.side_effect = [sdk.CALIBRATION_STATUS_FAILURE, good, good]
    session.compute_and_apply.return_value.status = good
    with running(device := tobii.Tobii(lambda: (1, 1), tmp_path)):
        calibration = device.calibrate([Point(0.1, 0.2), Point(0.9, 0.8)])
        until(lambda: calibration.succeeded)
    assert [call.args for call in session.collect_data.call_args_list] == [(0.1, 0.2), (0.1, 0.2), (0.9, 0.8)]
    session.leave_calibration_mode.assert_called_once()
    apply = sdk.EyeTracker.return_value.apply_calibration_data
    with running(tobii.Tobii(lambda: (1, 1), tmp_path)):
        assert until(lambda: apply.call_args).args == (b"learned",)


def test_a_missing_sdk_says_how_to_proceed(monkeypatch, tmp_path):
    monkeypatch.setitem(sys.modules, "tobii_research", None)
    with running(device := tobii.Tobii(lambda: (1, 1), tmp_path)):
        assert "pip install tobii-research" in until(lambda: device.fault_for_experts)
        assert "Mouse pointer" in device.fault and "Python" not in device.fault
