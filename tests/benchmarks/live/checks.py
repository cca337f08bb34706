"""Judges what came of a task, whoever did it."""

import time

from tests.benchmarks.live.sight import until

_LAGS_OF_PATIENCE = 8  # what each wait for a result grows by on a page that lags


class TaskFailed(Exception):
    pass


class Checks:
    """A subclass sets `sight`, and adds to `warnings`."""

    def __init__(self, lag_s):
        self.lag_s = lag_s
        self.fault = ""  # set from outside, when the product raises or opens a native window
        self.damage = ""
        self.figures = {}  # what a task measures beside its outcome
        self.warnings = {"text": [], "value": []}  # the notices that said that something did not take

    def patience(self, seconds):
        return seconds + _LAGS_OF_PATIENCE * self.lag_s

    def wait(self, seconds):
        deadline = time.monotonic() + seconds
        until(lambda: time.monotonic() > deadline, seconds)

    def look_at(self, what):
        if (seen := self.sight.at_rest(what, self.patience(6))) is None:
            raise TaskFailed(f"{what} does not show")
        return seen

    def shows(self, what):
        seen = self.sight.see(what)
        return bool(seen and seen.shown and not seen.faint)

    def in_view(self, what):
        seen = self.sight.see(what)
        return bool(seen and seen.shown and seen.shown.area > 0.9 * seen.box.area)

    def holds(self, condition):
        """`condition` is a function, or an expression for the page."""
        return condition() if callable(condition) else self.sight.read(f"!!({condition})")

    def comes_true(self, condition, timeout_s):
        return until(lambda: self.holds(condition), self.patience(timeout_s))

    def check(self, condition, otherwise, timeout_s=4):
        if not self.comes_true(condition, timeout_s):
            raise TaskFailed(self.fault or otherwise)

    def check_text(self, actual, wanted):
        """Other text than `wanted` is damage, unless a warning came of the writing. None means "not there"."""
        self._compare("text", actual, wanted)

    def check_value(self, actual, wanted):
        """The same for a slider, a list or a date."""
        self._compare("value", actual, wanted)

    def check_field(self, field, wanted):
        self.check_text(lambda: (seen := self.sight.see(field)) and seen.value, wanted)

    def _compare(self, subject, actual, wanted):
        read = actual if callable(actual) else lambda: self.sight.read(actual)
        if self.comes_true(lambda: read() == wanted, 5):
            self.wait(3 * self.lag_s)  # a key that was sent twice would only now arrive
        found = read()
        if found == wanted:
            return
        if found is None:
            raise TaskFailed(self.fault or f"the {subject} did not arrive")
        difference = f"{subject} is {_difference(found, wanted)}"
        self.damage = "" if self.warnings[subject] else difference
        raise TaskFailed(difference)


def _difference(text, wanted):
    text = str(text)
    wanted = str(wanted)
    first = next((at for at, (a, b) in enumerate(zip(text, wanted, strict=False)) if a != b), None)
    start = max(0, (min(len(text), len(wanted)) if first is None else first) - 20)
    return f"{text[start : start + 60]!r}, not {wanted[start : start + 60]!r}"
