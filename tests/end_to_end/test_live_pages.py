"""All that a mouse and a keyboard can do on a page that runs scripts."""

import pytest
from PyQt6.QtWidgets import QApplication

from tests.support.driver import spin
from tests.support.pointing import point_at
from tests.support.switch import SwitchUser, TreeUser

ROOM = "<style>body { margin: 150px; font: 18px sans-serif }</style>"


@pytest.fixture
def page(driver, server):
    def show(html):
        driver.open(server.page(ROOM + html))
        return driver

    return show


def labels(driver):
    return sorted(target.label for target in driver.app.scene.targets if target.on_page)


def hold(driver, name, condition):
    driver.glance_away()
    edge = driver.target(name).rect.centre
    driver.wait(lambda: driver.look(edge, 0.1) or driver.js(condition))


@pytest.mark.parametrize(
    ("method", "user"), [("dwell", lambda d: d), ("switch", SwitchUser), ("imagery", TreeUser)]
)
def test_any_key_reaches_the_page_with_or_without_a_modifier(launch, server, method, user):
    driver = launch(
        settings={"input.method": method, **({"imagery.source": "switches"} if method == "imagery" else {})}
    )
    driver.open(
        server.page("""<script>keys = []; onkeydown = e => e.key.length < 9 && e.key != 'Control' && e.key != 'Shift'
        && keys.push((e.ctrlKey ? '^' : '') + e.key)</script>""")
    )
    user(driver).choose(
        "page_tools", "keys", "send:Escape", "hold:Control", "send:k", "hold:Shift", "send:k", "send:Space"
    )
    assert driver.wait_js("keys.length == 4 && keys") == ["Escape", "^k", "K", " "]


def test_keys_sent_to_a_password_field_are_withheld(page):
    driver = page("<input id=p type=password autofocus>")
    driver.wait_js("document.activeElement == p")
    driver.choose("page_tools", "keys")
    driver.wait(lambda: driver.app.scene.private)
    driver.choose("send:z")
    driver.wait_js("p.value == 'z'")
    assert not any(event.get("target") == "send:z" for event in driver.events)


CLOSES_BY = {
    "escape": "onkeydown = e => m.hidden ||= e.key == 'Escape'",
    "a click beside it": "document.onmousedown = e => m.hidden ||= !m.contains(e.target)",
    "its own button": "x.onclick = () => m.hidden = true",
}


@pytest.mark.parametrize("script", CLOSES_BY.values(), ids=CLOSES_BY)
def test_an_open_menu_is_left_in_one_selection(page, script):
    driver = page(f"""<button onclick='m.hidden = false'>Open</button><div id=m hidden style='position:absolute;z-index:5;padding:12px'>
        <button onclick='hit = true'>Erase all</button><button id=x aria-label=Close></button></div>
        <script>hit = false; {script}</script>""")
    assert not driver.find("dismiss")
    driver.choose("Open", "dismiss")
    driver.wait(lambda: not driver.find("dismiss"))
    assert driver.js("[m.hidden, hit]") == [True, False]


def test_a_dialog_that_will_not_close_says_so_and_nothing_is_agreed_to(page):
    driver = page(
        "<div role=dialog style='position:fixed;top:200px'><button onclick='agreed = 1'>Accept</button></div>"
    )
    driver.choose("dismiss")
    assert "could not be closed" in driver.wait(lambda: driver.shell.notices.current).text
    assert driver.js("typeof agreed") == "undefined"


@pytest.mark.parametrize(
    ("action", "event"),
    [("double_click", "dblclick"), ("right_click", "contextmenu"), ("hover", "mouseover")],
)
def test_plain_words_take_any_action_in_three_selections(page, action, event):
    driver = page(
        f"<p><b>A word</b></p><script>document.addEventListener('{event}', e => document.title = e.target.localName)</script>"
    )
    assert labels(driver) == []
    driver.choose("page_tools", action, "A word")
    driver.wait_title("b")
    driver.wait(lambda: labels(driver) == [])


def test_what_an_element_shows_that_it_wants_is_offered_at_once(page):
    driver = page("""<p ondblclick="document.title = 'renamed'">Name</p>
        <button onclick="document.title = 'opened'" oncontextmenu="document.title = 'menu'; return false">File</button>""")
    for label, title in (("Name", "renamed"), ("Right click: File", "menu"), ("File", "opened")):
        driver.choose(label)
        driver.wait_title(title)


def test_a_cell_is_a_target_and_its_editor_opens_the_keyboard(page):
    driver = page("""<div role=grid id=g><div role=row><span role=gridcell>41</span> <span role=gridcell>42</span></div></div>
        <script>g.ondblclick = ({ target }) => { target.innerHTML = '<input size=2>'; target.firstChild.focus() }</script>""")
    driver.choose("42", "Double click: 42")
    driver.type("7")
    driver.wait_js("document.querySelector('input').value == '7'")


