"""The first command on a computer that lacks something, and the browser without its optional parts."""

import json
import os
import subprocess
import sys

import pytest

from gazebrowser.core import parts
from tests.installed.wheels import NoBuildError, install_what_fits, name_of
from tests.support.sandbox import ROOT

PINS = (ROOT / "packaging" / "pins.txt").read_text().splitlines()
WITHOUT_PARTS = """
import json, sys
sys.modules.update(dict.fromkeys({absent!r}))
from tests.support.driver import Driver
from gazebrowser.catalogue import CATALOGUE
from gazebrowser.system.installation import libraries

settings = {{"blocking.on": True, "devices.gaze": "lsl", "devices.eeg": "brainflow:cyton", "switch.first": "face:brows"}}
driver = Driver(settings=settings)
driver.open(sys.argv[1])
driver.app.gaze.feed.watch()
said = [notice.text for notice in driver.shell.notices.lasting.values()]
for address in ("signals", "camera", "talk", "settings"):
    driver.shell.visit(f"gazebrowser://{{address}}")
    driver.app.refresh()
driver.shell.home()
driver.select("address", "key:a")
print(json.dumps([driver.tab.title, said, libraries(CATALOGUE.libraries)]))
driver.close()
"""


def index_without(*names):
    """Stands for pip on a computer for which these have no build. Only a loosened pin finds an older one."""

    def install(requirements):
        installed[:] = requirements
        return next((name_of(one) for one in requirements if name_of(one) in names and "==" in one), "")

    installed = []
    return install, installed


def test_a_part_with_no_build_is_left_out_and_an_older_build_is_taken():
    install, installed = index_without("adblock", "piper-tts", "cryptography")
    assert install_what_fits(PINS, install) == [parts.BLOCKING, parts.VOICES]
    assert "cryptography>=43" in installed and not any(one.startswith("adblock") for one in installed)


def test_a_needed_package_with_no_build_is_named():
    with pytest.raises(NoBuildError, match="pyqt6"):
        install_what_fits(PINS, index_without("pyqt6")[0])


def test_the_pins_hold_every_optional_package_and_no_marker_that_crashes_pip():
    assert {name for part in parts.PARTS for name in part.packages} <= set(map(name_of, PINS))
    assert not any("platform_release" in pin for pin in PINS)


@pytest.mark.parametrize(
    ("output", "words"),
    [
        (
            "Retrying after connection broken by 'NewConnectionError'\nNo matching distribution found for pip",
            "reached",
        ),
        ("Retrying after connection broken by 'SSLError(CERTIFICATE_VERIFY_FAILED)'", "certificate"),
        ("OSError: [Errno 28] No space left on device", "disk is full"),
    ],
)
def test_a_failure_names_its_true_cause(output, words):
    from set_up import cause_in

    assert words in cause_in(output) and not cause_in("InvalidVersion: '6.8.0-51-generic'")


def test_the_browser_opens_with_every_optional_part_missing(server, tmp_path):
    absent = sorted({module for part in parts.PARTS for module in part.modules})
    command = [sys.executable, "-c", WITHOUT_PARTS.format(absent=absent), server.page("<title>Open</title>")]
    environment = {**os.environ, "GAZEBROWSER_TOBII_PYTHON": str(tmp_path / "none")}
    done = subprocess.run(command, capture_output=True, text=True, env=environment, timeout=100, check=False)
    assert done.returncode == 0 and "Traceback" not in done.stderr, done.stderr[-2000:]
    title, said, findings = json.loads(done.stdout.splitlines()[-1])
    assert title == "Open" and any(parts.LSL.notice in text for text in said)
    assert all([None, part.notice] in findings for part in parts.PARTS)
    assert all(good is not False for good, _ in findings)
