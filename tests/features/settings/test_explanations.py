"""A carer understands the settings."""

import re

from gazebrowser.catalogue import CATALOGUE


def test_every_setting_on_screen_says_what_it_does_and_when_to_change_it():
    shown = [option for option in CATALOGUE.options.values() if option.label]
    assert [one.key for one in shown if not re.fullmatch(r"[A-Z].{15,}\.", one.explanation)] == []
    assert [section.id for section in CATALOGUE.sections if not section.explanation] == []
    named = {name for one in (*shown, *CATALOGUE.sections) for name in one.methods}
    assert named <= set(CATALOGUE.input_methods)


def test_what_matters_comes_first_and_the_rest_is_under_more(driver):
    def sheets():
        found = [[target.id for target in driver.app.scene.targets]]
        while driver.find("next"):
            driver.select("next")
            found.append([target.id for target in driver.app.scene.targets])
        return found

    for method, own, other in (("switch", "switch", "dwell"), ("dwell", "dwell", "switch")):
        driver.app.settings.set("input.method", method)
        driver.shell.visit("gazebrowser://settings")
        assert driver.target("More settings").id == "next"
        first, *more = sheets()
        assert first[0] == f"section:{own}" and f"section:{other}" not in first
        listed = {one for sheet in (first, *more) for one in sheet}
        assert {f"section:{section.id}" for section in CATALOGUE.sections} <= listed

    for section in CATALOGUE.sections:
        driver.shell.visit("gazebrowser://settings")
        driver.app.refresh()
        driver.select_on_any_sheet(f"section:{section.id}")
        listed = {one for sheet in sheets() for one in sheet}
        assert {f"setting:{option.key}" for option in section.options if option.label} <= listed


def test_a_size_shows_in_centimetres_and_a_dwell_time_can_be_tried(driver):
    driver.select("menu", "settings", "section:general")
    (size,) = (button for button in driver.app.view.buttons if button.id == "setting:look.target_deg")
    assert (size.value, driver.app.settings["look.target_deg"]) == ("3.7 cm", 3.5)
    driver.select("back", "section:dwell", "setting:dwell.key_s")

    def time_to_try():
        began = driver.now
        driver.choose("try_it")
        return driver.now - began

    usual_s = time_to_try()
    driver.select("much_more", "much_more")
    assert time_to_try() > usual_s + 0.4
