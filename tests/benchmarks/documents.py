"""The selections from a letter's link to its text, by simulated gaze in the real window.

The letter is served on loopback, in each format and in each way that sites send one. `--data` is not needed.
"""

import tempfile
import time

from PyQt6.QtCore import QTimer

from tests.benchmarks._command import milliseconds, run
from tests.support.driver import Driver
from tests.support.files import epub
from tests.support.letters import WORD_TYPE, open_document_file, pdf_file, word_file
from tests.support.server import Server

SENTENCE = "Come on Tuesday"
LETTERS = {
    "docx": (WORD_TYPE, word_file()),
    "odt": ("application/vnd.oasis.opendocument.text", open_document_file()),
    "txt": ("text/plain", SENTENCE.encode("utf-16")),
    "epub": ("application/epub+zip", epub(f"<p>{SENTENCE}".encode())),
    "pdf": ("application/pdf", pdf_file([(20, 200, SENTENCE)])),
}
WAYS = {  # the link's attribute, and the server's Content-Disposition
    "inline": ("", "inline"),
    "attachment": ("", "attachment"),
    "new_tab": ("target=_blank", "attachment"),
    "download_link": ("download", "inline"),
}


def shows_sentence(driver):
    if driver.screen == "page":
        return SENTENCE in (driver.js("document.body?.textContent") or "")
    return any(SENTENCE in text.text for text in driver.app.view.texts)


def open_letter(driver, server, ending, way):
    """Returns the number of selections and the seconds of waiting, or None if the text never shows."""
    media_type, content = LETTERS[ending]
    attribute, disposition = WAYS[way]
    path = f"/{way}.{ending}"
    server.routes[path] = lambda handler: handler.reply(
        content, 200, media_type, Content_Disposition=disposition
    )
    driver.open(
        server.page(f"<a href={path} {attribute} style='margin:200px;display:inline-block'>Letter</a>")
    )
    before = len(driver.selections)
    # The question holds Qt's call, so a timer answers it. A file that shows as a page brings none.
    answering = QTimer()
    answering.timeout.connect(lambda: driver.screen == "download" and driver.choose("open"))
    answering.start(5)
    start = time.perf_counter()
    driver.choose("Letter")
    try:
        driver.wait(lambda: shows_sentence(driver))
    except AssertionError:
        return None
    finally:
        answering.stop()
    return len(driver.selections) - before, time.perf_counter() - start


def measure(_options):
    server = Server()
    with tempfile.TemporaryDirectory() as folder:
        driver = Driver(settings={"folders.downloads": folder})
        try:
            tries = {
                f"{ending} {way}": open_letter(driver, server, ending, way)
                for ending in LETTERS
                for way in WAYS
            }
        finally:
            driver.close()
            server.close()
    opened = [one for one in tries.values() if one]
    return {
        "letters": len(tries),
        "opened": len(opened) / len(tries),
        "most_selections": max((selections for selections, _ in opened), default=None),
        "time": milliseconds([seconds for _, seconds in opened]),
        "selections": {name: one and one[0] for name, one in tries.items()},
    }


def main():
    run(measure)
