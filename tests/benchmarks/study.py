"""The protocol `compare` with simulated participants in the real window, and all that its report must show."""

import base64
import io
import itertools
import os
import shutil
import tempfile
import time
from dataclasses import replace
from pathlib import Path

import numpy as np
from PIL import Image
from PyQt6 import sip
from PyQt6.QtCore import QUrl
from PyQt6.QtWebEngineWidgets import QWebEngineView

from gazebrowser import cli
from gazebrowser.recording import xdf_chunks
from gazebrowser.recording.headers import PICTURES
from gazebrowser.recording.reader import read_recording
from gazebrowser.report.build import build_report
from gazebrowser.report.comparison import compare
from tests.benchmarks._command import count, run
from tests.support.bids import gap_to_mne_uv, validator_errors
from tests.support.comparing import PLANTED, SHORT_CALIBRATION, UNCHANGED, Comparer
from tests.support.driver import Driver, run_script, wait_for
from tests.support.null_studies import finds_an_effect
from tests.support.study import read_table

COHORT = 30
DESIGNS = {
    "paired_8": (8, True),
    "paired_30": (30, True),
    "groups_of_8": (16, False),
    "three_conditions_12": (12, True, "ABC"),
}


def take_part(folder, people):
    """Returns each participant's own account of what they did, by step."""
    accounts = []
    for number in range(1, people + 1):
        participant = Comparer(Driver, number, "--out", folder, *SHORT_CALIBRATION)
        participant.take_part()
        participant.driver.close()
        accounts.append(participant.did)
    return accounts


def effects(report, accounts):
    tests = {row["measure"]: row for row in read_table(report, "tests")}
    truths = PLANTED | dict.fromkeys(UNCHANGED, 0.0)
    # These people's own differences, which scatter around what was planted.
    drawn = {
        key: np.mean([did[f"P300_{step}"][field] - did[f"Gaze_{step}"][field] for did in accounts])
        for key, step, field in (("task_time_s", "Search", "seconds"), ("effort_total", "Effort", "effort"))
    }
    truths["task_time_s"] = None
    return {
        key: {
            "planted": truth,
            "own_account": drawn.get(key),
            "found": float(tests[key]["difference"]),
            "interval": [float(tests[key][end] or "nan") for end in ("ci_low", "ci_high")],
            "significant": tests[key]["significant"] == "1",
        }
        for key, truth in truths.items()
    }


def false_alarms_by_swapping(folder):
    """Swaps the conditions' names for each of up to 256 subsets of the participants, which leaves no true effect."""
    report = build_report(sorted(folder.rglob("*.xdf")))
    observations = [one for part in report.parts() for one in part.observations if one.origin.condition]
    people = sorted({one.origin.participant for one in observations})
    other = {"Gaze": "P300", "P300": "Gaze"}
    swapped = {
        id(one.origin): replace(one.origin, condition=other[one.origin.condition]) for one in observations
    }
    every = list(itertools.product((False, True), repeat=len(people)))
    alarms = []
    for at in np.random.default_rng(0).permutation(len(every))[:256]:
        flips = dict(zip(people, every[at], strict=True))
        mixed = [
            one._replace(origin=swapped[id(one.origin)]) if flips[one.origin.participant] else one
            for one in observations
        ]
        alarms.append(any(one.is_significant for one in compare(mixed, report.comparison.factor).findings))
    return {"runs": len(alarms), "share": np.mean(alarms)}


def false_alarms(runs):
    figures = {}
    for name, design in DESIGNS.items():
        corrected, uncorrected = np.mean([finds_an_effect(seed, *design) for seed in range(runs)], 0)
        figures[name] = {"runs": runs, "share": corrected, "share_uncorrected": uncorrected}
    return figures


def as_a_cohort(folder, target, people):
    """Copies the participants under new ids. Each picture is followed by one of its own, as heavy as a page of photos."""
    random = np.random.default_rng(0)
    target.mkdir()
    for number in range(COHORT):
        old, new = f"P{number % people + 1:02}", f"C{number + 1:02}"
        for path in (folder / old).glob("*.xdf"):
            content = path.read_bytes().replace(
                f'"participant":"{old}"'.encode(), f'"participant":"{new}"'.encode()
            )
            if pictures := read_recording(path).pictures:
                content += xdf_chunks.stream_header(99, PICTURES.stream_info("copy").as_xml())
                stamps = np.array([one.time + 1e-4 for one in pictures])
                content += xdf_chunks.texts(99, stamps, [[photo(random)] for _ in pictures])
            (target / f"{new}_{path.name}").write_bytes(content)


def photo(random):
    file = io.BytesIO()
    Image.fromarray(random.integers(0, 256, (100, 160, 3), np.uint8)).resize((1280, 800)).save(file, "JPEG")
    return base64.b64encode(file.getvalue()).decode()


def opening(page):
    """From asking Chromium for the file until it has painted, and likewise for unfolding one participant."""
    view = QWebEngineView()
    view.resize(1280, 1000)
    view.show()
    loaded = []
    view.loadFinished.connect(loaded.append)

    def seconds_until_painted(script):
        run_script(
            view.page(),
            f"{script}; window.painted = 0; requestAnimationFrame(() => setTimeout(() => painted = 1))",
        )
        wait_for(lambda: run_script(view.page(), "painted"), 60)
        return time.perf_counter() - start

    start = time.perf_counter()
    view.load(QUrl.fromLocalFile(str(page)))
    wait_for(lambda: loaded, 60)
    figures = {"megabytes": page.stat().st_size / 1e6, "open_s": seconds_until_painted("")}
    start = time.perf_counter()
    figures["unfold_s"] = seconds_until_painted("document.querySelector('.case').open = true")
    figures["participants"] = run_script(view.page(), "document.querySelectorAll('.case').length")
    sip.delete(view)
    return {**figures, "load": os.getloadavg()[0]}


def measure(options):
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        accounts = take_part(folder / "study", options.participants)
        report = folder / "report"
        assert cli.main(["report", str(folder / "study"), "--out", str(report), "--bids"]) == 0
        as_a_cohort(folder / "study", folder / "cohort", options.participants)
        assert cli.main(["report", str(folder / "cohort"), "--out", str(folder / "cohort-report")]) == 0
        errors = validator_errors(report / "bids")
        figures = {
            "orders": [row["order"] for row in read_table(report, "participants")],
            "effects": effects(report, accounts),
            "false_alarms": {
                "swapped_names": false_alarms_by_swapping(folder / "study"),
                **false_alarms(options.runs),
            },
            "bids_errors": None if errors is None else len(errors),
            "gap_to_mne_uv": gap_to_mne_uv(report),
            "report_on_30": opening(folder / "cohort-report" / "report.html"),
        }
        if options.keep:
            shutil.copytree(folder, options.keep)
    return figures


def main():
    def options(add):
        add("--participants", type=count, default=8)
        add("--runs", type=count, default=2000, help="of the analysis with no effect, for each design")
        add("--keep", type=Path, metavar="FOLDER", help="a new folder for the recordings and the reports")

    run(measure, options)
