"""A simulation: a person with no hands does everyday tasks on real web software, in the real window."""

import argparse
import json
import multiprocessing
import os
import sys
import tempfile
from pathlib import Path

from tests import support
from tests.benchmarks.live import report
from tests.benchmarks.live.install import USUAL_CACHE, Cache
from tests.benchmarks.live.tasks import all_tasks
from tests.support.sandbox import ROOT, SHARED_DATA

_HUNG_S = 240


def parse_options():
    parser = argparse.ArgumentParser("run.py bench live", description=__doc__)
    add = parser.add_argument
    add("--only", nargs="+", action="extend", metavar="PATTERN", help="tasks whose name holds one of these")
    add("--method", choices=("gaze", "switch"), default="gaze")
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
    options.tasks = {n: t for n, t in all_tasks().items() if any(part in n for part in options.only or [""])}
    if not options.tasks:
        parser.error("no task has such a name; --list names them")
    if not (options.product / "gazebrowser").is_dir():
        parser.error(f"{options.product} is no checkout of GazeBrowser")
    if options.method == "gaze" and not any(options.data.glob("gaze/targets/*.csv.gz")):
        parser.error(f"{options.data} has no gaze/targets; name the measuring data with --data")
    return options


def work(options, names, folder, pipe):
    os.dup2(2, 1)
    product = options.product.resolve()
    sys.dont_write_bytecode = True
    sys.path.insert(0, str(product))
    support.__path__.insert(0, str(product / "tests" / "support"))
    os.environ["PYTHONPATH"] = str(product)
    from tests.benchmarks.live.runner import Runner

    runner = Runner(options, Cache(options.cache), folder)
    try:
        for name in names:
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


def main():
    options = parse_options()
    if options.list:
        print(*options.tasks, sep="\n")
        return
    cache = Cache(options.cache)
    try:
        cache.pages(), cache.python(), cache.films(), cache.filters()
    except (RuntimeError, OSError) as error:
        print(
            f"Could not install the web software. It needs npm, and apt-get after an update. {error}",
            file=sys.stderr,
        )
        sys.exit(2)
    results = []
    lines = sys.stderr if options.json else sys.stdout
    with tempfile.TemporaryDirectory(prefix="gazebrowser-live-", ignore_cleanup_errors=True) as folder:
        Path(folder).chmod(0o711)  # the mail server gives up root
        for result in results_of(options, folder):
            results.append(result)
            print(report.task_line(result), file=lines, flush=True)
        start = (
            start_with_blocking(cache, options.data, folder) if options.blocking and not options.only else {}
        )
    figures = report.summary(results, start)
    print(*report.summary_lines(figures), sep="\n", file=lines)
    if options.json:
        about = {"method": options.method, "seed": options.seed, "software": cache.versions()}
        print(json.dumps({**figures, **about, "results": results}))
    sys.exit(bool(figures["missed"]))
