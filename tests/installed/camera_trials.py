"""The switches of the face and the voice, with a film as the camera and a file as the microphone."""

import os
import shutil

from tests.installed.program import NotTried, first_page, output
from tests.support.camera import hum
from tests.support.camera_files import film_of_a_mouth, serve_the_model, silence, wav
from tests.support.process import Running, until
from tests.support.sandbox import SHARED_DATA


def wait_for_the_call(command, server, profile, *settings):
    flags = ("--profile", profile, "--input", "switch", "--set", "switch.step_s=10", *settings)
    with Running(first_page(server), *flags, command=command) as app:
        app.listen()
        until(lambda: app.find() and app.scene["screen"] == "help", 120)


def calls_for_help_by_a_held_voice(command, server, folder):
    heard = wav(folder / "voice.wav", silence(1), hum(1), silence(0.7), hum(12))
    wait_for_the_call(command, server, "voice", "switch.first=voice", f"switch.microphone={heard}")


def calls_for_help_by_an_open_mouth(command, server, folder):
    faces = SHARED_DATA / "face"
    if not faces.is_dir() or not shutil.which("ffmpeg"):
        raise NotTried("It needs ffmpeg, and the faces of the measuring data.")
    mirrored = {**os.environ, "GAZEBROWSER_FACE_MIRROR": serve_the_model(server, faces)}
    output(command, "models", "add", "face", "--yes", env=mirrored)
    film = film_of_a_mouth(folder / "mouth.avi", faces)
    wait_for_the_call(command, server, "face", "switch.first=face:mouth", f"switch.camera={film}")


TRIALS = (calls_for_help_by_a_held_voice, calls_for_help_by_an_open_mouth)
