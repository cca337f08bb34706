"""The real window, by gaze samples alone."""

import pytest

LONG = "<title>Long</title><div style='height:6000px;width:4000px'>Top</div>"


def hold(driver, name, condition):
    """Look at a scrolling edge until the page has moved."""
    driver.glance_away()
    edge = driver.target(name).rect.centre
    driver.wait(lambda: driver.look(edge, 0.3) or driver.js(condition))


def test_search_frame_link_scroll_back_bookmark_and_tabs(launch, server):
    server.page(
        "<title>Results</title><iframe src='OTHER_ORIGIN/inner' style='margin:200px'></iframe>", "search"
    )
    server.page("<a href='/long' target=_top>Gardens</a>", "inner")
    server.page(LONG, "long")
    driver = launch(settings={"search.url": server.url("search?q=%s")})
    driver.choose("search")
    driver.type("a b")
    driver.choose("submit")
    driver.wait_title("Results")
    assert ("/search?q=a+b", b"") in server.requests

    driver.choose("Gardens")
    driver.wait_title("Long")
    assert driver.tab.url.startswith(server.other_origin)
    hold(driver, "scroll_down", "scrollY > 300")
    driver.choose("page_tools", "bookmark", "back")
    driver.wait_title("Results")
    driver.choose("forward")
    driver.wait_title("Long")

    first = driver.tab
    driver.choose("tabs", "new_tab")
    driver.wait_screen("start")
    assert driver.find("Long")
    driver.choose("tabs")
    assert first.preview is not None
    driver.choose(f"tab:{first.number}")
    assert driver.tab is first
    assert {"Edit URL", "Click performed", "Go back", "Open new tab", "GAZE_SELECTED_KEY_a"} <= set(
        driver.markers
    )


def test_looking_at_a_link_never_clicks(driver, server):
    driver.open(server.page("<a href=/other style='display:block;margin:300px;padding:90px'>Huge link</a>"))
    driver.look(driver.target("Huge link").rect.centre, 30)
    assert [t.label for t in driver.app.chooser.own_targets()] == ["Huge link"]
    assert driver.selections == []
    assert driver.events[-1]["targets"][-1]["kind"] == "confirm"


def test_scrolling_sideways_up_and_to_the_top(driver, server):
    driver.open(server.page(LONG))
    assert not driver.find("scroll_up")
    hold(driver, "scroll_right", "scrollX > 100")
    driver.js("scrollTo(0, 3000)")
    hold(driver, "scroll_up", "scrollY < 2900")
    driver.choose("page_tools", "top")
    driver.wait_js("scrollY === 0")


def test_an_inner_box_scrolls_by_its_own_edge(driver, server):
    box = "<div id=b style='margin:200px;width:400px;height:300px;overflow:auto'><p style='height:2000px'>"
    driver.open(server.page(f"{box}</div><div style='height:3000px'></div>"))
    edge = f"scroll_down:{driver.target('Scrolling box').id}"
    hold(driver, edge, "b.scrollTop > 100")
    assert driver.js("scrollY") == 0


@pytest.mark.parametrize("automatic", [True, False])
def test_auto_scroll_follows_a_reader(launch, server, automatic):
    driver = launch(settings={"scroll.auto": automatic})
    driver.open(server.page(LONG))
    page = driver.shell.layout.page
    for step in range(12):
        driver.look((page.x + 200 + 80 * step, page.y + 0.8 * page.height), 0.25)
    if automatic:
        driver.wait_js("scrollY > 20")
    assert bool(driver.selections) == automatic


def test_zoom_moves_the_targets_and_clicks_still_land(driver, server):
    driver.open(
        server.page("<button style='margin:150px' onclick='document.title=event.isTrusted'>Go on</button>")
    )
    before = driver.target("Go on")
    driver.choose("page_tools", "zoom", "zoom_in", "zoom_in", "ok")
    driver.wait(lambda: driver.target("Go on").rect.width > 1.2 * before.rect.width)
    assert driver.target("Go on").id == before.id
    driver.choose("Go on")
    driver.wait_title("true")


