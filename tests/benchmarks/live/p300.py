"""Choosing by P300: the window's own selector flashes, and hears scores that a real speller's EEG gave."""

from functools import cached_property

from gazebrowser.decoding.p300.training import train
from gazebrowser.features.p300.rules.matrix import UNDO
from gazebrowser.features.p300.rules.selector import WIDEN
from tests.benchmarks._gaze_data import AT_43_PX_A_DEGREE
from tests.benchmarks._p300_data import DrawnScores, spellers
from tests.benchmarks.live.inputs import Method
from tests.support.driver import spin

_GIVES_UP_S = 300  # of simulated time, for one selection
_FLASHES_A_BREATH = 25  # between turns of the event loop


class Speller:
    """One recorded person, calibrated on the first selections. The later ones give the scores."""

    def __init__(self, name, calibration, test):
        self.name = name
        self.test = test
        self._calibration = calibration

    @cached_property
    def model(self):
        return train(self._calibration, "adaptive")

    def calibrate(self, app):
        """No amplifier is connected, so the input method is told to use this model without one."""
        app.input._model_to_use = lambda: self.model
        app.input._greeted = True


class Spellers:
    def __init__(self, data):
        self._all = [Speller(name, *parts) for name, parts in spellers(data).items()]

    def draw(self, random):
        return self._all[random.integers(len(self._all))]


class P300(Method):
    settings = {**AT_43_PX_A_DEGREE, "input.method": "p300", "p300.notice_accepted": True}  # noqa: RUF012
    tries = 8

    def __init__(self, driver, speller, random):
        self.driver = driver
        self._speller = speller
        self._scores = DrawnScores(speller.model, speller.test, random)
        self._started_at = driver.now
        driver.wait(lambda: driver.app.input.selector)
        driver.app.input.selector._random = random

    def about(self):
        return {"speller": self._speller.name, "simulated_s": round(self.driver.now - self._started_at)}

    def is_undo(self, selection):
        return selection.target.id == UNDO

    def attempt(self, target, tries=0):
        """Attends to the target's cell, to the region that holds it, or to the way out of a wrong region."""
        driver = self.driver
        method = driver.app.input
        selector = method.selector
        deadline = driver.now + _GIVES_UP_S
        self._scores.due = []
        flashes = 0
        while driver.now < deadline and driver.app.scene.find(target.id):
            if flash := selector.next_flash(driver.now):
                cell = _cell_for(selector.matrix, target.id)
                self._scores.show(flash, driver.now, cell is not None and flash.lit[cell])
            driver.now += selector.pace.period_s
            count = len(driver.selections)
            trial = selector.trial
            selection = next(self._scores.selections(selector, driver.now), None)
            if selection or (trial and selector.trial is None):
                method._act(selection)
                # A region, Undo and a target that has just gone are not among the window's selections.
                self.own_selections += len(driver.selections) == count and bool(selection or selector.last)
            if selection:
                return selection
            flashes += 1
            if flashes % _FLASHES_A_BREATH == 0:
                spin(0)
        return None


def _cell_for(matrix, wanted):
    found = (at for at, cell in enumerate(matrix.cells) if cell and wanted in (cell.target.id, *cell.members))
    return next(found, matrix.index_of(WIDEN))
