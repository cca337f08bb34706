"""A simulation: every value of every setting, under every input method, on the real window."""

import tempfile
from pathlib import Path

from gazebrowser.catalogue import CATALOGUE
from tests.benchmarks._command import run
from tests.support.driver import Driver
from tests.support.lockout import Person, try_every_setting


def measure(options):
    figures = {}
    with tempfile.TemporaryDirectory() as folder:
        for method in options.method or CATALOGUE.input_methods:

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
    run(measure, lambda add: add("--method", action="append", choices=CATALOGUE.input_methods))
