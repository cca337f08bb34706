"""Every marker and event of a run, as `events.tsv`."""

from __future__ import annotations

from pathlib import Path

from gazebrowser.core.json_data import json_object
from gazebrowser.recording.cued import npz_column
from gazebrowser.recording.p300_responses import find_flashes, flash_labels
from gazebrowser.recording.streams import Marker
from gazebrowser.report.bids.eeg import Timeline
from gazebrowser.report.bids.files import write_json, write_table
from gazebrowser.report.session import RecordedSession
from gazebrowser.report.signals import screen_px

_GAP = "BAD_ACQ_SKIP"  # MNE's word
_COLUMNS = {
    "trial_type": f"A marker's text, or the kind of an event. A flash is target or nontarget where the wanted cell is known. {_GAP} is a gap in the EEG, filled with zeros.",
    "stream": "The LSL stream that carried it",
    "recorded_onset": "The true onset. It differs where an event before or after the EEG was moved to its edge.",
    "details": "The whole event, as JSON",
}


def write_events(session: RecordedSession, timeline: Timeline, stem: Path, task: str) -> None:
    markers = session.recording.markers
    end_s = float(timeline.seconds[-1])
    parts = list(map(_parts, markers))
    for at, is_target in _flash_labels(session).items():
        parts[at] = ("target" if is_target else "nontarget", parts[at][1])
    onsets = timeline.at([marker.time for marker in markers]).round(6).tolist()
    # MNE drops an event that lies outside of the EEG.
    rows: list[tuple[float, float, str, str, float, str]] = [
        (min(max(onset, 0.0), end_s), 0.0, kind, marker.stream, onset, details)
        for onset, marker, (kind, details) in zip(onsets, markers, parts, strict=True)
    ]
    rows += [(onset, length, _GAP, "", onset, "") for onset, length in timeline.gaps]
    rows.sort(key=lambda row: row[0])
    write_table(stem.with_name(f"{stem.name}_events.tsv"), [("onset", "duration", *_COLUMNS), *rows])
    sidecar: dict[str, object] = {name: {"Description": text} for name, text in _COLUMNS.items()}
    facts = session.recording.screen
    screen = {"ScreenResolution": [round(size) for size in screen_px(session.recording)]} if facts else {}
    presentation = {
        "SoftwareName": "GazeBrowser",
        "ScreenOrigin": ["top", "left"],
        "ScreenDistance": facts["distance_mm"] / 1000 if "distance_mm" in facts else "n/a",
        "ScreenSize": [size / 1000 for size in facts["screen_mm"]] if "screen_mm" in facts else "n/a",
        "ScreenResolution": "n/a",
        **screen,
    }
    sidecar |= {"TaskName": task, "StimulusPresentation": presentation}
    write_json(stem.with_name(f"{stem.name}_events.json"), sidecar)


def _flash_labels(session: RecordedSession) -> dict[int, bool]:
    recording = session.recording
    is_arrays = recording.path.suffix.lower() == ".npz" and recording.stream("EEG") is not None
    if is_arrays and find_flashes(recording, guess=False) is not None and len(npz_column(recording, "codes")):
        return {
            at: marker.text == "1" for at, marker in enumerate(recording.markers) if marker.stream == "labels"
        }
    return flash_labels(recording.markers)


def _parts(marker: Marker) -> tuple[str, str]:
    kind = json_object(marker.text).get("event") if marker.text.startswith("{") else None
    return (kind, marker.text) if isinstance(kind, str) else (marker.text, "")
