"""Blocking with real lists: its set-up, and what it costs."""

import shutil
import time
from pathlib import Path

from gazebrowser.features.blocking.blocker import Blocker, PageFilter
from gazebrowser.features.blocking.lists import FilterLists, list_sources


class Blocking:
    def __init__(self, cache, folder):
        self.settings = {"blocking.on": True, "blocking.lists": cache.filters()}
        self._folder = Path(folder, "filters")
        faults = FilterLists(self._folder, list_sources(cache.filters(), "en")).refresh(time.time())
        assert not faults, faults

    def copy_to(self, home):
        shutil.copytree(self._folder, Path(home, "filters"))

    def load_in(self, app):
        """As two seconds after any start. `starting --blocking` times a first page that comes sooner."""
        app.part(Blocker).filters.prepare_for_scripts()


def timed_requests():
    """The list to which each request's time in the filter is added, in milliseconds."""
    times = []
    intercept = PageFilter.interceptRequest

    def timed(self, info):
        started = time.perf_counter()
        intercept(self, info)
        times.append(round(1000 * (time.perf_counter() - started), 3))

    PageFilter.interceptRequest = timed
    return times
