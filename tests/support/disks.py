"""Real small disks that are full or read-only."""

import shutil
import subprocess

import pytest

from tests.support.process import COMMAND

APART = ["unshare", "--map-root-user", "--mount"]
needs_mounts = pytest.mark.skipif(
    not shutil.which("unshare") or subprocess.run([*APART, "true"], capture_output=True).returncode != 0,
    reason="needs a mount namespace",
)
DISKS = {
    "full": "cat /dev/zero >$D/rest 2>/dev/null",
    "read-only": "mount -o remount,ro $D",
}


def on_disk(state, home, tmp_path):
    """The command, with a copy of `home` and its temporary files on a real small disk in that state."""
    disk = tmp_path / "disk"
    disk.mkdir(exist_ok=True)
    home.mkdir(exist_ok=True)
    script = (
        f"D=$1; mount -t tmpfs -o size=4m disk $D && cp -r $2 $D/home && {{ {DISKS[state]}; shift 2; "
        'GAZEBROWSER_HOME=$D/home HOME=$D TMPDIR=$D exec "$@"; }'
    )
    return [*APART, "sh", "-c", script, "sh", str(disk), str(home), *COMMAND]
