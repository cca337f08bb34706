"""The keyboard types into the page itself, and shows what the page then holds."""

import pytest

from tests.support.driver import spin

ROOM = "<style>body { margin: 150px; font: 18px sans-serif }</style>"


@pytest.fixture
def page(driver, server):
    def show(html):
        driver.open(server.page(ROOM + html))
        return driver

    return show


def shows(driver, text):
    driver.wait_screen("keyboard")
    driver.wait(lambda: driver.app.screen.shown_text == text and not driver.tab.content.typist.queue.busy)


def test_each_key_arrives_at_once_as_a_real_key_and_the_field_stays_in_view(page):
    driver = page("""<div style='height:500px'></div><input id=i title=Town value=Ba>
        <script>keys = []; i.onkeydown = e => keys.push([e.key, e.code, e.isTrusted])</script>""")
    driver.choose("address")
    usual = driver.target("key:a").rect
    size = driver.js("[innerWidth, innerHeight]")
    driver.choose("back", "Town")
    driver.type("t")
    shows(driver, "Bat")
    assert driver.js("[i.value, keys]") == ["Bat", [["t", "KeyT", True]]]
    assert (driver.target("key:a").rect, driver.js("[innerWidth, innerHeight]")) == (usual, size)
    x, y = driver.js("(box => [box.x + box.width / 2, box.y + box.height / 2])(i.getBoundingClientRect())")
    view = driver.tab.content.view
    hole = driver.app.view.peephole.rect
    assert hole.contains(hole.centre._replace(x=view.x() + x, y=view.y() + y))
    driver.choose("ok")
    driver.wait_screen("page")
    assert view.x() == driver.shell.layout.page.x
    assert [m for m in driver.markers if "ext" in m or "KEY" in m] == [
        "Text input started", "GAZE_SELECTED_KEY_t", "Inputting Text: Bat",
    ]  # fmt: skip


def test_a_mask_is_filled_from_its_first_blank_and_a_refused_key_is_told(page):
    driver = page("""<input id=m title=Expiry value='__/__' size=4><script>m.onbeforeinput = e => {
        e.preventDefault();
        const at = m.value.indexOf('_', m.selectionStart);
        if (at >= 0 && /\\d/.test(e.data)) m.setRangeText(e.data, at, at + 1, 'end');
      }</script>""")
    driver.choose("Expiry")
    driver.type("07x29")
    shows(driver, "07/29")
    assert "“x”" in driver.shell.notices.current.text


@pytest.mark.parametrize("later", ["requestAnimationFrame", "(f => setTimeout(f, 120))"])
def test_keys_follow_the_focus_through_the_boxes_of_a_code_which_stays_secret(page, later):
    boxes = "".join(f"<input maxlength=1 title='Box {number}'>" for number in range(1, 5))
    driver = page(f"""<p id=p>{boxes}</p>
        <script>p.oninput = e => {later}(() => e.target.nextElementSibling?.focus())</script>""")
    driver.choose("Box 1")
    driver.type("9071")
    driver.wait_js("[...p.children].map(box => box.value).join('') == '9071'")
    shows(driver, "9071")
    assert not any("KEY" in marker for marker in driver.markers)


HANDLERS = """<script>acted = []; box.onkeydown = e => { if (e.key == 'Enter') { e.preventDefault(); acted.push(e.shiftKey) } }</script>"""


@pytest.mark.parametrize(
    "box", ["<textarea id=box title=Message></textarea>", "<div id=box title=Message contenteditable></div>"]
)
def test_new_line_neither_sends_nor_runs_and_enter_does(page, box):
    driver = page(box + HANDLERS)
    driver.choose("Message")
    driver.type("a\n b")
    shows(driver, "a\n b")
    assert driver.js("acted") == []
    driver.choose("edit", "send:Enter")
    assert driver.wait_js("acted.length && acted") == [False]
    assert driver.screen == "keyboard"


def test_submit_sends_the_form_of_a_text_of_several_lines(page):
    driver = page(
        "<form onsubmit='document.title = t.value; return false'><textarea id=t title=Note></textarea><button>Save</button></form>"
    )
    driver.choose("Note")
    driver.type("hi")
    driver.choose("submit")
    driver.wait_title("hi")


