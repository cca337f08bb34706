from PyQt6 import sip

from gazebrowser.web.profile import BuiltInPages


def test_a_built_in_page_is_read_without_python_and_then_freed(launch, monkeypatch):
    serve = BuiltInPages.requestStarted
    made_in_python = []

    def watched(pages, job):
        serve(pages, job)
        made_in_python.append(sip.ispycreated(pages.sending[-1].device()))

    monkeypatch.setattr(BuiltInPages, "requestStarted", watched)
    driver = launch()
    built_in = driver.browser.web.built_in
    built_in.pages["long/page"] = ("text/html", b"<!--" + b"x" * 3_000_000 + b"--><title>The end</title>")
    driver.shell.visit("gazebrowser://long/page")
    driver.wait(lambda: driver.tab.title == "The end")
    driver.wait(lambda: not built_in.sending)
    assert made_in_python and not any(made_in_python)
