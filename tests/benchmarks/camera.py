"""The head pointer, the switches of the face and the voice, and point then press.

Faces and voices are replayed from recordings. The people who open links are simulations.
"""

import math
import os
import subprocess
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path
from unittest.mock import patch

import numpy as np
import psutil

from gazebrowser.core import clock
from gazebrowser.features.camera.camera import camera_named
from gazebrowser.features.camera.rules.face_model import FaceModel
from gazebrowser.features.models.stored.download import add_model
from gazebrowser.profile.model_catalogue import FACE, OFFERS
from gazebrowser.selection.dwell.timing import DwellTimes
from tests.benchmarks._command import count, files, milliseconds, run
from tests.benchmarks._faces import film_figures, share_found, steadiness, visitors
from tests.benchmarks._gaze_data import head_free_trackers, steady_trackers
from tests.benchmarks._head_user import CARELESS_SHARE, HeadUser, by_head, by_press, new_presser
from tests.benchmarks._pages import real_pages
from tests.benchmarks._sounds import voice_figures
from tests.benchmarks._tries import by_rail, new_user
from tests.benchmarks.choosing import sample, shares, wanted_targets
from tests.support.driver import Driver, spin

PARTS = ("voice", "face", "head", "press", "cost")
COST_S = 15


def model_file(data):
    return files(data, "face/model/*.task")[0]


def face_figures(data, people):
    model = FaceModel(model_file(data))
    return {
        "eyes_hits": share_found(data, model, "eyes_shut", "face:eyes"),
        "mouth_hits": share_found(data, model, "mouth_open", "face:mouth"),
        "wink_hits": share_found(data, model, "wink", "face:wink"),
        "smile_hits": share_found(data, model, "smile", "face:smile"),
        **film_figures(data, model),
        "photographs": steadiness(data, model, people),
        "followed": visitors(data, model, 5 * people),
    }


def brief(tries):
    return {
        name: value for name, value in shares(tries).items() if name not in ("right_at_once", "back_reached")
    }


def head_figures(wanted, tries):
    def opened(bits_per_s, source):
        users = [HeadUser(bits_per_s, seed, source) for seed in range(10)]
        trials = [sample(wanted, math.ceil(tries / len(users)), seed) for seed in range(len(users))]
        return brief(
            [by_head(user, *trial) for user, some in zip(users, trials, strict=True) for trial in some]
        )

    figures = {
        f"{source}_at_{bits}_bits": opened(bits, source)
        for bits in (2, 1)
        for source in ("head", "pointer", "baseline")
    }
    return {
        "head_right": figures["head_at_2_bits"]["right"],
        "head_wrong": figures["head_at_2_bits"]["wrong"],
        "slow_head_right": figures["head_at_1_bits"]["right"],
        "slow_head_wrong": figures["head_at_1_bits"]["wrong"],
        "links": figures,
    }


def press_figures(data, wanted, tries):
    """Both methods get the same trackers, links and seeds, and learn the tracker's offset as they go."""
    figures = {}
    for name, trackers in (("steady", steady_trackers(data)), ("head_free", head_free_trackers(data))):
        results = {"dwell": [], "press": []}
        for seed, tracker in enumerate(trackers):
            dweller = new_user(tracker, seed, DwellTimes())
            presser = new_presser(tracker, seed, learns=True)
            moods = np.random.default_rng((seed, 1))
            for trial in sample(wanted, math.ceil(tries / len(trackers)), seed):
                dweller.corrects = presser.corrects = moods.random() >= CARELESS_SHARE
                results["dwell"].append(by_rail(dweller, *trial))
                results["press"].append(by_press(presser, *trial))
        seconds = {
            method: np.mean([one.seconds for one in some if one.outcome == "right"])
            for method, some in results.items()
        }
        figures[name] = {
            **{method: {**brief(some), "mean_s": seconds[method]} for method, some in results.items()},
            "times_as_fast": seconds["dwell"] / seconds["press"],
        }
    return {"press": figures}


@contextmanager
def as_a_camera(data):
    """Yields the longest film, made 640 by 480 at 30 Hz in a webcam's own format, with the model installed."""
    film = max(
        (one for one in files(data, "face/films/*") if one.suffix != ".json"),
        key=lambda one: one.stat().st_size,
    )
    with tempfile.TemporaryDirectory() as folder, patch.dict(os.environ, GAZEBROWSER_MODELS=folder):
        add_model(OFFERS[FACE], model_file(data).parent)
        made = Path(folder, "camera.avi")
        form = f"-t {COST_S + 25} -an -vf scale=640:480,fps=30 -c:v mjpeg -q:v 4"
        subprocess.run(
            ["ffmpeg", "-v", "error", "-stream_loop", "-1", "-i", film, *form.split(), made], check=True
        )
        yield made


def cost_figures(data):
    """In the real window, at Rest so that the film chooses nothing. The pointer is drawn there too."""

    def cores(processes):
        began_at = time.monotonic()
        before = [sum(one.cpu_times()[:2]) for one in processes]
        spin(1000 * COST_S)
        return (np.array([sum(one.cpu_times()[:2]) for one in processes]) - before) / (
            time.monotonic() - began_at
        )

    with as_a_camera(data) as film:
        driver = Driver(clock=clock.now)
        try:
            driver.shell.pause()
            driver.app.choose = lambda _: None
            spin(3000)
            (idle,) = cores([psutil.Process()])
            driver.app.settings.override("devices.gaze", f"head:{film}")
            camera = camera_named(str(film))
            driver.wait(lambda: camera.sees_the_face, 60)
            delays = []
            driver.app.gaze.in_window.add(lambda samples: delays.append(clock.now() - samples[-1].time))
            child = psutil.Process(camera.child.pid)
            window, worker = cores([psutil.Process(), child])
            memory = child.memory_full_info()
        finally:
            driver.close()
    return {
        "cost": {
            "frames_per_s": len(delays) / COST_S,
            "cores": worker + window - idle,
            "cores_of_the_cameras_process": worker,
            "memory_mb": memory.rss / 1e6,
            "unshared_memory_mb": memory.uss / 1e6,
            "frame_to_selector": milliseconds(delays),
        }
    }


def measure(options):
    data = options.data
    parts = options.only or PARTS
    if {"face", "cost"} & set(parts):
        model_file(data)
    figures = {}
    if "voice" in parts:
        figures |= voice_figures(data)
    if "face" in parts:
        figures |= face_figures(data, options.people)
    if {"head", "press"} & set(parts):
        wanted = wanted_targets([driver.app.scene for _, driver in real_pages(data)])
    if "head" in parts:
        figures |= head_figures(wanted, options.tries)
    if "press" in parts:
        figures |= press_figures(data, wanted, 2 * options.tries)
    if "cost" in parts:
        figures |= cost_figures(data)
    return figures


def add_options(add):
    add("--only", choices=PARTS, nargs="+", help="measure only these parts")
    add(
        "--tries",
        type=count,
        default=400,
        help="links for each modelled head, and twice as many for pressing",
    )
    add(
        "--people",
        type=count,
        default=6,
        help="whose photographs are moved; five times as many meet a visitor",
    )


def main():
    run(measure, add_options)
