"""A simulation: every value of every setting, under every input method, on the real window."""

import tempfile
from pathlib import Path

from gazebrowser.core.input_methods import INPUT_METHODS
from tests.benchmarks._command import run
from tests.support.driver import Driver
from tests.support.lockout import Person, try_every_setting


def measure(options):
    figures = {}
    with tempfile.TemporaryDirectory() as folder:
        for method in options.method or INPUT_METHODS:

            def launch(*args, method=method, **given):
                return Driver(*args, profile=method, **given)

            person = Person(launch, method, Path(folder))
            try:
                figures[method] = {**try_every_setting(person, every_step=True), "locked_out_by": None}
            except AssertionError as error:
                figures[method] = {"locked_out_by": str(error)}
            person.driver.close()
    return figures


def main():
    run(measure, lambda add: add("--method", action="append", choices=INPUT_METHODS))
