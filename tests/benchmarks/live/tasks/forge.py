"""Gitea. Changes are checked through its API."""

from tests.benchmarks.live.sites.forge import REPOSITORY

_LOADED = "window.config && document.querySelector('.repository') && document.readyState === 'complete'"


def open_an_issue(person, sites):
    def newest():
        issue = max(sites.forge.ask("issues"), key=lambda one: one["number"])
        return [issue["title"], issue["body"].replace("\r\n", "\n")] if issue["number"] > 2 else None

    person.start_at(sites.forge.url("issues/new"), _LOADED)
    person.write("#issue_title", "Soup")
    person.next_field("textarea[name=content]")
    person.type("Too thin\nAdd rice")
    person.done()
    person.click("#new-issue button.primary :: Create Issue")
    person.check_text(newest, ["Soup", "Too thin\nAdd rice"])


def label_from_a_menu_with_a_search_box(person, sites):
    person.start_at(sites.forge.url("issues/1"), _LOADED)
    person.click(".issue-sidebar-combo .dropdown > a :: Labels")
    person.choose_option(".issue-sidebar-combo .menu a.item :: question")
    person.dismiss(".issue-sidebar-combo .dropdown.active > .menu")
    person.check_value(
        lambda: [one["name"] for one in sites.forge.ask("issues/1/labels")] or None, ["question"]
    )


def set_a_due_date(person, sites):
    person.start_at(sites.forge.url("issues/2"), _LOADED)
    person.click(".issue-due-edit")
    person.set_date("input[name=deadline]", "2031-06-14")
    person.click(".issue-due-form button")
    person.check("!document.querySelector('.issue-due-form').checkVisibility()", "the date was not sent")
    person.check_value(lambda: sites.forge.ask("issues/2")["due_date"][:10], "2031-06-14")


def copy_the_address_to_clone(person, sites):
    person.start_at(sites.forge.url(""), _LOADED)
    person.click(".js-btn-clone-panel")
    person.copy_with(".clone-panel-field [data-clipboard-target]", f"{sites.forge.origin}/{REPOSITORY}.git")
