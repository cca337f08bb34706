"""The commands that open no window."""

import base64
import json
import os
import subprocess
from itertools import takewhile
from pathlib import Path

import mne
import numpy as np

from gazebrowser.devices.eeg.simulated import CHANNELS
from gazebrowser.features.imagery.simulation import simulated_run
from tests.installed.program import NotTried, need_models, output
from tests.support.sandbox import UNDER_WINE


def finds_its_libraries_and_reads_eeg(command, server, folder):
    noise = np.random.default_rng(0).normal(0, 1e-5, (len(CHANNELS), 30 * 250))
    info = mne.create_info(list(CHANNELS), 250, "eeg")
    mne.io.RawArray(noise, info, verbose="error").save(folder / "noise_raw.fif", verbose="error")
    rows = np.random.default_rng(0).normal(0, 10, (30 * 250, 24))
    rows[:, 22] = 1e9 + np.arange(len(rows)) / 250
    np.savetxt(played := folder / "Ωμέγα.csv", rows, "%.6f", "\t")  # a C library opens this one
    for source in (f"replay:{folder / 'noise_raw.fif'}", "brainflow:synthetic", f"brainflow:cyton:{played}"):
        done = subprocess.run([*command, "doctor", "--eeg", source], capture_output=True, timeout=180)
        wanted = (b"All needed libraries", b"250 Hz", b"Plays VP9", b"Its security fixes")
        assert all(words in done.stdout for words in wanted), (done.stdout, done.stderr[-2000:])


def imagery_file(folder):
    run = simulated_run(("left", "right"), 8)
    onsets = np.array([round(cue.start * run.rate_hz) for cue in run.cues])
    common = {"eeg": run.data, "sfreq": run.rate_hz, "channels": run.channels}
    np.savez(folder / "imagery.npz", **common, onsets=onsets, labels=[0, 1] * 8)
    np.savez(folder / "errp.npz", **common, onsets=np.arange(1, 61) * 300, labels=[0, 1] * 30)
    return folder / "imagery.npz"


def decodes_imagery_and_errors(command, server, folder):
    assert (
        json.loads(output(command, "evaluate", "imagery", imagery_file(folder), "--json"))["accuracy"] > 0.8
    )
    said = output(command, "evaluate", "errp", folder / "errp.npz", "--train", folder / "errp.npz", "--json")
    assert "auc" in json.loads(said)


def speaks_with_a_system_voice(command, server, folder):
    if UNDER_WINE and json.loads(output(command, "_voice", input=b"{}")) == []:
        raise NotTried("Wine has no voices.")
    job = {"text": "Hello", "path": str(folder / "hello.wav"), "voice": "", "language": "en", "rate": 150}
    output(command, "_voice", input=json.dumps(job).encode())
    assert (folder / "hello.wav").stat().st_size > 5000


def speaks_with_the_natural_voice(command, server, folder):
    need_models()
    jobs = [
        {"folder": str(Path(os.environ["GAZEBROWSER_MODELS"], "voice-en"))},
        {"text": "Hello", "rate": 160},
    ]
    with subprocess.Popen([*command, "_piper"], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as voice:
        voice.stdin.write("".join(f"{json.dumps(job)}\n" for job in jobs).encode())
        voice.stdin.flush()
        answers = map(json.loads, voice.stdout)
        rate_hz = next(answers)["rate_hz"]
        parts = takewhile(lambda answer: "done" not in answer, answers)
        sound = b"".join(base64.b64decode(part["samples"]) for part in parts)
    samples = np.frombuffer(sound, np.int16)
    assert 0.2 < len(samples) / rate_hz < 3 and samples.std() > 500


def lists_a_pages_targets(command, server, folder):
    targets = json.loads(output(command, "targets", server.page("<a href=/a>Αλφα</a> <button>Go</button>")))
    assert [target["label"] for target in targets] == ["Αλφα", "Go"]


TRIALS = (
    finds_its_libraries_and_reads_eeg,
    decodes_imagery_and_errors,
    speaks_with_a_system_voice,
    speaks_with_the_natural_voice,
    lists_a_pages_targets,
)
