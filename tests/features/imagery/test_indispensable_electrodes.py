"""Imagery while the electrode that carries one of its two tasks has failed."""

import pytest

from gazebrowser.core.sides import Side
from gazebrowser.decoding.imagery.evidence import indispensable_among
from gazebrowser.decoding.imagery.model import DECODERS, ImageryModel
from gazebrowser.decoding.imagery.training import TrialSet
from gazebrowser.devices.eeg.simulated import CHANNELS
from gazebrowser.features.help.carer_alert import CarerAlert
from gazebrowser.features.imagery.simulation import simulated_run
from gazebrowser.features.lost_control.watch import ControlWatch
from tests.support.imagery import ImageryUser


@pytest.fixture(scope="module")
def trials():
    return TrialSet([simulated_run(("left", "right"), each=6)])


@pytest.mark.parametrize("method", DECODERS)
def test_a_stored_model_needs_the_electrodes_of_its_tasks_and_no_others(trials, method):
    shares = ImageryModel.from_arrays(trials.model(method).to_arrays()).evidence_shares
    assert [name for name in CHANNELS if indispensable_among({name}, shares)] == ["P3", "P4"]
    assert not indispensable_among({"Cz", "Pz", "PO7", "PO8"}, shares)


def test_evenly_spread_evidence_lasts_until_most_of_it_is_lost():
    shares = {"C3": 0.3, "C1": 0.2, "C2": 0.2, "C4": 0.3}
    assert not indispensable_among({"C3"}, shares)
    assert indispensable_among({"C3", "C4"}, shares) == ["C3", "C4"]


def test_the_fallback_starts_and_the_carer_is_told(launch):
    user = ImageryUser(launch)
    user.skip_calibration()
    user.rest(10)
    watch = user.app.part(ControlWatch)
    alert = user.app.part(CarerAlert)
    watch.tick()

    user.electrodes.spoil("flat", "P3")
    assert user.rest(6, lambda: user.app.fallback.dwell) and not user.eeg.usable
    assert user.app.shell.notices.current.text == (
        "Imagined movement cannot work without the electrodes P3. Check the headset. The eye tracker or the mouse works meanwhile."
    )
    assert not user.rest(50, lambda: watch.tick() or alert.active)
    assert user.rest(20, lambda: watch.tick() or alert.active)

    user.electrodes.mend()
    assert user.rest(10, lambda: watch.tick() or not (alert.active or user.app.fallback.dwell))
    user.command(Side.RIGHT)


def test_slow_noise_stops_nothing_since_imagery_filters_it_out(launch):
    user = ImageryUser(launch)
    user.skip_calibration()
    user.rest(10)
    user.electrodes.spoil("noisy", "P3")
    user.rest(10)
    assert "P3" in user.eeg.bad_electrodes and user.eeg.usable
    user.command(Side.RIGHT)


def test_a_single_switch_outlives_the_other_task(launch):
    user = ImageryUser(launch, settings={"input.method": "switch", "switch.first": "imagery:left"})
    user.skip_calibration()
    user.rest(10)
    user.electrodes.spoil("flat", "P3")
    user.rest(6)
    assert "P3" in user.eeg.bad_electrodes and user.eeg.usable
    user.command(Side.LEFT)
