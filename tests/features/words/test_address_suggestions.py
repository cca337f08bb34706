"""Suggested addresses have labels that can be read at a glance."""

from gazebrowser.catalogue import open_profile
from gazebrowser.screens.keyboard.request import TextRequest, whole_answers

PAGES = {
    "https://www.tides.example/today": "Tides",
    "https://wiki.example/articles/Lighthouse_of_Alexandria": "The lighthouse of Alexandria, a wonder",
    "https://mail.example/?task=mail&folder=INBOX&page=1": "Mail",
    "https://mail.example/?task=mail&folder=INBOX&page=2": "Mail",
}


def test_a_long_address_is_shown_by_its_site_and_what_tells_it_apart():
    profile = open_profile("addresses", {})
    for url, title in PAGES.items():
        profile.history.visit(url, title)
        profile.history.visit(url, title)  # an empty field offers only pages that were visited again
    answers = whole_answers(TextRequest("Address", print, purpose="address"), "", profile, 5)
    profile.close()
    labels = {url: label for label, url in answers}
    assert [labels[url] for url in PAGES] == [
        "tides.example/today",
        "wiki.example: The lighthouse of Alexandria,…",
        "mail.example: …der=INBOX&page=1",
        "mail.example: …der=INBOX&page=2",
    ]
