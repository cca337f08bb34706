"""Vaadin's web components."""

from tests.benchmarks.live.tasks import start_widget


def city_by_suggestion(person, sites):
    start_widget(person, sites, "kept_vaadin", "city")
    person.write("vaadin-combo-box input", "por")
    person.take_suggestion("Porto", "vaadin-combo-box-item :: Porto", "to")
    person.done()
    person.click("vaadin-button")
    person.check_value("state.sent", "Porto")


def feedback(person, sites):
    start_widget(person, sites, "kept_vaadin", "feedback")
    person.write("textarea", "Lift broke\nAgain")
    person.done()
    person.click("vaadin-checkbox")
    person.click("vaadin-button")
    person.check_text("state.sent", ["Lift broke\nAgain", True])


def size_and_amount(person, sites):
    start_widget(person, sites, "kept_vaadin", "order")
    person.click("vaadin-select-value-button")
    person.choose_option("vaadin-select-item[role=option] :: Large")
    person.click("[part~=increase-button]")
    person.click("vaadin-button")
    person.check_value("state.sent", ["Large", "2"])


def submenu(person, sites):
    start_widget(person, sites, "kept_vaadin", "menu")
    person.click("vaadin-menu-bar-button :: Share")
    person.click("vaadin-menu-bar-item :: With family")
    person.click("vaadin-menu-bar-item :: Maria")
    person.check("state.chosen === 'Maria'", "Maria was not chosen")
