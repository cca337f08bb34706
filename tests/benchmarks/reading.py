"""How much of a page's main text the reading view keeps, and how much else it lets in.

The truth is the text that Chromium draws (`innerText`) in the element that holds the page's main text.
Firefox's extractor, Readability, runs in the same loaded page.
"""

import json
import re
import time
import unicodedata
from collections import Counter
from statistics import mean
from typing import NamedTuple
from urllib.parse import quote

from gazebrowser.screens.browsing.article import remark_on
from tests.benchmarks import _articles
from tests.benchmarks._command import count, milliseconds, run
from tests.benchmarks._pages import saved_pages
from tests.benchmarks.live.install import USUAL_CACHE
from tests.support.driver import Driver, spin
from tests.support.server import Server

FEWEST_WORDS = 150  # of an article
# A list's choices that are not chosen are in innerText, but are not drawn.
TEXT_OF = """(selector => {
    for (const option of document.querySelectorAll("option")) if (!option.selected) option.remove();
    return [...document.querySelectorAll(selector)]
        .filter(one => one.checkVisibility() && !one.parentElement.closest(selector))
        .map(one => one.innerText).join("\\n");
})"""
BY_READABILITY = """; (() => {
    const found = new Readability(document.cloneNode(true)).parse();
    const box = document.createElement("div");
    box.innerHTML = found?.content ?? "";
    document.body.replaceChildren(box);
    return `${found?.title ?? ""}\\n${box.innerText}`;
})()"""


class Score(NamedTuple):
    kept: float  # of the main text's words
    clutter_in: int  # words
    clutter: int  # the page's words outside its main text
    words: int  # that were given
    told: bool = False


def words_of(text):
    return Counter(re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", text).casefold()))


def score(text, truth, page, told=False):
    found = words_of(text)
    clutter = page - truth
    return Score(
        (found & truth).total() / truth.total(),
        ((found - truth) & clutter).total(),
        clutter.total(),
        found.total(),
        told,
    )


class Reader:
    """Opens pages, and scores what each extractor makes of them."""

    def __init__(self, driver, baseline):
        self.driver = driver
        self.baseline = baseline
        self.scores = {}  # by page, and then by extractor
        self.seconds = []

    def read(self, name, url, selector, fewest_words=1):
        """Returns whether the page has a main text."""
        driver = self.driver
        driver.open(url)
        spin(200)
        found = []
        start = time.perf_counter()
        driver.tab.content.article(found.append)
        (article,) = driver.wait(lambda: found)
        taken_s = time.perf_counter() - start
        truth = words_of(driver.js(f"{TEXT_OF}({json.dumps(selector)})"))
        if truth.total() < fewest_words:
            return False
        page = words_of(driver.js(f"{TEXT_OF}('body')"))
        self.seconds.append(taken_s)
        self.scores[name] = {
            "reading_view": score(text_of(article.main), truth, page, bool(remark_on(article))),
            "all_the_text": score(text_of(article.whole), truth, page),
        }
        if self.baseline:
            self.scores[name]["readability"] = score(driver.js(self.baseline + BY_READABILITY), truth, page)
        return True

    def figures(self):
        extractors = next(iter(self.scores.values()), {})
        return {
            "pages": len(self.scores),
            **{one: summary({name: by[one] for name, by in self.scores.items()}) for one in extractors},
            "time": milliseconds(self.seconds),
        }


def text_of(blocks):
    return "\n".join(block.text for block in blocks)


def summary(scores):
    every = list(scores.values())
    worst = min(scores, key=lambda name: scores[name].kept)
    return {
        "kept": mean(one.kept for one in every),
        "least_kept": scores[worst].kept,
        "worst_page": worst,
        "under_95": sum(one.kept < 0.95 for one in every),
        "under_95_untold": sum(one.kept < 0.95 and not one.told for one in every),
        "notices": sum(one.told for one in every),
        "clutter_let_in": sum(one.clutter_in for one in every) / max(1, sum(one.clutter for one in every)),
        "clutter_share": mean(one.clutter_in / max(1, one.words) for one in every),
    }


def read_saved(reader, data):
    server = Server(data / "pages")
    try:
        for path in saved_pages(data):
            selector = _articles.SAVED_PAGES.get(path.stem, _articles.ANY_OTHER_PAGE)
            reader.read(path.stem, server.url(quote(path.name)), selector)
    finally:
        server.close()


def read_packages(reader, folder, sources, each):
    server = Server(folder)
    try:
        for source in sources:
            read = 0
            for path in _articles.shuffled_pages(folder, source):
                url = server.url(quote(path.relative_to(folder).as_posix()))
                read += reader.read(f"{source.package}/{path.name}", url, source.main_text, FEWEST_WORDS)
                if read == each:
                    break
    finally:
        server.close()


def measure(options):
    saved_pages(options.data)
    cache = _articles.Downloads(options.cache)
    baseline = "" if options.no_baseline else cache.readability()
    sources = {"development": _articles.DEVELOPMENT, "held_out": _articles.HELD_OUT}
    figures = {}
    driver = Driver()
    try:
        for part in options.parts:
            reader = Reader(driver, baseline)
            if part == "saved":
                read_saved(reader, options.data)
            else:
                read_packages(reader, cache.articles(), sources[part], options.each)
            figures[part] = reader.figures()
            if options.pages:
                figures[part]["each"] = {name: by["reading_view"] for name, by in reader.scores.items()}
    finally:
        driver.close()
    return figures


def add_options(add):
    parts = ("saved", "development", "held_out")
    add("--parts", nargs="+", choices=parts, default=parts)
    add("--each", type=count, default=5, help="articles from each of Debian's packages")
    add("--pages", action="store_true", help="also print each page's score")
    add("--no-baseline", action="store_true", help="leave Readability out")
    add("--cache", default=USUAL_CACHE, metavar="FOLDER", help="where the packages are unpacked")


def main():
    run(measure, add_options)
