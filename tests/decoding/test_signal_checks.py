import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from gazebrowser.decoding.electrodes import Verdict, judge_electrodes
from gazebrowser.decoding.heart import heart_rate_bpm
from gazebrowser.decoding.sample_times import Dejitter, even_times

RATES_HZ = [125, 250, 512, 2048]


@pytest.mark.parametrize("rate_hz", RATES_HZ)
def test_each_fault_of_an_electrode_is_named(rate_hz):
    times = np.arange(2 * rate_hz) / rate_hz
    eeg = np.random.default_rng(1).normal(0, 12, len(times))
    cases = [
        (eeg + 60_000 + 200 * times, Verdict.GOOD),
        (eeg + 400 * np.exp(-(((times - 0.7) / 0.05) ** 2)), Verdict.GOOD),  # a blink
        (0 * eeg, Verdict.FLAT),
        (np.nan * eeg, Verdict.FLAT),
        (0 * eeg - 187_500, Verdict.RAILED),
        (np.clip(200 * eeg, -1000, 1000), Verdict.RAILED),
        (50 * eeg, Verdict.NOISY),
        *((eeg + 80 * np.sin(2 * np.pi * hertz * times), Verdict.MAINS) for hertz in (50, 60)),
    ]
    assert judge_electrodes(np.array([signal for signal, _ in cases]), rate_hz) == [
        verdict for _, verdict in cases
    ]


def in_bursts(true, size, random):
    return [np.full(size, part[-1] + random.exponential(0.002)) for part in true.reshape(-1, size)]


@given(
    st.sampled_from(RATES_HZ), st.sampled_from([0.02, 0.1, 0.5]), st.floats(-1e-3, 1e-3), st.integers(0, 99)
)
def test_bursts_and_drift_are_evened_out(rate_hz, burst_s, drift, seed):
    size = max(2, round(burst_s * rate_hz))
    true = 100 + np.arange(size * round(10 / burst_s)) / rate_hz * (1 + drift)
    bursts = in_bursts(true, size, np.random.default_rng(seed))
    dejitter = Dejitter(rate_hz)
    for times in (
        np.concatenate([dejitter(burst) for burst in bursts]),
        even_times(np.concatenate(bursts), rate_hz),
    ):
        assert (np.diff(times) > 0).all()
        assert np.abs(times - true)[len(true) // 3 :].max() < 0.008


def test_dropped_samples_leave_a_gap():
    true = np.delete(100 + np.arange(2550) / 250, slice(1000, 1050))
    exact = Dejitter(250)
    late = Dejitter(250)
    assert (np.concatenate([exact(part) for part in true.reshape(-1, 10)]) == true).all()
    times = np.concatenate([late(burst) for burst in in_bursts(true, 10, np.random.default_rng(0))])
    assert np.abs(times - true)[1500:].max() < 0.003


@pytest.mark.parametrize("kind", ["ECG", "PPG"])
def test_noise_and_silence_have_no_heart_rate(kind):
    noises = np.random.default_rng(0).normal(size=(10, 2560))
    assert not any(heart_rate_bpm(signal, 256, kind) for signal in (*noises, np.ones(2560)))


@pytest.mark.parametrize("bpm", [42, 60, 100, 170])
def test_heart_rate_over_the_human_range(bpm):
    phase = np.arange(2560) / 256 * bpm / 60 % 1
    noise = np.random.default_rng(0).normal(0, 0.02, len(phase))

    def wave(at, width):
        return np.exp(-(((phase - at) / width) ** 2))

    ecg = -wave(0.3, 0.015 * bpm / 60) + 0.3 * wave(0.6, 0.08)
    assert heart_rate_bpm(ecg + noise, 256, "ECG") == pytest.approx(bpm, abs=2)
    assert heart_rate_bpm(wave(0.3, 0.12) + 0.4 * wave(0.6, 0.1) + noise, 256, "PPG") == pytest.approx(
        bpm, abs=2
    )
