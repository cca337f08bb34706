"""The offer to undo, while an electrode is bad."""

from dataclasses import replace

from PyQt6.QtCore import QCoreApplication

from gazebrowser.decoding.errp.detector import train
from gazebrowser.decoding.errp.epochs import cut_epoch, gathered
from gazebrowser.devices.eeg.simulated import CHANNELS, RATE_HZ, SyntheticBrain
from gazebrowser.features.errp.watch import ErrorWatch
from gazebrowser.screens.keyboard import KeyboardScreen, TextRequest
from tests.support.senders import CalmingBrain


def synthetic_epochs():
    brain = SyntheticBrain(0, 3.0, seed=0)
    found = []
    for second in range(60):
        wrong = second % 3 == 0
        if wrong:
            brain.respond(second + 0.2)
        chunk = brain.until(second + 1)
        found.append((cut_epoch(chunk.times, chunk.data, RATE_HZ, second + 0.2), wrong, 0))
    return gathered(found, CHANNELS)


def test_it_still_tells_a_mistake_from_a_right_key(launch):
    driver = launch(settings={"devices.eeg": "simulated", "errp.on": True})
    watch = driver.app.part(ErrorWatch)
    watch.put(watch.key, train(synthetic_epochs()))
    device = driver.app.eeg.device
    device.brain = CalmingBrain(driver.now, 3.0, seed=1)

    def wait(seconds):
        for _ in range(round(seconds / 0.4)):
            driver.now += 0.4
            device.catch_up()
            QCoreApplication.processEvents()
        driver.app.refresh()

    driver.shell.open(KeyboardScreen(driver.shell, TextRequest("Note", print, purpose="code")))
    wait(10)
    device.brain.electrodes.spoil("hissing", "Cz")
    wait(4)
    assert "Cz (Noisy)" in driver.shell.notices.current.text
    for key in "abc":
        driver.select(f"key:{key}")
        wait(1.2)
        assert driver.screen == "keyboard"
    driver.select("key:z")
    device.respond(driver.now)
    wait(1.2)
    assert driver.screen == "errp_offer"


def test_an_electrode_that_was_blanked_in_one_sitting_is_left_out():
    epochs = synthetic_epochs()
    data = epochs.data.copy()
    data[:20, CHANNELS.index("Cz")] = 0
    assert set(CHANNELS) - set(train(replace(epochs, data=data)).channels) == {"Cz"}
