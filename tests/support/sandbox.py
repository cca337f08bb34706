"""Keeps tests and benchmarks, and their child processes, on loopback and off the real desktop."""

import atexit
import ctypes
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SHARED_DATA = ROOT.parent / "shared" / "data"
UNDER_WINE = sys.platform == "win32" and hasattr(ctypes.windll.ntdll, "wine_get_version")
NO_OUTSIDE_NAMES = (
    '--host-resolver-rules="MAP *.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost"'
)
LSL_LOOPBACK = """[ports]
IPv6 = disable
[multicast]
ResolveScope = machine
ListenAddress = 127.0.0.1
MachineAddresses = {127.0.0.1}
[lab]
KnownPeers = {127.0.0.1}
SessionID = tests-SESSION
[log]
level = -2
"""


def start_xvfb(size):
    """Returns the process and its DISPLAY."""
    reading, writing = os.pipe()
    command = [
        "Xvfb",
        "-displayfd",
        str(writing),
        "-screen",
        "0",
        f"{size}x24",
        "-dpi",
        "96",
        "-nolisten",
        "tcp",
        "-noreset",
    ]
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    # It must not outlive a test run that crashes.
    process = subprocess.Popen(["setpriv", "--pdeathsig", "TERM", *command], pass_fds=[writing], **quiet)
    os.close(writing)
    with os.fdopen(reading) as pipe:
        return process, f":{pipe.readline().strip()}"


def enter(size="1920x1080"):
    """Call before Qt or LSL is first used."""
    # On Windows, liblsl would not find its file below a user's name in another script.
    folder = Path(tempfile.mkdtemp(prefix="gazebrowser-tests-", dir=os.environ.get("PUBLIC")))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    # A session of its own keeps two runs on one computer from finding each other's streams.
    (folder / "lsl.cfg").write_text(LSL_LOOPBACK.replace("SESSION", str(os.getpid())))
    os.environ.update(
        GAZEBROWSER_HOME=str(folder / "home"),
        XDG_CONFIG_HOME=str(folder / "config"),
        XDG_DATA_HOME=str(folder / "data"),
        LSLAPICFG=str(folder / "lsl.cfg"),
        QTWEBENGINE_CHROMIUM_FLAGS=f"{NO_OUTSIDE_NAMES} --no-proxy-server --log-level=3",
        HF_ENDPOINT="nowhere://models",  # no connection can be made to it
        GAZEBROWSER_FACE_MIRROR="nowhere://models",
        GAZEBROWSER_NTFY="nowhere://ntfy",
        PYTHON_KEYRING_BACKEND="keyring.backends.null.Keyring",
        PYTHONPATH=str(ROOT),
        QT_LOGGING_RULES="qt.webenginecontext=false",
    )
    os.environ.pop("WAYLAND_DISPLAY", None)
    if sys.platform == "linux" and shutil.which("Xvfb"):
        process, display = start_xvfb(size)
        atexit.register(process.terminate)
        os.environ.update(DISPLAY=display, QT_QPA_PLATFORM="xcb")
