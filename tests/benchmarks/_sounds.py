"""Plays recorded and made-up sound to the voice switch's rules."""

import io
import shutil
import subprocess
import wave
from collections import deque

import numpy as np

from gazebrowser.core.errors import InputError
from gazebrowser.core.resources import resource
from gazebrowser.features.voice.rules.echo import VOICE, EchoGuard
from gazebrowser.features.voice.rules.pitch import STEP_S, ToneFinder
from gazebrowser.profile.model_store import stored_model
from gazebrowser.selection.slow_switch import SlowSwitch
from tests.benchmarks._command import missing

RATE_HZ = 48_000  # as the microphone is opened
SPEAKER_DELAY_S = 0.3
ROOM_NOISE = 0.0003  # of full scale
OWN_WORDS = (
    "Yes. No. Please wait, I am writing. I need suction. Could you move my arm a little? Oh, no! "
    "Hmm. Ah, I see. We are all going away on Monday morning. How are you? I love you. "
    "My mother and I were never really alone. Ooh, wow. Row one. Row two. Go on."
)


def decoded(content, name="sound"):
    command = f"ffmpeg -v error -i - -ac 1 -ar {RATE_HZ} -f f32le -"
    done = subprocess.run(command.split(), input=content, capture_output=True, check=False)
    if done.returncode or not done.stdout:
        raise InputError(f"{name} is no sound that FFmpeg can read.")
    return np.frombuffer(done.stdout, "<f4").astype(float)


def sound_files(data, pattern):
    return sorted(path for path in data.glob(f"sound/{pattern}") if path.suffix in (".wav", ".ogg", ".flac"))


def presses_in(sound, played=None, guarded=True, seed=0):
    """Returns the presses, and the seconds for which the browser fell silent.

    A quiet second goes before and after the sound. What the browser has `played` is heard after a delay.
    """
    random = np.random.default_rng(seed)
    step = round(STEP_S * RATE_HZ)
    quiet = np.zeros(RATE_HZ)
    heard = np.concatenate([quiet, sound, quiet])
    own = np.zeros(len(heard))
    if played is not None:
        own[RATE_HZ : RATE_HZ + len(played)] = played
    finder = ToneFinder(RATE_HZ)
    guard = EchoGuard()
    switch = SlowSwitch(VOICE.usual_threshold, VOICE.least_s)
    on_its_way = deque([np.zeros(step)] * round(SPEAKER_DELAY_S / STEP_S))
    presses = 0
    hushed_s = 0.0
    for at in range(0, len(heard) - step, step):
        hushed_s += STEP_S * guard.wants_silence
        on_its_way.append(own[at : at + step] * (not guard.wants_silence))
        chunk = heard[at : at + step] + on_its_way.popleft() + random.normal(0, ROOM_NOISE, step)
        is_playing = guarded and played is not None and 0 <= at - RATE_HZ < len(played)
        for tone in finder.feed(np.clip(32768 * chunk, -32768, 32767).astype(np.int16)):
            presses += switch.feed(guard.read(tone, at / RATE_HZ, is_playing, switch.threshold))
    return presses, hushed_s


def own_voices():
    """Yields the system's voice, and Piper's if it is downloaded, each at a slow and at the usual rate."""
    model = stored_model("voice-en")
    if model:
        from gazebrowser.devices.piper_worker import StreamingVoice

        voice = StreamingVoice(model.folder)
    for words_a_minute in (80, 160):
        if shutil.which("espeak-ng"):
            command = ["espeak-ng", "--stdout", "-s", str(words_a_minute), OWN_WORDS]
            yield decoded(subprocess.run(command, capture_output=True, check=True).stdout)
        if model:
            content = io.BytesIO()
            with wave.open(content, "wb") as file:
                file.setparams((1, 2, voice.rate_hz, 0, "NONE", ""))
                file.writeframes(b"".join(voice.sound(OWN_WORDS, words_a_minute)))
            yield decoded(content.getvalue())


