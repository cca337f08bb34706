import pylsl
import pytest

from gazebrowser.core import clock, lsl


def test_the_clock_is_that_of_lsl():
    before = pylsl.local_clock()
    now = clock.now()
    after = pylsl.local_clock()
    assert before - 1e-6 <= now <= after + 1e-6


@pytest.mark.parametrize("is_loaded", [False, True])
def test_liblsl_gets_its_configuration_before_its_first_use(monkeypatch, is_loaded):
    calls = []
    monkeypatch.setattr(pylsl, "set_config_content", calls.append)
    monkeypatch.setattr(pylsl, "resolve_streams", lambda: calls.append("search"))
    library = lsl._Library()
    if is_loaded:
        library.load()
    library.set_config_content("this computer only")
    library.resolve_streams()
    assert calls == ["this computer only", "search"]
