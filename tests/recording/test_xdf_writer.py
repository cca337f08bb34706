import time

import numpy as np
import pylsl
import pytest

from gazebrowser.core import clock
from gazebrowser.core.events import Events
from gazebrowser.recording.foreign_streams import ForeignStreams
from gazebrowser.recording.headers import Header
from gazebrowser.recording.lsl_streams import Channel
from gazebrowser.recording.outlets import MARKERS
from gazebrowser.recording.reader import read_recording
from gazebrowser.recording.secrecy import Secrecy
from gazebrowser.recording.xdf_writer import XdfWriter
from tests.support.lab import load_strictly, outlet, until

EEG = Header("Cap", "EEG", (Channel("Cz", "EEG", unit="microvolts"),), 100)


def track(writer, header):
    return writer.track(header.stream_info("test").as_xml(), header.format, on_our_clock=True)


def test_text_and_gaps_survive_and_no_file_is_overwritten(tmp_path):
    (tmp_path / "a.xdf").write_text("precious")
    writer = XdfWriter(tmp_path / "a.xdf", {"settings": '{"url": "<a&b>"}'}, clock.now)
    texts = ["", "שלום <&>", "x" * 70_000]
    times = np.r_[0:100, 2000:2100] / 100
    track(writer, MARKERS).add(np.arange(3.0), np.array(texts, dtype=object)[:, None])
    track(writer, EEG).add(times, times[:, None])
    writer.close()
    assert (tmp_path / "a.xdf").read_text() == "precious"
    assert (load_strictly(writer.path)[0]["Cap"]["time_stamps"] == times).all()
    recording = read_recording(writer.path)
    assert ([marker.text for marker in recording.markers], recording.settings) == (texts, {"url": "<a&b>"})


def test_a_file_cut_at_any_byte_opens_with_what_came_before(tmp_path):
    writer = XdfWriter(tmp_path / "a.xdf", {}, clock.now)
    eeg = track(writer, EEG)
    markers = track(writer, MARKERS)
    eeg.add(np.arange(5) / 100, np.arange(5.0)[:, None])
    until(lambda: markers.offset_at > 0 and eeg.count and read_recording(writer.path).stream("EEG"))
    safe = writer.path.stat().st_size
    eeg.add(np.arange(5, 10) / 100, np.arange(5.0, 10)[:, None])
    markers.add(np.ones(1), np.array([["late"]], dtype=object))
    track(writer, EEG._replace(name="Late", type="PPG"))
    writer.close()
    whole = writer.path.read_bytes()
    for size in [*range(safe, safe + 150), *range(safe + 150, len(whole), 17)]:
        (tmp_path / "cut.xdf").write_bytes(whole[:size])
        samples = read_recording(tmp_path / "cut.xdf").eeg().data[0].tolist()
        assert len(samples) >= 5 and samples == list(range(len(samples))), size


def test_other_programs_streams_are_copied_in_any_format_and_across_a_restart(tmp_path):
    writer = XdfWriter(tmp_path / "a.xdf", {}, clock.now)
    foreign = ForeignStreams(writer, Secrecy(Events(clock.now)))
    sent = {"int8": -5, "int16": 300, "int32": 2**30, "int64": 2**40, "double64": 0.1, "string": "Grüße"}
    for round_number in (1, 2):
        senders = {format: outlet(format, "Misc", ["a"], 0, format, f"id-{format}") for format in sent}
        senders["int64"].do_push_sample = pylsl.lib.lib.lsl_push_sample_ltp  # pylsl refuses on Windows
        until(lambda senders=senders: all(sender.have_consumers() for sender in senders.values()))
        for format in sent:
            senders[format].push_sample([sent[format]], clock.now() + (1.7e9 if format == "int8" else 0))
        until(lambda n=round_number: sum(one.count for one in writer._tracks) == n * len(sent))
        senders.clear()
    foreign.close()
    writer.close()
    streams, _ = load_strictly(writer.path)
    for format, value in sent.items():
        assert [sample[0] for sample in streams[format]["time_series"]] == [value] * 2
        assert streams[format]["time_stamps"] == pytest.approx(clock.now(), abs=60)


def test_a_sender_that_leaves_before_its_clock_is_measured_is_still_recorded(tmp_path):
    writer = XdfWriter(tmp_path / "a.xdf", {}, clock.now)
    sender = outlet("Brief", "Markers", ["a"], 0, "string")
    foreign = ForeignStreams(writer, Secrecy(Events(clock.now)))
    assert sender.wait_for_consumers(20)
    sender.push_sample(["once"])
    time.sleep(0.4)  # its whole life
    del sender
    until(lambda: any(one.count for one in writer._tracks))
    foreign.close()
    writer.close()
    assert load_strictly(writer.path)[0]["Brief"]["time_series"] == [["once"]]


def test_gaze_from_the_time_of_a_secret_is_withheld_even_if_it_comes_late():
    events = Events(clock.now)
    secrecy = Secrecy(events)
    for events.withheld, now in ((True, 10), (True, 11), (False, 20)):
        secrecy.note(now, by_eeg=False)
    assert secrecy.allows(np.array([9.0, 10.5, 19.9, 21])).tolist() == [True, False, False, True]
