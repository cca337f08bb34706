"""Installs the Windows program over the first release's data, tries it, upgrades it and removes it."""

import os
import shutil
import subprocess
import sys
import winreg
from contextlib import contextmanager
from unittest import mock

import pefile
import platformdirs
import psutil
import pywintypes
import win32cred

from tests.installed.program import NotTried, first_page, output, press
from tests.installed.trials import run_trials, try_all
from tests.installed.window_trials import BY_GAZE
from tests.support.process import Listener, Running, look_at, until
from tests.support.released import FIRST_RELEASE
from tests.support.sandbox import UNDER_WINE
from tests.support.senders import Eyes

DATA = platformdirs.user_data_path("GazeBrowser", False)
FOLDER = DATA.parent / "Programs" / "GazeBrowser"
PROGRAM = FOLDER / "gazebrowser.exe"
SHORTCUT = platformdirs.user_desktop_path() / "GazeBrowser.lnk"
UNINSTALL_KEY = r"Software\Microsoft\Windows\CurrentVersion\Uninstall\GazeBrowser"
AMD64 = 0x8664


def without(*names):
    return mock.patch.dict(os.environ, {k: v for k, v in os.environ.items() if k not in names}, clear=True)


def is_registered():
    try:
        winreg.OpenKey(winreg.HKEY_CURRENT_USER, UNINSTALL_KEY).Close()
    except FileNotFoundError:
        return False
    return True


def machine_of(program):
    return pefile.PE(data=program.read_bytes(), fast_load=True).FILE_HEADER.Machine


def installed_processes():
    found = psutil.process_iter(["name"])
    return [process for process in found if process.info["name"] == PROGRAM.name]


def carries_the_libraries_that_windows_lacks(command, server, folder):
    """Wine has its own copies of Visual C++'s, which would hide that one is missing."""
    files = [file for file in FOLDER.rglob("*") if file.suffix.lower() in (".dll", ".pyd", ".exe")]
    needed = set()
    for file in files:
        headers = pefile.PE(data=file.read_bytes(), fast_load=True)
        headers.parse_data_directories([1], import_dllnames_only=True)
        needed |= {entry.dll.decode().lower() for entry in getattr(headers, "DIRECTORY_ENTRY_IMPORT", ())}
    missing = needed - {file.name.lower() for file in files}
    assert not [name for name in missing if name.startswith(("msvcp1", "vcruntime", "vcomp", "concrt"))], (
        missing
    )
    assert not [name for name in ("icuuc.dll", "mscms.dll", "ucrtbase.dll") if name in needed - missing]
    assert machine_of(PROGRAM) == AMD64


def starts_with_this_graphics_driver(command, server, folder):
    """Chromium dies in Wine's. After two such starts, the later trials get software drawing at once."""

    def arrived():
        """Looks anew each time, since the link has another id after a restart."""
        if link := app.find(label="Onward"):
            look_at(app.find(stands_for=link["id"]) or link, eyes.look)
        return app.find(label="Arrived")

    for _ in range(2):
        with Eyes() as eyes, Running(first_page(server), *BY_GAZE, command=command) as app:
            app.listen(again=True)
            until(arrived, 180)
            app.follow("Words", eyes.look)
            press(app, eyes, *(f"key:{letter}" for letter in "qwertyuiopas"))


def takes_gaze_on_a_screen_at_150_percent(command, server, folder):
    if not UNDER_WINE:
        raise NotTried("The scaling of this screen is not known.")
    page = server.page(
        "<a href=/x id=a style='position:absolute;right:20%;top:70%'></a><script>a.textContent = screen.width</script>"
    )
    with Eyes() as eyes, Running(page, *BY_GAZE, command=command) as app:
        app.listen()
        until(lambda: (link := app.find(label="1280")) and link["rect"][0] > 1280)  # of 1920 real pixels
        app.follow("1280", eyes.look)
        until(lambda: "/x" in dict(server.requests))


