"""Whatever a page asks for is a screen that gaze can answer."""

import os
import signal

import pytest
from PyQt6.QtWidgets import QApplication

from tests.support.driver import spin
from tests.support.sites import self_signed_server


def button(script):
    return f'<button style="margin:200px" onclick="{script}">Go on</button>'


def test_a_list_of_500_is_narrowed(driver, server):
    options = "".join(f"<option>{year}" for year in range(1500, 2000))
    driver.open(server.page(f"<select id=s title=Year onchange='document.title=s.value'>{options}</select>"))
    driver.choose("Year")
    driver.wait_screen("options")
    runs = [t for t in driver.app.scene.targets if t.id.startswith("group:")]
    driver.choose(next(t.id for t in runs if t.label[:4] <= "1789" <= t.label[-4:]), "1789")
    driver.wait_title("1789")


def test_several_options_and_a_carers_click_on_a_list(driver, server):
    driver.open(
        server.page(
            "<select id=s multiple title=Fruit><option selected>Fig<option>Kiwi<option disabled>Lime<option>Plum</select><select title=One><option>A</select>"
        )
    )
    driver.choose("Fruit", "Fig", "Kiwi", "Plum")
    assert not driver.find("Lime")
    driver.choose("ok")
    driver.wait_js("[...s.selectedOptions].map(o => o.text).join() == 'Kiwi,Plum'")
    page = driver.shell.layout.page
    centre = driver.target("One").rect.centre
    driver.tab.content.view.click(centre._replace(x=centre.x - page.x, y=centre.y - page.y))
    driver.wait_screen("options")
    assert QApplication.activePopupWidget() is None


def test_dates_colours_and_ranges(driver, server):
    driver.open(
        server.page(
            "<input id=d title=When type=date value=2024-01-31><input id=c title=Paint type=color><input id=r title=Level type=range max=10 value=5>"
        )
    )
    driver.choose("When", "more:month", "type:year")
    driver.type("1999")
    driver.choose("ok", "ok", "Paint", "Blue", "Level", "more", "ok")
    driver.wait_js("[d.value, c.value, r.value].join() == '1999-02-28,#0000ff,6'")


@pytest.mark.parametrize(
    ("call", "choices", "result"),
    [("alert('<b>Hi</b>')", ["ok"], "undefined"), ("confirm('Sure?')", ["ok"], "true"), ("confirm('Sure?')", ["back"], "false"),
     ("prompt('Name?', 'A')", ["answer", ["l"], "ok"], "Al")],
)  # fmt: skip
def test_dialogs(driver, server, call, choices, result):
    driver.open(server.page(button(f"document.title = String({call})")))
    driver.answer("Go on", "dialog", *choices)
    driver.wait_title(result)


def test_a_page_that_loops_alerts_can_be_silenced(driver, server):
    driver.open(server.page(button("for (let i = 0; i < 30; i++) alert(i); document.title = 'through'")))
    second = []
    first = driver.meanwhile(
        "dialog",
        lambda: (
            driver.choose("ok"),
            second.append(driver.meanwhile("dialog", lambda: driver.choose("silence"))),
        ),
    )
    driver.choose("Go on")
    driver.wait_title("through")
    assert first and second[0]


def test_leaving_a_page_asks(driver, server):
    driver.open(server.page(button("onbeforeunload = e => e.preventDefault(); document.title = 'armed'")))
    driver.choose("Go on")
    driver.wait_title("armed")
    driver.answer("back", "dialog", "Stay")
    driver.wait(lambda: driver.js("document.title") == "armed" and driver.tab.can_go_back)
    driver.answer("back", "dialog", "Leave")
    driver.wait_screen("start")


def test_http_sign_in(driver, server):
    driver.answer(lambda: driver.shell.visit(server.url("locked")), "sign_in", "cancel")
    driver.wait(lambda: driver.tab.progress is None and driver.screen in ("page", "trouble"))
    driver.answer(
        lambda: driver.shell.visit(server.url("locked")), "sign_in", "sign_in", ["al"], "ok", ["z9"], "ok"
    )
    driver.wait_title("Inside")
    assert not any("z9" in marker or marker.endswith("KEY_z") for marker in driver.markers)


@pytest.mark.parametrize(("choice", "result"), [("Refuse", "denied"), ("Allow", "granted")])
def test_permissions(driver, server, choice, result):
    ask = (
        "navigator.permissions.query({ name: 'clipboard-read' }).then(({ state }) => document.title = state)"
    )
    driver.open(server.page(button(f"navigator.clipboard.readText().catch(() => {{}}).then(() => {ask})")))
    driver.answer("Go on", "permission", choice)
    driver.wait_title(result)


def test_a_bad_certificate_is_refused_unless_the_person_insists(driver, tmp_path):
    server = self_signed_server(tmp_path)
    url = server.page("<title>Risky</title>")
    driver.answer(lambda: driver.shell.visit(url), "certificate", "back")
    driver.wait_screen("trouble")
    assert server.requests == []
    driver.answer("reload", "certificate", "Open it anyway")
    driver.wait_title("Risky")
    assert "Not secure" in driver.app.view.badge.text
    server.close()


