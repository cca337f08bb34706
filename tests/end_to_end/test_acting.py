"""Controls are worked with real keys and clicks, wherever they hide, and the result is checked."""

import pytest

from tests.support.pointing import point_at

ROOM = "<style>body { margin: 80px 150px; font: 18px sans-serif }</style>"


@pytest.fixture
def page(driver, server):
    def show(html):
        driver.shell.notices.expire()
        driver.open(server.page(ROOM + html))
        return driver

    return show


def shows(driver, text):
    driver.wait_screen("keyboard")
    driver.wait(lambda: driver.app.screen.shown_text == text and not driver.tab.content.typist.queue.busy)


def is_told(driver, words):
    driver.wait(lambda: (notice := driver.shell.notices.current) and words in notice.text)


def test_controls_are_found_behind_closed_roots_internals_and_transparent_boxes(page):
    driver = page("""<div id=outer><b slot=s>Post</b></div><x-list><x-item>Oak</x-item> <x-item>Ash</x-item></x-list>
        <div style='width:240px;padding:12px;border:1px solid;cursor:text'><p style='opacity:0;margin:0'><input title=Town></div>
        <p style='opacity:0'><input title=Trap tabindex=-1></p>
        <script>const root = outer.attachShadow({ mode: 'closed' });
        root.innerHTML = '<input title=Ask><button><slot name=s></slot></button> <i>Plain</i><select title=Size><option>S<option>L</select>';
        root.querySelector('button').onclick = () => document.title = root.firstChild.value + root.lastChild.value;
        root.querySelector('i').addEventListener('click', () => {});
        customElements.define('x-item', class extends HTMLElement {
          constructor() { super(); const internals = this.attachInternals(); internals.role = 'option';
            internals.ariaDisabled = String(this.textContent == 'Ash') } })</script>""")
    wanted = {"Ask", "Post", "Plain", "Size", "Oak", "Town"}
    driver.wait(lambda: {t.label for t in driver.app.scene.targets if t.on_page} == wanted)
    driver.select("Ask", "key:h", "key:i", "ok", "Size", "L", "Post")
    driver.wait_title("hiL")
    driver.select("Town", "key:x")
    shows(driver, "x")


def test_a_field_that_no_script_can_reach_takes_text_and_a_password_there_stays_secret(page):
    driver = page("""<form onsubmit='return false'><div title=Sealed style='width:300px'><template shadowrootmode=closed>
        <input style='display:block;width:290px;height:60px'><input type=password style='width:290px;height:60px'></template></div>""")
    box = driver.target("Sealed").rect
    point_at(driver, (box.centre.x, box.y + 30), "Sealed")
    driver.select("key:o", "key:k")
    shows(driver, "ok")
    assert not driver.app.scene.private
    driver.select("ok")
    driver.wait_screen("pointing")
    point_at(driver, (box.centre.x, box.bottom - 30))
    driver.wait_screen("keyboard")
    assert driver.app.scene.private


def test_lists_dates_and_colours_arrive_by_trusted_events_and_only_at_the_chosen_value(page):
    driver = page("""<select title=Go><option>A<option disabled>B<option>C<option hidden>D<option>E</select>
        <select title=Many multiple><option selected>P<option>Q<option>R</select>
        <input type=date title=Day value=2024-01-31> <input type=time title=Hour value=23:05>
        <input type=datetime-local title=Both value=2024-03-09T11:30 min=2024-01-01T00:00 max=2024-12-31T00:00>
        <input type=month title=Period value=2024-10> <input type=week title=Week value=2024-W09>
        <input type=color title=Paint> <select title=Stuck onchange='selectedIndex = 0'><option>Old<option>New</select>
        <script>heard = []; onchange = ({ target, isTrusted }) => heard.push(isTrusted &&
          (target.multiple ? [...target.selectedOptions].map(one => one.value).join('') : target.value))</script>""")
    steps = {
        ("Go", "E"): ["E"],
        ("Many", "P", "R", "ok"): ["", "R"],
        ("Day", "more:year", "ok"): ["2025-01-31"],
        ("Hour", "less:hour", "more:minute", "ok"): ["22:06"],
        ("Both", "more:hour", "more:day", "ok"): ["2024-03-10T12:30"],
        ("Period", "more:month", "ok"): ["2024-11"],
        ("Week", "more:week", "ok"): ["2024-W10"],
        ("Day", "clear"): [""],
        ("Paint", "Red"): ["#ff0000"],
    }
    for (name, *choices), heard in steps.items():
        driver.select(name)
        driver.wait(lambda: driver.screen != "page")
        driver.select(*choices)
        driver.wait(lambda: not driver.tab.content.pointer.queue.busy and driver.js("heard.length"))
        assert driver.js("[...new Set(heard.splice(0))]") == heard
        assert driver.shell.notices.current is None
    driver.select("Stuck", "New")
    is_told(driver, "changed that choice back")


