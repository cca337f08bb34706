"""Saved sign-ins, the person's details, and video that the engine cannot decode."""

import time

from tests.benchmarks.live.sites.mail import PASSWORD, USER
from tests.benchmarks.live.tasks import start

_LISTED = "document.querySelector('#messagelist tr.message') && !rcmail.busy"
_DETAILS = {
    "given": "Ann", "family": "Lee", "email": "ann@example.org", "phone": "5551234567", "street": "12 Mill Lane",
    "postcode": "LS1 4AP", "town": "Leeds", "country": "United Kingdom",
}  # fmt: skip


def _offer(person, target_id):
    person.fewest += 1
    person.press(target_id)


def sign_in_again(person, sites):
    person.start_at(sites.mail.fresh(), "document.querySelector('#rcmloginuser')")
    person.write("#rcmloginuser", USER)
    person.next_field("#rcmloginpwd")
    person.type(PASSWORD)
    person.submit()
    person.check(_LISTED, "the sign-in failed", 10)
    person.check(lambda: person.offered("save_sign_in"), "saving is not offered")
    _offer(person, "save_sign_in")
    person.click("a.logout")
    person.check("document.querySelector('#rcmloginuser')", "it does not sign out", 10)
    before = person.spent
    _offer(person, "fill_sign_in")
    person.check("document.querySelector('#rcmloginpwd').value", "nothing is filled in")
    person.click("#rcmloginsubmit")
    person.check(_LISTED, "the saved sign-in failed", 10)
    person.figures["selections_again"] = person.spent - before


def address_form(person, sites):
    from gazebrowser.features.forms.details import save_details

    save_details(person.driver.shell, **_DETAILS)
    start(person, sites, "mui?address")
    _offer(person, "fill_details")
    person.check("document.querySelector('[name=town]').value", "nothing is filled in")
    person.click("button[type=submit]")
    person.check_text("state.sent", "|".join(_DETAILS.values()))
    person.figures["selections_to_send"] = person.spent


def _watch(person, sites, page, choose):
    sites.libraries.add_films()
    start(person, sites, page)
    chosen_at = []
    person.driver.app.chosen.add(lambda _: chosen_at.append(time.monotonic()))
    choose()
    person.check(
        lambda: person.screen == "video" and person.driver.app.screen.playback.jukebox.picture(),
        "no picture shows",
        10,
    )
    person.figures["first_picture_s"] = round(time.monotonic() - chosen_at[-1], 2)
    _offer(person, "skip")
    player = person.driver.app.screen.playback.jukebox.player
    person.check(lambda: player.state.position_ms > 15_000, "it does not skip")
    _offer(person, "back")
    person.check(lambda: person.screen == "page", "Back does not return to the page")


def h264_file_under_videojs(person, sites):
    _watch(person, sites, "media?h264", lambda: _offer(person, "play_video"))


def hls_under_videojs(person, sites):
    _watch(person, sites, "media?vhs", lambda: _offer(person, "play_video"))


def hls_under_hlsjs(person, sites):
    _watch(person, sites, "media?hlsjs", lambda: person.click("video"))
