"""Fills the real sign-in, sign-up and address forms of the applications of `live`, and looks at every field.

What each form should get is model-labelled, from its labels. With `--data`, the pages of `../cases/forms` join them.
"""

import json
import os
import tempfile
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from gazebrowser.features.forms.details import save_details
from gazebrowser.features.forms.sign_ins import SignIns
from gazebrowser.features.forms.stored.sign_ins import Login
from tests.benchmarks._command import run
from tests.benchmarks.live.install import USUAL_CACHE, Cache
from tests.benchmarks.live.isolation import keep_to_loopback
from tests.benchmarks.live.sight import until
from tests.benchmarks.live.sites import Sites
from tests.support.driver import Driver, spin
from tests.support.server import Server

USER = "ann"
WORD = "saved-word"
NEW = "(a made-up password)"
DETAILS = {
    "given": "Ann",
    "family": "Lee",
    "email": "ann@example.org",
    "phone": "01904 496000",
    "street": "4 Elm Road",
    "flat": "Flat 2",
    "postcode": "YO1 7HH",
    "town": "York",
}
NAME = "Ann Lee"
EMAIL = DETAILS["email"]
ADDRESS = "4 Elm Road, Flat 2"
_SETTLING_MS = 1000  # a page may fill in something itself
_VALUES = """(() => { const values = {};
  const visit = (root) => root.querySelectorAll('*').forEach((one) => {
    if (one.matches('input, textarea, select')) values[one.getAttribute('name') || one.id || root.host?.getAttribute('name')] ??= one.value;
    if (one.shadowRoot) visit(one.shadowRoot); });
  visit(document); return JSON.stringify(values) })()"""


class Form(NamedTuple):
    """What each button should put into which field. A button that is not named must fill nothing."""

    url: str
    sign_in: dict = {}  # noqa: RUF012
    new_password: dict = {}  # noqa: RUF012
    details: dict = {}  # noqa: RUF012
    scroll_to: str = ""


def application_forms(sites):
    """Yields a name and a Form. The forms that need no sign-in come first."""
    wiki = sites.wiki
    yield "MediaWiki sign-in", Form(wiki.url("Special:UserLogin"), {"wpName": USER, "wpPassword": WORD})
    yield (
        "MediaWiki sign-up",
        Form(
            wiki.url("Special:CreateAccount"),
            new_password={"wpPassword": NEW, "retype": NEW},
            details={"realname": NAME},
        ),
    )
    yield "Roundcube sign-in", Form(sites.mail.fresh(), {"_user": USER, "_pass": WORD})
    yield (
        "JupyterLab sign-in",
        Form(f"{sites.notebook.origin}/login", {"password": WORD}, {"new_password": NEW}),
    )
    admin = sites.admin
    yield "Django sign-in", Form(f"{admin.origin}/login/", {"username": USER, "password": WORD})
    changed = {"new_password1": NEW, "new_password2": NEW}
    yield "Django change", Form(admin.url("password_change/"), {"old_password": WORD}, changed)
    yield (
        "Django new user",
        Form(admin.url("auth/user/add/"), new_password={"password1": NEW, "password2": NEW}),
    )
    person = {"first_name": "Ann", "last_name": "Lee", "email": EMAIL}
    yield "Django user", Form(admin.url("auth/user/1/change/"), details=person)
    blog = sites.blog
    yield "WordPress sign-in", Form(f"{blog.origin}/wp-login.php", {"log": USER, "pwd": WORD})
    new_user = Form(blog.url("wp-admin/user-new.php"), details=person)
    yield "WordPress new user", new_user
    names = {"first_name": "Ann", "last_name": "Lee"}
    yield "WordPress profile", Form(blog.url("wp-admin/profile.php"), details=names, scroll_to="#first_name")
    forge = sites.forge
    yield "Gitea sign-in", Form(f"{forge.origin}/user/login", {"user_name": USER, "password": WORD})
    yield "Gitea sign-up", Form(f"{forge.origin}/user/sign_up", new_password={"password": NEW, "retype": NEW})
    yield (
        "Gitea change",
        Form(
            forge.url("../../user/settings/account"), {"old_password": WORD}, {"password": NEW, "retype": NEW}
        ),
    )
    address = {"street": ADDRESS, "town": "York"}
    yield "Material address", Form(sites.widgets.url("material?address"), details=address)


