import base64
from datetime import datetime

import pytest

from gazebrowser.features.forms.details import save_details
from gazebrowser.features.start_page.icons import IconCollector
from gazebrowser.profile.places import Place
from gazebrowser.profile.site_icons import decode_icon
from tests.support.driver import spin
from tests.support.household import SKIES, landscape

SVG = b'<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><rect width="9" height="9" fill="#00f"/></svg>'


def test_the_greeting_and_the_way_back_to_an_unsent_letter(launch, server):
    driver = launch(profile="Bea")
    driver.shell.wall_time = lambda: datetime(2026, 5, 4, 19, 5)
    driver.app.refresh()
    greeting = driver.app.view.gauges[0]
    assert greeting.words == "Good evening, Bea" and "May" in greeting.date and ":05" in greeting.time
    sites = [target.rect for target in driver.app.scene.targets if target.id.startswith("site:")]
    save_details(driver.shell, given="Beatrice")

    driver.open(
        server.page("<title>Mail</title><textarea aria-label=Letter style='margin:200px'></textarea>")
    )
    driver.select("Letter")
    driver.wait_screen("keyboard")
    driver.shell.clipboard = "thank you for the lovely flowers"
    driver.select("edit", "paste")
    driver.wait_js("document.querySelector('textarea').value")
    driver.select("back")
    driver.shell.home()
    driver.browser.new_tab()
    driver.target("go_on_writing")
    assert driver.app.view.gauges[0].words == "Good evening, Beatrice"
    assert [target.rect for target in driver.app.scene.targets if target.id.startswith("site:")] == sites
    assert "flowers" not in str(driver.app.view.buttons)
    driver.select("go_on_writing")
    assert driver.tab.title == "Mail" and len(driver.browser.tabs) == 2


def test_an_icon_comes_only_from_a_visited_favourite_and_goes_with_the_history(driver, server):
    def serve(path, content, media_type):
        server.routes[path] = lambda handler: handler.reply(content, media_type=media_type)

    def corner_of_the_icon(page):
        driver.open(server.page(page))
        driver.wait(lambda: driver.app.profile.site_icons.get("127.0.0.1"))
        driver.open("gazebrowser://start")
        driver.wait_screen("start")
        tile = next(button for button in driver.app.view.buttons if button.label == "Mine")
        colour = tile.picture.toImage().pixelColor(2, 2).name()
        driver.browser.clear_history()
        return colour

    serve("/favicon.ico", landscape(0, (32, 32), "ICO"), "image/x-icon")
    serve("/large.png", landscape(1, (180, 180), "PNG"), "image/png")
    serve("/drawn.svg", SVG, "image/svg+xml")
    collector = driver.app.part(IconCollector)
    collector.pause_ms = 100
    driver.open(server.page("<link rel=icon href=/large.png>"))
    while collector._timer.isActive():
        spin()
    assert collector._looks == 0, "the site has no tile yet"

    driver.app.profile.bookmarks.add([Place(server.url("mine"), "Mine")])
    assert corner_of_the_icon("<link rel=icon href=OTHER_ORIGIN/elsewhere.png>") == SKIES[0]
    assert (
        corner_of_the_icon("<link rel=icon href=/gone.png><link rel=apple-touch-icon href=/large.png>")
        == SKIES[1]
    )
    assert corner_of_the_icon("<link rel=icon href=/drawn.svg>") == "#0000ff"
    assert "/elsewhere.png" not in dict(server.requests)
    assert "127.0.0.1" not in (driver.app.profile.folder / "site-icons.json").read_text()


@pytest.mark.parametrize("content", [b"", b"<svg/>", landscape(0, (97, 96), "PNG"), b"\0" * 70_000], ids=len)
def test_only_a_small_png_of_the_right_size_is_an_icon(content):
    with pytest.raises(ValueError, match="icon"):
        decode_icon(base64.b64encode(content).decode())
