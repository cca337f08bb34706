"""MediaWiki on SQLite, open to anonymous edits."""

from tests.benchmarks.live.install import run
from tests.benchmarks.live.sites.php import php_command, serve_php
from tests.benchmarks.live.sites.processes import fetch, free_port

_NOTES = "".join(f"<ref>Herbal, page {page}.</ref>" for page in range(1, 9))
_CHAPTERS = "\n\n".join(
    f"== Year {year} ==\nThe '''harvest''' of {year} was good – as ever." for year in range(1990, 2030)
)
ARTICLES = {
    "Tea": f"Tea is a drink.{_NOTES} [[China|Qin]]{_NOTES} grew it first.{_NOTES}\n\n<references />",
    "Teapot": "A pot for [[tea]].",
    "Teacher": "One who teaches.",
    "China": "A country.",
    "Harvests": f"{_CHAPTERS}\n\nSee also",
    "Garden": "A garden has\n\n== Beds ==\nRoses\n\n== Pond ==\nFish\n\n== Shed ==\nTools",
}
_SETTINGS = """
wfLoadExtensions(['Cite', 'WikiEditor']);
$wgPingback = $wgEnableEmail = false;
$wgJobRunRate = 0;
$wgCacheDirectory = __DIR__ . '/cache';
"""


class Wiki:
    def __init__(self, cache, processes, _libraries):
        folder = processes.folder("wiki")
        port = free_port()
        root = cache.debian().root / "usr/share/mediawiki"
        php = php_command(cache.debian(), folder)
        settings = folder / "LocalSettings.php"
        environment = {**cache.debian().environment(), "MW_INSTALL_PATH": str(root)}
        run(
            *php, root / "maintenance/install.php", "--dbtype=sqlite", f"--dbpath={folder}/data", f"--confpath={folder}",
            f"--server=http://127.0.0.1:{port}", "--scriptpath=", "--skins=Vector", "--pass=only-for-this-run",
            "Almanac", "Keeper", env=environment,
        )  # fmt: skip
        settings.write_text(settings.read_text() + _SETTINGS)
        environment["MW_CONFIG_FILE"] = str(settings)
        for title, text in ARTICLES.items():
            (folder / f"{title}.txt").write_text(text)
        run(*php, root / "maintenance/importTextFiles.php", *folder.glob("*.txt"), env=environment)
        self.origin = serve_php(processes, php, root, environment, port)

    def url(self, title, action="view"):
        return f"{self.origin}/index.php?title={title}&action={action}"

    def source(self, title):
        return fetch(self.url(title, "raw"))