def given_forms(folder, server):
    both = {"u": USER, "p": WORD}
    expected = {
        "signin-beside-register": {"sign_in": both, "new_password": {"np": NEW}},
        "signin-search-box": {"sign_in": {"p": WORD}},
        "signin-two-masked": {"sign_in": both},
        "signin-readonly": {"sign_in": both},
        "signin-readonly-name": {},
        "sign_in_by_get": {"sign_in": both},
        "step-1": {"sign_in": {"email": USER}},
        "step-2": {"sign_in": {"p": WORD}},
        "details-third-line": {
            "details": {"n": NAME, "l1": "4 Elm Road", "l2": "Flat 2", "t": DETAILS["phone"]}
        },
        "details-wrong-words": {"details": {"n": NAME, "e": EMAIL}},
        "details_field_off_screen": {"details": {"g": "Ann", "f": "Lee"}},
    }
    for name, fields in expected.items():
        if (path := folder / f"{name}.html").exists():
            yield name, Form(server.page(path.read_text(encoding="utf-8")), **fields)


def changes_by(driver, form, button, is_expected):
    """Returns the fields that the button changed, on the page as it loads."""
    driver.shell.visit(form.url)
    spin(300)
    until(lambda: driver.tab.progress is None and driver.tab.content.reports.complete, 30)
    until(lambda: any(target.kind == "text" for target in driver.app.scene.targets), 10)
    spin(_SETTLING_MS)
    if form.scroll_to:
        driver.js(
            f"document.querySelector({json.dumps(form.scroll_to)}).scrollIntoView({{ block: 'center' }})"
        )
    origin = driver.js("origin")
    store = driver.app.part(SignIns).store
    store.save([Login(origin, USER, WORD)], store.logins)

    def offer():
        return next((one for one in driver.shell.offers_for() if one.id == button), None)

    if not until(offer, 4 if is_expected else 0.8):
        return {}
    before = json.loads(driver.js(_VALUES))
    offer().action()
    spin(900)
    made_up = {login.password for login in store.logins if not login.user}
    after = json.loads(driver.js(_VALUES))
    return {
        name: NEW if text in made_up else text for name, text in after.items() if text != before.get(name)
    }


def measure(options):
    keep_to_loopback()
    counts = {"forms": 0, "fields": 0, "right": 0, "wrong": 0}
    faults = {}
    with tempfile.TemporaryDirectory() as folder:
        os.environ["GAZEBROWSER_HOME"] = f"{folder}/home"
        sites = Sites(Cache(options.cache), Path(folder), {})
        server = Server()
        driver = Driver()
        save_details(driver.shell, **DETAILS)
        try:
            for name, form in chain(
                application_forms(sites), given_forms(options.data / "../cases/forms", server)
            ):
                counts["forms"] += 1
                buttons = {
                    "fill_sign_in": form.sign_in,
                    "strong_password": form.new_password,
                    "fill_details": form.details,
                }
                for button, wanted in buttons.items():
                    changed = changes_by(driver, form, button, bool(wanted))
                    wrong = {field: text for field, text in changed.items() if wanted.get(field) != text}
                    counts["fields"] += len(wanted)
                    counts["right"] += len(changed) - len(wrong)
                    counts["wrong"] += len(wrong)
                    if changed != wanted:
                        faults[f"{name}, {button}"] = {
                            "wrong": wrong,
                            "empty": sorted(wanted.keys() - changed.keys()),
                        }
        finally:
            driver.close()
            server.close()
            sites.close()
    return {**counts, "right_share": counts["right"] / counts["fields"], "faults": faults}


def main():
    run(measure, lambda add: add("--cache", type=Path, default=USUAL_CACHE, metavar="FOLDER"))
