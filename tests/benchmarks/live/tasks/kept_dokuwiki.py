"""DokuWiki. Edits are checked in its files."""

_READY = "window.JSINFO && document.readyState === 'complete'"


def write_a_page(person, sites):
    person.start_at(sites.dokuwiki.url("shopping"), _READY)
    person.click("#dokuwiki__pagetools .create a, #dokuwiki__pagetools .edit a")
    person.check(f"document.querySelector('#tool__bar button') && {_READY}", "the editor does not open", 10)
    person.write("#wiki__text", "Tea\nFish")
    person.next_field("#edit__summary")
    person.type("New")
    person.done()
    person.click("#edbtn__save")
    person.check("JSINFO.ACT === 'show'", "the edit was not saved", 10)
    person.check_text(lambda: sites.dokuwiki.source("shopping"), "Tea\nFish")


def search_and_open(person, sites):
    person.start_at(sites.dokuwiki.url("start"), _READY)
    person.write("#qsearch__in", "paper")
    person.submit()
    person.click(".search_results dt a :: bins")
    person.check("JSINFO.id === 'bins'", "the page did not open")


def open_from_the_sitemap(person, sites):
    person.start_at(sites.dokuwiki.url("start"), _READY)
    person.click("#dokuwiki__sitetools a :: Sitemap")
    person.click("#index__tree a :: helpers")
    person.check("JSINFO.id === 'helpers'", "the page did not open")
