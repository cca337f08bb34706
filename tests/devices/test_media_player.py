import subprocess
import sys

from tests.support.sites import silence_wav


def test_a_player_that_stops_cannot_freeze_a_busy_window(tmp_path):
    (tmp_path / "clip.wav").write_bytes(silence_wav(60))
    command = [sys.executable, "-m", "tests.devices.inside_with_player", str(tmp_path / "clip.wav")]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert (done.returncode, done.stdout.strip()) == (0, "600"), done.stderr
