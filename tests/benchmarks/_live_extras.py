"""What `lasting --live` borrows from the live benchmark. It can be imported on Debian only."""

import re

from gazebrowser.profile.folders import home
from tests.benchmarks.live.blocking import Blocking
from tests.benchmarks.live.install import SOFTWARE, USUAL_CACHE, Cache
from tests.benchmarks.live.sites.libraries import Libraries


def live_pages(server, chance):
    """The pages of `bench live` around real libraries. The links above each lead back to the saved pages."""
    libraries = Libraries(Cache(USUAL_CACHE))
    for path in ("/", "/help", "/contact"):
        libraries.server.routes[path] = lambda handler: handler.reply(
            b"", 302, Location=server.url(f"page0?{chance.randrange(10**6)}")
        )
    tasks = "".join(file.read_text(encoding="utf-8") for file in (SOFTWARE.parent / "tasks").glob("*.py"))
    return [libraries.url(page) for page in sorted(set(re.findall(r'"([a-z]+\?\w+)"', tasks)))]


def blocking_settings():
    blocking = Blocking(Cache(USUAL_CACHE), home())
    return [f"{key}={value}" for key, value in blocking.settings.items()]