def test_download_then_upload(launch, server, tmp_path):
    (tmp_path / "frame.html").write_text("mine")
    driver = launch(settings={"folders.downloads": str(tmp_path)})
    driver.open(
        server.page(
            "<a href=/frame.html download>Get</a> <input type=file title=Put accept=.html onchange='document.title=files[0].name'>"
        )
    )
    driver.answer("Get", "download", "Save")
    driver.wait(lambda: [transfer.state for transfer in driver.browser.downloads.transfers] == ["done"])
    assert (tmp_path / "frame.html").read_text() == "mine"
    driver.answer("Put", "files", "Downloads", "frame (2).html", "ok")
    driver.wait_title("frame (2).html")


def test_a_sign_in_window_is_a_tab_that_leads_back(driver, server):
    server.page(
        "<title>Window</title>" + button("opener.document.title = 'signed in'; window.close()"), "window"
    )
    driver.open(server.page(button("window.open('/window', 'w', 'width=300,height=300')")))
    driver.choose("Go on")
    driver.wait_title("Window")
    driver.choose("Go on")
    driver.wait_title("signed in")
    assert len(driver.browser.tabs) == 1


def test_a_pop_up_that_nobody_asked_for_is_a_question(driver, server):
    driver.answer(lambda: driver.shell.visit(server.url("pop-up")), "pop_up", "Open")
    driver.target("Other origin")
    assert len(driver.browser.tabs) == 2


def test_a_load_error_says_why_and_a_missing_page_shows(driver, server):
    driver.shell.visit("http://nowhere.invalid/")
    driver.wait_screen("trouble")
    assert any("No site has this address" in text.text for text in driver.app.view.texts)
    driver.choose("back")
    driver.wait_screen("start")
    driver.shell.visit(server.url("missing"))
    driver.wait_title("Error response")


def test_a_crashed_page_is_reloaded_a_bounded_number_of_times(driver, server):
    driver.open(server.page("<title>Frail</title>"))
    for attempt in range(4):
        driver.wait_title("Frail")
        driver.wait(lambda: driver.tab.content.reports.complete)
        os.kill(driver.tab.content.page.renderProcessPid(), signal.SIGTERM)
        driver.wait_screen("trouble")
        if attempt < 3:
            driver.choose("reload")
    assert not driver.find("reload")
    driver.choose("close_tab")
    driver.wait_screen("start")


def test_a_hung_page_can_be_reloaded(driver, server):
    driver.open(
        server.page(
            "<title>Fine</title>"
            + button("document.title = 'Stuck'; fetch('/hanging'); setTimeout(() => { for (;;); }, 50)")
        )
    )
    driver.choose("Go on")
    driver.wait(lambda: driver.tab.title == "Stuck")
    driver.wait(lambda: driver.tab.content.health.ping() or spin(20) or driver.screen == "trouble")
    driver.choose("reload")
    driver.wait_title("Fine")


def test_select_copy_and_paste(driver, server):
    driver.open(
        server.page(
            "<body style='margin:0'><p style='margin:200px;font:20px monospace'>one two three four</p><input id=i title=Here>"
        )
    )
    driver.choose("page_tools", "select_text")
    driver.aim(200 + 12 * 5.5, 212)
    driver.choose("start_here")
    driver.aim(200 + 12 * 10, 212)
    driver.choose("end_here", "copy", "Here")
    driver.wait_screen("keyboard")
    driver.choose("edit", "paste", "ok")
    driver.wait_js("i.value == 'two three'")


def test_find_and_the_reading_view(driver, server):
    prose = "<p>A long and quiet paragraph about the owl, and what it does at night in the woods.</p>" * 40
    driver.open(
        server.page(
            f"<nav><p>Menu of the site that is no part of the article at all.</p></nav><article><h1>Owls</h1>{prose}zebra zebra"
        )
    )
    driver.choose("page_tools", "reading_view")
    driver.wait_screen("reading")
    assert driver.app.view.texts[0].text == "Owls"
    driver.choose("next", "previous", "back", "page_tools", "find")
    driver.type("zeb")
    driver.choose("ok", "next")
    driver.wait(lambda: driver.app.view.subtitle == "2 of 2")
    driver.wait_js("scrollY > 100")


def test_unsent_text_outlasts_a_crash(launch, server):
    first = launch()
    first.open(server.page("<textarea id=t title=Letter></textarea>"))
    first.choose("Letter")
    first.type("dear")
    first.close()
    second = launch(restarted=True)
    assert "unsent" in second.shell.notices.lasting
    second.choose("Letter")
    second.wait_screen("keyboard")
    second.choose("ok")
    second.wait_js("t.value == 'dear'")


def test_settings_by_gaze_and_a_change_that_would_lock_the_person_out(launch):
    driver = launch()
    driver.choose("menu", "settings", "section:dwell", "setting:dwell.button_s", "more", "ok", "keep", "back")
    driver.choose("section:general", "setting:look.theme", "Dark", "back")
    driver.choose("section:devices", "setting:devices.gaze", "choice:lsl")
    assert driver.screen == "trial"
    driver.now += 100
    driver.wait(lambda: driver.screen != "trial")
    driver.close()
    settings = launch().app.settings
    assert [settings[key] for key in ("dwell.button_s", "look.theme", "devices.gaze")] == [
        1.0,
        "dark",
        "pointer",
    ]


def test_a_switch_user_who_strays_into_p300_gets_the_switch_back(driver):
    driver.app.settings.set("input.method", "switch")
    driver.select("menu", "settings", "section:input", "setting:input.method", "choice:p300")
    driver.wait_screen("p300_notice")
    driver.now += 100
    driver.wait(lambda: driver.app.settings["input.method"] == "switch", 5)
    driver.wait(lambda: driver.screen not in ("p300_notice", "trial"))
