"""Checks the libraries, voices and codecs that this computer has."""

from __future__ import annotations

import ctypes
import importlib
import importlib.util
import logging
import os
import sys
from collections.abc import Sequence
from datetime import date
from pathlib import Path

from gazebrowser.core import lsl
from gazebrowser.core.files import write_fault
from gazebrowser.core.jobs import start_job
from gazebrowser.core.resources import install_command
from gazebrowser.devices.device import DeviceError
from gazebrowser.devices.health import Finding
from gazebrowser.devices.voice_worker import system_engine
from gazebrowser.profile.settings import Settings

_WITH_SYSTEM_LIBRARIES = ("PyQt6",)
_CODECS = {
    "VP9": 'video/webm; codecs="vp9"',
    "Opus": 'audio/webm; codecs="opus"',
    "MP3": "audio/mpeg",
    "H.264": 'video/mp4; codecs="avc1.42E01E"',
    "AAC": 'audio/mp4; codecs="mp4a.40.2"',
}
_PATIENCE_S = 20


def libraries(needed: Sequence[str]) -> list[Finding]:
    """Checks that the needed libraries load, and says which optional ones are there."""
    faults = [fault for fault in (*map(_library_fault, needed), _window_system_fault()) if fault]
    found = [Finding(False, fault) for fault in faults] or [Finding(True, "All needed libraries are there.")]
    found += [Finding(None, part.notice) for part in lsl.parts_left_out()]
    if lsl.fault():
        found.append(
            Finding(None, f"For LSL, install liblsl, and name its file in PYLSL_LIB ({lsl.fault()}).")
        )
    from gazebrowser.devices.gaze.tobii import opened_sdk

    try:
        with opened_sdk():
            found.append(Finding(True, "Tobii's SDK is there."))
    except DeviceError as error:
        found.append(Finding(None, f"Only for a Tobii Pro: {error.for_experts}"))
    if importlib.util.find_spec("pyshimmer"):
        return [*found, Finding(True, "pyshimmer is there.")]
    return [
        *found,
        Finding(None, f"Only for a Shimmer, with the Python installation: {install_command('pyshimmer')}"),
    ]


def _library_fault(name: str) -> str:
    try:
        if importlib.util.find_spec(name) is None:
            raise ModuleNotFoundError
        if name.startswith(_WITH_SYSTEM_LIBRARIES):
            importlib.import_module(name)
    except ModuleNotFoundError:
        return f"{name} is missing. Install GazeBrowser again."
    except (ImportError, OSError, RuntimeError) as error:
        return f"{name} does not load ({error}). Install the system package that holds that file."
    return ""


def _window_system_fault() -> str:
    """Returns why Qt's X11 plugin does not load, or "" if it does or is not needed."""
    spec = importlib.util.find_spec("PyQt6") if sys.platform == "linux" else None
    for folder in (spec.submodule_search_locations or ()) if spec else ():
        for plugin in Path(folder).glob("Qt6/plugins/platforms/libqxcb.so"):
            try:
                ctypes.CDLL(str(plugin))
            except OSError as error:
                return f"Qt cannot open a window ({error}). Install the system package that holds that file."
    return ""


def settings_file(settings: Settings) -> list[Finding]:
    """Says whether the settings could be read."""
    return [Finding(not settings.fault, settings.fault or "They can be read.")]


def storage(folder: Path) -> list[Finding]:
    """Says whether anything can be saved in the folder."""
    if fault := write_fault(folder):
        mend = "Free some space, or set GAZEBROWSER_HOME to a folder that you may write to."
        return [Finding(False, f"Nothing can be saved in {folder}: {fault.strerror}. {mend}")]
    return [Finding(True, "Changes can be saved.")]


def voices(language: str) -> list[Finding]:
    """Says whether the system has a voice for the language."""
    try:
        found = start_job(lambda: system_engine().voices, "voices").result(_PATIENCE_S)
    except Exception:  # each system's speech engine fails or hangs in a way of its own
        found = []
    mend = "Install espeak-ng." if sys.platform == "linux" else "Add one in the system's speech settings."
    if not found:
        return [Finding(None, f"No voice was found, so nothing can be spoken. {mend}")]
    if not any(voice.language.partition("-")[0] == language for voice in found):
        return [Finding(None, f"{len(found)} voices, but none for the language {language}. {mend}")]
    return [Finding(True, f"There are {len(found)} voices, and at least one speaks the language {language}.")]


def security_fixes(today: date) -> list[Finding]:
    """Says how old the web engine's security fixes are."""
    from gazebrowser.web.engine_age import fixed_on, months_overdue

    if months := months_overdue(today):
        return [Finding(None, f"Its security fixes are {months} months old. Install a newer GazeBrowser.")]
    return [Finding(True, f"Its security fixes are from about {fixed_on():%B %Y}.")]


def codecs() -> list[Finding]:
    """Says which video and sound formats pages can play, by asking the real engine with no window."""
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    os.environ["QTWEBENGINE_CHROMIUM_FLAGS"] = (
        os.environ.get("QTWEBENGINE_CHROMIUM_FLAGS", "") + " --log-level=3"
    )
    from PyQt6 import sip
    from PyQt6.QtCore import QEventLoop, QTimer
    from PyQt6.QtWebEngineCore import QWebEnginePage

    from gazebrowser.web.engine import start_qt

    logging.getLogger("qt").disabled = True  # its remarks on the graphics card would hide the report
    start_qt(software=True)
    page = QWebEnginePage()
    loop = QEventLoop()
    answers = list[str]()
    script = f"{list(_CODECS.values())}.map(type => document.createElement('video').canPlayType(type))"

    def hear(result: list[str] | None) -> None:
        answers.extend(result or ())
        loop.quit()

    page.loadFinished.connect(lambda _: page.runJavaScript(script, 0, hear))
    page.setHtml("<p>")
    QTimer.singleShot(1000 * _PATIENCE_S, loop.quit)
    loop.exec()
    sip.delete(page)
    if not answers:
        return [Finding(False, "The web engine does not answer. Install GazeBrowser again.")]
    playable = [name for name, answer in zip(_CODECS, answers, strict=True) if answer]
    found = [Finding(True, f"Plays {', '.join(playable)}.")]
    if missing := [name for name in _CODECS if name not in playable]:
        advice = "Such video and sound open in the browser's own player."
        found.append(Finding(None, f"Pages cannot play {', '.join(missing)}. {advice}"))
    return found
