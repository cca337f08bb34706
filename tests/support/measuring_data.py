"""Synthetic data in the benchmarks' formats, under file names that no public set has."""

import gzip
import itertools
import json

import numpy as np

from gazebrowser.devices.eeg.simulated import CHANNELS, RATE_HZ, SyntheticBrain
from tests.benchmarks._glide_traces import KEYS

SCREEN = {"screen_px": [1920, 1080], "screen_mm": [509, 286], "distance_mm": 650, "rate_hz": 60}
PLACES = list(itertools.product((100, 960, 1820), (100, 540, 980)))
LINKS = "".join(
    f"<p style='margin: 40px'><a href=/{n}>Link {n}</a><a href=/b{n} style='float: right'>More</a>"
    for n in range(40)
)


def write_gaze(folder, name, columns, rows):
    folder.mkdir(parents=True, exist_ok=True)
    (folder / f"{name}.json").write_text(json.dumps(SCREEN))
    lines = [f"t,{columns}", *(",".join(map(str, (at / 60, *row))) for at, row in enumerate(rows))]
    (folder / f"{name}.csv.gz").write_bytes(gzip.compress("\n".join(lines).encode()))


def at_targets(places, samples, error_px, random):
    for trial, place in enumerate(places):
        seen = place + random.normal(0, error_px, 2)
        yield from ((*seen + random.normal(0, 3, 2), *place, trial) for _ in range(samples))


def reading(random):
    """A narrow column in the middle of the screen. The eye lingers at each line's end, and glances beside it."""
    for y in range(200, 1080, 170):
        rests = [((x, y), 60 if x == 1220 else 14, "text") for x in range(700, 1221, 65)]
        for place, samples, region in (*rests, ((1255, 1180 - y), 18, "margin"), ((680, y), 18, "margin")):
            yield from ((*random.normal(place, 1), region) for _ in range(samples))


def speller(strength=2.0):
    """Seven selections of eight repetitions on a 6 by 6 matrix."""
    random = np.random.default_rng(0)
    brain = SyntheticBrain(0, strength, seed=0)
    codes = np.concatenate([random.permutation(12) for _ in range(7 * 8)])
    trials = np.arange(len(codes)) // 96
    targets = random.integers(36, size=7)
    labels = (codes == targets[trials] // 6) | (codes == 6 + targets[trials] % 6)
    onsets = 256 + 48 * np.arange(len(codes))
    for onset in onsets[labels]:
        brain.respond(onset / RATE_HZ)
    eeg = np.hstack([brain.until(second).data for second in range(1, 130)])
    return {
        "eeg": eeg, "sfreq": RATE_HZ, "channels": CHANNELS, "segments": [0], "onsets": onsets, "labels": labels,
        "trials": trials, "grid": (6, 6), "codes": codes, "targets": targets,
    }  # fmt: skip


def glides(sentence, random):
    words = sentence.split()
    for number, word in enumerate(words):
        x, y = (
            np.repeat([KEYS[letter] for letter in word], 15, 0) + random.normal(0, 0.04, (15 * len(word), 2))
        ).T
        before = "".join(f"{one} " for one in words[:number])
        yield {
            "word": word,
            "before": before,
            "t": [at / 60 for at in range(len(x))],
            "x": list(x),
            "y": list(y),
        }


def write_data(folder):
    random = np.random.default_rng(0)
    gaze = folder / "gaze"
    at_known = "x,y,target_x,target_y,trial"
    write_gaze(gaze / "targets", "steady one", at_known, at_targets(PLACES, 30, 8, random))
    write_gaze(gaze / "offsets", "free one", at_known, at_targets(2 * PLACES, 1, 25, random))
    write_gaze(gaze / "reading", "reader", "x,y,region", reading(random))
    for name in ("pages", "phrases", "p300"):
        (folder / name).mkdir()
    (folder / "pages" / "a page #1.html").write_text(f"<!doctype html><title>Links</title>{LINKS}")
    (folder / "phrases" / "first.txt").write_text("thank you very much\n")
    (folder / "phrases" / "second.txt").write_text("Well, it's a good-looking café (number 9)!\n", "utf-8")
    (gaze / "glide").mkdir()
    (gaze / "glide" / "glider.json").write_text(json.dumps(list(glides("thank you very much", random))))
    np.savez(folder / "p300" / "somebody.npz", **speller())
    return folder
