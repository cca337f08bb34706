"""Notices streams whose stamps come from another clock than the rest of their recording."""

from __future__ import annotations

from dataclasses import replace

from gazebrowser.core.errors import InputError
from gazebrowser.recording.remarks import remark
from gazebrowser.recording.streams import Recording, Stream

_OTHER_CLOCK_S = 600.0  # a stream this far from all that happened did not merely start late
_ADVICE = "Make its sender stamp with LSL's clock (local_clock), and record again."


def check_shared_clock(recording: Recording, stream: Stream) -> None:
    """Raises InputError if the recording has markers, and they all lie before or after the stream."""
    if recording.markers and len(stream.times):
        first, last = _extent(stream)
        if not any(first <= marker.time <= last for marker in recording.markers):
            raise InputError(f"{_mismatch(recording, stream, 'the markers', _marked(recording))} {_ADVICE}")


def on_one_clock(recording: Recording) -> Recording:
    """Returns the recording without the streams of another clock, and remarks on each."""
    filled = [stream for stream in recording.streams if len(stream.times)]
    if not filled:
        return recording
    fullest = max(filled, key=lambda stream: stream.data.size)
    name, known = (
        ("the markers", _marked(recording)) if recording.markers else (fullest.name, _extent(fullest))
    )
    # A stream that overlaps the markers extends the time that is known to be of this clock.
    for first, last in sorted(map(_extent, filled)):
        if _distance_s((first, last), known) <= _OTHER_CLOCK_S:
            known = (min(first, known[0]), max(last, known[1]))
    kept = []
    for stream in recording.streams:
        if len(stream.times) and _distance_s(_extent(stream), known) > _OTHER_CLOCK_S:
            remark(f"{_mismatch(recording, stream, name, known)} {stream.name} is left out. {_ADVICE}")
        else:
            kept.append(stream)
    return replace(recording, streams=kept)


def _mismatch(recording: Recording, stream: Stream, other: str, its_extent: tuple[float, float]) -> str:
    first, last = _extent(stream)
    return (
        f"{recording.path.name}: the clocks do not overlap. {stream.name} runs from {first:,.0f} to {last:,.0f} s, "
        f"and {other} from {its_extent[0]:,.0f} to {its_extent[1]:,.0f} s."
    )


def _marked(recording: Recording) -> tuple[float, float]:
    return recording.markers[0].time, recording.markers[-1].time


def _extent(stream: Stream) -> tuple[float, float]:
    return float(stream.times.min()), float(stream.times.max())


def _distance_s(one: tuple[float, float], other: tuple[float, float]) -> float:
    return max(one[0] - other[1], other[0] - one[1], 0.0)
