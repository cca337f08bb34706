"""A second set of libraries, first tried when the browser already passed the others."""

from tests.benchmarks.live.tasks import start


def _add(person, sites, page, editor, text, wanted):
    start(person, sites, f"writers?{page}")
    person.write(editor, text)
    person.check_in_view(editor)
    person.done()
    person.check_text("state.text()", wanted)


def slate_two_lines(person, sites):
    _add(person, sites, "slate", "[contenteditable]", "tea\njam", "tea\njam")


def draft_two_lines(person, sites):
    _add(person, sites, "draft", "[contenteditable]", " hi\nbye", "Dear Maria, hi\nbye")


def ckeditor_two_lines(person, sites):
    wanted = "<p>Dear <strong>Maria</strong>, hi<br>bye</p>"
    _add(person, sites, "ckeditor", "[contenteditable=true]", " hi\nbye", wanted)


def trix_two_lines(person, sites):
    _add(person, sites, "trix", "trix-editor", " hi\nbye", "Dear Maria, hi\nbye")


def easymde_two_lines(person, sites):
    _add(person, sites, "markdown", ".CodeMirror", "\nmilk", "# Notes\nmilk")


def xterm_command(person, sites):
    start(person, sites, "writers?terminal")
    person.write(".xterm-screen", "ls")
    person.submit()
    person.check_text("state.sent", "ls\r")


def tribute_mention(person, sites):
    start(person, sites, "writers?mention")
    person.write("textarea", "ask @ma")
    person.take_suggestion("Mark Shaw", ".tribute-container li :: Mark Shaw", "rk")
    person.type("now")
    person.done()
    person.check_field("textarea", "ask @Mark Shaw now")


def element_select(person, sites):
    start(person, sites, "vue?select")
    person.write(".el-select", "vie")
    person.take_suggestion("Vienna", "[role=option] :: Vienna")
    person.done()
    person.check_value("state.model.value", "Vienna")


def element_slider(person, sites):
    start(person, sites, "vue?slider")
    person.slide(".el-slider", "state.model.value", 51, (0, 100, 1))


def element_rate(person, sites):
    start(person, sites, "vue?rate")
    person.slide(".el-rate", "state.model.value", 4, (0, 5, 1), ".el-rate__item:nth-child(4)")


def element_number(person, sites):
    start(person, sites, "vue?number")
    person.write("input", "20")
    person.submit()
    person.check_text("state.model.value", 120)


def element_hover_menu(person, sites):
    start(person, sites, "vue?dropdown")
    person.click("span :: Account")
    person.click("[role=menuitem] :: Orders")
    person.check("state.model.value === 'orders'", "Orders was not chosen")


def element_date(person, sites):
    start(person, sites, "vue?date")
    person.open("input")
    person.done()
    person.click("td.available :: 21")
    person.check_value("state.model.value", "2024-05-21")


def react_aria_date(person, sites):
    start(person, sites, "headless?date")
    person.write("[data-type=month]", "07141961")
    person.done()
    person.check_text("state.date", "1961-07-14")


def react_aria_slider(person, sites):
    start(person, sites, "headless?slider")
    person.slide(".react-aria-SliderTrack", "state.value", 49, (0, 100, 1))


def headless_leave_list(person, sites):
    start(person, sites, "headless?listbox")
    person.click("button :: City")
    person.dismiss("[role=listbox]")
    person.click("button :: City")
    person.click("[role=option] :: Oslo")
    person.check("state.city === 'Oslo'", "Oslo was not chosen")


def cmdk_palette(person, sites):
    start(person, sites, "headless?palette")
    person.write("input", "pra")
    person.take_suggestion("Prague", "[role=option] :: Prague")
    person.check("state.city === 'Prague'", "Prague was not taken")


def input_otp_code(person, sites):
    start(person, sites, "headless?code")
    person.write("input", "482913")
    person.check_text("state.code", "482913")


def pangea_reorder(person, sites):
    start(person, sites, "headless?board")
    person.drag("[role=button] :: Water the plants", "[role=button] :: Order groceries", page_shows_it=True)
    person.check("state.order.indexOf('Water the plants') === 2", "the order is wrong")


def choices_search(person, sites):
    start(person, sites, "plain?choices")
    person.write("input[type=search]", "lyo")
    person.take_suggestion("Lyon", ".choices__item--choice :: Lyon")
    person.check("document.querySelector('select').value === 'Lyon'", "Lyon was not taken")


def handsontable_edit_a_cell(person, sites):
    start(person, sites, "plain?sheet")
    person.double_click(".ht_master td :: Jam")
    person.write("textarea", "s")
    person.submit()
    person.check_text("state.data", [["Tea", "4"], ["Jams", "2"], ["Rice", ""]])


def jstree_rename(person, sites):
    start(person, sites, "plain?tree")
    person.right_click(".jstree-anchor :: Photos")
    person.click(".vakata-context a :: Rename")
    person.write(".jstree-rename-input", "trips")
    person.submit()
    person.check_text("[...document.querySelectorAll('.jstree-anchor')].at(-1).innerText", "trips")


def openlayers_pan(person, sites):
    start(person, sites, "plain?map")
    person.scroll(".ol-viewport", "right", lambda: person.sight.read("state.view.getCenter()[0] > 1e6"))


def embla_next_slide(person, sites):
    start(person, sites, "plain?carousel")
    person.scroll("main > div", "right", lambda: person.sight.read("state.embla.selectedScrollSnap() === 1"))
    person.click("a :: Berlin")
    person.check("location.hash === '#Berlin'", "the second slide was not opened")


def perfect_scrollbar(person, sites):
    start(person, sites, "plain?scrollbar")
    person.click("a :: Porto")
    person.check("location.hash === '#Porto'", "Porto was not opened")


def plyr_hidden_controls(person, sites):
    start(person, sites, "plain?player")
    person.click(".plyr__control--overlaid")
    person.check("state.player.playing", "it does not play")
    person.wait(3.5)
    person.wake(".plyr", "[data-plyr=mute]", linger_s=3.5)
    person.method.keep_real_time()
    person.click("[data-plyr=mute]")
    person.check("!state.player.muted", "the sound is still off")


def sweetalert_leave(person, sites):
    start(person, sites, "plain?alert")
    person.click("button :: Leave the group")
    person.dismiss(".swal2-popup")
    person.check("state.left === false", "it was confirmed")
