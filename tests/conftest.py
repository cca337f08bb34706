import itertools
import os
import re
import sys

import pytest
from hypothesis import HealthCheck, settings

from tests.support import sandbox
from tests.support.released import check_events

# Only the tests that ask for the real models get them. The other name passes them on to xdist's workers.
REAL_MODELS = os.environ.setdefault("REAL_MODELS_FOR_TESTS", os.environ.pop("GAZEBROWSER_MODELS", ""))
# As the launcher does. With several workers, NumPy's own threads would mostly wait for each other.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
os.environ.setdefault("OMP_NUM_THREADS", "1")
sandbox.enter()
settings.register_profile(
    "steady",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=60,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("steady")


def pytest_collection_modifyitems(items):
    if sys.platform == "win32":
        from tests.windows import skips

        skips.mark(items)


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch, request):
    """A folder of the test's own for all that is stored. A file there that no feature declares fails the test."""
    from tests.support.stored_files import undeclared_files

    monkeypatch.setenv("GAZEBROWSER_HOME", str(tmp_path / "home"))
    yield tmp_path / "home"
    if not request.node.get_closest_marker("stores_undeclared_files"):
        assert undeclared_files(tmp_path / "home") == []


@pytest.fixture(autouse=True)
def seeded_generators(monkeypatch):
    """Seeds each NumPy generator that the product leaves unseeded, such as the one that orders the flashes."""
    import numpy as np

    make = np.random.default_rng
    seeds = itertools.count(1000)
    monkeypatch.setattr(
        np.random, "default_rng", lambda seed=None: make(next(seeds) if seed is None else seed)
    )


@pytest.fixture
def shared_data():
    if not sandbox.SHARED_DATA.is_dir():
        pytest.skip("the measuring data is not here")
    return sandbox.SHARED_DATA


@pytest.fixture
def real_models(monkeypatch):
    if not REAL_MODELS:
        pytest.skip("GAZEBROWSER_MODELS names no folder with words-en and voice-en")
    monkeypatch.setenv("GAZEBROWSER_MODELS", REAL_MODELS)


@pytest.fixture
def server():
    from tests.support.server import Server
    from tests.support.sites import add_routes

    server = Server()
    add_routes(server)
    yield server
    server.close()


@pytest.fixture
def room(monkeypatch):
    """A real PulseAudio with a speaker that is listened to; see Room."""
    from tests.support.sound import own_room

    with own_room(monkeypatch) as made:
        yield made


@pytest.fixture
def qt(monkeypatch):
    """A running Qt. A Qt warning, or an exception in a slot, fails the test."""
    from PyQt6.QtCore import QtMsgType, qInstallMessageHandler

    from gazebrowser.web.engine import start_qt

    application = start_qt(software=True)
    faults = []

    def hear(kind, context, message):
        # Qt Multimedia complains on a computer with no sound card.
        about_sound = "multimedia" in (context.category or "") or re.search("(?i)pulse|audio device", message)
        if re.search("vulkan|GPU|GLX", message, re.IGNORECASE):  # nor is there a graphics card
            return
        if kind not in (QtMsgType.QtDebugMsg, QtMsgType.QtInfoMsg) and not about_sound:
            faults.append(message)

    monkeypatch.setattr(sys, "excepthook", lambda kind, error, trace: faults.append(error))
    qInstallMessageHandler(hear)
    yield application
    qInstallMessageHandler(None)
    for fault in faults:
        if isinstance(fault, BaseException):
            raise fault
    assert not faults


@pytest.fixture
def launch(qt, monkeypatch):
    """Opens the real window; see Driver."""
    from gazebrowser.app.language import use_language
    from tests.support.driver import Driver

    # A banner, a battery's reading and an icon's request would come at a moment of real time.
    # A test that wants one calls `check`, or sets `pause_ms`.
    monkeypatch.setattr("gazebrowser.features.help.speaker_watch.SpeakerWatch.start", lambda _: None)
    monkeypatch.setattr("gazebrowser.features.battery.watch.BatteryWatch.start", lambda _: None)
    monkeypatch.setattr("gazebrowser.features.start_page.icons._PAUSE_MS", 3_600_000)

    drivers = []

    def start(*args, **options):
        drivers.append(Driver(*args, **options))
        return drivers[-1]

    yield start
    for driver in drivers:
        driver.close()
    use_language("en")  # or the next test with no window would get this one's language
    check_events(event for driver in drivers for event in driver.events)


@pytest.fixture
def driver(launch):
    return launch()
