"""Turns what the microphone heard into a message: without the silence around it, and at a usual loudness."""

from __future__ import annotations

import io

import numpy as np

_WINDOW_S = 0.02
_MARGIN_S = 0.25
_QUIETEST_VOICE = 0.004  # of full scale
_VOICE_SHARE = 0.06  # of the loudest window
_PEAK = 0.85
_MOST_GAIN = 12.0
_FULL_SCALE = 32767


def as_message(samples: bytes, rate_hz: int) -> bytes | None:
    """Returns 16-bit samples of one channel as a WAV file, or None if they hold no voice."""
    import wave

    sound = np.frombuffer(samples, np.int16, len(samples) // 2) / _FULL_SCALE
    width = round(_WINDOW_S * rate_hz)
    if len(sound) < width:
        return None
    sound -= sound.mean()
    loudness = sound[: len(sound) // width * width].reshape(-1, width).std(axis=1)
    if loudness.max() < _QUIETEST_VOICE:
        return None
    voiced = np.flatnonzero(loudness > _VOICE_SHARE * loudness.max()) * width
    margin = round(_MARGIN_S * rate_hz)
    sound = sound[max(0, voiced[0] - margin) : voiced[-1] + width + margin]
    sound *= min(_MOST_GAIN, _PEAK / np.abs(sound).max())
    content = io.BytesIO()
    with wave.open(content, "wb") as file:
        file.setnchannels(1)
        file.setsampwidth(2)
        file.setframerate(rate_hz)
        file.writeframes((sound * _FULL_SCALE).astype("<i2").tobytes())
    return content.getvalue()
