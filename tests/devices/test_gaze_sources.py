import math

import pytest

from gazebrowser.core import clock
from gazebrowser.core.errors import InputError
from gazebrowser.core.geometry import Point
from gazebrowser.devices.gaze import open_tracker
from gazebrowser.recording.gaze_channels import GazeChannels
from gazebrowser.recording.lsl_streams import Channel
from tests.support.instruments import OpenGaze
from tests.support.lab import outlet, repeating, running, until

NAN = math.nan
SCREEN = (1000, 800)
TOBII = [
    f"{eye}_gaze_point_{part}"
    for eye in ("left", "right")
    for part in ("on_display_area_0", "on_display_area_1", "validity")
]


def tracker(spec):
    return open_tracker(spec, lambda: SCREEN, None)


@pytest.mark.parametrize(
    ("labels", "values", "point"),
    [
        (["", ""], [250, 400], (250, 400)),
        (["", ""], [0.25, 0.5], (250, 400)),
        (["Y", "pupil_x", "X"], [0.5, 9, 0.25], (250, 400)),
        (["right_y", "left_x", "left_y", "right_x"], [0.6, 0.2, 0.4, 0.3], (250, 400)),
        (["LeftX", "LeftY", "RightX", "RightY"], [NAN, NAN, 250, 400], (250, 400)),
        (["confidence", "norm_pos_x", "norm_pos_y"], [0.1, 0.25, 0.5], (NAN, NAN)),
        (["BPOGX", "BPOGY", "BPOGV"], [1.1, -0.1, 1], (1100, -80)),
        (TOBII, [0.9, 0.9, 0, 0.25, 0.5, 1], (250, 400)),
        (["FPOGX", "FPOGY", "FPOG_VALID"], [0.25, 0.5, 0], (NAN, NAN)),
        (["vertical", "horizontal"], [400, 250], (250, 400)),
        (["x", "y"], [1e8, 1e8], (NAN, NAN)),
        (["x", "y"], [0, 0], (NAN, NAN)),
        (["x", "y"], [NAN, 3], (NAN, NAN)),
    ],
)
def test_the_gaze_point_is_found_among_any_channels(labels, values, point):
    found = GazeChannels([Channel(label) for label in labels]).point(values, SCREEN)
    assert found == pytest.approx(point, nan_ok=True)


def test_gaze_in_degrees_is_refused_by_name():
    with pytest.raises(InputError, match="degrees"):
        GazeChannels([Channel("x", unit="degrees"), Channel("y", unit="degrees")])


def test_unnamed_channels_are_a_guess_and_pupils_are_no_gaze():
    assert "first two channels" in GazeChannels([Channel()] * 3, "Eyes").remark
    with pytest.raises(InputError, match="an x and a y"):
        GazeChannels([Channel("left_pupil"), Channel("right_pupil")])


def test_lsl_gaze_is_found_late_and_again_after_its_sender_restarts_on_another_clock():
    device = tracker("lsl")
    with running(device) as samples:
        until(lambda: "No eye tracker was found" in device.fault)
        eyes = [
            {"type": f"Screen{axis}", "eye": eye, "unit": "normalized"}
            for eye in ("left", "right")
            for axis in "YX"
        ]
        senders = [outlet("Eyes", "Gaze", eyes, 60)]
        values = [0.4, 0.2, 0.6, 0.3]
        with repeating(lambda: senders[0].push_sample(values)):
            assert until(lambda: samples)[-1][1:] == pytest.approx((250, 400))
            values[:] = [NAN] * 4
            until(lambda: not samples[-1].valid)
        senders[0] = outlet("myGazeLSL", "", ["", ""], 30, "int32")
        with repeating(lambda: senders[0].push_sample([700, 20], clock.now() + 1.7e9)):
            until(lambda: samples[-1].x == 700)
            assert abs(samples[-1].time - clock.now()) < 2
    assert not device.fault


@pytest.mark.parametrize("rate_hz", [60, 600])
def test_lsl_gaze_loses_no_sample_in_a_burst_or_after_the_eyes_were_long_away(rate_hz):
    sender = outlet("Returning", "Gaze", ["x", "y"], rate_hz)
    with running(tracker("lsl:Returning")) as samples:
        with repeating(lambda: sender.push_sample([NAN, NAN])):
            until(lambda: samples)
        later = clock.now() + 60
        sender.push_sample([NAN, NAN], later)
        until(lambda: samples[-1].time > later - 1)
        for x in range(10, 1500):
            sender.push_sample([x, 20], later)
        until(lambda: samples[-1].x == 1499)
    assert [sample.x for sample in samples if sample.valid] == list(range(10, 1500))


def test_a_gaze_file_is_replayed_on_our_clock_and_screen(tmp_path):
    (tmp_path / "a.csv").write_text("t;x;y\n5;500;100\n5,05;;\n5,1;1000;200\n", "utf-16")
    (tmp_path / "a.json").write_text('{"screen_px": [2000, 400]}')
    device = tracker(f"replay:{tmp_path / 'a.csv'}")
    with running(device) as samples:
        until(lambda: "ended" in device.fault)
    assert [samples[0][1:], samples[1].valid, samples[2][1:]] == [(250, 200), False, (500, 400)]
    assert samples[2].time - samples[0].time == pytest.approx(0.1)


def test_gazepoint_streams_and_reconnects():
    with OpenGaze() as server, running(tracker(f"gazepoint:{server.address}")) as samples:
        assert until(lambda: samples)[-1][1:] == (250, 400)
        server.valid = 0
        until(lambda: not samples[-1].valid)
        server.hang_up = True
        server.valid = 1
        server.point = (1.25, 0.5)
        until(lambda: server.connections == 2)
        count = len(samples)
        assert until(lambda: samples[count:])[-1].x == 1250
        assert 0 <= clock.now() - samples[-1].time < 2


@pytest.mark.parametrize("ending", ["success", "failure", "cancel"])
def test_gazepoint_streams_again_however_its_calibration_ends(ending):
    with OpenGaze() as server, running(device := tracker(f"gazepoint:{server.address}")) as samples:
        server.sees_calibration = int(ending != "failure")
        server.point_s = 60 if ending == "cancel" else 0.01
        until(lambda: samples)
        calibration = device.calibrate([Point(0.1, 0.2), Point(0.9, 0.8)])
        until(lambda: server.calibration_points == [(0.1, 0.2), (0.9, 0.8)])
        if ending == "cancel":
            calibration.cancelled.set()
        until(lambda: calibration.succeeded is not None)
        assert calibration.succeeded == (ending == "success")
        samples.clear()
        until(lambda: samples)
