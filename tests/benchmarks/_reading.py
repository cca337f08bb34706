"""What recorded reading sets off, played over a page through a tracker's error."""

from collections import Counter

import numpy as np

from gazebrowser.core.samples import GazeSample
from gazebrowser.decoding.offsets import OffsetCorrection
from gazebrowser.selection.dwell.selector import DwellSelector
from tests.benchmarks._gaze_data import PX_PER_DEG

TEXT_PERCENTILES = (1, 99)  # of the gaze on the text: its left and right edge
COUNTS = ("clicks", "commands", "scrolls", "rails")


def stretched(recording, page):
    """[samples, 2]: the text that was read fills the page's width, and the screen its height."""
    table = recording.table
    on_text = table["region"] == 1 if "region" in table.dtype.names else np.zeros(len(table), bool)
    left, right = np.nanpercentile(table["x"][on_text] if on_text.any() else table["x"], TEXT_PERCENTILES)
    x = page.x + (table["x"] - left) / max(right - left, 1) * page.width
    return np.column_stack([x, page.y + table["y"] / recording.screen_px[1] * page.height])


def through(tracker, times, points):
    nearest = ((points[:, None] - tracker.places) ** 2).sum(axis=2).argmin(axis=1)
    ticks = np.round(times * tracker.rate_hz).astype(int)
    seen = points.copy()
    for place, errors in enumerate(tracker.errors):
        seen[nearest == place] += errors[ticks[nearest == place] % len(errors)]
    return seen


def read(recording, scene, tracker, times):
    """Yields the name of each count as it goes up, with the target's id."""
    selector = DwellSelector(times, PX_PER_DEG, OffsetCorrection())
    shown = set()
    selector.offer(scene, recording.table["t"][0])
    points = through(tracker, recording.table["t"], stretched(recording, scene.page))
    for time, (x, y) in zip(recording.table["t"].tolist(), points.tolist(), strict=True):
        selection = selector.feed(GazeSample(time, x, y))
        if selection and not selection.continued:
            target = selection.target
            held = selection.held_s is not None
            yield "scrolls" if held else "clicks" if target.on_page else "commands", target.id
        offered = {offer.target.id for offer in selector.rail.offers}
        if offered and offered != shown:
            yield "rails", ""
        shown = offered


def while_reading(readings, pages, trackers, times, rounds=1):
    """Each round pairs every recording with another page and another tracker."""
    events = []
    minutes = 0.0
    for turn in range(rounds):
        for index, recording in enumerate(readings):
            scene = pages[(index + 5 * turn) % len(pages)]
            tracker = trackers[(index + turn) % len(trackers)]
            events += read(recording, scene, tracker, times)
            minutes += np.ptp(recording.table["t"]) / 60
    counts = Counter(name for name, _ in events)
    return {
        "minutes": minutes,
        **{name: counts[name] for name in COUNTS},
        "which_commands": Counter(target_id for name, target_id in events if name == "commands"),
    }
