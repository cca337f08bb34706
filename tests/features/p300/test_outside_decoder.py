"""A laboratory's own decoder, over real LSL."""

import numpy as np
import pylsl
import pytest

from gazebrowser.features.p300.calibration import copy_spell
from gazebrowser.features.p300.models import P300Models
from gazebrowser.features.p300.presenter import FlashPresenter
from gazebrowser.features.p300.rules.outside import OutsideModel, ScoreScale
from gazebrowser.features.p300.rules.selector import P300Selector
from gazebrowser.features.p300.rules.trial import Pace
from tests.features.p300.test_p300 import page
from tests.support.driver import spin
from tests.support.lab import outlet
from tests.support.laboratory import example_decoder
from tests.support.p300 import SIMULATED, P300User

SCALES = {
    "normal": lambda z: 40 * z - 7,
    "probability": lambda z: 1 / (1 + np.exp(4 - 3 * z)),
    "yes or no": lambda z: float(z > 1.2),
}


def selections(scale, wanted, flashes):
    """Returns what is chosen by a decoder whose targets score 2 standard deviations higher."""
    random = np.random.default_rng(0)
    selector = P300Selector(OutsideModel.make(), Pace(), seed=0)
    selector.offer(page(12), 0)
    ranks = ScoreScale()
    chosen = []
    for now in 0.185 * np.arange(flashes):
        if flash := selector.next_flash(now):
            leads = flash.trial.posterior.probabilities[flash.lit].max(initial=0) > 0.3
            score = scale(random.normal(2 * (wanted in flash.ids)))
            if selection := selector.judge(flash, ranks.standardised(score, leads), now):
                chosen.append(selection.target.id)
    return chosen


@pytest.mark.parametrize("scale", SCALES.values(), ids=SCALES)
def test_any_scale_of_scores_chooses_rightly_and_nothing_while_nobody_attends(scale):
    chosen = selections(scale, "link3", 700)
    assert len(chosen) >= 6 and set(chosen) == {"link3"}
    assert selections(scale, None, 1000) == []


def test_the_manuals_decoder_spells_a_word(launch):
    settings = {**SIMULATED, "p300.notice_accepted": True, "p300.method": "lsl:MyDecoder"}
    with example_decoder():
        driver = launch("gazebrowser://start", settings, start_s=pylsl.local_clock())
        user = P300User(driver)
        user.eeg.device.brain.calm = True
        driver.wait(lambda: user.step() or spin(90) or driver.app.input.selector, 30)
        driver.select("search")

        def let_it_answer():
            """Time is passed in, so the decoder gets real time for each flash that is old enough."""
            due = [event["id"] for event in driver.events if event["event"] == "flash"][-5:-4]
            if due and due[0] > 8:
                driver.wait(lambda: any(event.get("flash") == due[0] for event in driver.events))

        step = user.step
        user.step = lambda cell=None: step(cell) or let_it_answer()
        user.choose("key:h", "key:i")
    driver.wait(lambda: driver.app.input.selector is None and "p300_decoder" in driver.shell.notices.lasting)


def test_a_decoder_needs_no_eeg_in_the_browser_and_its_silence_is_noticed(launch, server):
    scores = outlet("Oracle", "Scores", ["flash", "score"], format="double64")
    settings = {"input.method": "p300", "p300.notice_accepted": True, "p300.method": "lsl:Oracle"}
    driver = launch(server.page("<input type=password aria-label=Password>"), settings)
    app = driver.app
    presenter = app.part(FlashPresenter)
    presenter._flash_timer.blockSignals(True)
    driver.wait(lambda: app.input.selector)

    def flash_on():
        driver.now = max(presenter.due, driver.now + 0.02)
        presenter.tick()

    driver.wait(
        lambda: flash_on() or "sends no scores" in str(driver.shell.notices.lasting.get("p300_decoder"))
    )
    app.events.on_event.add(
        lambda event, _: "is_target" in event and scores.push_sample([event["id"], event["is_target"]])
    )
    spelled = []
    copy_spell(
        app,
        "OK",
        lambda screen: spelled.append(screen.spelling.spelled) or screen.close(),
        app.part(P300Models).fitting()[0],
    )
    driver.wait(lambda: flash_on() or spelled)
    assert spelled == ["OK"]
    driver.wait(lambda: not driver.shell.notices.lasting.keys() & {"p300", "p300_decoder"})
    driver.select("Password")
    driver.wait(lambda: app.scene.private and app.input.selector is None and app.fallback.dwell)
