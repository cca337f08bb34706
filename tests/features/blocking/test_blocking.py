import os

import pytest

from gazebrowser.features.blocking.blocker import Blocker
from gazebrowser.features.blocking.lists import FilterLists
from gazebrowser.profile.folders import home

RULES = b"[Adblock Plus 2.0]\n/advert.js$script\n##.advert\n###consent\n##.kept\n127.0.0.1#@#.kept\n127.0.0.1##a[href$=promo]\n"
PAGE = """<title>News</title><script src=/advert.js></script><a href=/story>Story</a> <a href=/promo>Promo</a> <a class=kept href=/k>Kept</a>
    <script>setTimeout(() => document.body.insertAdjacentHTML('beforeend', '<a class=advert href=/buy>Advert</a> <a href=/l>Late</a>'), 50)</script>"""
BANNER = "<div id=consent style='position: fixed; inset: 0; background: grey'><button onclick='document.cookie = `yes=1`'>Accept</button></div>"


@pytest.fixture
def rules(server):
    server.routes["/list.txt"] = lambda handler: handler.reply(RULES, media_type="text/plain")
    server.routes["/advert.js"] = lambda handler: handler.reply(
        b"window.advertised = 1", media_type="text/javascript"
    )
    return server.url("list.txt")


def labels(driver):
    return {target.label for target in driver.app.scene.targets if target.on_page}


def test_blocking_waits_for_agreement_and_a_site_can_be_exempt(launch, server, rules):
    driver = launch(settings={"blocking.lists": rules})
    blocker = driver.app.part(Blocker)
    page = server.page(PAGE)
    driver.open(page)
    blocker.update()
    driver.target("Advert")
    driver.select("page_tools", "blocking")
    assert "127.0.0.1" in driver.app.screen.body() and "/list.txt" not in dict(server.requests)
    driver.choose("agree")
    driver.wait(lambda: blocker.filters, 90)
    driver.open(page)
    driver.wait(lambda: labels(driver) == {"Story", "Kept", "Late"})
    assert not driver.js("window.advertised")
    driver.choose("page_tools", "site_blocking")
    driver.wait(lambda: {"Advert", "Promo"} <= labels(driver))
    assert driver.js("window.advertised")
    driver.select("page_tools", "site_blocking")

    driver.open(
        server.page(
            f"<body style='overflow: hidden'><p style='height: 3000px'><a href=/s>Story</a></p>{BANNER}"
        )
    )
    driver.wait(lambda: labels(driver) == {"Story"} and driver.find("scroll_down"))
    assert driver.js("document.cookie") == ""
    driver.open(server.page(f"<main inert><a href=/s>Story</a></main>{BANNER}"))
    driver.wait_js("consent.hasAttribute('data-gazebrowser-spared')")
    driver.target("Accept")  # with the banner hidden, nothing at all could be chosen


@pytest.mark.parametrize(
    "failure",
    [
        lambda handler: handler.reply(b"", 503),
        lambda handler: handler.reply(b"<html>Sign in to the hotel's network ##now"),
        lambda handler: handler.reply(RULES[:40], Content_Length=len(RULES)),
    ],
)
def test_a_failed_download_leaves_the_old_lists(server, rules, tmp_path, failure):
    lists = FilterLists(tmp_path, [rules])
    assert lists.refresh(0) == []
    (copy,) = tmp_path.glob("list-*")
    os.utime(copy, (1e9, 1e9))
    assert not lists.stale(1e9 + 4 * 86400) and lists.stale(1e9 + 6 * 86400)
    server.routes["/list.txt"] = failure
    (fault,) = lists.refresh(1e9 + 6 * 86400)
    assert "127.0.0.1" in fault and copy.read_bytes() == RULES and lists.compiled.stat().st_size


def test_a_pop_up_that_the_lists_name_is_blocked_and_another_opens(launch, server, tmp_path):
    rules = tmp_path / "list.txt"
    rules.write_text("||unused.example^\n/casino/*$popup\n@@/casino/rules$popup,~third-party\n")
    FilterLists(home() / "filters", [str(rules)]).refresh(0)
    driver = launch(settings={"blocking.lists": str(rules), "blocking.on": True})
    server.page("<title>Rules</title>", "casino/rules")
    driver.open(
        server.page("""<p style='margin:200px'><a href=/casino/win target=_blank>At once</a>
        <button onclick="window.open('').location = '/casino/win'">By way of a blank</button>
        <a href=/casino/rules target=_blank>Rules</a>""")
    )
    for name in ("At once", "By way of a blank"):
        driver.shell.notices.expire()
        driver.select(name)
        assert "blocked" in driver.wait(lambda: driver.shell.notices.current).text
        driver.wait(lambda: len(driver.browser.tabs) == 1)
    driver.select("Rules")
    driver.wait_title("Rules")
    assert "/casino/win" not in dict(server.requests)
