"""A replay: real EEG with simulated faults of electrodes, through the app's detection, repair and decoders."""

import time
from collections import defaultdict
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from sklearn.metrics import roc_auc_score

from gazebrowser.core.samples import SignalChunk
from gazebrowser.decoding.electrode_guard import ElectrodeGuard
from gazebrowser.decoding.errp import detector
from gazebrowser.decoding.errp.epochs import BEFORE_S, cut_epoch
from gazebrowser.decoding.imagery import training as imagery_training
from gazebrowser.decoding.imagery.evaluation import score_on
from gazebrowser.decoding.imagery.model import DECODERS
from gazebrowser.decoding.p300.epochs import cut_epochs
from gazebrowser.decoding.p300.evaluation import evaluate, split
from gazebrowser.decoding.p300.model import METHODS
from gazebrowser.decoding.p300.replay import replay
from gazebrowser.decoding.p300.training import train
from gazebrowser.recording.cued import errp_epochs
from gazebrowser.recording.p300_responses import find_flashes, read_responses
from gazebrowser.recording.reader import read_recording
from tests.benchmarks._command import count, files, milliseconds, missing, run
from tests.benchmarks.imagery_decoding import SIDES, earlier_and_later, people, sided
from tests.support.electrodes import Electrodes

CHUNK_S = 0.25
KINDS = ("flat", "railed", "noisy")
KINDS_IN_TURN = (*KINDS, "hissing")
HEARD_S = 60.0  # of good EEG before the fault
ERRP_TRAINING_RUNS = 3


class Case(NamedTuple):
    """Which electrodes fail, and how. With `from_start`, the app has never heard them work."""

    group: str
    faults: dict[str, str]
    from_start: bool = False


class Replayed(NamedTuple):
    """The whole recording, as [channels, samples], in each form."""

    spoiled: np.ndarray
    waves: np.ndarray
    rhythms: np.ndarray
    named_after_s: dict[str, float]


def cases(channels, random, most=None):
    """No fault, each electrode with each fault, and seeded choices for the harder cases.

    With `most`, only so many electrodes fail in turn, each with one fault.
    """
    yield Case("none_bad", {})
    for turn, name in enumerate(random.permutation(channels).tolist()[:most]):
        for kind in KINDS if most is None else [KINDS_IN_TURN[turn % len(KINDS_IN_TURN)]]:
            yield Case("one_bad", {name: kind})
    for name in random.permutation(channels).tolist()[: 2 if most else 4]:
        # Imagery keeps an electrode that has only slow noise, so that would not test the estimate.
        yield Case("one_bad_from_start", {name: "railed" if most else "noisy"}, from_start=True)
    for _ in range(2):
        names = random.permutation(channels).tolist()
        yield Case("three_bad", dict(zip(names, KINDS, strict=False)))
        if most is None:
            yield Case("one_loose", {names[-1]: "loose"})
            yield Case("one_mildly_noisy", {names[-2]: "mildly_noisy"})


def replayed(eeg, case, onset):
    """Spoils the EEG from the sample `onset` on, and feeds it to the guard in chunks."""
    times = np.arange(eeg.data.shape[1]) / eeg.rate_hz
    electrodes = Electrodes()
    for name, kind in case.faults.items():
        electrodes.spoil(kind, name)
    spoiled = eeg.data.astype(np.float32)
    later = SignalChunk(times[onset:], spoiled[:, onset:], eeg.channels, eeg.rate_hz)
    spoiled[:, onset:] = electrodes.applied_to(later).data
    result = Replayed(spoiled, spoiled.copy(), spoiled.copy(), {})
    guard = ElectrodeGuard(eeg.channels, eeg.rate_hz)
    size = round(CHUNK_S * eeg.rate_hz)
    first = onset if case.from_start else max(0, onset - round(HEARD_S * eeg.rate_hz))
    for start in range(first, len(times), size):
        part = slice(start, start + size)
        repaired = guard.feed(SignalChunk(times[part], spoiled[:, part], eeg.channels, eeg.rate_hz))
        result.waves[:, part] = repaired.waves.data
        result.rhythms[:, part] = repaired.rhythms.data
        for name in guard.bad:
            result.named_after_s.setdefault(name, times[part][-1] - times[onset])
    return result


class Table:
    """Gathers values under a row and a column. Its means give each person the same weight."""

    def __init__(self):
        self._values = defaultdict(lambda: defaultdict(lambda: defaultdict(list)))

    def add(self, row, person, **columns):
        for column, value in columns.items():
            self._values[row][column][person].append(value)

    def means(self):
        return {
            row: {
                column: np.mean([np.mean(values) for values in by_person.values()])
                for column, by_person in columns.items()
            }
            for row, columns in self._values.items()
        }


def spelled(model, test, data, flashes):
    """How the model does on the test's flashes, cut anew from `data`. It does not learn, as in the app."""
    onsets = flashes.onsets[-len(test.labels) :]
    epochs = cut_epochs(data, test.rate_hz, onsets, flashes.segments)
    scores = model.staged_scores(model.features(epochs, test.channels))
    return replay(model, replace(test, epochs=epochs), scores)


