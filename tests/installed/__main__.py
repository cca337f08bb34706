"""`python3 run.py smoke [PROGRAM [TRIAL ...]]` tries an installed program or a Windows installer.

With no program it tries the .deb of dist/ in a minimal Debian, and with `pip` the wheel and the git URL.
With `wheels` it asks the package index what the set-up would do on each kind of computer.
"""

import sys
import tempfile
from pathlib import Path

from tests.support import sandbox

sandbox.enter()
sys.stdout.reconfigure(encoding="utf-8")

from tests.installed import debian_root, python_installs, trials  # noqa: E402

with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
    if not sys.argv[1:]:
        failed = debian_root.try_package(Path(folder))
    elif sys.argv[1] == "wheels":
        from tests.installed.wheels import try_every_machine

        failed = try_every_machine(Path(folder))
    elif sys.argv[1] == "pip":
        failed = python_installs.try_pip(Path(folder))
    elif sys.argv[1].endswith("setup.exe"):
        from tests.installed.windows_setup import try_installer

        failed = try_installer(Path(sys.argv[1]).resolve(), Path(folder), sys.argv[2:])
    else:
        failed = trials.try_all([str(Path(sys.argv[1]).resolve())], Path(folder), sys.argv[2:])
sys.exit(f"Failed: {', '.join(failed)}" if failed else 0)