def made_up_music(seconds, seed=0):
    """A slow tune of single held notes with vibrato, which is the music that is most like a hum."""
    random = np.random.default_rng(seed)
    notes = []
    while sum(map(len, notes)) < seconds * RATE_HZ:
        times = np.arange(round(random.uniform(0.4, 2.5) * RATE_HZ)) / RATE_HZ
        phase = 2 * np.pi * 165 * 2 ** (random.integers(0, 13) / 12) * times + 0.4 * np.sin(31 * times)
        notes.append(random.uniform(0.02, 0.04) * sum(np.sin(k * phase) / k for k in range(1, 5)))
        notes.append(np.zeros(RATE_HZ // 4 * (random.random() < 0.4)))
    return np.concatenate(notes)[: seconds * RATE_HZ]


def in_a_room(sound):
    """Adds an echo that dies away in half a second."""
    from scipy.signal import fftconvolve

    times = np.arange(RATE_HZ // 2) / RATE_HZ
    response = 0.02 * np.random.default_rng(0).normal(size=len(times)) * np.exp(-13.8 * times)
    response[0] = 1
    return 0.3 * fftconvolve(sound, response)


def voice_figures(data):
    def read(path):
        return decoded(path.read_bytes(), path)

    vowels = sound_files(data, "vowels/*")
    with_als = [read(path) for path in vowels if not path.name.startswith("control")]
    controls = [read(path) for path in vowels if path.name.startswith("control")]
    unmeant = [read(path) for path in (*sound_files(data, "speech/*"), *sound_files(data, "mouth/laugh*"))]
    if not (with_als and unmeant):
        raise missing(data, "sound/vowels/* and sound/speech/*")
    own = list(own_voices())
    false = sum(presses_in(sound)[0] for sound in unmeant)
    own_results = [presses_in(np.zeros(len(sound)), sound) for sound in own]
    minutes = sum(map(len, (*unmeant, *own))) / RATE_HZ / 60
    music = made_up_music(180)
    music_presses, music_hushed_s = presses_in(np.zeros(len(music)), music)
    alarm, notification, chime = (
        np.tile(read(resource("assets", "sounds", f"{name}.wav")), 8)
        for name in ("alarm", "notification", "carer_alert")
    )
    # The alarm and the notification are never hushed. The carer's chime is.
    alarm_presses = sum(
        presses_in(heard)[0] for one in (alarm, notification) for heard in (one, in_a_room(one))
    )
    alarm_presses += presses_in(np.zeros(len(chime)), chime)[0]
    lead = np.zeros(4 * RATE_HZ)
    over_music = [
        presses_in(
            np.concatenate([lead, vowel * 0.1 / vowel.std()]),
            made_up_music(7, seed)[: len(lead) + len(vowel)],
        )[0]
        for seed, vowel in enumerate(with_als)
    ]
    return {
        "voice_hits": np.mean([presses_in(sound)[0] > 0 for sound in with_als]),
        "voice_false_per_min": (false + sum(presses for presses, _ in own_results)) / minutes,
        "voice": {
            "vowels": len(with_als),
            "double_presses": sum(presses_in(sound)[0] > 1 for sound in with_als),
            "control_hits": np.mean([presses_in(sound)[0] > 0 for sound in controls] or np.nan),
            "minutes_unmeant": minutes,
            "own_voice_presses": sum(presses for presses, _ in own_results),
            "own_voice_presses_unguarded": sum(
                presses_in(np.zeros(len(one)), one, guarded=False)[0] for one in own
            ),
            "own_voice_hushed_s": sum(hushed_s for _, hushed_s in own_results),
            "own_voice_s": sum(map(len, own)) / RATE_HZ,
            "alarm_presses": alarm_presses,
            "music_presses": music_presses,
            "music_presses_unguarded": presses_in(np.zeros(len(music)), music, guarded=False)[0],
            "music_hushed_share": music_hushed_s / 180,
            "hits_over_music": np.mean(np.array(over_music) > 0),
        },
    }