def test_a_slider_saves_what_it_shows_and_one_with_only_words_moves(page):
    driver = page("""<input type=range title=Keys max=10 value=2 onkeyup='saved.keys = value'>
        <input type=range title=Mouse max=10 value=2 onpointerup='saved.mouse = value'>
        <p id=w role=slider tabindex=0 title=Size aria-valuemin=0 aria-valuemax=0 aria-valuenow=0 aria-valuetext=Small>Size</p>
        <input type=checkbox title=Locked onclick='return false'>
        <script>saved = {}; w.onkeydown = e => e.key == 'ArrowRight' && (w.ariaValueText = 'Large')</script>""")
    for name in ("Keys", "Mouse"):
        driver.select(name, "more", "more")
        driver.wait(lambda: driver.app.screen.value == 4)
        driver.select("ok")
    driver.wait_js("saved.keys == 4 && saved.mouse == 4")
    driver.select("Size", "more")
    driver.wait(lambda: driver.app.screen.value_text() == "Large")
    driver.select("ok", "Locked")
    is_told(driver, "did not change")


EDITORS = {
    # Each publishes in its own way, and takes any Enter that it hears for Send.
    "by markup": ("", "Object.assign(out, { innerHTML: e.innerHTML }).innerText"),
    "by text": ("", "e.textContent"),
    "by its own model": (
        """model = ''; const draw = () => { e.textContent = model + '\\u200b'; getSelection().collapse(e.firstChild, model.length) };
        e.onbeforeinput = k => { k.preventDefault(); model += k.data ?? ''; draw() };
        e.onpaste = k => { k.preventDefault(); model += k.clipboardData.getData('text/plain'); draw() }""",
        "model",
    ),
    "deaf to pastes": ("e.onpaste = k => k.preventDefault()", "e.innerText"),
}


def test_a_new_line_is_published_as_one_by_any_editor_and_sends_nothing(page):
    for name, (script, published) in EDITORS.items():
        driver = page(f"""<div id=e title=Post contenteditable style='white-space:pre-wrap;min-height:60px'></div><div id=out></div>
            <script>sent = 0; e.onkeydown = k => {{ if (k.key == 'Enter') {{ k.preventDefault(); sent++ }} }}; {script}</script>""")
        driver.select("Post", "key:a", "key:enter", "key:b")
        driver.wait(lambda driver=driver: driver.app.screen.shown_text.lower().strip() == "a\nb")
        driver.select("ok")
        assert driver.js(f"[{published}.toLowerCase().trim(), sent]") == ["a\nb", 0], name


def test_only_an_editor_that_cannot_send_gets_the_key_itself(page):
    editor = """<div id=e title=Post contenteditable></div>{}<script>keys = 0;
        e.onbeforeinput = k => k.inputType != 'insertLineBreak';
        e.onkeydown = k => {{ if (k.key == 'Enter') {{ k.preventDefault(); keys++; document.execCommand('insertParagraph') }} }}</script>"""
    driver = page(editor.format(""))
    driver.select("Post", "key:a", "key:enter", "key:b")
    driver.wait(lambda: driver.app.screen.shown_text.lower() == "a\nb")
    driver = page(editor.format("<button>Send</button>"))
    driver.select("Post", "key:a", "key:enter")
    is_told(driver, "did not take a new line")
    assert driver.js("keys") == 0


def test_on_a_page_that_lags_no_text_is_lost_without_a_word(page):
    driver = page("""<textarea id=t title=Letter></textarea><input id=i title=Echo><script>
        t.oninput = () => { const until = Date.now() + 60; while (Date.now() < until); };
        i.oninput = ({ data }) => data == 'b' && setTimeout(() => i.value = 'a', 200)</script>""")
    driver.shell.clipboard = "XK42"
    driver.select("Letter", "key:h", "key:e", "key:l", "word:held", "edit", "paste", "ok")
    driver.wait_screen("page")
    assert driver.js("t.value") == "held XK42"
    driver.select("Echo", "key:a", "key:b", "ok")
    is_told(driver, "removed some")


@pytest.mark.parametrize(
    ("field", "sends"),
    [
        ("<input id=m title=Message>", "m.onkeydown = e => { if (e.key == 'Enter') send() }"),
        ("<textarea id=m title=Message></textarea><button onclick='send()'>Send</button>", ""),
    ],
)
def test_in_a_chat_the_thread_shows_and_send_keeps_the_keyboard(page, field, sends):
    driver = page(f"""<div id=log role=log style='height:600px;overflow:auto'><p>Are you there?</div>{field}<script>
        function send() {{ log.append(Object.assign(document.createElement('p'), {{ textContent: m.value }}));
          m.value = ''; m.disabled = true; setTimeout(() => m.disabled = false, 100) }}; {sends}</script>""")
    driver.select("address")
    places = [driver.target(name).rect for name in ("back", "talk")]
    driver.select("back", "Message", "key:y", "key:o", "submit")
    driver.wait_js("log.lastChild.textContent == 'yo' && document.activeElement == m")
    shows(driver, "")
    assert [driver.target(name).rect for name in ("back", "talk")] == places
    x, y = driver.js("(box => [box.x + 5, box.y + 5])(log.lastChild.getBoundingClientRect())")
    hole, at = driver.app.view.peephole
    assert hole.contains(hole.centre._replace(x=at.x + x, y=at.y + y))
    driver.select("key:k")
    shows(driver, "k")


