"""Django's admin for a small bookshop."""

import os
import secrets
import sqlite3
from contextlib import closing

from tests.benchmarks.live.install import SOFTWARE, run
from tests.benchmarks.live.sites.processes import free_port


class Admin:
    def __init__(self, cache, processes, libraries):
        self._libraries = libraries
        self._password = secrets.token_hex(12)
        self._database = processes.folder("admin") / "shop.db"
        port = free_port()
        environment = {
            **os.environ, "PYTHONPATH": str(SOFTWARE), "PYTHONDONTWRITEBYTECODE": "1",
            "DJANGO_SETTINGS_MODULE": "shop.settings", "SHOP_DATABASE": str(self._database), "SHOP_SECRET": self._password,
        }  # fmt: skip
        run(cache.python(), "-m", "shop.stock", env=environment)
        command = (cache.python(), "-m", "django", "runserver", "--noreload", f"127.0.0.1:{port}")
        self.origin = processes.serve(port, *command, env=environment)

    def url(self, path):
        fields = {"username": "keeper", "password": self._password, "next": "/"}
        return self._libraries.signed_in(
            f"{self.origin}/login/", "csrfmiddlewaretoken", fields, f"{self.origin}/{path}"
        )

    def column(self, query):
        with closing(sqlite3.connect(self._database)) as database:
            return [row[0] for row in database.execute(query)]
