import hashlib
import json
import random
import shutil
from pathlib import Path

import pytest

from gazebrowser.cli import main
from gazebrowser.core.errors import InputError
from gazebrowser.features.models.manager import ModelManager
from gazebrowser.features.models.stored.download import add_model, add_own_voice
from gazebrowser.features.talk.install import talker_of
from gazebrowser.profile.model_catalogue import OFFERS, ModelFile
from gazebrowser.profile.model_store import models_folder, stored_model, stored_models
from tests.support.process import copying_input_to

CONTENT = random.Random(0).randbytes(300_000)
FILE = ModelFile("en/voice.onnx", len(CONTENT), f"sha256:{hashlib.sha256(CONTENT).hexdigest()}")
OFFER = OFFERS["voice-en"]._replace(repository="maker/voices", revision="abc", files=(FILE,))


@pytest.fixture
def hub(server, monkeypatch):
    """Its next answers: whole, torn, wrong, or no_ranges. `starts` hears where each was asked to start."""

    def serve(handler):
        start = int(handler.headers.get("Range", "bytes=0-")[6:-1])
        way = server.ways.pop(0)
        server.starts.append(start)
        body = {"wrong": CONTENT[::-1], "no_ranges": CONTENT}.get(way, CONTENT[start:])
        handler.reply(
            body[:200_000] if way == "torn" else body,
            206 if start and way != "no_ranges" else 200,
            Content_Length=len(body),
        )

    server.ways = []
    server.starts = []
    server.routes["/maker/voices/resolve/abc/en/voice.onnx"] = serve
    monkeypatch.setenv("HF_ENDPOINT", server.origin)
    monkeypatch.setenv("NO_PROXY", "127.0.0.1")
    monkeypatch.setitem(OFFERS, "voice-en", OFFER)
    return server


@pytest.mark.parametrize("second", ["whole", "no_ranges"])
def test_a_broken_download_goes_on_where_it_stopped(hub, second):
    hub.ways = ["torn", second]
    shares = []
    with pytest.raises(InputError, match="was interrupted"):
        add_model(OFFER)
    assert stored_models() == []
    model = add_model(OFFER, progress=shares.append)
    assert hub.starts[1] > 100_000 and shares == sorted(shares) and shares[-1] == 1
    assert (model.folder / "voice.onnx").read_bytes() == CONTENT
    assert [path.name for path in models_folder().iterdir()] == ["voice-en"]


def test_a_wifi_sign_in_page_spoils_nothing(hub):
    path = "/maker/voices/resolve/abc/en/voice.onnx"
    serve = hub.routes[path]
    portal = hub.page("<title>Guest Wi-Fi</title>")
    hub.ways = ["torn", "whole"]
    with pytest.raises(InputError, match="was interrupted"):
        add_model(OFFER)
    for answer in (
        lambda handler: handler.reply(b"", 302, Location=portal),
        lambda handler: handler.reply(b"Sign in", 511),
        lambda handler: handler.reply(b"Sign in"),
    ):
        hub.routes[path] = answer
        with pytest.raises(InputError, match="Wi-Fi"):
            add_model(OFFER)
    hub.routes[path] = serve
    assert (add_model(OFFER).folder / "voice.onnx").read_bytes() == CONTENT
    assert hub.starts == [0, 200_000]


def test_damage_is_found_on_the_way_in_what_was_kept_and_later(hub):
    hub.ways = ["wrong", "whole", "whole"]
    with pytest.raises(InputError, match="damaged"):
        add_model(OFFER)
    (models_folder() / "voice-en.part" / "voice.onnx").write_bytes(b"rubbish")
    model = add_model(OFFER)
    assert hub.starts == [0, 7, 0] and stored_model("voice-en") == model
    (model.folder / "voice.onnx").write_bytes(b"cut")
    assert stored_model("voice-en") is None


def test_the_command_tells_size_and_licence_first_and_takes_a_folder(hub, capsys, tmp_path, monkeypatch):
    monkeypatch.setenv("GAZEBROWSER_MODELS", str(tmp_path / "shared"))
    hub.ways = ["whole"]
    assert main(["models", "add", "voice-en"]) == main(["models", "list"]) == 0
    printed = capsys.readouterr().out
    assert (
        printed.index("MB, licence Public domain") < printed.index("100%")
        and "voice-en       installed" in printed
    )
    assert main(["models", "remove", "voice-en"]) == 0 and not any((tmp_path / "shared").iterdir())
    from_folder = ["models", "add", "voice-en", "--from", str(tmp_path)]
    for content, arguments, cause in [
        (None, from_folder, "holds no voice.onnx"), (CONTENT[::-1], from_folder, "the wrong file"),
        (None, ["models", "add", "voice-xx"], "words-en"), (None, ["models", "add", "voice-de"], "error 404"),
        (None, ["models", "remove", ".."], "no model"), (None, ["models", "add", str(tmp_path)], "voice.onnx.json"),
    ]:  # fmt: skip
        if content:
            (tmp_path / "voice.onnx").write_bytes(content)
        assert main(arguments) == 2 and cause in capsys.readouterr().err
    (tmp_path / "voice.onnx").write_bytes(CONTENT)
    assert main(from_folder) == 0 and stored_model("voice-en")


def test_a_carers_voice_is_kept_only_if_it_speaks(tmp_path):
    (tmp_path / "Mum's voice.onnx").write_bytes(CONTENT)
    (tmp_path / "config.json").write_text(json.dumps({"espeak": {"voice": "en-gb"}}), "utf-16")
    with pytest.raises(InputError, match="not a Piper voice"):
        add_own_voice(tmp_path, lambda _: False)
    assert not any(models_folder().iterdir())
    model = add_own_voice(tmp_path, lambda _: True)
    assert (model.name, model.languages) == ("voice-mum-s-voice", ["en"])
    assert json.loads((model.folder / "voice.onnx.json").read_text())["espeak"]


def test_a_real_voice_is_added_from_a_folder(real_models, tmp_path, monkeypatch):
    source = shutil.copytree(stored_model("voice-en").folder, tmp_path / "stick")
    monkeypatch.setenv("GAZEBROWSER_MODELS", str(tmp_path / "models"))
    assert main(["models", "add", str(source)]) == 0
    assert [model.name for model in stored_models()] == ["voice-en_us-ljspeech-medium"]


def test_the_window_downloads_only_when_asked_and_a_bad_voice_silences_nothing(hub, launch, tmp_path):
    hub.ways = ["torn", "whole"]
    driver = launch()
    driver.choose("menu", "settings", "section:talk", "models", "model:voice-en")

    def body():
        return driver.app.view.texts[-1].text

    assert "MB" in body() and "Public domain" in body() and hub.requests == []
    driver.choose("yes")
    driver.wait(lambda: "was interrupted" in body())
    driver.choose("yes")
    driver.wait(lambda: driver.find("remove"))
    assert (
        driver.app.settings.text("speech.voice") == "piper:voice-en"
        and not driver.app.part(ModelManager).adding
    )
    talker = driver.app.part(talker_of)
    talker.speech.system.command = copying_input_to(job := Path(tmp_path, "job"))
    talker.speak("Still heard")
    driver.wait(lambda: job.exists() and "Still heard" in job.read_text())
    driver.wait(lambda: talker.speech.piper.broken)
    driver.choose("remove", "yes")
    assert stored_models() == [] and driver.app.settings.text("speech.voice") == ""
