"""What the X server really shows, and what a real mouse does. A widget's own grab paints everything anew."""

from PyQt6.QtCore import QPoint, Qt
from PyQt6.QtGui import QCursor
from PyQt6.QtTest import QTest

from gazebrowser.core.clock import now
from tests.support.driver import spin


def colour_at(driver, point):
    window = driver.app.window
    shown = window.screen().grabWindow(window.winId(), round(point.x), round(point.y), 1, 1)
    return shown.toImage().pixelColor(0, 0).name()


def click(driver, point):
    QTest.mouseClick(driver.app.window.canvas, Qt.MouseButton.LeftButton, pos=QPoint(*map(round, point)))


def test_a_still_page_shows_again_when_a_screen_is_left(driver, server):
    driver.open(server.page("<body style=background:#008000>"))
    middle = driver.shell.layout.page.centre
    for _ in range(2):
        driver.wait(lambda: colour_at(driver, middle) == "#008000", 5)
        spin(200)
        driver.select("menu")
        driver.wait(lambda: colour_at(driver, middle) != "#008000", 5)
        driver.select("back")
    driver.wait(lambda: colour_at(driver, middle) == "#008000", 5)


def test_the_brightness_dims_the_page_and_the_buttons(driver, server):
    driver.open(server.page("<body style=background:white>"))
    middle = driver.shell.layout.page.centre
    button = driver.target("menu").rect
    for percent, grey in ((60, "#999999"), (100, "#ffffff")):
        driver.app.settings.set("screen.brightness_percent", percent)
        places = (middle, button.centre._replace(x=button.x + 12))
        driver.wait(lambda: {colour_at(driver, place) for place in places} == {grey}, 5)  # noqa: B023


def test_a_pointer_that_has_clicked_does_not_press_by_lingering(launch):
    driver = launch(greets=True)
    place = driver.target("continue").rect.centre
    click(driver, place)
    driver.look(place, 7)
    assert driver.screen == "setup_person"
    driver.click("name", "back")
    driver.look(place, 4)
    assert driver.screen == "setup_person" and not driver.find("confirm")
    driver.choose("continue", "confirm")
    assert driver.screen == "setup_ability"


def test_a_click_just_after_a_dwell_does_not_press_the_next_screen(driver):
    driver.select_on_any_sheet("menu", "settings", "people")
    place = driver.target("back").rect.centre
    driver.choose("back")
    click(driver, place)
    assert driver.screen == "settings"
    driver.look(place, 1)
    click(driver, place)
    assert driver.screen == "menu"


def test_a_list_that_was_clicked_open_waits_for_the_hand(driver, server):
    driver.open(server.page("<select style='margin:300px'><option>One<option>Two</select>"))
    place = driver.wait(lambda: [t for t in driver.app.scene.targets if t.kind == "select"])[0].rect.centre
    QTest.mouseClick(
        driver.app.window.windowHandle(), Qt.MouseButton.LeftButton, pos=QPoint(*map(round, place))
    )
    driver.look(driver.target("Two").rect.centre, 3)
    assert not driver.selections


def test_a_real_keyboard_has_home_end_and_delete(driver):
    driver.select("search")
    window = driver.app.window
    QTest.keyClicks(window, "xab")
    for key in (Qt.Key.Key_Home, Qt.Key.Key_Delete, Qt.Key.Key_End, Qt.Key.Key_Delete, Qt.Key.Key_C):
        QTest.keyClick(window, key)
    assert driver.app.screen.editor.text == "abc"


def test_a_mouse_at_the_edge_of_a_button_teaches_no_offset(launch):
    QCursor.setPos(0, 0)
    driver = launch(clock=now)
    button = driver.target("search").rect
    QCursor.setPos(round(button.x + 5), round(button.y + 5))
    driver.wait_screen("keyboard")
    QCursor.setPos(960, 5)
    assert not driver.app.gaze.correction.samples


def test_a_links_mark_leaves_a_place_where_the_page_is_drawn_late(driver, server):
    driver.open(
        server.page(
            "<div style='position:absolute;left:200px;top:100px;width:298px;height:400px' id=late></div>"
            "<a style='position:absolute;left:500px;top:300px' href=/next>Onward</a>"
        )
    )
    link = driver.target("Onward").rect

    def mark():
        return next(shape.rect for shape in driver.app.input._shapes if shape.kind == "badge")

    def shows(colour):
        return colour_at(driver, link.centre._replace(x=link.x - 100)) in colour

    driver.wait(lambda: shows(["#ffffff"]))
    driver.glance_away()
    assert driver.look(link.centre, 2, driver.app.chooser.own_targets)
    assert mark().right <= link.x
    driver.js("late.style.background = 'repeating-linear-gradient(90deg, #000 0 2px, #f00 2px 4px)'")
    driver.wait(lambda: shows(["#000000", "#ff0000"]))
    driver.look(link.centre, 0.6)
    assert mark().x >= link.x
