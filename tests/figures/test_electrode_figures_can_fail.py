"""The figures on bad electrodes and on the stare in hybrid are lost under a deliberately bad setting."""

from gazebrowser.decoding import electrode_faults
from gazebrowser.features.p300.rules import hybrid
from tests.benchmarks import electrodes, hybrid_stare


def test_p300_loses_its_rate_if_noise_goes_unseen(bench, data, monkeypatch):
    monkeypatch.setattr(electrodes, "cases", lambda *_: [electrodes.Case("one_bad", {"Pz": "noisy"})])
    monkeypatch.setattr(electrodes, "METHODS", ["adaptive"])
    seen = bench("electrodes", "p300", "--data", data)["p300"]["adaptive"]["one_bad"]
    assert seen["kept"] > 0.7 and seen["kept_unrepaired"] < 0.3
    for name in ("_LEAST_NOISE_UV", "_ALWAYS_NOISY_LONG_UV"):
        monkeypatch.setattr(electrode_faults, name, 1e9)
    assert bench("electrodes", "p300", "--data", data)["p300"]["adaptive"]["one_bad"]["kept"] < 0.3


def test_a_reader_calls_if_any_look_counts_as_a_stare(qt, data, monkeypatch):
    place = hybrid_stare.real_places()["page"]
    assert hybrid_stare.calls_while_reading(place, data)["calls"] == 0
    monkeypatch.setattr(hybrid.HybridSelector, "_stare_pace", lambda *_: 1.0)
    assert hybrid_stare.calls_while_reading(place, data)["calls"] > 0
