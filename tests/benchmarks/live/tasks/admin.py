"""Django's admin. Changes are checked in its database."""

_LOADED = "document.querySelector('#content') && document.readyState === 'complete'"


def _check_saved(person, sites, query, wanted):
    person.check("document.querySelector('.messagelist .success')", "nothing was saved")
    person.check_text(lambda: sites.admin.column(query), wanted)


def _check_chosen(person, sites, query, wanted):
    person.check("document.querySelector('.messagelist .success')", "nothing was saved")
    person.check_value(lambda: sites.admin.column(query), wanted)


def add_with_autocomplete(person, sites):
    person.start_at(sites.admin.url("shop/book/add/"), _LOADED)
    person.write("#id_name", "Persuasion")
    person.done()
    person.click(".select2-selection")
    person.write(".select2-search__field", "aus")
    person.take_suggestion("Jane Austen", ".select2-results__option :: Jane Austen", "te")
    person.done()
    person.click("[name=_save]")
    query = "SELECT b.name || ', ' || a.name FROM shop_book b JOIN shop_author a ON a.id = author_id WHERE b.id > 8"
    _check_saved(person, sites, query, ["Persuasion, Jane Austen"])


def choose_a_genre(person, sites):
    person.start_at(sites.admin.url("shop/book/3/change/"), _LOADED)
    person.pick("#id_genres_from", "Horror")
    person.done()
    person.click("#id_genres_add")
    person.click("[name=_save]")
    query = "SELECT name FROM shop_genre g JOIN shop_book_genres ON g.id = genre_id WHERE book_id = 3"
    _check_chosen(person, sites, query, ["Horror"])


def date_from_the_calendar(person, sites):
    person.start_at(sites.admin.url("shop/book/2/change/"), _LOADED)
    person.click("#calendarlink0")
    person.click("#calendarin0 a :: 21")
    person.click("[name=_save]")
    _check_chosen(person, sites, "SELECT published FROM shop_book WHERE id = 2", ["2020-05-21"])


def action_on_two_rows(person, sites):
    person.start_at(sites.admin.url("shop/book/"), _LOADED)
    person.click(".action-select[value='4']", named="Ivanhoe")
    person.click(".action-select[value='6']", named="Kim")
    person.pick("[name=action]", "Mark as sold out")
    person.click("button[name=index]")
    query = "SELECT name FROM shop_book WHERE sold_out ORDER BY name"
    person.check(lambda: sites.admin.column(query) == ["Ivanhoe", "Kim"], "not just those two are sold out")


def search_and_correct(person, sites):
    person.start_at(sites.admin.url("shop/book/"), _LOADED)
    person.write("#searchbar", "orl")
    person.submit()
    person.check(f"location.search.includes('orl') && {_LOADED}", "nothing was searched")
    person.click("#result_list a :: Orlando")
    person.write("#id_name", " 2")
    person.submit()
    _check_saved(person, sites, "SELECT name FROM shop_book WHERE id = 5", ["Orlando 2"])
