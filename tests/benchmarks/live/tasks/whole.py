"""Plain pages with a late pop-up, a notification, a Copy button and a closed shadow root."""

from tests.benchmarks.live.tasks import start_widget


def sign_in_by_a_late_pop_up(person, sites):
    start_widget(person, sites, "whole", "signin")
    person.click("main button")
    person.allow_pop_up()
    person.click("#continue")
    person.check("state.user === 'Ada'", "the sign-in did not reach the page that asked for it")


def open_a_notification(person, sites):
    start_widget(person, sites, "whole", "doorbell")
    person.click("main button")
    person.allow_notifications()
    person.open_notification("Bea is here")
    person.check("state.opened", "the page did not hear that it was opened")


def copy_a_voucher(person, sites):
    start_widget(person, sites, "whole", "voucher")
    person.copy_with("main button", "TEA-42")


def field_in_a_closed_shadow_root(person, sites):
    start_widget(person, sites, "whole", "closed")
    person.write("#newsletter", "Ada")
    person.submit()
    person.check_text("state.name", "Ada")
