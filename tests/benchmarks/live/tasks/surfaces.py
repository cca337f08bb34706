"""Boards, spreadsheets, a calendar's hours, a seat plan, a drawing, holding and swiping."""

from tests.benchmarks.live.places import Place
from tests.benchmarks.live.tasks import start_widget

_FILLED_ROWS = ["Tea,4,", "Jam,12,", "Rice,,low", ",,"]
# Where the column of a day and the row of an hour cross.
_WEDNESDAY_AT_TWO = """(() => {
  const box = (selector) => document.querySelector(selector).getBoundingClientRect();
  const [body, day, hour] = [".fc-timegrid-body", ".fc-timegrid-col[data-date='2031-05-14']", ".fc-timegrid-slot-lane[data-time='14:00:00']"].map(box);
  return [day.x - body.x, hour.y - body.y, day.width, hour.height];
})()"""


def _two_moves(person, board):
    for move in ("e2e4", "g1f3"):
        person.move_piece(board, move, f"state.moves.includes('{move}')")
        person.wait(0.4)
    person.check("state.moves.length === 2", "other moves were played too")


def chessground_two_moves(person, sites):
    start_widget(person, sites, "chess", "chessground")
    _two_moves(person, "cg-board")


def chessboardjs_two_dragged_moves(person, sites):
    start_widget(person, sites, "chess", "chessboardjs")
    _two_moves(person, ".board-b72b1")


def jspreadsheet_two_cells(person, sites):
    start_widget(person, sites, "sheets", "jspreadsheet")
    person.fill_cell("td[data-x='1'][data-y='1']", "12")
    person.fill_cell("td[data-x='2'][data-y='2']", "low")
    person.check_text("state.rows()", _FILLED_ROWS)


def x_spreadsheet_two_cells(person, sites):
    def cell(row, column):
        return Place(".x-spreadsheet-table", f"[{60 + 100 * column}, {25 + 25 * row}, 100, 25]")

    start_widget(person, sites, "sheets", "canvas")
    person.fill_cell(cell(1, 1), "12")
    person.fill_cell(cell(2, 2), "low")
    person.check_text("state.rows()", _FILLED_ROWS)


def fullcalendar_book_an_hour(person, sites):
    start_widget(person, sites, "places", "calendar")
    person.point_at_cell(Place(".fc-timegrid-body", _WEDNESDAY_AT_TWO))
    person.check_value("state.booked", "2031-05-14T14:00")


def seatchart_two_seats(person, sites):
    start_widget(person, sites, "places", "seats")
    for seat in ("D4", "D5"):
        person.point_at_cell(f".sc-seat :: {seat}")
    person.check("state.seats().join() === 'D4,D5'", "not just those two seats are taken")


def konva_mark_where_it_hurts(person, sites):
    start_widget(person, sites, "places", "body")
    for part, box in (("left arm", "[410, 190, 85, 160]"), ("right leg", "[200, 460, 85, 160]")):
        person.point_at(Place("canvas", box), f"state.marked.includes('{part}')")
    person.stop_pointing()
    person.check("state.marked.length === 2", "other parts were marked too")


def hammer_hold_to_talk(person, sites):
    start_widget(person, sites, "places", "talk")
    person.hold("main button", "state.heldMs() > 3000")
    person.check("state.recordedMs > 3000", "the recording did not end")


def hammer_swipe_to_the_next_photo(person, sites):
    start_widget(person, sites, "places", "photos")
    person.swipe("main div", "left")
    person.check("state.at === 1", "the next photo does not show")
