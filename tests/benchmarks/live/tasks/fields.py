"""Forms, masks and suggestions."""

from tests.benchmarks.live.tasks import start


def imask_phone(person, sites):
    start(person, sites, "forms?phone")
    person.write("input", "2025550147")
    person.check_in_view("input")
    person.done()
    person.check_field("input", "(202) 555-0147")


def imask_refusal_is_seen(person, sites):
    start(person, sites, "forms?phone")
    person.write("input", "20")
    person.type("x", refused=True)
    shown = person.driver.app.screen.editor.text
    person.done()
    person.check_field("input", "(20")
    if not person.warnings["text"]:
        person.check_text(lambda: shown, "(20")


def inputmask_card_with_a_slip(person, sites):
    start(person, sites, "forms?card")
    person.write("input", "411122229")
    person.erase(1)
    person.type("33334444")
    person.done()
    person.check_field("input", "4111 2222 3333 4444")


def otp_code(person, sites):
    start(person, sites, "react?code")
    person.write("input", "482913")
    person.done()
    person.check_text("state.code", "482913")


def mui_form(person, sites):
    start(person, sites, "mui?form")
    person.write("[name=name]", "Ada")
    person.next_field("[name=email]")
    person.type("ada@example.org")
    person.next_field("[name=city]")
    person.type("Lyon")
    person.submit()
    person.check_text("state.sent", {"name": "Ada", "email": "ada@example.org", "city": "Lyon"})


def shoelace_back_a_field(person, sites):
    start(person, sites, "shoelace?form")
    person.write("input[name=street]", "Mill")
    person.next_field("input[name=town]")
    person.type("Bath")
    person.previous_field("input[name=street]")
    person.type(" Lane")
    person.done()
    person.check_field("input[name=street]", "Mill Lane")
    person.check_field("input[name=town]", "Bath")


def mui_autocomplete(person, sites):
    start(person, sites, "mui?autocomplete")
    person.write("input", "lis")
    person.take_suggestion("Lisbon", "[role=option] :: Lisbon", "bo")
    person.done()
    person.check("state.city === 'Lisbon'", "Lisbon was not taken")


def react_select_two_cities(person, sites):
    start(person, sites, "react?select")
    for typed, city in (("pra", "Prague"), ("vie", "Vienna")):
        person.write("[class*=-control]", typed)
        person.take_suggestion(city, f"[role=option] :: {city}")
    person.done()
    person.check("state.cities.join() === 'Prague,Vienna'", "the two cities were not taken")


def jquery_ui_autocomplete(person, sites):
    start(person, sites, "forms?autocomplete")
    person.write("input", "ber")
    person.take_suggestion("Berlin", ".ui-menu-item :: Berlin", "li")
    person.done()
    person.check_field("input", "Berlin")


def select2_search(person, sites):
    start(person, sites, "forms?select2")
    person.click(".select2-selection")
    person.write(".select2-search__field", "tur")
    person.take_suggestion("Turin", ".select2-results__option :: Turin")
    person.done()
    person.check("document.querySelector('select').value === 'Turin'", "Turin was not taken")


def tom_select_new_tags(person, sites):
    start(person, sites, "forms?tags")
    person.write(".ts-control", "tea")
    person.wait(0.5)
    person.enter(".ts-control")
    person.type("milk")
    person.wait(0.5)
    person.submit()
    person.check_text("document.querySelector('.tomselected').value", "tea,milk")
