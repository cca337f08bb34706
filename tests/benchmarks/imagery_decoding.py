"""A replay: imagery and error potentials on public recordings."""

import re
import time
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np
from mne import set_log_level
from mne.decoding import CSP
from pyriemann.estimation import Covariances
from pyriemann.tangentspace import TangentSpace
from scipy.signal import butter, sosfiltfilt
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
from sklearn.linear_model import LogisticRegression
from sklearn.metrics import balanced_accuracy_score
from sklearn.model_selection import cross_val_predict
from sklearn.pipeline import make_pipeline

from gazebrowser.cli._tasks import errp
from gazebrowser.core.errors import InputError
from gazebrowser.core.samples import SignalChunk
from gazebrowser.decoding.imagery.evaluation import evaluate
from gazebrowser.decoding.imagery.model import DECODERS, FeatureStream, LiveDecoding
from gazebrowser.decoding.imagery.tasks import METHODS, STEP_S, Accumulator
from gazebrowser.decoding.imagery.training import train
from gazebrowser.recording.cued import imagery_run
from gazebrowser.recording.reader import read_recording
from tests.benchmarks._command import files, milliseconds, missing, run

SIDES = ("left", "right")
WITH_REST = ("left", "right", "rest")
SHUFFLES = 8
USUAL_THRESHOLD = 0.85
LOWER_THRESHOLD = 0.75


@cache
def run_of(path, tasks=SIDES):
    return with_tasks(imagery_run(read_recording(path)), tasks)


def with_tasks(sitting, tasks):
    return replace(sitting, cues=tuple(cue for cue in sitting.cues if cue.task in tasks))


def recordings(data, tasks=SIDES):
    """Those that have each of these tasks."""
    return [p for p in files(data, "mi/*.npz") if {cue.task for cue in run_of(p, tasks).cues} == set(tasks)]


def sided(data):
    if not (paths := recordings(data)):
        raise missing(data, "recording in mi/ with left and right")
    return paths


def people(paths):
    """Each person's recordings in order. Their names differ only in a closing `_rec<n>`."""
    grouped = {}
    for path in paths:
        grouped.setdefault(re.sub(r"_rec\d+$", "", path.stem), []).append(path)
    return grouped


def earlier_and_later(paths, tasks):
    """The first two recordings, or the halves of a single one."""
    if len(paths) > 1:
        return run_of(paths[0], tasks), run_of(paths[1], tasks)
    whole = run_of(paths[0], tasks)
    half = len(whole.cues) // 2
    return replace(whole, cues=whole.cues[:half]), replace(whole, cues=whole.cues[half:])


def plain_epochs(sitting):
    data = sosfiltfilt(butter(4, (8, 30), "bandpass", fs=sitting.rate_hz, output="sos"), sitting.data)
    starts = [round((cue.start + 0.5) * sitting.rate_hz) for cue in sitting.cues]
    size = round(3 * sitting.rate_hz)
    whole = [
        (start, cue) for start, cue in zip(starts, sitting.cues, strict=True) if start + size <= data.shape[1]
    ]
    return np.array([data[:, at : at + size] for at, _ in whole]), np.array([cue.task for _, cue in whole])


def plain_accuracies(sitting, training):
    """The textbook pipelines, on whole trials."""
    epochs, labels = plain_epochs(sitting)
    for pipeline in (
        make_pipeline(CSP(6, reg="oas"), LinearDiscriminantAnalysis()),
        make_pipeline(Covariances("oas"), TangentSpace(), LogisticRegression()),
    ):
        if training:
            yield balanced_accuracy_score(labels, pipeline.fit(*plain_epochs(training)).predict(epochs))
        else:
            yield balanced_accuracy_score(labels, cross_val_predict(pipeline, epochs, labels))


def accuracy(options):
    """Balanced, of left against right."""
    set_log_level("error")
    paths = sided(options.data)
    rows = {}
    cases = {f"{own[1].stem} from {own[0].stem}": own[1::-1] for own in people(paths).values() if own[1:]}
    cases |= {f"{path.stem} cross-validated": (path, None) for path in paths}
    names = (*METHODS, "plain-csp-lda", "plain-tangent")
    for name, (path, first) in cases.items():
        test = run_of(path)
        training = first and run_of(first)
        ours = [evaluate(test, training, method).score.accuracy for method in METHODS]
        rows[name] = [*ours, *plain_accuracies(test, training)]
    table = np.array(list(rows.values()))
    return {
        **{name: dict(zip(names, row, strict=True)) for name, row in {**rows, "mean": table.mean(0)}.items()},
        "better_plain_of_each": table[:, -2:].max(1).mean(),
    }


def against_chance(sittings, method):
    scores = [evaluate(one, None, method).score for one in sittings]
    return {
        "accuracy": np.mean([score.accuracy for score in scores]),
        "called_above_chance": sum(score.above_chance for score in scores),
        "of": len(scores),
    }


def shuffled(options):
    paths = sided(options.data)
    random = np.random.default_rng(0)
    sittings = []
    for turn in range(SHUFFLES):
        one = run_of(paths[turn % len(paths)])
        tasks = random.permutation([cue.task for cue in one.cues])
        sittings.append(
            replace(one, cues=tuple(c._replace(task=t) for c, t in zip(one.cues, tasks, strict=True)))
        )
    return {method: against_chance(sittings, method) for method in METHODS}


