import sys
from pathlib import Path
from types import SimpleNamespace

from hypothesis import given
from hypothesis import strategies as st

from gazebrowser.devices.speech import breaths_of
from gazebrowser.devices.voice_worker import SapiEngine, speak


def token(name, language):
    def described():
        if name == "nameless":
            raise OSError("its registry key is broken")
        return name

    return SimpleNamespace(Id=name, GetDescription=described, GetAttribute=lambda _: language)


class FakeSapi:
    """All of SAPI's objects in one."""

    def __init__(self, spoken):
        self.spoken = spoken
        self.Voice = None

    def SetId(self, key, _create):
        newer = [token("Katja", "407")]
        older = [token("nameless", "409"), token("Mute", "409;9"), token("Odd", ""), token("Zira", "409")]
        self.tokens = newer if "OneCore" in key else older

    def EnumerateTokens(self):
        return SimpleNamespace(Count=len(self.tokens), Item=self.tokens.__getitem__)

    def Open(self, path, _mode):
        self.path = Path(path)

    def Close(self):
        pass

    def Speak(self, text, _flags):
        if self.Voice.Id == "Mute":
            raise OSError("its licence has run out")
        self.spoken.append((self.Voice.Id, text))
        self.AudioOutputStream.path.write_bytes(b"sound")


def test_faulty_windows_voices_silence_nothing_and_the_newer_ones_are_listed(monkeypatch, tmp_path):
    spoken = []
    monkeypatch.setitem(
        sys.modules, "comtypes.client", SimpleNamespace(CreateObject=lambda *_, **__: FakeSapi(spoken))
    )
    engine = SapiEngine()
    assert [voice[1:] for voice in engine.voices] == [
        ("Katja", "de-de"),
        ("Mute", "en-us"),
        ("Odd", ""),
        ("Zira", "en-us"),
    ]
    assert speak(
        engine,
        {"text": "a<b", "voice": "Mute", "language": "en", "rate": 160, "path": str(tmp_path / "a.wav")},
    )
    assert spoken == [("Zira", "a b")]


@given(st.text("abc ,.\n", max_size=600))
def test_breaths_are_short_and_lose_nothing(text):
    breaths = breaths_of(text)
    assert "".join("".join(breaths).split()) == "".join(text.split()) and all(
        0 < len(one) <= 120 for one in breaths
    )
