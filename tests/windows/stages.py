"""The stages of the trial under Wine. Each works on its own copy of the source, and says whether it passed."""

import hashlib
import os
import re
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

from tests.support.sandbox import ROOT
from tests.windows.wine import CACHE, on_new_windows

# Each has a Windows of its own, as two windows on one screen would take each other's focus. They often wait.
SHARDS = 3
SHIPPED = ("gazebrowser/", "training_game/", "assets/", "extensions/", "packaging/", "LICENSE")
# In a worker, so that a test which hangs or crashes does not end the others.
PYTEST = "-v -n 1 --max-worker-restart=20 --tb=short --timeout=600 -o faulthandler_timeout=660 --color=no -p no:cacheprovider -p tests.windows.progress"
NOTHING_LEFT = 5  # pytest's status when it has no test to run
INSTALLER = CACHE / "setup.exe"


def source_files():
    """With changes that are not committed."""
    command = ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]
    names = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True).stdout.split("\0")
    return sorted(name for name in set(names) if (ROOT / name).is_file())


def copy_source(stage):
    folder = CACHE / stage
    shutil.rmtree(folder, ignore_errors=True)
    for name in source_files():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy2(ROOT / name, folder / name)
    return folder


def show(log, start=""):
    """From the last line that matches `start`."""
    text = log.read_text(encoding="utf-8", errors="replace")
    text = re.sub(r"ALSA lib .*\n", "", text)  # there is no sound card
    starts = [found.start() for found in re.finditer(start, text, re.MULTILINE)] if start else [0]
    print(text[starts[-1] if starts else -3000 :].rstrip(), flush=True)


def run_tests(files, source, log):
    """Returns the files in which a test failed.

    Under Wine, Chromium sometimes stops loading pages for good, and every later test would wait in vain.
    So the rest go on in a new process after each failure.
    """
    failed = []
    while True:
        left_out = [f"--deselect={test}" for test in failed]
        arguments = ("-m", "pytest", *PYTEST.split(), "--exitfirst", *left_out, *files)
        status = on_new_windows(*arguments, source=source, log=log, silence_s=700)
        show(log, "^=+ short test summary|^=+ (\\d+ passed|no tests ran) in")
        if status in (0, NOTHING_LEFT):
            return sorted({test.partition("::")[0] for test in failed})
        text = log.read_text("utf-8", "replace")
        # Without its parameters, which may not survive a command line. Its other cases wait for the second try.
        new = set(re.findall(r"^(?:FAILED|ERROR) (tests/\S+?\.py::\w+)", text, re.MULTILINE)) - set(failed)
        if not new:
            return files
        failed += sorted(new)
        shutil.copy(log, log.with_suffix(f".failed-{len(failed)}.log"))


def test(only):
    source = copy_source("tests")
    files = [name for name in only if name.startswith("tests")]
    files = files or [name for name in source_files() if re.fullmatch(r"tests/(.*/)?test_\w+\.py", name)]
    with ThreadPoolExecutor(SHARDS) as pool:
        shards = [
            pool.submit(run_tests, files[at::SHARDS], source, CACHE / f"tests-{at}.log")
            for at in range(min(SHARDS, len(files)))
        ]
    if failed := [name for shard in shards for name in shard.result()]:
        print("Those that failed get a second try, with the computer to themselves.", flush=True)
        return not run_tests(failed, source, CACHE / "tests-again.log")
    return True


def build(_):
    """Frozen under Wine, and wrapped by Debian's NSIS. It is kept until something that ships changes."""
    digest = hashlib.sha256()
    stamp = CACHE / "build.done"
    log = CACHE / "build.log"
    for name in source_files():
        if name.startswith(SHIPPED):
            digest.update(name.encode() + hashlib.sha256((ROOT / name).read_bytes()).digest())
    if INSTALLER.exists() and stamp.exists() and stamp.read_text() == digest.hexdigest():
        print(f"The installer is up to date: {INSTALLER.stat().st_size / 1e6:.0f} MB")
        return True
    INSTALLER.unlink(missing_ok=True)
    source = copy_source("build")
    if on_new_windows("packaging/build.py", "freeze", source=source, log=log, silence_s=3600):
        show(log, "^Traceback")
        return False
    wrap = [sys.executable, "packaging/build.py", "wrap", "win32"]
    if subprocess.run(
        wrap, cwd=source, env={**os.environ, "PYTHONPATH": str(source)}, check=False
    ).returncode:
        return False
    (ROOT / "dist").mkdir(exist_ok=True)
    shutil.copy(shutil.copy(made := next(source.glob("dist/*-setup.exe")), ROOT / "dist"), INSTALLER)
    made.unlink()
    stamp.write_text(digest.hexdigest())
    return True


def try_installer(only):
    if not INSTALLER.exists():
        print("There is no installer. Run the stage build first.")
        return False
    names = [name for name in only if not name.startswith("tests")]
    log = CACHE / "trial.log"
    arguments = ("-m", "tests.installed", r"Z:\cache\setup.exe", *names)
    status = on_new_windows(
        *arguments, source=copy_source("trial"), log=log, scaling_percent=150, silence_s=700
    )
    show(log)
    return status == 0
