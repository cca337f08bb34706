"""From Read aloud in Talk to the first sound that a PulseAudio sink gets, for sentences of seven words.

Also with a frozen Piper process, and a call for help with a sound server that works or hangs.
"""

import os
import signal
import time
from itertools import cycle, islice

import numpy as np
import pytest

from gazebrowser.features.media.install import library_of
from gazebrowser.features.talk.install import talker_of
from gazebrowser.profile.media_list import Track
from gazebrowser.profile.model_store import stored_model
from tests.benchmarks._command import count, milliseconds, run
from tests.support.calling import alarm_of
from tests.support.driver import Driver, spin
from tests.support.phones import Ntfy
from tests.support.server import Server
from tests.support.sites import silence_wav
from tests.support.sound import StallMeter, own_room

SENTENCES = (
    "Could you please open the window now?",
    "I would like a cup of tea.",
    "My daughter is coming to visit tomorrow.",
    "The pillow is too far behind me.",
    "Thank you for looking after me today.",
)


def speak(driver, heard, sentences):
    speech = driver.app.part(talker_of).speech
    first_s = []
    lasted_s = []
    gaps_s = []
    for sentence in sentences:
        driver.app.screen.editor.set_text(sentence)
        driver.wait(lambda: not heard or time.monotonic() - heard[-1] > 0.3)
        heard.clear()
        started = time.monotonic()
        driver.select("read_aloud")
        driver.wait(lambda: heard and not speech.speaking)
        first_s.append(heard[0] - started)
        lasted_s.append(heard[-1] - heard[0])
        gaps_s.append(np.diff(heard).max())
    return {
        "by_piper": bool(speech.piper and not speech.piper.broken),
        "first_audio": milliseconds(first_s),
        "the_very_first_ms": 1000 * first_s[0],
        "shortest_speech_s": min(lasted_s),
        "longest_silence_s": max(gaps_s),
    }


def with_frozen_piper(driver, room):
    """The seconds from Yes to its first sound, for three tries. Piper is frozen before each."""
    speech = driver.app.part(talker_of).speech
    driver.app.settings.set("speech.voice", "piper:voice-en")
    driver.shell.visit("gazebrowser://talk")
    first_s = []
    for _ in range(3):
        driver.wait(lambda: speech.piper.ready and speech.piper.usable and room.quiet_for(0.3), 60)
        os.kill(speech.piper.child.pid, signal.SIGSTOP)
        room.heard.clear()
        started = time.monotonic()
        driver.select("say_yes")
        driver.wait(lambda: room.heard and not speech.speaking)
        first_s.append(room.heard[0] - started)
    return first_s


def call_during_music(room, hangs):
    """With ticks on and music playing, chooses Yes and calls for help. The window is then watched for 10 s."""
    server = Server()
    server.routes["/song.wav"] = lambda handler: handler.reply(silence_wav(60), media_type="audio/wav")
    driver = Driver(settings={"sounds": True, "writing.language_model": False})
    try:
        ntfy = Ntfy(server).pair(driver)
        library = driver.app.part(library_of)
        library.play([Track("song", server.url("song.wav"))])
        driver.wait(lambda: library.jukebox.player.state.position_ms > 4000)
        if hangs:
            room.hang()
        stalls = StallMeter()
        driver.select("talk", "say_yes")
        started = time.monotonic()
        driver.select("help")
        driver.app.window.repaint()
        red_ms = 1000 * (time.monotonic() - started)
        driver.wait(lambda: ntfy.shown)
        message_ms = 1000 * (time.monotonic() - started)
        spin(10_000)
        assert alarm_of(driver).ringing and driver.screen == "help"
        stall_ms = 1000 * stalls.stop()
    finally:
        closing_at = time.monotonic()
        driver.close()
        closing_ms = 1000 * (time.monotonic() - closing_at)
        room.recover()
        server.close()
    return {
        "red_screen_ms": red_ms,
        "message_ms": message_ms,
        "longest_stall_ms": stall_ms,
        "closing_ms": closing_ms,
    }


def measure(options):
    sentences = list(islice(cycle(SENTENCES), options.times))
    figures = {}
    voices = {"natural": "piper:voice-en"} if stored_model("voice-en") else {}
    with pytest.MonkeyPatch.context() as patch, own_room(patch) as room:
        heard = room.heard
        driver = Driver(settings={"writing.language_model": False})
        speech = driver.app.part(talker_of).speech
        try:
            for name, voice in {**voices, "system": "any of the system's"}.items():
                speech.drop_piper()
                driver.app.settings.set("speech.voice", voice)
                driver.shell.visit("gazebrowser://talk")
                driver.select("keyboard")
                driver.wait(
                    lambda: driver.app.screen.predictor and (speech.piper is None or speech.piper.ready)
                )
                figures[name] = speak(driver, heard, sentences if name == "natural" else sentences[:3])
            if voices and not options.no_faults:
                figures["frozen_piper_first_audio_s"] = with_frozen_piper(driver, room)
        finally:
            driver.close()
        if not options.no_faults:
            # The first call of a run also loads fonts and the network's code.
            call_during_music(room, hangs=False)
            figures["call_with_working_server"] = call_during_music(room, hangs=False)
            figures["call_with_hung_server"] = call_during_music(room, hangs=True)
    return {**figures, "load": os.getloadavg()[0]}


def add_options(add):
    add("--times", type=count, default=10, help="sentences")
    add("--no-faults", action="store_true", help="leave out the frozen voice and the hung sound server")


def main():
    run(measure, add_options)
