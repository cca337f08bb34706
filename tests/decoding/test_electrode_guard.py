"""Finding faulty electrodes in a live stream, and going on without them."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gazebrowser.core.samples import SignalChunk
from gazebrowser.decoding.electrode_guard import CalibrationFaults, ElectrodeGuard
from gazebrowser.decoding.electrodes import Verdict
from gazebrowser.decoding.imagery.training import train as train_imagery
from gazebrowser.decoding.p300.training import train
from gazebrowser.devices.eeg.simulated import CHANNELS, RATE_HZ, Rhythms, SyntheticBrain
from gazebrowser.features.imagery.simulation import simulated_run
from gazebrowser.recording.reader import read_recording
from tests.support.electrodes import KINDS, Electrodes
from tests.support.p300 import synthetic_responses


class Stream:
    """Synthetic EEG through a guard."""

    def __init__(self, channels=CHANNELS):
        self.channels = channels
        self.brain = SyntheticBrain(0, seed=0)
        self.electrodes = Electrodes()
        self.guard = ElectrodeGuard(channels, RATE_HZ)
        self.now = 0.0
        self.named = []  # after each chunk

    def run(self, seconds, added=lambda times: 0, step_s=0.1):
        """Returns the true signal, and the repaired waves and rhythms."""
        parts = []
        for _ in range(round(seconds / step_s)):
            self.now += step_s
            chunk = Rhythms().added_to(self.brain.until(self.now))
            data = (chunk.data + added(chunk.times)).astype(np.float32)
            chunk = replace(chunk, data=data, channels=self.channels)
            repaired = self.guard.feed(self.electrodes.applied_to(chunk))
            self.named.append(set(self.guard.bad))
            parts.append((chunk.data, repaired.waves.data, repaired.rhythms.data))
        return [np.hstack(kind) for kind in zip(*parts, strict=True)]


def test_good_eeg_passes_unchanged():
    true, waves, rhythms = Stream().run(20)
    assert np.array_equal(true, waves) and np.array_equal(true, rhythms)


@pytest.mark.parametrize(
    ("kind", "verdict"),
    [
        ("flat", Verdict.FLAT),
        ("missing", Verdict.FLAT),
        ("railed", Verdict.RAILED),
        ("noisy", Verdict.NOISY),
        ("hissing", Verdict.NOISY),
        ("mains", Verdict.MAINS),
    ],
)
@pytest.mark.parametrize("names", [("Pz",), ("Cz", "Oz", "P4")])
def test_a_fault_is_left_out_named_and_taken_back(kind, verdict, names):
    stream = Stream()
    stream.run(10)
    stream.electrodes.spoil(kind, *names)
    stream.run(1)
    true, waves, _ = stream.run(4)
    assert stream.guard.bad == dict.fromkeys(names, verdict)
    assert (waves - true).std(axis=1).max() < 15
    stream.electrodes.mend()
    stream.run(8)
    assert not stream.guard.bad
    true, waves, _ = stream.run(1)
    assert (waves - true).std(axis=1).max() < 0.05


def test_the_decoders_never_see_the_step_to_the_rail_or_back():
    stream = Stream()
    stream.run(5, lambda times: 20_000)
    stream.electrodes.spoil("railed", "Pz")
    during = stream.run(5, lambda times: 20_000)[1]
    stream.electrodes.mend()
    after = stream.run(10, lambda times: 20_000)[1]
    assert np.abs(np.hstack([during, after]) - 20_000).max() < 100


def test_an_electrode_that_rails_right_after_a_movement_is_left_out_at_once():
    stream = Stream()
    stream.run(6)
    stream.electrodes.spoil("flat", *CHANNELS)
    stream.run(1)
    stream.electrodes.mend()
    stream.run(0.5)
    stream.electrodes.spoil("railed", "Pz")
    assert np.abs(stream.run(2)[1]).max() < 100


def test_an_estimate_for_imagery_has_the_electrodes_usual_power():
    stream = Stream()
    stream.run(20)
    stream.electrodes.spoil("flat", "P3")
    stream.run(4)
    true, waves, rhythms = (np.diff(data[CHANNELS.index("P3")]).std() for data in stream.run(10))
    assert waves < 0.8 * true and rhythms == pytest.approx(true, rel=0.1)


@pytest.mark.parametrize(("kind", "kept"), [("noisy", True), ("hissing", False)])
def test_imagery_keeps_an_electrode_whose_noise_is_only_slow(kind, kept):
    stream = Stream()
    stream.run(10)
    stream.electrodes.spoil(kind, "P3")
    stream.run(5)
    true, _, rhythms = (np.diff(data[CHANNELS.index("P3")], 2) for data in stream.run(5))
    assert (np.corrcoef(true, rhythms)[0, 1] > 0.99) == kept
    assert rhythms.std() < 1.2 * true.std()


def test_an_electrode_that_comes_and_goes_does_not_flicker():
    stream = Stream()
    for _ in range(8):
        stream.electrodes.spoil("railed", "Pz")
        stream.run(4, step_s=0.25)
        stream.electrodes.mend()
        stream.run(8, step_s=0.25)
    changes = sum(before != after for before, after in zip(stream.named, stream.named[1:], strict=False))
    assert changes <= 3 and stream.guard.bad


@pytest.mark.parametrize("first", ["Fp1", "Ch1"])
def test_blinks_closed_eyes_drift_and_hum_on_all_name_nothing(first):
    def added(times):
        blink = 300 * np.exp(-0.5 * ((times % 2 - 1) / 0.07) ** 2)
        alpha = 60 * np.sin(2 * np.pi * 10 * times)
        shared = 400 * times + 300 * np.sin(2 * np.pi * 50.05 * times)
        return np.outer([1, 0.2, 0, 0, 0, 0, 0, 0], blink) + np.outer(np.eye(8)[3], alpha) + shared

    stream = Stream((first, *CHANNELS[1:]))
    stream.run(40, added)
    assert not any(stream.named)


def test_a_cough_names_nothing_and_lasting_noise_on_all_names_most():
    stream = Stream()
    stream.run(5)
    stream.electrodes.spoil("noisy", *CHANNELS)
    stream.run(1.5)
    stream.electrodes.mend()
    stream.run(20)
    assert not any(stream.named)
    stream.electrodes.spoil("noisy", *CHANNELS)
    stream.run(10)
    assert len(stream.guard.bad) > len(CHANNELS) / 2


@settings(max_examples=15)
@given(st.dictionaries(st.sampled_from(CHANNELS), st.sampled_from(KINDS)), st.sampled_from([0.03, 0.2, 1.0]))
def test_any_faults_from_the_start_pass_once_mended(faults, step_s):
    stream = Stream()
    for name, kind in faults.items():
        stream.electrodes.spoil(kind, name)
    stream.run(6, step_s=step_s)
    assert set(stream.guard.bad) <= set(faults)
    stream.electrodes.mend()
    stream.run(9, step_s=1.0)
    true, waves, rhythms = stream.run(1)
    assert not stream.guard.bad
    assert (waves - true).std(axis=1).max() < 0.05 and (rhythms - true).std(axis=1).max() < 0.05


@pytest.mark.parametrize("kind", ["flat", "missing"])
def test_every_electrode_may_fail(kind):
    stream = Stream()
    stream.run(6)
    stream.electrodes.spoil(kind, *CHANNELS)
    stream.run(4)
    assert set(stream.guard.bad) == set(CHANNELS)
    assert np.isfinite(stream.run(1)[2]).all()


def test_a_model_leaves_out_what_was_bad_for_much_of_its_calibration():
    faults = CalibrationFaults()
    for chunk in range(100):
        faults.note(["Pz"] * (chunk < 30) + ["Oz"] * (chunk < 5))
    kept = tuple(name for name in CHANNELS if name != "Pz")
    responses = synthetic_responses()
    blanked = replace(responses, epochs=faults.blanked(responses.epochs, CHANNELS))
    assert train(blanked, "adaptive").channels == kept
    whole = simulated_run(("left", "right"), each=5)
    runs = [whole, replace(whole, data=faults.blanked(whole.data, whole.channels)), whole]
    assert train_imagery(runs, "csp-lda").decoder.channels == kept


@pytest.mark.parametrize("name", ["p300/guger_s08.npz", "p300/akimpech_s21.npz", "vendor/S001R04.edf"])
def test_real_eeg_names_nothing(shared_data, name):
    eeg = read_recording(shared_data / name).eeg()
    guard = ElectrodeGuard(eeg.channels, eeg.rate_hz)
    for start in range(0, len(eeg.times), 100):
        part = slice(start, start + 100)
        guard.feed(SignalChunk(eeg.times[part], eeg.data[:, part], eeg.channels, eeg.rate_hz))
        assert not guard.bad
