import json
import os
import shutil
import socket
import subprocess
import sys

import pytest
from PyQt6.QtGui import QImage

from gazebrowser.features.media.install import library_of
from tests.support.sandbox import ROOT
from tests.support.sites import silence_wav


@pytest.fixture
def media(launch, tmp_path):
    folders = {f"folders.{kind}": str(tmp_path) for kind in ("music", "videos", "pictures", "downloads")}
    return lambda **more: launch("gazebrowser://media", settings={**folders, **more})


def test_music_from_a_folder_a_playlist_and_the_radio(media, tmp_path, server):
    for name in ("a", "שיר"):
        (tmp_path / f"{name}.wav").write_bytes(silence_wav(90))
    (tmp_path / "bad.mp3").write_bytes(b"no music")
    (tmp_path / "mix.m3u").write_text("#EXTM3U\r\n#EXTINF:90,Song, the\r\n.\\שיר.wav\r\n", encoding="utf-16")
    (tmp_path / "radio.csv").write_text(
        f"Name;Address\nRadio Più;{server.url('clip.wav')}\n", encoding="cp1252"
    )
    driver = media()
    box = driver.app.part(library_of).jukebox
    driver.choose("music", "a")
    driver.wait(lambda: box.playing)
    driver.choose("stop", "skip", "volume_down")
    assert (
        box.player.state.position_ms >= 30_000 and box.player.volume == pytest.approx(0.8) and not box.playing
    )
    driver.choose("next")
    driver.wait(lambda: any("cannot be played" in text.text for text in driver.app.view.texts))
    driver.choose("back", "back", "playlists", "load_list", "Downloads", "mix.m3u", "ok", "mix")
    driver.wait(lambda: box.playing and box.track.name == "Song, the")
    driver.choose("back", "back", "stations", "load_list", "Downloads", "radio.csv", "ok", "Radio Più")
    driver.wait(lambda: box.playing and box.player.state.duration_ms == 120_000)


def test_a_video_is_drawn(media, tmp_path):
    frame = b"FRAME\n" + bytes([81]) * 64 * 48 + bytes([90]) * 32 * 24 + bytes([240]) * 32 * 24
    (tmp_path / "red.avi").write_bytes(b"YUV4MPEG2 W64 H48 F10:1 Ip A1:1 C420\n" + frame * 300)
    driver = media()
    driver.choose("videos", "red")
    driver.wait(
        lambda: (
            driver.app.window.canvas.grab().toImage().pixelColor(960, 500).getRgb()[:2] > (240, -1)
            and driver.app.view.painters
        )
    )
    assert driver.app.window.canvas.grab().toImage().pixelColor(960, 500).green() < 40


def test_a_slide_show_moves_on_by_itself(media, tmp_path):
    for name in "ab":
        QImage(40, 30, QImage.Format.Format_RGB32).save(str(tmp_path / f"{name}.png"))
    driver = media(**{"media.slide_s": 2})
    driver.choose("pictures", "a")
    driver.wait(lambda: driver.app.view.title == "b")


def test_a_book_keeps_its_place(media, tmp_path):
    (tmp_path / "Tale.txt").write_text("\n\n".join(f"Paragraph {n}. " + "word " * 80 for n in range(60)))
    driver = media()
    driver.choose("books", "add", "Downloads", "Tale.txt", "ok", "Tale", "next", "next")
    first = driver.app.view.texts[0].text
    driver.close()
    driver = media()
    driver.choose("books", "Tale")
    assert driver.app.view.texts[0].text == first
    driver.choose("previous", "contents", "chapter:30")
    assert driver.app.view.texts[0].text.startswith("Paragraph 30.")


def test_kodi_is_missed_found_and_lost(media):
    with socket.socket() as listener:
        listener.bind(("127.0.0.1", 0))
        driver = media(**{"kodi.address": f"127.0.0.1:{listener.getsockname()[1]}"})
        driver.choose("kodi")
        assert "does not answer" in driver.app.view.texts[0].text and not driver.find("ok")
        listener.listen()
        driver.wait(lambda: driver.app.screen.kodi._waiting)
        with listener.accept()[0] as connection:
            connection.sendall(json.dumps({"id": 1, "result": {"volume": 40, "muted": False}}).encode())
            driver.wait(lambda: driver.app.view.subtitle == "Volume 40%")
        driver.wait(lambda: not driver.find("ok"))


def test_the_papers_slide_show_task_on_a_real_kodi(tmp_path):
    """Runs tests/features/media/inside_with_kodi.py where there is no network but loopback."""
    offline = ["unshare", "--net", *([] if getattr(os, "geteuid", int)() == 0 else ["--map-root-user"])]
    if not all(map(shutil.which, ("kodi", "unshare", "ip", "Xvfb"))) or subprocess.call([*offline, "true"]):
        pytest.skip("needs Kodi and a network namespace")
    inner = [
        sys.executable,
        "-m",
        "pytest",
        "-q",
        "-p",
        "no:cacheprovider",
        "tests/features/media/inside_with_kodi.py",
    ]
    with (tmp_path / "log").open("w") as log:
        status = subprocess.call(
            [*offline, "sh", "-c", 'ip link set lo up && exec "$@"', "sh", *inner],
            cwd=ROOT,
            stdout=log,
            stderr=log,
        )
    assert status == 0, (tmp_path / "log").read_text()[-3000:]
