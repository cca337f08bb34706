"""What the readers of other programs' LSL streams share."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from gazebrowser.core import lsl
from gazebrowser.core.lsl import pylsl
from gazebrowser.recording.lsl_network import OWN_SOURCE_PREFIX

_SEARCH_S = 0.9  # liblsl asks known peers, this computer among them, only after half a second
LOST = (pylsl.util.LostError, pylsl.util.TimeoutError)
# On Windows, pylsl 1.18 refuses streams of 64-bit integers, though its liblsl reads them.
if not lsl.fault():
    pylsl.lib.fmt2pull_chunk[pylsl.cf_int64] = pylsl.lib.lib.lsl_pull_chunk_l


class Channel(NamedTuple):
    """One channel, as LSL's metadata describes it."""

    label: str = ""
    type: str = ""
    eye: str = ""
    unit: str = ""
    coordinate_system: str = ""


def is_foreign(info: pylsl.StreamInfo) -> bool:
    return not info.source_id().startswith(OWN_SOURCE_PREFIX)


def clock_skew_s(first_age_s: float) -> float:
    """Returns what to add to the stamps of a sender with a clock of its own, such as the time of day.

    Only a first sample can show that. A later one that is old has been held up, and must stay old.
    """
    return 0.0 if -2 < first_age_s < 60 else first_age_s


def full_name(info: pylsl.StreamInfo) -> str:
    """Returns a name that tells apart two streams of one name."""
    return f"{info.name()}@{info.source_id() or info.hostname()}"


def distinct_names(streams: Sequence[pylsl.StreamInfo]) -> list[str]:
    """Returns for each stream the shortest name that `find_signals` finds it by, among those of its type."""
    return [full_name(info) if _has_namesake(info, streams) else info.name() for info in streams]


def _has_namesake(info: pylsl.StreamInfo, streams: Sequence[pylsl.StreamInfo]) -> bool:
    return any(
        (other.name(), other.type()) == (info.name(), info.type()) and full_name(other) != full_name(info)
        for other in streams
    )


def find_signals(name: str) -> list[pylsl.StreamInfo]:
    """Searches for streams as `signals_among` picks them. It waits for almost a second."""
    return signals_among(pylsl.resolve_streams(_SEARCH_S), name)


def signals_among(streams: Iterable[pylsl.StreamInfo], name: str) -> list[pylsl.StreamInfo]:
    """Returns other programs' streams of numbers with this name, the newest first. An empty name matches all."""
    found = [
        info
        for info in streams
        if is_foreign(info)
        and info.channel_format() != pylsl.cf_string
        and name.casefold() in ("", info.name().casefold(), full_name(info).casefold())
    ]
    return sorted(found, key=lambda info: -info.created_at())


def channels_of(info: pylsl.StreamInfo) -> list[Channel]:
    channels: list[Channel] = []
    node = info.desc().child("channels").child("channel")
    while len(channels) < info.channel_count():
        channel = Channel(*(node.child_value(field).strip() for field in Channel._fields))
        channels.append(channel._replace(label=channel.label or node.child_value("name").strip()))
        node = node.next_sibling("channel")
    return channels
