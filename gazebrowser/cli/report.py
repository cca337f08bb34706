"""`gazebrowser report FILE.xdf ...`: one page and tidy tables for a recording or a cohort."""

from __future__ import annotations

import glob
import shutil
import sys
from collections.abc import Sequence
from pathlib import Path

from gazebrowser.cli._arguments import Parser, printing_remarks
from gazebrowser.core.errors import InputError


@printing_remarks()
def main(arguments: Sequence[str]) -> int:
    parser = Parser(prog="gazebrowser report", description="Writes report.html and CSV tables.")
    parser.add_argument("files", nargs="+", metavar="FILE.xdf", help="recordings, or folders that hold them")
    parser.add_argument(
        "--out", type=Path, default=Path("report"), metavar="FOLDER", help="by default, report"
    )
    parser.add_argument("--mat", action="store_true", help="also export MATLAB files in MAMEM's structure")
    parser.add_argument("--bids", action="store_true", help="also export a BIDS data set, to FOLDER/bids")
    parser.add_argument(
        "--test",
        type=lambda text: [key.strip() for key in text.split(",") if key.strip()],
        default=[],
        metavar="MEASURES",
        help="test only these measures of conditions.csv, such as task_time_s,sus_total",
    )
    given = parser.parse_args(arguments)
    paths = list(dict.fromkeys(path.resolve() for name in given.files for path in _recordings(name)))
    from gazebrowser.report import build, matlab, page

    try:
        _check_folder(given.out, page.PAGE)
        if given.bids:
            from gazebrowser.report import bids

            bids.check_root(given.out / "bids")
        report = build.build_report(paths, _show, given.test)
        known = [measure.key for measure in report.comparison.values]
        if report.cases and (unknown := [key for key in given.test if key not in known]):
            raise InputError(
                f"There is no measure {unknown[0][:60]!r}. The recordings have {', '.join(known) or 'none'}."
            )
        if report.cases:
            written = page.write_report(report, given.out)
            if given.mat:
                matlab.export(report.origins, given.out, _show)
            if given.bids:
                bids.export(report.origins, given.out / "bids", _show)
            _show("")
            print(written)
    except OSError as error:
        # This is how Windows reports that the file is open in another program.
        if isinstance(error, PermissionError) and error.filename2:
            raise InputError(
                f"Cannot replace {error.filename2}. Close the program that has it open."
            ) from error
        raise InputError(
            f"Cannot write to {given.out}: {error.strerror or error}. Choose another --out."
        ) from error
    if report.faults:
        _show("")
        raise InputError(report.faults[0] + (" The report has all the rest." if report.cases else ""))
    return 0


def _recordings(name: str) -> list[Path]:
    path = Path(name).expanduser()
    if path.is_dir():
        found = sorted(
            one for one in path.rglob("*") if one.suffix.lower() in (".xdf", ".xdfz") and one.name[0] != "."
        )
    else:  # Windows leaves patterns to the program
        found = [path] if path.exists() else [Path(one) for one in sorted(glob.glob(name))]  # noqa: PTH207
    if not found:
        raise InputError(f"There is no recording at {name}. Check the name.")
    return found


def _check_folder(folder: Path, page: str) -> None:
    if (
        folder.exists()
        and not (folder / page).exists()
        and any(one.suffix == ".csv" for one in folder.iterdir())
    ):
        raise InputError(f"{folder} holds CSV files that a report might overwrite. Choose another --out.")


def _show(stage: str) -> None:
    """Shows progress: on a terminal as one line that changes, and elsewhere as one line for each file."""
    stage = "".join(letter if letter.isprintable() else " " for letter in stage)
    if sys.stderr.isatty():
        width = shutil.get_terminal_size().columns - 1
        print(f"\r{stage[:width]:{width}}\r", end="", file=sys.stderr, flush=True)
    elif stage.endswith(": reading") or stage.startswith("writing"):
        print(stage, flush=True)
