"""Who sees our streams, with liblsl's default configuration. All of it runs in network namespaces of its own.

OTHER_PYLSL may list folders made by `pip install --no-deps --target FOLDER pylsl==VERSION`, to try those too.
"""

import json
import os
import shutil
import subprocess
import sys
from contextlib import ExitStack

import pytest

from tests.support.sandbox import ROOT

ALL = ["BrowserOutputStream", "GazeBrowserEEG", "GazeBrowserEvents", "GazeBrowserGaze"]
PEER = [sys.executable, str(ROOT / "tests/support/lsl_peer.py")]
RECORDERS = ["", *filter(None, os.environ.get("OTHER_PYLSL", "").split(os.pathsep))]


class Computer:
    def __init__(self, stack, home):
        self._stack = stack
        self.home = home
        self.environment = {**os.environ, "HOME": str(home), "LSLAPICFG": ""}
        self.pid = self._start(
            ["unshare", "--net", "sh", "-c", "ip link set lo up; echo ready; exec sleep 99"]
        ).pid

    def _start(self, command):
        process = subprocess.Popen(
            command, stdout=subprocess.PIPE, text=True, env=self.environment, cwd=self.home
        )
        self._stack.enter_context(process)
        self._stack.callback(process.kill)
        assert process.stdout.readline() == "ready\n"
        return process

    def _inside(self, *command):
        return ["nsenter", f"--target={self.pid}", "--net", *command]

    def run(self, script):
        subprocess.run(self._inside("sh", "-ec", script), check=True)

    def publish(self, reach):
        self._start(self._inside(*PEER, "publish", reach))

    def sees(self, expected, pylsl=""):
        environment = {**self.environment, "PYTHONPATH": pylsl}
        command = self._inside(*PEER, "find", str(len(expected)))
        output = subprocess.run(
            command, env=environment, cwd=self.home, capture_output=True, check=True
        ).stdout
        heard, version = json.loads(output)
        print(f"liblsl {version} hears {heard}")
        return heard == expected


@pytest.fixture
def computers(tmp_path):
    if (
        not all(map(shutil.which, ("unshare", "nsenter", "ip")))
        or subprocess.run(["unshare", "--net", "true"]).returncode
    ):
        pytest.skip("no network namespace can be made")
    with ExitStack() as stack:
        yield Computer(stack, tmp_path), Computer(stack, tmp_path)


def connect(ours, other):
    ours.run(f"ip link add lan type veth peer name lan netns {other.pid}")
    for number, one in enumerate((ours, other), 1):
        one.run(f"ip addr add 192.0.2.{number}/24 dev lan; ip link set lan up; ip route add default dev lan")


@pytest.mark.parametrize("pylsl", RECORDERS)
def test_this_computer_sees_all_streams_with_or_without_a_network_and_no_other_does(computers, pylsl):
    ours, other = computers
    ours.publish("computer")
    assert ours.sees(ALL, pylsl)
    connect(ours, other)
    assert ours.sees(ALL, pylsl) and other.sees([], pylsl)


@pytest.mark.parametrize("pylsl", RECORDERS)
def test_the_lab_sees_all_streams_when_asked_to(computers, pylsl):
    connect(*computers)
    computers[0].publish("lab")
    assert all(one.sees(ALL, pylsl) for one in computers)


def test_a_labs_own_configuration_is_followed(computers, tmp_path):
    (tmp_path / "lsl_api").mkdir()
    (tmp_path / "lsl_api" / "lsl_api.cfg").write_text("[lab]\nSessionID = room-7\nKnownPeers = {127.0.0.1}\n")
    computers[0].publish("computer")
    assert computers[0].sees(ALL)