@pytest.mark.parametrize("head", ["<a href=#shop>Shop</a>", "<span>Shop</span>"])
def test_a_hover_menu_opens_and_stays_while_the_person_chooses(page, head):
    driver = page(f"""<style>li {{ width: 90px }} li div {{ display: none; position: absolute }} li:hover div {{ display: block }}</style>
        <ul><li>{head}<div><a href=#hats>Hats</a></div></li></ul>""")
    driver.choose("Shop")
    driver.target("Hats")
    assert "#" not in driver.tab.url
    driver.choose("Hats")
    driver.wait(lambda: driver.tab.url.endswith("#hats"))


def test_the_link_at_the_head_of_a_hover_menu_is_followed_at_the_second_choice(page):
    driver = page(
        "<style>p a + a { display: none } p:hover a + a { display: block }</style><p style='width:90px'><a href=#shop>Shop</a><a href=#hats>Hats</a></p>"
    )
    driver.choose("Shop")
    driver.target("Hats")
    driver.choose("Shop")
    driver.wait(lambda: driver.tab.url.endswith("#shop"))


def test_eyes_that_rest_on_a_player_keep_its_controls_shown(page):
    driver = page("""<div id=p style='height:400px;background:#333'><button id=b hidden>Captions</button></div><script>moves = 0;
        p.onmousemove = () => { b.hidden = false; moves++; clearTimeout(window.t); t = setTimeout(() => b.hidden = true, 1200) }</script>""")
    driver.look(driver.shell.layout.page.centre._replace(y=400), 1)
    driver.target("Captions")
    driver.wait_js("moves > 4")
    assert driver.find("Captions") and driver.selections == []


SLIDER = """<div id=s role=slider tabindex=0 aria-label=Warmth aria-valuemin=10 aria-valuemax=30 aria-valuenow=20
    style='width:400px;height:20px;background:#ccc'></div><script>"""
BY_KEYS = "s.onkeydown = e => s.ariaValueNow -= { ArrowLeft: 0.5, ArrowRight: -0.5 }[e.key] ?? 0;"
BY_POINTER = "s.onpointerdown = e => s.ariaValueNow = Math.round(10 + e.offsetX / 20);"


@pytest.mark.parametrize(
    ("script", "steps", "value"),
    [(BY_KEYS + BY_POINTER, ("much_more", "less"), 21.5), (BY_POINTER, ("much_less",), 18)],
)
def test_a_scripts_slider_gets_the_stepper(page, script, steps, value):
    driver = page(f"{SLIDER}{script}</script>")
    driver.choose("Warmth")
    driver.wait_screen("stepper")
    assert driver.js("s.ariaValueNow") == "20"
    driver.choose(*steps)
    driver.wait(lambda: driver.app.screen.value == value and not driver.tab.content.pointer.queue.busy)
    assert float(driver.js("s.ariaValueNow")) == value


def test_the_stars_of_a_rating_are_one_target_with_the_stepper(page):
    driver = page(f"""<div id=r class=star-rating aria-label=Taste>{"<i style='cursor:pointer'>☆</i>" * 5}</div><script>
        r.onclick = e => [...r.children].reduceRight((on, star) => (on ||= star == e.target, star.textContent = on ? '★' : '☆', on), false)</script>""")
    assert labels(driver) == ["Taste"]
    driver.choose("Taste", "much_more", "more")
    driver.wait_js("r.textContent == '★★★☆☆'")


def test_dragging_one_target_onto_another_reorders_a_list(page):
    driver = page("""<ol id=o><li draggable=true>Wash<li draggable=true>Dry<li draggable=true>Fold</ol><script>item = null;
        o.ondragstart = e => item = e.target; document.onpointerup = () => item = null;
        o.ondragover = e => e.preventDefault(); o.ondrop = e => item && e.target.after(item)</script>""")
    driver.choose("Wash", "Fold")
    driver.wait_js("o.textContent == 'DryFoldWash'")


def test_a_map_pans_from_its_edge_and_the_drag_ends_at_rest(page):
    driver = page("""<div id=m title=Town aria-label=Town style='width:600px;height:400px;overflow:hidden;cursor:grab'></div><script>
        m.onpointerdown = e => from = last = e; onpointermove = e => last = e;
        onpointerup = e => ended = [e.clientX - from.clientX, e.clientY - from.clientY, e.timeStamp - last.timeStamp > 150]</script>""")
    driver.select(f"scroll_right:{driver.target('Town').id}")
    assert driver.wait_js("window.ended") == [pytest.approx(-240, abs=2), pytest.approx(0, abs=2), True]


def test_a_drawing_pad_is_not_panned(page):
    driver = page(
        "<canvas id=c width=600 height=400 style='touch-action:none'></canvas><script>c.onpointerdown = () => {}</script>"
    )
    assert not any(target.id.startswith("scroll") for target in driver.app.scene.targets)


