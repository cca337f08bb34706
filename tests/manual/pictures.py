"""The manual's pictures, one function each. All show the real window, on pages of our own."""

from datetime import datetime

import numpy as np
from PyQt6 import sip
from PyQt6.QtCore import QUrl
from PyQt6.QtWebEngineWidgets import QWebEngineView

from gazebrowser.cli import main
from gazebrowser.core.battery import Battery
from gazebrowser.features.help.speaker_watch import SpeakerWatch
from gazebrowser.features.media.install import recent_of
from tests.benchmarks.conversing import LETTER
from tests.support import calling, game
from tests.support.comparing import SHORT_CALIBRATION, Comparer
from tests.support.driver import Driver, spin, wait_for
from tests.support.imagery import ImageryUser
from tests.support.p300 import SIMULATED, P300User
from tests.support.study import Participant
from tests.support.switch import SwitchUser, leads_to
from tests.support.writing import glide, open_keyboard, settle
from training_game.levels import LEVELS

SHOTS = {}
LINK = "Seals return to the north beach"
SpeakerWatch.start = lambda _: None  # the computer that takes the pictures needs no speaker


def shot(function):
    SHOTS[function.__name__.replace("_", "-")] = function
    return function


def rail_button(driver, link):
    return next(one for one in driver.app.chooser.own_targets() if one.stands_for == link.id)


@shot
def opening_a_link(camera):
    driver = camera.browse("news.html")

    def travel(start, end):
        for point in np.linspace(start, end, 5)[1:-1].tolist():
            driver.look(point, 1 / 60)
            camera.frame(point, 0.08)

    start = (700, 640)
    link = driver.target(LINK)
    camera.frame(start, 1)
    travel(start, link.rect.centre)
    camera.frame(link.rect.centre, 0.5)
    driver.look(link.rect.centre, 0.6)
    camera.frame(link.rect.centre, 1.5)
    button = rail_button(driver, link).rect.centre
    travel(link.rect.centre, button)
    while not driver.look(button, 0.1, lambda: driver.selections):
        camera.frame(button, 0.14)
    driver.wait_title(LINK)
    camera.frame(start, 2)
    camera.end_film()


@shot
def rail(camera):
    driver = camera.browse("news.html")
    link = driver.target(LINK)
    driver.look(link.rect.centre, 0.6)
    driver.look(rail_button(driver, link).rect.centre, 0.5)
    camera.take()


@shot
def page_tools(camera):
    camera.browse("news.html").choose("page_tools")
    camera.take()


@shot
def magnifier(camera):
    driver = camera.browse("news.html")
    driver.choose("page_tools", "magnifier")
    driver.glance_away()
    driver.dwell((950, 330))
    camera.take()


@shot
def keyboard(camera):
    driver = camera.browse("letter.html")
    driver.choose("Your letter")
    driver.type("Thank you for the won")
    driver.wait_js("letter.value.endsWith('won')")
    settle(driver)
    driver.glance_away()
    driver.look(driver.target("key:d").rect.centre, 0.2)
    camera.take()


@shot
def gliding(camera):
    driver = camera.launch(settings={"writing.gliding": True})
    driver.choose("talk", "keyboard")
    glide(driver, "morning")
    camera.take()


@shot
def talk_keyboard(camera):
    driver = camera.launch()
    driver.choose("talk", "keyboard")
    settle(driver)
    driver.choose("key:i", "key:n")
    camera.take()


@shot
def choose_word(camera):
    driver = camera.launch()
    open_keyboard(driver, "lines", LETTER)
    driver.choose("choose_word")
    if driver.find("previous"):
        driver.choose("previous")
    driver.look(driver.target("kitchen").rect.centre, 0.6)
    camera.take()


@shot
def two_step_keyboard(camera):
    driver = camera.launch(
        settings={"look.target_deg": 6, "look.theme": "contrast", "look.text_percent": 130}
    )
    driver.choose("talk", "keyboard")
    settle(driver)
    camera.take()


@shot
def half_screen(camera):
    driver = camera.browse("news.html", {"screen.usable": "0,40,100,60", "look.theme": "dark"})
    driver.look(driver.target(LINK).rect.centre, 0.6)
    camera.take()


@shot
def forms(camera):
    driver = camera.launch()
    driver.select("menu", "settings", "section:browsing", "details", "detail:given")
    driver.type("a")
    driver.select("ok")
    driver.open(camera.server.url("order.html"))
    driver.target("fill_details")
    camera.take()


@shot
def scanning(camera):
    driver = camera.browse("news.html", {"input.method": "switch"})
    user = SwitchUser(driver)
    link = driver.target(LINK)
    for taking in (True, False):
        while not (driver.app.input.selector.lit and leads_to(driver.app.input.selector, link.id)):
            user.step()
        if taking:
            user.press()
    camera.take()


