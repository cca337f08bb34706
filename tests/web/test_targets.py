"""Each page of tests/pages/targets states what it offers."""

import re
import threading

import pytest

from gazebrowser.web.pointer import ClickOutcome
from tests.support.driver import spin
from tests.support.server import PAGES


def offered(driver):
    return sorted(f"{t.kind}:{t.label}" for t in driver.app.scene.targets if t.on_page)


@pytest.mark.parametrize("path", sorted((PAGES / "targets").glob("*.html")), ids=lambda path: path.stem)
def test_a_page_offers_what_it_states_and_each_can_be_hit(driver, server, path):
    expected = sorted(re.search(r"expects: (.*) -->", path.read_text())[1].split("|"))
    driver.open(server.url(f"targets/{path.name}"))
    driver.wait(lambda: offered(driver) == expected)
    page = driver.shell.layout.page
    content = driver.tab.content
    for found in content.targets(page):
        if found.target.kind != "scroll":
            points = []

            def locate(found=found, points=points):
                points.append((yield from content.pointer.locate(found.element, found.hosts)))

            content.pointer.queue.run(locate())
            driver.wait(lambda points=points: points)
            assert points[0] == pytest.approx(
                found.target.rect._replace(
                    x=found.target.rect.x - page.x, y=found.target.rect.y - page.y
                ).centre,
                abs=2,
            )


def test_targets_keep_their_ids_through_scrolling_and_changes(driver, server):
    driver.open(server.page("<div style='height:3000px;padding-top:400px'><a href=/x>Stay</a></div>"))
    before = driver.target("Stay")
    driver.js(
        "document.body.insertAdjacentHTML('beforeend', '<button style=position:fixed;top:0>New</button>'); scrollTo(0, 100)"
    )
    driver.wait(
        lambda: driver.find("New") and driver.find("Stay").rect.y == pytest.approx(before.rect.y - 100)
    )
    assert driver.target("Stay").id == before.id


def test_pages_see_nothing_of_the_helper(driver, server):
    script = "<script>heard = []; addEventListener('message', e => heard.push(e.data))</script>"
    driver.open(server.page(f"{script}<iframe src=OTHER_ORIGIN/frame.html></iframe>"))
    driver.target("Other origin")
    assert driver.js("[typeof gazeBrowserCall, typeof helper, heard.length]") == ["undefined", "undefined", 0]


TWO = """<button id=a style='position:absolute;left:200px;top:200px' onclick='clicked.push("keep")'>Keep</button>
<script>clicked = []; addEventListener('click', e => clicked.push(e.target.textContent))</script>"""
COVER = "document.body.insertAdjacentHTML('beforeend', '<button style=position:fixed;inset:0;width:100%>Buy</button>')"


@pytest.mark.parametrize("change", [COVER, "a.textContent = 'Buy'", "a.remove()", "a.disabled = true"])
def test_a_page_that_changed_gets_no_click(driver, server, change):
    driver.open(server.page(TWO))
    driver.target("Keep")
    (chosen,) = driver.tab.content.targets(driver.shell.layout.page)
    driver.js(change)
    results = []
    driver.tab.content.pointer.act(chosen, results.append)
    assert driver.wait(lambda: results) == [ClickOutcome.MISSED]
    assert driver.js("clicked") == []


def test_a_target_that_only_moved_is_clicked_where_it_is(driver, server):
    driver.open(server.page(TWO))
    driver.target("Keep")
    (chosen,) = driver.tab.content.targets(driver.shell.layout.page)
    driver.js("a.style.top = '500px'")
    driver.tab.content.pointer.act(chosen, lambda _: None)
    assert driver.wait_js("clicked.length && clicked") == ["keep", "Keep"]


def test_a_cover_that_appears_under_the_pointer_gets_no_click(driver, server):
    driver.open(server.page(f"{TWO}<script>a.onmouseover = () => {COVER}</script>"))
    driver.choose("Keep")
    driver.wait(lambda: driver.shell.notices.current)
    spin(50)
    assert driver.js("clicked") == []


def test_links_are_offered_as_they_arrive_and_after_the_load(driver, server):
    sent = threading.Semaphore(0)

    def slowly(handler):
        handler.send_response(200)
        handler.send_header("Content-Type", "text/html")
        handler.end_headers()
        for label in ("First", "Second"):
            handler.wfile.write(f"<p><a href=/{label}>{label}</a></p>{' ' * 2000}".encode())
            sent.acquire(timeout=60)

    server.routes["/slow"] = slowly
    driver.shell.visit(server.url("slow"))
    for labels in (["link:First"], ["link:First", "link:Second"]):
        driver.wait(lambda labels=labels: offered(driver) == labels)
        sent.release()
    driver.wait(lambda: driver.tab.progress is None and driver.tab.content.reports.complete)
    driver.js("document.body.insertAdjacentHTML('beforeend', '<a href=/3>Third</a>')")
    driver.wait(lambda: "link:Third" in offered(driver))


@pytest.mark.parametrize("count", [5, 60])
def test_the_outline_has_the_order_of_the_page_with_few_siblings_and_with_many(driver, server, count):
    # The link that comes first on the page is drawn last, and the form's fields hide its own properties.
    links = "".join(f"<a href=/{n} style='order:{-n};padding:8px'>Link {n}</a> " for n in range(count))
    fields = "<input type=hidden name=firstChild><input type=hidden name=nextSibling>"
    driver.open(server.page(f"<form style='display:flex;flex-wrap:wrap'>{fields}{links}</form>"))
    driver.wait(lambda: len(offered(driver)) == count)
    targets = [target for target in driver.app.scene.targets if target.on_page]
    in_order = sorted(targets, key=lambda target: target.outline)
    assert [target.label for target in in_order] == [f"Link {n}" for n in range(count)]
