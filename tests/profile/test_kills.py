import subprocess
import sys

import pytest


@pytest.mark.skipif(sys.platform == "win32", reason="forks")
@pytest.mark.stores_undeclared_files
def test_kills_during_saves_lose_nothing_that_was_confirmed():
    script = "from tests.support.kills import kill_while_saving; print(kill_while_saving(15)[1])"
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout == "[]\n"
