import subprocess
import sys

LOADS = "import sys; from gazebrowser.launcher import assembly; assembly.installers(); print(*sys.modules)"


def test_the_start_loads_no_library_that_only_some_screen_needs():
    """Each would delay the first page, which `bench starting` times."""
    done = subprocess.run([sys.executable, "-c", LOADS], capture_output=True, text=True, check=True)
    loaded = set(done.stdout.split())
    assert "gazebrowser.features.talk.install" in loaded
    slow = {"numpy", "scipy", "sklearn", "mne", "onnxruntime", "truststore", "keyring", "PyQt6.QtMultimedia"}
    assert not loaded & {*slow, "xml.etree", "html.parser", "plistlib", "wave"}
    later = ("screens.keyboard", "screens.settings", "screens.pickers", "text.prediction")
    assert not loaded & {f"gazebrowser.{name}" for name in later}
