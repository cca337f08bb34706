"""Everyday tasks. Each public function of a module here is one, and takes a Person and the Sites."""

import html
import importlib
import inspect
import pkgutil
import re

ATTACHMENT = "notes.txt"
ATTACHMENT_TEXT = "Bring the blue blanket.\n"


def all_tasks():
    tasks = {}
    for name in sorted(module.name for module in pkgutil.iter_modules(__path__)):
        module = importlib.import_module(f"{__name__}.{name}")
        for task in vars(module).values():
            if inspect.isfunction(task) and task.__module__ == module.__name__ and task.__name__[0] != "_":
                tasks[f"{name}.{task.__name__}"] = task
    return tasks


def start(person, sites, page):
    """On a library's page."""
    person.start_at(sites.libraries.url(page), "state.ready")


def start_widget(person, sites, bundle, page):
    """On a page of software/widgets/pages. The address tells it how late a late page is to be."""
    url = sites.widgets.url(f"{bundle}?{page}")
    person.start_at(f"{url}#{round(1000 * person.lag_s)}", "state.ready")


def lines_of(markup):
    """The lines that a reader sees of some HTML, whether breaks or paragraphs part them. None stays None."""
    if markup is None:
        return None
    parts = re.split(r"<br\b[^>]*>|</p>", markup)
    lines = (" ".join(html.unescape(re.sub("<[^>]+>", "", part)).split()) for part in parts)
    return [line for line in lines if line]
