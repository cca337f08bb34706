"""The controls of a flat."""

import os

from nicegui import ui
from records import CITIES, save


@ui.page("/heating")
def heating():
    ui.label("Living room")
    degrees = ui.slider(min=16, max=26, value=19).props("label-always").classes("w-96 mt-8")
    ui.button("Apply", on_click=lambda: save("degrees", degrees.value))


@ui.page("/taxi")
def taxi():
    name = ui.input("Name").classes("name w-64")
    city = ui.select(CITIES, label="To").classes("city w-64")
    ramp = ui.switch("I need a ramp")
    ui.button("Book", on_click=lambda: save("taxi", [name.value, city.value, ramp.value]))


@ui.page("/chat")
def chat():
    def send():
        save("message", field.value)
        with thread:
            ui.chat_message(field.value, sent=True)
        field.value = ""

    with ui.column().classes("w-96") as thread:
        ui.chat_message("Do you need anything?", name="Nurse")
    field = ui.input(placeholder="Message").props("outlined").classes("w-96").on("keydown.enter", send)


@ui.page("/reminders")
def reminders():
    with ui.list().props("bordered separator").classes("w-96"):
        for chore in ("Water the plants", "Call the nurse", "Pay the rent"):
            with ui.slide_item(chore) as row:
                row.right("Done", on_slide=lambda chore=chore: save("done", chore))


@ui.page("/visit")
def visit():
    day = ui.date("2031-05-12")
    ui.button("Book", on_click=lambda: save("day", day.value)).classes("book")


ui.run(host="127.0.0.1", port=int(os.environ["PORT"]), reload=False, show=False, title="Flat")
