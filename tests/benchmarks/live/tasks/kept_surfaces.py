"""cm-chessboard, canvas-datagrid, TOAST UI Calendar, iro.js and Editor.js."""

from tests.benchmarks.live.places import Place
from tests.benchmarks.live.tasks import lines_of, start_widget


def two_chess_moves(person, sites):
    start_widget(person, sites, "kept_surfaces", "chess")
    for move in ("e2e4", "f1c4"):
        person.move_piece("svg.cm-chessboard", move, f"state.moves.includes('{move}')")
        person.wait(0.5)


def fill_a_cell(person, sites):
    start_widget(person, sites, "kept_surfaces", "sheet")
    person.fill_cell(Place("#sheet > *", "state.cell(2, 2)"), "35")
    person.check_text("state.june()", ["", "", "35", "", ""])


def book_an_hour(person, sites):
    start_widget(person, sites, "kept_surfaces", "calendar")
    # Thursday, from eleven to twelve.
    person.point_at_cell(Place(".toastui-calendar-columns", (4 / 7, 3 / 10, 1 / 7, 1 / 10)))
    person.check_value("state.booked", [15, 11])


def colour_of_a_lamp(person, sites):
    start_widget(person, sites, "kept_surfaces", "lamp")
    green = "state.colour?.hue > 80 && state.colour.hue < 160 && state.colour.saturation > 30"
    person.point_at(Place(".IroWheel", (0.23, 0.1, 0.2, 0.2)), green)
    person.stop_pointing()


def two_lines_in_blocks(person, sites):
    start_widget(person, sites, "kept_surfaces", "blocks")
    person.write(".ce-paragraph", "\nSocks")
    person.done()
    person.click("#publish")
    person.check_text(lambda: lines_of(person.sight.read("state.published")), ["To pack:", "Socks"])
