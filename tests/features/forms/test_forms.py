"""Saved sign-ins, and the person's details in forms."""

import json

import pytest

from gazebrowser.cli import main
from gazebrowser.features.forms.details import save_details
from gazebrowser.features.forms.sign_ins import SignIns
from gazebrowser.features.forms.stored.sign_ins import Login
from tests.support.driver import spin
from tests.support.files import stored_bytes, unzipped

FORM = (
    "<title>Sign in</title><form method=post action=/session><input name=user aria-label=User>"
    "<input type=password name=word aria-label=Password><button>Sign in</button></form>"
)
ADDRESS = """<form><label>Vorname <input name=a></label><label>Nachname <input name=b></label>
    <label>Straße <input name=c></label><label>Hausnummer <input name=d></label><input name=e autocomplete='shipping postal-code'>
    <label>Ort <input name=f value=Kept></label><label>Land <select name=g><option value=''>…<option value=AT>Österreich<option value=DE>Deutschland</select></label>
    <input name=h type=email><label>Name on card <input name=i></label><input name=j autocomplete=tel style='position: absolute; left: -900px'>
    <div style='height: 0; overflow: hidden'><input name=k autocomplete=tel></div></form>"""


@pytest.fixture
def site(server):
    def session(handler):
        right = b"word=zqjxk" in handler.body
        handler.reply(
            b"<title>Inbox</title><a href=/out>Out</a>"
            if right
            else FORM.replace("Sign in</t", "Wrong</t").encode()
        )

    server.routes["/session"] = session
    return server.page(FORM, "login")


def sign_in(driver, password):
    driver.select("User")
    driver.type("ann")
    driver.select("next_field")
    driver.wait(lambda: driver.app.screen.request.secret)
    driver.type(password)
    driver.select("submit")


def store_of(driver, *logins):
    store = driver.app.part(SignIns).store
    if logins:
        store.save(logins)
    return store


def test_a_sign_in_that_worked_is_saved_and_then_takes_two_selections(launch, server, site, home, tmp_path):
    first = launch()
    first.open(site)
    sign_in(first, "no")
    first.wait_title("Wrong")
    first.open(server.page("<title>Elsewhere</title>"))
    assert first.app.part(SignIns)._attempt is None and not first.find("save_sign_in")
    first.open(site)
    sign_in(first, "zqjxk")
    first.choose("save_sign_in")
    first.wait(lambda: store_of(first).logins)
    first.close()

    driver = launch()
    driver.open(site)
    driver.target("fill_sign_in")
    assert driver.js("document.forms[0].word.value + document.forms[0].user.value") == ""
    driver.choose("fill_sign_in")
    driver.wait(lambda: not driver.find("fill_sign_in"))
    driver.choose("Sign in")
    driver.wait_title("Inbox")
    assert server.requests[-1] == ("/session", b"user=ann&word=zqjxk") and len(driver.selections) == 2
    driver.select("menu", "settings", "section:browsing", "sign_ins")
    driver.target("sign_in:0")
    assert not any(word in json.dumps([driver.events, driver.markers]) for word in ("zqjxk", '"ann"'))
    assert main(["support", "backup", str(tmp_path / "backup.zip")]) == 0
    assert not any("sign-ins" in name for name in unzipped((tmp_path / "backup.zip").read_bytes()))
    assert not any(b"zqjxk" in data for data in stored_bytes(home).values())
    driver.select("sign_in:0", "yes")
    driver.wait(lambda: not store_of(driver).logins)


def test_only_the_saved_origin_is_filled_and_no_frame_of_another(driver, server, site):
    store_of(driver, Login(server.origin, "ann", "zqjxk"), Login(server.other_origin + "0", "bo", "x"))
    foreign = site.replace(server.origin, server.other_origin)
    in_frame = "<iframe src={} width=900></iframe>".format
    for url in (
        foreign,
        server.page(in_frame(foreign)),
        server.page(in_frame(site)).replace(server.origin, server.other_origin),
    ):
        driver.open(url)
        driver.target("Password")
        assert not driver.find("fill_sign_in")
    store_of(driver, Login(server.origin, "bo", "other"))
    driver.open(server.page(in_frame(site)))
    driver.choose("Password", "fill_sign_in")
    driver.wait_screen("accounts")
    assert driver.app.events.withheld
    driver.choose("ann")
    driver.wait_js("frames[0].document.forms[0].word.value === 'zqjxk'")


