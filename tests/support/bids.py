"""Checks of a BIDS export by other programs."""

import json
import os
import shutil
import subprocess

import mne
import numpy as np

from tests.support.laboratory import example
from tests.support.study import read_table


def validator_errors(root):
    """Returns the validator's errors, or None unless `pip install bids-validator-deno` has been run."""
    if not (validator := shutil.which("bids-validator-deno")):
        return None
    alone = ["unshare", "--net"] if subprocess.run(["unshare", "--net", "true"]).returncode == 0 else []
    printed = subprocess.run(
        [*alone, validator, "--format", "json", root], capture_output=True, text=True
    ).stdout
    return [issue for issue in json.loads(printed)["issues"]["issues"] if issue["severity"] == "error"]


def gap_to_mne_uv(report):
    """Runs the manual's lines of MNE on the export, and returns how far the report's grand average lies from theirs."""
    names = {}
    code = example("experimenters.md", "grand_average").replace(
        '"report/bids"', repr(os.fspath(report / "bids"))
    )
    with mne.use_log_level("error"):
        exec(code, names)
    theirs = names["grand"]
    rows = [row for row in read_table(report, "grand_averages") if row["condition"] == "All"]
    times_ms, ours = (np.array([float(row[key]) for row in rows]) for key in ("time_ms", "target_uv"))
    return float(
        np.abs(np.interp(times_ms, 1000 * theirs.times, 1e6 * theirs.get_data("Pz")[0]) - ours).max()
    )
