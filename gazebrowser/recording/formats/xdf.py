"""Reads XDF files, also those that a crash cut short."""

from __future__ import annotations

import gzip
import logging
import re
from contextlib import suppress
from dataclasses import replace
from datetime import datetime
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np
import pyxdf
from numpy.typing import NDArray

from gazebrowser.core.errors import InputError
from gazebrowser.core.json_data import json_object
from gazebrowser.decoding.channel_names import SETTING, parse_names, renamed
from gazebrowser.decoding.sample_times import even_times
from gazebrowser.recording.first_stamps import mended
from gazebrowser.recording.headers import PICTURES
from gazebrowser.recording.lsl_network import OWN_SOURCE_PREFIX
from gazebrowser.recording.lsl_streams import Channel
from gazebrowser.recording.makers import Sender
from gazebrowser.recording.remarks import remark
from gazebrowser.recording.repeated_streams import joined_streams, without_copies
from gazebrowser.recording.streams import Marker, Picture, Recording, Stream, split_eeg, trigger_markers
from gazebrowser.recording.time_column import usual_step
from gazebrowser.recording.xdf_checks import sound_chunks

_IDLE = re.compile(r"\s*(-?0+([.,]0*)?|nan|none|null|-)?\s*", re.I)
_FEWEST_SAMPLED = 20
_FASTEST_EVENTS_S = 0.04
_FALSE_OFFSET_WITHIN_S = 2.0
# pyxdf's remarks on gaps and on a cut end are nothing that a person could mend.
_pyxdf_log = logging.getLogger("pyxdf")


def read(path: Path) -> Recording:
    level = _pyxdf_log.level
    _pyxdf_log.setLevel(logging.CRITICAL)
    try:
        with gzip.open(path) if path.suffix.lower() in (".gz", ".xdfz") else path.open("rb") as file:
            if file.read(4) != b"XDF:":
                raise ValueError("it does not start as XDF does")
            chunks, clocks_differ = sound_chunks(file, path)  # fitting offsets that are all zero is slow
            found, header = pyxdf.load_xdf(
                chunks, synchronize_clocks=clocks_differ, dejitter_timestamps=False
            )
    finally:
        _pyxdf_log.setLevel(level)
    if header is None:
        raise InputError(f"{path.name} holds nothing. Choose another recording.")
    ours = _child(header["info"], "gazebrowser")
    settings, screen = (json_object(_text(ours, key)) for key in ("settings", "screen"))
    names = parse_names(str(settings.get(SETTING, "")))
    streams: list[Stream] = []
    marker_streams: list[list[Marker]] = []
    pictures: list[Picture] = []
    for one in found:
        info = one["info"]
        count = int(_text(info, "channel_count"))
        rate_hz = float(_text(info, "nominal_srate"))
        sender = Sender(_text(info, "name"), _text(info, "type"), count, rate_hz, _text(info, "source_id"))
        one["time_stamps"] = _true_stamps(one, sender, path, clocks_differ)
        is_text = _text(info, "channel_format") == "string"
        if is_text and (sender.name, sender.type) == (PICTURES.name, PICTURES.type):
            pictures += map(Picture, one["time_stamps"].tolist(), (row[0] for row in one["time_series"]))
        elif is_text or re.search("marker|trigger|event", sender.type, re.I):
            marker_streams.append(_markers(one, sender, path))
        else:
            streams += _signals(one, sender, names.get(sender.name, {}))
    streams = joined_streams(streams, path.name)
    markers = without_copies(marker_streams, path.name)
    markers = markers or [marker for s in streams if s.type == "Misc" for marker in trigger_markers(s)]
    return Recording(path, streams, markers, settings, screen, pictures, _started(header))


def _started(header: dict[str, Any]) -> datetime | None:
    with suppress(ValueError):
        return datetime.strptime(_text(header["info"], "datetime"), "%Y-%m-%dT%H:%M:%S%z")
    return None


