"""What each release stored and promised. `tests/released/make.py` made it."""

import json
from pathlib import Path

FIRST_RELEASE = Path(__file__).parents[1] / "released" / "0.1.0"
SECOND_RELEASE = FIRST_RELEASE.with_name("0.2.0")
RELEASES = (FIRST_RELEASE, SECOND_RELEASE)


def interface_of(release):
    return json.loads((release / "interface.json").read_bytes())


def _released_event_fields():
    fields = {}
    for release in RELEASES:
        for event, names in json.loads((release / "events.json").read_bytes()).items():
            fields.setdefault(event, set()).update(names)
    return fields


EVENT_FIELDS = _released_event_fields()


def check_events(events):
    """Every test that opens the window ends with this, so each event is checked wherever it occurs."""
    for event in events:
        assert event.keys() >= set(EVENT_FIELDS.get(event["event"], ())), f"a released field is gone: {event}"
        for target in event["targets"] if event["event"] == "scene" else ():
            assert target.keys() >= {"id", "kind", "label", "rect"}
