"""Shows photographs and films of real faces to the camera's rules."""

import json
import subprocess

import numpy as np
from PIL import Image

from gazebrowser.core.errors import InputError
from gazebrowser.features.camera.rules.gestures import TRAITS, Gestures
from gazebrowser.features.camera.rules.pointer import CM_PER_DEG, HeadPointer, Reach
from gazebrowser.features.camera.rules.tracker import FaceTracker
from gazebrowser.selection.slow_switch import SlowSwitch
from tests.benchmarks._command import files, missing

RATE_HZ = 30
SIZE = (640, 480)
SCREEN_PX = np.array([1920, 1080])
MARKS = {"face:brows": "brows", "face:mouth": "mouth_wide"}
MARKS_LEEWAY_S = 0.5
LIGHTS = {"bright": (1.0, 2.0), "dim": (0.35, 4.0)}  # the gain, and the sensor's noise in grey levels


def frames_of(film):
    """Yields each frame's time and picture."""
    entries = "-show_entries stream=width,height,r_frame_rate -of json"
    probe = subprocess.run(
        ["ffprobe", "-v", "error", "-select_streams", "v", *entries.split(), film],
        capture_output=True,
        check=False,
    )
    if probe.returncode or not (streams := json.loads(probe.stdout)["streams"]):
        raise InputError(f"{film} is no film that FFmpeg can read.")
    size = (streams[0]["width"], streams[0]["height"])
    frames, seconds = map(int, streams[0]["r_frame_rate"].split("/"))
    command = ["ffmpeg", "-v", "error", "-i", film, "-f", "rawvideo", "-pix_fmt", "rgb24", "-"]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as decoder:
        for number, pixels in enumerate(iter(lambda: decoder.stdout.read(3 * size[0] * size[1]), b"")):
            yield number * seconds / frames, Image.frombytes("RGB", size, pixels)


def presses_of(sightings, name):
    """Returns when each press of that switch began, with the usual threshold."""
    gestures = Gestures()
    switch = SlowSwitch(TRAITS[name].usual_threshold, TRAITS[name].least_s)
    readings = (gestures.read(sighting, {name: switch.threshold})[name] for sighting in sightings)
    return [switch.began_at for reading in readings if switch.feed(reading)] + [
        switch.began_at
    ] * switch.is_down


def share_found(data, model, kind, name):
    """The share of people whose photograph of that kind presses, when it is shown for 1 s between neutral ones."""
    found = []
    for path in sorted(data.glob(f"face/stills/*_{kind}.jpg")):
        neutral = path.with_name(path.name.replace(f"_{kind}.", "_neutral."))
        if neutral.exists():
            resting, gesturing = (
                FaceTracker(model).see(Image.open(one).convert("RGB"), 0) for one in (neutral, path)
            )
            shown = [*[resting] * 2 * RATE_HZ, *[gesturing] * RATE_HZ, *[resting] * RATE_HZ]
            found.append(
                bool(presses_of([one._replace(time=at / RATE_HZ) for at, one in enumerate(shown)], name))
            )
    return np.mean(found or np.nan)


def pointed(sightings):
    """Returns the times and the pointer's places in pixels, at the usual reach."""
    sightings = list(sightings)
    pointer = HeadPointer(Reach())
    points = [(one.head and pointer.point(one.head, one.time)) or (np.nan, np.nan) for one in sightings]
    return np.array([one.time for one in sightings]), np.array(points) * SCREEN_PX


def jitter_px(times, points, start_s, end_s):
    """Returns the root mean square about the mean, for each whole second."""
    seconds = (points[(times >= at) & (times < at + 1)] for at in np.arange(start_s, end_s - 0.999))
    return [np.sqrt(second.var(axis=0).sum()) for second in seconds]


def film_figures(data, model):
    false = dict.fromkeys(TRAITS, 0)
    unmarked = dict.fromkeys((*MARKS, "face:wink"), 0)
    hits = {name: [] for name in MARKS}
    talking_s = 0.0
    marked_s = 0.0
    jitters = []
    for film in files(data, "face/films/*"):
        if film.suffix == ".json" or film.name.startswith("."):
            continue
        tracker = FaceTracker(model)
        sightings = [tracker.see(picture, time) for time, picture in frames_of(film)]
        if not film.with_suffix(".json").exists():
            talking_s += sightings[-1].time
            false = {name: count + len(presses_of(sightings, name)) for name, count in false.items()}
            continue
        marks = json.loads(film.with_suffix(".json").read_text(encoding="utf-8"))
        marked_s += sightings[-1].time
        for name in unmarked:
            spans = marks.get(MARKS.get(name), [])
            presses = presses_of(sightings, name)
            meant = [[start - MARKS_LEEWAY_S <= at <= end for at in presses] for start, end in spans]
            hits.get(name, []).extend(map(any, meant))
            unmarked[name] += len(presses) - sum(map(any, zip(*meant, strict=True)))
        for start_s, end_s in marks.get("still", []):
            jitters += jitter_px(*pointed(sightings), start_s, end_s)
    if not talking_s:
        raise missing(data, "film without marks in face/films")
    return {
        "face_false_per_min": 60 * max(false[name] for name in unmarked) / talking_s,
        "films": {
            "talking_s": talking_s,
            "presses_while_talking": false,
            "marked_s": marked_s,
            "marked_found": {name: f"{sum(found)} of {len(found)}" for name, found in hits.items()},
            "unmarked_presses": unmarked,
            "jitter_px": np.median(jitters or np.nan),
        },
    }


