import json
import time
from dataclasses import replace

import numpy as np
import pytest

from gazebrowser.core import clock
from gazebrowser.devices.bio import open_bio, shimmer
from gazebrowser.devices.bio.analysis import Analysis
from gazebrowser.devices.eeg import open_eeg
from gazebrowser.devices.replay import ReplayedBio
from gazebrowser.recording.reader import read_recording
from tests.support.instruments import ShimmerPort
from tests.support.lab import outlet, repeating, running, until


def latest(chunks):
    return {
        name: row[-1] for chunk in list(chunks) for name, row in zip(chunk.channels, chunk.data, strict=True)
    }


@pytest.mark.parametrize(
    ("unit", "sent", "rate_hz"), [("Volts", 2e-5, 125), ("", 2e-5, 128), ("mV", 0.02, 2048)]
)
def test_lsl_eeg_comes_in_microvolts_with_standard_names(unit, sent, rate_hz):
    labels = ["Counter", "FP1", "eeg cz-ref", "Right AUX"]
    sender = outlet(f"Cap{rate_hz}", "eeg", [{"label": label, "unit": unit} for label in labels], rate_hz)
    burst = [[7, sent, -sent, 5]] * (rate_hz // 4)
    with (
        repeating(lambda: sender.push_chunk(burst), 0.25),
        running(open_eeg(f"lsl:cap{rate_hz}", clock.now)) as chunks,
    ):
        until(lambda: len(chunks) > 1)
    assert latest(chunks) == pytest.approx({"Fp1": 20, "Cz": -20})
    assert chunks[0].rate_hz == rate_hz
    assert (np.diff(np.concatenate([chunk.times for chunk in chunks])) > 0).all()


def test_one_brainflow_board_gives_eeg_and_skin_and_pulse_at_once():
    with running(open_eeg("brainflow:Synthetic", clock.now)) as eeg:
        with running(open_bio("brainflow:synthetic")) as bio:
            until(lambda: eeg and len(bio) > 2)
        count = len(eeg)
        until(lambda: len(eeg) > count)
        assert 0 <= clock.now() - eeg[-1].time < 2
    assert (eeg[0].channels[:3], len(eeg[0].data), eeg[0].rate_hz) == (("Fz", "C3", "Cz"), 16, 250)
    assert set(latest(bio)) == {"GSR", "PPG", "PPG2", "GSR_contact", "HR", "HR_contact"}


def test_brainflows_playback_board_gives_the_files_samples(tmp_path):
    rows = np.zeros((100, 24))
    rows[:, 1] = np.arange(100)
    rows[:, 22] = time.time() + np.arange(100) / 250
    np.savetxt(tmp_path / "cyton.csv", rows, "%.6f", "\t")
    with running(open_eeg(f"brainflow:cyton:{tmp_path / 'cyton.csv'}", clock.now)) as chunks:
        until(lambda: latest(chunks).get("Fp1") == 99)
    assert np.hstack([chunk.data[0] for chunk in chunks]).tolist() == list(range(100))


def test_a_missing_board_is_a_fault_in_plain_words(tmp_path):
    with running(device := open_eeg(f"brainflow:cyton:{tmp_path / 'no-port'}", clock.now)):
        assert "Switch it on" in until(lambda: device.fault)


def test_mamems_shimmer_stream_has_its_loss_of_contact_marked():
    sender = outlet("Shimmer_COM3", "", ["", ""], 0)
    values = [70, 300]
    with repeating(lambda: sender.push_sample(values)), running(open_bio("lsl")) as chunks:
        until(lambda: len(chunks) > 5)
        assert latest(chunks) == {"HR": 70, "GSR": 300, "GSR_contact": 1, "HR_contact": 1}
        for sent in ([0, 2500], [190, -40]):
            values[:] = sent
            until(lambda sent=sent: latest(chunks)["GSR"] == sent[1])
            assert (latest(chunks)["GSR_contact"], latest(chunks)["HR_contact"]) == (0, 0)


def test_a_shimmer_gives_kilohms_and_heart_rate_and_returns_after_sleep(monkeypatch):
    pytest.importorskip("pyshimmer")
    monkeypatch.setattr(shimmer, "_SILENT_S", 0.5)
    with ShimmerPort() as port, running(device := open_bio(f"shimmer:{port.port}")) as chunks:
        assert until(lambda: latest(chunks).get("HR"), 40) == pytest.approx(72, abs=2)
        assert (latest(chunks)["GSR"], latest(chunks)["GSR_contact"]) == (pytest.approx(287), 1)
        assert all(np.diff(chunk.times) == pytest.approx(1 / 256) for chunk in chunks)
        port.asleep = True
        until(lambda: "Switch it on" in device.fault)
        port.asleep = False
        port.gsr_raw = 3 << 14 | 600
        until(lambda: not latest(chunks)["GSR_contact"])
        assert not device.fault


@pytest.mark.parametrize("name", ["ecg_nstdb_118_snr24", "ppg_heartpy"])
def test_heart_rate_is_within_2_bpm_on_the_clean_files(shared_data, name):
    path = shared_data / "bio" / f"{name}.csv.gz"
    (whole,) = ReplayedBio(path).signals(read_recording(path))
    analyse = Analysis(whole)
    size = round(whole.rate_hz / 10)
    pieces = (slice(start, start + size) for start in range(0, len(whole.times), size))
    _, bpm, contact = np.hstack(
        [analyse(replace(whole, times=whole.times[p], data=whole.data[:, p])).data for p in pieces]
    )
    assert contact[round(6 * whole.rate_hz) :].all()
    known = json.loads(path.with_name(f"{name}.json").read_text())["mean_bpm"]
    assert bpm[contact > 0].mean() == pytest.approx(known, abs=2)
