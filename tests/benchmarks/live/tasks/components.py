"""The web components of Ionic, Fluent and Material."""

from tests.benchmarks.live.tasks import start_widget


def ionic_range(person, sites):
    start_widget(person, sites, "ionic", "range")
    person.slide(".range-slider", "Number(document.querySelector('ion-range').value)", 6, (0, 10, 1))
    person.check_value("state.value", 6)


def ionic_select(person, sites):
    start_widget(person, sites, "ionic", "select")
    person.click("ion-select")
    person.choose_option(".alert-radio-button :: Bern")
    person.click(".alert-button :: OK")
    person.check_value("state.value", "Bern")


def ionic_swipe_to_delete(person, sites):
    start_widget(person, sites, "ionic", "chores")
    person.swipe("ion-item :: Pay the rent", "left")
    person.click(".item-sliding-active-slide ion-item-option")
    person.check("state.deleted === 'Pay the rent'", "that chore was not deleted")


def fluent_radio_and_tick_box(person, sites):
    start_widget(person, sites, "fluent", "meal")
    person.choose_option("fluent-radio[value=Pasta]")
    person.click("fluent-checkbox")
    person.click("fluent-button")
    person.check_value("state.sent", {"meal": "Pasta", "cut": "on"})


def fluent_slider(person, sites):
    start_widget(person, sites, "fluent", "slider")
    person.slide("fluent-slider", "Number(document.querySelector('fluent-slider').value)", 60, (0, 100, 10))
    person.click("fluent-button")
    person.check_value("state.sent", {"light": "60"})


def fluent_dropdown(person, sites):
    start_widget(person, sites, "fluent", "dropdown")
    person.click("fluent-dropdown")
    person.choose_option("fluent-option :: Bologna")
    person.click("fluent-button")
    person.check_value("state.sent", {"city": "Bologna"})


def material_address(person, sites):
    start_widget(person, sites, "material", "address")
    person.write("md-filled-text-field[name=street]", "Mill Lane")
    person.next_field("md-filled-text-field[name=town]")
    person.type("Bath")
    person.done()
    person.click("md-filled-button")
    person.check_text("state.sent", {"street": "Mill Lane", "town": "Bath"})


def material_select(person, sites):
    start_widget(person, sites, "material", "select")
    person.click("md-outlined-select")
    person.choose_option("md-select-option :: Bristol")
    person.wait(0.3)
    person.click("md-filled-button")
    person.check_value("state.sent", {"city": "Bristol"})