def keeps_a_password_in_the_credential_manager(command, server, folder):
    def ours():
        try:
            return {one["TargetName"]: one for one in win32cred.CredEnumerate("GazeBrowser*")}
        except pywintypes.error:  # there is none
            return {}

    form = "<input type=email value=ann@example.org><input type=password name=a><input type=password name=b>"
    page = server.page(f"<form method=post action=/joined>{form}<button>Create account</button></form>")
    before = ours()
    with without("PYTHON_KEYRING_BACKEND"), Eyes() as eyes, Running(page, *BY_GAZE, command=command) as app:
        app.listen()
        press(app, eyes, "strong_password")
        (name,) = until(lambda: set(ours()) - set(before))
        entry = ours()[name]
    win32cred.CredDelete(name, win32cred.CRED_TYPE_GENERIC)
    assert len(entry["CredentialBlob"].decode("utf-16")) == 18
    assert entry["Persist"] == win32cred.CRED_PERSIST_LOCAL_MACHINE


@contextmanager
def opened_as_by_a_double_click():
    """With no standard streams, and with the person's real data."""
    with without("GAZEBROWSER_HOME"):
        os.startfile(PROGRAM, arguments=" ".join([*BY_GAZE, "--lsl", "--set", "screen.drawing=software"]))
    try:
        (app := Listener()).listen(again=True)
        yield app
    finally:
        processes = installed_processes()
        min(processes, key=psutil.Process.create_time).kill()  # the supervisor
        assert not psutil.wait_procs(processes, 30)[1]


def try_installer(installer, folder, only):
    def is_upgraded_over_the_released_data(command, server, folder):
        (stale := FOLDER / "_internal" / "of_the_older_version.dll").touch()
        with opened_as_by_a_double_click() as app:
            until(app.find)
            assert subprocess.call([installer, "/S"]) != 0 and stale.exists(), "it replaced an open program"
        assert subprocess.call([installer, "/S"]) == 0 and not stale.exists()
        with Eyes() as eyes, opened_as_by_a_double_click() as app:
            press(app, eyes, "talk")
            until(lambda: app.find(label="Pets"))  # a board of the release's profile
        with without("GAZEBROWSER_HOME"):
            output([FOLDER / "gazebrowser-cli.exe"], "bookmarks", "export", folder / "out.html")
        assert "garden.example" in (folder / "out.html").read_text(encoding="utf-8")

    def is_removed_and_leaves_the_data(command, server, folder):
        assert subprocess.call([FOLDER / "uninstall.exe", "/S"]) == 0  # it goes on in a copy of itself
        until(lambda: not FOLDER.exists() and not is_registered(), 120)
        assert not SHORTCUT.exists() and (DATA / "profiles" / "Ada" / "profile.sqlite").exists()

    if DATA.exists() or FOLDER.exists():
        sys.exit(
            "This account has GazeBrowser or its data. Try the installer in an account that has neither."
        )
    shutil.unpack_archive(FIRST_RELEASE / "home.zip", DATA)
    assert subprocess.call([installer, "/S"]) == 0 and SHORTCUT.exists() and is_registered()
    assert machine_of(installer) == AMD64 or not UNDER_WINE  # only Debian's NSIS has a 64-bit stub
    print(f"It installs to {FOLDER}.", flush=True)
    # The program must not find this Python's libraries.
    os.environ["PATH"] = os.path.expandvars(r"%SystemRoot%\system32;%SystemRoot%")
    first = (carries_the_libraries_that_windows_lacks, starts_with_this_graphics_driver)
    last = (
        takes_gaze_on_a_screen_at_150_percent, keeps_a_password_in_the_credential_manager,
        is_upgraded_over_the_released_data, is_removed_and_leaves_the_data,
    )  # fmt: skip
    command = [str(PROGRAM)]
    return [
        *run_trials(first, command, folder, only),
        *try_all(command, folder, only),
        *run_trials(last, command, folder, only),
    ]