def test_text_that_was_not_touched_keeps_its_form_through_edits_and_undo(page):
    driver = page(
        "<div id=d title=Letter contenteditable><p>Dear <b>Ada</b></p><p>see <i>you</i> soo</p></div>"
    )
    driver.choose("Letter")
    shows(driver, "Dear Ada\nsee you soo")
    driver.choose("word:soon", "key:,", "key:x", "edit", "undo", "ok")
    driver.wait_screen("page")
    assert driver.js("d.innerHTML") == "<p>Dear <b>Ada</b></p><p>see <i>you</i> soon,</p>"
    driver.choose("Letter", "edit", "clear")
    shows(driver, "")
    driver.choose("undo")
    driver.wait_js("d.innerHTML.includes('<b>Ada</b></p><p>see <i>you</i> soon,')")


def test_moving_the_caret_deleting_and_undoing_in_a_plain_field(page):
    driver = page("<input id=i title=Words value='one two 🙂'>")
    driver.choose("Words")
    shows(driver, "one two 🙂")
    driver.choose("backspace", "edit", "word_back")
    driver.wait(lambda: driver.app.screen.editor.caret == 4)
    driver.choose("delete_word")
    shows(driver, "two ")
    driver.choose("undo")
    shows(driver, "one two ")
    driver.choose("undo")
    shows(driver, "one two 🙂")


def test_an_editor_that_shows_a_part_of_its_text_is_added_to_at_its_true_end(page):
    driver = page("""<div id=e title=Log contenteditable></div><script>
        rows = Array.from({ length: 90 }, (_, n) => `r${n}`); at = 0;
        const show = () => { e.textContent = rows[at]; getSelection().collapse(e.firstChild, rows[at].length) };
        e.textContent = rows[0];
        e.onkeydown = k => { if (k.key == 'End' && k.ctrlKey) { k.preventDefault(); at = 89; show() } };
        e.onbeforeinput = k => { k.preventDefault(); rows[at] += k.data; show() }</script>""")
    driver.choose("Log")
    driver.type("z")
    shows(driver, "r89z")
    assert driver.js("rows.filter((row, n) => row != `r${n}`)") == ["r89z"]


def test_an_editor_that_draws_its_own_text_opens_the_keyboard(page):
    driver = page("""<div id=e style='cursor:text;height:200px'><pre id=o>old </pre>
        <textarea id=t title=Source style='position:absolute;width:1px;height:1px;padding:0;border:0'></textarea></div>
        <script>e.onmousedown = k => { k.preventDefault(); t.focus() };
        t.oninput = () => { o.textContent += t.value; t.value = '' }</script>""")
    driver.choose("Source")
    driver.type("new")
    shows(driver, "old new")


LISTS = {
    "by roles": "<input id=i title=To role=combobox aria-controls=l><ul id=l role=listbox></ul>",
    "floating": "<input id=i title=To><ul id=l style='position:absolute;z-index:2;margin:0'></ul>",
    "in the flow": "<input id=i title=To><ul id=l style='margin:0;cursor:default'></ul>",
}


@pytest.mark.parametrize("markup", LISTS.values(), ids=LISTS)
def test_the_pages_suggestions_stand_beside_ours_and_take_one_selection(page, markup):
    driver = page(f"""{markup}<script>i.oninput = () => setTimeout(() => l.replaceChildren(...['Theo Marsh', 'Thea Lind'].map(
        name => Object.assign(document.createElement('li'), {{ role: l.role && 'option', textContent: name, onclick: () => i.value = name }}))), 80)</script>""")
    driver.choose("To")
    driver.type("th")
    driver.wait(lambda: driver.find("Thea Lind") and driver.find("word:that"))
    driver.choose("Thea Lind")
    driver.wait_js("i.value == 'Thea Lind'")


def test_a_form_is_filled_without_leaving_the_keyboard_and_its_password_stays_secret(page, server):
    server.page("<body contenteditable aria-label=Story>", "editor")
    driver = page("""<form><input id=a title=User><input hidden><input disabled><input type=checkbox>
        <input id=b type=password title=Word><iframe id=f src=/editor></iframe><input id=c title=Last></form>""")
    driver.choose("User")
    driver.type("al")
    driver.choose("next_field", "key:z", "key:q")
    shows(driver, "zq")
    for key, label in (("k", "Story"), ("m", "Last")):
        driver.choose("next_field")
        driver.wait(lambda label=label: driver.app.view.title == label)
        driver.type(key)
    shows(driver, "m")
    assert not driver.find("next_field")
    driver.choose("previous_field", "key:e")
    driver.wait_js(
        "[a.value, b.value, f.contentDocument.body.innerText.trim(), c.value].join() == 'al,zq,ke,m'"
    )
    assert "Inputting Text: al" in driver.markers
    assert not any("zq" in marker or marker.endswith(("KEY_z", "KEY_q")) for marker in driver.markers)


