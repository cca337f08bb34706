import errno
import json
import warnings

import mne
import numpy as np
import psutil
import pylsl
import pytest

from gazebrowser.core import clock
from gazebrowser.core.samples import GazeSample
from gazebrowser.features.recorder.recorder import Recorder
from gazebrowser.profile.places import Place
from gazebrowser.recording.gaze_file import read_gaze
from gazebrowser.recording.reader import read_recording
from tests.support.instruments import OpenGaze
from tests.support.lab import BusyLab, load_strictly, outlet, pulse_errors_ms, repeating, until
from tests.support.process import Running


def test_all_general_markers_of_mamem_reach_the_file_that_the_button_starts(driver, server, home):
    url = server.page("<title>Form</title><input aria-label=Name><p><button>Press</button>")
    assert not list(home.rglob("*.xdf"))
    driver.choose("menu", "signals", "record", "yes")
    assert "recording" in driver.shell.notices.badges
    driver.open(url)
    driver.app.profile.bookmarks.add([Place(url, "Form")])
    driver.select("Press", "Name", "key:a", "ok", "Name", "submit", "address", "back")
    driver.select("tabs", "new_tab", "address", "submit", "menu", "bookmarks", "Form")
    driver.wait_title("Form")
    driver.select("back", "menu", "signals", "stop_recording")
    assert not driver.shell.notices.badges
    (path,) = home.rglob("*.xdf")
    streams, _ = load_strictly(path)
    markers = [text for (text,) in streams["BrowserOutputStream"]["time_series"]]
    assert {
        "Click performed", "Close Tab Overview", "Close URL input", "Display bookmarks", "Edit URL",
        "GAZE_SELECTED_KEY_a", "Go back", "Inputting Text: a", f"Loading URL: {url}", "Open Tab Overview",
        f"Open bookmark: {url}", "Open new tab", "Submitting Text: a", "Text input started", "URL input done",
    } <= set(markers)  # fmt: skip
    assert json.loads(streams["GazeBrowserEvents"]["time_series"][0][0])["event"] == "scene"
    recording = read_recording(path)
    assert (recording.screen["screen_px"], recording.settings["input.method"]) == ([1920, 1080], "dwell")


def test_a_board_is_published_and_recorded_as_it_was_sent(launch, tmp_path):
    settings = {"devices.eeg": "brainflow:synthetic", "devices.bio": "brainflow:synthetic"}
    driver = launch(settings=settings, clock=clock.now, lsl=True, record=tmp_path / "a.xdf")
    sent = []
    driver.app.eeg.delivered.add(sent.extend)
    (found,) = driver.wait(lambda: pylsl.resolve_byprop("name", "GazeBrowserEEG", timeout=2))
    inlet = pylsl.StreamInlet(found)
    published, stamp = inlet.pull_sample(10)
    assert (found.type(), found.nominal_srate(), inlet.info().get_channel_units()[0]) == (
        "EEG",
        250,
        "microvolts",
    )
    count = len(sent)
    driver.wait(lambda: len(sent) > count + 5)
    before = np.hstack([chunk.data for chunk in list(sent)[:-1]]).T
    streams, _ = load_strictly(driver.app.part(Recorder).stop())
    eeg = streams["GazeBrowserEEG"]
    start = (eeg["time_series"] == before[0]).all(axis=1).argmax()
    assert (eeg["time_series"][start : start + len(before)] == before).all()
    assert eeg["time_series"][eeg["time_stamps"] == stamp].tolist() == [published]
    assert {"GazeBrowserGaze", "GazeBrowserGSR"} <= set(streams)
    labels = [channel["label"][0] for channel in eeg["info"]["desc"][0]["channels"][0]["channel"]]
    with warnings.catch_warnings(), mne.use_log_level("warning"):
        warnings.simplefilter("error")
        raw = mne.io.RawArray(eeg["time_series"].T / 1e6, mne.create_info(labels, 250, "eeg"))
        assert raw.set_montage("easycap-M1").n_times == len(eeg["time_stamps"])