@pytest.mark.parametrize(
    ("position", "holds", "screen"),
    [
        ("absolute", "Wait", "keyboard"),
        ("fixed", "Wait", "page"),
        ("absolute", "<button>Sign in</button>", "page"),
        ("absolute", "<span role=button>Sign in</span>", "page"),
    ],
)
def test_a_slow_chats_spinner_keeps_the_keyboard_and_its_dialog_does_not(page, position, holds, screen):
    driver = page(f"""<div id=log role=log style='height:600px;overflow:auto'><p>Are you there?</div>
        <div style='position:relative'><input id=m title=Message style='width:100%'>
        <div id=cover hidden style='position:{position};inset:0;background:white'>{holds}</div></div><script>
        m.onkeydown = (event) => {{
          if (event.key != 'Enter') return;
          m.value = ''; m.disabled = true; cover.hidden = false;
          setTimeout(() => {{ m.disabled = false; cover.hidden = true }}, 1500) }}</script>""")
    driver.select("Message", "key:y", "submit")
    if screen == "keyboard":
        driver.wait_js("!cover.hidden")
        driver.wait_js("cover.hidden && document.activeElement == m")
    driver.wait_screen(screen)


def test_a_page_that_listens_for_the_release_only_after_the_press_gets_a_whole_click(page):
    driver = page(
        """<button onmousedown="setTimeout(() => onmouseup = () => document.title = 'whole')">Slow</button>"""
    )
    driver.select("Slow")
    driver.wait_title("whole")


def test_a_menu_with_a_search_box_offers_its_items_and_a_late_field_opens_the_keyboard(page):
    driver = page("""<button onclick='m.hidden = false; setTimeout(() => q.focus(), 100)'>Move</button>
        <div id=m hidden style='position:absolute;z-index:20'><input id=q title=Filter><br>
        <a href=#1 style=display:block>Inbox</a><a href=#2 style=display:block>Bills</a><a href=#3 style=display:block>Trips</a></div>""")
    driver.select("Move")
    driver.wait(lambda: all(driver.find(f"word:{name}") for name in ("Inbox", "Bills", "Trips")))
    driver.select("word:Trips")
    driver.wait(lambda: driver.tab.url.endswith("#3"))


def test_a_row_shows_its_buttons_to_a_look_and_keeps_them_for_one_that_is_a_little_off(page):
    rows = "".join(
        f"<li><a href=#{name}>{name}</a><button onclick='document.title = `{name}`'>Pin {name}</button>"
        for name in ("Ada", "Bo")
    )
    driver = page(f"""<style>li {{ display:flex; justify-content:space-between; width:700px; height:40px }}
        button {{ visibility:hidden }} li:hover button {{ visibility:visible }}</style><ul>{rows}</ul>""")
    row = driver.target("Ada").rect
    driver.glance_away()
    driver.wait(lambda: driver.look((row.x + 300, row.centre.y), 0.1) or driver.find("Pin Ada"))
    button = driver.target("Pin Ada").rect
    driver.look((button.centre.x, button.bottom + 12), 0.8)
    driver.js("1")
    driver.choose("Pin Ada")
    driver.wait_title("Ada")


def test_a_button_is_held_until_the_person_lets_go_and_a_row_is_swiped(page):
    driver = page("""<button id=b>Record</button>
        <p id=r style='touch-action:pan-y;width:600px;padding:20px'>By mouse<p id=f style='width:600px;padding:20px'>By finger
        <p style='width:600px;padding:20px'>Deaf<script>
        b.onpointerdown = () => document.title = 'down'; b.onpointerup = () => document.title = 'up';
        r.onpointerdown = e => from = e.clientX; r.onpointerup = e => from - e.clientX > 150 && (document.title = 'left');
        f.addEventListener('touchstart', e => from = e.touches[0].clientX);
        f.addEventListener('touchmove', e => e.touches[0].clientX - from > 150 && (document.title = 'right'))</script>""")
    driver.select("Press and hold: Record")
    driver.wait_screen("holding")
    driver.select("talk", "back")
    assert driver.wait_js("document.title") == "down"
    driver.select("let_go")
    driver.wait_title("up")
    driver.select("By mouse", "swipe_left")
    driver.wait_title("left")
    driver.select("By finger", "swipe_right")
    driver.wait_title("right")
    driver.select("page_tools", "swipe", "Deaf", "swipe_left")
    is_told(driver, "did nothing")


def test_a_link_that_is_redrawn_between_press_and_release_is_still_clicked(page):
    driver = page("""<p id=board><a href=#match>Milan</a></p><script>clicks = 0;
        board.onpointerdown = () => setTimeout(() => board.innerHTML = board.innerHTML);
        board.onclick = (event) => { clicks += event.target.matches('a') }</script>""")
    driver.choose("Milan")
    driver.wait_js("location.hash == '#match' && clicks == 1")
