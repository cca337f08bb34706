"""Exports recordings as a BIDS data set: one run a recording."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Mapping
from datetime import datetime, timedelta, timezone
from pathlib import Path

from mne_bids import BIDSPath, make_dataset_description

from gazebrowser import __version__
from gazebrowser.core.errors import InputError
from gazebrowser.recording.reader import read_recording
from gazebrowser.report.bids.eeg import Timeline, write_eeg
from gazebrowser.report.bids.events import write_events
from gazebrowser.report.bids.people import Scan, write_participants, write_scans
from gazebrowser.report.bids.physio import write_physio
from gazebrowser.report.build import Progress
from gazebrowser.report.session import Origin, RecordedSession

_LATEST_UNIX_S = 1e10
_README = f"""Recorded and exported with GazeBrowser {__version__}.

Each run is one recording, such as one step of a study. A run with EEG lies in eeg/, and any other in beh/.
Gaze is recording-eye1. Skin, pulse and any other signals are the other physio files. A flash is a target or a
nontarget where the wanted cell is known. Times of acquisition are true, in UTC. Events hold what was on screen
and what was chosen, and so may hold addresses, typed text and the experimenter's notes.
"""


def export(origins: Mapping[Path, Origin], root: Path, progress: Progress = id) -> None:
    """Writes the recordings as a BIDS data set into `root`, which must be new or empty."""
    subjects = _subjects([origin.participant for origin in origins.values()])
    runs: Counter[tuple[object, ...]] = Counter()
    scans = []
    has_sessions = any(origin.protocol for origin in origins.values())
    root.mkdir(parents=True, exist_ok=True)
    for path, origin in sorted(origins.items(), key=lambda pair: (pair[1].unix_s, pair[0].stem)):
        progress(f"writing {path.name} as BIDS")
        subject = subjects[origin.participant]
        task = _label(origin.step) or "browsing"
        key = (subject, origin.session, task.casefold())
        runs[key] += 1
        visit = str(origin.session) if has_sessions else None
        place = BIDSPath(subject=subject, session=visit, task=task, run=runs[key], root=root)
        scans.append(_write_run(RecordedSession(read_recording(path)), place))
    write_participants(root, {scan.subject: scan.origin for scan in scans})
    write_scans(root, scans)
    name = ", ".join(sorted({origin.protocol for origin in origins.values()} - {""})) or "GazeBrowser"
    made_by = [{"Name": "GazeBrowser", "Version": __version__}, {"Name": "MNE-BIDS"}]
    make_dataset_description(path=root, name=name, generated_by=made_by, overwrite=True, verbose="error")
    readme = next(root.glob("README*"), root / "README")
    cited = readme.read_text(encoding="utf-8-sig") if readme.exists() else ""  # MNE-BIDS's references
    readme.write_text(f"{_README}\n{cited}", encoding="utf-8")


def _write_run(session: RecordedSession, place: BIDSPath) -> Scan:
    recording = session.recording
    stem_name = place.basename
    eeg = recording.stream("EEG")
    if eeg is not None and eeg.rate_hz > 0 and len(eeg.times) > 1:
        timeline = Timeline.of(recording.eeg(), recording.path.name)
        started = _calendar_time(session, float(timeline.times[0]))
        write_eeg(recording, timeline, place.update(datatype="eeg"), started)
        file_name = f"{stem_name}_eeg.vhdr"
    else:
        timeline = Timeline.starting(session.start, session.end)
        started = _calendar_time(session, session.start)
        place.update(datatype="beh").mkdir()
        file_name = f"{stem_name}_events.tsv"
    stem = place.directory / stem_name
    write_events(session, timeline, stem, str(place.task))
    write_physio(session, timeline, stem, str(place.task))
    return Scan(str(place.subject), place.directory / file_name, session.origin, started)


def _calendar_time(session: RecordedSession, time: float) -> datetime | None:
    """Converts a time on the recording's clock to UTC, if the recording tells the date."""
    if 0 < session.origin.unix_s < _LATEST_UNIX_S:
        told_at, _ = next(session.events("study"))
        return datetime.fromtimestamp(session.origin.unix_s, timezone.utc) + timedelta(seconds=time - told_at)
    started = session.recording.started
    return started and started.astimezone(timezone.utc) + timedelta(seconds=time - session.start)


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
