"""What an installed program must do. It is seen only through its command line, LSL and the screen."""

import time
import traceback

from tests.installed import camera_trials, command_trials, window_trials
from tests.installed.program import NotTried, output
from tests.support.server import Server

TRIALS = (*command_trials.TRIALS, *window_trials.TRIALS, *camera_trials.TRIALS)


def run_trials(trials, command, folder, only=()):
    """Goes on after a failure, and returns the names of those that failed."""
    server = Server()
    failed = []
    for trial in trials:
        if only and trial.__name__ not in only:
            continue
        deed = trial.__name__.replace("_", " ")
        began = time.monotonic()
        try:
            trial(command, server, folder)
        except NotTried as reason:
            print(f"Not tried: whether it {deed}. {reason}", flush=True)
        except Exception:
            print(f"FAILED: it {deed}.\n{traceback.format_exc()}", flush=True)
            failed.append(trial.__name__)
        else:
            print(f"It {deed} ({time.monotonic() - began:.0f} s).", flush=True)
    server.close()
    return failed


def try_all(command, folder, only=()):
    print(output(command, "--version").strip(), flush=True)
    return run_trials(TRIALS, command, folder, only)