def test_two_clicks_on_one_button_are_no_double_click(driver, server):
    driver.open(server.page("<button onclick='seen.push(event.detail)'>Add</button><script>seen=[]</script>"))
    for count in (1, 2, 3):
        driver.choose("Add")
        driver.wait_js(f"seen.length == {count}")
    assert driver.js("seen") == [1, 1, 1]


def test_while_paused_only_resume_answers(driver, server):
    driver.open(server.page("<a href=/other>Link</a>" + LONG))
    places = [t.rect.centre for t in driver.app.scene.targets if t.id != "page_tools"]
    driver.choose("pause")
    assert {t.id for t in driver.app.scene.targets} <= {"resume", "help", "night"}
    count = len(driver.selections)
    for place in places:
        if not any(t.rect.contains(place) for t in driver.app.scene.targets):
            driver.look(place, 3)
    assert len(driver.selections) == count
    driver.choose("resume")
    assert driver.screen == "page"


CANVAS = """<body style='margin:0'><canvas id=c width=1200 height=900></canvas><script>seen = {};
for (const type of ['click', 'dblclick', 'mousemove', 'mousedown', 'mouseup'])
  document.addEventListener(type, e => seen[type] = [e.clientX, e.clientY, e.isTrusted])</script>"""


@pytest.mark.parametrize(
    ("action", "event"), [("click", "click"), ("double_click", "dblclick"), ("hover", "mousemove")]
)
def test_the_magnifier_reaches_any_point(driver, server, action, event):
    driver.open(server.page(CANVAS))
    driver.choose("page_tools", "magnifier")
    driver.aim(333, 444)
    driver.choose(action)
    assert driver.wait_js(f"seen.{event}") == [pytest.approx(333, abs=6), pytest.approx(444, abs=6), True]


def drag(driver, start, end):
    driver.choose("page_tools", "magnifier")
    driver.aim(*start)
    driver.choose("drag")
    driver.aim(*end)
    driver.choose("drop")


def test_the_magnifier_drags(driver, server):
    driver.open(server.page(CANVAS))
    drag(driver, (200, 300), (700, 500))
    assert driver.wait_js("seen.mouseup")[:2] == pytest.approx([700, 500], abs=6)
    assert driver.js("seen.mousedown")[:2] == pytest.approx([200, 300], abs=6)


def test_drag_and_drop_needs_no_native_drag(driver, server):
    driver.open(
        server.page("""<body style='margin:0'><div draggable=true style='height:300px'
        ondragstart='event.dataTransfer.setData("text", "card")'>Card</div>
        <div style='height:500px' ondrop='document.title = event.dataTransfer.getData("text")'></div>""")
    )
    drag(driver, (200, 200), (600, 600))
    driver.wait_title("card")


def test_tabs_bookmarks_history_and_cookies_outlast_a_start(launch, server):
    server.routes["/who"] = lambda handler: handler.reply(
        f"<title>{handler.headers['Cookie']}</title>".encode()
    )
    first = launch()
    first.open(server.page("<title>One</title><script>document.cookie = 'name=ada'</script>"))
    first.choose("page_tools", "bookmark", "tabs", "new_tab")
    first.open(server.page("<title>Two</title>"))
    first.wait(lambda: len(first.app.profile.history.recent(9)) == 2)
    first.close()

    second = launch()
    second.wait_title("Two")
    assert [tab.title for tab in second.browser.tabs] == ["One", "Two"]
    second.choose("menu", "history")
    assert second.find("One") and second.find("Two")
    second.choose("back", "bookmarks", "One")
    second.wait_title("One")
    second.open(server.url("who"))
    assert second.tab.title == "name=ada"


def test_quitting_is_slow_and_asks(driver):
    asked = []
    driver.shell.quit.add(lambda: asked.append(True))
    driver.choose("menu")
    driver.look(driver.target("quit").rect.centre, 1.5)
    assert driver.screen == "menu"
    driver.choose("quit")
    assert not asked
    driver.choose("yes")
    assert asked


def test_a_page_cannot_open_the_browsers_own_addresses(driver, server):
    url = server.page("<a href='gazebrowser://start' onclick='document.title=`tried`'>In</a>")
    driver.open(url)
    driver.choose("In")
    driver.wait(lambda: "Click performed" in driver.markers)
    driver.js("1")
    assert not driver.tab.at_start