def commands_in(model, sitting, spans):
    """For each span of seconds the commands that it gives, with the app's 1.5 s of deafness after each."""
    ends, features = FeatureStream(model.decoder, model.usual_levels, STEP_S).feed(
        sitting.only(model.decoder.channels).data
    )
    chances = model.decoder.chances(features)
    given = []
    for start, stop in spans:
        accumulator = Accumulator()
        deaf_until = start + model.decoder.window_s
        given.append([])
        for end, step in zip(ends[ends <= stop], chances, strict=False):
            if end >= deaf_until and (side := accumulator.add(step)) is not None:
                given[-1].append((model.tasks[side], end - start))
                deaf_until = end + 1.5
    return given


def commands(options):
    """The first command within 7 s of each cue, or before the next cue if that comes sooner."""
    figures = {}
    for name, paths in people(sided(options.data)).items():
        earlier, later = earlier_and_later(paths, SIDES)
        ends = [*(cue.start for cue in later.cues[1:]), np.inf]
        spans = [(cue.start, min(cue.start + 7, end)) for cue, end in zip(later.cues, ends, strict=True)]
        given = zip(commands_in(train([earlier]), later, spans), later.cues, strict=True)
        first = [(one[0][0] == cue.task, one[0][1]) for one, cue in given if one]
        right, seconds = np.mean(first, 0) if first else (np.nan, np.nan)
        figures[name] = {
            "trials": len(spans),
            "with_a_command": len(first),
            "right": right,
            "seconds": seconds,
        }
    return figures


def unbroken_rest(rest_file, training_file):
    eeg = read_recording(rest_file).eeg()
    training = run_of(training_file)
    if not (shared := [name for name in training.channels if name in eeg.channels]):
        raise InputError(
            f"{rest_file.name} and {training_file.name} share no channel. Give two of one person."
        )
    resting = training.of(eeg.times, eeg.data, eeg.channels, eeg.rate_hz, ())
    seconds = resting.data.shape[1] / resting.rate_hz
    given = commands_in(train([training.only(shared)]), resting, [(0, seconds)])[0]
    return {"channels": shared, "commands": len(given), "seconds": seconds}


def rest(options):
    sided(options.data)
    figures = {"unbroken": unbroken_rest(*options.rest)} if options.rest else {}
    for name, paths in people(recordings(options.data, WITH_REST)).items():
        training, test = earlier_and_later(paths, WITH_REST)
        for tasks, threshold in (
            (SIDES, USUAL_THRESHOLD),
            (WITH_REST, USUAL_THRESHOLD),
            (WITH_REST, LOWER_THRESHOLD),
        ):
            model = train([with_tasks(training, tasks)])
            figures[f"{name}, {len(tasks)} tasks, threshold {threshold}"] = {
                "rest_stage": bool(model.decoder.gate_),
                **{f"in_{task}": joined_trials(model, test, task, threshold) for task in WITH_REST},
            }
    return figures


def joined_trials(model, sitting, task, threshold):
    """These trials are too short for the bar to fill, so their steps are joined end to end."""
    decoder = model.decoder
    accumulator = Accumulator(thresholds=(threshold, threshold))
    ends, features = FeatureStream(decoder, model.usual_levels, STEP_S).feed(
        sitting.only(decoder.channels).data
    )
    inside = np.any(
        [(ends >= cue.start + 1.5) & (ends <= cue.stop) for cue in sitting.cues if cue.task == task], 0
    )
    sides = [accumulator.add(step) for step in decoder.chances(features[inside])]
    return {"left": sides.count(0), "right": sides.count(1), "seconds": len(sides) * STEP_S}


def speed(options):
    """Of one decoding step, on the recording with the most channels."""
    path = max(sided(options.data), key=lambda path: len(run_of(path).channels))
    eeg = read_recording(path).eeg()
    size = round(eeg.rate_hz * STEP_S)
    figures = {"channels": len(eeg.channels)}
    for method in DECODERS:
        live = LiveDecoding(train([run_of(path, WITH_REST)], method))
        times = []
        for at in range(0, min(1000 * size, len(eeg.times)), size):
            chunk = SignalChunk(
                eeg.times[at : at + size], eeg.data[:, at : at + size], eeg.channels, eeg.rate_hz
            )
            started = time.perf_counter()
            if live.feed(chunk):
                times.append(time.perf_counter() - started)
        figures[method] = {**milliseconds(times), "p99_ms": 1000 * np.percentile(times, 99)}
    return figures


def errors(options):
    results = {path.stem: errp.evaluate(path, None, "") for path in files(options.data, "errp/*.npz")}
    allowed = [result for result in results.values() if result["allowed"]]
    return {
        "auc": np.mean([result["auc"] for result in results.values()]),
        "each_auc": {name: result["auc"] for name, result in results.items()},
        "allowed": len(allowed),
        **{
            name: sum(one[name] for one in allowed)
            for name in ("caught", "errors", "false_alarms", "correct")
        },
    }


PARTS = {part.__name__: part for part in (accuracy, shuffled, commands, rest, speed, errors)}


def measure(options):
    if options.part is None:
        files(options.data, "errp/*.npz")  # sooner than after all the other parts
    return {name: part(options) for name, part in PARTS.items() if options.part in (None, name)}


def add_options(add):
    add("part", nargs="?", choices=PARTS, help="only this one")
    add(
        "--rest",
        nargs=2,
        type=Path,
        metavar=("REST", "CALIBRATION"),
        help="unbroken rest, and that person's trials",
    )


def main():
    run(measure, add_options)
