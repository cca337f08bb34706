"""`gazebrowser evaluate TASK FILE`: how well a method decodes a recording."""

from __future__ import annotations

import json
from collections.abc import Sequence
from pathlib import Path

from gazebrowser.cli._arguments import printing_remarks
from gazebrowser.cli._tasks import open_task, print_figures, task_parser
from gazebrowser.core.errors import InputError


@printing_remarks()
def main(arguments: Sequence[str]) -> int:
    parser = task_parser("evaluate", "Trains on the start of a recording, and tests on the rest.")
    parser.add_argument("--train", type=Path, metavar="FILE", help="train on this, and test on all of FILE")
    parser.add_argument(
        "--calibration",
        type=int,
        choices=range(1, 6),
        metavar="N",
        help="for p300: calibrate on the first 1 to 5 selections. The figures still start at the sixth",
    )
    parser.add_argument("--json", action="store_true", help="print one JSON object")
    given = parser.parse_args(arguments)
    task = open_task(given.task, given.method)
    method = given.method or task.METHODS[0]
    if given.calibration is None:
        figures = task.evaluate(given.file, given.train, method)
    elif given.task == "p300":
        from gazebrowser.cli._tasks import p300

        figures = p300.evaluate(given.file, given.train, method, given.calibration)
    else:
        raise InputError(f"--calibration is for p300 alone. Leave it out for {given.task}.")
    if given.json:
        print(json.dumps(figures))
    else:
        print_figures(figures)
    return 0