@shot
def matrix(camera):
    driver = camera.launch(settings=SIMULATED)
    user = P300User(driver)
    user.skip_calibration()
    driver.open(camera.server.url("news.html"))
    links = user.wait(lambda: user.cell_of("show_links"))
    user.rest(10, cell=lambda: links)
    spin(300)
    assert user.rest(10, lambda: len(user.presenter._lit) > 2)
    camera.take(wait_ms=0)


@shot
def p300_calibration(camera):
    user = P300User(camera.launch(settings=SIMULATED))
    user.skip_calibration()
    user.driver.select("menu", "p300_calibrate")
    user.calibrate()
    camera.take()


@shot
def tree(camera):
    user = ImageryUser(camera.launch)
    user.skip_calibration()
    user.driver.open(camera.server.url("news.html"))
    user.rest(2)
    link = user.driver.target(LINK).id
    for _ in range(2):
        user.command(user.app.input.selector.fork.side_towards(link))
    side = user.app.input.selector.fork.side_towards(link)
    user.imagine(user.commands.tasks[side], 10, lambda: abs(user.commands.lean) > 0.5)
    camera.take()


@shot
def handball(camera):
    user = ImageryUser(camera.launch)
    user.skip_calibration()
    user.driver.shell.visit("gazebrowser://imagery")
    user.driver.select("handball", "start")
    match = user.app.screen.match
    user.follow_cues(lambda: match.throws > 1 and 0.35 < abs(match.ball) < 0.9)
    camera.take(wait_ms=0)


@shot
def exercise(camera):
    driver = camera.launch("gazebrowser://imagery")
    driver.select("task_aids", "aid:navigation", "start")
    spin(200)
    driver.now += 3
    camera.take()


@shot
def start_page(camera):
    driver = camera.launch(profile="Ann")
    app = driver.app
    app.shell.wall_time = lambda: datetime(2026, 5, 4, 9, 41)
    app.shell.battery = Battery(76, plugged_in=False)
    vars(app.part(recent_of)).update(
        book="a", book_title="The lighthouse", track_source="b", track_name="Tides"
    )
    app.refresh()
    camera.take()


@shot
def talk(camera):
    camera.launch("gazebrowser://talk")
    camera.take()


@shot
def call_for_help(camera):
    calling.by_staring(camera.browse("news.html"))
    camera.take()


@shot
def first_run(camera):
    camera.launch(greets=True).click("continue", "continue")
    camera.take()


@shot
def signals(camera):
    driver = camera.launch(settings={"devices.eeg": "simulated"})
    user = P300User(driver)
    driver.select("menu", "signals")
    user.gaze = (960, 540)
    user.rest(12)
    driver.app.refresh()
    camera.take()


@shot
def support(camera):
    camera.launch().select_on_any_sheet("menu", "settings", "support")
    camera.take()


@shot
def media(camera):
    camera.launch("gazebrowser://media")
    camera.take()


@shot
def page_question(camera):
    driver = camera.browse("news.html")

    def second():
        camera.take()
        driver.select("silence")

    driver.meanwhile("dialog", lambda: (driver.select("cancel"), driver.meanwhile("dialog", second)))
    ask = "confirm('Have the Post delivered every morning?')"
    driver.tab.content.page.runJavaScript(f"{ask}; {ask}; document.title = 'Silenced'")
    driver.wait_title("Silenced")


@shot
def game_map(camera):
    camera.launch("gazebrowser://training")
    camera.take()


@shot
def game_level(camera):
    driver = camera.launch()
    game.game_of(driver).play(LEVELS["basic_1"])
    driver.wait_screen("game_field")
    driver.look(driver.wait(lambda: driver.app.view.landmarks)[0].rect.centre, 1.8)
    driver.app.refresh()
    camera.take()


@shot
def flat(camera):
    driver = camera.launch(
        "gazebrowser://practice", {"input.method": "imagery", "imagery.source": "switches"}
    )
    driver.select("level:morning", "start")
    camera.take()


def quick_study(camera):
    return Participant(camera.launch, "quick", "--participant", "P01", "--rehearse", "--eeg", "simulated")


@shot
def console(camera):
    participant = quick_study(camera)
    participant.take_part(until="Photo")
    participant.begin()
    participant.idle(8)
    spin(1000)
    camera.take(participant.console)


@shot
def report(camera):
    for number in range(1, 9):
        participant = Comparer(Driver, number, "--out", camera.folder / "study", *SHORT_CALIBRATION)
        participant.take_part()
        participant.driver.close()
    assert main(["report", str(camera.folder / "study"), "--out", str(camera.folder / "report")]) == 0
    view = QWebEngineView()
    view.resize(1120, 1010)
    view.show()
    loaded = []
    view.loadFinished.connect(loaded.append)
    view.load(QUrl.fromLocalFile(str(camera.folder / "report" / "report.html")))
    wait_for(lambda: loaded)
    spin(1000)
    camera.take(view)
    sip.delete(view)
