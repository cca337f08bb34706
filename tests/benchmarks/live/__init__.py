"""A simulation: a person with no hands does everyday tasks on real web software, in the real window."""

import argparse
import json
import multiprocessing
import os
import sys
import tempfile
from pathlib import Path

from tests import support
from tests.benchmarks.live import report, sites, subsets
from tests.benchmarks.live.install import USUAL_CACHE, Cache
from tests.benchmarks.live.isolation import keep_to_loopback
from tests.support.sandbox import ROOT, SHARED_DATA

_HUNG_S = 300  # for a task and the start of its servers


def parse_options():
    parser = argparse.ArgumentParser("run.py bench live", description=__doc__)
    add = parser.add_argument
    add("--only", nargs="+", action="extend", metavar="PATTERN", help="tasks whose name holds one of these")
    add("--skip", nargs="+", action="extend", default=[], metavar="PATTERN", help="leave such tasks out")
    add(
        "--subset",
        choices=subsets.SUBSETS,
        help="only these tasks; by P300, the errands unless others are named",
    )
    add(
        "--method",
        choices=("gaze", "switch", "p300", "hand"),
        default="gaze",
        help="a hand uses a bare web view, and so tests the tasks and not the browser",
    )
    add("--lag", type=int, default=0, metavar="MS", help="every page is busy this long after each input")
    add("--install", action="store_true", help="only install the software that the tasks need")
    add("--data", type=Path, default=SHARED_DATA, metavar="FOLDER", help="the measuring data")
    add("--json", action="store_true", help="print one object and nothing else")
    add(
        "--shots",
        type=Path,
        metavar="FOLDER",
        help="keep a screenshot and the targets of each task that falls short",
    )
    add("--product", type=Path, default=ROOT, metavar="FOLDER", help="another checkout to measure")
    add("--cache", type=Path, default=USUAL_CACHE, metavar="FOLDER")
    add(
        "--blocking",
        action=argparse.BooleanOptionalAction,
        default=True,
        help="with EasyList and EasyPrivacy",
    )
    add("--seed", type=int, default=0)
    add("--list", action="store_true", help="name the tasks")
    options = parser.parse_args()
    options.tasks = subsets.chosen_tasks(options)
    if not 0 <= options.lag <= 2000:
        parser.error("--lag takes 0 to 2000 milliseconds")
    if not options.tasks:
        parser.error("no task has such a name; --list names them")
    if not (options.product / "gazebrowser").is_dir():
        parser.error(f"{options.product} is no checkout of GazeBrowser")
    if options.method == "gaze" and not any(options.data.glob("gaze/targets/*.csv.gz")):
        parser.error(f"{options.data} has no gaze/targets; name the measuring data with --data")
    if options.method == "p300" and not any(options.data.glob("p300/*.npz")):
        parser.error(f"{options.data} has no p300; name the measuring data with --data")
    options.blocking &= options.method != "hand"
    return options


def work(options, names, folder, pipe):
    os.dup2(2, 1)
    keep_to_loopback()
    product = options.product.resolve()
    sys.dont_write_bytecode = True
    sys.path.insert(0, str(product))
    for name in [name for name in sys.modules if name.partition(".")[0] == "gazebrowser"]:
        del sys.modules[name]  # those of this checkout, which may not be the one to measure
    support.__path__.insert(0, str(product / "tests" / "support"))
    os.environ["PYTHONPATH"] = str(product)
    from tests.benchmarks.live.runner import Runner

    runner = Runner(options, Cache(options.cache), folder)
    try:
        for at, name in enumerate(names):
            runner.sites.keep_only(sites.needed_by(options.tasks[later] for later in names[at:]))
            pipe.send(runner.run(name, options.tasks[name]))
    finally:
        runner.sites.close()


def results_of(options, folder):
    """The window lives in a child process, so a crash or a hang costs one task and not the run."""
    names = list(options.tasks)
    context = multiprocessing.get_context("fork")
    while names:
        receiving, sending = context.Pipe(duplex=False)
        worker = context.Process(target=work, args=(options, names, folder, sending))
        worker.start()
        sending.close()
        try:
            while names and receiving.poll(_HUNG_S):
                result = receiving.recv()
                yield {"task": names.pop(0), **result}
        except EOFError:
            pass
        worker.join(15)
        worker.kill()
        if names:
            counts = dict.fromkeys(("selections", "fewest", "keys_never_shown", "real_s"), 0)
            reason = (
                "the window hung" if worker.exitcode is None else f"the process ended ({worker.exitcode})"
            )
            yield {
                "task": names.pop(0),
                "outcome": "impossible",
                "reason": reason,
                "damage": "",
                "key_ms": [],
                **counts,
            }


def start_with_blocking(cache, data, folder):
    from tests.benchmarks import starting
    from tests.benchmarks.live.blocking import Blocking

    figures = starting.against_a_bare_view(data, 5, Blocking(cache, folder), idle_s=0.1, settling_s=1.5)
    return {
        "start_ratio": round(figures["start_s"]["ratio"], 2),
        "memory_ratio": round(figures["memory_mb"]["ratio"], 2),
    }


def reaches_of(options):
    """The names of the reaches that apply, or None for all."""
    if options.lag:
        return ("damaged",)
    return ("damaged", "impossible") if options.method in ("p300", "hand") else None


def main():
    options = parse_options()
    if options.list:
        print(*options.tasks, sep="\n")
        return
    cache = Cache(options.cache)
    try:
        cache.pages(), cache.films(), cache.filters()
    except (RuntimeError, OSError) as error:
        print(
            f"Could not install the web software. It needs npm, and apt-get after an update. {error}",
            file=sys.stderr,
        )
        sys.exit(2)
    options.not_installed = sites.install(cache, sites.needed_by(options.tasks.values()))
    for name, fault in options.not_installed.items():
        print(f"Could not install {name}. {fault}", file=sys.stderr)
    if options.install:
        sys.exit(bool(options.not_installed))
    results = []
    lines = sys.stderr if options.json else sys.stdout
    with tempfile.TemporaryDirectory(prefix="gazebrowser-live-", ignore_cleanup_errors=True) as folder:
        Path(folder).chmod(0o711)  # the mail server gives up root
        for result in results_of(options, folder):
            results.append(result)
            print(report.task_line(result), file=lines, flush=True)
        is_whole = not (options.only or options.skip or options.subset or options.lag)
        times_start = is_whole and options.blocking and options.method in ("gaze", "switch")
        start = start_with_blocking(cache, options.data, folder) if times_start else {}
    figures = report.summary(results, start, reaches_of(options))
    print(*report.summary_lines(figures), sep="\n", file=lines)
    if options.json:
        about = {
            "method": options.method,
            "lag_ms": options.lag,
            "seed": options.seed,
            "software": cache.versions(),
        }
        print(json.dumps({**figures, **about, "results": results}))
    sys.exit(bool(figures["missed"]))
