"""A pytest plug-in for the long run under Wine. It says at once why a test failed, and lets a run be resumed.

A pass is noted with a digest of the program, the tests' support and the test's own file. It counts until they change.
"""

import hashlib
import os
import sys
import time
from functools import cache
from pathlib import Path

from tests.support.sandbox import ROOT

PASSED = Path(r"Z:\cache\passed")
COMMON = (
    "gazebrowser",
    "training_game",
    "assets",
    "extensions",
    "tests/support",
    "tests/pages",
    "tests/benchmarks",
)
IN_WORKER = "PYTEST_XDIST_WORKER" in os.environ
# A worker that replaces a crashed one must list the same tests, so passes of this run do not count yet.
BEGAN = float(os.environ.setdefault("GAZEBROWSER_TESTS_BEGAN", str(time.time())))
_worked = {}


@cache
def digest_of(*places):
    digest = hashlib.sha256()
    for place in places:
        for file in sorted((ROOT / place).rglob("*")) if (ROOT / place).is_dir() else [ROOT / place]:
            if file.is_file() and file.suffix != ".pyc":
                digest.update(file.read_bytes())
    return digest.hexdigest()


def note_of(test):
    common = digest_of(*COMMON, "tests/conftest.py", "packaging/pins-dev.txt")
    return (
        PASSED
        / hashlib.sha256(ascii((common, digest_of(test.partition("::")[0]), test)).encode()).hexdigest()
    )


def passed_before(test):
    return note_of(test).exists() and note_of(test).stat().st_mtime < BEGAN


def pytest_collection_modifyitems(config, items):
    waiting = [item for item in items if not passed_before(item.nodeid)]
    config.workeroutput["passed_before"] = len(items) - len(waiting)
    items[:] = waiting


def pytest_testnodedown(node):
    node.config.passed_before = getattr(node, "workeroutput", {}).get("passed_before", 0)


def pytest_unconfigure(config):
    if count := getattr(config, "passed_before", 0):
        print(f"{count} more tests had passed before with this source.")


def pytest_runtest_logreport(report):
    if IN_WORKER:
        return
    _worked[report.nodeid] = _worked.get(report.nodeid, True) and report.passed
    if report.when == "teardown" and _worked[report.nodeid]:
        PASSED.mkdir(exist_ok=True)
        note_of(report.nodeid).touch()
    if report.failed:
        sys.stdout.buffer.write(
            f"\nWHY {report.nodeid}\n{report.longreprtext[-2500:]}\n".encode(errors="replace")
        )
        sys.stdout.flush()
