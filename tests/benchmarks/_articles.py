"""Real articles from Debian's packages, and where each page has its main text.

The selectors are model-labelled. Each names the element that the page's own template puts its text in.
"""

import random
from typing import NamedTuple

from tests.benchmarks.live.install import Cache, run

READABILITY = "@mozilla/readability@0.6.0"
_SIZES = range(8_000, 400_000)  # bytes


class Source(NamedTuple):
    package: str
    pages: str  # below usr/share
    main_text: str


# The extractor was written and tuned with these in view.
DEVELOPMENT = (
    Source("python3.11-doc", "doc/python3.11/html/[hlrt]*/*.html", "div.body"),
    Source(
        "postgresql-doc-15", "doc/postgresql-doc-15/html/*.html", "body > div:not(.navheader, .navfooter)"
    ),
    Source("git-doc", "doc/git-doc/git-*.html", "#header, #content"),
    Source("apache2-doc", "doc/apache2-doc/manual/en/*.html", "#preamble, #page-content > .section"),
    Source("debian-handbook", "doc/debian-handbook/html/ar-MA/sect.*.html", "body > div.section"),
)
HELD_OUT = (
    Source("python-django-doc", "doc/python-django-doc/html/topics/*.html", "#yui-main"),
    Source("sqlite3-doc", "doc/sqlite3/*.html", "body > div.fancy"),
    Source("rust-doc", "doc/rust-doc/html/book/ch*.html", "main"),
    Source("nodejs-doc", "doc/nodejs/api/*.html", "#apicontent"),
    Source("debian-reference-de", "debian-reference/ch*.de.html", "body > div.chapter"),
    Source("maint-guide-it", "doc/maint-guide-it/html/*.it.html", "body > div.chapter"),
    Source("kicad-doc-it", "doc/kicad/help/it/*.html", "#header > h1, #content"),
    Source("debian-policy", "doc/debian-policy/policy.html/ch-*.html", "div.body"),
)
SAVED_PAGES = {
    "aria_menubar": "main",
    "docs_iframes": ".tutorial-content",
    "form_survey_inaccessible": "#page table table:has(form)",
    "forum_hackernews": "tr:has(> td > table .athing)",
    "gov_italian": "#content",
    "gov_table_nj": "#advSearchResults",
    "news_bbc_home": "#orb-modules",
    "rtl_arabic_gov": ".blog-box",
    "rtl_hebrew_news": ".art_header_title, .art_header_sub_title, .art_body",
    "search_google": "#res",
    "search_google_consent": "#res",
    "shadow_hospital": ".provider-locations",
    "shop_books": ".col-sm-8.col-md-9",
    "video_player": "h1, figcaption",
    "webmail_inbox": ".content .col-md-9",
    "wikipedia_article": "#firstHeading, #mw-content-text",
}
ANY_OTHER_PAGE = "main, [role=main], article"


class Downloads(Cache):
    """What the benchmark fetches at its first run. Nothing is installed on the system."""

    def articles(self):
        """Returns the folder that holds the packages' usr/share."""
        names = sorted(source.package for source in (*DEVELOPMENT, *HELD_OUT))

        def unpack(folder):
            run("apt-get", "download", *names, cwd=folder)
            for package in folder.glob("*.deb"):
                run("dpkg-deb", "--extract", package, folder)
                package.unlink()

        return self._part("articles", " ".join(names).encode(), unpack) / "usr" / "share"

    def readability(self):
        """Returns the source of Firefox's extractor."""

        def unpack(folder):
            run("tar", "-xzf", run("npm", "pack", "--silent", READABILITY, cwd=folder).strip(), cwd=folder)

        return (
            self._part("readability", READABILITY.encode(), unpack) / "package/Readability.js"
        ).read_text()


def shuffled_pages(folder, source):
    paths = [path for path in sorted(folder.glob(source.pages)) if path.exists()]
    paths = [path for path in paths if path.stat().st_size in _SIZES]
    random.Random(source.package).shuffle(paths)
    return paths
