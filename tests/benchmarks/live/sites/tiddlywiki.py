"""TiddlyWiki's own server."""

import json
from urllib.error import HTTPError
from urllib.parse import quote

from tests.benchmarks.live.install import run
from tests.benchmarks.live.sites.processes import fetch, free_port

NOTES = {
    "Shopping": "Tea and jam",
    "Medicines": "Two pills at noon",
    "Visitors": "Ben comes on Monday",
    "Old list": "Nothing left to do",
}


class TiddlyWiki:
    def __init__(self, cache, processes, _libraries):
        folder = processes.folder("tiddlywiki")
        port = free_port()
        program = ("node", cache.widgets_npm() / "node_modules/tiddlywiki/tiddlywiki.js", folder)
        run(*program, "--init", "server")
        (folder / "tiddlers").mkdir(exist_ok=True)
        for title, text in NOTES.items():
            (folder / "tiddlers" / f"{title}.tid").write_text(f"title: {title}\ntags: Home\n\n{text}")
        self.origin = processes.serve(port, *program, "--listen", "host=127.0.0.1", f"port={port}")

    def url(self, title):
        return f"{self.origin}/#{quote(title)}:{quote(f'[[{title}]]')}"

    def field(self, title, name):
        """None if the server has no such note."""
        try:
            return json.loads(fetch(f"{self.origin}/recipes/default/tiddlers/{quote(title)}")).get(name)
        except HTTPError:
            return None
