"""TiddlyWiki. Changes are checked on its server."""

from tests.benchmarks.live.sites.tiddlywiki import NOTES

_READY = "document.querySelector('.tc-tiddler-frame')"
_EDIT = ".tc-tiddler-controls button[class*='Buttons%2Fedit']"
_SAVE = ".tc-tiddler-controls button[class*='Buttons%2Fsave']"


def add_a_line(person, sites):
    person.start_at(sites.tiddlywiki.url("Shopping"), _READY)
    person.click(_EDIT)
    person.write("textarea", "\nRice")
    person.done()
    person.click(_SAVE)
    person.check_text(lambda: sites.tiddlywiki.field("Shopping", "text"), f"{NOTES['Shopping']}\nRice")


def find_a_note(person, sites):
    person.start_at(sites.tiddlywiki.url("Shopping"), _READY)
    person.write(".tc-search input", "pills")
    person.done()
    person.click(".tc-search-drop-down a :: Medicines")
    person.look_at(".tc-tiddler-body :: Two pills at noon")


def add_a_tag(person, sites):
    person.start_at(sites.tiddlywiki.url("Visitors"), _READY)
    person.click(_EDIT)
    person.write(".tc-add-tag-name input", "Family")
    person.submit()
    person.click(_SAVE)
    person.check_text(lambda: sorted(sites.tiddlywiki.field("Visitors", "tags").split()), ["Family", "Home"])


def delete_from_the_menu(person, sites):
    person.start_at(sites.tiddlywiki.url("Old list"), _READY)
    person.click(".tc-tiddler-controls button[class*='more-tiddler-actions']")
    person.confirm(".tc-drop-down button :: delete")
    person.check(lambda: sites.tiddlywiki.field("Old list", "text") is None, "the note is still there", 8)