def placed(photograph, x_px=0.0, y_px=0.0, side_px=400):
    """Returns a camera's picture with the photograph in its middle, moved by so many pixels."""
    scale = photograph.height / side_px
    left = photograph.width / 2 - scale * (SIZE[0] / 2 + x_px)
    top = photograph.height / 2 - scale * (SIZE[1] / 2 + y_px)
    matrix = (scale, 0, left, 0, scale, top)
    return photograph.transform(
        SIZE, Image.Transform.AFFINE, matrix, Image.Resampling.BICUBIC, fillcolor=(150, 150, 150)
    )


def neutral_photographs(data, count):
    paths = files(data, "face/stills/*_neutral.jpg")[:count]
    return [Image.open(path).convert("RGB") for path in paths]


def as_if_turned(sighting):
    """A photograph slides where a head turns. The pointer would take that for a slump, and seem to run ahead."""
    head = sighting.head
    return sighting._replace(head=head and head._replace(right_deg=head.right_cm / CM_PER_DEG))


def steadiness(data, model, people):
    """Photographs rest for 3 s, and then swing over half of the screen, with a sensor's noise."""
    times = np.arange(5 * RATE_HZ) / RATE_HZ
    path_px = 25 * np.sin(np.pi * np.clip(times - 3, 0, None))
    figures = {}
    for light, (gain, noise) in LIGHTS.items():
        jitters = []
        lags = []
        for seed, photograph in enumerate(neutral_photographs(data, people)):
            random = np.random.default_rng(seed)
            tracker = FaceTracker(model)
            sightings = []
            for time, x_px in zip(times, path_px, strict=True):
                pixels = gain * np.asarray(placed(photograph, x_px), np.float32)
                pixels += noise * random.standard_normal((*pixels.shape[:2], 1), np.float32)
                sightings.append(tracker.see(Image.fromarray(np.clip(pixels, 0, 255).astype(np.uint8)), time))
            points = pointed(map(as_if_turned, sightings))[1]
            jitters += jitter_px(times, points, 1, 3)
            moving = times > 3
            tried_s = np.arange(-0.05, 0.25, 0.002)
            fits = [
                np.corrcoef(-points[moving, 0], np.interp(times[moving] - lag, times, path_px))[0, 1]
                for lag in tried_s
            ]
            lags.append(tried_s[np.argmax(fits)])
        figures[light] = {"jitter_px": np.median(jitters), "filter_lag_ms": 1000 * np.median(lags)}
    return figures


def visitors(data, model, people):
    """After 2 s a person's face is covered for 1 s. Then it comes back, moved, or another comes in its place or beside it."""
    pairs = [
        (Image.open(path).convert("RGB"), Image.open(other).convert("RGB"))
        for path in files(data, "face/stills/*_neutral.jpg")[:people]
        if (other := path.with_name(path.name.replace("_neutral.", "_smile."))).exists()
    ]

    def is_followed(person, comer, x_px):
        tracker = FaceTracker(model)
        shown = [placed(person)] * 4 + [Image.new("RGB", SIZE, "grey")] * 2 + [placed(comer, x_px)] * 4
        return [tracker.see(picture, at / 2) for at, picture in enumerate(shown)][-1].head is not None

    others = [(person, pairs[at - 1][0]) for at, (person, _) in enumerate(pairs)]
    return {
        "pairs": len(pairs),
        "same_photograph_moved": np.mean([is_followed(person, person, 150) for person, _ in pairs]),
        "smiling_in_place": np.mean([is_followed(*pair, 0) for pair in pairs]),
        "smiling_moved": np.mean([is_followed(*pair, 150) for pair in pairs]),
        "visitor_in_place": np.mean([is_followed(*pair, 0) for pair in others]),
        "visitor_beside": np.mean([is_followed(*pair, 150) for pair in others]),
    }
