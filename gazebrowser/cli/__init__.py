"""The command line. Each public module here is one command, with `main(arguments)`."""

from __future__ import annotations

import importlib
import io
import sys
from collections.abc import Sequence

from gazebrowser.core.errors import InputError
from gazebrowser.core.resources import module_names


def main(arguments: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if arguments is None else arguments)
    if words == ["_voice"]:
        from gazebrowser.devices import voice_worker

        return voice_worker.main()
    if words == ["_piper"]:
        from gazebrowser.devices import piper_worker

        return piper_worker.main()
    if words == ["_sound"]:
        from gazebrowser.devices import sound_worker

        return sound_worker.main()
    if words == ["_media"]:
        from gazebrowser.devices import media_worker

        return media_worker.main()
    if words == ["_words"]:
        from gazebrowser.text import word_network

        return word_network.main()
    if words == ["_job"]:
        from gazebrowser.core.jobs import serve_job

        return serve_job()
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
