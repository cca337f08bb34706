"""Plays the training game's levels in the real window."""

from gazebrowser.core.geometry import Rect
from gazebrowser.features.game.install import training_game


def game_of(driver):
    return driver.app.part(training_game)


def begin(driver):
    """From the introduction."""
    driver.choose("start")
    driver.look(None, 5.1)
    driver.wait(lambda: game_of(driver).attempt)
    driver.app.refresh()


def hold_everything(driver, offset=(0, 0)):
    game = game_of(driver)
    while game.attempt:
        driver.app.refresh()
        marks = driver.app.view.landmarks
        driver.look(
            (marks[0].rect.centre.x + offset[0], marks[0].rect.centre.y + offset[1]) if marks else None, 0.15
        )


def scroll_to(driver, label):
    if driver.app.settings["input.method"] != "dwell":
        step_down_to(driver, label)
        return
    driver.glance_away()
    while not (driver.find(label) and driver.find(label).rect.height > 120):
        edge = driver.wait(lambda: driver.find("scroll_down") or driver.find(label))
        driver.look(edge.rect.centre, 0.6)
        scrolled = driver.js("scrollY")
        driver.wait(
            lambda scrolled=scrolled: (
                abs(driver.tab.content.reports.top["scroll"][1] - driver.js("scrollY")) < 1 or not scrolled
            )
        )
        driver.app.refresh()


def step_down_to(driver, label):
    driver.wait(lambda: driver.tab.progress is None and driver.tab.content.reports.complete)
    driver.app.refresh()
    while not driver.find(label):
        before = driver.js("scrollY")
        driver.choose("scroll_down")
        driver.wait(
            lambda before=before: before < driver.tab.content.reports.top["scroll"][1] == driver.js("scrollY")
        )
        driver.app.refresh()


def find_the_wizard(driver):
    scroll_to(driver, "The tower")
    driver.choose("The tower")
    driver.wait(lambda: driver.tab.url.endswith("tower") and driver.tab.progress is None)
    driver.choose("back")
    driver.wait(lambda: driver.tab.url.endswith("start") and driver.find("scroll_down"))
    scroll_to(driver, "The cave")
    driver.choose("The cave")


def answer_the_owl(driver, rightly=(True,) * 5):
    driver.wait(lambda: driver.tab.content.reports.complete)
    driver.choose("page_tools", "zoom", "zoom_in", "ok")
    attempt = game_of(driver).attempt
    url = None
    for right in rightly:
        driver.wait(
            lambda url=url: "start?" in driver.tab.url != url and driver.js("location.href") == driver.tab.url
        )
        url = driver.tab.url
        driver.wait(lambda: driver.tab.progress is None and driver.tab.content.reports.complete)
        driver.app.refresh()
        driver.choose("Your answer")
        driver.type(attempt.question[1][0].lower() if right else "x")
        driver.choose("submit")


def copy_the_coordinates(driver):
    driver.choose("The globe")
    for index, label in enumerate(("Latitude", "Longitude")):
        driver.target(label)
        centre = Rect(
            *driver.js(
                f"(b => [b.x, b.y, b.width, b.height])(document.querySelectorAll('.figure')[{index}].getBoundingClientRect())"
            )
        ).centre
        driver.choose("page_tools", "select_text")
        for button in ("start_here", "end_here"):
            driver.aim(*centre)
            driver.choose(button)
        driver.choose("copy", label)
        driver.wait_screen("keyboard")
        driver.choose("edit", "paste", "ok")
        driver.wait_js(f"document.forms[0].elements[{index}].value.length > 7")
    driver.choose("Send")


def try_the_dot(driver):
    driver.choose(
        "menu",
        "settings",
        "section:general",
        "setting:look.gaze_dot",
        "setting:look.gaze_dot",
        "back",
        "back",
        "back",
    )


def type_the_address(driver):
    driver.choose("tabs", "new_tab", "search")
    driver.type("www.mamem.eu")
    driver.choose("submit")


def write_the_phrase(driver):
    driver.choose("Your message")
    driver.type("see in the ")
    driver.choose("word:world", "ok")


def use_a_bookmark(driver):
    first = driver.tab
    driver.wait_title("The treasure")
    driver.choose(
        "page_tools",
        "bookmark",
        "tabs",
        "new_tab",
        "menu",
        "bookmarks",
        "The treasure",
        "tabs",
        f"tab:{first.number}",
    )


PLAY = {
    "basic_1": hold_everything, "basic_2": hold_everything, "int_1": find_the_wizard, "int_2": answer_the_owl,
    "int_3": copy_the_coordinates, "adv_1": try_the_dot, "adv_2": type_the_address, "adv_3": write_the_phrase, "adv_4": use_a_bookmark,
}  # fmt: skip