def test_no_gaze_is_recorded_while_a_password_is_typed(launch, server, tmp_path):
    sender = outlet("Eyes", "Gaze", ["x", "y"], 60)
    point = [900, 500]
    driver = launch(settings={"devices.gaze": "lsl"}, clock=clock.now, record=tmp_path / "a.xdf")
    seen = []
    driver.app.gaze.on_screen.add(seen.extend)

    def look_at(x):
        point[0] = x
        driver.wait(lambda: sum(sample.x == x for sample in seen) > 10)

    driver.open(server.page("<input type=password aria-label=Secret>"))
    driver.app.gaze.in_window._listeners.clear()  # this gaze is not meant to choose
    with repeating(lambda: sender.push_sample(point)):
        driver.wait(
            lambda: any(
                track.count and not track.on_our_clock
                for track in driver.app.part(Recorder)._recording.writer._tracks
            )
        )
        look_at(901)
        driver.select("Secret", "key:q")
        look_at(666)
        look_at(902)
        driver.select("ok")
        look_at(903)
    path = driver.app.part(Recorder).stop()
    streams, _ = load_strictly(path)
    for name in ("Eyes", "GazeBrowserGaze"):
        recorded = set(streams[name]["time_series"][:, 0])
        assert {901, 903} <= recorded and 666 not in recorded
    assert not [marker for marker in read_recording(path).markers if "KEY_q" in marker.text]
    assert read_gaze(path, (960, 540))[-1][1:] == (451.5, 250)


def test_a_full_disk_stops_the_recording_and_browsing_goes_on(launch, server, tmp_path):
    driver = launch(record=tmp_path / "a.xdf")
    driver.app.events.mark("early")
    driver.wait(lambda: b"early" in (tmp_path / "a.xdf").read_bytes())
    file = driver.app.part(Recorder)._recording.writer._file

    def write_half(data, write=file.write):
        write(data[: len(data) // 2])
        raise OSError(errno.ENOSPC, "No space left on device")

    file.write = write_half
    driver.app.gaze.on_screen([GazeSample(driver.now, 1, 2)])
    driver.wait(lambda: not driver.shell.notices.badges)
    assert "No space left" in driver.shell.notices.current.text
    assert ["early"] in load_strictly(tmp_path / "a.xdf")[0]["BrowserOutputStream"]["time_series"]
    driver.open(server.page("<a href=#>Still here</a>"))
    driver.choose("Still here")


def test_sigkill_costs_under_a_second_and_the_recording_goes_on_in_a_new_file(tmp_path):
    lab = BusyLab()
    first = tmp_path / "a.xdf"
    second = tmp_path / "a (2).xdf"
    try:
        with Running("--record", str(first), "--eeg", "lsl") as app:
            until(lambda: first.exists() and first.stat().st_size > 1e6, 60)
            (window,) = psutil.Process(app.process.pid).children()
            killed_at = clock.now()
            window.kill()
            until(lambda: second.exists() and second.stat().st_size > 1e6, 60)
    finally:
        lab.close()
    assert read_recording(first).eeg().times[-1] > killed_at - 1
    streams, _ = load_strictly(second)
    assert (np.diff(streams["LabEEG"]["time_series"][:, 0]) == 1).all()
    assert pulse_errors_ms(streams).max() == pytest.approx(0, abs=2)


def test_the_pupils_of_a_tracker_are_recorded(launch, tmp_path):
    with OpenGaze() as server:
        driver = launch(
            settings={"devices.gaze": f"gazepoint:{server.address}"},
            clock=clock.now,
            record=tmp_path / "a.xdf",
        )
        driver.wait(lambda: driver.app.gaze.feed.live)
        driver.close()
    left, right = read_recording(tmp_path / "a.xdf").stream("Pupil").data
    assert set(left) == {3.25} and np.isnan(right).all()