def p300(options):
    tables = {method: Table() for method in METHODS}
    named_after_s = defaultdict(list)
    for seed, path in enumerate(files(options.data, "p300/*.npz")):
        if (responses := read_responses(path)).lit is None:
            continue
        recording = read_recording(path)
        flashes = find_flashes(recording)
        calibration, test = split(responses)
        models = {method: train(calibration, method) for method in METHODS}
        usual = {method: evaluate(calibration, test, method)["bits_per_minute"] for method in METHODS}
        onset = flashes.onsets[len(calibration.labels)]
        for case in cases(test.channels, np.random.default_rng(seed)):
            signal = replayed(recording.eeg(), case, onset)
            rows = [case.group]
            if case.group == "one_bad":
                [(name, kind)] = case.faults.items()
                rows.append(f"one_{kind}")
                named_after_s[kind].append(signal.named_after_s.get(name, np.inf))
            for method, model in models.items():
                repaired = spelled(model, test, signal.waves, flashes)
                unrepaired = spelled(model, test, signal.spoiled, flashes)
                for row in rows:
                    tables[method].add(
                        row,
                        path.stem,
                        usual_bits_per_minute=usual[method],
                        bits_per_minute=repaired.bits_per_minute,
                        accuracy=repaired.accuracy,
                        bits_per_minute_unrepaired=unrepaired.bits_per_minute,
                    )
    if not named_after_s:
        raise missing(options.data, "recording in p300/ with `grid`, `codes` and `targets`")
    figures = {method: table.means() for method, table in tables.items()}
    for row in (row for rows in figures.values() for row in rows.values()):
        usual_rate = row["usual_bits_per_minute"] or np.nan
        row["kept"] = row["bits_per_minute"] / usual_rate
        row["kept_unrepaired"] = row["bits_per_minute_unrepaired"] / usual_rate
    figures["named_after_s"] = {
        kind: {"median": np.median(seconds), "longest": max(seconds), "times": len(seconds)}
        for kind, seconds in named_after_s.items()
    }
    return figures


def imagery(options):
    """Balanced accuracy on a person's later trials, with the model of the earlier ones."""
    tables = {method: Table() for method in DECODERS}
    for seed, (person, paths) in enumerate(people(sided(options.data)).items()):
        earlier, later = earlier_and_later(paths, SIDES)
        eeg = read_recording(paths[min(1, len(paths) - 1)]).eeg()
        onset = round(max(later.cues[0].start, HEARD_S) * eeg.rate_hz)
        models = {method: imagery_training.train([earlier], method) for method in DECODERS}
        usual = {method: score_on(model, later).accuracy for method, model in models.items()}
        for case in cases(eeg.channels, np.random.default_rng(seed), options.electrodes):
            signal = replayed(eeg, case, onset)
            signals = {"accuracy": signal.rhythms}
            if case.group in ("one_bad", "three_bad"):
                signals["accuracy_unrepaired"] = signal.spoiled
            for column, data in signals.items():
                conditioned = later.of(eeg.times, data, eeg.channels, eeg.rate_hz, ())
                sitting = replace(later, data=conditioned.data)
                for method, model in models.items():
                    accuracy = score_on(model, sitting).accuracy
                    tables[method].add(case.group, person, usual_accuracy=usual[method], **{column: accuracy})
    return {method: table.means() for method, table in tables.items()}


def errors(options):
    """The AUC on the runs after the third."""
    table = Table()
    for seed, path in enumerate(files(options.data, "errp/*.npz")):
        recording = read_recording(path)
        eeg = recording.eeg()
        epochs = errp_epochs(recording)
        early = epochs.runs < ERRP_TRAINING_RUNS
        model = detector.train(epochs.where(early))
        test = epochs.where(~early)
        usual = roc_auc_score(test.wrong, model.scores(test.data, test.channels))
        onsets = np.load(path)["onsets"][~early]
        times = np.arange(eeg.data.shape[1]) / eeg.rate_hz
        for case in cases(eeg.channels, np.random.default_rng(seed), options.electrodes):
            signal = replayed(eeg, case, onsets[0] - round(BEFORE_S * eeg.rate_hz))
            for column, data in (("auc", signal.waves), ("auc_unrepaired", signal.spoiled)):
                cut = np.array([cut_epoch(times, data, eeg.rate_hz, times[onset]) for onset in onsets])
                auc = roc_auc_score(test.wrong, model.scores(cut, eeg.channels))
                table.add(case.group, path.stem, usual_auc=usual, **{column: auc})
    return table.means()


def unspoiled(options):
    """The notices that the recordings raise as they are, and the time that the guard takes for a chunk."""
    named = {}
    total_s = 0.0
    taken_s = []
    paths = [path for kind in ("p300", "mi", "errp") for path in files(options.data, f"{kind}/*.npz")]
    for path in paths:
        eeg = read_recording(path).eeg()
        guard = ElectrodeGuard(eeg.channels, eeg.rate_hz)
        size = round(CHUNK_S * eeg.rate_hz)
        bad_s = defaultdict(float)
        for start in range(0, len(eeg.times), size):
            part = slice(start, start + size)
            began = time.perf_counter()
            guard.feed(SignalChunk(eeg.times[part], eeg.data[:, part], eeg.channels, eeg.rate_hz))
            taken_s.append(time.perf_counter() - began)
            for name, verdict in guard.bad.items():
                bad_s[f"{name} {verdict.value}"] += CHUNK_S
        total_s += len(eeg.times) / eeg.rate_hz
        if bad_s:
            named[path.stem] = dict(bad_s)
    return {
        "recordings": len(paths),
        "minutes": total_s / 60,
        "named_for_s": named,
        "guarding": milliseconds(taken_s),
    }


PARTS = {part.__name__: part for part in (p300, imagery, errors, unspoiled)}


def measure(options):
    return {name: part(options) for name, part in PARTS.items() if options.part in (None, name)}


def add_options(add):
    add("part", nargs="?", choices=PARTS, help="only this one")
    add("--electrodes", type=count, default=4, metavar="N", help="how many in turn, for imagery and errors")


def main():
    run(measure, add_options)
