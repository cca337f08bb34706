"""The web software, served on loopback. Each site starts when a task first asks for it."""

from functools import cached_property

from tests.benchmarks.live.sites.admin import Admin
from tests.benchmarks.live.sites.libraries import Libraries
from tests.benchmarks.live.sites.mail import Mail
from tests.benchmarks.live.sites.notebook import Notebook
from tests.benchmarks.live.sites.processes import Processes
from tests.benchmarks.live.sites.wiki import Wiki


class Sites:
    def __init__(self, cache, folder):
        self._cache = cache
        self._processes = Processes(folder)

    @cached_property
    def libraries(self):
        return Libraries(self._cache)

    @cached_property
    def mail(self):
        return Mail(self._cache, self._processes, self.libraries)

    @cached_property
    def wiki(self):
        return Wiki(self._cache, self._processes)

    @cached_property
    def notebook(self):
        return Notebook(self._cache, self._processes)

    @cached_property
    def admin(self):
        return Admin(self._cache, self._processes, self.libraries)

    def close(self):
        self._processes.close()
