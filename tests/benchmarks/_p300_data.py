"""The real spellers, each calibrated on the first five selections."""

import heapq

from gazebrowser.core.errors import InputError
from gazebrowser.decoding.p300.evaluation import split
from gazebrowser.recording.p300_responses import read_responses
from tests.benchmarks._command import files, missing


def spellers(data):
    """{name: (calibration, test)} of each recording that says which cells were lit."""
    read = ((path.stem, read_responses(path)) for path in files(data, "p300/*.npz"))
    if not (found := {name: split(responses) for name, responses in read if responses.lit is not None}):
        raise missing(data, "recording in p300/ with `grid`, `codes` and `targets`")
    return found


def add_tuned_on(add):
    add(
        "--tuned-on", nargs="+", default=[], metavar="NAME", help="also give the figures without these people"
    )


def not_tuned_on(people, tuned_on):
    """The others' names, or none if nobody is named."""
    if unknown := sorted(set(tuned_on) - set(people)):
        raise InputError(
            f"--tuned-on names {unknown[0]}, which is no speller in p300/. Give names without .npz."
        )
    return [name for name in people if tuned_on and name not in tuned_on]


class DrawnScores:
    """Stands in for the EEG: each flash gets the scores of a real held-out one, each when its stage is due."""

    def __init__(self, model, test, random):
        rows = model.staged_scores(model.features(test.epochs, test.channels))
        self.model = model
        self.random = random
        self.due = []
        self.ignored = rows[~test.labels]
        self.attended = rows[test.labels]

    def show(self, flash, now, attended):
        rows = self.attended if attended else self.ignored
        for stage, score in enumerate(rows[self.random.integers(len(rows))].tolist()):
            heapq.heappush(self.due, (now + self.model.ages_s[stage], stage, score, flash))

    def selections(self, selector, now):
        while self.due and self.due[0][0] <= now:
            time, stage, score, flash = heapq.heappop(self.due)
            if selection := selector.judge(flash, score, time, stage):
                yield selection
