"""Writes synthetic recordings with known contents, for the report's tests and benchmark."""

import json

import numpy as np

from gazebrowser.recording import xdf_chunks
from gazebrowser.recording.headers import Header
from gazebrowser.recording.lsl_streams import Channel
from gazebrowser.recording.outlets import EVENTS, MARKERS


def header(name, kind, labels, rate_hz, unit=""):
    return Header(name, kind, tuple(Channel(label, unit=unit) for label in labels), rate_hz)


class XdfFile:
    def __init__(self, path, settings=None):
        self.path = path
        self._file = path.open("wb")
        self._numbers = {}
        self._file.write(xdf_chunks.file_header({"settings": json.dumps(settings)} if settings else {}))

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self._file.close()

    def signal(self, described, times, rows):
        number = self._number(described)
        self._file.write(xdf_chunks.numbers(number, np.asarray(times), np.asarray(rows).T, "float32"))

    def mark(self, time, text, described=MARKERS):
        number = self._number(described)
        self._file.write(xdf_chunks.texts(number, np.array([float(time)]), [[text]]))

    def event(self, time, event, **fields):
        self.mark(time, json.dumps({"event": event, **fields}), EVENTS)

    def _number(self, described):
        if described not in self._numbers:
            self._numbers[described] = number = len(self._numbers) + 1
            self._file.write(xdf_chunks.stream_header(number, described.stream_info("test").as_xml()))
        return self._numbers[described]
