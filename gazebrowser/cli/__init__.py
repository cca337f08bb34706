"""The command line. Each public module here is one command, with `main(arguments)`."""

from __future__ import annotations

import importlib
import io
import sys
from collections.abc import Sequence

from gazebrowser.core.errors import InputError
from gazebrowser.core.resources import module_names

# The hidden commands that `core/child_process.py` starts, each with the module and the function that serve it.
WORKERS = {
    "_camera": ("gazebrowser.features.camera.worker", "main"),
    "_document": ("gazebrowser.features.documents.stored.worker", "main"),
    "_hearing": ("gazebrowser.features.voice.worker", "main"),
    "_job": ("gazebrowser.core.jobs", "serve_job"),
    "_media": ("gazebrowser.devices.media_worker", "main"),
    "_microphone": ("gazebrowser.devices.microphone_worker", "main"),
    "_pdf": ("gazebrowser.text.pdf_worker", "main"),
    "_piper": ("gazebrowser.devices.piper_worker", "main"),
    "_sound": ("gazebrowser.devices.sound_worker", "main"),
    "_voice": ("gazebrowser.devices.voice_worker", "main"),
    "_words": ("gazebrowser.text.word_network", "main"),
}


def main(arguments: Sequence[str] | None = None) -> int:
    """Runs the command that the first argument names, or else `browse`. Returns the exit status."""
    words = list(sys.argv[1:] if arguments is None else arguments)
    if len(words) == 1 and words[0] in WORKERS:
        module, function = WORKERS[words[0]]
        return int(getattr(importlib.import_module(module), function)())
    if isinstance(sys.stdout, io.TextIOWrapper) and sys.stdout.errors in ("strict", "surrogateescape"):
        sys.stdout.reconfigure(errors="backslashreplace")  # a Windows pipe cannot take Greek or Hebrew
    command = words.pop(0) if words and words[0] in module_names(__name__) else "browse"
    try:
        status: int = importlib.import_module(f"{__name__}.{command}").main(words)
    except InputError as error:
        print(f"gazebrowser: {' '.join(str(error).splitlines())}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    return status
