"""Started by test_media.py, inside a network namespace."""

import json
import os
import signal
import socket
import subprocess

import pytest
from PyQt6.QtGui import QImage

from gazebrowser.features.media.kodi_client import Messages
from tests.support.sandbox import start_xvfb


class Observer:
    """Reads Kodi's own state, on a connection of the test's own.

    It keeps that one connection: Kodi 20 can crash when a client leaves while Kodi announces
    something, such as a new slide (xbmc/xbmc pull 28219).
    """

    def __init__(self):
        self.connection = None
        self._messages = Messages()

    def ask(self, method, **params):
        self.connection = self.connection or socket.create_connection(("127.0.0.1", 9090), 20)
        self.connection.sendall(
            json.dumps({"jsonrpc": "2.0", "id": 1, "method": method, "params": params}).encode()
        )
        while data := self.connection.recv(65536):
            for message in self._messages.feed(data):
                if message.get("id") == 1:
                    return message["result"]
        pytest.fail("Kodi closed the connection")

    def label(self, name):
        return self.ask("XBMC.GetInfoLabels", labels=[name])[name]


@pytest.fixture
def kodi(tmp_path):
    assert [name for _, name in socket.if_nameindex() if name.startswith(("eth", "en", "wl"))] == []
    album = tmp_path / "photos" / "holiday"
    album.mkdir(parents=True)
    for number in range(1, 5):
        picture = QImage(64, 48, QImage.Format.Format_RGB32)
        picture.fill(number * 0x302010)
        picture.save(str(album / f"photo{number}.png"))
    (tmp_path / ".kodi" / "userdata").mkdir(parents=True)
    source = f"<source><name>Photos</name><path>{album.parent}/</path></source>"
    (tmp_path / ".kodi" / "userdata" / "sources.xml").write_text(
        f"<sources><pictures>{source}</pictures></sources>"
    )
    screen, display = start_xvfb("320x240")
    environment = {**os.environ, "HOME": str(tmp_path), "DISPLAY": display}
    process = subprocess.Popen(
        ["kodi", "--windowing=x11"],
        env=environment,
        start_new_session=True,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
    )
    observer = Observer()
    yield observer
    os.killpg(process.pid, signal.SIGKILL)
    screen.terminate()
    if observer.connection:
        observer.connection.close()


def test_slide_show(kodi, launch):
    ask = kodi.ask
    label = kodi.label
    driver = launch("gazebrowser://media")
    driver.choose("kodi")
    driver.wait(lambda: driver.find("ok"), 90)
    driver.wait(lambda: label("System.CurrentWindow") == "Home", 60)
    ask("GUI.ActivateWindow", window="pictures")

    def press(command, name, value):
        driver.choose(command)
        driver.wait(lambda: value in label(name))

    def move_to(item):
        driver.wait(lambda: label("Container.NumAllItems") not in ("", "0"))
        while item not in (before := label("ListItem.Label")):
            driver.choose(
                "down"
                if label("Container.Viewmode") == "List" or "List" in label("Container.Viewmode")
                else "right"
            )
            driver.wait(lambda before=before: label("ListItem.Label") != before)

    move_to("Photos")
    press("ok", "Container.FolderPath", "photos")
    move_to("holiday")
    press("ok", "Container.FolderPath", "holiday")
    move_to("photo1")
    press("ok", "Slideshow.Filename", "photo1")
    press("right", "Slideshow.Filename", "photo2")
    press("right", "Slideshow.Filename", "photo3")
    driver.wait(lambda: "photo3" in driver.app.view.texts[0].text)
    place = driver.target("right").rect.centre
    driver.choose("pause")
    driver.look(place, 3)
    driver.choose("resume")
    press("left", "Slideshow.Filename", "photo2")

    volume = ask("Application.GetProperties", properties=["volume"])["volume"]
    driver.choose("volume_down", "mute")
    driver.wait(lambda: ask("Application.GetProperties", properties=["muted"])["muted"])
    assert ask("Application.GetProperties", properties=["volume"])["volume"] < volume
    press("kodi_back", "System.CurrentWindow", "Pictures")
