"""DokuWiki, open to anonymous edits. It looks for no update."""

import re

from tests.benchmarks.live.install import run
from tests.benchmarks.live.sites.php import php_command, serve_php

PAGES = {
    "start": "====== Household ======\n\nSee [[meals]], [[helpers]], [[bins]] and [[shopping]].",
    "meals": "====== Meals ======\n\nSoup on Monday",
    "helpers": "====== Helpers ======\n\nMaria comes at nine.",
    "bins": "====== Bins ======\n\nPaper goes out on Friday.",
}
_SETTINGS = """<?php
$conf['title'] = 'Household';
$conf['savedir'] = '{folder}/data';
$conf['updatecheck'] = 0;
$conf['jquerycdn'] = 0;
"""


class DokuWiki:
    def __init__(self, cache, processes, _libraries):
        def unpacked(match):
            return str(debian.path(match[1]))

        debian = cache.more_debian()
        folder = processes.folder("dokuwiki")
        root = folder / "program"
        run("cp", "--archive", debian.root / "usr/share/dokuwiki", root)
        # These name Debian's libraries by their paths.
        for file in (*root.glob("vendor/composer/autoload_*.php"), *root.glob("lib/exe/j*.php")):
            file.write_text(re.sub(r"(?<=')/(usr/share/[^/']+/[^/']+)", unpacked, file.read_text()))
        self._pages = folder / "data" / "pages"
        run("cp", "--archive", debian.root / "var/lib/dokuwiki/data", folder / "data")
        run("cp", "--archive", debian.root / "etc/dokuwiki", folder / "settings")
        (folder / "settings" / "local.php").write_text(_SETTINGS.format(folder=folder))
        (folder / "place.php").write_text(f"<?php define('DOKU_MAIN_CONF', '{folder}/settings/');")
        for name, text in PAGES.items():
            (self._pages / f"{name}.txt").write_text(text)
        php = php_command(debian, folder, auto_prepend_file=folder / "place.php")
        run(*php, root / "bin/indexer.php", env=debian.environment())
        self.origin = serve_php(processes, php, root, debian.environment())

    def url(self, name, action="show"):
        return f"{self.origin}/doku.php?id={name}&do={action}"

    def source(self, name):
        path = self._pages / f"{name}.txt"
        return path.read_text().strip() if path.exists() else None
