"""A simulated P300 user at the real window. Time is passed in, so a selection takes little real time.

user = P300User(launch(settings=SIMULATED))
user.calibrate()  # or user.skip_calibration()
user.choose("search", "key:a")
user.electrodes.spoil("noisy", "Pz")  # see tests/support/electrodes.py
"""

from functools import cache

from PyQt6.QtCore import QCoreApplication, QPoint
from PyQt6.QtGui import QCursor

from gazebrowser.decoding.p300.examples import examples_of
from gazebrowser.decoding.p300.learning import Memory
from gazebrowser.decoding.p300.model import METHODS
from gazebrowser.decoding.p300.training import train
from gazebrowser.devices.eeg.simulated import SyntheticBrain
from gazebrowser.features.p300.models import P300Models
from gazebrowser.features.p300.presenter import FlashPresenter
from gazebrowser.features.p300.rules.spelling import CopySpelling
from gazebrowser.features.p300.rules.trial import Pace
from tests.support.senders import CalmingBrain

SIMULATED = {"input.method": "p300", "devices.eeg": "simulated", "p300.calibration_repetitions": 3}
STRENGTH = 2.0  # twice the response that a newcomer gets, which keeps tests short and steady


def attend(show, brain, now, wanted, until, seconds=600):
    """Plays a selector or a copy-spelling with no window. Returns the time, and the last selection."""
    end = now + seconds
    selection = None
    while now < end and selection is None and not until():
        if flash := show.next_flash(now):
            show.shown(flash, now)
            if wanted() is not None and flash.lit[wanted()]:
                brain.respond(now)
        now += show.pace.period_s
        selection = show.feed(brain.until(now))
    return now, selection


@cache
def synthetic_responses(strength=STRENGTH, repetitions=6):
    spelling = CopySpelling("BRAIN", Pace(), repetitions, seed=1)
    attend(spelling, SyntheticBrain(0, strength, seed=1), 0, lambda: spelling.wanted, lambda: spelling.done)
    return spelling.responses()


@cache
def synthetic_model(method="adaptive"):
    return train(synthetic_responses(), method)


def synthetic_memory():
    return Memory(synthetic_model(), examples_of(synthetic_model(), synthetic_responses()))


class P300User:
    """Attends by resting the pointer on a cell, to which the app's simulated EEG responds."""

    def __init__(self, driver, strength=STRENGTH):
        self.driver = driver
        self.app = driver.app
        self.presenter = self.app.part(FlashPresenter)
        self.eeg = self.app.eeg
        # Only `step` may flash. The presenter's timer runs on real time, so after any real delay it would show
        # a further flash while the passed-in time stands still, and two flashes would share one response.
        self.presenter._flash_timer.blockSignals(True)
        self.eeg.device.brain = CalmingBrain(self.app.clock(), strength, seed=0)
        self.electrodes = self.eeg.device.brain.electrodes
        self.gaze = None  # a point of the window, or "cell" to follow the attention
        self.rest(1)

    def step(self, cell=None):
        """Lets time pass up to the next flash, attending to the cell with this index."""
        driver = self.driver
        presenter = self.presenter
        place = presenter.place_of(cell).centre if cell is not None and presenter.picture else (0, 0)
        QCursor.setPos(self.app.window.mapToGlobal(QPoint(*map(round, place))))
        then = max(presenter.due, driver.now + 0.02) if presenter.source else driver.now + 0.1
        if self.gaze is not None:
            on_matrix = presenter.place_of(cell or 0).centre if presenter.picture else None
            driver.look(on_matrix if self.gaze == "cell" else self.gaze, then - driver.now - 0.01)
        driver.now = then
        presenter.tick()
        self.eeg.device.catch_up()
        QCoreApplication.processEvents()

    def rest(self, seconds, until=lambda: False, cell=lambda: None):
        """True if `until` came true."""
        end = self.driver.now + seconds
        while self.driver.now < end and not until():
            self.step(cell())
        return bool(until())

    def wait(self, condition):
        """For something that takes real time, while the EEG flows."""
        return self.driver.wait(lambda: self.step() or condition(), 90)  # training yields to all else

    def wait_screen(self, name):
        self.wait(lambda: self.driver.screen == name)

    def copy_spell(self):
        """Attends to each marked letter of the open copy-spelling screen."""
        self.wait_screen("p300_spelling")
        spelling = self.app.screen.spelling
        assert self.rest(900, lambda: spelling.done, lambda: spelling.wanted)
        return spelling.spelled

    def calibrate(self):
        """From the notice or the electrode check to the result. A carer presses the buttons."""
        self.wait(lambda: self.driver.screen in ("p300_notice", "p300_electrodes"))
        if self.driver.screen == "p300_notice":
            self.driver.select("accept")
        self.wait(lambda: self.driver.find("start"))
        self.driver.select("start")
        self.wait_screen("p300_spelling")
        screen = self.app.screen
        while self.app.screen is screen:
            self.copy_spell()
            self.wait(lambda: self.app.screen is not screen or not screen.spelling.done)
        self.wait_screen("p300_result")
        self.eeg.device.brain.calm = True

    def skip_calibration(self):
        self.eeg.device.brain.calm = True
        self.app.settings.set("p300.notice_accepted", True)
        self.app.part(P300Models).adopt_all(map(synthetic_model, METHODS), simulated=True)
        self.driver.shell.home()
        self.wait(lambda: self.app.input.selector and self.presenter.source)

    def cell_of(self, name):
        """The index of the cell with this id or label, or of the region that holds it."""
        target = self.driver.find(name)
        wanted = target.id if target else name
        cells = self.presenter.source.matrix.cells if self.presenter.source else ()
        return next(
            (at for at, cell in enumerate(cells) if cell and wanted in (cell.target.id, *cell.members)), None
        )

    def choose(self, *names):
        for name in names:
            self.wait(lambda name=name: self.cell_of(name) is not None)
            wanted = getattr(self.driver.find(name), "id", name)
            before = len(self.chosen)
            assert self.rest(
                240, lambda before=before: len(self.chosen) > before, lambda name=name: self.cell_of(name)
            ), f"{name} was not chosen"
            assert self.chosen[before] == wanted

    @property
    def chosen(self):
        return [event["target"] for event in self.driver.events if event["event"] == "selection"]
