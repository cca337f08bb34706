"""The web software, served on loopback. A site starts when a task first asks for it, and stops after its last."""

import inspect
import re
import tempfile
from functools import partial
from pathlib import Path

from tests.benchmarks.live.install import Cache
from tests.benchmarks.live.sites.admin import Admin
from tests.benchmarks.live.sites.blog import Blog
from tests.benchmarks.live.sites.chat import Chat
from tests.benchmarks.live.sites.dashboards import Dashboard
from tests.benchmarks.live.sites.dokuwiki import DokuWiki
from tests.benchmarks.live.sites.forge import Forge
from tests.benchmarks.live.sites.libraries import Libraries
from tests.benchmarks.live.sites.mail import Mail
from tests.benchmarks.live.sites.notebook import Notebook
from tests.benchmarks.live.sites.processes import Processes
from tests.benchmarks.live.sites.tiddlywiki import TiddlyWiki
from tests.benchmarks.live.sites.wiki import Wiki

# For each application: what starts it, and the parts of the cache that it needs.
_APPLICATIONS = {
    "admin": (Admin, [Cache.python]),
    "blog": (Blog, [Cache.more_debian]),
    "chat": (Chat, [Cache.more_debian, Cache.widgets_npm]),
    "dokuwiki": (DokuWiki, [Cache.more_debian]),
    "forge": (Forge, [Cache.gitea]),
    "gradio": (partial(Dashboard, "gradio"), [Cache.dashboards]),
    "mail": (Mail, [Cache.debian, Cache.python]),
    "nicegui": (partial(Dashboard, "nicegui"), [Cache.dashboards]),
    "notebook": (Notebook, [Cache.python]),
    "streamlit": (partial(Dashboard, "streamlit"), [Cache.dashboards]),
    "tiddlywiki": (TiddlyWiki, [Cache.widgets_npm]),
    "wiki": (Wiki, [Cache.debian]),
    "widgets": (lambda cache, *_: Libraries(cache, cache.widget_pages()), [Cache.widget_pages]),
}


class NotServed(Exception):
    """A site could not be installed or started."""


def needed_by(tasks):
    """The names of the applications that these tasks' modules mention."""
    source = "".join(map(inspect.getsource, {inspect.getmodule(task) for task in tasks}))
    names = set(re.findall(r"\bsites\.(\w+)", source.replace("start_widget", "sites.widgets")))
    return names & _APPLICATIONS.keys()


def install(cache, names):
    """Returns the fault of each application that could not be installed."""
    faults = {}
    for name in sorted(names):
        try:
            for part in _APPLICATIONS[name][1]:
                part(cache)
        except (RuntimeError, OSError) as error:
            faults[name] = str(error)
    return faults


class Sites:
    """Has an attribute for each application, and `libraries`."""

    def __init__(self, cache, folder, not_installed):
        folder.chmod(0o711)
        self.libraries = Libraries(cache)
        self._cache = cache
        self._folder = folder
        self._faults = dict(not_installed)
        self._running = {}

    def __getattr__(self, name):
        if name not in _APPLICATIONS:
            raise AttributeError(name)
        if name not in self._running and name not in self._faults:
            self._start(name)
        if name in self._faults:
            raise NotServed(f"{name} is not served: {self._faults[name][-400:]}")
        return self._running[name][0]

    def keep_only(self, names):
        for name in self._running.keys() - names:
            _site, processes = self._running.pop(name)
            processes.close()

    def close(self):
        self.keep_only(set())

    def _start(self, name):
        processes = Processes(Path(tempfile.mkdtemp(dir=self._folder)))
        try:
            self._running[name] = _APPLICATIONS[name][0](self._cache, processes, self.libraries), processes
        except Exception as error:
            processes.close()
            self._faults[name] = f"{type(error).__name__}: {error}"
