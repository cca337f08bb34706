"""A real PulseAudio that hangs never holds up the window, the red screen or the message to the phone."""

import os
import random
import signal
import tempfile
from pathlib import Path

import psutil
import pytest

from gazebrowser.core.resources import resource
from gazebrowser.devices.loudspeaker import loudspeaker
from gazebrowser.features.help.speaker_watch import SpeakerWatch
from tests.support import calling
from tests.support.driver import spin, wait_for
from tests.support.phones import Ntfy
from tests.support.sound import deaf_sound_server, needs_pulseaudio, pactl, sound_server


def call_and_check(driver, server):
    ntfy = Ntfy(server).pair(driver)
    calling.by_staring(driver)
    assert driver.screen == "help"
    driver.wait(lambda: ntfy.shown)
    assert loudspeaker().fault != "hung", "the message did not wait for the sound to be given up"


def wait_for_fault(driver, fault):
    watch = driver.app.part(SpeakerWatch)

    def is_found():
        watch.check()
        spin(200)
        return watch.fault == fault

    driver.wait(is_found, 40)


@pytest.mark.parametrize("when", ["before the start", "after the start"])
def test_a_stopped_server_holds_up_no_call_is_told_and_is_heard_again(room, launch, server, when):
    if when == "before the start":
        room.hang()
    driver = launch(settings={"sounds": True})
    if when == "after the start":
        driver.choose("menu", "back")
        driver.wait(lambda: room.heard)
        room.hang()
    call_and_check(driver, server)
    driver.wait(lambda: loudspeaker().fault == "hung")
    wait_for_fault(driver, "hung")
    assert "not responding" in driver.shell.notices.warning.text
    driver.choose("talk", "keyboard", "key:h", "read_aloud")
    assert driver.screen == "large_words"
    room.heard.clear()
    room.recover()
    driver.wait(lambda: len(room.heard) > 100)
    wait_for_fault(driver, "")


@needs_pulseaudio
def test_a_socket_that_never_answers_holds_up_no_call_and_a_later_server_is_found(
    launch, server, monkeypatch
):
    with tempfile.TemporaryDirectory() as folder:
        with deaf_sound_server(Path(folder), monkeypatch):
            driver = launch(settings={"sounds": True})
            call_and_check(driver, server)
            driver.wait(lambda: loudspeaker().fault == "hung")
        with sound_server(folder, monkeypatch):
            pactl("load-module module-null-sink sink_name=room")
            wait_for_fault(driver, "")


def test_selections_40_to_80_ms_apart_go_on_ticking(room, launch):
    driver = launch(settings={"sounds": True})
    driver.select("menu", "back")
    driver.wait(lambda: room.heard)
    child = loudspeaker().child
    chance = random.Random(0)
    for name in ["menu", "back"] * 50:
        driver.select(name)
        spin(chance.randint(40, 80))
    driver.wait(lambda: room.quiet_for(0.5))
    room.heard.clear()
    driver.select("menu")
    driver.wait(lambda: room.heard)
    assert loudspeaker().child is child


@pytest.mark.parametrize("blow", ["SIGSTOP", "SIGKILL"])
def test_the_alarm_outlives_its_sound_process(room, driver, blow):
    calling.alarm_of(driver).call()
    driver.wait(lambda: room.heard)
    child = loudspeaker().child
    os.kill(child.pid, getattr(signal, blow))
    driver.wait(lambda: loudspeaker().child not in (child, None))
    room.heard.clear()
    driver.wait(lambda: len(room.heard) > 100)
    assert loudspeaker().fault == ""


def test_closing_leaves_no_process_waiting_for_a_hung_server(room, driver):
    room.hang()
    loudspeaker().play(resource("assets", "sounds", "alarm.wav"))
    child = wait_for(lambda: loudspeaker().child.pid)
    driver.close()
    wait_for(lambda: not psutil.pid_exists(child), 2)
