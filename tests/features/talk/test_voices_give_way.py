"""A voice that is silent gives way to the next one. The processes and the sound server are real."""

import os
import shutil
import signal
import subprocess
import sys

import pytest

from gazebrowser.devices.loudspeaker import loudspeaker
from gazebrowser.devices.speech import Speech, Voice
from tests.support.driver import spin, wait_for
from tests.support.process import copying_input_to

pytestmark = pytest.mark.skipif(not shutil.which("espeak-ng"), reason="needs espeak-ng")


@pytest.fixture
def speech(qt, room):
    speech = Speech(lambda: Voice("", "en", 160), natural=True)
    yield speech
    speech.close()
    loudspeaker().close()
    spin()


@pytest.fixture
def piper(real_models, speech):
    speech.prepare()
    wait_for(lambda: speech.piper.ready and loudspeaker().fault == "", 60)
    return speech.piper


def say(speech, text, recording=None):
    """Whether it was spoken, and whether by the system's voice."""
    outcome = []
    made = []
    speech.system.made.add(made.append)
    speech.say(text, outcome.append, recording)
    wait_for(lambda: outcome)
    return outcome[0], bool(made)


def test_the_systems_voice_speaks_for_a_frozen_piper_until_that_is_back(piper, speech, room):
    os.kill(piper.child.pid, signal.SIGSTOP)
    assert say(speech, "Yes") == (True, True) and room.heard
    wait_for(lambda: speech.piper is not piper and speech.piper.ready, 60)
    assert say(speech, "Yes") == (True, False)


def test_trying_again_and_again_does_not_put_off_the_next_voice(piper, speech, room):
    os.kill(piper.child.pid, signal.SIGSTOP)
    tries = 0
    while piper.usable:
        speech.say("Yes")
        spin(500)
        tries += 1
        assert tries <= 6
    wait_for(lambda: room.heard)


def test_what_piper_leaves_unsaid_halfway_is_said_by_the_next_voice(piper, speech, room, tmp_path):
    speech.system.command = copying_input_to(tmp_path / "job")
    speech.say("First of all. " + "The pillow is too far behind me. " * 4 + "That was the last.")
    wait_for(lambda: room.heard and room.heard[-1] - room.heard[0] > 1.5)
    os.kill(piper.child.pid, signal.SIGSTOP)
    rest = wait_for(lambda: (tmp_path / "job").exists() and (tmp_path / "job").read_text())
    assert "That was the last." in rest and "First of all" not in rest


def test_a_frozen_system_voice_is_given_up_in_spite_of_new_tries(speech):
    speech.system.command = [sys.executable, "-c", "import time; time.sleep(600)"]
    speech.patience_ms = 500
    outcome = []
    for _ in range(30):
        if not outcome:
            speech.say("Yes", outcome.append)
            spin(100)
    assert outcome == [False]


def test_speech_that_the_sound_server_cuts_off_is_not_taken_as_said(speech, room):
    outcome = []
    speech.say("The pillow is too far behind me, and I would like to sit up now.", outcome.append)
    wait_for(lambda: room.heard)
    room.hang()
    assert wait_for(lambda: outcome) == [False]


@pytest.mark.skipif(not shutil.which("ffmpeg"), reason="needs ffmpeg")
@pytest.mark.parametrize("name", ["a.wav", "a.mp3"])
def test_a_recording_is_played_and_a_damaged_one_gives_way(speech, room, tmp_path, name):
    path = tmp_path / name
    subprocess.run(["ffmpeg", "-v", "error", "-f", "lavfi", "-i", "sine", "-t", "0.5", path], check=True)
    assert say(speech, "Hello", path) == (True, False) and room.heard
    path.write_bytes(b"RIFF but no sound")
    assert say(speech, "Hello", path) == (True, True)