@pytest.mark.parametrize(
    "show",
    [
        "w.type = 'text'",
        "w.outerHTML = '<input title=Shown>'",
        "w.after(Object.assign(document.createElement('input'), { title: 'Shown', name: w.name })); w.remove()",
        "w.hidden = true; twin.hidden = false",
    ],
)
def test_a_password_stays_secret_however_the_page_shows_it(page, show):
    driver = page(f"""<input id=w name=w type=password title=Shown><input id=twin title=Shown hidden>
        <button onclick="{show}; document.title = 'shown'">Show</button>""")
    driver.choose("Show")
    driver.wait_title("shown")
    driver.wait(lambda: driver.js("1") and driver.find("Shown"))
    driver.tab.content.bridge.call(None, "refresh")
    driver.js("1")
    driver.app.refresh()
    driver.choose("Shown")
    driver.type("zq")
    shows(driver, "zq")
    assert driver.app.scene.private and driver.app.profile.drafts.latest(60) is None


@pytest.mark.parametrize(
    ("markup", "secret"),
    [("name=otp", True), ("placeholder='Verification code'", True), ("name=code inputmode=numeric", True),
     ("name=postal_code inputmode=numeric", False), ("name=town", False)],
)  # fmt: skip
def test_sign_in_codes_are_secrets(page, markup, secret):
    driver = page(f"<input {markup}>")
    driver.choose(next(t.id for t in driver.app.scene.targets if t.kind == "text"))
    driver.wait_screen("keyboard")
    assert driver.app.scene.private == secret


def test_a_password_that_the_page_writes_out_is_in_no_name(page):
    driver = page("<input type=password title=Word value=tulip77><button>Copy tulip77</button>")
    assert driver.target("Copy ••••")


def test_when_the_page_takes_the_focus_away_no_key_becomes_a_shortcut(page):
    driver = page("""<input id=i title=Name oninput='blur()'><script>stray = [];
        onkeydown = e => e.target == i || stray.push(e.key)</script>""")
    driver.choose("Name")
    driver.type("ab")
    driver.wait_screen("page")
    assert driver.js("[i.value, stray]") == ["a", []]
    assert driver.shell.notices.current and driver.app.profile.drafts.latest(60) == "ab"


def test_text_that_the_page_has_sent_is_offered_again_but_not_typed_unasked(page):
    driver = page(
        "<input id=i title=Chat><button onclick=\"i.value = ''; document.title = 'sent'\">Send</button>"
    )
    driver.choose("Chat")
    driver.type("yo")
    shows(driver, "yo")
    driver.choose("back", "Send")
    driver.wait_title("sent")
    driver.choose("Chat")
    driver.target("draft")
    spin(100)
    assert driver.js("i.value") == ""
    driver.choose("draft")
    shows(driver, "yo")


@pytest.mark.parametrize(("kind", "text"), [("email", "a@b.c"), ("number", "-1.5"), ("text", "é(ß)")])
def test_fields_that_hide_their_caret_and_keys_beyond_ascii(page, kind, text):
    driver = page(f"<input id=i title=Value type={kind}>")
    driver.choose("Value")
    driver.type(text + "7")
    driver.choose("backspace")
    shows(driver, text)
    assert driver.js("i.value") == text and driver.shell.notices.current is None


def test_a_form_that_was_sent_by_its_own_button_leaves_no_draft(page):
    driver = page(
        "<form onsubmit=\"document.title = 'sent'; return false\"><input title=Query><button>Go</button></form>"
    )
    driver.choose("Query")
    driver.type("x")
    shows(driver, "x")
    driver.choose("back")
    assert driver.app.profile.drafts.latest(60) == "x"
    driver.choose("Go")
    driver.wait(lambda: driver.app.profile.drafts.latest(60) is None)


def test_clearing_a_text_longer_than_the_keyboard_reads_is_undone_whole(page):
    driver = page(
        "<textarea id=t title=Book></textarea><script>t.value = book = 'A long line.\\n'.repeat(5000)</script>"
    )
    driver.choose("Book", "edit", "clear")
    shows(driver, "")
    driver.choose("undo")
    driver.wait_js("t.value == book")
