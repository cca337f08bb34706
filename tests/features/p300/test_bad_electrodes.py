"""P300 in the real window, while electrodes fail and recover."""

import logging
from dataclasses import replace

import numpy as np
import pytest

from gazebrowser.core.scene import HELP
from gazebrowser.decoding.electrodes import Verdict
from gazebrowser.decoding.p300.training import train
from gazebrowser.devices.eeg.simulated import CHANNELS
from gazebrowser.features.p300.calibration import calibrate
from gazebrowser.features.p300.models import P300Models
from tests.support.calling import alarm_of, by_p300
from tests.support.electrodes import RAIL_UV
from tests.support.p300 import SIMULATED, P300User, synthetic_memory, synthetic_model, synthetic_responses


def start(launch, **settings):
    user = P300User(launch(settings={**SIMULATED, **settings}))
    user.skip_calibration()
    return user


def notice(user):
    current = user.app.shell.notices.current
    return current.text if current else ""


@pytest.mark.parametrize("method", ["adaptive", "classic"])
def test_it_goes_on_without_a_noisy_electrode_names_it_and_takes_it_back(launch, caplog, method):
    caplog.set_level(logging.INFO)
    user = start(launch, **{"p300.method": method})
    user.rest(6)
    user.electrodes.spoil("noisy", "Pz")
    user.choose(HELP)
    assert user.rest(5, lambda: user.eeg.bad_electrodes == {"Pz": Verdict.NOISY}) and user.eeg.usable
    assert notice(user) == "Check electrode Pz (Noisy). It is left out for now."
    user.electrodes.mend()
    assert user.rest(10, lambda: not user.eeg.bad_electrodes) and not notice(user)
    assert {"Electrode Pz is left out: noisy.", "Electrode Pz is taken back."} <= set(caplog.messages)


def test_three_bad_electrodes_hardly_slow_the_call_and_the_recording_stays_raw(launch):
    user = start(launch)
    user.rest(6)
    usual_s = by_p300(user)[0]
    alarm_of(user.driver).stop()
    user.driver.shell.home()
    user.app.refresh()
    user.rest(6)
    recorded = []
    user.eeg.delivered.add(recorded.extend)
    for kind, name in (("flat", "Cz"), ("railed", "Pz"), ("noisy", "PO7")):
        user.electrodes.spoil(kind, name)
    assert by_p300(user)[0] < 2 * usual_s
    assert user.rest(5, lambda: len(user.eeg.bad_electrodes) == 3)
    assert "Cz, Pz, PO7" in notice(user)
    assert (recorded[-1].data[CHANNELS.index("Pz")] == RAIL_UV).all()


def test_gaze_stands_in_while_most_electrodes_are_gone(launch):
    user = start(launch)
    user.electrodes.spoil("railed", *CHANNELS[:5])
    assert user.rest(5, lambda: not user.eeg.usable)
    user.wait(lambda: user.app.fallback.dwell and "works meanwhile" in notice(user))
    assert notice(user).startswith("Most electrodes are not working.")
    user.electrodes.mend()
    assert user.rest(10, lambda: user.eeg.usable)
    user.wait(lambda: user.app.input.selector and not notice(user))
    user.choose(HELP)


def test_a_boards_unused_inputs_are_no_fault(launch):
    user = start(launch)
    responses = synthetic_responses()
    used = ("Cz", "Pz", "P3")
    epochs = responses.epochs * np.isin(CHANNELS, used)[:, None]
    user.app.part(P300Models).adopt(train(replace(responses, epochs=epochs), "adaptive"))
    user.electrodes.spoil("railed", *(name for name in CHANNELS if name not in used))
    assert user.rest(5, lambda: len(user.eeg.bad_electrodes) == 5)
    user.wait(lambda: user.eeg.usable and user.app.input.selector and not notice(user))
    user.choose(HELP)


@pytest.mark.parametrize("spoiled", [False, True])
def test_nothing_is_learned_while_an_electrode_is_bad(launch, spoiled):
    user = start(launch)
    models = user.app.part(P300Models)
    models.adopt_all([synthetic_model()], True, synthetic_memory().cued)
    user.app.refresh()
    lessons = []
    models.learner._learn_from = lessons.append
    if spoiled:
        user.electrodes.spoil("flat", "Pz")
    user.rest(4)
    user.choose("search", "key:a", "key:b")
    user.rest(2)
    models.learn()
    assert bool(lessons) != spoiled


def test_an_electrode_that_is_bad_in_calibration_gets_no_place_in_the_model(launch):
    user = P300User(launch(settings=SIMULATED))
    user.electrodes.spoil("noisy", "Oz")
    user.app.settings.set("p300.notice_accepted", True)
    user.driver.shell.home()
    calibrate(user.app)
    user.wait(lambda: user.app.screen.verdicts.get("Oz") is Verdict.NOISY)
    user.calibrate()
    assert user.app.part(P300Models).stored()[0].channels == tuple(name for name in CHANNELS if name != "Oz")
