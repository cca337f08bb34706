"""Sliders, dragging, scrolling and players."""

import math

from tests.benchmarks.live.tasks import start

_LIST = "[...document.querySelectorAll('main li')].map((item) => item.textContent)"


def _set(person, what, goal, scale, instead=None, value="state.value"):
    person.slide(what, value, goal, scale, instead)
    person.check_value(value, goal)


def mui_slider(person, sites):
    start(person, sites, "mui?slider")
    _set(person, ".MuiSlider-root", 52, (0, 100, 1))


def antd_slider(person, sites):
    start(person, sites, "antd?slider")
    _set(person, ".ant-slider", 19, (0, 100, 1))


def nouislider_price(person, sites):
    start(person, sites, "forms?price")
    _set(person, ".noUi-target", 85, (0, 200, 5))


def jquery_ui_slider(person, sites):
    start(person, sites, "forms?slider")
    _set(person, ".ui-slider", 6, (0, 10, 1))


def mui_rating(person, sites):
    start(person, sites, "mui?rating")
    _set(person, ".MuiRating-root", 4, (0, 5, 1), ".MuiRating-root label:nth-of-type(4)")


def antd_rate(person, sites):
    start(person, sites, "antd?rate")
    _set(person, ".ant-rate", 5, (0, 5, 1), ".ant-rate-star:nth-child(5)")


def shoelace_rating(person, sites):
    start(person, sites, "shoelace?rating")
    _set(
        person,
        "sl-rating",
        4,
        (0, 5, 1),
        ".rating__symbol:nth-child(4)",
        "document.querySelector('sl-rating').value",
    )


def _reorder(person, item, order, page_shows_it):
    """The fourth chore goes to the top."""
    first, second, third, fourth, fifth = person.sight.read(order)
    person.drag(f"{item} :: {fourth}", f"{item} :: {first}", page_shows_it)
    person.check(
        lambda: person.sight.read(order) == [fourth, first, second, third, fifth], "the order is wrong"
    )


def dnd_kit_reorder(person, sites):
    start(person, sites, "react?sortable")
    _reorder(person, "[role=button]", "state.order", page_shows_it=True)


def sortablejs_reorder(person, sites):
    start(person, sites, "forms?sortable")
    _reorder(person, "li", _LIST, page_shows_it=False)


def jquery_ui_reorder(person, sites):
    start(person, sites, "forms?sortable_ui")
    _reorder(person, "li", _LIST, page_shows_it=False)


def leaflet_drag_ends_at_rest(person, sites):
    start(person, sites, "media?map")
    goal = person.look_at("[alt=Museum]").box.centre
    person.drag("[alt=Station]", "[alt=Museum]")
    person.wait(1)
    missed_px = math.dist(person.look_at("[alt=Station]").box.centre, goal)
    person.check(lambda: missed_px < 25, f"the map stopped {missed_px:.0f} pixels off", 0)


def leaflet_pan_to_marker(person, sites):
    start(person, sites, "media?map")
    person.click("[alt=Harbour]")
    person.look_at(".leaflet-popup :: Harbour")


def swiper_third_offer(person, sites):
    start(person, sites, "media?carousel")
    person.scroll(
        ".swiper", "right", lambda: person.sight.read("state.swiper.activeIndex >= 2"), screenfuls=2
    )
    person.click("a :: Offer 3")
    person.check("location.hash === '#offer3'", "the third offer was not opened")


def swiper_snaps_one_stop(person, sites):
    start(person, sites, "media?snapping")
    person.nudge(".swiper", "down")
    stops = person.sight.read("state.swiper.activeIndex")
    person.check(lambda: stops == 1, f"it moved {stops} stops", 0)


def monaco_scroll(person, sites):
    start(person, sites, "monaco?editor")
    person.scroll(".monaco-editor", "down", lambda: person.sight.read("state.top() > 500"), screenfuls=2)


def bootstrap_scroll_dialog(person, sites):
    start(person, sites, "bootstrap?modal")
    person.click("button :: Terms")
    person.wait(0.6)
    person.click("a :: I accept")
    person.check("location.hash === '#accepted'", "the terms were not accepted")


def videojs_hidden_controls(person, sites):
    start(person, sites, "media?player")
    person.click(".vjs-big-play-button")
    person.check("!state.player.paused()", "it does not play")
    person.wait(3.5)  # the player hides its controls after 2 s, and they fade for 1 s
    person.wake(".video-js", ".vjs-mute-control", linger_s=3.5)
    person.method.keep_real_time()
    person.click(".vjs-mute-control")
    person.check("!state.player.muted()", "the sound is still off")
