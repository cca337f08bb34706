"""NiceGUI. Each value is checked as the server saved it."""

_READY = "window.socket?.connected && window.did_handshake && document.querySelector('.nicegui-content > *')"


def heating(person, sites):
    person.start_at(sites.nicegui.url("heating"), _READY)
    person.slide(
        ".q-slider", "Number(document.querySelector('.q-slider__text').textContent)", 22, (16, 26, 1)
    )
    person.click("button :: APPLY")
    person.check_value(lambda: sites.nicegui.saved("degrees"), [22])


def book_a_taxi(person, sites):
    person.start_at(sites.nicegui.url("taxi"), _READY)
    person.write(".name input", "Ada")
    person.done()
    person.click(".city")
    person.choose_option("[role=option] :: Oslo")
    person.wait(0.4)
    person.click(".q-toggle")
    person.click("button :: BOOK")
    person.check_text(lambda: sites.nicegui.saved("taxi"), [["Ada", "Oslo", True]])


def answer_the_nurse(person, sites):
    person.start_at(sites.nicegui.url("chat"), _READY)
    for text in ("Water", "Thanks"):
        person.write("input", text)
        person.send(f".q-message-text :: {text}")
    person.check_text(lambda: sites.nicegui.saved("message"), ["Water", "Thanks"])


def swipe_a_reminder_away(person, sites):
    person.start_at(sites.nicegui.url("reminders"), _READY)
    person.swipe(".q-slide-item :: Call the nurse", "left")
    person.check(lambda: sites.nicegui.saved("done") == ["Call the nurse"], "not just that one is done")


def book_a_day(person, sites):
    person.start_at(sites.nicegui.url("visit"), _READY)
    person.choose_option(".q-date__calendar-item--in button :: 21")
    person.click(".book")
    person.check_value(lambda: sites.nicegui.saved("day"), ["2031-05-21"])