def test_a_sign_in_by_script_in_two_steps_is_saved_under_its_name(driver, server):
    driver.open(
        server.page("""<div id=box><input autocomplete=username aria-label=User><button onclick=step()>Next</button></div><script>
        const steps = ['<input type=password aria-label=Password><button onclick=step()>Log in</button>', 'Welcome'];
        const step = () => setTimeout(() => (box.innerHTML = steps.shift()), 50)</script>""")
    )
    for field, text, button in (("User", "ann", "Next"), ("Password", "zq", "Log in")):
        driver.select(field)
        driver.type(text)
        driver.select("ok", button)
    driver.select("save_sign_in")
    assert driver.wait(lambda: store_of(driver).logins) == (Login(server.origin, "ann", "zq"),)


def test_a_strong_password_is_kept_before_it_is_used(driver, server):
    server.page("<title>Welcome</title>", "joined")
    driver.open(
        server.page("""<form method=post action=/joined><input name=mail type=email value=ann@example.org>
        <input type=password name=a maxlength=12><input type=password name=b><button>Create account</button></form>""")
    )
    driver.choose("strong_password")
    password = driver.wait_js("document.forms[0].b.value")
    assert len(password) == 12 and store_of(driver).logins == (Login(server.origin, "", password),)
    driver.choose("Create account")
    driver.wait(lambda: store_of(driver).logins == (Login(server.origin, "ann@example.org", password),))


def test_details_fill_the_empty_fields_that_can_be_seen(driver, server):
    driver.open(server.page(f"<meta charset=utf-8>{ADDRESS}"))
    spin(50)
    assert not driver.find("fill_details")
    driver.select("menu", "settings", "section:browsing", "details", "detail:given")
    driver.type("Ann")
    driver.select("ok")
    save_details(
        driver.shell,
        family="Lee",
        street="Lindenweg 12a",
        postcode="10115",
        town="Berlin",
        country="Germany",
        email="a@example.org",
        phone="030 1",
    )
    driver.shell.home()
    driver.choose("fill_details")
    assert "7" in driver.wait(lambda: driver.shell.notices.current).text
    values = driver.js("Array.from(document.forms[0].elements, (field) => field.value)")
    assert values == ["Ann", "Lee", "Lindenweg", "12a", "10115", "Kept", "DE", "a@example.org", "", "", ""]


def test_a_sign_in_of_another_host_needs_a_yes_and_a_filled_password_stays_out_of_addresses(
    driver, server, home
):
    port = server.origin.rpartition(":")[2]
    store_of(driver, Login(f"http://id.shop.test:{port}", "ann", "wq 7&x"))
    form = "<form><input name=a title=User><input name=b type=password title=Word><button>Sign in</button></form>"
    driver.open(server.page(form).replace("127.0.0.1", "www.shop.test"))
    driver.select("fill_sign_in")
    assert "www.shop.test" in driver.app.screen.heading() and "id.shop.test" in driver.app.screen.body()
    assert driver.js("document.forms[0].b.value") == ""
    driver.select("yes")
    driver.wait_js("document.forms[0].b.value")
    driver.select("Sign in")
    driver.wait(lambda: "b=wq" in driver.tab.url and driver.tab.progress is None)
    driver.close()
    assert "wq" not in json.dumps([driver.events, driver.markers])
    assert not any(b"b=wq" in data for name, data in stored_bytes(home).items())


def test_a_name_that_the_page_has_settled_gets_only_its_own_password(driver, server):
    store_of(driver, Login(server.origin, "ann", "hers"))
    page = server.page(
        "<form><input title=User readonly value=Bo><input id=w type=password title=Word></form>"
    )
    driver.open(page)
    driver.target("Word")
    assert not driver.find("fill_sign_in")
    store_of(driver, Login(server.origin, "bo", "his"))
    driver.open(page)
    driver.select("fill_sign_in")
    driver.wait_js("w.value == 'his'")
