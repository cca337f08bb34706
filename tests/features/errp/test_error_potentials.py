"""The typing protocol and the offer to undo, with the simulated brain."""

from PyQt6.QtCore import QCoreApplication

from gazebrowser.cli import main
from gazebrowser.core.sides import Side
from gazebrowser.devices.eeg.simulated import SyntheticBrain
from gazebrowser.features.errp.protocol import typing_run
from gazebrowser.screens.keyboard import KeyboardScreen, TextRequest


def test_the_protocol_trains_a_detector_that_offers_to_undo(launch, capsys):
    driver = launch("gazebrowser://errp", {"devices.eeg": "simulated", "errp.on": True})
    app = driver.app
    device = driver.app.eeg.device
    results = []
    device.brain = SyntheticBrain(driver.now, 3.0, seed=0)

    def wait(seconds):
        for _ in range(round(seconds / 0.4)):
            driver.now += 0.4
            device.catch_up()
            QCoreApplication.processEvents()
        app.refresh()

    assert not driver.find("errp_on")  # nothing has been learned, so it cannot be turned on
    typing = typing_run(app, results.append, ["my dog barked", "six words"], rest_s=1).typing
    wait(2)
    assert app.settings.number("dwell.key_s") == 0.5
    driver.choose("key:m")
    assert not driver.find("key:y")  # during the preview
    slipped = set()
    while not typing.done:
        wait(1.2)
        if typing.phase == "typing":
            key = typing.wanted
            place = (typing.number, len(typing.typed))
            if key != "backspace" and place not in slipped and place[1] % 4:
                key = "q"
                slipped.add(place)
            driver.select({" ": "key:space", "backspace": key}.get(key, f"key:{key}"))
    detector = driver.wait(lambda: results, 180)[0]
    assert driver.markers[:6] == [
        "Key-Selection-Duration to 0.5 seconds", "Begin_Rest_1", "End_Rest_1", "Begin_Sentence_1",
        "GAZE_SELECTED_KEY_m", "1",
    ]  # fmt: skip
    assert driver.markers[-3:] == ["End_Sentence_2", "Begin_Rest_2", "End_Rest_2"]
    assert detector.rates.errors == driver.markers.count("-1") == len(slipped) and detector.rates.gain
    assert app.settings.number("dwell.key_s") == 0.6 and driver.target("errp_on")

    keyboard = KeyboardScreen(driver.shell, TextRequest("Note", print, purpose="code"))
    driver.shell.open(keyboard)
    wait(1.2)
    driver.select("key:a")
    wait(1.2)
    assert driver.screen == "keyboard"
    driver.select("key:z")
    device.respond(driver.now)
    wait(1.2)
    assert driver.screen == "errp_offer"
    driver.select("undo")
    assert (driver.screen, keyboard.editor.text) == ("keyboard", "a")

    # A response to a step of the tree takes that command's weight away.
    app.settings.set("imagery.accuracy", "70")
    app.settings.set("imagery.source", "switches")
    app.settings.set("input.method", "imagery")
    driver.shell.home()
    wait(1.2)
    far_right = app.input.selector.fork.right[-1].id
    for responds in (False, True):
        app.input.selector.restart(driver.now)
        app.input.command(Side.LEFT)
        if responds:
            device.respond(driver.now)
        wait(1.2)
        assert app.input.is_on_the_way_to(far_right) is responds
    assert driver.events[-1] == {"event": "tree_back", "reason": "error_response", "steps": 1}

    assert main(["train", "errp", str(next(app.profile.folder.glob("calibrations/errp-*")))]) == 0
    assert "allowed: True" in capsys.readouterr().out
