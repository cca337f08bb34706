"""A Tobii through the helper process, whose Python has an imitation of the SDK."""

import sys

import psutil
import pytest

from gazebrowser.core import clock
from gazebrowser.core.geometry import Point
from gazebrowser.devices.gaze import tobii
from tests.support.lab import running, until

SDK = """
import threading, time, types
EYETRACKER_GAZE_DATA, EYETRACKER_STREAM_ERRORS, CALIBRATION_STATUS_FAILURE = "gaze", "errors", "failure"
print("The SDK talks.")
def get_system_time_stamp():
    return int(time.perf_counter() * 1e6) + 5**15
class Tracker:
    serial_number = "TPN/1"
    def subscribe_to(self, stream, listener, as_dictionary):
        def send():
            while True:
                data = {"system_time_stamp": get_system_time_stamp() - 500_000}
                for eye, place, valid in (("left", (0.25, 0.5), 1), ("right", (float("nan"),) * 2, 0)):
                    data |= {f"{eye}_gaze_point_on_display_area": place, f"{eye}_gaze_point_validity": valid}
                    data |= {f"{eye}_pupil_diameter": 3.0, f"{eye}_pupil_validity": valid}
                listener(data)
                time.sleep(0.02)
        if stream == "gaze":
            threading.Thread(target=send, daemon=True).start()
    def unsubscribe_from(self, stream):
        pass
    def retrieve_calibration_data(self):
        return bytes(range(256))
def find_all_eyetrackers():
    return (Tracker(),)
class ScreenBasedCalibration:
    def __init__(self, tracker):
        self.enter_calibration_mode = self.leave_calibration_mode = lambda: None
        self.collect_data = lambda x, y: "success"
        self.compute_and_apply = lambda: types.SimpleNamespace(status="success")
"""


@pytest.fixture
def device(monkeypatch, tmp_path):
    monkeypatch.setitem(sys.modules, "tobii_research", None)
    monkeypatch.setenv("GAZEBROWSER_TOBII_PYTHON", sys.executable)
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    monkeypatch.setattr(tobii, "_SETTLE_S", 0.01)
    return tobii.Tobii(lambda: (1000, 800), tmp_path)


def test_gaze_and_calibration_pass_through_and_a_dead_helper_comes_back(device, tmp_path):
    (tmp_path / "tobii_research.py").write_text(SDK)
    before = clock.now()
    with running(device) as samples:
        until(lambda: samples)
        assert samples[0][1:3] == (250, 400) and before - 0.5 < samples[0].time < clock.now() - 0.4
        calibration = device.calibrate([Point(0.5, 0.5)])
        until(lambda: calibration.succeeded)
        assert (tmp_path / "tobii-TPN1.v1.calibration").read_bytes() == bytes(range(256))
        (helper,) = (one for one in psutil.Process().children() if "tobii_reader" in " ".join(one.cmdline()))
        helper.kill()
        until(lambda: device.fault)
        until(lambda: not device.fault)


def test_a_python_without_the_sdk_is_named(device, tmp_path):
    (tmp_path / "tobii_research.py").write_text("raise ImportError('built for another Python')")
    with running(device):
        until(lambda: "built for another Python" in device.fault_for_experts)
        assert "Mouse pointer" in device.fault
