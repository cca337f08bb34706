"""How tiles fill their screen, and how they are drawn."""

from itertools import combinations

from hypothesis import given
from hypothesis import strategies as st
from PIL import ImageChops, ImageQt
from PyQt6.QtGui import QImage, QPainter

from gazebrowser.core.geometry import Rect
from gazebrowser.overlays.look import Look, text_cut
from gazebrowser.screens.button_drawing import draw_button
from gazebrowser.screens.layout import Layout
from gazebrowser.screens.view import Button
from tests.support.p300 import SIMULATED, P300User


@given(st.integers(700, 3000), st.integers(600, 2000), st.floats(1, 3.2), st.integers(1, 40), st.booleans())
def test_tiles_that_grow_stay_inside_apart_and_no_smaller(width, height, tile_width, count, leftward):
    layout = Layout(Rect(0, 0, width, height), Look("light", 35, right_to_left=leftward), 3.5)
    usual = layout.grid(layout.content, tile_width, 1.1)
    cells = layout.grid(layout.content, tile_width, 1.1, count)
    room = layout.content.inset(-0.01)
    assert len(cells) == min(count, len(usual))
    assert all(room.union(cell).area <= room.area + 1 for cell in cells)
    assert not any(one.inset(0.01).intersection(other) for one, other in combinations(cells, 2))
    assert min(cell.width for cell in cells) >= min(usual[0].width, tile_width * layout.button_px) - 0.01
    assert min(cell.height for cell in cells) >= min(usual[0].height, 1.1 * layout.button_px) - 0.01


def test_targets_cover_most_of_talk_the_start_page_and_media(driver):
    driver.app.window.showNormal()
    for size in ((1920, 1080), (1366, 768)):
        driver.app.window.resize(*size)
        driver.wait(lambda size=size: driver.app.scene.bounds[2:] == size)
        for name in ("start", "talk", "media"):
            driver.shell.home()
            driver.app.refresh()
            if name != "start":
                driver.select(name)
            layout = driver.shell.layout
            between = layout.page.union(layout.bar)
            # Only the drawn cards count, and not the gaps that belong to their targets.
            cards = [target.rect.inset(layout.look.gap) for target in driver.app.scene.targets]
            cover = sum(card.area for card in cards if between.contains(card.centre)) / between.area
            print(f"{name} at {size}: {cover:.0%}")
            assert driver.screen == name and cover >= 0.6


def test_arrows_of_reading_order_turn_in_hebrew_and_back_keeps_its_place(driver):
    driver.select("talk", "keyboard")
    back = driver.target("back")
    driver.app.settings.set("language", "he")
    driver.app.refresh()
    turned = driver.target("back")
    assert (turned.icon, turned.rect) == ("arrow-right", back.rect)
    assert driver.target("backspace").icon == "backspace-reverse-outline"
    driver.app.settings.set("language", "en")


def test_a_row_holds_a_sentence_and_its_switch_shows_its_state_without_colour(qt):
    def drawn(on, look):
        sentence = "A longer time means fewer choices by mistake. Make it shorter once choosing feels slow."
        button = Button(
            "one",
            "Dwell time",
            "timer-outline",
            print,
            Rect(0, 0, 1000, 170),
            sentence,
            style="row",
            checked=on,
            is_switch=True,
        )
        picture = QImage(1000, 170, QImage.Format.Format_Grayscale8)
        picture.fill(0)
        with QPainter(picture) as painter:
            draw_button(painter, button, look)
        return picture

    cut = []
    text_cut.add(cut.append)
    for leftward in (False, True):
        look = Look("light", 40, 1.6, leftward)
        end = look.mirrored(Rect(880, 0, 120, 170), Rect(0, 0, 1000, 170))
        assert drawn(True, look).copy(*end) != drawn(False, look).copy(*end)
    text_cut.remove(cut.append)
    assert not cut


def test_only_the_middle_of_a_large_tile_flashes(launch):
    user = P300User(launch(settings=SIMULATED))
    user.skip_calibration()
    picture = user.wait(lambda: user.presenter.picture)
    tile = user.cell_of("search")

    def drawn(lit):
        image = QImage(*map(round, picture.bounds[2:]), QImage.Format.Format_RGB32)
        with QPainter(image) as painter:
            picture.paint(painter, Rect(0, 0, *picture.bounds[2:]), lit, None)
        return ImageQt.fromqimage(image).convert("RGB")

    left, top, right, bottom = ImageChops.difference(drawn([]), drawn([tile])).getbbox()
    degree = picture.look.degree
    assert picture.places[tile].width > 20 * degree
    assert 4 * degree < right - left < 6 * degree and bottom - top < 4.1 * degree
