"""JupyterLab with a real kernel. Its news, updates and list of extensions are off."""

import json
import os
import secrets

from tests.benchmarks.live.sites.processes import free_port


class Notebook:
    def __init__(self, cache, processes, _libraries):
        folder = processes.folder("notebook")
        port = free_port()
        self._root = folder / "files"
        self._token = secrets.token_hex(12)
        self._root.mkdir()
        news = (
            folder
            / "settings/lab/user-settings/@jupyterlab/apputils-extension/notification.jupyterlab-settings"
        )
        news.parent.mkdir(parents=True)
        news.write_text(json.dumps({"fetchNews": "false", "checkForUpdates": False}))
        places = {"JUPYTER_CONFIG_DIR": "settings", "JUPYTER_DATA_DIR": "data", "IPYTHONDIR": "ipython"}
        self.origin = processes.serve(
            port, cache.python(), "-m", "jupyterlab", "--no-browser", "--allow-root", "--ip=127.0.0.1",
            f"--port={port}", f"--ServerApp.root_dir={self._root}", f"--IdentityProvider.token=t{self._token}",
            "--LabApp.extension_manager=readonly", "--LabApp.news_url=None",
            "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
            env={**os.environ, **{name: str(folder / place) for name, place in places.items()}},
        )  # fmt: skip

    def make(self, name, *sources):
        """A folder of its own that holds `name`.ipynb with these cells."""
        empty = {"cell_type": "code", "metadata": {}, "outputs": [], "execution_count": None}
        cells = [{**empty, "id": f"c{at}", "source": source} for at, source in enumerate(sources)]
        kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3", "language": "python"}}
        (self._root / name).mkdir()
        path = self._root / name / f"{name}.ipynb"
        path.write_text(json.dumps({"cells": cells, "metadata": kernel, "nbformat": 4, "nbformat_minor": 5}))
        return path

    def url(self, path):
        place = path.relative_to(self._root)
        return f"{self.origin}/lab/workspaces/{place.parts[0]}/tree/{place}?token=t{self._token}"


def saved_sources(path):
    try:
        return ["".join(cell["source"]) for cell in json.loads(path.read_text())["cells"]]
    except ValueError:  # it is being written
        return None
