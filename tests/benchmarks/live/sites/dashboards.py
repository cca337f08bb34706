"""The small applications of software/dashboards, in Gradio, Streamlit and NiceGUI. None sends statistics."""

import json
import os

from tests.benchmarks.live.install import SOFTWARE
from tests.benchmarks.live.sites.processes import free_port

_STREAMLIT_OPTIONS = (
    "--server.address=127.0.0.1",
    "--server.headless=true",
    "--server.fileWatcherType=none",
    "--browser.gatherUsageStats=false",
    "--client.toolbarMode=viewer",
)


class Dashboard:
    def __init__(self, framework, cache, processes, _libraries):
        folder = processes.folder(framework)
        port = free_port()
        self._records = folder / "records.jsonl"
        self._records.touch()
        command = [SOFTWARE / "dashboards" / f"in_{framework}.py"]
        if framework == "streamlit":
            command = ["-m", "streamlit", "run", *command, f"--server.port={port}", *_STREAMLIT_OPTIONS]
        environment = {
            **os.environ, "HOME": str(folder), "PORT": str(port), "RECORDS": str(self._records),
            "GRADIO_ANALYTICS_ENABLED": "False", "HF_HUB_OFFLINE": "1", "PYTHONDONTWRITEBYTECODE": "1",
        }  # fmt: skip
        self.origin = processes.serve(port, cache.dashboards(), *command, env=environment, cwd=folder)

    def url(self, path=""):
        """Also forgets what was saved before."""
        self._records.write_text("")
        return f"{self.origin}/{path}"

    def saved(self, name):
        """Each value that the server has saved under this name, or None if there is none."""
        records = map(json.loads, self._records.read_text().splitlines())
        return [value for saved_name, value in records if saved_name == name] or None
