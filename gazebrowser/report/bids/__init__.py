"""Exports recordings as a BIDS data set: one run a recording."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Mapping
from pathlib import Path

from mne_bids import BIDSPath, make_dataset_description

from gazebrowser import __version__
from gazebrowser.core.errors import InputError
from gazebrowser.recording.reader import read_recording
from gazebrowser.report.bids.eeg import Timeline, write_eeg
from gazebrowser.report.bids.events import write_events
from gazebrowser.report.bids.files import write_json, write_table
from gazebrowser.report.bids.physio import write_physio
from gazebrowser.report.build import Progress
from gazebrowser.report.session import Origin, RecordedSession

_README = f"""Recorded and exported with GazeBrowser {__version__}.

Each run is one recording, such as one step of a study. A run with EEG lies in eeg/, and any other in beh/.
Gaze is recording-eye1. Skin and pulse are the other physio files. Events hold what was on screen and what
was chosen, and so may hold addresses, typed text and the experimenter's notes.
"""


def export(origins: Mapping[Path, Origin], root: Path, progress: Progress = id) -> None:
    """Writes the recordings as a BIDS data set into `root`, which must be new or empty."""
    subjects = _subjects([origin.participant for origin in origins.values()])
    runs: Counter[tuple[str, str]] = Counter()
    people: dict[str, Origin] = {}
    root.mkdir(parents=True, exist_ok=True)
    for path, origin in sorted(origins.items(), key=lambda pair: (pair[1].unix_s, pair[0].stem)):
        progress(f"writing {path.name} as BIDS")
        subject = subjects[origin.participant]
        task = _label(origin.step) or "browsing"
        runs[subject, task.casefold()] += 1
        people[subject] = origin
        place = BIDSPath(subject=subject, task=task, run=runs[subject, task.casefold()], root=root)
        _write_run(RecordedSession(read_recording(path)), place)
    rows = [(f"sub-{name}", one.group, one.edition, one.participant) for name, one in sorted(people.items())]
    meanings = {
        "group": "The study's group",
        "edition": "The game's edition",
        "original_id": "The id in the study",
    }
    write_table(root / "participants.tsv", [("participant_id", *meanings), *rows])
    write_json(root / "participants.json", {key: {"Description": text} for key, text in meanings.items()})
    name = ", ".join(sorted({origin.protocol for origin in origins.values()} - {""})) or "GazeBrowser"
    made_by = [{"Name": "GazeBrowser", "Version": __version__}, {"Name": "MNE-BIDS"}]
    make_dataset_description(path=root, name=name, generated_by=made_by, overwrite=True, verbose="error")
    readme = next(root.glob("README*"), root / "README")
    cited = readme.read_text(encoding="utf-8-sig") if readme.exists() else ""  # MNE-BIDS's references
    readme.write_text(f"{_README}\n{cited}", encoding="utf-8")


def _write_run(session: RecordedSession, place: BIDSPath) -> None:
    recording = session.recording
    if (eeg := recording.stream("EEG")) is not None and eeg.rate_hz > 0 and len(eeg.times) > 1:
        timeline = Timeline.of(recording.eeg(), recording.path.name)
        write_eeg(eeg, timeline, place.update(datatype="eeg"))
    else:
        timeline = Timeline.starting(session.start, session.end)
        place.update(datatype="beh").mkdir()
    stem = place.directory / f"sub-{place.subject}_task-{place.task}_run-{place.run}"
    write_events(session, timeline, stem, str(place.task))
    write_physio(session, timeline, stem, str(place.task))


def _label(text: str) -> str:
    """Returns the text as a BIDS label, which holds only ASCII letters and digits."""
    return re.sub("[^A-Za-z0-9]", "", unicodedata.normalize("NFKD", text))[:60]


def _subjects(participants: list[str]) -> dict[str, str]:
    """Returns a distinct label for each participant, so that P-1 and P_1 stay two people."""
    labels: dict[str, str] = {}
    for participant in sorted(set(participants), key=lambda one: (_label(one) != one, one)):
        label = _label(participant)
        number = 1
        while not label or label.casefold() in map(str.casefold, labels.values()):
            label = f"{_label(participant)}x{number}"
            number += 1
        labels[participant] = label
    return labels


def check_root(root: Path) -> None:
    """Raises InputError unless `root` is new or empty."""
    if root.exists() and any(root.iterdir()):
        raise InputError(f"{root} is not empty. Move it away, or choose another --out.")
