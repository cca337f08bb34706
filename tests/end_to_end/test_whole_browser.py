"""Pop-ups, copying and the language."""

from tests.support.driver import run_script


def test_a_late_pop_up_loads_nothing_until_it_is_allowed_and_then_reaches_its_opener(driver, server):
    server.page("<script>opener.postMessage('in', '*'); close()</script>", "provider")
    driver.open(
        server.page("<script>onmessage = e => e.data == 'in' && (document.title = 'Signed in')</script>")
    )
    opener = driver.tab.content.page
    late = f"void (w = open('{server.other_origin}/provider', 'sign-in', 'width=300'))"
    run_script(opener, late)
    driver.wait_screen("pop_up")
    driver.select("Refuse")
    driver.wait_js("w.closed")
    run_script(opener, f"w = open(''); w.location = '{server.other_origin}/provider'; 0")
    driver.wait_screen("pop_up")
    assert "/provider" not in dict(server.requests) and not driver.js("w.closed")
    driver.select("Open")
    driver.wait_title("Signed in")
    assert len(driver.browser.tabs) == 1


def test_a_page_copies_when_its_button_is_chosen_and_never_reads(driver, server):
    driver.shell.clipboard = "mine"
    driver.open(
        server.page("""<p style='margin:200px'><input id=i value=unasked>
        <button onclick="navigator.clipboard.writeText('XK42').then(() => document.title = 'copied')">Copy code</button>
        <script>i.select(); document.execCommand('copy')</script>""")
    )
    driver.js("1")
    assert driver.shell.clipboard == "mine"
    driver.choose("Copy code")
    driver.wait_title("copied")
    driver.wait(lambda: driver.shell.clipboard == "XK42")
    assert driver.js("i.select(); [document.execCommand('paste'), i.value]") == [False, "unasked"]


def test_pages_are_told_the_persons_language(launch, server):
    driver = launch(settings={"language": "de"})
    server.routes["/told"] = lambda handler: handler.reply(
        f"<title>{handler.headers['Accept-Language']}</title>".encode()
    )
    driver.open(server.url("told"))
    assert (driver.js("document.title"), driver.js("navigator.language")) == ("de,en;q=0.9", "de")