def test_a_box_that_obeys_only_the_wheel_scrolls(page):
    driver = page("""<div id=b style='height:200px;overflow:hidden'><div id=c style='height:900px'>Top</div></div><script>y = 0;
        b.onwheel = e => c.style.translate = `0 ${-(y += e.deltaY)}px`</script>""")
    box = driver.target("Scrolling box").id
    hold(driver, f"scroll_down:{box}", "y > 100")
    hold(driver, f"scroll_up:{box}", "y < 90")


def test_a_snapping_page_moves_one_stop_at_a_time(driver, server):
    driver.open(
        server.page(
            "<style>html { scroll-snap-type: y mandatory } * { margin: 0 } p { height: 50vh; scroll-snap-align: start }</style>"
            + "<p>Slide" * 20
        )
    )
    edge = driver.target("scroll_down").rect.centre
    for stops in (1, 2):
        for _ in range(15):
            driver.look(edge, 0.1)
            spin(10)
        driver.wait_js(f"Math.round(2 * scrollY / innerHeight) == {stops}")


def test_an_edge_that_scrolls_has_a_sign(driver, server):
    driver.open(server.page("<div style='height:4000px'></div>"))
    page = driver.shell.layout.page
    driver.wait(
        lambda: (
            driver.app.window.grab()
            .toImage()
            .pixelColor(round(page.centre.x - 25), round(page.bottom - 10))
            .name()
            != "#ffffff"
        )
    )


def test_a_dwell_on_a_redrawn_score_finishes(page):
    driver = page(
        "<p id=p></p><script>(draw = n => p.innerHTML = `<a href=#match>Home ${n} Away 0</a>`)(0)</script>"
    )
    link = driver.target("Home 0 Away 0")
    driver.look(link.rect.centre, 0.6)
    (button,) = driver.app.chooser.own_targets()
    for goals in range(1, 9):
        driver.js(f"draw({goals})")
        assert driver.target(f"Home {goals} Away 0").id == link.id
        if driver.look(button.rect.centre, 0.2, lambda: driver.selections):
            break
    driver.wait(lambda: driver.tab.url.endswith("#match"))


def test_a_row_that_takes_the_place_of_another_does_not_take_its_id(page):
    driver = page(
        "<ul id=u></ul><script>(draw = (...names) => u.innerHTML = names.map(n => `<li>${n} <button>Open</button>`).join(''))('Gas', 'Water', 'Rent')</script>"
    )
    water = driver.target("Open: Water").id
    driver.js("draw('Water', 'Rent', 'Tax')")
    driver.target("Open: Tax")
    assert driver.target("Open: Water").id == water


def test_a_colour_input_outside_the_document_gets_our_screen(page):
    driver = page(
        """<button onclick="c = Object.assign(document.createElement('input'), { type: 'color' }); c.click()">Paint</button>"""
    )
    for choice in ("back", "Red"):
        driver.choose("Paint")
        driver.wait_screen("colour")
        assert QApplication.activeModalWidget() is None and QApplication.activeWindow() in (
            None,
            driver.app.window,
        )
        driver.choose(choice)
    driver.wait_js("c.value == '#ff0000'")


def test_a_file_input_outside_the_document_gets_our_screen(page):
    driver = page(
        """<button onclick="Object.assign(document.createElement('input'), { type: 'file' }).click()">Attach</button>"""
    )
    driver.answer("Attach", "files", "back")
    driver.wait_screen("page")


def test_a_list_that_no_script_can_see_leaves_no_window_open(page):
    driver = page("""<div style='width:200px' title=Sealed>
        <template shadowrootmode=closed><select style=width:200px><option>A<option>B</select></template></div>""")
    point_at(driver, driver.target("Sealed").rect.centre, "Sealed")
    assert "needs a mouse" in driver.wait(lambda: driver.shell.notices.current).text
    assert QApplication.activePopupWidget() is None


PASSKEY = "navigator.credentials.get({ publicKey: { challenge: new Uint8Array(16) } }).catch(e => document.title = 'refused')"


@pytest.mark.parametrize(
    ("script", "words"),
    [
        (PASSKEY, "Passkeys"),
        ("print()", "Printing"),
        ("location = 'mailto:a@b.c'", "another program"),
        ("showSaveFilePicker()", "save files"),
    ],
)
def test_what_only_a_native_window_could_answer_is_declined_in_words(driver, server, script, words):
    driver.open(
        server.page(f'{ROOM}<button onclick="{script}">Ask</button>').replace("127.0.0.1", "localhost")
    )
    driver.choose("Ask")
    assert words in driver.wait(lambda: driver.shell.notices.current).text
    assert [w for w in QApplication.topLevelWidgets() if w.isVisible()] == [driver.app.window]
    if script == PASSKEY:
        driver.wait_title("refused")
    assert driver.screen == "page"