def _true_stamps(one: dict[str, Any], sender: Sender, path: Path, synchronised: bool) -> NDArray[np.float64]:
    """Returns a stream's stamps, with those mended that liblsl counted from zero."""
    offset_s = float(one["clock_values"][0]) if synchronised and one.get("clock_values") else 0.0
    stamps = np.asarray(one["time_stamps"], np.float64)
    if sender.rate_hz <= 0:  # a file that was converted from another format may well have a marker at zero
        return stamps
    stamps, count = mended(stamps, sender.rate_hz, offset_s)
    if not count:
        return stamps
    remark(
        f"{path.name}: {count} samples of {sender.name} were stamped near zero, as LSL does when a "
        "recorder joins in the middle of a chunk. They are moved to just before the next."
    )
    # Releases up to 0.2.0 took such stamps for a clock that starts at zero, and stored a false offset for it.
    has_false_offset = abs(stamps[0] - 2 * offset_s) < _FALSE_OFFSET_WITHIN_S < offset_s
    return stamps - offset_s if has_false_offset else stamps


def _markers(one: dict[str, Any], sender: Sender, path: Path) -> list[Marker]:
    times = np.asarray(one["time_stamps"], np.float64)
    markers = []
    own = sender.source_id.startswith(OWN_SOURCE_PREFIX)
    for column in zip(*one["time_series"], strict=True):
        texts = [value if isinstance(value, str) else f"{value:.10g}" for value in column]
        if not own and _is_sampled(times, texts, sender.rate_hz):
            remark(f"{path.name}: {sender.name} has a value at every sample. Only its changes are markers.")
            kept = [
                at
                for at, text in enumerate(texts)
                if not _IDLE.fullmatch(text) and (at == 0 or text != texts[at - 1])
            ]
        else:
            kept = [at for at, text in enumerate(texts) if own or text.strip()]
        markers += [Marker(float(times[at]), texts[at], sender.name) for at in kept]
    return markers


def _is_sampled(times: NDArray[np.float64], texts: list[str], rate_hz: float) -> bool:
    """Whether a marker stream is a trigger line with a value at every sample.

    The stated rate alone cannot tell, since many senders of events state one.
    """
    if len(texts) < _FEWEST_SAMPLED:
        return False
    step_s = usual_step(times)
    repeated_share = np.mean([a == b for a, b in pairwise(texts)])
    idle_share = np.mean([bool(_IDLE.fullmatch(text)) for text in texts])
    is_fast = step_s < _FASTEST_EVENTS_S
    keeps_its_rate = abs(step_s * rate_hz - 1) < 0.02
    return bool((is_fast and repeated_share > 0.3) or (keeps_its_rate and idle_share > 0.4))


def _signals(one: dict[str, Any], sender: Sender, names: dict[str, str]) -> list[Stream]:
    count = sender.channel_count
    nodes: list[Any] = [*_child(_child(one["info"], "desc"), "channels").get("channel", []), *[{}] * count]
    channels = [Channel(*(_text(node, field) for field in Channel._fields)) for node in nodes[:count]]
    channels = sender.described(
        [c._replace(label=c.label or _text(node, "name")) for c, node in zip(channels, nodes, strict=False)]
    )
    data = np.asarray(one["time_series"]).reshape(-1, count).T
    if data.dtype.kind != "f":
        data = data.astype(np.float64)
    times = even_times(np.asarray(one["time_stamps"], np.float64), sender.rate_hz)
    labels = tuple(c.label for c in channels)
    units = tuple(c.unit for c in channels)
    maker = _text(_child(_child(one["info"], "desc"), "acquisition"), "manufacturer")
    stream = Stream(
        sender.name, sender.type, labels, units, sender.rate_hz, times, data, tuple(channels), maker
    )
    if not sender.is_eeg:
        return [stream]
    if sender.is_derived or (sender.is_openbci_gui and usual_step(times) * sender.rate_hz > 2):
        return [replace(stream, type="Misc")]
    parts = split_eeg(stream, [channel.type for channel in channels])
    if names and parts[0].type == "EEG":
        rows, labels = renamed(parts[0].channels, names)
        parts[0] = replace(parts[0].only(rows), channels=labels)
    return parts


def _child(node: Any, key: str) -> Any:
    """Returns the first child of that name in pyxdf's nested lists, or an empty dict."""
    return ((node.get(key) if isinstance(node, dict) else None) or [None])[0] or {}


def _text(node: Any, key: str) -> str:
    return str(_child(node, key) or "").strip()
