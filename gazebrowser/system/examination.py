"""Listens to the chosen devices for a few seconds with no window, and writes that up for a support file."""

from __future__ import annotations

import platform
import time
from collections import deque
from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from gazebrowser import __version__
from gazebrowser.core import clock
from gazebrowser.core.catalogue import Catalogue
from gazebrowser.core.declarations import BIO, EEG, GAZE
from gazebrowser.core.jobs import InProcess
from gazebrowser.decoding.channel_names import SETTING, parse_names, with_names
from gazebrowser.devices.device import Device
from gazebrowser.devices.discovery import find_devices
from gazebrowser.devices.health import BioHealth, EegHealth, Finding, GazeHealth, Health
from gazebrowser.profile.settings import Settings
from gazebrowser.recording.lsl_network import lab_configuration, limit_reach
from gazebrowser.system import installation

# With no window there is no screen to ask, so a common one is assumed.
_SCREEN_PX = (1920.0, 1080.0)
_PX_PER_DEG = 40.0
_LEAST_S = 4.0
_MOST_S = 10.0
_LIBRARY_CHECK_S = 120.0
_SIGNS = {True: "ok", False: "PROBLEM", None: "note"}


def examine_devices(settings: Settings, folder: Path) -> dict[str, list[Finding]]:
    """Returns the findings on each chosen device, and on the devices found, by their headings."""
    limit_reach(settings.text("lsl.reach"))
    gaze, eeg, bio = (settings.text(f"devices.{kind}") for kind in ("gaze", "eeg", "bio"))
    open_source = settings.declared.open_source
    chosen: list[tuple[Health[Any], str, Device[Any] | None, deque[Any]]] = [
        (GazeHealth(_PX_PER_DEG), gaze, open_source(GAZE, gaze, lambda: _SCREEN_PX, folder), deque()),
        (EegHealth(), eeg, open_source(EEG, eeg, clock.now) if eeg != "simulated" else None, deque()),
        (BioHealth(), bio, open_source(BIO, bio), deque()),
    ]
    devices = [(device, waiting) for _, _, device, waiting in chosen if device]
    started_at = clock.now()
    for device, waiting in devices:
        device.start(waiting.extend)
    found = [Finding(True, f"{one.name} ({one.detail}): {one.spec}") for one in find_devices()]
    report = {"Devices found": found or [Finding(None, "No LSL stream or known serial port.")]}
    if configuration := lab_configuration():
        report["Devices found"].append(Finding(None, f"LSL follows {configuration}, not lsl.reach."))
    names = parse_names(settings.text(SETTING))
    while True:
        for health, spec, source, waiting in chosen:
            samples = [waiting.popleft() for _ in range(len(waiting))]
            given = names.get(source.source, {}) if source and isinstance(health, EegHealth) else {}
            health.take(with_names(samples, given))
            fault = f"{source.fault} {source.fault_for_experts}".strip() if source and source.fault else ""
            findings = health.findings(spec, fault, clock.now())
            if source and source.remark:
                findings.append(Finding(None, source.remark))
            if spec == "simulated":
                findings = [Finding(None, "It is simulated.")]
            report[f"{health.title} ({spec})"] = findings
        well = all(finding.good is not False for findings in report.values() for finding in findings)
        if not devices or clock.now() - started_at > (_LEAST_S if well else _MOST_S):
            break
        time.sleep(0.25)
    for device, _ in devices:
        device.stop()
    for device, _ in devices:
        device.join(2)
    return report


def report_lines(declared: Catalogue, devices: Mapping[str, Sequence[Finding]]) -> list[str]:
    """Returns the support file's report on this computer, its libraries and the given devices."""
    lines = [f"GazeBrowser {__version__}, Python {platform.python_version()}, {platform.platform()}"]
    # The check imports parts of Qt. On a thread, that could crash the window's event loop.
    libraries = InProcess(partial(installation.libraries, declared.libraries), _LIBRARY_CHECK_S)()
    for heading, findings in {"Libraries": libraries, **devices}.items():
        lines += [f"{heading}: {_SIGNS[finding.good]}: {finding.text}" for finding in findings]
    return [line.replace(str(Path.home()), "~") for line in lines]  # that folder bears a person's name
