"""Tries every value of every setting on a simulated person whose abilities stay as they were.

Either the change goes on trial and is undone when nobody confirms it, or the person can still choose as quickly.
"""

import json
from collections import Counter
from itertools import zip_longest
from unittest.mock import patch

from gazebrowser.catalogue import CATALOGUE
from gazebrowser.core.options import Choice, Flag, Number
from gazebrowser.devices.device import DeviceError
from gazebrowser.screens.settings import SettingsScreen, option_button
from gazebrowser.screens.trial import TRIAL_S, TrialScreen, change_settings
from tests.support.imagery import ImageryUser
from tests.support.p300 import SIMULATED, P300User
from tests.support.switch import PressUser, SwitchUser

# Settings of free text have no end of values. These stand beside their presets.
_WRITTEN = {
    "switch.first": ["key:f5", "mouse:middle", "marker:Other"],
    "switch.second": ["key:f6"],
    "screen.name": ["Unplugged"],
    "devices.eeg_names": ['{"simulated": {"Cz": ""}}'],
    "imagery.tasks": ["left,feet"],
    "speech.voice": ["nobody"],
    "kodi.address": ["127.0.0.1:1"],
}


def values_of(option, every_step):
    if isinstance(option, Flag):
        return [False, True]
    if isinstance(option, Choice):
        return list(option.choices)
    if isinstance(option, Number) and every_step:
        steps = round((option.high - option.low) / option.step)
        return [min(round(option.low + step * option.step, 6), option.high) for step in range(steps + 1)]
    if isinstance(option, Number):
        return [option.low, option.high]
    return [*option.presets, *_WRITTEN.get(option.key, ())]


class Person:
    """Uses one input method, with the usual settings, in the real window."""

    def __init__(self, launch, method, folder):
        own_list = folder / "own-list.txt"  # or turning blocking on would fetch the real lists
        own_list.write_text("||adverts.example^\n")
        settings = {"input.method": method, "blocking.lists": str(own_list)}
        self.method = method
        if method in ("p300", "hybrid"):
            self._user = P300User(launch(settings={**SIMULATED, **settings, "p300.learn": False}))
            self._user.skip_calibration()
            self._user.gaze = "cell" if method == "hybrid" else None
            self.driver = self._user.driver
        elif method == "imagery":
            self._user = ImageryUser(launch, settings=settings)
            self._user.skip_calibration()
            self.driver = self._user.driver
        else:
            self.driver = launch(settings=settings)
            self._user = {"switch": SwitchUser, "press": PressUser}.get(method, lambda own: own)(self.driver)

    def choose(self, name):
        self._user.choose(name)

    def leaves_the_settings(self):
        """Returns how many seconds that took. It fails if they cannot."""
        driver = self.driver
        driver.shell.home()
        driver.shell.open(SettingsScreen(driver.shell))
        driver.app.refresh()
        if self.method == "imagery":
            # The decoder would take hundreds of commands for the same side as drift.
            self._user.commands._decoding = None
        began_at = driver.now
        self.choose("back")
        assert not driver.shell.stack
        return driver.now - began_at


def change_on_its_screen(driver, option, value):
    """Sets the value as its own screen does. One that has no screen is set as by an imported backup."""
    shell = driver.shell
    if not option.label:
        change_settings(shell, {option.key: value})
        return
    option_button(shell, option).action()
    if isinstance(option, Number):
        shell.stack[-1]._set(value)
    elif not isinstance(option, Flag) and shell.stack[-1].name == "keyboard":
        shell.home()
        change_settings(shell, {option.key: value})
    elif not isinstance(option, Flag):
        shell.stack[-1]._set(value)


def saved(driver):
    path = driver.app.profile.folder / "settings.json"
    return json.loads(path.read_bytes()) if path.exists() else {}


def is_undone(person, option, value):
    """Sets the value. If it goes on trial, checks that it is undone. Else it stays."""
    driver = person.driver
    settings = driver.app.settings
    before = settings[option.key]
    saved_before = saved(driver)
    driver.shell.home()
    change_on_its_screen(driver, option, value)
    driver.app.refresh()
    assert settings[option.key] == option.parse(value)
    trial = next((screen for screen in driver.shell.stack if isinstance(screen, TrialScreen)), None)
    if trial is None:
        return False
    assert saved(driver) == saved_before, "a crash would keep it"
    trial._ends_at -= TRIAL_S + 1  # the signals' clocks run on undisturbed
    trial.tick()
    driver.app.refresh()
    assert settings[option.key] == before and not driver.shell.stack
    return True


def try_every_setting(person, every_step, keys=None):
    """Returns how many values were undone and how many harmless. A value that locks the person out fails.

    The person chooses once with the first value of all settings, then with the second, and so on.
    Numbers take each of their steps with `every_step`, and else both ends.
    """
    settings = person.driver.app.settings
    usual = settings.all()
    usual_s = person.leaves_the_settings()
    changes = {
        key: [(key, one) for one in values_of(CATALOGUE.options[key], every_step) if one != usual[key]]
        for key in keys or CATALOGUE.options
    }
    # Opening another source ends the simulated person's own signal for good, so those come last.
    sources = changes.pop("devices.eeg", [])
    rounds = [list(filter(None, some)) for some in zip_longest(*changes.values())]
    outcomes = Counter()
    with patch("gazebrowser.devices.brainflow_board._Session.read", side_effect=DeviceError("None")):
        for together in (*rounds, sources):
            try:
                stayed = [
                    key for key, value in together if not is_undone(person, CATALOGUE.options[key], value)
                ]
                if stayed or together is not sources:
                    assert person.leaves_the_settings() <= 2 * usual_s + 5, "it takes them far longer"
            except AssertionError as error:
                named = ", ".join(f"{key}={value}" for key, value in together)
                raise AssertionError(f"{named} under {person.method}: {error}") from error
            outcomes.update(harmless=len(stayed), undone=len(together) - len(stayed))
            for key in stayed:
                settings.override(key, usual[key])
    return outcomes
