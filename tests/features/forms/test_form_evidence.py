"""What the page scripts make of a form: which fields they fill, and with what."""

from tests.support.driver import wait_for

DETAILS = {
    "given": "Ann",
    "family": "Lee",
    "email": "a@b.example",
    "phone": "+44 7700 900123",
    "street": "4 Elm Road",
    "flat": "Flat 2",
    "postcode": "YO1 7HH",
    "town": "York",
    "region": "",
    "country": "",
}


def inputs(*labels):
    return "".join(f"<p><label>{label} <input></label>" for label in labels)


def with_tokens(*tokens):
    return "".join(f"<p><input title=Telephone autocomplete='{token}'>" for token in tokens)


DETAIL_FORMS = {
    inputs("First name *", "Last name", "Town or city (optional)", "Card holder name"): [
        "Ann",
        "Lee",
        "York",
        "",
    ],
    inputs("Vorname", "Nachname", "Wohnort", "Geburtsort"): ["Ann", "Lee", "York", ""],
    inputs("Nome", "Cognome", "Città", "Azienda"): ["Ann", "Lee", "York", ""],
    inputs("Όνομα", "Επώνυμο", "Πόλη", "Fax"): ["Ann", "Lee", "York", ""],
    inputs("שם פרטי", "שם משפחה", "עיר", "Fax"): ["Ann", "Lee", "York", ""],
    inputs(
        "Your name", "Capacity", "Mobile home size", "State your reason", "Web address", "Doctor's phone"
    ): ["Ann Lee", "", "", "", "", ""],
    inputs("Address line 1", "Address line 2", "Address line 3", "Phone 2"): ["4 Elm Road", "Flat 2", "", ""],
    inputs("E-mail", "Confirm e-mail") + "<h3>Emergency contact</h3>" + inputs("Name", "Phone"): [
        "a@b.example",
        "a@b.example",
        "",
        "",
    ],
    with_tokens("tel-country-code", "tel-national", "tel-area-code", "tel-extension", "work tel"): [
        "+44",
        "7700 900123",
        "",
        "",
        "",
    ],
    "<input title=Ville name=billing_city><input title=Pet name=name><input type=tel title=Ticket>": [
        "York",
        "",
        "",
    ],
    """<input autocomplete=email><input autocomplete=tel style='position:absolute;left:9000px'>
    <input autocomplete=name style='position:absolute;top:9000px'>
    <p style='position:relative'><input autocomplete=postal-code><i style='position:absolute;inset:0;background:white'></i>""": [
        "a@b.example",
        "",
        "",
        "",
    ],
}
USER = "<p><input title=User>"
WORD = "<p><input type=password title=Password>"
SIGN_IN = "<p><button>Sign in</button>"
# The values after Fill in sign-in, or after Use a strong password where only that is on offer.
SIGN_IN_FORMS = {
    f"<form><input title=E-mail>{WORD}<button>Register</button></form><form>{USER}{WORD}{SIGN_IN}</form>": [
        "",
        "",
        "ann",
        "old",
    ],
    f"<form>{USER}{WORD}{SIGN_IN}<p><input title=E-mail>{WORD}<button>Create account</button></form>": [
        "ann",
        "old",
        "",
        "",
    ],
    f"<header><input title=Find></header>{WORD}{SIGN_IN}": ["", "old"],
    f"<form><input title='Account no'>{WORD}<input type=password title=PIN><input title=Captcha>{SIGN_IN}</form>": [
        "ann",
        "old",
        "",
        "",
    ],
    "<h2>Log in</h2><form><input type=email title=Address><button>Next</button></form>": ["ann"],
    "<h2>Our news</h2><form><input type=email title=Address><button>Submit</button></form>": [""],
    f"<form>{USER}<input type=password autocomplete=new-password>{SIGN_IN}</form>": ["ann", "old"],
    "<form><input title=User readonly onfocus='readOnly = false'><input type=password readonly onfocus='readOnly = false'></form>": [
        "ann",
        "old",
    ],
    f"<form>{USER}{WORD}<input type=password title='Once again'><button>OK</button></form>": [
        "",
        "new",
        "new",
    ],
    "<form><input title=E-mail value=mine><input type=password title='Current password'><button>Save</button></form>": [
        "mine",
        "old",
    ],
    f"<form><input title=Host><input title=Port>{USER}{WORD}<button>Save</button></form>": ["", "", "", ""],
}


def values_after(driver, url, call_for):
    driver.open(url)
    content = driver.tab.content
    answers = []
    if call := call_for(content.reports.top):
        content.bridge.call_top(*call, reply=answers.append)
        wait_for(lambda: answers)
    return driver.js("[...document.querySelectorAll('input')].map(field => field.value)")


def test_details_go_only_where_they_are_asked_for_and_can_be_seen(driver, server):
    def fill(report):
        return "fillDetails", next(one["id"] for one in report["targets"] if one["kind"] == "text"), DETAILS

    for html, wanted in DETAIL_FORMS.items():
        url = server.page(f"<meta charset=utf-8><form>{html}</form>")
        assert values_after(driver, url, fill) == wanted, html


def test_a_sign_in_fills_the_sign_in_form_alone(driver, server):
    def fill(report):
        forms = report["signIn"]["forms"]
        offers = [
            ("fillSignIn", one["field"], server.origin, "ann", "old") for one in forms if one["canFill"]
        ]
        offers += [
            ("fillNewPassword", one["field"], server.origin, "new") for one in forms if one["wantsNew"]
        ]
        return offers[0] if offers else None

    for html, wanted in SIGN_IN_FORMS.items():
        assert values_after(driver, server.page(html), fill) == wanted, html
