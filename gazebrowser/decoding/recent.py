"""The last seconds of a live signal."""

from __future__ import annotations

import math
from collections import deque
from dataclasses import replace

import numpy as np

from gazebrowser.core.samples import SignalChunk


class RecentSignal:
    """Keeps `kept_s` of a stream, and starts anew when its channels or its rate change."""

    def __init__(self, kept_s: float) -> None:
        self._kept_s = kept_s
        self._chunks: deque[SignalChunk] = deque()

    @property
    def latest(self) -> SignalChunk | None:
        return self._chunks[-1] if self._chunks else None

    def add(self, chunk: SignalChunk) -> None:
        chunks = self._chunks
        if chunks and (chunks[-1].channels, chunks[-1].rate_hz) != (chunk.channels, chunk.rate_hz):
            chunks.clear()
        chunks.append(chunk)
        while abs(chunk.time - chunks[0].time) > self._kept_s:
            chunks.popleft()

    def joined(self, since: float = -math.inf) -> SignalChunk | None:
        """Returns the chunks that end after `since` as one chunk, or None if there are none."""
        if not (chunks := [chunk for chunk in self._chunks if chunk.time > since]):
            return None
        times = np.concatenate([c.times for c in chunks])
        data = np.hstack([c.data for c in chunks])
        return replace(chunks[-1], times=times, data=data)
