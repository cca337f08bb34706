"""Plain pages that apply or echo their state as late as `--lag` says."""

from tests.benchmarks.live.tasks import start_widget


def field_that_is_echoed(person, sites):
    start_widget(person, sites, "late", "echo")
    person.write("input", "Leeds")
    person.done()
    person.click("main button")
    person.check_text("state.saved", "Leeds")


def editor_two_lines(person, sites):
    start_widget(person, sites, "late", "editor")
    person.write("[contenteditable]", "\nall well")
    person.done()
    person.click("main button")
    person.check_text("state.saved", "Dear Bea,\nall well")


def slider(person, sites):
    start_widget(person, sites, "late", "slider")
    person.slide(
        "[role=slider]", "Number(document.querySelector('[role=slider]').ariaValueNow)", 5, (0, 10, 1)
    )
    person.click("main button")
    person.check_value("state.saved", 5)


def native_list(person, sites):
    start_widget(person, sites, "late", "list")
    person.pick("select", "Lisbon")
    person.click("main button")
    person.check_value("state.saved", "Lisbon")
