"""Runs a Windows program under Wine, with no network but loopback. All that it starts ends with it."""

import os
import shutil
import subprocess
import time
from contextlib import suppress
from pathlib import Path

import platformdirs

from tests.support.sandbox import SHARED_DATA

CACHE = Path(os.environ.get("GAZEBROWSER_WINE") or platformdirs.user_cache_path("gazebrowser-wine")).resolve()
DEBIAN = CACHE / "debian"
PYTHON = CACHE / "python"
PREFIX = CACHE / "prefix"
MODELS = Path(os.environ.get("GAZEBROWSER_MODELS") or CACHE / "models").resolve()
PYTHON_EXE = r"Z:\cache\python\python.exe"

# The X server runs outside the changed root, and is reached through the private network's abstract socket.
ENTER = """root=$1 cache=$2 source=$3 models=$4 data=$5; shift 5
ip link set lo up
mkdir -p "$root/cache" "$root/source" "$root/models" "$root/shared"
mount --rbind /dev "$root/dev"; mount --rbind /sys "$root/sys"; mount -t proc proc "$root/proc"
mount --bind "$cache" "$root/cache"; mount --bind "$source" "$root/source"; mount -t tmpfs tmpfs "$root/tmp"
mount -t tmpfs tmpfs "$root/shared"
mount --bind -o ro "$models" "$root/models"
if [ -d "$data" ]; then mkdir "$root/shared/data"; mount --bind -o ro "$data" "$root/shared/data"; fi
echo "127.0.0.1 localhost $(uname -n)" >"$root/tmp/hosts"; touch "$root/etc/hosts"; mount --bind "$root/tmp/hosts" "$root/etc/hosts"
cd "$root"; mount -t tmpfs tmpfs /tmp
mkfifo /tmp/ready
Xvfb -displayfd 3 -screen 0 1920x1080x24 -dpi 96 -nolisten tcp -noreset 3>/tmp/ready 2>/dev/null &
export DISPLAY=":$(head -n 1 /tmp/ready)"
chroot . sh -c 'cd /source; wine "$@"; status=$?; wineserver --kill; wineserver --wait; exit $status' sh "$@"
"""
ENVIRONMENT = {
    "PATH": "/usr/sbin:/usr/bin:/sbin:/bin",
    "HOME": "/root",
    "USER": "Ελένη דנה",  # so that every path has a space, and letters that the system's code page lacks
    "LANG": "C.UTF-8",
    "WINEDEBUG": os.environ.get("WINEDEBUG", "-all"),
    "WINEDLLOVERRIDES": "mscoree,mshtml,winedbg.exe,winemenubuilder.exe=;ucrtbase,mscms=n,b",
    "WINEPATH": r"Z:\cache\python;Z:\cache\python\Library\bin",
    "PYTHONPATH": r"Z:\source",
    "PYTHONUNBUFFERED": "1",
    "GAZEBROWSER_MODELS": r"Z:\models",
    "GAZEBROWSER_TEST_FILMS": r"Z:\cache\films",
}


def in_wine(*command, prefix, source, log, silence_s=300):
    """The exit status. The output goes to a file, since Wine's pipes are not those of Windows."""
    apart = ("unshare", "--net", "--mount", "--pid", "--fork", "--kill-child", "--mount-proc")
    environment = {**ENVIRONMENT, "WINEPREFIX": f"/cache/{prefix.relative_to(CACHE)}"}
    with log.open("wb") as output:
        process = subprocess.Popen(
            ["setpriv", "--pdeathsig", "KILL", *apart, "sh", "-ec", ENTER, "sh", DEBIAN, CACHE, source, MODELS, SHARED_DATA, *command],
            env=environment, stdin=subprocess.DEVNULL, stdout=output, stderr=output,
        )  # fmt: skip
    # A program whose main thread dies can linger for ever there.
    while time.time() - log.stat().st_mtime < silence_s:
        with suppress(subprocess.TimeoutExpired):
            return process.wait(5)
    print(f"Nothing was written to {log} for {silence_s} s, so Wine is stopped.", flush=True)
    process.kill()
    return process.wait()


def on_new_windows(*arguments, log, scaling_percent=100, **options):
    """Runs Python where nothing was ever installed or stored."""
    prefix = log.with_suffix(".prefix")
    shutil.rmtree(prefix, ignore_errors=True)
    shutil.copytree(PREFIX, prefix, symlinks=True)
    with (prefix / "user.reg").open("a") as registry:
        registry.write(f'\n[Control Panel\\\\Desktop]\n"LogPixels"=dword:{96 * scaling_percent // 100:08x}\n')
    try:
        return in_wine(PYTHON_EXE, *arguments, prefix=prefix, log=log, **options)
    finally:
        shutil.rmtree(prefix, ignore_errors=True)
