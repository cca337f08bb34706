"""The saved real pages, in the real window."""

from urllib.parse import quote

from tests.benchmarks._command import files
from tests.benchmarks._gaze_data import AT_43_PX_A_DEGREE
from tests.support.driver import Driver, spin
from tests.support.server import Server


def saved_pages(data):
    return files(data, "pages/*.html")


def largest_pages(data):
    return sorted(saved_pages(data), key=lambda path: -path.stat().st_size)


def url_of(server, path):
    return server.url(quote(path.name))


def real_pages(data, settings=None):
    """Yields (name, driver) with each page open in turn."""
    paths = saved_pages(data)
    server = Server(data / "pages")
    driver = Driver(settings={**AT_43_PX_A_DEGREE, **(settings or {})})
    try:
        for path in paths:
            driver.open(url_of(server, path))
            spin(400)
            yield path.stem, driver
    finally:
        driver.close()
        server.close()
