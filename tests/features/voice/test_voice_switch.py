"""The voice switch: its rules on made-up sound, and the real window with a file or a real sound server."""

import subprocess

import numpy as np
import pytest

from gazebrowser.core import clock
from gazebrowser.devices.loudspeaker import loudspeaker
from gazebrowser.features.help.alarm import Alarm
from gazebrowser.features.voice.ear import Ear
from gazebrowser.features.voice.rules.pitch import STEP_S, ToneFinder
from tests.benchmarks._sounds import RATE_HZ, made_up_music, presses_in
from tests.support.camera import hum
from tests.support.camera_files import silence, wav
from tests.support.sound import pactl
from tests.support.switch import SwitchUser

BY_VOICE = {"input.method": "switch", "switch.first": "voice"}


def sound(seconds, **options):
    return hum(seconds, RATE_HZ, **options) / 32768


@pytest.mark.parametrize("hertz", [80, 140, 260, 500])
def test_a_held_note_presses_once_and_a_short_one_does_not(hertz):
    assert [presses_in(sound(seconds, hertz=hertz))[0] for seconds in (0.4, 0.9, 2.5)] == [0, 1, 1]


def test_a_changing_pitch_a_high_beep_and_noise_do_not_press():
    syllables = np.concatenate([sound(0.25, hertz=hertz) for hertz in (120, 150, 130, 170, 110, 140)])
    noise = np.random.default_rng(0).normal(0, 0.1, 2 * RATE_HZ)
    assert [presses_in(one)[0] for one in (syllables, sound(2, hertz=1000), noise)] == [0, 0, 0]


def test_the_browsers_own_music_does_not_press_but_a_hum_over_it_does():
    music = made_up_music(12)
    assert presses_in(np.zeros(len(music)), music, guarded=False)[0] > 0
    presses, hushed_s = presses_in(np.zeros(len(music)), music)
    assert presses == 0 and hushed_s < 1.5
    assert presses_in(np.concatenate([np.zeros(3 * RATE_HZ), sound(2)]), music[: 5 * RATE_HZ])[0] == 1


class Hummer:
    """Reaches the window as the microphone's process does."""

    def __init__(self, launch, monkeypatch):
        monkeypatch.setattr(Ear, "_follow_listeners", lambda _: None)
        self.driver = launch(settings=BY_VOICE)
        self._finder = ToneFinder(16_000)
        self.make(silence(1))

    def make(self, *parts):
        for tone in self._finder.feed(np.concatenate(parts)):
            self.driver.now += STEP_S
            self.driver.app.part(Ear).hear([tone])
            self.driver.app.input.tick()


def test_a_hum_scans_and_a_pump_that_runs_on_does_not_call(launch, monkeypatch):
    person = Hummer(launch, monkeypatch)
    driver = person.driver
    SwitchUser(
        driver, lambda: person.make(silence(0.4), hum(1), silence(0.5)), lambda: person.make(silence(0.1))
    ).choose("menu")
    person.make(hum(10, waver=0), silence(1))
    assert [one.target.id for one in driver.selections] == ["menu"]


def test_a_file_as_the_microphone_chooses_and_calls_for_help(launch, tmp_path):
    heard = wav(tmp_path / "voice.wav", silence(1), hum(1), silence(0.7), hum(1), silence(0.7), hum(6))
    driver = launch(
        settings={**BY_VOICE, "switch.microphone": str(heard), "switch.step_s": 10}, clock=clock.now
    )
    driver.wait(lambda: driver.app.input.selector.depth or driver.selections, 40)
    assert "microphone" in driver.shell.notices.badges
    driver.wait(lambda: driver.app.part(Alarm).ringing)


def test_with_a_real_sound_server_the_browsers_own_note_is_hushed_and_the_persons_presses(
    room, launch, tmp_path
):
    pactl("load-module module-remap-source master=room.monitor source_name=microphone")
    pactl("set-default-source microphone")
    driver = launch(settings={**BY_VOICE, "switch.hold_s": 0}, clock=clock.now)
    presses = []
    driver.app.input._switches._pressed = presses.append
    ear = driver.app.part(Ear)
    driver.wait(lambda: not ear.fault)
    own = loudspeaker().play(wav(tmp_path / "own.wav", silence(0.5), hum(60)))
    driver.wait(lambda: ear._is_hushed)
    driver.wait(lambda: not ear._is_hushed)
    own.stop()
    driver.wait(lambda: room.quiet_for(0.6))
    assert not presses
    with subprocess.Popen(["paplay", wav(tmp_path / "person.wav", hum(60))]) as person:
        try:
            driver.wait(lambda: presses)
        finally:
            person.kill()


def test_without_a_microphone_keys_stand_in(launch, monkeypatch, tmp_path):
    monkeypatch.setenv("PULSE_SERVER", f"unix:{tmp_path}/none")
    driver = launch(settings=BY_VOICE)
    driver.wait(lambda: "does not answer" in driver.app.input.fault)
    SwitchUser(driver).choose("menu")
