"""Menus, lists, dialogs and keys."""

from tests.benchmarks.live.tasks import start


def mui_select(person, sites):
    start(person, sites, "mui?select")
    person.click("[role=combobox]")
    person.click("[role=option] :: Bologna")
    person.check_value("state.city", "Bologna")


def mui_leave_menu(person, sites):
    start(person, sites, "mui?menu")
    person.click("button :: DASHBOARD")
    person.dismiss("[role=menu]")
    person.check("!state.chosen", "an item was chosen")


def mui_leave_dialog(person, sites):
    start(person, sites, "mui?dialog")
    person.click("button :: NEWSLETTER")
    person.dismiss("[role=dialog]")
    person.check("!state.subscribed", "it subscribed")


def mui_tooltip(person, sites):
    start(person, sites, "mui?tooltip")
    person.hover("main button")
    person.look_at("[role=tooltip] :: Tuesday")
    person.check("!state.ordered", "the button was clicked")


def antd_hover_menu(person, sites):
    start(person, sites, "antd?dropdown")
    person.hover("a :: My account")
    person.wait(1)
    person.click("[role=menuitem] :: Returns")
    person.check("state.chosen === 'Returns'", "Returns was not chosen")


def antd_leave_drawer(person, sites):
    start(person, sites, "antd?drawer")
    person.click("button :: Basket")
    person.dismiss("[role=dialog]")


def antd_date(person, sites):
    start(person, sites, "antd?date")
    person.open(".ant-picker")
    person.done()
    person.click(".ant-picker-cell-in-view :: 17")
    person.check_value("state.day", 17)


def flatpickr_next_month(person, sites):
    start(person, sites, "forms?calendar")
    person.click("main input")
    person.click(".flatpickr-next-month")
    person.click("[aria-label='April 16, 2025']")
    person.check_value("document.querySelector('main input').value", "2025-04-16")


def radix_context_menu(person, sites):
    start(person, sites, "react?context")
    person.right_click("span :: Holiday photos")
    person.click("[role=menuitem] :: Rename")
    person.check("state.chosen === 'Rename'", "Rename was not chosen")


def bootstrap_dropdown(person, sites):
    start(person, sites, "bootstrap?dropdown")
    person.click(".dropdown-toggle")
    person.click("a :: Rating")
    person.check("location.hash === '#Rating'", "Rating was not chosen")


def bootstrap_by_keys(person, sites):
    start(person, sites, "bootstrap?dropdown")
    person.click(".dropdown-toggle")
    person.keys("Escape", "Space", "Tab", "Tab", "Shift+Tab", "Enter")
    person.check("location.hash === '#Price'", "the keys did not choose Price")


def shoelace_select(person, sites):
    start(person, sites, "shoelace?select")
    person.click("[part=combobox]")
    person.click("sl-option :: Bristol")
    person.check_value("document.querySelector('sl-select').value", "Bristol")


def shoelace_leave_list(person, sites):
    start(person, sites, "shoelace?select")
    person.click("[part=combobox]")
    person.dismiss("[role=listbox]")
    person.check("!document.querySelector('sl-select').value", "a city was chosen")


def quill_bold_by_keys(person, sites):
    start(person, sites, "prose?quill")
    person.open(".ql-editor")
    person.done()
    person.keys("Shift+ArrowLeft", "Shift+ArrowLeft", "Control+b")
    wanted = "<p>Dear <strong>Maria</strong>,</p><p>See <em>you</em> <strong>on</strong></p>"
    person.check(lambda: person.sight.read("state.text()") == wanted, "the last word is not bold")
