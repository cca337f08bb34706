"""Boards, sheets and pads, on which the place of a click matters."""

import pytest

from tests.support.pointing import point_at
from tests.support.switch import SwitchUser

ROOM = "<style>body { margin: 100px; font: 18px sans-serif }</style>"
BOARD = """<canvas id=c width=300 height=300></canvas><script>piece = [1, 3]; held = false;
    const pen = c.getContext('2d'), squareOf = e => [e.offsetX, e.offsetY].map(px => Math.floor(px / 60));
    const isOnPiece = e => squareOf(e).join() == piece.join();
    function draw() { for (let at = 0; at < 25; at++) { pen.fillStyle = at % 2 ? '#a86' : '#edb'; pen.fillRect(at % 5 * 60, (at / 5 | 0) * 60, 60, 60) }
      pen.fillStyle = held ? 'blue' : 'black'; pen.beginPath(); pen.arc(piece[0] * 60 + 30, piece[1] * 60 + 30, 22, 0, 7); pen.fill() }
    draw();"""
TAKES = {
    "clicks": "c.onclick = e => { if (held) piece = squareOf(e); held = !held && isOnPiece(e); draw() }",
    "drags": "c.onmousedown = e => grabbed = isOnPiece(e); c.onmouseup = e => { if (grabbed) piece = squareOf(e); draw() }",
}
PAD = "<canvas id=c title=Pad width=500 height=300 style='background:#eee'></canvas><script>at = []; c.onclick = e => at.push([e.offsetX, e.offsetY])</script>"


def test_a_move_takes_two_selections_whether_the_board_takes_clicks_or_drags(driver, server):
    for script in TAKES.values():
        driver.open(server.page(f"{ROOM}{BOARD}{script}</script>"))
        driver.choose("Column 2, row 4")
        assert sum(target.on_page for target in driver.app.scene.targets) == 25
        driver.choose("Column 4, row 1")
        driver.wait_js("piece.join() == '3,0'")


def test_a_sheets_cell_is_named_and_takes_text_in_place_of_its_own(driver, server):
    rows = "".join(f"<tr><th>{row}<td><td>{'old' * (row == 2)}<td>" for row in range(1, 7))
    driver.open(
        server.page(f"""{ROOM}<style>td, th {{ width: 110px; height: 28px; border: 1px solid #ccc }}</style>
        <table style='border-collapse:collapse'><tr><th><th>A<th>B<th>C{rows}</table><script>
        document.onmousedown = e => cell = e.target.closest('td');
        document.onkeydown = e => {{ if (e.key == 'F2') {{ cell.innerHTML = `<input size=4 value=${{cell.textContent}}>`; cell.firstChild.focus() }}
          if (e.key == 'Enter') cell.textContent = cell.firstChild.value }}</script>""")
    )
    driver.choose("B2: old")
    driver.select("key:n", "submit")
    driver.target("B2: n")


def test_pointing_stays_on_and_each_click_takes_two_selections(driver, server):
    driver.open(server.page(ROOM + PAD))
    pad = driver.target("Pad").rect
    driver.choose("Pad")
    for count, (x, y) in enumerate([(60, 250), (420, 40)], 1):
        before = len(driver.selections)
        point_at(driver, (pad.x + x, pad.y + y))
        assert driver.wait_js(f"at[{count - 1}]") == pytest.approx([x, y], abs=10)
        assert (len(driver.selections) - before, driver.screen) == (2, "pointing")
    driver.choose("back")
    assert driver.screen == "page"


def test_one_switch_points_as_finely_in_two_selections(launch, server):
    driver = launch(settings={"input.method": "switch"})
    driver.open(server.page(ROOM + PAD))
    user = SwitchUser(driver)
    pad = driver.target("Pad")
    user.choose(pad.id)
    for _ in range(2):
        shown = driver.app.screen.lens.placement.point(pad.rect.centre._replace(x=pad.rect.x + 77))
        user.choose(
            next(
                t.id for t in driver.app.scene.targets if t.id.startswith("area:") and t.rect.contains(shown)
            )
        )
    assert driver.wait_js("at[0]") == pytest.approx([77, 150], abs=5)
