"""Makes one stream of a sender that was restarted or recorded twice."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from gazebrowser.recording.remarks import remark
from gazebrowser.recording.streams import Marker, Stream

_SAME_MOMENT_S = 0.005  # two copies of a sample differ by the error of their clocks' offsets
_COMPARED_SAMPLES = 20
_FEWEST_RELAYED = 10
_RELAYED_SHARE = 0.9


def joined_streams(streams: Sequence[Stream], file_name: str) -> list[Stream]:
    """Joins the streams of one name and layout, unless they hold different samples for the same time."""
    joined: list[Stream] = []
    places: defaultdict[object, list[int]] = defaultdict(list)
    for stream in streams:
        if len(stream.times):
            places[stream.name, stream.type, stream.channels, stream.rate_hz].append(len(joined))
        joined.append(stream)
    absorbed = set()
    for alike in places.values():
        heads: list[int] = []
        for at in sorted(alike, key=lambda at: joined[at].times[0]):
            for head in heads:
                if (both := _continued(joined[head], joined[at], file_name)) is not None:
                    joined[head] = both
                    absorbed.add(at)
                    break
            else:
                heads.append(at)
    return [stream for at, stream in enumerate(joined) if at not in absorbed]


def _continued(earlier: Stream, later: Stream, file_name: str) -> Stream | None:
    """Returns the earlier stream with what the later one adds, or None if they come from two devices."""
    if later.times[0] > earlier.times[-1]:
        pause_s = later.times[0] - earlier.times[-1]
        remark(
            f"{file_name}: {later.name} was restarted. Its parts are joined, with a gap of {pause_s:.1f} s."
        )
        shared = 0
    elif (start := _place_of_copy(earlier, later)) is not None:
        remark(f"{file_name}: {later.name} was recorded twice. One copy is used.")
        shared = len(earlier.times) - start
    else:
        return None
    return replace(
        earlier,
        times=np.concatenate([earlier.times, later.times[shared:]]),
        data=np.hstack([earlier.data, later.data[:, shared:]]),
    )


def _place_of_copy(earlier: Stream, later: Stream) -> int | None:
    """Returns the sample of the earlier stream at which the later one starts to repeat it, or None."""
    near = np.searchsorted(earlier.times, later.times[0] + np.array([-_SAME_MOMENT_S, _SAME_MOMENT_S]))
    for start in sorted(range(*near), key=lambda at: abs(earlier.times[at] - later.times[0])):
        count = min(len(earlier.times) - start, len(later.times))
        compared = np.linspace(0, count - 1, _COMPARED_SAMPLES).astype(int)
        if np.array_equal(earlier.data[:, start + compared], later.data[:, compared], equal_nan=True):
            return start
    return None


def without_copies(streams: Sequence[Sequence[Marker]], file_name: str) -> list[Marker]:
    """Returns the markers of all streams, without those that repeat an earlier stream.

    A stream of another name counts as a copy only if nearly all of its markers are repeated ones.
    """
    kept: list[Marker] = []
    seen: defaultdict[tuple[str, int], list[Marker]] = defaultdict(list)
    for number, markers in enumerate(streams, 1):
        originals = [_original(marker, seen) for marker in markers] if seen else [None] * len(markers)
        repeated = sum(original is not None for original in originals)
        is_relay = repeated >= max(_FEWEST_RELAYED, _RELAYED_SHARE * len(markers))
        own = [
            marker
            for marker, original in zip(markers, originals, strict=True)
            if original is None or not (is_relay or original.stream == marker.stream)
        ]
        if len(own) < len(markers):
            remark(f"{file_name}: {markers[0].stream} was recorded twice. One copy is used.")
        kept += own
        for marker in own if number < len(streams) else ():
            seen[marker.text, _slot(marker)].append(marker)
    return kept


def _slot(marker: Marker) -> int:
    return int(marker.time // _SAME_MOMENT_S) if np.isfinite(marker.time) else 0


def _original(marker: Marker, seen: dict[tuple[str, int], list[Marker]]) -> Marker | None:
    slot = _slot(marker)
    near = (one for step in (0, -1, 1) for one in seen.get((marker.text, slot + step), ()))
    return next((one for one in near if abs(one.time - marker.time) <= _SAME_MOMENT_S), None)
