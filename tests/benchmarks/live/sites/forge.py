"""Gitea on SQLite, with one repository. It is in its offline mode, and looks for no update."""

import base64
import json
import os
import secrets
from urllib.request import Request

from tests.benchmarks.live.install import run
from tests.benchmarks.live.sites.processes import fetch, free_port

REPOSITORY = "ada/recipes"
_LABELS = ("bug", "dessert", "help wanted", "question", "soup")
_SETTINGS = """
I_AM_BEING_UNSAFE_RUNNING_AS_ROOT = true
WORK_PATH = {folder}
[server]
HTTP_ADDR = 127.0.0.1
HTTP_PORT = {port}
ROOT_URL = http://127.0.0.1:{port}/
DISABLE_SSH = true
OFFLINE_MODE = true
[database]
DB_TYPE = sqlite3
[security]
INSTALL_LOCK = true
PASSWORD_HASH_ALGO = pbkdf2_v1
[cron.update_checker]
ENABLED = false
[actions]
ENABLED = false
[oauth2]
ENABLED = false
[indexer]
ISSUE_INDEXER_TYPE = db
[log]
LEVEL = Warn
"""


class Forge:
    def __init__(self, cache, processes, libraries):
        self._libraries = libraries
        self._password = secrets.token_hex(12)
        folder = processes.folder("forge")
        port = free_port()
        settings = folder / "app.ini"
        settings.write_text(_SETTINGS.format(folder=folder, port=port))
        gitea = (cache.gitea(), "--config", settings, "--work-path", folder)
        path = os.pathsep.join([str(cache.gitea().parent), os.environ["PATH"]])
        environment = {**os.environ, "HOME": str(folder), "PATH": path}
        self.origin = processes.serve(port, *gitea, "web", env=environment)
        run(
            *gitea, "admin", "user", "create", "--username=ada", f"--password={self._password}",
            "--email=ada@example.org", "--must-change-password=false", env=environment,
        )  # fmt: skip
        self._call("user/repos", {"name": "recipes", "auto_init": True, "readme": "Default"})
        for label in _LABELS:
            self.ask("labels", {"name": label, "color": "#4488aa"})
        self.ask("issues", {"title": "Too much salt"})
        self.ask("issues", {"title": "Add a cake", "due_date": "2031-05-12T12:00:00Z"})

    def url(self, path):
        fields = {"user_name": "ada", "password": self._password}
        return self._libraries.signed_in(
            f"{self.origin}/user/login", "_csrf", fields, f"{self.origin}/{REPOSITORY}/{path}"
        )

    def ask(self, path, body=None):
        """The answer of the repository's API."""
        return self._call(f"repos/{REPOSITORY}/{path}", body)

    def _call(self, path, body):
        login = base64.b64encode(f"ada:{self._password}".encode()).decode()
        headers = {"Authorization": f"Basic {login}", "Content-Type": "application/json"}
        data = body and json.dumps(body).encode()
        return json.loads(fetch(Request(f"{self.origin}/api/v1/{path}", data, headers)))
