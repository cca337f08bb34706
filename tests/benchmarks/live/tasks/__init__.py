"""Everyday tasks. Each public function of a module here is one, and takes a Person and the Sites."""

import importlib
import inspect
import pkgutil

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
