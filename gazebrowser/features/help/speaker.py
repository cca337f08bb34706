"""Asks the system whether a sound would be heard. It can block, so call it in the background."""

from __future__ import annotations

import os
import re
import subprocess
import sys
from typing import Literal

Fault = Literal["", "missing", "muted", "hung"]

_QUIET_PERCENT = 10
_TIMEOUT_S = 3


def speaker_fault() -> Fault:
    """Returns what would keep a sound from being heard, or "" if nothing would or the system does not say."""
    try:
        return _ask_the_system()
    except subprocess.TimeoutExpired:
        return "hung"


def _ask_the_system() -> Fault:
    if sys.platform == "win32":
        return _windows()
    elif sys.platform == "darwin":  # noqa: RET505
        said = _output("osascript", "-e", "get volume settings")
        return _fault_of("output muted:true" in said, re.findall(r"output volume:(\d+)", said))
    else:
        return _linux()


def _linux() -> Fault:
    if sink := _output("pactl", "get-default-sink").strip():  # PulseAudio, or PipeWire
        if sink in ("auto_null", "@DEFAULT_SINK@"):  # what they offer when there is no sound card
            return "missing"
        mute = _output("pactl", "get-sink-mute", "@DEFAULT_SINK@")
        volume = _output("pactl", "get-sink-volume", "@DEFAULT_SINK@")
        return _fault_of("yes" in mute, re.findall(r"(\d+)%", volume))
    said = _output("amixer", "get", "Master")
    return _fault_of("[off]" in said and "[on]" not in said, re.findall(r"(\d+)%", said))


def _windows() -> Fault:
    try:
        import comtypes
        from pycaw.pycaw import AudioUtilities

        comtypes.CoInitialize()
        volume = AudioUtilities.GetSpeakers().EndpointVolume
        return _fault_of(bool(volume.GetMute()), [str(round(100 * volume.GetMasterVolumeLevelScalar()))])
    except Exception:  # COM raises errors of its own. Qt notices a missing speaker.
        return ""


def _fault_of(muted: bool, percents: list[str]) -> Fault:
    return "muted" if muted or max(map(int, percents), default=100) < _QUIET_PERCENT else ""


def _output(*command: str) -> str:
    """Returns what a command prints, or "" if it cannot be run."""
    try:
        done = subprocess.run(
            command,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            errors="replace",
            timeout=_TIMEOUT_S,
            env={**os.environ, "LC_ALL": "C"},
            check=False,
        )
    except OSError:
        return ""
    return done.stdout
